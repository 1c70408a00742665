#include "core/align/midi_grid.h"
#include "core/align/pairing.h"
#include "core/align/route_choice.h"
#include "core/base/parallel.h"
#include "core/document/correspondence.h"
#include "core/import/companions.h"
#include "core/import/file_names.h"
#include "core/import/piece_evidence.h"
#include "core/import/reference.h"

#include <atomic>
#include <deque>
#include <mutex>

namespace agogic::importing {
namespace {

/// A file that may give tables their notes. Several threads may play it at once.
struct Lender {
    const Source* source = nullptr;
    /// Made when it is first needed, for a written score.
    std::optional<align::RouteChoice> routes;
    std::once_flag routesAreMade;
    std::atomic<bool> wasTried = false;
    /// It has the beats of some table, whether or not it was chosen for it.
    std::atomic<bool> fits = false;
    std::atomic<bool> isLent = false;

    /// Its notes in the recording's timing, or none if the beats differ.
    std::optional<align::RouteChoice::Played> play(const Recording& recording) {
        wasTried = true;
        std::optional<align::RouteChoice::Played> played;
        if (source->score() != nullptr || source->match() != nullptr) {
            std::call_once(routesAreMade, [this] {
                routes.emplace(source->score() != nullptr ? source->score()->notation : source->match()->notation);
            });
            played = routes->play(*recording.timeline, recording.meterOrigin != MeterOrigin::Assumed);
        } else if (source->midi() != nullptr && align::judgeTiming(*source->midi()) != align::MidiTiming::Live) {
            if (std::optional<Performance> notes = align::playInTiming(source->midi()->score, *recording.timeline))
                played = {std::move(*notes)};
        }
        if (played)
            fits = true;
        return played;
    }
};

/// Many pieces are equally long, so having a table's beats is not enough: names and folders choose among the scores.
class Lending {
public:
    Lending(std::deque<Lender>& lenders, std::vector<Draft>& drafts) : lenders_(lenders) {
        for (Draft& draft : drafts) {
            if (!lacksNotes(draft))
                continue;
            if (tables_.empty() || tables_.back().source != draft.source)
                tables_.push_back({draft.source});
            tables_.back().drafts.push_back(&draft);
            tables_.back().recordings.push_back(&draft.recording);
        }
    }

    void lend(unsigned threads, const Monitor& monitor) {
        for (const Table& table : tables_) {
            std::vector<Candidate> candidates;
            for (Lender& lender : lenders_)
                candidates.push_back({&lender, nameSimilarity(table.source->path, lender.source->path),
                                      isOfAnotherPiece(lender, table)});
            forEachInParallel(table.drafts.size(), threads, monitor,
                              [&](std::size_t index, const Monitor&) { lendTo(*table.drafts[index], candidates); });
        }
    }

private:
    struct Table {
        const Source* source = nullptr;
        std::vector<Draft*> drafts;
        std::vector<const Recording*> recordings;
    };

    struct Candidate {
        Lender* lender = nullptr;
        int similarity = 0;
        bool isOfAnotherPiece = false;
    };

    /// By its catalogue numbers, or because it is named more like a table of another piece.
    bool isOfAnotherPiece(const Lender& lender, const Table& table) {
        const QString& path = lender.source->path;
        if (lenders_.size() == 1 && (tables_.size() == 1 || lender.source->role == SourceRole::Score))
            return false;
        if (const CatalogueMatch numbers = compareCatalogueNumbers(table.source->path, path);
            numbers != CatalogueMatch::Unknown)
            return numbers == CatalogueMatch::Different;
        return std::ranges::any_of(tables_, [&](const Table& rival) {
            return haveSameBars(*rival.recordings.front(), *table.recordings.front()) &&
                   nameSimilarity(rival.source->path, path) > nameSimilarity(table.source->path, path) &&
                   evidence_.compare(rival.recordings, table.recordings).match == PieceMatch::Different;
        });
    }

    static void lendTo(Draft& draft, std::vector<Candidate> candidates) {
        const auto sourceOf = [](const Candidate& candidate) -> const Source& { return *candidate.lender->source; };
        const auto found = std::ranges::find(candidates, draft.entry->score,
                                             [&](const Candidate& each) { return sourceOf(each).scoreId; });
        const Source* const linked = found == candidates.end() ? nullptr : &sourceOf(*found);
        std::erase_if(candidates, [&](const Candidate& each) {
            return draft.chosenScore ? draft.chosenScore != sourceOf(each).scoreId
                                     : each.isOfAnotherPiece && &sourceOf(each) != linked;
        });
        // A score that the table was linked to before gives way only to a file that has just been opened.
        const auto meritOf = [&](const Candidate& each) {
            const Source& source = sourceOf(each);
            return std::tuple(linked != nullptr && isNewerEdition(source, *linked),
                              &source == linked || source.isNew || linked == nullptr, source.isScore(), each.similarity,
                              &source == linked);
        };
        std::ranges::stable_sort(candidates, std::greater(), meritOf);

        for (auto best = candidates.begin(); best != candidates.end(); ++best) {
            std::optional<align::RouteChoice::Played> played = best->lender->play(draft.recording);
            if (!played)
                continue;
            for (auto rival = best + 1; rival != candidates.end() && meritOf(*rival) == meritOf(*best); ++rival) {
                if (const auto other = rival->lender->play(draft.recording);
                    other && areDifferentPieces(*played, *other)) {
                    draft.recording.warnings << Message::tr("Its beats fit both %1 and %2, so it has the notes of "
                                                            "neither. Choose its piece's score.")
                                                    .arg(QFileInfo(sourceOf(*best).path).fileName())
                                                    .arg(QFileInfo(sourceOf(*rival).path).fileName());
                    return;
                }
            }
            adopt(draft, *best->lender, std::move(*played));
            return;
        }
        if (draft.chosenScore && !candidates.empty())
            draft.recording.warnings << Message::tr("Its beats are not those of the score %1, so it has no notes.")
                                            .arg(QFileInfo(sourceOf(candidates.front()).path).fileName());
    }

