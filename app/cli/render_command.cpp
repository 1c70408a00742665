#include "app/cli/chosen_version.h"
#include "app/cli/commands.h"
#include "core/document/wording.h"

namespace agogic::app {

Outcome runRender(Session& session) {
    const Invocation& invocation = session.invocation();
    const std::optional<versions::VersionKind> versionKind = invocation.versionKind;
    const ChosenVersion version = makeVersion(session);
    const Recording& recording = *version.recording;
    const versions::Rendered written = versions::saveVersion(invocation.outputPath, invocation.rendering, recording,
                                                             version.changes(), session.monitor());

    static constexpr std::array formats{"midi", "wav", "flac"};
    const char* const notesOrClicks = recording.performance ? "notes" : "clicks";
    Outcome outcome;
    outcome.report.fields = {
        {"performer", recording.name},
        {"output", invocation.outputPath},
        {"format", formats[static_cast<std::size_t>(invocation.rendering.format)]},
        {"version", version.name},
        {"model", version.model ? tempoModelNames()[static_cast<int>(*version.model)] : QJsonValue()},
        {"sound", written.isOwnSound ? "recording" : notesOrClicks},
        {"speed", invocation.rendering.speed},
        {"note_count", static_cast<qint64>(written.noteCount)},
        {"duration", written.seconds},
        {"warnings", englishTexts(version.warnings)}};
    const QString content = recording.performance ? Text::tr("%1 notes") : Text::tr("%1 clicks");
    outcome.summary = Text::tr("Wrote %1: %2, %3, %4, %5.\n")
                          .arg(invocation.outputPath, recording.name,
                               versionKind && invocation.smoothing == versions::usualSmoothing
                                   ? versions::versionKindText(*versionKind)
                                   : versions::versionText(version.name),
                               written.isOwnSound ? Text::tr("its own sound") : content.arg(written.noteCount),
                               clockText(written.seconds)) +
                      warningLines(version.warnings);
    return outcome;
}

} // namespace agogic::app
