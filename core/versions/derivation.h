#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/dynamics/prediction_analysis.h"
#include "core/versions/recipe.h"
#include "core/versions/smoothing_amount.h"
#include "core/versions/versions.h"

namespace agogic::versions {

/// Which version to make, and what it needs from other recordings.
struct VersionRequest {
    VersionKind kind = VersionKind::Timing;
    double smoothing = usualSmoothing;
    /// For `VersionKind::Predicted`.
    Applicable<analysis::Prediction> prediction;
    /// For `VersionKind::Synthesis`: the recording's onsets as the recipe times them.
    Recipe::Kind recipe = Recipe::Kind::Average;
    Applicable<Timeline> synthetic;
};

/// How a version differs from the recording.
struct DerivedVersion {
    VersionKind kind = VersionKind::Timing;
    double smoothing = usualSmoothing;
    /// As options and files name it.
    QString name = "original";
    /// None if the timing is as played.
    std::optional<Timeline> timing;
    /// For each note; empty if they are as played.
    std::vector<std::uint8_t> velocities;
    /// The model that smoothed the timing, if one did.
    std::optional<models::TempoModel> model;
    Messages warnings;

    [[nodiscard]] Changes changes() const { return {timing ? &*timing : nullptr, velocities}; }
};

/// The one maker of version B, for the window, the command line and blind tests. It takes what it can from `analysis`,
/// and without one fits only the models that the version needs. Throws `FileError` if the recording has no beats.
[[nodiscard]] Applicable<DerivedVersion> deriveVersion(const Recording& recording, const ModelSettings& settings,
                                                       const VersionRequest& request,
                                                       const analysis::Analysis* analysis = nullptr);

/// Whether its dynamics can be smoothed, which takes velocities that can be set.
[[nodiscard]] inline bool canSmoothDynamics(const analysis::Analysis& analysis) {
    return analysis.voices && !analysis.recording->sound;
}

/// A version under the name that answers give it.
struct NamedVersion {
    QString name;
    std::shared_ptr<const PlaybackSequence> sequence;
};

/// Those that need no more than the recording: original, smoothed, metronomic, dynamics and both.
[[nodiscard]] const QStringList& plainVersionNames();
/// Throws `FileError` if the recording cannot give it.
[[nodiscard]] NamedVersion namedVersionOf(const analysis::Analysis& analysis, const QString& name);

} // namespace agogic::versions
