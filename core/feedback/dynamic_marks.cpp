#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/feedback/finders.h"
#include "core/feedback/places.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::feedback {
namespace {

using Sign = models::DynamicSign;

/// A marking whose effect could be measured.
struct Verdict {
    BeatRange beats;
    /// How far the playing goes its way, where 1 is just enough to hear.
    double effect = 0;
    /// The softer level and the louder, or only the name of a swell.
    std::pair<std::string, std::string> names;
    bool grows = false;
};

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

/// It counts as observed if any later third of it, or what comes just after, has moved that way.
std::optional<Verdict> judgeSwell(const analysis::MarkedLoudness& loudness, const Sign& sign, double bar) {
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
    double change = std::max(way * (*first - opening), way * (*last - levelIn(1).value_or(*last)) / 2);
    for (const double part : {1, 2, 3})
        change = std::max(change, way * (levelIn(part).value_or(*first) - *first));
    return Verdict{{sign.beats.from + beatInset, sign.beats.to}, change / leastChange, {sign.kind, {}}};
}

/// Against the opening of the level before, and against the bars just before, so that a swell between them is no
/// fault.
std::optional<Verdict> judgeStep(const analysis::MarkedLoudness& loudness, const Sign& earlier, const Sign& sign,
                                 BeatRange held) {
    // About a decibel for each step of the dynamics, though more than two steps need no more.
    constexpr double leastChange = 4;
    const int steps = std::clamp(rankOf(sign.kind) - rankOf(earlier.kind), -2, 2);
    const double length = 2 * held.length();
    const auto opening =
        levelOver(loudness, {earlier.beats.from, std::min<double>(earlier.beats.from + length, held.from)});
    const auto before = levelOver(loudness, {std::max<double>(earlier.beats.from, held.from - length), held.from});
    const auto after = levelOver(loudness, held);
    if (steps == 0 || !opening || !before || !after)
        return std::nullopt;
    return Verdict{{held.from + beatInset, held.to},
                   std::max((*after - *opening) / steps, (*after - *before) / steps) / leastChange,
                   steps > 0 ? std::pair(earlier.kind, sign.kind) : std::pair(sign.kind, earlier.kind),
                   steps > 0};
}

/// Two signs at once are for different hands.
bool standsAlone(const Sign& sign, std::span<const Sign> signs) {
    const BeatRange beats{sign.beats.from + 0.005, sign.beats.to - (sign.shape == Sign::Shape::Swell ? 0.02 : -0.01)};
    return std::ranges::none_of(signs, [&](const Sign& other) {
        return other.shape == sign.shape && other.kind != sign.kind &&
               analysis::overlap({other.beats.from, other.beats.to + 0.01}, beats);
    });
}

std::vector<Verdict> verdictsOn(const Timeline& timeline, const analysis::MarkedLoudness& loudness) {
    std::vector<Verdict> verdicts;
    const Sign* level = nullptr;
    for (auto sign = loudness.signs.begin(); sign != loudness.signs.end(); ++sign) {
        const double bar = timeline.bars().barAt(sign->beats.from + beatInset).beats;
        const bool isAlone = standsAlone(*sign, loudness.signs);
        std::optional<Verdict> verdict;
        if (sign->shape == Sign::Shape::Swell && isAlone) {
            verdict = judgeSwell(loudness, *sign, bar);
        } else if (sign->shape == Sign::Shape::Level) {
            const double next = sign + 1 == loudness.signs.end() ? HUGE_VAL : (sign + 1)->beats.from.value();
            const double end = std::min(sign->beats.from + 2 * bar, next);
            if (level != nullptr && isAlone && level->lastBeat > sign->beats.from &&
                std::min(end - sign->beats.from, sign->beats.from - level->beats.from) >= bar - 0.01)
                verdict = judgeStep(loudness, *level, *sign, {sign->beats.from, end});
            level = isAlone ? &*sign : nullptr;
        }
        if (verdict && verdict->beats.to <= timeline.span().to + bar &&
            std::ranges::none_of(timeline.breaks(),
                                 [&](const Break& gap) { return analysis::overlap(gap.beats, verdict->beats); }))
            verdicts.push_back(*verdict);
    }
    return verdicts;
}

analysis::Finding wordedDynamics(std::span<const Verdict> verdicts) {
    const QString softer = QString::fromStdString(verdicts.front().names.first);
    const QString louder = QString::fromStdString(verdicts.front().names.second);
    analysis::Finding finding{.kind = FindingKind::Unobserved,
                              .cause = louder.isEmpty() ? softer : softer + u':' + louder};
    if (!louder.isEmpty()) {
        finding.text =
            Message::tr("The changes between %1 and %2 are hardly heard", "two dynamics").arg(softer).arg(louder);
        if (const bool grows = verdicts.front().grows; std::ranges::count(verdicts, !grows, &Verdict::grows) == 0)
            finding.text = Message::tr("The change from %1 to %2 is hardly heard", "two dynamics")
                               .arg(grows ? softer : louder)
                               .arg(grows ? louder : softer);
        finding.advice = Message::tr("Play the two passages side by side, and exaggerate the difference at first.");
    } else if (softer == u"crescendo") {
        finding.text = Message::tr("The crescendo does not grow");
        finding.advice = Message::tr("Start it softly, so that there is room to grow.");
    } else {
        finding.text = Message::tr("The diminuendo does not fade");
        finding.advice = Message::tr("Start it with a full tone, and take weight off each note.");
    }
    return finding;
}

} // namespace

analysis::Findings findUnobservedDynamics(const Recording& recording, const analysis::MarkedLoudness& loudness) {
    const std::vector<Verdict> verdicts = verdictsOn(recording.knownTimeline(), loudness);
    std::map<std::pair<std::string, std::string>, std::vector<Verdict>> causes;
    double unobservedCount = 0;
    for (const Verdict& verdict : verdicts) {
        if (verdict.effect < 1) {
            causes[verdict.names].push_back(verdict);
            ++unobservedCount;
        }
    }
    analysis::Findings findings;
    for (const auto& [names, alike] : causes) {
        analysis::Finding finding = wordedDynamics(alike);
        std::vector<BeatRange> places;
        std::ranges::transform(alike, std::back_inserter(places), &Verdict::beats);
        // A player who observes most markings has probably chosen to pass over the rest.
        const double share = unobservedCount / static_cast<double>(verdicts.size());
        finding.weight =
            std::min(0.2 + 1.3 * share, 1.1) * (names.second.empty() ? 0.9 : 1) * prominenceOf(recording, share);
        finding.size = static_cast<double>(places.size());
        findings.push_back(placedAt(finding, places));
    }
    return findings;
}

bool areDynamicsClear(const Recording& recording, const analysis::MarkedLoudness& loudness) {
    constexpr double clearEffect = 2;
    std::vector<double> effects;
    for (const Verdict& verdict : verdictsOn(recording.knownTimeline(), loudness))
        effects.push_back(verdict.effect);
    return effects.size() >= 2 && std::ranges::min(effects) >= 1 && quantile(effects, 0.25) >= clearEffect;
}

} // namespace agogic::feedback
