#pragma once

#include "widgets/charts/canvas.h"

#include <QWidget>

namespace agogic::widgets {

/// The whole piece in small, with the visible part marked. Dragging moves that part.
class Overview : public QWidget {
    Q_OBJECT

public:
    explicit Overview(ViewState& view, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF track() const;
    [[nodiscard]] double xOf(double beat) const;
    [[nodiscard]] QRectF handle() const;

    ViewState& view_;
    /// From the handle's left edge to the pointer.
    double grip_ = 0;
};

} // namespace agogic::widgets
