#include "core/align/audio/heard_labels.h"

#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace agogic::align {
namespace {

/// A wrong note comes so near to the time of the right one.
constexpr double wrongNoteSeconds = 0.12;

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

    /// The surest onset a step away from a written note that was not heard, if nothing written accounts for it. It may
    /// be faint, since the missing note bears it out.
    [[nodiscard]] std::optional<std::size_t> neighbourPlayedFor(const AlignedNote& note) const {
        constexpr int widestStep = 2;
        std::optional<std::size_t> surest;
        double least = 0;
        const std::span<const AlignedNote> near = notesNear(timed_, *note.seconds, wrongNoteSeconds);
        for (const AlignedNote& other : near) {
            if (other.played && onsets_[*other.played].pitch == note.written->pitch)
                least = std::max(least, 2 * onsets_[*other.played].confidence);
        }
        for (const AlignedNote& other : near) {
            if (other.label != NoteLabel::Extra)
                continue;
            const NoteOnset& onset = onsets_[*other.played];
            const int step = std::abs(onset.pitch - note.written->pitch);
            if (step > 0 && step <= widestStep && onset.confidence > least && !isAccountedFor(onset)) {
                surest = other.played;
                least = onset.confidence;
            }
        }
        return surest;
    }

    /// None for an onset that is to be forgotten.
    [[nodiscard]] std::optional<NoteLabel> labelOf(const AlignedNote& note) const {
        constexpr double sureOfExtra = 0.95;
        constexpr double sureOfOrnament = 0.5;
        switch (note.label) {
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
    /// Its key is written about then, or it may be a partial of a written note. Unless it is faint, only a written
    /// note that has no onset of its own can account for it.
    [[nodiscard]] bool isAccountedFor(const NoteOnset& onset) const {
        constexpr double sameKeySeconds = 0.15;
        constexpr double chordSeconds = 0.07;
        constexpr double faint = 0.3;
        const bool isFaint = onset.confidence < faint;
        return std::ranges::any_of(notesNear(timed_, onset.seconds, sameKeySeconds), [&](const AlignedNote& other) {
            if (!other.written)
                return false;
            const bool isTogether = std::abs(*other.seconds - onset.seconds) < chordSeconds;
            if (other.written->pitch == onset.pitch)
                return isFaint || isTogether || !other.played;
            return isFaint && isTogether && isAkin(onset.pitch, other.written->pitch);
        });
    }

    std::span<const AlignedNote> timed_;
    std::span<const NoteOnset> onsets_;
};

void sortByTime(std::vector<AlignedNote>& notes) {
    std::ranges::stable_sort(notes, {}, [](const AlignedNote& note) { return note.seconds.value_or(HUGE_VAL); });
}

/// The aligner takes any spare key nearby for a wrong note, and among heard onsets there are many. This parts all
/// but the plainest of those pairs again, and gives each written note the time at which it was due.
std::vector<AlignedNote> withoutLoosePairs(std::span<const AlignedNote> notes, std::span<const NoteOnset> onsets) {
    constexpr double sure = 0.85;
    std::map<std::size_t, std::vector<Anchor>> anchors;
    for (const AlignedNote& note : notes) {
        if (note.label == NoteLabel::Matched && !note.written->isGrace)
            anchors[note.passage].push_back({note.written->position, *note.seconds});
    }
    for (auto& [passage, matched] : anchors)
        matched = risingMedians(std::move(matched));
    const auto dueOf = [&](const AlignedNote& note) {
        const std::vector<Anchor>& known = anchors[note.passage];
        const auto next = std::ranges::lower_bound(known, note.written->position, {}, &Anchor::position);
        if (next == known.end() || next == known.begin())
            return *note.seconds;
        return std::lerp(next[-1].seconds, next->seconds,
                         (note.written->position - next[-1].position) / (next->position - next[-1].position));
    };
    const HeardNoteLabeller judge(notes, onsets);
    std::vector<AlignedNote> parted;
    for (const AlignedNote& note : notes) {
        const double due = note.label == NoteLabel::Wrong ? dueOf(note) : 0;
        if (note.label != NoteLabel::Wrong ||
            (judge.isStray(note, sure) && std::abs(*note.seconds - due) < wrongNoteSeconds)) {
            parted.push_back(note);
            continue;
        }
        parted.push_back({NoteLabel::Missed, {}, note.written, due, note.passage});
        parted.push_back({NoteLabel::Extra, note.played, {}, note.seconds, note.passage});
    }
    sortByTime(parted);
    return parted;
}

/// With the labels that the sound bears out, and without the onsets that are to be forgotten.
std::vector<AlignedNote> relabelled(std::span<const AlignedNote> notes, std::span<const NoteOnset> onsets) {
    const HeardNoteLabeller judge(notes, onsets);
    std::set<std::size_t> taken;
    std::map<const AlignedNote*, std::size_t> neighbours;
    for (const AlignedNote& note : notes) {
        if (note.label != NoteLabel::Missed || note.written->isGrace)
            continue;
        if (const std::optional<std::size_t> onset = judge.neighbourPlayedFor(note);
            onset && taken.insert(*onset).second)
            neighbours[&note] = *onset;
    }
    std::vector<AlignedNote> kept;
    for (const AlignedNote& note : notes) {
        if (const auto neighbour = neighbours.find(&note); neighbour != neighbours.end())
            kept.push_back(
                {NoteLabel::Wrong, neighbour->second, note.written, onsets[neighbour->second].seconds, note.passage});
        else if (const std::optional<NoteLabel> label = judge.labelOf(note);
                 label && !(note.played && taken.contains(*note.played)))
            kept.emplace_back(note).label = *label;
    }
    sortByTime(kept);
    return kept;
}

/// As long as it is written.
Note keyOf(const AlignedNote& note, const Timeline& timeline, std::span<const NoteOnset> onsets) {
    constexpr double briefSeconds = 0.1;
    constexpr double heldShare = 0.95;
    Note key{*note.seconds, *note.seconds + briefSeconds,
             note.played ? onsets[*note.played].pitch : note.written->pitch};
    if (note.played)
        key.velocity = onsets[*note.played].velocity;
    if (note.written && !note.written->isGrace) {
        const double end =
            timeline.beatAt(key.start) + heldShare * note.written->length / note.written->bar.quartersPerBeat;
        key.end = std::max<double>(key.start + briefSeconds / 4, timeline.secondsAt(end));
    }
    return key;
}

/// The end of a note that was barely detected would be a guess. A long note may fade from hearing while it is held.
bool isEndHeard(const NoteOnset& onset, double writtenSeconds) {
    constexpr double likely = 0.5;
    constexpr double fadingSeconds = 0.6;
    const bool mayHaveFaded = onset.soundingSeconds > fadingSeconds && onset.soundingSeconds < 0.8 * writtenSeconds;
    return onset.soundingSeconds > 0 && onset.confidence >= likely && !mayHaveFaded;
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
    std::vector<AlignedNote> settled = relabelled(withoutLoosePairs(alignment.notes, onsets), onsets);
    std::vector<std::pair<Note, std::size_t>> keys;
    for (std::size_t index = 0; index < settled.size(); ++index) {
        AlignedNote& note = settled[index];
        if (!note.played && note.label != NoteLabel::Unheard)
            continue;
        Note& key = keys.emplace_back(keyOf(note, alignment.timeline, onsets), index).first;
        note.hasHeardEnd = note.played && isEndHeard(onsets[*note.played], key.end - key.start);
        if (note.hasHeardEnd)
            key.end = key.start + onsets[*note.played].soundingSeconds;
    }
    std::ranges::stable_sort(keys, {}, [](const auto& key) { return std::pair(key.first.start, key.first.pitch); });
    Performance performance;
    for (const auto& [key, index] : keys) {
        if (settled[index].played)
            settled[index].played = performance.notes.size();
        performance.notes.push_back(key);
        // A note that was not made out has no estimate of its own.
        if (!settled[index].played && performance.notes.size() > 1)
            performance.notes.back().velocity = performance.notes.end()[-2].velocity;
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
