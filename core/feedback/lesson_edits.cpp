#include "core/feedback/lesson_edits.h"

#include <algorithm>
#include <limits>

namespace agogic::feedback {
namespace {

bool isAbout(const FindingEdit& edit, const Timeline& timeline, const analysis::Finding& finding) {
    if (edit.kind != finding.kind || (!edit.cause.isEmpty() && edit.cause != finding.cause))
        return false;
    const BeatRange beats = beatsOf(timeline, edit.seconds);
    return std::ranges::any_of(finding.allPlaces(), [&](BeatRange place) {
        const double shared = std::min(beats.to, place.to) - std::max(beats.from, place.from);
        // A wait has next to no length, and a corrected beat may move it a little.
        return shared > std::min(beats.length(), place.length()) / 2 - 0.25;
    });
}

} // namespace

void applyEdits(std::vector<ReviewedFinding>& findings, const Recording& recording) {
    // A teacher's words outlive their finding, which corrected beats or a better method may no longer make.
    for (const FindingEdit& edit : recording.lesson.findingEdits) {
        const auto isIt = [&](const ReviewedFinding& finding) {
            return isAbout(edit, recording.knownTimeline(), finding);
        };
        if (!edit.wording.isEmpty() && std::ranges::none_of(findings, isIt))
            findings.push_back({{.kind = edit.kind,
                                 .beats = beatsOf(recording.knownTimeline(), edit.seconds),
                                 .text = analysis::titleOf(edit.kind),
                                 .cause = edit.cause}});
    }
    for (ReviewedFinding& finding : findings) {
        for (const FindingEdit& edit : recording.lesson.findingEdits) {
            if (!isAbout(edit, recording.knownTimeline(), finding))
                continue;
            finding.wording = edit.wording;
            finding.isDismissed = edit.isDismissed;
            finding.isKept = edit.isKept;
            finding.ownAdvice = edit.advice;
            finding.order = edit.order;
        }
        finding.isListed = !finding.isDismissed && (finding.isListed || finding.isKept || !finding.wording.isEmpty());
    }
    std::stable_partition(findings.begin(), findings.end(),
                          [](const ReviewedFinding& each) { return !each.isDismissed; });
}

void editFinding(Lesson& lesson, const Timeline& timeline, const analysis::Finding& finding,
                 const std::function<void(FindingEdit&)>& change) {
    const auto isIt = [&](const FindingEdit& edit) { return isAbout(edit, timeline, finding); };
    const FindingEdit silent{
        .kind = finding.kind, .seconds = secondsOf(timeline, finding.beats), .cause = finding.cause};
    const auto earlier = std::find_if(lesson.findingEdits.rbegin(), lesson.findingEdits.rend(), isIt);
    FindingEdit edit = earlier == lesson.findingEdits.rend() ? silent : *earlier;
    edit.seconds = silent.seconds;
    edit.cause = silent.cause;
    std::erase_if(lesson.findingEdits, isIt);
    change(edit);
    if (edit != silent)
        lesson.findingEdits.push_back(edit);
}

void editFinding(Lesson& lesson, const Timeline& timeline, const analysis::Finding& finding, const QString& wording,
                 bool isDismissed) {
    editFinding(lesson, timeline, finding, [&](FindingEdit& edit) {
        edit.wording = wording;
        edit.isDismissed = isDismissed;
    });
}

std::vector<Point> keptPoints(const Review& review, const Lesson& lesson) {
    std::vector<Point> points;
    for (std::size_t index = 0; index < review.findings.size(); ++index) {
        if (review.findings[index].isListed)
            points.push_back({false, index});
    }
    for (std::size_t index = 0; index < lesson.comments.size(); ++index) {
        if (!lesson.comments[index].isLeftOut)
            points.push_back({true, index});
    }
    std::ranges::stable_sort(points, {}, [&](Point point) {
        return (point.isComment ? lesson.comments[point.index].order : review.findings[point.index].order)
            .value_or(std::numeric_limits<int>::max());
    });
    return points;
}

void orderPoints(Lesson& lesson, const Timeline& timeline, const Review& review, std::vector<Point> points) {
    for (const Point other : keptPoints(review, lesson)) {
        if (std::ranges::count(points, other) == 0)
            points.push_back(other);
    }
    for (int order = 0; const Point point : points) {
        keepPoint(lesson, timeline, review, point, true);
        if (point.isComment)
            lesson.comments[point.index].order = order++;
        else
            editFinding(lesson, timeline, review.findings[point.index],
                        [&](FindingEdit& edit) { edit.order = order++; });
    }
}

void keepPoint(Lesson& lesson, const Timeline& timeline, const Review& review, Point point, bool isKept) {
    if (point.isComment) {
        lesson.comments[point.index].isLeftOut = !isKept;
        return;
    }
    editFinding(lesson, timeline, review.findings[point.index], [&](FindingEdit& edit) {
        edit.isKept = isKept;
        edit.isDismissed = !isKept;
    });
}

void rewordComment(Lesson& lesson, const Comment& comment, const QString& words) {
    const auto found = std::ranges::find(lesson.comments, comment);
    if (found != lesson.comments.end() && words.isEmpty())
        lesson.comments.erase(found);
    else if (found != lesson.comments.end())
        found->text = words;
}

} // namespace agogic::feedback
