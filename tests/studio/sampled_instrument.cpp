#include "core/music/message_order.h"
#include "tests/studio/instruments.h"

#include "tests/support/layers.h"
#include <fluidsynth.h>

namespace agogic::testing {

struct SampledInstrument::Synthesiser {
    std::unique_ptr<fluid_settings_t, decltype(&delete_fluid_settings)> settings{new_fluid_settings(),
                                                                                 delete_fluid_settings};
    std::unique_ptr<fluid_synth_t, decltype(&delete_fluid_synth)> synth{nullptr, delete_fluid_synth};
};

SampledInstrument::SampledInstrument(const QString& soundFont, int sampleRate)
    : synthesiser_(std::make_unique<Synthesiser>()) {
    fluid_set_log_function(FLUID_WARN, nullptr, nullptr);
    fluid_settings_t* settings = synthesiser_->settings.get();
    fluid_settings_setnum(settings, "synth.sample-rate", sampleRate);
    fluid_settings_setint(settings, "synth.chorus.active", 0);
    fluid_settings_setint(settings, "synth.reverb.active", 0);
    synthesiser_->synth.reset(new_fluid_synth(settings));
    if (fluid_synth_sfload(synthesiser_->synth.get(), soundFont.toUtf8().constData(), 1) == FLUID_FAILED)
        throw std::runtime_error("This sound font cannot be loaded: " + soundFont.toStdString());
}

SampledInstrument::~SampledInstrument() = default;

Samples SampledInstrument::play(const Performance& sounding, const Session& session, const Voicing& voicing) {
    fluid_synth_t* synth = synthesiser_->synth.get();
    const auto keyOf = [&](int pitch) { return std::clamp(pitch + voicing.borrowedKeys, 0, 127); };
    std::array<double, 128> cents{};
    for (int pitch = 0; pitch < 128; ++pitch)
        cents[static_cast<std::size_t>(keyOf(pitch))] =
            100 * stretchedPitch(pitch, session.tuningCents, voicing.stretchCents);
    fluid_synth_system_reset(synth);
    fluid_synth_program_change(synth, 0, voicing.program);
    fluid_synth_activate_key_tuning(synth, 0, 0, "studio", cents.data(), 0);
    fluid_synth_activate_tuning(synth, 0, 0, 0, 0);

    Samples left(session.sampleAt(sounding.end() + session.ringingSeconds));
    Samples right(left.size());
    std::size_t done = 0;
    const auto playUntil = [&](std::size_t end) {
        const auto first = static_cast<int>(std::exchange(done, end));
        fluid_synth_write_float(synth, static_cast<int>(end) - first, left.data(), first, 1, right.data(), first, 1);
    };
    // FluidSynth starts a note with its next block of 64 samples, and fades it in over that block.
    const double lagSeconds = 64.0 / session.sampleRate;
    for (const auto& [seconds, message] : messagesInOrder(sounding)) {
        playUntil(session.sampleAt(seconds - lagSeconds));
        if (message.kind() == MidiMessage::NoteOn)
            fluid_synth_noteon(synth, 0, keyOf(message.first), message.second);
        else
            fluid_synth_noteoff(synth, 0, keyOf(message.first));
    }
    playUntil(left.size());
    std::ranges::transform(left, right, left.begin(), std::plus<>());
    return left;
}

} // namespace agogic::testing
