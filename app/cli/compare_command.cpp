#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/analysis/trajectory.h"
#include "core/comparison/pieces.h"
#include "core/document/wording.h"
#include "core/reports/comparison_report.h"
#include "core/reports/phrase_report.h"
#include "core/reports/tempo_report.h"

namespace agogic::app {
namespace {

QString comparisonSummary(const comparison::Comparison& comparison) {
    const comparison::PerformanceSet& performances = *comparison.performances;
    const comparison::Clustering& clustering = *comparison.clustering;
    qsizetype width = Text::tr("Recording").size();
    for (const comparison::TimingRow& row : performances.table.rows())
        width = std::max(width, row.recording->title.size());
    const auto line = [&](const QString& name, const QString& nearest, const QString& distance,
                          const QString& departure) {
        return QStringLiteral("%1  %2  %3  %4")
                   .arg(name.leftJustified(width), nearest.leftJustified(width), distance.rightJustified(8), departure)
                   .trimmed() +
               u'\n';
    };
    QString text = line(Text::tr("Recording"), Text::tr("Nearest"), Text::tr("Distance"), Text::tr("Departs most"));
    for (std::size_t row = 0; row < performances.size(); ++row) {
        const std::size_t nearest = clustering.neighboursOf(row).front();
        const std::vector<comparison::BarDeparture>& departures = comparison.departures[row];
        text +=
            line(performances.recording(row).title, performances.recording(nearest).title,
                 QString::number(clustering.distances[row][nearest], 'f', 2),
                 departures.empty() ? QString()
                                    : Text::tr("%1: %2").arg(barsText(performances.table.bars(), departures[0].beats),
                                                             reports::departureText(departures[0])));
    }
    text += u'\n' + reports::clustersText(clustering) + u'\n';
    for (const comparison::DuplicatePair& duplicates : performances.duplicates)
        text +=
            Text::tr("Possibly the same recording: %1 and %2 (ρ = %3)\n")
                .arg(performances.recording(duplicates.first).title, performances.recording(duplicates.second).title,
                     QString::number(duplicates.correlation, 'f', 2));
    return text + warningLines(reports::warningsOf(performances));
}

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
    const comparison::FeaturePlan plan{session.settings().models, session.settings().feature,
                                       by == comparison::DistanceMetric::Phrasing, false,
                                       by == comparison::DistanceMetric::Style};
    const comparison::ComparisonPtr comparison = comparison::compare(
        {titleOfPiece(recordings), recordings, plan, by, {}, invocation.threads, invocation.collection.scope},
        session.monitor());
    Outcome outcome{reports::comparisonReport(*comparison), comparisonSummary(*comparison)};
    outcome.report.add({{"feature", featureName(comparison->plan.feature)}});
    if (by == comparison::DistanceMetric::Phrasing && comparison->plan.feature != plan.feature)
        outcome.summary += warningLines({Message::tr("The phrases are from tempo alone. Both features need adaptive "
                                                     "priors, and loudness for every recording.")});
    return outcome;
}

Outcome runVariation(Session& session) {
    const std::vector<RecordingPtr> recordings = session.openForComparing();
    const comparison::PerformanceSet performances(titleOfPiece(recordings), recordings, session.settings().models);
    const comparison::Variation variation =
        comparison::analyseVariation(performances, session.invocation().collection.variationOf(recordings));
    return {reports::variationReport(performances, variation), variationSummary(performances, variation)};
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
