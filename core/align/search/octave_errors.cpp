#include "core/align/search/octave_errors.h"

#include "core/align/notes/note_matching.h"
#include "core/base/interpolation.h"
#include "core/base/tolerances.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace agogic::align {
namespace {

/// In semitones. The first wins a tie.
constexpr std::array octaveShifts{0, 12, -12};

/// The notes that one hand strikes together, and the onsets at about their time.
struct HandChord {
    int staff = 0;
    PitchSet pitches;
    TimeRange seconds;
    std::span<NoteOnset> onsets;
    /// Where it is taken to be played, in semitones above its place.
    int shift = 0;
    /// The keys that the other staves are taken to strike at about that time.
    PitchSet others{};
};

std::vector<HandChord> handChordsOf(const Notation& notation, const Passage& passage, std::span<NoteOnset> onsets) {
    constexpr double leastReachSeconds = 0.08;
    constexpr double mostReachSeconds = 0.3;
    std::vector<double> positions;
    std::vector<double> times;
    for (const Anchor& anchor : risingMedians(passage.anchors)) {
        positions.push_back(anchor.position);
        times.push_back(anchor.seconds);
    }
    if (positions.size() < 2)
        return {};
    std::map<std::pair<double, int>, PitchSet> written;
    for (const WrittenNote& note : writtenNotesOf(notation, passage)) {
        if (note.position > positions.front() - positionTolerance &&
            note.position < positions.back() + positionTolerance)
            written[{note.position, note.staff}][note.pitch] = true;
    }
    std::vector<HandChord> chords;
    for (const auto& [place, pitches] : written) {
        const double due = readPolyline(positions, times, place.first);
        const std::size_t step = pieceAt(positions, place.first);
        const double reach = std::clamp((times[step + 1] - times[step]) / 2, leastReachSeconds, mostReachSeconds);
        chords.push_back({place.second,
                          pitches,
                          {due - reach, due + reach},
                          {std::ranges::lower_bound(onsets, due - reach, {}, &NoteOnset::seconds),
                           std::ranges::upper_bound(onsets, due + reach, {}, &NoteOnset::seconds)}});
    }
    return chords;
}

PitchSet shifted(const PitchSet& pitches, int semitones) {
    return semitones >= 0 ? pitches << static_cast<std::size_t>(semitones)
                          : pitches >> static_cast<std::size_t>(-semitones);
}

void noteOtherHands(std::span<HandChord> chords) {
    for (HandChord& chord : chords)
        chord.others.reset();
    for (auto chord = chords.begin(); chord != chords.end(); ++chord) {
        for (auto later = chord + 1; later != chords.end() && later->seconds.from < chord->seconds.to; ++later) {
            if (later->staff != chord->staff) {
                chord->others |= shifted(later->pitches, later->shift);
                later->others |= shifted(chord->pitches, chord->shift);
            }
        }
    }
}

/// About how many of the chord's notes were played that far from where they are written.
double supportOf(const HandChord& chord, int semitones) {
    // Of a written octave, a beginner plays one note. That is in its place, and not an octave off.
    constexpr double doubtOfShift = 0.15;
    PitchSet open = semitones == 0 ? chord.pitches : shifted(chord.pitches, semitones) & ~chord.others;
    double support = semitones == 0 ? 0 : -doubtOfShift;
    for (const NoteOnset& onset : chord.onsets) {
        support += open[onset.pitch] ? onset.confidence : 0;
        open[onset.pitch] = false;
    }
    return support;
}

/// Sets the shift of each of one hand's chords, by the Viterbi algorithm. A run must hold about four notes.
void findShifts(std::span<HandChord* const> chords) {
    constexpr double changeCost = 1.5;
    using Totals = std::array<double, octaveShifts.size()>;
    const auto bestBefore = [](const Totals& totals, std::size_t state) {
        const auto best = static_cast<std::size_t>(std::ranges::max_element(totals) - totals.begin());
        return totals[state] >= totals[best] - changeCost ? state : best;
    };
    std::vector<Totals> totals{{0, -HUGE_VAL, -HUGE_VAL}};
    for (const HandChord* chord : chords) {
        Totals next{};
        for (std::size_t state = 0; state < next.size(); ++state) {
            const std::size_t before = bestBefore(totals.back(), state);
            next[state] =
                totals.back()[before] - (before == state ? 0 : changeCost) + supportOf(*chord, octaveShifts[state]);
        }
        totals.push_back(next);
    }
    for (std::size_t index = chords.size(), state = 0; index > 0; --index) {
        state = bestBefore(totals[index], state);
        chords[index - 1]->shift = octaveShifts[state];
    }
}

/// Gives each onset the shift of the chord that it belongs to. A key that both hands come to share is struck once,
/// and stays with the hand that is in its place.
void claimOnsets(std::span<const HandChord> chords, std::map<NoteOnset*, int>& shifts) {
    constexpr int slipSemitones = 2;
    const auto claim = [&](const HandChord& chord, PitchSet open) {
        for (NoteOnset& onset : chord.onsets) {
            if (open[onset.pitch] && shifts.try_emplace(&onset, chord.shift).second)
                open[onset.pitch] = false;
        }
    };
    for (const bool isInPlace : {true, false}) {
        for (const HandChord& chord : chords) {
            if ((chord.shift == 0) == isInPlace)
                claim(chord, shifted(chord.pitches, chord.shift));
        }
    }
    for (const HandChord& chord : chords) {
        for (int slip = -slipSemitones; slip <= slipSemitones && chord.shift != 0; ++slip)
            claim(chord, shifted(chord.pitches, chord.shift + slip));
    }
}

struct Run {
    OctaveError error;
    int staff = 0;
};

/// A run of each staff at a time. `shiftOf` gives a matched note's distance from its place, in octaves.
template <class ShiftOf>
std::vector<Run> runsOf(std::span<const AlignedNote* const> matched, const ShiftOf& shiftOf) {
    // A few notes of a run may be in their place by chance, or be the other hand's.
    constexpr std::size_t fewInPlace = 2;
    constexpr std::size_t notesForEachMore = 16;
    struct Open {
        std::size_t run = 0;
        std::size_t passage = 0;
        std::size_t inPlace = 0;
    };
    std::vector<Run> runs;
    std::map<int, Open> open;
    for (const AlignedNote* note : matched) {
        const int staff = note->written->staff;
        const int octaves = shiftOf(*note);
        const auto last = open.find(staff);
        const bool isOpen =
            last != open.end() &&
            last->second.inPlace <= fewInPlace + runs[last->second.run].error.noteCount / notesForEachMore;
        if (octaves == 0) {
            if (isOpen)
                ++last->second.inPlace;
            continue;
        }
        if (!isOpen || runs[last->second.run].error.octaves != octaves || last->second.passage != note->passage) {
            open[staff] = {runs.size(), note->passage};
            runs.push_back({{.octaves = octaves, .seconds = {*note->seconds, *note->seconds}}, staff});
        }
        OctaveError& error = runs[open[staff].run].error;
        error.seconds.to = *note->seconds;
        ++error.noteCount;
        open[staff].inPlace = 0;
    }
    return runs;
}

/// Of the distances that a fair share of the notes have, the least. With one hand an octave up, it is not the other
/// that is an octave down.
int usualDistance(const std::map<int, std::size_t>& counts, std::size_t total) {
    constexpr std::size_t leastShareOf = 8;
    std::optional<int> usual;
    for (const auto& [semitones, count] : counts) {
        if (leastShareOf * count >= total && (!usual || std::abs(semitones) < std::abs(*usual)))
            usual = semitones;
    }
    return usual.value_or(0);
}

} // namespace

