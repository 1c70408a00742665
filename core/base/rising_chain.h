#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace agogic {

struct Link {
    std::size_t first = 0;
    std::size_t second = 0;
    double weight = 1;
};

/// The heaviest choice of links in which both indices rise strictly, in O(n log n). The links must be in order of
/// `first`, and those that share one in falling order of `second`.
[[nodiscard]] std::vector<Link> heaviestRisingChain(std::span<const Link> links);

} // namespace agogic
