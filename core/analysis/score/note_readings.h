#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/score/played_score.h"

namespace agogic::analysis {

/// A recording's loudness through the piece, beat by beat.
class LoudnessProfile {
public:
    /// It is empty if the recording has no loudness.
    explicit LoudnessProfile(const Analysis& analysis);

    [[nodiscard]] bool isEmpty() const { return levels_.empty(); }
    /// One more than there are levels.
    [[nodiscard]] const std::vector<double>& edges() const { return edges_; }
    /// As the recording gives them: velocities, or on the scale of its table or its sound.
    [[nodiscard]] const std::vector<double>& levels() const { return levels_; }
    [[nodiscard]] double meanOver(BeatRange beats) const;
    /// In standard deviations from this recording's median.
    [[nodiscard]] double standardised(double level) const { return (level - median_) / deviation_; }

private:
    std::vector<double> edges_;
    std::vector<double> levels_;
    double median_ = 0;
    double deviation_ = 1;
};

/// How one written note was played. What the recording cannot tell is absent.
struct NoteReading {
    std::optional<double> seconds;
    /// After the time that the smoothed tempo gives it, once that is in step with the onsets around it.
    std::optional<double> lateSeconds;
    std::optional<int> velocity;
    /// In standard deviations from the take's median: of its velocity, or else of the loudness at its beat.
    std::optional<double> loudness;
    std::optional<double> heldSeconds;
    /// Of the time that its written length took.
    std::optional<double> heldShare;
    /// It points into the analysis.
    const Intonation::PitchedNote* pitched = nullptr;
};

/// Reads an analysis note by note. It never changes.
class NoteReadings {
public:
    NoteReadings(PlayedScorePtr score, AnalysisPtr analysis);

    /// A note that is tied over reads as the first, but is neither early nor late.
    [[nodiscard]] NoteReading of(PlayedNoteIndex index) const;
    [[nodiscard]] const LoudnessProfile& loudness() const { return loudness_; }

private:
    [[nodiscard]] std::optional<double> lateness(double beat, std::optional<double> seconds) const;

    PlayedScorePtr score_;
    AnalysisPtr analysis_;
    LoudnessProfile loudness_;
    /// For each onset, when it was due. NaN if too few lie around it to tell.
    std::vector<double> dueSeconds_;
    double usualVelocity_ = 0;
    double velocityDeviation_ = 0;
};

} // namespace agogic::analysis
