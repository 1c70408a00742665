#include "tests/studio/room.h"

#include "core/hearing/fourier.h"

#include <bit>
#include <numbers>
#include <numeric>

namespace agogic::testing {
namespace {

double gainOf(double decibels) {
    return std::pow(10, decibels / 20);
}

class Resonator {
public:
    void tune(double hertz, double widthHertz, int sampleRate) {
        const double radius = std::exp(-std::numbers::pi * widthHertz / sampleRate);
        pull_ = 2 * radius * std::cos(2 * std::numbers::pi * hertz / sampleRate);
        drag_ = radius * radius;
    }
    double ring(double input) {
        last_ = (1 - drag_) * input + pull_ * last_ - drag_ * std::exchange(beforeLast_, last_);
        return last_;
    }

private:
    double pull_ = 0;
    double drag_ = 0;
    double last_ = 0;
    double beforeLast_ = 0;
};

/// Noise that fades, the higher parts first.
Samples impulseResponse(const Room& room, int sampleRate, Chance& chance) {
    Samples response(static_cast<std::size_t>((room.reverberationSeconds + 0.05) * sampleRate));
    double muffled = 0;
    for (auto at = static_cast<std::size_t>(chance.between(0.003, 0.025) * sampleRate); at < response.size(); ++at) {
        const double age = static_cast<double>(at) / sampleRate / room.reverberationSeconds;
        muffled = std::lerp(muffled, chance.between(-1, 1), std::min(1.0, 12000 * std::exp(-1.5 * age) / sampleRate));
        response[at] = static_cast<float>(muffled * gainOf(-60 * age));
    }
    setLevel(response, gainOf(room.wetDecibels) / std::sqrt(static_cast<double>(response.size())));
    response[0] = 1;
    return response;
}

/// A microphone's gain at each bin. It shifts no phase, so onsets stay where they were.
void colour(std::span<std::complex<float>> bins, const Room& room, int sampleRate, Chance& chance) {
    constexpr std::size_t binsAStep = 8;
    std::array<double, 20> octaves{};
    std::ranges::generate(octaves, [&] { return room.colourDecibels * chance.normal(); });
    float gain = 0;
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        if (bin % binsAStep == 0) {
            const double hertz = 1 + sampleRate / 2.0 * static_cast<double>(bin) / static_cast<double>(bins.size());
            const auto octave = static_cast<std::size_t>(std::log2(hertz));
            const double decibels =
                std::lerp(octaves[octave], octaves[octave + 1], std::log2(hertz) - static_cast<double>(octave));
            gain = static_cast<float>(gainOf(decibels) / std::sqrt((1 + std::pow(room.lowestHertz / hertz, 4)) *
                                                                   (1 + std::pow(hertz / room.highestHertz, 8))));
        }
        bins[bin] *= gain;
    }
}

/// Hiss, rumble and hum.
Samples roomNoise(std::size_t count, int sampleRate, Chance& chance) {
    const double rumble = chance.scaleBetween(1, 30);
    const double hum = chance.happens(0.3) ? chance.between(0.1, 1) : 0;
    const double mainsStep = 2 * std::numbers::pi * chance.oneOf(std::array{50, 60}) / sampleRate;
    Samples noise(count);
    double low = 0;
    for (std::size_t at = 0; at < count; ++at) {
        const double white = chance.between(-1, 1);
        const double mains = hum > 0 ? std::sin(mainsStep * static_cast<double>(at)) : 0;
        low = std::lerp(low, white, 800.0 / sampleRate);
        noise[at] = static_cast<float>(white + rumble * low + hum * mains * mains * (1 + mains));
    }
    setLevel(noise, 1);
    return noise;
}

} // namespace

double rootMeanSquare(std::span<const float> sound) {
    return std::sqrt(std::inner_product(sound.begin(), sound.end(), sound.begin(), 1e-20) /
                     static_cast<double>(std::max<std::size_t>(sound.size(), 1)));
}

void setLevel(Samples& sound, double level) {
    const auto gain = static_cast<float>(level / rootMeanSquare(sound));
    for (float& sample : sound)
        sample *= gain;
}

