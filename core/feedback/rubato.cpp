#include "core/base/statistics.h"
#include "core/feedback/finders.h"
#include "core/feedback/time_finders.h"

#include <algorithm>
#include <cmath>

namespace agogic::feedback {
namespace {

using enum FindingKind;

/// Where the music itself suggests a breath.
class PhraseEnds {
public:
    PhraseEnds(const analysis::Timing& timing, DueNotes notes) : timing_(timing) {
        const Timeline& timeline = timing.recording.knownTimeline();
        addLongNotes(timeline.beats());
        std::vector<double> tune;
        for (const analysis::DueNote& note : notes) {
            if (note.written->staff == 1 && (tune.empty() || note.beats.from > tune.back() + 0.01))
                tune.push_back(note.beats.from);
        }
        addLongNotes(tune);
        for (const analysis::TempoMark& mark : timing.marks)
            ends_.push_back(mark.beats.from);
        if (timing.recording.alignment) {
            for (const auto& [marking, seconds] : timing.recording.alignment->markings) {
                if (marking.kind == Marking::Kind::Dynamic || marking.kind == Marking::Kind::Rehearsal)
                    ends_.push_back(timeline.beatAt(seconds.from));
            }
        }
        // Most phrases are four bars long.
        const BarGrid& bars = timeline.bars();
        for (int bar = bars.indexAt(timeline.originBeat() + timeline.pickupBeats() + 0.01) + 4;
             bars.startOf(bar) <= timeline.span().to; bar += 4)
            ends_.push_back(bars.startOf(bar));
        std::ranges::sort(ends_);
    }

    [[nodiscard]] bool hasOneNear(double beat) const {
        const double reach = std::max(1.01, timing_.pulse.barBeatsAt(beat) / 2);
        const auto next = std::ranges::lower_bound(ends_, beat - reach);
        return next != ends_.end() && *next <= beat + reach;
    }

private:
    void addLongNotes(std::span<const double> onsets) {
        const std::vector<double> lengths = differences(onsets);
        const std::vector<double> usual = movingMedian(lengths, 8);
        for (std::size_t note = 0; note < lengths.size(); ++note) {
            if (lengths[note] > 1.9 * usual[note] && lengths[note] > 0.99)
                ends_.insert(ends_.end(), {onsets[note], onsets[note + 1]});
        }
    }

