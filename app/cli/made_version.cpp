#include "app/cli/made_version.h"

#include "core/analysis/compare/comparison_report.h"
#include "core/analysis/hesitation.h"
#include "core/analysis/prediction_analysis.h"
#include "core/analysis/voice_analysis.h"

namespace agogic {
namespace {

std::vector<std::uint8_t> velocitiesOf(const Recording& recording, Session& session,
                                       const std::vector<RecordingPtr>& teachers, Remarks& warnings) {
    const std::optional<Remake> remake = session.invocation().remake;
    if (remake == Remake::Dynamics || remake == Remake::Both)
        return analyseVoices(recording).velocities;
    if (remake != Remake::Predicted)
        return {};
    const Prediction prediction = Predictor(teachers, session.settings().models.basis).predict(recording);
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
    const std::optional<Remake> remake = session.invocation().remake;
    Made made{openOnly(session), remake ? nameOfVersion(*remake, session.invocation().smoothing, {}) : "original"};
    const Recording& recording = *made.recording;
    const std::vector<RecordingPtr> teachers = session.openTeachers();
    made.warnings = warningsOf(recording);
    session.forEach({made.recording}, [&](std::size_t, const Monitor&) {
        if (session.invocation().rendering.clicksOnBeats)
            std::ignore = recording.knownTimeline();
        made.velocities = velocitiesOf(recording, session, teachers, made.warnings);
        if (!remake || !smoothsTiming(*remake))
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
    const Gathering gathering({}, recordings, session.settings().models);
    return {carrier,
            recipeNames()[static_cast<int>(options.recipe->kind)],
            synthesise(gathering, *options.recipe, *carrier),
            {},
            {},
            warningsOf(gathering)};
}

} // namespace

Made makeVersion(Session& session) {
    const Invocation& invocation = session.invocation();
    const std::optional<Remake> remake = invocation.remake;
    if ((remake == Remake::Predicted) == invocation.trainingPaths.isEmpty())
        throw UsageError(Text::tr("--version predicted and --train go together: name the takes of other pieces to "
                                  "learn from, and their scores."));
    return remake == Remake::Synthesis ? synthesiseFromAll(session) : remakeOne(session);
}

} // namespace agogic
