#include "core/reports/measure_tables.h"

#include "core/base/statistics.h"
#include "core/comparison/selection.h"
#include "core/formats/labels/label_file.h"
#include "core/reports/movement_column.h"
#include "core/reports/table_cells.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace agogic::reports {
namespace {

/// Calls `cellsOf` for each cell that a recording played. Where that gives nothing there is no row.
template <class CellsOf>
formats::ResultTable tableByCell(const comparison::PerformanceSet& performances, const QStringList& columns,
                                 std::span<const double> edges, const CellsOf& cellsOf) {
    formats::ResultTable table{QStringList{"performer", "bar", "beat", "pass"} + columns, {}};
    const BarGrid& bars = performances.table.bars();
    for (std::size_t row = 0; row < performances.size(); ++row) {
        const formats::Cells name{performances.recording(row).name};
        for (std::size_t cell = 0; cell + 1 < edges.size(); ++cell) {
            const formats::Cells own = cellsOf(row, cell);
            if (own.isEmpty())
                continue;
            table.rows.push_back(name + placeCells(bars, edges[cell]) + own);
            addMovement(table, bars.placeOf(edges[cell]).movement);
        }
    }
    return table;
}

} // namespace

formats::ResultTable measureTable(const comparison::PerformanceSet& performances,
                                  const comparison::DimensionCurves& curves, const comparison::Curves& steps) {
    const QJsonValue measure = analysis::nameOf(curves.dimension);
    return tableByCell(performances, {"measure", "value", "evened", "median", "lower", "upper", "count"}, steps.edges,
                       [&](std::size_t row, std::size_t cell) {
                           const double value = steps.values[row][cell];
                           return std::isnan(value) ? formats::Cells()
                                                    : formats::Cells{measure,
                                                                     value,
                                                                     curves.evened(row, value),
                                                                     steps.spread.median[cell],
                                                                     steps.spread.lower[cell],
                                                                     steps.spread.upper[cell],
                                                                     whole(steps.spread.counts[cell])};
                       });
}

formats::ResultTable touchTable(const comparison::PerformanceSet& performances) {
    QStringList columns;
    std::vector<const comparison::DimensionCurves*> all;
    for (const comparison::Dimension dimension : analysis::touchDimensions) {
        // A further column would move `movement` from its place.
        if (dimension == comparison::Dimension::SoundingLength)
            continue;
        columns << analysis::nameOf(dimension);
        all.push_back(performances.curvesOf(dimension));
    }
    return tableByCell(performances, columns, performances.table.edges(), [&](std::size_t row, std::size_t cell) {
        const comparison::TimingRow& timing = performances.table.rows()[row];
        formats::Cells cells;
        if (!(timing.recording->hasVelocities() || timing.recording->hasEstimatedVelocities()) ||
            timing.qualities[cell] == comparison::CellQuality::Absent)
            return cells;
        for (const comparison::DimensionCurves* curves : all)
            cells << (curves == nullptr ? QJsonValue() : valueAt(curves->cells.values[row], cell));
        return cells;
    });
}

formats::ResultTable statesTable(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    return tableByCell(performances, {"state", "boundary_credence"}, performances.table.edges(),
                       [&](std::size_t row, std::size_t cell) {
                           const analysis::TempoEvent* event = comparison.eventAt(row, cell);
                           return event == nullptr
                                      ? formats::Cells()
                                      : formats::Cells{formats::stateNames()[static_cast<int>(event->state)],
                                                       valueAt(comparison.boundaries[row], cell)};
                       });
}

formats::ResultTable summariesTable(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    formats::ResultTable table{{"performer", "pianist", "year", "section", "measure", "value"}, {}};
    const auto add = [&](const QJsonValue& section, std::span<const std::size_t> cells) {
        for (const comparison::Descriptor& descriptor : comparison::allDescriptors()) {
            // The table of recordings has the parameters.
            const std::vector<double> values = comparison::describe(descriptor, performances, cells, {});
            const QJsonValue measure = descriptor.name();
            for (std::size_t row = 0; row < values.size(); ++row) {
                const Recording& recording = performances.recording(row);
                if (!std::isnan(values[row]))
                    table.rows.push_back({recording.name, recording.credit.pianist,
                                          recording.credit.year ? QJsonValue(*recording.credit.year) : QJsonValue(),
                                          section, measure, values[row]});
            }
        }
    };
    add({}, comparison.cells);
    for (const PlacedSection& section : performances.form)
        add(comparison::labelOf(section, performances.form), comparison.cellsOf(section));
    return table;
}

formats::ResultTable groupsTable(const comparison::Comparison& comparison, const QString& column) {
    formats::ResultTable table{{"column", "group", "measure", "recordings", "median", "lower", "upper"}, {}};
    const comparison::Grouping grouping = comparison::groupBy(column, comparison.performances->table);
    for (const comparison::Descriptor& descriptor :
         column.isEmpty() ? std::vector<comparison::Descriptor>() : comparison::allDescriptors()) {
        models::Rows groups(static_cast<std::size_t>(grouping.names.size()));
        for (std::size_t row = 0; const double value : comparison.describe(descriptor))
            groups[grouping.groups[row++]].push_back(value);
        for (qsizetype group = 0; const std::vector<double>& all : groups) {
            const std::vector<double> values = comparison::withoutNan(all);
            const QString& name = grouping.names[group++];
            if (!values.empty())
                table.rows.push_back({column, name, descriptor.name(), whole(values.size()), median(values),
                                      quantile(values, 0.25), quantile(values, 0.75)});
        }
    }
    return table;
}

