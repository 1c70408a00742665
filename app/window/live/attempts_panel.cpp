#include "app/window/live/attempts_panel.h"

#include "app/window/controls/page_parts.h"

#include <QBoxLayout>
#include <QListWidget>

namespace agogic::app {
namespace {

QLabel* makeWords(const QString& name) {
    QLabel* label = makeExplanation({});
    label->setObjectName(name);
    return label;
}

} // namespace

AttemptsPanel::AttemptsPanel(const Following& following, const widgets::ViewState& view, QWidget* parent)
    : QFrame(parent), following_(following), view_(view), bars_(makeTitle({})), point_(makeWords("point")),
      aim_(makeExplanation({})), count_(makeHeading({})), verdict_(makeWords("verdict")),
      detail_(makeWords("conclusion")), earlier_(new QListWidget) {
    setObjectName("attemptsPanel");
    setFixedWidth(290);
    earlier_->setObjectName("attempts");
    earlier_->setAccessibleName(tr("Earlier attempts"));
    earlier_->setWordWrap(true);
    earlier_->setSelectionMode(QAbstractItemView::NoSelection);
    earlier_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 12, 12, 8);
    for (QWidget* part : {makeHeading(tr("Practising")), bars_, point_, aim_})
        layout->addWidget(part);
    layout->addSpacing(14);
    for (QWidget* part : {count_, verdict_, detail_})
        layout->addWidget(part);
    layout->addSpacing(10);
    layout->addWidget(earlier_, 1);
    showPoint();
    connect(&following, &Following::changed, this, &AttemptsPanel::showPoint);
    connect(&following, &Following::attemptJudged, this, &AttemptsPanel::showAttempts);
}

void AttemptsPanel::showPoint() {
    const feedback::PointPractice* practice = following_.practice();
    setHidden(practice == nullptr);
    if (practice == nullptr)
        return;
    bars_->setText(practice->barsText().shown());
    point_->setText(following_.pointText().shown());
    aim_->setText(practice->aimText().shown());
    showAttempts();
}

void AttemptsPanel::showAttempts() {
    using Kind = feedback::AttemptVerdict::Kind;
    const std::vector<feedback::AttemptVerdict>& verdicts = following_.verdicts();
    earlier_->clear();
    count_->setVisible(!verdicts.empty());
    verdict_->setVisible(!verdicts.empty());
    if (verdicts.empty()) {
        detail_->setText(tr("Play the shaded bars, pause, and play them again."));
        return;
    }
    const feedback::AttemptVerdict& last = verdicts.back();
    const widgets::Theme& theme = view_.theme();
    const QColor plain = last.kind == Kind::Worse ? theme.warning : theme.ink;
    const QColor colour = last.kind == Kind::Solved || last.kind == Kind::Better ? theme.accent : plain;
    count_->setText(tr("Attempt %1").arg(verdicts.size()).toUpper());
    verdict_->setStyleSheet("color: " + colour.name());
    verdict_->setText(last.heading.shown());
    detail_->setText(last.detail.shown());
    for (std::size_t index = 0; index + 1 < verdicts.size(); ++index)
        earlier_->insertItem(0, tr("Attempt %1: %2").arg(index + 1).arg(verdicts[index].heading.shown()) + u'\n' +
                                    verdicts[index].detail.shown());
}

} // namespace agogic::app
