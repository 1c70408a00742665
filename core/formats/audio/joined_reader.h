#pragma once

#include "core/formats/audio/sound_parts.h"
#include "core/formats/audio/sound_reader.h"

#include <functional>

namespace agogic::formats {

using PartOpener = std::function<std::unique_ptr<SoundReader>(ByteRange)>;

/// Reads the parts one after another, at the rate and with the channels of the first. One that cannot be read counts
/// as damage. Throws `FileError` if none can.
[[nodiscard]] std::unique_ptr<SoundReader> openJoined(const QString& path, const std::vector<SoundPart>& parts,
                                                      PartOpener open);

} // namespace agogic::formats
