#include "core/base/tolerances.h"
#include "core/engraving/musicxml_part.h"
#include "core/engraving/xml_editing.h"

#include <cmath>
#include <map>
#include <optional>

namespace agogic::engraving {
namespace {

using formats::hasChild;
using formats::TimedElement;

/// By staff: how many octaves below their pitch the notes are printed.
using OctaveShifts = std::map<int, int>;

/// Empty unless the direction starts or stops one.
pugi::xml_node octaveSignOf(pugi::xml_node direction) {
    for (const pugi::xml_node type : direction.children("direction-type")) {
        if (const pugi::xml_node sign = type.child("octave-shift");
            isAmong(sign.attribute("type").value(), {"up", "down", "stop"}))
            return sign;
    }
    return {};
}

int shiftOf(pugi::xml_node sign) {
    const std::string_view type = sign.attribute("type").value();
    const int octaves = std::clamp(sign.attribute("size").as_int(8), 8, 22) / 7;
    return type == "down" ? octaves : type == "up" ? -octaves : 0;
}

/// In the order of time.
std::vector<TimedElement> octaveDirections(const PartMeasure& measure) {
    std::vector<TimedElement> directions = measure.elements;
    std::erase_if(directions, [](const TimedElement& each) { return octaveSignOf(each.node).empty(); });
    std::ranges::stable_sort(directions, {},
                             [](const TimedElement& each) { return std::round(each.start / positionTolerance); });
    return directions;
}

/// Verovio would move the notes for a line that never stops, but not draw it.
void dropEndlessLines(const Part& part) {
    std::vector<pugi::xml_node> endless;
    std::map<int, pugi::xml_node> open;
    const auto giveUp = [&] {
        for (const auto& [staff, sign] : open)
            endless.push_back(sign);
        open.clear();
    };
    for (const PartMeasure& measure : part) {
        if (measure.opensMovement)
            giveUp();
        for (const TimedElement& direction : octaveDirections(measure)) {
            const pugi::xml_node sign = octaveSignOf(direction.node);
            const auto earlier = open.extract(staffOf(direction.node));
            if (shiftOf(sign) == 0)
                continue;
            if (earlier)
                endless.push_back(earlier.mapped());
            open[staffOf(direction.node)] = sign;
        }
    }
    giveUp();
    for (const pugi::xml_node sign : endless)
        sign.parent().remove_child(sign);
}

/// `directions` are those of the note's measure, and `shifts` are as it starts. None for a grace note at a line's end,
/// of which only its place in the file tells.
std::optional<int> shiftAt(const TimedElement& note, std::span<const TimedElement> directions, OctaveShifts& shifts) {
    int shift = shifts[staffOf(note.node)];
    for (const TimedElement& direction : directions) {
        if (staffOf(direction.node) != staffOf(note.node) || direction.start > note.start + positionTolerance)
            continue;
        if (hasChild(note.node, "grace") && direction.start > note.start - positionTolerance)
            return std::nullopt;
        shift = shiftOf(octaveSignOf(direction.node));
    }
    return shift;
}

} // namespace

void mendOctaveLines(const Part& part) {
    dropEndlessLines(part);
    OctaveShifts byTime;
    OctaveShifts byFile;
    for (const PartMeasure& measure : part) {
        const std::vector<TimedElement> directions = octaveDirections(measure);
        // Verovio keeps a voice on the staff where it enters the bar, even while it is drawn on another.
        std::map<std::string_view, int> homeStaves;
        for (const TimedElement& element : measure.elements) {
            const pugi::xml_node node = element.node;
            if (const pugi::xml_node sign = octaveSignOf(node); !sign.empty())
                byFile[staffOf(node)] = shiftOf(sign);
            if (!isNote(element))
                continue;
            const int applied = byFile[homeStaves.try_emplace(node.child_value("voice"), staffOf(node)).first->second];
            const int meant = shiftAt(element, directions, byTime).value_or(byFile[staffOf(node)]);
            if (pugi::xml_text octave = node.child("pitch").child("octave").text(); applied != meant)
                octave = octave.as_int() + applied - meant;
        }
        for (const TimedElement& direction : directions)
            byTime[staffOf(direction.node)] = shiftOf(octaveSignOf(direction.node));
    }
}

} // namespace agogic::engraving
