#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/analysis/tempo/sensitivity.h"
#include "core/base/statistics.h"
#include "core/document/wording.h"
#include "core/feedback/review.h"
#include "core/reports/tempo_report.h"

namespace agogic::app {
namespace {

QString tempoSummary(const Recording& recording, const analysis::TempoAnalysis& tempo) {
    const Timeline& timeline = recording.knownTimeline();
    QStringList shares;
    for (const models::TempoState state : models::tempoStates) {
        double seconds = 0;
        for (const analysis::TempoEvent& step : tempo.steps)
            seconds +=
                step.state == state ? timeline.secondsAt(step.beats.to) - timeline.secondsAt(step.beats.from) : 0;
        shares.push_back(percentText(seconds / (timeline.seconds().back() - timeline.seconds().front())) + u' ' +
                         stateText(state));
    }
    QString text = overviewLine(timeline) + "  " + shares.join(u", ") + u'\n';
    if (!tempo.parametersOf.isEmpty())
        text += "  " + Text::tr("The parameters are those of %1, and were not fitted.").arg(tempo.parametersOf) + u'\n';
    for (const analysis::Finding& finding : feedback::findingsOf(recording, tempo)) {
        if (analysis::isOfTiming(finding.kind))
            text += findingLine(recording, finding.beats, finding.text.shown());
    }
    if (tempo.sections.size() == 1 && tempo.uncertainty == analysis::UncertaintyMode::Ignored)
        return text;
    text += Text::tr("  Sections:\n");
    for (const analysis::TempoSection& section : tempo.sections) {
        QString mean = Text::tr("New tempi are about %1").arg(section.parameters.tempoMean, 0, 'f', 0);
        if (section.bounds)
            mean += Text::tr(" (95%: %1 to %2)")
                        .arg(section.bounds->first.tempoMean, 0, 'f', 0)
                        .arg(section.bounds->second.tempoMean, 0, 'f', 0);
        text += findingLine(timeline, section.beats, mean);
    }
    return text;
}

QString baselinesSummary(const analysis::TempoAnalysis& tempo, const analysis::Baselines& baselines) {
    return Text::tr("  RMSE in beats a minute: the model %1; %2 even knots %3; %4 phrase knots %5\n")
        .arg(tempo.rootMeanSquareError(), 0, 'f', 1)
        .arg(baselines.even.knots.size())
        .arg(rootMeanSquareError(baselines.even.fitted, baselines.tempi), 0, 'f', 1)
        .arg(baselines.atPhrases.knots.size())
        .arg(rootMeanSquareError(baselines.atPhrases.fitted, baselines.tempi), 0, 'f', 1);
}

QString sensitivityLine(const QString& priors, const QString& error, const QString& likelihood, const QString& share) {
    return QStringLiteral("  %1 %2 %3 %4\n").arg(priors, -34).arg(error, 7).arg(likelihood, 15).arg(share, 17);
}

} // namespace

Outcome runTempo(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor& monitor) {
        const ModelSettings& settings = session.settings().models;
        const analysis::TempoAnalysis tempo =
            analysis::analyseTempo(recording, settings, session.invocation().uncertainty, monitor);
        session.writeLabels(recording, reports::stateLabels(recording.knownTimeline(), tempo));
        const QString summary = tempoSummary(recording, tempo);
        if (!session.invocation().withSplines)
            return Outcome{reports::tempoReport(recording, tempo), summary};
        const analysis::Baselines baselines =
            analysis::fitBaselines(recording, tempo, analysis::analysePhrases(recording, Feature::Tempo, settings));
        return Outcome{reports::tempoReport(recording, tempo, &baselines),
                       summary + baselinesSummary(tempo, baselines)};
    });
}

Outcome runSensitivity(Session& session) {
    const std::vector<RecordingPtr> recordings = session.openRecordings();
    const unsigned threads = recordings.size() == 1 ? session.invocation().threads : 1;
    return session.reportOnEach(recordings, [&](const Recording& recording, const Monitor& monitor) {
        const std::vector<analysis::Sensitivity> rows =
            analysis::testPriors(recording, session.settings().models, monitor, threads);
        QString summary = sensitivityLine(Text::tr("Priors"), Text::tr("RMSE"), Text::tr("Log likelihood"),
                                          Text::tr("States unchanged"));
        for (const analysis::Sensitivity& row : rows)
            summary += sensitivityLine(row.text, QString::number(row.rootMeanSquareError, 'f', 2),
                                       QString::number(row.logLikelihood, 'f', 1), percentText(row.shareUnchanged));
        return Outcome{reports::sensitivityReport(recording, rows), summary};
    });
}

} // namespace agogic::app
