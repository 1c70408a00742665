#include "core/feedback/progress.h"

#include "core/analysis/timing/pulse.h"
#include "core/base/tolerances.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/feedback/ranking.h"
#include "core/music/score_map.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace agogic::feedback {
namespace {

using Trend = TroubleSpot::Trend;

const Timeline& timelineOf(const analysis::AnalysisPtr& take) {
    return take->recording->knownTimeline();
}

Trend trendOf(const TroubleSpot& spot) {
    std::vector<double> sizes;
    for (const TroubleSpot::InTake& take : spot.takes) {
        if (take.beats)
            sizes.push_back(take.size);
    }
    const auto first = std::ranges::find_if(sizes, [](double size) { return size > 0; });
    if (first + 1 == sizes.end())
        return first == sizes.begin() ? Trend::Untried : Trend::New;
    if (sizes.back() == 0)
        return Trend::Gone;
    if (sizes.back() > *first * clearSizeRatio)
        return Trend::More;
    return sizes.back() * clearSizeRatio < *first ? Trend::Less : Trend::Same;
}

/// The model may pass over in one take what it finds in another, and a change of tempo is not gone for that. So it is
/// measured alike in all of them, as it was played.
void remeasure(const TakeHistory& history, TroubleSpot& spot) {
    const auto changeIn = [&](std::size_t take) {
        const analysis::Analysis& analysis = *history.takes[take];
        const std::optional<BeatRange> beats =
            take == spot.firstTake
                ? spot.firstBeats
                : sameBarsIn(*analysis.recording, timelineOf(history.takes[spot.firstTake]), spot.firstBeats);
        return beats ? tempoChangeOver(analysis, spot.kind, *beats).value_or(0) : 0;
    };
    const double way = std::copysign(1, changeIn(spot.firstTake));
    for (std::size_t take = 0; take < spot.takes.size(); ++take) {
        if (const double size = way * changeIn(take); size >= audibleTempoChange && spot.takes[take].beats)
            spot.takes[take].size = size;
    }
}

/// A wait or a stumble belongs to its bars. A misreading or a habit is one spot, wherever it first shows in a take.
bool isFollowedByPlace(const analysis::Finding& finding) {
    return finding.cause.isEmpty() || finding.cause == u"stumble" || analysis::isOfTiming(finding.kind);
}

/// The spots so far, with the cause of each.
struct SpotList {
    TakeHistory& history;
    std::vector<QString> causes;

    void add(std::size_t take, const analysis::Finding& finding, BeatRange beats) {
        const Timeline& timeline = timelineOf(history.takes[take]);
        const BarGrid& bars = timeline.bars();
        const BeatRange whole{bars.startOf(bars.indexAt(beats.from)),
                              bars.startOf(bars.indexAt(beats.to - beatInset) + 1)};
        // Of a passage that was tried twice, both tries count.
        const BeatRange lastTry = sameBarsIn(*history.takes[take]->recording, timeline, whole).value_or(whole);
        const auto isIt = [&](const TroubleSpot& each) {
            const QString& cause = causes[static_cast<std::size_t>(&each - history.spots.data())];
            const std::optional<BeatRange>& there = each.takes[take].beats;
            if (each.kind != finding.kind || !there)
                return false;
            if (!isFollowedByPlace(finding))
                return cause == finding.cause;
            return analysis::overlap(*there, whole) || analysis::overlap(*there, lastTry);
        };
        auto spot = std::ranges::find_if(history.spots, isIt);
        if (spot == history.spots.end()) {
            spot = history.spots.insert(spot, {finding.kind, take, beats});
            causes.push_back(finding.cause);
            // A fault of notes or of touch is not gone because audio cannot show it.
            const bool needsMidi = !analysis::isOfTiming(finding.kind) && finding.kind != FindingKind::Rhythm &&
                                   history.takes[take]->recording->hasVelocities();
            for (const analysis::AnalysisPtr& other : history.takes)
                spot->takes.push_back({needsMidi && !other->recording->hasVelocities()
                                           ? std::nullopt
                                           : sameBarsIn(*other->recording, timeline, whole)});
        }
        if (spot->takes[take].size == 0)
            spot->takes[take].beats = whole;
        spot->takes[take].size = std::max(spot->takes[take].size, finding.size);
        spot->weight = std::max(spot->weight, finding.weight);
    }
};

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
            rightShareOf(take), stopCountOf(timeline, review), static_cast<int>(bars.size())};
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

QString TakeHistory::barsOf(const TroubleSpot& spot) const {
    return passageText(*takes[spot.firstTake]->recording, *spot.takes[spot.firstTake].beats).shown();
}

TakeHistory historyOf(std::vector<analysis::AnalysisPtr> takes) {
    TakeHistory history{studentsTakes(std::move(takes))};
    sortByDate(history.takes);
    SpotList list{history};
    for (std::size_t take = 0; take < history.takes.size(); ++take) {
        const Review review = reviewOf(*history.takes[take], {});
        history.measures.push_back(
            measuresOf(*history.takes[take]->recording, review, timelineOf(history.takes.front())));
        for (ReviewedFinding finding : review.findings) {
            // One that is too slight for a short list makes no spot, but a spot is not gone while it is there.
            finding.weight = finding.isListed ? finding.weight : 0;
            if (finding.isDismissed || !isFault(finding))
                continue;
            for (const BeatRange& place :
                 isFollowedByPlace(finding) ? finding.allPlaces() : finding.allPlaces().first(1))
                list.add(take, finding, place);
        }
    }
    std::erase_if(history.spots, [](const TroubleSpot& spot) { return spot.weight == 0; });
    for (TroubleSpot& spot : history.spots) {
        remeasure(history, spot);
        spot.trend = trendOf(spot);
    }
    std::ranges::stable_sort(history.spots, {}, [&](const TroubleSpot& spot) {
        return writtenPlaceAt(timelineOf(history.takes[spot.firstTake]),
                              spot.takes[spot.firstTake].beats->from + beatInset);
    });
    return history;
}

Message trendText(Trend trend) {
    const std::array texts{Message::tr("gone"), Message::tr("less"), Message::tr("same"),
                           Message::tr("more"), Message::tr("new"),  Message::tr("played once")};
    return texts[static_cast<std::size_t>(trend)];
}

QString cellText(const TroubleSpot& spot, std::size_t take) {
    if (!spot.takes[take].beats)
        return {};
    return spot.takes[take].size > 0 ? analysis::sizeText(spot.kind, spot.takes[take].size).shown()
                                     : QStringLiteral("–");
}

} // namespace agogic::feedback
