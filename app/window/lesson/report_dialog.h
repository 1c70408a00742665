#pragma once

#include "app/jobs/job_runner.h"
#include "widgets/print/score_pages.h"

#include <QDialog>

namespace agogic::app {

/// Shows the pages of a report. It is accepted if the teacher wants them saved.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(const widgets::ScenePtr& scene, const widgets::ScorePrinting& printing, QWidget* parent);

private:
    JobRunner jobs_;
};

} // namespace agogic::app
