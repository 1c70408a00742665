#include "core/feedback/note_words.h"

#include "core/base/tolerances.h"
#include "core/document/note_names.h"

#include <algorithm>
#include <cmath>

namespace agogic::feedback {
namespace {

int alterInKey(int fifths, int letter) {
    // F is the first to be sharpened, and the last to be flattened.
    const int turn = (2 * letter + 1) % 7;
    if (turn < fifths)
        return 1;
    return 6 - turn < -fifths ? -1 : 0;
}

/// The key signature that needs the fewest accidentals, and of those the plainest.
int bestFifths(std::span<const Measure> measures) {
    constexpr int mostSigns = 7;
    std::map<int, int> fits;
    for (const Measure& measure : measures) {
        for (const WrittenNote& note : measure.notes) {
            const Spelling spelling = spellingOf(note);
            for (int fifths = -mostSigns; fifths <= mostSigns; ++fifths)
                fits[fifths] += alterInKey(fifths, spelling.letter()) == spelling.alter ? 1 : 0;
        }
    }
    const auto best = std::ranges::max_element(
        fits, {}, [](const auto& each) { return std::pair(each.second, -std::abs(each.first)); });
    return best == fits.end() ? 0 : best->first;
}

} // namespace

Speller::Speller(const Recording& recording)
    : bars_(recording.knownTimeline().bars()), played_(bars_.givenBars().size()) {
    for (const AlignedNote& note : recording.knownAlignment().notes) {
        if (note.written && note.seconds)
            played_[measureAt(recording.knownTimeline().beatAt(*note.seconds))].notes.push_back(*note.written);
    }
    fifths_ = bestFifths(played_);
}

std::size_t Speller::measureAt(double beat) const {
    return static_cast<std::size_t>(std::clamp(bars_.indexAt(beat), 0, static_cast<int>(played_.size()) - 1));
}

Spelling Speller::spellingAt(double beat, int pitch) const {
    return spellingIn(played_, measureAt(beat), pitch);
}

int Speller::keyAlterAt(double beat, int letter) const {
    // The bars nearby must agree with the whole, or the key signature may have changed.
    constexpr std::size_t reach = 8;
    const std::size_t measure = measureAt(beat);
    const std::size_t first = measure - std::min(measure, reach);
    const int nearby =
        bestFifths(std::span(played_).subspan(first, std::min(measure + reach + 1, played_.size()) - first));
    const int alter = alterInKey(fifths_, letter);
    return alter == alterInKey(nearby, letter) ? alter : 0;
}

Message noteNames(std::span<const Spelling> notes) {
    Messages names;
    for (const Spelling& note : notes)
        names.push_back(noteName(note));
    return listOf(names);
}

Message beatName(const PlacedNote& note) {
    const auto beat = static_cast<int>(note.beat + placeTolerance);
    const double quarters = (note.beat - beat) * note.bar.quartersPerBeat;
    const auto isAt = [&](double place) { return std::abs(quarters - place) < pickupTolerance; };
    const bool countsCrotchets = note.bar.quartersPerBeat >= 2;
    if (isAt(0))
        return Message::tr("beat %1").arg(beat);
    if (isAt(0.5))
        return Message::tr("the second quaver of beat %1").arg(beat);
    if (isAt(1))
        return (countsCrotchets ? Message::tr("the second crotchet of beat %1")
                                : Message::tr("the third quaver of beat %1"))
            .arg(beat);
    if (isAt(0.25))
        return Message::tr("the second semiquaver of beat %1").arg(beat);
    if (isAt(note.bar.quartersPerBeat - 0.25))
        return Message::tr("the last semiquaver of beat %1").arg(beat);
    if (isAt(note.bar.quartersPerBeat - 0.5))
        return Message::tr("the last quaver of beat %1").arg(beat);
    return Message::tr("after beat %1").arg(beat);
}

} // namespace agogic::feedback
