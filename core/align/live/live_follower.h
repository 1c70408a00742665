#pragma once

#include "core/align/live/live_cursor.h"
#include "core/align/notes/score_follower.h"

#include <deque>

namespace agogic::align {

/// Says where a player is in a score as each onset comes, through wrong notes, stops, restarts, skips, repeats and
/// playing with one hand. On keys, a hand or both may be an octave off.
///
/// Latency: none, since an answer uses only the onsets so far. So a jump takes a few notes to be believed.
/// Threads: one at a time may use it. It allocates, so it is not for the audio thread.
class LiveFollower {
public:
    enum class Source : std::uint8_t { Keys, Sound };

    /// The cursor moves at `expectedTempo`, in beats a minute, until the player's own is known.
    LiveFollower(std::shared_ptr<const Notation> notation, Source source, double expectedTempo = 100);

    /// An onset that is earlier than the one before is taken to have come with that.
    FollowedNote push(NoteOnset onset);

    [[nodiscard]] std::optional<ScorePlace> cursorAt(double seconds) const { return cursor_.placeAt(seconds); }

private:
    [[nodiscard]] bool isAfterSilence(const NoteOnset& onset) const;
    FollowedNote follow(NoteOnset onset);
    /// Gives the search that is believed.
    [[nodiscard]] const ScoreFollower& search(const NoteOnset& onset);
    [[nodiscard]] bool isWrittenNear(std::size_t chord, std::uint8_t pitch) const;

    std::shared_ptr<const Notation> notation_;
    Source source_;
    ScoreGraph graph_;
    ScoreFollower search_;
    LiveCursor cursor_;
    /// For keys. It finds the place less surely, so it is believed only while the notes are an octave off.
    std::optional<ScoreFollower> octaveSearch_;
    /// For each of the last notes, the newest lowest: whether it was an octave from one that was due.
    std::bitset<16> displaced_;
    /// Onsets after a silence that may be noise. They are followed once more sound bears them out.
    std::vector<NoteOnset> doubtful_;
    double seconds_ = 0;
    /// The last onsets, at the times at which they sounded.
    std::deque<double> onsetSeconds_;
};

} // namespace agogic::align
