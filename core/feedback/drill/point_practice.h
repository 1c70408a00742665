#pragma once

#include "core/align/live/live_follower.h"
#include "core/feedback/drill/point_measures.h"

namespace agogic::feedback {

/// How one attempt went, against the take in which the point was found.
struct AttemptVerdict {
    /// `Unjudged` did not hold the whole point, or had nothing to be compared with.
    enum class Kind : std::uint8_t { Solved, Better, Same, Worse, Unjudged };

    Kind kind = Kind::Unjudged;
    Message heading;
    Message detail;
    std::optional<double> value;
};

/// The bars of one finding, to be played again and again. It never changes, so any thread may read it.
class PointPractice {
public:
    using Source = align::LiveFollower::Source;
    /// Of a longer place, only so many measures are practised.
    static constexpr std::size_t mostMeasures = 8;

    /// The take must be aligned to a written score, and `place` be one of the finding's.
    PointPractice(const RecordingPtr& take, const analysis::Finding& finding, BeatRange place, Source source);

    /// The score's measures from `firstMeasure` on, without their repeats. Attempts are followed in this, so that they
    /// are not taken for a like passage.
    [[nodiscard]] const std::shared_ptr<const Notation>& passage() const { return passage_; }
    [[nodiscard]] std::size_t firstMeasure() const { return firstMeasure_; }
    /// Those to be played: the point's own, with one before and one after.
    [[nodiscard]] std::size_t measureCount() const { return measureCount_; }
    /// The written places in the passage of the first and the last onset that an attempt must hold.
    [[nodiscard]] std::pair<double, double> neededPlaces() const { return neededPlaces_; }

    /// "Bars 8 to 11"
    [[nodiscard]] Message barsText() const;
    /// What is measured, and how much of it the take had.
    [[nodiscard]] Message aimText() const;

    /// From the keys, or from what a microphone heard. If the take itself cannot be measured, the attempt is compared
    /// with `firstValue`, that of the first attempt that had one.
    [[nodiscard]] AttemptVerdict judge(const Performance& keys, std::optional<double> firstValue = {}) const;
    [[nodiscard]] AttemptVerdict judge(const LiveSound& heard, std::optional<double> firstValue = {}) const;

private:
    void choosePassage(const Notation& notation, std::size_t first, std::size_t last);
    void chooseMeasure(const RecordingPtr& take, BeatRange bars, Source source);
    /// Null if they are not of the passage.
    [[nodiscard]] RecordingPtr aligned(const Performance& keys) const;
    /// The point's own bars in an attempt; none unless it holds them all.
    [[nodiscard]] std::optional<BeatRange> barsIn(const Timeline& timeline) const;
    [[nodiscard]] AttemptVerdict verdictOn(const RecordingPtr& attempt, std::optional<double> firstValue) const;

    std::shared_ptr<const Notation> passage_;
    std::size_t firstMeasure_ = 0;
    std::size_t measureCount_ = 0;
    /// The written places in the passage between which the point's own measures lie.
    std::pair<double, double> ownPlaces_;
    std::pair<double, double> neededPlaces_;
    PointMeasure measure_;
    /// The point itself cannot be measured, so something else is.
    bool isStandIn_ = false;
    /// The take was of a piano, so attempts that are heard are aligned by their onsets.
    bool isOfKeyboard_;
    std::optional<double> takeValue_;
    /// How many staves the take played in those bars.
    std::size_t staves_ = 0;
};

} // namespace agogic::feedback
