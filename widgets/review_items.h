#pragma once

#include "core/feedback/lesson_edits.h"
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
    feedback::Point point;
    /// How to practise it, or empty.
    QString advice;
    /// On the score and in the report, from 1. It is 0 for one that is not kept.
    std::size_t number = 0;

    [[nodiscard]] std::span<const BeatRange> places() const {
        return finding ? finding->allPlaces() : std::span(&beats, 1);
    }

    [[nodiscard]] QColor colourIn(const Theme& theme) const;
};

/// The points that are kept, in their order; and then perhaps all the others.
[[nodiscard]] std::vector<ReviewItem> reviewItemsOf(const Scene& scene, bool withAll = false);

/// A number in a disc.
void paintBadge(QPainter& painter, QPointF centre, std::size_t number, const QColor& colour);

/// For a review with no finding.
[[nodiscard]] QString nothingFoundText(const Scene& scene);

} // namespace agogic::widgets
