#pragma once

#include "core/hearing/network.h"
#include "core/hearing/spectrogram.h"

#include "tests/support/layers.h"
#include <QStringList>

namespace agogic::testing {

/// A few seconds of synthetic sound, and the right verdicts.
struct Example {
    using Keys = std::array<float, hearing::keyCount>;

    std::vector<hearing::SpectrumFrame> frames;
    /// For each frame, by `Activation`.
    std::vector<std::array<Keys, hearing::ActivationCount>> truth;
};

/// Improvisations in all kinds of room, with applause and with talk from a mono file. They are played on model pianos
/// and on the `pianos`, each of which is a sound font or a folder for `RecordedPiano`.
[[nodiscard]] std::vector<Example> makeExamples(std::size_t count, const QString& talkPath, const QStringList& pianos);

} // namespace agogic::testing
