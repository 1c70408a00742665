#include "app/window/performance/sound_status.h"

#include "widgets/plain_text.h"
#include <QMenuBar>

namespace agogic::app {

SoundStatus::SoundStatus(Workspace& workspace) : workspace_(workspace) {
    setObjectName("sound");
    setTextFormat(Qt::PlainText);
    setMaximumWidth(700);
    setMinimumWidth(1);
    setContentsMargins(12, 0, 16, 0);
    connect(&workspace.transport, &Transport::changed, this, &SoundStatus::showStatus);
    showStatus();
}

void SoundStatus::showStatus() {
    const Transport& transport = workspace_.transport;
    const widgets::ScenePtr& scene = workspace_.view.scene();
    QString text;
    if (!transport.silence().isEmpty())
        text = tr("Playback is silent. %1").arg(transport.silence());
    else if (transport.isOpening())
        text = tr("Getting the sound ready…");
    else if (scene && !scene->versionAbsence.isEmpty())
        text = scene->versionAbsence;
    else if (scene && !scene->recording->performance)
        text = tr("Plays as clicks. Open a score to hear the notes.");
    else if (!transport.portName().isEmpty() && !(scene && scene->recording->sound))
        text = tr("Plays through %1").arg(transport.portName());
    if (text == this->text())
        return;
    setText(text);
    // A menu bar measures its corner only when it is given one.
    if (auto* bar = qobject_cast<QMenuBar*>(parentWidget()))
        bar->setCornerWidget(this);
    const QString advice = transport.silence().isEmpty()
                               ? transport.timingWarning()
                               : tr("To try again, choose an output under Playback, Play Through.");
    setToolTip(widgets::plainToolTip(advice.isEmpty() ? text : text + u'\n' + advice));
}

} // namespace agogic::app
