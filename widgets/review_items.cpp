#include "widgets/review_items.h"

#include "core/document/wording.h"

#include <QPainter>

namespace agogic::widgets {

QColor ReviewItem::colourIn(const Theme& theme) const {
    using enum FindingKind;
    if (!finding)
        return theme.ink;
    if (finding->kind == Slowing || finding->kind == Speeding)
        return theme.stateColour(finding->kind == Slowing ? models::TempoState::Slowing : models::TempoState::Speeding);
    if (finding->kind == Restart || finding->kind == Skip || finding->kind == Slips || finding->kind == Hesitation)
        return theme.warning;
    return analysis::isOfTiming(finding->kind) ? theme.stateColour(models::TempoState::Steady) : theme.mutedInk;
}

std::vector<ReviewItem> reviewItemsOf(const Scene& scene, bool withAll) {
    std::vector<ReviewItem> items;
    for (const feedback::ReviewedFinding& finding : withAll ? scene.review.findings : scene.review.shortList())
        items.push_back(
            {finding.beats, analysis::placesText(*scene.recording, finding).shown(), finding.words().shown(), finding});
    for (std::size_t index = 0; const Comment& comment : scene.recording->lesson.comments) {
        const BeatRange beats = beatsOf(scene.timeline, comment.seconds);
        items.push_back({beats, passageText(*scene.recording, beats).shown(), comment.text, std::nullopt, index++});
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

QString nothingFoundText(const Recording& recording) {
    if (recording.beatOrigin == BeatOrigin::Estimated)
        return Text::tr("Nothing stands out, as far as can be told without the score. With it, wrong notes and "
                        "slighter hesitations would show too.");
    return Text::tr("Nothing stands out in this take.");
}

} // namespace agogic::widgets
