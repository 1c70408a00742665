#pragma once

#include "widgets/compare/board.h"

namespace agogic::widgets {

/// What a figure is drawn from. A board needs the first, with a comparison, and a lane the second, with a scene.
struct FigureSource {
    const CompareState* compare = nullptr;
    const ViewState* view = nullptr;
    /// What a lane shows of the piece. A board shows the scope of its comparison.
    comparison::Scope scope;
};

/// A lane or a board that can be a figure by itself.
struct FigurePanel {
    /// Whom it is about: all the recordings of the piece, one of them, or all pieces.
    enum class Subject { Piece, Recording, Corpus };

    /// What can be chosen for it to show.
    enum class Measures { None, Dimensions, Descriptors };

    /// For the command line. These names are public: add, never rename.
    QString name;
    QString title;
    Subject subject = Subject::Piece;
    /// The numbers behind it, as CSV. It is called only if there is something to draw.
    std::function<QByteArray(const FigureSource&)> numbers;
    /// It has a board or a chart.
    const Board* board = nullptr;
    Measures measures = Measures::None;
    const Chart* chart = nullptr;
    RowContent content = RowContent::States;
    /// If it is set, it overrules the view's.
    std::optional<DynamicsView> dynamics;
};

/// The boards in the order of their sheets, and then the lanes.
[[nodiscard]] std::vector<FigurePanel> figurePanels();

} // namespace agogic::widgets
