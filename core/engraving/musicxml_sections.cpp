#include "core/engraving/musicxml_sections.h"

#include "core/engraving/xml_editing.h"

#include <array>
#include <map>

namespace agogic::engraving {
namespace {

using formats::TimedElement;

/// The children of `attributes` that still hold, in the order of the schema, and then by staff.
class AttributesInForce {
public:
    void read(pugi::xml_node attributes) {
        static constexpr std::array<std::string_view, 7> lasting{
            "divisions", "key", "time", "part-symbol", "clef", "staff-details", "transpose"};
        for (const pugi::xml_node node : attributes.children()) {
            const auto rank = std::ranges::find(lasting, node.name()) - lasting.begin();
            const int staff = node.attribute("number").as_int(isAmong(node.name(), {"clef"}) ? 1 : 0);
            if (staff == 0)
                std::erase_if(nodes_, [&](const auto& entry) { return entry.first.first == rank; });
            if (rank < std::ssize(lasting))
                nodes_[{rank, staff}] = node;
        }
    }

    void writeTo(pugi::xml_node attributes) const {
        for (const auto& [place, node] : nodes_)
            attributes.append_copy(node);
    }

private:
    std::map<std::pair<std::ptrdiff_t, int>, pugi::xml_node> nodes_;
};

/// The treble clef or the bass clef, whichever is nearer to most of the staff's notes.
void addClef(pugi::xml_node attributes, const Part& part, int staff) {
    int highLead = 0;
    for (const PartMeasure& measure : part) {
        for (const pugi::xml_node note : measure.node.children("note")) {
            if (const pugi::xml_node octave = note.child("pitch").child("octave");
                !octave.empty() && staffOf(note) == staff)
                highLead += octave.text().as_int() >= 4 ? 1 : -1;
        }
    }
    const bool isTreble = highLead > 0 || (highLead == 0 && staff == 1);
    pugi::xml_node clef = attributes.append_child("clef");
    clef.append_attribute("number") = staff;
    clef.append_child("sign").text() = isTreble ? "G" : "F";
    clef.append_child("line").text() = isTreble ? 2 : 4;
}

/// `measure` is a copy of `part[first]`.
void openWithAttributes(pugi::xml_node measure, const Part& part, std::size_t first) {
    AttributesInForce inForce;
    for (const PartMeasure& earlier : std::span(part).first(first)) {
        for (const pugi::xml_node attributes : earlier.node.children("attributes"))
            inForce.read(attributes);
    }
    pugi::xml_node opening = measure.prepend_child("attributes");
    // A lower staff's first clef may come after the notes of the upper one.
    for (const TimedElement& element : part[first].elements) {
        if (element.start == 0 && isAmong(element.node.name(), {"attributes"})) {
            inForce.read(element.node);
            for (const pugi::xml_node style : element.node.children("measure-style"))
                opening.append_copy(style);
            measure.remove_child(opening.next_sibling("attributes"));
        } else if (isAmong(element.node.name(), {"attributes"})) {
            break;
        }
    }
    inForce.writeTo(opening);
    const int staves = stavesOf(part);
    opening.append_child("staves").text() = staves;
    if (!formats::hasChild(opening, "divisions"))
        opening.prepend_child("divisions").text() = 1;
    for (int staff = 1; staff <= staves; ++staff) {
        if (std::ranges::none_of(opening.children("clef"),
                                 [&](pugi::xml_node clef) { return clef.attribute("number").as_int(1) == staff; }))
            addClef(opening, part, staff);
    }
}

} // namespace

int stavesOf(const Part& part) {
    constexpr int mostStaves = 64;
    int staves = 1;
    for (const PartMeasure& measure : part) {
        for (const TimedElement& element : measure.elements)
            staves = std::max({staves, staffOf(element.node), element.node.child("staves").text().as_int()});
    }
    return std::min(staves, mostStaves);
}

QByteArray excerptOf(pugi::xml_node partList, std::span<const Part> parts, std::size_t first, std::size_t end) {
    pugi::xml_document document;
    pugi::xml_node root = document.append_child("score-partwise");
    root.append_attribute("version") = "4.0";
    root.append_copy(partList);
    for (const Part& part : parts) {
        pugi::xml_node copy = root.append_child("part");
        copy.append_copy(part.front().node.parent().attribute("id"));
        for (std::size_t index = first; index < end; ++index)
            copy.append_copy(part[index].node);
        openWithAttributes(copy.first_child(), part, first);
    }
    return xmlText(root);
}

std::size_t measuresSettledBefore(std::span<const Part> parts, std::size_t end) {
    std::size_t settled = end;
    for (const Part& part : parts) {
        // Where each began, by its name and number.
        std::map<std::pair<std::string_view, std::string_view>, std::size_t> open;
        for (std::size_t index = 0; index < part.size() && (index < end || !open.empty()); ++index) {
            for (const pugi::xml_node node : elementsUnder(part[index].node)) {
                if (!isAmong(node.name(),
                             {"slur", "wedge", "octave-shift", "pedal", "dashes", "bracket", "wavy-line", "ending"}))
                    continue;
                const std::pair<std::string_view, std::string_view> key(node.name(), node.attribute("number").value());
                if (!isAmong(node.attribute("type").value(), {"stop", "discontinue"})) {
                    open.try_emplace(key, index);
                } else if (const auto line = open.extract(key); line && index >= end) {
                    settled = std::min(settled, line.mapped());
                }
            }
        }
    }
    return settled;
}

} // namespace agogic::engraving
