#include "widgets/compare/board.h"

#include "widgets/charts/form_bands.h"
#include "widgets/charts/keys.h"
#include "widgets/charts/lane_header.h"
#include "widgets/metrics.h"

namespace agogic::widgets {

namespace {

/// Above a key that has lines of its own.
constexpr double titleLinePixels = 23;

/// What has room beside the title, and what goes below it.
std::pair<Caption, Caption> splitCaption(const QString& title, const Caption& caption, double width) {
    if (fitsLaneHeader(width, title, caption))
        return {caption, {}};
    if (fitsLaneHeader(width, title, {caption.text, {}}))
        return {{caption.text, {}}, {{}, caption.legend}};
    return {{}, caption};
}

void veilOutsideScope(const Viewport& viewport, QPainter& painter, const QRectF& area) {
    const Frame frame(viewport.state.axis(), area, 0, 1);
    double left = area.left();
    const auto veilUpTo = [&](double right) {
        if (right > left + 0.5)
            painter.fillRect(QRectF(left, area.top(), right - left, area.height()) & area,
                             withAlpha(viewport.theme().paper, 0.72));
    };
    for (const BeatRange& range : viewport.comparison().ranges) {
        veilUpTo(frame.x(range.from));
        left = frame.x(range.to);
    }
    veilUpTo(area.right());
}

} // namespace

double Board::columnPixels(const CompareState& state) const {
    constexpr double leastPixels = 124;
    const double names = state.namePixels() + (state.groups().names().isEmpty() ? 11 : 23);
    return state.medium() == Medium::Panel ? std::max(names, 76.0) : std::max(names, leastPixels);
}

double Board::fittingHeight(const Viewport& viewport) const {
    constexpr double widestShaped = 520;
    return std::max(leastHeight(viewport), 0.6 * std::min(viewport.box.width(), widestShaped));
}

Viewport Board::viewportOfBox(const CompareState& state, const QRectF& box) const {
    // On a screen a tooltip gives the whole of a name.
    const double mostShare = state.medium() == Medium::Screen ? 0.36 : 0.65;
    return {state,
            box,
            0,
            hasContent(state) ? std::ceil(std::min(columnPixels(state), mostShare * box.width())) : 0,
            state.medium() == Medium::Panel || !isUnderAnother(),
            box};
}

Viewport Board::viewportIn(const CompareState& state, const QRectF& whole) const {
    using namespace metrics;
    Viewport viewport = viewportOfBox(state, whole.adjusted(titleIndent, headerHeight, -rightMargin, -bottomMargin));
    viewport.whole = whole;
    if (!hasContent(state))
        return viewport;
    const double width = viewport.box.width();
    const Caption below = splitCaption(title(), caption(state), width).second;
    viewport.box.setTop(std::max(viewport.box.top(), whole.top() + titleLinePixels +
                                                         paintKeys(nullptr, {&below, 1}, width, viewport.theme()) + 3));
    if (const double foot = paintParagraph(nullptr, {}, width, footOf(viewport), {}); foot > 0)
        viewport.box.adjust(0, 0, 0, -foot - 4);
    return viewport;
}

QString Board::footOf(const Viewport& viewport) const {
    const std::optional<QRectF> area =
        viewport.state.medium() == Medium::Screen || !viewport.showsForm ? std::nullopt : axisArea(viewport);
    return QString((area ? formKeyOf({viewport.state.axis(), *area, 0, 1}) : QString()) + u'\n' + note(viewport.state))
        .trimmed();
}

void Board::paintBody(const Viewport& viewport, QPainter& painter, bool isVector) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    paint(viewport, painter, isVector);
    painter.restore();
    if (const std::optional<QRectF> area = viewport.comparison().scope.isWhole() ? std::nullopt : axisArea(viewport))
        veilOutsideScope(viewport, painter, *area);
}

void Board::paintWhole(const Viewport& viewport, QPainter& painter, bool isVector) const {
    const QRectF header(viewport.box.left(), viewport.whole.top(), viewport.box.width(), metrics::headerHeight);
    const bool isDrawn = hasContent(viewport.state);
    const auto [beside, below] = splitCaption(title(), isDrawn ? caption(viewport.state) : Caption{}, header.width());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintLaneHeader(painter, header, title(), beside, viewport.theme());
    if (isDrawn) {
        paintBody(viewport, painter, isVector);
        paintParagraph(&painter, viewport.box.bottomLeft() + QPointF(0, 4), header.width(), footOf(viewport),
                       viewport.theme().mutedInk);
    } else {
        painter.setFont(chartFont(12));
        painter.setPen(viewport.theme().mutedInk);
        painter.drawText(viewport.box, Qt::AlignCenter | Qt::TextWordWrap,
                         viewport.state.comparison() ? absence(viewport.state) : viewport.state.absence());
    }
    painter.translate(header.left(), header.top() + titleLinePixels);
    paintKeys(&painter, {&below, 1}, header.width(), viewport.theme());
    painter.restore();
}

void Board::paintCursors(const Viewport& viewport, QPainter& painter) const {
    const std::optional<QRectF> area = axisArea(viewport);
    if (!area)
        return;
    const ViewState& axis = viewport.state.axis();
    const Frame frame(axis, *area, 0, 1);
    const auto fill = [&](double left, double right, const QColor& colour) {
        painter.fillRect(QRectF(QPointF(left, area->top()), QPointF(right, area->bottom())) & *area, colour);
    };
    if (const std::optional<BeatRange> selection = axis.selection())
        fill(frame.x(selection->from), frame.x(selection->to), withAlpha(viewport.theme().accent, 0.13));
    if (axis.playhead() > viewport.table().edges().front())
        fill(frame.x(axis.playhead()) - 1, frame.x(axis.playhead()) + 1, viewport.theme().ink);
}

} // namespace agogic::widgets
