#pragma once

#include "core/feedback/review.h"

// What a teacher makes of a review.
namespace agogic::feedback {

/// Lays the lesson's edits over findings that have been ranked, so that dismissing one does not bring up another.
void applyEdits(std::vector<ReviewedFinding>& findings, const Recording& recording);

/// Changes what was said about a finding. An edit that then says nothing is forgotten.
void editFinding(Lesson& lesson, const Timeline& timeline, const analysis::Finding& finding,
                 const std::function<void(FindingEdit&)>& change);
void editFinding(Lesson& lesson, const Timeline& timeline, const analysis::Finding& finding, const QString& wording,
                 bool isDismissed);

/// A finding of a review, or a comment of its lesson.
struct Point {
    bool isComment = false;
    std::size_t index = 0;

    bool operator==(const Point&) const = default;
};

/// The short list and the comments that are not left out, as the teacher has ordered them. Those that have no order yet
/// come last.
[[nodiscard]] std::vector<Point> keptPoints(const Review& review, const Lesson& lesson);
/// Keeps these points, in this order and before any others.
void orderPoints(Lesson& lesson, const Timeline& timeline, const Review& review, std::vector<Point> points);
/// Ticks or unticks one.
void keepPoint(Lesson& lesson, const Timeline& timeline, const Review& review, Point point, bool isKept);

/// No words delete it.
void rewordComment(Lesson& lesson, const Comment& comment, const QString& words);

} // namespace agogic::feedback
