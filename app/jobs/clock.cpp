#include "app/jobs/clock.h"

#include <QTimer>

namespace agogic::app {
namespace {

class SystemTimer : public Timer {
public:
    explicit SystemTimer(std::function<void()> call) { QObject::connect(&timer_, &QTimer::timeout, std::move(call)); }

    void start(std::chrono::milliseconds interval) override { timer_.start(interval); }
    void stop() override { timer_.stop(); }
    [[nodiscard]] bool isActive() const override { return timer_.isActive(); }

private:
    QTimer timer_;
};

class SystemClock : public Clock {
public:
    [[nodiscard]] std::unique_ptr<Timer> makeTimer(std::function<void()> call) override {
        return std::make_unique<SystemTimer>(std::move(call));
    }
};

} // namespace

Clock& Clock::system() {
    static SystemClock clock;
    return clock;
}

} // namespace agogic::app
