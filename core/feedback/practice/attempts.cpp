#include "core/feedback/practice/attempts.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/music/unfolding.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::feedback {
namespace {

using BarKey = std::pair<int, int>;
using StretchNotes = std::vector<const AlignedNote*>;

/// The notes of a chord lie this close to its time.
constexpr double chordReachSeconds = 0.1;

BarKey keyOfBar(const Bar& bar) {
    return {bar.movement.number, bar.number};
}

/// The times at which the playing is taken up after a pause so long that the music has ended.
std::vector<double> resumptionsOf(const Timeline& timeline) {
    constexpr double longPauseSeconds = 10;
    constexpr double leadSeconds = 0.5;
    std::vector<double> times;
    for (const Break& gap : timeline.breaks()) {
        const TimeRange seconds = secondsOf(timeline, gap.beats);
        if (gap.kind == Break::Kind::Stop && seconds.to - seconds.from >= longPauseSeconds)
            times.push_back(seconds.to - leadSeconds);
    }
    return times;
}

double beatOfNearestOnset(const Timeline& timeline, double seconds) {
    const std::span<const double> times = timeline.seconds();
    auto onset = static_cast<std::size_t>(std::ranges::lower_bound(times, seconds) - times.begin());
    if (onset == times.size() || (onset > 0 && seconds - times[onset - 1] < times[onset] - seconds))
        --onset;
    return timeline.beats()[onset];
}

HandsUsed handsUsedIn(BarVisit::Staff upper, BarVisit::Staff lower) {
    // The other hand strikes a few of the same keys.
    const auto plays = [](BarVisit::Staff staff) { return 4 * staff.right > staff.written; };
    constexpr int fewestToLeaveOut = 4;
    if (plays(upper) == plays(lower) || (plays(upper) ? lower : upper).written < fewestToLeaveOut)
        return HandsUsed::Both;
    return plays(upper) ? HandsUsed::Right : HandsUsed::Left;
}

class AttemptFinder {
public:
    explicit AttemptFinder(const Recording& recording)
        : recording_(recording), alignment_(*recording.alignment), timeline_(recording.knownTimeline()) {}

    Attempts find() {
        listBars();
        const std::vector<double> resumptions = resumptionsOf(timeline_);
        std::map<std::pair<std::size_t, std::ptrdiff_t>, StretchNotes> stretches;
        for (const AlignedNote& note : alignment_.notes) {
            if (note.seconds && note.written)
                stretches[{note.passage, std::ranges::upper_bound(resumptions, *note.seconds) - resumptions.begin()}]
                    .push_back(&note);
            else if (note.label == NoteLabel::Extra && !isBetweenAttempts(note, timeline_))
                extraSeconds_.push_back(*note.seconds);
        }
        std::ranges::sort(extraSeconds_);
        for (auto& [key, notes] : stretches)
            addStretch(key.first, notes);
        for (const Attempt& attempt : found_.attempts) {
            for (const BarVisit& visit : attempt.visits) {
                found_.bars[visit.bar].attemptCount += attempt.start == Attempt::Start::Repeats ? 0 : 1;
                found_.bars[visit.bar].seconds += visit.seconds.to - visit.seconds.from;
            }
        }
        return std::move(found_);
    }

private:
    void listBars() {
        std::vector<std::pair<double, BarKey>> places;
        for (const auto& [key, place] : alignment_.barPlaces)
            places.emplace_back(place, key);
        std::ranges::sort(places);
        std::map<int, Movement> movements;
        found_.bars.resize(places.size());
        for (std::size_t index = 0; index < places.size(); ++index)
            indices_[places[index].second] = index;
        int staves = 0;
        for (const AlignedNote& note : alignment_.notes) {
            const auto index = note.written ? indices_.find(keyOfBar(note.written->bar)) : indices_.end();
            if (index == indices_.end())
                continue;
            PractisedBar& bar = found_.bars[index->second];
            bar.isSilent = false;
            bar.isTouched = bar.isTouched || note.label == NoteLabel::Matched;
            staves = std::max(staves, note.written->staff);
            movements.try_emplace(note.written->bar.movement.number, note.written->bar.movement);
        }
        for (const auto& [key, index] : indices_) {
            found_.bars[index].number = key.second;
            found_.bars[index].movement = movements.try_emplace(key.first, Movement{key.first, {}}).first->second;
        }
        found_.knowsSlips = !recording_.sound;
        found_.knowsHands = found_.knowsSlips && staves == 2;
        if (!recording_.writtenScore)
            return;
        const Notation& notation = recording_.writtenScore->notation;
        for (const std::size_t measure : routeThrough(notation))
            ++writtenPasses_[{notation[measure].movement.number, notation[measure].number}];
    }

