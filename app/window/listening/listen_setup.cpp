#include "app/window/listening/listen_setup.h"

#include "app/session/marks.h"
#include "app/window/controls/page_parts.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/music/bar_numbers.h"
#include "core/versions/version_names.h"

#include "core/base/tolerances.h"
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>
#include <QSpinBox>
#include <QStandardItemModel>

namespace agogic::app {
namespace {

constexpr int stepsToSmoothed = 20;

/// The plain versions and version B.
int ownVersionCount() {
    return static_cast<int>(versions::plainVersionNames().size()) + 1;
}

template <class Control>
Control* makeControl(const char* name, const QString& accessibleName) {
    auto* control = new Control;
    control->setObjectName(name);
    control->setAccessibleName(accessibleName);
    return control;
}

} // namespace

ListenSetup::ListenSetup(Workspace& workspace)
    : workspace_(workspace), smoothing_(makeControl<QSlider>("smoothing", tr("Smoothing of version B"))),
      baseline_(makeControl<QComboBox>("baseline", tr("Against"))),
      version_(makeControl<QComboBox>("version", tr("Version"))),
      excerpts_(makeControl<QListWidget>("excerpts", tr("Excerpts"))),
      movement_(makeControl<QComboBox>("movement", tr("Movement"))),
      firstBar_(makeControl<QSpinBox>("firstBar", tr("First bar"))),
      lastBar_(makeControl<QSpinBox>("lastBar", tr("Last bar"))),
      question_(makeControl<QComboBox>("question", tr("Question"))),
      rounds_(makeControl<QSpinBox>("rounds", tr("Rounds"))),
      listener_(makeControl<QLineEdit>("listener", tr("Listener"))),
      start_(makeButton(tr("Start the Test"),
                        [this] {
                            const QString name = listener_->text().trimmed();
                            workspace_.blind.start({name.isEmpty() ? "?" : name,
                                                    static_cast<listening::BlindTest>(question_->currentIndex()),
                                                    baseline_->currentData().toString(),
                                                    version_->currentData().toString(), rounds_->value(),
                                                    takeIn(baseline_), takeIn(version_)});
                        })),
      readiness_(makeExplanation({})) {
    for (QComboBox* box : {baseline_, version_}) {
        for (const QString& name : versions::plainVersionNames() + QStringList{BlindSession::versionB})
            box->addItem(versions::versionText(name), name);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(box, &QComboBox::currentIndexChanged, this, &ListenSetup::showExcerpts);
    }
    question_->addItems({tr("Which is better?"), tr("Can they be told apart? (ABX)")});
    rounds_->setRange(1, 50);
    rounds_->setValue(2);
    rounds_->setToolTip(tr("How often each excerpt comes"));
    listener_->setPlaceholderText(tr("A name or a number"));
    start_->setObjectName("startTest");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeTitle(tr("Blind listening")));
    layout->addWidget(makeExplanation(
        tr("Two versions, or two takes, come in random order and at the same level. Nothing shows which is which.")));
    layout->addSpacing(8);
    layout->addWidget(makeHeading(smoothing_->accessibleName()));
    layout->addLayout(makeSmoothing());
    layout->addSpacing(8);
    layout->addWidget(makeHeading(excerpts_->accessibleName()));
    layout->addLayout(makeExcerpts(), 1);
    layout->addSpacing(8);
    auto* form = new QFormLayout;
    for (QWidget* control : QList<QWidget*>{version_, baseline_, question_, rounds_, listener_})
        form->addRow(control->accessibleName(), control);
    layout->addLayout(form);
    layout->addSpacing(8);
    auto* foot = new QHBoxLayout;
    foot->addWidget(start_);
    foot->addWidget(readiness_, 1);
    layout->addLayout(foot);

    version_->setCurrentIndex(version_->count() - 1);
    // Another take is set against this one as it was played, unless the user says otherwise.
    connect(baseline_, &QComboBox::activated, this, [this] {
        if (takeIn(baseline_) && version_->currentData() == BlindSession::versionB)
            version_->setCurrentIndex(0);
    });
    connect(rounds_, &QSpinBox::valueChanged, this, &ListenSetup::showReadiness);
    connect(listener_, &QLineEdit::returnPressed, start_, &QPushButton::click);
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, &ListenSetup::showScene);
    connect(&workspace.blind, &BlindSession::changed, this, &ListenSetup::showReadiness);
    connect(&workspace.view, &widgets::ViewState::selectionChanged, this, [this] {
        if (const std::optional<BeatRange> selection = workspace_.view.selection()) {
            const BarGrid& bars = workspace_.view.scene()->timeline.bars();
            movement_->setCurrentIndex(movement_->findData(bars.placeOf(selection->from).movement));
            firstBar_->setValue(bars.barAt(selection->from).number);
            lastBar_->setValue(bars.barAt(selection->to - beatInset).number);
        }
    });
}

