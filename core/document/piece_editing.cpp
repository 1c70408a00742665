#include "core/document/piece_editing.h"

namespace agogic {
inline namespace document {
namespace {

std::vector<TakeId> takesOf(const Document& document, PieceId piece) {
    std::vector<TakeId> ids;
    for (const Take& take : document.takes) {
        if (take.piece == piece)
            ids.push_back(take.id);
    }
    return ids;
}

} // namespace

PieceId moveTakes(Document& document, std::span<const TakeId> takes, PieceId piece) {
    const PieceId target = piece ? document.at(piece).id : document.pieces.emplace_back(Piece{PieceId::create()}).id;
    for (const TakeId id : takes) {
        Take& take = document.at(id);
        take.piece = target;
        take.annotations.isMoved = true;
    }
    document.prune();
    return target;
}

void mergePieces(Document& document, PieceId piece, PieceId into) {
    const Piece merged = document.at(piece);
    Piece& kept = document.at(into);
    kept.title = kept.title.isEmpty() ? merged.title : kept.title;
    kept.chosenScore = kept.chosenScore ? kept.chosenScore : merged.chosenScore;
    kept.form = kept.form.empty() ? merged.form : kept.form;
    for (Piece& other : document.pieces)
        other.resembles = other.resembles == piece ? into : other.resembles;
    moveTakes(document, takesOf(document, piece), into);
}

void keepApart(Document& document, PieceId piece) {
    document.at(piece).resembles = {};
    moveTakes(document, takesOf(document, piece), piece);
}

void chooseScore(Document& document, PieceId piece, std::optional<ScoreId> score) {
    document.at(piece).chosenScore = score;
    for (const TakeId id : takesOf(document, piece)) {
        document.at(id).score = {};
        document.at(document.at(id).file).corrections.ignoresScores = false;
    }
    // A MIDI file or a match file is a score for any take only once it has been named as one.
    if (const Source* source = score ? document.find(*score) : nullptr; source != nullptr && !source->isScore())
        document.at(source->id).role = SourceRole::Score;
}

} // namespace document
} // namespace agogic
