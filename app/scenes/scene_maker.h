#pragma once

#include "core/comparison/performance_set.h"
#include "widgets/scene.h"

namespace agogic::app {

/// What version B should be. It falls back on smoothed timing if the recording allows nothing else.
struct VersionChoice {
    versions::VersionKind kind = versions::VersionKind::Timing;
    double smoothing = versions::usualSmoothing;
    /// For `VersionKind::Synthesis`.
    comparison::PerformanceSetPtr performances;
    versions::Recipe recipe;
};

/// Reviews, matches, predicts and makes version B, which are the parts of `content` that follow `predicts`.
/// It is too slow for the UI thread, unless there is no analysis.
[[nodiscard]] widgets::ScenePtr makeScene(widgets::SceneContent content, const VersionChoice& choice = {});

/// Predicts a scene's dynamics from the other pieces that are open. It needs an analysis.
[[nodiscard]] Applicable<analysis::Prediction> predictionFor(const widgets::SceneContent& scene);

} // namespace agogic::app
