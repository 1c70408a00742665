#pragma once

#include "widgets/charts/chart.h"
#include "widgets/lanes/point_dragger.h"

#include <QWidget>

namespace agogic::widgets {

class Plot;

/// A plot that follows the view state and turns the mouse into changes of it.
class Lane : public QWidget {
    Q_OBJECT

public:
    /// With no chart, it is the ruler.
    Lane(ViewState& view, const Chart* chart, QWidget* parent = nullptr);

    [[nodiscard]] const Chart* chart() const { return chart_; }
    /// Needs a scene.
    [[nodiscard]] Frame frame() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] bool editsPoints() const { return view_.isEditing() && chart_ == &notesChart(); }
    void describe();
    void describeChosenNote();
    void offerRoomToLine(bool isShown);
    void redrawSoon();
    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void wheel(const QWheelEvent& event);
    void hover(const QMouseEvent& event);
    [[nodiscard]] Hit hitAt(QPointF point) const;
    [[nodiscard]] double beatAt(double x) const;
    [[nodiscard]] BeatRange snapped(BeatRange range) const;

    ViewState& view_;
    const Chart* chart_;
    Plot* plot_;
    PointDragger dragger_{view_};
    bool redrawPending_ = false;
    QPointF pressPoint_;
    double pressBeat_ = 0;
    bool isDragging_ = false;
};

} // namespace agogic::widgets
