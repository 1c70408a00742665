#include "core/analysis/placement.h"

#include "core/align/estimated_timeline.h"
#include "core/align/notes/played_timeline.h"
#include "core/align/transcription.h"
#include "core/support/parallel.h"

namespace agogic {
namespace {

/// Something that takes can be aligned to.
struct Reference {
    const Source* source = nullptr;
    std::shared_ptr<const Notation> notation;
    std::size_t key = keyOf(*notation);
    bool isPlayed = false;
    bool isEstimated = false;

    /// Any other MIDI file only serves takes that have no beats, and a misfit is no fault.
    [[nodiscard]] bool isMeantAsScore() const { return source->isScore(); }
};

std::vector<Reference> writtenScores(std::span<const Source> sources, const std::vector<Draft>& drafts) {
    const bool lacksBeats = std::ranges::any_of(drafts, [](const Draft& draft) { return !draft.recording.timeline; });
    std::vector<Reference> references;
    for (const Source& source : sources) {
        const bool isNamed = source.role == SourceRole::Score;
        if (source.score() != nullptr) {
            references.push_back({&source, {source.content, &source.score()->notation}});
        } else if (source.match() != nullptr && isNamed) {
            references.push_back({&source, {source.content, &source.match()->notation}});
        } else if (source.midi() != nullptr && (isNamed || lacksBeats) &&
                   judgeTiming(*source.midi()) == MidiTiming::OnGrid) {
            const Timeline grid = timelineOfGrid(*source.midi(), source.meter);
            references.push_back({&source, std::make_shared<const Notation>(transcribe(*source.midi(), grid, false))});
        }
    }
    return references;
}

QStringList remarksOn(const Alignment& alignment, const Reference& reference, const MeterChoice& choice) {
    QStringList remarks;
    const QString name = QFileInfo(reference.source->path).fileName();
    if (reference.isPlayed)
        remarks.push_back(reference.isEstimated
                              ? Text::tr("Its bars are those estimated for %1, which stands in for the score. "
                                         "Correcting that take's beats corrects these.")
                                    .arg(name)
                              : Text::tr("Its bars are those of %1, which stands in for the score.").arg(name));
    if (alignment.octaves != 0)
        remarks.push_back(alignment.octaves > 0 ? Text::tr("It is played an octave higher than written.")
                                                : Text::tr("It is played an octave lower than written."));
    const auto isOfRestingHand = [](const AlignedNote& note) {
        return note.label == NoteLabel::LeftOut && note.seconds;
    };
    const auto resting = static_cast<std::size_t>(std::ranges::count_if(alignment.notes, isOfRestingHand));
    if (4 * resting > alignment.count(NoteLabel::Matched))
        remarks.push_back(
            Text::tr("A hand or a part is not played: its %1 notes are not counted as missed.").arg(resting));
    if (choice.meter && *choice.meter != alignment.timeline.openingBar().meter)
        remarks.push_back(Text::tr("The metre is the score's, and not the one chosen."));
    return remarks;
}

class Placer {
public:
    Placer(Draft& draft, TakeWorkings& workings, const Monitor& monitor)
        : recording_(draft.recording), source_(*draft.take), hasBeatsFile_(draft.source != draft.take),
          workings_(workings), monitor_(monitor) {}

    void place(std::span<const Reference> references, bool mayRefuse) {
        const std::vector<TakeWorkings::Attempt> earlier = std::exchange(workings_.attempts, {});
        const Reference* best = nullptr;
        QStringList misfits;
        for (const Reference& reference : references) {
            if (reference.source == &source_ || source_.corrections.ignoresScores ||
                (recording_.timeline && !reference.isMeantAsScore()))
                continue;
            const std::shared_ptr<const Alignment> alignment = align(reference, earlier);
            if (!alignment && reference.isMeantAsScore())
                misfits.push_back(QFileInfo(reference.source->path).fileName());
            if (alignment && (best == nullptr || isBetter(*alignment, reference, *best))) {
                best = &reference;
                recording_.alignment = alignment;
            }
        }
        if (best != nullptr)
            adopt(*best);
        else if (!recording_.timeline && mayRefuse && !misfits.isEmpty())
            recording_.refusal = Text::tr("its notes are not those of the score %1. Is it the right piece?")
                                     .arg(misfits.join(Text::tr(" or ")));
        else if (!recording_.timeline)
            estimate();
        else if (!misfits.isEmpty())
            recording_.warnings.push_back(
                Text::tr("Its notes are not those of the score %1, so it keeps its own beats.")
                    .arg(misfits.join(Text::tr(" or "))));
    }

private:
    static QString pinKeyOf(const Reference& reference) {
        return "score:" + QFileInfo(reference.source->path).fileName();
    }

