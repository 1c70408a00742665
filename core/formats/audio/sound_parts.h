#pragma once

#include "core/formats/audio/file_slice.h"

#include <vector>

namespace agogic::formats {

/// One of the files that were joined end to end to make a file of sound.
struct SoundPart {
    ByteRange bytes;
    /// Counted from its frames, for formats whose header need not say. Otherwise 0.
    double seconds = 0;
};

/// At least one. It decodes nothing, and remembers its answer, since each start of playback opens the file again.
/// Throws `FileError`.
[[nodiscard]] std::vector<SoundPart> findSoundParts(const QString& path);

/// Where the sound begins, after any ID3 tags at this place.
[[nodiscard]] qint64 afterId3Tags(FileSlice& file, qint64 at);

/// By its first bytes: MPEG-TS, as camcorders write it.
[[nodiscard]] bool looksLikeTransportStream(const QByteArray& start);

} // namespace agogic::formats
