#pragma once

#include "core/analysis/tempo_analysis.h"
#include "core/music/time_warp.h"

namespace agogic {

enum class Version { Original, Smoothed };
enum class SoundFormat { Midi, Wave };

/// What there is to hear of a recording: its notes, or else a click for each onset.
[[nodiscard]] Performance soundOf(const Recording& recording);

/// From the recording's clock to the smoothed version's.
[[nodiscard]] TimeWarp smoothingWarp(const Recording& recording, const TempoAnalysis& tempo);

/// By the path's extension.
[[nodiscard]] std::optional<SoundFormat> soundFormatOf(const QString& path);

/// Writes the smoothed version if `tempo` is given, and else the original. Gives what it wrote. Throws `FileError`.
Performance saveVersion(const QString& path, SoundFormat format, const Recording& recording, const TempoAnalysis* tempo,
                        const Monitor& monitor = {});

} // namespace agogic
