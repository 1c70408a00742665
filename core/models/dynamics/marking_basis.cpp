#include "core/models/dynamics/marking_basis.h"

namespace agogic::models {
namespace {

using Shape = DynamicSign::Shape;

/// The levels in force at a sign, and next after it. Either may be null.
std::pair<const DynamicSign*, const DynamicSign*> levelsAround(std::span<const DynamicSign> signs, std::size_t index) {
    const auto isLevel = [](const DynamicSign& sign) { return sign.shape == Shape::Level; };
    const DynamicSign& sign = signs[index];
    // A level that is written with a swell is the one that it starts from. Of two levels at once, the later holds.
    const auto later = isLevel(sign)
                           ? signs.begin() + static_cast<std::ptrdiff_t>(index) + 1
                           : std::ranges::upper_bound(signs, sign.beats.from + sameDynamicBeat, {},
                                                      [](const DynamicSign& each) { return each.beats.from; });
    const auto before = std::find_if(std::reverse_iterator(later), signs.rend(), isLevel);
    const auto after = std::find_if(later, signs.end(), isLevel);
    return {before == signs.rend() ? nullptr : &*before, after == signs.end() ? nullptr : &*after};
}

std::string kindInContext(const DynamicSign& sign, const DynamicSign* before, const DynamicSign* after) {
    return (before != nullptr ? before->kind + ' ' : "") + sign.kind + (after != nullptr ? ' ' + after->kind : "");
}

} // namespace

MarkingBasis::MarkingBasis(std::span<const DynamicSign> signs, std::span<const LoudnessSample> samples,
                           const BasisChoice& choice) {
    // An accent may be written a little before its note, and loudness is known only on the beats.
    constexpr double accentReachBeats = 1;
    const auto firstFrom = [&](double beat) {
        return std::ranges::lower_bound(samples, beat - sameDynamicBeat, {}, &LoudnessSample::beat);
    };
    for (std::size_t index = 0; index < signs.size() && choice.markings != BasisChoice::Markings::None; ++index) {
        const DynamicSign& sign = signs[index];
        const auto [before, after] = levelsAround(signs, index);
        const double end = sign.shape == Shape::Accent
                               ? sign.beats.from + accentReachBeats
                               : std::min(sign.lastBeat, after != nullptr ? after->beats.from.value() : sign.lastBeat);
        // A ramp is still nothing at its very start.
        const auto first = firstFrom(sign.beats.from + (sign.shape == Shape::Swell ? 2 * sameDynamicBeat : 0));
        if (first >= firstFrom(end))
            continue;
        const bool isInContext = sign.shape == Shape::Swell && choice.markings == BasisChoice::Markings::InContext;
        const std::string kind = isInContext ? kindInContext(sign, before, after) : sign.kind;
        const auto shared =
            choice.sharesWeights ? std::ranges::find(weights_, kind, &BasisFit::Weight::kind) : weights_.end();
        Function& function = functions_.emplace_back(Function{index,
                                                              static_cast<std::size_t>(shared - weights_.begin()),
                                                              sign.shape,
                                                              {sign.beats.from, std::min<double>(sign.beats.to, end)},
                                                              std::prev(firstFrom(end))->beat});
        if (sign.shape == Shape::Accent)
            function.rise.from = function.lastBeat = first->beat;
        if (shared == weights_.end())
            weights_.push_back({kind, choice.sharesWeights ? std::nullopt : std::optional(index)});
    }
}

Terms MarkingBasis::termsAt(double beat, bool withAccents) const {
    Terms terms;
    for (const Function& function : functions_) {
        if (beat < function.rise.from - sameDynamicBeat || beat > function.lastBeat + sameDynamicBeat ||
            (function.shape == Shape::Accent && !withAccents))
            continue;
        const bool isRising = function.shape == Shape::Swell && beat < function.rise.to;
        terms.push_back(
            {function.basis, isRising ? std::max(beat - function.rise.from, 0.0) / function.rise.length() : 1});
    }
    return terms;
}

} // namespace agogic::models
