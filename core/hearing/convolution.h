#pragma once

#include <span>

namespace agogic::hearing {

/// Sums whole rows of semitones, each with a weight for each output row. `weights` holds the outputs' biases, and then
/// their weights for one input after another. There are four outputs or a multiple, `Planes::rowStride` apart.
void mixRows(std::span<const float* const> inputs, std::span<const float> weights, bool relu, float* outputs);

} // namespace agogic::hearing
