#include "core/library/piece_finder.h"

#include "core/align/held/part.h"
#include "core/align/notes/note_alignment.h"
#include "core/import/sound_drafts.h"
#include "core/import/take_results.h"
#include "core/music/excerpt.h"

#include <QtEndian>

#include <cmath>

namespace agogic::library {
namespace {

constexpr auto keyBytes = static_cast<qsizetype>(sizeof(align::FigureKeys::value_type));

/// The source must outlive it. There is none if the file can no longer be read.
std::optional<importing::Reference> referenceOfScore(const Source& score) {
    const std::vector<importing::Reference> references = importing::writtenScores({&score, 1}, {});
    return references.empty() ? std::nullopt : std::optional(references.front());
}

align::FigureKeys keysOfScore(const Source& score) {
    const std::optional<importing::Reference> reference = referenceOfScore(score);
    return reference ? align::figureKeysOf(align::ScoreGraph(*reference->notation)) : align::FigureKeys();
}

align::FigureKeys sharedKeys(const align::FigureKeys& first, const align::FigureKeys& second) {
    align::FigureKeys shared;
    std::ranges::set_intersection(first, second, std::back_inserter(shared));
    return shared;
}

FoundPiece judged(PieceId piece, const Alignment& alignment, const Performance& notes) {
    // A scale or a cadence of a few bars is in many pieces.
    constexpr std::size_t fewestSureNotes = 30;
    constexpr double leastSureShare = 0.5;
    const std::size_t matched = alignment.count(NoteLabel::Matched);
    const auto played =
        std::ranges::count_if(notes.notes, [&](const Note& note) { return holds(alignment.excerpt, note.start); });
    return {piece, alignment.excerpt, matched,
            matched >= fewestSureNotes && static_cast<double>(matched) >= leastSureShare * static_cast<double>(played)};
}

/// Keeps the best score for each stretch of the file.
std::vector<FoundPiece> withoutRivals(std::vector<FoundPiece> found, std::size_t playedNotes) {
    constexpr double shareOfRival = 0.9;
    // A passage that is a small part of a long file may be chance, or a quotation, and says little of the rest.
    constexpr std::size_t notesBeyondChance = 150;
    constexpr std::size_t leastShareOf = 5;
    std::ranges::stable_sort(found, std::greater(), &FoundPiece::matchedNotes);
    std::vector<FoundPiece> kept;
    for (FoundPiece& each : found) {
        each.isSure =
            each.isSure && (each.matchedNotes >= notesBeyondChance || leastShareOf * each.matchedNotes >= playedNotes);
        const auto better = std::ranges::find_if(
            kept, [&](const FoundPiece& other) { return overlapMostly(other.excerpt, each.excerpt); });
        if (better == kept.end())
            kept.push_back(each);
        else if (static_cast<double>(each.matchedNotes) >= shareOfRival * static_cast<double>(better->matchedNotes))
            better->isSure = false;
    }
    return kept;
}

} // namespace

void PieceFinder::refresh() {
    Database& database = library_.database();
    const QString method = importing::methodVersion();
    std::map<FileId, Indexed> known = std::exchange(index_, {});
    std::vector<FileId> unindexed;
    {
        const Transaction reading(database, Database::Access::Read);
        for (Rows rows = database.select("SELECT score, id FROM pieces WHERE score IS NOT NULL"); rows.next();) {
            const auto score = rows.id<FileId>(0);
            if (index_.insert(known.extract(score)).inserted)
                continue;
            Indexed& entry = index_[score] = {rows.id<PieceId>(1), {}};
            Rows stored = database.select("SELECT keys FROM figures WHERE score = ? AND method = ?", {score, method});
            if (!stored.next()) {
                unindexed.push_back(score);
                continue;
            }
            const QByteArray bytes = stored.bytes(0);
            entry.keys.resize(static_cast<std::size_t>(bytes.size() / keyBytes));
            if (!entry.keys.empty())
                qFromLittleEndian<quint32>(bytes.constData(), std::ssize(entry.keys), entry.keys.data());
        }
    }
    for (const FileId score : unindexed) {
        const align::FigureKeys& keys = index_[score].keys = keysOfScore(library_.sourceOf(score));
        QByteArray bytes(std::ssize(keys) * keyBytes, 0);
        if (!keys.empty())
            qToLittleEndian<quint32>(keys.data(), std::ssize(keys), bytes.data());
        database.run("INSERT OR REPLACE INTO figures (score, method, keys) SELECT id, ?, ? FROM files WHERE id = ?",
                     {method, bytes, score});
    }
}

std::vector<FileId> PieceFinder::candidatesFor(const align::FigureKeys& played) const {
    constexpr std::size_t mostCandidates = 8;
    constexpr double leastShareOfBest = 0.15;
    std::map<FileId, align::FigureKeys> shared;
    std::map<std::uint32_t, int> scoresWithKey;
    for (const auto& [score, entry] : index_) {
        for (const std::uint32_t key : shared[score] = sharedKeys(played, entry.keys))
            ++scoresWithKey[key];
    }
    std::vector<std::pair<double, FileId>> ranked;
    for (const auto& [score, keys] : shared) {
        // A figure that few scores have says most, and a long score has more of them by chance.
        double weight = 0;
        for (const std::uint32_t key : keys)
            weight += 1.0 / scoresWithKey[key];
        if (!keys.empty())
            ranked.emplace_back(weight / std::pow(static_cast<double>(index_.at(score).keys.size()), 0.25), score);
    }
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<double, FileId>::first);
    std::vector<FileId> candidates;
    for (const auto& [weight, score] : ranked) {
        if (candidates.size() < mostCandidates && weight >= leastShareOfBest * ranked.front().first)
            candidates.push_back(score);
    }
    return candidates;
}

