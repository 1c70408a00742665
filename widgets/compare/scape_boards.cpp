#include "core/base/messages/number_text.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "widgets/compare/curve_parts.h"

namespace agogic::widgets {
namespace {

using Window = comparison::Scape::Window;

/// Where the windows of a scape lie: each over its middle, and as high as it is long.
class Triangle {
public:
    explicit Triangle(const Viewport& viewport)
        : scape_(viewport.state.scape()),
          frame_(viewport.state.axis(), areaOfAxis(viewport), 0, static_cast<double>(scape_.windows.size())) {}

    [[nodiscard]] const Frame& frame() const { return frame_; }
    [[nodiscard]] BeatRange beatsOf(std::size_t length, std::size_t first) const {
        return {scape_.edges[first], scape_.edges[first + length]};
    }

    /// Of a run of windows of one length.
    [[nodiscard]] QRectF rectOf(std::size_t length, std::size_t first, std::size_t end) const {
        const auto sideAt = [&](std::size_t index) {
            return frame_.x((scape_.edges[index] + scape_.edges[index + length - 1]) / 2);
        };
        return {QPointF(sideAt(first), frame_.y(static_cast<double>(length))),
                QPointF(sideAt(end), frame_.y(static_cast<double>(length - 1)))};
    }

    /// A length and a first step.
    [[nodiscard]] std::optional<std::pair<std::size_t, std::size_t>> windowAt(QPointF point) const {
        const double height = frame_.valueAt(point.y());
        if (height < 0 || height >= static_cast<double>(scape_.windows.size()))
            return std::nullopt;
        const auto length = static_cast<std::size_t>(height) + 1;
        for (std::size_t first = 0; first < scape_.windows[length - 1].size(); ++first) {
            if (rectOf(length, first, first + 1).contains(point))
                return std::pair(length, first);
        }
        return std::nullopt;
    }

private:
    const comparison::Scape& scape_;
    Frame frame_;
};

class TriangleBoard : public Board {
public:
    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (!state.shownRow())
            return pianistAbsence(state);
        if (state.curves() == nullptr)
            return dimensionAbsence(state);
        const std::vector<std::vector<Window>>& windows = state.scape().windows;
        return windows.empty() || std::isnan(windows.back().front().level)
                   ? Text::tr("The recording in view has too few values here.")
                   : QString();
    }

    [[nodiscard]] double columnPixels(const CompareState& /*state*/) const override { return scaleColumnPixels; }

    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override {
        return areaOfAxis(viewport).top() - viewport.box.top() + 0.8 * Board::fittingHeight(viewport);
    }

    [[nodiscard]] std::optional<QRectF> axisArea(const Viewport& viewport) const override {
        return areaOfAxis(viewport);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool isVector) const override {
        const comparison::Scape& scape = viewport.state.scape();
        const Triangle triangle(viewport);
        const Canvas canvas(triangle.frame(), painter, isVector);
        paintBarRuler(viewport, painter, canvas.area());
        const BarGrid& bars = viewport.table().bars();
        const double barCount = bars.indexAt(scape.edges.back() - beatInset) - bars.indexAt(scape.edges.front()) + 1;
        paintValueTicks(canvas, barCount / static_cast<double>(scape.windows.size()));
        writeIn(painter, {canvas.area().left() + 3, canvas.area().top() + 2, canvas.area().width() / 2, 14},
                Qt::AlignLeft, Text::tr("length in bars"), viewport.theme().mutedInk);
        paintWindows(canvas, triangle, scape, colouringOf(viewport.state));
        const QRectF foot = triangle.rectOf(1, 0, scape.windows.size());
        const QRectF top = triangle.rectOf(scape.windows.size(), 0, 1);
        painter.setPen(QPen(viewport.theme().mutedInk, 0.7));
        painter.drawPolygon(QPolygonF(
            {foot.bottomLeft(), foot.topLeft(), top.topLeft(), top.topRight(), foot.topRight(), foot.bottomRight()}));
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const Triangle triangle(viewport);
        const std::optional<std::pair<std::size_t, std::size_t>> place = triangle.windowAt(point);
        if (!place)
            return {};
        const BeatRange beats = triangle.beatsOf(place->first, place->second);
        const QString text = textOf(viewport.state, viewport.state.scape().windows[place->first - 1][place->second]);
        return {Text::tr("%1: %2").arg(barsText(viewport.table().bars(), beats), text), nullptr, beats};
    }

protected:
    using WindowColours = std::function<QColor(const Window&)>;
    [[nodiscard]] virtual WindowColours colouringOf(const CompareState& state) const = 0;
    [[nodiscard]] virtual QString textOf(const CompareState& state, const Window& window) const = 0;

