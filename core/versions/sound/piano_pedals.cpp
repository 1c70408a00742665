#include "core/versions/sound/piano_pedals.h"

#include <algorithm>
#include <cmath>

namespace agogic::versions {
namespace {

constexpr int deepestPedal = 127;
/// Up to this depth the dampers rest on the strings, and from the next they are clear of them.
constexpr int dampersRest = 32;
constexpr int dampersClear = 96;
/// In decibels a second, just before the dampers rest. Half way down it is an eighth of this.
constexpr double strongestDamping = 120;

constexpr double softDecibels = 4;
/// The soft felt is a low-pass filter. Its corner is in cents, on which middle C is 6000, and rises with the key.
constexpr double softCornerAtMiddleC = 8700;
constexpr double softCornerPerKey = 50;
constexpr double openCorner = 13500;

constexpr double centibelsInDecibel = 10;

double dampingAt(int depth) {
    if (depth <= dampersRest || depth >= dampersClear)
        return 0;
    return strongestDamping * std::pow(static_cast<double>(dampersClear - depth) / (dampersClear - dampersRest), 3);
}

void setGenerator(fluid_voice_t* voice, int generator, double value) {
    fluid_voice_gen_set(voice, generator, static_cast<float>(value));
    fluid_voice_update_param(voice, generator);
}

void attenuate(fluid_voice_t* voice, double decibels) {
    setGenerator(voice, GEN_ATTENUATION, fluid_voice_gen_get(voice, GEN_ATTENUATION) + centibelsInDecibel * decibels);
}

} // namespace

PianoPedals::PianoPedals(fluid_synth_t* synth)
    : synth_(synth), voices_(static_cast<std::size_t>(fluid_synth_get_polyphony(synth)) + 1) {
    // The sound font's own filter may be wide open, so the felt has another, which is off until a voice gives it a Q.
    fluid_synth_set_custom_filter(synth, FLUID_IIR_LOWPASS, FLUID_IIR_Q_ZERO_OFF | FLUID_IIR_NO_GAIN_AMP);
}

template <class Change>
void PianoPedals::changeVoices(const Change& change) {
    fluid_synth_get_voicelist(synth_, voices_.data(), static_cast<int>(voices_.size()), -1);
    for (auto voice = voices_.begin(); *voice != nullptr; ++voice)
        change(*voice, static_cast<std::size_t>(fluid_voice_get_channel(*voice)));
    // Changes to voices reach the sound only at the end of a call to the synthesiser.
    fluid_synth_get_active_voice_count(synth_);
}

bool PianoPedals::move(MidiMessage controller) {
    const std::uint8_t channel = controller.channel();
    if (channel == MidiMessage::drumChannel)
        return false;
    if (controller.first == MidiMessage::sustainPedal) {
        damping_[channel] = dampingAt(controller.second);
        fluid_synth_cc(synth_, channel, controller.first, controller.second > dampersRest ? deepestPedal : 0);
        return true;
    }
    if (controller.first == MidiMessage::softPedal) {
        softness_[channel] = static_cast<double>(controller.second) / deepestPedal;
        return true;
    }
    return false;
}

void PianoPedals::soften(int channel, int key) {
    constexpr int middleC = 60;
    constexpr double flatResonance = 0.01;
    const double softness = softness_[static_cast<std::size_t>(channel)];
    if (softness == 0)
        return;
    const double corner = std::lerp(openCorner, softCornerAtMiddleC + softCornerPerKey * (key - middleC), softness);
    // A new stroke has released the key's earlier voices, so those that are on are its own.
    changeVoices([&](fluid_voice_t* voice, std::size_t itsChannel) {
        if (static_cast<int>(itsChannel) != channel || fluid_voice_get_key(voice) != key ||
            fluid_voice_is_on(voice) == 0)
            return;
        attenuate(voice, softDecibels * softness);
        setGenerator(voice, GEN_CUSTOM_FILTERFC, corner);
        setGenerator(voice, GEN_CUSTOM_FILTERQ, flatResonance);
    });
}

bool PianoPedals::isHalfDown() const {
    return std::ranges::max(damping_) > 0;
}

void PianoPedals::damp(double seconds) {
    changeVoices([&](fluid_voice_t* voice, std::size_t channel) {
        if (damping_[channel] > 0 && fluid_voice_is_sustained(voice) != 0)
            attenuate(voice, damping_[channel] * seconds);
    });
}

} // namespace agogic::versions
