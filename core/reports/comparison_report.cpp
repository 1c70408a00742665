#include "core/reports/comparison_report.h"

#include "core/base/messages/number_text.h"
#include "core/base/tolerances.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/models/tempo/style.h"
#include "core/reports/corpus_tables.h"
#include "core/reports/measure_tables.h"
#include "core/reports/movement_column.h"

namespace agogic::reports {
namespace {

QJsonArray matrixJson(const models::Rows& rows) {
    QJsonArray array;
    std::ranges::transform(rows, std::back_inserter(array),
                           [](const std::vector<double>& row) { return formats::arrayOf(row); });
    return array;
}

QStringList namesOf(const comparison::PerformanceSet& performances) {
    QStringList names;
    for (const comparison::TimingRow& row : performances.table.rows())
        names.push_back(row.recording->name);
    return names;
}

QJsonObject clustersJson(const comparison::Clustering& clustering) {
    formats::ResultTable gaps{{"clusters", "gap", "error"}, {}};
    for (const models::Gap& gap : clustering.clusters.gaps)
        gaps.rows.push_back({static_cast<qint64>(gaps.rows.size() + 1), gap.value, gap.error});
    formats::ResultTable merges{{"left", "right", "height"}, {}};
    for (const models::Merge& merge : clustering.tree.merges)
        merges.rows.push_back({static_cast<qint64>(merge.left), static_cast<qint64>(merge.right), merge.height});
    return {
        {"count", static_cast<qint64>(clustering.clusters.count)},
        {"gaps", gaps.toJson()},
        {"merges", merges.toJson()},
        {"order", formats::arrayOf(std::vector<double>(clustering.tree.order.begin(), clustering.tree.order.end()))}};
}

QJsonValue componentsJson(const std::optional<models::Components>& components) {
    if (!components)
        return {};
    return QJsonObject{{"parameters", QJsonArray::fromStringList(comparison::parameterNames())},
                       {"loadings", matrixJson(components->axes)},
                       {"explained", formats::arrayOf(components->explained)},
                       {"scores", matrixJson(components->scores)}};
}

} // namespace

Messages warningsOf(const comparison::PerformanceSet& performances) {
    const Recording& guide = *performances.table.guide();
    Messages warnings;
    for (const comparison::TimingRow& row : performances.table.rows()) {
        const Recording& recording = *row.recording;
        for (const Message& warning : warningsOf(recording))
            warnings.push_back(Message::tr("%1: %2").arg(recording.title).arg(warning));
        if (recording.piece != guide.piece)
            warnings.push_back(
                Message::tr("%1 seems to be of another piece than %2.").arg(recording.title).arg(guide.title));
        if (!haveSameBars(guide, recording))
            warnings.push_back(
                Message::tr("%1 differs in length from %2, so only the opening that both have was compared.")
                    .arg(recording.title)
                    .arg(guide.title));
        if (const std::size_t count = row.count(comparison::CellQuality::Impossible); count > 0)
            warnings.push_back((performances.settings.priors == Priors::Paper
                                    ? Message::tr("%1: Impossible beats were taken as given (%2 in all).")
                                    : Message::tr("%1: Impossible beats were left out of the comparison (%2 in all)."))
                                   .arg(recording.title)
                                   .arg(count));
    }
    return warnings;
}

Report comparisonReport(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    const comparison::Clustering& clustering = *comparison.clustering;
    const QStringList names = namesOf(performances);
    Report report{{}, {QStringList{"performer"} + names, {}}};
    for (std::size_t row = 0; row < performances.size(); ++row)
        report.table.rows.emplace_back(clustering.distances[row].begin(), clustering.distances[row].end())
            .prepend(performances.recording(row).name);
    QJsonArray duplicates;
    for (const comparison::DuplicatePair& pair : performances.duplicates)
        duplicates.push_back(
            QJsonArray{performances.recording(pair.first).name, performances.recording(pair.second).name});
    report.fields = {{"by", comparison::metricNames()[static_cast<int>(clustering.by)]},
                     {"performers", QJsonArray::fromStringList(names)},
                     {"distances", matrixJson(clustering.distances)},
                     {"map", matrixJson(clustering.map.points)},
                     {"stress", clustering.map.stress},
                     {"same_recording", duplicates},
                     {"clusters", clustersJson(clustering)},
                     {"recordings", recordingsTable(comparison).toJson()},
                     {"components", componentsJson(comparison.parameterComponents)},
                     {"consensus", consensusTable(comparison).toJson()},
                     {"departures", departuresTable(comparison).toJson()},
                     {"beat_lengths", beatLengthsTable(comparison).toJson()},
                     {"faults", faultsTable(performances).toJson()},
                     {"retrieval", retrievalTable(clustering.by, comparison.retrieval).toJson().first()},
                     {"stability", clustersTable(comparison).toJson()},
                     {"summaries", summariesTable(comparison).toJson()},
                     {"trends", trendsTable(comparison).toJson()},
                     {"form", formTable(performances).toJson()},
                     {"returns", returnsTable(performances).toJson()},
                     {"warnings", englishTexts(warningsOf(performances))}};
    return report;
}

Report variationReport(const comparison::PerformanceSet& performances, const comparison::Variation& variation) {
    const comparison::VariationChoice& choice = variation.choice;
    const std::array<QString, 3> references{"score", performances.recording(choice.reference).name, "pairs"};
    Report report{{}, variationTable(variation, performances.table.bars())};
    formats::ResultTable beats{{"bar", "beat", "pass"}, {}};
    for (const formats::Cells& row : report.table.rows) {
        beats.rows.push_back({row[0], row[1], row[2]});
        addMovement(beats, report.table.columns.back() == u"movement" ? row.back().toInt() : 0);
    }
    report.fields = {{"performers", QJsonArray::fromStringList(namesOf(performances))},
                     {"reference", references[static_cast<std::size_t>(choice.against)]},
                     {"derivative", *choice.bySpline ? "spline" : "intervals"},
                     {"beats", beats.toJson()},
                     {"mean", formats::arrayOf(variation.components.mean)},
                     {"modes", matrixJson(variation.components.axes)},
                     {"explained", formats::arrayOf(variation.components.explained)},
                     {"deviations", formats::arrayOf(variation.components.deviations)},
                     {"scores", matrixJson(variation.components.scores)},
                     {"warnings", englishTexts(warningsOf(performances))}};
    return report;
}

QString clustersText(const comparison::Clustering& clustering) {
    if (clustering.clusters.gaps.empty())
        return Text::tr("Too few recordings to look for clusters.");
    return clustering.clusters.count == 1
               ? Text::tr("One cluster: the gap statistic finds no groups.")
               : Text::tr("%1 clusters, by the gap statistic.").arg(clustering.clusters.count);
}

QString briefDepartureText(const comparison::BarDeparture& departure) {
    return (departure.ratio < 1 ? Text::tr("%1% slower") : Text::tr("%1% faster"))
        .arg(std::lround(100 * std::abs(departure.ratio - 1)));
}

QString departureText(const comparison::BarDeparture& departure) {
    return Text::tr("%1 than the others").arg(briefDepartureText(departure));
}

QString metricText(comparison::DistanceMetric by) {
    const std::array names{Text::tr("phrasing"),
                           Text::tr("style"),
                           Text::tr("tempo curve"),
                           Text::tr("loudness curve"),
                           Text::tr("melody's articulation"),
                           Text::tr("inner voices' articulation"),
                           Text::tr("bass's articulation"),
                           Text::tr("melody lead"),
                           Text::tr("bass anticipation"),
                           Text::tr("chord spread"),
                           Text::tr("voicing"),
                           Text::tr("pedal depth"),
                           Text::tr("pedal delay")};
    return names[static_cast<std::size_t>(by)];
}

QString retrievalText(const comparison::Retrieval& retrieval) {
    if (retrieval.asked == 0)
        return Text::tr("No performer has two recordings here, beside those of others, to test this distance on.");
    return Text::tr("This distance finds a performer's own other recording for %1 of %2. Chance would find %3.")
        .arg(retrieval.found)
        .arg(retrieval.asked)
        .arg(decimalText(retrieval.byChance, 1));
}

QString neighbourStabilityText(const comparison::Comparison& comparison, std::size_t row) {
    const comparison::Stability& stability = comparison.stability;
    QStringList sentences;
    if (!stability.neighbourSupport.empty())
        sentences << Text::tr("The nearest stays so in %1 of the resamples.")
                         .arg(percentText(stability.neighbourSupport[row]));
    if (!stability.otherNeighbours.empty()) {
        const std::size_t other = stability.otherNeighbours[row];
        sentences << (other == comparison.clustering->neighboursOf(row).front()
                          ? Text::tr("It is the same under the other priors.")
                          : Text::tr("Under the other priors it is %1.")
                                .arg(comparison.performances->recording(other).title));
    }
    return sentences.join(u' ');
}

QString clusterStabilityText(const comparison::Stability& stability) {
    const auto survivorsOf = [](const std::vector<double>& overlaps) {
        QStringList numbers;
        for (std::size_t cluster = 0; cluster < overlaps.size(); ++cluster) {
            if (overlaps[cluster] >= comparison::Stability::leastOverlap)
                numbers << QString::number(cluster + 1);
        }
        return numbers.isEmpty() ? Text::tr("none of them") : numbers.join(u", ");
    };
    QStringList sentences;
    if (!stability.clusterSupport.empty())
        sentences << Text::tr("Clusters that survive resampling: %1.").arg(survivorsOf(stability.clusterSupport));
    if (!stability.otherOverlaps.empty())
        sentences << Text::tr("Clusters that survive the other priors: %1.").arg(survivorsOf(stability.otherOverlaps));
    return sentences.join(u' ');
}

QString trendText(const comparison::YearTrend& years, double factor) {
    constexpr double yearsInDecade = 10;
    if (!years.trend)
        return Text::tr("A trend needs %1 performers or more, with recordings of different years.")
            .arg(models::Trend::fewestClusters);
    const double slope = yearsInDecade * factor * years.trend->slope;
    const double margin = yearsInDecade * factor * years.trend->slopeMargin();
    const int decimals =
        std::clamp(1 - static_cast<int>(std::floor(std::log10(std::max(margin, roundingError)))), 0, 4);
    return (std::abs(slope) > margin
                ? Text::tr("%1 a decade (95%: %2 to %3). Recordings: %4, performers: %5.")
                : Text::tr("No clear trend: %1 a decade (95%: %2 to %3). Recordings: %4, performers: %5."))
        .arg(signedText(slope, decimals), signedText(slope - margin, decimals), signedText(slope + margin, decimals))
        .arg(years.points.size())
        .arg(years.trend->clusterCount);
}

} // namespace agogic::reports
