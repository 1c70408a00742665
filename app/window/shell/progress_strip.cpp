#include "app/window/shell/progress_strip.h"

#include <QGridLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace agogic::app {

ProgressStrip::ProgressStrip(Workspace& workspace, JobRunner& exports, QWidget* parent)
    : QWidget(parent), document_(workspace.document), comparer_(workspace.comparer),
      results_(workspace.keeper.results()), exports_(exports), label_(new QLabel), bar_(new QProgressBar),
      button_(new QPushButton) {
    setObjectName("progress");
    label_->setTextFormat(Qt::PlainText);
    label_->setWordWrap(true);
    label_->setMinimumWidth(1);
    bar_->setTextVisible(false);
    bar_->setFixedHeight(4);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->setColumnStretch(0, 1);
    layout->addWidget(label_, 0, 0);
    layout->addWidget(button_, 0, 1);
    layout->addWidget(bar_, 1, 0, 1, 2);

    const auto showProgress = [this](double fraction) { bar_->setValue(static_cast<int>(100 * fraction)); };
    connect(&document_, &DocumentStore::progressed, this, showProgress);
    connect(&exports, &JobRunner::progressed, this, showProgress);
    connect(&document_, &DocumentStore::busyChanged, this, &ProgressStrip::showState);
    connect(&comparer_.jobs(), &JobRunner::progressed, this, [this, showProgress](double fraction) {
        if (!document_.isBusy())
            showProgress(fraction);
    });
    connect(&comparer_.jobs(), &JobRunner::busyChanged, this, &ProgressStrip::showState);
    connect(&results_, &ResultRecord::progressed, this, [this, showProgress](double fraction) {
        if (!document_.isBusy() && !comparer_.isBusy())
            showProgress(fraction);
    });
    connect(&results_, &ResultRecord::busyChanged, this, &ProgressStrip::showState);
    connect(&exports, &JobRunner::busyChanged, this, &ProgressStrip::showState);
    connect(button_, &QPushButton::clicked, this, &ProgressStrip::cancelOrResume);
    messageTimer_ = workspace.clock.makeTimer([this] {
        messageTimer_->stop();
        showState();
    });
    showState();
}

void ProgressStrip::say(const QString& text) {
    message_ = text;
    messageTimer_->start(std::chrono::seconds(6));
    showState();
}

void ProgressStrip::showState() {
    const bool isBusy = exports_.isBusy() || document_.isBusy() || comparer_.isBusy() || results_.isBusy();
    const bool isUnfinished = document_.hasWaiting() || comparer_.wasCancelled() || results_.wasCancelled();
    if (results_.isCompleting() && !exports_.isBusy())
        label_->setText(tr("Saved. Adding the results…"));
    else if (isBusy)
        label_->setText(exports_.isBusy() ? tr("Saving…") : tr("Analysing…"));
    else if (messageTimer_->isActive())
        label_->setText(message_);
    else
        label_->setText(isUnfinished ? tr("Cancelled") : QString());
    button_->setText(isBusy ? tr("Cancel") : tr("Go On"));
    button_->setVisible(isBusy || isUnfinished);
    bar_->setVisible(isBusy);
    setVisible(!label_->text().isEmpty());
}

void ProgressStrip::cancelOrResume() {
    if (exports_.isBusy()) {
        exports_.cancel();
    } else if (document_.isBusy() || comparer_.isBusy() || results_.isBusy()) {
        results_.cancel();
        comparer_.cancel();
        document_.cancel();
    } else {
        document_.analyseWaiting();
        comparer_.goOn();
        results_.goOn();
    }
}

} // namespace agogic::app
