#pragma once

#include "app/jobs/job_runner.h"
#include "widgets/print/score_pages.h"

#include <QDialog>

class QBoxLayout;
class QLabel;

namespace agogic::app {

/// Shows the pages of a report. It is accepted if the teacher wants it saved.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    enum class Form { Pdf, WebPage };

    /// `usual` is the form that Enter saves.
    ReportDialog(const widgets::ScenePtr& scene, widgets::ScorePrinting printing, Form usual, QWidget* parent);

    [[nodiscard]] Form form() const { return form_; }
    /// It has no earlier takes if the teacher has left them out.
    [[nodiscard]] const widgets::ScenePtr& scene() const { return scene_; }

private:
    void preview();

    widgets::ScenePtr scene_;
    widgets::ScorePrinting printing_;
    Form form_;
    QBoxLayout* pages_ = nullptr;
    QLabel* status_;
    JobRunner jobs_;
};

} // namespace agogic::app
