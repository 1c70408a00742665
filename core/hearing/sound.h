#pragma once

#include "core/base/messages/message.h"
#include "core/base/monitor.h"
#include "core/formats/audio/sound_reader.h"
#include "core/music/heard_sound.h"

namespace agogic::hearing {

/// An audio recording that has been listened to.
struct Sound : HeardSound {
    formats::SoundFile file;
    bool isDamaged = false;
};

/// Reads a file from end to end, in the memory of half a minute of it. Throws `FileError`.
[[nodiscard]] Sound listenTo(const QString& path, const Monitor& monitor = {});

/// Only decodes it, for its length and whether it is whole. Throws `FileError`.
[[nodiscard]] Sound skim(const QString& path, const Monitor& monitor = {});

/// What the user should know about the file itself.
[[nodiscard]] Messages warningsOf(const Sound& sound);

} // namespace agogic::hearing
