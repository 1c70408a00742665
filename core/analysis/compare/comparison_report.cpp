#include "core/analysis/compare/comparison_report.h"

#include "core/analysis/same_piece.h"
#include "core/analysis/wording.h"
#include "core/compare/style.h"

namespace agogic {
namespace {

QJsonArray matrixJson(const Rows& rows) {
    QJsonArray array;
    std::ranges::transform(rows, std::back_inserter(array),
                           [](const std::vector<double>& row) { return arrayOf(row); });
    return array;
}

QStringList namesOf(const Gathering& gathering) {
    QStringList names;
    for (const TimingRow& row : gathering.table.rows())
        names.push_back(row.recording->name);
    return names;
}

QJsonObject clustersJson(const Likeness& likeness) {
    ResultTable gaps{{"clusters", "gap", "error"}, {}};
    for (const Gap& gap : likeness.clusters.gaps)
        gaps.rows.push_back({static_cast<qint64>(gaps.rows.size() + 1), gap.value, gap.error});
    ResultTable merges{{"left", "right", "height"}, {}};
    for (const Merge& merge : likeness.tree.merges)
        merges.rows.push_back({static_cast<qint64>(merge.left), static_cast<qint64>(merge.right), merge.height});
    return {{"count", static_cast<qint64>(likeness.clusters.count)},
            {"gaps", gaps.toJson()},
            {"merges", merges.toJson()},
            {"order", arrayOf(std::vector<double>(likeness.tree.order.begin(), likeness.tree.order.end()))}};
}

QJsonValue componentsJson(const std::optional<Components>& components) {
    if (!components)
        return {};
    return QJsonObject{{"parameters", QJsonArray::fromStringList(parameterNames())},
                       {"loadings", matrixJson(components->axes)},
                       {"explained", arrayOf(components->explained)},
                       {"scores", matrixJson(components->scores)}};
}

} // namespace

Remarks warningsOf(const Gathering& gathering) {
    const Recording& guide = *gathering.table.guide();
    Remarks warnings;
    for (const TimingRow& row : gathering.table.rows()) {
        const Recording& recording = *row.recording;
        for (const Remark& warning : warningsOf(recording))
            warnings.push_back(Remark::tr("%1: %2").arg(recording.name).arg(warning));
        if (!isSamePiece(guide, recording))
            warnings.push_back(
                Remark::tr("%1 differs in length from %2, so only the opening that both have was compared.")
                    .arg(recording.name)
                    .arg(guide.name));
        if (const std::size_t count = row.count(CellQuality::Impossible); count > 0)
            warnings.push_back((gathering.settings.priors == Priors::Paper
                                    ? Remark::tr("%1: Impossible beats were taken as given (%2 in all).")
                                    : Remark::tr("%1: Impossible beats were left out of the comparison (%2 in all)."))
                                   .arg(recording.name)
                                   .arg(count));
    }
    return warnings;
}

Report comparisonReport(const Comparison& comparison) {
    const Gathering& gathering = *comparison.gathering;
    const Likeness& likeness = *comparison.likeness;
    const QStringList names = namesOf(gathering);
    Report report{{}, {QStringList{"performer"} + names, {}}};
    for (std::size_t row = 0; row < gathering.size(); ++row)
        report.table.rows.emplace_back(likeness.distances[row].begin(), likeness.distances[row].end())
            .prepend(gathering.recording(row).name);
    QJsonArray twins;
    for (const Twins& pair : gathering.twins)
        twins.push_back(QJsonArray{gathering.recording(pair.first).name, gathering.recording(pair.second).name});
    report.fields = {{"by", yardstickNames()[static_cast<int>(likeness.by)]},
                     {"performers", QJsonArray::fromStringList(names)},
                     {"distances", matrixJson(likeness.distances)},
                     {"map", matrixJson(likeness.map.points)},
                     {"stress", likeness.map.stress},
                     {"same_recording", twins},
                     {"clusters", clustersJson(likeness)},
                     {"recordings", recordingsTable(comparison).toJson()},
                     {"components", componentsJson(comparison.parameterComponents)},
                     {"consensus", consensusTable(comparison).toJson()},
                     {"departures", departuresTable(comparison).toJson()},
                     {"beat_lengths", beatLengthsTable(comparison).toJson()},
                     {"faults", faultsTable(gathering).toJson()},
                     {"warnings", englishTexts(warningsOf(gathering))}};
    return report;
}

Report variationReport(const Gathering& gathering, const Variation& variation) {
    const VariationChoice& choice = variation.choice;
    const std::array<QString, 3> references{"score", gathering.recording(choice.reference).name, "pairs"};
    Report report{{}, variationTable(variation, gathering.table.bars())};
    ResultTable beats{{"bar", "beat", "pass"}, {}};
    for (const Cells& row : report.table.rows)
        beats.rows.push_back({row[0], row[1], row[2]});
    report.fields = {{"performers", QJsonArray::fromStringList(namesOf(gathering))},
                     {"reference", references[static_cast<std::size_t>(choice.against)]},
                     {"derivative", *choice.bySpline ? "spline" : "intervals"},
                     {"beats", beats.toJson()},
                     {"mean", arrayOf(variation.components.mean)},
                     {"modes", matrixJson(variation.components.axes)},
                     {"explained", arrayOf(variation.components.explained)},
                     {"deviations", arrayOf(variation.components.deviations)},
                     {"scores", matrixJson(variation.components.scores)},
                     {"warnings", englishTexts(warningsOf(gathering))}};
    return report;
}

QString clustersText(const Likeness& likeness) {
    if (likeness.clusters.gaps.empty())
        return Text::tr("Too few recordings to look for clusters.");
    return likeness.clusters.count == 1 ? Text::tr("One cluster: the gap statistic finds no groups.")
                                        : Text::tr("%1 clusters, by the gap statistic.").arg(likeness.clusters.count);
}

QString briefDepartureText(const BarDeparture& departure) {
    return (departure.ratio < 1 ? Text::tr("%1% slower") : Text::tr("%1% faster"))
        .arg(std::lround(100 * std::abs(departure.ratio - 1)));
}

QString departureText(const BarDeparture& departure) {
    return Text::tr("%1 than the others").arg(briefDepartureText(departure));
}

QStringList parameterTexts() {
    QStringList texts{Text::tr("noise"), Text::tr("mean tempo"), Text::tr("slowing"), Text::tr("stress"),
                      Text::tr("spread of tempi")};
    for (const auto& [from, to] : freeMoves)
        texts.push_back(Text::tr("%1 to %2").arg(stateText(tempoStates[from]), stateText(tempoStates[to])));
    return texts;
}

QString yardstickText(Yardstick by) {
    const std::array names{Text::tr("phrasing"), Text::tr("style"), Text::tr("tempo curve")};
    return names[static_cast<std::size_t>(by)];
}

} // namespace agogic
