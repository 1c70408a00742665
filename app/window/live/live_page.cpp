#include "app/window/live/live_page.h"

#include "app/window/controls/preferences.h"
#include "app/window/live/attempts_panel.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSpinBox>
#include <QToolButton>

namespace agogic::app {
namespace {

/// The rows of the choice of what the tempo is drawn against. The takes follow.
enum AimRow : int { AgainstNothing, AgainstTarget, FirstTakeRow };

QAction* makeAid(const QString& text, const QString& tip, preferences::RecordingAid aid, QObject* parent) {
    auto* action = new QAction(text, parent);
    action->setToolTip(tip);
    action->setCheckable(true);
    action->setChecked(preferences::wants(aid));
    QObject::connect(action, &QAction::toggled, parent, [aid](bool isOn) { preferences::setWants(aid, isOn); });
    return action;
}

QToolButton* aidButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

LivePage::LivePage(Workspace& workspace, QAction* record, QWidget* parent)
    : QFrame(parent), workspace_(workspace), record_(record), following_(new Following(workspace, this)),
      score_(new widgets::LiveScoreView(workspace.view, following_->playing())),
      countIn_(makeAid(tr("Count In"), tr("Click one bar when a take with a score starts"),
                       preferences::RecordingAid::CountIn, this)),
      metronome_(makeAid(tr("Metronome"), tr("Click all through a take with a score"),
                         preferences::RecordingAid::Metronome, this)),
      wrongNotes_(makeAid(tr("Mark Wrong Notes"), tr("Show wrong notes from a MIDI instrument as they are played"),
                          preferences::RecordingAid::WrongNotes, this)),
      tempo_(new QSpinBox), aim_(new QComboBox), status_(new QLabel) {
    setObjectName("livePage");
    setProperty("page", true);
    setFocusProxy(score_);
    auto* left = new QVBoxLayout;
    left->addLayout(makeTools());
    left->addWidget(score_, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(left, 1);
    layout->addWidget(new AttemptsPanel(*following_, workspace.view));

    following_->setShowsWrongNotes(wrongNotes_->isChecked());
    connect(wrongNotes_, &QAction::toggled, this, [this](bool isOn) {
        following_->setShowsWrongNotes(isOn);
        score_->viewport()->update();
    });
    connect(countIn_, &QAction::toggled, this, [this](bool isOn) {
        if (isOn)
            following_->click(true, metronome_->isChecked());
    });
    connect(metronome_, &QAction::toggled, this, [this](bool isOn) { following_->click(false, isOn); });
    connect(following_, &Following::changed, this, &LivePage::startOrEnd);
    connect(following_, &Following::playingChanged, score_, &widgets::LiveScoreView::showPlaying);
    connect(following_, &Following::playingChanged, this, [this, middle = 0.0]() mutable {
        if (std::exchange(middle, following_->playing().middleTempo) != following_->playing().middleTempo)
            score_->viewport()->update();
        showStatus();
    });
    connect(score_, &widgets::LiveScoreView::wantedWidthChanged, this, [this] {
        if (score_->isVisible())
            workspace_.engravings.setSystemWidth(score_->wantedSystemWidth());
    });
    connect(&workspace.engravings, &EngravingStore::changed, this, [this] {
        score_->setEngraving(following_->score() ? workspace_.engravings.systems() : nullptr);
        showStatus();
    });
}

QLayout* LivePage::makeTools() {
    tempo_->setObjectName("liveTempo");
    tempo_->setRange(Lesson::slowestTarget, Lesson::fastestTarget);
    tempo_->setKeyboardTracking(false);
    tempo_->setAccessibleName(tr("Tempo, in beats a minute"));
    tempo_->setToolTip(tr("In beats a minute, for the metronome and as the target"));
    connect(tempo_, &QSpinBox::valueChanged, this, [this](int tempo) {
        following_->setTempo(tempo);
        score_->viewport()->update();
        following_->click(false, metronome_->isChecked());
    });
    aim_->setObjectName("liveAim");
    aim_->setAccessibleName(tr("Draw the tempo against"));
    aim_->setFocusPolicy(Qt::TabFocus);
    aim_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    aim_->setMinimumContentsLength(16);
    connect(aim_, &QComboBox::activated, this, [this](int row) {
        following_->setAim(row >= FirstTakeRow ? following_->references()[static_cast<std::size_t>(row - FirstTakeRow)]
                                               : nullptr,
                           row == AgainstTarget);
        score_->viewport()->update();
    });
    status_->setObjectName("explanation");
    status_->setMinimumWidth(1);

    auto* tools = new QHBoxLayout;
    tools->setContentsMargins(10, 8, 10, 6);
    tools->setSpacing(4);
    const auto add = [tools](int gap, QWidget* widget) {
        tools->addSpacing(gap);
        tools->addWidget(widget);
    };
    add(0, aidButton(countIn_));
    add(0, aidButton(metronome_));
    add(8, new QLabel(tr("Tempo")));
    add(0, tempo_);
    add(8, new QLabel(tr("Compare with")));
    add(0, aim_);
    add(8, aidButton(wrongNotes_));
    tools->addSpacing(8);
    tools->addWidget(status_, 1);
    return tools;
}

bool LivePage::isWanted() const {
    return following_->score() && (workspace_.engravings.hasLiveScore() || following_->practice() != nullptr);
}

void LivePage::practise(const analysis::Finding& finding, BeatRange place) {
    if (workspace_.liveTake.isRecording())
        return;
    following_->setNextPoint(Following::Point{workspace_.view.scene()->recording, finding, place});
    record_->trigger();
    following_->setNextPoint(std::nullopt);
}

void LivePage::startOrEnd() {
    const bool isFollowing = following_->score() != nullptr;
    wrongNotes_->setEnabled(!isFollowing || !following_->isByEar());
    score_->setEngraving(isFollowing ? workspace_.engravings.systems() : nullptr);
    emit wantedChanged();
    if (!isFollowing) {
        // The review is on the Lesson page, but it would call each new attempt a restart.
        workspace_.pages.setPage(following_->hasEndedAttempts() ? PageKind::Practice : PageKind::Score);
        return;
    }
    const QSignalBlocker quiet(tempo_);
    tempo_->setValue(static_cast<int>(following_->tempo()));
    listAims();
    showStatus();
    setFocus();
    following_->click(countIn_->isChecked(), metronome_->isChecked());
}

void LivePage::listAims() {
    aim_->clear();
    aim_->addItems({tr("Nothing"), tr("The target tempo")});
    aim_->setCurrentIndex(following_->playing().hasTarget ? AgainstTarget : AgainstNothing);
    for (const RecordingPtr& take : following_->references()) {
        aim_->addItem(take->title);
        if (take == following_->reference())
            aim_->setCurrentIndex(aim_->count() - 1);
    }
}

void LivePage::showStatus() {
    if (following_->isLost())
        status_->setText(following_->practice() != nullptr ? tr("These notes are not in those bars.")
                                                           : tr("These notes are not in the score."));
    else
        status_->setText(following_->score() && workspace_.engravings.isBusy() ? tr("Engraving…") : QString());
}

} // namespace agogic::app
