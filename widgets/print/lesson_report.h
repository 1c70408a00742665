#pragma once

#include "widgets/print/score_pages.h"

namespace agogic::widgets {

/// A PDF to hand to a student: the short list, the comments, and then the pages of the score. A take whose score cannot
/// be engraved is drawn in lines of bars instead. Any thread may call it. The scene must have an analysis. Throws
/// `FileError`.
void saveLessonReport(const QString& path, const ScenePtr& scene, const ScorePrinting& printing,
                      const Monitor& monitor = {});

} // namespace agogic::widgets
