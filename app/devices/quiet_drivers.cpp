#include "app/devices/quiet_drivers.h"

#include <QLibrary>

#include <iostream>
#include <mutex>

namespace agogic::app {
namespace {

void ignoreAlsaError(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                     const char* /*format*/, ...) {}

template <class Handler>
void setHandler(const char* library, int version, const char* setter, Handler handler) {
    if (const QFunctionPointer function = QLibrary::resolve(library, version, setter))
        reinterpret_cast<void (*)(Handler)>(function)(handler);
}

} // namespace

void quietenDrivers() {
    static std::once_flag once;
    std::call_once(once, [] {
        setHandler("asound", 2, "snd_lib_error_set_handler", ignoreAlsaError);
        setHandler(
            "jack", 0, "jack_set_error_function", +[](const char*) {});
        // RtMidi complains here before it can be given a handler. Our own messages go to `stderr`.
        std::cerr.setstate(std::ios::failbit);
    });
}

} // namespace agogic::app
