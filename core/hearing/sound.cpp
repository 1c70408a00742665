#include "core/hearing/sound.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/number_text.h"
#include "core/base/messages/text.h"
#include "core/formats/audio/resampler.h"
#include "core/hearing/listener.h"

#include <numeric>

namespace agogic::hearing {
namespace {

constexpr std::size_t pieceFrames = 1 << 14;

/// The mean of the channels. One that is wired backwards would cancel the first, so it is turned over.
class Downmix {
public:
    explicit Downmix(int channels) : channels_(static_cast<std::size_t>(channels)), agreement_(channels_) {}

    std::span<const float> of(std::span<const float> samples) {
        constexpr double opposed = -0.4;
        mono_.assign(samples.size() / channels_, 0);
        for (std::size_t channel = 0; channel < channels_; ++channel) {
            float product = 0;
            float energy = 0;
            for (std::size_t at = 0; at < samples.size(); at += 8 * channels_) {
                product += samples[at] * samples[at + channel];
                energy += samples[at] * samples[at] + samples[at + channel] * samples[at + channel];
            }
            agreement_[channel] += product - opposed * energy;
            const float gain = (agreement_[channel] < 0 ? -1.0F : 1.0F) / static_cast<float>(channels_);
            for (std::size_t frame = 0; frame < mono_.size(); ++frame)
                mono_[frame] += gain * samples[frame * channels_ + channel];
        }
        return mono_;
    }

private:
    std::size_t channels_;
    std::vector<double> agreement_;
    std::vector<float> mono_;
};

/// Gives the file's length in seconds.
double readAll(formats::SoundReader& reader, const Monitor& monitor,
               const std::function<void(std::span<const float>)>& use) {
    constexpr double mostHours = 12;
    const formats::SoundFile& file = reader.file();
    const auto channels = static_cast<std::size_t>(file.channels);
    std::vector<float> samples(pieceFrames * channels);
    double seconds = 0;
    for (std::size_t frames = pieceFrames, done = 0; frames == pieceFrames;) {
        monitor.report(file.statedSeconds > 0 ? std::min(seconds / file.statedSeconds, 1.0)
                                              : seconds / (seconds + 600));
        frames = reader.read(samples);
        done += frames;
        seconds = static_cast<double>(done) / file.sampleRate;
        if (seconds > mostHours * 3600)
            throw FileError(file.path, Text::tr("it is longer than %1 hours.").arg(mostHours));
        if (frames > 0)
            use(std::span(samples).first(frames * channels));
    }
    if (seconds == 0)
        throw FileError(file.path, Text::tr("it holds no sound: it is empty or cut short."));
    return seconds;
}

} // namespace

Sound listenTo(const QString& path, const Monitor& monitor) {
    const std::unique_ptr<formats::SoundReader> reader = formats::openSound(path);
    Downmix downmix(reader->file().channels);
    formats::Resampler resampler(reader->file().sampleRate, hearing::sampleRate, 1,
                                 formats::Resampler::Quality::ForAnalysis);
    hearing::Listener listener;
    const double seconds = readAll(*reader, monitor, [&](std::span<const float> samples) {
        listener.push(resampler.convert(downmix.of(samples)));
    });
    listener.push(resampler.convert({}));
    Sound sound{listener.finish(), reader->file(), reader->isDamaged()};
    sound.seconds = seconds;
    return sound;
}

Sound skim(const QString& path, const Monitor& monitor) {
    const std::unique_ptr<formats::SoundReader> reader = formats::openSound(path);
    const double seconds = readAll(*reader, monitor, [](std::span<const float>) {});
    return {{seconds}, reader->file(), reader->isDamaged()};
}

Messages warningsOf(const Sound& sound) {
    const formats::SoundTracks& tracks = sound.file.tracks;
    Messages warnings;
    if (tracks.silent > 0)
        warnings
            << Message::tr("Sound track %1 is silent, so track %2 was read.").arg(tracks.silent).arg(tracks.chosen);
    else if (tracks.count > 1)
        warnings << Message::tr("It has %1 sound tracks. Track %2 was read.").arg(tracks.count).arg(tracks.chosen);
    if (sound.isDamaged && sound.file.partCount > 1)
        warnings << Message::tr("One of the files that were joined in it is cut short or damaged.");
    else if (sound.isDamaged)
        warnings << Message::tr("The file is cut short or damaged: only its first %1 could be read.")
                        .arg(clockText(sound.seconds));
    return warnings;
}

} // namespace agogic::hearing
