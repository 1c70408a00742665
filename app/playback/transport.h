#pragma once

#include "app/jobs/clock.h"
#include "app/playback/output_slot.h"
#include "widgets/view_state.h"

namespace agogic::app {

/// Plays what the view shows: it follows the view's scene, selection and requests, and moves its playhead.
/// For the UI thread only.
class Transport : public QObject {
    Q_OBJECT

public:
    Transport(widgets::ViewState& view, Clock& clock, Outputs outputs, QObject* parent = nullptr);

    /// Opens a MIDI port, or with no name the built-in piano. Audio recordings always go to the sound device, which
    /// is opened for them when one is first shown. Until an output is ready, playing waits.
    void openOutput(const QString& portName);
    [[nodiscard]] const QString& portName() const { return portName_; }
    [[nodiscard]] bool isOpening() const { return slot().isOpening(); }
    /// Why nothing will be heard, or empty.
    [[nodiscard]] const QString& silence() const { return slot().silence(); }
    [[nodiscard]] QString timingWarning() const { return slot().output().timingWarning(); }

    [[nodiscard]] bool isPlaying() const { return controls_.playing; }
    void setPlaying(bool playing);
    [[nodiscard]] versions::Version version() const { return controls_.version; }
    void setVersion(versions::Version version);
    /// Below 1 it is slower, at the same pitch.
    [[nodiscard]] double speed() const { return controls_.speed; }
    void setSpeed(double speed);
    /// Loops the selection, or with none the whole piece.
    [[nodiscard]] bool isLooping() const { return looping_; }
    void setLooping(bool looping);

    /// On the recording's own clock, and fresher than the playhead.
    [[nodiscard]] double heardSeconds() const;

    void seek(double beat);
    void moveByBars(int count);
    void moveByBeats(int count);

    /// Plays a part of another sequence of the recording in view, and leaves the playhead be. Null stops it.
    void audition(std::shared_ptr<const versions::PlaybackSequence> sequence, TimeRange seconds = {});
    [[nodiscard]] bool isAuditioning() const { return audition_.has_value(); }

signals:
    void changed();
    /// A recording's file could not be played.
    void failed(const QString& message);

private:
    enum class SoundState { Unwanted, Wanted, Opened };

    /// The one that plays what is shown.
    [[nodiscard]] const OutputSlot& slot() const;
    /// Set while B is heard and is another take. The controls are then on that take's clock.
    [[nodiscard]] const Recording* otherTake() const;
    // Between the view's beats and the clock of what is heard.
    [[nodiscard]] double secondsAt(double beat) const;
    [[nodiscard]] TimeRange secondsOf(BeatRange beats) const;
    [[nodiscard]] double beatAt(double seconds) const;
    /// Gives whether it is now another take that is heard.
    bool chooseSequence();
    void openSoundIfNeeded();
    void showScene();
    void playRange(BeatRange range);
    void cueAt(double beat);
    void post();
    void follow();

    widgets::ViewState& view_;
    widgets::ScenePtr scene_;
    Controls controls_;
    /// What `otherTake` was when the sequence was last chosen.
    RecordingPtr heardOther_;
    /// While it is set, it is posted in place of the controls.
    std::optional<Controls> audition_;
    bool looping_ = false;
    bool stopsAfterSelection_ = false;
    QString portName_;
    SoundState soundState_ = SoundState::Unwanted;
    std::unique_ptr<Timer> timer_;
    Outputs outputs_;
    OutputSlot notes_{outputs_.silent};
    OutputSlot sound_{outputs_.silent};
};

} // namespace agogic::app
