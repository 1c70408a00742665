#include "core/hearing/network.h"

namespace agogic::hearing {

std::span<const float> trainedWeights() {
    static constexpr float weights[] = {
#include "core/hearing/trained_weights.inc"
    };
    return weights;
}

} // namespace agogic::hearing
