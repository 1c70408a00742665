#include "tests/support/chroma_warping.h"

#include "core/base/statistics.h"
#include <cmath>

namespace agogic::testing {
namespace {

double squaredDistance(const Chroma::value_type& first, const Chroma::value_type& second) {
    double sum = 0;
    for (std::size_t pitch = 0; pitch < first.size(); ++pitch)
        sum += (first[pitch] - second[pitch]) * (first[pitch] - second[pitch]);
    return sum;
}

} // namespace

Chroma randomChroma(std::size_t frames, Noise& noise) {
    Chroma chroma(frames);
    for (auto& frame : chroma)
        std::ranges::generate(frame, [&] { return noise.normal(); });
    return chroma;
}

Chroma performed(const Chroma& reference, const Slowness& slowness, double corruption, Noise& noise) {
    const auto frames = static_cast<double>(reference.size());
    Chroma chroma;
    for (double place = 0; place < frames - 1; place += 1 / slowness(place / frames)) {
        const auto before = static_cast<std::size_t>(place);
        std::ranges::transform(reference[before], reference[before + 1], chroma.emplace_back().begin(),
                               [&](double from, double to) {
                                   return std::lerp(from, to, place - std::floor(place)) + corruption * noise.normal();
                               });
    }
    return chroma;
}

Numbers warpingPath(const Chroma& reference, const Chroma& performance) {
    // Row and column 0 stand before the first frames.
    const std::size_t width = performance.size() + 1;
    Numbers costs((reference.size() + 1) * width, INFINITY);
    costs.front() = 0;
    for (std::size_t i = 0; i < reference.size(); ++i) {
        for (std::size_t j = 0; j < performance.size(); ++j) {
            const std::size_t diagonal = i * width + j;
            costs[diagonal + width + 1] = squaredDistance(reference[i], performance[j]) +
                                          std::min({costs[diagonal], costs[diagonal + 1], costs[diagonal + width]});
        }
    }
    std::vector<Numbers> partners(reference.size());
    for (std::size_t cell = costs.size() - 1; cell > 0;) {
        partners[cell / width - 1].push_back(static_cast<double>(cell % width - 1));
        cell = std::min({cell - width - 1, cell - width, cell - 1},
                        [&](std::size_t a, std::size_t b) { return costs[a] < costs[b]; });
    }
    Numbers path(partners.size());
    std::ranges::transform(partners, path.begin(), [](const Numbers& each) { return mean(each); });
    return path;
}

} // namespace agogic::testing
