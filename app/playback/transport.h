#pragma once

#include "app/jobs/job_runner.h"
#include "app/playback/output.h"
#include "widgets/view_state.h"

#include <QTimer>

namespace agogic {

/// Plays what the view shows: it follows the view's scene, selection and requests, and moves its playhead.
/// For the UI thread only.
class Transport : public QObject {
    Q_OBJECT

public:
    explicit Transport(ViewState& view, QObject* parent = nullptr);

    /// Opens a MIDI port, or with no name the built-in piano. Until it is ready, playing waits.
    void openOutput(const QString& portName);
    [[nodiscard]] const QString& portName() const { return portName_; }
    [[nodiscard]] bool isOpening() const { return opener_.isBusy(); }
    /// Why nothing will be heard, or empty.
    [[nodiscard]] const QString& silence() const { return silence_; }

    [[nodiscard]] bool isPlaying() const { return controls_.playing; }
    void setPlaying(bool playing);
    [[nodiscard]] Version version() const { return controls_.version; }
    void setVersion(Version version);
    /// Loops the selection, or with none the whole piece.
    [[nodiscard]] bool isLooping() const { return looping_; }
    void setLooping(bool looping);

    /// On the recording's own clock, and fresher than the playhead.
    [[nodiscard]] double heardSeconds() const;

    void seek(double beat);
    void moveByBars(int count);

signals:
    void changed();

private:
    void showScene();
    void playRange(BeatRange range);
    void adopt(std::shared_ptr<Output> output, const QString& silence);
    void cueAt(double beat);
    void post();
    void follow();

    ViewState& view_;
    ScenePtr scene_;
    Controls controls_;
    bool looping_ = false;
    bool stopsAfterSelection_ = false;
    QString portName_;
    QString silence_;
    std::shared_ptr<Output> output_;
    QTimer timer_;
    JobRunner opener_;
};

} // namespace agogic
