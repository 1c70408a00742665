#include "core/feedback/practice/practice.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace agogic::feedback {
namespace {

std::span<const BarVisit> visitsWithin(const Attempt& attempt, BarSpan bars) {
    return {std::ranges::lower_bound(attempt.visits, bars.first, {}, &BarVisit::bar),
            std::ranges::upper_bound(attempt.visits, bars.last, {}, &BarVisit::bar)};
}

/// Right notes come first: a stop weighs as three slips in a hundred, and so does half as much tempo again.
double meritOf(const BarsPlayed& playing) {
    return -playing.slipShare() - 0.03 * playing.stops - 0.1 * playing.unsteadiness + 0.05 * std::log2(playing.tempo);
}

PassageProgress::Level levelOfTries(std::span<const PassageTry> tries, std::span<const std::size_t> chosen) {
    PassageProgress::Level level;
    const auto count = static_cast<double>(chosen.size());
    for (const std::size_t index : chosen) {
        const PassageTry& each = tries[index];
        level = {level.tempo + each.tempo / count, level.slips + each.slips / count,
                 level.slipShare + each.slipShare() / count, level.stops + each.stops / count,
                 level.unsteadiness + each.unsteadiness / count};
    }
    return level;
}

/// 1 if it has fallen by both that much and that factor, and -1 if it has risen so.
int fallOf(double early, double late, double least, double factor) {
    if (std::abs(early - late) < least || std::max(early, late) < factor * std::min(early, late))
        return 0;
    return late < early ? 1 : -1;
}

PassageProgress progressOver(std::span<const PassageTry> tries, std::span<const std::size_t> alike, bool knowsSlips) {
    // Two notches of a metronome.
    constexpr double tempoFactor = 1.08;
    constexpr double clearFactor = 1.5;
    const std::size_t count = std::clamp<std::size_t>(alike.size() / 3, 1, 3);
    PassageProgress progress{levelOfTries(tries, alike.first(count)), levelOfTries(tries, alike.last(count))};
    const PassageProgress::Level& early = progress.early;
    const PassageProgress::Level& late = progress.late;
    progress.pace = -fallOf(early.tempo, late.tempo, 0, tempoFactor);
    if (const int share = fallOf(early.slipShare, late.slipShare, 0.02, clearFactor);
        knowsSlips && share == fallOf(early.slips, late.slips, 2, 1))
        progress.notes = share;
    progress.stops = fallOf(early.stops, late.stops, 0.6, clearFactor);
    progress.steadiness = fallOf(early.unsteadiness, late.unsteadiness, 0.05, clearFactor);
    progress.first = alike.front();
    progress.best = std::ranges::max(alike.subspan(1), {}, [&](std::size_t index) { return meritOf(tries[index]); });
    progress.isFirstBetter = meritOf(tries[progress.first]) > meritOf(tries[progress.best]);
    return progress;
}

PractisedPassage passageOver(const Attempts& all, BarSpan bars, const Timeline& timeline) {
    constexpr double mostOfIt = 0.75;
    PractisedPassage passage{bars};
    for (std::size_t index = 0; index < all.attempts.size(); ++index) {
        if (const std::span<const BarVisit> visits = visitsWithin(all.attempts[index], bars); !visits.empty()) {
            passage.tries.push_back({playingOf(visits, timeline, all.knowsHands), index});
            passage.seconds += passage.tries.back().duration();
        }
    }
    double fullest = 0;
    for (const PassageTry& each : passage.tries)
        fullest = std::max(fullest, each.beats.length());
    std::vector<double> tempi;
    std::vector<std::size_t> compared;
    for (const HandsUsed hands : {HandsUsed::Unknown, HandsUsed::Both, HandsUsed::Right, HandsUsed::Left}) {
        std::vector<std::size_t> alike;
        for (std::size_t index = 0; index < passage.tries.size(); ++index) {
            const PassageTry& each = passage.tries[index];
            const double reached = timeline.beatAt(each.seconds.to) - each.beats.from;
            if (each.hands == hands && each.tempo > 0 && std::min(reached, each.beats.length()) >= mostOfIt * fullest) {
                alike.push_back(index);
                tempi.push_back(each.tempo);
            }
        }
        // Hands together are the aim, so they are judged if they can be.
        if (alike.size() > compared.size() &&
            (compared.size() < 2 || passage.tries[compared[0]].hands != HandsUsed::Both))
            compared = std::move(alike);
    }
    passage.slowestTempo = quantile(tempi, 0);
    passage.fastestTempo = quantile(tempi, 1);
    if (compared.size() > 1)
        passage.progress = progressOver(passage.tries, compared, all.knowsSlips);
    return passage;
}

/// The bars around a peak that had at least half of its attempts beyond the usual, as far as one attempt holds them.
BarSpan spanAround(const Attempts& all, std::size_t peak, double usualCount, const std::vector<bool>& isTaken) {
    const PractisedBar& top = all.bars[peak];
    const double least = (top.attemptCount + std::min(usualCount, top.attemptCount - 1.0)) / 2;
    const auto belongs = [&](std::size_t index) {
        const PractisedBar& bar = all.bars[index];
        return !isTaken[index] && bar.movement == top.movement && (bar.isSilent || bar.attemptCount >= least);
    };
    BarSpan span{peak, peak};
    while (span.first > 0 && belongs(span.first - 1))
        --span.first;
    while (span.last + 1 < all.bars.size() && belongs(span.last + 1))
        ++span.last;
    BarSpan widest{peak, peak};
    for (const Attempt& attempt : all.attempts) {
        const std::span<const BarVisit> visits = visitsWithin(attempt, span);
        const BarSpan held = visits.empty() ? widest : BarSpan{visits.front().bar, visits.back().bar};
        widest = held.contains(peak) && held.size() > widest.size() ? held : widest;
    }
    return widest;
}

std::vector<PractisedPassage> passagesAmong(const Attempts& all, const Timeline& timeline) {
    std::vector<double> counts;
    std::vector<std::size_t> peaks;
    for (std::size_t index = 0; index < all.bars.size(); ++index) {
        if (all.bars[index].attemptCount > 0)
            counts.push_back(all.bars[index].attemptCount);
        if (all.bars[index].attemptCount > 1)
            peaks.push_back(index);
    }
    std::ranges::stable_sort(peaks, std::greater(), [&](std::size_t bar) { return all.bars[bar].attemptCount; });
    // Playing the piece through gives every bar this many.
    const double usualCount = quantile(counts, 0.25);
    std::vector<bool> isTaken(all.bars.size());
    std::vector<PractisedPassage> passages;
    for (const std::size_t peak : peaks) {
        // Bars that got no more than any others were only played through, unless all were.
        if (isTaken[peak] || (!passages.empty() && all.bars[peak].attemptCount <= quantile(counts, 0)))
            continue;
        const BarSpan span = spanAround(all, peak, usualCount, isTaken);
        std::fill_n(isTaken.begin() + static_cast<std::ptrdiff_t>(span.first), span.size(), true);
        const auto returnsToIt = [&](const Attempt& attempt) {
            return attempt.start == Attempt::Start::Returns && span.contains(attempt.firstBar);
        };
        // A bar that is tried more than those on both sides is the aim of a run-up.
        const auto isBelowPeak = [&](std::size_t bar) {
            return bar >= all.bars.size() || all.bars[bar].attemptCount < all.bars[peak].attemptCount;
        };
        if (std::ranges::any_of(all.attempts, returnsToIt) ||
            (all.bars[peak].attemptCount > usualCount + 1 && isBelowPeak(span.first - 1) && isBelowPeak(span.last + 1)))
            passages.push_back(passageOver(all, span, timeline));
    }
    std::ranges::stable_sort(passages, std::greater(), &PractisedPassage::seconds);
    return passages;
}

/// A single bar may only have been missed by the alignment, or be an ending that was not taken.
std::vector<BarSpan> untouchedAmong(std::span<const PractisedBar> bars) {
    std::vector<BarSpan> spans;
    bool isOpen = false;
    for (std::size_t index = 0; index < bars.size(); ++index) {
        if (bars[index].isSilent)
            continue;
        if (!bars[index].isTouched && isOpen)
            spans.back().last = index;
        else if (!bars[index].isTouched)
            spans.push_back({index, index});
        isOpen = !bars[index].isTouched;
    }
    std::erase_if(spans, [](BarSpan span) { return span.size() < 2; });
    return spans;
}

std::vector<PractisedSection> sectionsAmong(std::span<const PractisedBar> bars, const Recording& recording) {
    const std::vector<PlacedSection> played = placeForm(recording.form, recording.knownTimeline());
    std::vector<PractisedSection> sections;
    for (const FormSection& section : recording.form) {
        const auto holds = [&numbers = section.bars](const PractisedBar& bar) {
            return bar.number >= numbers.first && bar.number <= numbers.last &&
                   (numbers.movement == 0 || bar.movement.number == numbers.movement);
        };
        const auto placed = std::ranges::find(played, section.name, &PlacedSection::name);
        const auto first = std::ranges::find_if(bars, holds);
        if (placed != played.end() && first != bars.end())
            sections.push_back(
                {*placed,
                 {static_cast<std::size_t>(first - bars.begin()),
                  static_cast<std::size_t>(std::find_if_not(first, bars.end(), holds) - bars.begin() - 1)}});
    }
    return sections;
}

} // namespace

