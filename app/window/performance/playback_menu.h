#pragma once

#include "app/session/workspace.h"

#include <QMenu>

namespace agogic::app {

/// The transport's actions and their keys, and the choice of output.
class PlaybackMenu : public QMenu {
    Q_OBJECT

public:
    explicit PlaybackMenu(Workspace& workspace, QWidget* parent = nullptr);

    [[nodiscard]] QAction* play() const { return play_; }
    [[nodiscard]] QAction* loop() const { return loop_; }
    [[nodiscard]] QAction* original() const { return original_; }
    [[nodiscard]] QAction* smoothed() const { return smoothed_; }
    [[nodiscard]] QMenu* versionKinds() const { return versionKinds_; }
    [[nodiscard]] QMenu* speeds() const { return speeds_; }

private:
    void addVersionKinds();
    void addSpeeds();
    void listOutputs();
    void listTakes();
    void nameVersionB();
    void showState();

    Workspace& workspace_;
    QAction* play_;
    QAction* loop_;
    QAction* original_;
    QAction* smoothed_;
    QAction* lilt_ = nullptr;
    QMenu* versionKinds_ = nullptr;
    QMenu* takes_ = nullptr;
    QMenu* speeds_ = nullptr;
    QMenu* outputs_;
};

} // namespace agogic::app
