#pragma once

#include "widgets/charts/canvas.h"

class QMouseEvent;

namespace agogic::widgets {

/// Turns the mouse in the notes lane into edits of the timeline's points.
class PointDragger {
public:
    explicit PointDragger(ViewState& view) : view_(view) {}

    /// Gives whether it has used the event.
    bool handle(const QMouseEvent& event, const Frame& frame);

private:
    /// On a note that starts within a few pixels, unless Shift is held.
    [[nodiscard]] double secondsAt(const QMouseEvent& event, const Frame& frame) const;

    ViewState& view_;
    /// The time of the point that is held.
    std::optional<double> held_;
    double pressX_ = 0;
    bool hasMoved_ = false;
};

} // namespace agogic::widgets
