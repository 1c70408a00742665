#pragma once

#include "app/session/workspace.h"

#include <QAbstractListModel>
#include <QListView>

namespace agogic {

class RecordingListModel : public QAbstractListModel {
    Q_OBJECT

public:
    explicit RecordingListModel(Workspace& workspace, QObject* parent = nullptr);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    void refresh();

    Workspace& workspace_;
    /// A copy, so that the rows change only within a reset.
    std::vector<Entry> entries_;
    int shownRow_ = -1;
    int partnerRow_ = -1;
};

/// A click shows a recording, and Ctrl+click matches it with the one shown.
class RecordingList : public QListView {
    Q_OBJECT

public:
    explicit RecordingList(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    Workspace& workspace_;
};

} // namespace agogic
