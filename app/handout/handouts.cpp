#include "app/handout/handouts.h"

#include "app/handout/web_progress.h"
#include "app/handout/web_report.h"
#include "core/feedback/lessons/progress_words.h"
#include "widgets/print/lesson_report.h"
#include "widgets/print/progress_report.h"

namespace agogic::app {
namespace {

bool isWebPagePath(const QString& path) {
    return path.endsWith(u".html", Qt::CaseInsensitive);
}

} // namespace

void saveReport(const QString& path, const widgets::ScenePtr& scene, const widgets::ScorePrinting& printing,
                const Monitor& monitor) {
    if (isWebPagePath(path))
        saveWebReport(path, scene, printing, monitor);
    else
        widgets::saveLessonReport(path, scene, printing, monitor);
}

void saveTermSummary(const QString& path, const QString& student, std::span<const feedback::TakeHistory> pieces,
                     widgets::Paper paper, const Monitor& monitor) {
    const QString name = student.isEmpty() ? feedback::studentOf(pieces.front()) : student;
    const QString title =
        name.isEmpty() ? Text::tr("Progress this term") : Text::tr("%1: progress this term").arg(name);
    if (isWebPagePath(path))
        saveWebSummary(path, title, pieces, monitor);
    else
        widgets::savePrintedSummary(path, title, pieces, paper);
}

} // namespace agogic::app
