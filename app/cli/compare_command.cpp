#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/analysis/trajectory.h"
#include "core/comparison/pieces.h"
#include "core/document/wording.h"
#include "core/reports/comparison_report.h"
#include "core/reports/phrase_report.h"
#include "core/reports/tempo_report.h"

namespace agogic {
namespace {

QString comparisonSummary(const Comparison& comparison) {
    const PerformanceSet& performances = *comparison.performances;
    const Clustering& clustering = *comparison.clustering;
    qsizetype width = Text::tr("Recording").size();
    for (const TimingRow& row : performances.table.rows())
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
        const std::vector<BarDeparture>& departures = comparison.departures[row];
        text +=
            line(performances.recording(row).title, performances.recording(nearest).title,
                 QString::number(clustering.distances[row][nearest], 'f', 2),
                 departures.empty() ? QString()
                                    : Text::tr("%1: %2").arg(barsText(performances.table.bars(), departures[0].beats),
                                                             departureText(departures[0])));
    }
    text += u'\n' + clustersText(clustering) + u'\n';
    for (const DuplicatePair& duplicates : performances.duplicates)
        text +=
            Text::tr("Possibly the same recording: %1 and %2 (ρ = %3)\n")
                .arg(performances.recording(duplicates.first).title, performances.recording(duplicates.second).title,
                     QString::number(duplicates.correlation, 'f', 2));
    return text + warningLines(warningsOf(performances));
}

QString variationSummary(const PerformanceSet& performances, const Variation& variation) {
    constexpr std::size_t mostListed = 5;
    const auto placeOfGreatest = [&](const std::vector<double>& values) {
        const auto index = static_cast<std::size_t>(std::ranges::max_element(values) - values.begin());
        return placeText(performances.table.bars(), variation.edges[index]);
    };
    const Components& components = variation.components;
    QString text = Text::tr("%1 recordings. Their mean takes most time at %2: %3 times the usual.\n")
                       .arg(performances.size())
                       .arg(placeOfGreatest(components.mean))
                       .arg(std::ranges::max(components.mean), 0, 'f', 2);
    for (std::size_t mode = 0; mode < std::min(components.axes.size(), mostListed); ++mode)
        text += Text::tr("  Mode %1 explains %2, and is greatest at %3\n")
                    .arg(mode + 1)
                    .arg(percentText(components.explained[mode]), placeOfGreatest(components.axes[mode]));
    return text + warningLines(warningsOf(performances));
}

} // namespace

Outcome runCompare(Session& session) {
    const Invocation& invocation = session.invocation();
    const DistanceMetric by = invocation.collection.by;
    const std::vector<RecordingPtr> recordings = session.openForComparing([&](const Recording& recording) {
        if (by == DistanceMetric::Phrasing && session.settings().feature == Feature::Loudness)
            std::ignore = analysePhrases(recording, Feature::Loudness, session.settings().models);
    });
    const FeaturePlan plan{session.settings().models, session.settings().feature, by == DistanceMetric::Phrasing, false,
                           by == DistanceMetric::Style};
    const ComparisonPtr comparison =
        compare({titleOfPiece(recordings), recordings, plan, by, {}, invocation.threads}, session.monitor());
    Outcome outcome{comparisonReport(*comparison), comparisonSummary(*comparison)};
    outcome.report.add({{"feature", featureName(comparison->plan.feature)}});
    if (by == DistanceMetric::Phrasing && comparison->plan.feature != plan.feature)
        outcome.summary += warningLines({Message::tr("The phrases are from tempo alone. Both features need adaptive "
                                                     "priors, and loudness for every recording.")});
    return outcome;
}

Outcome runVariation(Session& session) {
    const std::vector<RecordingPtr> recordings = session.openForComparing();
    const PerformanceSet performances(titleOfPiece(recordings), recordings, session.settings().models);
    const Variation variation = analyseVariation(performances, session.invocation().collection.variationOf(recordings));
    return {variationReport(performances, variation), variationSummary(performances, variation)};
}

Outcome runWorm(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor&) {
        const Trajectory worm =
            traceTrajectory(std::make_shared<const Recording>(recording), session.settings().models.priors).orThrow();
        const auto [slowest, fastest] = std::ranges::minmax(worm.tempi);
        const auto [softest, loudest] = std::ranges::minmax(worm.levels);
        return Outcome{trajectoryReport(recording, worm),
                       overviewLine(recording.knownTimeline()) +
                           Text::tr("  Tempo from %1 to %2, and loudness from %3 to %4\n")
                               .arg(slowest, 0, 'f', 0)
                               .arg(fastest, 0, 'f', 0)
                               .arg(softest, 0, 'f', 2)
                               .arg(loudest, 0, 'f', 2)};
    });
}

} // namespace agogic
