#include "core/import/placement.h"

#include "core/align/transcription.h"
#include "core/base/parallel.h"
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

void placeTakes(std::span<const Source> sources, std::vector<Draft>& drafts, ImportCache& cache, unsigned threads,
                const Monitor& monitor) {
    std::list<TakePlacer> placers;
    Placers standIns;
    Placers others;
    for (Draft& draft : drafts) {
        if (draft.take != nullptr)
            (draft.recording.standsIn ? standIns : others)
                .push_back(&placers.emplace_back(draft, cache[draft.take->content]));
    }
    if (placers.empty())
        return;
    const Monitor quiet = monitor.withListener({});
    const Placement aside(threads, quiet);
    std::vector<Reference> references = writtenScores(sources, drafts);
    aside.align(standIns, references, false);
    aside.estimateUnsettled(standIns);
    for (const TakePlacer* take : those(standIns, hasOwnBeats))
        Placement::standIn(take->draft(), references.emplace_back(referenceOfTake(take->draft())));
    Placement(threads, monitor).align(others, references, true);
    aside.shareBeats(those(others, [](const Draft& draft) {
        return !draft.take->corrections.ignoresScores && draft.take->isPerformance();
    }));
    aside.estimateUnsettled(others);
}

} // namespace agogic::importing
