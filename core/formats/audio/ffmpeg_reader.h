#pragma once

#include "core/formats/audio/sound_reader.h"

namespace agogic::formats {

/// M4A, the sound of videos, and what else phones write. FFmpeg is handed this one open file: it follows no playlist
/// or reference, and has no protocol to open anything with. With no `format`, it goes by its codec. Throws `FileError`.
[[nodiscard]] std::unique_ptr<SoundReader> openWithFfmpeg(const QString& path, const QString& format = {});

} // namespace agogic::formats
