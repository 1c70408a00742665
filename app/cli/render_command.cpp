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
    const SoundFormat format = soundFormatOf(invocation.outputPath).value_or(SoundFormat::Midi);

    Performance written;
    QStringList warnings = warningsOf(recording);
    session.forEach(recordings, [&](std::size_t, const Monitor& monitor) {
        std::optional<TempoAnalysis> tempo;
        if (smoothed) {
            tempo = analyseTempo(recording, session.settings().priors, monitor.withListener({}));
            warnings += tempo->warnings;
        }
        written = saveVersion(invocation.outputPath, format, recording, tempo ? &*tempo : nullptr, monitor);
    });

    Outcome outcome;
    outcome.report.json = {{"performer", recording.name},
                           {"output", invocation.outputPath},
                           {"format", format == SoundFormat::Midi ? "midi" : "wav"},
                           {"version", smoothed ? "smoothed" : "original"},
                           {"sound", recording.performance ? "notes" : "clicks"},
                           {"note_count", static_cast<qint64>(written.notes.size())},
                           {"duration", written.end()},
                           {"warnings", QJsonArray::fromStringList(warnings)}};
    const QString content = recording.performance ? Text::tr("%1 notes") : Text::tr("%1 clicks");
    outcome.summary =
        Text::tr("Wrote %1: %2, %3, %4, %5.\n")
            .arg(invocation.outputPath, recording.name, smoothed ? Text::tr("smoothed") : Text::tr("as played"),
                 content.arg(written.notes.size()), clockText(written.end())) +
        warningLines(warnings);
    return outcome;
}

} // namespace agogic
