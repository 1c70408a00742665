#include "app/window/lesson/spoken_comment_dialog.h"

#include "app/session/marks.h"
#include "app/window/controls/page_parts.h"
#include "app/window/controls/preferences.h"
#include "core/base/messages/number_text.h"
#include "core/feedback/lessons/spoken_comment.h"
#include "core/formats/files/file_access.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QProgressBar>

#include <cmath>

namespace agogic::app {

SpokenCommentDialog::SpokenCommentDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), take_(workspace.view.scene()->recording),
      mp3_(take_->lesson.spokenComment), microphones_(new QComboBox), status_(makeExplanation({})),
      level_(new QProgressBar), record_(makeButton({}, [this] { recorder_ ? stopRecorder() : startRecorder(); })),
      listen_(makeButton({}, [this] { listen(); })), choose_(makeButton(tr("From a File…"), [this] { askFile(); })),
      remove_(makeButton(tr("Remove"), [this] { store({}); })) {
    setWindowTitle(tr("Spoken Comment"));
    microphones_->setAccessibleName(tr("Microphone"));
    microphones_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    microphones_->addItems(inputNames(Input::Kind::Microphone));
    microphones_->setCurrentIndex(std::max(0, microphones_->findText(preferences::inputPort())));
    status_->setObjectName("spokenStatus");
    status_->setAlignment(Qt::AlignTop);
    status_->setMinimumHeight(6 * fontMetrics().lineSpacing());
    level_->setAccessibleName(tr("Level"));
    level_->setTextVisible(false);
    level_->setFixedHeight(6);
    auto* close = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* buttons = new QHBoxLayout;
    for (QWidget* button : QList<QWidget*>{record_, listen_, choose_, remove_, close})
        buttons->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        makeExplanation(tr("It heads the report that you send as a web page, and is saved with the take.")));
    auto* choice = new QFormLayout;
    choice->addRow(tr("&Microphone:"), microphones_);
    choice->setRowVisible(0, microphones_->count() > 0);
    layout->addLayout(choice);
    layout->addWidget(status_, 1);
    layout->addWidget(level_);
    layout->addLayout(buttons);

    connect(close, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&workspace.transport, &Transport::changed, this, &SpokenCommentDialog::showState);
    connect(&jobs_, &JobRunner::failed, this, [this](const QString& message) {
        problem_ = message;
        isClosing_ = false;
        showState();
    });
    connect(&jobs_, &JobRunner::busyChanged, this, &SpokenCommentDialog::showState);
    workspace.transport.setPlaying(false);
    showState();
}

void SpokenCommentDialog::done(int result) {
    if (recorder_)
        stopRecorder();
    isClosing_ = jobs_.isBusy();
    if (isClosing_)
        return;
    workspace_.transport.audition(nullptr);
    QDialog::done(result);
}

void SpokenCommentDialog::startRecorder() {
    workspace_.transport.audition(nullptr);
    problem_.clear();
    recordedSeconds_ = 0;
    recordedPath_ = folder_.filePath(QStringLiteral("comment %1.wav").arg(++fileCount_));
    try {
        recorder_ = startRecording(
            {Input::Kind::Microphone, microphones_->currentText()}, recordedPath_, [this](RecorderEvent event) {
                QMetaObject::invokeMethod(
                    this, [this, event = std::move(event)] { hear(event); }, Qt::QueuedConnection);
            });
    } catch (const FileError& error) {
        problem_ = error.message();
    }
    showState();
}

void SpokenCommentDialog::hear(const RecorderEvent& event) {
    if (!recorder_)
        return;
    recordedSeconds_ = event.seconds;
    problem_ = event.fault;
    if (!event.peaks.values.empty())
        level_->setValue(static_cast<int>(100 * std::sqrt(std::min(1.0F, std::ranges::max(event.peaks.values)))));
    if (!event.fault.isEmpty() || event.seconds >= 60 * feedback::mostSpokenMinutes)
        stopRecorder();
    showState();
}

void SpokenCommentDialog::stopRecorder() {
    recorder_.reset();
    if (QFileInfo::exists(recordedPath_))
        takeFrom(recordedPath_);
    else if (problem_.isEmpty())
        problem_ = tr("Nothing was heard. Check that the microphone is not muted.");
    showState();
}

void SpokenCommentDialog::askFile() {
    auto* dialog = new QFileDialog(this, windowTitle(), preferences::lastFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, &SpokenCommentDialog::takeFrom);
    problem_.clear();
    dialog->open();
}

void SpokenCommentDialog::takeFrom(const QString& path) {
    jobs_.start([this, path](const Job& job) {
        job.finish([this, mp3 = feedback::spokenCommentFrom(path, job.monitor())] {
            store(mp3);
            if (isClosing_)
                reject();
        });
    });
}

void SpokenCommentDialog::store(const QByteArray& mp3) {
    mp3_ = mp3;
    changeLesson(workspace_.document, *take_, tr("Spoken Comment"),
                 [&](Lesson& lesson) { lesson.spokenComment = mp3; });
    workspace_.transport.audition(nullptr);
    showState();
}

void SpokenCommentDialog::listen() {
    problem_.clear();
    if (workspace_.transport.isAuditioning()) {
        workspace_.transport.audition(nullptr);
        return;
    }
    const QString path = folder_.filePath(QStringLiteral("comment %1.mp3").arg(++fileCount_));
    jobs_.start([this, path, mp3 = mp3_](const Job& job) {
        formats::writeFile(path, mp3);
        const auto sound = std::make_shared<const hearing::Sound>(hearing::skim(path, job.monitor()));
        job.finish([this, sound] {
            if (isClosing_)
                reject();
            else
                workspace_.transport.audition(
                    std::make_shared<const versions::PlaybackSequence>(
                        versions::PlaybackSequence{.endSeconds = sound->seconds, .sound = sound}),
                    {0, sound->seconds});
        });
    });
}

void SpokenCommentDialog::showState() {
    const bool isIdle = !recorder_ && !jobs_.isBusy();
    record_->setText(recorder_ ? tr("Stop") : (mp3_.isEmpty() ? tr("Record") : tr("Record Again")));
    record_->setEnabled(!jobs_.isBusy() && microphones_->count() > 0);
    listen_->setText(workspace_.transport.isAuditioning() ? tr("Stop") : tr("Listen"));
    listen_->setEnabled(isIdle && !mp3_.isEmpty());
    remove_->setEnabled(isIdle && !mp3_.isEmpty());
    choose_->setEnabled(isIdle);
    microphones_->setEnabled(isIdle);
    QStringList lines{problem_};
    if (recorder_) {
        lines << tr("Recording: %1 of at most %2")
                     .arg(clockText(recordedSeconds_), clockText(60 * feedback::mostSpokenMinutes));
    } else {
        level_->reset();
        lines << (mp3_.isEmpty() ? tr("This take has no spoken comment.") : tr("This take has a spoken comment."));
    }
    if (workspace_.transport.isAuditioning())
        lines << workspace_.transport.silence();
    if (microphones_->count() == 0)
        lines << tr("No microphone was found. Connect one and open this again, or choose a file.");
    lines.removeAll(QString());
    status_->setText(lines.join(u'\n'));
}

} // namespace agogic::app
