#include "app/scenes/scene_maker.h"

#include "core/comparison/synthesis.h"
#include "core/document/wording.h"
#include "core/versions/version_names.h"

namespace agogic {
namespace {

std::optional<Matching> matchingOf(const SceneContent& scene) {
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

/// Short enough for the window's status line.
QString absenceText(VersionKind kind, const Analysis& analysis) {
    if (kind == VersionKind::Synthesis)
        return Text::tr("B is only smoothed: this recording cannot take that synthetic timing.");
    return analysis.voices ? Text::tr("B has only its timing smoothed: to predict, open a take of another piece.")
                           : Text::tr("B has only its timing smoothed: other dynamics need a MIDI take.");
}

void addVersionB(SceneContent& scene, const VersionChoice& choice) {
    const Analysis& analysis = *scene.analysis;
    VersionRequest request{choice.kind, choice.smoothing, scene.prediction, choice.recipe.kind};
    if (choice.kind == VersionKind::Synthesis && choice.performances)
        request.synthetic = synthesise(*choice.performances, choice.recipe, *scene.recording);
    Applicable<DerivedVersion> version = deriveVersion(*scene.recording, analysis.settings, request, &analysis);
    if (!version) {
        scene.versionAbsence = absenceText(choice.kind, analysis);
        version =
            deriveVersion(*scene.recording, analysis.settings, {VersionKind::Timing, choice.smoothing}, &analysis);
    }
    scene.versionB = version.orThrow();
}

} // namespace

Applicable<Prediction> predictionFor(const SceneContent& scene) {
    std::vector<RecordingPtr> others = scene.openRecordings;
    std::erase_if(others, [&](const RecordingPtr& other) { return other->piece == scene.recording->piece; });
    return Predictor(others, scene.analysis->settings.basis).predict(*scene.recording);
}

ScenePtr makeScene(SceneContent content, const VersionChoice& choice) {
    if (content.analysis) {
        if (content.predicts)
            content.prediction = predictionFor(content);
        content.matching = matchingOf(content);
        content.review = reviewOf(*content.analysis, referencesFor(*content.recording, content.openRecordings));
        addVersionB(content, choice);
    } else {
        content.versionB = {choice.kind, choice.smoothing,
                            nameOfVersion(choice.kind, choice.smoothing, choice.recipe.kind)};
    }
    content.sequence = std::make_shared<const PlaybackSequence>(
        sequenceOf(*content.recording, content.versionB.changes(), content.clicksOnBeats));
    return std::make_shared<const Scene>(std::move(content));
}

} // namespace agogic
