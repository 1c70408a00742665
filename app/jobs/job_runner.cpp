#include "app/jobs/job_runner.h"

#include <QCoreApplication>
#include <QEvent>
#include <atomic>

namespace agogic::app {

void Job::deliver(std::function<void()> use) const {
    runner_.post([&runner = runner_, number = number_, use = std::move(use)] {
        if (number == runner.current_)
            use();
    });
}

void Job::finish(std::function<void()> use) const {
    deliver([&runner = runner_, use = std::move(use)] {
        ++runner.current_;
        runner.busy_ = false;
        use();
        emit runner.busyChanged();
    });
}

JobRunner::JobRunner() = default;

JobRunner::~JobRunner() {
    stop_.request_stop();
}

void JobRunner::start(std::function<void(const Job&)> work) {
    std::exchange(stop_, {}).request_stop();
    {
        const std::scoped_lock lock(mutex_);
        next_ = [this, work = std::move(work), number = ++current_, stop = stop_.get_token()] {
            run(work, number, stop);
        };
    }
    wakeUp_.notify_one();
    if (!worker_.joinable())
        worker_ = std::jthread([this](const std::stop_token& end) { serve(end); });
    setBusy(true);
    emit progressed(0);
}

void JobRunner::serve(const std::stop_token& end) {
    std::unique_lock lock(mutex_);
    while (wakeUp_.wait(lock, end, [this] { return next_ != nullptr; })) {
        std::function<void()> job = std::exchange(next_, nullptr);
        lock.unlock();
        std::exchange(job, nullptr)();
        lock.lock();
    }
}

void JobRunner::post(std::function<void()> use) {
    const std::scoped_lock lock(mutex_);
    deliveries_.push_back(std::move(use));
    QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void JobRunner::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(mutex_);
    const std::function<void()> use = std::move(deliveries_.front());
    deliveries_.pop_front();
    lock.unlock();
    use();
}

void JobRunner::run(const std::function<void(const Job&)>& work, unsigned number, const std::stop_token& stop) {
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

} // namespace agogic::app
