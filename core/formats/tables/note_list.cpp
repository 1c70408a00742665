#include "core/formats/tables/note_list.h"

#include "core/base/tolerances.h"
#include "core/formats/tables/found_rows.h"
#include "core/formats/text/cell_values.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace agogic::formats {
namespace {

/// Written rhythms divide a beat into halves and thirds.
constexpr double stepsInBeat = 12;

struct NoteColumns {
    qsizetype pitch;
    qsizetype time;
    qsizetype bar;
    qsizetype beat;
    /// It may be missing.
    qsizetype position;

    explicit NoteColumns(const TextRow& header) {
        QStringList names;
        for (const QString& name : header.cells)
            names << name.toLower();
        pitch = names.indexOf("pitch");
        time = names.indexOf("time");
        bar = names.indexOf("bar");
        beat = names.indexOf("beat");
        position = names.indexOf("position");
    }

    [[nodiscard]] bool areAllThere() const { return std::min({pitch, time, bar, beat}) >= 0; }
};

struct ListedNote {
    const TextRow* row;
    double seconds;
    /// The bar and the beat.
    std::pair<double, double> place;
    double pitch;
    /// NaN if the table gives none.
    double position;
};

/// In order of time.
using ListedChord = std::vector<ListedNote>;

const ListedNote& middleOf(const ListedChord& chord) {
    return chord[chord.size() / 2];
}

double secondsOf(const ListedChord& chord) {
    return (chord[(chord.size() - 1) / 2].seconds + middleOf(chord).seconds) / 2;
}

/// `voices` gives each note the place that the clock had reached, so no two notes of a chord have the same.
bool arePlacesMeasured(const std::vector<ListedNote>& notes) {
    constexpr double finestSteps = 8 * stepsInBeat * 35;
    const auto isWritten = [](const ListedNote& note) {
        const double steps = note.place.second * finestSteps;
        return std::abs(steps - std::round(steps)) < finestSteps * beatTolerance;
    };
    return 10 * std::ranges::count_if(notes, isWritten) < 9 * std::ssize(notes);
}

std::vector<ListedChord> chordsOf(const std::vector<ListedNote>& notes, bool areMeasured) {
    constexpr double chordSeconds = 0.04;
    constexpr double arpeggioSeconds = 0.5;
    constexpr std::ptrdiff_t chordsOvertaken = 8;
    std::vector<ListedChord> chords;
    for (const ListedNote& note : notes) {
        const auto isItsChord = [&](const ListedChord& chord) {
            const double wait = note.seconds - chord.back().seconds;
            if (chord.front().place != note.place)
                return areMeasured && note.seconds - chord.front().seconds < chordSeconds;
            return wait < chordSeconds || (wait < arpeggioSeconds && chord.back().pitch != note.pitch);
        };
        const auto end = chords.rbegin() + std::min(std::ssize(chords), chordsOvertaken);
        const auto found = std::find_if(chords.rbegin(), end, isItsChord);
        (found != end ? *found : chords.emplace_back()).push_back(note);
    }
    std::ranges::stable_sort(chords, {}, secondsOf);
    return chords;
}

/// One hand may overtake the other, and a trill lingers. The playing goes back only after a wait, or by whole bars.
bool isOutOfTurn(const ListedChord& before, const ListedChord& chord) {
    constexpr double leastWaitSeconds = 0.5;
    const auto from = middleOf(before).place;
    const auto to = middleOf(chord).place;
    if (middleOf(chord).position > middleOf(before).position)
        return false;
    return to <= from && to.first + 1 >= from.first &&
           (to == from || chord.front().seconds - before.back().seconds < leastWaitSeconds);
}

/// The middle note of a chord lies a little after the chord's place.
double writtenBeatNear(double beat) {
    constexpr double nearBeats = 0.03;
    const double step = std::floor(beat * stepsInBeat + beatTolerance) / stepsInBeat;
    return beat - step < nearBeats ? step : beat;
}

} // namespace

void gatherChords(std::vector<TextRow>& rows) {
    const auto top = std::span(rows).first(std::min<std::size_t>(rows.size(), 20));
    const auto header = std::ranges::find_if(top, [](const TextRow& row) { return NoteColumns(row).areAllThere(); });
    if (header == top.end())
        return;
    const NoteColumns columns(*header);
    std::vector<ListedNote> notes;
    for (const TextRow& row : std::span(rows).subspan(static_cast<std::size_t>(header - top.begin()) + 1)) {
        const bool lacksPlace = isMissing(row.cell(columns.bar)) && isMissing(row.cell(columns.beat));
        if (row.isComment || row.cells == header->cells || lacksPlace || isMissing(row.cell(columns.time)))
            continue;
        const auto numberIn = [&](qsizetype column) { return parseNumber(row.cell(column)).value_or(NAN); };
        const ListedNote note{&row,
                              numberIn(columns.time),
                              {numberIn(columns.bar), numberIn(columns.beat)},
                              numberIn(columns.pitch),
                              columns.position < 0 ? NAN : numberIn(columns.position)};
        // The reader of tables says what is wrong with such a row.
        if (std::isnan(note.seconds + note.place.first + note.place.second))
            return;
        notes.push_back(note);
    }
    std::ranges::stable_sort(notes, {}, &ListedNote::seconds);
    const bool areMeasured = arePlacesMeasured(notes);
    const std::vector<ListedChord> chords = chordsOf(notes, areMeasured);

    std::vector<TextRow> gathered{*header};
    for (const ListedChord* before = nullptr; const ListedChord& chord : chords) {
        if (before != nullptr && isOutOfTurn(*before, chord))
            continue;
        before = &chord;
        TextRow& row = gathered.emplace_back(*middleOf(chord).row);
        row.cells[columns.time] = cellOf(secondsOf(chord));
        if (areMeasured)
            row.cells[columns.beat] = cellOf(writtenBeatNear(middleOf(chord).place.second));
    }
    rows = std::move(gathered);
}

} // namespace agogic::formats
