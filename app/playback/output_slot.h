#pragma once

#include "app/jobs/job_runner.h"
#include "app/playback/output.h"

namespace agogic::app {

/// Opens an output off the UI thread, and keeps time in silence if there is none. For the UI thread only.
class OutputSlot : public QObject {
    Q_OBJECT

public:
    /// May throw `OutputError`.
    using Opener = Outputs::Opener;

    explicit OutputSlot(Opener openSilent) : openSilent_(std::move(openSilent)) {}

    void open(const Opener& opener);
    /// Goes silent if the device has gone away, and gives whether it has.
    bool dropIfBroken();

    [[nodiscard]] Output& output() const { return *output_; }
    [[nodiscard]] bool isOpening() const { return opener_.isBusy(); }
    /// Why nothing will be heard, or empty.
    [[nodiscard]] const QString& silence() const { return silence_; }

signals:
    /// The output is another, which has been told nothing yet.
    void replaced();

private:
    void adopt(std::shared_ptr<Output> output, const QString& silence);

    Opener openSilent_;
    std::shared_ptr<Output> output_ = openSilent_();
    QString silence_;
    JobRunner opener_;
};

} // namespace agogic::app
