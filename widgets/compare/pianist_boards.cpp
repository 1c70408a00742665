#include "core/base/messages/number_text.h"
#include "widgets/charts/keys.h"
#include "widgets/compare/board_parts.h"
#include "widgets/compare/matrix.h"

namespace agogic::widgets {
namespace {

constexpr double likenessPixels = 12;

/// Into the pianists: all, or those of the chosen recordings.
std::vector<std::size_t> shownPianistsOf(const CompareState& state) {
    const std::vector<RecordingPtr>& examples = state.across()->between.examples;
    const std::vector<RecordingPtr>& chosen = state.options().chosen;
    std::vector<std::size_t> shown;
    for (std::size_t pianist = 0; pianist < examples.size(); ++pianist) {
        if (chosen.empty() || std::ranges::count(chosen, examples[pianist]->performer, &Recording::performer) > 0)
            shown.push_back(pianist);
    }
    return shown;
}

RowLayout likenessLayoutOf(const Viewport& viewport, std::size_t count) {
    return {viewport, viewport.box.top(), count, likenessPixels, 36};
}

QRectF likenessCellsOf(const Viewport& viewport, std::size_t count) {
    const RowLayout layout = likenessLayoutOf(viewport, count);
    const double height = layout.rectOf(count).top() - layout.rectOf(0).top();
    return {viewport.box.left() + viewport.nameColumn, layout.rectOf(0).top(),
            std::min(viewport.box.width() - viewport.nameColumn, height), height};
}

class LikenessBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Likeness"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each cell is two performers, in the same order across as down, and darker if they are nearer "
                        "each other than most are, over the pieces that both recorded.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (!state.across())
            return Text::tr("Analysing…");
        return shownPianistsOf(state).size() < 2 ? Text::tr("This needs two performers who recorded the same pieces.")
                                                 : QString();
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const Theme& theme = state.axis().theme();
        return {Text::tr("%1; the share of all pairs that are nearer")
                    .arg(distanceCaption(*state.across()->pieces.front())),
                {nearnessLegend(percentText(0), percentText(1), theme),
                 {Text::tr("no shared piece"),
                  [theme](QPainter& painter, const QRectF& box) {
                      painter.setPen(QPen(theme.faintInk, 0.7));
                      painter.drawRect(box);
                  },
                  10}}};
    }

    [[nodiscard]] double columnPixels(const CompareState& state) const override {
        double widest = 0;
        for (const std::size_t pianist : shownPianistsOf(state))
            widest = std::max(widest, textWidth(state.across()->between.names[static_cast<qsizetype>(pianist)]));
        return widest + 6;
    }

    [[nodiscard]] double leastHeight(const Viewport& viewport) const override {
        return likenessPixels * static_cast<double>(shownPianistsOf(viewport.state).size());
    }

    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override {
        return roomyHeightOf(shownPianistsOf(viewport.state).size(), likenessPixels, 36);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool isVector) const override {
        const comparison::PianistDistances& between = viewport.state.across()->between;
        const std::vector<std::size_t> shown = shownPianistsOf(viewport.state);
        const Theme& theme = viewport.theme();
        painter.setClipRect(viewport.box);
        paintMatrix(painter, likenessCellsOf(viewport, shown.size()), shown.size(),
                    isVector && viewport.state.medium() == Medium::Panel, [&](std::size_t line, std::size_t column) {
                        const double distance = between.distances[shown[line]][shown[column]];
                        if (line == column)
                            return theme.isGrey ? theme.ink : theme.faintInk;
                        return std::isnan(distance) ? theme.paper : colourOfNearness(1 - distance, theme);
                    });
        const RowLayout layout = likenessLayoutOf(viewport, shown.size());
        for (auto [place, end] = layout.inSight(); place < end; ++place)
            writeIn(painter,
                    {layout.rectOf(place).topLeft(), QSizeF(viewport.nameColumn - 4, layout.rectOf(place).height())},
                    Qt::AlignLeft, between.names[static_cast<qsizetype>(shown[place])], theme.ink);
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const comparison::PianistDistances& between = viewport.state.across()->between;
        const std::vector<std::size_t> shown = shownPianistsOf(viewport.state);
        const std::optional<std::size_t> place = likenessLayoutOf(viewport, shown.size()).placeAt(point);
        const QRectF cells = likenessCellsOf(viewport, shown.size());
        if (!place || point.x() >= cells.right())
            return {};
        const std::size_t own = shown[*place];
        const auto nameOf = [&](std::size_t pianist) { return between.names[static_cast<qsizetype>(pianist)]; };
        const std::size_t other = point.x() < cells.left()
                                      ? own
                                      : shown[static_cast<std::size_t>((point.x() - cells.left()) / cells.width() *
                                                                       static_cast<double>(shown.size()))];
        if (other == own)
            return {nameOf(own), between.examples[own]};
        const double distance = between.distances[own][other];
        return {Text::tr("%1 and %2: %3")
                    .arg(nameOf(own), nameOf(other),
                         std::isnan(distance) ? Text::tr("no shared piece")
                                              : Text::tr("%1 of all pairs are nearer. Pieces: %2")
                                                    .arg(percentText(distance))
                                                    .arg(between.sharedPieces[own][other]))};
    }
};

class DuplicatesBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Possibly the same recordings"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Names under which the same recordings may have been issued, since even their small "
                        "irregularities agree; click one to see such a pair.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (!state.across())
            return Text::tr("Analysing…");
        return state.across()->duplicates.empty() ? Text::tr("No two recordings seem to be the same.") : QString();
    }

    [[nodiscard]] Caption caption(const CompareState& /*state*/) const override { return {}; }
    [[nodiscard]] double leastHeight(const Viewport& viewport) const override {
        return paintEntries(viewport, nullptr).back();
    }
    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override { return leastHeight(viewport); }

    void paint(const Viewport& viewport, QPainter& painter, bool /*isVector*/) const override {
        painter.setClipRect(viewport.box);
        paintEntries(viewport, &painter);
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const std::vector<double> bottoms = paintEntries(viewport, nullptr);
        const auto found = std::ranges::upper_bound(bottoms, point.y() - viewport.box.top() + viewport.scroll);
        if (found == bottoms.end())
            return {};
        const comparison::DuplicateIssue& issue =
            viewport.state.across()->duplicates[static_cast<std::size_t>(found - bottoms.begin())];
        return {issue.pieces.join(u", "), issue.example.first, std::nullopt, issue.example.second};
    }

private:
    /// Gives how far down each ends.
    static std::vector<double> paintEntries(const Viewport& viewport, QPainter* painter) {
        constexpr qsizetype mostNamed = 3;
        std::vector<double> bottoms;
        double depth = 0;
        for (const comparison::DuplicateIssue& issue : viewport.state.across()->duplicates) {
            const auto write = [&](const QString& text, const QColor& colour) {
                depth += paintParagraph(painter, viewport.box.topLeft() + QPointF(0, depth - viewport.scroll),
                                        viewport.box.width(), text, colour);
            };
            write(Text::tr("%1 and %2").arg(issue.first, issue.second), viewport.theme().ink);
            const QString counts = Text::tr("Shared pieces that agree: %1 of %2 (ρ = %3)")
                                       .arg(issue.pieces.size())
                                       .arg(issue.sharedCount)
                                       .arg(decimalText(issue.meanCorrelation, 2));
            write(issue.pieces.size() > mostNamed ? counts : Text::tr("%1: %2").arg(counts, issue.pieces.join(u", ")),
                  viewport.theme().mutedInk);
            bottoms.push_back(depth += 6);
        }
        return bottoms;
    }
};

} // namespace

const Board& likenessBoard() {
    static const LikenessBoard board;
    return board;
}

const Board& duplicatesBoard() {
    static const DuplicatesBoard board;
    return board;
}

} // namespace agogic::widgets
