#include "core/feedback/progress.h"

#include "core/analysis/timing/timing.h"
#include "core/base/tolerances.h"
#include "core/document/correspondence.h"
#include "core/feedback/places.h"
#include "core/feedback/ranking.h"
#include "core/feedback/trouble_spots.h"
#include "core/music/score_map.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace agogic::feedback {
namespace {

/// In audio a wrong note may have gone unheard.
std::optional<double> rightShareOf(const Recording& take) {
    if (!take.hasVelocities() || !take.hasAlignedNotes())
        return std::nullopt;
    const auto right = static_cast<double>(take.alignment->count(NoteLabel::Matched));
    const auto amiss =
        static_cast<double>(take.alignment->count(NoteLabel::Wrong) + take.alignment->count(NoteLabel::Missed));
    // Notes in the wrong octave count as matched.
    double displaced = 0;
    for (const OctaveError& error : take.alignment->octaveErrors)
        displaced += static_cast<double>(error.noteCount);
    return std::max(right - displaced, 0.0) / std::max(1.0, right + amiss);
}

int stopCountOf(const Timeline& timeline, const Review& review) {
    std::vector<BeatRange> stops;
    std::vector<BeatRange> meant;
    for (const Break& gap : timeline.breaks()) {
        if (gap.kind != Break::Kind::Skip && !timeline.partsMovements(gap))
            stops.push_back(gap.beats);
    }
    const auto isAmong = [](BeatRange place, const std::vector<BeatRange>& places) {
        return std::ranges::any_of(places, [&](BeatRange other) {
            return analysis::overlap({place.from, std::max<double>(place.to, place.from + beatInset)}, other);
        });
    };
    for (const ReviewedFinding& finding : review.findings) {
        if (finding.kind != FindingKind::Hesitation && finding.kind != FindingKind::Restart &&
            finding.kind != FindingKind::Fermata)
            continue;
        for (const BeatRange& place : finding.allPlaces()) {
            if (finding.isDismissed || !isFault(finding) || finding.kind == FindingKind::Fermata)
                meant.push_back(place);
            else if (!isAmong(place, stops))
                stops.push_back(place);
        }
    }
    return static_cast<int>(std::ranges::count_if(stops, [&](BeatRange stop) { return !isAmong(stop, meant); }));
}

TakeMeasures measuresOf(const Recording& take, const Review& review, const Timeline& first) {
    const Timeline& timeline = take.knownTimeline();
    std::set<std::pair<int, int>> bars;
    for (const double beat : timeline.beats()) {
        const Bar bar = timeline.bars().barAt(beat + beatInset);
        bars.emplace(bar.movement.number, bar.number);
    }
    return {timeline.usualTempo() * (shareScore(first, timeline) ? 1 : likelyBeatRatio(first, timeline)),
            rightShareOf(take), stopCountOf(timeline, review), static_cast<int>(bars.size()),
            std::ranges::count(review.findings, FindingKind::Practice, &analysis::Finding::kind) > 0};
}

std::vector<analysis::AnalysisPtr> studentsTakes(std::vector<analysis::AnalysisPtr> takes) {
    std::vector<RecordingPtr> recordings(takes.size());
    std::ranges::transform(takes, recordings.begin(), &analysis::Analysis::recording);
    std::erase_if(takes,
                  [&](const analysis::AnalysisPtr& take) { return isTeachersTake(*take->recording, recordings); });
    return takes;
}

void sortByDate(std::vector<analysis::AnalysisPtr>& takes) {
    std::ranges::stable_sort(takes, {}, [](const analysis::AnalysisPtr& take) { return take->recording->date; });
}

} // namespace

