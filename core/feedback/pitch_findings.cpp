#include "core/feedback/pitch_findings.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/document/note_names.h"
#include "core/feedback/note_words.h"
#include "core/feedback/places.h"

#include <cmath>
#include <map>

namespace agogic::feedback {
namespace {

using PitchedNote = analysis::Intonation::PitchedNote;
using PitchedNotes = std::vector<const PitchedNote*>;

/// Just and Pythagorean intervals lie up to 16 cents from the tempered ones, and players choose them.
constexpr double audibleCents = 25;

double secondsHeld(const PitchedNote& note) {
    return note.seconds.to - note.seconds.from;
}

/// A note may begin a little before its bar line, and sound a little past it.
std::vector<BeatRange> placesOfNotes(const PitchedNotes& notes) {
    std::vector<BeatRange> places;
    for (const PitchedNote* note : notes)
        places.push_back(
            {note->beats.from + beatInset, note->beats.from + std::max(2 * beatInset, 0.5 * note->beats.length())});
    return places;
}

double medianOver(const PitchedNotes& notes, double (*valueOf)(const PitchedNote&)) {
    std::vector<double> values(notes.size());
    std::ranges::transform(notes, values.begin(), [&](const PitchedNote* note) { return valueOf(*note); });
    return median(values);
}

long roundedCents(double cents) {
    return 5 * std::lround(std::abs(cents) / 5);
}

/// As the score spells it.
Message writtenNameOf(const Recording& recording, const PitchedNote& note) {
    return noteName(
        spellingOf(*std::ranges::find(recording.alignment->notes, note.played, &AlignedNote::played)->written));
}

/// Wrong notes that follow one another are one passage that goes astray.
void addWrongNotes(const Recording& recording, std::span<const PitchedNote> notes, analysis::Findings& findings) {
    const Speller speller(recording);
    std::map<std::pair<int, int>, PitchedNotes> causes;
    for (std::size_t first = 0, end = 1; first < notes.size(); first = end++) {
        if (!notes[first].isWrong)
            continue;
        PitchedNotes run{&notes[first]};
        for (; end < notes.size() && notes[end].isWrong; ++end)
            run.push_back(&notes[end]);
        PitchedNotes& alike = causes[{notes[first].pitch, recording.performance->notes[notes[first].played].pitch}];
        alike.insert(alike.end(), run.begin(), run.end());
    }
    for (const auto& [pitches, wrong] : causes) {
        const int first = pitches.first;
        const bool isOneNote =
            std::ranges::all_of(wrong, [first](const PitchedNote* note) { return note->pitch == first; });
        const Message text = isOneNote ? Message::tr("%1 is heard in place of %2")
                                       : Message::tr("The melody goes astray, beginning with %1 for %2");
        const auto count = static_cast<double>(wrong.size());
        findings.push_back(
            placedAt({.kind = FindingKind::Slips,
                      .text = text.arg(noteName(speller.spellingAt(wrong.front()->beats.from, pitches.second)))
                                  .arg(writtenNameOf(recording, *wrong.front())),
                      .weight = 1.0 + 0.25 * std::min(count - 1, 4.0),
                      .size = count,
                      .cause = QStringLiteral("sung:%1+%2").arg(pitches.first).arg(pitches.second),
                      .advice = Message::tr("Hear the interval first, then take it slowly from the note before.")},
                     placesOfNotes(wrong)));
    }
}

/// A note that is out in one direction whenever it comes is a habit. One that is far out once is an accident.
void addOutOfTune(const Recording& recording, std::span<const PitchedNote> notes, analysis::Findings& findings) {
    constexpr double accidentCents = 45;
    constexpr double heldSeconds = 0.4;
    std::map<int, PitchedNotes> byPitch;
    for (const PitchedNote& note : notes) {
        if (!note.isWrong && note.isLongEnoughToJudge())
            byPitch[note.pitch].push_back(&note);
    }
    for (const auto& [pitch, all] : byPitch) {
        for (const double side : {-1.0, 1.0}) {
            const bool isHabit =
                all.size() > 1 &&
                side * medianOver(all, [](const PitchedNote& note) { return note.cents; }) >= audibleCents;
            PitchedNotes out;
            std::ranges::copy_if(all, std::back_inserter(out), [&](const PitchedNote* note) {
                return isHabit ? side * note->cents >= 0.8 * audibleCents
                               : side * note->cents >= accidentCents && secondsHeld(*note) >= heldSeconds;
            });
            if (out.empty())
                continue;
            const double cents = side * medianOver(out, [](const PitchedNote& note) { return note.cents; });
            const Message text =
                side < 0 ? Message::tr("%1 is flat, by about %2 cents") : Message::tr("%1 is sharp, by about %2 cents");
            findings.push_back(placedAt(
                {.kind = FindingKind::Intonation,
                 .text = text.arg(writtenNameOf(recording, *out.front())).arg(roundedCents(cents)),
                 .weight = std::min(cents / 60 * std::sqrt(static_cast<double>(out.size())), 1.6),
                 .size = cents,
                 .cause = QStringLiteral("%1:%2").arg(side < 0 ? "flat" : "sharp").arg(pitch),
                 .advice = Message::tr(
                     "Hold it against a drone on the keynote until it is in tune, then put it back in the phrase.")},
                placesOfNotes(out)));
        }
    }
}

/// The greatest change of the player's own tuning, from where it sets out to where it arrives.
void addPitchDrift(std::span<const PitchedNote> notes, analysis::Findings& findings) {
    constexpr double leastCents = 50;
    constexpr double settledShare = 0.15;
    const auto [lowest, highest] = std::ranges::minmax_element(notes, {}, &PitchedNote::driftCents);
    const double cents = highest->driftCents - lowest->driftCents;
    if (cents < leastCents)
        return;
    auto [first, last] = std::minmax({lowest, highest});
    const double from = first->driftCents;
    const double to = last->driftCents;
    while (std::abs(first[1].driftCents - from) < settledShare * cents)
        ++first;
    while (std::abs(last[-1].driftCents - to) < settledShare * cents)
        --last;
    const Message text = to > from ? Message::tr("The pitch creeps up, by about %1 cents")
                                   : Message::tr("The pitch sinks, by about %1 cents");
    findings.push_back(
        {.kind = FindingKind::Intonation,
         .beats = {first->beats.from + beatInset, last->beats.from + 2 * beatInset},
         .text = text.arg(10 * std::lround(cents / 10)),
         .weight = std::min(0.4 + cents / 100, 2.2),
         .size = cents,
         .cause = "drift",
         .advice = Message::tr("Check the last note of each phrase against the keynote, to find where it slips.")});
}

void addSagging(std::span<const PitchedNote> notes, analysis::Findings& findings) {
    PitchedNotes sagging;
    std::size_t longCount = 0;
    for (const PitchedNote& note : notes) {
        longCount += note.heard.slopeCents ? 1 : 0;
        if (note.heard.slopeCents.value_or(0) < -audibleCents)
            sagging.push_back(&note);
    }
    if (sagging.size() < 2 || 3 * sagging.size() < longCount)
        return;
    const double cents = -medianOver(sagging, [](const PitchedNote& note) { return *note.heard.slopeCents; });
    findings.push_back(placedAt(
        {.kind = FindingKind::Intonation,
         .text = Message::tr("Long notes sink while they are held, by about %1 cents").arg(roundedCents(cents)),
         .weight = std::min(cents / 40, 1.5),
         .size = cents,
         .cause = "sag",
         .advice = Message::tr("Practise long notes with a tuner, and keep the tone alive to their very end.")},
        placesOfNotes(sagging)));
}

/// How much vibrato there is, is a matter of style. One that is both slow and wide is a fault in any.
void addWobble(std::span<const PitchedNote> notes, analysis::Findings& findings) {
    constexpr double slowestHertz = 4.6;
    constexpr double widestCents = 50;
    PitchedNotes wobbling;
    for (const PitchedNote& note : notes) {
        if (note.heard.vibrato && note.heard.vibrato->hertz < slowestHertz && note.heard.vibrato->cents > widestCents)
            wobbling.push_back(&note);
    }
    if (wobbling.size() < 3)
        return;
    const double cents = medianOver(wobbling, [](const PitchedNote& note) { return note.heard.vibrato->cents; });
    const double hertz = medianOver(wobbling, [](const PitchedNote& note) { return note.heard.vibrato->hertz; });
    findings.push_back(
        placedAt({.kind = FindingKind::Vibrato,
                  .text = Message::tr("The vibrato is slow and wide: %1 a second, and %2 cents to either side")
                              .arg(hertz, 1)
                              .arg(roundedCents(cents)),
                  .weight = 1,
                  .size = cents,
                  .advice = Message::tr("Hold the notes with no vibrato first, then let a narrow one in.")},
                 placesOfNotes(wobbling)));
}

} // namespace

analysis::Findings findPitchFaults(const Recording& recording, const analysis::Intonation& intonation) {
    analysis::Findings findings;
    // With no score, nothing says which notes were meant.
    if (recording.hasAlignedNotes()) {
        addWrongNotes(recording, intonation.notes, findings);
        addOutOfTune(recording, intonation.notes, findings);
        addPitchDrift(intonation.notes, findings);
    }
    addSagging(intonation.notes, findings);
    addWobble(intonation.notes, findings);
    return findings;
}

bool isWellInTune(const analysis::Intonation& intonation) {
    std::vector<double> sizes;
    for (const PitchedNote& note : intonation.notes) {
        if (note.isLongEnoughToJudge())
            sizes.push_back(std::abs(note.cents));
    }
    return sizes.size() >= Recording::fewestOnsets && quantile(sizes, 0.9) < audibleCents;
}

bool isOfNotePitches(const analysis::Finding& finding) {
    return QStringList{"sung", "flat", "sharp"}.contains(finding.cause.section(u':', 0, 0));
}

} // namespace agogic::feedback
