#include "tests/support/marked_study.h"

#include "core/formats/midi/midi_writer.h"

#include <cmath>

namespace agogic::testing {
namespace {

double levelAt(double beat) {
    if (beat < 3)
        return 60;
    if (beat < 24)
        return 40 + 2 * std::max(beat - 12, 0.0);
    return beat < 36 ? 74 + (beat == 30 ? 15 : 0) : 44;
}

} // namespace

QString direction(const QString& type) {
    return "<direction><direction-type>" + type + "</direction-type></direction>";
}

QByteArray MarkedStudy::musicXml() const {
    // A sign at the end of a bar stands at the start of the next.
    return study.musicXml({{1, direction("<dynamics><p/></dynamics>")},
                           {4, direction(R"(<wedge type="crescendo"/>)")},
                           {8, direction(R"(<wedge type="stop"/>)") + direction("<dynamics><f/></dynamics>")},
                           {10, direction("<dynamics><sfz/></dynamics>")},
                           {12, direction("<dynamics><p/></dynamics>")}});
}

Performance MarkedStudy::performance() const {
    const Take take = Take(study).play(1, 16);
    Performance played = take.performance();
    for (Noise noise(2); Note & note : played.notes) {
        const double beat = std::round(2 * (note.start - take.beats[0]) / (take.beats[1] - take.beats[0])) / 2;
        note.velocity =
            static_cast<std::uint8_t>(std::lround(levelAt(beat) + 0.4 * (note.pitch - 62) + noise.normal()));
    }
    return played;
}

QByteArray MarkedStudy::midi() const {
    return midiFileBytes(performance(), nullptr);
}

} // namespace agogic::testing
