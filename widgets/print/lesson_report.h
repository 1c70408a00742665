#pragma once

#include "widgets/scene.h"

namespace agogic::widgets {

enum class Paper { A4, Letter };

/// What the user's country prints on.
[[nodiscard]] Paper usualPaper();

/// A PDF to hand to a student: the short list, the comments, and the take in lines of bars. Any thread may call it.
/// The scene must have an analysis. Throws `FileError`.
void saveLessonReport(const QString& path, const ScenePtr& scene, Paper paper, const Monitor& monitor = {});

} // namespace agogic::widgets
