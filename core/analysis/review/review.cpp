#include "core/analysis/review/review.h"

#include "core/align/beats/note_pace.h"
#include "core/analysis/compare/beat_faults.h"
#include "core/analysis/review/finders.h"
#include "core/analysis/review/reference_findings.h"
#include "core/analysis/same_piece.h"
#include "core/analysis/wording.h"

namespace agogic {
namespace {

using enum Finding::Kind;

void dropDoubtful(const Recording& recording, Findings& findings) {
    std::vector<BeatRange> doubts = impossibleBeats(recording);
    for (const TimeRange& unsure : recording.alignment ? recording.alignment->unsure : std::vector<TimeRange>())
        doubts.push_back(beatsOf(recording.knownTimeline(), unsure));
    std::erase_if(findings, [&](const Finding& finding) {
        double doubted = 0;
        for (const BeatRange& doubt : doubts)
            doubted +=
                std::max(0.0, std::min(doubt.to + 1, finding.beats.to) - std::max(doubt.from - 1, finding.beats.from));
        // These two rest on the middle of many bars, which a few in doubt do not move.
        return doubted > (finding.kind == Drift || finding.kind == OverallTempo ? finding.beats.length() / 4 : 0);
    });
}

/// Beats that slip to another level, or gain one, seem to change their tempo while the notes go on as before.
void dropUnlessNotesChangePace(const Recording& recording, Findings& changes) {
    constexpr double contextSeconds = 4;
    // Less may be no more than a few beats that sit on the wrong notes.
    constexpr double leastChange = 0.14;
    constexpr double leastDrift = 0.1;
    // A step as large as from threes to fours may be a change of the notes' values.
    constexpr double greatestStep = 1.28;
    const std::vector<beats::Chord> chords = beats::groupChords(recording.performance.value_or(Performance{}));
    const auto chordsIn = [&](double from, double to) {
        const std::size_t first = beats::firstChordFrom(chords, from - 0.05);
        return std::span(chords).subspan(first, beats::firstChordFrom(chords, to + 0.05) - first);
    };
    std::erase_if(changes, [&](const Finding& change) {
        const auto [from, to] = secondsOf(recording.knownTimeline(), change.beats);
        const double stretch = 1 / change.tempoRatio;
        if (change.size < (change.kind == Drift ? leastDrift : leastChange))
            return true;
        if (change.kind == TempoChange)
            return std::max(stretch, change.tempoRatio) > greatestStep ||
                   !beats::paceChanges(chordsIn(from - contextSeconds, from), chordsIn(to, to + contextSeconds),
                                       stretch);
        const double quarter = (to - from) / 4;
        if (change.kind == Drift)
            return !beats::paceChanges(chordsIn(from, from + quarter), chordsIn(to - quarter, to), stretch);
        // The second half of a ramp has gone about three quarters of the way.
        return !beats::paceChanges(chordsIn(from - contextSeconds, from), chordsIn(to - 2 * quarter, to),
                                   std::pow(stretch, 0.75));
    });
}

bool isAbout(const Verdict& verdict, const Timeline& timeline, const Finding& finding) {
    const BeatRange beats = beatsOf(timeline, verdict.seconds);
    const double shared = std::min(beats.to, finding.beats.to) - std::max(beats.from, finding.beats.from);
    // A wait has next to no length, and a corrected beat may move it a little.
    return verdict.kind == finding.kind && shared > std::min(beats.length(), finding.beats.length()) / 2 - 0.25;
}

/// One place is enough to talk about a way of playing.
bool isHabit(Finding::Kind kind) {
    return kind == Balance || kind == Articulation || kind == HandsApart || kind == Pedal;
}

/// Each further one of a kind counts for less, so that the list does not say one thing ten times.
void rank(std::vector<ReviewedFinding>& findings) {
    constexpr double repeatShare = 0.75;
    constexpr double leastListed = 0.25;
    constexpr int mostListed = 8;
    std::ranges::stable_sort(findings, std::greater(), &Finding::weight);
    std::map<Finding::Kind, int> counts;
    for (ReviewedFinding& finding : findings)
        finding.weight *=
            finding.isDismissed
                ? 0
                : std::pow(isHabit(finding.kind) ? repeatShare * repeatShare : repeatShare, counts[finding.kind]++);
    std::ranges::stable_sort(findings, std::greater(), &Finding::weight);
    for (int place = 0; ReviewedFinding & finding : findings)
        finding.isListed = !finding.isDismissed &&
                           ((place++ < mostListed && finding.weight >= leastListed) || !finding.wording.isEmpty());
}

Cells placeFields(const Timeline& timeline, BeatRange beats) {
    const Bar first = timeline.bars().barAt(beats.from);
    return {first.number, timeline.bars().barAt(std::max(beats.from, beats.to - 1e-3)).number, first.pass,
            timeline.secondsAt(beats.from), timeline.secondsAt(beats.to)};
}

QJsonValue backToField(const Recording& recording, const Finding& finding) {
    const Break* gap = finding.kind == Restart ? recording.knownTimeline().breakAt(finding.beats.from) : nullptr;
    const std::optional<double> seconds = gap != nullptr ? secondsGoneBackTo(recording, *gap) : std::nullopt;
    return seconds ? QJsonValue(*seconds) : QJsonValue();
}

} // namespace

std::vector<ReviewedFinding> Review::shortList() const {
    std::vector<ReviewedFinding> listed;
    std::ranges::copy_if(findings, std::back_inserter(listed), &ReviewedFinding::isListed);
    return listed;
}

Findings findingsOf(const Recording& recording, const TempoAnalysis& tempo, const MarkedLoudness* loudness) {
    const Timing timing(recording, tempo);
    Findings findings = findTempoChanges(timing);
    if (recording.areBarsUnsure)
        dropUnlessNotesChangePace(recording, findings);
    // Beats that run across the metre are uneven, however even the notes.
    const Findings uneven = recording.areBarsUnsure ? Findings() : findUnevenness(timing, findings);
    std::erase_if(findings, [&](const Finding& change) {
        return (change.kind == Slowing || change.kind == Speeding) && change.size < plainChange &&
               std::ranges::any_of(uneven, [&](const Finding& run) {
                   return run.beats.contains((change.beats.from + change.beats.to) / 2);
               });
    });
    for (const Findings& more :
         {findInterruptions(timing, findings), uneven, findUnobservedTempoMarks(timing),
          loudness != nullptr ? findUnobservedDynamics(recording, *loudness) : Findings(), findSlips(recording),
          findImbalance(recording), findHandsApart(recording), findArticulation(recording), findHeldPedal(recording)})
        findings.insert(findings.end(), more.begin(), more.end());
    dropDoubtful(recording, findings);
    std::ranges::stable_sort(findings, {}, [](const Finding& finding) { return finding.beats.from; });
    return findings;
}

std::vector<RecordingPtr> referencesFor(const Recording& take, std::span<const RecordingPtr> open) {
    const QString& wanted = take.lesson.reference;
    std::vector<RecordingPtr> references;
    std::ranges::copy_if(open, std::back_inserter(references), [&](const RecordingPtr& other) {
        const bool isModel = other->isModel && other->path == take.referencePath;
        const bool isWanted =
            wanted == Lesson::allOthers ? !other->isExcluded : (wanted.isEmpty() ? isModel : other->name == wanted);
        return isWanted && !other->isSameTake(take) && other->isAnalysable() && isOnePiece(take, *other);
    });
    return references;
}

Review reviewOf(const Analysis& analysis, std::vector<RecordingPtr> references) {
    const Recording& recording = *analysis.recording;
    Findings findings = analysis.findings;
    if (!references.empty()) {
        Findings differences = findDifferences(analysis, references);
        // A bar with a stop in it is slower than anyone's, which is no second finding.
        std::erase_if(differences, [&](const Finding& difference) {
            return difference.kind == Departure && std::ranges::any_of(findings, [&](const Finding& own) {
                       return own.kind == Hesitation && overlap(own.beats, difference.beats);
                   });
        });
        dropDoubtful(recording, differences);
        findings.insert(findings.end(), differences.begin(), differences.end());
    }
    Review review{{}, std::move(references)};
    for (const Finding& finding : findings) {
        ReviewedFinding& reviewed = review.findings.emplace_back(ReviewedFinding{finding});
        for (const Verdict& verdict : recording.lesson.verdicts) {
            if (isAbout(verdict, recording.knownTimeline(), finding)) {
                reviewed.wording = verdict.wording;
                reviewed.isDismissed = verdict.isDismissed;
            }
        }
    }
    rank(review.findings);
    return review;
}

void setVerdict(Lesson& lesson, const Timeline& timeline, const Finding& finding, const QString& wording,
                bool isDismissed) {
    std::erase_if(lesson.verdicts, [&](const Verdict& verdict) { return isAbout(verdict, timeline, finding); });
    if (!wording.isEmpty() || isDismissed)
        lesson.verdicts.push_back({finding.kind, secondsOf(timeline, finding.beats), wording, isDismissed});
}

void rewordComment(Lesson& lesson, const Comment& comment, const QString& words) {
    const auto found = std::ranges::find(lesson.comments, comment);
    if (found != lesson.comments.end() && words.isEmpty())
        lesson.comments.erase(found);
    else if (found != lesson.comments.end())
        found->text = words;
}

Report reviewReport(const Recording& recording, const Review& review, bool withAll) {
    const Timeline& timeline = recording.knownTimeline();
    const QStringList place{"from_bar", "to_bar", "pass", "from", "to"};
    Report report =
        reportOn(recording, {QStringList{"kind"} + place +
                                 QStringList{"text", "rank", "size", "expected", "dismissed", "place", "back_to"},
                             {}});
    for (int number = 1; const ReviewedFinding& finding : review.findings) {
        if (withAll || finding.isListed)
            report.table.rows.push_back(Cells{nameOf(finding.kind)} + placeFields(timeline, finding.beats) +
                                        Cells{finding.words().english(), number, finding.size, finding.isExpected,
                                              finding.isDismissed, passageText(recording, finding.beats).english(),
                                              backToField(recording, finding)});
        ++number;
    }
    QJsonArray names;
    for (const RecordingPtr& reference : review.references)
        names.push_back(reference->name);
    report.add({{"findings", report.table.toJson()},
                {"finding_count", static_cast<qint64>(review.findings.size())},
                {"bars_unsure", recording.areBarsUnsure},
                {"references", names},
                {"date", recording.date.isValid() ? QJsonValue(recording.date.toString(Qt::ISODate)) : QJsonValue()}});
    ResultTable comments{place + QStringList{"text"}, {}};
    for (const Comment& comment : recording.lesson.comments) {
        comments.rows.push_back(placeFields(timeline, beatsOf(timeline, comment.seconds)) << comment.text);
        report.table.rows.push_back(
            Cells{"comment"} + comments.rows.back() + Cells(4) +
            Cells{passageText(recording, beatsOf(timeline, comment.seconds)).english(), QJsonValue()});
    }
    report.fields.insert(u"comments", comments.toJson());
    return report;
}

} // namespace agogic
