#include "app/cli/commands.h"
#include "core/formats/files/file_access.h"

namespace agogic::app {

Outcome runSave(Session& session) {
    const Invocation& invocation = session.invocation();
    const auto isOutput = [&](const QString& path) { return formats::isSameFile(path, invocation.outputPath); };
    if (QFileInfo::exists(invocation.outputPath) && std::ranges::none_of(invocation.input.paths(), isOutput))
        throw FileError(invocation.outputPath,
                        Text::tr("there is such a project already. To add to it, name it among the files too."));
    const std::vector<RecordingPtr> recordings = session.openRecordings();
    for (const ProjectOrigin& origin : session.openedProjects()) {
        if (origin.conflictsWith(invocation.outputPath))
            throw FileError(
                invocation.outputPath,
                Text::tr("another program has saved it meanwhile, so it was left as it is. Run the command again."));
    }
    saveProject(invocation.outputPath, session.project());
    QJsonArray names;
    for (const RecordingPtr& recording : recordings)
        names.push_back(recording->name);
    return {{{{"output", invocation.outputPath}, {"version", projectFormatVersion}, {"performers", names}}, {}},
            Text::tr("Wrote %1. Recordings: %2.\n").arg(invocation.outputPath).arg(names.size())};
}

} // namespace agogic::app
