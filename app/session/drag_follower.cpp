#include "app/session/drag_follower.h"

namespace agogic::app {

DragFollower::DragFollower(const DocumentStore& document, const Focus& focus, widgets::ViewState& view)
    : document_(document), focus_(focus), view_(view) {
    connect(&view, &widgets::ViewState::dragChanged, this, &DragFollower::follow);
    // Queued, so that the work that follows a drop has been started by then.
    connect(&view, &widgets::ViewState::dragChanged, this, &DragFollower::dropStaleDraft, Qt::QueuedConnection);
    connect(&document, &DocumentStore::busyChanged, this, &DragFollower::dropStaleDraft, Qt::QueuedConnection);
}

void DragFollower::follow() {
    const std::optional<widgets::DraggedPoint> dragged = view_.dragged();
    const widgets::ScenePtr scene = view_.scene();
    if (!dragged || !scene || !scene->analysis || dragged->onset >= scene->timeline.size()) {
        drafter_.cancel();
        drafted_.reset();
        return;
    }
    // A draft is let finish, or a quick hand would never see one.
    if (drafter_.isBusy() || drafted_ == dragged)
        return;
    drafted_ = dragged;
    drafter_.start([this, scene, point = *dragged](const Job& job) {
        const analysis::Analysis& analysis = *scene->analysis;
        job.finish([this, scene,
                    draft = analysis::draftTempo(*scene->recording, analysis.settings, analysis.tempo, point.onset,
                                                 point.seconds, job.monitor())] {
            if (view_.scene() == scene)
                view_.setDraft(draft);
            follow();
        });
    });
}

void DragFollower::dropStaleDraft() {
    if (!view_.dragged() && !document_.isBusy() && !focus_.isBusy())
        view_.setDraft(std::nullopt);
}

} // namespace agogic::app
