#pragma once

#include "tests/studio/instruments.h"

#include <QByteArray>

// A made-up song, and a synthetic voice whose every pitch is known.
namespace agogic::testing {

struct SungNote {
    int bar = 1;
    /// From the start of the song.
    double quarters = 0;
    double start = 0;
    double end = 0;
    /// As a MIDI number at A = 440.
    double pitch = 60;
    double vibratoHertz = 5.5;
    /// To either side.
    double vibratoCents = 25;
};

using SungNotes = std::vector<SungNote>;

/// In C major and 4/4, with repeated notes. Each part lies an octave below the one before.
class Song {
public:
    explicit Song(int bars = 12, int parts = 1, std::uint64_t seed = 1);

    [[nodiscard]] QByteArray musicXml() const;
    /// Bars of one part at about 90 beats a minute, with rubato, and a breath after every fourth.
    [[nodiscard]] SungNotes sung(int firstBar, int lastBar, double startSeconds = 1, std::size_t part = 0) const;

private:
    struct Written {
        /// In the scale, from middle C.
        int degree = 0;
        double quarters = 0;
        double length = 1;
    };

    std::vector<std::vector<Written>> parts_;
};

/// Slides into each note, with a consonant before it, in a small room at 16 kHz. Each list is one voice.
[[nodiscard]] Samples singing(const std::vector<SungNotes>& voices);

} // namespace agogic::testing
