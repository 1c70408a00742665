#pragma once

#include "app/playback/channel_state.h"
#include "app/playback/mailbox.h"
#include "core/analysis/versions.h"

namespace agogic {

/// What the listener wants. Times are seconds on the recording's own clock.
struct Controls {
    std::shared_ptr<const Programme> programme;
    Version version = Version::Original;
    bool playing = false;
    /// A new number makes playback jump to `cueSeconds`. Other messages need one; another smoothing does not.
    unsigned cue = 0;
    double cueSeconds = 0;
    double endSeconds = 0;
    /// If set, playback goes back to it on reaching the end.
    std::optional<double> loopSeconds;
};

struct Progress {
    /// The cue that this is progress from.
    unsigned cue = 0;
    /// What is being heard, on the recording's own clock.
    double seconds = 0;
    bool finished = false;
};

/// Sends each message at its time. It has no clock of its own: an output tells it how much time has passed.
class Sequencer {
public:
    explicit Sequencer(MidiSink& sink) : channels_(sink) {}

    // The UI thread.
    void post(Controls controls) { controls_.post(std::move(controls)); }
    [[nodiscard]] Progress progress();

    // The output's thread. None of these locks, allocates or frees.
    /// Takes up new controls, sends what is due, and gives the seconds until more is.
    double sendDue();
    void advance(double seconds);
    /// How long after a message is sent it is heard.
    void setLatency(double seconds) { latency_ = seconds; }
    void release() { channels_.release(); }

private:
    void takeUp(const Controls& controls);
    void jumpTo(double seconds);
    [[nodiscard]] double onClock(double seconds) const;
    [[nodiscard]] double offClock(double clock) const;

    Mailbox<Controls> controls_;
    Mailbox<Progress> progress_;
    ChannelState channels_;

    const Programme* programme_ = nullptr;
    Version version_ = Version::Original;
    unsigned cue_ = 0;
    bool playing_ = false;
    bool finished_ = false;
    /// Seconds of the version being played.
    double clock_ = 0;
    /// The place, on the recording's own clock.
    double seconds_ = 0;
    double sinceJump_ = 0;
    double latency_ = 0;
    std::size_t next_ = 0;
};

} // namespace agogic
