#include "app/cli/commands.h"

namespace agogic {

Outcome runSave(Session& session) {
    const std::vector<RecordingPtr> recordings = session.openRecordings();
    const Invocation& invocation = session.invocation();
    saveProject(invocation.outputPath, session.project());
    QJsonArray names;
    for (const RecordingPtr& recording : recordings)
        names.push_back(recording->name);
    return {{{{"output", invocation.outputPath}, {"version", projectFormatVersion}, {"performers", names}}, {}},
            Text::tr("Wrote %1. Recordings: %2.\n").arg(invocation.outputPath).arg(names.size())};
}

} // namespace agogic
