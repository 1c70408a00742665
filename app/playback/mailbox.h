#pragma once

#include <array>
#include <atomic>

namespace agogic::app {

/// Hands the latest value from one thread to one other, with no lock and no waiting (a triple buffer).
/// Only the writer assigns and destroys values, so the reader never frees memory.
template <class Value>
class Mailbox {
public:
    /// The writer's thread.
    void post(Value value) {
        slots_[back_] = std::move(value);
        back_ = middle_.exchange(back_ | fresh) & ~fresh;
    }

    /// The reader's thread. Whether `latest` has changed; if so, the value before must no longer be used.
    bool collect() {
        if ((middle_.load() & fresh) == 0)
            return false;
        front_ = middle_.exchange(front_) & ~fresh;
        return true;
    }

    /// The reader's thread.
    [[nodiscard]] const Value& latest() const { return slots_[front_]; }

private:
    static constexpr unsigned fresh = 4;

    std::array<Value, 3> slots_{};
    unsigned front_ = 0;
    std::atomic<unsigned> middle_ = 1;
    unsigned back_ = 2;
};

} // namespace agogic::app
