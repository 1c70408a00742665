#pragma once

#include "core/import/draft.h"

namespace agogic::importing {

/// What becomes of two pieces that may or may not be one.
enum class InDoubt { KeepApart, Join };

/// Finds a piece for each take that has none, and again for one that has been given another score or other beats.
/// The columns of a table stay together, and nothing moves that the user has arranged.
void groupIntoPieces(Document& document, std::vector<Draft>& drafts, InDoubt inDoubt);

/// For recordings that were opened apart from others: gives each the id that its piece has among `known`, if it is
/// there. The rest of `theirPieces` are added to `knownPieces`.
void joinPieces(std::vector<RecordingPtr>& recordings, std::span<const Piece> theirPieces,
                std::span<const RecordingPtr> known, std::vector<Piece>& knownPieces, InDoubt inDoubt);

} // namespace agogic::importing
