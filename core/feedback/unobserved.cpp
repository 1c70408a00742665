#include "core/base/statistics.h"
#include "core/feedback/finders.h"

#include "core/base/tolerances.h"

namespace agogic::feedback {
namespace {

using Shape = models::DynamicSign::Shape;

analysis::Finding unobserved(BeatRange beats, const Message& text, double weight) {
    return {analysis::Finding::Kind::Unobserved,
            {beats.from + beatInset, std::max<double>(beats.to, beats.from + 0.01)},
            text,
            weight,
            1};
}

bool wasPlayedThrough(const Timeline& timeline, BeatRange beats) {
    return beats.from >= timeline.span().from && beats.to <= timeline.span().to &&
           std::ranges::none_of(timeline.breaks(),
                                [&](const Break& gap) { return analysis::overlap(gap.beats, beats); });
}

/// The loudest note of each chord carries the dynamics.
std::optional<double> levelOver(const analysis::MarkedLoudness& loudness, BeatRange beats) {
    std::map<double, double> loudest;
    for (auto sample =
             std::ranges::lower_bound(loudness.samples, beats.from - beatInset, {}, &models::LoudnessSample::beat);
         sample != loudness.samples.end() && sample->beat < beats.to - beatInset; ++sample)
        loudest[sample->beat] = std::max(loudest[sample->beat], sample->value);
    std::vector<double> levels;
    levels.reserve(loudest.size());
    for (const auto& [beat, level] : loudest)
        levels.push_back(level);
    return levels.size() < 2 ? std::nullopt : std::optional(mean(levels));
}

/// 0 for mp and 1 for mf, and one more or less for each letter.
int rankOf(const std::string& level) {
    const auto letters = static_cast<int>(level.size());
    if (level.starts_with('m'))
        return level == "mf" ? 1 : 0;
    return level.starts_with('f') ? 1 + letters : -letters;
}

Message levelsText(const analysis::MarkedLoudness& loudness, double first, double second) {
    return (loudness.isOfNotes ? Message::tr("velocity %1, then %2") : Message::tr("%1% of the loudest, then %2%"))
        .arg(std::lround(first))
        .arg(std::lround(second));
}

/// It counts as observed if any later third of it, or what comes just after, has moved that way.
std::optional<analysis::Finding> flatSwell(const analysis::MarkedLoudness& loudness, const models::DynamicSign& sign,
                                           double bar) {
    constexpr double leastChange = 2;
    const double third = sign.beats.length() / 3;
    const auto levelIn = [&](double part) {
        return levelOver(loudness, {sign.beats.from + part * third, sign.beats.from + (part + 1) * third});
    };
    const std::optional<double> first = levelIn(0);
    const std::optional<double> last = levelIn(2);
    if (sign.beats.length() < bar - 0.01 || !first || !last)
        return std::nullopt;
    const double way = sign.kind == "crescendo" ? 1 : -1;
    // It may have done its work early.
    const double opening = levelOver(loudness, {sign.beats.from, sign.beats.from + third / 2}).value_or(*first);
    if (way * (*first - opening) >= leastChange)
        return std::nullopt;
    for (const double part : {1, 2, 3}) {
        if (way * (levelIn(part).value_or(*first) - *first) >= leastChange)
            return std::nullopt;
    }
    if (way * (*last - levelIn(1).value_or(*last)) >= 2 * leastChange)
        return std::nullopt;
    const Message text =
        way > 0 ? Message::tr("The crescendo does not grow: %1") : Message::tr("The diminuendo does not fade: %1");
    return unobserved(sign.beats, text.arg(levelsText(loudness, *first, *last)),
                      0.5 + 0.1 * std::min(sign.beats.length() / bar, 4.0));
}

/// Against the opening of the level before, and against the bars just before, so that a swell between them is no
/// excuse.
std::optional<analysis::Finding> flatStep(const analysis::MarkedLoudness& loudness, const models::DynamicSign& earlier,
                                          const models::DynamicSign& sign, BeatRange held) {
    constexpr double leastChange = 3;
    const int steps = rankOf(sign.kind) - rankOf(earlier.kind);
    const auto opening =
        levelOver(loudness, {earlier.beats.from, std::min<double>(earlier.beats.from + held.length(), held.from)});
    const auto before =
        levelOver(loudness, {std::max<double>(earlier.beats.from, held.from - held.length()), held.from});
    const auto after = levelOver(loudness, held);
    if (std::abs(steps) < 2 || !opening || !before || !after ||
        std::max(steps * (*after - *opening), steps * (*after - *before)) >= leastChange * std::abs(steps))
        return std::nullopt;
    Message text = steps > 0 ? Message::tr("The %1 is hardly louder than the %2 before it: %3")
                             : Message::tr("The %1 is hardly softer than the %2 before it: %3");
    if (steps * (*after - *opening) < 0)
        text = steps > 0 ? Message::tr("The %1 is no louder than the %2 before it: %3")
                         : Message::tr("The %1 is no softer than the %2 before it: %3");
    return unobserved(held,
                      text.arg(QString::fromStdString(sign.kind))
                          .arg(QString::fromStdString(earlier.kind))
                          .arg(levelsText(loudness, *opening, *after)),
                      0.9);
}

} // namespace

analysis::Findings findUnobservedDynamics(const Recording& recording, const analysis::MarkedLoudness& loudness) {
    const Timeline& timeline = recording.knownTimeline();
    analysis::Findings findings;
    const models::DynamicSign* level = nullptr;
    for (auto sign = loudness.signs.begin(); sign != loudness.signs.end(); ++sign) {
        const double bar = timeline.bars().barAt(sign->beats.from + beatInset).beats;
        // Two signs at once are for different hands.
        const bool isAlone =
            std::ranges::count_if(loudness.signs, [&](const models::DynamicSign& other) {
                return other.shape == sign->shape && other.kind != sign->kind &&
                       analysis::overlap(
                           {other.beats.from, other.beats.to + 0.01},
                           {sign->beats.from + 0.005, sign->beats.to - (sign->shape == Shape::Swell ? 0.02 : -0.01)});
            }) == 0;
        std::optional<analysis::Finding> found;
        if (sign->shape == Shape::Swell && isAlone) {
            found = flatSwell(loudness, *sign, bar);
        } else if (sign->shape == Shape::Level) {
            const double end = std::min(sign->beats.from + 2 * bar,
                                        sign + 1 == loudness.signs.end() ? HUGE_VAL : (sign + 1)->beats.from.value());
            if (level != nullptr && isAlone && level->lastBeat > sign->beats.from &&
                std::min(end - sign->beats.from, sign->beats.from - level->beats.from) >= 2 * bar - 0.01)
                found = flatStep(loudness, *level, *sign, {sign->beats.from, end});
            level = isAlone ? &*sign : nullptr;
        }
        if (found && wasPlayedThrough(timeline, found->beats) &&
            (findings.empty() || !analysis::overlap(findings.back().beats, found->beats)))
            findings.push_back(*found);
    }
    return findings;
}

} // namespace agogic::feedback