    const analysis::Timing& timing_;
    std::vector<double> ends_;
};

/// A long piece may have a pause or two that its score file does not show.
bool isFluent(const Timeline& timeline, std::size_t miscountCount) {
    constexpr std::size_t onsetsForEachStop = 400;
    std::size_t stops = miscountCount;
    for (const Break& gap : timeline.breaks())
        stops += gap.kind != Break::Kind::Skip && !timeline.partsMovements(gap) ? 1 : 0;
    return stops * onsetsForEachStop <= timeline.size();
}

/// A player who slows and misses notes is in difficulty.
bool stumblesIn(DueNotes notes, BeatRange beats) {
    constexpr std::size_t notesForEachSlip = 8;
    const DueNotes due = analysis::dueWithin(notes, beats);
    const auto slips = std::ranges::count_if(due, [](const analysis::DueNote& note) { return note.isSlip; });
    return slips > 1 && static_cast<std::size_t>(slips) * notesForEachSlip > due.size();
}

/// The tempo after it is half the way back, or more.
bool recovers(const analysis::Pulse& pulse, const analysis::Finding& slowing) {
    const double bar = pulse.barBeatsAt(slowing.beats.to);
    const auto before = pulse.tempoOver({slowing.beats.from - 2 * bar, slowing.beats.from});
    const auto after = pulse.tempoOver({slowing.beats.to, slowing.beats.to + 2 * bar});
    const auto slowest = pulse.tempoOver({slowing.beats.to - slowing.beats.length() / 3, slowing.beats.to});
    const double half = std::sqrt(slowing.tempoRatio);
    return after && ((before && *after > *before * half) || (slowest && *after * half > *slowest));
}

/// A breath is slight, or is led into, or comes on the last note of a phrase. A hesitation comes out of the blue.
bool isBreath(const analysis::Pulse& pulse, const analysis::Finding& wait, bool endsPhrase, double slightSeconds) {
    const analysis::TempoEvent& event = pulse.tempo().eventAt(wait.beats.from + 0.005);
    const double bar = pulse.barBeatsAt(wait.beats.from);
    const auto usual = pulse.tempoOver({wait.beats.from - 3 * bar, wait.beats.from - 1});
    const auto leading = pulse.tempoOver({wait.beats.from - 1, wait.beats.from});
    const bool isLedInto = usual && leading && *leading < 0.92 * *usual;
    const bool isSlight = wait.size < slightSeconds;
    return event.isBreak ? endsPhrase && isLedInto
                         : isLedInto || isSlight || (endsPhrase && event.beats.length() > 0.9);
}

void makePhrasing(analysis::Finding& finding, const char* cause, const Message& text, double weight) {
    finding.kind = Phrasing;
    finding.cause = cause;
    finding.text = text;
    finding.weight = std::min(finding.weight, weight);
    finding.isExpected = true;
}

void describeChoice(analysis::Finding& finding) {
    finding.weight = std::min(finding.weight, 0.4);
    finding.isExpected = true;
}

/// In playing that bends the tempo phrase after phrase, the lesser freedoms belong to the same manner.
void describeFreedom(const analysis::Pulse& pulse, const PhraseEnds& ends, double slightSeconds,
                     analysis::Finding& finding) {
    const bool endsPhrase = ends.hasOneNear(finding.beats.to);
    const bool breathes = finding.kind == Hesitation && isBreath(pulse, finding, endsPhrase, slightSeconds);
    if (finding.kind == Slowing && endsPhrase)
        makePhrasing(finding, "broadens", Message::tr("Broadens into the end of the phrase"), 0.6);
    else if (breathes && endsPhrase)
        makePhrasing(finding, "breathes", Message::tr("Takes a breath between phrases"), 0.5);
    else if (finding.kind == Slowing || breathes)
        makePhrasing(finding, "lingers", Message::tr("Takes time within the phrase"), 0.4);
    else if (finding.kind == Speeding && finding.cause == analysis::rushCause)
        makePhrasing(finding, "arches", Message::tr("Presses forward through the phrase, and then eases back"), 0.5);
    else if (finding.kind == Speeding)
        makePhrasing(finding, "presses", Message::tr("Presses forward"), 0.4);
    else if (finding.kind == TempoChange && finding.tempoRatio < 1)
        makePhrasing(finding, "calmer", Message::tr("Takes this passage at a calmer tempo"), 0.45);
    else if (finding.kind == TempoChange)
        makePhrasing(finding, "livelier", Message::tr("Takes this passage at a livelier tempo"), 0.45);
    else if (finding.kind == Uneven)
        makePhrasing(finding, "free", Message::tr("Plays freely within the bar, leaning on some notes"), 0.3);
    else if (finding.kind == HandsApart)
        makePhrasing(finding, "spread", Message::tr("Lets the tune sound a little apart from the bass"), 0.3);
    else if (finding.kind == Drift || (finding.kind == Pace && finding.cause != u"target"))
        describeChoice(finding);
}

/// Whoever holds the ends of their phrases may also hold a note and go on without a breath, as in a chorale.
void describeHeldNotes(const Recording& recording, analysis::Findings& findings) {
    constexpr int fewestBreaths = 2;
    int breaths = 0;
    for (analysis::Finding& finding : findings) {
        if (finding.kind == Hesitation && endsInBreath(recording, finding.beats)) {
            makePhrasing(finding, "breath", Message::tr("Holds the note, and takes time to breathe"), 0.5);
            ++breaths;
        }
    }
    for (analysis::Finding& finding : findings) {
        if (breaths >= fewestBreaths && finding.kind == Hesitation && isSustained(recording, finding.beats))
            makePhrasing(finding, "lingers", Message::tr("Takes time within the phrase"), 0.4);
    }
}

} // namespace

void describeRubato(const analysis::Timing& timing, DueNotes notes, std::size_t miscountCount, MelodyShape melody,
                    analysis::Findings& findings) {
    constexpr int fewestSigns = 3;
    describeHeldNotes(timing.recording, findings);
    if (timing.recording.areBarsUnsure || !isFluent(timing.recording.knownTimeline(), miscountCount))
        return;
    const PhraseEnds ends(timing, notes);
    // A bend of the tempo that is made good is one sign of rubato, and it is two at the end of a phrase.
    const auto signsIn = [&](const analysis::Finding& finding) {
        if (finding.kind != Slowing || !recovers(timing.pulse, finding) || stumblesIn(notes, finding.beats))
            return finding.cause == analysis::rushCause ? 1 : 0;
        return finding.isExpected || ends.hasOneNear(finding.beats.to) ? 2 : 1;
    };
    // Whoever shapes the melody widely, and gets the notes right, means the tempo too.
    const bool isAccomplished = melody == MelodyShape::Wide && !stumblesIn(notes, timing.pulse.span());
    int signs = isAccomplished ? fewestSigns : 0;
    for (const analysis::Finding& finding : findings)
        signs += signsIn(finding);
    // The freer the playing, the longer a wait that belongs to it.
    const double slightSeconds = signs >= 3 * fewestSigns ? 1.2 : 0.75;
    for (analysis::Finding& finding : findings) {
        if (!finding.isExpected && (signs >= fewestSigns || signsIn(finding) > 1))
            describeFreedom(timing.pulse, ends, slightSeconds, finding);
    }
    // The range of a tempo word is advice for learners.
    if (signs >= fewestSigns)
        std::erase_if(findings,
                      [](const analysis::Finding& each) { return each.kind == Pace && each.cause == u"word"; });
}

} // namespace agogic::feedback
