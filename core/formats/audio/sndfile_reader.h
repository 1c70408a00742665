#pragma once

#include "core/formats/audio/file_slice.h"
#include "core/formats/audio/sound_reader.h"

namespace agogic::formats {

/// WAV, AIFF, CAF, FLAC, Ogg and Opus. Null for what libsndfile cannot read whole. Throws `FileError`.
[[nodiscard]] std::unique_ptr<SoundReader> openWithSndfile(const QString& path, ByteRange bytes = {});

} // namespace agogic::formats
