#include "core/feedback/lessons/assignments.h"

#include "core/base/messages/sentences.h"
#include "core/base/tolerances.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/feedback/finders.h"
#include "core/feedback/lesson_edits.h"
#include "core/feedback/lessons/progress_words.h"
#include "core/feedback/places.h"
#include "core/feedback/progress.h"
#include "core/feedback/ranking.h"
#include "core/music/score_map.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace agogic::feedback {
namespace {

using Outcome = Assignment::Outcome;

struct Judgement {
    Outcome outcome = Outcome::Unjudged;
    Message evidence;
};

bool hasTeachersWords(const Lesson& lesson) {
    const auto isSaid = [](const FindingEdit& edit) {
        return !edit.isDismissed && (edit.isKept || !edit.wording.isEmpty() || !edit.advice.value_or("").isEmpty());
    };
    return !std::ranges::all_of(lesson.comments, &Comment::isLeftOut) ||
           std::ranges::any_of(lesson.findingEdits, isSaid);
}

bool isTeachersOwn(const ReviewedFinding& finding) {
    return finding.isKept || !finding.wording.isEmpty() || !finding.ownAdvice.value_or("").isEmpty();
}

/// A stop is not mended by going back instead, nor a wrong note by a wrong octave.
bool isSameTrouble(FindingKind first, FindingKind second) {
    using enum FindingKind;
    const auto isStop = [](FindingKind kind) { return kind == Hesitation || kind == Restart || kind == Skip; };
    const auto isOfNotes = [](FindingKind kind) { return kind == Slips || kind == Octave; };
    return first == second || (isStop(first) && isStop(second)) || (isOfNotes(first) && isOfNotes(second));
}

BeatRange wholeBarsOf(const Timeline& timeline, BeatRange beats) {
    const BarGrid& bars = timeline.bars();
    return {bars.startOf(bars.indexAt(beats.from + beatInset)),
            bars.startOf(bars.indexAt(std::max<double>(beats.from, beats.to - 2 * beatInset) + beatInset) + 1)};
}

BeatRange inset(BeatRange beats) {
    return {beats.from + beatInset, std::max<double>(beats.to - beatInset, beats.from + 2 * beatInset)};
}

/// Sets the same places of two takes side by side.
class AssignmentJudge {
public:
    AssignmentJudge(const analysis::Analysis& then, const analysis::Analysis& now, std::span<const RecordingPtr> open)
        : then_(then), now_(now), timeline_(then.recording->knownTimeline()) {
        std::vector<RecordingPtr> references = referencesFor(*then.recording, open);
        std::erase_if(references, [&](const RecordingPtr& each) { return each->isSameTake(*now.recording); });
        reviewThen_ = reviewOf(then, references);
        reviewNow_ = reviewOf(now, references);
    }

    [[nodiscard]] const Review& reviewThen() const { return reviewThen_; }

    [[nodiscard]] Judgement ofFinding(const ReviewedFinding& finding) const {
        // A teacher's words outlive a finding that is no longer made, which then has no size.
        if (finding.size <= 0 || finding.kind == FindingKind::Pace)
            return {Outcome::Unjudged, Message::tr("Only the ear can tell, as there is no measure of it.")};
        std::vector<BeatRange> places;
        for (const BeatRange place : finding.allPlaces())
            places.push_back(finding.kind == FindingKind::Slips ? place : wholeBarsOf(timeline_, place));
        return ofKinds({finding.kind}, places);
    }

    /// By the faults that were found in its bars. One that runs far beyond them, or a habit that shows mostly
    /// elsewhere, need not be what the comment is about.
    [[nodiscard]] Judgement ofComment(BeatRange beats) const {
        const std::vector places{wholeBarsOf(timeline_, beats)};
        const double longest = 2 * places.front().length() + 2 * timeline_.bars().barAt(beats.from).beats;
        std::set<FindingKind> kinds;
        for (const ReviewedFinding& finding : reviewThen_.findings) {
            const auto isWithin = [&](BeatRange place) {
                return place.length() <= longest && isAt(*then_.recording, place, places);
            };
            const auto within = std::ranges::count_if(finding.allPlaces(), isWithin);
            const bool isOfPlace = analysis::isOfTiming(finding.kind) ||
                                   isSameTrouble(finding.kind, FindingKind::Slips) ||
                                   2 * within > std::ssize(finding.allPlaces());
            if (within > 0 && isOfPlace && isFault(finding) && !finding.isDismissed && finding.size > 0 &&
                finding.kind != FindingKind::Pace && (finding.isListed || finding.weight >= leastListedWeight / 2))
                kinds.insert(finding.kind);
        }
        if (kinds.empty())
            return {Outcome::Unjudged,
                    Message::tr("Only the ear can tell, as no fault was measured in just those bars.")};
        return ofKinds(kinds, places);
    }

