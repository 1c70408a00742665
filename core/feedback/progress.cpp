#include "core/feedback/progress.h"

#include "core/analysis/timing/pulse.h"
#include "core/base/tolerances.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/feedback/ranking.h"
#include "core/music/score_map.h"

namespace agogic::feedback {
namespace {

using Trend = TroubleSpot::Trend;

const Timeline& timelineOf(const analysis::AnalysisPtr& take) {
    return take->recording->knownTimeline();
}

/// The same bars of the page, in another take.
std::optional<BeatRange> carried(const Timeline& from, const Recording& take, BeatRange beats) {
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

Trend trendOf(const TroubleSpot& spot) {
    constexpr double clearRatio = 1.3;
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
    if (sizes.back() > *first * clearRatio)
        return Trend::More;
    return sizes.back() * clearRatio < *first ? Trend::Less : Trend::Same;
}

/// The model may pass over in one take what it finds in another, and a change of tempo is not gone for that. So it is
/// measured alike in all of them, as it was played.
void remeasure(const TakeHistory& history, TroubleSpot& spot) {
    constexpr double audible = 0.1;
    using enum FindingKind;
    if (spot.kind != Slowing && spot.kind != Speeding && spot.kind != TempoChange)
        return;
    const auto changeIn = [&](std::size_t take) {
        const analysis::AnalysisPtr& analysis = history.takes[take];
        const BeatRange beats = take == spot.firstTake ? spot.firstBeats
                                                       : carried(timelineOf(history.takes[spot.firstTake]),
                                                                 *analysis->recording, spot.firstBeats)
                                                             .value_or(BeatRange());
        const analysis::Pulse pulse(analysis->tempo);
        const double bar = pulse.barBeatsAt(beats.from);
        const std::optional<double> before = pulse.tempoOver({beats.from - bar, beats.from});
        const std::optional<double> after =
            pulse.tempoOver({beats.to - beats.length() / 3, beats.to + (spot.kind == TempoChange ? bar : 0)}, true);
        return before && after && beats.length() > 0 ? *after / *before - 1 : 0;
    };
    const double way = std::copysign(1, changeIn(spot.firstTake));
    for (std::size_t take = 0; take < spot.takes.size(); ++take) {
        if (const double size = way * changeIn(take); size >= audible && spot.takes[take].beats)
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
        const BeatRange lastTry = carried(timeline, *history.takes[take]->recording, whole).value_or(whole);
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
            for (const analysis::AnalysisPtr& other : history.takes)
                spot->takes.push_back({carried(timeline, *other->recording, whole)});
        }
        if (spot->takes[take].size == 0)
            spot->takes[take].beats = whole;
        spot->takes[take].size = std::max(spot->takes[take].size, finding.size);
        spot->weight = std::max(spot->weight, finding.weight);
    }
};

} // namespace

QString TakeHistory::barsOf(const TroubleSpot& spot) const {
    return passageText(*takes[spot.firstTake]->recording, *spot.takes[spot.firstTake].beats).shown();
}

TakeHistory historyOf(std::vector<analysis::AnalysisPtr> takes) {
    std::ranges::stable_sort(takes, {}, [](const analysis::AnalysisPtr& take) { return take->recording->date; });
    TakeHistory history{std::move(takes)};
    SpotList list{history};
    for (std::size_t take = 0; take < history.takes.size(); ++take) {
        for (ReviewedFinding finding : reviewOf(*history.takes[take], {}).findings) {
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
