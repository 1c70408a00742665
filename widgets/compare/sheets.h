#pragma once

#include "widgets/compare/board.h"

namespace agogic::widgets {

enum class Sheet { SideBySide, InsideTheBar, Distances, Parameters, Variation, AcrossPieces };

/// The boards of one tab of the Compare page, or one page of its figure.
struct SheetLayout {
    Sheet sheet;
    /// As the command line and as people read it.
    QString name;
    QString title;
    Qt::Orientation orientation;
    /// Each with its share of the room.
    std::vector<std::pair<const Board*, int>> boards;
};

/// In the order of the enumeration.
[[nodiscard]] std::vector<SheetLayout> sheetLayouts();

struct SheetFigure {
    /// A page grows taller where its rows need it.
    QSize size{1600, 1000};
    int scale = 1;
    /// With none, all that have something to show, and each content of the rows. Only a PDF holds more than one.
    std::optional<Sheet> sheet;
};

/// The state must have a comparison. Throws `FileError`.
void saveSheets(const QString& path, const CompareState& state, const SheetFigure& figure);

} // namespace agogic::widgets
