#include "app/window/performance/transport_bar.h"

#include "core/document/wording.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>
#include <functional>

namespace agogic::app {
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
      record_(buttonFor(actions.record, "record")), place_(new QLabel) {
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
    QToolButton* exportButton = buttonFor(actions.exportMenu->menuAction(), "export");
    QToolButton* speedButton = buttonFor(playback.speeds()->menuAction(), "speed");
    speedButton->setFixedWidth(fontMetrics().horizontalAdvance(tr("Speed %1").arg(percentText(1))) + 30);
    QToolButton* versionButton = buttonFor(playback.versionKinds()->menuAction(), "remake");
    for (QToolButton* button : {exportButton, speedButton, versionButton})
        button->setPopupMode(QToolButton::InstantPopup);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->setSpacing(0);
    const auto add = [layout](int gap, QWidget* widget) {
        layout->addSpacing(gap);
        layout->addWidget(widget);
    };
    add(0, buttonFor(actions.open, "open"));
    add(2, record_);
    add(16, play_);
    add(6, buttonFor(playback.loop(), "loop"));
    add(18, buttonFor(playback.original(), "original"));
    add(0, buttonFor(playback.smoothed(), "smoothed"));
    add(0, versionButton);
    add(4, speedButton);
    add(10, place_);
    layout->addStretch();
    add(0, buttonFor(actions.editBeats, "editBeats"));
    add(2, exportButton);

    connect(&workspace.view, &widgets::ViewState::cursorsChanged, this, &TransportBar::showPlace);
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, &TransportBar::showPlace);
    connect(&workspace.view, &widgets::ViewState::themeChanged, this, &TransportBar::showIcons);
    connect(&workspace.transport, &Transport::changed, this, &TransportBar::showIcons);
    connect(&workspace.liveTake, &LiveTake::changed, this, &TransportBar::showIcons);
    showIcons();
}

void TransportBar::showPlace() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    if (!scene) {
        place_->clear();
        return;
    }
    const double beat = workspace_.view.playhead();
    const QString clock = clockText(scene->liveSeconds.value_or(scene->timeline.secondsAt(beat)));
    place_->setText(scene->hasBars()
                        ? clock + "  ·  " +
                              placeText(scene->timeline.bars(), std::max<double>(beat, scene->timeline.span().from))
                        : clock);
}

void TransportBar::showIcons() {
    const Transport& transport = workspace_.transport;
    play_->defaultAction()->setIcon(playIcon(transport.isPlaying(), workspace_.view.theme().paper));
    record_->defaultAction()->setIcon(recordIcon(workspace_.liveTake.isRecording()));
}

} // namespace agogic::app
