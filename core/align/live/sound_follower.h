#pragma once

#include "core/align/live/live_follower.h"
#include "core/music/heard_sound.h"

namespace agogic::align {

class LiveToneFollower;

/// Follows a microphone: a piano by its onsets, and anything else by its tones. It sets out with the one that suits the
/// score, and runs both until the sound has shown which it is.
///
/// Threads: one at a time may use it. It allocates, so it is not for the audio thread.
class SoundFollower {
public:
    /// The first tones that it is given are those of `firstSeconds` into the take.
    explicit SoundFollower(const std::shared_ptr<const Notation>& notation, double expectedTempo = 100,
                           double firstSeconds = 0);
    ~SoundFollower();

    std::vector<FollowedNote> push(const LiveSound& more);
    [[nodiscard]] std::optional<ScorePlace> cursorAt(double seconds) const;

private:
    void judgeKind(const LiveSound& more);

    std::optional<LiveFollower> byOnsets_;
    std::unique_ptr<LiveToneFollower> byTones_;
    double firstSeconds_;
    bool isForKeyboard_;
    bool isStruck_;
    /// On the clock of its tones, and only while both are running.
    LiveSound opening_;
};

} // namespace agogic::align
