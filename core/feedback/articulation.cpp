#include "core/base/statistics.h"
#include "core/feedback/bar_runs.h"
#include "core/feedback/finders.h"
#include "core/feedback/places.h"
#include "core/music/pedal.h"

#include <algorithm>
#include <cmath>

namespace agogic::feedback {
namespace {

// Shares of a note's time.
constexpr double detached = 0.6;
constexpr double joinedShare = 0.9;
/// In faster notes the key cannot come up in time, and slower ones have died away.
constexpr TimeRange tellingSeconds{0.14, 1};

/// In seconds. A note in audio is given the benefit of this doubt.
constexpr double heardEndError = 0.04;

/// What the score asks of a note's end.
enum class Join { Slurred, RepeatedUnderSlur, Dotted };

/// For how much of its time each note sounds.
using Holds = std::map<std::pair<Hand, Join>, ByBar>;

double soundingEnd(const Note& note, std::span<const TimeRange> pedal) {
    const TimeRange* span = spanAt(pedal, note.end);
    return span != nullptr ? span->to.value() : note.end;
}

Holds writtenHoldsOf(const Recording& recording, std::span<const HandOnset> onsets, std::span<const TimeRange> pedal) {
    const Timeline& timeline = recording.knownTimeline();
    Holds holds;
    for (auto onset = onsets.begin(); onset != onsets.end(); ++onset) {
        const PlacedNote& written = *onset->top().written;
        if (onset->top().label != NoteLabel::Matched || written.ornament != Ornament::None ||
            written.touch == Touch::Plain)
            continue;
        const Note& key = keyOf(recording, onset->top());
        const double time =
            timeline.secondsAt(onset->beats.from + written.length / written.bar.quartersPerBeat) - key.start;
        if (time < tellingSeconds.from)
            continue;
        // Sound cannot tell a held key from the pedal, nor a long note that is let go from one that fades.
        if (recording.sound &&
            (written.touch == Touch::Staccato || !onset->top().hasHeardEnd || time > tellingSeconds.to))
            continue;
        // A dot over the pedal asks for a kind of touch, so there the finger counts.
        if (written.touch == Touch::Staccato) {
            holds[{onset->hand, Join::Dotted}][onset->bar].push_back(std::min((key.end - key.start) / time, 1.0));
            continue;
        }
        const auto next =
            std::find_if(onset + 1, onsets.end(), [&](const HandOnset& later) { return later.staff == onset->staff; });
        if (next == onsets.end() || next->passage != onset->passage || !next->top().played)
            continue;
        const Join join = next->top().written->pitch == written.pitch ? Join::RepeatedUnderSlur : Join::Slurred;
        if (join == Join::RepeatedUnderSlur && time < 2 * tellingSeconds.from)
            continue;
        const double end = recording.sound ? key.end + heardEndError : soundingEnd(key, pedal);
        holds[{onset->hand, join}][onset->bar].push_back(std::min((end - key.start) / time, 1.0));
    }
    return holds;
}

analysis::Finding wordedTouch(Hand hand, Join join) {
    static const std::array hands{"either:", "right:", "left:"};
    static const std::array joins{"slur", "repeated", "staccato"};
    analysis::Finding finding{.kind = FindingKind::Articulation,
                              .cause = QString(hands[static_cast<std::size_t>(hand)]) +
                                       joins[static_cast<std::size_t>(join)]};
    if (join == Join::Dotted) {
        finding.text = forHand(hand, {Message::tr("Notes that are marked staccato are held"),
                                      Message::tr("The right hand holds notes that are marked staccato"),
                                      Message::tr("The left hand holds notes that are marked staccato")});
        finding.advice = Message::tr("Practise that hand alone, with a light bounce from the wrist.");
    } else if (join == Join::Slurred) {
        finding.text = forHand(hand, {Message::tr("The legato breaks under the slurs"),
                                      Message::tr("The right hand is not legato under the slurs"),
                                      Message::tr("The left hand is not legato under the slurs")});
        finding.advice = Message::tr("Practise slowly without pedal, holding each key until the next one sounds.");
    } else {
        finding.text = forHand(hand, {Message::tr("Repeated notes under a slur are cut short"),
                                      Message::tr("The right hand cuts repeated notes short under the slurs"),
                                      Message::tr("The left hand cuts repeated notes short under the slurs")});
        finding.advice = Message::tr("Stay on the key, and let it rise only just before you play it again.");
    }
    return finding;
}

/// It is a way of playing, and no accident, if a fair share of such notes have it.
std::optional<analysis::Finding> wrongTouch(const Recording& recording, Hand hand, Join join, const ByBar& holds) {
    // A key must come up to be struck again, so a repeated note is allowed a longer gap.
    constexpr double brokenShare = 0.8;
    constexpr double fewestNotes = 4;
    const auto isWrong = [&](double share) {
        if (join == Join::Dotted)
            return share >= joinedShare;
        return share <= (join == Join::Slurred ? brokenShare : detached);
    };
    // In audio, a note here and there is lost from hearing too soon.
    const auto countOfWrong = [&](std::span<const double> shares) {
        const std::ptrdiff_t count = std::ranges::count_if(shares, isWrong);
        return recording.sound && 3 * count < std::ssize(shares) ? 0 : static_cast<double>(count);
    };
    double all = 0;
    double wrong = 0;
    for (const auto& [bar, shares] : holds) {
        all += static_cast<double>(shares.size());
        wrong += countOfWrong(shares);
    }
    // A line is broken by one gap in five, but the repeated notes and the dots go by the most of them.
    const double leastShare = join == Join::Slurred ? 0.2 : 0.5;
    if (wrong < fewestNotes || wrong < leastShare * all / 2)
        return std::nullopt;
    std::vector<BeatRange> places;
    for (const BarRun& run : runsOf(holds, recording.knownTimeline().bars(),
                                    [&](std::span<const double> shares) { return countOfWrong(shares) > 0; }))
        places.push_back(run.beats);
    analysis::Finding finding = wordedTouch(hand, join);
    finding.size = wrong / all;
    finding.weight = finding.size < leastShare ? leastListedWeight / 2
                                               : (0.7 + 0.5 * finding.size) * prominenceOf(recording, finding.size);
    return placedAt(finding, places);
}

/// The tune is taken to be the top notes, wherever one leads to the next by a small step.
ByBar tuneHoldsOf(const Recording& recording, std::span<const TimeRange> pedal) {
    constexpr double chordSeconds = 0.06;
    constexpr int widestStep = 7;
    std::vector<Note> tops;
    for (const Note& note : recording.performance->notes) {
        if (note.isDrum() || note.pitch < 60)
            continue;
        if (tops.empty() || note.start - tops.back().start > chordSeconds)
            tops.push_back(note);
        else if (note.pitch > tops.back().pitch)
            tops.back() = note;
    }
    const Timeline& timeline = recording.knownTimeline();
    ByBar holds;
    for (std::size_t i = 0; i + 1 < tops.size(); ++i) {
        const double time = tops[i + 1].start - tops[i].start;
        const int step = std::abs(tops[i + 1].pitch - tops[i].pitch);
        if (tellingSeconds.contains(time) && step > 0 && step <= widestStep)
            holds[timeline.bars().indexAt(timeline.beatAt(tops[i].start) + 0.1)].push_back(
                std::min((soundingEnd(tops[i], pedal) - tops[i].start) / time, 1.0));
    }
    return holds;
}

/// With no word from a score, only a change from the usual touch is worth saying.
analysis::Findings changesOfTouch(const Recording& recording, std::span<const TimeRange> pedal) {
    constexpr std::size_t fewestNotes = 8;
    const ByBar tune = tuneHoldsOf(recording, pedal);
    std::vector<double> all;
    for (const auto& [bar, shares] : tune)
        std::ranges::copy(shares, std::back_inserter(all));
    const bool isLegato = median(all) >= joinedShare;
    if (!isLegato && median(all) > detached)
        return {};
    const auto differs = [&](std::span<const double> shares) {
        return isLegato ? median(shares) <= detached : median(shares) >= joinedShare;
    };
    std::vector<BeatRange> places;
    double count = 0;
    for (const BarRun& run : runsOf(tune, recording.knownTimeline().bars(), differs)) {
        if (run.barCount > 1 && run.values.size() >= fewestNotes && differs(run.values)) {
            places.push_back(run.beats);
            count += static_cast<double>(run.values.size());
        }
    }
    if (places.empty())
        return {};
    return {placedAt({.kind = FindingKind::Articulation,
                      .text = isLegato ? Message::tr("The tune is staccato here, and mostly legato elsewhere")
                                       : Message::tr("The tune is legato here, and mostly staccato elsewhere"),
                      .weight = leastListedWeight,
                      .size = count / static_cast<double>(all.size()),
                      .cause = "change",
                      .advice = Message::tr("Check in the score whether the touch should change here.")},
                     places)};
}

} // namespace

analysis::Findings findArticulation(const Recording& recording, std::span<const HandOnset> onsets) {
    if (!recording.hasVelocities() && !recording.hasEstimatedVelocities())
        return {};
    const std::vector<TimeRange> pedal = pedalSpansOf(*recording.performance);
    const Holds holds = writtenHoldsOf(recording, onsets, pedal);
    if (holds.empty() && !recording.sound)
        return changesOfTouch(recording, pedal);
    analysis::Findings findings;
    for (const auto& [asked, shares] : holds) {
        const auto [hand, join] = asked;
        std::optional<analysis::Finding> found = wrongTouch(recording, hand, join, shares);
        // A hand that is not legato at all has been told so.
        const bool isSaid = join == Join::RepeatedUnderSlur && !findings.empty() &&
                            findings.back().cause == wordedTouch(hand, Join::Slurred).cause &&
                            findings.back().weight >= leastListedWeight;
        if (found && !isSaid)
            findings.push_back(*found);
    }
    return findings;
}

} // namespace agogic::feedback
