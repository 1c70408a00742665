#pragma once

#include "core/comparison/performance_set.h"
#include "widgets/scene.h"

namespace agogic {

/// What version B should be. It falls back on smoothed timing if the recording allows nothing else.
struct VersionChoice {
    VersionKind kind = VersionKind::Timing;
    double smoothing = usualSmoothing;
    /// For `VersionKind::Synthesis`.
    PerformanceSetPtr performances;
    Recipe recipe;
};

/// Reviews, matches, predicts and makes version B, which are the parts of `content` that follow `predicts`.
/// It is too slow for the UI thread, unless there is no analysis.
[[nodiscard]] ScenePtr makeScene(SceneContent content, const VersionChoice& choice = {});

/// Predicts a scene's dynamics from the other pieces that are open. It needs an analysis.
[[nodiscard]] Applicable<Prediction> predictionFor(const SceneContent& scene);

} // namespace agogic
