#include "core/base/rising_chain.h"

#include <algorithm>
#include <optional>

namespace agogic {

std::vector<Link> heaviestRisingChain(std::span<const Link> links) {
    struct Chain {
        double weight = 0;
        std::optional<std::size_t> last;
    };
    if (links.empty())
        return {};
    // A Fenwick tree over `second` holds the heaviest chain that ends below each value.
    std::vector<Chain> tree(std::ranges::max(links, {}, &Link::second).second + 2);
    const auto heaviestBelow = [&](std::size_t second) {
        Chain best;
        for (; second > 0; second &= second - 1)
            best = tree[second].weight > best.weight ? tree[second] : best;
        return best;
    };
    std::vector<std::optional<std::size_t>> before(links.size());
    for (std::size_t index = 0; index < links.size(); ++index) {
        const Chain stem = heaviestBelow(links[index].second);
        before[index] = stem.last;
        const Chain chain{stem.weight + links[index].weight, index};
        for (std::size_t node = links[index].second + 1; node < tree.size(); node += node & (~node + 1))
            tree[node] = chain.weight > tree[node].weight ? chain : tree[node];
    }
    std::vector<Link> chain;
    for (std::optional<std::size_t> index = heaviestBelow(tree.size() - 1).last; index; index = before[*index])
        chain.push_back(links[*index]);
    std::ranges::reverse(chain);
    return chain;
}

} // namespace agogic
