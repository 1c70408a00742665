#include "core/feedback/bar_runs.h"
#include "core/feedback/finders.h"
#include "core/music/pedal.h"

#include <bitset>

namespace agogic::feedback {
namespace {

using PitchClasses = std::bitset<12>;

/// The notes from one bass note to the next.
struct Harmony {
    double start = 0;
    int bass = 0;
    PitchClasses classes;
};

/// High notes have died away before they can blur much, and the tune's passing notes are no harmony.
std::vector<Harmony> harmoniesUnder(std::span<const Note> notes, TimeRange pedal) {
    constexpr int highestBass = 52;
    constexpr int highestHeld = 71;
    // With legato pedalling, a chord is struck just before the pedal catches it.
    constexpr double longestCaught = 1.5;
    std::vector<Harmony> harmonies;
    for (auto note = std::ranges::lower_bound(notes, pedal.from - longestCaught, {}, &Note::start);
         note != notes.end() && note->start < pedal.to; ++note) {
        if (note->isDrum() || note->pitch > highestHeld || note->end < pedal.from + 0.05)
            continue;
        const bool joinsChord = !harmonies.empty() && note->start - harmonies.back().start < 0.08;
        // The notes of a broken chord that rises from its bass are not new basses.
        const bool isNewBass =
            harmonies.empty() || (note->pitch <= highestBass && note->pitch < harmonies.back().bass + 6 &&
                                  note->pitch % 12 != harmonies.back().bass % 12);
        if (joinsChord)
            harmonies.back().bass = std::min<int>(harmonies.back().bass, note->pitch);
        else if (isNewBass)
            harmonies.push_back({note->start, note->pitch, {}});
        harmonies.back().classes.set(note->pitch % 12U);
    }
    return harmonies;
}

/// Both are chords, and at least two notes of the first are given up for notes a step away.
bool clash(const Harmony& first, const Harmony& second) {
    const auto isChord = [](const Harmony& harmony) {
        return harmony.classes.count() >= 3 && harmony.classes.count() <= 4;
    };
    const PitchClasses added = second.classes & ~first.classes;
    const PitchClasses beside =
        added << 1 | added >> 11 | added >> 1 | added << 11 | added << 2 | added >> 10 | added >> 2 | added << 10;
    return isChord(first) && isChord(second) && added.count() >= 2 &&
           (first.classes & ~second.classes & beside).count() >= 2;
}

} // namespace

analysis::Findings findHeldPedal(const Recording& recording) {
    // A pedal that is changed just after the new chord is as it should be.
    constexpr double leastSeconds = 0.45;
    if (!recording.hasVelocities())
        return {};
    const Timeline& timeline = recording.knownTimeline();
    ByBar changes;
    for (const TimeRange& pedal : pedalSpansOf(*recording.performance)) {
        const std::vector<Harmony> harmonies = harmoniesUnder(recording.performance->notes, pedal);
        for (std::size_t i = 1; i < harmonies.size(); ++i) {
            const double start = harmonies[i].start;
            if (start > pedal.from && pedal.to - start >= leastSeconds && clash(harmonies[i - 1], harmonies[i]))
                changes[timeline.bars().indexAt(timeline.beatAt(start) + 0.1)].push_back(timeline.beatAt(start) + 0.1);
        }
    }
    analysis::Findings findings;
    for (const BarRun& run : runsOf(changes, timeline.bars(), [](std::span<const double>) { return true; })) {
        const auto count = static_cast<double>(run.values.size());
        Message text = Message::tr("The pedal stays down through %1 changes of harmony").arg(run.values.size());
        if (count == 1 && recording.areBarsUnsure)
            text = Message::tr("The pedal stays down through a change of harmony");
        else if (count == 1)
            text = Message::tr("The pedal stays down through the change of harmony on beat %1")
                       .arg(static_cast<int>(timeline.bars().placeOf(run.values.front()).beat));
        const auto [first, last] = std::ranges::minmax(run.values);
        findings.push_back({analysis::Finding::Kind::Pedal,
                            recording.areBarsUnsure ? BeatRange{first - 0.1, last} : run.beats, text,
                            std::min(0.35 + 0.2 * count, 1.8), count});
    }
    return findings;
}

} // namespace agogic::feedback
