#pragma once

#include "core/feedback/progress.h"
#include "widgets/print/score_pages.h"

// What a teacher hands over. A name that ends in .html gets one web page with its sounds, and any other a PDF. Any
// thread may call these, and they throw `FileError`.
namespace agogic::app {

/// The report on one take. The scene must have an analysis.
void saveReport(const QString& path, const widgets::ScenePtr& scene, const widgets::ScorePrinting& printing,
                const Monitor& monitor = {});

/// A term's summary for a parent, with a part for each of one student's pieces. Each must have a take. The student's
/// name may be empty.
void saveTermSummary(const QString& path, const QString& student, std::span<const feedback::TakeHistory> pieces,
                     widgets::Paper paper, const Monitor& monitor = {});

} // namespace agogic::app