    static QString subjectOf(const CompareState& state) {
        return Text::tr("%1: %2").arg(state.comparison()->performances->recording(*state.shownRow()).title,
                                      analysis::dimensionTitle(state.curves()->dimension));
    }

private:
    static void paintWindows(const Canvas& canvas, const Triangle& triangle, const comparison::Scape& scape,
                             const WindowColours& colourOf) {
        RectangleBatch batch(canvas);
        for (std::size_t length = scape.windows.size(); length > 0; --length) {
            const std::vector<Window>& windows = scape.windows[length - 1];
            for (std::size_t first = 0, end = 0; first < windows.size(); first = end) {
                const QColor colour = colourOf(windows[first]);
                for (++end; end < windows.size() && colourOf(windows[end]) == colour;)
                    ++end;
                batch.add(triangle.rectOf(length, first, end), colour.rgb());
            }
        }
    }
};

class ScapeBoard : public TriangleBoard {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Scape"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each point is a passage, over its middle and as high as it is long, against the whole at the "
                        "top, as Sapp draws it; click one to hear it.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const auto draw = [theme = state.axis().theme()](QPainter& painter, const QRectF& box) {
            const double width = box.width() / (2 * mostSteps + 1);
            for (int step = -mostSteps; step <= mostSteps; ++step)
                painter.fillRect(QRectF(box.left() + width * (step + mostSteps), box.top(), width + 0.4, box.height()),
                                 colourOfStep(step, theme));
            painter.setPen(QPen(theme.faintInk, 0.7));
            painter.drawRect(box);
        };
        const double reach = mostSteps * stepOf(state);
        const QString unit = analysis::goesByRatio(state.curves()->dimension)
                                 ? QString()
                                 : QString(" (" + state.curves()->unit() + u')');
        return {Text::tr("%1, against its mean here").arg(subjectOf(state) + unit),
                {{changeText(state, reach), draw, 63, changeText(state, -reach)}}};
    }

protected:
    [[nodiscard]] WindowColours colouringOf(const CompareState& state) const override {
        std::vector<QColor> colours;
        for (int step = -mostSteps; step <= mostSteps; ++step)
            colours.push_back(colourOfStep(step, state.axis().theme()));
        return [&state, colours, step = stepOf(state)](const Window& window) {
            if (std::isnan(window.level))
                return state.axis().theme().paper;
            return colours[static_cast<std::size_t>(
                mostSteps + std::clamp<long>(std::lround(changeOf(state, window) / step), -mostSteps, mostSteps))];
        };
    }

    [[nodiscard]] QString textOf(const CompareState& state, const Window& window) const override {
        return std::isnan(window.level) ? Text::tr("not played") : changeText(state, changeOf(state, window));
    }

private:
    static constexpr int mostSteps = 4;

    /// In per cent, or in the unit of the dimension.
    static double changeOf(const CompareState& state, const Window& window) {
        return analysis::goesByRatio(state.options().descriptor.dimension)
                   ? 100 * (window.level - 1)
                   : state.curves()->shownFactor() * window.level;
    }

    static QString changeText(const CompareState& state, double change) {
        const QString number = signedText(change, std::abs(change) < 4 && change != std::round(change) ? 1 : 0);
        return analysis::goesByRatio(state.curves()->dimension) ? Text::tr("%1%").arg(number) : number;
    }

    /// A round one, with which few windows are off the scale.
    static double stepOf(const CompareState& state) {
        std::vector<double> sizes;
        for (const std::vector<Window>& windows : state.scape().windows) {
            for (const Window& window : windows)
                sizes.push_back(std::abs(changeOf(state, window)));
        }
        const double step = quantile(comparison::withoutNan(std::move(sizes)), 0.95) / mostSteps;
        return step < 0.75 ? std::max(0.25, std::round(4 * step) / 4) : std::round(step);
    }

    static QColor colourOfStep(int step, const Theme& theme) {
        const double share = static_cast<double>(step) / mostSteps;
        if (theme.isGrey)
            return mix(theme.paper, theme.ink, 0.44 - 0.41 * share);
        return mix(theme.panel, share < 0 ? theme.accent : theme.recordingColour(1), std::abs(share));
    }
};

