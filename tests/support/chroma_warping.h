#pragma once

#include "tests/support/synthetic.h"
#include <array>
#include <functional>

namespace agogic::testing {

using Chroma = std::vector<std::array<double, 12>>;
/// How many frames of a performance one frame of the reference takes, at a share of the way through the piece.
using Slowness = std::function<double(double)>;

[[nodiscard]] Chroma randomChroma(std::size_t frames, Noise& noise);

/// The reference at that pace, with normal noise of `corruption` times its own deviation.
[[nodiscard]] Chroma performed(const Chroma& reference, const Slowness& slowness, double corruption, Noise& noise);

/// For each frame of the reference, the mean frame of the performance that dynamic time warping pairs it with.
[[nodiscard]] Numbers warpingPath(const Chroma& reference, const Chroma& performance);

} // namespace agogic::testing
