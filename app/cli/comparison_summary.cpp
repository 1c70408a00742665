#include "app/cli/comparison_summary.h"

#include "app/cli/summaries.h"
#include "app/options/console.h"
#include "core/base/messages/number_text.h"
#include "core/base/statistics.h"
#include "core/comparison/history.h"
#include "core/comparison/returns.h"
#include "core/comparison/selection.h"
#include "core/document/wording.h"
#include "core/reports/comparison_report.h"

namespace agogic::app {
namespace {

/// A nearest that the other priors would not give has a star.
QString neighbourLines(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    const comparison::Clustering& clustering = *comparison.clustering;
    const comparison::Stability& stability = comparison.stability;
    qsizetype width = Text::tr("Recording").size();
    for (const comparison::TimingRow& row : performances.table.rows())
        width = std::max(width, row.recording->title.size());
    const bool hasSupport = !stability.neighbourSupport.empty();
    const auto line = [&](const QStringList& cells) {
        return QStringLiteral("%1  %2  %3%4  %5")
                   .arg(cells[0].leftJustified(width), cells[1].leftJustified(width + 2), cells[2].rightJustified(8),
                        hasSupport ? cells[3].rightJustified(9) : QString(), cells[4])
                   .trimmed() +
               u'\n';
    };
    QString text = line({Text::tr("Recording"), Text::tr("Nearest"), Text::tr("Distance"), Text::tr("Support"),
                         Text::tr("Departs most")});
    bool hasStar = false;
    for (std::size_t row = 0; row < performances.size(); ++row) {
        const std::size_t nearest = clustering.neighboursOf(row).front();
        const bool isOther = !stability.otherNeighbours.empty() && stability.otherNeighbours[row] != nearest;
        hasStar = hasStar || isOther;
        const std::vector<comparison::BarDeparture>& departures = comparison.departures[row];
        text +=
            line({performances.recording(row).title, performances.recording(nearest).title + (isOther ? " *" : ""),
                  decimalText(clustering.distances[row][nearest], 2),
                  hasSupport ? percentText(stability.neighbourSupport[row]) : QString(),
                  departures.empty() ? QString()
                                     : Text::tr("%1: %2").arg(barsText(performances.table.bars(), departures[0].beats),
                                                              reports::departureText(departures[0]))});
    }
    text += u'\n';
    text += hasSupport ? Text::tr("Support is the share of the resamples in which the nearest is the same.\n")
                       : Text::tr("There is too little to resample, so it is not known how sure the nearest is.\n");
    return hasStar ? QString(text + Text::tr("* Another is the nearest under the other priors.\n")) : text;
}

/// A row for each named list of values, with their count and quartiles. Empty if no list has a value.
QString quartileLines(const QString& heading, const std::vector<std::pair<QString, std::vector<double>>>& lists,
                      double factor) {
    QList<QStringList> rows{{heading, Text::tr("Recordings"), Text::tr("Median"), Text::tr("Quartiles")}};
    for (const auto& [name, all] : lists) {
        const std::vector<double> values = comparison::withoutNan(all);
        const auto at = [&](double share) { return decimalText(factor * quantile(values, share), 1); };
        if (!values.empty())
            rows.push_back(
                {name, QString::number(values.size()), at(0.5), Text::tr("%1 to %2").arg(at(0.25), at(0.75))});
    }
    return rows.size() > 1 ? tableLines(rows) : QString();
}

QString sectionLines(const comparison::Comparison& comparison, const comparison::Descriptor& descriptor) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    std::vector<std::pair<QString, std::vector<double>>> lists{
        {comparison.scope.isWhole() ? Text::tr("The whole piece") : comparison.scope.text(),
         comparison.describe(descriptor)}};
    for (const PlacedSection& section : performances.form) {
        if (const QString label = comparison::labelOf(section, performances.form); label != lists.front().first)
            lists.emplace_back(QString(2 * (section.level + 1), u' ') + label,
                               comparison::describe(descriptor, performances, comparison.cellsOf(section), {}));
    }
    return quartileLines(Text::tr("Section"), lists, descriptor.shownFactor(performances));
}

QString groupLines(const comparison::Comparison& comparison, const comparison::Descriptor& descriptor,
                   const QString& column) {
    const comparison::Grouping grouping = comparison::groupBy(column, comparison.performances->table);
    std::vector<std::pair<QString, std::vector<double>>> lists;
    for (const QString& name : grouping.names)
        lists.push_back({name.isEmpty() ? QStringLiteral("–") : name, {}});
    for (std::size_t row = 0; const double value : comparison.describe(descriptor))
        lists[grouping.groups[row++]].second.push_back(value);
    return quartileLines(column, lists, descriptor.shownFactor(*comparison.performances));
}

/// Each later statement of a theme against its first, as the median of the recordings that play both.
QString returnLines(const comparison::PerformanceSet& performances, const comparison::DimensionCurves& curves) {
    QList<QStringList> rows{
        {Text::tr("Against the first time"), Text::tr("Recordings"), Text::tr("Correlation"), Text::tr("Change")}};
    for (const QString& theme : comparison::returningThemesOf(performances)) {
        const comparison::Returns returns = comparison::findReturns(performances, curves, theme);
        for (const comparison::Returns::Statement& later : std::span(returns.statements).subspan(1)) {
            const std::vector<double> changes = comparison::withoutNan(later.changes);
            const std::vector<double> correlations = comparison::withoutNan(later.correlations);
            if (changes.empty())
                continue;
            rows.push_back({later.label, QString::number(changes.size()),
                            correlations.empty() ? QString() : decimalText(median(correlations), 2),
                            analysis::goesByRatio(curves.dimension)
                                ? Text::tr("%1%").arg(signedText(100 * (median(changes) - 1), 1))
                                : signedText(curves.shownFactor() * median(changes), 1)});
        }
    }
    return rows.size() > 1 ? tableLines(rows) : QString();
}

/// Of the dimension that the distances go by, or else of the tempo.
QString measureLines(const comparison::Comparison& comparison, const QString& groupColumn) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    const comparison::Descriptor descriptor{
        .dimension = comparison::dimensionOf(comparison.clustering->by).value_or(comparison::Dimension::Tempo)};
    const comparison::DimensionCurves* const curves = performances.curvesOf(descriptor.dimension);
    if (curves == nullptr)
        return {};
    QStringList parts{sectionLines(comparison, descriptor),
                      groupColumn.isEmpty() ? QString() : groupLines(comparison, descriptor, groupColumn),
                      comparison.scope.isWhole() ? returnLines(performances, *curves) : QString()};
    if (const comparison::YearTrend years = comparison::trendWithin(comparison, descriptor); years.trend)
        parts << "  " + Text::tr("Over the years (%1)").arg(descriptor.unit(performances)) + "\n    " +
                     reports::trendText(years, descriptor.shownFactor(performances)) + u'\n';
    parts.removeAll(QString());
    return QStringLiteral("\n%1 (%2)\n").arg(descriptor.title(), descriptor.unit(performances)) + parts.join(u'\n');
}

} // namespace

QString comparisonSummary(const comparison::Comparison& comparison, const QString& groupColumn) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    const QString metric = reports::metricText(comparison.clustering->by);
    QString text = comparison.scope.isWhole()
                       ? Text::tr("Distances by %1\n").arg(metric)
                       : Text::tr("Distances by %1. Only: %2\n").arg(metric, comparison.scope.text());
    text += neighbourLines(comparison) + reports::retrievalText(comparison.retrieval) + u'\n';
    text += QString(reports::clustersText(*comparison.clustering) + u' ' +
                    reports::clusterStabilityText(comparison.stability))
                .trimmed() +
            u'\n';
    for (const comparison::DuplicatePair& duplicates : performances.duplicates)
        text += Text::tr("Possibly the same recording: %1 and %2 (ρ = %3)\n")
                    .arg(performances.recording(duplicates.first).title,
                         performances.recording(duplicates.second).title, decimalText(duplicates.correlation, 2));
    return text + measureLines(comparison, groupColumn) + warningLines(reports::warningsOf(performances));
}

} // namespace agogic::app
