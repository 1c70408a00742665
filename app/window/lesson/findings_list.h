#pragma once

#include "widgets/review_items.h"
#include "widgets/view_state.h"

#include <QListWidget>

namespace agogic::app {

class FindingCard;
class LessonMenu;

/// The findings and the comments, as cards. A click loops those bars.
class FindingsList : public QListWidget {
    Q_OBJECT

public:
    FindingsList(widgets::ViewState& view, LessonMenu& lesson, QWidget* parent = nullptr);

    /// Else only the short list.
    void setShowsAll(bool showsAll);
    /// In a lesson each card has its advice and a tick, and one that is unticked stays in sight.
    void setInLesson(bool isInLesson);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    [[nodiscard]] widgets::ReviewItem itemIn(int row) const { return items_[static_cast<std::size_t>(row)]; }
    void showScene();
    void play(int row);
    void moveRow(int from, int to);
    void popUpFor(int row, QPoint globalPoint);

    widgets::ViewState& view_;
    LessonMenu& lesson_;
    bool showsAll_ = false;
    TakeId shownTake_;
    FindingCard* cards_;
    int pressedRow_ = -1;
    /// The card that was last played, and which of its places. Playing it again goes on to the next.
    std::optional<std::pair<feedback::Point, std::size_t>> played_;
    /// The card that is to be the current one when the edit has come through.
    std::optional<QString> followed_;
    std::vector<widgets::ReviewItem> items_;
};

} // namespace agogic::app