QLayout* ListenSetup::makeSmoothing() {
    smoothing_->setOrientation(Qt::Horizontal);
    smoothing_->setRange(0, 2 * stepsToSmoothed);
    smoothing_->setValue(stepsToSmoothed);
    smoothing_->setPageStep(stepsToSmoothed / 4);
    smoothing_->setTickInterval(stepsToSmoothed);
    smoothing_->setTickPosition(QSlider::TicksBelow);
    connect(smoothing_, &QSlider::valueChanged, this, [this](int steps) {
        workspace_.focus.setSmoothing(steps / double{stepsToSmoothed});
        workspace_.transport.setVersion(versions::Version::Smoothed);
    });
    auto* grid = new QGridLayout;
    grid->setSpacing(0);
    grid->addWidget(smoothing_, 0, 0, 1, 3);
    for (int column = 0; const Qt::Alignment side : {Qt::AlignLeft, Qt::AlignHCenter, Qt::AlignRight}) {
        grid->addWidget(new QLabel(versions::smoothingText(column)), 1, column, side);
        grid->setColumnStretch(column++, 1);
    }
    return grid;
}

QLayout* ListenSetup::makeExcerpts() {
    excerpts_->setMinimumHeight(3 * fontMetrics().height());
    excerpts_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    excerpts_->setToolTip(tr("Double-click one to hear it."));
    connect(excerpts_, &QListWidget::activated, this, [this](const QModelIndex& index) {
        const widgets::Scene& scene = *workspace_.view.scene();
        workspace_.view.selectAndPlay(beatsOf(scene.timeline, shownExcerpts_[static_cast<std::size_t>(index.row())]));
    });
    QPushButton* remove = makeButton(tr("Remove"), [this] {
        changeExcerpts([row = excerpts_->currentRow()](std::vector<TimeRange>& all) { all.erase(all.begin() + row); });
    });
    remove->setEnabled(false);
    connect(excerpts_, &QListWidget::currentRowChanged, remove,
            [this, remove](int row) { remove->setEnabled(row >= 0 && excerpts_->count() > 1); });
    connect(firstBar_, &QSpinBox::valueChanged, lastBar_, &QSpinBox::setMinimum);
    connect(movement_, &QComboBox::currentIndexChanged, this, &ListenSetup::showBars);
    movement_->hide();
    auto* row = new QHBoxLayout;
    for (QWidget* part : QList<QWidget*>{movement_, new QLabel(tr("Bars")), firstBar_, new QLabel("–"), lastBar_,
                                         makeButton(tr("Add"), [this] { addExcerpt(); })})
        row->addWidget(part);
    row->addStretch();
    row->addWidget(remove);
    auto* column = new QVBoxLayout;
    column->addWidget(excerpts_, 1);
    column->addLayout(row);
    return column;
}

RecordingPtr ListenSetup::takeIn(const QComboBox* box) const {
    const int take = box->currentIndex() - ownVersionCount();
    return take < 0 ? nullptr : takes_[static_cast<std::size_t>(take)];
}

void ListenSetup::addExcerpt() {
    const widgets::ScenePtr scene = workspace_.view.scene();
    const std::optional<BeatRange> beats =
        BarNumbers{firstBar_->value(), lastBar_->value(), movement_->currentData().toInt()}.beatsIn(scene->timeline);
    if (!beats || !scene->analysis)
        return;
    changeExcerpts([added = secondsOf(scene->timeline, *beats)](std::vector<TimeRange>& all) {
        std::erase(all, added);
        all.insert(std::ranges::upper_bound(all, added.from, {}, &TimeRange::from), added);
    });
}

void ListenSetup::changeExcerpts(const std::function<void(std::vector<TimeRange>&)>& edit) {
    const RecordingPtr recording = workspace_.view.scene()->recording;
    std::vector<TimeRange> excerpts = shownExcerpts_;
    edit(excerpts);
    changeLesson(workspace_.document, *recording, tr("Change of Excerpts"),
                 [&](Lesson& lesson) { lesson.excerpts = excerpts; });
}

