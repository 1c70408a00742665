#include "widgets/review_items.h"

#include "core/document/wording.h"

#include <QPainter>

#include <algorithm>

namespace agogic::widgets {
namespace {

ReviewItem itemOf(const Scene& scene, feedback::Point point) {
    if (point.isComment) {
        const Comment& comment = scene.recording->lesson.comments[point.index];
        const BeatRange beats = beatsOf(scene.timeline, comment.seconds);
        return {beats, passageText(*scene.recording, beats).shown(), comment.text, std::nullopt, point};
    }
    const feedback::ReviewedFinding& finding = scene.review.findings[point.index];
    return {finding.beats,
            analysis::placesText(*scene.recording, finding).shown(),
            finding.words().shown(),
            finding,
            point,
            finding.adviceWords().shown()};
}

} // namespace

QColor ReviewItem::colourIn(const Theme& theme) const {
    using enum FindingKind;
    if (!finding)
        return theme.ink;
    if (finding->kind == Slowing || finding->kind == Speeding)
        return theme.stateColour(finding->kind == Slowing ? models::TempoState::Slowing : models::TempoState::Speeding);
    if (finding->kind == WellDone)
        return theme.isDark ? 0x5FCF8B : 0x1B7F45;
    if (finding->kind == Rhythm || finding->kind == Octave || finding->kind == Restart || finding->kind == Skip ||
        finding->kind == Slips || finding->kind == Hesitation)
        return theme.warning;
    return analysis::isOfTiming(finding->kind) ? theme.stateColour(models::TempoState::Steady) : theme.mutedInk;
}

std::vector<ReviewItem> reviewItemsOf(const Scene& scene, bool withAll) {
    std::vector<ReviewItem> items;
    const std::vector<Comment>& comments = scene.recording->lesson.comments;
    for (const feedback::Point point : feedback::keptPoints(scene.review, scene.recording->lesson)) {
        items.push_back(itemOf(scene, point));
        items.back().number = items.size();
    }
    for (std::size_t index = 0; withAll && index < scene.review.findings.size(); ++index) {
        if (!scene.review.findings[index].isListed)
            items.push_back(itemOf(scene, {false, index}));
    }
    for (std::size_t index = 0; withAll && index < comments.size(); ++index) {
        if (comments[index].isLeftOut)
            items.push_back(itemOf(scene, {true, index}));
    }
    return items;
}

void paintBadge(QPainter& painter, QPointF centre, std::size_t number, const QColor& colour) {
    const QRectF disc(centre - QPointF(7.5, 7.5), QSizeF(15, 15));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(disc);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(qGray(colour.rgb()) > 150 ? Qt::black : Qt::white);
    painter.setFont(chartFont(10, true));
    painter.drawText(disc, Qt::AlignCenter, QString::number(number));
}

QString nothingFoundText(const Scene& scene) {
    const Recording& recording = *scene.recording;
    if (std::ranges::any_of(scene.review.findings, &feedback::ReviewedFinding::isDismissed))
        return Text::tr("None of the findings was kept.");
    if (recording.beatOrigin == BeatOrigin::Estimated)
        return Text::tr("Nothing stands out, as far as can be told without the score. With it, wrong notes and "
                        "slighter hesitations would show too.");
    return Text::tr("Nothing stands out in this take.");
}

} // namespace agogic::widgets
