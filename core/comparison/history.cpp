#include "core/comparison/history.h"

#include "core/base/statistics.h"

#include <cmath>
#include <map>

namespace agogic::comparison {
namespace {

void addYearPoints(const Comparison& comparison, std::size_t piece, YearTrend& years) {
    const std::vector<double> all = comparison.describe(years.descriptor);
    const bool asLogs = years.isRelative && years.descriptor.goesByRatio();
    std::vector<double> values;
    for (std::size_t row = 0; row < all.size(); ++row) {
        const RecordingPtr& recording = comparison.performances->table.rows()[row].recording;
        const double value = asLogs ? std::log(all[row]) : all[row];
        if (recording->credit.year && std::isfinite(value)) {
            years.points.push_back({piece, row, recording, value});
            values.push_back(value);
        }
    }
    if (!years.isRelative)
        return;
    const double usual = mean(values);
    for (YearTrend::Point& point : std::span(years.points).last(values.size()))
        point.value -= usual;
    // One recording is its piece's mean, and says nothing.
    if (values.size() == 1)
        years.points.pop_back();
}

YearTrend withTrend(YearTrend years) {
    std::map<PersonId, std::size_t> pianists;
    std::vector<models::TrendPoint> points;
    for (const YearTrend::Point& point : years.points)
        points.push_back({static_cast<double>(*point.recording->credit.year), point.value,
                          pianists.try_emplace(point.recording->performer, pianists.size()).first->second,
                          point.piece});
    years.trend = models::fitTrend(points);
    return years;
}

} // namespace

YearTrend trendWithin(const Comparison& piece, const Descriptor& descriptor) {
    YearTrend years{descriptor};
    addYearPoints(piece, 0, years);
    return withTrend(std::move(years));
}

YearTrend trendAcross(std::span<const ComparisonPtr> pieces, const Descriptor& descriptor) {
    YearTrend years{descriptor, true};
    for (std::size_t piece = 0; piece < pieces.size(); ++piece)
        addYearPoints(*pieces[piece], piece, years);
    return withTrend(std::move(years));
}

} // namespace agogic::comparison
