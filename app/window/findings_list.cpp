#include "app/window/findings_list.h"

#include "core/analysis/wording.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace agogic {
namespace {

constexpr int kindRole = Qt::UserRole;

QColor colourOf(Finding::Kind kind, const Theme& theme) {
    const std::array colours{theme.stateColour(TempoState::Slowing), theme.stateColour(TempoState::Speeding),
                             theme.stateColour(TempoState::Steady), theme.mutedInk, theme.warning};
    return colours[static_cast<std::size_t>(kind)];
}

/// The item's text has two lines: the bars, and what happens in them.
class CardDelegate : public QStyledItemDelegate {
public:
    CardDelegate(const ViewState& view, QObject* parent) : QStyledItemDelegate(parent), view_(view) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {0, 2 * option.fontMetrics.height() + 22};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme& theme = view_.theme();
        const QRectF card = QRectF(option.rect).adjusted(0.5, 0.5, -2.5, -5.5);
        const bool isMarked = option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(isMarked ? theme.accent : theme.border);
        painter->setBrush(theme.paper);
        painter->drawRoundedRect(card, 5, 5);
        painter->fillRect(QRectF(card.left() + 7.5, card.top() + 7.5, 3, card.height() - 15),
                          colourOf(static_cast<Finding::Kind>(index.data(kindRole).toInt()), theme));
        const QStringList lines = index.data().toString().split(u'\n');
        const QRectF text = card.adjusted(19, 7, -4, -7);
        painter->setPen(theme.mutedInk);
        painter->drawText(text, Qt::AlignBottom,
                          option.fontMetrics.elidedText(lines.back(), Qt::ElideRight, static_cast<int>(text.width())));
        QFont bold = option.font;
        bold.setWeight(QFont::DemiBold);
        painter->setFont(bold);
        painter->setPen(theme.ink);
        painter->drawText(text, Qt::AlignTop, lines.front());
        painter->restore();
    }

private:
    const ViewState& view_;
};

} // namespace

FindingsList::FindingsList(ViewState& view, QWidget* parent) : QListWidget(parent), view_(view) {
    setObjectName("findings");
    setAccessibleName(tr("What happened"));
    setItemDelegate(new CardDelegate(view, this));
    setMouseTracking(true);
    setUniformItemSizes(true);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&view, &ViewState::sceneChanged, this, &FindingsList::showScene);
    connect(&view, &ViewState::selectionChanged, this, &QListWidget::clearSelection);
    connect(this, &QListWidget::clicked, this, [this](const QModelIndex& index) { play(index.row()); });
}

void FindingsList::showScene() {
    if (std::exchange(analysis_, view_.scene() ? view_.scene()->analysis : nullptr) == analysis_)
        return;
    clear();
    viewport()->update();
    if (!analysis_)
        return;
    for (const Finding& finding : analysis_->findings) {
        auto* card =
            new QListWidgetItem(barsText(view_.scene()->timeline.bars(), finding.beats) + u'\n' + finding.text, this);
        card->setData(kindRole, static_cast<int>(finding.kind));
    }
}

/// With a bar before it, so that there is a tempo to hear the change against.
void FindingsList::play(int row) {
    const Scene& scene = *view_.scene();
    const BarGrid& bars = scene.timeline.bars();
    BeatRange beats = analysis_->findings[static_cast<std::size_t>(row)].beats;
    if (const Break* gap = scene.timeline.breakAt(beats.from))
        beats = gap->beats;
    view_.selectAndPlay({std::max(scene.extent.from, bars.startOf(bars.indexAt(beats.from) - 1)),
                         std::min(scene.extent.to, bars.startOf(bars.indexAt(beats.to) + 1))});
    item(row)->setSelected(true);
}

void FindingsList::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentRow() >= 0)
        play(currentRow());
    else
        QListWidget::keyPressEvent(event);
}

void FindingsList::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    if (count() > 0 || !analysis_)
        return;
    QPainter painter(viewport());
    painter.setPen(view_.theme().mutedInk);
    painter.drawText(viewport()->rect(), Qt::TextWordWrap, tr("The tempo holds: no clear change was found."));
}

} // namespace agogic
