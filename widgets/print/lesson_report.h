#pragma once

#include "widgets/print/score_pages.h"

#include <QImage>

namespace agogic::widgets {

/// The lines under a report's title: the date, the metre, the tempo and so on, and then any doubt about the bars.
[[nodiscard]] QStringList reportFacts(const Scene& scene);

/// A PDF to hand to a student: the assignments, the short list, the comments, the progress, and then the pages of the
/// score. A take whose score cannot be engraved is drawn in lines of bars instead. Any thread may call it. The scene
/// must have an analysis. Throws `FileError`.
void saveLessonReport(const QString& path, const ScenePtr& scene, const ScorePrinting& printing,
                      const Monitor& monitor = {});

struct ReportPreview {
    std::vector<QImage> pages;
    /// Otherwise these are only its first pages.
    bool isWhole = true;
};

/// The same pages as pictures, with so many pixels for each 1/96 inch.
[[nodiscard]] ReportPreview previewLessonReport(const ScenePtr& scene, const ScorePrinting& printing, double pixelRatio,
                                                const Monitor& monitor = {});

} // namespace agogic::widgets