PassageProgress::Trend PassageProgress::trend() const {
    // To slow down is no loss: it is how a passage is mended.
    const bool gains = std::max({pace, notes, stops, steadiness}) > 0;
    if (std::min({notes, stops, steadiness}) < 0)
        return gains ? Trend::Mixed : Trend::Worse;
    return gains ? Trend::Better : Trend::Same;
}

int PractisedPassage::countWith(HandsUsed hands) const {
    return static_cast<int>(std::ranges::count(tries, hands, &PassageTry::hands));
}

int PracticeLog::countOf(Attempt::Start start) const {
    return static_cast<int>(std::ranges::count(attempts, start, &Attempt::start));
}

int PracticeLog::jumpCount() const {
    return countOf(Attempt::Start::Returns) + countOf(Attempt::Start::Skips);
}

bool PracticeLog::isSession() const {
    // A pupil's one go at a short piece may stumble as often, and there each place matters.
    constexpr double leastSeconds = 150;
    constexpr int fewestJumps = 5;
    return jumpCount() >= fewestJumps && attempts.back().seconds.to - attempts.front().seconds.from >= leastSeconds;
}

PracticeLog practiceOf(const Recording& recording) {
    PracticeLog practice{attemptsOf(recording)};
    if (practice.attempts.empty())
        return practice;
    practice.passages = passagesAmong(practice, recording.knownTimeline());
    practice.untouched = untouchedAmong(practice.bars);
    practice.form = sectionsAmong(practice.bars, recording);
    for (const Attempt& attempt : practice.attempts)
        practice.playedSeconds += attempt.duration();
    return practice;
}

} // namespace agogic::feedback
