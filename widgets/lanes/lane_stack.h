#pragma once

#include "widgets/lanes/figure.h"

#include <QWidget>

class QAction;
class QLabel;
class QSplitter;

namespace agogic::widgets {

class Lane;

/// The ruler, the lanes and the overview, on one axis.
class LaneStack : public QWidget {
    Q_OBJECT

public:
    explicit LaneStack(ViewState& view, QWidget* parent = nullptr);

    /// One for each lane, to show or hide it.
    [[nodiscard]] const QList<QAction*>& toggles() const { return toggles_; }
    /// The lanes as the user has arranged them.
    [[nodiscard]] std::vector<FigureLane> shownLanes() const;

    /// A lesson has only the notes, over a slim strip each for tempo and loudness.
    void setInLesson(bool isInLesson);

    [[nodiscard]] QByteArray saveLayout() const;
    void restoreLayout(const QByteArray& layout);

private:
    void showWantedLanes();
    /// The notes get more room while their beats are edited.
    void makeRoomToEdit();
    /// The staves of a score need more than a piano roll does.
    void makeRoomForLine();

    ViewState& view_;
    QSplitter* splitter_;
    QLabel* allHidden_;
    QByteArray sizesBeforeEditing_;
    /// The score that room was last made for. It is made once, so that the user may take it back.
    std::weak_ptr<const formats::ScoreFile> roomedScore_;
    QList<Lane*> lanes_;
    QList<Lane*> strips_;
    bool isInLesson_ = false;
    QList<QAction*> toggles_;
};

} // namespace agogic::widgets
