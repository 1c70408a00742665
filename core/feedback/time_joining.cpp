#include "core/feedback/time_finders.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::feedback {
namespace {

using enum FindingKind;

/// Findings with the same key are one.
QString joiningKeyOf(const Recording& recording, const analysis::Finding& finding, bool hesitatesOften) {
    const Bar bar = recording.knownTimeline().bars().barAt(finding.beats.from + 0.002);
    const QString kind = nameOf(finding.kind) + u'/' + finding.cause + u'/';
    switch (finding.kind) {
    case Hesitation:
        return hesitatesOften ? kind : kind + QString("%1/%2").arg(bar.movement.number).arg(bar.number);
    case Fermata:
    case Phrasing:
    case Rhythm:
    case HandsApart:
    case Departure:
    case PhraseEnd:
        return kind;
    case Pace:
        return kind + QString::number(std::lround(std::log(finding.tempoRatio) / 0.15));
    case Restart:
    case Skip:
    case Uneven:
    case Unobserved:
        return kind + finding.text.english();
    default:
        if (finding.cause == analysis::rushCause)
            return kind;
        return kind + QString("%1/%2/%3/%4")
                          .arg(bar.movement.number)
                          .arg(bar.number)
                          .arg(finding.isExpected ? 1 : 0)
                          .arg(finding.tempoRatio < 1 ? 1 : 0);
    }
}

/// If all come just before the same beat, that move is what needs practice.
Message hesitationsText(const Recording& recording, const analysis::Findings& waits, double longest) {
    const auto beatAfter = [&](const analysis::Finding& wait) {
        return recording.knownTimeline().bars().placeOf(wait.beats.to + 0.011).beat;
    };
    const double beat = beatAfter(waits.front());
    const bool isOneBeat =
        !recording.areBarsUnsure && beat - std::floor(beat) < 0.02 &&
        std::ranges::all_of(waits, [&](const auto& wait) { return std::abs(beatAfter(wait) - beat) < 0.02; });
    if (!isOneBeat)
        return Message::tr("Hesitates %1 times, for up to %2 seconds").arg(waits.size()).arg(longest, 1);
    if (beat < 2)
        return Message::tr("Hesitates %1 times at the bar line, for up to %2 seconds")
            .arg(waits.size())
            .arg(longest, 1);
    return Message::tr("Hesitates %1 times before beat %2, for up to %3 seconds")
        .arg(waits.size())
        .arg(static_cast<int>(beat))
        .arg(longest, 1);
}

/// It has the words of the weightiest.
analysis::Finding asOneFinding(const Recording& recording, const analysis::Findings& same) {
    if (same.size() == 1)
        return same.front();
    analysis::Finding joined = std::ranges::max(same, {}, &analysis::Finding::weight);
    joined.places.clear();
    for (const analysis::Finding& each : same)
        joined.places.insert(joined.places.end(), each.allPlaces().begin(), each.allPlaces().end());
    std::ranges::sort(joined.places, {}, [](BeatRange place) { return place.from.value(); });
    joined.beats = joined.places.front();
    const auto count = static_cast<double>(same.size());
    joined.weight = std::min(joined.weight * (1 + 0.15 * std::min(std::log2(count), 2.0)), 3.0);
    if (joined.kind == Hesitation) {
        joined.size = std::ranges::max(same, {}, &analysis::Finding::size).size;
        joined.text = hesitationsText(recording, same, joined.size);
    } else if (joined.kind == Restart || joined.kind == Skip) {
        joined.size = count;
        joined.text = Message::tr("%1, %2 times").arg(joined.text).arg(same.size());
    } else if (joined.kind == Fermata) {
        joined.size = std::ranges::max(same, {}, &analysis::Finding::size).size;
        joined.text = Message::tr("Holds the fermatas for up to %1 seconds").arg(joined.size, 1);
    } else if (joined.kind == Unobserved || joined.kind == PhraseEnd) {
        joined.size = count;
    }
    return joined;
}

} // namespace

analysis::Findings joinedByCause(const Recording& recording, analysis::Findings findings) {
    const bool hesitatesOften = std::ranges::count(findings, Hesitation, &analysis::Finding::kind) >= 3;
    std::map<QString, analysis::Findings> groups;
    for (analysis::Finding& finding : findings) {
        const QString key = joiningKeyOf(recording, finding, hesitatesOften);
        groups[key].push_back(std::move(finding));
    }
    analysis::Findings joined;
    for (const auto& [key, same] : groups)
        joined.push_back(asOneFinding(recording, same));
    return joined;
}

} // namespace agogic::feedback
