#include "core/feedback/slip_list.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace agogic::feedback {
namespace {

constexpr double togetherSeconds = 0.08;

std::span<const Note> keysAbout(const Recording& recording, double from, double to) {
    const std::vector<Note>& notes = recording.performance->notes;
    return {std::ranges::lower_bound(notes, from, {}, &Note::start),
            std::ranges::upper_bound(notes, to, {}, &Note::start)};
}

/// Whether a key that is down has this pitch, or has it as a strong partial. It then hides a missing note, and a
/// transcription invents one there.
bool isCovered(const Recording& recording, int pitch, double seconds, const Note* itself = nullptr) {
    constexpr double longestHeld = 3;
    return std::ranges::any_of(keysAbout(recording, seconds - longestHeld, seconds + togetherSeconds),
                               [&](const Note& key) {
                                   const int above = pitch - key.pitch;
                                   return &key != itself && key.end > seconds - togetherSeconds &&
                                          (above == 0 || std::abs(above) == 12 || above == 19 || above == 24);
                               });
}

/// Against the keys about it in the same register, since the hands play at different levels.
bool isBrushed(const Recording& recording, const Note& key, double leastShare = 0.8) {
    constexpr double reachSeconds = 2;
    std::vector<double> velocities;
    for (const Note& other : keysAbout(recording, key.start - reachSeconds, key.start + reachSeconds)) {
        if (std::abs(other.pitch - key.pitch) < 12)
            velocities.push_back(other.velocity);
    }
    return key.velocity < leastShare * median(velocities);
}

/// Whoever breaks off leaves a chord unfinished, and the break is the finding.
bool isAtBreak(const Timeline& timeline, double beat) {
    return std::ranges::any_of(timeline.breaks(), [&](const Break& gap) {
        return gap.kind != Break::Kind::Stop && BeatRange{gap.beats.from - 0.5, gap.beats.to + 0.5}.contains(beat);
    });
}

class SlipFinder {
public:
    SlipFinder(const Recording& recording, std::span<const HandOnset> onsets) : recording_(recording), onsets_(onsets) {
        for (const AlignedNote& note : recording.alignment->notes) {
            if (note.label == NoteLabel::Extra && !isBetweenAttempts(note, recording.knownTimeline()))
                extras_.insert(&keyOf(recording, note));
        }
    }

    std::vector<Slip> find() {
        for (auto first = onsets_.begin(), end = first; first != onsets_.end(); first = end) {
            end = std::find_if(first, onsets_.end(), [&](const HandOnset& onset) {
                return onset.passage != first->passage ||
                       onset.top().written->position != first->top().written->position;
            });
            const bool isDisplaced = addWrongOctave({first, end});
            for (const HandOnset& onset : std::span(first, end)) {
                if (!isDisplaced)
                    addFaultsOf(onset);
                lastTops_[onset.staff] = onset.top().written->pitch;
            }
        }
        addExtras();
        std::ranges::stable_sort(slips_, {}, [](const Slip& slip) { return slip.beats.from; });
        return std::move(slips_);
    }

private:
    const Recording& recording_;
    std::span<const HandOnset> onsets_;
    /// Those that no slip has claimed. They point into one list, and so are in order of time.
    std::set<const Note*> extras_;
    std::map<int, int> lastTops_;
    std::vector<Slip> slips_;

    [[nodiscard]] std::vector<const Note*> extrasAt(double seconds) const {
        std::vector<const Note*> found;
        for (const Note& key : keysAbout(recording_, seconds - togetherSeconds, seconds + togetherSeconds)) {
            if (extras_.contains(&key))
                found.push_back(&key);
        }
        return found;
    }

    void claim(std::span<const Note* const> keys, Slip& slip) {
        for (const Note* key : keys) {
            slip.played.push_back(key->pitch);
            extras_.erase(key);
        }
        std::ranges::sort(slip.played);
    }

