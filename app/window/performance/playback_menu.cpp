#include "app/window/performance/playback_menu.h"

#include "app/window/controls/preferences.h"
#include "core/document/wording.h"
#include "core/versions/version_names.h"

#include "widgets/plain_text.h"
#include <QActionGroup>

namespace agogic::app {

PlaybackMenu::PlaybackMenu(Workspace& workspace, QWidget* parent)
    : QMenu(tr("&Playback"), parent), workspace_(workspace) {
    Transport& transport = workspace.transport;
    play_ = addAction(tr("Play"), Qt::Key_Space, this, [&transport] { transport.setPlaying(!transport.isPlaying()); });
    play_->setToolTip(tr("Play or pause (Space)"));
    loop_ = addAction(tr("Loop"), Qt::Key_L, &transport, &Transport::setLooping);
    loop_->setToolTip(tr("Repeat the bars selected by dragging, or the whole piece (L)"));
    addSeparator();
    original_ =
        addAction(tr("Original"), Qt::Key_A, this, [&transport] { transport.setVersion(versions::Version::Original); });
    original_->setIconText(tr("A  Original"));
    original_->setToolTip(tr("Hear it as it was played (A)"));
    smoothed_ =
        addAction(tr("Smoothed"), Qt::Key_B, this, [&transport] { transport.setVersion(versions::Version::Smoothed); });
    auto* versions = new QActionGroup(this);
    for (QAction* action : {loop_, versions->addAction(original_), versions->addAction(smoothed_)})
        action->setCheckable(true);
    addVersionKinds();
    addSeparator();
    addSpeeds();
    addSeparator();
    addAction(tr("Previous Bar"), Qt::Key_Left, this, [&transport] { transport.moveByBars(-1); });
    addAction(tr("Next Bar"), Qt::Key_Right, this, [&transport] { transport.moveByBars(1); });
    addAction(tr("Previous Beat"), Qt::CTRL | Qt::Key_Left, this, [&transport] { transport.moveByBeats(-1); });
    addAction(tr("Next Beat"), Qt::CTRL | Qt::Key_Right, this, [&transport] { transport.moveByBeats(1); });
    addAction(tr("Next Performer"), Qt::Key_N, this, [&workspace] { workspace.compareLink.stepPianist(1); });
    addAction(tr("Previous Performer"), Qt::SHIFT | Qt::Key_N, this,
              [&workspace] { workspace.compareLink.stepPianist(-1); });
    addAction(tr("The Matched Performer"), Qt::Key_X, this, [&workspace] {
        if (const int row = workspace.focus.partnerRow(); row >= 0)
            workspace.focus.setRow(row);
    });
    addAction(tr("To the Start"), Qt::Key_Home, this, [&workspace] {
        workspace.transport.seek(std::numeric_limits<double>::lowest());
        workspace.view.reveal(workspace.view.playhead());
    });
    addAction(tr("Select to the Next Bar"), Qt::SHIFT | Qt::Key_Right, this,
              [&workspace] { workspace.view.stretchSelection(1); });
    addAction(tr("Select to the Previous Bar"), Qt::SHIFT | Qt::Key_Left, this,
              [&workspace] { workspace.view.stretchSelection(-1); });
    addAction(tr("Select Nothing"), Qt::Key_Escape, this, [&workspace] { workspace.view.setSelection(std::nullopt); });
    addSeparator();
    outputs_ = addMenu(tr("Play Through"));
    outputs_->setObjectName("outputs");

    connect(outputs_, &QMenu::aboutToShow, this, &PlaybackMenu::listOutputs);
    connect(&transport, &Transport::changed, this, &PlaybackMenu::showState);
    showState();
}

void PlaybackMenu::addVersionKinds() {
    versionKinds_ = addMenu(tr("What B Is"));
    versionKinds_->menuAction()->setIconText("▾");
    versionKinds_->menuAction()->setToolTip(tr("Choose what version B is"));
    auto* choices = new QActionGroup(this);
    for (const auto& [versionKind, text] :
         {std::pair(versions::VersionKind::Timing, tr("Timing Smoothed")),
          {versions::VersionKind::Dynamics, tr("Dynamics Smoothed")},
          {versions::VersionKind::Both, tr("Both Smoothed")},
          {versions::VersionKind::Predicted, tr("Dynamics Predicted from Other Pieces")}}) {
        QAction* action = versionKinds_->addAction(text, this, [this, chosen = versionKind] {
            workspace_.focus.setSmoothing(versions::usualSmoothing);
            workspace_.focus.setVersionKind(chosen);
            workspace_.transport.setVersion(versions::Version::Smoothed);
        });
        choices->addAction(action)->setCheckable(true);
    }
    takes_ = versionKinds_->addMenu(tr("Another Take"));
    takes_->setObjectName("takesForB");
    connect(takes_, &QMenu::aboutToShow, this, &PlaybackMenu::listTakes);
    versionKinds_->addSeparator();
    lilt_ = versionKinds_->addAction(tr("Keep the Lilt"), this, [this](bool isKept) {
        workspace_.document.changeSettings([=](ModelSettings& settings) { settings.tempo.keepsLilt = isKept; });
    });
    lilt_->setObjectName("lilt");
    lilt_->setCheckable(true);
    lilt_->setToolTip(tr("Keep timing that comes again in every bar, such as a long second beat or swung eighths"));
    versionKinds_->setToolTipsVisible(true);
    connect(&workspace_.document, &DocumentStore::entriesReplaced, this, &PlaybackMenu::showState);
}

void PlaybackMenu::addSpeeds() {
    speeds_ = addMenu(tr("Speed"));
    speeds_->menuAction()->setToolTip(tr("Play more slowly at the same pitch, for practice ([ and ])"));
    auto* choices = new QActionGroup(this);
    for (const double speed : {1.0, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, versions::slowestSpeed}) {
        QAction* action =
            speeds_->addAction(percentText(speed), this, [this, speed] { workspace_.transport.setSpeed(speed); });
        choices->addAction(action)->setCheckable(true);
        action->setData(speed);
    }
    const auto step = [choices](qsizetype by) {
        if (QAction* next = choices->actions().value(choices->actions().indexOf(choices->checkedAction()) + by))
            next->trigger();
    };
    addAction(tr("Slower"), Qt::Key_BracketLeft, this, [step] { step(1); });
    addAction(tr("Faster"), Qt::Key_BracketRight, this, [step] { step(-1); });
}

void PlaybackMenu::listTakes() {
    takes_->clear();
    const RecordingPtr chosen = workspace_.view.scene()->takeB;
    for (const RecordingPtr& take : workspace_.focus.takesForB()) {
        QAction* action = takes_->addAction(widgets::plainLabel(take->title), this, [this, take] {
            workspace_.focus.setTakeB(take);
            workspace_.transport.setVersion(versions::Version::Smoothed);
        });
        action->setCheckable(true);
        action->setChecked(chosen && chosen->isSameTake(*take));
    }
    if (takes_->isEmpty())
        takes_->addAction(tr("Open another recording of the piece first"))->setEnabled(false);
}

void PlaybackMenu::listOutputs() {
    outputs_->clear();
    const QStringList ports = midiPortNames();
    for (const QString& port : QStringList{QString()} + ports) {
        QAction* action =
            outputs_->addAction(port.isEmpty() ? tr("Built-in Piano") : widgets::plainLabel(port), this, [this, port] {
                preferences::setMidiPort(port);
                workspace_.transport.openOutput(port);
            });
        action->setCheckable(true);
        action->setChecked(port == workspace_.transport.portName());
    }
    if (ports.isEmpty())
        outputs_->addAction(tr("No MIDI Ports Found"))->setEnabled(false);
}

void PlaybackMenu::nameVersionB() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    if (scene && scene->takeB) {
        constexpr int widestName = 130;
        smoothed_->setText(
            widgets::plainLabel(fontMetrics().elidedText(scene->takeB->title, Qt::ElideMiddle, widestName)));
        smoothed_->setIconText(
            tr("B  %1").arg(fontMetrics().elidedText(scene->takeB->title, Qt::ElideMiddle, widestName)));
        smoothed_->setToolTip(widgets::plainToolTip(tr("Hear %1 at the same place (B)").arg(scene->takeB->title)));
        return;
    }
    const versions::VersionKind versionKind = scene ? scene->versionB.kind : versions::VersionKind::Timing;
    const std::array names{tr("Smoothed"), tr("Dynamics"), tr("Both"), tr("Predicted"), tr("Synthetic")};
    const bool isUsual =
        !scene || !versions::smoothsTiming(versionKind) || scene->versionB.smoothing == versions::usualSmoothing;
    smoothed_->setText(isUsual ? names[static_cast<std::size_t>(versionKind)]
                               : versions::smoothingText(scene->versionB.smoothing));
    smoothed_->setIconText(tr("B  %1").arg(smoothed_->text()));
    smoothed_->setToolTip(versionKind == versions::VersionKind::Timing
                              ? tr("Hear it at the smoothed tempo (B)")
                              : tr("Hear it with its %1 (B)").arg(versions::versionKindText(versionKind)));
}