    [[nodiscard]] Judgement ofTempo(double target) const {
        constexpr double nearShare = 0.05;
        const Timeline& later = now_.recording->knownTimeline();
        if (then_.recording->areBarsUnsure || now_.recording->areBarsUnsure)
            return {Outcome::Unjudged, Message::tr("Without a score, the two takes may be counted in other beats.")};
        const double before = timeline_.usualTempo();
        const double after =
            later.usualTempo() * (shareScore(timeline_, later) ? 1 : likelyBeatRatio(timeline_, later));
        const auto distance = [&](double tempo) { return std::abs(tempo / target - 1); };
        const Outcome unreached =
            distance(after) * clearSizeRatio < distance(before) ? Outcome::Better : Outcome::NotYet;
        return {distance(after) <= nearShare ? Outcome::Done : unreached,
                Message::tr("Tempo: %1 then, %2 now.").arg(std::lround(before)).arg(std::lround(after))};
    }

private:
    /// Whether a place in either take lies in the bars, which are the earlier take's. Every try at them counts.
    [[nodiscard]] bool isAt(const Recording& take, BeatRange place, std::span<const BeatRange> bars) const {
        const Recording& origin = *then_.recording;
        const std::optional<BeatRange> back = sameBarsIn(origin, take.knownTimeline(), place);
        return std::ranges::any_of(bars, [&](BeatRange asked) {
            const std::optional<BeatRange> there = take.isSameTake(origin) ? asked : sameBarsIn(take, timeline_, asked);
            const BeatRange lastTry = sameBarsIn(origin, timeline_, asked).value_or(asked);
            return (there && analysis::overlap(inset(*there), inset(place))) ||
                   (back && analysis::overlap(inset(*back), inset(lastTry)));
        });
    }

    [[nodiscard]] double sizeIn(const analysis::Analysis& take, const Review& review, FindingKind kind,
                                std::span<const BeatRange> bars) const {
        double size = 0;
        for (const ReviewedFinding& finding : review.findings) {
            if (finding.kind != kind || finding.isDismissed || !isFault(finding))
                continue;
            const std::vector<double> sizes = sizesByPlace(take, finding);
            for (std::size_t place = 0; place < sizes.size(); ++place) {
                if (isAt(*take.recording, finding.allPlaces()[place], bars))
                    size = isCounted(kind) ? size + sizes[place] : std::max(size, sizes[place]);
            }
        }
        return size;
    }

    /// The model may pass over a change of tempo in one take that it finds in another.
    [[nodiscard]] double tempoChangeLeft(FindingKind kind, std::span<const BeatRange> bars) const {
        double left = 0;
        for (const ReviewedFinding& finding : reviewThen_.findings) {
            const std::optional<BeatRange> there = sameBarsIn(*now_.recording, timeline_, finding.beats);
            if (finding.kind != kind || !there || !isAt(*then_.recording, finding.beats, bars))
                continue;
            const double way = std::copysign(1, tempoChangeOver(then_, kind, finding.beats).value_or(0));
            left = std::max(left, way * tempoChangeOver(now_, kind, *there).value_or(0));
        }
        return left >= audibleTempoChange ? left : 0;
    }

