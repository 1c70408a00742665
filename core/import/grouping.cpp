#include "core/import/grouping.h"

#include "core/import/piece_evidence.h"

namespace agogic::importing {
namespace {

/// The recordings of one piece. There is at least one.
using Members = std::vector<const Recording*>;

struct Match {
    PieceMatch kind = PieceMatch::Different;
    PieceId piece;
};

/// The takes of a lesson share a file too, but are of different pieces.
bool areOfOneTable(const Recording& first, const Recording& second) {
    return first.file == second.file && first.excerpt == second.excerpt;
}

auto membersOf(PieceId piece, std::vector<Members>& pieces) {
    return std::ranges::find(pieces, piece, [](const Members& members) { return members.front()->piece; });
}

void addMember(std::vector<Members>& pieces, const Recording& recording) {
    const auto known = membersOf(recording.piece, pieces);
    (known == pieces.end() ? pieces.emplace_back() : *known).push_back(&recording);
}

/// Among equal matches, the piece that the recordings are in already comes first, and then the most similar.
Match bestMatch(PieceEvidence& evidence, const Members& members, std::span<const Members> pieces, InDoubt inDoubt) {
    Match best;
    PieceVerdict bestVerdict;
    for (const Members& piece : pieces) {
        const bool shareTable =
            std::ranges::any_of(piece, [&](const Recording* other) { return areOfOneTable(*other, *members.front()); });
        PieceVerdict verdict = shareTable ? PieceVerdict{PieceMatch::Same, HUGE_VAL} : evidence.compare(piece, members);
        const bool isOwn = piece.front()->piece == members.front()->piece;
        verdict.similarity = isOwn ? HUGE_VAL : verdict.similarity;
        if (verdict > bestVerdict || (isOwn && verdict == bestVerdict)) {
            bestVerdict = verdict;
            best = {verdict.match, piece.front()->piece};
        }
    }
    // Recordings leave their piece only for a reason, and doubt is none.
    if (best.kind == PieceMatch::Doubtful && (inDoubt == InDoubt::Join || best.piece == members.front()->piece))
        best.kind = PieceMatch::Same;
    return best;
}

/// Gives the piece that the recordings go to. If they were all of a piece, that piece, or its title and form, go with
/// them.
PieceId settle(Document& document, const Members& members, std::vector<Members>& settled, const Match& match) {
    const PieceId former = members.front()->piece;
    const bool isFormerFree = former && membersOf(former, settled) == settled.end();
    if (match.kind == PieceMatch::Same) {
        if (QString& title = document.at(match.piece).title; title.isEmpty() && isFormerFree)
            title = document.at(former).title;
        if (Form& form = document.at(match.piece).form; form.empty() && isFormerFree)
            form = document.at(former).form;
        return match.piece;
    }
    Piece& piece = isFormerFree ? document.at(former) : document.pieces.emplace_back(Piece{PieceId::create()});
    piece.resembles = match.kind == PieceMatch::Doubtful ? match.piece : PieceId();
    return piece.id;
}

/// The first recordings of a piece may have left a doubt that all of them together remove.
void settleDoubts(Document& document, std::vector<Draft>& drafts, std::span<const Members> newPieces,
                  std::vector<Members>& all, PieceEvidence& evidence) {
    for (const Members& members : newPieces) {
        const PieceId piece = members.front()->piece;
        const auto other = membersOf(document.at(piece).resembles, all);
        if (other == all.end() || std::ranges::any_of(*other, &Recording::isMoved))
            continue;
        const PieceMatch match = evidence.compare(*other, members).match;
        if (match == PieceMatch::Different)
            document.at(piece).resembles = {};
        const PieceId into = other->front()->piece;
        for (Draft& draft : drafts) {
            if (match == PieceMatch::Same && draft.recording.piece == piece)
                draft.recording.piece = draft.entry->piece = into;
        }
    }
}

} // namespace

void groupIntoPieces(Document& document, std::vector<Draft>& drafts, InDoubt inDoubt) {
    std::vector<Members> settled;
    std::vector<std::vector<Draft*>> unsettled;
    for (Draft& draft : drafts) {
        draft.recording.piece = draft.entry->piece;
        if (draft.entry->piece && (!draft.isRelinked || draft.recording.isMoved || draft.chosenScore))
            addMember(settled, draft.recording);
        else if (!unsettled.empty() && areOfOneTable(unsettled.back().front()->recording, draft.recording) &&
                 unsettled.back().front()->recording.piece == draft.recording.piece)
            unsettled.back().push_back(&draft);
        else
            unsettled.push_back({&draft});
    }

    PieceEvidence evidence;
    const std::size_t settledBefore = settled.size();
    for (const std::vector<Draft*>& block : unsettled) {
        Members members(block.size());
        std::ranges::transform(block, members.begin(), [](const Draft* draft) { return &draft->recording; });
        // The user may have split these very takes from an arranged piece, so only new takes can join one.
        std::vector<Members> open = settled;
        std::erase_if(open, [former = members.front()->piece](const Members& other) {
            return former && other.front()->piece != former && std::ranges::any_of(other, &Recording::isMoved);
        });
        const PieceId piece = settle(document, members, settled, bestMatch(evidence, members, open, inDoubt));
        for (Draft* draft : block) {
            draft->recording.piece = draft->entry->piece = piece;
            addMember(settled, draft->recording);
        }
    }
    settleDoubts(document, drafts, std::span(settled).subspan(settledBefore), settled, evidence);
}

void joinPieces(std::vector<RecordingPtr>& recordings, std::span<const Piece> theirPieces,
                std::span<const RecordingPtr> known, std::vector<Piece>& knownPieces, InDoubt inDoubt) {
    std::vector<Members> settled;
    for (const RecordingPtr& recording : known)
        addMember(settled, *recording);
    std::vector<Members> joining;
    for (const RecordingPtr& recording : recordings)
        addMember(joining, *recording);

    PieceEvidence evidence;
    std::map<PieceId, Match> matches;
    for (const Members& members : joining)
        matches[members.front()->piece] = bestMatch(evidence, members, settled, inDoubt);
    for (Piece piece : theirPieces) {
        const Match& match = matches[piece.id];
        piece.resembles = match.kind == PieceMatch::Doubtful ? match.piece : piece.resembles;
        if (match.kind != PieceMatch::Same)
            knownPieces.push_back(piece);
    }
    for (RecordingPtr& recording : recordings) {
        if (const Match& match = matches[recording->piece]; match.kind == PieceMatch::Same) {
            auto joined = std::make_shared<Recording>(*recording);
            joined->piece = match.piece;
            recording = std::move(joined);
        }
    }
}

} // namespace agogic::importing