void mixInto(Samples& sound, const Samples& added, std::size_t firstSample, double gain) {
    sound.resize(std::max(sound.size(), firstSample + added.size()));
    for (std::size_t at = 0; at < added.size(); ++at)
        sound[firstSample + at] += static_cast<float>(gain * added[at]);
}

Samples recordedIn(const Room& room, const Samples& sound, int sampleRate, std::uint64_t seed) {
    constexpr double level = 0.05;
    Chance chance(seed);
    const Samples response = impulseResponse(room, sampleRate, chance);
    hearing::Fourier fourier(std::bit_ceil(sound.size() + response.size()));
    std::ranges::copy(response, fourier.samples().begin());
    fourier.forward();
    std::vector<std::complex<float>> filter(fourier.bins().begin(), fourier.bins().end());
    colour(filter, room, sampleRate, chance);
    std::ranges::fill(fourier.samples(), 0);
    std::ranges::copy(sound, fourier.samples().begin());
    fourier.forward();
    std::ranges::transform(fourier.bins(), filter, fourier.bins().begin(), std::multiplies<>());
    fourier.backward();
    Samples recorded(fourier.samples().begin(), fourier.samples().begin() + std::ssize(sound));
    setLevel(recorded, level);
    mixInto(recorded, roomNoise(recorded.size(), sampleRate, chance), 0, level * gainOf(room.noiseDecibels));
    return recorded;
}

Samples babble(double seconds, int sampleRate, std::uint64_t seed) {
    Chance chance(seed);
    const double usualHertz = chance.scaleBetween(90, 280);
    Samples speech(static_cast<std::size_t>(seconds * sampleRate));
    std::array<Resonator, 3> formants;
    for (std::size_t at = 0; at < speech.size();) {
        const double length = chance.scaleBetween(0.07, 0.35) * sampleRate;
        const double from = usualHertz * chance.scaleBetween(0.8, 1.3);
        const double to = from * chance.scaleBetween(0.8, 1.2);
        const double force = chance.scaleBetween(0.3, 1);
        const double edge = chance.scaleBetween(2, 12);
        const bool isVoiced = chance.happens(0.8);
        formants[0].tune(chance.between(280, 850), 90, sampleRate);
        formants[1].tune(chance.between(900, 2300), 130, sampleRate);
        formants[2].tune(chance.between(2400, 3400), 200, sampleRate);
        double phase = 0;
        for (int done = 0; done < length && at < speech.size(); ++done) {
            const double share = done / length;
            phase = std::fmod(phase + std::lerp(from, to, share) * (1 + 0.1 * chance.between(-1, 1)) / sampleRate, 1);
            const double source = force * std::min({1.0, edge * share, 4 * (1 - share)}) *
                                  (isVoiced ? phase - 0.5 : 0.3 * chance.between(-1, 1));
            speech[at++] = static_cast<float>(source + 0.5 * formants[0].ring(source) + formants[1].ring(source) +
                                              formants[2].ring(source));
        }
        at += static_cast<std::size_t>(chance.scaleBetween(0.005, 0.4) * sampleRate);
    }
    setLevel(speech, 1);
    return speech;
}

Samples applause(double seconds, int sampleRate, double clapsASecond, std::uint64_t seed) {
    Chance chance(seed);
    Samples sound(static_cast<std::size_t>(seconds * sampleRate));
    for (int clap = 0; clap < seconds * clapsASecond; ++clap) {
        Resonator hands;
        const double hertz = chance.scaleBetween(clapsASecond > 20 ? 500 : 70, 3000);
        hands.tune(hertz, hertz * chance.scaleBetween(0.2, 1), sampleRate);
        const double fall = std::exp(-1 / chance.scaleBetween(0.002, 0.015) / sampleRate);
        double force = chance.scaleBetween(0.1, 1);
        for (auto at = static_cast<std::size_t>(chance.uniform() * seconds * sampleRate);
             at < sound.size() && force > 1e-4; ++at, force *= fall)
            sound[at] += static_cast<float>(hands.ring(force * chance.between(-1, 1)));
    }
    setLevel(sound, 1);
    return sound;
}

} // namespace agogic::testing
