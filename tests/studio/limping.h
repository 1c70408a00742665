#pragma once

#include "tests/studio/sound_files.h"

namespace agogic::testing {

/// A recording of short, separate notes whose beats are long and short by turns, and a file of those beats.
struct LimpingRecording {
    static constexpr int sampleRate = 22050;

    LimpingRecording(const Scratch& scratch, const QString& name, double beatsAMinute = 120, double level = 0.03);

    [[nodiscard]] RecordingPtr open() const;

    Numbers beats;
    QString path;
    QString beatsPath;
};

} // namespace agogic::testing
