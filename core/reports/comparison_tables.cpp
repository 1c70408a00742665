#include "core/reports/comparison_tables.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/models/tempo/style.h"
#include "core/reports/movement_column.h"

namespace agogic::reports {
namespace {

constexpr std::array qualityNames{"good", "absent", "missing", "impossible"};

QJsonValue whole(std::size_t number) {
    return static_cast<qint64>(number);
}

QJsonValue valueAt(std::span<const double> values, std::size_t index) {
    return index < values.size() && !std::isnan(values[index]) ? QJsonValue(values[index]) : QJsonValue();
}

formats::Cells placeCells(const BarGrid& bars, double beat) {
    const BarBeat place = bars.placeOf(beat);
    return {place.bar, place.beat, place.pass};
}

formats::Cells rangeCells(const BarGrid& bars, BeatRange beats) {
    return {bars.barAt(beats.from).number, bars.barAt(beats.to - beatInset).number, bars.barAt(beats.from).pass};
}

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

formats::ResultTable curvesTable(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    formats::ResultTable table{
        {"performer", "bar", "beat", "pass", "time", "tempo", "quality", "smoothed", "state", "boundary_credence"}, {}};
    for (std::size_t row = 0; row < performances.size(); ++row) {
        const comparison::TimingRow& timing = performances.table.rows()[row];
        for (std::size_t cell = 0; cell < performances.table.cellCount(); ++cell) {
            if (timing.qualities[cell] == comparison::CellQuality::Absent)
                continue;
            const analysis::TempoEvent* event = comparison.eventAt(row, cell);
            table.rows.push_back(joined(
                {{timing.recording->name},
                 placeCells(performances.table.bars(), performances.table.edges()[cell]),
                 {timing.recording->timeline->secondsAt(timing.starts[cell]).value(),
                  valueAt(performances.cells.tempi[row], cell),
                  qualityNames[static_cast<std::size_t>(timing.qualities[cell])],
                  event != nullptr ? QJsonValue(event->smoothed / timing.beatsInAxisBeat) : QJsonValue(),
                  event != nullptr ? QJsonValue(formats::stateNames()[static_cast<int>(event->state)]) : QJsonValue(),
                  valueAt(comparison.boundaries[row], cell)}}));
            addMovement(table, performances.table.bars().placeOf(performances.table.edges()[cell]).movement);
        }
    }
    return table;
}

formats::ResultTable loadingsTable(const std::optional<models::Components>& components) {
    formats::ResultTable table{{"component", "explained", "parameter", "loading"}, {}};
    for (std::size_t axis = 0; components && axis < components->axes.size(); ++axis) {
        for (std::size_t parameter = 0; const QString& name : parameterNames())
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

} // namespace

const QStringList& parameterNames() {
    static const QStringList names = [] {
        QStringList all{"noise_variance", "tempo_mean", "acceleration_mean", "stress_mean", "tempo_variance"};
        for (const auto& [from, to] : models::freeMoves)
            all.push_back(formats::stateNames()[static_cast<int>(from)] + "_to_" +
                          formats::stateNames()[static_cast<int>(to)]);
        return all;
    }();
    return names;
}

formats::ResultTable recordingsTable(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    formats::ResultTable table{QStringList{"performer", "pianist", "year", "file", "median_tempo", "missing",
                                           "impossible", "cluster", "map_x", "map_y", "nearest", "nearest_distance"} +
                                   parameterNames() +
                                   QStringList{"component_1", "component_2", "mode_1", "mode_2", "mode_3"},
                               {}};
    const models::Rows& modeScores = comparison.variation.components.scores;
    for (std::size_t row = 0; row < performances.size(); ++row) {
        const comparison::TimingRow& timing = performances.table.rows()[row];
        const Recording& recording = *timing.recording;
        formats::Cells cells = joined({{recording.name, recording.credit.pianist,
                                        recording.credit.year ? QJsonValue(*recording.credit.year) : QJsonValue(),
                                        recording.path, median(comparison::withoutNan(performances.cells.tempi[row])),
                                        whole(timing.count(comparison::CellQuality::Missing)),
                                        whole(timing.count(comparison::CellQuality::Impossible))},
                                       clusteringCells(comparison, row)});
        const auto add = [&](const std::vector<double>& values, std::size_t count) {
            for (std::size_t i = 0; i < count; ++i)
                cells.push_back(valueAt(values, i));
        };
        const comparison::PerformanceFeaturesPtr& features = comparison.featureSets[row];
        add(features && features->style ? models::freeParameters(*features->style) : std::vector<double>(),
            static_cast<std::size_t>(parameterNames().size()));
        add(comparison.parameterComponents ? comparison.parameterComponents->scores[row] : std::vector<double>(), 2);
        add(modeScores.empty() ? std::vector<double>() : modeScores[row], 3);
        table.rows.push_back(cells);
    }
    return table;
}

formats::ResultTable consensusTable(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    const comparison::Spread& spread = performances.cells.spread;
    formats::ResultTable table{{"bar", "beat", "pass", "median", "lower", "upper", "boundary_credence"}, {}};
    for (std::size_t cell = 0; cell < performances.table.cellCount(); ++cell) {
        table.rows.push_back(joined(
            {placeCells(performances.table.bars(), performances.table.edges()[cell]),
             {spread.median[cell], spread.lower[cell], spread.upper[cell], valueAt(comparison.consensus, cell)}}));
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
    formats::ResultTable table{{"performer", "section", "from_bar", "to_bar", "pass", "beat", "length", "usual"}, {}};
    for (std::size_t row = 0; row < performances.size(); ++row) {
        for (std::size_t section = 0; section < performances.sections.size(); ++section) {
            const std::vector<double>& lengths = comparison.beatLengths.ofRecordings[row][section];
            for (std::size_t beat = 0; beat < lengths.size(); ++beat) {
                table.rows.push_back(
                    joined({{performances.recording(row).name, whole(section + 1)},
                            rangeCells(performances.table.bars(), performances.sections[section]),
                            {whole(beat + 1), lengths[beat], comparison.beatLengths.usual[section][beat]}}));
                addMovement(table, performances.table.bars().placeOf(performances.sections[section].from).movement);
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

std::vector<NamedTable> tablesOf(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    const comparison::Clustering* clustering = comparison.clustering.get();
    return {{"recordings", recordingsTable(comparison)},
            {"distances", clustering != nullptr ? distancesTable(performances, clustering->by, clustering->distances)
                                                : distancesTable(performances, {}, {})},
            {"curves", curvesTable(comparison)},
            {"consensus", consensusTable(comparison)},
            {"departures", departuresTable(comparison)},
            {"beat_lengths", beatLengthsTable(comparison)},
            {"faults", faultsTable(performances)},
            {"same_recording", duplicatesTable(performances)},
            {"loadings", loadingsTable(comparison.parameterComponents)},
            {"variation", variationTable(comparison.variation, performances.table.bars())}};
}

} // namespace agogic::reports
