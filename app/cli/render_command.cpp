#include "app/cli/commands.h"
#include "core/analysis/hesitation.h"
#include "core/analysis/prediction_analysis.h"
#include "core/analysis/voice_analysis.h"
#include "core/analysis/wording.h"

namespace agogic {
namespace {

std::vector<std::uint8_t> velocitiesOf(const Recording& recording, Session& session,
                                       const std::vector<RecordingPtr>& teachers, QStringList& warnings) {
    const std::optional<Remake> remake = session.invocation().remake;
    if (remake == Remake::Dynamics || remake == Remake::Both)
        return analyseVoices(recording).velocities;
    if (remake != Remake::Predicted)
        return {};
    const Prediction prediction = Predictor(teachers, session.settings().models.basis).predict(recording);
    warnings += prediction.warnings;
    return predictedVelocities(recording, prediction);
}

} // namespace

Outcome runRender(Session& session) {
    const Invocation& invocation = session.invocation();
    std::vector<RecordingPtr> recordings = session.openRecordings();
    const auto isColumn = [](const RecordingPtr& recording) { return recording->column > 0; };
    // A MIDI file beside one named column is there to lend its notes.
    if (!invocation.input.requests.front().performers.isEmpty() && std::ranges::any_of(recordings, isColumn))
        std::erase_if(recordings, std::not_fn(isColumn));
    if (recordings.size() > 1)
        throw UsageError(Text::tr("render writes one recording, and there are %1. Give one file, or choose a column "
                                  "with --performer.")
                             .arg(recordings.size()));
    const Recording& recording = *recordings.front();
    const std::optional<Remake> remake = invocation.remake;
    if ((remake == Remake::Predicted) == invocation.trainingPaths.isEmpty())
        throw UsageError(Text::tr("--version predicted and --train go together: name the takes of other pieces to "
                                  "learn from, and their scores."));
    const std::vector<RecordingPtr> teachers = session.openTeachers();

    Rendered written;
    QJsonValue model;
    QStringList warnings = warningsOf(recording);
    session.forEach(recordings, [&](std::size_t, const Monitor& monitor) {
        std::optional<TempoAnalysis> tempo;
        if (invocation.rendering.clicksOnBeats)
            std::ignore = recording.knownTimeline();
        const std::vector<std::uint8_t> velocities = velocitiesOf(recording, session, teachers, warnings);
        if (remake && smoothsTiming(*remake)) {
            tempo = analyseTempo(recording, settingsForRendering(recording, session.settings().models), Doubt::Ignored,
                                 monitor.withListener({}));
            warnings += tempo->warnings;
            model = tempoModelNames()[static_cast<int>(tempo->model)];
        }
        written = saveVersion(invocation.outputPath, invocation.rendering, recording,
                              {tempo ? &*tempo : nullptr, velocities}, monitor);
    });

    static constexpr std::array formats{"midi", "wav", "flac"};
    const char* const notesOrClicks = recording.performance ? "notes" : "clicks";
    Outcome outcome;
    outcome.report.json = {{"performer", recording.name},
                           {"output", invocation.outputPath},
                           {"format", formats[static_cast<std::size_t>(invocation.rendering.format)]},
                           {"version", remake ? remakeNames()[static_cast<int>(*remake)] : "original"},
                           {"model", model},
                           {"sound", written.isOwnSound ? "recording" : notesOrClicks},
                           {"speed", invocation.rendering.speed},
                           {"note_count", static_cast<qint64>(written.noteCount)},
                           {"duration", written.seconds},
                           {"warnings", QJsonArray::fromStringList(warnings)}};
    const QString content = recording.performance ? Text::tr("%1 notes") : Text::tr("%1 clicks");
    outcome.summary =
        Text::tr("Wrote %1: %2, %3, %4, %5.\n")
            .arg(invocation.outputPath, recording.name, remake ? remakeText(*remake) : Text::tr("as played"),
                 written.isOwnSound ? Text::tr("its own sound") : content.arg(written.noteCount),
                 clockText(written.seconds)) +
        warningLines(warnings);
    return outcome;
}

} // namespace agogic
