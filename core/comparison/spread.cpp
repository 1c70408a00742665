#include "core/comparison/spread.h"

#include <algorithm>
#include <cmath>

namespace agogic::comparison {

std::vector<double> withoutNan(std::vector<double> values) {
    std::erase_if(values, [](double value) { return std::isnan(value); });
    return values;
}

Spread spreadOf(const models::Rows& rows) {
    Spread spread;
    std::vector<double> values;
    std::vector<double> sorted;
    const auto quartile = [&](double share) {
        const double rank = share * static_cast<double>(sorted.size() - 1);
        return std::lerp(sorted[static_cast<std::size_t>(rank)], sorted[static_cast<std::size_t>(std::ceil(rank))],
                         rank - std::floor(rank));
    };
    for (std::size_t column = 0; column < rows.front().size(); ++column) {
        values.clear();
        for (const std::vector<double>& row : rows) {
            if (!std::isnan(row[column]))
                values.push_back(row[column]);
        }
        spread.counts.push_back(values.size());
        std::ranges::sort(values);
        if (!values.empty())
            sorted.swap(values);
        if (sorted.empty())
            continue;
        spread.median.resize(column + 1, quartile(0.5));
        spread.lower.resize(column + 1, quartile(0.25));
        spread.upper.resize(column + 1, quartile(0.75));
    }
    for (std::vector<double>* each : {&spread.median, &spread.lower, &spread.upper})
        each->resize(rows.front().size(), 1);
    return spread;
}

} // namespace agogic::comparison
