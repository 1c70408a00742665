#pragma once

#include "core/analysis/tempo_analysis.h"
#include "core/render/sound_voice.h"

namespace agogic {

enum class Version { Original, Smoothed };
enum class SoundFormat { Midi, Wave, Flac };

/// Playback and rendering take speeds between these.
constexpr double slowestSpeed = 0.25;
constexpr double fastestSpeed = 2;

/// Both versions of a recording. They are one list of messages read on two clocks, so a switch between them can
/// neither drop a note nor strike one twice.
struct Programme {
    /// With a sound, only the clicks over it.
    std::vector<TimedMessage> messages;
    /// From the recording's clock to the smoothed version's.
    TimeWarp smoothing;
    /// When the last key comes up, or the last chord has died away.
    double endSeconds = 0;
    std::shared_ptr<const Sound> sound;

    /// For its sound, at the file's own rate and level.
    [[nodiscard]] SoundVoice::Plan planOf(Version version, double speed) const;
};

/// Without `tempo`, the two versions are the same.
[[nodiscard]] Programme programmeOf(const Recording& recording, const TempoAnalysis* tempo, bool clicksOnBeats = false);

/// By the path's extension.
[[nodiscard]] std::optional<SoundFormat> soundFormatOf(const QString& path);

struct Rendering {
    SoundFormat format = SoundFormat::Midi;
    double speed = 1;
    bool clicksOnBeats = false;
};

struct Rendered {
    /// It is the recording's own sound, and not notes or clicks.
    bool isOwnSound = false;
    std::size_t noteCount = 0;
    double seconds = 0;
};

/// Writes the smoothed version if `tempo` is given, and else the original. Throws `FileError`.
Rendered saveVersion(const QString& path, const Rendering& rendering, const Recording& recording,
                     const TempoAnalysis* tempo, const Monitor& monitor = {});

} // namespace agogic
