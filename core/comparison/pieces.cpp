#include "core/comparison/pieces.h"

#include "core/comparison/spread.h"
#include "core/comparison/timing_table.h"
#include "core/document/same_piece.h"
#include "core/models/statistics/correlation.h"
#include "core/music/score_map.h"

#include <QDir>

namespace agogic {
namespace {

using Recordings = std::vector<RecordingPtr>;

/// Two pieces may be equally long. Several pianists together then show it by their shape, where one might not.
bool differInShape(const Recordings& first, const Recordings& second) {
    constexpr std::size_t fewestToTell = 3;
    constexpr double leastCorrelation = 0.4;
    if (std::min(first.size(), second.size()) < fewestToTell ||
        shareScore(*first.front()->timeline, *second.front()->timeline))
        return false;
    Recordings both = first;
    both.insert(both.end(), second.begin(), second.end());
    const TimingTable table(both, Priors::Adaptive);
    std::array<Rows, 2> tempi;
    for (std::size_t row = 0; row < both.size(); ++row)
        tempi[row < first.size() ? 0 : 1].push_back(table.tempiOf(table.rows()[row]));
    return correlation(spreadOf(tempi[0]).median, spreadOf(tempi[1]).median).value_or(0) < leastCorrelation;
}

bool areOnePiece(const Recordings& piece, const Recordings& others) {
    const auto matches = [&](const RecordingPtr& recording) { return isOnePiece(*recording, *others.front()); };
    return std::ranges::any_of(piece, matches) && !differInShape(piece, others);
}

QString stemOf(const QString& path) {
    static const QStringList commonStems{"score", "times", "onsets", "beats"};
    const QFileInfo file(path);
    return commonStems.contains(file.completeBaseName(), Qt::CaseInsensitive) ? file.absoluteDir().dirName()
                                                                              : file.completeBaseName();
}

} // namespace

std::vector<RecordingPtr> Piece::included() const {
    Recordings kept = recordings;
    std::erase_if(kept, [](const RecordingPtr& recording) { return recording->isExcluded; });
    return kept;
}

bool Piece::holds(const Recording& recording) const {
    return std::ranges::any_of(recordings, [&](const RecordingPtr& each) { return each->isSameTake(recording); });
}

QString titleOfPiece(std::span<const RecordingPtr> recordings) {
    const Recording& first = *recordings.front();
    const auto withScore =
        std::ranges::find_if(recordings, [](const RecordingPtr& each) { return !each->referencePath.isEmpty(); });
    if (first.column > 0)
        return stemOf(first.path).remove("beat_time");
    return withScore != recordings.end() && !(*withScore)->sound ? stemOf((*withScore)->referencePath)
                                                                 : QFileInfo(first.path).absoluteDir().dirName();
}

std::vector<Piece> piecesOf(std::span<const RecordingPtr> recordings) {
    // The columns of one table are of one piece, however short some of them are.
    std::vector<Recordings> blocks;
    for (const RecordingPtr& recording : recordings) {
        if (!recording->isAnalysable())
            continue;
        if (blocks.empty() || blocks.back().front()->path != recording->path)
            blocks.emplace_back();
        blocks.back().push_back(recording);
    }
    std::vector<Piece> pieces;
    for (const Recordings& block : blocks) {
        const auto known =
            std::ranges::find_if(pieces, [&](const Piece& piece) { return areOnePiece(piece.recordings, block); });
        Piece& piece = known == pieces.end() ? pieces.emplace_back() : *known;
        piece.recordings.insert(piece.recordings.end(), block.begin(), block.end());
    }
    std::map<QString, int> uses;
    for (Piece& piece : pieces) {
        piece.title = titleOfPiece(piece.recordings);
        if (const int count = ++uses[piece.title.toLower()]; count > 1)
            piece.title += QStringLiteral(" (%1)").arg(count);
    }
    return pieces;
}

} // namespace agogic
