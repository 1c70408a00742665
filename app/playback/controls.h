#pragma once

#include "core/versions/excerpt.h"

namespace agogic::app {

/// What the listener wants. Times are seconds on the recording's own clock.
struct Controls {
    std::shared_ptr<const versions::PlaybackSequence> sequence;
    versions::Version version = versions::Version::Original;
    bool playing = false;
    /// A new number makes playback jump to `cueSeconds`. Other messages need one; another smoothing does not.
    unsigned cue = 0;
    double cueSeconds = 0;
    double endSeconds = 0;
    /// If set, playback goes back to it on reaching the end.
    std::optional<double> loopSeconds;
    double speed = 1;
    /// Set if the cue is for another recording to take over: from the clock of the one before to its own. Sound is
    /// made ahead of what is heard, so the place to take over at is later than the playhead.
    std::shared_ptr<const TimeWarp> handover;
};

struct Progress {
    /// The cue that this is progress from.
    unsigned cue = 0;
    /// What is being heard, on the recording's own clock.
    double seconds = 0;
    bool finished = false;
};

} // namespace agogic::app
