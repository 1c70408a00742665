#pragma once

#include "app/devices/take_recorder.h"

namespace agogic::app {

[[nodiscard]] QStringList instrumentNames();

/// The take's clock starts shortly before the first message. Throws `FileError`.
[[nodiscard]] std::unique_ptr<TakeRecorder> recordInstrument(const QString& portName, const QString& path,
                                                             RecorderSink sink);

} // namespace agogic::app
