#pragma once

#include "tests/studio/room.h"

// Synthetic recordings on the disk, and their sound read back.
namespace agogic::testing {

/// Mono WAV, or FLAC by the path's extension. Gives the path.
QString writeSamples(const QString& path, const Samples& sound, int sampleRate);
/// The first channel.
[[nodiscard]] Samples readSamples(const QString& path);

/// On the model piano in a small room, at 16 kHz.
[[nodiscard]] Samples recordingOf(const Performance& performance, double tuningCents = 0, const Room& room = {},
                                  std::uint64_t seed = 1);

/// Runs the `ffmpeg` program, which has no part in the product. Throws if it fails.
void runFfmpeg(const QStringList& arguments);

/// Of every whole beat, whether or not an onset lies on it.
[[nodiscard]] Numbers beatTimes(const Timeline& timeline);

/// When the level suddenly rises, found with none of the product's code. For notes that are well apart.
[[nodiscard]] Numbers attacksIn(std::span<const float> sound, int sampleRate);

} // namespace agogic::testing