bool correctOctaves(const Notation& notation, std::span<const Passage> passages, std::span<NoteOnset> onsets) {
    // Each hand is judged with the other in its place, and then again with the other where it was found.
    constexpr int rounds = 2;
    std::map<NoteOnset*, int> shifts;
    for (const Passage& passage : passages) {
        std::vector<HandChord> chords =
            handChordsOf(notation, passage, onsets.subspan(passage.firstOnset, passage.endOnset - passage.firstOnset));
        std::map<int, std::vector<HandChord*>> staves;
        for (HandChord& chord : chords)
            staves[chord.staff].push_back(&chord);
        for (int round = 0; round < rounds; ++round) {
            for (const auto& [staff, own] : staves) {
                noteOtherHands(chords);
                findShifts(own);
            }
        }
        if (std::ranges::any_of(chords, &HandChord::shift))
            claimOnsets(chords, shifts);
    }
    std::erase_if(shifts, [](const auto& each) { return each.second == 0; });
    for (const auto& [onset, semitones] : shifts)
        onset->pitch = static_cast<std::uint8_t>(std::clamp(onset->pitch - semitones, 0, 127));
    return !shifts.empty();
}

Displacement displacementOf(std::span<const AlignedNote> notes, std::span<const int> playedPitches) {
    const auto distanceOf = [&](const AlignedNote& note) { return playedPitches[*note.played] - note.written->pitch; };
    std::vector<const AlignedNote*> matched;
    std::map<int, std::size_t> counts;
    int staves = 0;
    for (const AlignedNote& note : notes) {
        staves = std::max(staves, note.written ? note.written->staff : 0);
        if (note.label == NoteLabel::Matched)
            ++counts[distanceOf(*matched.emplace_back(&note))];
    }
    Displacement displacement{usualDistance(counts, matched.size()), {}};
    const auto shiftOf = [&](const AlignedNote& note) { return (distanceOf(note) - displacement.semitones) / 12; };
    std::vector<OctaveError>& errors = displacement.octaveErrors;
    for (auto [error, staff] : runsOf(matched, shiftOf)) {
        std::size_t others = 0;
        std::size_t othersAlike = 0;
        for (const AlignedNote* note : matched) {
            if (note->written->staff != staff && error.seconds.contains(*note->seconds)) {
                ++others;
                othersAlike += shiftOf(*note) == error.octaves ? 1 : 0;
            }
        }
        // Only a score for two staves says which hand plays what.
        if (staves == 2 && 2 * othersAlike < others)
            error.hand = staff == 1 ? OctaveError::Hand::Right : OctaveError::Hand::Left;
        if (!errors.empty() && errors.back().hand == error.hand && errors.back().octaves == error.octaves &&
            error.seconds.from <= errors.back().seconds.to) {
            errors.back().seconds.to = std::max(errors.back().seconds.to, error.seconds.to);
            errors.back().noteCount += error.noteCount;
        } else {
            errors.push_back(error);
        }
    }
    // They are what is left where the hands cross, and tell of no habit.
    constexpr std::size_t fewestNotes = 3;
    std::erase_if(errors, [](const OctaveError& error) { return error.noteCount < fewestNotes; });
    return displacement;
}

} // namespace agogic::align
