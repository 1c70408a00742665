#include "core/models/statistics/rows.h"

#include <cmath>

namespace agogic::models {

Rows distancesBetween(const Rows& points) {
    Rows distances(points.size(), std::vector<double>(points.size()));
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            double squares = 0;
            for (std::size_t k = 0; k < points[i].size(); ++k)
                squares += (points[i][k] - points[j][k]) * (points[i][k] - points[j][k]);
            distances[i][j] = distances[j][i] = std::sqrt(squares);
        }
    }
    return distances;
}

} // namespace agogic::models
