#pragma once

#include "widgets/review_items.h"
#include "widgets/view_state.h"

#include <QListWidget>

namespace agogic::app {

class LessonMenu;

/// The findings and the comments, as cards. A click loops those bars.
class FindingsList : public QListWidget {
    Q_OBJECT

public:
    FindingsList(widgets::ViewState& view, LessonMenu& lesson, QWidget* parent = nullptr);

    /// Else only the short list.
    void setShowsAll(bool showsAll);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    [[nodiscard]] widgets::ReviewItem itemIn(int row) const { return items_[static_cast<std::size_t>(row)]; }
    void showScene();
    void play(int row);
    void popUpFor(int row, QPoint globalPoint);

    widgets::ViewState& view_;
    LessonMenu& lesson_;
    bool showsAll_ = false;
    std::vector<widgets::ReviewItem> items_;
};

} // namespace agogic::app
