#pragma once

#include "app/playback/channel_state.h"
#include "app/playback/controls.h"
#include "app/playback/mailbox.h"

namespace agogic::app {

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

    const versions::PlaybackSequence* sequence_ = nullptr;
    versions::Version version_ = versions::Version::Original;
    double speed_ = 1;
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

} // namespace agogic::app
