#include "widgets/compare/board_parts.h"

#include "core/base/messages/number_text.h"
#include "core/reports/comparison_report.h"

namespace agogic::widgets {
namespace {

constexpr double pianistPixels = 22;

void drawDistanceMark(QPainter& painter, QPointF centre, bool isToSelf, const Theme& theme) {
    painter.setPen(QPen(isToSelf ? theme.accent : theme.mutedInk, 1.5));
    painter.setBrush(isToSelf ? theme.accent : theme.paper);
    painter.drawEllipse(centre, 4, 4);
    painter.setBrush(Qt::NoBrush);
}

class PianistsBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Own and others"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("For those who recorded a piece more than once, the mean distance to themselves and to the "
                        "others, from 0 for a piece's nearest pair to 1 for its farthest; click to see one such pair.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (!state.across())
            return Text::tr("Analysing…");
        return state.across()->pianists.empty()
                   ? Text::tr(
                         "This needs a performer who recorded one piece twice. Names can be edited under Parameters.")
                   : QString();
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        Caption caption{distanceCaption(*state.across()->pieces.front()), {}};
        for (const bool isToSelf : {true, false})
            caption.legend.push_back({isToSelf ? Text::tr("to their own") : Text::tr("to others"),
                                      [isToSelf, theme = state.axis().theme()](QPainter& painter, const QRectF& box) {
                                          drawDistanceMark(painter, box.center(), isToSelf, theme);
                                      },
                                      10});
        return caption;
    }

    [[nodiscard]] QString note(const CompareState& state) const override {
        return reports::retrievalText(state.across()->retrieval);
    }

    [[nodiscard]] double columnPixels(const CompareState& state) const override {
        double widest = textWidth(Text::tr("pairs"));
        for (const comparison::SelfDistance& each : state.across()->pianists)
            widest = std::max(widest, textWidth(each.pianist));
        return widest + 20;
    }

    [[nodiscard]] double leastHeight(const Viewport& viewport) const override {
        return rulerPixels + pianistPixels * static_cast<double>(viewport.state.across()->pianists.size());
    }

    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override { return leastHeight(viewport); }

    void paint(const Viewport& viewport, QPainter& painter, bool /*isVector*/) const override {
        const RowLayout layout = layoutOf(viewport);
        const std::vector<comparison::SelfDistance>& pianists = viewport.state.across()->pianists;
        const double left = viewport.box.left() + viewport.nameColumn + 20;
        const auto xOf = [&](double distance) { return std::lerp(left, viewport.box.right() - 6, distance); };
        const double bottom = std::min(layout.rectOf(pianists.size()).top(), viewport.box.bottom());
        for (const double tick : {0.0, 0.25, 0.5, 0.75, 1.0}) {
            painter.fillRect(QRectF(QPointF(xOf(tick), layout.body().top()), QPointF(xOf(tick) + 1, bottom)),
                             viewport.theme().grid);
            writeIn(painter, {xOf(tick) - 20, viewport.box.top(), 40, rulerPixels}, Qt::AlignHCenter,
                    decimalText(tick, 2), viewport.theme().mutedInk);
        }
        writeIn(painter, {viewport.box.topLeft(), QSizeF(viewport.nameColumn + 6, rulerPixels)}, Qt::AlignRight,
                Text::tr("pairs"), viewport.theme().mutedInk);
        painter.setClipRect(layout.body());
        const auto [first, end] = layout.inSight();
        for (std::size_t place = first; place < end; ++place) {
            const comparison::SelfDistance& each = pianists[place];
            const QRectF name(layout.rectOf(place).topLeft(),
                              QSizeF(viewport.nameColumn + 6, layout.rectOf(place).height()));
            const QLineF line(xOf(each.toSelf), name.center().y(), xOf(each.toOthers), name.center().y());
            writeIn(painter, name.adjusted(0, 0, -24, 0), Qt::AlignLeft, each.pianist, viewport.theme().ink);
            writeIn(painter, name, Qt::AlignRight, QString::number(each.pairCount), viewport.theme().mutedInk);
            painter.setPen(QPen(viewport.theme().faintInk, 1.5));
            painter.drawLine(line);
            drawDistanceMark(painter, line.p2(), false, viewport.theme());
            drawDistanceMark(painter, line.p1(), true, viewport.theme());
        }
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const std::optional<std::size_t> place = layoutOf(viewport).placeAt(point);
        if (!place)
            return {};
        const comparison::SelfDistance& each = viewport.state.across()->pianists[*place];
        return {Text::tr("%1: %2 to their own, %3 to others. Pieces: %4")
                    .arg(each.pianist)
                    .arg(decimalText(each.toSelf, 2))
                    .arg(decimalText(each.toOthers, 2))
                    .arg(each.pieceCount),
                each.example.first, std::nullopt, each.example.second};
    }

private:
    static RowLayout layoutOf(const Viewport& viewport) {
        return {viewport, viewport.box.top() + rulerPixels, viewport.state.across()->pianists.size(), pianistPixels,
                2 * pianistPixels};
    }
};

