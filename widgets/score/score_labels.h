#pragma once

#include "widgets/charts/chart.h"
#include "widgets/review_items.h"
#include "widgets/score/shown_system.h"

namespace agogic::widgets {

/// Words above a system: a finding, a comment, a stop or restart, or which time through is shown.
struct ScoreLabel {
    enum class Kind : std::uint8_t { Item, Break, Time };

    Kind kind = Kind::Item;
    /// Of an item, from 1.
    std::size_t number = 0;
    QString text;
    QColor colour;
    Hit hit;
    /// Where it belongs, where it stands, and how far its bracket reaches.
    double anchor = 0;
    double left = 0;
    double textRight = 0;
    double bracketRight = 0;
    bool closes = true;
    bool isNumberLast = false;
    /// From the bottom up.
    int row = 0;
    /// For `Time`, the measure.
    std::size_t measure = 0;
};

/// The labels of one system, in rows so that none covers another. They stay as they are whichever times are shown, so
/// that the page does not move while it plays.
class ScoreLabels {
public:
    static constexpr double rowHeight = 17;
    /// On paper nothing can be clicked. The line has one row, and every time through in turn.
    enum class Medium : std::uint8_t { Screen, Paper, Line };

    /// They keep between two places in pixels.
    ScoreLabels(const ShownSystem& shown, const ScoreOptions& options, Medium medium, double left, double right);

    [[nodiscard]] const std::vector<ScoreLabel>& all() const { return labels_; }
    [[nodiscard]] double height() const { return rowHeight * rows_; }
    void paint(QPainter& painter, const ShownSystem& shown, double bottom) const;
    /// The point's y is from the bottom of the rows.
    [[nodiscard]] const ScoreLabel* at(QPointF point) const;

private:
    void addTimes(const ShownSystem& shown);
    /// It takes from `breaks` those that it speaks of.
    void addItem(const ShownSystem& shown, const ReviewItem& item, std::vector<Break>& breaks);
    void addBreaks(const ShownSystem& shown, std::span<const Break> breaks);
    void place(ScoreLabel label);
    [[nodiscard]] QString timeText(std::size_t time, std::size_t count) const;
    [[nodiscard]] ShownSystem::Times times() const {
        return medium_ == Medium::Line ? ShownSystem::Times::Shown : ShownSystem::Times::Any;
    }

    Medium medium_;
    double left_;
    double right_;
    bool areTimesCrowded_ = false;
    std::vector<ScoreLabel> labels_;
    int rows_ = 0;
};

} // namespace agogic::widgets
