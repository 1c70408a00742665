#pragma once

#include "app/devices/take_recorder.h"
#include "app/session/project_keeper.h"
#include "core/music/growing_performance.h"

namespace agogic::app {

/// Records a take, shows its notes or its sound as they come, and opens it when it ends. For the UI thread only.
class LiveTake : public QObject {
    Q_OBJECT

public:
    LiveTake(DocumentStore& document, Focus& focus, ProjectKeeper& keeper, QObject* parent = nullptr);

    [[nodiscard]] bool isRecording() const { return recorder_ != nullptr; }
    [[nodiscard]] const QString& inputName() const { return input_.name; }

    /// Into a new file in the folder. A fault is reported through the document.
    void start(const Input& input, const QString& folder);
    void stop();

signals:
    void changed();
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
    /// Events of an earlier take may still be on their way.
    unsigned takeNumber_ = 0;
    TakeId id_;
    GrowingPerformance notes_;
    hearing::Sound sound_;
    QString fault_;
    bool isShowingQueued_ = false;
    /// Last, so that its thread stops first.
    std::unique_ptr<TakeRecorder> recorder_;
};

} // namespace agogic::app