std::optional<BeatRange> sameBarsIn(const Recording& take, const Timeline& from, BeatRange beats) {
    const Timeline& to = take.knownTimeline();
    // A bar with a pickup begins before the first note.
    beats.from = std::clamp(from.span().from, beats.from, std::max(beats.from, beats.to));
    const double start = beats.from + beatInset;
    const auto there = shareScore(from, to) ? sameWrittenBeat(from, to, start) : correspondingBeat(from, to, start);
    if (!there || *there > to.span().to + 0.01 || *there + beats.length() < to.span().from)
        return std::nullopt;
    const BeatRange range{*there, *there + beats.length() - 2e-3};
    const auto isInDoubt = [&](const TimeRange& unsure) { return analysis::overlap(beatsOf(to, unsure), range); };
    return take.alignment && std::ranges::any_of(take.alignment->unsure, isInDoubt) ? std::nullopt
                                                                                    : std::optional(range);
}

std::optional<double> tempoChangeOver(const analysis::Analysis& take, FindingKind kind, BeatRange beats) {
    using enum FindingKind;
    if ((kind != Slowing && kind != Speeding && kind != TempoChange) || beats.length() <= 0)
        return std::nullopt;
    const analysis::Pulse pulse(take.tempo);
    const double bar = pulse.barBeatsAt(beats.from);
    const std::optional<double> before = pulse.tempoOver({beats.from - bar, beats.from});
    const std::optional<double> after =
        pulse.tempoOver({beats.to - beats.length() / 3, beats.to + (kind == TempoChange ? bar : 0)}, true);
    return before && after ? std::optional(*after / *before - 1) : std::nullopt;
}

bool isTeachersTake(const Recording& take, std::span<const RecordingPtr> others) {
    return take.isModel || std::ranges::any_of(others, [&](const RecordingPtr& other) {
               return other->lesson.reference == ReferenceChoice{ReferenceChoice::Kind::OneTake, take.id};
           });
}

std::vector<analysis::AnalysisPtr> takesBefore(const Recording& take, std::vector<analysis::AnalysisPtr> takes) {
    takes = studentsTakes(std::move(takes));
    const auto isIt = [&](const analysis::AnalysisPtr& each) { return each->recording->isSameTake(take); };
    if (std::ranges::none_of(takes, isIt))
        return {};
    std::erase_if(takes, [&](const analysis::AnalysisPtr& each) {
        const Recording& other = *each->recording;
        return !other.date.isValid() || other.date >= take.date || other.isExcluded || !areComparable(take, other);
    });
    sortByDate(takes);
    return takes;
}

bool isCounted(FindingKind kind) {
    using enum FindingKind;
    return kind == Restart || kind == Skip || kind == Slips || kind == Octave || kind == Rhythm || kind == Pedal;
}

std::vector<double> sizesByPlace(const analysis::Analysis& take, const analysis::Finding& finding) {
    const std::span<const BeatRange> places = finding.allPlaces();
    std::vector sizes(places.size(), finding.size / (isCounted(finding.kind) ? static_cast<double>(places.size()) : 1));
    if (finding.kind != FindingKind::Hesitation || places.size() == 1)
        return sizes;
    // Hesitations that are joined have the size of the longest.
    for (const analysis::Finding& wait : analysis::findInterruptions({*take.recording, take.tempo}, {})) {
        if (const auto place = std::ranges::find(places, wait.beats);
            place != places.end() && wait.kind == finding.kind)
            sizes[static_cast<std::size_t>(place - places.begin())] = wait.size;
    }
    return sizes;
}

QString TakeHistory::barsOf(const TroubleSpot& spot) const {
    return analysis::placesText(*takes[spot.firstTake]->recording, placedAt({}, spot.places)).shown();
}

TakeHistory historyOf(std::vector<analysis::AnalysisPtr> takes) {
    TakeHistory history{studentsTakes(std::move(takes))};
    sortByDate(history.takes);
    std::vector<Review> reviews;
    for (const analysis::AnalysisPtr& take : history.takes)
        history.measures.push_back(measuresOf(*take->recording, reviews.emplace_back(reviewOf(*take, {})),
                                              history.takes.front()->recording->knownTimeline()));
    history.spots = troubleSpotsOf(history, reviews);
    return history;
}

} // namespace agogic::feedback
