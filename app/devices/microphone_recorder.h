#pragma once

#include "app/devices/take_recorder.h"

namespace agogic::app {

[[nodiscard]] QStringList microphoneNames();

/// Writes WAV. Throws `FileError`.
[[nodiscard]] std::unique_ptr<TakeRecorder> recordMicrophone(const Input& input, const QString& path,
                                                             RecorderSink sink);

} // namespace agogic::app
