#include "core/feedback/drill/point_practice.h"

#include "core/align/held/tone_alignment.h"
#include "core/align/notes/note_alignment.h"
#include "core/align/notes/passage_alignment.h"
#include "core/align/search/take_alignment.h"
#include "core/base/tolerances.h"
#include "core/feedback/hand_onsets.h"
#include "core/music/excerpt.h"
#include "core/music/route_layout.h"
#include "core/music/score_map.h"
#include "core/music/unfolding.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace agogic::feedback {
namespace {

std::size_t stavesPlayedIn(const Recording& take, BeatRange bars) {
    std::set<int> staves;
    for (const HandOnset& onset : handOnsetsOf(take)) {
        if (bars.contains(onset.beats.from + beatInset) &&
            std::ranges::any_of(onset.notes, [](const AlignedNote* note) { return note->played.has_value(); }))
            staves.insert(onset.staff);
    }
    return staves.size();
}

Recording attemptOf(Alignment alignment, Performance notes) {
    Recording attempt{.timeline = alignment.timeline, .performance = std::move(notes)};
    attempt.alignment = std::make_shared<const Alignment>(std::move(alignment));
    attempt.beatOrigin = BeatOrigin::Score;
    return attempt;
}

/// The aligner refuses a few bars with many slips, since they might be of another piece. An attempt is meant to be of
/// its passage, so it is enough that most of its keys are right.
std::optional<Alignment> alignedOnTrust(const Notation& passage, const Performance& keys) {
    const align::ScoreGraph graph(passage);
    const std::vector<align::NoteOnset> onsets = align::noteOnsetsOf(keys);
    const std::vector<align::AlignmentStep> steps = align::followScore(graph, onsets, {}, {});
    std::vector<align::MatchedPassage> matched;
    for (const align::Passage& part : align::passagesOf(passage, graph, onsets, steps))
        matched.push_back(align::matchNotes(passage, part, onsets));
    std::optional<Alignment> alignment =
        matched.empty() ? std::nullopt : align::alignmentOfPassages(passage, std::move(matched), {});
    return alignment && 2 * alignment->count(NoteLabel::Matched) > onsets.size() ? alignment : std::nullopt;
}

/// Whether the page goes straight on from this measure to the next.
bool leadsOn(const Notation& notation, std::size_t measure) {
    const NavigationSigns& signs = notation[measure].signs;
    return measure + 1 < notation.size() && !opensMovement(notation, measure + 1) && !signs.jumpsTo &&
           (signs.endings.empty() || signs.timesPlayed == 0);
}

/// Both are counted from the tolerance.
AttemptVerdict::Kind verdictKindOf(double excess, double earlierExcess, double leastChange) {
    constexpr double clearShare = 0.2;
    using enum AttemptVerdict::Kind;
    if (excess <= 0)
        return earlierExcess > 0 ? Solved : Same;
    if (std::abs(excess - earlierExcess) <= std::max(clearShare * earlierExcess, leastChange))
        return Same;
    return excess < earlierExcess ? Better : Worse;
}

} // namespace

PointPractice::PointPractice(const RecordingPtr& take, const analysis::Finding& finding, BeatRange place, Source source)
    : measure_(PointMeasure::of(*take, finding)), isOfKeyboard_(take->isOfKeyboard()) {
    const Notation& notation = take->writtenScore->notation;
    const Timeline& timeline = take->knownTimeline();
    const RouteLayout page(notation, writtenOrder(notation));
    const std::vector<PlayedMeasure>& played = timeline.scoreMap().measures;
    const PlayedMeasure* from = timeline.measureAt(place.from + beatInset);
    const std::size_t first = page.stepAt(from->writtenPlace);
    std::size_t count = 1;
    const PlayedMeasure* to = from;
    for (; to != &played.back() && to[1].startBeat < place.to - beatInset && count < mostMeasures &&
           page.stepAt(to[1].writtenPlace) == first + count;
         ++to)
        ++count;
    choosePassage(notation, first, first + count - 1);
    const BarGrid& bars = timeline.bars();
    chooseMeasure(take, {from->startBeat, bars.beatAtQuarters(bars.quartersAt(to->startBeat) + to->quarters)}, source);
}

