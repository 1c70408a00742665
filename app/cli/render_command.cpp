#include "app/cli/commands.h"
#include "app/cli/made_version.h"
#include "core/document/wording.h"

namespace agogic {

Outcome runRender(Session& session) {
    const Invocation& invocation = session.invocation();
    const std::optional<VersionKind> versionKind = invocation.versionKind;
    const Made made = makeVersion(session);
    const Recording& recording = *made.recording;
    const Rendered written =
        saveVersion(invocation.outputPath, invocation.rendering, recording, made.changes(), session.monitor());

    static constexpr std::array formats{"midi", "wav", "flac"};
    const char* const notesOrClicks = recording.performance ? "notes" : "clicks";
    Outcome outcome;
    outcome.report.fields = {{"performer", recording.name},
                             {"output", invocation.outputPath},
                             {"format", formats[static_cast<std::size_t>(invocation.rendering.format)]},
                             {"version", made.name},
                             {"model", made.model},
                             {"sound", written.isOwnSound ? "recording" : notesOrClicks},
                             {"speed", invocation.rendering.speed},
                             {"note_count", static_cast<qint64>(written.noteCount)},
                             {"duration", written.seconds},
                             {"warnings", englishTexts(made.warnings)}};
    const QString content = recording.performance ? Text::tr("%1 notes") : Text::tr("%1 clicks");
    outcome.summary = Text::tr("Wrote %1: %2, %3, %4, %5.\n")
                          .arg(invocation.outputPath, recording.name,
                               versionKind && invocation.smoothing == usualSmoothing ? versionKindText(*versionKind)
                                                                                     : versionText(made.name),
                               written.isOwnSound ? Text::tr("its own sound") : content.arg(written.noteCount),
                               clockText(written.seconds)) +
                      warningLines(made.warnings);
    return outcome;
}

} // namespace agogic
