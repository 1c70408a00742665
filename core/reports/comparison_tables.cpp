#include "core/reports/comparison_tables.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/models/tempo/style.h"
#include "core/reports/movement_column.h"
#include "core/reports/table_cells.h"

namespace agogic::reports {
namespace {

constexpr std::array qualityNames{"good", "absent", "missing", "impossible"};

formats::Cells joined(std::initializer_list<formats::Cells> parts) {
    formats::Cells all;
    for (const formats::Cells& part : parts)
        all += part;
    return all;
}

formats::Cells clusteringCells(const comparison::Comparison& comparison, std::size_t row) {
    const comparison::Clustering* clustering = comparison.clustering.get();
    if (clustering == nullptr)
        return {QJsonValue(), QJsonValue(), QJsonValue(), QJsonValue(), QJsonValue()};
    const std::size_t nearest = clustering->neighboursOf(row).front();
    return {whole(clustering->labels[row] + 1), clustering->map.points[row][0], clustering->map.points[row][1],
            comparison.performances->recording(nearest).name, clustering->distances[row][nearest]};
}

} // namespace

formats::ResultTable recordingsTable(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    formats::ResultTable table{QStringList{"performer", "pianist", "year", "file", "median_tempo", "missing",
                                           "impossible", "cluster", "map_x", "map_y", "nearest", "nearest_distance"} +
                                   comparison::parameterNames() +
                                   QStringList{"component_1", "component_2", "mode_1", "mode_2", "mode_3",
                                               "nearest_support", "nearest_other_priors"},
                               {}};
    const models::Rows& modeScores = comparison.variation.components.scores;
    for (std::size_t row = 0; row < performances.size(); ++row) {
        const comparison::TimingRow& timing = performances.table.rows()[row];
        const Recording& recording = *timing.recording;
        formats::Cells cells =
            joined({{recording.name, recording.credit.pianist,
                     recording.credit.year ? QJsonValue(*recording.credit.year) : QJsonValue(), recording.path,
                     median(comparison::withoutNan(performances.tempo.cells.values[row])),
                     whole(timing.count(comparison::CellQuality::Missing)),
                     whole(timing.count(comparison::CellQuality::Impossible))},
                    clusteringCells(comparison, row)});
        const auto add = [&](const std::vector<double>& values, std::size_t count) {
            for (std::size_t i = 0; i < count; ++i)
                cells.push_back(valueAt(values, i));
        };
        add(comparison.styles[row] ? models::freeParameters(*comparison.styles[row]) : std::vector<double>(),
            static_cast<std::size_t>(comparison::parameterNames().size()));
        add(comparison.parameterComponents ? comparison.parameterComponents->scores[row] : std::vector<double>(), 2);
        add(modeScores.empty() ? std::vector<double>() : modeScores[row], 3);
        const std::vector<std::size_t>& others = comparison.stability.otherNeighbours;
        table.rows.push_back(cells << valueAt(comparison.stability.neighbourSupport, row)
                                   << (others.empty() ? QJsonValue() : performances.recording(others[row]).name));
    }
    return table;
}

formats::ResultTable consensusTable(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    const comparison::Spread& spread = performances.tempo.cells.spread;
    formats::ResultTable table{{"bar", "beat", "pass", "median", "lower", "upper", "boundary_credence", "count"}, {}};
    for (std::size_t cell = 0; cell < performances.table.cellCount(); ++cell) {
        table.rows.push_back(joined({placeCells(performances.table.bars(), performances.table.edges()[cell]),
                                     {spread.median[cell], spread.lower[cell], spread.upper[cell],
                                      valueAt(comparison.consensus, cell), whole(spread.counts[cell])}}));
        addMovement(table, performances.table.bars().placeOf(performances.table.edges()[cell]).movement);
    }
    return table;
}

formats::ResultTable departuresTable(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    formats::ResultTable table{{"performer", "from_bar", "to_bar", "pass", "ratio", "deviations"}, {}};
    for (std::size_t row = 0; row < performances.size(); ++row) {
        for (const comparison::BarDeparture& departure : comparison.departures[row]) {
            table.rows.push_back(joined({{performances.recording(row).name},
                                         rangeCells(performances.table.bars(), departure.beats),
                                         {departure.ratio, departure.deviations}}));
            addMovement(table, performances.table.bars().placeOf(departure.beats.from).movement);
        }
    }
    return table;
}

formats::ResultTable beatLengthsTable(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    formats::ResultTable table{
        {"performer", "section", "from_bar", "to_bar", "pass", "beat", "length", "usual", "name"}, {}};
    const std::vector<PlacedSection>& sections = comparison.beatLengths.sections;
    for (std::size_t row = 0; row < performances.size(); ++row) {
        for (std::size_t section = 0; section < sections.size(); ++section) {
            const std::vector<double>& lengths = comparison.beatLengths.ofRecordings[row][section];
            for (std::size_t beat = 0; beat < lengths.size(); ++beat) {
                table.rows.push_back(
                    joined({{performances.recording(row).name, whole(section + 1)},
                            rangeCells(performances.table.bars(), sections[section].beats),
                            {whole(beat + 1), lengths[beat], comparison.beatLengths.usual[section][beat],
                             QString::fromStdString(sections[section].name)}}));
                addMovement(table, performances.table.bars().placeOf(sections[section].beats.from).movement);
            }
        }
    }
    return table;
}

formats::ResultTable faultsTable(const comparison::PerformanceSet& performances) {
    formats::ResultTable table{{"performer", "kind", "bar", "beat", "pass", "beats"}, {}};
    const std::span<const double> edges = performances.table.edges();
    for (const comparison::TimingRow& row : performances.table.rows()) {
        for (std::size_t first = 0, end = 0; first < row.qualities.size(); first = end) {
            const comparison::CellQuality quality = row.qualities[first];
            while (end < row.qualities.size() && row.qualities[end] == quality)
                ++end;
            if (quality == comparison::CellQuality::Missing || quality == comparison::CellQuality::Impossible) {
                table.rows.push_back(joined({{row.recording->name, qualityNames[static_cast<std::size_t>(quality)]},
                                             placeCells(performances.table.bars(), edges[first]),
                                             {edges[end] - edges[first]}}));
                addMovement(table, performances.table.bars().placeOf(edges[first]).movement);
            }
        }
    }
    return table;
}

formats::ResultTable variationTable(const comparison::Variation& variation, const BarGrid& bars) {
    const models::Components& components = variation.components;
    formats::ResultTable table{{"bar", "beat", "pass", "mean"}, {}};
    for (std::size_t mode = 1; mode <= comparison::Variation::mostModes; ++mode)
        table.columns.push_back(QStringLiteral("mode_%1").arg(mode));
    for (std::size_t i = 0; i < components.mean.size(); ++i) {
        formats::Cells& cells = table.rows.emplace_back(placeCells(bars, variation.edges[i]) << components.mean[i]);
        for (std::size_t mode = 0; mode < comparison::Variation::mostModes; ++mode)
            cells.push_back(mode < components.axes.size() ? QJsonValue(components.axes[mode][i]) : QJsonValue());
        addMovement(table, bars.placeOf(variation.edges[i]).movement);
    }
    return table;
}

formats::ResultTable distancesTable(const comparison::PerformanceSet& performances, comparison::DistanceMetric by,
                                    const models::Rows& distances) {
    formats::ResultTable table{{"by", "first", "second", "distance"}, {}};
    for (std::size_t first = 0; first < distances.size(); ++first) {
        for (std::size_t second = first + 1; second < distances.size(); ++second)
            table.rows.push_back({comparison::metricNames()[static_cast<int>(by)], performances.recording(first).name,
                                  performances.recording(second).name, distances[first][second]});
    }
    return table;
}

formats::ResultTable loadingsTable(const std::optional<models::Components>& components) {
    formats::ResultTable table{{"component", "explained", "parameter", "loading"}, {}};
    for (std::size_t axis = 0; components && axis < components->axes.size(); ++axis) {
        for (std::size_t parameter = 0; const QString& name : comparison::parameterNames())
            table.rows.push_back(
                {whole(axis + 1), components->explained[axis], name, components->axes[axis][parameter++]});
    }
    return table;
}

formats::ResultTable duplicatesTable(const comparison::PerformanceSet& performances) {
    formats::ResultTable table{{"first", "second", "correlation"}, {}};
    for (const comparison::DuplicatePair& duplicates : performances.duplicates)
        table.rows.push_back({performances.recording(duplicates.first).name,
                              performances.recording(duplicates.second).name, duplicates.correlation});
    return table;
}

QByteArray curvesCsv(const comparison::Comparison& comparison, const QString& piece) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    const comparison::TimingTable& table = performances.table;
    const comparison::DimensionCurves* const loudness = performances.curvesOf(comparison::Dimension::Loudness);
    std::vector<BarBeat> places;
    for (const double beat : table.edges().first(table.cellCount()))
        places.push_back(table.bars().placeOf(beat));
    const bool hasMovements = places.front().movement > 0;
    const std::array<QString, 4> qualities{qualityNames[0], qualityNames[1], qualityNames[2], qualityNames[3]};