    /// None if no note of it is right.
    [[nodiscard]] std::optional<BarVisit> visitOf(std::span<const AlignedNote* const> notes) const {
        const auto index = indices_.find(keyOfBar(notes.front()->written->bar));
        BarVisit visit;
        std::vector<double> times;
        for (const AlignedNote* note : notes) {
            BarVisit::Staff& staff = note->written->staff == 1 ? visit.upper : visit.lower;
            ++staff.written;
            visit.slips += note->isSlip() ? 1 : 0;
            if (note->label != NoteLabel::Matched)
                continue;
            ++staff.right;
            times.push_back(*note->seconds);
        }
        if (times.empty() || index == indices_.end())
            return std::nullopt;
        std::ranges::sort(times);
        visit.bar = index->second;
        visit.rightNotes = static_cast<int>(times.size());
        visit.seconds = {times.front(), times.back()};
        const BarGrid& bars = timeline_.bars();
        const int played = bars.indexAt(beatOfNearestOnset(timeline_, times[times.size() / 2]) + beatInset);
        visit.beats = {bars.startOf(played), bars.startOf(played + 1)};
        return visit;
    }

    /// A stretch has no restart or skip, but a repeat sign may lead back in it, and more often than the score asks.
    void addStretch(std::size_t passage, StretchNotes& notes) {
        std::ranges::stable_sort(notes, {}, [](const AlignedNote* note) { return note->written->position; });
        std::vector<BarVisit> visits;
        bool repeats = false;
        for (auto first = notes.begin(); first != notes.end();) {
            const Bar& bar = (*first)->written->bar;
            const auto end = std::find_if(first, notes.end(), [&](const AlignedNote* note) {
                return keyOfBar(note->written->bar) != keyOfBar(bar) || note->written->bar.pass != bar.pass;
            });
            const std::optional<BarVisit> visit = visitOf({std::exchange(first, end), end});
            if (!visit)
                continue;
            if (!visits.empty() && visit->bar <= visits.back().bar) {
                addAttempt(std::exchange(visits, {}), passage, repeats);
                repeats = writtenPasses_.empty() || bar.pass <= writtenPasses_[keyOfBar(bar)];
            }
            visits.push_back(*visit);
        }
        addAttempt(std::move(visits), passage, repeats);
    }

    /// Each visit lasts until the next, and the last as long as its notes usually do.
    void closeUp(std::vector<BarVisit>& visits) const {
        constexpr double longestRingSeconds = 1;
        const double lastOnset = visits.back().seconds.to;
        const double firstBeat = beatOfNearestOnset(timeline_, visits.front().seconds.from);
        const double beats = beatOfNearestOnset(timeline_, lastOnset) - firstBeat;
        const double beatSeconds = (lastOnset - visits.front().seconds.from) / std::max(beats, 1.0);
        const auto next = std::ranges::upper_bound(timeline_.seconds(), lastOnset + chordReachSeconds);
        const double nextOnset = next == timeline_.seconds().end() ? HUGE_VAL : *next - chordReachSeconds;
        visits.back().seconds.to = std::min(lastOnset + std::min(beatSeconds, longestRingSeconds), nextOnset);
        for (std::size_t index = 0; index < visits.size(); ++index) {
            BarVisit& visit = visits[index];
            if (index + 1 < visits.size())
                visit.seconds.to = std::max(visit.seconds.from, visits[index + 1].seconds.from);
            visit.slips += static_cast<int>(
                std::ranges::lower_bound(extraSeconds_,
                                         std::min<double>(visit.seconds.to, lastOnset + chordReachSeconds)) -
                std::ranges::lower_bound(extraSeconds_, std::min<double>(visit.seconds.from, lastOnset)));
        }
        if (visits.front().beats.contains(firstBeat))
            visits.front().beats.from = firstBeat;
    }

