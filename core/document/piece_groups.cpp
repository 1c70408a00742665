#include "core/document/piece_groups.h"

#include <QDir>
#include <QFileInfo>
#include <map>

namespace agogic {
inline namespace document {
namespace {

QString stemOf(const QString& path) {
    static const QStringList commonStems{"score", "times", "onsets", "beats"};
    const QFileInfo file(path);
    return commonStems.contains(file.completeBaseName(), Qt::CaseInsensitive) ? file.absoluteDir().dirName()
                                                                              : file.completeBaseName();
}

/// A folder that holds several pieces names none of them, so there each is named after its first recording.
void nameAfterFiles(std::span<PieceGroup> groups) {
    std::map<QString, int> piecesInFolder;
    for (const PieceGroup& group : groups)
        ++piecesInFolder[QFileInfo(group.recordings.front()->path).absolutePath()];
    for (PieceGroup& group : groups) {
        const QFileInfo first(group.recordings.front()->path);
        group.title = titleOfPiece(group.recordings);
        if (group.title.isEmpty() || (group.title == first.absoluteDir().dirName() &&
                                      piecesInFolder[first.absolutePath()] > 1 && group.scorePaths().isEmpty()))
            group.title =
                group.recordings.front()->column > 0 ? first.completeBaseName() : group.recordings.front()->title;
    }
}

} // namespace

std::vector<RecordingPtr> PieceGroup::included() const {
    std::vector<RecordingPtr> kept = recordings;
    std::erase_if(kept, [](const RecordingPtr& recording) { return recording->isExcluded; });
    return kept;
}

bool PieceGroup::holds(const Recording& recording) const {
    return std::ranges::any_of(recordings, [&](const RecordingPtr& each) { return each->isSameTake(recording); });
}

QString titleOfPiece(std::span<const RecordingPtr> recordings) {
    const Recording& first = *recordings.front();
    const auto withScore =
        std::ranges::find_if(recordings, [](const RecordingPtr& each) { return !each->referencePath.isEmpty(); });
    if (first.column > 0)
        return stemOf(first.path).remove("beat_time");
    // The folder of a lesson says nothing of any one of its pieces.
    return withScore != recordings.end() && (!(*withScore)->sound || !(*withScore)->excerpt.empty())
               ? stemOf((*withScore)->referencePath)
               : QFileInfo(first.path).absoluteDir().dirName();
}

QStringList PieceGroup::scorePaths() const {
    QStringList paths;
    for (const RecordingPtr& recording : recordings)
        paths << recording->referencePath << recording->scorePath;
    paths.removeAll(QString());
    paths.removeDuplicates();
    return paths;
}

void makeTitlesDistinct(std::span<PieceGroup> groups) {
    std::map<QString, int> uses;
    for (PieceGroup& group : groups) {
        if (const int count = ++uses[group.title.toLower()]; count > 1)
            group.title += QStringLiteral(" (%1)").arg(count);
    }
}

std::vector<PieceGroup> groupsOf(std::span<const Piece> pieces, std::span<const RecordingPtr> recordings) {
    std::vector<PieceGroup> groups;
    for (const RecordingPtr& recording : recordings) {
        const auto known = std::ranges::find(groups, recording->piece, &PieceGroup::id);
        (known == groups.end() ? groups.emplace_back(PieceGroup{recording->piece}) : *known)
            .recordings.push_back(recording);
    }
    nameAfterFiles(groups);
    for (const Piece& piece : pieces) {
        if (const auto group = std::ranges::find(groups, piece.id, &PieceGroup::id);
            group != groups.end() && !piece.title.isEmpty())
            group->title = piece.title;
    }
    makeTitlesDistinct(groups);
    for (const Piece& piece : pieces) {
        const auto group = std::ranges::find(groups, piece.id, &PieceGroup::id);
        const auto other = std::ranges::find(groups, piece.resembles, &PieceGroup::id);
        if (group != groups.end() && other != groups.end())
            group->warnings << Message::tr(
                                   "“%1” may be the same piece as “%2”. They are kept apart until you merge them.")
                                   .arg(group->title)
                                   .arg(other->title);
    }
    return groups;
}

} // namespace document
} // namespace agogic
