#pragma once

#include "widgets/scene.h"
#include "widgets/theme.h"

class QPainter;

namespace agogic::widgets {

/// A finding or a comment, as the panel and the report list it.
struct ReviewItem {
    BeatRange beats;
    /// "Bars 9 to 12", or "0:31 to 0:36" while the bars are unsure.
    QString bars;
    QString text;
    /// None for a comment.
    std::optional<feedback::ReviewedFinding> finding;
    /// Its place among the lesson's comments.
    std::size_t comment = 0;

    [[nodiscard]] QColor colourIn(const Theme& theme) const;
};

/// The short list, or all findings; then the comments.
[[nodiscard]] std::vector<ReviewItem> reviewItemsOf(const Scene& scene, bool withAll = false);

/// A number in a disc.
void paintBadge(QPainter& painter, QPointF centre, std::size_t number, const QColor& colour);

/// For a review with no finding.
[[nodiscard]] QString nothingFoundText(const Recording& recording);

} // namespace agogic::widgets
