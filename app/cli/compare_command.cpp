#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/analysis/compare/comparison_report.h"
#include "core/analysis/compare/pieces.h"
#include "core/analysis/compare/trajectory.h"
#include "core/analysis/phrase_report.h"
#include "core/analysis/wording.h"

namespace agogic {
namespace {

QString comparisonSummary(const Comparison& comparison) {
    const Gathering& gathering = *comparison.gathering;
    const Likeness& likeness = *comparison.likeness;
    qsizetype width = Text::tr("Recording").size();
    for (const TimingRow& row : gathering.table.rows())
        width = std::max(width, row.recording->title.size());
    const auto line = [&](const QString& name, const QString& nearest, const QString& distance,
                          const QString& departure) {
        return QStringLiteral("%1  %2  %3  %4")
                   .arg(name.leftJustified(width), nearest.leftJustified(width), distance.rightJustified(8), departure)
                   .trimmed() +
               u'\n';
    };
    QString text = line(Text::tr("Recording"), Text::tr("Nearest"), Text::tr("Distance"), Text::tr("Departs most"));
    for (std::size_t row = 0; row < gathering.size(); ++row) {
        const std::size_t nearest = likeness.neighboursOf(row).front();
        const std::vector<BarDeparture>& departures = comparison.departures[row];
        text += line(gathering.recording(row).title, gathering.recording(nearest).title,
                     QString::number(likeness.distances[row][nearest], 'f', 2),
                     departures.empty() ? QString()
                                        : Text::tr("%1: %2").arg(barsText(gathering.table.bars(), departures[0].beats),
                                                                 departureText(departures[0])));
    }
    text += u'\n' + clustersText(likeness) + u'\n';
    for (const Twins& twins : gathering.twins)
        text += Text::tr("Possibly the same recording: %1 and %2 (ρ = %3)\n")
                    .arg(gathering.recording(twins.first).title, gathering.recording(twins.second).title,
                         QString::number(twins.correlation, 'f', 2));
    return text + warningLines(warningsOf(gathering));
}

QString variationSummary(const Gathering& gathering, const Variation& variation) {
    constexpr std::size_t mostListed = 5;
    const auto placeOfGreatest = [&](const std::vector<double>& values) {
        const auto index = static_cast<std::size_t>(std::ranges::max_element(values) - values.begin());
        return placeText(gathering.table.bars(), variation.edges[index]);
    };
    const Components& components = variation.components;
    QString text = Text::tr("%1 recordings. Their mean takes most time at %2: %3 times the usual.\n")
                       .arg(gathering.size())
                       .arg(placeOfGreatest(components.mean))
                       .arg(std::ranges::max(components.mean), 0, 'f', 2);
    for (std::size_t mode = 0; mode < std::min(components.axes.size(), mostListed); ++mode)
        text += Text::tr("  Mode %1 explains %2, and is greatest at %3\n")
                    .arg(mode + 1)
                    .arg(percentText(components.explained[mode]), placeOfGreatest(components.axes[mode]));
    return text + warningLines(warningsOf(gathering));
}

} // namespace

Outcome runCompare(Session& session) {
    const Invocation& invocation = session.invocation();
    const Yardstick by = invocation.collection.by;
    const std::vector<RecordingPtr> recordings = session.openForComparing([&](const Recording& recording) {
        if (by == Yardstick::Phrasing && session.settings().feature == Feature::Loudness)
            std::ignore = analysePhrases(recording, Feature::Loudness, session.settings().models);
    });
    const PortraitPlan plan{session.settings().models, session.settings().feature, by == Yardstick::Phrasing, false,
                            by == Yardstick::Style};
    const ComparisonPtr comparison =
        compare({titleOfPiece(recordings), recordings, plan, by, {}, invocation.threads}, session.monitor());
    Outcome outcome{comparisonReport(*comparison), comparisonSummary(*comparison)};
    outcome.report.add({{"feature", featureName(comparison->plan.feature)}});
    if (by == Yardstick::Phrasing && comparison->plan.feature != plan.feature)
        outcome.summary += warningLines({Remark::tr("The phrases are from tempo alone. Both features need adaptive "
                                                    "priors, and loudness for every recording.")});
    return outcome;
}

Outcome runVariation(Session& session) {
    const std::vector<RecordingPtr> recordings = session.openForComparing();
    const Gathering gathering(titleOfPiece(recordings), recordings, session.settings().models);
    const Variation variation = analyseVariation(gathering, session.invocation().collection.variationOf(recordings));
    return {variationReport(gathering, variation), variationSummary(gathering, variation)};
}

Outcome runWorm(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor&) {
        const Trajectory worm =
            traceTrajectory(std::make_shared<const Recording>(recording), session.settings().models.priors);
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
