#pragma once

#include "widgets/compare/board.h"

namespace agogic::widgets {

/// One that needs the distances.
class ClusteringBoard : public Board {
public:
    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (state.comparison()->clustering)
            return {};
        return state.comparison()->performances->size() < 2
                   ? Text::tr("Open another recording of this piece to compare it with.")
                   : Text::tr("Analysing…");
    }
};

} // namespace agogic::widgets