    formats::CsvWriter csv;
    csv.add(formats::Cells(piece.isEmpty() ? 0 : 1, "piece") +
            formats::Cells{"performer", "bar", "beat", "pass", "time", "tempo", "quality", "smoothed", "state",
                           "boundary_credence", "loudness"} +
            formats::Cells(hasMovements ? 1 : 0, "movement"));
    csv.endRow();
    const auto addRow = [&](std::size_t row, std::size_t cell) {
        const comparison::TimingRow& timing = table.rows()[row];
        const analysis::TempoEvent* event = comparison.eventAt(row, cell);
        if (!piece.isEmpty())
            csv.add(piece);
        csv.add(timing.recording->name);
        for (const double number :
             {static_cast<double>(places[cell].bar), places[cell].beat, static_cast<double>(places[cell].pass),
              timing.recording->timeline->secondsAt(timing.starts[cell]).value(),
              performances.tempo.cells.values[row][cell]})
            csv.add(number);
        csv.add(qualities[static_cast<std::size_t>(timing.qualities[cell])]);
        csv.add(event != nullptr ? event->smoothed / timing.beatsInAxisBeat : NAN);
        csv.add(event != nullptr ? formats::stateNames()[static_cast<int>(event->state)] : QString());
        csv.add(comparison.boundaries[row].empty() ? NAN : comparison.boundaries[row][cell]);
        csv.add(loudness != nullptr ? loudness->cells.values[row][cell] : NAN);
        if (hasMovements)
            csv.add(places[cell].movement);
        csv.endRow();
    };
    for (std::size_t row = 0; row < performances.size(); ++row) {
        for (std::size_t cell = 0; cell < table.cellCount(); ++cell) {
            if (table.rows()[row].qualities[cell] != comparison::CellQuality::Absent)
                addRow(row, cell);
        }
    }
    return csv.bytes();
}

} // namespace agogic::reports