class NearestBoard : public TriangleBoard {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Nearest at every scale"); }
    [[nodiscard]] bool isUnderAnother() const override { return true; }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each point is a passage, over its middle and as high as it is long, in the colour of whoever "
                        "shapes it most as the performer in view does; click one to hear it.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (QString own = TriangleBoard::absence(state); !own.isEmpty())
            return own;
        return state.scape().neighbours.empty() ? Text::tr("Open another recording of this piece to compare it with.")
                                                : QString();
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        Caption caption{Text::tr("%1, who is nearest").arg(subjectOf(state)), {}};
        const WindowColours colourOf = colouringOf(state);
        const auto add = [&](const QString& name, std::size_t row, double share) {
            caption.legend.push_back({Text::tr("%1 (%2)").arg(name, percentText(share)),
                                      [colour = colourOf({0, row}),
                                       edge = state.axis().theme().faintInk](QPainter& painter, const QRectF& box) {
                                          painter.fillRect(box, colour);
                                          painter.setPen(QPen(edge, 0.7));
                                          painter.drawRect(box);
                                      },
                                      10});
        };
        const std::span<const comparison::Scape::Neighbour> all = state.scape().neighbours;
        const std::size_t count = std::min(all.size(), mostNamedOf(state));
        double rest = 1;
        for (const comparison::Scape::Neighbour& each : all.first(count)) {
            add(rivalText(state, each.row), each.row, each.share);
            rest -= each.share;
        }
        if (count < all.size())
            add(Text::tr("any other"), all.back().row, rest);
        return caption;
    }

protected:
    [[nodiscard]] WindowColours colouringOf(const CompareState& state) const override {
        const Theme& theme = state.axis().theme();
        const std::size_t average = state.comparison()->performances->size();
        std::vector<QColor> colours(average + 1, theme.isGrey ? theme.panel : theme.border);
        const std::vector<comparison::Scape::Neighbour>& all = state.scape().neighbours;
        for (std::size_t rank = 0; rank < std::min(all.size(), mostNamedOf(state)); ++rank) {
            const QColor colour = all[rank].row == average ? theme.mutedInk : theme.groupColour(static_cast<int>(rank));
            colours[all[rank].row] = theme.isGrey ? mix(theme.paper, theme.ink, greyShares[rank]) : colour;
        }
        return [colours, none = theme.paper](const Window& window) {
            return window.nearest ? colours[*window.nearest] : none;
        };
    }

    [[nodiscard]] QString textOf(const CompareState& state, const Window& window) const override {
        return window.nearest
                   ? Text::tr("%1, r = %2").arg(rivalText(state, *window.nearest), decimalText(window.correlation, 2))
                   : Text::tr("too few to test");
    }

private:
    static constexpr std::array greyShares{0.45, 0.92, 0.24, 0.68};

    /// One who is nearest almost nowhere is not worth a colour.
    static std::size_t mostNamedOf(const CompareState& state) {
        const auto frequent = std::ranges::count_if(
            state.scape().neighbours, [](const comparison::Scape::Neighbour& each) { return each.share >= 0.01; });
        return std::min<std::size_t>(static_cast<std::size_t>(frequent),
                                     state.axis().theme().isGrey ? greyShares.size() : 6);
    }

    static QString rivalText(const CompareState& state, std::size_t row) {
        const comparison::PerformanceSet& performances = *state.comparison()->performances;
        return row < performances.size() ? performances.recording(row).title : Text::tr("the average of the others");
    }
};

} // namespace

const Board& scapeBoard() {
    static const ScapeBoard board;
    return board;
}

const Board& nearestBoard() {
    static const NearestBoard board;
    return board;
}

} // namespace agogic::widgets
