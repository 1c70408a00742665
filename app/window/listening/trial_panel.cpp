#include "app/window/listening/trial_panel.h"

#include "app/window/controls/page_parts.h"

#include <QBoxLayout>
#include <QShortcut>

namespace agogic::app {
namespace {

QLayout* centredRow(const QList<QPushButton*>& buttons) {
    auto* row = new QHBoxLayout;
    row->setSpacing(14);
    row->addStretch();
    for (QPushButton* button : buttons)
        row->addWidget(button);
    row->addStretch();
    return row;
}

} // namespace

TrialPanel::TrialPanel(Workspace& workspace)
    : session_(workspace.blind), transport_(workspace.transport), count_(makeExplanation({})), question_(makeTitle({})),
      hint_(makeExplanation({})) {
    setObjectName("trial");
    setFocusPolicy(Qt::ClickFocus);
    const auto addButton = [this](const QString& text, Qt::Key key, const std::function<void()>& act) {
        QPushButton* button = makeButton(text, act);
        new QShortcut(key, button, button, &QPushButton::click);
        return button;
    };
    for (std::size_t sound = 0; const Qt::Key key : {Qt::Key_1, Qt::Key_2, Qt::Key_X}) {
        sounds_ << addButton({}, key, [this, sound] { session_.play(sound); });
        sounds_.back()->setAccessibleName(tr("Play %1").arg(QKeySequence(key).toString()));
        sounds_.back()->setProperty("sound", true);
        sounds_.back()->setCheckable(true);
        ++sound;
    }
    for (int choice = 0; const Qt::Key key : {Qt::Key_Left, Qt::Key_Right, Qt::Key_Down}) {
        answers_ << addButton(tr("About the same"), key,
                              [this, choice] { session_.answer(static_cast<listening::Choice>(choice)); });
        ++choice;
    }
    QPushButton* end = addButton(tr("End the Test"), Qt::Key_Escape, [this] { session_.stop(); });
    end->setFlat(true);

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(18);
    layout->addStretch(2);
    for (QLabel* label : {count_, question_, hint_})
        label->setAlignment(Qt::AlignCenter);
    layout->addWidget(count_);
    layout->addWidget(question_);
    layout->addLayout(centredRow({sounds_[0], sounds_[2], sounds_[1]}));
    layout->addSpacing(10);
    layout->addLayout(centredRow({answers_[0], answers_[2], answers_[1]}));
    layout->addWidget(hint_);
    layout->addStretch(3);
    layout->addLayout(centredRow({end}));
    connect(&session_, &BlindSession::changed, this, &TrialPanel::showTrial);
}

void TrialPanel::showEvent(QShowEvent* /*event*/) {
    setFocus();
}

void TrialPanel::showTrial() {
    if (!session_.isRunning())
        return;
    const bool isAbx = session_.test() == listening::BlindTest::Abx;
    count_->setText(tr("Trial %1 of %2").arg(session_.answeredCount() + 1).arg(session_.trialCount()));
    question_->setText(isAbx ? tr("Is X the same as 1, or as 2?") : tr("Which is better?"));
    for (std::size_t sound = 0; QPushButton * button : sounds_) {
        button->setChecked(session_.sounding() == sound);
        button->setText((button->isChecked() ? "■  " : "▶  ") + QString(QLatin1Char("12X"[sound++])));
    }
    sounds_.back()->setVisible(isAbx);
    for (int number = 1; QPushButton * button : answers_) {
        if (button != answers_.back())
            button->setText((isAbx ? tr("X is %1") : tr("%1 is better")).arg(number++));
        button->setEnabled(session_.canAnswer());
    }
    answers_.back()->setVisible(!isAbx);
    const QString keys =
        isAbx
            ? tr("Hear all three, as often as you like, and then answer. The keys 1, 2 and X play, and ← and → answer.")
            : tr("Hear both, as often as you like, and then answer. The keys 1 and 2 play, and ←, ↓ and → answer.");
    hint_->setText(transport_.silence().isEmpty() ? keys : tr("Playback is silent. %1").arg(transport_.silence()));
}

} // namespace agogic::app
