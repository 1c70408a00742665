#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "widgets/compare/board_parts.h"

namespace agogic::widgets {
namespace {

constexpr double rowPixels = 18;
constexpr double headingPixels = rulerPixels + 26;
/// A beat that is this much longer or shorter than even gets the full colour.
constexpr double fullShare = 0.25;

QColor colourOfLength(double length, const Theme& theme) {
    if (theme.isGrey)
        return mix(theme.paper, theme.ink, 0.2 + 0.17 * std::clamp((length - 1) / fullShare, -1.0, 1.0));
    const QColor tint = length > 1 ? theme.stateColour(models::TempoState::Slowing) : theme.accent;
    return mix(theme.panel, tint, 0.7 * std::min(std::abs(length - 1) / fullShare, 1.0));
}

/// For each value of a bar.
constexpr double valuePixels = 23;

/// The sections that do not fit side by side go on in further blocks, each with its own head and rows.
class LengthsLayout {
public:
    struct Column {
        std::size_t section = 0;
        double left = 0;
        double width = 0;
    };

    explicit LengthsLayout(const Viewport& viewport)
        : viewport_(viewport), rowCount_(static_cast<double>(viewport.state.order().size())) {
        constexpr double gap = 10;
        constexpr double widest = 420;
        const double room = viewport.box.width() - viewport.nameColumn + gap;
        const comparison::BeatLengths& lengths = viewport.comparison().beatLengths;
        std::vector<double> used;
        for (std::size_t section = 0; section < lengths.sections.size(); ++section) {
            if (lengths.usual[section].empty())
                continue;
            double needed = valuePixels * static_cast<double>(lengths.usual[section].size());
            for (const QString& line : headingOf(section))
                needed = std::max(needed, textWidth(line) + 2);
            hasNames_ = hasNames_ || headingOf(section).size() > 1;
            if (used.empty() || used.back() + needed + gap > room) {
                blocks_.emplace_back();
                used.push_back(0);
            }
            blocks_.back().push_back({section, used.back(), needed + gap});
            used.back() += needed + gap;
        }
        // One stretch for all blocks, so that a beat is as wide in each.
        const double stretch = room / std::ranges::max(used);
        for (std::vector<Column>& block : blocks_) {
            for (Column& column : block)
                column = {column.section, viewport.box.left() + viewport.nameColumn + stretch * column.left,
                          std::min(stretch * column.width - gap, widest)};
        }
        const double free = viewport.box.height() / static_cast<double>(blocks_.size()) - headHeight() - blockGap;
        rowHeight_ = std::clamp(std::floor(free / rowCount_), rowPixels, 2 * rowPixels);
    }

    [[nodiscard]] const std::vector<std::vector<Column>>& blocks() const { return blocks_; }
    [[nodiscard]] double headHeight() const { return headingPixels + (hasNames_ ? 14 : 0); }
    [[nodiscard]] double leastHeight() const {
        return static_cast<double>(blocks_.size()) * (headHeight() + rowPixels * rowCount_ + blockGap) - blockGap;
    }

    /// It stays in sight for as long as a row of its block does.
    [[nodiscard]] QRectF headOf(std::size_t block) const {
        const double last = topOf(block) + rowHeight_ * rowCount_;
        return {viewport_.box.left(), std::min(std::max(topOf(block), viewport_.box.top()), last),
                viewport_.box.width(), headHeight()};
    }

    [[nodiscard]] QRectF rowOf(std::size_t block, std::size_t place) const {
        return {viewport_.box.left(), topOf(block) + headHeight() + rowHeight_ * static_cast<double>(place),
                viewport_.box.width(), rowHeight_};
    }

    /// Its name, if it has one, and its bars.
    [[nodiscard]] QStringList headingOf(std::size_t section) const {
        const PlacedSection& placed = viewport_.comparison().beatLengths.sections[section];
        // Only whole bars are measured, and a bar that two sections share is in neither.
        const BarGrid& grid = viewport_.table().bars();
        const double from = grid.startOf(grid.indexAt(placed.beats.from - beatInset) + 1);
        const double to = grid.startOf(grid.indexAt(placed.beats.to + beatInset));
        const QString bars = barsText(grid, from < to ? BeatRange{from, to} : placed.beats);
        return placed.name.empty() ? QStringList{bars} : QStringList{QString::fromStdString(placed.name), bars};
    }

private:
    static constexpr double blockGap = 10;

    [[nodiscard]] double topOf(std::size_t block) const {
        return viewport_.box.top() - viewport_.scroll +
               static_cast<double>(block) * (headHeight() + rowHeight_ * rowCount_ + blockGap);
    }

