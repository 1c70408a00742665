#pragma once

#include "core/analysis/tempo_analysis.h"
#include "core/music/time_warp.h"

namespace agogic {

enum class Version { Original, Smoothed };
enum class SoundFormat { Midi, Wave };

/// Both versions of a recording. They are one list of messages read on two clocks, so a switch between them can
/// neither drop a note nor strike one twice.
struct Programme {
    std::vector<TimedMessage> messages;
    /// From the recording's clock to the smoothed version's.
    TimeWarp smoothing;
    /// When the last key comes up.
    double endSeconds = 0;
};

/// Without `tempo`, the two versions are the same.
[[nodiscard]] Programme programmeOf(const Recording& recording, const TempoAnalysis* tempo, bool clicksOnBeats = false);

/// By the path's extension.
[[nodiscard]] std::optional<SoundFormat> soundFormatOf(const QString& path);

/// Writes the smoothed version if `tempo` is given, and else the original. Gives what it wrote. Throws `FileError`.
Performance saveVersion(const QString& path, SoundFormat format, const Recording& recording, const TempoAnalysis* tempo,
                        const Monitor& monitor = {});

} // namespace agogic
