#include "core/versions/derivation.h"

#include "core/analysis/hesitation.h"
#include "core/versions/smoothing_amount.h"
#include "core/versions/version_names.h"

namespace agogic::versions {
namespace {

analysis::TempoAnalysis heardTempoOf(const Recording& recording, const ModelSettings& settings) {
    const analysis::TempoAnalysis own = analysis::analyseTempo(recording, settings);
    return analysis::fitForRendering(recording, settings, own).value_or(own);
}

} // namespace

const QStringList& plainVersionNames() {
    static const QStringList names{"original", "smoothed", "metronomic", "dynamics", "both"};
    return names;
}

Applicable<DerivedVersion> deriveVersion(const Recording& recording, const ModelSettings& settings,
                                         const VersionRequest& request, const analysis::Analysis* analysis) {
    DerivedVersion version{request.kind, request.smoothing,
                           nameOfVersion(request.kind, request.smoothing, request.recipe)};
    if (request.kind == VersionKind::Synthesis) {
        if (!request.synthetic)
            return request.synthetic.reason();
        version.timing = *request.synthetic;
    } else if (request.kind == VersionKind::Predicted) {
        if (!request.prediction)
            return request.prediction.reason();
        if (!request.prediction->isOfNotes)
            return recording.error(
                Text::tr("playing predicted dynamics needs a MIDI take, whose velocities can be set."));
        version.velocities = analysis::predictedVelocities(recording, *request.prediction);
        version.warnings = request.prediction->warnings;
    } else if (request.kind != VersionKind::Timing) {
        if (recording.sound)
            return recording.error(
                Text::tr("playing smoothed dynamics needs a MIDI take, whose velocities can be set."));
        const Applicable<analysis::VoiceAnalysis> voices =
            analysis != nullptr ? analysis->voices : analysis::analyseVoices(recording);
        if (!voices)
            return voices.reason();
        version.velocities = voices->velocities;
    }
    if (smoothsTiming(request.kind)) {
        const analysis::TempoAnalysis tempo =
            analysis != nullptr ? analysis->heardTempo() : heardTempoOf(recording, settings);
        version.timing = smoothedBy(request.smoothing, recording.knownTimeline(), tempo);
        version.model = tempo.model;
        version.warnings += tempo.warnings;
    }
    return version;
}

NamedVersion namedVersionOf(const analysis::Analysis& analysis, const QString& name) {
    DerivedVersion version;
    if (name != version.name) {
        const VersionRequest request = name == u"metronomic"
                                           ? VersionRequest{VersionKind::Timing, mostSmoothing}
                                           : VersionRequest{static_cast<VersionKind>(versionKindNames().indexOf(name))};
        version = deriveVersion(*analysis.recording, analysis.settings, request, &analysis).orThrow();
    }
    return {name, std::make_shared<const PlaybackSequence>(sequenceOf(*analysis.recording, version.changes()))};
}

} // namespace agogic::versions
