#include "widgets/charts/note_marks.h"

#include "core/document/wording.h"
#include "widgets/charts/shading.h"

namespace agogic::widgets {
namespace {

constexpr double markRadius = 3.5;

/// A cross, a plus and a ring, so that they differ in grey too.
void drawSlip(QPainter& painter, QPointF centre, NoteLabel label, const Theme& theme, double radius = markRadius) {
    painter.setPen(QPen(slipColour(theme, label), radius < markRadius ? 1 : 1.5));
    painter.setBrush(Qt::NoBrush);
    if (label == NoteLabel::Missed) {
        painter.drawEllipse(centre, radius - 0.4, radius - 0.4);
        return;
    }
    const QPointF arm = label == NoteLabel::Wrong ? QPointF(radius, radius) : QPointF(radius + 0.5, 0);
    const QPointF across(-arm.y(), arm.x());
    painter.drawLines(std::array{QLineF(centre - arm, centre + arm), QLineF(centre - across, centre + across)}.data(),
                      2);
}

} // namespace

QColor slipColour(const Theme& theme, NoteLabel label) {
    if (label == NoteLabel::Wrong)
        return theme.toned(theme.isDark ? 0xFF7A5C : 0xD0300F);
    return label == NoteLabel::Extra ? theme.toned(theme.isDark ? 0xD99BE8 : 0x9C3DB5) : theme.accent;
}

void paintSlips(const Canvas& canvas) {
    // Many large marks would bury the notes.
    constexpr double squarePixelsEach = 2500;
    constexpr double smallRadius = 2.4;
    const auto isShown = [&](const Slip& slip) { return canvas.shows({slip.beat, slip.beat}); };
    const auto count = static_cast<double>(std::ranges::count_if(canvas.scene().slips, isShown));
    const double radius =
        count * squarePixelsEach > canvas.area().width() * canvas.area().height() ? smallRadius : markRadius;
    for (const Slip& slip : canvas.scene().slips) {
        if (isShown(slip))
            drawSlip(canvas.painter(), canvas.point(slip.beat, slip.pitch), slip.label, canvas.theme(), radius);
    }
}

std::vector<LegendEntry> slipLegend(const Alignment& alignment, const Theme& theme) {
    std::vector<LegendEntry> legend;
    for (const auto& entry : {std::pair(NoteLabel::Wrong, Text::tr("%1 wrong")),
                              {NoteLabel::Extra, Text::tr("%1 extra")},
                              {NoteLabel::Missed, Text::tr("%1 missed")}}) {
        if (!alignment.canTell(entry.first))
            continue;
        legend.push_back({entry.second.arg(alignment.count(entry.first)),
                          [theme, label = entry.first](QPainter& painter, const QRectF& box) {
                              drawSlip(painter, box.center(), label, theme);
                          },
                          10});
    }
    if (const std::size_t unheard = alignment.count(NoteLabel::Unheard); unheard > 0)
        legend.push_back({Text::tr("%1 not made out").arg(unheard), [](QPainter&, const QRectF&) {}, 0});
    if (!alignment.unsure.empty())
        legend.push_back(patchLegend(Text::tr("unsure"), unsureColour(theme)));
    return legend;
}

QString slipTextAt(const Frame& frame, QPointF point) {
    const std::vector<Slip>& slips = frame.scene().slips;
    const auto distance = [&](const Slip& slip) { return QLineF(point, frame.point(slip.beat, slip.pitch)).length(); };
    const auto slip = std::ranges::min_element(slips, {}, distance);
    if (slip == slips.end() || distance(*slip) > 2 * markRadius)
        return {};
    if (slip->label == NoteLabel::Wrong)
        return Text::tr("Wrong note: %1 in place of %2")
            .arg(pitchName(slip->pitch).shown(), pitchName(slip->writtenPitch).shown());
    return (slip->label == NoteLabel::Extra ? Text::tr("Extra note: %1") : Text::tr("Missed note: %1"))
        .arg(pitchName(slip->pitch).shown());
}

} // namespace agogic::widgets
