#include "app/cli/commands.h"
#include "core/analysis/wording.h"

namespace agogic {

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
    const bool smoothed = invocation.version == Version::Smoothed;

    Rendered written;
    QStringList warnings = warningsOf(recording);
    session.forEach(recordings, [&](std::size_t, const Monitor& monitor) {
        std::optional<TempoAnalysis> tempo;
        if (invocation.rendering.clicksOnBeats)
            std::ignore = recording.knownTimeline();
        if (smoothed) {
            tempo = analyseTempo(recording, session.settings().priors, monitor.withListener({}));
            warnings += tempo->warnings;
        }
        written =
            saveVersion(invocation.outputPath, invocation.rendering, recording, tempo ? &*tempo : nullptr, monitor);
    });

    static constexpr std::array formats{"midi", "wav", "flac"};
    const char* const notesOrClicks = recording.performance ? "notes" : "clicks";
    Outcome outcome;
    outcome.report.json = {{"performer", recording.name},
                           {"output", invocation.outputPath},
                           {"format", formats[static_cast<std::size_t>(invocation.rendering.format)]},
                           {"version", smoothed ? "smoothed" : "original"},
                           {"sound", written.isOwnSound ? "recording" : notesOrClicks},
                           {"speed", invocation.rendering.speed},
                           {"note_count", static_cast<qint64>(written.noteCount)},
                           {"duration", written.seconds},
                           {"warnings", QJsonArray::fromStringList(warnings)}};
    const QString content = recording.performance ? Text::tr("%1 notes") : Text::tr("%1 clicks");
    outcome.summary =
        Text::tr("Wrote %1: %2, %3, %4, %5.\n")
            .arg(invocation.outputPath, recording.name, smoothed ? Text::tr("smoothed") : Text::tr("as played"),
                 written.isOwnSound ? Text::tr("its own sound") : content.arg(written.noteCount),
                 clockText(written.seconds)) +
        warningLines(warnings);
    return outcome;
}

} // namespace agogic
