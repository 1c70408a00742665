#include "widgets/scene.h"

#include "core/analysis/reports.h"
#include "core/analysis/wording.h"

namespace agogic {
namespace {

Timeline timelineOf(const Recording& recording) {
    if (recording.timeline)
        return *recording.timeline;
    const double end = std::max(1.0, recording.performance ? recording.performance->end() : 0);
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
    const Feature feature = own.loudnessPhrases && other->loudnessPhrases ? scene.feature : Feature::Tempo;
    return Matching{{recording.title, recording.name, featureName(feature)},
                    {other->recording->title, other->recording->name, featureName(feature)},
                    feature,
                    comparePhrasing(recording, own.phrases(feature), *other->recording, other->phrases(feature))};
}

} // namespace

Scene::Scene(SceneRequest request) : SceneRequest(std::move(request)), timeline(timelineOf(*recording)) {
    extent = {timeline.span().from, timeline.span().to + 1};
    if (recording->performance) {
        notes = recording->performance->notes;
        for (Note& note : notes) {
            note.start = timeline.beatAt(note.start);
            note.end = timeline.beatAt(note.end);
        }
        extent = {std::min(extent.from, notes.front().start), std::max(extent.to, notes.back().start + 1)};
    }
    programme = std::make_shared<const Programme>(programmeOf(*recording, analysis ? &analysis->tempo : nullptr));
    if (!analysis)
        return;
    expanded = expandedMap(phrases().segmentation.arcCredence);
    lattice = buildLattice(phrases().segmentation);
    boundarySums = movingSum(phrases().segmentation.boundaryCredence);
    matching = matchingOf(*this);
}

} // namespace agogic
