#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace agogic {

void forEachInParallel(std::size_t count, unsigned threads, const Monitor& monitor,
                       const std::function<void(std::size_t, const Monitor&)>& work) {
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::exception_ptr failure;
    double itemsDone = 0;

    const auto runItem = [&](std::size_t index) {
        double reported = 0;
        const Monitor item = monitor.withListener([&](double fraction) {
            const std::scoped_lock lock(mutex);
            itemsDone += fraction - std::exchange(reported, fraction);
            monitor.report(itemsDone / static_cast<double>(count));
        });
        item.throwIfCancelled();
        work(index, item);
        item.report(1);
    };
    const auto drain = [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++)
                runItem(index);
        } catch (...) {
            next = count;
            const std::scoped_lock lock(mutex);
            if (!failure)
                failure = std::current_exception();
        }
    };

    {
        const std::size_t wanted = threads > 0 ? threads : std::thread::hardware_concurrency();
        std::vector<std::jthread> helpers;
        for (std::size_t running = 1; running < std::min(wanted, count); ++running)
            helpers.emplace_back(drain);
        drain();
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace agogic
