#include "core/base/statistics.h"
#include "core/feedback/bar_runs.h"
#include "core/feedback/time_finders.h"

#include <algorithm>
#include <cmath>

namespace agogic::feedback {
namespace {

/// By how long the left hand follows the right into a chord.
struct HandLag {
    double beat = 0;
    double seconds = 0;
};

/// A louder key reaches the string sooner, so a tune that is brought out leads though the hands move together.
double lagBetween(const Note& right, const Note& left) {
    constexpr double secondsForStep = 0.001;
    const double lag = left.start - right.start;
    return lag > 0 ? std::max(0.0, lag - secondsForStep * std::max(0, right.velocity - left.velocity)) : lag;
}

/// Only a score for two staves says which hand plays what.
std::vector<HandLag> writtenLagsOf(DueNotes notes) {
    if (std::ranges::any_of(notes, [](const analysis::DueNote& note) { return note.written->staff > 2; }))
        return {};
    std::vector<HandLag> lags;
    for (auto note = notes.begin(); note != notes.end();) {
        const double beat = note->beats.from;
        const Note* right = nullptr;
        const Note* left = nullptr;
        bool isSpread = false;
        for (; note != notes.end() && note->beats.from < beat + 0.01; ++note) {
            isSpread = isSpread || note->isDecorated();
            const Note*& first = note->written->staff == 1 ? right : left;
            if (note->key != nullptr && (first == nullptr || note->key->start < first->start))
                first = note->key;
        }
        if (!isSpread && left != nullptr && right != nullptr)
            lags.push_back({beat + 0.02, lagBetween(*right, *left)});
    }
    return lags;
}

/// With no score: keys that go down close together with silence on both sides, and with a wide gap among them.
std::vector<HandLag> guessedLagsOf(const Recording& recording) {
    constexpr double widestSeconds = 0.13;
    constexpr double clearSeconds = 0.16;
    constexpr int leastGap = 10;
    const std::vector<Note>& notes = recording.performance->notes;
    std::vector<HandLag> lags;
    for (auto first = notes.begin(), end = first; first != notes.end(); first = end) {
        for (++end; end != notes.end() && end->start - (end - 1)->start < clearSeconds;)
            ++end;
        std::vector<Note> keys(first, end);
        std::ranges::sort(keys, {}, &Note::pitch);
        const auto gap = std::ranges::adjacent_find(keys, [](const Note& low, const Note& high) {
            return high.pitch - low.pitch >= leastGap && high.pitch >= 60;
        });
        if (gap != keys.end() && (end - 1)->start - first->start <= widestSeconds)
            lags.push_back({recording.knownTimeline().beatAt((end - 1)->start) + 0.02,
                            std::ranges::min_element(keys.begin(), gap + 1, {}, &Note::start)->start -
                                std::ranges::min_element(gap + 1, keys.end(), {}, &Note::start)->start});
    }
    return lags;
}

double usualLag(std::span<const double> lags) {
    std::vector<double> sizes(lags.size());
    std::ranges::transform(lags, sizes.begin(), [](double lag) { return std::abs(lag); });
    return median(sizes);
}

/// Hands that are a note value apart are counted wrongly, and not merely loose.
analysis::Finding findingOfLags(const Recording& recording, const BarRun& run) {
    constexpr double countedSeconds = 0.18;
    const Timeline& timeline = recording.knownTimeline();
    const double lag = usualLag(run.values);
    const bool follows = quantile(run.values, 0.2) > 0;
    const bool leads = quantile(run.values, 0.8) < 0;
    const double quarters = lag * timeline.usualTempo() / 60 * timeline.bars().barAt(run.beats.from).quartersPerBeat;
    analysis::Finding finding{.kind = FindingKind::HandsApart,
                              .beats = run.beats,
                              .text = Message::tr("The hands do not strike together"),
                              .weight = std::min(0.3 + 4 * lag + 0.08 * run.barCount, 1.8),
                              .size = lag,
                              .advice = Message::tr("Play it slowly, and listen for one sound from both hands.")};
    if (!follows && !leads)
        return finding;
    finding.cause = follows ? "left-late" : "left-early";
    finding.text = follows ? Message::tr("The left hand comes just after the right")
                           : Message::tr("The left hand comes just before the right");
    if (lag >= countedSeconds && quarters > 0.4 && recording.hasAlignedNotes()) {
        finding.kind = FindingKind::Rhythm;
        finding.size = quarters;
        finding.text = (follows ? Message::tr("The hands are out of step: the left is late, and the gap is about %1")
                                : Message::tr("The hands are out of step: the left is early, and the gap is about %1"))
                           .arg(noteValueText(std::exp2(std::round(std::log2(quarters)))));
        finding.advice = Message::tr("Mark which notes fall together, and tap both hands on the lid while counting.");
    }
    return finding;
}

} // namespace

analysis::Findings findHandsApart(const Recording& recording, DueNotes notes) {
    constexpr double leastSeconds = 0.06;
    if (!recording.hasVelocities())
        return {};
    const BarGrid& bars = recording.knownTimeline().bars();
    ByBar lags;
    for (const HandLag& lag : recording.hasAlignedNotes() ? writtenLagsOf(notes) : guessedLagsOf(recording))
        lags[bars.indexAt(lag.beat)].push_back(lag.seconds);
    const auto areApart = [&](std::span<const double> values) { return usualLag(values) >= leastSeconds; };
    analysis::Findings findings;
    for (const BarRun& run : runsOf(lags, bars, areApart)) {
        if (run.barCount > 1 && run.values.size() >= 6 && areApart(run.values))
            findings.push_back(findingOfLags(recording, run));
    }
    return findings;
}

} // namespace agogic::feedback
