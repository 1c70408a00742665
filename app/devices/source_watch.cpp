#include "app/devices/source_watch.h"

#if __has_include(<pulse/pulseaudio.h>)

#include "app/devices/sound_stream.h"

#include <QByteArray>
#include <QCoreApplication>
#include <QDeadlineTimer>

#include <pulse/pulseaudio.h>

#include <functional>
#include <span>

namespace agogic::app {

class SourceWatch::Connection {
public:
    Connection() {
        if (context_ && pa_context_connect(context_.get(), nullptr, PA_CONTEXT_NOAUTOSPAWN, nullptr) >= 0)
            runWhile([this] { return !isReady() && PA_CONTEXT_IS_GOOD(pa_context_get_state(context_.get())); });
    }

    ~Connection() {
        if (context_)
            pa_context_disconnect(context_.get());
    }

    State look() {
        // The server moves the stream before it removes the source, so the questions come in that order.
        if (await(isReady() ? pa_context_get_source_output_info_list(context_.get(), takeStream, this) : nullptr) &&
            firstSource_ != PA_INVALID_INDEX &&
            await(pa_context_get_source_info_by_index(context_.get(), firstSource_, takeSource, this)))
            state_ = isUnplugged_                                     ? State::Unplugged
                     : source_ != firstSource_ || port_ != firstPort_ ? State::Replaced
                                                                      : State::Same;
        return state_;
    }

    void endStream() {
        if (isReady() && stream_ != PA_INVALID_INDEX)
            await(pa_context_kill_source_output(context_.get(), stream_, nullptr, nullptr));
    }

private:
    static void takeStream(pa_context* /*context*/, const pa_source_output_info* info, int /*end*/, void* user) {
        Connection& self = *static_cast<Connection*>(user);
        if (info == nullptr || info->source == PA_INVALID_INDEX ||
            pa_proplist_gets(info->proplist, PA_PROP_APPLICATION_PROCESS_ID) != self.process_ ||
            qstrcmp(pa_proplist_gets(info->proplist, PA_PROP_APPLICATION_NAME), SoundStream::clientName) != 0)
            return;
        self.stream_ = info->index;
        self.source_ = info->source;
        if (self.firstSource_ == PA_INVALID_INDEX)
            self.firstSource_ = info->source;
    }

    static void takeSource(pa_context* context, const pa_source_info* info, int end, void* user) {
        Connection& self = *static_cast<Connection*>(user);
        // A source that is plugged in again gets a new index, so the shortest break is seen.
        if (end < 0 && pa_context_errno(context) == PA_ERR_NOENTITY)
            self.isUnplugged_ = true;
        if (info == nullptr || info->active_port == nullptr)
            return;
        self.port_ = info->active_port->name;
        if (self.firstPort_.isEmpty())
            self.firstPort_ = self.port_;
        // Some cards call a socket empty while it is in use, so only one that the server has left counts.
        for (const pa_source_port_info* port : std::span(info->ports, info->n_ports)) {
            if (port->name == self.firstPort_ && port->name != self.port_ && port->available == PA_PORT_AVAILABLE_NO)
                self.isUnplugged_ = true;
        }
    }

    [[nodiscard]] bool isReady() const { return context_ && pa_context_get_state(context_.get()) == PA_CONTEXT_READY; }

    void runWhile(const std::function<bool()>& isWaiting) {
        constexpr int patienceMilliseconds = 500;
        constexpr int stepMicroseconds = 20000;
        for (const QDeadlineTimer deadline(patienceMilliseconds); isWaiting() && !deadline.hasExpired();) {
            if (pa_mainloop_prepare(loop_.get(), stepMicroseconds) < 0 || pa_mainloop_poll(loop_.get()) < 0 ||
                pa_mainloop_dispatch(loop_.get()) < 0)
                return;
        }
    }

    /// Gives whether the answer came.
    bool await(pa_operation* question) {
        if (question == nullptr)
            return false;
        runWhile([&] { return pa_operation_get_state(question) == PA_OPERATION_RUNNING; });
        const pa_operation_state_t state = pa_operation_get_state(question);
        if (state == PA_OPERATION_RUNNING)
            pa_operation_cancel(question);
        pa_operation_unref(question);
        return state == PA_OPERATION_DONE;
    }

    std::unique_ptr<pa_mainloop, decltype(&pa_mainloop_free)> loop_{pa_mainloop_new(), pa_mainloop_free};
    std::unique_ptr<pa_context, decltype(&pa_context_unref)> context_{
        loop_ ? pa_context_new(pa_mainloop_get_api(loop_.get()), "Agogic probe") : nullptr, pa_context_unref};
    QByteArray process_ = QByteArray::number(QCoreApplication::applicationPid());
    std::uint32_t stream_ = PA_INVALID_INDEX;
    std::uint32_t firstSource_ = PA_INVALID_INDEX;
    std::uint32_t source_ = PA_INVALID_INDEX;
    QByteArray firstPort_;
    QByteArray port_;
    bool isUnplugged_ = false;
    State state_ = State::Same;
};

} // namespace agogic::app

#else

class agogic::app::SourceWatch::Connection {
public:
    State look() { return State::Same; }
    void endStream() {}
};

#endif

namespace agogic::app {

SourceWatch::SourceWatch() : connection_(std::make_unique<Connection>()) {
    connection_->look();
}

SourceWatch::~SourceWatch() = default;

SourceWatch::State SourceWatch::look() {
    return connection_->look();
}

void SourceWatch::endStream() {
    connection_->endStream();
}

} // namespace agogic::app
