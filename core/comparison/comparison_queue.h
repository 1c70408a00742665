#pragma once

#include "core/comparison/comparison.h"

#include <atomic>
#include <deque>
#include <future>

namespace agogic::comparison {

/// Compares many pieces, working ahead so that no core waits while one is gathered, or while its caller writes it.
/// One thread may use it.
class ComparisonQueue {
public:
    /// More work on a comparison, with the index of its request. It is done on the thread that made it.
    using Sequel = std::function<void(std::size_t, const Comparison&)>;

    ComparisonQueue(std::vector<ComparisonRequest> requests, Monitor monitor, Sequel sequel = {});

    /// Waits for the next, in order, and throws what `compare` threw for it. Progress is reported only meanwhile.
    [[nodiscard]] ComparisonPtr takeNext();

private:
    void workAhead();

    std::vector<ComparisonRequest> requests_;
    Monitor monitor_;
    Sequel sequel_;
    std::size_t taken_ = 0;
    std::atomic<const ComparisonRequest*> awaited_ = nullptr;
    /// Last, so that the work ends before what it uses.
    std::deque<std::future<ComparisonPtr>> started_;
};

} // namespace agogic::comparison
