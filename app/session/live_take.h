#pragma once

#include "app/devices/take_recorder.h"
#include "app/session/project_keeper.h"
#include "core/music/growing_performance.h"

#include <QElapsedTimer>

namespace agogic::app {

/// Records a take, shows its notes or its sound as they come, and opens it when it ends. For the UI thread only.
class LiveTake : public QObject {
    Q_OBJECT

public:
    LiveTake(DocumentStore& document, Focus& focus, ProjectKeeper& keeper, QObject* parent = nullptr);

    [[nodiscard]] bool isRecording() const { return recorder_ != nullptr; }
    [[nodiscard]] const QString& inputName() const { return input_.name; }
    /// Those of the take that is being recorded, or else of the last.
    [[nodiscard]] const Messages& warnings() const { return warnings_; }

    /// Into a new file in the folder. A fault is reported through the document.
    void start(const Input& input, const QString& folder);
    void stop();
    /// For a microphone, from the next start on.
    void setHearsNotes(bool hearsNotes) { hearsNotes_ = hearsNotes; }

signals:
    /// The view still shows what it did. `changed` follows, even if the take cannot be started.
    void aboutToStart(const agogic::app::Input& input);
    void arrived(const agogic::app::RecorderEvent& event);
    void changed();
    void warningsChanged();
    /// The take is in its file. `fault` says why it ended, if the user did not end it.
    void ended(const QString& path, const QString& fault);

private:
    void take(const RecorderEvent& event);
    void showSoFar();

    DocumentStore& document_;
    Focus& focus_;
    ProjectKeeper& keeper_;

    Input input_;
    QString path_;
    TakeId id_;
    GrowingPerformance notes_;
    hearing::Sound sound_;
    QString fault_;
    Messages warnings_;
    bool hearsNotes_ = false;
    bool isShowingQueued_ = false;
    QElapsedTimer sinceShown_;
    /// Last, so that its thread stops first.
    std::unique_ptr<TakeRecorder> recorder_;
};

} // namespace agogic::app