void PointPractice::choosePassage(const Notation& notation, std::size_t first, std::size_t last) {
    // A player who goes on a little is still followed.
    constexpr std::size_t spareMeasures = 2;
    firstMeasure_ = first > 0 && leadsOn(notation, first - 1) ? first - 1 : first;
    measureCount_ = last + (leadsOn(notation, last) ? 2 : 1) - firstMeasure_;
    const std::span<const Measure> rest = std::span(notation).subspan(firstMeasure_);
    const std::span<const Measure> kept = rest.first(std::min(measureCount_ + spareMeasures, rest.size()));
    Notation passage(kept.begin(), kept.end());
    for (Measure& measure : passage)
        measure.signs = {};
    const RouteLayout layout(passage, writtenOrder(passage));
    ownPlaces_ = {layout.startOf(first - firstMeasure_), layout.startOf(last + 1 - firstMeasure_)};

    // The last note that is needed is the first after the point, since only that shows how long its own last was.
    std::vector<double> places;
    for (const WrittenNote& note : notesAlong(passage, writtenOrder(passage))) {
        if (!note.isGrace && !note.isCue && note.position > ownPlaces_.first - positionTolerance &&
            note.position < layout.startOf(measureCount_) - positionTolerance &&
            (places.empty() || places.back() < ownPlaces_.second - positionTolerance))
            places.push_back(note.position);
    }
    neededPlaces_ = places.empty() ? ownPlaces_ : std::pair(places.front(), places.back());
    passage_ = std::make_shared<const Notation>(std::move(passage));
}

void PointPractice::chooseMeasure(const RecordingPtr& take, BeatRange bars, Source source) {
    const Timeline& timeline = take->knownTimeline();
    staves_ = stavesPlayedIn(*take, bars);
    if (measure_.kind != PointMeasure::Kind::Review)
        takeValue_ = measure_.in(take, bars);
    // A figure that does not show the point in the take could not show it going.
    if (source == Source::Keys && take->hasVelocities() && takeValue_.value_or(-HUGE_VAL) <= measure_.tolerance()) {
        measure_.kind = PointMeasure::Kind::Review;
        takeValue_.reset();
        // A review may need more bars than these. Unless it finds the point in these bars of the take, its silence on
        // an attempt would say nothing.
        const BarGrid& grid = timeline.bars();
        const BeatRange around{grid.startOf(grid.indexAt(bars.from + beatInset) - 1) - 0.1,
                               grid.startOf(grid.indexAt(bars.to + beatInset) + 1) - 0.1};
        if (const RecordingPtr alone = aligned(notesIn({secondsOf(timeline, around)}, *take->performance)))
            takeValue_ = measure_.in(alone, alone->knownTimeline().span());
    }
    isStandIn_ = (measure_.needsKeys() && source == Source::Sound) ||
                 (measure_.kind == PointMeasure::Kind::Intonation && source == Source::Keys) ||
                 (measure_.kind == PointMeasure::Kind::Review && takeValue_.value_or(0) <= 0);
    if (isStandIn_) {
        measure_ = {source == Source::Keys ? PointMeasure::Kind::Slips : PointMeasure::Kind::Rhythm};
        takeValue_ = measure_.in(take, bars);
    }
}

Message PointPractice::barsText() const {
    const int first = passage_->front().number;
    const int last = (*passage_)[measureCount_ - 1].number;
    return first == last ? Message::tr("Bar %1").arg(first) : Message::tr("Bars %1 to %2").arg(first).arg(last);
}

Message PointPractice::aimText() const {
    const Message aim = takeValue_
                            ? Message::tr("%1: %2 in the take.").arg(measure_.name()).arg(measure_.text(*takeValue_))
                            : Message::tr("%1: the first attempt sets the mark.").arg(measure_.name());
    if (!isStandIn_)
        return aim;
    return (measure_.kind == PointMeasure::Kind::Slips
                ? Message::tr("This point cannot be measured in a few bars, so the notes are judged instead. %1")
                : Message::tr("This point cannot be measured from a microphone, so the rhythm is judged instead. %1"))
        .arg(aim);
}

