#include "widgets/compare/sheets.h"

#include "core/document/wording.h"
#include "widgets/page_file.h"

#include <qcustomplot.h>

#include <list>

namespace agogic::widgets {
namespace {

/// Viewers refuse a page of more than 200 inches.
constexpr double tallestPage = 19000;

Page pageOf(const CompareState& state, const SheetLayout& layout, QSize size) {
    const comparison::PerformanceSet& performances = *state.comparison()->performances;
    const bool isStacked = layout.orientation == Qt::Vertical;
    double shares = 0;
    for (const auto& [board, share] : layout.boards)
        shares += share;
    std::vector<std::pair<const Board*, QRectF>> places;
    QPointF corner(0, Page::titleHeight);
    double bottom = size.height();
    for (const auto& [board, share] : layout.boards) {
        QSizeF room(size.width(), size.height() - Page::titleHeight);
        (isStacked ? room.rheight() : room.rwidth()) *= share / shares;
        if (const Viewport viewport = board->viewportIn(state, {corner, room}); board->hasContent(state))
            room.rheight() =
                std::ceil(room.height() + std::max(0.0, board->leastHeight(viewport) - viewport.box.height()));
        places.emplace_back(board, QRectF(corner, room));
        bottom = std::max(bottom, places.back().second.bottom());
        corner = isStacked ? places.back().second.bottomLeft() : places.back().second.topRight();
    }
    const bool isAcross = layout.sheet >= Sheet::AcrossPieces || layout.boards.front().first == &yearsAcrossBoard();
    const QString count = Text::tr("%1 recordings").arg(performances.size());
    return {QSizeF(size.width(), std::min(bottom, tallestPage)),
            isAcross ? layout.title : Text::tr("%1: %2").arg(performances.title, layout.title),
            (isAcross || performances.size() == 1 ? QString() : count + " · ") + settingsText(performances.settings),
            [&state, places](QCPPainter& painter, bool isVector) {
                for (const auto& [board, place] : places)
                    board->paintWhole(board->viewportIn(state, place), painter, isVector);
            }};
}

} // namespace

std::vector<SheetLayout> sheetLayouts() {
    using enum Sheet;
    return {
        {SideBySide,
         "side-by-side",
         Text::tr("Side by Side"),
         Qt::Vertical,
         {{&curvesBoard(), 40}, {&rowsBoard(), 60}}},
        {InsideTheBar, "inside-the-bar", Text::tr("Inside the Bar"), Qt::Horizontal, {{&beatLengthsBoard(), 100}}},
        {Loudness, "loudness", Text::tr("Loudness"), Qt::Horizontal, {{&wormBoard(), 50}, {&pitchBoard(), 50}}},
        {Sections, "sections", Text::tr("Sections"), Qt::Vertical, {{&summariesBoard(), 48}, {&returnsBoard(), 52}}},
        {Scapes, "scapes", Text::tr("Scapes"), Qt::Vertical, {{&scapeBoard(), 48}, {&nearestBoard(), 52}}},
        {Years, "years", Text::tr("Years"), Qt::Horizontal, {{&yearsBoard(), 50}, {&yearsAcrossBoard(), 50}}},
        {Distances, "distances", Text::tr("Distances"), Qt::Horizontal, {{&heatBoard(), 52}, {&mapBoard(), 48}}},
        {Parameters,
         "parameters",
         Text::tr("Parameters"),
         Qt::Horizontal,
         {{&componentsBoard(), 64}, {&loadingsBoard(), 36}}},
        {Variation, "variation", Text::tr("Variation"), Qt::Vertical, {{&variationBoard(), 100}}},
        {AcrossPieces,
         "across-pieces",
         Text::tr("Across Pieces"),
         Qt::Horizontal,
         {{&pianistsBoard(), 50}, {&mantelBoard(), 50}}},
        {Pianists,
         "pianists",
         Text::tr("Performers"),
         Qt::Horizontal,
         {{&likenessBoard(), 66}, {&duplicatesBoard(), 34}}}};
}

void saveSheets(const QString& path, const CompareState& state, const SheetFigure& figure) {
    std::list<CompareState> printed;
    std::vector<Page> pages;
    const auto addPage = [&](const SheetLayout& layout, RowContent content) {
        CompareOptions options = state.options();
        options.content = content;
        printed.emplace_back().copyFrom(state);
        printed.back().setOptions(options);
        pages.push_back(pageOf(printed.back(), layout, figure.size));
    };
    for (SheetLayout layout : sheetLayouts()) {
        const auto isEmpty = [&](const auto& place) {
            const bool isAcross = layout.sheet >= Sheet::AcrossPieces || place.first == &yearsAcrossBoard();
            return (figure.isOnlyAcross && !isAcross) || !place.first->hasContent(state);
        };
        const bool hasNothing = std::ranges::all_of(layout.boards, isEmpty);
        if (figure.sheet ? layout.sheet != figure.sheet : hasNothing)
            continue;
        if (!hasNothing)
            std::erase_if(layout.boards, isEmpty);
        if (figure.sheet || layout.sheet != Sheet::SideBySide) {
            addPage(layout, state.options().content);
            continue;
        }
        for (const RowContent content : {RowContent::States, RowContent::Boundaries, RowContent::Curve})
            addPage(layout, content);
    }
    savePages(path, pages, figure.scale, figure.provenance);
}

} // namespace agogic::widgets
