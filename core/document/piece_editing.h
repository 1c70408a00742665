#pragma once

#include "core/document/document.h"
#include <span>

namespace agogic {
inline namespace document {

// How the user overrules the import's grouping. Each throws `NoLongerOpen`.

/// Puts takes into a piece. With a null id, they are split off into a new piece. Gives the piece.
PieceId moveTakes(Document& document, std::span<const TakeId> takes, PieceId piece);

/// The title, the score and the form of `into` hold for both, where the user has given it any.
void mergePieces(Document& document, PieceId piece, PieceId into);

/// Says that a piece is not the one that it resembles.
void keepApart(Document& document, PieceId piece);

/// With no choice, each take has the score that fits it best. With a null id, none has a score.
void chooseScore(Document& document, PieceId piece, std::optional<ScoreId> score);

} // namespace document
} // namespace agogic
