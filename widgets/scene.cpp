#include "widgets/scene.h"

#include "core/analysis/touch/heard_pedal.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/reports/phrase_report.h"

namespace agogic::widgets {
namespace {

/// Silence must not be blown up to fill the lane.
constexpr float leastFullScale = 1e-4F;

Timeline timelineOf(const Recording& recording) {
    if (recording.timeline)
        return *recording.timeline;
    const double end = std::max(1.0, recording.performance ? recording.playedRange().to.value() : 0);
    return {{0, end}, {0, end}, {}, 0};
}

/// Of the music alone, since applause may be far louder. The room's noise must not fill the lane of a take that is
/// being recorded.
double fullScaleOf(const Scene& scene) {
    const std::span<const float> peaks = scene.recording->sound->peaks.between(
        scene.timeline.secondsAt(scene.extent.from), scene.timeline.secondsAt(scene.extent.to));
    return std::max(peaks.empty() ? 0 : std::ranges::max(peaks), scene.liveSeconds ? 0.2F : leastFullScale);
}

void placeAlignment(const Alignment& alignment, Scene& scene) {
    for (const AlignedNote& note : alignment.notes) {
        const int written = note.written ? note.written->pitch : 0;
        if (note.isSlip())
            scene.slips.push_back({note.label, scene.timeline.beatAt(note.seconds.value_or(0)),
                                   note.played ? scene.notes[*note.played].pitch : written, written});
    }
    for (const TimeRange& unsure : alignment.unsure)
        scene.unsure.push_back(beatsOf(scene.timeline, unsure));
}

models::ArcTable mappedArcsOf(const analysis::PhraseAnalysis& phrases) {
    if (!phrases.isNested)
        return phrases.segmentation.arcCredence;
    const std::vector<double>& bars = phrases.series.bars;
    models::ArcTable arcs = models::joinFaintArcs(phrases.segmentation, phrases.isMarked,
                                                  models::spanOfBars(bars, 2 * models::longestArcBars));
    // Readings that run across a phrase end would float above its arches. The lattice has them.
    for (const models::PhraseEnd& end : phrases.ends) {
        const auto [before, past] = models::cutsNear(bars, end.last + 1, 1);
        for (std::size_t first = past - std::min(past, arcs.longestSpan() + 1);
             first < before && end.level == models::PhraseLevel::Phrase; ++first) {
            for (std::size_t span = past - first - 1; span <= arcs.longestSpan(); ++span)
                arcs.at(first, span) = 0;
        }
    }
    return arcs;
}

void placeLevels(Scene& scene) {
    scene.wholePhrases = scene.phrases().phrasesAt(models::PhraseLevel::Phrase);
    scene.subphrases = scene.phrases().phrasesAt(models::PhraseLevel::Subphrase);
    std::erase_if(scene.subphrases, [&](const analysis::Phrase& part) {
        const analysis::Phrase& whole =
            *std::ranges::lower_bound(scene.wholePhrases, part.last, {}, &analysis::Phrase::last);
        return whole.first == part.first && whole.last == part.last;
    });
}

} // namespace

std::optional<double> carriedBeat(const Scene& from, const Scene& to, double beat) {
    if (from.recording->isSameTake(*to.recording))
        return from.timeline == to.timeline ? beat : to.timeline.beatAt(from.timeline.secondsAt(beat)).value();
    return areComparable(*from.recording, *to.recording)
               ? std::optional(correspondingBeat(from.timeline, to.timeline, beat))
               : std::nullopt;
}

Scene::Scene(SceneContent content) : SceneContent(std::move(content)), timeline(timelineOf(*recording)) {
    extent = {timeline.span().from, timeline.span().to + 1};
    if (recording->performance && !recording->performance->notes.empty()) {
        notes = recording->performance->notes;
        for (Note& note : notes) {
            note.start = timeline.beatAt(note.start);
            note.end = timeline.beatAt(note.end);
        }
        extent = {std::min<double>(extent.from, notes.front().start),
                  std::max<double>(extent.to, notes.back().start + 1)};
    }
    for (const TimeRange& span : analysis::knownPedalOf(*recording))
        pedal.push_back(beatsOf(timeline, span));
    if (liveSeconds) {
        constexpr double shownSeconds = 20;
        constexpr double roomAhead = 2;
        const double end = std::max(shownSeconds, *liveSeconds + roomAhead);
        extent = {end - shownSeconds, end};
    }
    if (recording->sound)
        fullScale = fullScaleOf(*this);
    if (recording->alignment)
        placeAlignment(*recording->alignment, *this);
    for (const auto& [marking, seconds] : analysis::markingsOf(*recording))
        markings.push_back({marking.kind, beatsOf(timeline, seconds), QString::fromStdString(marking.text)});
    if (hasBars() && !liveSeconds)
        form = placeForm(recording->form, timeline);

    if (!analysis)
        return;
    mappedArcs = mappedArcsOf(phrases());
    expanded = models::ExpandedMap(mappedArcs, phrases().series.bars);
    if (phrases().isNested && !phrases().ends.empty())
        placeLevels(*this);
    lattice = models::buildLattice(phrases().segmentation);
    boundarySums = models::movingSum(phrases().segmentation.boundaryCredence);
}

QString Scene::pedalLabel() const {
    return recording->sound ? Text::tr("pedal, where it can be heard") : Text::tr("pedal");
}

} // namespace agogic::widgets
