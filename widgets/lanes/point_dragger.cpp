#include "widgets/lanes/point_dragger.h"

#include "core/align/beats/beat_times.h"
#include "widgets/charts/beat_lines.h"

#include <QMouseEvent>

namespace agogic::widgets {

double PointDragger::secondsAt(const QMouseEvent& event, const Frame& frame) const {
    constexpr double snapPixels = 5;
    const Scene& scene = *view_.scene();
    const auto under = [&](double x) { return scene.timeline.secondsAt(frame.beatAt(x)); };
    const double x = std::clamp(event.position().x(), frame.area().left(), frame.area().right());
    if (event.modifiers().testFlag(Qt::ShiftModifier))
        return under(x);
    return snappedToPlaying(*scene.recording, under(x), under(x + snapPixels) - under(x));
}

bool PointDragger::handle(const QMouseEvent& event, const Frame& frame) {
    constexpr double leastDragPixels = 3;
    const ScenePtr scene = view_.scene();
    const double x = event.position().x();
    if (event.type() == QEvent::MouseMove) {
        hasMoved_ = hasMoved_ || std::abs(x - pressX_) >= leastDragPixels;
        if (held_ && hasMoved_)
            view_.setDragged(
                DraggedPoint{align::beats::nearestBeat(scene->timeline.seconds(), *held_), secondsAt(event, frame)});
        return held_.has_value();
    }
    if (event.button() != Qt::LeftButton)
        return false;
    if (event.type() == QEvent::MouseButtonRelease) {
        const std::optional<double> from = std::exchange(held_, std::nullopt);
        view_.setDragged(std::nullopt);
        if (from && hasMoved_)
            emit view_.editRequested(scene->recording, edits::MovePoint{*from, secondsAt(event, frame)});
        return from && hasMoved_;
    }
    const std::optional<std::size_t> onset = beatLineAt(frame, x);
    held_ = onset ? std::optional(scene->timeline.seconds()[*onset]) : std::nullopt;
    pressX_ = x;
    hasMoved_ = false;
    if (!onset && event.type() == QEvent::MouseButtonDblClick)
        emit view_.editRequested(scene->recording, edits::AddPoint{secondsAt(event, frame)});
    return false;
}

} // namespace agogic::widgets
