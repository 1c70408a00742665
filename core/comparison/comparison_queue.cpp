#include "core/comparison/comparison_queue.h"

namespace agogic::comparison {

ComparisonQueue::ComparisonQueue(std::vector<ComparisonRequest> requests, Monitor monitor, Sequel sequel)
    : requests_(std::move(requests)), monitor_(std::move(monitor)), sequel_(std::move(sequel)) {}

ComparisonPtr ComparisonQueue::takeNext() {
    awaited_ = &requests_.at(taken_);
    workAhead();
    std::future<ComparisonPtr> next = std::move(started_.front());
    started_.pop_front();
    next.wait();
    ++taken_;
    workAhead();
    return next.get();
}

void ComparisonQueue::workAhead() {
    constexpr std::size_t mostAtOnce = 2;
    while (started_.size() < mostAtOnce && taken_ + started_.size() < requests_.size()) {
        const std::size_t index = taken_ + started_.size();
        const ComparisonRequest* request = &requests_[index];
        const Monitor own = monitor_.withListener([this, index, request](double fraction) {
            if (awaited_ == request)
                monitor_.report((static_cast<double>(index) + fraction) / static_cast<double>(requests_.size()));
        });
        started_.push_back(
            std::async(request->threads == 1 ? std::launch::deferred : std::launch::async, [this, index, request, own] {
                ComparisonPtr comparison = compare(*request, own);
                if (sequel_)
                    sequel_(index, *comparison);
                return comparison;
            }));
    }
}

} // namespace agogic::comparison
