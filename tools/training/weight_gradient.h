#pragma once

#include "core/hearing/network.h"
#include "tests/support/layers.h"

namespace agogic::testing {

/// Adds, for each of a layer's weights, its input times the gradient of its output over some frames that do not wrap.
void addWeightGradient(const hearing::Layer& layer, const hearing::Planes& input, const hearing::Planes& outputGradient,
                       int firstFrame, int endFrame, std::span<float> gradient);

} // namespace agogic::testing
