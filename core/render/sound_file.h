#pragma once

#include "core/render/sound_voice.h"
#include "core/support/monitor.h"

// These write WAV or FLAC, and throw `FileError`.
namespace agogic {

/// Plays a performance on the built-in piano, on the performance's own clock.
void writeSoundFile(const QString& path, bool isFlac, const Performance& performance, const Monitor& monitor = {});

/// All of a recording, with clicks as `SoundVoice` takes them.
void writeSoundFile(const QString& path, bool isFlac, SoundVoice::Plan plan, std::span<const TimedMessage> clicks,
                    const Monitor& monitor = {});

} // namespace agogic
