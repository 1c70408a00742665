#include "core/base/statistics.h"
#include "core/feedback/bar_runs.h"
#include "core/feedback/finders.h"
#include "core/music/pedal.h"

namespace agogic::feedback {
namespace {

// Shares of a note's time.
constexpr double detached = 0.6;
constexpr double joinedShare = 0.9;
/// In faster notes the key cannot come up in time, and slower ones have died away.
constexpr TimeRange tellingSeconds{0.14, 1};

/// For how much of its time each note of a kind sounds.
struct Holds {
    ByBar slurred;
    ByBar dotted;
};

double soundingEnd(const Note& note, std::span<const TimeRange> pedal) {
    const TimeRange* span = spanAt(pedal, note.end);
    return span != nullptr ? span->to.value() : note.end;
}

/// A key must come up to be struck again, however legato the player is.
bool isStruckAgain(std::span<const Note> notes, std::size_t index, double withinSeconds) {
    const auto later = notes.subspan(index + 1);
    return std::any_of(later.begin(),
                       std::ranges::upper_bound(later, notes[index].start + withinSeconds, {}, &Note::start),
                       [&](const Note& other) { return other.pitch == notes[index].pitch; });
}

Holds writtenHoldsOf(const Recording& recording, std::span<const TimeRange> pedal) {
    const Timeline& timeline = recording.knownTimeline();
    Holds holds;
    for (const AlignedNote& aligned : recording.alignment->notes) {
        if (aligned.label != NoteLabel::Matched || aligned.written->isGrace ||
            aligned.written->ornament != Ornament::None)
            continue;
        const Note& note = recording.performance->notes[*aligned.played];
        const PlacedNote& written = *aligned.written;
        const double beat = timeline.beatAt(note.start);
        const double time = timeline.secondsAt(beat + written.length / written.bar.quartersPerBeat) - note.start;
        const int bar = timeline.bars().indexAt(beat + 0.1);
        if (!tellingSeconds.contains(time))
            continue;
        // A dot over the pedal asks for a kind of touch, so there the finger counts.
        if (written.touch == Touch::Staccato)
            holds.dotted[bar].push_back(std::min((note.end - note.start) / time, 1.0));
        else if (written.touch == Touch::Legato &&
                 !isStruckAgain(recording.performance->notes, *aligned.played, 1.4 * time))
            holds.slurred[bar].push_back(std::min((soundingEnd(note, pedal) - note.start) / time, 1.0));
    }
    return holds;
}

/// The tune is taken to be the top notes, wherever one leads to the next by a small step.
ByBar tuneHoldsOf(const Recording& recording, std::span<const TimeRange> pedal) {
    constexpr double chordSeconds = 0.06;
    constexpr int widestStep = 7;
    std::vector<Note> tops;
    for (const Note& note : recording.performance->notes) {
        if (note.isDrum() || note.pitch < 60)
            continue;
        if (tops.empty() || note.start - tops.back().start > chordSeconds)
            tops.push_back(note);
        else if (note.pitch > tops.back().pitch)
            tops.back() = note;
    }
    const Timeline& timeline = recording.knownTimeline();
    ByBar holds;
    for (std::size_t i = 0; i + 1 < tops.size(); ++i) {
        const double time = tops[i + 1].start - tops[i].start;
        const int step = std::abs(tops[i + 1].pitch - tops[i].pitch);
        if (tellingSeconds.contains(time) && step > 0 && step <= widestStep)
            holds[timeline.bars().indexAt(timeline.beatAt(tops[i].start) + 0.1)].push_back(
                std::min((soundingEnd(tops[i], pedal) - tops[i].start) / time, 1.0));
    }
    return holds;
}

void addRuns(const ByBar& holds, bool wantsShort, const Message& text, double weight, const BarGrid& bars,
             analysis::Findings& findings) {
    constexpr std::size_t fewestNotes = 8;
    const auto passes = [&](std::span<const double> shares) {
        return wantsShort ? median(shares) <= detached : median(shares) >= joinedShare;
    };
    for (const BarRun& run : runsOf(holds, bars, passes)) {
        const double share = median(run.values);
        if (run.barCount > 1 && run.values.size() >= fewestNotes && passes(run.values))
            findings.push_back({analysis::Finding::Kind::Articulation, run.beats, text.arg(std::lround(100 * share)),
                                weight + 0.06 * std::min(run.barCount, 10), wantsShort ? 1 - share : share});
    }
}

} // namespace

analysis::Findings findArticulation(const Recording& recording) {
    if (!recording.hasVelocities())
        return {};
    const BarGrid& bars = recording.knownTimeline().bars();
    const std::vector<TimeRange> pedal = pedalSpansOf(*recording.performance);
    analysis::Findings findings;
    if (const Holds holds = recording.hasAlignedNotes() ? writtenHoldsOf(recording, pedal) : Holds();
        !holds.slurred.empty() || !holds.dotted.empty()) {
        addRuns(holds.slurred, true, Message::tr("Detached under a slur: the notes sound for about %1% of their time"),
                0.7, bars, findings);
        addRuns(holds.dotted, false,
                Message::tr("Joined where the score has staccato: the keys stay down for about %1% of their time"), 0.7,
                bars, findings);
        return findings;
    }
    // With no word from a score, only a change from the usual touch is worth saying.
    const ByBar tune = tuneHoldsOf(recording, pedal);
    std::vector<double> all;
    for (const auto& [bar, shares] : tune)
        std::ranges::copy(shares, std::back_inserter(all));
    if (median(all) >= joinedShare)
        addRuns(
            tune, true,
            Message::tr("Staccato, where the rest is mostly legato: the top notes sound for about %1% of their time"),
            0.3, bars, findings);
    else if (median(all) <= detached)
        addRuns(
            tune, false,
            Message::tr("Legato, where the rest is mostly staccato: the top notes sound for about %1% of their time"),
            0.3, bars, findings);
    return findings;
}

} // namespace agogic::feedback
