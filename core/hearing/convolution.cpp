#include "core/hearing/convolution.h"

#include "core/hearing/planes.h"

#include <limits>

// Highway compiles this file once for each instruction set, and chooses among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/hearing/convolution.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace agogic::hearing::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, 16>;
using Vector = hn::Vec<Floats>;

/// Three vectors of a row. Four of these sums and one of inputs just fill sixteen registers.
struct Triple {
    Vector first;
    Vector second;
    Vector third;
};

HWY_INLINE Triple tripleOf(float value) {
    const Vector all = hn::Set(Floats(), value);
    return {all, all, all};
}

HWY_INLINE void addScaled(Triple& sum, const Triple& input, float weight) {
    const Vector scale = hn::Set(Floats(), weight);
    sum = {hn::MulAdd(scale, input.first, sum.first), hn::MulAdd(scale, input.second, sum.second),
           hn::MulAdd(scale, input.third, sum.third)};
}

HWY_INLINE void store(const Triple& sum, Vector floor, float* row) {
    const std::size_t lanes = hn::Lanes(Floats());
    hn::StoreU(hn::Max(sum.first, floor), Floats(), row);
    hn::StoreU(hn::Max(sum.second, floor), Floats(), row + lanes);
    hn::StoreU(hn::Max(sum.third, floor), Floats(), row + 2 * lanes);
}

void mixRowsWithVectors(std::span<const float* const> inputs, std::span<const float> weights, float least,
                        float* outputs) {
    const std::size_t lanes = hn::Lanes(Floats());
    const std::size_t outputCount = weights.size() / (inputs.size() + 1);
    for (std::size_t semitone = 0; semitone < semitoneCount; semitone += 3 * lanes) {
        for (std::size_t output = 0; output < outputCount; output += 4) {
            const float* weight = &weights[output];
            Triple first = tripleOf(weight[0]);
            Triple second = tripleOf(weight[1]);
            Triple third = tripleOf(weight[2]);
            Triple fourth = tripleOf(weight[3]);
            for (const float* row : inputs) {
                weight += outputCount;
                const Triple input{hn::LoadU(Floats(), row + semitone), hn::LoadU(Floats(), row + semitone + lanes),
                                   hn::LoadU(Floats(), row + semitone + 2 * lanes)};
                addScaled(first, input, weight[0]);
                addScaled(second, input, weight[1]);
                addScaled(third, input, weight[2]);
                addScaled(fourth, input, weight[3]);
            }
            float* const row = outputs + output * Planes::rowStride + semitone;
            const Vector floor = hn::Set(Floats(), least);
            store(first, floor, row);
            store(second, floor, row + Planes::rowStride);
            store(third, floor, row + 2 * Planes::rowStride);
            store(fourth, floor, row + 3 * Planes::rowStride);
        }
    }
}

} // namespace agogic::hearing::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace agogic::hearing {

HWY_EXPORT(mixRowsWithVectors);

void mixRows(std::span<const float* const> inputs, std::span<const float> weights, bool relu, float* outputs) {
    HWY_DYNAMIC_DISPATCH(mixRowsWithVectors)
    (inputs, weights, relu ? 0 : std::numeric_limits<float>::lowest(), outputs);
}

} // namespace agogic::hearing
#endif
