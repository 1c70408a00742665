#pragma once

#include "app/playback/output.h"

#include <thread>

namespace agogic::app {

/// Drives a sequencer by the system's clock, for a sink that has no clock of its own.
class TimedOutput : public Output {
public:
    explicit TimedOutput(std::unique_ptr<MidiSink> sink);

    void post(Controls controls) override { sequencer_.post(std::move(controls)); }
    [[nodiscard]] Progress progress() override { return sequencer_.progress(); }

private:
    void run(const std::stop_token& stop);

    std::unique_ptr<MidiSink> sink_;
    Sequencer sequencer_;
    std::jthread thread_;
};

} // namespace agogic::app
