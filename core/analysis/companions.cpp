#include "core/analysis/companions.h"

#include "core/align/pairing.h"
#include "core/align/route_choice.h"
#include "core/align/table_timeline.h"

namespace agogic {
namespace {

constexpr double convincingCoincidence = 0.5;

bool isTake(const Draft& draft) {
    return draft.source == draft.take;
}

bool isNamedBeats(const Draft& draft) {
    return draft.source->role == SourceRole::Beats;
}

/// The share of the table's span in which the take has notes, and the other way round.
std::pair<double, double> overlapShares(const Recording& take, const Timeline& beats) {
    const auto [start, end] = take.playedRange();
    const double shared = std::min(end, beats.seconds().back()) - std::max(start, beats.seconds().front());
    return {shared / (beats.seconds().back() - beats.seconds().front()), shared / (end - start)};
}

/// Tapped beats may miss the notes, so where there is no other choice it is enough that the times overlap.
bool isOnlyChoice(const std::vector<Draft>& drafts, const Draft& take, const Draft& beats) {
    const auto [ofBeats, ofTake] = overlapShares(take.recording, *beats.recording.timeline);
    if (isNamedBeats(beats))
        return std::ranges::count_if(drafts, isTake) == 1 && std::ranges::count_if(drafts, isNamedBeats) == 1 &&
               !(ofBeats < 0.5);
    return drafts.size() == 2 && ofBeats > 0.9 && ofTake > 0.9;
}

/// Audio may have no notes to go by, so there it is enough that the table is named after it and lies within it.
bool isNamedAfter(const Draft& beats, const Draft& take) {
    constexpr double leastOverlap = 0.9;
    const QString stem = QFileInfo(take.source->path).completeBaseName();
    const QString name = QFileInfo(beats.source->path).fileName();
    return take.recording.sound && name.size() > stem.size() && name.startsWith(stem) &&
           !name[stem.size()].isLetterOrNumber() &&
           overlapShares(take.recording, *beats.recording.timeline).first > leastOverlap;
}

void joinTakeAndBeats(const Draft& take, Draft& beats, double fit) {
    Recording& joined = beats.recording;
    beats.take = take.take;
    joined.performance = take.recording.performance;
    joined.standsIn = take.recording.standsIn;
    joined.sound = take.recording.sound;
    joined.tuningHertz = take.recording.tuningHertz;
    // A MIDI take's other warnings are about the beats that it now gives up.
    const MidiFile* const midi = take.source->midi();
    joined.warnings += midi != nullptr ? midi->warnings : take.recording.warnings;
    if (fit < convincingCoincidence / 2 && !joined.performance->notes.empty())
        joined.warnings.push_back(
            Remark::tr("Few of the beats in %1 fall on a note. Check that it belongs to this take.")
                .arg(QFileInfo(joined.beatsPath).fileName()));
    if (isNamedBeats(beats) || joined.column == 0) {
        joined.name = take.recording.name;
        joined.title = take.recording.title;
        joined.path = take.recording.path;
        joined.column = 0;
    }
}

bool lacksNotes(const Draft& draft) {
    return !draft.recording.performance;
}

/// Gives whether any recording took the notes.
bool lendScore(const Source& source, std::vector<Draft>& drafts) {
    const MidiFile* const midi = source.midi();
    if (std::ranges::none_of(drafts, lacksNotes) || (midi != nullptr && judgeTiming(*midi) == MidiTiming::Live))
        return false;
    std::optional<RouteChoice> routes;
    if (const auto* score = source.score())
        routes.emplace(score->notation);
    else if (const auto* match = source.match())
        routes.emplace(match->notation);
    else if (midi == nullptr)
        return false;
    bool lent = false;
    for (Draft& draft : drafts) {
        Recording& recording = draft.recording;
        if (!lacksNotes(draft))
            continue;
        if (!routes) {
            recording.performance = playInTiming(midi->score, *recording.timeline);
        } else if (auto played = routes->play(*recording.timeline, recording.meterOrigin != MeterOrigin::Assumed)) {
            recording.performance = std::move(played->performance);
            if (played->isAmbiguous)
                recording.warnings.push_back(Remark::tr(
                    "The onsets do not show which repeats were taken, so some notes may be those of another passage."));
        }
        if (recording.performance) {
            recording.scorePath = source.path;
            lent = true;
        }
    }
    return lent;
}

bool isAlignedTo(const Source& source, const std::vector<Draft>& drafts) {
    return std::ranges::any_of(drafts, [&](const Draft& draft) {
        return draft.recording.referencePath == source.path && draft.take != &source;
    });
}

/// Empty if there is nothing to say, as when the takes that it does not fit say so themselves.
QString whyUnused(const Source& score, const std::vector<Draft>& drafts) {
    if (std::ranges::any_of(drafts, lacksNotes))
        return Text::tr("this score does not have the same beats as the onsets. Check the piece and its repeats.");
    if (drafts.empty())
        return Text::tr("it is a score, which needs a take or a table of onsets to go with it.");
    const auto isSettled = [&](const Draft& draft) {
        return draft.take == &score || !draft.recording.refusal.isEmpty() ||
               (draft.take != nullptr && draft.take->corrections.ignoresScores);
    };
    return std::ranges::any_of(drafts, isSettled) ? QString()
                                                  : Text::tr("this score goes with none of the recordings.");
}

std::vector<Draft*> ownersOf(const Source& source, const TableSeries& loudness, std::vector<Draft>& drafts) {
    const bool isSole = source.table()->loudness.size() == 1;
    const bool ownTimes = source.role != SourceRole::Loudness && !source.table()->times.empty();
    std::vector<Draft*> named;
    std::vector<Draft*> nearest;
    for (Draft& draft : drafts) {
        if (!draft.recording.timeline || (ownTimes && draft.source != &source))
            continue;
        const QString& performer = loudness.performer;
        if (!performer.isEmpty() &&
            (performer == draft.performer || performer == QFileInfo(draft.recording.name).completeBaseName()))
            named.push_back(&draft);
        if (!nearest.empty() && nearest.back()->source != draft.source && draft.source <= &source)
            nearest.clear();
        if (nearest.empty() || nearest.back()->source == draft.source)
            nearest.push_back(&draft);
    }
    return named.empty() && isSole && nearest.size() == 1 ? nearest : named;
}

void attachLoudnessOf(const Source& source, std::vector<Draft>& drafts) {
    std::optional<FileError> fault;
    bool attached = false;
    for (const TableSeries& loudness : source.table()->loudness) {
        for (Draft* draft : ownersOf(source, loudness, drafts)) {
            try {
                draft->recording.loudness = joinLoudness(*source.table(), loudness, draft->source->table(),
                                                         draft->layout.get(), *draft->recording.timeline);
                draft->recording.loudnessPath = source.path;
                attached = true;
            } catch (const FileError& error) {
                fault = error;
                draft->recording.warnings.push_back(Remark::tr("Its loudness was left out. %1").arg(error.remark()));
            }
        }
    }
    if (attached || (source.role != SourceRole::Loudness && !source.table()->times.empty()))
        return;
    throw fault.value_or(
        FileError(source.path, Text::tr("it holds no onset times, and as loudness it belongs to none of "
                                        "the open recordings. Open it with times for the same "
                                        "performers.")));
}

} // namespace

void pairTakesWithBeats(std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    std::vector<const Source*> paired;
    for (const Draft& take : drafts) {
        Draft* best = nullptr;
        double bestFit = -1;
        for (Draft& beats : drafts) {
            if (!isTake(take) || !lacksNotes(beats) || (take.recording.timeline && !isNamedBeats(beats)))
                continue;
            const double fit = coincidence(*take.recording.performance, beats.recording.timeline->seconds());
            if ((best == nullptr || fit > bestFit) &&
                (fit >= convincingCoincidence || isOnlyChoice(drafts, take, beats) || isNamedAfter(beats, take))) {
                best = &beats;
                bestFit = fit;
            }
        }
        if (best != nullptr) {
            joinTakeAndBeats(take, *best, bestFit);
            paired.insert(paired.end(), {take.source, best->source});
        }
    }
    for (const Draft& draft : drafts) {
        if (isNamedBeats(draft) && std::ranges::count(paired, draft.source) == 0) {
            paired.push_back(draft.source);
            skipped.push_back(skippedFile(
                *draft.source, FileError(draft.source->path, Text::tr("its beats fit none of the takes given."))));
        }
    }
    std::erase_if(drafts, [&](const Draft& draft) {
        return isTake(draft) ? std::ranges::count(paired, draft.source) > 0 : isNamedBeats(draft) && lacksNotes(draft);
    });
}

void lendScores(std::span<const Source> sources, std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    // The take that it was opened with has its own message.
    const bool hasLostItsTakes = drafts.empty() && !skipped.empty();
    for (const Source& source : sources) {
        if (!source.isScore() || hasLostItsTakes)
            continue;
        const bool isLent = lendScore(source, drafts);
        const bool isAligned = isAlignedTo(source, drafts);
        // A take that only gives tables their notes is no recording beside them.
        if (isLent && !isAligned)
            std::erase_if(drafts, [&](const Draft& draft) { return draft.source == &source; });
        if (isLent || isAligned)
            continue;
        if (const QString cause = whyUnused(source, drafts); !cause.isEmpty())
            skipped.push_back(skippedFile(source, FileError(source.path, cause)));
    }
    for (const Source& source : sources) {
        const MidiFile* file = source.role == SourceRole::Detect ? source.midi() : nullptr;
        const bool isAligned = isAlignedTo(source, drafts);
        const bool mayServe = isAligned || std::ranges::any_of(drafts, lacksNotes);
        if (file == nullptr || !mayServe || judgeTiming(*file) != MidiTiming::OnGrid)
            continue;
        // In strict time, or with only a few written changes of tempo, it is the score and no performance of its own.
        constexpr double quartersBetweenWrittenTempi = 24;
        const bool isWritten =
            static_cast<double>(file->tempoChangeCount()) * quartersBetweenWrittenTempi < file->score.end();
        if ((lendScore(source, drafts) && file->tempoChangeCount() == 0) || (isAligned && isWritten))
            std::erase_if(drafts, [&](const Draft& draft) { return draft.source == &source; });
    }
}

void attachLoudness(std::span<const Source> sources, std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    for (const Source& source : sources) {
        try {
            if (source.table() != nullptr && !source.table()->loudness.empty())
                attachLoudnessOf(source, drafts);
        } catch (const FileError& error) {
            skipped.push_back(skippedFile(source, error));
        }
    }
}

} // namespace agogic