    [[nodiscard]] Attempt::Start startOf(const BarsPlayed& playing, std::size_t passage, bool repeats) const {
        using enum Attempt::Start;
        if (found_.attempts.empty())
            return Opens;
        if (repeats)
            return Repeats;
        const std::size_t left = found_.attempts.back().lastBar;
        if (playing.firstBar < left || (playing.firstBar == left && passage != lastPassage_))
            return Returns;
        // A pause may fall inside a bar, and a loop of one bar has none.
        if (playing.firstBar == left)
            return playing.seconds.from - found_.attempts.back().seconds.to > 1 ? GoesOn : Returns;
        return passage == lastPassage_ || playing.firstBar == left + 1 ? GoesOn : Skips;
    }

    void addAttempt(std::vector<BarVisit> visits, std::size_t passage, bool repeats) {
        // Fewer notes than this fit somewhere in any score.
        constexpr int fewestRight = 6;
        if (visits.empty())
            return;
        closeUp(visits);
        const BarsPlayed playing = playingOf(visits, timeline_, found_.knowsHands);
        if (playing.rightNotes < fewestRight || playing.rightNotes <= playing.slips || playing.tempo == 0)
            return;
        found_.attempts.push_back({playing, startOf(playing, passage, repeats), std::move(visits)});
        lastPassage_ = passage;
    }

    const Recording& recording_;
    const Alignment& alignment_;
    const Timeline& timeline_;
    std::map<BarKey, std::size_t> indices_;
    std::map<BarKey, int> writtenPasses_;
    std::vector<double> extraSeconds_;
    std::size_t lastPassage_ = 0;
    Attempts found_;
};

/// Single notes are too uneven to say anything, so the pace is taken over a beat or more.
void measurePace(BarsPlayed& playing, const Timeline& timeline) {
    const std::span<const double> beats = timeline.beats();
    const auto indexFrom = [&](double beat) {
        return static_cast<std::size_t>(std::ranges::lower_bound(beats, beat - beatInset) - beats.begin());
    };
    const std::size_t end =
        std::min(indexFrom(playing.beats.to),
                 static_cast<std::size_t>(std::ranges::upper_bound(timeline.seconds(), playing.seconds.to.value()) -
                                          timeline.seconds().begin()));
    std::vector<double> logTempi;
    for (std::size_t from = indexFrom(playing.beats.from), onset = from + 1; onset < end; ++onset) {
        if (const Break* gap = timeline.breakAfter(onset - 1)) {
            playing.stops += gap->kind == Break::Kind::Stop && !timeline.partsMovements(*gap) ? 1 : 0;
            from = onset;
        } else if (beats[onset] - beats[from] > 1 - beatInset) {
            logTempi.push_back(
                std::log(60 * (beats[onset] - beats[from]) / (timeline.seconds()[onset] - timeline.seconds()[from])));
            from = onset;
        }
    }
    if (logTempi.empty())
        return;
    playing.tempo = std::exp(median(logTempi));
    std::vector<double> changes = differences(logTempi);
    for (double& change : changes)
        change = std::abs(change);
    playing.unsteadiness = mean(changes);
}

} // namespace

Attempts attemptsOf(const Recording& recording) {
    return recording.timeline && recording.hasAlignedNotes() && !recording.areBarsUnsure
               ? AttemptFinder(recording).find()
               : Attempts{};
}

BarsPlayed playingOf(std::span<const BarVisit> visits, const Timeline& timeline, bool knowsHands) {
    BarsPlayed playing{visits.front().bar,
                       visits.back().bar,
                       {visits.front().seconds.from, visits.back().seconds.to},
                       {visits.front().beats.from, visits.back().beats.to}};
    BarVisit::Staff upper;
    BarVisit::Staff lower;
    for (const BarVisit& visit : visits) {
        playing.rightNotes += visit.rightNotes;
        playing.slips += visit.slips;
        upper = {upper.written + visit.upper.written, upper.right + visit.upper.right};
        lower = {lower.written + visit.lower.written, lower.right + visit.lower.right};
    }
    playing.hands = knowsHands ? handsUsedIn(upper, lower) : HandsUsed::Unknown;
    measurePace(playing, timeline);
    return playing;
}

} // namespace agogic::feedback
