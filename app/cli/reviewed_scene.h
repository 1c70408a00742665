#pragma once

#include "app/cli/session.h"
#include "widgets/print/score_pages.h"

// What `review` and `score` share.
namespace agogic::app {

/// The recordings without those that serve as the reference. Throws `FileError` if none is left.
[[nodiscard]] std::vector<RecordingPtr> takesToReview(Session& session);
/// Analysed, and reviewed against the reference. Throws `FileError`.
[[nodiscard]] widgets::ScenePtr reviewedScene(const Recording& take, const Session& session, const Monitor& monitor);
/// As the options ask. Throws `FileError` if the scene cannot be coloured so.
[[nodiscard]] widgets::ScorePrinting printingOf(const widgets::ScenePtr& scene, const Session& session,
                                                const Monitor& monitor);

} // namespace agogic::app
