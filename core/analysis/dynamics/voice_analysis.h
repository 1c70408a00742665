#pragma once

#include "core/base/messages/applicable.h"
#include "core/document/recording.h"
#include "core/models/dynamics/velocity_model.h"

namespace agogic::analysis {

struct Voice {
    /// As "staff 1, voice 1", or "voice 2" if it was separated.
    QString label;
    /// From the score, each from 1; else 0. The rank is its notes' place in their chords, from the outer note.
    int staff = 0;
    int number = 0;
    int rank = 0;
    /// Among the performance's notes, in order.
    std::vector<std::size_t> notes;
    double meanPitch = 0;
    models::VelocityFit fit;
};

/// The velocities of each voice, as new values and smooth runs.
struct VoiceAnalysis {
    bool isFromScore = false;
    /// The highest first.
    std::vector<Voice> voices;
    /// For each of the performance's notes. One that is in no voice keeps its own.
    std::vector<std::uint8_t> velocities;
    double rootMeanSquareError = 0;
};

[[nodiscard]] Applicable<VoiceAnalysis> analyseVoices(const Recording& recording, const Monitor& monitor = {});

} // namespace agogic::analysis
