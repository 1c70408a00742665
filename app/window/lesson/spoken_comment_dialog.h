#pragma once

#include "app/session/workspace.h"

#include <QDialog>
#include <QTemporaryDir>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace agogic::app {

/// Records, plays and removes the spoken comment on the take in view. Each change is an edit of the document at once.
class SpokenCommentDialog : public QDialog {
    Q_OBJECT

public:
    SpokenCommentDialog(Workspace& workspace, QWidget* parent);

    /// What is being recorded is kept first.
    void done(int result) override;

private:
    void startRecorder();
    void stopRecorder();
    void hear(const RecorderEvent& event);
    void askFile();
    void takeFrom(const QString& path);
    void store(const QByteArray& mp3);
    void listen();
    void showState();

    Workspace& workspace_;
    RecordingPtr take_;
    QByteArray mp3_;
    QTemporaryDir folder_;
    int fileCount_ = 0;
    QString recordedPath_;
    double recordedSeconds_ = 0;
    QString problem_;
    bool isClosing_ = false;

    QComboBox* microphones_;
    QLabel* status_;
    QProgressBar* level_;
    QPushButton* record_;
    QPushButton* listen_;
    QPushButton* choose_;
    QPushButton* remove_;
    // These come last, so that their threads stop first.
    JobRunner jobs_;
    std::unique_ptr<TakeRecorder> recorder_;
};

} // namespace agogic::app
