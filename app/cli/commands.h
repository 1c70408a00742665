#pragma once

#include "app/cli/session.h"

// Each of these throws `NothingUsable`, `UsageError` or `FileError`.
namespace agogic::app {

[[nodiscard]] Outcome runInspect(Session& session);
[[nodiscard]] Outcome runPieces(Session& session);
[[nodiscard]] Outcome runManifest(Session& session);
[[nodiscard]] Outcome runForm(Session& session);
[[nodiscard]] Outcome runOnsets(Session& session);
[[nodiscard]] Outcome runAlign(Session& session);
[[nodiscard]] Outcome runFollow(Session& session);
[[nodiscard]] Outcome runTempo(Session& session);
[[nodiscard]] Outcome runSensitivity(Session& session);
[[nodiscard]] Outcome runPhrases(Session& session);
[[nodiscard]] Outcome runDynamics(Session& session);
[[nodiscard]] Outcome runVoices(Session& session);
[[nodiscard]] Outcome runIntonation(Session& session);
[[nodiscard]] Outcome runPredict(Session& session);
[[nodiscard]] Outcome runTouch(Session& session);
[[nodiscard]] Outcome runWorm(Session& session);
[[nodiscard]] Outcome runCompare(Session& session);
[[nodiscard]] Outcome runVariation(Session& session);
[[nodiscard]] Outcome runBatch(Session& session);
[[nodiscard]] Outcome runFigure(Session& session);
[[nodiscard]] Outcome runRender(Session& session);
[[nodiscard]] Outcome runReview(Session& session);
[[nodiscard]] Outcome runScore(Session& session);
[[nodiscard]] Outcome runProgress(Session& session);
[[nodiscard]] Outcome runPractice(Session& session);
[[nodiscard]] Outcome runListen(Session& session);
[[nodiscard]] Outcome runTally(Session& session);
[[nodiscard]] Outcome runRecord(Session& session);
[[nodiscard]] Outcome runSave(Session& session);
[[nodiscard]] Outcome runVerify(Session& session);
[[nodiscard]] Outcome runMethods(Session& session);

} // namespace agogic::app
