#pragma once

#include "core/align/beats/chords.h"
#include "core/align/beats/subdivision.h"

#include <vector>

namespace agogic::align::beats {

/// A time at which a beat may fall.
struct Onset {
    double seconds = 0;
    /// Log odds that it is a beat.
    double accent = 0;
    bool followsBreak = false;
};

/// One for each chord, accented for beats of about this length.
[[nodiscard]] std::vector<Onset> onsetsOf(std::span<const Chord> chords, double beatSeconds);

/// The kind of beat to look for.
struct Pulse {
    double seconds = 0.5;
    Division division = Division::Unknown;
};

/// One way to reach a beat from an earlier onset, with any beats between them silent and evenly spaced.
struct Step {
    std::size_t from = 0;
    /// 0 for a step over a break or a long silence, which holds as many beats as the tempo asks.
    int beats = 1;
    double logBeatSeconds = 0;
    /// What the notes say for it, whatever the tempo was before.
    double score = 0;
    /// Whether the player may have hesitated in it.
    bool mayHesitate = false;
    Subdivision subdivision;
};

/// Lists the steps that end on an onset. There is always one from the onset before.
class StepFinder {
public:
    StepFinder(std::span<const Onset> onsets, const Pulse& pulse) : onsets_(onsets), pulse_(pulse) {}

    /// Valid until the next call.
    [[nodiscard]] std::span<const Step> stepsTo(std::size_t to);
    /// Bounds the memory that a take of endless silences can ask for.
    [[nodiscard]] double mostBeatsInSilence() const;

private:
    [[nodiscard]] bool isSilenceBefore(std::size_t onset) const;
    void addStep(std::size_t from, std::size_t to, int beats, double longestGap);

    std::span<const Onset> onsets_;
    Pulse pulse_;
    std::vector<Step> steps_;
    std::vector<double> places_;
};

/// Adds, last first, the beats of a step from its start on.
void addBeatsBackwards(std::vector<double>& seconds, double from, double to, int beats);

} // namespace agogic::align::beats
