#pragma once

#include "core/hearing/network.h"
#include "core/hearing/spectrogram.h"
#include "core/music/heard_sound.h"

#include "core/hearing/note_end.h"
#include <cmath>
#include <deque>

namespace agogic::hearing {

/// Finds onsets and notes in a stream of frames. It cannot judge the first and last `blindSeconds` of them.
class NotePicker {
public:
    static constexpr double blindSeconds = 0.4;

    /// Time 0 is where it stops being blind.
    NotePicker();

    void add(const SpectrumFrame& frame);
    /// Those found so far, in the order found, and named in the spectrogram's tuning.
    [[nodiscard]] std::span<const HeardOnset> onsets() const { return onsets_; }

    /// Sets the sound's onsets and notes, with every pitch raised by `semitones`.
    void finish(int semitones, HeardSound& sound);

private:
    /// How far a peak spreads on either side, and how far its neighbours must be.
    static constexpr std::size_t reach = 2;
    using Chances = std::array<float, 2 * reach + 1>;

    struct Key {
        /// Of an onset, in the last few frames.
        Chances chances{};
        Chances strengths{};
        /// Its onsets whose ends are not settled, by their index.
        std::vector<std::pair<std::size_t, NoteEnd>> ringing;
        /// Of its last note.
        double struckSeconds = -HUGE_VAL;
        double struckDecibels = 0;

        /// For an onset to count as a note.
        [[nodiscard]] double leastConfidenceOf(double seconds, double decibels) const;
    };

    void setEnd(std::size_t onset, const NoteEnd& end);
    void followEnds(std::size_t keyIndex, double seconds);
    void pick(std::size_t keyIndex, double seconds);

    Network network_;
    /// From the frame that is being judged to the newest.
    std::deque<float> meanPowers_;
    std::ptrdiff_t judgedFrame_;
    std::array<Key, keyCount> keys_;
    std::vector<HeardOnset> onsets_;
    /// How hard each onset was struck, from no fixed zero.
    std::vector<double> decibels_;
    /// The onset of each note.
    std::vector<std::size_t> noteOnsets_;
};

} // namespace agogic::hearing
