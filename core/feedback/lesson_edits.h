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

/// No words delete it.
void rewordComment(Lesson& lesson, const Comment& comment, const QString& words);

} // namespace agogic::feedback