    /// Why a fault could be there now without having been found. It is empty if there is no such reason.
    [[nodiscard]] Message whyUnseen(FindingKind kind, std::span<const BeatRange> places) const {
        const Recording& take = *now_.recording;
        const bool needsNotes = !analysis::isOfTiming(kind) && kind != FindingKind::Rhythm;
        if (needsNotes && (then_.recording->hasVelocities() || analysis::isOfTouch(kind)) && !take.hasVelocities())
            return Message::tr("It cannot be told from this recording, which is not MIDI.");
        if (then_.recording->alignment && !take.alignment)
            return Message::tr("It cannot be told without the score.");
        if (std::ranges::count(reviewNow_.findings, FindingKind::Practice, &analysis::Finding::kind) > 0)
            return Message::tr("This take is a practice session, and not a play through.");
        const std::vector<BeatRange> doubts = doubtsOf(take);
        const BarGrid& bars = timeline_.bars();
        for (const BeatRange place : places) {
            for (int bar = bars.indexAt(inset(place).from); bar <= bars.indexAt(inset(place).to); ++bar) {
                const Beats from = std::clamp(bars.startOf(bar), timeline_.span().from, timeline_.span().to);
                const std::optional<BeatRange> there = sameBarsIn(take, timeline_, {from, bars.startOf(bar + 1)});
                const auto isInDoubt = [&](BeatRange doubt) { return analysis::overlap(doubt, *there); };
                if (!there || std::ranges::any_of(doubts, isInDoubt))
                    return Message::tr("Not all of those bars were played this time, or could be followed.");
            }
        }
        if (!std::ranges::includes(stavesIn(take, places), stavesIn(*then_.recording, places)))
            return Message::tr("A hand was left out of those bars this time.");
        return {};
    }

    [[nodiscard]] std::set<int> stavesIn(const Recording& take, std::span<const BeatRange> bars) const {
        std::set<int> staves;
        if (!take.hasAlignedNotes() || !now_.recording->hasAlignedNotes())
            return staves;
        for (const AlignedNote& note : take.alignment->notes) {
            if (!note.written || !note.seconds || note.label == NoteLabel::LeftOut ||
                staves.contains(note.written->staff))
                continue;
            const Beats beat = take.knownTimeline().beatAt(*note.seconds);
            const auto isNear = [&](BeatRange asked) {
                const BeatRange whole = wholeBarsOf(timeline_, asked);
                const std::optional<BeatRange> there =
                    take.isSameTake(*then_.recording) ? whole : sameBarsIn(take, timeline_, whole);
                return there && there->contains(beat);
            };
            if (std::ranges::any_of(bars, isNear))
                staves.insert(note.written->staff);
        }
        return staves;
    }

    [[nodiscard]] Judgement ofKind(FindingKind kind, std::span<const BeatRange> places) const {
        const double before = sizeIn(then_, reviewThen_, kind, places);
        const double after = std::max(sizeIn(now_, reviewNow_, kind, places), tempoChangeLeft(kind, places));
        const Message measured = Message::tr("%1: %2 then, %3 now.")
                                     .arg(analysis::titleOf(kind))
                                     .arg(amountText(kind, before))
                                     .arg(after > 0 ? amountText(kind, after) : Message::tr("none", "of a fault"));
        if (after * clearSizeRatio >= before)
            return {Outcome::NotYet, measured};
        for (const ReviewedFinding& other : reviewNow_.findings) {
            if (other.kind != kind && isSameTrouble(kind, other.kind) &&
                sizeIn(now_, reviewNow_, other.kind, places) > sizeIn(then_, reviewThen_, other.kind, places))
                return {Outcome::NotYet, Message::tr("%1 then, and now: %2.", "two kinds of fault")
                                             .arg(analysis::titleOf(kind))
                                             .arg(other.text)};
        }
        if (const Message unseen = whyUnseen(kind, places); !unseen.isEmpty())
            return {Outcome::Unjudged, unseen};
        return {after > 0 ? Outcome::Better : Outcome::Done, measured};
    }

    [[nodiscard]] Judgement ofKinds(const std::set<FindingKind>& kinds, std::span<const BeatRange> places) const {
        std::set<Outcome> outcomes;
        Messages evidence;
        for (const FindingKind kind : kinds) {
            const Judgement verdict = ofKind(kind, places);
            outcomes.insert(verdict.outcome);
            evidence << verdict.evidence;
        }
        removeRepeats(evidence);
        // The comment may be about any of them, so it is neither done nor undone while they disagree.
        if (!outcomes.contains(Outcome::NotYet))
            return {*outcomes.rbegin(), sentencesOf(evidence)};
        const bool hasGain = outcomes.contains(Outcome::Done) || outcomes.contains(Outcome::Better);
        return {hasGain ? Outcome::Partly : Outcome::NotYet, sentencesOf(evidence)};
    }

