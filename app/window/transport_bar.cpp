#include "app/window/transport_bar.h"

#include "core/analysis/wording.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>
#include <functional>

namespace agogic {
namespace {

QToolButton* buttonFor(QAction* action, const QString& name) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setDefaultAction(action);
    button->setFocusPolicy(Qt::NoFocus);
    return button;
}

QIcon filledIcon(const QColor& colour, const std::function<void(QPainter&)>& drawShape) {
    QPixmap pixmap(48, 48);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    drawShape(painter);
    return pixmap;
}

QIcon playIcon(bool asPause, const QColor& colour) {
    return filledIcon(colour, [asPause](QPainter& painter) {
        if (asPause)
            painter.drawRects(QList<QRect>{{8, 8, 11, 32}, {27, 8, 11, 32}});
        else
            painter.drawPolygon(QPolygon({{9, 6}, {41, 24}, {9, 42}}));
    });
}

QIcon recordIcon(bool asStop) {
    const int radius = asStop ? 3 : 18;
    return filledIcon(QColor(0xD8, 0x3A, 0x2C),
                      [radius](QPainter& painter) { painter.drawRoundedRect(QRect(6, 6, 36, 36), radius, radius); });
}

} // namespace

TransportBar::TransportBar(Workspace& workspace, const PlaybackMenu& playback, const Actions& actions, QWidget* parent)
    : QFrame(parent), workspace_(workspace), play_(buttonFor(playback.play(), "play")),
      record_(buttonFor(actions.record, "record")), place_(new QLabel), sound_(new QLabel) {
    setObjectName("transportBar");
    for (QToolButton* button : {play_, record_}) {
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setIconSize({14, 14});
        button->setFixedWidth(fontMetrics().horizontalAdvance(button == play_ ? tr("Pause") : tr("Record")) + 48);
        button->defaultAction()->setIconVisibleInMenu(false);
    }
    place_->setObjectName("place");
    // A fixed size, so that each new beat does not lay the window out again.
    place_->setFixedSize(fontMetrics().horizontalAdvance("00:00  ·  " + tr("bar 0000, beat 00")),
                         fontMetrics().height() + 4);
    sound_->setObjectName("sound");
    sound_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    sound_->setTextFormat(Qt::PlainText);
    sound_->setWordWrap(true);
    QToolButton* exportButton = buttonFor(actions.exportMenu->menuAction(), "export");
    QToolButton* speedButton = buttonFor(playback.speeds()->menuAction(), "speed");
    speedButton->setFixedWidth(fontMetrics().horizontalAdvance(tr("Speed %1").arg(percentText(1))) + 30);
    QToolButton* remakeButton = buttonFor(playback.remakes()->menuAction(), "remake");
    for (QToolButton* button : {exportButton, speedButton, remakeButton})
        button->setPopupMode(QToolButton::InstantPopup);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->setSpacing(0);
    const auto add = [layout](int gap, QWidget* widget, int stretch = 0) {
        layout->addSpacing(gap);
        layout->addWidget(widget, stretch);
    };
    add(0, buttonFor(actions.open, "open"));
    add(2, record_);
    add(16, play_);
    add(6, buttonFor(playback.loop(), "loop"));
    add(18, buttonFor(playback.original(), "original"));
    add(0, buttonFor(playback.smoothed(), "smoothed"));
    add(0, remakeButton);
    add(4, speedButton);
    add(10, place_);
    add(8, sound_, 1);
    add(16, buttonFor(actions.editBeats, "editBeats"));
    add(2, exportButton);

    connect(&workspace.view, &ViewState::cursorsChanged, this, &TransportBar::showPlace);
    connect(&workspace.view, &ViewState::sceneChanged, this, &TransportBar::showPlace);
    connect(&workspace.view, &ViewState::themeChanged, this, &TransportBar::showSound);
    connect(&workspace.transport, &Transport::changed, this, &TransportBar::showSound);
    connect(&workspace.liveTake, &LiveTake::changed, this, &TransportBar::showSound);
    showSound();
}

void TransportBar::showPlace() {
    const ScenePtr& scene = workspace_.view.scene();
    if (!scene) {
        place_->clear();
        return;
    }
    const double beat = workspace_.view.playhead();
    const QString clock = clockText(scene->liveSeconds.value_or(scene->timeline.secondsAt(beat)));
    place_->setText(scene->hasBars()
                        ? clock + "  ·  " +
                              placeText(scene->timeline.bars(), std::max(beat, scene->timeline.span().from))
                        : clock);
}

void TransportBar::showSound() {
    const Transport& transport = workspace_.transport;
    const ScenePtr& scene = workspace_.view.scene();
    play_->defaultAction()->setIcon(playIcon(transport.isPlaying(), workspace_.view.theme().paper));
    record_->defaultAction()->setIcon(recordIcon(workspace_.liveTake.isRecording()));
    QString text;
    if (!transport.silence().isEmpty())
        text = tr("Playback is silent. %1").arg(transport.silence());
    else if (transport.isOpening())
        text = tr("Getting the sound ready…");
    else if (scene && !scene->remakeAbsence.isEmpty())
        text = scene->remakeAbsence;
    else if (scene && !scene->recording->performance)
        text = tr("Plays as clicks. Open a score to hear the notes.");
    else if (!transport.portName().isEmpty() && !(scene && scene->recording->sound))
        text = tr("Plays through %1").arg(transport.portName());
    sound_->setText(text);
    sound_->setToolTip(
        transport.silence().isEmpty() ? QString() : tr("To try again, choose an output under Playback, Play Through."));
}

} // namespace agogic