RecordingPtr PointPractice::aligned(const Performance& keys) const {
    if (keys.notes.empty())
        return nullptr;
    std::optional<Alignment> alignment = align::alignTake(*passage_, keys).found;
    if (!alignment)
        alignment = alignedOnTrust(*passage_, keys);
    if (!alignment)
        return nullptr;
    Performance notes = notesIn(alignment->excerpt, keys);
    return std::make_shared<const Recording>(attemptOf(std::move(*alignment), std::move(notes)));
}

AttemptVerdict PointPractice::judge(const Performance& keys, std::optional<double> firstValue) const {
    return verdictOn(aligned(keys), firstValue);
}

AttemptVerdict PointPractice::judge(const LiveSound& heard, std::optional<double> firstValue) const {
    const auto sound = std::make_shared<hearing::Sound>();
    sound->onsets = heard.onsets;
    sound->tones = heard.tones;
    std::ranges::stable_sort(sound->onsets, {}, &HeardOnset::seconds);
    std::optional<align::SoundAlignment> found =
        isOfKeyboard_ ? align::alignSound(*passage_, align::ScoreOrigin::Written, sound->onsets, {}).found
                      : align::alignTones(*passage_, *sound, {});
    if (!found)
        return verdictOn(nullptr, firstValue);
    Recording attempt = attemptOf(std::move(found->alignment), std::move(found->notes));
    attempt.sound = sound;
    attempt.semitones = found->semitones;
    return verdictOn(std::make_shared<const Recording>(std::move(attempt)), firstValue);
}

std::optional<BeatRange> PointPractice::barsIn(const Timeline& timeline) const {
    // A missed first note must not void the attempt.
    constexpr double lateQuarters = 0.5;
    std::optional<BeatRange> bars;
    for (const PlayedMeasure& measure : timeline.scoreMap().measures) {
        const double middle = measure.writtenPlace + measure.quarters / 2;
        if (middle > ownPlaces_.first && middle < ownPlaces_.second)
            bars = {bars ? bars->from.value() : measure.startBeat,
                    timeline.bars().beatAtQuarters(timeline.bars().quartersAt(measure.startBeat) + measure.quarters)};
    }
    std::vector<double> places;
    for (const double beat : timeline.beats())
        places.push_back(writtenPlaceAt(timeline, beat + beatTolerance));
    const bool isWhole = std::ranges::min(places) < neededPlaces_.first + lateQuarters + placeTolerance &&
                         std::ranges::max(places) > neededPlaces_.second - placeTolerance;
    return isWhole ? bars : std::nullopt;
}

AttemptVerdict PointPractice::verdictOn(const RecordingPtr& attempt, std::optional<double> firstValue) const {
    using Kind = AttemptVerdict::Kind;
    if (!attempt)
        return {Kind::Unjudged, Message::tr("Not followed"),
                Message::tr("Too few of its notes fit these bars. Try them more slowly.")};
    const std::optional<BeatRange> bars = barsIn(attempt->knownTimeline());
    const std::optional<double> value = bars ? measure_.in(attempt, *bars) : std::nullopt;
    if (!value)
        return {Kind::Unjudged, Message::tr("Not complete"),
                bars ? Message::tr("It holds too little to measure this point.")
                     : Message::tr("Play all of the bars, without breaking off.")};
    const Message figure = Message::tr("%1: %2.").arg(measure_.name()).arg(measure_.text(*value));
    if (isOfKeyboard_ && stavesPlayedIn(*attempt, *bars) < staves_)
        return {Kind::Unjudged, Message::tr("One hand alone"), figure};
    const std::optional<double> earlier = takeValue_ ? takeValue_ : firstValue;
    if (!earlier)
        return {Kind::Unjudged, Message::tr("The mark to beat"), figure, value};

    const double tolerance = measure_.tolerance();
    const Kind kind = verdictKindOf(*value - tolerance, *earlier - tolerance, std::abs(tolerance) / 4);
    const std::array headings{Message::tr("That's it"), Message::tr("Better"),
                              *value <= tolerance ? Message::tr("As good as before") : Message::tr("About the same"),
                              Message::tr("Not as good")};
    return {kind, headings[static_cast<std::size_t>(kind)],
            (takeValue_ ? Message::tr("%1: %2, against %3 in the take.") : Message::tr("%1: %2, against %3 at first."))
                .arg(measure_.name())
                .arg(measure_.text(*value))
                .arg(measure_.text(*earlier)),
            value};
}

} // namespace agogic::feedback
