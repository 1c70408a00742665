#include "app/jobs/job_runner.h"

#include <atomic>

namespace agogic {

void Job::deliver(std::function<void()> use) const {
    const auto useIfCurrent = [&runner = runner_, number = number_, use = std::move(use)] {
        if (number == runner.current_)
            use();
    };
    QMetaObject::invokeMethod(&runner_, useIfCurrent, Qt::QueuedConnection);
}

void Job::finish(std::function<void()> use) const {
    deliver([&runner = runner_, use = std::move(use)] {
        ++runner.current_;
        runner.busy_ = false;
        use();
        emit runner.busyChanged();
    });
}

JobRunner::JobRunner() {
    pool_.setMaxThreadCount(1);
}

JobRunner::~JobRunner() {
    stop_.request_stop();
    pool_.waitForDone();
}

void JobRunner::start(std::function<void(const Job&)> work) {
    std::exchange(stop_, {}).request_stop();
    pool_.start([this, work = std::move(work), number = ++current_, stop = stop_.get_token()] {
        std::atomic<int> lastPercent = 0;
        const Job reporter(*this, number, {});
        const auto report = [&](double fraction) {
            if (const auto percent = static_cast<int>(100 * fraction); lastPercent.exchange(percent) != percent)
                reporter.deliver([this, fraction] { emit progressed(fraction); });
        };
        const Job job(*this, number, Monitor(stop, report));
        try {
            job.monitor().throwIfCancelled();
            work(job);
            job.finish([] {});
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception& error) {
            job.finish([this, message = QString::fromUtf8(error.what())] { emit failed(message); });
        }
    });
    setBusy(true);
    emit progressed(0);
}

void JobRunner::cancel() {
    stop_.request_stop();
    ++current_;
    setBusy(false);
}

void JobRunner::setBusy(bool busy) {
    if (std::exchange(busy_, busy) != busy)
        emit busyChanged();
}

} // namespace agogic