std::vector<FoundPiece> PieceFinder::find(const Source& take, const Monitor& monitor) {
    constexpr double listeningShare = 0.7;
    importing::ImportCache cache{{take.content, {importing::ResultCache(library_.location().cacheFolder)}}};
    if (take.midi() == nullptr) {
        std::vector<Skipped> skipped;
        std::vector<importing::Draft> drafts = importing::draftsOf({&take, 1}, skipped, monitor);
        importing::listenToDrafts(drafts, cache, skipped, 0, monitor.forPart(0, listeningShare));
        importing::skipSilence(drafts, skipped);
        // The message names the file already.
        if (!skipped.empty())
            throw FileError(take.path, skipped.front().message.mid(FileError(take.path, QString()).message().size()));
        importing::explainWhatHasNoMusic(drafts);
        if (const QString& cause = drafts.front().recording.refusal; !cause.isEmpty())
            throw FileError(take.path, cause);
    }
    importing::TakeResults results(take, cache[take.content]);
    const Performance& notes = results.notes();
    std::vector<FoundPiece> found;
    const auto attempt = [&](FileId file, const importing::Reference& reference) {
        if (const auto alignment = results.attempt(reference, monitor.withListener({})).alignment)
            found.push_back(judged(index_.at(file).piece, *alignment, notes));
    };
    const std::vector<FileId> candidates = candidatesFor(align::figureKeysOf(align::noteOnsetsOf(notes)));
    for (const FileId file : candidates) {
        const Source score = library_.sourceOf(file);
        if (const std::optional<importing::Reference> reference = referenceOfScore(score))
            attempt(file, *reference);
    }
    // A singer who is out of tune, or an ensemble, may leave no figure whole. Two staves are for a keyboard.
    constexpr int mostTries = 30;
    const auto& sound = cache[take.content].sound;
    int triesLeft = found.empty() && sound && sound->kind >= SoundKind::Held ? mostTries : 0;
    for (auto entry = index_.rbegin(); entry != index_.rend() && triesLeft > 0; ++entry) {
        if (std::ranges::count(candidates, entry->first) > 0)
            continue;
        const Source score = library_.sourceOf(entry->first);
        const std::optional<importing::Reference> reference = referenceOfScore(score);
        if (reference && align::stavesOf(*reference->notation).size() != 2) {
            attempt(entry->first, *reference);
            --triesLeft;
        }
    }
    return withoutRivals(std::move(found), notes.notes.size());
}

PieceId PieceFinder::pieceWithNotesOf(const Source& score) const {
    // A MIDI file spells out the ornaments and repeats that a score only marks, so it shares fewer of its figures.
    const double leastShare = score.midi() != nullptr ? 0.6 : 0.99;
    const align::FigureKeys keys = keysOfScore(score);
    for (const auto& [file, entry] : index_) {
        if (!keys.empty() && static_cast<double>(sharedKeys(keys, entry.keys).size()) >=
                                 leastShare * static_cast<double>(std::max(keys.size(), entry.keys.size())))
            return entry.piece;
    }
    return {};
}

} // namespace agogic::library
