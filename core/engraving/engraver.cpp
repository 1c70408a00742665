#include "core/engraving/engraver.h"

#include "core/base/messages/text.h"
#include "core/engraving/helper_process.h"

#include <QCryptographicHash>
#include <QFile>
#include <QThread>

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <utility>

namespace agogic::engraving {
namespace {

using SteadyClock = std::chrono::steady_clock;

/// How soon a wait notices that it is no longer wanted.
constexpr std::chrono::milliseconds glance{10};

/// An order on its way. The engraver's mutex guards all that changes.
struct Commission {
    EngravingOrder order;
    SteadyClock::time_point placed = SteadyClock::now();
    std::deque<QByteArray> pages;
    std::optional<QString> failure;
    bool isOver = false;
    bool isAbandoned = false;
};

/// The helper belongs to a thread of its own, since callers come and go, and a cancelled one must not wait for it.
class Verovio final : public Engraver {
public:
    explicit Verovio(HelperSettings settings) : settings_(std::move(settings)) {}
    Verovio(const Verovio&) = delete;
    Verovio& operator=(const Verovio&) = delete;

    ~Verovio() override {
        change([this] { isClosing_ = true; });
        if (thread_)
            thread_->wait();
    }

    void engrave(const EngravingOrder& order, const Monitor& monitor,
                 const std::function<void(const QByteArray&)>& use) override {
        monitor.throwIfCancelled();
        const auto commission = std::make_shared<Commission>(Commission{.order = order});
        change([&] {
            waiting_.push_back(commission);
            startThread();
        });
        try {
            while (const std::optional<QByteArray> page = nextPage(*commission, monitor))
                use(*page);
        } catch (...) {
            change([&] {
                commission->isAbandoned = true;
                std::erase(waiting_, commission);
            });
            throw;
        }
    }

    [[nodiscard]] QByteArray version() const override {
        if (!settings_.command.isEmpty())
            return {};
        QCryptographicHash hash(QCryptographicHash::Sha256);
        for (const char* name : {"/engrave.mjs", "/verovio/version"}) {
            QFile file(helperFolder() + name);
            if (!file.open(QIODevice::ReadOnly) || !hash.addData(&file))
                return {};
        }
        return hash.result().toHex();
    }

    [[nodiscard]] qint64 processId() const override { return processId_; }

private:
    void change(const std::function<void()>& edit) {
        const std::scoped_lock lock(mutex_);
        edit();
        changed_.notify_all();
    }

    void startThread() {
        if (thread_)
            return;
        thread_.reset(QThread::create([this] { serve(); }));
        thread_->start();
    }

    std::optional<QByteArray> nextPage(Commission& commission, const Monitor& monitor) {
        std::unique_lock lock(mutex_);
        monitor.throwIfCancelled();
        while (!changed_.wait_for(lock, glance, [&] { return commission.isOver || !commission.pages.empty(); }))
            monitor.throwIfCancelled();
        if (commission.failure)
            throw EngravingError(*commission.failure);
        if (commission.pages.empty())
            return std::nullopt;
        QByteArray page = std::move(commission.pages.front());
        commission.pages.pop_front();
        return page;
    }

    // All that follows runs on the helper's thread.

    void serve() {
        const auto hasWork = [this] { return isClosing_ || !waiting_.empty(); };
        for (;;) {
            std::unique_lock lock(mutex_);
            if (!helper_)
                changed_.wait(lock, hasWork);
            changed_.wait_for(lock, settings_.idleLimit, hasWork);
            if (isClosing_)
                break;
            std::shared_ptr<Commission> commission;
            if (!waiting_.empty()) {
                commission = waiting_.front();
                waiting_.pop_front();
            }
            lock.unlock();
            if (commission)
                attendTo(*commission);
            else
                endHelper();
        }
        endHelper();
    }

    void attendTo(Commission& commission) {
        std::optional<QString> failure;
        try {
            if (!carryOut(commission))
                failure = Text::tr("The engraver cannot read this score.");
        } catch (const EngravingError& error) {
            failure = error.message();
            endHelper();
        }
        change([&] {
            commission.failure = failure;
            commission.isOver = true;
        });
    }

    /// False if the helper refuses the score.
    bool carryOut(Commission& commission) {
        // One that has died since its last order may not seem so yet, and this score is not to blame.
        const bool isNew = startHelper();
        bool hasBegun = false;
        try {
            return converse(commission, hasBegun);
        } catch (const EngravingError&) {
            if (isNew || hasBegun || helper_->isAlive())
                throw;
        }
        startHelper();
        return converse(commission, hasBegun);
    }

    bool converse(Commission& commission, bool& hasBegun) {
        helper_->send(commission.order);
        const auto limit = settings_.timeLimit * (1 + (commission.order.text.size() >> 20));
        bool isStopped = false;
        for (auto lastHeard = SteadyClock::now(); SteadyClock::now() - lastHeard < limit;) {
            std::optional<HelperReply> reply = helper_->receive(glance);
            const std::scoped_lock lock(mutex_);
            if (reply && (reply->kind == HelperReply::Kind::Done || reply->kind == HelperReply::Kind::Refused))
                return reply->kind == HelperReply::Kind::Done;
            if (isClosing_ || (commission.isAbandoned && hasBegun && holdsUpNext()))
                break;
            if (commission.isAbandoned && !std::exchange(isStopped, true))
                helper_->sendStop();
            if (reply && reply->kind == HelperReply::Kind::Page && !isStopped) {
                commission.pages.push_back(std::move(reply->bytes));
                changed_.notify_all();
                lastHeard = SteadyClock::now();
            }
            hasBegun = hasBegun || reply;
        }
        throw EngravingError(Text::tr("The engraver took too long over this score, and was stopped."));
    }

    /// Verovio cannot be interrupted while it lays a score out.
    [[nodiscard]] bool holdsUpNext() const {
        return !waiting_.empty() && SteadyClock::now() - waiting_.front()->placed > settings_.restartAfter;
    }

    /// False if one is running already.
    bool startHelper() {
        if (helper_ && helper_->isAlive())
            return false;
        endHelper();
        helper_ = std::make_unique<HelperProcess>(settings_.command);
        processId_ = helper_->id();
        return true;
    }

    void endHelper() {
        helper_.reset();
        processId_ = 0;
    }

    HelperSettings settings_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<std::shared_ptr<Commission>> waiting_;
    bool isClosing_ = false;
    std::unique_ptr<QThread> thread_;
    std::unique_ptr<HelperProcess> helper_;
    std::atomic<qint64> processId_ = 0;
};

} // namespace

EngraverPtr makeVerovio(HelperSettings settings) {
    return std::make_shared<Verovio>(std::move(settings));
}

} // namespace agogic::engraving
