#include "core/comparison/spread.h"

#include "core/base/statistics.h"

#include <cmath>

namespace agogic::comparison {

std::vector<double> withoutNan(std::vector<double> values) {
    std::erase_if(values, [](double value) { return std::isnan(value); });
    return values;
}

Spread spreadOf(const models::Rows& rows) {
    Spread spread;
    std::vector<double> known;
    for (std::size_t column = 0; column < rows.front().size(); ++column) {
        std::vector<double> values;
        for (const std::vector<double>& row : rows) {
            if (!std::isnan(row[column]))
                values.push_back(row[column]);
        }
        if (!values.empty())
            known = std::move(values);
        if (known.empty())
            continue;
        spread.median.resize(column + 1, median(known));
        spread.lower.resize(column + 1, quantile(known, 0.25));
        spread.upper.resize(column + 1, quantile(known, 0.75));
    }
    for (std::vector<double>* each : {&spread.median, &spread.lower, &spread.upper})
        each->resize(rows.front().size(), 1);
    return spread;
}

} // namespace agogic::comparison
