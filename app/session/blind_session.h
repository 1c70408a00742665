#pragma once

#include "app/jobs/job_runner.h"
#include "app/playback/transport.h"
#include "core/listening/trial_plan.h"
#include <set>

namespace agogic::app {

/// Takes one listener through a blind test of the recording in view, and keeps everyone's answers in a file.
/// For the UI thread only.
class BlindSession : public QObject {
    Q_OBJECT

public:
    /// Besides `plainVersionNames`: whatever version B is.
    static constexpr auto versionB = "B";

    struct Setup {
        QString listener;
        listening::BlindTest test = listening::BlindTest::Preference;
        QString baseline;
        QString version;
        int rounds = 2;
        /// Each is set if that side is another take, and its name is then not read.
        RecordingPtr baselineTake;
        RecordingPtr versionTake;
    };

    BlindSession(widgets::ViewState& view, Transport& transport);

    [[nodiscard]] const QString& answersPath() const { return path_; }
    /// Reads the answers that are in it. A file that holds something else is reported, and not used.
    bool useAnswersFile(const QString& path);
    [[nodiscard]] const std::vector<listening::Answer>& answers() const { return answers_; }

    void start(const Setup& setup);
    void stop();
    [[nodiscard]] bool isPreparing() const { return jobs_.isBusy(); }
    [[nodiscard]] bool isRunning() const { return !trials_.empty(); }

    // The rest are for while it runs.
    [[nodiscard]] listening::BlindTest test() const { return trials_.front().trial.test; }
    [[nodiscard]] std::size_t trialCount() const { return trials_.size(); }
    [[nodiscard]] std::size_t answeredCount() const { return current_; }
    /// 0 and 1 are the versions, and 2 is X. The one that is sounding stops.
    void play(std::size_t sound);
    [[nodiscard]] std::optional<std::size_t> sounding() const;
    /// Only once each sound has been played.
    [[nodiscard]] bool canAnswer() const;
    /// If it cannot be saved, that is reported and the trial stays.
    void answer(listening::Choice choice);

signals:
    void changed();
    void failed(const QString& message);

private:
    widgets::ViewState& view_;
    Transport& transport_;
    QString path_;
    std::vector<listening::Answer> answers_;
    QString listener_;
    RecordingPtr recording_;
    std::vector<listening::StagedTrial> trials_;
    std::size_t current_ = 0;
    std::set<std::size_t> heard_;
    std::size_t lastPlayed_ = 0;
    JobRunner jobs_;
};

} // namespace agogic::app
