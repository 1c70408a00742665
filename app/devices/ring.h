#pragma once

#include <atomic>
#include <vector>

namespace agogic::app {

/// A queue from one thread to one other, with no lock, no waiting and no allocation.
template <class Value>
class Ring {
public:
    explicit Ring(std::size_t capacity) : slots_(capacity) {}

    // The writer's thread.
    /// The slot to fill, or null while it is full.
    [[nodiscard]] Value* back() {
        return written_ - read_ < slots_.size() ? &slots_[written_ % slots_.size()] : nullptr;
    }
    void push() { ++written_; }

    // The reader's thread.
    /// Null while it is empty.
    [[nodiscard]] const Value* front() const { return read_ < written_ ? &slots_[read_ % slots_.size()] : nullptr; }
    void pop() { ++read_; }

private:
    std::vector<Value> slots_;
    std::atomic<std::size_t> written_ = 0;
    std::atomic<std::size_t> read_ = 0;
};

} // namespace agogic::app
