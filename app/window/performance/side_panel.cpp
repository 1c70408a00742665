#include "app/window/performance/side_panel.h"

#include "app/window/controls/meter_control.h"
#include "app/window/controls/page_parts.h"
#include "app/window/controls/phrase_length_control.h"
#include "app/window/lesson/assignment_list.h"
#include "app/window/lesson/findings_list.h"
#include "app/window/lesson/lesson_menu.h"
#include "app/window/performance/details_panel.h"
#include "widgets/plain_text.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>
#include <QStandardItemModel>
#include <QToolButton>

namespace agogic::app {
namespace {

// Beside the rows of the recordings, in the partner box.
constexpr int ownLoudness = -1;
constexpr int ownSmoothed = -2;

} // namespace

SidePanel::SidePanel(Workspace& workspace, LessonMenu& lesson, QWidget* parent)
    : QFrame(parent), workspace_(workspace), feature_(new QComboBox), partner_(new QComboBox) {
    setObjectName("sidePanel");
    auto* details = new QScrollArea;
    details->setWidget(new DetailsPanel(workspace));
    details->setAccessibleName(tr("Details"));
    details->setWidgetResizable(true);
    details->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    details->hide();
    auto* disclosure = new QToolButton;
    disclosure->setObjectName("details");
    disclosure->setCheckable(true);
    const auto disclose = [disclosure, details](bool isOpen) {
        disclosure->setText((isOpen ? "▾  " : "▸  ") + tr("Details"));
        details->setVisible(isOpen);
    };
    disclose(false);
    connect(disclosure, &QToolButton::toggled, this, disclose);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 12, 10, 8);
    layout->setSpacing(8);
    addReview(*layout, lesson);
    // A lesson is in musicians' words only.
    auto* ofAnalysis = new QWidget;
    auto* choices = new QVBoxLayout(ofAnalysis);
    choices->setContentsMargins({});
    choices->setSpacing(8);
    choices->addLayout(makeChoices());
    choices->addWidget(new MeterControl(workspace));
    choices->addWidget(disclosure);
    layout->addWidget(ofAnalysis);
    connect(&workspace.pages, &PageChoice::changed, this, [this, ofAnalysis, disclosure, details] {
        const bool isLesson = workspace_.pages.page() == PageKind::Score;
        ofAnalysis->setVisible(!isLesson);
        details->setVisible(!isLesson && disclosure->isChecked());
    });
    layout->addWidget(details, 3);

    connect(&workspace.focus, &Focus::changed, this, &SidePanel::showChoices);
}

void SidePanel::addReview(QBoxLayout& layout, LessonMenu& lesson) {
    auto* list = new FindingsList(workspace_.view, lesson);
    connect(&workspace_.pages, &PageChoice::changed, list,
            [this, list] { list->setInLesson(workspace_.pages.page() == PageKind::Score); });
    auto* all = new QToolButton;
    all->setObjectName("allFindings");
    all->setCheckable(true);
    all->setFocusPolicy(Qt::TabFocus);
    all->setToolTip(tr("Show the slighter and the dismissed findings too"));
    connect(all, &QToolButton::toggled, list, &FindingsList::setShowsAll);
    connect(&workspace_.view, &widgets::ViewState::sceneChanged, all, [this, all] {
        const widgets::ScenePtr& scene = workspace_.view.scene();
        all->setText(tr("All %1").arg(scene ? scene->review.findings.size() : 0));
        all->setVisible(scene && scene->review.findings.size() > scene->review.shortList().size());
    });
    auto* heading = new QHBoxLayout;
    heading->addWidget(makeHeading(tr("What happened")), 1);
    heading->addWidget(all);
    auto* buttons = new QHBoxLayout;
    for (QAction* action : {lesson.comment(), lesson.report()}) {
        auto* button = new QToolButton;
        button->setObjectName(action == lesson.report() ? "report" : "comment");
        button->setDefaultAction(action);
        button->setFocusPolicy(Qt::TabFocus);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        buttons->addWidget(button);
    }
    layout.addWidget(new AssignmentList(workspace_.view), 1);
    layout.addLayout(heading);
    layout.addWidget(list, 2);
    layout.addLayout(buttons);
}

QLayout* SidePanel::makeChoices() {
    feature_->setObjectName("feature");
    feature_->addItems({tr("Tempo"), tr("Loudness"), tr("Both")});
    feature_->setAccessibleName(tr("Phrases from"));
    partner_->setAccessibleName(tr("Match with"));
    partner_->setObjectName("partner");
    partner_->setMaxVisibleItems(20);
    partner_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(feature_, &QComboBox::activated, this,
            [this](int index) { workspace_.focus.setFeature(static_cast<Feature>(index)); });
    connect(partner_, &QComboBox::activated, this, [this] {
        const int row = partner_->currentData().toInt();
        const widgets::Partner::Kind own =
            row == ownLoudness ? widgets::Partner::Kind::OwnLoudness : widgets::Partner::Kind::OwnSmoothed;
        workspace_.focus.setPartner(row >= 0 ? widgets::Partner::Kind::Recording : own, row);
    });
    auto* form = new QFormLayout;
    form->addRow(tr("Phrases from"), feature_);
    form->addRow(tr("Phrase length"), new PhraseLengthControl(workspace_.document));
    form->addRow(tr("Match with"), partner_);
    return form;
}

void SidePanel::showChoices() {
    const Focus& focus = workspace_.focus;
    const std::vector<Entry>& entries = workspace_.document.entries();
    const analysis::AnalysisPtr analysis =
        focus.row() >= 0 ? entries[static_cast<std::size_t>(focus.row())].analysis : nullptr;
    const bool hasLoudness = analysis && analysis->loudnessPhrases;
    feature_->setEnabled(hasLoudness);
    feature_->setCurrentIndex(static_cast<int>(analysis ? analysis->phrases(focus.feature()).feature : Feature::Tempo));
    // The published model takes one feature at a time.
    qobject_cast<QStandardItemModel*>(feature_->model())
        ->item(static_cast<int>(Feature::Both))
        ->setEnabled(analysis && analysis->bothPhrases);
    feature_->setToolTip(
        hasLoudness ? QString() : tr("To find phrases in loudness too, open a loudness table for this recording."));

    partner_->clear();
    partner_->setEnabled(analysis != nullptr);
    if (hasLoudness)
        partner_->addItem(tr("Its loudness"), ownLoudness);
    partner_->addItem(tr("Itself, smoothed"), ownSmoothed);
    const int shown = focus.row();
    const int partner = focus.partnerRow();
    for (std::size_t row = 0; row < entries.size(); ++row) {
        // Among thousands, one of another piece is found in the list and not here.
        const bool isOffered =
            entries.size() <= workspace_.document.mostAnalysed() || static_cast<int>(row) == partner ||
            (shown >= 0 && entries[row].recording->piece == entries[static_cast<std::size_t>(shown)].recording->piece);
        if (isOffered && static_cast<int>(row) != shown && entries[row].error.isEmpty())
            partner_->addItem(entries[row].recording->title, static_cast<int>(row));
    }
    const int own = focus.partner().kind == widgets::Partner::Kind::OwnLoudness ? ownLoudness : ownSmoothed;
    partner_->setCurrentIndex(partner_->findData(partner >= 0 ? partner : own));
    partner_->setToolTip(widgets::plainToolTip(partner_->currentText()));
}

} // namespace agogic::app
