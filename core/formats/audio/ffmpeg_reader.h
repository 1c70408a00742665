#pragma once

#include "core/formats/audio/file_slice.h"
#include "core/formats/audio/sound_reader.h"

namespace agogic::formats {

/// MP3, M4A, the sound of videos, and what else phones write. FFmpeg is handed this one open file: it follows no
/// playlist or reference, and has no protocol to open anything with. With no `format`, it goes by its codec. Of several
/// sound tracks it takes the main one, unless that is silent. Throws `FileError`.
[[nodiscard]] std::unique_ptr<SoundReader> openWithFfmpeg(const QString& path, ByteRange bytes = {},
                                                          const QString& format = {});

} // namespace agogic::formats
