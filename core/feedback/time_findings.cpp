#include "core/feedback/time_findings.h"

#include "core/align/beats/note_pace.h"
#include "core/feedback/places.h"
#include "core/feedback/time_finders.h"

#include <algorithm>
#include <cmath>

namespace agogic::feedback {
namespace {

using enum FindingKind;

/// Beats that slip to another level, or gain one, seem to change their tempo while the notes go on as before.
void dropUnlessNotesChangePace(const Recording& recording, analysis::Findings& changes) {
    constexpr double contextSeconds = 4;
    // Less may be no more than a few beats that sit on the wrong notes.
    constexpr double leastChange = 0.14;
    constexpr double leastDrift = 0.1;
    // A step as large as from threes to fours may be a change of the notes' values.
    constexpr double greatestStep = 1.28;
    const std::vector<align::beats::Chord> chords =
        align::beats::groupChords(recording.performance.value_or(Performance{}));
    const auto chordsIn = [&](double from, double to) {
        const std::size_t first = align::beats::firstChordFrom(chords, from - 0.05);
        return std::span(chords).subspan(first, align::beats::firstChordFrom(chords, to + 0.05) - first);
    };
    std::erase_if(changes, [&](const analysis::Finding& change) {
        const auto [from, to] = secondsOf(recording.knownTimeline(), change.beats);
        const double stretch = 1 / change.tempoRatio;
        if (change.size < (change.kind == Drift ? leastDrift : leastChange))
            return true;
        if (change.kind == TempoChange)
            return std::max(stretch, change.tempoRatio) > greatestStep ||
                   !align::beats::paceChanges(chordsIn(from - contextSeconds, from), chordsIn(to, to + contextSeconds),
                                              stretch);
        const double quarter = (to - from) / 4;
        if (change.kind == Drift)
            return !align::beats::paceChanges(chordsIn(from, from + quarter), chordsIn(to - quarter, to), stretch);
        // The second half of a ramp has gone about three quarters of the way.
        return !align::beats::paceChanges(chordsIn(from - contextSeconds, from), chordsIn(to - 2 * quarter, to),
                                          std::pow(stretch, 0.75));
    });
}

Message adviceOnTime(const analysis::Finding& finding) {
    switch (finding.kind) {
    case Slowing:
        return Message::tr("Practise these bars alone until they go at the tempo of the bars before.");
    case Speeding:
        return Message::tr("Play it with a metronome, and feel the short notes within each beat.");
    case TempoChange:
        return Message::tr("Play across the join with a metronome, from two bars before it.");
    case Drift:
        return Message::tr("Play the opening straight after the ending, and match the two tempi.");
    case Hesitation:
        return Message::tr("Practise just that move, from the note before to the note after, and then lead into it.");
    case Uneven:
        return Message::tr("Play it slowly with a click on every note, and then on every beat.");
    case Restart:
        return Message::tr("Practise the spot slowly, and then play through without going back, whatever happens.");
    case Skip:
        return Message::tr("Follow the score through the join, and practise it from the bar before.");
    default:
        return {};
    }
}

} // namespace

analysis::Findings findingsAboutTime(const Recording& recording, const analysis::TempoAnalysis& tempo,
                                     MelodyShape melody) {
    const analysis::Timing timing(recording, tempo);
    const std::vector<analysis::DueNote> notes = analysis::dueNotesOf(recording);
    std::vector<analysis::Miscount> miscounts = analysis::findMiscounts(recording);
    std::erase_if(miscounts, [&](const analysis::Miscount& each) {
        return each.form == analysis::Miscount::Form::Held && endsInBreath(recording, each.beats);
    });
    analysis::Findings findings = analysis::findTempoChanges(timing);
    if (recording.areBarsUnsure)
        dropUnlessNotesChangePace(recording, findings);
    // Beats that run across the metre are uneven, however even the notes.
    const analysis::Findings uneven = recording.areBarsUnsure ? analysis::Findings() : findUnevenness(timing, findings);
    std::erase_if(findings, [&](const analysis::Finding& change) {
        return (change.kind == Slowing || change.kind == Speeding) && change.size < plainChange &&
               std::ranges::any_of(uneven, [&](const analysis::Finding& run) {
                   return run.beats.contains((change.beats.from + change.beats.to) / 2);
               });
    });
    const auto add = [&](const analysis::Findings& more) { findings.insert(findings.end(), more.begin(), more.end()); };
    add(analysis::findInterruptions(timing, findings));
    add(uneven);
    // What is left of a wrong rhythm is no second fault.
    constexpr double slightSeconds = 0.5;
    std::erase_if(findings, [&](const analysis::Finding& finding) {
        return !finding.isExpected && finding.kind != Drift && finding.kind != Restart && finding.kind != Skip &&
               std::ranges::any_of(miscounts, [&](const analysis::Miscount& miscount) {
                   const bool spills =
                       finding.kind == Hesitation && finding.size < slightSeconds && !miscount.isFigure();
                   const double reach = spills ? 0.02 : 0;
                   return analysis::overlap({miscount.beats.from - reach, miscount.beats.to + reach}, finding.beats);
               });
    });
    // A chord is timed by both hands, so one that lags makes the other seem uneven.
    const analysis::Findings apart = findHandsApart(recording, notes);
    std::erase_if(findings, [&](const analysis::Finding& finding) {
        return finding.kind == Uneven && std::ranges::any_of(apart, [&](const analysis::Finding& lag) {
                   return lag.beats.contains((finding.beats.from + finding.beats.to) / 2);
               });
    });
    add(apart);
    add(findWrongPace(timing));
    add(findShortenedNotes(recording, notes));
    add(findUnobservedTempoMarks(timing, findings));
    // Before they are joined, since the words then count the places.
    dropDoubtful(recording, findings);
    describeRubato(timing, notes, miscounts.size(), melody, findings);
    findings = joinedByCause(recording, std::move(findings));
    analysis::Findings rhythms = findWrongRhythms(recording, notes, miscounts);
    dropDoubtful(recording, rhythms);
    add(rhythms);
    for (analysis::Finding& finding : findings) {
        if (finding.isExpected)
            finding.advice = {};
        else if (finding.advice.isEmpty())
            finding.advice = adviceOnTime(finding);
    }
    return findings;
}

} // namespace agogic::feedback
