#include "core/base/statistics.h"
#include "core/feedback/bar_runs.h"
#include "core/feedback/finders.h"

namespace agogic::feedback {
namespace {

/// The keys that each hand onsets for one chord.
struct Chord {
    double beat = 0;
    std::vector<Note> right;
    std::vector<Note> left;
    /// It is written to be spread, or an ornament leads into it.
    bool isSpread = false;
};

/// Only a score for two staves says which hand plays what.
std::vector<Chord> writtenChordsOf(const Recording& recording) {
    if (!recording.hasVelocities() || !recording.hasAlignedNotes())
        return {};
    std::map<std::pair<std::size_t, double>, Chord> chords;
    for (const AlignedNote& note : recording.alignment->notes) {
        if (note.written && note.written->staff > 2)
            return {};
        if (!note.written || !note.seconds)
            continue;
        Chord& chord = chords[{note.passage, note.written->position}];
        chord.isSpread = chord.isSpread || note.written->isGrace || note.written->isRolled ||
                         note.written->ornament != Ornament::None;
        if (note.label != NoteLabel::Matched || note.written->isGrace)
            continue;
        chord.beat = std::max(chord.beat, recording.knownTimeline().beatAt(*note.seconds) + 0.02);
        (note.written->staff == 1 ? chord.right : chord.left).push_back(recording.performance->notes[*note.played]);
    }
    std::vector<Chord> all;
    all.reserve(chords.size());
    for (const auto& [place, chord] : chords)
        all.push_back(chord);
    return all;
}

double loudestOf(const std::vector<Note>& keys) {
    return std::ranges::max(keys, {}, &Note::velocity).velocity;
}

} // namespace

analysis::Findings findImbalance(const Recording& recording) {
    constexpr double leastSteps = 6;
    const BarGrid& bars = recording.knownTimeline().bars();
    ByBar excesses;
    for (const Chord& chord : writtenChordsOf(recording)) {
        if (!chord.left.empty() && !chord.right.empty())
            excesses[bars.indexAt(chord.beat)].push_back(loudestOf(chord.left) - loudestOf(chord.right));
    }
    analysis::Findings findings;
    for (const BarRun& run :
         runsOf(excesses, bars, [](std::span<const double> steps) { return median(steps) >= leastSteps; })) {
        const double steps = median(run.values);
        if (run.barCount > 2 && run.values.size() >= 6 && steps >= leastSteps)
            findings.push_back({analysis::Finding::Kind::Balance, run.beats,
                                Message::tr("The left hand is louder than the right, by about %1 velocity steps")
                                    .arg(std::lround(steps)),
                                std::min(0.4 + 0.06 * run.barCount, 1.6), steps});
    }
    return findings;
}

} // namespace agogic::feedback
