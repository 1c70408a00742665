#include "app/cli/made_version.h"

#include "core/analysis/dynamics/prediction_analysis.h"
#include "core/analysis/dynamics/voice_analysis.h"
#include "core/analysis/hesitation.h"
#include "core/reports/comparison_report.h"

namespace agogic {
namespace {

std::vector<std::uint8_t> velocitiesOf(const Recording& recording, Session& session,
                                       const std::vector<RecordingPtr>& trainingSet, Messages& warnings) {
    const std::optional<VersionKind> versionKind = session.invocation().versionKind;
    if (versionKind == VersionKind::Dynamics || versionKind == VersionKind::Both)
        return analyseVoices(recording).velocities;
    if (versionKind != VersionKind::Predicted)
        return {};
    const Prediction prediction = Predictor(trainingSet, session.settings().models.basis).predict(recording);
    warnings += prediction.warnings;
    return predictedVelocities(recording, prediction);
}

RecordingPtr openOnly(Session& session) {
    std::vector<RecordingPtr> recordings = session.openRecordings();
    const auto isColumn = [](const RecordingPtr& recording) { return recording->column > 0; };
    // A MIDI file beside one named column is there to lend its notes.
    if (!session.invocation().input.requests.front().performers.isEmpty() && std::ranges::any_of(recordings, isColumn))
        std::erase_if(recordings, std::not_fn(isColumn));
    if (recordings.size() > 1)
        throw UsageError(Text::tr("%1 takes one recording, and there are %2. Give one file, or choose a column "
                                  "with --performer.")
                             .arg(session.invocation().command)
                             .arg(recordings.size()));
    return recordings.front();
}

Made remakeOne(Session& session) {
    const std::optional<VersionKind> versionKind = session.invocation().versionKind;
    Made made{openOnly(session),
              versionKind ? nameOfVersion(*versionKind, session.invocation().smoothing, {}) : "original"};
    const Recording& recording = *made.recording;
    const std::vector<RecordingPtr> trainingSet = session.loadTrainingSet();
    made.warnings = warningsOf(recording);
    session.forEach({made.recording}, [&](std::size_t, const Monitor&) {
        if (session.invocation().rendering.clicksOnBeats)
            std::ignore = recording.knownTimeline();
        made.velocities = velocitiesOf(recording, session, trainingSet, made.warnings);
        if (!versionKind || !smoothsTiming(*versionKind))
            return;
        const TempoAnalysis own = analyseTempo(recording, session.settings().models);
        const TempoAnalysis tempo = fitForRendering(recording, session.settings().models, own).value_or(own);
        made.timing = smoothedBy(session.invocation().smoothing, recording.knownTimeline(), tempo);
        made.warnings += tempo.warnings;
        made.model = tempoModelNames()[static_cast<int>(tempo.model)];
    });
    return made;
}

/// Unless one is named, it is played on the first that has notes or sound of its own.
Made synthesiseFromAll(Session& session) {
    const CollectionOptions& options = session.invocation().collection;
    const std::vector<RecordingPtr> recordings = session.openForComparing();
    const RecordingPtr carrier =
        options.carrier.isEmpty()
            ? *std::ranges::max_element(recordings, {},
                                        [](const RecordingPtr& each) {
                                            return std::pair(each->hasOwnNotes(), each->performance.has_value());
                                        })
            : recordings[indexCalled(recordings, options.carrier, "on")];
    const PerformanceSet performances({}, recordings, session.settings().models);
    return {carrier,
            recipeNames()[static_cast<int>(options.recipe->kind)],
            synthesise(performances, *options.recipe, *carrier),
            {},
            {},
            warningsOf(performances)};
}

} // namespace

Made makeVersion(Session& session) {
    const Invocation& invocation = session.invocation();
    const std::optional<VersionKind> versionKind = invocation.versionKind;
    if ((versionKind == VersionKind::Predicted) == invocation.trainingPaths.isEmpty())
        throw UsageError(Text::tr("--version predicted and --train go together: name the takes of other pieces to "
                                  "learn from, and their scores."));
    return versionKind == VersionKind::Synthesis ? synthesiseFromAll(session) : remakeOne(session);
}

} // namespace agogic
