#pragma once

#include "core/analysis/tempo/tempo_analysis.h"
#include "core/versions/sound/sound_voice.h"

namespace agogic::versions {

/// As it was played, or as version B has it.
enum class Version { Original, Smoothed };
/// What the second version is: its timing smoothed, or its dynamics, or both, its dynamics predicted, or a timing
/// that is made from several recordings.
enum class VersionKind { Timing, Dynamics, Both, Predicted, Synthesis };
enum class SoundFormat { Midi, Wave, Flac };

/// Playback and rendering take speeds between these.
constexpr double slowestSpeed = 0.25;
constexpr double fastestSpeed = 2;

/// Every recording is played at this root mean square. 26 dB below full scale leaves room for a piano's peaks.
constexpr double commonLevel = 0.05;

[[nodiscard]] constexpr bool smoothsTiming(VersionKind versionKind) {
    return versionKind == VersionKind::Timing || versionKind == VersionKind::Both;
}

/// How a version differs from the original. It must not outlive what it refers to.
struct Changes {
    /// Its onsets at other times; null for those that were played.
    const Timeline* timing = nullptr;
    /// For each of the recording's notes; empty for those that were played.
    std::span<const std::uint8_t> velocities;
};

/// Both versions of a recording. They are one list of messages read on two clocks, so a switch between them can
/// neither drop a note nor strike one twice.
struct PlaybackSequence {
    /// With a sound, only the clicks over it.
    std::vector<TimedMessage> messages;
    /// From the recording's clock to the smoothed version's.
    TimeWarp smoothing;
    /// When the last key comes up, or the last chord has died away.
    double endSeconds = 0;
    std::shared_ptr<const hearing::Sound> sound;
    /// The last byte of each message in the second version. Empty unless that has other velocities.
    std::vector<std::uint8_t> derivedVelocities;
    /// For its sound, to match another version.
    double gain = 1;

    /// Does not allocate.
    [[nodiscard]] MidiMessage messageAt(std::size_t index, Version version) const {
        MidiMessage message = messages[index].message;
        if (version == Version::Smoothed && !derivedVelocities.empty())
            message.second = derivedVelocities[index];
        return message;
    }
    /// For its sound, at the file's own rate and level.
    [[nodiscard]] SoundVoice::Plan planOf(Version version, double speed) const;
};

[[nodiscard]] PlaybackSequence sequenceOf(const Recording& recording, const Changes& changes,
                                          bool clicksOnBeats = false);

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

/// Throws `FileError`.
Rendered saveVersion(const QString& path, const Rendering& rendering, const Recording& recording,
                     const Changes& changes, const Monitor& monitor = {});

} // namespace agogic::versions