    static bool areDifferentPieces(const align::RouteChoice::Played& first, const align::RouteChoice::Played& second) {
        return NoteFingerprint(first.performance).overlap(NoteFingerprint(second.performance)) <
               NoteFingerprint::leastOverlapOfOnePiece;
    }

    static void adopt(Draft& draft, Lender& lender, align::RouteChoice::Played played) {
        Recording& recording = draft.recording;
        recording.performance = std::move(played.performance);
        recording.score = lender.source->scoreId;
        recording.scoreFile = lender.source->id;
        recording.writtenScore = lender.source->sharedScore();
        recording.lentMeasures = std::move(played.measures);
        recording.scorePath = lender.source->path;
        if (lender.source->score() != nullptr)
            recording.warnings += lender.source->score()->warnings;
        if (played.isAmbiguous)
            recording.warnings << Message::tr(
                "The onsets do not show which repeats were taken, so some notes may be those of another passage.");
        draft.linkTo(*lender.source);
        lender.isLent = true;
    }

    std::deque<Lender>& lenders_;
    std::vector<Table> tables_;
    PieceEvidence evidence_;
};

bool isAlignedTo(const Source& source, const std::vector<Draft>& drafts) {
    return std::ranges::any_of(drafts, [&](const Draft& draft) {
        return draft.recording.alignment && draft.recording.scoreFile == source.id && draft.take != &source;
    });
}

/// Whether a file is no recording beside those that it serves.
bool isOnlyScore(const Lender& lender, bool isAligned) {
    if (lender.source->isScore())
        return lender.isLent && !isAligned;
    // A MIDI file in strict time, or with only a few written changes of tempo, is no performance.
    constexpr double quartersBetweenWrittenTempi = 24;
    const formats::MidiFile& file = *lender.source->midi();
    const bool isWritten =
        static_cast<double>(file.tempoChangeCount()) * quartersBetweenWrittenTempi < file.score.end();
    return (lender.fits && file.tempoChangeCount() == 0) || (isAligned && isWritten);
}

/// Empty if there is nothing to say, as when the takes that it does not fit say so themselves.
QString whyUnused(const Lender& score, const std::vector<Draft>& drafts) {
    if (drafts.empty())
        return Text::tr("it is a score, which needs a take or a table of onsets to go with it.");
    if (std::ranges::any_of(drafts, [](const Draft& draft) { return draft.chosenScore.has_value(); }))
        return {};
    if (score.wasTried && std::ranges::any_of(drafts, lacksNotes))
        return Text::tr("this score does not have the same beats as the onsets. Check the piece and its repeats.");
    const auto isSettled = [&](const Draft& draft) {
        return draft.take == score.source || !draft.recording.refusal.isEmpty() ||
               (draft.take != nullptr && draft.take->corrections.ignoresScores);
    };
    return std::ranges::any_of(drafts, isSettled) ? QString()
                                                  : Text::tr("this score goes with none of the recordings.");
}

} // namespace

void lendScores(std::span<const Source> sources, std::vector<Draft>& drafts, std::vector<Skipped>& skipped,
                unsigned threads, const Monitor& monitor) {
    // The take that it was opened with has its own message.
    if (drafts.empty() && !skipped.empty())
        return;
    const bool hasTables = std::ranges::any_of(drafts, lacksNotes);
    std::deque<Lender> lenders;
    for (const Source& source : sources) {
        const bool mayServe =
            source.role == SourceRole::Detect && source.midi() != nullptr && (hasTables || isAlignedTo(source, drafts));
        if (source.isScore() || (mayServe && align::judgeTiming(*source.midi()) == align::MidiTiming::OnGrid))
            lenders.emplace_back().source = &source;
    }
    Lending(lenders, drafts).lend(threads, monitor);

    for (const Lender& lender : lenders) {
        const Source& source = *lender.source;
        const bool isAligned = isAlignedTo(source, drafts);
        if (isOnlyScore(lender, isAligned))
            std::erase_if(drafts, [&](const Draft& draft) { return draft.source == &source; });
        else if (const QString cause =
                     source.isScore() && !lender.fits && !isAligned ? whyUnused(lender, drafts) : QString();
                 !cause.isEmpty())
            skipped.push_back(skippedSource(source, FileError(source.path, cause)));
    }
}

} // namespace agogic::importing
