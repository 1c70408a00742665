#include "core/hearing/listener.h"

#include "core/hearing/music_filter.h"
#include "core/hearing/sound_kind.h"

#include <cmath>

namespace agogic::hearing {
namespace {

constexpr std::size_t peakSamples = 64;
constexpr auto blindFrames = static_cast<std::size_t>(NotePicker::blindSeconds / frameSeconds + 1e-6);

/// Over the frames in which a key is struck, so that silence, talk and applause do not count.
double levelOf(const Envelope& powers, const Performance& notes) {
    double sum = 0;
    double count = 0;
    double counted = 0;
    for (const Note& note : notes.notes) {
        constexpr double ringingSeconds = 1;
        for (const float power : powers.between(std::max(counted, note.start), note.start + ringingSeconds)) {
            sum += power;
            ++count;
        }
        counted = note.start + ringingSeconds;
    }
    return count > 0 ? std::sqrt(sum / count) : 0;
}

} // namespace

Listener::Listener(std::size_t blockFrames)
    : spectrogram_([this](const SpectrumFrame& frame) { hear(frame); }, blockFrames) {
    sound_.peaks.stepSeconds = static_cast<double>(peakSamples) / sampleRate;
    sound_.loudness.stepSeconds = frameSeconds;
    addSilence();
}

void Listener::addSilence() {
    spectrogram_.add(std::vector<float>(blindFrames * hopSamples));
}

int Listener::semitonesOfTuning() const {
    return static_cast<int>(std::lround(spectrogram_.tuningCents() / 100));
}

std::vector<HeardOnset> Listener::push(std::span<const float> samples) {
    const std::size_t known = picker_.onsets().size();
    spectrogram_.add(samples);
    tones_.add(samples);
    std::vector<float>& peaks = sound_.peaks.values;
    peaks.resize((sampleCount_ + samples.size() + peakSamples - 1) / peakSamples);
    for (const float sample : samples) {
        float& peak = peaks[sampleCount_++ / peakSamples];
        peak = std::max(peak, std::abs(sample));
    }
    std::vector<HeardOnset> found;
    for (const HeardOnset& onset : picker_.onsets().subspan(known))
        found.push_back(
            {onset.seconds, static_cast<std::uint8_t>(onset.pitch + semitonesOfTuning()), onset.confidence});
    return found;
}

void Listener::hear(const SpectrumFrame& frame) {
    picker_.add(frame);
    sound_.loudness.values.push_back(frame.sones);
    powers_.push_back(frame.meanPower);
}

HeardSound Listener::finish() {
    // A sound that is cut off ends in a click.
    constexpr double clickSeconds = 0.02;
    addSilence();
    spectrogram_.finish();
    for (std::vector<float>* values : {&sound_.loudness.values, &powers_}) {
        values->erase(values->begin(), values->begin() + blindFrames);
        values->resize(values->size() - blindFrames);
    }
    const int semitones = semitonesOfTuning();
    sound_.seconds = static_cast<double>(sampleCount_) / sampleRate;
    sound_.tuningCents = spectrogram_.tuningCents() - 100 * semitones;
    picker_.finish(semitones, sound_);
    const double end = sound_.seconds - clickSeconds;
    std::erase_if(sound_.onsets, [end](const HeardOnset& onset) { return onset.seconds > end; });
    std::erase_if(sound_.notes.notes, [end](const Note& note) { return note.start > end; });
    keepOnlyMusic(sound_);
    sound_.tones = tones_.finish();
    settleKind(sound_);
    sound_.level = levelOf({frameSeconds, std::move(powers_)}, sound_.notes);
    return std::move(sound_);
}

} // namespace agogic::hearing
