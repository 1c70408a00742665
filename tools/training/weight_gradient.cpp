#include "tools/training/weight_gradient.h"

#include <array>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "tools/training/weight_gradient.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace agogic::testing::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using hearing::Planes;

/// Of two input rows and four output rows, through `frames` frames.
void addProducts(const float* const* inputs, std::size_t inputStride, const float* outputs, std::size_t outputCount,
                 std::size_t frames, float* gradient) {
    const hn::CappedTag<float, 16> floats;
    std::array<hn::Vec<decltype(floats)>, 8> sums;
    sums.fill(hn::Zero(floats));
    for (std::size_t frame = 0; frame < frames; ++frame) {
        const float* const rows = outputs + frame * outputCount * Planes::rowStride;
        for (std::size_t semitone = 0; semitone < hearing::semitoneCount; semitone += hn::Lanes(floats)) {
            const auto first = hn::LoadU(floats, inputs[0] + frame * inputStride + semitone);
            const auto second = hn::LoadU(floats, inputs[1] + frame * inputStride + semitone);
            for (std::size_t output = 0; output < 4; ++output) {
                const auto slope = hn::LoadU(floats, rows + output * Planes::rowStride + semitone);
                sums[output] = hn::MulAdd(first, slope, sums[output]);
                sums[4 + output] = hn::MulAdd(second, slope, sums[4 + output]);
            }
        }
    }
    for (std::size_t index = 0; index < sums.size(); ++index)
        gradient[index / 4 * outputCount + index % 4] += hn::GetLane(hn::SumOfLanes(floats, sums[index]));
}

} // namespace agogic::testing::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace agogic::testing {

HWY_EXPORT(addProducts);

void addWeightGradient(const hearing::Layer& layer, const hearing::Planes& input, const hearing::Planes& outputGradient,
                       int firstFrame, int endFrame, std::span<float> gradient) {
    constexpr int framesInCache = 12;
    for (int frame = firstFrame; frame < endFrame; frame += framesInCache) {
        const std::vector<const float*> rows = layer.rowsRead(input, frame);
        const auto frames = static_cast<std::size_t>(std::min(framesInCache, endFrame - frame));
        for (std::size_t output = 0; output < layer.outputs; output += 4) {
            for (std::size_t row = 0; row < rows.size(); row += 2) {
                HWY_DYNAMIC_DISPATCH(addProducts)
                (&rows[row], layer.inputs * hearing::Planes::rowStride, outputGradient.row(frame, output),
                 layer.outputs, frames, &gradient[(row + 1) * layer.outputs + output]);
            }
        }
    }
    for (int frame = firstFrame; frame < endFrame; ++frame) {
        for (std::size_t output = 0; output < layer.outputs; ++output) {
            const float* const row = outputGradient.row(frame, output);
            gradient[output] += std::reduce(row, row + hearing::semitoneCount);
        }
    }
}

} // namespace agogic::testing
#endif
