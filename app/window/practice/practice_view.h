#pragma once

#include "widgets/practice/practice_map.h"
#include "widgets/view_state.h"

#include <QPixmap>
#include <QWidget>

#include <memory>

namespace agogic::app {

/// Shows the map of a take's attempts under the playhead, and turns the mouse into requests.
class PracticeView : public QWidget {
    Q_OBJECT

public:
    explicit PracticeView(const widgets::ViewState& view);

    /// Null, or one with an attempt. All of it comes into sight.
    void setPractice(std::shared_ptr<const feedback::PracticeLog> practice);
    /// Scrolls to the marked attempt if that is out of sight.
    void setMarks(const widgets::PracticeMap::Marks& marks);
    [[nodiscard]] const widgets::PracticeMap::Marks& marks() const { return marks_; }
    /// Needs a practice.
    [[nodiscard]] widgets::PracticeMap map() const { return {*practice_, rect(), shown_}; }

    /// A factor above 1 zooms in. The anchor stays where it is on the screen; with none, the marked attempt does.
    void zoom(double factor, std::optional<double> anchorSeconds = std::nullopt);

signals:
    void attemptClicked(std::size_t attempt);
    /// Away from any stroke.
    void barClicked(std::size_t bar);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void showTime(double from, double length);
    void redraw();
    [[nodiscard]] QString tipAt(QPointF point) const;

    const widgets::ViewState& view_;
    std::shared_ptr<const feedback::PracticeLog> practice_;
    widgets::PracticeMap::Marks marks_;
    TimeRange shown_{0, 1};
    QPixmap picture_;
};

} // namespace agogic::app
