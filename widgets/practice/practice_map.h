#pragma once

#include "core/feedback/practice/practice.h"
#include "widgets/theme.h"

#include <QPolygonF>
#include <QRectF>
#include <QSize>

#include <cmath>

class QPainter;

namespace agogic::widgets {

/// A take's attempts, with time across and bars up, and beside them the time that each bar got. It must not outlive
/// the practice, which needs one attempt at least.
class PracticeMap {
public:
    struct Marks {
        std::optional<std::size_t> passage;
        /// Drawn heavier, within these times.
        std::optional<std::size_t> attempt;
        TimeRange seconds;
    };

    /// From just before the first attempt to just after the last.
    [[nodiscard]] static TimeRange wholeTimeOf(const feedback::PracticeLog& practice);

    PracticeMap(const feedback::PracticeLog& practice, const QRectF& box, TimeRange shown);

    void paint(QPainter& painter, const Theme& theme, const Marks& marks) const;
    void paintCursor(QPainter& painter, const Theme& theme, double seconds) const;

    /// Where the strokes are.
    [[nodiscard]] const QRectF& area() const { return area_; }
    [[nodiscard]] double secondsAt(double x) const;
    [[nodiscard]] QPolygonF strokeOf(std::size_t attempt, TimeRange seconds = {0, HUGE_VAL}) const;
    /// The one whose stroke is nearest, if that is near.
    [[nodiscard]] std::optional<std::size_t> attemptAt(QPointF point) const;
    [[nodiscard]] std::optional<std::size_t> barAt(double y) const;

private:
    [[nodiscard]] double xOf(double seconds) const;
    /// Of a bar's lower edge; one past the last is allowed.
    [[nodiscard]] double yOf(std::size_t bar) const;
    [[nodiscard]] QRectF bandOf(feedback::BarSpan bars) const;
    [[nodiscard]] QRectF timeColumn() const;

    void paintUntouched(QPainter& painter, const Theme& theme) const;
    void paintMovements(QPainter& painter, const Theme& theme) const;
    void paintForm(QPainter& painter, const Theme& theme) const;
    void paintBarNumbers(QPainter& painter, const Theme& theme) const;
    void paintClock(QPainter& painter, const Theme& theme) const;
    void paintTimeByBar(QPainter& painter, const Theme& theme, const Marks& marks) const;
    void paintKey(QPainter& painter, const Theme& theme) const;
    void paintFirstAndBest(QPainter& painter, const Theme& theme, const feedback::PractisedPassage& passage) const;

    const feedback::PracticeLog& practice_;
    QRectF box_;
    QRectF area_;
    TimeRange shown_;
    /// The lower edge of each bar, from 0 to 1. Long stretches that were never played are drawn short.
    std::vector<double> edges_;
};

/// As PNG, PDF or SVG, with the passages below it. Throws `FileError`, also if there is no attempt.
void savePracticeMap(const QString& path, const Recording& recording, const feedback::PracticeLog& practice,
                     QSize size = {1200, 800});

} // namespace agogic::widgets
