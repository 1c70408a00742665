#include "widgets/charts/marking_strip.h"

#include "widgets/charts/state_marks.h"

namespace agogic::widgets {
namespace {

using Kind = Marking::Kind;

/// Hands out stretches of the strip, each once.
class SpaceAllocator {
public:
    bool take(double left, double right) {
        const auto next = taken_.lower_bound(left);
        if (next != taken_.end() && next->second < right)
            return false;
        taken_[right] = left;
        return true;
    }

    /// The free stretch that starts at or soon after `left`.
    [[nodiscard]] std::pair<double, double> freeIn(double left, double right) const {
        auto next = taken_.lower_bound(left);
        if (next != taken_.end() && next->second <= left + 2)
            left = (next++)->first;
        return {left, next == taken_.end() ? right : std::min(right, next->second)};
    }

private:
    /// From each right end to its left one.
    std::map<double, double> taken_;
};

void paintWords(const Canvas& canvas, const SceneMarking& marking, SpaceAllocator& room) {
    constexpr double widest = 170;
    QPainter& painter = canvas.painter();
    QFont font = chartFont(11, marking.kind == Kind::Dynamic || marking.kind == Kind::Rehearsal);
    font.setItalic(marking.kind != Kind::Tempo && marking.kind != Kind::Rehearsal);
    const QFontMetricsF metrics(font);
    const double left = std::max(canvas.x(marking.beats.from) - 2, canvas.area().left());
    const auto [from, to] = room.freeIn(left, left + widest);
    // Measuring text is slow, so it is left until some room is known to be there.
    if (to - from < 10 || from > left + 40)
        return;
    // On paper there is no tooltip to give the rest.
    const QString text = canvas.isVector() ? marking.text : metrics.elidedText(marking.text, Qt::ElideRight, widest);
    const QRectF box(from, canvas.area().bottom() - markingStripPixels + 2, metrics.horizontalAdvance(text) + 4,
                     markingStripPixels - 2);
    if (box.right() > canvas.area().right() || !room.take(box.left() + 0.1, box.right() + 2))
        return;
    painter.setFont(font);
    painter.setPen(marking.kind == Kind::Words ? canvas.theme().mutedInk : canvas.theme().ink);
    painter.drawText(box, Qt::AlignCenter, text);
    if (marking.kind == Kind::Rehearsal)
        canvas.outline(box.adjusted(0, 0, 0, -1), QPen(canvas.theme().ink, 1));
}

void paintHairpin(const Canvas& canvas, const SceneMarking& marking, SpaceAllocator& room) {
    const auto [left, right] = room.freeIn(canvas.x(marking.beats.from), canvas.x(marking.beats.to) - 1);
    if (right - left < 8 || !room.take(left + 0.1, right))
        return;
    const double middle = canvas.area().bottom() - markingStripPixels / 2 + 1;
    const bool swells = marking.kind == Kind::Crescendo;
    for (const double opening : {-3.5, 3.5})
        canvas.line(QPolygonF{{left, middle + (swells ? 0 : opening)}, {right, middle + (swells ? opening : 0)}},
                    QPen(canvas.theme().mutedInk, 1));
}

void paintMarking(const Canvas& canvas, const SceneMarking& marking, SpaceAllocator& room) {
    const double x = canvas.x(marking.beats.from);
    if (marking.kind == Kind::Fermata) {
        if (room.take(x - 6, x + 6))
            drawPauseMark(canvas.painter(), {x, canvas.area().bottom() - 6}, canvas.theme().ink);
    } else if (marking.text.isEmpty()) {
        paintHairpin(canvas, marking, room);
    } else if (x > canvas.area().left() - 3) {
        paintWords(canvas, marking, room);
    }
}

} // namespace

void paintMarkings(const Canvas& canvas, bool onlyDynamics) {
    SpaceAllocator room;
    for (const Kind kind :
         {Kind::Rehearsal, Kind::Tempo, Kind::Dynamic, Kind::Fermata, Kind::Crescendo, Kind::Diminuendo, Kind::Words}) {
        if (onlyDynamics && kind != Kind::Dynamic && kind != Kind::Crescendo && kind != Kind::Diminuendo)
            continue;
        for (const SceneMarking& marking : canvas.scene().markings) {
            if (marking.kind == kind && canvas.shows(marking.beats))
                paintMarking(canvas, marking, room);
        }
    }
}

QString markingTextAt(const Frame& frame, QPointF point) {
    constexpr double reach = 14;
    QStringList texts;
    for (const SceneMarking& marking : frame.scene().markings) {
        if (point.x() < frame.x(marking.beats.from) - reach / 2 || point.x() > frame.x(marking.beats.to) + reach)
            continue;
        const QString sign = marking.kind == Kind::Crescendo ? Text::tr("crescendo") : Text::tr("diminuendo");
        texts.push_back(marking.kind == Kind::Fermata ? Text::tr("fermata")
                                                      : (marking.text.isEmpty() ? sign : marking.text));
    }
    // Said to be plain, so that a score's words are never taken for markup.
    return texts.isEmpty()
               ? QString()
               : "<p style='white-space:pre'>" + Text::tr("In the score: %1").arg(texts.join(u", ")).toHtmlEscaped();
}

} // namespace agogic::widgets
