#pragma once

#include "app/session/focus.h"

namespace agogic::app {

/// Keeps a draft of the tempo in view while a point is dragged, and after it is dropped until the analysis is there.
class DragFollower : public QObject {
    Q_OBJECT

public:
    DragFollower(const DocumentStore& document, const Focus& focus, widgets::ViewState& view);

    [[nodiscard]] bool isBusy() const { return drafter_.isBusy(); }

private:
    void follow();
    void dropStaleDraft();

    const DocumentStore& document_;
    const Focus& focus_;
    widgets::ViewState& view_;
    std::optional<widgets::DraggedPoint> drafted_;
    JobRunner drafter_;
};

} // namespace agogic::app
