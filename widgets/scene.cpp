#include "widgets/scene.h"

#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/music/pedal.h"
#include "core/reports/phrase_report.h"
#include "core/versions/version_names.h"

namespace agogic {
namespace {

Timeline timelineOf(const Recording& recording) {
    if (recording.timeline)
        return *recording.timeline;
    const double end = std::max(1.0, recording.performance ? recording.playedRange().to : 0);
    return {{0, end}, {0, end}, {}, 0};
}

std::optional<Matching> matchingOf(const Scene& scene) {
    const Analysis& own = *scene.analysis;
    const Recording& recording = *scene.recording;
    const AnalysisPtr& other = scene.partner.analysis;
    if (scene.partner.kind == Partner::Kind::OwnLoudness && own.loudnessPhrases)
        return Matching{{featureText(Feature::Tempo), recording.name, featureName(Feature::Tempo)},
                        {featureText(Feature::Loudness), recording.name, featureName(Feature::Loudness)},
                        std::nullopt,
                        comparePhrasing(recording, own.tempoPhrases, recording, *own.loudnessPhrases)};
    if (scene.partner.kind != Partner::Kind::Recording)
        return Matching{{Text::tr("as played"), recording.name, featureName(Feature::Tempo)},
                        {Text::tr("smoothed"), recording.name, "smoothed"},
                        Feature::Tempo,
                        comparePhrasing(recording, own.tempoPhrases, recording, own.smoothedPhrases)};
    if (!other)
        return std::nullopt;
    const Feature feature = own.phrases(scene.feature).feature == other->phrases(scene.feature).feature
                                ? own.phrases(scene.feature).feature
                                : Feature::Tempo;
    return Matching{{recording.title, recording.name, featureName(feature)},
                    {other->recording->title, other->recording->name, featureName(feature)},
                    feature,
                    comparePhrasing(recording, own.phrases(feature), *other->recording, other->phrases(feature))};
}

/// Of the music alone, since applause may be far louder. The room's noise must not fill the lane of a take that is
/// being recorded.
double fullScaleOf(const Scene& scene) {
    const std::span<const float> peaks = scene.recording->sound->peaks.between(
        scene.timeline.secondsAt(scene.extent.from), scene.timeline.secondsAt(scene.extent.to));
    return std::max(peaks.empty() ? 0 : std::ranges::max(peaks), scene.liveSeconds ? 0.2F : 1e-4F);
}

void placeAlignment(const Alignment& alignment, Scene& scene) {
    for (const AlignedNote& note : alignment.notes) {
        const int written = note.written ? note.written->pitch : 0;
        if (note.isSlip())
            scene.slips.push_back({note.label, scene.timeline.beatAt(note.seconds.value_or(0)),
                                   note.played ? scene.notes[*note.played].pitch : written, written});
    }
    for (const auto& [marking, seconds] : alignment.markings)
        scene.markings.push_back({marking.kind,
                                  {scene.timeline.beatAt(seconds.from), scene.timeline.beatAt(seconds.to)},
                                  QString::fromStdString(marking.text)});
    for (const TimeRange& unsure : alignment.unsure)
        scene.unsure.push_back(beatsOf(scene.timeline, unsure));
}

ArcTable mappedArcsOf(const PhraseAnalysis& phrases) {
    if (!phrases.isNested)
        return phrases.segmentation.arcCredence;
    const std::vector<double>& bars = phrases.series.bars;
    ArcTable arcs = joinFaintArcs(phrases.segmentation, phrases.isMarked, spanOfBars(bars, 2 * longestArcBars));
    // Readings that run across a phrase end would float above its arches. The lattice has them.
    for (const PhraseEnd& end : phrases.ends) {
        const auto [before, past] = cutsNear(bars, end.last + 1, 1);
        for (std::size_t first = past - std::min(past, arcs.longestSpan() + 1);
             first < before && end.level == PhraseLevel::Phrase; ++first) {
            for (std::size_t span = past - first - 1; span <= arcs.longestSpan(); ++span)
                arcs.at(first, span) = 0;
        }
    }
    return arcs;
}

void placeLevels(Scene& scene) {
    scene.wholePhrases = scene.phrases().phrasesAt(PhraseLevel::Phrase);
    scene.subphrases = scene.phrases().phrasesAt(PhraseLevel::Subphrase);
    std::erase_if(scene.subphrases, [&](const Phrase& part) {
        const Phrase& whole = *std::ranges::lower_bound(scene.wholePhrases, part.last, {}, &Phrase::last);
        return whole.first == part.first && whole.last == part.last;
    });
}

void remakeDynamics(Scene& scene) {
    try {
        if (scene.predicts)
            scene.prediction = scene.predict();
    } catch (const FileError&) {
        scene.prediction.reset(); // The lane and the transport say what is needed.
    }
    const std::optional<VoiceAnalysis>& voices = scene.analysis->voices;
    if (scene.versionKind == VersionKind::Timing || scene.versionKind == VersionKind::Synthesis)
        return;
    if (!voices)
        scene.versionAbsence = Text::tr("B has only its timing smoothed: other dynamics need a MIDI take.");
    else if (scene.versionKind != VersionKind::Predicted)
        scene.velocities = voices->velocities;
    else if (scene.prediction)
        scene.velocities = predictedVelocities(*scene.recording, *scene.prediction);
    else
        scene.versionAbsence = Text::tr("B has only its timing smoothed: to predict, open a take of another piece.");
    if (scene.velocities.empty())
        scene.versionKind = VersionKind::Timing;
}

void synthesiseTiming(Scene& scene) {
    try {
        if (scene.performances)
            scene.synthetic = synthesise(*scene.performances, scene.recipe, *scene.recording);
    } catch (const FileError&) {
        scene.synthetic.reset();
    }
    if (scene.synthetic)
        return;
    scene.versionKind = VersionKind::Timing;
    scene.versionAbsence = Text::tr("B is only smoothed: this recording cannot take that synthetic timing.");
}

} // namespace

Prediction Scene::predict() const {
    std::vector<RecordingPtr> others = openRecordings;
    std::erase_if(others, [&](const RecordingPtr& other) { return other->piece == recording->piece; });
    return Predictor(others, analysis->settings.basis).predict(*recording);
}

Changes Scene::changes() const {
    if (synthetic)
        return {&*synthetic, velocities};
    return {analysis && smoothsTiming(versionKind) ? &analysis->heardTempo().smoothedTimeline : nullptr, velocities};
}

QString Scene::versionName() const {
    return nameOfVersion(versionKind, smoothing, recipe.kind);
}

std::optional<double> carriedBeat(const Scene& from, const Scene& to, double beat) {
    if (from.recording->isSameTake(*to.recording))
        return from.timeline == to.timeline ? beat : to.timeline.beatAt(from.timeline.secondsAt(beat));
    return areComparable(*from.recording, *to.recording)
               ? std::optional(correspondingBeat(from.timeline, to.timeline, beat))
               : std::nullopt;
}

Scene::Scene(SceneRequest request) : SceneRequest(std::move(request)), timeline(timelineOf(*recording)) {
    extent = {timeline.span().from, timeline.span().to + 1};
    if (recording->performance && !recording->performance->notes.empty()) {
        notes = recording->performance->notes;
        for (Note& note : notes) {
            note.start = timeline.beatAt(note.start);
            note.end = timeline.beatAt(note.end);
        }
        extent = {std::min(extent.from, notes.front().start), std::max(extent.to, notes.back().start + 1)};
    }
    for (const TimeRange& span :
         recording->hasVelocities() ? pedalSpansOf(*recording->performance) : std::vector<TimeRange>())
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
    if (versionKind == VersionKind::Synthesis)
        synthesiseTiming(*this);
    if (analysis)
        remakeDynamics(*this);
    if (analysis && smoothsTiming(versionKind) && smoothing != usualSmoothing)
        synthetic = smoothedBy(smoothing, timeline, analysis->heardTempo());
    sequence = std::make_shared<const PlaybackSequence>(sequenceOf(*recording, changes(), clicksOnBeats));
    if (!analysis)
        return;
    mappedArcs = mappedArcsOf(phrases());
    expanded = ExpandedMap(mappedArcs, phrases().series.bars);
    if (phrases().isNested && !phrases().ends.empty())
        placeLevels(*this);
    lattice = buildLattice(phrases().segmentation);
    boundarySums = movingSum(phrases().segmentation.boundaryCredence);
    matching = matchingOf(*this);
    review = reviewOf(*analysis, referencesFor(*recording, openRecordings));
}

} // namespace agogic
