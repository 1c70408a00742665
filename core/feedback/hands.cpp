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

/// With no score: keys that go down close together with silence on both sides, and with a wide gap among them.
std::vector<Chord> guessedChordsOf(const Recording& recording) {
    constexpr double widestSeconds = 0.13;
    constexpr double clearSeconds = 0.16;
    constexpr int leastGap = 10;
    const std::vector<Note>& notes = recording.performance->notes;
    std::vector<Chord> chords;
    for (auto first = notes.begin(), end = first; first != notes.end(); first = end) {
        for (++end; end != notes.end() && end->start - (end - 1)->start < clearSeconds;)
            ++end;
        std::vector<Note> keys(first, end);
        std::ranges::sort(keys, {}, &Note::pitch);
        const auto gap = std::ranges::adjacent_find(keys, [](const Note& low, const Note& high) {
            return high.pitch - low.pitch >= leastGap && high.pitch >= 60;
        });
        if (gap != keys.end() && (end - 1)->start - first->start <= widestSeconds)
            chords.push_back({recording.knownTimeline().beatAt((end - 1)->start) + 0.02,
                              {gap + 1, keys.end()},
                              {keys.begin(), gap + 1}});
    }
    return chords;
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

analysis::Findings findHandsApart(const Recording& recording) {
    // A tune that is brought out leads its chord by some 30 ms in any hands.
    constexpr double leastSeconds = 0.06;
    if (!recording.hasVelocities())
        return {};
    const BarGrid& bars = recording.knownTimeline().bars();
    ByBar lags;
    for (const Chord& chord : recording.hasAlignedNotes() ? writtenChordsOf(recording) : guessedChordsOf(recording)) {
        if (!chord.isSpread && !chord.left.empty() && !chord.right.empty())
            lags[bars.indexAt(chord.beat)].push_back(std::ranges::min(chord.left, {}, &Note::start).start -
                                                     std::ranges::min(chord.right, {}, &Note::start).start);
    }
    const auto usualGap = [](std::span<const double> values) {
        std::vector<double> gaps(values.size());
        std::ranges::transform(values, gaps.begin(), [](double lag) { return std::abs(lag); });
        return median(gaps);
    };
    analysis::Findings findings;
    for (const BarRun& run :
         runsOf(lags, bars, [&](std::span<const double> values) { return usualGap(values) >= leastSeconds; })) {
        const double gap = usualGap(run.values);
        if (run.barCount < 2 || run.values.size() < 6 || gap < leastSeconds)
            continue;
        Message text = Message::tr("The hands strike about %1 ms apart");
        if (quantile(run.values, 0.2) > 0)
            text = Message::tr("The left hand comes about %1 ms after the right");
        else if (quantile(run.values, 0.8) < 0)
            text = Message::tr("The left hand comes about %1 ms before the right");
        findings.push_back({analysis::Finding::Kind::HandsApart, run.beats, text.arg(5 * std::lround(200 * gap)),
                            std::min(0.3 + 4 * gap + 0.08 * run.barCount, 1.8), gap});
    }
    return findings;
}

} // namespace agogic::feedback
