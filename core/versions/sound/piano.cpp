#include "core/versions/sound/piano.h"

#include "core/base/messages/file_error.h"
#include "core/versions/sound/piano_pedals.h"

#include <QFile>
#include <QFileInfo>

#include <fluidsynth.h>

#include <mutex>
#include <optional>

namespace agogic::versions {
namespace {

QString findSoundFont() {
    if (QString chosen = qEnvironmentVariable("AGOGIC_SOUNDFONT"); !chosen.isEmpty())
        return chosen;
    const QStringList usual{QStringLiteral("/usr/share/sounds/sf3/MuseScore_General_Lite.sf3"),
                            QStringLiteral("/usr/share/sounds/sf3/default-GM.sf3"),
                            QStringLiteral("/usr/share/sounds/sf2/default-GM.sf2"),
                            QStringLiteral("/usr/share/soundfonts/default.sf2")};
    const auto found = std::ranges::find_if(usual, [](const QString& path) { return QFileInfo::exists(path); });
    return found == usual.end() ? usual.front() : *found;
}

void silenceLibraryLog() {
    static std::once_flag once;
    std::call_once(once, [] {
        for (int level = FLUID_PANIC; level <= FLUID_DBG; ++level)
            fluid_set_log_function(level, nullptr, nullptr);
    });
}

} // namespace

struct Piano::Synthesiser {
    std::unique_ptr<fluid_settings_t, decltype(&delete_fluid_settings)> settings{new_fluid_settings(),
                                                                                 delete_fluid_settings};
    std::unique_ptr<fluid_synth_t, decltype(&delete_fluid_synth)> synth{nullptr, delete_fluid_synth};
    std::optional<PianoPedals> pedals;
    double sampleRate = 0;
};

Piano::Piano(int sampleRate) {
    silenceLibraryLog();
    synthesiser_ = std::make_unique<Synthesiser>();
    fluid_settings_t* settings = synthesiser_->settings.get();
    fluid_settings_setnum(settings, "synth.sample-rate", sampleRate);
    fluid_settings_setnum(settings, "synth.gain", 1.3);
    fluid_settings_setint(settings, "synth.threadsafe-api", 0);
    fluid_settings_setint(settings, "synth.chorus.active", 0);
    // Only the piano and the drums are unpacked. No program ever changes, so nothing is loaded while playing.
    fluid_settings_setint(settings, "synth.dynamic-sample-loading", 1);
    synthesiser_->synth.reset(new_fluid_synth(settings));

    const QString font = findSoundFont();
    if (!synthesiser_->synth || !QFileInfo(font).isFile() ||
        fluid_synth_sfload(synthesiser_->synth.get(), font.toUtf8().constData(), 1) == FLUID_FAILED)
        throw FileError(font, Text::tr("the piano's sound font cannot be loaded. Install the package "
                                       "musescore-general-soundfont-small, or name a font in AGOGIC_SOUNDFONT."));
    synthesiser_->pedals.emplace(synthesiser_->synth.get());
    synthesiser_->sampleRate = sampleRate;
}

Piano::~Piano() = default;

void Piano::send(MidiMessage message) {
    fluid_synth_t* synth = synthesiser_->synth.get();
    switch (message.kind()) {
    case MidiMessage::NoteOn:
        fluid_synth_noteon(synth, message.channel(), message.first, message.second);
        if (message.second > 0)
            synthesiser_->pedals->soften(message.channel(), message.first);
        break;
    case MidiMessage::NoteOff:
        fluid_synth_noteoff(synth, message.channel(), message.first);
        break;
    case MidiMessage::Controller:
        // Higher numbers select banks of parameters and channel modes, which a piano does not have.
        if (message.first < 96 && !synthesiser_->pedals->move(message))
            fluid_synth_cc(synth, message.channel(), message.first, message.second);
        break;
    case MidiMessage::PitchBend:
        fluid_synth_pitch_bend(synth, message.channel(), message.second << 7 | message.first);
        break;
    default:
        break;
    }
}

void Piano::render(std::span<float> interleavedStereo) {
    // Half pedal lowers the level in steps, which are too small to be heard at this length.
    constexpr std::size_t dampingFrames = 128;
    PianoPedals& pedals = *synthesiser_->pedals;
    const bool isDamping = pedals.isHalfDown();
    float* samples = interleavedStereo.data();
    for (std::size_t left = interleavedStereo.size() / 2; left > 0;) {
        const std::size_t frames = isDamping ? std::min(left, dampingFrames) : left;
        if (isDamping)
            pedals.damp(static_cast<double>(frames) / synthesiser_->sampleRate);
        fluid_synth_write_float(synthesiser_->synth.get(), static_cast<int>(frames), samples, 0, 2, samples, 1, 2);
        samples += 2 * frames;
        left -= frames;
    }
}

} // namespace agogic::versions
