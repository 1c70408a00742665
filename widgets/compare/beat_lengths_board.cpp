#include "core/document/wording.h"
#include "widgets/compare/board_parts.h"

namespace agogic::widgets {
namespace {

constexpr double rowPixels = 18;
constexpr double headingPixels = rulerPixels + 26;
/// A beat that is this much longer or shorter than even gets the full colour.
constexpr double fullShare = 0.25;

QColor colourOfLength(double length, const Theme& theme) {
    const QColor tint = length > 1 ? theme.stateColour(models::TempoState::Slowing) : theme.accent;
    return mix(theme.panel, tint, 0.7 * std::min(std::abs(length - 1) / fullShare, 1.0));
}

/// The longest of those that have whole bars, as many as there is room for, in order.
std::vector<std::size_t> shownSections(const Viewport& viewport) {
    constexpr double leastPixels = 80;
    const std::vector<PlacedSection>& sections = viewport.comparison().beatLengths.sections;
    std::vector<std::size_t> shown;
    for (std::size_t section = 0; section < sections.size(); ++section) {
        if (!viewport.comparison().beatLengths.usual[section].empty())
            shown.push_back(section);
    }
    std::ranges::stable_sort(shown, std::greater(),
                             [&](std::size_t section) { return sections[section].beats.length(); });
    const double room = std::max(1.0, (viewport.box.width() - nameColumnPixels) / leastPixels);
    shown.resize(std::min(shown.size(), static_cast<std::size_t>(room)));
    std::ranges::sort(shown);
    return shown;
}

QRectF columnOf(const QRectF& rect, std::size_t column, std::size_t count) {
    constexpr double gap = 10;
    const double width = std::min((rect.width() - nameColumnPixels + gap) / static_cast<double>(count), 420.0);
    return {rect.left() + nameColumnPixels + width * static_cast<double>(column), rect.top() + 1, width - gap,
            rect.height() - 2};
}

void paintBar(QPainter& painter, const QRectF& box, std::span<const double> lengths, const Theme& theme, bool isBold) {
    for (double left = box.left(); const double length : lengths) {
        const QRectF beat(left, box.top(), box.width() * length / static_cast<double>(lengths.size()) - 1.5,
                          box.height());
        painter.fillRect(beat, colourOfLength(length, theme));
        if (const QString text = QString::number(std::lround(100 * length));
            beat.width() > 7.0 * static_cast<double>(text.size()))
            writeIn(painter, beat, Qt::AlignHCenter, text, theme.ink, chartFont(11, isBold));
        left = beat.right() + 1.5;
    }
}

RowLayout lengthsLayoutOf(const Viewport& viewport) {
    return {viewport, viewport.box.top() + headingPixels, viewport.performances().size(), rowPixels, 2 * rowPixels};
}

class BeatLengthsBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Beats of the bar"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each strip is one pianist's typical bar in a section, with each beat as wide as it is long; "
                        "100 is an even share. Click one to hear that section.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        return std::ranges::all_of(state.comparison()->beatLengths.usual, &std::vector<double>::empty)
                   ? Text::tr("This needs whole bars of two beats or more.")
                   : QString();
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const Theme& theme = state.axis().theme();
        return {Text::tr("% of an even beat"),
                {patchLegend(Text::tr("short"), colourOfLength(0.5, theme)),
                 patchLegend(Text::tr("long"), colourOfLength(2, theme))}};
    }

    [[nodiscard]] double leastHeight(const CompareState& state) const override {
        return headingPixels + rowPixels * static_cast<double>(state.order().size());
    }

    [[nodiscard]] std::optional<double> scrollToReveal(const Viewport& viewport, std::size_t row) const override {
        return lengthsLayoutOf(viewport).scrollToReveal(viewport.state, row);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool /*isVector*/) const override {
        const comparison::BeatLengths& lengths = viewport.comparison().beatLengths;
        const std::vector<std::size_t> sections = shownSections(viewport);
        const QRectF ruler(viewport.box.topLeft(), QSizeF(viewport.box.width(), rulerPixels));
        const QRectF head(ruler.bottomLeft(), QSizeF(ruler.width(), headingPixels - rulerPixels - 4));
        writeIn(painter, head.adjusted(3, 0, 0, 0), Qt::AlignLeft, Text::tr("Median"), viewport.theme().ink,
                chartFont(11, true));
        for (std::size_t column = 0; column < sections.size(); ++column) {
            writeIn(
                painter, columnOf(ruler, column, sections.size()), Qt::AlignLeft,
                barsText(viewport.table().bars(), viewport.comparison().beatLengths.sections[sections[column]].beats),
                viewport.theme().mutedInk);
            paintBar(painter, columnOf(head, column, sections.size()), lengths.usual[sections[column]],
                     viewport.theme(), true);
        }
        const RowLayout layout = lengthsLayoutOf(viewport);
        painter.setClipRect(layout.body());
        const auto [first, end] = layout.inSight();
        for (std::size_t place = first; place < end; ++place) {
            const std::size_t row = viewport.state.order()[place];
            paintRowName(viewport, painter, layout.rectOf(place), row);
            for (std::size_t column = 0; column < sections.size(); ++column)
                paintBar(painter, columnOf(layout.rectOf(place), column, sections.size()),
                         lengths.ofRecordings[row][sections[column]], viewport.theme(), false);
        }
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const RowLayout layout = lengthsLayoutOf(viewport);
        const std::optional<std::size_t> place = layout.placeAt(point);
        if (!place)
            return {};
        const std::size_t row = viewport.state.order()[*place];
        BoardHit hit{viewport.recording(row)->title, viewport.recording(row)};
        const std::vector<std::size_t> sections = shownSections(viewport);
        for (std::size_t column = 0; column < sections.size(); ++column) {
            if (!columnOf(layout.rectOf(*place), column, sections.size()).adjusted(0, -1, 0, 1).contains(point))
                continue;
            QStringList lengths;
            for (const double length : viewport.comparison().beatLengths.ofRecordings[row][sections[column]])
                lengths.push_back(Text::tr("%1%").arg(std::lround(100 * length)));
            hit.beats = viewport.comparison().beatLengths.sections[sections[column]].beats;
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
