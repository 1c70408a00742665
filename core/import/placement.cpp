#include "core/import/placement.h"

#include "core/align/transcription.h"
#include "core/base/parallel.h"
#include "core/import/lessons.h"
#include "core/import/take_placer.h"

#include <list>

namespace agogic::importing {
namespace {

using Placers = std::vector<TakePlacer*>;

template <class Predicate>
Placers those(Placers placers, const Predicate& isWanted) {
    std::erase_if(placers, [&](const TakePlacer* placer) { return !isWanted(placer->draft()); });
    return placers;
}

bool hasOwnBeats(const Draft& draft) {
    return draft.recording.timeline && draft.recording.beatOrigin != BeatOrigin::Score;
}

/// Beats that the user has worked on are never given up for another recording's.
bool isCorrected(const Draft& draft) {
    const align::BeatCorrections& beats = draft.take->corrections.beats;
    return !beats.pins.empty() || beats.rate != 1 || beats.downbeatSeconds;
}

class Placement {
public:
    Placement(unsigned threads, const Monitor& monitor) : threads_(threads), monitor_(monitor) {}

    void align(const Placers& takes, std::span<const Reference> references, bool mayRefuse) const {
        forEach(takes, [&](TakePlacer& take, const Monitor& own) { take.align(references, mayRefuse, own); });
    }

    void estimateUnsettled(const Placers& takes) const {
        forEach(takes, [](TakePlacer& take, const Monitor& own) {
            if (!take.isSettled())
                take.estimate(own);
        });
    }

    /// With no score, one take of each piece lends its beats to the audio recordings: one whose beats were given or
    /// corrected, else a MIDI take, else the first that has all of their music.
    void shareBeats(Placers takes) const {
        const auto mayFollow = [](const Draft& draft) {
            const Recording& recording = draft.recording;
            return recording.sound && recording.refusal.isEmpty() && !recording.standsIn && !isCorrected(draft) &&
                   (!recording.timeline || recording.beatOrigin == BeatOrigin::Estimated);
        };
        if (those(takes, mayFollow).empty())
            return;
        std::ranges::stable_sort(takes, {}, [&](const TakePlacer* take) {
            const Draft& draft = take->draft();
            return std::pair(!hasOwnBeats(draft) && !isCorrected(draft), draft.recording.sound != nullptr);
        });
        for (TakePlacer* leader : takes) {
            estimateUnsettled({leader});
            Draft& draft = leader->draft();
            const Placers waiting =
                those(takes, [&](const Draft& other) { return &other != &draft && mayFollow(other); });
            if (waiting.empty() || !hasOwnBeats(draft))
                continue;
            const Reference reference = referenceOfTake(draft);
            align(waiting, {&reference, 1}, false);
            if (!those(waiting, std::not_fn(mayFollow)).empty())
                standIn(draft, reference);
        }
    }

    static void standIn(Draft& draft, const Reference& reference) {
        std::optional<Timeline>& timeline = draft.recording.timeline;
        timeline = timeline->withScoreMap(align::mapOfTranscription(*reference.notation, *timeline));
        draft.recording.standsIn = true;
        draft.recording.isModel = draft.source->role == SourceRole::Score;
    }

private:
    void forEach(const Placers& takes, const std::function<void(TakePlacer&, const Monitor&)>& work) const {
        forEachInParallel(takes.size(), threads_, monitor_,
                          [&](std::size_t index, const Monitor& own) { work(*takes[index], own); });
    }

    unsigned threads_;
    const Monitor& monitor_;
};

} // namespace

void placeTakes(Document& document, std::vector<Draft>& drafts, ImportCache& cache, unsigned threads,
                const Monitor& monitor) {
    ResultsByFile results;
    for (const Draft& draft : drafts) {
        if (draft.take != nullptr)
            results.try_emplace(draft.take->id, *draft.take, cache[draft.take->content]);
    }
    if (results.empty())
        return;
    // The searches leave their alignments in `results`, so most of the work is done here.
    constexpr double searchingShare = 0.8;
    std::vector<Reference> references = writtenScores(document.sources, drafts);
    splitLessons(document, drafts, references, results, threads, monitor.forPart(0, searchingShare));

    std::list<TakePlacer> placers;
    Placers standIns;
    Placers others;
    for (Draft& draft : drafts) {
        if (draft.take != nullptr)
            (draft.recording.standsIn ? standIns : others)
                .push_back(&placers.emplace_back(draft, results.at(draft.take->id)));
    }
    const Monitor quiet = monitor.withListener({});
    const Placement aside(threads, quiet);
    aside.align(standIns, references, false);
    aside.estimateUnsettled(standIns);
    // Beside a written score the teacher's take lends no bars, but it is the model all the same.
    for (const TakePlacer* take : standIns)
        take->draft().recording.isModel = true;
    for (const TakePlacer* take : those(standIns, hasOwnBeats))
        Placement::standIn(take->draft(), references.emplace_back(referenceOfTake(take->draft())));
    const Monitor rest = monitor.forPart(searchingShare, 1);
    Placement(threads, rest).align(others, references, true);
    aside.shareBeats(those(others, [](const Draft& draft) {
        return !draft.take->corrections.ignoresScores && !draft.sharesFile && draft.take->isPerformance();
    }));
    aside.estimateUnsettled(others);
}

} // namespace agogic::importing
