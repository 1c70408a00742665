#include "tools/training/examples.h"

#include "core/base/parallel.h"
#include "core/formats/audio/resampler.h"
#include "core/formats/audio/sound_reader.h"
#include "core/hearing/network.h"
#include "tests/studio/room.h"
#include "tools/training/improviser.h"
#include "tools/training/recorded_piano.h"

#include "core/music/velocity.h"
#include <QFileInfo>
#include <variant>

namespace agogic::testing {
namespace {

using namespace hearing;

constexpr double exampleSeconds = 10;

using Instrument = std::variant<std::monostate, SampledInstrument, RecordedPiano>;

Samples played(const Performance& sounding, const Session& session, Instrument& instrument, Chance& chance,
               std::uint64_t seed) {
    // General MIDI's electric pianos, harpsichord, vibraphone, guitar and harp.
    constexpr std::array otherPrograms{2, 3, 4, 6, 6, 11, 24, 46};
    if (chance.happens(0.04))
        return playPlainTones(sounding, session, seed);
    if (chance.happens(0.2))
        return playModelPiano(sounding, session, seed);
    if (const auto* piano = std::get_if<RecordedPiano>(&instrument))
        return piano->play(sounding, session, chance);
    return std::get<SampledInstrument>(instrument)
        .play(sounding, session,
              {chance.happens(0.1) ? chance.oneOf(otherPrograms) : chance.oneOf(std::array{0, 0, 0, 1}),
               chance.wholeBetween(-4, 4), chance.between(-5, 15)});
}

Room anyRoom(Chance& chance) {
    return {chance.scaleBetween(0.25, 2.6),
            chance.happens(0.12) ? -30 : chance.between(-10, 9),
            chance.happens(0.6) ? 30 : chance.scaleBetween(60, 350),
            chance.happens(0.7) ? 20000 : chance.scaleBetween(2000, 7000),
            chance.between(0, 5),
            chance.happens(0.1) ? -90 : (chance.happens(0.7) ? chance.between(-55, -30) : chance.between(-30, -12))};
}

Samples samplesOf(const QString& path) {
    const std::unique_ptr<SoundReader> reader = openSound(path);
    Samples samples(static_cast<std::size_t>(reader->file().statedSeconds * reader->file().sampleRate));
    samples.resize(reader->read(samples));
    Resampler resampler(reader->file().sampleRate, sampleRate, 1, Resampler::Quality::ForAnalysis);
    const std::span<const float> converted = resampler.convert(samples);
    return {converted.begin(), converted.end()};
}

void addDisturbance(Samples& sound, const Samples& talk, double gain, Chance& chance, std::uint64_t seed) {
    const double seconds = static_cast<double>(sound.size() - 1) / sampleRate;
    if (chance.happens(0.4)) {
        const auto first = talk.begin() + chance.wholeBetween(0, static_cast<int>(talk.size() - sound.size()));
        Samples said(first, first + std::ssize(sound));
        setLevel(said, 1);
        mixInto(sound, said, 0, gain);
        return;
    }
    mixInto(sound,
            chance.happens(0.45) ? babble(seconds, sampleRate, seed)
                                 : applause(seconds, sampleRate, chance.scaleBetween(1, 300), seed),
            0, gain);
}

/// A damper takes some frames to be heard. One that is lifted again at once, to repeat the note, is not heard at all.
void addDamping(const Note& note, const Performance& sounding, Example& example) {
    constexpr double framesOfDoubt = 2;
    if (std::ranges::any_of(sounding.notes, [&](const Note& next) {
            return next.pitch == note.pitch && next.start > note.start && next.start < note.end + frameSeconds;
        }))
        return;
    const double centre = note.end / frameSeconds;
    for (auto frame = static_cast<std::size_t>(std::max(centre - 1, 0.0));
         frame < example.truth.size() && static_cast<double>(frame) < centre + framesOfDoubt; ++frame)
        example.truth[frame][Damped][static_cast<std::size_t>(note.pitch - lowestPitch)] =
            static_cast<float>((1 - std::abs(static_cast<double>(frame) - centre) / framesOfDoubt) / framesOfDoubt);
}

void addTruth(const Performance& sounding, Example& example) {
    constexpr double longestHeard = 3;
    example.truth.resize(example.frames.size());
    for (const Note& note : sounding.notes) {
        const auto key = static_cast<std::size_t>(note.pitch - lowestPitch);
        const double frame = note.start / frameSeconds;
        const auto first = static_cast<std::size_t>(frame);
        const auto share = static_cast<float>(frame - std::floor(frame));
        if (first + 1 >= example.truth.size())
            continue;
        example.truth[first][Struck][key] = 1 - share;
        example.truth[first + 1][Struck][key] = share;
        const auto strength = static_cast<float>(
            (decibelsOf(note.velocity) - 10 * std::log10(example.frames[first].meanPower)) / strengthDecibels);
        example.truth[first][Strength][key] = example.truth[first + 1][Strength][key] = strength;
        const auto end = static_cast<std::size_t>(std::min(note.end, note.start + longestHeard) / frameSeconds);
        for (std::size_t held = first + 1; held <= end && held < example.truth.size(); ++held)
            example.truth[held][Sounding][key] = 1;
        if (note.end < note.start + longestHeard)
            addDamping(note, sounding, example);
    }
}

Example makeExample(std::uint64_t seed, const Samples& talk, Instrument& instrument) {
    Chance chance(seed);
    const Session session{sampleRate, chance.between(-25, 25), 0.5};
    const bool hasMusic = chance.happens(0.92);
    Performance sounding = hasMusic ? asSounding(improvise(exampleSeconds - 0.5, chance)) : Performance{};
    Samples sound = played(sounding, session, instrument, chance, seed + 1000000);
    sound.resize(session.sampleAt(exampleSeconds));
    setLevel(sound, 1);
    if (!hasMusic || chance.happens(0.2))
        addDisturbance(sound, talk, chance.scaleBetween(0.02, 0.4), chance, seed + 2000000);
    sound = recordedIn(anyRoom(chance), sound, sampleRate, seed + 3000000);
    if (chance.happens(0.1)) {
        const auto drive = static_cast<float>(chance.between(2, 10));
        std::ranges::transform(sound, sound.begin(), [&](float sample) { return std::tanh(drive * sample); });
    }
    // A recording may begin or end anywhere.
    if (chance.happens(0.25)) {
        const double from = chance.between(1, exampleSeconds - 2);
        const double to = from + chance.between(0.5, 1);
        std::fill(&sound[session.sampleAt(from)], &sound[session.sampleAt(to)], 0);
        std::erase_if(sounding.notes, [&](const Note& note) { return note.start > from && note.start < to - 0.02; });
    }
    Example example;
    example.frames.reserve(sound.size() / hopSamples);
    Spectrogram spectrogram([&](const SpectrumFrame& frame) { example.frames.push_back(frame); });
    spectrogram.add(sound);
    spectrogram.finish();
    addTruth(sounding, example);
    return example;
}

} // namespace

std::vector<Example> makeExamples(std::size_t count, const QString& talkPath, const QStringList& pianos) {
    const Samples talk = samplesOf(talkPath);
    std::vector<Example> examples(count);
    const auto pianoCount = static_cast<std::size_t>(pianos.size());
    forEachInParallel(pianoCount, 0, {}, [&](std::size_t pianoIndex, const Monitor&) {
        const QString& path = pianos[static_cast<qsizetype>(pianoIndex)];
        Instrument instrument;
        if (QFileInfo(path).isDir())
            instrument.emplace<RecordedPiano>(path);
        else
            instrument.emplace<SampledInstrument>(path, sampleRate);
        for (std::size_t index = pianoIndex; index < count; index += pianoCount)
            examples[index] = makeExample(index, talk, instrument);
    });
    return examples;
}

} // namespace agogic::testing
