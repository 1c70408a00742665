#include "core/reports/corpus_tables.h"

#include "core/reports/table_cells.h"

#include <functional>

namespace agogic::reports {
namespace {

formats::ResultTable trendsOf(const std::function<comparison::YearTrend(const comparison::Descriptor&)>& trendOf) {
    constexpr double yearsInDecade = 10;
    formats::ResultTable table{{"measure", "scale", "recordings", "pianists", "per_decade", "lower", "upper"}, {}};
    for (const comparison::Descriptor& descriptor : comparison::allDescriptors()) {
        const comparison::YearTrend years = trendOf(descriptor);
        if (!years.trend)
            continue;
        const double slope = yearsInDecade * years.trend->slope;
        const double margin = yearsInDecade * years.trend->slopeMargin();
        table.rows.push_back({descriptor.name(), years.isRelative && descriptor.goesByRatio() ? "log" : "linear",
                              whole(years.points.size()), whole(years.trend->clusterCount), slope, slope - margin,
                              slope + margin});
    }
    return table;
}

} // namespace

formats::ResultTable pianistsTable(const comparison::AcrossPieces& across) {
    formats::ResultTable table{{"pianist", "to_self", "to_others", "pieces", "pairs"}, {}};
    for (const comparison::SelfDistance& each : across.pianists)
        table.rows.push_back({each.pianist, each.toSelf, each.toOthers, whole(each.pieceCount), whole(each.pairCount)});
    return table;
}

formats::ResultTable mantelTable(const comparison::AcrossPieces& across) {
    formats::ResultTable table{{"first", "second", "pianists", "r", "p"}, {}};
    for (const comparison::PiecePair& pair : across.pairs)
        table.rows.push_back({across.titles[static_cast<int>(pair.first)], across.titles[static_cast<int>(pair.second)],
                              whole(pair.pianistCount), pair.test ? QJsonValue(pair.test->r) : QJsonValue(),
                              pair.test ? QJsonValue(pair.test->p) : QJsonValue()});
    return table;
}

formats::ResultTable likenessTable(const comparison::PianistDistances& between) {
    formats::ResultTable table{{"first", "second", "pieces", "distance"}, {}};
    for (std::size_t first = 0; first < between.examples.size(); ++first) {
        for (std::size_t second = first + 1; second < between.examples.size(); ++second) {
            if (between.sharedPieces[first][second] > 0)
                table.rows.push_back({between.names[static_cast<qsizetype>(first)],
                                      between.names[static_cast<qsizetype>(second)],
                                      between.sharedPieces[first][second], between.distances[first][second]});
        }
    }
    return table;
}

formats::ResultTable duplicateIssuesTable(std::span<const comparison::DuplicateIssue> issues) {
    formats::ResultTable table{{"first", "second", "pieces", "shared_pieces", "correlation", "titles"}, {}};
    for (const comparison::DuplicateIssue& issue : issues)
        table.rows.push_back({issue.first, issue.second, issue.pieces.size(), whole(issue.sharedCount),
                              issue.meanCorrelation, issue.pieces.join(u"; ")});
    return table;
}

formats::ResultTable trendsTable(const comparison::Comparison& comparison) {
    return trendsOf([&](const comparison::Descriptor& each) { return comparison::trendWithin(comparison, each); });
}

formats::ResultTable trendsTable(const comparison::AcrossPieces& across) {
    return trendsOf([&](const comparison::Descriptor& each) { return comparison::trendAcross(across.pieces, each); });
}

formats::ResultTable yearsTable(const comparison::YearTrend& years, const QStringList& pieceTitles) {
    formats::ResultTable table{{"piece", "performer", "pianist", "year", "measure", "value", "trend", "lower", "upper"},
                               {}};
    for (const comparison::YearTrend::Point& point : years.points) {
        const int year = *point.recording->credit.year;
        const double level = years.trend ? years.trend->at(year) : NAN;
        const double margin = years.trend ? years.trend->marginAt(year) : NAN;
        table.rows.push_back({pieceTitles[static_cast<qsizetype>(point.piece)], point.recording->name,
                              point.recording->credit.pianist, year, years.descriptor.name(), point.value,
                              formats::numberOrNull(level), formats::numberOrNull(level - margin),
                              formats::numberOrNull(level + margin)});
    }
    return table;
}

} // namespace agogic::reports
