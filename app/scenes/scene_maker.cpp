#include "app/scenes/scene_maker.h"

#include "core/comparison/synthesis.h"
#include "core/document/wording.h"
#include "core/feedback/hesitations.h"
#include "core/versions/excerpt.h"
#include "core/versions/version_names.h"

namespace agogic::app {
namespace {

std::optional<widgets::Matching> matchingOf(const widgets::SceneContent& scene) {
    const analysis::Analysis& own = *scene.analysis;
    const Recording& recording = *scene.recording;
    const analysis::AnalysisPtr& other = scene.partner.analysis;
    if (scene.partner.kind == widgets::Partner::Kind::OwnLoudness && own.loudnessPhrases)
        return widgets::Matching{
            {featureText(Feature::Tempo), recording.name, featureName(Feature::Tempo)},
            {featureText(Feature::Loudness), recording.name, featureName(Feature::Loudness)},
            std::nullopt,
            analysis::comparePhrasing(recording, own.tempoPhrases, recording, *own.loudnessPhrases)};
    if (scene.partner.kind != widgets::Partner::Kind::Recording)
        return widgets::Matching{
            {Text::tr("as played"), recording.name, featureName(Feature::Tempo)},
            {Text::tr("smoothed"), recording.name, "smoothed"},
            Feature::Tempo,
            analysis::comparePhrasing(recording, own.tempoPhrases, recording, own.smoothedPhrases)};
    if (!other)
        return std::nullopt;
    const Feature feature = own.phrases(scene.feature).feature == other->phrases(scene.feature).feature
                                ? own.phrases(scene.feature).feature
                                : Feature::Tempo;
    return widgets::Matching{
        {recording.title, recording.name, featureName(feature)},
        {other->recording->title, other->recording->name, featureName(feature)},
        feature,
        analysis::comparePhrasing(recording, own.phrases(feature), *other->recording, other->phrases(feature))};
}

/// Short enough for the window's status line.
QString absenceText(versions::VersionKind kind, const analysis::Analysis& analysis) {
    if (kind == versions::VersionKind::Synthesis)
        return Text::tr("B is only smoothed: this recording cannot take that synthetic timing.");
    return versions::canSmoothDynamics(analysis)
               ? Text::tr("B has only its timing smoothed: to predict, open a take of another piece.")
               : Text::tr("B has only its timing smoothed: other dynamics need a MIDI take.");
}

void addVersionB(widgets::SceneContent& scene, const VersionChoice& choice) {
    const analysis::Analysis& analysis = *scene.analysis;
    versions::VersionRequest request{choice.kind, choice.smoothing, scene.prediction, choice.recipe.kind};
    if (choice.kind == versions::VersionKind::Synthesis && choice.performances)
        request.synthetic = comparison::synthesise(*choice.performances, choice.recipe, *scene.recording);
    Applicable<versions::DerivedVersion> version =
        versions::deriveVersion(*scene.recording, analysis.settings, request, &analysis);
    if (!version) {
        scene.versionAbsence = absenceText(choice.kind, analysis);
        version = versions::deriveVersion(*scene.recording, analysis.settings,
                                          {versions::VersionKind::Timing, choice.smoothing}, &analysis);
    }
    scene.versionB = version.orThrow();
    feedback::closeUpHesitations(scene.versionB, analysis, scene.review);
}

/// Beside a MIDI take, a sound is brought to the level of that. Other velocities would change the piano's tone.
std::shared_ptr<const versions::PlaybackSequence> sequenceBeside(const Recording& recording,
                                                                 const versions::Changes& changes,
                                                                 const Recording* other, bool clicksOnBeats) {
    versions::PlaybackSequence sequence = versions::sequenceOf(recording, changes, clicksOnBeats);
    if (recording.sound && other != nullptr && other->hasVelocities())
        sequence.gain = versions::pianoLevelOf(*other->performance) / versions::commonLevel;
    return std::make_shared<const versions::PlaybackSequence>(std::move(sequence));
}

void placeOnScore(widgets::SceneContent& scene) {
    const auto score = std::make_shared<const analysis::PlayedScore>(scene.recording);
    if (score->occurrences().empty())
        return;
    scene.playedScore = score;
    if (!scene.analysis)
        return;
    scene.readings = std::make_shared<const analysis::NoteReadings>(score, scene.analysis);
    const analysis::AnalysisPtr& other = scene.partner.analysis;
    if (other && other->recording->writtenScore == scene.recording->writtenScore)
        scene.contrasts = comparison::contrastsOf(*score, *scene.analysis, *other);
}

} // namespace

Applicable<analysis::Prediction> predictionFor(const widgets::SceneContent& scene) {
    std::vector<RecordingPtr> others = scene.openRecordings;
    std::erase_if(others, [&](const RecordingPtr& other) { return other->piece == scene.recording->piece; });
    return analysis::Predictor(others, scene.analysis->settings.basis).predict(*scene.recording);
}

widgets::ScenePtr makeScene(widgets::SceneContent content, const VersionChoice& choice) {
    if (content.analysis) {
        if (content.predicts)
            content.prediction = predictionFor(content);
        content.matching = matchingOf(content);
        content.review =
            feedback::reviewOf(*content.analysis, feedback::referencesFor(*content.recording, content.openRecordings));
        content.assignments = feedback::assignmentsFor(*content.analysis, content.earlierTakes, content.openRecordings);
        addVersionB(content, choice);
    } else {
        content.versionB = {choice.kind, choice.smoothing,
                            versions::nameOfVersion(choice.kind, choice.smoothing, choice.recipe.kind)};
    }
    if (analysis::whyNoNotation(*content.recording).isEmpty())
        placeOnScore(content);
    content.sequence =
        sequenceBeside(*content.recording, content.versionB.changes(), content.takeB.get(), content.clicksOnBeats);
    if (content.takeB)
        content.sequenceB = sequenceBeside(*content.takeB, {}, content.recording.get(), content.clicksOnBeats);
    return std::make_shared<const widgets::Scene>(std::move(content));
}

} // namespace agogic::app
