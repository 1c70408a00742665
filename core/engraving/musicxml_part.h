#pragma once

#include "core/formats/scores/musicxml_timing.h"
#include "core/music/notation.h"

#include <algorithm>
#include <span>
#include <vector>

// One part of a MusicXML score, and the repairs that it may need before it is engraved.
namespace agogic::engraving {

struct PartMeasure {
    pugi::xml_node node;
    /// Without `backup` and `forward`.
    std::vector<formats::TimedElement> elements;
    /// Of a quarter note, as the measure starts.
    double divisions = 1;
    Meter meter;
    /// How far into its bar it starts, in quarter notes. That is 0 but for a pickup.
    double lead = 0;
    bool opensMovement = false;
};

using Part = std::vector<PartMeasure>;

[[nodiscard]] inline bool isNote(const formats::TimedElement& element) {
    return element.node.name() == std::string_view("note");
}

[[nodiscard]] inline int staffOf(pugi::xml_node note) {
    constexpr int mostStaves = 64;
    return std::clamp(note.child("staff").text().as_int(1), 1, mostStaves);
}

/// Whether any of its notes or directions has that child.
[[nodiscard]] bool anyHas(const Part& part, const char* child);

/// A note and those that are in a chord with it.
using WrittenChord = std::vector<formats::TimedElement>;

[[nodiscard]] std::vector<WrittenChord> chordsOf(const PartMeasure& measure);

/// Gives the measure the `backup`s and `forward`s that lead to where its elements are.
void rewriteMoves(const PartMeasure& measure);

// The repairs, in the order in which they are made.

/// Takes out the notes that are not printed, or where they hold a place, all that would show of them. It also parts a
/// `chord` from a first note that is on the other side of a `backup`.
void mendVoices(Part& part);

/// Adds the types and the marks of tuplets that are missing, and centres a bar's rest.
void addNoteValues(const Part& part);

/// For a part with no beams, which was not laid out for print: its voices get opposite stems, or share one.
void shareStems(Part& part);

/// Beams a part that has no beams by its metre. In any other, it leaves no beam hanging from an unprinted note.
void mendBeams(Part& part);

/// Adds the accidentals without which a note would be read at another pitch.
void addAccidentals(const Part& part);

/// Verovio moves the notes that lie between the ends of an octave line in the file, and not those that lie under it.
/// This changes their octaves to make up for that.
void mendOctaveLines(const Part& part);

} // namespace agogic::engraving
