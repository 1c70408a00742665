#include "core/align/audio/heard_labels.h"

#include <cmath>
#include <numeric>

namespace agogic::align {
namespace {

std::span<const AlignedNote> notesNear(std::span<const AlignedNote> timed, double seconds, double reach) {
    return {std::ranges::lower_bound(timed, seconds - reach, {}, &AlignedNote::seconds),
            std::ranges::upper_bound(timed, seconds + reach, {}, &AlignedNote::seconds)};
}

/// Whether a pitch may be heard for another: it is that one, one of its first partials, or the octave below.
bool isAkin(int pitch, int to) {
    return std::ranges::count(std::array{-12, 0, 12, 19, 24, 28, 31, 36}, pitch - to) > 0;
}

class HeardNoteLabeller {
public:
    HeardNoteLabeller(std::span<const AlignedNote> notes, std::span<const NoteOnset> onsets)
        : timed_(notes.begin(),
                 std::ranges::partition_point(notes, [](const AlignedNote& note) { return note.seconds.has_value(); })),
          onsets_(onsets) {}

    /// A sure onset that no written note nearby can have caused.
    [[nodiscard]] bool isStray(const AlignedNote& note, double leastConfidence) const {
        constexpr double reachSeconds = 0.3;
        const NoteOnset& onset = onsets_[*note.played];
        return onset.confidence >= leastConfidence &&
               std::ranges::none_of(notesNear(timed_, onset.seconds, reachSeconds), [&](const AlignedNote& other) {
                   return other.written && isAkin(onset.pitch, other.written->pitch);
               });
    }

    /// Nothing hides it, and the notes around it were heard well.
    [[nodiscard]] bool isAbsent(const AlignedNote& note) const {
        constexpr double reachSeconds = 1.5;
        constexpr double leastMeanConfidence = 0.9;
        // The same key, struck about then, rings on through it.
        constexpr TimeRange maskedAfter{-0.3, 0.8};
        constexpr double chordSeconds = 0.1;
        const int pitch = note.written->pitch;
        double confidence = 0;
        double count = 0;
        for (const AlignedNote& other : notesNear(timed_, *note.seconds, reachSeconds)) {
            if (&other == &note || !other.written || other.label == NoteLabel::LeftOut)
                continue;
            const double before = *note.seconds - *other.seconds;
            if ((isAkin(pitch, other.written->pitch) && std::abs(before) < chordSeconds) ||
                (other.written->pitch == pitch && maskedAfter.contains(before)))
                return false;
            confidence += other.played ? onsets_[*other.played].confidence : 0;
            ++count;
        }
        return !note.written->isGrace && count >= 3 && confidence > leastMeanConfidence * count;
    }

    /// None for an onset that is to be forgotten.
    [[nodiscard]] std::optional<NoteLabel> labelOf(const AlignedNote& note) const {
        // A stray key in place of a note that is not heard is borne out twice.
        constexpr double sureOfWrong = 0.7;
        constexpr double sureOfExtra = 0.95;
        constexpr double sureOfOrnament = 0.5;
        switch (note.label) {
        case NoteLabel::Wrong:
            return isStray(note, sureOfWrong) ? note.label : NoteLabel::Unheard;
        case NoteLabel::Missed:
            return isAbsent(note) ? note.label : NoteLabel::Unheard;
        case NoteLabel::Extra:
            return isStray(note, sureOfExtra) ? std::optional(note.label) : std::nullopt;
        case NoteLabel::Ornament:
            return onsets_[*note.played].confidence > sureOfOrnament ? std::optional(note.label) : std::nullopt;
        default:
            return note.label;
        }
    }

private:
    std::span<const AlignedNote> timed_;
    std::span<const NoteOnset> onsets_;
};

Note keyOf(const AlignedNote& note, const Timeline& timeline, std::span<const NoteOnset> onsets) {
    constexpr double briefSeconds = 0.1;
    constexpr double heldShare = 0.95;
    Note key{*note.seconds, *note.seconds + briefSeconds,
             note.played ? onsets[*note.played].pitch : note.written->pitch};
    if (note.written && !note.written->isGrace) {
        const double end =
            timeline.beatAt(key.start) + heldShare * note.written->length / note.written->bar.quartersPerBeat;
        key.end = std::max<double>(key.start + briefSeconds / 4, timeline.secondsAt(end));
    }
    return key;
}

/// Adds the times of each run of `window` marks whose mean is below `least`.
void addLowWindows(std::span<const std::pair<double, double>> marks, std::size_t window, double least,
                   std::vector<TimeRange>& ranges) {
    for (std::size_t first = 0; first + window <= marks.size(); ++first) {
        const auto some = marks.subspan(first, window);
        const double sum = std::accumulate(some.begin(), some.end(), 0.0,
                                           [](double all, const auto& mark) { return all + mark.second; });
        if (sum < least * static_cast<double>(window))
            ranges.push_back({some.front().first, some.back().first});
    }
}

} // namespace

Performance settleHeardLabels(Alignment& alignment, std::span<const NoteOnset> onsets) {
    const HeardNoteLabeller judge(alignment.notes, onsets);
    std::vector<AlignedNote> settled;
    std::vector<std::pair<Note, std::size_t>> keys;
    for (const AlignedNote& note : alignment.notes) {
        const std::optional<NoteLabel> label = judge.labelOf(note);
        if (!label)
            continue;
        AlignedNote& kept = settled.emplace_back(note);
        kept.label = *label;
        if (label == NoteLabel::Unheard)
            kept.played.reset();
        if (kept.played || label == NoteLabel::Unheard)
            keys.emplace_back(keyOf(kept, alignment.timeline, onsets), settled.size() - 1);
    }
    std::ranges::stable_sort(keys, {}, [](const auto& key) { return std::pair(key.first.start, key.first.pitch); });
    Performance performance;
    for (const auto& [key, index] : keys) {
        if (settled[index].played)
            settled[index].played = performance.notes.size();
        performance.notes.push_back(key);
    }
    alignment.notes = std::move(settled);
    return performance;
}

std::vector<TimeRange> unsureOfHearing(std::span<const TimedChord> chords, const Alignment& alignment,
                                       std::span<const NoteOnset> onsets) {
    constexpr double ampleEvidence = 0.5;
    constexpr double sure = 0.6;
    std::vector<std::pair<double, double>> heard;
    heard.reserve(chords.size());
    for (const TimedChord& chord : chords)
        heard.emplace_back(chord.seconds, std::min(chord.evidence / ampleEvidence, 1.0));
    std::vector<std::pair<double, double>> written;
    for (const AlignedNote& note : alignment.notes) {
        // What is heard while the playing has broken off is talk, and casts no doubt on the place.
        if (note.played && onsets[*note.played].confidence > sure && !isBetweenAttempts(note, alignment.timeline))
            written.emplace_back(*note.seconds, note.isSlip() ? 0 : 1);
    }
    std::vector<TimeRange> windows;
    addLowWindows(heard, 6, 0.3, windows);
    addLowWindows(written, 12, 0.45, windows);
    std::ranges::sort(windows, {}, &TimeRange::from);
    std::vector<TimeRange> ranges;
    for (const TimeRange& window : windows) {
        if (ranges.empty() || window.from > ranges.back().to)
            ranges.push_back(window);
        ranges.back().to = std::max(ranges.back().to, window.to);
    }
    return ranges;
}

} // namespace agogic::align
