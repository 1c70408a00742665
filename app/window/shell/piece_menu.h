#pragma once

#include "app/session/workspace.h"
#include <QMenu>

namespace agogic::app {

/// Lets the user overrule how the import grouped the recordings: rename, merge and split pieces, and choose scores.
class PieceMenu : public QMenu {
    Q_OBJECT

public:
    /// It is about the piece of `recording`, or with none about that of the recording in view.
    PieceMenu(Workspace& workspace, RecordingPtr recording, QWidget* parent);

private:
    void fill();
    void askTitle(const PieceGroup& piece);
    void addScores(const PieceGroup& piece);
    void addMerges(const PieceGroup& piece);
    void addMoves(const QString& text, const PieceGroup& piece, const std::vector<TakeId>& takes);

    Workspace& workspace_;
    RecordingPtr recording_;
};

} // namespace agogic::app
