#pragma once

#include "core/document/recording.h"

namespace agogic {

struct Piece {
    QString title;
    /// With those that the user has excluded.
    std::vector<RecordingPtr> recordings;

    [[nodiscard]] std::vector<RecordingPtr> included() const;
    [[nodiscard]] bool holds(const Recording& recording) const;
};

/// Sorts recordings by the piece that they are of, and keeps their order. Those that cannot be analysed are left out.
[[nodiscard]] std::vector<Piece> piecesOf(std::span<const RecordingPtr> recordings);

/// From the table or the score that they have in common, or else from their folder.
[[nodiscard]] QString titleOfPiece(std::span<const RecordingPtr> recordings);

} // namespace agogic
