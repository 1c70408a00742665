#include "app/window/record_menu.h"

#include "app/window/preferences.h"

#include <QFileDialog>
#include <QInputDialog>

namespace agogic {

RecordMenu::RecordMenu(Workspace& workspace, QWidget* parent) : QMenu(tr("&Record"), parent), workspace_(workspace) {
    record_ = addAction(tr("Record"), Qt::Key_R, this, &RecordMenu::startOrStop);
    record_->setAutoRepeat(false);
    record_->setToolTip(tr("Record a take from a digital piano, or stop and analyse it (R)"));
    instruments_ = addMenu(tr("Record From"));
    addAction(tr("Keep Takes In…"), this, [this] {
        const QString folder =
            QFileDialog::getExistingDirectory(parentWidget(), tr("Keep Takes In"), preferences::takesFolder());
        if (!folder.isEmpty())
            preferences::setTakesFolder(folder);
    });
    connect(instruments_, &QMenu::aboutToShow, this, &RecordMenu::listInstruments);
    connect(&workspace.liveTake, &LiveTake::changed, this, &RecordMenu::showState);
}

void RecordMenu::startOrStop() {
    if (workspace_.liveTake.isRecording()) {
        workspace_.liveTake.stop();
    } else if (const QString port = chooseInstrument(); !port.isEmpty()) {
        workspace_.transport.setPlaying(false);
        workspace_.liveTake.start(port, preferences::takesFolder());
    }
}

QString RecordMenu::chooseInstrument() {
    const QStringList ports = inputPortNames();
    if (ports.isEmpty())
        emit workspace_.document.problemsFound(
            {tr("No MIDI instrument was found. Connect the piano, switch it on, and press Record again.")});
    if (ports.size() <= 1)
        return ports.value(0);
    if (QString preferred = preferences::inputPort(); ports.contains(preferred))
        return preferred;
    bool isAccepted = false;
    QString port = QInputDialog::getItem(parentWidget(), tr("Record"), tr("Instrument:"), ports, 0, false, &isAccepted);
    if (!isAccepted)
        return {};
    preferences::setInputPort(port);
    return port;
}

void RecordMenu::listInstruments() {
    instruments_->clear();
    const QStringList ports = inputPortNames();
    for (const QString& port : ports) {
        QAction* action = instruments_->addAction(QString(port).replace(u'&', "&&"), this,
                                                  [port] { preferences::setInputPort(port); });
        action->setCheckable(true);
        action->setChecked(ports.size() == 1 || port == preferences::inputPort());
    }
    if (ports.isEmpty())
        instruments_->addAction(tr("No Instruments Found"))->setEnabled(false);
}

void RecordMenu::showState() {
    record_->setText(workspace_.liveTake.isRecording() ? tr("Stop") : tr("Record"));
    instruments_->setEnabled(!workspace_.liveTake.isRecording());
}

} // namespace agogic
