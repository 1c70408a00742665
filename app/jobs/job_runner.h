#pragma once

#include "core/base/monitor.h"

#include <QObject>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace agogic::app {

class JobRunner;

/// A running job's link to the UI thread. Any thread may call it.
class Job {
public:
    Job(JobRunner& runner, unsigned number, Monitor monitor)
        : runner_(runner), number_(number), monitor_(std::move(monitor)) {}

    [[nodiscard]] const Monitor& monitor() const { return monitor_; }
    /// Runs `use` on the UI thread, unless the job is void by then.
    void deliver(std::function<void()> use) const;
    /// As `deliver`, but the runner is no longer busy when `use` runs.
    void finish(std::function<void()> use) const;

private:
    JobRunner& runner_;
    unsigned number_;
    Monitor monitor_;
};

/// Runs one job at a time off the UI thread. Each has a number, and a newer one makes the older void.
/// For the UI thread only. Its destructor cancels and waits, so declare it after all that its jobs use.
class JobRunner : public QObject {
    Q_OBJECT

public:
    JobRunner();
    ~JobRunner() override;

    void start(std::function<void(const Job&)> work);
    void cancel();
    [[nodiscard]] bool isBusy() const { return busy_; }

signals:
    void busyChanged();
    /// At most once for each per cent.
    void progressed(double fractionDone);
    /// The work threw. Cancelling is not failing.
    void failed(const QString& message);

private:
    friend class Job;
    void setBusy(bool busy);
    void run(const std::function<void(const Job&)>& work, unsigned number, const std::stop_token& stop);
    void serve(const std::stop_token& end);
    void post(std::function<void()> use);
    void customEvent(QEvent* event) override;

    std::stop_source stop_;
    unsigned current_ = 0;
    bool busy_ = false;

    // Work and results change threads under this lock and not inside Qt, where ThreadSanitizer could not follow them.
    std::mutex mutex_;
    std::condition_variable_any wakeUp_;
    std::function<void()> next_;
    std::deque<std::function<void()>> deliveries_;
    /// Last, so that it ends before what it uses. It starts with the first job.
    std::jthread worker_;
};

} // namespace agogic::app
