#pragma once

#include "core/music/notation.h"

#include <array>
#include <bitset>
#include <span>

namespace agogic::align {

using PitchSet = std::bitset<128>;

/// The notes that start together, in both hands or in one.
struct Chord {
    /// A chord that may come soon after, and the wanted notes of those that lie between.
    struct Successor {
        std::size_t chord = 0;
        int chordsPassed = 0;
        double quarters = 0;
        PitchSet passed;
    };

    std::size_t measure = 0;
    double offset = 0;
    /// Quarter notes from the first note, with no repeat unfolded.
    double writtenPlace = 0;
    bool isOneHand = false;
    PitchSet wanted;
    /// With the grace notes and cue notes.
    PitchSet pitches;
    /// What the ornaments that are under way may add.
    PitchSet ornamental;
    /// All that this chord and the next few hold.
    PitchSet ahead;
    std::vector<Successor> successors;
};

/// A score as the ways in which it can be played: any repeat taken or not, by both hands or by either.
class ScoreGraph {
public:
    explicit ScoreGraph(const Notation& notation);

    [[nodiscard]] const std::vector<Chord>& chords() const { return chords_; }
    /// With `Chord::ahead` beside it, since that is what a search through them reads.
    struct Landing {
        std::size_t chord = 0;
        PitchSet ahead;
    };
    /// In rising order.
    [[nodiscard]] std::span<const Landing> chordsWith(std::uint8_t pitch) const { return byPitch_[pitch]; }

    /// The shortest way on from a measure to another, or round to itself, without the one it starts from.
    [[nodiscard]] std::optional<Route> wayBetween(std::size_t from, std::size_t to) const;

private:
    void addChords(const Notation& notation, std::span<const WrittenNote> notes, bool isOneHand);
    void linkChords(const Notation& notation, std::size_t first, const std::vector<bool>& isOptional);

    std::vector<std::vector<std::size_t>> nextMeasures_;
    std::vector<double> measurePlaces_;
    std::vector<Chord> chords_;
    std::array<std::vector<Landing>, 128> byPitch_;
};

/// The keys that an ornament on this note may play.
[[nodiscard]] PitchSet ornamentPitches(const WrittenNote& note);
/// The positions between which it may play them.
[[nodiscard]] std::pair<double, double> ornamentSpan(const WrittenNote& note);

} // namespace agogic::align
