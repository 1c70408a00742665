#include "core/comparison/compare_each.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <numeric>
#include <thread>

namespace agogic::comparison {
namespace {

/// So that little is left to do on one core at the end.
std::vector<std::size_t> largestFirst(std::span<const ComparisonRequest> requests) {
    std::vector<std::size_t> order(requests.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [requests](std::size_t index) {
        return requests[index].recordings.size() * requests[index].recordings.front()->timeline->size();
    });
    return order;
}

Applicable<ComparisonPtr> comparisonOrError(const ComparisonRequest& request, const Monitor& monitor) {
    try {
        return compare(request, monitor);
    } catch (const FileError& error) {
        return error;
    }
}

} // namespace

void compareEach(std::span<const ComparisonRequest> requests, unsigned threads, const Monitor& monitor,
                 const std::function<void(std::size_t, const Applicable<ComparisonPtr>&)>& use) {
    // Each piece in hand holds all its fits.
    constexpr unsigned mostAtOnce = 4;
    const unsigned cores = threads > 0 ? threads : std::max(std::thread::hardware_concurrency(), 1U);
    const std::vector<std::size_t> order = largestFirst(requests);
    forEachInParallel(order.size(), std::min(cores, mostAtOnce), monitor, [&](std::size_t turn, const Monitor& own) {
        ComparisonRequest request = requests[order[turn]];
        request.threads = cores;
        use(order[turn], comparisonOrError(request, own));
    });
}

} // namespace agogic::comparison