formats::ResultTable fieldsTable(const comparison::PerformanceSet& performances) {
    formats::ResultTable table{{"performer", "column", "value"}, {}};
    for (const comparison::TimingRow& row : performances.table.rows()) {
        for (const auto& [heading, value] : row.recording->fields)
            table.rows.push_back({row.recording->name, heading, value});
    }
    return table;
}

formats::ResultTable formTable(const comparison::PerformanceSet& performances) {
    formats::ResultTable table{{"section", "theme", "level", "from_bar", "to_bar", "pass"}, {}};
    for (const PlacedSection& section : performances.form) {
        table.rows.push_back(formats::Cells{comparison::labelOf(section, performances.form),
                                            QString::fromStdString(themeOf(section.name)), section.level + 1} +
                             rangeCells(performances.table.bars(), section.beats));
        addMovement(table, performances.table.bars().placeOf(section.beats.from).movement);
    }
    return table;
}

formats::ResultTable sectionDistancesTable(const comparison::Comparison& comparison, unsigned threads,
                                           const Monitor& monitor) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    formats::ResultTable table{{"section", "by", "first", "second", "distance"}, {}};
    for (const PlacedSection& section : comparison.clustering ? performances.form : std::vector<PlacedSection>()) {
        const std::vector<std::size_t> cells = comparison.cellsOf(section);
        if (cells.empty())
            continue;
        const comparison::DistanceMetric by = comparison.clustering->by;
        const models::Rows distances = comparison.measureDistances(by, cells, threads, monitor);
        std::vector<std::size_t> players;
        for (std::size_t row = 0; const double tempo : comparison::describe({}, performances, cells, {})) {
            if (!std::isnan(tempo))
                players.push_back(row);
            ++row;
        }
        const formats::Cells start{comparison::labelOf(section, performances.form),
                                   comparison::metricNames()[static_cast<int>(by)]};
        for (auto first = players.begin(); first != players.end(); ++first) {
            for (auto second = first + 1; second != players.end(); ++second)
                table.rows.push_back(start + formats::Cells{performances.recording(*first).name,
                                                            performances.recording(*second).name,
                                                            valueAt(distances[*first], *second)});
        }
    }
    return table;
}

formats::ResultTable returnsTable(const comparison::PerformanceSet& performances) {
    formats::ResultTable table{{"performer", "theme", "section", "measure", "correlation", "change"}, {}};
    const auto add = [&](const QString& theme, const comparison::DimensionCurves& curves) {
        const comparison::Returns returns = comparison::findReturns(performances, curves, theme);
        for (const comparison::Returns::Statement& later : std::span(returns.statements).subspan(1)) {
            for (std::size_t row = 0; row < performances.size(); ++row) {
                if (!std::isnan(later.changes[row]))
                    table.rows.push_back({performances.recording(row).name, theme, later.label,
                                          analysis::nameOf(curves.dimension), valueAt(later.correlations, row),
                                          valueAt(later.changes, row)});
            }
        }
    };
    for (const QString& theme : comparison::returningThemesOf(performances)) {
        add(theme, performances.tempo);
        for (const comparison::DimensionCurves& curves : performances.others)
            add(theme, curves);
    }
    return table;
}

formats::ResultTable clustersTable(const comparison::Comparison& comparison) {
    formats::ResultTable table{{"cluster", "recordings", "support", "overlap_other_priors"}, {}};
    for (std::size_t cluster = 0; comparison.clustering && cluster < comparison.clustering->clusters.count; ++cluster)
        table.rows.push_back({whole(cluster + 1),
                              static_cast<qint64>(std::ranges::count(comparison.clustering->labels, cluster)),
                              valueAt(comparison.stability.clusterSupport, cluster),
                              valueAt(comparison.stability.otherOverlaps, cluster)});
    return table;
}

formats::ResultTable retrievalTable(comparison::DistanceMetric by, const comparison::Retrieval& retrieval) {
    return {{"by", "recordings", "found", "by_chance"},
            {{comparison::metricNames()[static_cast<int>(by)], whole(retrieval.asked), whole(retrieval.found),
              retrieval.byChance}}};
}

formats::ResultTable scapeTable(const comparison::PerformanceSet& performances, const comparison::Scape& scape) {
    formats::ResultTable table{{"from_bar", "from_beat", "from_pass", "beats", "level", "nearest", "correlation"}, {}};
    for (std::size_t length = 1; length <= scape.windows.size(); ++length) {
        for (std::size_t first = 0; const comparison::Scape::Window& window : scape.windows[length - 1]) {
            formats::Cells cells = placeCells(performances.table.bars(), scape.edges[first]);
            cells << scape.edges[first + length] - scape.edges[first] << formats::numberOrNull(window.level);
            if (window.nearest)
                cells << (*window.nearest < performances.size() ? performances.recording(*window.nearest).name
                                                                : "average")
                      << window.correlation;
            cells.resize(table.columns.size());
            table.rows.push_back(cells);
            addMovement(table, performances.table.bars().placeOf(scape.edges[first++]).movement);
        }
    }
    return table;
}

} // namespace agogic::reports
