#include "app/window/lesson/report_dialog.h"

#include "app/window/controls/page_parts.h"
#include "widgets/print/lesson_report.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace agogic::app {

ReportDialog::ReportDialog(const widgets::ScenePtr& scene, const widgets::ScorePrinting& printing, QWidget* parent)
    : QDialog(parent) {
    setWindowTitle(tr("Report"));
    auto* pages = new QWidget;
    auto* column = new QVBoxLayout(pages);
    column->setSpacing(12);
    auto* scroller = new QScrollArea;
    scroller->setAccessibleName(tr("The pages of the report"));
    scroller->setWidget(pages);
    scroller->setWidgetResizable(true);
    QLabel* status = makeExplanation(tr("Setting the pages…"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Save…"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* foot = new QHBoxLayout;
    foot->addWidget(status, 1);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(scroller, 1);
    layout->addLayout(foot);
    resize(QSize(890, 1000).boundedTo(screen()->availableSize() * 0.9).boundedTo({890, parent->height()}));

    connect(&jobs_, &JobRunner::failed, status, &QLabel::setText);
    jobs_.start([scene, printing, column, status, ratio = devicePixelRatio()](const Job& job) {
        job.finish([column, status, preview = widgets::previewLessonReport(scene, printing, ratio, job.monitor())] {
            for (const QImage& image : preview.pages) {
                auto* page = new QLabel;
                page->setObjectName("reportPage");
                page->setPixmap(QPixmap::fromImage(image));
                column->addWidget(page, 0, Qt::AlignHCenter);
            }
            status->setText(preview.isWhole
                                ? tr("It holds the points that are ticked, in their order.")
                                : tr("These are its first pages. The file will hold the rest of the music too."));
        });
    });
}

} // namespace agogic::app
