#include "app/playback/sequencer.h"

#include <cmath>

namespace agogic::app {
namespace {

constexpr double roundingSeconds = 1e-9;

} // namespace

Progress Sequencer::progress() {
    progress_.collect();
    return progress_.latest();
}

double Sequencer::onClock(double seconds) const {
    return version_ == versions::Version::Smoothed ? sequence_->smoothing.apply(seconds) : seconds;
}

double Sequencer::offClock(double clock) const {
    return version_ == versions::Version::Smoothed ? sequence_->smoothing.invert(clock) : clock;
}

void Sequencer::jumpTo(double seconds) {
    const std::span<const TimedMessage> messages = sequence_->messages;
    next_ = static_cast<std::size_t>(
        std::ranges::lower_bound(messages, seconds - versions::earlySeconds, {}, &TimedMessage::time) -
        messages.begin());
    seconds_ = seconds;
    clock_ = onClock(seconds);
    sinceJump_ = 0;
    finished_ = false;
    channels_.release();
    if (playing_)
        channels_.restore(messages.first(next_));
}

void Sequencer::takeUp(const Controls& controls) {
    sequence_ = controls.sequence.get();
    version_ = controls.version;
    speed_ = controls.speed;
    const bool wasPlaying = std::exchange(playing_, controls.playing && sequence_ != nullptr);
    const bool isCued = std::exchange(cue_, controls.cue) != controls.cue;
    if (sequence_ == nullptr)
        channels_.release();
    else if (isCued || wasPlaying != playing_)
        jumpTo(isCued ? controls.cueSeconds : seconds_);
    else
        clock_ = onClock(seconds_);
}

double Sequencer::sendDue() {
    if (controls_.collect())
        takeUp(controls_.latest());
    if (!playing_ || finished_)
        return INFINITY;
    const Controls& controls = controls_.latest();
    const double end = onClock(controls.endSeconds);
    if (const double overshoot = clock_ - end; overshoot > -roundingSeconds) {
        if (!controls.loopSeconds) {
            finished_ = true;
            channels_.release();
            return INFINITY;
        }
        jumpTo(*controls.loopSeconds);
        // Timers run a little late, which must not add up from round to round.
        clock_ += overshoot < versions::earlySeconds ? overshoot : 0;
    }
    const std::vector<TimedMessage>& messages = sequence_->messages;
    for (; next_ < messages.size() && onClock(messages[next_].time) <= clock_ + roundingSeconds; ++next_) {
        const MidiMessage message = sequence_->messageAt(next_, version_);
        if (message.kind() != MidiMessage::NoteOn ||
            messages[next_].time < controls.endSeconds - versions::earlySeconds)
            channels_.send(message);
    }
    return (std::min(end, next_ < messages.size() ? onClock(messages[next_].time) : end) - clock_) / speed_;
}

void Sequencer::advance(double seconds) {
    if (sequence_ == nullptr)
        return;
    if (playing_ && !finished_) {
        clock_ += seconds * speed_;
        sinceJump_ += seconds;
        seconds_ = offClock(clock_);
    }
    progress_.post({cue_, offClock(clock_ - speed_ * std::min(latency_, sinceJump_)), finished_});
}

} // namespace agogic::app
