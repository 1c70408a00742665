#include "core/feedback/lessons/spoken_comment.h"

#include "core/base/messages/file_error.h"
#include "core/formats/audio/sound_converter.h"
#include "core/formats/audio/sound_reader.h"
#include "core/formats/audio/sound_writer.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace agogic::feedback {

QByteArray spokenCommentFrom(const QString& path, const Monitor& monitor) {
    constexpr int sampleRate = 22050;
    constexpr int kilobitsASecond = 32;
    constexpr std::size_t blockFrames = 1 << 13;
    // A recording that is stopped at the limit runs a little over.
    constexpr auto mostSamples = static_cast<std::size_t>(60 * mostSpokenMinutes + 5) * sampleRate;
    const std::unique_ptr<formats::SoundReader> reader = formats::openSound(path);
    const formats::SoundFile& file = reader->file();
    const auto channels = static_cast<std::size_t>(file.channels);
    formats::SoundConverter converter(sampleRate, 1);
    std::vector<float> block(blockFrames * channels);
    std::vector<float> speech;
    for (std::size_t frames = reader->read(block); frames > 0; frames = reader->read(block)) {
        monitor.throwIfCancelled();
        converter.convert(std::span(block).first(frames * channels), file.sampleRate, file.channels, speech);
        if (speech.size() > mostSamples)
            throw FileError(path, Text::tr("a spoken comment may last %1 minutes at most.").arg(mostSpokenMinutes));
    }
    converter.finish(speech);
    if (std::ranges::all_of(speech, [](float sample) { return sample == 0; }))
        throw FileError(path, Text::tr("there is nothing but silence in it."));
    normaliseTogether(std::array{&speech});
    return formats::encodeMp3(path, speech, sampleRate, kilobitsASecond);
}

void normaliseTogether(std::span<std::vector<float>* const> sounds) {
    constexpr float wantedPeak = 0.85F;
    constexpr float mostGain = 16;
    float peak = wantedPeak / mostGain;
    for (const std::vector<float>* sound : sounds) {
        for (const float sample : *sound)
            peak = std::max(peak, std::abs(sample));
    }
    for (std::vector<float>* sound : sounds) {
        for (float& sample : *sound)
            sample *= wantedPeak / peak;
    }
}

} // namespace agogic::feedback