    /// A score that was meant as one, and then a written one, comes before one that merely fits more notes.
    [[nodiscard]] bool isBetter(const Alignment& alignment, const Reference& reference, const Reference& best) const {
        return std::tuple(reference.isMeantAsScore(), !reference.isPlayed, alignment.count(NoteLabel::Matched)) >
               std::tuple(best.isMeantAsScore(), !best.isPlayed, recording_.alignment->count(NoteLabel::Matched));
    }

    std::shared_ptr<const Alignment> align(const Reference& reference, std::span<const TakeWorkings::Attempt> earlier) {
        TakeWorkings::Attempt attempt{reference.key, source_.corrections.pinsOf(pinKeyOf(reference))};
        const auto same = std::ranges::find_if(earlier, [&](const TakeWorkings::Attempt& other) {
            return other.scoreKey == attempt.scoreKey && other.pins == attempt.pins;
        });
        if (same != earlier.end())
            attempt.alignment = same->alignment;
        else if (auto found =
                     alignInAnyOctave(*reference.notation, source_.midi()->performance, attempt.pins, monitor_))
            attempt.alignment = std::make_shared<const Alignment>(std::move(*found));
        return workings_.attempts.emplace_back(std::move(attempt)).alignment;
    }

    void adopt(const Reference& reference) {
        const Source& score = *reference.source;
        recording_.referencePath = score.path;
        if (hasBeatsFile_)
            return;
        const Timeline& timeline = recording_.alignment->timeline;
        recording_.pinKey = pinKeyOf(reference);
        recording_.timeline = reference.isPlayed
                                  ? withPins(onWholeBeats(timeline), source_.corrections.pinsOf(recording_.pinKey))
                                  : timeline;
        recording_.beatsPath = source_.path;
        recording_.beatOrigin = BeatOrigin::Score;
        recording_.meterPath = score.midi() != nullptr ? score.path : QString();
        const bool lacksMeter = score.midi() != nullptr && score.midi()->meters.empty();
        recording_.meterOrigin =
            lacksMeter && !score.meter.meter && !reference.isPlayed ? MeterOrigin::Assumed : MeterOrigin::File;
        recording_.warnings += remarksOn(*recording_.alignment, reference, source_.meter);
    }

    void estimate() {
        std::optional<TakeWorkings::Estimate>& known = workings_.estimate;
        // A damaged project must not have hours of silence filled with beats.
        constexpr double spareSeconds = 120;
        const double end = source_.midi()->performance.end();
        BeatCorrections corrections = source_.corrections.beats;
        std::erase_if(corrections.pins, [&](const PinnedBeat& pin) {
            return pin.seconds < -spareSeconds || pin.seconds > end + spareSeconds;
        });
        if (!known || known->meter != source_.meter.meter || known->corrections != corrections)
            known = {source_.meter.meter, corrections,
                     findBeats(source_.midi()->performance, source_.meter.meter, corrections, monitor_)};
        if (known->beats.seconds.size() < 2)
            return;
        recording_.timeline =
            timelineOfEstimate(known->beats, source_.midi()->performance, corrections.pins, source_.meter.pickupBeats);
        recording_.beatsPath = recording_.meterPath = source_.path;
        recording_.beatOrigin = BeatOrigin::Estimated;
        recording_.meterOrigin = source_.meter.meter ? MeterOrigin::Chosen : MeterOrigin::Assumed;
    }

    Recording& recording_;
    const Source& source_;
    bool hasBeatsFile_;
    TakeWorkings& workings_;
    const Monitor& monitor_;
};

} // namespace

void placeTakes(std::span<const Source> sources, std::vector<Draft>& drafts, Workings& workings, unsigned threads,
                const Monitor& monitor) {
    Workings earlier = std::exchange(workings, {});
    std::vector<Draft*> standIns;
    std::vector<Draft*> others;
    for (Draft& draft : drafts) {
        if (draft.take == nullptr)
            continue;
        workings.try_emplace(draft.take->content, earlier[draft.take->content]);
        (draft.recording.standsIn ? standIns : others).push_back(&draft);
    }
    if (workings.empty())
        return;
    std::vector<Reference> references = writtenScores(sources, drafts);
    const auto placeAll = [&](const std::vector<Draft*>& takes, bool mayRefuse) {
        forEachInParallel(takes.size(), threads, monitor, [&](std::size_t index, const Monitor& own) {
            Placer(*takes[index], workings.at(takes[index]->take->content), own).place(references, mayRefuse);
        });
    };
    placeAll(standIns, false);
    for (Draft* draft : standIns) {
        std::optional<Timeline>& timeline = draft->recording.timeline;
        if (!timeline || draft->recording.beatOrigin == BeatOrigin::Score)
            continue;
        const auto notation = std::make_shared<const Notation>(transcribe(*draft->take->midi(), *timeline, true));
        references.push_back({.source = draft->take,
                              .notation = notation,
                              .isPlayed = true,
                              .isEstimated = draft->recording.beatOrigin == BeatOrigin::Estimated});
        timeline = timeline->withScoreMap(mapOfTranscription(*notation, *timeline));
    }
    placeAll(others, true);
}

} // namespace agogic
