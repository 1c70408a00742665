#include "app/playback/timed_output.h"

namespace agogic::app {

TimedOutput::TimedOutput(std::unique_ptr<MidiSink> sink)
    : sink_(std::move(sink)), sequencer_(*sink_), thread_([this](const std::stop_token& stop) { run(stop); }) {}

void TimedOutput::run(const std::stop_token& stop) {
    using Clock = std::chrono::steady_clock;
    using Duration = std::chrono::duration<double>;
    constexpr double longestSleep = 0.005;
    // After the machine has slept, the music goes on from where it was and not with a burst of notes.
    constexpr double longestStep = 0.25;
    for (Clock::time_point before = Clock::now(); !stop.stop_requested();) {
        std::this_thread::sleep_for(Duration(std::min(sequencer_.sendDue(), longestSleep)));
        const Clock::time_point now = Clock::now();
        sequencer_.advance(std::min(Duration(now - std::exchange(before, now)).count(), longestStep));
    }
    sequencer_.release();
}

std::unique_ptr<Output> openSilentOutput() {
    struct Nowhere : MidiSink {
        void send(MidiMessage /*message*/) override {}
    };
    return std::make_unique<TimedOutput>(std::make_unique<Nowhere>());
}

} // namespace agogic::app
