#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/analysis/dynamics/prediction_analysis.h"
#include "core/analysis/dynamics/voice_analysis.h"
#include "core/base/statistics.h"
#include "core/document/wording.h"
#include "core/reports/dynamics_report.h"

namespace agogic::app {
namespace {

QString dynamicsSummary(const Timeline& timeline, const analysis::DynamicsAnalysis& dynamics) {
    QString text =
        overviewLine(timeline) +
        Text::tr("  r = %1: %2\n").arg(dynamics.fit.bayesian.r, 0, 'f', 2).arg(reports::sharesText(dynamics));
    for (const models::BasisFit::Effect& effect : dynamics.fit.effects)
        text += findingLine(timeline, reports::namedBeatsOf(dynamics.signs[effect.sign]),
                            reports::effectText(dynamics, effect).shown());
    return text;
}

QString voicesSummary(const Timeline& timeline, const analysis::VoiceAnalysis& analysis) {
    QString text = overviewLine(timeline) + (analysis.isFromScore ? Text::tr("  Voices, from the score:\n")
                                                                  : Text::tr("  Voices, separated from the notes:\n"));
    for (const analysis::Voice& voice : analysis.voices) {
        const auto values = std::ranges::count(voice.fit.runs, 1U, &models::VelocityRun::size);
        text += Text::tr("    %1 notes: %2, runs: %3, new values: %4, about velocity %5, with noise of %6\n")
                    .arg(voice.label, -25)
                    .arg(voice.notes.size())
                    .arg(std::ssize(voice.fit.runs) - values)
                    .arg(values)
                    .arg(voice.fit.parameters.levelMean, 0, 'f', 0)
                    .arg(voice.fit.parameters.noiseDeviation, 0, 'f', 1);
    }
    return text;
}

double meanOf(std::span<const reports::Report> recordings, const QString& field) {
    std::vector<double> values(recordings.size());
    std::ranges::transform(recordings, values.begin(),
                           [&](const reports::Report& recording) { return recording.fields.value(field).toDouble(); });
    return mean(values);
}

} // namespace

Outcome runDynamics(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor&) {
        const analysis::DynamicsAnalysis dynamics =
            analysis::analyseDynamics(recording, session.settings().models.basis).orThrow();
        return Outcome{reports::dynamicsReport(recording, dynamics),
                       dynamicsSummary(recording.knownTimeline(), dynamics)};
    });
}

Outcome runVoices(Session& session) {
    return session.reportOnEach(session.openRecordings(), [](const Recording& recording, const Monitor& monitor) {
        const analysis::VoiceAnalysis voices = analysis::analyseVoices(recording, monitor).orThrow();
        return Outcome{reports::voicesReport(recording, voices), voicesSummary(recording.knownTimeline(), voices)};
    });
}

Outcome runPredict(Session& session) {
    const std::vector<RecordingPtr> recordings = session.openRecordings();
    const analysis::Predictor predictor(session.invocation().trainingPaths.isEmpty() ? recordings
                                                                                     : session.loadTrainingSet(),
                                        session.settings().models.basis, session.monitor());
    Outcome outcome = session.reportOnEach(recordings, [&](const Recording& recording, const Monitor&) {
        const analysis::Prediction prediction = predictor.predict(recording).orThrow();
        return Outcome{reports::predictionReport(recording, prediction),
                       Text::tr("  r = %1, R² = %2. Learnt from other pieces: %3, in takes: %4\n")
                           .arg(prediction.goodness.r, 0, 'f', 2)
                           .arg(prediction.goodness.rSquared, 0, 'f', 2)
                           .arg(prediction.pieceCount)
                           .arg(prediction.trainedOn.size())};
    });
    const std::vector<reports::Report>& predicted = outcome.report.recordings;
    outcome.report.add({{"mean_r", meanOf(predicted, "r")}, {"mean_r_squared", meanOf(predicted, "r_squared")}});
    if (predicted.size() > 1)
        outcome.summary += Text::tr("\nOn average, r = %1 and R² = %2.\n")
                               .arg(meanOf(predicted, "r"), 0, 'f', 2)
                               .arg(meanOf(predicted, "r_squared"), 0, 'f', 2);
    return outcome;
}

} // namespace agogic::app
