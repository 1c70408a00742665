#include "app/session/figure_provenance.h"

#include "core/reports/provenance.h"

namespace agogic::app {
namespace {

QJsonObject provenanceIn(const Workspace& workspace, std::span<const RecordingPtr> recordings) {
    return reports::provenanceOf(workspace.document.state().sources, recordings,
                                 {workspace.document.settings(), workspace.focus.feature()});
}

} // namespace

QJsonObject provenanceOfLanes(Workspace& workspace) {
    std::vector<RecordingPtr> recordings{workspace.view.scene()->recording, workspace.view.scene()->partner.recording};
    std::erase(recordings, nullptr);
    return provenanceIn(workspace, recordings);
}

QJsonObject provenanceOfBoards(Workspace& workspace, bool isOfAllPieces) {
    const widgets::CompareState& state = workspace.comparer.state();
    std::vector<RecordingPtr> recordings;
    for (const comparison::ComparisonPtr& piece :
         isOfAllPieces&& state.across() ? state.across()->pieces : std::vector{state.comparison()})
        std::ranges::transform(piece->performances->table.rows(), std::back_inserter(recordings),
                               &comparison::TimingRow::recording);
    return provenanceIn(workspace, recordings);
}

QJsonObject provenanceOfSheet(Workspace& workspace, std::optional<widgets::Sheet> sheet) {
    return provenanceOfBoards(workspace, !sheet || widgets::needsAllPieces(*sheet));
}

} // namespace agogic::app
