#pragma once

#include "core/base/monitor.h"
#include "core/versions/sound/sound_voice.h"

// These write WAV or FLAC, and throw `FileError`.
namespace agogic::versions {

/// Plays a performance on the built-in piano, on the performance's own clock.
void writeSoundFile(const QString& path, bool isFlac, const Performance& performance, const Monitor& monitor = {});

/// The same for messages in order, until the piano has died away after `endSeconds`.
void writeSoundFile(const QString& path, bool isFlac, std::span<const TimedMessage> messages, double endSeconds,
                    const Monitor& monitor = {});

/// A part of a recording, faded in and out. The times are on its own clock.
void writeSoundExcerpt(const QString& path, const SoundVoice::Plan& plan, double fromSeconds, double toSeconds);

/// A recording from that time to the plan's end, with clicks as `SoundVoice` takes them.
void writeSoundFile(const QString& path, bool isFlac, SoundVoice::Plan plan, double fromSeconds,
                    std::span<const TimedMessage> clicks, const Monitor& monitor = {});

} // namespace agogic::versions
