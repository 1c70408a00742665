#include "core/feedback/drill/point_measures.h"

#include "core/analysis/pitch/intonation.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/feedback/hand_onsets.h"
#include "core/feedback/pitch_findings.h"
#include "core/feedback/review.h"
#include "core/music/velocity.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace agogic::feedback {
namespace {

/// From one onset to the next.
struct OnsetInterval {
    BeatRange beats;
    double seconds = 0;
    bool isBreak = false;
};

std::vector<OnsetInterval> intervalsIn(const Timeline& timeline, BeatRange bars) {
    std::vector<OnsetInterval> intervals;
    for (std::size_t onset = 0; onset + 1 < timeline.size(); ++onset) {
        if (const BeatRange beats{timeline.beats()[onset], timeline.beats()[onset + 1]};
            bars.contains(beats.from + beatInset))
            intervals.push_back({beats, timeline.seconds()[onset + 1] - timeline.seconds()[onset],
                                 timeline.breakAfter(onset) != nullptr});
    }
    return intervals;
}

BeatRange withBarBefore(const Timeline& timeline, BeatRange bars) {
    return {timeline.bars().startOf(timeline.bars().indexAt(bars.from + beatInset) - 1), bars.to};
}

/// 0 if nothing was played there.
double usualBeatSeconds(const Timeline& timeline, BeatRange bars) {
    std::vector<double> lengths;
    for (const OnsetInterval& interval : intervalsIn(timeline, bars)) {
        if (!interval.isBreak)
            lengths.push_back(interval.seconds / interval.beats.length());
    }
    return median(lengths);
}

std::optional<double> longestWaitIn(const Timeline& timeline, BeatRange bars) {
    const double usual = usualBeatSeconds(timeline, withBarBefore(timeline, bars));
    double longest = 0;
    for (const OnsetInterval& interval : intervalsIn(timeline, {bars.from - 1, bars.to})) {
        // Going back or skipping costs a beat at least, however quickly it is done.
        const Break* gap = interval.isBreak ? timeline.breakAt(interval.beats.from + beatInset) : nullptr;
        const bool isJump = gap != nullptr && gap->kind != Break::Kind::Stop;
        longest = std::max(longest, isJump ? std::max(interval.seconds, usual)
                                           : interval.seconds - usual * interval.beats.length());
    }
    return usual > 0 ? std::optional(longest) : std::nullopt;
}

/// From the fastest bar to the slowest.
std::optional<double> tempoChangeIn(const Timeline& timeline, BeatRange bars) {
    std::map<int, std::pair<double, double>> sums;
    for (const OnsetInterval& interval : intervalsIn(timeline, withBarBefore(timeline, bars))) {
        if (interval.isBreak)
            continue;
        auto& [beats, seconds] = sums[timeline.bars().indexAt(interval.beats.from + beatInset)];
        beats += interval.beats.length();
        seconds += interval.seconds;
    }
    std::vector<double> tempi;
    tempi.reserve(sums.size());
    for (const auto& [bar, sum] : sums)
        tempi.push_back(sum.first / sum.second);
    return tempi.size() < 2 ? std::nullopt : std::optional(1 - std::ranges::min(tempi) / std::ranges::max(tempi));
}

/// How far the notes are from their written lengths, as a share.
std::optional<double> rhythmErrorIn(const Timeline& timeline, BeatRange bars) {
    const double usual = usualBeatSeconds(timeline, withBarBefore(timeline, bars));
    std::vector<double> squares;
    for (const OnsetInterval& interval : intervalsIn(timeline, bars)) {
        if (usual > 0)
            squares.push_back(std::pow(std::log(interval.seconds / (usual * interval.beats.length())), 2));
    }
    return squares.empty() ? std::nullopt : std::optional(std::sqrt(mean(squares)));
}

double slipsIn(const Recording& take, BeatRange bars) {
    const Timeline& timeline = take.knownTimeline();
    const Alignment& alignment = take.knownAlignment();
    const bool isInWrongOctave = alignment.semitones != 0 && alignment.semitones % 12 == 0;
    return static_cast<double>(std::ranges::count_if(alignment.notes, [&](const AlignedNote& note) {
        constexpr double earlyBeats = 0.1;
        if (!note.seconds || !bars.contains(timeline.beatAt(*note.seconds) + earlyBeats))
            return false;
        const bool isDisplaced =
            note.label == NoteLabel::Matched &&
            (isInWrongOctave || take.performance->notes[*note.played].pitch != note.written->pitch);
        return isDisplaced || (note.isSlip() && !isBetweenAttempts(note, timeline));
    }));
}

/// Against the tuning of those bars and their neighbours, which is all that an attempt holds. Each pitch counts once in
/// it.
std::optional<double> worstCentsIn(const Recording& take, BeatRange bars) {
    const BarGrid& grid = take.knownTimeline().bars();
    const BeatRange around{withBarBefore(take.knownTimeline(), bars).from,
                           grid.startOf(grid.indexAt(bars.to + beatInset) + 1)};
    std::map<int, std::vector<double>> byPitch;
    std::vector<double> judged;
    for (const analysis::Intonation::PitchedNote& note : analysis::intonationOf(take).notes) {
        if (around.contains(note.beats.from + beatInset))
            byPitch[note.pitch].push_back(note.driftCents + note.cents);
        if (note.isLongEnoughToJudge() && bars.contains(note.beats.from + beatInset))
            judged.push_back(note.driftCents + note.cents);
    }
    std::vector<double> levels;
    levels.reserve(byPitch.size());
    for (const auto& [pitch, cents] : byPitch)
        levels.push_back(median(cents));
    if (judged.empty())
        return std::nullopt;
    return std::max(std::ranges::max(judged) - median(levels), median(levels) - std::ranges::min(judged));
}

/// The mean over the places at which both hands have a note.
std::optional<double> gapBetweenHandsIn(const Recording& take, BeatRange bars) {
    const std::vector<HandOnset> onsets = handOnsetsOf(take);
    std::vector<double> gaps;
    for (std::size_t index = 1; index < onsets.size(); ++index) {
        const HandOnset& right = onsets[index - 1];
        const HandOnset& left = onsets[index];
        if (right.hand == Hand::Right && left.hand == Hand::Left && right.top().played && left.top().played &&
            right.top().written->position == left.top().written->position &&
            bars.contains(right.beats.from + beatInset))
            gaps.push_back(std::abs(keyOf(take, left.top()).start - keyOf(take, right.top()).start));
    }
    return gaps.empty() ? std::nullopt : std::optional(mean(gaps));
}

/// In decibels. The notes of a chord add up, so that three soft ones outweigh a louder one.
std::optional<double> leftOverRightIn(const Recording& take, BeatRange bars) {
    std::map<Hand, std::vector<double>> powers;
    for (const HandOnset& onset : handOnsetsOf(take)) {
        double power = 0;
        for (const AlignedNote* note : onset.notes)
            power += note->played ? powerOfVelocity(keyOf(take, *note).velocity) : 0;
        if (power > 0 && bars.contains(onset.beats.from + beatInset))
            powers[onset.hand].push_back(power);
    }
    if (!powers.contains(Hand::Left) || !powers.contains(Hand::Right))
        return std::nullopt;
    return 10 * std::log10(mean(powers[Hand::Left]) / mean(powers[Hand::Right]));
}

std::optional<double> reviewedSizeIn(const RecordingPtr& take, FindingKind kind, const QString& cause) {
    if (!take->isAnalysable())
        return std::nullopt;
    const analysis::AnalysisPtr analysed = analysis::analyse(take, {});
    double size = 0;
    for (const analysis::Finding& finding :
         findingsOf(*take, analysed->tempo, analysed->dynamics ? &*analysed->dynamics : nullptr))
        size = finding.kind == kind && finding.cause == cause ? std::max(size, finding.size) : size;
    return size;
}

PointMeasure::Kind measureKindOf(const analysis::Finding& finding) {
    using Kind = PointMeasure::Kind;
    using enum FindingKind;
    switch (finding.isExpected ? WellDone : finding.kind) {
    case Slips:
    case Octave:
        return Kind::Slips;
    case Hesitation:
    case Restart:
    case Skip:
        return Kind::Wait;
    case Slowing:
    case Speeding:
    case TempoChange:
    case Drift:
        return Kind::TempoChange;
    case Uneven:
    case Rhythm:
        return finding.cause == u"released" ? Kind::Review : Kind::Rhythm;
    case Pace:
        return Kind::Pace;
    case HandsApart:
        return Kind::HandsApart;
    case Balance:
        return Kind::Balance;
    default:
        return Kind::Review;
    }
}

} // namespace

