#pragma once

#include "app/devices/take_recorder.h"
#include "app/session/project_keeper.h"

namespace agogic {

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
    void showSoFar();

    DocumentStore& document_;
    Focus& focus_;
    ProjectKeeper& keeper_;
    std::unique_ptr<TakeRecorder> recorder_;
    Input input_;
    QString path_;
    QTimer timer_;
};

} // namespace agogic