    /// Two or more keys of a chord are out of place, and each has the name of a note that is lacking.
    bool addWrongOctave(std::span<const HandOnset> chord) {
        std::vector<const PlacedNote*> lacking;
        std::vector<const Note*> keys = extrasAt(chord.front().seconds);
        for (const HandOnset& onset : chord) {
            for (const AlignedNote* note : onset.notes) {
                if (note->isSlip())
                    lacking.push_back(&*note->written);
                if (note->label == NoteLabel::Wrong)
                    keys.push_back(&keyOf(recording_, *note));
            }
        }
        Slip slip{Slip::Kind::WrongOctave, &chord.front(), chord.front().beats};
        for (const Note* key : keys) {
            const auto meant = std::ranges::find_if(
                lacking, [&](const PlacedNote* note) { return (note->pitch - key->pitch) % 12 == 0; });
            if (meant == lacking.end() || (*meant)->pitch == key->pitch)
                return false;
            slip.written.push_back(*meant);
            lacking.erase(meant);
        }
        if (keys.size() < 2)
            return false;
        claim(keys, slip);
        std::ranges::sort(slip.written, {}, &PlacedNote::pitch);
        slips_.push_back(slip);
        return true;
    }

    void addFaultsOf(const HandOnset& onset) {
        Slip wrong{Slip::Kind::Wrong, &onset, onset.beats};
        Slip missed{Slip::Kind::Missed, &onset, onset.beats};
        for (const AlignedNote* note : onset.notes) {
            if (note->label == NoteLabel::Wrong) {
                wrong.written.push_back(&*note->written);
                wrong.played.push_back(keyOf(recording_, *note).pitch);
            } else if (note->label == NoteLabel::Missed) {
                missed.written.push_back(&*note->written);
            }
        }
        std::ranges::sort(wrong.played);
        // One note of a chord in another octave leaves the harmony as it was.
        wrong.isSlight = wrong.written.size() == 1 && onset.notes.size() > 1 &&
                         (wrong.played[0] - wrong.written[0]->pitch) % 12 == 0;
        if (!wrong.written.empty())
            slips_.push_back(wrong);
        else if (!missed.written.empty() && !isAtBreak(recording_.knownTimeline(), onset.beats.from))
            addMissed(missed);
    }

    void addMissed(Slip slip) {
        const HandOnset& onset = *slip.onset;
        const int top = onset.top().written->pitch;
        // The aligner pairs only keys that are close, but a hand may land a fourth away.
        constexpr int fourth = 5;
        std::vector<const Note*> instead = extrasAt(onset.seconds);
        std::erase_if(instead, [&](const Note* key) {
            return isBrushed(recording_, *key) || std::ranges::none_of(slip.written, [&](const PlacedNote* note) {
                       return std::abs(key->pitch - note->pitch) <= fourth;
                   });
        });
        if (!instead.empty()) {
            slip.kind = Slip::Kind::Wrong;
            claim(instead, slip);
        } else {
            // A repeated note that does not speak leaves the tune as it was.
            const bool breaksTune = onset.staff == 1 && onset.top().label == NoteLabel::Missed && lastTops_[1] != top &&
                                    !isCovered(recording_, top, onset.seconds);
            slip.isSlight = !breaksTune;
        }
        slips_.push_back(slip);
    }

    void addExtras() {
        std::erase_if(extras_, [&](const Note* key) {
            return isCovered(recording_, key->pitch, key->start, key) || isBrushed(recording_, *key);
        });
        while (!extras_.empty() && !onsets_.empty()) {
            const Note& key = **extras_.begin();
            const auto after = std::ranges::lower_bound(onsets_, key.start - togetherSeconds, {}, &HandOnset::seconds);
            const bool isWithOnset = after != onsets_.end() && std::abs(after->seconds - key.start) <= togetherSeconds;
            const double beat = isWithOnset ? after->beats.from : recording_.knownTimeline().beatAt(key.start);
            const BarGrid& bars = recording_.knownTimeline().bars();
            Slip slip{Slip::Kind::Added,
                      isWithOnset ? &*after : nullptr,
                      {beat, std::min<double>(beat + 0.5, bars.startOf(bars.indexAt(beat) + 1))}};
            claim(extrasAt(key.start), slip);
            // One key is heard if it is struck in full and clashes, as when a finger lands between two.
            const bool isLone = slip.played.size() == 1;
            if (isLone && isBrushed(recording_, key, 0.95))
                continue;
            slip.isSlight =
                isLone &&
                std::ranges::none_of(keysAbout(recording_, key.start - togetherSeconds, key.start + togetherSeconds),
                                     [&](const Note& other) { return std::abs(other.pitch - key.pitch) == 1; });
            slips_.push_back(slip);
        }
    }
};

} // namespace

std::vector<Slip> slipsOf(const Recording& recording, std::span<const HandOnset> onsets) {
    return SlipFinder(recording, onsets).find();
}

} // namespace agogic::feedback