PointMeasure PointMeasure::of(const Recording& take, const analysis::Finding& finding) {
    PointMeasure measure{measureKindOf(finding), 0, finding.kind, finding.cause};
    if (isOfNotePitches(finding))
        measure.kind = Kind::Intonation;
    if (measure.kind == Kind::Pace) {
        const double beatSeconds = usualBeatSeconds(take.knownTimeline(), finding.beats);
        measure.wantedTempo = take.lesson.targetTempo.value_or(
            (beatSeconds > 0 ? 60 / beatSeconds : take.knownTimeline().usualTempo()) / finding.tempoRatio);
    }
    return measure;
}

double PointMeasure::tolerance() const {
    constexpr std::array tolerances{0.0, 0.15, 0.07, 0.09, 0.08, 25.0, 0.03, -2.0, 0.0};
    return tolerances[static_cast<std::size_t>(kind)];
}

std::optional<double> PointMeasure::in(const RecordingPtr& take, BeatRange bars) const {
    const Timeline& timeline = take->knownTimeline();
    if (needsKeys() && !(take->hasVelocities() && take->hasAlignedNotes()))
        return std::nullopt;
    switch (kind) {
    case Kind::Slips:
        return slipsIn(*take, bars);
    case Kind::Wait:
        return longestWaitIn(timeline, bars);
    case Kind::TempoChange:
        return tempoChangeIn(timeline, bars);
    case Kind::Rhythm:
        return rhythmErrorIn(timeline, bars);
    case Kind::Pace: {
        const double beatSeconds = usualBeatSeconds(timeline, bars);
        return beatSeconds > 0 ? std::optional(std::abs(60 / beatSeconds / wantedTempo - 1)) : std::nullopt;
    }
    case Kind::Intonation:
        return worstCentsIn(*take, bars);
    case Kind::HandsApart:
        return gapBetweenHandsIn(*take, bars);
    case Kind::Balance:
        return leftOverRightIn(*take, bars);
    case Kind::Review:
        break;
    }
    return reviewedSizeIn(take, findingKind, cause);
}

Message PointMeasure::name() const {
    const std::array names{Message::tr("Wrong, missed or extra notes"),
                           Message::tr("Longest wait"),
                           Message::tr("Change of tempo"),
                           Message::tr("Departure from the written rhythm"),
                           Message::tr("Distance from %1 beats a minute").arg(std::lround(wantedTempo)),
                           Message::tr("The note that is furthest out of tune"),
                           Message::tr("Gap between the hands"),
                           Message::tr("Left hand over the right"),
                           analysis::titleOf(findingKind)};
    return names[static_cast<std::size_t>(kind)];
}

Message PointMeasure::text(double value) const {
    switch (kind) {
    case Kind::Slips:
        return Message::number(value, 0);
    case Kind::Wait:
        return analysis::sizeText(FindingKind::Hesitation, value);
    case Kind::HandsApart:
        return analysis::sizeText(FindingKind::HandsApart, value);
    case Kind::Intonation:
        return analysis::sizeText(FindingKind::Intonation, value);
    case Kind::Balance:
        return Message::tr("%1 dB").arg(value, 1);
    case Kind::Review:
        return analysis::sizeText(findingKind, value);
    default:
        return analysis::sizeText(FindingKind::Uneven, value);
    }
}

} // namespace agogic::feedback
