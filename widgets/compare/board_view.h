#pragma once

#include "widgets/compare/board.h"

#include <QWidget>

class QScrollBar;

namespace agogic::widgets {

/// Shows a board, and turns the mouse into requests to the state. The picture is cached under the cursors.
class BoardView : public QWidget {
    Q_OBJECT

public:
    BoardView(CompareState& state, const Board& board, QWidget* parent = nullptr);

    [[nodiscard]] const Board& board() const { return board_; }
    [[nodiscard]] Viewport viewport() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void redraw();
    void revealShownRow();
    [[nodiscard]] BoardHit hitAt(QPointF point) const;
    /// None if the board has no axis, or nothing to show.
    [[nodiscard]] std::optional<Frame> frame() const;

    CompareState& state_;
    const Board& board_;
    QScrollBar* scroll_;
    /// Laying it out measures text, which is too slow for each move of the cursors.
    mutable std::optional<Viewport> laidOut_;
    QPixmap picture_;
    std::optional<std::size_t> revealed_;
    QPointF pressPoint_;
    bool isDragging_ = false;
};

} // namespace agogic::widgets
