#include "core/feedback/trouble_spots.h"

#include "core/base/tolerances.h"
#include "core/feedback/ranking.h"
#include "core/music/score_map.h"

#include <algorithm>
#include <cmath>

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

/// A take that breaks off before the middle of a long passage cannot show that a fault of it has gone.
std::optional<BeatRange> mostOfSameBarsIn(const Recording& take, const Timeline& from, BeatRange bars) {
    const double middle =
        std::max(from.bars().startOf(from.bars().indexAt(bars.from + bars.length() / 2 - beatInset)), bars.from);
    return sameBarsIn(take, from, {middle, bars.to}) ? sameBarsIn(take, from, bars) : std::nullopt;
}

bool isStumble(const analysis::Finding& finding) {
    return finding.cause == u"stumble";
}

/// A wait or a stumble belongs to its bars. A misreading or a habit is one spot, wherever it shows in a take.
bool isFollowedByPlace(const analysis::Finding& finding) {
    return finding.cause.isEmpty() || isStumble(finding) || analysis::isOfTiming(finding.kind);
}

/// Gathers the findings of one take after another into spots.
class SpotList {
public:
    explicit SpotList(const TakeHistory& history) : history_(history) {}

    void add(std::size_t take, const analysis::Finding& finding) {
        const std::span<const BeatRange> places = finding.allPlaces();
        if (!isFollowedByPlace(finding)) {
            addAt(take, finding, places.front(), places, finding.size);
        } else if (isStumble(finding)) {
            addAt(take, finding, {places.front().from, places.back().to}, places, finding.size);
        } else {
            const std::vector<double> sizes = sizesByPlace(*history_.takes[take], finding);
            for (std::size_t place = 0; place < places.size(); ++place)
                addAt(take, finding, places[place], places.subspan(place, 1), sizes[place]);
        }
    }

    [[nodiscard]] std::vector<TroubleSpot> spots() const {
        std::vector<TroubleSpot> listed;
        for (const Entry& entry : entries_) {
            if (entry.spot.weight > 0)
                listed.push_back(entry.spot);
        }
        return listed;
    }

private:
    struct Entry {
        TroubleSpot spot;
        /// The one that it began with.
        analysis::Finding finding;
    };

    /// `bars` are those of the finding, and those of the last try at them.
    [[nodiscard]] bool belongsTo(const Entry& entry, std::size_t take, const analysis::Finding& finding,
                                 std::pair<BeatRange, BeatRange> bars) const {
        const TroubleSpot& spot = entry.spot;
        if (spot.kind != finding.kind)
            return false;
        // A take that cannot show that a spot has gone may still show that it is there.
        const std::optional<BeatRange> there =
            spot.takes[take].isUnknown
                ? sameBarsIn(*history_.takes[take]->recording, timelineOf(history_.takes[spot.firstTake]),
                             spot.takes[spot.firstTake].beats.value_or(spot.firstBeats))
                : spot.takes[take].beats;
        if (!there)
            return false;
        const bool isThere = analysis::overlap(*there, bars.first) || analysis::overlap(*there, bars.second);
        if (isFollowedByPlace(finding))
            return isThere && (isFollowedByPlace(entry.finding) || entry.finding.allPlaces().size() == 1);
        // A stumble has not gone while a wrong note is left of it.
        return entry.finding.cause == finding.cause ||
               (isStumble(entry.finding) && isThere && finding.allPlaces().size() == 1);
    }

    [[nodiscard]] TroubleSpot newSpot(std::size_t take, const analysis::Finding& finding, BeatRange beats,
                                      BeatRange whole) const {
        TroubleSpot spot{finding.kind, take, beats};
        spot.text = isFollowedByPlace(finding) ? Message() : finding.text;
        const bool isOfTiming = analysis::isOfTiming(finding.kind);
        // A fault of notes or of touch is not gone because audio cannot show it.
        const bool needsMidi =
            analysis::isOfTouch(finding.kind) ||
            (!isOfTiming && finding.kind != FindingKind::Rhythm && history_.takes[take]->recording->hasVelocities());
        for (std::size_t other = 0; other < history_.takes.size(); ++other) {
            const Recording& recording = *history_.takes[other]->recording;
            const bool isUnknown = other != take && ((needsMidi && !recording.hasVelocities()) ||
                                                     (isOfTiming && history_.measures[other].isSession));
            spot.takes.push_back(
                {isUnknown ? std::nullopt : mostOfSameBarsIn(recording, timelineOf(history_.takes[take]), whole), 0,
                 isUnknown});
        }
        return spot;
    }

    /// The spot is followed at `beats`, and named by `places`.
    void addAt(std::size_t take, const analysis::Finding& finding, BeatRange beats, std::span<const BeatRange> places,
               double size) {
        const Timeline& timeline = timelineOf(history_.takes[take]);
        const BarGrid& bars = timeline.bars();
        const BeatRange whole{bars.startOf(bars.indexAt(beats.from)),
                              bars.startOf(bars.indexAt(beats.to - beatInset) + 1)};
        // Of a passage that was tried twice, both tries count.
        const BeatRange lastTry = sameBarsIn(*history_.takes[take]->recording, timeline, whole).value_or(whole);
        auto entry = std::ranges::find_if(entries_, [&](const Entry& each) {
            return belongsTo(each, take, finding, {whole, lastTry});
        });
        if (entry == entries_.end())
            entry = entries_.insert(entry, {newSpot(take, finding, beats, whole), finding});
        TroubleSpot& spot = entry->spot;
        TroubleSpot::InTake& own = spot.takes[take];
        if (own.size == 0)
            own = {whole};
        own.size = isCounted(finding.kind) ? own.size + size : std::max(own.size, size);
        spot.weight = std::max(spot.weight, finding.weight);
        const Recording& first = *history_.takes[spot.firstTake]->recording;
        for (const BeatRange place : places) {
            if (const std::optional<BeatRange> there =
                    take == spot.firstTake ? place : sameBarsIn(first, timeline, place))
                spot.places.push_back(
                    {there->from, std::min<double>(there->to, first.knownTimeline().span().to + beatInset)});
        }
    }

    const TakeHistory& history_;
    std::vector<Entry> entries_;
};

} // namespace

std::vector<TroubleSpot> troubleSpotsOf(const TakeHistory& history, std::span<const Review> reviews) {
    SpotList list(history);
    for (std::size_t take = 0; take < reviews.size(); ++take) {
        for (ReviewedFinding finding : reviews[take].findings) {
            // One that is too slight for a short list makes no spot, but a spot is not gone while it is there.
            finding.weight = finding.isListed ? finding.weight : 0;
            // A target is an assignment. As a spot, it would be gone in the first take that had no target.
            const bool isOffTarget =
                finding.kind == FindingKind::Pace && history.takes[take]->recording->lesson.targetTempo;
            if (!finding.isDismissed && isFault(finding) && !isOffTarget)
                list.add(take, finding);
        }
    }
    std::vector<TroubleSpot> spots = list.spots();
    for (TroubleSpot& spot : spots) {
        remeasure(history, spot);
        spot.trend = trendOf(spot);
    }
    std::ranges::stable_sort(spots, {}, [&](const TroubleSpot& spot) {
        return writtenPlaceAt(timelineOf(history.takes[spot.firstTake]), spot.firstBeats.from + beatInset);
    });
    return spots;
}

} // namespace agogic::feedback
