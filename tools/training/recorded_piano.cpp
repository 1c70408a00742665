#include "tools/training/recorded_piano.h"

#include "core/base/statistics.h"
#include "core/formats/audio/resampler.h"
#include "core/formats/audio/sound_reader.h"
#include "tests/studio/room.h"

#include <QDir>
#include <QRegularExpression>
#include <map>
#include <numbers>

namespace agogic::testing {
namespace {

/// The tones hold nothing above a sixth of this, so straight lines between their samples are near enough.
constexpr int toneRate = 48000;

Samples resampled(std::span<const float> stereo, int fromRate, int toRate) {
    Resampler resampler(fromRate, toRate, 2, Resampler::Quality::ForAnalysis);
    const std::span<const float> converted = resampler.convert(stereo);
    return {converted.begin(), converted.end()};
}

Samples toneIn(const QString& path) {
    constexpr std::size_t longestSeconds = 5;
    constexpr std::ptrdiff_t leadFrames = toneRate / 500;
    const std::unique_ptr<SoundReader> reader = openSound(path);
    const int rate = reader->file().sampleRate;
    const auto channels = static_cast<std::size_t>(reader->file().channels);
    Samples read(channels * longestSeconds * static_cast<std::size_t>(rate));
    Samples tone(2 * reader->read(read));
    // A mono file has a silent right channel, so that no blend of the two cancels.
    for (std::size_t at = 0; at < tone.size(); ++at)
        tone[at] = at % 2 < channels ? read[at / 2 * channels + at % 2] : 0;
    tone = resampled(resampled(tone, rate, toneRate / 3), toneRate / 3, toneRate);
    const float audible = 0.1F * std::ranges::max(tone);
    const auto struck = std::ranges::find_if(tone, [audible](float sample) { return std::abs(sample) > audible; });
    tone.erase(tone.begin(), tone.begin() + 2 * std::max<std::ptrdiff_t>((struck - tone.begin()) / 2 - leadFrames, 0));
    return tone;
}

} // namespace

RecordedPiano::RecordedPiano(const QString& folder) {
    static const QRegularExpression form(R"(^([A-G])([#s]?)(\d)(?:v(\d+))?\.ogg$)");
    std::map<int, std::vector<double>> levels;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
        const QRegularExpressionMatch name = form.match(file.fileName());
        if (!name.hasMatch())
            continue;
        const auto pitch =
            static_cast<int>(QStringLiteral("C D EF G A B").indexOf(name.captured(1)) + name.capturedLength(2));
        tones_.push_back(
            {pitch + 12 * (name.captured(3).toInt() + 1), name.captured(4).toInt(), toneIn(file.filePath())});
        levels[tones_.back().layer].push_back(rootMeanSquare(std::span(tones_.back().samples).first(toneRate / 2)));
    }
    if (tones_.empty())
        throw std::runtime_error("There are no notes in " + folder.toStdString());
    // The keys of a layer keep their own levels, and the velocity sets that of the layer.
    for (Tone& tone : tones_) {
        const auto usual = static_cast<float>(median(levels[tone.layer]));
        std::ranges::transform(tone.samples, tone.samples.begin(), [usual](float sample) { return sample / usual; });
    }
}

const RecordedPiano::Tone& RecordedPiano::toneFor(int pitch, double layer) const {
    return *std::ranges::min_element(tones_, {}, [&](const Tone& tone) {
        return 100 * std::abs(tone.pitch - pitch) + std::abs(tone.layer - layer);
    });
}

Samples RecordedPiano::play(const Performance& sounding, const Session& session, Chance& chance) const {
    constexpr int firstUndamped = 89;
    constexpr double silentGain = 1e-4;
    constexpr double fadedFrames = toneRate / 2.0;
    const double angle = chance.between(-0.2, 0.7) * std::numbers::pi;
    const double left = std::cos(angle);
    const double right = std::sin(angle);
    const int borrowedKeys = chance.wholeBetween(-5, 5);
    const double stretchCents = chance.between(-10, 15);
    const double hardness = chance.between(-3, 3);
    const double damperSeconds = chance.scaleBetween(0.03, 0.15);
    Samples sound(session.sampleAt(sounding.end() + session.ringingSeconds));
    for (const Note& note : sounding.notes) {
        const Tone& tone = toneFor(note.pitch + borrowedKeys, note.velocity / 7.5 + hardness + chance.normal());
        const double force = note.velocity / 127.0;
        const double step =
            std::exp2((stretchedPitch(note.pitch, session.tuningCents, stretchCents) - tone.pitch) / 12) * toneRate /
            session.sampleRate;
        const double release = note.pitch >= firstUndamped ? 0.6 : damperSeconds * std::exp2((60 - note.pitch) / 36.0);
        const double fall = std::exp(-1 / release / session.sampleRate);
        // With one layer, a soft note is a loud one made dull.
        const double brightness = tone.layer > 0 ? 1 : std::min(0.15 + 1.5 * force * force, 1.0);
        const std::size_t released = session.sampleAt(note.end);
        const std::size_t frames = tone.samples.size() / 2 - 1;
        double gain = force * force;
        double place = 0;
        double dulled = 0;
        for (std::size_t at = session.sampleAt(note.start);
             at < sound.size() && place < static_cast<double>(frames) && gain > silentGain; ++at, place += step) {
            const auto frame = static_cast<std::size_t>(place);
            const float* const near = &tone.samples[2 * frame];
            const double before = left * near[0] + right * near[1];
            const double after = left * near[2] + right * near[3];
            dulled += brightness * (before + (after - before) * (place - static_cast<double>(frame)) - dulled);
            gain *= at < released ? 1 : fall;
            sound[at] +=
                static_cast<float>(gain * dulled * std::min(static_cast<double>(frames - frame) / fadedFrames, 1.0));
        }
    }
    return sound;
}

} // namespace agogic::testing
