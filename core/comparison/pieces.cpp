#include "core/comparison/pieces.h"

#include "core/document/correspondence.h"

namespace agogic::comparison {

std::vector<PieceGroup> comparableGroupsOf(std::span<const PieceGroup> pieces) {
    std::vector<PieceGroup> groups;
    for (const PieceGroup& piece : pieces) {
        const auto firstOfPiece = std::ssize(groups);
        for (const RecordingPtr& recording : piece.recordings) {
            if (!recording->isAnalysable())
                continue;
            // The columns of one table go together, however short some of them are.
            const auto goesWith = [&](const RecordingPtr& other) {
                return other->file == recording->file || areComparable(*other, *recording);
            };
            const auto known = std::find_if(groups.begin() + firstOfPiece, groups.end(), [&](const PieceGroup& group) {
                return std::ranges::any_of(group.recordings, goesWith);
            });
            if (known != groups.end()) {
                known->recordings.push_back(recording);
                continue;
            }
            groups.push_back({piece.id, piece.title, {recording}, piece.warnings});
            if (std::ssize(groups) > firstOfPiece + 1)
                groups.back().warnings << Message::tr("These takes of “%1” differ in length from the others, so they "
                                                      "are compared apart. With its score, all are compared together.")
                                              .arg(piece.title);
        }
    }
    makeTitlesDistinct(groups);
    return groups;
}

} // namespace agogic::comparison
