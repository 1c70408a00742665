#include "app/cli/commands.h"
#include "core/analysis/key_results.h"
#include "core/base/parallel.h"
#include "core/formats/files/file_access.h"
#include "core/reports/provenance.h"

namespace agogic::app {

namespace {

/// One for each open recording; null for one that cannot be analysed, which a project holds all the same.
std::vector<analysis::AnalysisPtr> keyAnalysesOf(const Session& session) {
    const std::vector<RecordingPtr>& recordings = session.allRecordings();
    std::vector<analysis::AnalysisPtr> analyses(recordings.size());
    forEachInParallel(recordings.size(), session.invocation().threads, session.monitor(),
                      [&](std::size_t index, const Monitor& monitor) {
                          try {
                              analyses[index] =
                                  analysis::analyseForKeyResults(recordings[index], session.settings().models, monitor);
                          } catch (const FileError&) {
                              analyses[index] = nullptr;
                          }
                      });
    return analyses;
}

} // namespace

Outcome runSave(Session& session) {
    const Invocation& invocation = session.invocation();
    const auto isOutput = [&](const QString& path) { return formats::isSameFile(path, invocation.outputPath); };
    if (QFileInfo::exists(invocation.outputPath) && std::ranges::none_of(invocation.input.paths(), isOutput))
        throw FileError(invocation.outputPath,
                        Text::tr("there is such a project already. To add to it, name it among the files too."));
    const std::vector<RecordingPtr> recordings = session.openRecordings();
    Project project = session.project();
    project.results = analysis::resultsToSave(keyAnalysesOf(session));
    for (const ProjectOrigin& origin : session.openedProjects()) {
        if (origin.conflictsWith(invocation.outputPath))
            throw FileError(
                invocation.outputPath,
                Text::tr("another program has saved it meanwhile, so it was left as it is. Run the command again."));
    }
    saveProject(invocation.outputPath, project);
    QJsonArray names;
    for (const RecordingPtr& recording : recordings)
        names.push_back(recording->name);
    return {{{{"output", invocation.outputPath}, {"version", projectFormatVersion}, {"performers", names}}, {}},
            Text::tr("Wrote %1. Recordings: %2.\n").arg(invocation.outputPath).arg(names.size())};
}

Outcome runVerify(Session& session) {
    const QStringList paths = session.invocation().input.paths();
    if (paths.size() != 1 || (QFileInfo::exists(paths.front()) && !isProjectFile(paths.front())))
        throw UsageError(Text::tr("“verify” takes one project, and no other file."));
    std::ignore = session.openRecordings();
    const SavedResults& saved = session.openedProjects().front().results;
    if (saved.ofTakes.empty())
        throw FileError(paths.front(), Text::tr("it records no results to verify. Save it again, and it will."));
    const std::vector<RecordingPtr>& recordings = session.allRecordings();
    const std::vector<analysis::AnalysisPtr> analyses = keyAnalysesOf(session);
    std::vector<analysis::MovedResult> moved;
    for (std::size_t index = 0; index < recordings.size(); ++index)
        std::ranges::copy(analysis::movedResultsOf(recordings[index], analyses[index].get(), saved),
                          std::back_inserter(moved));
    Outcome outcome{{{}, {{"performer", "result", "before", "now"}, {}}}, analysis::movedSummary(saved, moved) + u'\n'};
    for (const analysis::MovedResult& each : moved) {
        outcome.report.table.rows.push_back(
            {each.recording->name, each.name, each.before, formats::numberOrNull(each.now.value_or(NAN))});
        outcome.summary += "  " + analysis::movedText(each) + u'\n';
    }
    const auto checked = std::ranges::count_if(
        recordings, [&](const RecordingPtr& recording) { return saved.ofTakes.contains(recording->id); });
    if (const auto unchecked = std::ssize(saved.ofTakes) - checked; unchecked > 0)
        outcome.summary += Text::tr("Recordings that could not be opened, and were not verified: %1.\n").arg(unchecked);
    outcome.report.fields = {{"saved_version", saved.version},
                             {"saved_methods", saved.methods},
                             {"version", AGOGIC_VERSION},
                             {"methods", importing::methodVersion()},
                             {"saved_count", static_cast<qint64>(saved.ofTakes.size())},
                             {"verified_count", static_cast<qint64>(checked)},
                             {"moved", outcome.report.table.toJson()}};
    return outcome;
}

Outcome runMethods(Session& session) {
    const CollectionOptions& options = session.invocation().collection;
    std::vector<RecordingPtr> recordings = comparison::filtered(session.openRecordings(), options.filters);
    if (!std::ranges::all_of(recordings, &Recording::isExcluded))
        std::erase_if(recordings, [](const RecordingPtr& each) { return each->isExcluded; });
    std::vector<RecordingPtr> used;
    for (const std::size_t index : session.forEach(
             recordings, [&](std::size_t each, const Monitor&) { options.checkComparable(*recordings[each]); }))
        used.push_back(recordings[index]);
    const bool areCompared = groupsOf(session.project().pieces, used).size() < used.size();
    const QString text = reports::methodsText(used, session.settings(),
                                              areCompared ? std::optional(options.by) : std::nullopt, options.scope);
    Outcome outcome{{reports::provenanceOf(session.project().sources, used, session.settings())}, text};
    outcome.report.add({{"text", text}});
    return outcome;
}

} // namespace agogic::app
