#pragma once

#include "widgets/print/score_pages.h"

namespace agogic::app {

/// A take's report as one web page for a phone: the spoken comment, the assignments, each point with its music and its
/// sounds, the progress, and the score. The scene must have an analysis. Throws `FileError`.
void saveWebReport(const QString& path, const widgets::ScenePtr& scene, const widgets::ScorePrinting& printing,
                   const Monitor& monitor);

} // namespace agogic::app
