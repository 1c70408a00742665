#pragma once

#include "app/session/workspace.h"

#include "app/window/shell/recording_list_model.h"
#include <QListView>

namespace agogic::app {

/// A click shows a recording, and Ctrl+click matches it with the one shown. A click on a heading opens its piece's
/// menu.
class RecordingList : public QListView {
    Q_OBJECT

public:
    explicit RecordingList(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// A heading stands for the recording in view if that is of its piece, and otherwise for its first.
    [[nodiscard]] RecordingPtr recordingAt(const QModelIndex& index) const;

    Workspace& workspace_;
    RecordingListModel* model_;
};

} // namespace agogic::app
