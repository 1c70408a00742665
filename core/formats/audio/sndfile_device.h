#pragma once

#include <QIODevice>
#include <sndfile.h>

#include <memory>

namespace agogic::formats {

using SndfileHandle = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

/// Has libsndfile work on an open device, which must outlive the handle. Null if it cannot.
[[nodiscard]] SndfileHandle openOnDevice(QIODevice& device, int mode, SF_INFO& format);

} // namespace agogic::formats