void PlaybackMenu::showState() {
    const Transport& transport = workspace_.transport;
    const widgets::ScenePtr& scene = workspace_.view.scene();
    const bool canSmooth = scene && scene->analysis;
    play_->setText(transport.isPlaying() ? tr("Pause") : tr("Play"));
    loop_->setChecked(transport.isLooping());
    (canSmooth && transport.version() == versions::Version::Smoothed ? smoothed_ : original_)->setChecked(true);
    for (QAction* action : {play_, loop_, original_})
        action->setEnabled(scene && !scene->liveSeconds);
    smoothed_->setEnabled(canSmooth);
    nameVersionB();
    versionKinds_->menuAction()->setEnabled(canSmooth);
    for (int each = 0; QAction * action : versionKinds_->actions().front()->actionGroup()->actions())
        action->setChecked(each++ == static_cast<int>(workspace_.focus.versionKind()) && !(scene && scene->takeB));
    const ModelSettings& settings = workspace_.document.settings();
    lilt_->setEnabled(settings.priors == Priors::Adaptive);
    lilt_->setChecked(lilt_->isEnabled() && settings.tempo.keepsLilt);
    speeds_->menuAction()->setEnabled(play_->isEnabled());
    speeds_->menuAction()->setIconText(tr("Speed %1").arg(percentText(transport.speed())));
    for (QAction* action : speeds_->actions())
        action->setChecked(action->data().toDouble() == transport.speed());
}

} // namespace agogic::app
