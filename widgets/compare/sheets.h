#pragma once

#include "widgets/compare/board.h"

#include <QJsonObject>

namespace agogic::widgets {

enum class Sheet {
    SideBySide,
    InsideTheBar,
    Loudness,
    Sections,
    Scapes,
    Years,
    Distances,
    Parameters,
    Variation,
    AcrossPieces,
    Pianists
};

/// Whether all the open pieces must be compared for it.
[[nodiscard]] inline bool needsAllPieces(Sheet sheet) {
    return sheet == Sheet::Years || sheet >= Sheet::AcrossPieces;
}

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
    QJsonObject provenance;
    /// With no sheet, it leaves out those that are of one piece.
    bool isOnlyAcross = false;
};

/// The state must have a comparison. Throws `FileError`.
void saveSheets(const QString& path, const CompareState& state, const SheetFigure& figure);

} // namespace agogic::widgets
