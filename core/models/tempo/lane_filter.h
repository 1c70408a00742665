// `TempoFilter` with another set of parameters in each lane of a vector. Highway includes this once for each
// instruction set. Products and sums are never fused, so that every processor gives the same bits.
#if defined(AGOGIC_LANE_FILTER) == defined(HWY_TARGET_TOGGLE)
#ifdef AGOGIC_LANE_FILTER
#undef AGOGIC_LANE_FILTER
#else
#define AGOGIC_LANE_FILTER
#endif

#include "core/models/tempo/tempo_model.h"

#include <hwy/highway.h>

#include <algorithm>
#include <functional>
#include <limits>
#include <span>

HWY_BEFORE_NAMESPACE();
namespace agogic::models::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <class Number>
class LaneFilter {
public:
    using Tag = hn::CappedTag<Number, 64 / sizeof(Number)>;
    using Vector = hn::Vec<Tag>;
    using WholeTag = hn::RebindToSigned<Tag>;
    static constexpr std::size_t lanes = hn::MaxLanes(Tag());

    struct Belief {
        Vector tempo;
        Vector slope;
        Vector tempoVariance;
        Vector covariance;
        Vector slopeVariance;
    };
    struct Innovation {
        Vector variance;
        /// The squared error over the variance.
        Vector squares;
    };
    /// The same in every lane.
    struct Event {
        Vector length;
        Vector tempo;
        Vector scale;
    };

    HWY_INLINE static Vector all(double value) { return hn::Set(Tag(), static_cast<Number>(value)); }

    /// Leaves of each positive number its mantissa, from 1 to 2.
    HWY_INLINE static hn::Vec<WholeTag> takeExponents(Vector& numbers) {
        constexpr int mantissaBits = std::numeric_limits<Number>::digits - 1;
        const auto bits = hn::BitCast(WholeTag(), numbers);
        const auto exponents = hn::ShiftRight<mantissaBits>(bits - hn::BitCast(WholeTag(), all(1)));
        numbers = hn::BitCast(Tag(), bits - hn::ShiftLeft<mantissaBits>(exponents));
        return exponents;
    }

    /// Spare lanes repeat the last set.
    template <class Value>
    static Vector each(std::span<const TempoParameters> sets, const Value& valueOf) {
        std::array<Number, lanes> values{};
        for (std::size_t lane = 0; lane < lanes; ++lane)
            values[lane] = static_cast<Number>(valueOf(sets[std::min(lane, sets.size() - 1)]));
        return hn::LoadU(Tag(), values.data());
    }

    HWY_INLINE static Event eventOf(const TempoSeries& series, std::size_t event) {
        return {all(series.lengths[event]), all(series.tempi[event]), all(series.noiseScaleAt(event))};
    }

    HWY_INLINE LaneFilter(std::span<const TempoParameters> sets, const TempoConstants& constants)
        : noiseVariance_(each(sets, std::mem_fn(&TempoParameters::noiseVariance))),
          tempoMean_(each(sets, std::mem_fn(&TempoParameters::tempoMean))),
          accelerationMean_(each(sets, std::mem_fn(&TempoParameters::accelerationMean))),
          stressMean_(each(sets, std::mem_fn(&TempoParameters::stressMean))),
          tempoVariance_(each(sets, std::mem_fn(&TempoParameters::tempoVariance))),
          stressedVariance_(noiseVariance_ + all(constants.stressVariance)),
          accelerationVariance_(all(constants.accelerationVariance)), firstTempoMean_(all(constants.firstTempoMean)),
          firstTempoVariance_(all(constants.firstTempoVariance)) {}

    [[nodiscard]] HWY_INLINE Belief firstBelief(TempoState state) const {
        Belief belief{firstTempoMean_, all(0), firstTempoVariance_, all(0), all(0)};
        if (isRamp(state))
            drawSlope(belief, state);
        return belief;
    }

    HWY_INLINE void predict(Belief& belief, TempoState before, TempoState now, const Event& event) const {
        if (drawsNewTempo(before, now))
            belief = {tempoMean_, all(0), tempoVariance_, all(0), all(0)};
        if (!isRamp(now))
            return;
        if (now != before)
            drawSlope(belief, now);
        const Vector covariance = belief.covariance + event.length * belief.slopeVariance;
        belief.tempo += event.length * belief.slope;
        belief.tempoVariance += event.length * (belief.covariance + covariance);
        belief.covariance = covariance;
    }

    HWY_INLINE Innovation observe(Belief& belief, TempoState now, const Event& event) const {
        const bool stressed = now == TempoState::Stress;
        const Vector noise = event.scale * event.scale * (stressed ? stressedVariance_ : noiseVariance_);
        const Vector error = (stressed ? event.tempo - event.scale * stressMean_ : event.tempo) - belief.tempo;
        const Vector variance = belief.tempoVariance + noise;
        const Vector precision = all(1) / variance;
        const Vector pull = error * precision;
        const Vector kept = noise * precision;
        belief.tempo += belief.tempoVariance * pull;
        belief.tempoVariance *= kept;
        if (isRamp(now)) {
            belief.slope += belief.covariance * pull;
            belief.slopeVariance =
                hn::Max(belief.slopeVariance - belief.covariance * belief.covariance * precision, all(0));
            belief.covariance *= kept;
        }
        return {variance, error * pull};
    }

private:
    HWY_INLINE void drawSlope(Belief& belief, TempoState ramp) const {
        belief.slope = ramp == TempoState::Slowing ? accelerationMean_ : hn::Neg(accelerationMean_);
        belief.slopeVariance = accelerationVariance_;
        belief.covariance = all(0);
    }

    Vector noiseVariance_;
    Vector tempoMean_;
    Vector accelerationMean_;
    Vector stressMean_;
    Vector tempoVariance_;
    Vector stressedVariance_;
    Vector accelerationVariance_;
    Vector firstTempoMean_;
    Vector firstTempoVariance_;
};

} // namespace agogic::models::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
