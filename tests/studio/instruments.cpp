#include "tests/studio/instruments.h"

#include <complex>
#include <numbers>

namespace agogic::testing {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

struct Partial {
    double hertz = 0;
    double amplitude = 0;
    /// To fall by a factor of e.
    double decaySeconds = 0;
};

double hertzOf(double pitch) {
    return 440 * std::exp2((pitch - 69) / 12);
}

/// Several samples at a step, so that the compiler can use vectors.
void addPartial(std::span<float> tone, const Partial& partial, double phase, int sampleRate) {
    constexpr std::size_t lanes = 16;
    constexpr double inaudibleDecays = 8;
    const std::complex<double> rate(-1 / partial.decaySeconds / sampleRate, fullTurn * partial.hertz / sampleRate);
    const std::complex<float> step(std::exp(rate * static_cast<double>(lanes)));
    std::array<float, lanes> real{};
    std::array<float, lanes> imaginary{};
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        const std::complex<float> start(std::polar(partial.amplitude, phase) *
                                        std::exp(rate * static_cast<double>(lane)));
        real[lane] = start.real();
        imaginary[lane] = start.imag();
    }
    const auto end =
        std::min(tone.size(), static_cast<std::size_t>(inaudibleDecays * partial.decaySeconds * sampleRate));
    for (std::size_t at = 0; at + lanes <= end; at += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            tone[at + lane] += real[lane];
            const float turned = real[lane] * step.real() - imaginary[lane] * step.imag();
            imaginary[lane] = real[lane] * step.imag() + imaginary[lane] * step.real();
            real[lane] = turned;
        }
    }
}

struct Envelope {
    double attackSeconds = 0;
    double releaseSeconds = 0;
};

void addNote(Samples& sound, const Note& note, std::span<const Partial> partials, Envelope envelope,
             const Session& session, Chance& chance) {
    constexpr double releases = 6;
    const std::size_t first = session.sampleAt(note.start);
    const std::size_t held = session.sampleAt(note.end) - first;
    Samples tone(std::min(held + session.sampleAt(releases * envelope.releaseSeconds), sound.size() - first));
    for (const Partial& partial : partials) {
        if (partial.hertz < 0.47 * session.sampleRate)
            addPartial(tone, partial, chance.between(0, fullTurn), session.sampleRate);
    }
    const double fall = std::exp(-1 / envelope.releaseSeconds / session.sampleRate);
    const double rise = 1 / envelope.attackSeconds / session.sampleRate;
    double gain = 0;
    for (std::size_t at = 0; at < tone.size(); ++at) {
        gain = at < held ? std::min(gain + rise, 1.0) : gain * fall;
        sound[first + at] += static_cast<float>(gain * tone[at]);
    }
}

class ModelPiano {
public:
    explicit ModelPiano(Chance& chance) : chance_(chance) {
        const double ripple = chance.between(0.3, 0.8);
        std::ranges::generate(soundboard_, [&] { return std::exp(ripple * chance.normal()); });
        const double unevenness = chance.between(0.01, 0.06);
        std::ranges::generate(keyErrors_, [&] { return unevenness * chance.normal(); });
    }

    std::vector<Partial> partialsOf(const Note& note, double tuningCents) {
        const double hertz = hertzOf(stretchedPitch(note.pitch, tuningCents, stretchCents_) + keyErrors_[note.pitch]);
        const double force = note.velocity / 127.0;
        const double stiffness =
            stiffness_ * (3e-4 * std::exp((note.pitch - 60) / 11.5) + 1.2e-4 * std::exp((21 - note.pitch) / 16.0));
        const double corner = brightnessHertz_ * (0.3 + 1.7 * force * force) * std::pow(hertz / 262, 0.45);
        const double decay = decaySeconds_ * std::pow(262 / hertz, 0.6);
        std::vector<Partial> partials;
        for (int number = 1; number <= 40; ++number) {
            const double at = number * hertz * std::sqrt((1 + stiffness * number * number) / (1 + stiffness));
            const double amplitude = force * force * (0.1 + std::abs(std::sin(number * fullTurn / 2 * strikePoint_))) /
                                     std::pow(number, slope_) / (1 + std::pow(at / corner, 2.3)) /
                                     (1 + std::pow(lowestHertz_ / at, 3)) * soundboardAt(at) *
                                     std::exp(0.25 * chance_.normal());
            const double life = decay / (1 + at / 1500) * chance_.scaleBetween(0.6, 1.6);
            partials.push_back({at, amplitude, life});
            partials.push_back(
                {at * (1 + unison_ * chance_.between(-1, 1)), amplitude * chance_.between(0.1, 0.45), 5 * life});
        }
        for (int mode = 0; mode < 24; ++mode)
            partials.push_back({chance_.scaleBetween(60, 3500), knock_ * force * force * chance_.uniform(),
                                chance_.scaleBetween(0.005, 0.06)});
        return partials;
    }