void ListenSetup::showScene() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    setEnabled(scene && scene->analysis);
    showTakes();
    showExcerpts();
    if (!scene || !scene->analysis)
        return;
    showMovements();
    showBars();
    const QSignalBlocker quiet(smoothing_);
    smoothing_->setValue(static_cast<int>(std::lround(workspace_.focus.smoothing() * stepsToSmoothed)));
    for (QComboBox* box : {baseline_, version_}) {
        box->setItemText(ownVersionCount() - 1, tr("version B: %1").arg(versions::versionText(scene->versionB.name)));
        for (const char* name : {"dynamics", "both"}) {
            const int index = box->findData(name);
            dynamic_cast<QStandardItemModel*>(box->model())
                ->item(index)
                ->setEnabled(versions::canSmoothDynamics(*scene->analysis));
        }
    }
    showReadiness();
}

void ListenSetup::showTakes() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    std::vector<RecordingPtr> takes;
    if (scene && scene->analysis)
        std::ranges::copy_if(scene->openRecordings, std::back_inserter(takes), [&](const RecordingPtr& other) {
            return !other->isSameTake(*scene->recording) && other->isAnalysable() &&
                   areComparable(*scene->recording, *other);
        });
    if (takes == takes_)
        return;
    for (QComboBox* box : {baseline_, version_}) {
        const QSignalBlocker quiet(box);
        const RecordingPtr chosen = takeIn(box);
        if (chosen)
            box->setCurrentIndex(box == baseline_ ? 0 : ownVersionCount() - 1);
        box->model()->removeRows(ownVersionCount(), box->count() - ownVersionCount());
        for (const RecordingPtr& take : takes) {
            box->addItem(tr("another take: %1").arg(take->title));
            if (chosen && take->isSameTake(*chosen))
                box->setCurrentIndex(box->count() - 1);
        }
    }
    takes_ = std::move(takes);
}

void ListenSetup::showExcerpts() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    excerpts_->clear();
    shownExcerpts_.clear();
    if (scene && scene->analysis)
        shownExcerpts_ = listening::excerptsOf(*scene->recording, std::array{takeIn(baseline_), takeIn(version_)});
    for (const TimeRange& seconds : shownExcerpts_)
        excerpts_->addItem(barsText(scene->timeline.bars(), beatsOf(scene->timeline, seconds)) + "  ·  " +
                           clockText(seconds.to - seconds.from));
    showReadiness();
}

void ListenSetup::showMovements() {
    const QSignalBlocker quiet(movement_);
    const QVariant chosen = movement_->currentData();
    movement_->clear();
    for (const auto& [movement, beats] : workspace_.view.scene()->timeline.movements()) {
        if (movement_->findData(movement.number) < 0)
            movement_->addItem(QString::fromStdString(movement.name), movement.number);
    }
    movement_->setCurrentIndex(std::max(0, movement_->findData(chosen)));
    movement_->setVisible(movement_->count() > 0);
}

void ListenSetup::showBars() {
    const BarNumbers played = BarNumbers::allOf(workspace_.view.scene()->timeline, movement_->currentData().toInt());
    firstBar_->setRange(played.first, played.last);
    lastBar_->setRange(firstBar_->value(), played.last);
}

void ListenSetup::showReadiness() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    const auto nameIn = [&](const QComboBox* box) {
        const QString name = box->currentData().toString();
        return scene && name == BlindSession::versionB ? scene->versionB.name : name;
    };
    QString obstacle;
    if (nameIn(baseline_) == nameIn(version_) && takeIn(baseline_) == takeIn(version_))
        obstacle = tr("Choose two different versions.");
    else if (shownExcerpts_.empty())
        obstacle = tr("Add an excerpt that both play in one go.");
    else if (workspace_.blind.answersPath().isEmpty())
        obstacle = tr("Choose a file for the answers.");
    else if (workspace_.blind.isPreparing())
        obstacle = tr("Matching the levels…");
    start_->setEnabled(obstacle.isEmpty());
    readiness_->setText(obstacle.isEmpty() ? tr("Trials: %1").arg(rounds_->value() * excerpts_->count()) : obstacle);
}

} // namespace agogic::app