/// The lower triangle, with each piece's name at the end of its row and so at the head of its column.
class MantelBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Mantel test"); }

    [[nodiscard]] QString help() const override {
        return Text::tr(
            "Whether performers who are near each other in one piece are so in another; click a piece's name "
            "to compare its recordings.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (!state.across())
            return Text::tr("Analysing…");
        return state.across()->pairs.empty()
                   ? Text::tr("This needs the recordings of a second piece, by the same performers.")
                   : QString();
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        return {Text::tr("r between pieces, %1").arg(distanceCaption(*state.across()->pieces.front())),
                {patchLegend(Text::tr("p < 0.05"), significantColour(state.axis().theme()))}};
    }

    [[nodiscard]] double leastHeight(const Viewport& viewport) const override {
        return leastLinePixels * static_cast<double>(viewport.state.across()->guides.size());
    }

    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override {
        return roomyHeightOf(viewport.state.across()->guides.size(), leastLinePixels, 30);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool /*isVector*/) const override {
        const comparison::AcrossPieces& across = *viewport.state.across();
        painter.setClipRect(viewport.box);
        for (const comparison::PiecePair& pair : across.pairs) {
            const QRectF cell = cellOf(viewport, pair.first, pair.second).adjusted(0, 0, -1, -1);
            const bool isSignificant = pair.test && pair.test->p < 0.05;
            painter.fillRect(cell, isSignificant ? significantColour(viewport.theme()) : viewport.theme().panel);
            if (cell.width() > 30)
                writeIn(painter, cell, Qt::AlignHCenter,
                        pair.test ? decimalText(pair.test->r, 2).replace(u'-', u'−') : QStringLiteral("–"),
                        viewport.theme().ink, chartFont(11, isSignificant));
        }
        for (std::size_t piece = 0; const QString& name : across.titles) {
            const QRectF box = nameOf(viewport, piece++);
            writeIn(painter, box.adjusted(4, 0, 0, 0), Qt::AlignLeft, name, viewport.theme().ink);
        }
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const comparison::AcrossPieces& across = *viewport.state.across();
        const auto titleOf = [&](std::size_t piece) { return across.titles[static_cast<qsizetype>(piece)]; };
        for (const comparison::PiecePair& pair : across.pairs) {
            if (!cellOf(viewport, pair.first, pair.second).contains(point))
                continue;
            const QString result =
                pair.test
                    ? Text::tr("r = %1, p = %2").arg(decimalText(pair.test->r, 2)).arg(decimalText(pair.test->p, 3))
                    : Text::tr("too few to test");
            return {Text::tr("%1 and %2\nPerformers in both: %3; %4")
                        .arg(titleOf(pair.first), titleOf(pair.second))
                        .arg(pair.pianistCount)
                        .arg(result),
                    across.guides[pair.second]};
        }
        for (std::size_t piece = 0; piece < across.guides.size(); ++piece) {
            if (nameOf(viewport, piece).contains(point))
                return {titleOf(piece), across.guides[piece]};
        }
        return {};
    }

    /// Its names stand at the right.
    [[nodiscard]] double columnPixels(const CompareState& state) const override {
        double widest = 0;
        for (const QString& name : state.across()->titles)
            widest = std::max(widest, textWidth(name));
        return widest + 6;
    }

private:
    static constexpr double leastLinePixels = 13;

    static QColor significantColour(const Theme& theme) {
        return mix(theme.paper, theme.accent, theme.isGrey ? 0.28 : 0.4);
    }

    static QRectF cellOf(const Viewport& viewport, std::size_t column, std::size_t line) {
        const auto count = static_cast<double>(viewport.state.across()->guides.size());
        const QSizeF size(std::min((viewport.box.width() - viewport.nameColumn) / (count - 1), 64.0),
                          std::clamp(viewport.box.height() / count, leastLinePixels, 64.0));
        return {viewport.box.topLeft() + QPointF(size.width() * static_cast<double>(column),
                                                 size.height() * static_cast<double>(line) - viewport.scroll),
                size};
    }

    static QRectF nameOf(const Viewport& viewport, std::size_t piece) {
        QRectF box = cellOf(viewport, piece, piece);
        box.setRight(viewport.box.right());
        return box;
    }
};

} // namespace

const Board& pianistsBoard() {
    static const PianistsBoard board;
    return board;
}

const Board& mantelBoard() {
    static const MantelBoard board;
    return board;
}

} // namespace agogic::widgets
