#include "app/cli/chosen_version.h"

#include "core/analysis/dynamics/prediction_analysis.h"
#include "core/analysis/dynamics/voice_analysis.h"
#include "core/analysis/hesitation.h"
#include "core/document/wording.h"
#include "core/feedback/hesitations.h"
#include "core/reports/comparison_report.h"

namespace agogic::app {
namespace {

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

ChosenVersion deriveFromOne(Session& session) {
    const Invocation& invocation = session.invocation();
    const RecordingPtr recording = openOnly(session);
    const ModelSettings& settings = session.settings().models;
    const std::vector<RecordingPtr> trainingSet = session.loadTrainingSet();
    versions::DerivedVersion version;
    session.forEach({recording}, [&](std::size_t, const Monitor&) {
        if (invocation.rendering.clicksOnBeats)
            std::ignore = recording->knownTimeline();
        if (!invocation.versionKind)
            return;
        versions::VersionRequest request{*invocation.versionKind, invocation.smoothing};
        if (request.kind == versions::VersionKind::Predicted)
            request.prediction = analysis::Predictor(trainingSet, settings.basis).predict(*recording);
        version = versions::deriveVersion(*recording, settings, request).orThrow();
        feedback::closeUpHesitations(version, *recording, settings);
    });
    version.warnings = warningsOf(*recording) + version.warnings;
    return {version, recording};
}

/// Unless one is named, it is played on the first that has notes or sound of its own.
ChosenVersion synthesiseFromAll(Session& session) {
    const CollectionOptions& options = session.invocation().collection;
    const std::vector<RecordingPtr> recordings = session.openForComparing();
    const RecordingPtr carrier =
        options.carrier.isEmpty()
            ? *std::ranges::max_element(recordings, {},
                                        [](const RecordingPtr& each) {
                                            return std::pair(each->hasOwnNotes(), each->performance.has_value());
                                        })
            : recordings[indexCalled(recordings, options.carrier, "on")];
    const comparison::PerformanceSet performances({}, recordings, session.settings().models);
    const versions::VersionRequest request{.kind = versions::VersionKind::Synthesis,
                                           .recipe = options.recipe->kind,
                                           .synthetic =
                                               comparison::synthesise(performances, *options.recipe, *carrier)};
    versions::DerivedVersion version = versions::deriveVersion(*carrier, session.settings().models, request).orThrow();
    version.warnings = reports::warningsOf(performances);
    return {version, carrier};
}

} // namespace

ChosenVersion makeVersion(Session& session) {
    const Invocation& invocation = session.invocation();
    const std::optional<versions::VersionKind> versionKind = invocation.versionKind;
    if ((versionKind == versions::VersionKind::Predicted) == invocation.trainingPaths.isEmpty())
        throw UsageError(Text::tr("--version predicted and --train go together: name the takes of other pieces to "
                                  "learn from, and their scores."));
    return versionKind == versions::VersionKind::Synthesis ? synthesiseFromAll(session) : deriveFromOne(session);
}

} // namespace agogic::app