    const analysis::Analysis& then_;
    const analysis::Analysis& now_;
    /// The earlier take's.
    const Timeline& timeline_;
    Review reviewThen_;
    Review reviewNow_;
};

/// The takes of the last day on which the teacher said anything. A target that was only carried over is not said anew.
std::span<const analysis::AnalysisPtr> lastLessonOf(std::span<const analysis::AnalysisPtr> takes) {
    const auto saysAnything = [&](std::size_t take) {
        const Lesson& lesson = takes[take]->recording->lesson;
        const auto before = std::find_if(
            takes.rend() - static_cast<std::ptrdiff_t>(take), takes.rend(),
            [](const analysis::AnalysisPtr& each) { return each->recording->lesson.targetTempo.has_value(); });
        return hasTeachersWords(lesson) ||
               (lesson.targetTempo &&
                (before == takes.rend() || (*before)->recording->lesson.targetTempo != lesson.targetTempo));
    };
    std::size_t end = takes.size();
    while (end > 0 && !saysAnything(end - 1))
        --end;
    if (end == 0)
        return {};
    const QDate day = takes[end - 1]->recording->date;
    std::size_t first = end - 1;
    while (first > 0 && day.isValid() && takes[first - 1]->recording->date == day)
        --first;
    return takes.subspan(first, end - first);
}

void addAssignmentsOf(const analysis::AnalysisPtr& earlier, bool withTarget, const analysis::Analysis& take,
                      std::span<const RecordingPtr> open, std::vector<Assignment>& assignments) {
    const Recording& origin = *earlier->recording;
    const Timeline& timeline = origin.knownTimeline();
    const AssignmentJudge judge(*earlier, take, open);
    const auto add = [&](BeatRange beats, const Message& place, const Message& text, const Judgement& verdict) {
        assignments.push_back({earlier, beats, sameBarsIn(*take.recording, timeline, beats), place, text,
                               verdict.outcome, verdict.evidence});
    };
    for (const Point point : keptPoints(judge.reviewThen(), origin.lesson)) {
        if (point.isComment) {
            const Comment& comment = origin.lesson.comments[point.index];
            const BeatRange beats = beatsOf(timeline, comment.seconds);
            add(beats, passageText(origin, beats), Message::verbatim(comment.text), judge.ofComment(beats));
            continue;
        }
        const ReviewedFinding& finding = judge.reviewThen().findings[point.index];
        const bool isTheTarget = finding.kind == FindingKind::Pace && origin.lesson.targetTempo;
        if (isFault(finding) && isTeachersOwn(finding) && !isTheTarget)
            add(finding.beats, analysis::placesText(origin, finding),
                finding.wording.isEmpty() && !finding.ownAdvice.value_or("").isEmpty() ? finding.adviceWords()
                                                                                       : finding.words(),
                judge.ofFinding(finding));
    }
    if (const std::optional<double> target = origin.lesson.targetTempo; target && withTarget)
        add(timeline.span(), Message::tr("Throughout"),
            Message::tr("Aim for %1 beats a minute").arg(std::lround(*target)), judge.ofTempo(*target));
}

} // namespace

std::vector<Assignment> assignmentsFor(const analysis::Analysis& take, std::span<const analysis::AnalysisPtr> earlier,
                                       std::span<const RecordingPtr> open) {
    const std::span<const analysis::AnalysisPtr> lesson = lastLessonOf(earlier);
    analysis::AnalysisPtr lastWithTarget;
    for (const analysis::AnalysisPtr& each : lesson)
        lastWithTarget = each->recording->lesson.targetTempo ? each : lastWithTarget;
    std::vector<Assignment> assignments;
    for (const analysis::AnalysisPtr& each : lesson) {
        if (each == lastWithTarget || hasTeachersWords(each->recording->lesson))
            addAssignmentsOf(each, each == lastWithTarget, take, open, assignments);
    }
    return assignments;
}

Message outcomeText(Outcome outcome) {
    const std::array texts{Message::tr("Done", "an assignment"), Message::tr("Better", "an assignment"),
                           Message::tr("Not yet"), Message::tr("Cannot be judged"),
                           Message::tr("Partly", "an assignment")};
    return texts[static_cast<std::size_t>(outcome)];
}

QString assignmentsHeading(std::span<const Assignment> assignments) {
    const QDate date = assignments.front().origin->recording->date;
    return date.isValid() ? Text::tr("From the lesson of %1").arg(dateText(date)) : Text::tr("From the last lesson");
}

QString assignmentsCaveat() {
    return Text::tr("Each is judged by what was measured in its bars, and not by its words.");
}

} // namespace agogic::feedback
