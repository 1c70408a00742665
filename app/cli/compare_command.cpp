#include "app/cli/commands.h"
#include "app/cli/comparison_summary.h"
#include "app/cli/summaries.h"
#include "core/analysis/trajectory.h"
#include "core/comparison/pieces.h"
#include "core/document/wording.h"
#include "core/reports/comparison_report.h"
#include "core/reports/measure_tables.h"
#include "core/reports/phrase_report.h"
#include "core/reports/table_list.h"
#include "core/reports/tempo_report.h"

namespace agogic::app {
namespace {

QString variationSummary(const comparison::PerformanceSet& performances, const comparison::Variation& variation) {
    constexpr std::size_t mostListed = 5;
    const auto placeOfGreatest = [&](const std::vector<double>& values) {
        const auto index = static_cast<std::size_t>(std::ranges::max_element(values) - values.begin());
        return placeText(performances.table.bars(), variation.edges[index]);
    };
    const models::Components& components = variation.components;
    QString text = Text::tr("%1 recordings. Their mean takes most time at %2: %3 times the usual.\n")
                       .arg(performances.size())
                       .arg(placeOfGreatest(components.mean))
                       .arg(std::ranges::max(components.mean), 0, 'f', 2);
    for (std::size_t mode = 0; mode < std::min(components.axes.size(), mostListed); ++mode)
        text += Text::tr("  Mode %1 explains %2, and is greatest at %3\n")
                    .arg(mode + 1)
                    .arg(percentText(components.explained[mode]), placeOfGreatest(components.axes[mode]));
    return text + warningLines(reports::warningsOf(performances));
}

} // namespace

Outcome runCompare(Session& session) {
    const Invocation& invocation = session.invocation();
    const comparison::DistanceMetric by = invocation.collection.by;
    const std::vector<RecordingPtr> recordings = session.openForComparing([&](const Recording& recording) {
        if (by == comparison::DistanceMetric::Phrasing && session.settings().feature == Feature::Loudness)
            std::ignore = analysis::analysePhrases(recording, Feature::Loudness, session.settings().models);
    });
    const CollectionOptions& options = invocation.collection;
    // A table is as a batch writes it, whatever the distances go by.
    const bool needsAll = !options.table.isEmpty();
    const comparison::FeaturePlan plan{session.settings().models, session.settings().feature,
                                       needsAll || by == comparison::DistanceMetric::Phrasing, needsAll,
                                       needsAll || by == comparison::DistanceMetric::Style};
    const comparison::ComparisonPtr comparison = comparison::compare(
        {titleOfPiece(recordings), recordings, plan, by, {}, invocation.threads, options.scope, true},
        session.monitor());
    Outcome outcome{reports::comparisonReport(*comparison), comparisonSummary(*comparison, options.groupColumn)};
    outcome.report.add({{"feature", featureName(comparison->plan.feature)},
                        {"selection", options.selectionJson()},
                        {"groups", reports::groupsTable(*comparison, options.groupColumn).toJson()}});
    for (const reports::ListedTable<reports::PieceTables>& table : reports::tablesOfPiece()) {
        if (table.name == options.table)
            outcome.csv = table.toCsv({*comparison, options.groupColumn, {}, invocation.threads});
    }
    if (by == comparison::DistanceMetric::Phrasing && comparison->plan.feature != plan.feature)
        outcome.summary += warningLines({Message::tr("The phrases are from tempo alone. Both features need adaptive "
                                                     "priors, and loudness for every recording.")});
    return outcome;
}

Outcome runVariation(Session& session) {
    const std::vector<RecordingPtr> recordings = session.openForComparing();
    const comparison::PerformanceSet performances(titleOfPiece(recordings), recordings, session.settings().models);
    const CollectionOptions& options = session.invocation().collection;
    const Recording& guide = *performances.table.guide();
    const std::vector<std::size_t> cells = comparison::cellsIn(performances.table, options.scope.rangesIn(guide));
    if (cells.size() < 2)
        throw guide.error(Text::tr("it plays too little of “%1”.").arg(options.scope.text()));
    const comparison::Variation variation =
        comparison::analyseVariation(performances, options.variationOf(recordings), cells);
    Outcome outcome{reports::variationReport(performances, variation), variationSummary(performances, variation)};
    outcome.report.add({{"selection", options.selectionJson()}});
    return outcome;
}

Outcome runWorm(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor&) {
        const analysis::Trajectory worm =
            analysis::traceTrajectory(std::make_shared<const Recording>(recording), session.settings().models.priors)
                .orThrow();
        const auto [slowest, fastest] = std::ranges::minmax(worm.tempi);
        const auto [softest, loudest] = std::ranges::minmax(worm.levels);
        return Outcome{reports::trajectoryReport(recording, worm),
                       overviewLine(recording.knownTimeline()) +
                           Text::tr("  Tempo from %1 to %2, and loudness from %3 to %4\n")
                               .arg(slowest, 0, 'f', 0)
                               .arg(fastest, 0, 'f', 0)
                               .arg(softest, 0, 'f', 2)
                               .arg(loudest, 0, 'f', 2)};
    });
}

} // namespace agogic::app