    const Viewport& viewport_;
    double rowCount_;
    std::vector<std::vector<Column>> blocks_;
    bool hasNames_ = false;
    double rowHeight_ = rowPixels;
};

/// The value of a beat that is too narrow for it moves aside.
void paintBar(QPainter& painter, const LengthsLayout::Column& column, const QRectF& row,
              std::span<const double> lengths, const Theme& theme, bool isBold) {
    const auto count = static_cast<double>(lengths.size());
    std::vector<double> middles;
    for (double left = column.left; const double length : lengths) {
        const QRectF beat(left, row.top() + 1, column.width * length / count - 1.5, row.height() - 2);
        painter.fillRect(beat, colourOfLength(length, theme));
        const double earliest = middles.empty() ? column.left + valuePixels / 2 : middles.back() + valuePixels;
        const double latest =
            column.left + column.width - valuePixels * (count - static_cast<double>(middles.size()) - 0.5);
        middles.push_back(std::min(std::max(beat.center().x(), earliest), latest));
        left = beat.right() + 1.5;
    }
    for (std::size_t beat = 0; beat < lengths.size(); ++beat)
        writeIn(painter, {middles[beat] - 20, row.top(), 40, row.height()}, Qt::AlignHCenter,
                QString::number(std::lround(100 * lengths[beat])), theme.ink, chartFont(11, isBold));
}

void paintLengthsHead(const Viewport& viewport, QPainter& painter, const LengthsLayout& layout, std::size_t block) {
    constexpr double medianPixels = headingPixels - rulerPixels - 4;
    const QRectF head = layout.headOf(block);
    const QRectF median(head.left(), head.bottom() - medianPixels - 4, head.width(), medianPixels);
    writeIn(painter, median.adjusted(3, 0, 0, 0), Qt::AlignLeft, Text::tr("Median"), viewport.theme().ink,
            chartFont(11, true));
    for (const LengthsLayout::Column& column : layout.blocks()[block]) {
        const QStringList lines = layout.headingOf(column.section);
        for (qsizetype line = 0; line < lines.size(); ++line)
            writeIn(
                painter,
                {column.left, median.top() - 2 - 14 * static_cast<double>(lines.size() - line), column.width + 8, 14},
                Qt::AlignLeft, lines[line], line + 1 < lines.size() ? viewport.theme().ink : viewport.theme().mutedInk);
        paintBar(painter, column, median, viewport.comparison().beatLengths.usual[column.section], viewport.theme(),
                 true);
    }
}

class BeatLengthsBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Beats of the bar"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each strip is one performer's typical bar in a section, with each beat as wide as it is long; "
                        "100 is an even share. Click one to hear that section.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        return std::ranges::all_of(state.comparison()->beatLengths.usual, &std::vector<double>::empty)
                   ? Text::tr("This needs whole bars of two beats or more.")
                   : QString();
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const Theme& theme = state.axis().theme();
        return {withScope(state, Text::tr("% of an even beat")),
                {patchLegend(Text::tr("short"), colourOfLength(0.5, theme)),
                 patchLegend(Text::tr("long"), colourOfLength(2, theme))}};
    }

    [[nodiscard]] double leastHeight(const Viewport& viewport) const override {
        return LengthsLayout(viewport).leastHeight();
    }
    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override { return leastHeight(viewport); }

    [[nodiscard]] std::optional<double> scrollToReveal(const Viewport& viewport, std::size_t row) const override {
        const LengthsLayout layout(viewport);
        if (layout.blocks().size() > 1)
            return std::nullopt;
        return RowLayout(viewport, viewport.box.top() + layout.headHeight(), viewport.state.order().size(), rowPixels,
                         2 * rowPixels)
            .scrollToReveal(viewport.state, row);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool /*isVector*/) const override {
        const LengthsLayout layout(viewport);
        for (std::size_t block = 0; block < layout.blocks().size(); ++block) {
            painter.setClipRect(viewport.box.adjusted(0, 0, 8, 0));
            paintLengthsHead(viewport, painter, layout, block);
            const QRectF body = QRectF(layout.headOf(block).bottomLeft(), viewport.box.size()) & viewport.box;
            painter.setClipRect(body);
            for (std::size_t place = 0; const std::size_t row : viewport.state.order()) {
                const QRectF rect = layout.rowOf(block, place++);
                if (!rect.intersects(body))
                    continue;
                paintRowName(viewport, painter, rect, row);
                for (const LengthsLayout::Column& column : layout.blocks()[block])
                    paintBar(painter, column, rect, viewport.comparison().beatLengths.ofRecordings[row][column.section],
                             viewport.theme(), false);
            }
        }
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const LengthsLayout layout(viewport);
        for (std::size_t block = 0; block < layout.blocks().size(); ++block) {
            for (std::size_t place = 0; const std::size_t row : viewport.state.order()) {
                if (layout.rowOf(block, place++).contains(point) && !layout.headOf(block).contains(point))
                    return hitInRow(viewport, layout.blocks()[block], row, point.x());
            }
        }
        return {};
    }

private:
    static BoardHit hitInRow(const Viewport& viewport, std::span<const LengthsLayout::Column> columns, std::size_t row,
                             double x) {
        BoardHit hit{viewport.recording(row)->title, viewport.recording(row)};
        for (const LengthsLayout::Column& column : columns) {
            if (x < column.left || x > column.left + column.width)
                continue;
            QStringList lengths;
            for (const double length : viewport.comparison().beatLengths.ofRecordings[row][column.section])
                lengths.push_back(Text::tr("%1%").arg(std::lround(100 * length)));
            hit.beats = viewport.comparison().beatLengths.sections[column.section].beats;
            hit.text += Text::tr("\n%1: %2").arg(barsText(viewport.table().bars(), *hit.beats), lengths.join(u", "));
        }
        return hit;
    }
};

} // namespace

const Board& beatLengthsBoard() {
    static const BeatLengthsBoard board;
    return board;
}

} // namespace agogic::widgets
