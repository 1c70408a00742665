#include "core/analysis/score/note_readings.h"

#include "core/base/interpolation.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"

#include <algorithm>
#include <cmath>

namespace agogic::analysis {
namespace {

/// The smoothed clock drifts from the played one. At each onset, the drift is the median of that at its neighbours.
std::vector<double> dueSecondsOf(const Timeline& played, const Timeline& smoothed) {
    constexpr std::size_t reach = 3;
    std::vector<double> drifts;
    for (std::size_t onset = 0; onset < played.size(); ++onset)
        drifts.push_back(played.seconds()[onset] - smoothed.secondsAt(played.beats()[onset]));

    std::vector<double> due;
    for (std::size_t first = 0, end = 1; first < played.size(); first = end++) {
        while (end < played.size() && played.breakAfter(end - 1) == nullptr)
            ++end;
        for (std::size_t onset = first; onset < end; ++onset) {
            // Neighbours on one side alone would take a ritardando for lateness.
            const std::size_t each = std::min({reach, onset - first, end - 1 - onset});
            std::vector<double> around;
            for (std::size_t distance = 1; distance <= each; ++distance)
                around.push_back((drifts[onset - distance] + drifts[onset + distance]) / 2);
            due.push_back(around.empty() ? NAN : played.seconds()[onset] - drifts[onset] + median(around));
        }
    }
    return due;
}

} // namespace

LoudnessProfile::LoudnessProfile(const Analysis& analysis) {
    if (!analysis.loudnessPhrases)
        return;
    levels_ = analysis.loudnessPhrases->series.measured;
    edges_ = analysis.loudnessPhrases->series.edges;
    levels_.resize(std::min(levels_.size(), edges_.size() - 1));
    edges_.resize(levels_.size() + 1);
    median_ = median(levels_);
    deviation_ = std::max(std::sqrt(variance(levels_)), leastDivisor);
}

double LoudnessProfile::meanOver(BeatRange beats) const {
    const std::size_t first = pieceAt(edges_, beats.from + beatInset);
    const std::size_t last = std::max(first, pieceAt(edges_, beats.to - beatInset));
    return mean(std::span(levels_).subspan(first, last + 1 - first));
}

NoteReadings::NoteReadings(PlayedScorePtr score, AnalysisPtr analysis)
    : score_(std::move(score)), analysis_(std::move(analysis)), loudness_(*analysis_),
      dueSeconds_(dueSecondsOf(score_->recording().knownTimeline(), analysis_->tempo.smoothedTimeline)) {
    if (!score_->recording().hasVelocities() && !score_->recording().hasEstimatedVelocities())
        return;
    std::vector<double> velocities;
    for (const Note& note : score_->recording().performance->notes)
        velocities.push_back(note.velocity);
    usualVelocity_ = median(velocities);
    // In a take that is all at one level, a step or two of velocity is not loud or soft.
    constexpr double leastDeviation = 8;
    velocityDeviation_ = std::max(std::sqrt(variance(velocities)), leastDeviation);
}

std::optional<double> NoteReadings::lateness(double beat, std::optional<double> seconds) const {
    const Timeline& timeline = *score_->recording().timeline;
    const auto found = std::ranges::lower_bound(timeline.beats(), beat - beatInset);
    const auto onset = static_cast<std::size_t>(found - timeline.beats().begin());
    // Between the onsets of a table, nothing is known of a note's time.
    if (found == timeline.beats().end() || *found > beat + beatInset || std::isnan(dueSeconds_[onset]))
        return std::nullopt;
    return seconds.value_or(timeline.seconds()[onset]) - dueSeconds_[onset];
}

NoteReading NoteReadings::of(PlayedNoteIndex index) const {
    NoteReading reading;
    if (!score_->wasReached(index))
        return reading;
    const Recording& recording = score_->recording();
    const Timeline& timeline = *recording.timeline;
    const PlayedNote& note = score_->played(index);
    const AlignedNote* aligned = score_->aligned(index);
    const Note* key = score_->struck(index);
    if (aligned != nullptr && key == nullptr && recording.hasVelocities())
        return reading;

    if (aligned != nullptr && aligned->played && analysis_->intonation)
        reading.pitched = analysis_->intonation->ofPlayed(*aligned->played);
    if (key != nullptr && recording.hasVelocities()) {
        reading.seconds = key->start;
        reading.velocity = key->velocity;
        reading.loudness = (key->velocity - usualVelocity_) / velocityDeviation_;
        reading.heldSeconds = key->end - key->start;
    } else if (key != nullptr && recording.hasEstimatedVelocities()) {
        reading.loudness = (key->velocity - usualVelocity_) / velocityDeviation_;
        if (aligned != nullptr && aligned->hasHeardEnd)
            reading.heldSeconds = key->end - key->start;
    } else if (!loudness_.isEmpty()) {
        reading.loudness = loudness_.standardised(loudness_.meanOver({note.beat, note.beat}));
    }
    if (score_->written(index).isGrace)
        return reading;

    const double beat = note.tiedFrom.value_or(note.beat);
    reading.lateSeconds = note.isTiedOver() ? std::nullopt : lateness(beat, reading.seconds);
    if (reading.lateSeconds && !reading.seconds)
        reading.seconds = timeline.secondsAt(beat);
    // The first key of a trill says nothing of how long the note lasts.
    if (aligned != nullptr && reading.heldSeconds && aligned->written->ornament == Ornament::None) {
        const Beats end = timeline.bars().beatAtQuarters(timeline.bars().quartersAt(beat) + aligned->written->length);
        const Break* gap = timeline.breakAt(end - beatInset);
        const double due = gap != nullptr ? 60 * (end - beat) / analysis_->tempo.eventAt(beat).smoothed
                                          : timeline.secondsAt(end) - timeline.secondsAt(beat);
        reading.heldShare = *reading.heldSeconds / std::max(due, timeTolerance);
    }
    return reading;
}

} // namespace agogic::analysis
