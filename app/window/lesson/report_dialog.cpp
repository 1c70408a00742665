#include "app/window/lesson/report_dialog.h"

#include "app/window/controls/page_parts.h"
#include "widgets/plain_text.h"
#include "widgets/print/lesson_report.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace agogic::app {
namespace {

widgets::ScenePtr withoutEarlierTakes(const widgets::Scene& scene) {
    auto alone = std::make_shared<widgets::Scene>(scene);
    alone->earlierTakes.clear();
    alone->assignments.clear();
    return alone;
}

} // namespace

ReportDialog::ReportDialog(const widgets::ScenePtr& scene, widgets::ScorePrinting printing, Form usual, QWidget* parent)
    : QDialog(parent), scene_(scene), printing_(std::move(printing)), form_(usual), status_(makeExplanation({})) {
    setWindowTitle(tr("Report"));
    auto* pages = new QWidget;
    pages_ = new QVBoxLayout(pages);
    pages_->setSpacing(12);
    auto* scroller = new QScrollArea;
    scroller->setAccessibleName(tr("The pages of the report"));
    scroller->setWidget(pages);
    scroller->setWidgetResizable(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* web = buttons->addButton(tr("Save for a Phone…"), QDialogButtonBox::AcceptRole);
    web->setToolTip(tr("One web page to send, in which each point can be heard"));
    QPushButton* pdf = buttons->addButton(tr("Save as PDF…"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::clicked, this,
            [this, web](const QAbstractButton* button) { form_ = button == web ? Form::WebPage : Form::Pdf; });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(scroller, 1);
    // The takes that are open may be other students', which must not be sent along unseen.
    if (!scene->earlierTakes.empty()) {
        QStringList titles;
        for (const analysis::AnalysisPtr& take : scene->earlierTakes)
            titles << take->recording->title;
        const auto isSamePlayers = [&](const analysis::AnalysisPtr& take) {
            return take->recording->performer && take->recording->performer == scene->recording->performer;
        };
        const QString since = std::ranges::all_of(scene->earlierTakes, isSamePlayers)
                                  ? titles.front()
                                  : fontMetrics().elidedText(titles.join(u"; "), Qt::ElideMiddle, 560);
        auto* earlier = new QCheckBox(widgets::plainLabel(tr("With the progress since: %1").arg(since)));
        earlier->setObjectName("withProgress");
        earlier->setToolTip(widgets::plainToolTip(titles.join(u'\n')));
        earlier->setChecked(true);
        connect(earlier, &QCheckBox::toggled, this, [this, scene](bool isWanted) {
            scene_ = isWanted ? scene : withoutEarlierTakes(*scene);
            preview();
        });
        layout->addWidget(earlier);
    }
    auto* foot = new QHBoxLayout;
    foot->addWidget(status_, 1);
    foot->addWidget(buttons);
    layout->addLayout(foot);
    (usual == Form::Pdf ? pdf : web)->setDefault(true);
    resize(QSize(890, 1000).boundedTo(screen()->availableSize() * 0.9).boundedTo({890, parent->height()}));

    connect(&jobs_, &JobRunner::failed, status_, &QLabel::setText);
    preview();
}

void ReportDialog::preview() {
    status_->setText(tr("Setting the pages…"));
    qDeleteAll(findChildren<QLabel*>("reportPage"));
    jobs_.start([this, scene = scene_, ratio = devicePixelRatio()](const Job& job) {
        job.finish([this, preview = widgets::previewLessonReport(scene, printing_, ratio, job.monitor())] {
            for (const QImage& image : preview.pages) {
                auto* page = new QLabel;
                page->setObjectName("reportPage");
                page->setPixmap(QPixmap::fromImage(image));
                pages_->addWidget(page, 0, Qt::AlignHCenter);
            }
            status_->setText(preview.isWhole
                                 ? tr("It holds the points that are ticked, in their order.")
                                 : tr("These are its first pages. The file will hold the rest of the music too."));
        });
    });
}

} // namespace agogic::app
