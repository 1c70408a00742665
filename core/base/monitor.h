#pragma once

#include <exception>
#include <functional>
#include <stop_token>
#include <utility>

namespace agogic {

/// Thrown out of work whose result is no longer wanted. It is not a failure.
struct Cancelled : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// How long work reports progress and learns that it should stop. Any thread may call it.
class Monitor {
public:
    using Listener = std::function<void(double fractionDone)>;

    Monitor() = default;
    explicit Monitor(std::stop_token stop, Listener listener = {})
        : stop_(std::move(stop)), listener_(std::move(listener)) {}

    void throwIfCancelled() const {
        if (stop_.stop_requested())
            throw Cancelled();
    }

    void report(double fractionDone) const {
        throwIfCancelled();
        if (listener_)
            listener_(fractionDone);
    }

    /// For one part of the work: it stops with the whole, and reports elsewhere.
    [[nodiscard]] Monitor withListener(Listener listener) const { return Monitor(stop_, std::move(listener)); }

    /// For a stage of the work, which takes it from one fraction to another. It must not outlive this.
    [[nodiscard]] Monitor forPart(double from, double to) const {
        return withListener([this, from, to](double done) { report(from + (to - from) * done); });
    }

private:
    std::stop_token stop_;
    Listener listener_;
};

} // namespace agogic
