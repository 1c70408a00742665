#pragma once

#include "core/io/remark.h"
#include "core/io/sound_reader.h"
#include "core/music/heard_sound.h"
#include "core/support/monitor.h"

namespace agogic {

/// An audio recording that has been listened to.
struct Sound : HeardSound {
    SoundFile file;
    bool isDamaged = false;
};

/// Reads a file from end to end, in the memory of half a minute of it. Throws `FileError`.
[[nodiscard]] Sound listenTo(const QString& path, const Monitor& monitor = {});

/// Only decodes it, for its length and whether it is whole. Throws `FileError`.
[[nodiscard]] Sound skim(const QString& path, const Monitor& monitor = {});

/// What the user should know about the file itself.
[[nodiscard]] Remarks warningsOf(const Sound& sound);

} // namespace agogic
