#include "core/versions/sound/sound_file.h"

#include "core/base/messages/file_error.h"
#include "core/formats/audio/sound_writer.h"
#include "core/music/message_order.h"
#include "core/versions/sound/piano.h"

#include <cmath>

namespace agogic::versions {

void writeSoundFile(const QString& path, bool isFlac, const Performance& performance, const Monitor& monitor) {
    writeSoundFile(path, isFlac, messagesInOrder(performance), performance.end(), monitor);
}

void writeSoundFile(const QString& path, bool isFlac, std::span<const TimedMessage> messages, double endSeconds,
                    const Monitor& monitor) {
    constexpr int sampleRate = 44100;
    constexpr double ringingSeconds = 2;
    constexpr double mostHours = 6;
    const double start = messages.empty() ? 0 : std::min(0.0, messages.front().time);
    if (endSeconds - start > mostHours * 3600)
        throw FileError(path, Text::tr("the piano cannot be played for more than %1 hours.").arg(mostHours));
    const auto frameAt = [&](double seconds) {
        return static_cast<std::size_t>(std::llround((seconds - start) * sampleRate));
    };
    const std::size_t endFrame = frameAt(endSeconds + ringingSeconds);

    Piano piano(sampleRate);
    std::size_t frame = 0;
    auto next = messages.begin();
    formats::writeSound(path, {sampleRate, 2, isFlac}, [&](std::span<float> buffer) {
        monitor.report(static_cast<double>(frame) / static_cast<double>(endFrame));
        for (; next != messages.end() && frameAt(next->time) <= frame; ++next)
            piano.send(next->message);
        const std::size_t until = next == messages.end() ? endFrame : std::min(endFrame, frameAt(next->time));
        const std::span<float> part = buffer.first(std::min(buffer.size(), 2 * (until - frame)));
        piano.render(part);
        frame += part.size() / 2;
        return part;
    });
}

void writeSoundExcerpt(const QString& path, const SoundVoice::Plan& plan, double fromSeconds, double toSeconds) {
    constexpr double fadeInSeconds = 0.01;
    constexpr double fadeOutSeconds = 0.25;
    const double length = plan.pacing.elapsedAt(toSeconds) - plan.pacing.elapsedAt(fromSeconds);
    const auto total = static_cast<std::size_t>(std::llround(length * plan.sampleRate) * plan.channels);
    SoundVoice voice(plan, fromSeconds);
    std::size_t done = 0;
    formats::writeSound(path, {plan.sampleRate, plan.channels}, [&](std::span<float> buffer) {
        const std::span<float> part = buffer.first(std::min(buffer.size(), total - done));
        voice.render(part, {});
        for (float& sample : part) {
            const double elapsed = static_cast<double>(done++) / plan.channels / plan.sampleRate;
            sample *= static_cast<float>(std::min({1.0, elapsed / fadeInSeconds, (length - elapsed) / fadeOutSeconds}));
        }
        return part;
    });
}

void writeSoundFile(const QString& path, bool isFlac, SoundVoice::Plan plan, double fromSeconds,
                    std::span<const TimedMessage> clicks, const Monitor& monitor) {
    constexpr int highestFlacRate = 192000;
    plan.sampleRate = isFlac ? std::min(plan.sampleRate, highestFlacRate) : plan.sampleRate;
    const auto frames =
        std::llround((plan.pacing.elapsedAt(plan.totalSeconds) - plan.pacing.elapsedAt(fromSeconds)) * plan.sampleRate);
    const auto total = static_cast<std::size_t>(frames * plan.channels);
    SoundVoice voice(plan, fromSeconds);
    std::size_t done = 0;
    formats::writeSound(path, {plan.sampleRate, plan.channels, isFlac}, [&](std::span<float> buffer) {
        monitor.report(static_cast<double>(done) / static_cast<double>(total));
        const std::span<float> part = buffer.first(std::min(buffer.size(), total - done));
        voice.render(part, clicks);
        done += part.size();
        return part;
    });
}

} // namespace agogic::versions
