#pragma once

#include <chrono>
#include <functional>
#include <memory>

namespace agogic::app {

/// Calls a function when time has passed on the clock that made it.
class Timer {
public:
    virtual ~Timer() = default;

    /// It calls again and again until it is stopped. Starting it again counts from now.
    virtual void start(std::chrono::milliseconds interval) = 0;
    virtual void stop() = 0;
    [[nodiscard]] virtual bool isActive() const = 0;
};

/// The window's only source of time, so that a test can put its own in its place. For the UI thread only.
class Clock {
public:
    virtual ~Clock() = default;

    /// The timer must not outlive the clock.
    [[nodiscard]] virtual std::unique_ptr<Timer> makeTimer(std::function<void()> call) = 0;

    [[nodiscard]] static Clock& system();
};

} // namespace agogic::app
