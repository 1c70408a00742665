#include "tests/studio/sound_files.h"

#include "core/formats/audio/sound_writer.h"

#include <QProcess>

namespace agogic::testing {

QString writeSamples(const QString& path, const Samples& sound, int sampleRate) {
    std::span<const float> rest = sound;
    writeSound(path, {sampleRate, 1, path.endsWith(u".flac")}, [&](std::span<float> buffer) {
        const std::size_t count = std::min(buffer.size(), rest.size());
        return std::exchange(rest, rest.subspan(count)).first(count);
    });
    return path;
}

Samples readSamples(const QString& path) {
    const std::unique_ptr<SoundReader> reader = openSound(path);
    const auto channels = static_cast<std::size_t>(reader->file().channels);
    Samples sound;
    std::vector<float> piece(4096 * channels);
    while (const std::size_t frames = reader->read(piece)) {
        for (std::size_t frame = 0; frame < frames; ++frame)
            sound.push_back(piece[frame * channels]);
    }
    return sound;
}

Samples recordingOf(const Performance& performance, double tuningCents, const Room& room, std::uint64_t seed) {
    const Session session{.tuningCents = tuningCents};
    return recordedIn(room, playModelPiano(asSounding(performance), session, seed), session.sampleRate, seed);
}

void runFfmpeg(const QStringList& arguments) {
    if (QProcess::execute("ffmpeg", QStringList{"-nostdin", "-v", "error", "-y"} + arguments) != 0)
        throw std::runtime_error("ffmpeg failed: " + arguments.join(u' ').toStdString());
}

Numbers beatTimes(const Timeline& timeline) {
    Numbers times = timeline.beatGrid(1);
    std::ranges::transform(times, times.begin(), [&](double beat) { return timeline.secondsAt(beat); });
    return times;
}

Numbers attacksIn(std::span<const float> sound, int sampleRate) {
    constexpr std::size_t stepsLookedAt = 30;
    constexpr double leastRise = 3;
    const auto step = static_cast<std::size_t>(sampleRate / 500);
    Numbers levels(stepsLookedAt);
    for (std::size_t at = 0; at + 2 * step <= sound.size(); at += step)
        levels.push_back(rootMeanSquare(sound.subspan(at, 2 * step)));
    const double quietest = std::ranges::max(levels) / 12;
    Numbers attacks;
    for (std::size_t at = stepsLookedAt; at + stepsLookedAt < levels.size(); ++at) {
        const double before = std::ranges::max(std::span(levels).subspan(at - stepsLookedAt, stepsLookedAt / 2));
        const double peak = std::ranges::max(std::span(levels).subspan(at, stepsLookedAt));
        if (peak > quietest && peak > leastRise * before && levels[at] > peak / 2) {
            attacks.push_back(static_cast<double>((at - stepsLookedAt + 1) * step) / sampleRate);
            at += 2 * stepsLookedAt;
        }
    }
    return attacks;
}

} // namespace agogic::testing
