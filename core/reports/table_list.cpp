#include "core/reports/table_list.h"

#include "core/reports/comparison_tables.h"
#include "core/reports/corpus_tables.h"
#include "core/reports/measure_tables.h"

namespace agogic::reports {

QByteArray csvOf(const formats::ResultTable& table, const QString& piece) {
    if (piece.isEmpty())
        return table.toCsv();
    formats::CsvWriter csv;
    csv.add(QStringLiteral("piece"));
    csv.add(formats::Cells(table.columns.begin(), table.columns.end()));
    csv.endRow();
    for (const formats::Cells& row : table.rows) {
        csv.add(piece);
        csv.add(row);
        csv.endRow();
    }
    return csv.bytes();
}

std::vector<ListedTable<PieceTables>> tablesOfPiece() {
    using comparison::Comparison;
    const auto of = [](const std::function<formats::ResultTable(const Comparison&)>& tableOf) {
        return [tableOf](const PieceTables& from) { return csvOf(tableOf(from.comparison), from.piece); };
    };
    const auto ofSet = [&of](formats::ResultTable (*tableOf)(const comparison::PerformanceSet&)) {
        return of([tableOf](const Comparison& each) { return tableOf(*each.performances); });
    };
    const auto distances = [](const Comparison& each) {
        return each.clustering ? distancesTable(*each.performances, each.clustering->by, each.clustering->distances)
                               : distancesTable(*each.performances, {}, {});
    };
    const auto retrieval = [](const Comparison& each) {
        formats::ResultTable table =
            retrievalTable(each.clustering ? each.clustering->by : comparison::DistanceMetric{}, each.retrieval);
        table.rows.resize(each.clustering ? 1 : 0);
        return table;
    };
    return {{"recordings", Text::tr("Recordings and Parameters"), of(recordingsTable)},
            {"summaries", Text::tr("Summaries by Section"), of(summariesTable)},
            {"groups", Text::tr("Summaries by Group"),
             [](const PieceTables& from) { return csvOf(groupsTable(from.comparison, from.groupColumn), from.piece); }},
            {"fields", Text::tr("Further Columns"), ofSet(fieldsTable)},
            {"trends", Text::tr("Trends over the Years"), of([](const Comparison& each) { return trendsTable(each); })},
            {"curves", Text::tr("Curves and States"),
             [](const PieceTables& from) { return curvesCsv(from.comparison, from.piece); }},
            {"touch", Text::tr("Curves of Touch"), ofSet(touchTable)},
            {"consensus", Text::tr("Consensus"), of(consensusTable)},
            {"departures", Text::tr("Departures"), of(departuresTable)},
            {"beat_lengths", Text::tr("Beat Lengths"), of(beatLengthsTable)},
            {"form", Text::tr("Form"), ofSet(formTable)},
            {"returns", Text::tr("Returns of Themes"), ofSet(returnsTable)},
            {"distances", Text::tr("Distances"), of(distances)},
            {"section_distances", Text::tr("Distances by Section"),
             [](const PieceTables& from) {
                 return csvOf(sectionDistancesTable(from.comparison, from.threads), from.piece);
             }},
            {"clusters", Text::tr("Clusters"), of(clustersTable)},
            {"retrieval", Text::tr("Own Recordings Found"), of(retrieval)},
            {"loadings", Text::tr("Loadings"),
             of([](const Comparison& each) { return loadingsTable(each.parameterComponents); })},
            {"variation", Text::tr("Variation"), of([](const Comparison& each) {
                 return variationTable(each.variation, each.performances->table.bars());
             })},
            {"same_recording", Text::tr("Possibly the Same"), ofSet(duplicatesTable)},
            {"faults", Text::tr("Bad Beats"), ofSet(faultsTable)}};
}

std::vector<ListedTable<comparison::AcrossPieces>> tablesAcrossPieces() {
    using comparison::AcrossPieces;
    return {
        {"pianists", Text::tr("Own and Others"), [](const AcrossPieces& all) { return pianistsTable(all).toCsv(); }},
        {"mantel", Text::tr("Mantel Tests"), [](const AcrossPieces& all) { return mantelTable(all).toCsv(); }},
        {"likeness", Text::tr("Likeness of Performers"),
         [](const AcrossPieces& all) { return likenessTable(all.between).toCsv(); }},
        {"duplicates", Text::tr("Duplicates by Name"),
         [](const AcrossPieces& all) { return duplicateIssuesTable(all.duplicates).toCsv(); }},
        {"trends_across", Text::tr("Trends across Pieces"),
         [](const AcrossPieces& all) { return trendsTable(all).toCsv(); }}};
}

} // namespace agogic::reports