    Envelope envelopeOf(const Note& note) {
        constexpr int firstUndamped = 89;
        return {chance_.between(0.002, 0.01) + (note.pitch < 45 ? 0.008 : 0),
                note.pitch >= firstUndamped ? 0.4 : damperSeconds_ * std::exp2((60 - note.pitch) / 36.0)};
    }

private:
    [[nodiscard]] double soundboardAt(double hertz) const {
        return soundboard_[static_cast<std::size_t>(18 * std::log2(hertz)) % soundboard_.size()];
    }

    Chance& chance_;
    double stretchCents_ = chance_.between(5, 40);
    double stiffness_ = chance_.scaleBetween(0.6, 2.5);
    double brightnessHertz_ = chance_.scaleBetween(600, 2200);
    double decaySeconds_ = chance_.scaleBetween(0.3, 1.1);
    double strikePoint_ = 1 / chance_.between(6.5, 9.5);
    double slope_ = chance_.between(0.5, 1.3);
    double lowestHertz_ = chance_.between(60, 160);
    double unison_ = chance_.scaleBetween(3e-4, 2.5e-3);
    double knock_ = chance_.scaleBetween(0.005, 0.06);
    double damperSeconds_ = chance_.scaleBetween(0.025, 0.12);
    std::array<double, 256> soundboard_{};
    std::array<double, 128> keyErrors_{};
};

} // namespace

Performance asSounding(const Performance& performance) {
    constexpr int halfway = 64;
    std::vector<std::pair<double, bool>> pedal{{-HUGE_VAL, false}};
    for (const auto& [seconds, message] : performance.controls) {
        if (message.kind() == MidiMessage::Controller && message.first == MidiMessage::sustainPedal &&
            (message.second >= halfway) != pedal.back().second)
            pedal.emplace_back(seconds, message.second >= halfway);
    }
    pedal.emplace_back(performance.end() + 1, false);
    Performance sounding{performance.notes, {}};
    std::array<Note*, 128> ringing{};
    for (Note& note : sounding.notes) {
        const auto change = std::ranges::upper_bound(pedal, note.end, {}, &std::pair<double, bool>::first);
        if (change != pedal.end() && std::prev(change)->second)
            note.end = change->first;
        if (Note* earlier = std::exchange(ringing[note.pitch], &note))
            earlier->end = std::min(earlier->end, note.start);
    }
    std::erase_if(sounding.notes, [](const Note& note) { return note.end <= note.start; });
    return sounding;
}

Samples playModelPiano(const Performance& sounding, const Session& session, std::uint64_t seed) {
    Chance chance(seed);
    ModelPiano piano(chance);
    Samples sound(session.sampleAt(sounding.end() + session.ringingSeconds));
    for (const Note& note : sounding.notes) {
        const std::vector<Partial> partials = piano.partialsOf(note, session.tuningCents);
        addNote(sound, note, partials, piano.envelopeOf(note), session, chance);
    }
    return sound;
}

Samples playPlainTones(const Performance& sounding, const Session& session, std::uint64_t seed) {
    Chance chance(seed);
    const int count = chance.oneOf(std::array{1, 2, 3, 4, 6, 10});
    const double slope = chance.between(0.7, 2);
    const double decaySeconds = chance.scaleBetween(0.2, 5);
    const Envelope envelope{chance.scaleBetween(0.001, 0.02), chance.scaleBetween(0.003, 0.08)};
    Samples sound(session.sampleAt(sounding.end() + session.ringingSeconds));
    for (const Note& note : sounding.notes) {
        std::vector<Partial> partials;
        for (int number = 1; number <= count; ++number)
            partials.push_back({number * hertzOf(note.pitch + session.tuningCents / 100),
                                note.velocity / 127.0 / std::pow(number, slope), decaySeconds});
        addNote(sound, note, partials, envelope, session, chance);
    }
    return sound;
}

} // namespace agogic::testing
