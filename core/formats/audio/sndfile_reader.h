#pragma once

#include "core/formats/audio/sound_reader.h"

namespace agogic::formats {

/// WAV, AIFF, FLAC, Ogg, Opus and MP3. Null for what libsndfile cannot read whole. Throws `FileError`.
[[nodiscard]] std::unique_ptr<SoundReader> openWithSndfile(const QString& path);

} // namespace agogic::formats
