#include "core/base/tolerances.h"
#include "core/engraving/musicxml_part.h"
#include "core/engraving/xml_editing.h"

#include <cmath>
#include <map>
#include <utility>

namespace agogic::engraving {
namespace {

using formats::hasChild;
using formats::TimedElement;

/// The first note of each chord of a voice. Grace notes are beamed among themselves, so they are a voice apart.
using BeamVoices = std::map<std::pair<std::string_view, bool>, std::vector<TimedElement>>;

void addVoices(const PartMeasure& measure, BeamVoices& voices) {
    for (const TimedElement& element : measure.elements) {
        if (isNote(element) && !hasChild(element.node, "chord"))
            voices[{element.node.child_value("voice"), hasChild(element.node, "grace")}].push_back(element);
    }
}

bool showsStem(pugi::xml_node first) {
    bool isShown = formats::isPrinted(first);
    for (pugi::xml_node note = first.next_sibling("note"); hasChild(note, "chord"); note = note.next_sibling("note"))
        isShown = isShown || formats::isPrinted(note);
    return isShown && !hasChild(first, "rest");
}

bool takesBeam(const TimedElement& element) {
    return showsStem(element.node) &&
           isAmong(element.node.child_value("type"), {"eighth", "16th", "32nd", "64th", "128th", "256th"});
}

/// Verovio finds the further beams from the notes' values.
void joinByBeam(std::span<const TimedElement> notes) {
    for (std::size_t index = 0; notes.size() > 1 && index < notes.size(); ++index) {
        pugi::xml_node beam = pugi::xml_node(notes[index].node).append_child("beam");
        beam.append_attribute("number") = 1;
        beam.text() = index == 0 ? "begin" : index + 1 < notes.size() ? "continue" : "end";
    }
}

/// In quarter notes: the beat as a beam shows it.
double beamedBeat(Meter meter) {
    const double unit = 4.0 / meter.denominator;
    if (meter.denominator < 8)
        return 1;
    return meter.numerator % 3 == 0 ? 3 * unit : 2 * unit;
}

bool areFourEighths(std::span<const TimedElement> notes) {
    return notes.size() == 4 && std::ranges::all_of(notes, [](const TimedElement& note) {
               return std::abs(note.length - 0.5) < positionTolerance;
           });
}

/// Beams each run of short notes that lies within one span of that length.
void beamWithin(std::span<const TimedElement> notes, double span, const PartMeasure& measure) {
    const auto spanOf = [&](const TimedElement& note) {
        return std::floor((measure.lead + note.start + positionTolerance) / span);
    };
    const auto parts = [&](const TimedElement& note, const TimedElement& next) {
        return !takesBeam(note) || !takesBeam(next) || spanOf(note) != spanOf(next) ||
               std::abs(note.start + note.length - next.start) > positionTolerance;
    };
    for (auto first = notes.begin(); first != notes.end();) {
        const auto last = std::adjacent_find(first, notes.end(), parts);
        const std::span run(first, last == notes.end() ? last : last + 1);
        if (span > beamedBeat(measure.meter) && !areFourEighths(run))
            beamWithin(run, beamedBeat(measure.meter), measure);
        else
            joinByBeam(run);
        first = run.end();
    }
}

void beamByMeter(const PartMeasure& measure) {
    // In common and cut time, four plain eighths share a beam.
    const bool isCommon = measure.meter.denominator <= 4 && measure.meter.quartersPerBar() == 4;
    BeamVoices voices;
    addVoices(measure, voices);
    for (const auto& [voice, notes] : voices)
        beamWithin(notes, isCommon ? 2 : beamedBeat(measure.meter), measure);
}

std::string_view mainBeamOf(pugi::xml_node note) {
    for (const pugi::xml_node beam : note.children("beam")) {
        if (beam.attribute("number").as_int(1) == 1)
            return beam.child_value();
    }
    return {};
}

/// A beam that has lost an end is drawn again, over the printed notes that it has left.
void mendBeam(std::span<const TimedElement> notes) {
    const auto isEnd = [](const TimedElement& note, std::string_view which) {
        return mainBeamOf(note.node) == which && (showsStem(note.node) || hasChild(note.node, "rest"));
    };
    if (notes.empty() || (isEnd(notes.front(), "begin") && isEnd(notes.back(), "end")))
        return;
    for (const TimedElement& note : notes)
        removeChildren(note.node, {"beam"});
    while (!notes.empty() && !takesBeam(notes.front()))
        notes = notes.subspan(1);
    while (!notes.empty() && !takesBeam(notes.back()))
        notes = notes.first(notes.size() - 1);
    joinByBeam(notes);
}

void mendWrittenBeams(std::span<const TimedElement> voice) {
    std::vector<TimedElement> beamed;
    for (const TimedElement& note : voice) {
        const std::string_view beam = mainBeamOf(note.node);
        // Verovio loses a beam that crosses a bar line within tuplets.
        const bool isCut =
            !beamed.empty() && beamed.back().node.parent() != note.node.parent() &&
            (hasChild(note.node, "time-modification") || hasChild(beamed.back().node, "time-modification"));
        if (isCut || beam == "begin" || (beam.empty() && !hasChild(note.node, "rest") && !takesBeam(note)))
            mendBeam(std::exchange(beamed, {}));
        if (isAmong(beam, {"begin", "continue", "end"}))
            beamed.push_back(note);
        if (beam == "end")
            mendBeam(std::exchange(beamed, {}));
    }
    mendBeam(beamed);
}

} // namespace

void mendBeams(Part& part) {
    // A singer's part may have a flag for each syllable.
    if (!anyHas(part, "beam") && !anyHas(part, "lyric")) {
        std::ranges::for_each(part, beamByMeter);
        return;
    }
    BeamVoices voices;
    for (const PartMeasure& measure : part)
        addVoices(measure, voices);
    for (const auto& [voice, notes] : voices)
        mendWrittenBeams(notes);
}

} // namespace agogic::engraving
