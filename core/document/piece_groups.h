#pragma once

#include "core/document/document.h"
#include "core/document/recording.h"
#include <span>

namespace agogic {
inline namespace document {

/// A piece with its recordings, as lists and reports show it.
struct PieceGroup {
    PieceId id;
    /// No other group has the same.
    QString title;
    /// With those that the user has excluded.
    std::vector<RecordingPtr> recordings;
    /// What the user should know about how they were grouped.
    Messages warnings;

    [[nodiscard]] std::vector<RecordingPtr> included() const;
    [[nodiscard]] bool holds(const Recording& recording) const;

    /// The paths of the scores that its recordings use.
    [[nodiscard]] QStringList scorePaths() const;

    bool operator==(const PieceGroup&) const = default;
};

/// Sorts recordings by their pieces, and keeps their order.
[[nodiscard]] std::vector<PieceGroup> groupsOf(std::span<const Piece> pieces, std::span<const RecordingPtr> recordings);

/// From the table or the score that they have in common, or else from their folder.
[[nodiscard]] QString titleOfPiece(std::span<const RecordingPtr> recordings);

/// Numbers the second and later groups of one title.
void makeTitlesDistinct(std::span<PieceGroup> groups);

} // namespace document
} // namespace agogic
