#include "core/align/pairing.h"
#include "core/import/companions.h"

namespace agogic::importing {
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
    const double shared =
        std::min<double>(end, beats.seconds().back()) - std::max<double>(start, beats.seconds().front());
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
    const formats::MidiFile* const midi = take.source->midi();
    joined.warnings += midi != nullptr ? midi->warnings : take.recording.warnings;
    if (fit < convincingCoincidence / 2 && !joined.performance->notes.empty())
        joined.warnings.push_back(
            Message::tr("Few of the beats in %1 fall on a note. Check that it belongs to this take.")
                .arg(QFileInfo(joined.beatsPath).fileName()));
    if (isNamedBeats(beats) || joined.column == 0) {
        joined.name = take.recording.name;
        joined.title = take.recording.title;
        joined.file = take.recording.file;
        joined.path = take.recording.path;
        joined.column = 0;
    }
}

BeatsLink linkTo(const Draft& beats) {
    return {beats.source->id, beats.performer};
}

} // namespace

void pairTakesWithBeats(Document& document, std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    std::vector<const Source*> paired;
    for (const Draft& take : drafts) {
        Draft* best = nullptr;
        double bestFit = -1;
        for (Draft& beats : drafts) {
            if (!isTake(take) || !lacksNotes(beats) || (take.recording.timeline && !isNamedBeats(beats)))
                continue;
            const bool isLinked = take.source->beatsLink == linkTo(beats);
            if (!isLinked && !take.source->isNew && !beats.source->isNew)
                continue;
            const double fit = align::coincidence(*take.recording.performance, beats.recording.timeline->seconds());
            if ((best == nullptr || fit > bestFit) &&
                (isLinked || fit >= convincingCoincidence || isOnlyChoice(drafts, take, beats) ||
                 isNamedAfter(beats, take))) {
                best = &beats;
                bestFit = fit;
            }
        }
        if (best != nullptr) {
            best->isRelinked = std::exchange(document.at(take.source->id).beatsLink, linkTo(*best)) != linkTo(*best);
            joinTakeAndBeats(take, *best, bestFit);
            paired.insert(paired.end(), {take.source, best->source});
        }
    }
    for (const Draft& draft : drafts) {
        if (isNamedBeats(draft) && std::ranges::count(paired, draft.source) == 0) {
            paired.push_back(draft.source);
            skipped.push_back(skippedSource(
                *draft.source, FileError(draft.source->path, Text::tr("its beats fit none of the takes given."))));
        }
    }
    std::erase_if(drafts, [&](const Draft& draft) {
        return isTake(draft) ? std::ranges::count(paired, draft.source) > 0 : isNamedBeats(draft) && lacksNotes(draft);
    });
}

} // namespace agogic::importing
