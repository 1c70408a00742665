#pragma once

#include "core/analysis/dynamics/dynamics_analysis.h"
#include "core/models/dynamics/prediction.h"

namespace agogic::analysis {

/// A recording's loudness as other pieces would lead one to expect it.
struct Prediction : MarkedLoudness {
    /// For each sample.
    std::vector<double> predicted;
    models::GoodnessOfFit goodness;
    models::KindWeights weights;
    QStringList trainedOn;
    std::size_t pieceCount = 0;
};

/// Learns from recordings how their markings and pitches were played. Any thread may use it.
class Predictor {
public:
    /// Recordings that have no dynamics are passed over.
    Predictor(std::span<const RecordingPtr> recordings, const std::optional<models::BasisChoice>& wanted,
              const Monitor& monitor = {});

    /// From all but those of its own piece.
    [[nodiscard]] Applicable<Prediction> predict(const Recording& recording) const;

private:
    struct Example {
        RecordingPtr recording;
        bool isOfNotes;
        models::Design design;
    };

    std::optional<models::BasisChoice> wanted_;
    std::vector<Example> examples_;
};

/// For each of the performance's notes. One that is not in the score keeps its distance from the notes before it.
/// The prediction must be of notes.
[[nodiscard]] std::vector<std::uint8_t> predictedVelocities(const Recording& recording, const Prediction& prediction);

} // namespace agogic::analysis
