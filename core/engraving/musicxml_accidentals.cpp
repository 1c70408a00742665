#include "core/base/tolerances.h"
#include "core/engraving/musicxml_part.h"
#include "core/engraving/xml_editing.h"

#include <array>
#include <cmath>
#include <map>
#include <tuple>

namespace agogic::engraving {
namespace {

using formats::hasChild;
using formats::TimedElement;

/// The alteration of each letter, in the order of the sharps.
using KeySignature = std::array<double, 7>;

std::size_t letterOf(pugi::xml_node step) {
    const auto letter = std::string_view("FCGDAEB").find(QByteArray(step.child_value()).trimmed().constData());
    return letter == std::string_view::npos ? 0 : letter;
}

KeySignature signatureOf(pugi::xml_node key) {
    KeySignature signature{};
    const int fifths = std::clamp(key.child("fifths").text().as_int(), -7, 7);
    for (int index = 0; index < std::abs(fifths); ++index)
        signature[static_cast<std::size_t>(fifths > 0 ? index : 6 - index)] = fifths > 0 ? 1 : -1;
    for (const pugi::xml_node step : key.children("key-step"))
        signature[letterOf(step)] = formats::xmlNumber(step.next_sibling("key-alter").child_value());
    return signature;
}

/// Null if there is no sign for it.
const char* accidentalName(double alter) {
    static const std::map<double, const char*> names{
        {-3, "triple-flat"},    {-2, "flat-flat"},      {-1.5, "three-quarters-flat"},
        {-1, "flat"},           {-0.5, "quarter-flat"}, {0, "natural"},
        {0.5, "quarter-sharp"}, {1, "sharp"},           {1.5, "three-quarters-sharp"},
        {2, "double-sharp"},    {3, "triple-sharp"}};
    const auto found = std::isnan(alter) ? names.end() : names.find(std::round(2 * alter) / 2);
    return found == names.end() ? nullptr : found->second;
}

bool continuesTie(pugi::xml_node note) {
    return std::ranges::any_of(note.children("notations"), [](pugi::xml_node notations) {
        return !notations.find_child_by_attribute("tied", "type", "stop").empty();
    });
}

/// Reads a part as a player does: a sign holds for its line or space until the bar ends.
class AccidentalReader {
public:
    void read(const PartMeasure& measure) {
        inForce_.clear();
        // Verovio prints a key at the start of its bar, wherever in the bar it comes.
        for (const pugi::xml_node attributes : measure.node.children("attributes")) {
            for (const pugi::xml_node key : attributes.children("key"))
                readKey(key);
        }
        std::vector<TimedElement> elements = measure.elements;
        std::ranges::stable_sort(elements, {}, [](const TimedElement& each) {
            return std::pair(std::round(each.start / positionTolerance), !hasChild(each.node, "grace"));
        });
        for (const TimedElement& element : elements) {
            if (hasChild(element.node, "pitch") && formats::isPrinted(element.node))
                readNote(element.node);
        }
    }

private:
    void readKey(pugi::xml_node key) {
        const int staff = key.attribute("number").as_int();
        if (staff == 0)
            keys_.clear();
        keys_[staff] = signatureOf(key);
    }

    void readNote(pugi::xml_node note) {
        const pugi::xml_node pitch = note.child("pitch");
        const int staff = staffOf(note);
        const std::size_t letter = letterOf(pitch.child("step"));
        const double alter = formats::xmlNumber(pitch.child_value("alter"));
        const char* name = accidentalName(alter);
        const auto place = std::tuple(staff, letter, pitch.child("octave").text().as_int());
        const auto sign = inForce_.find(place);
        const double implied = sign != inForce_.end() ? sign->second : keys_[keys_.contains(staff) ? staff : 0][letter];
        const pugi::xml_node written = note.child("accidental");
        if (name == nullptr || (written.empty() && (continuesTie(note) || std::abs(alter - implied) < 0.25)))
            return;
        // Any rarer sign is the editor's own, and stays.
        if (written.empty() || isAmong(written.child_value(), {"flat", "natural", "sharp"}))
            childOf(note, "accidental").text() = name;
        inForce_[place] = alter;
    }

    /// By staff, with 0 for all.
    std::map<int, KeySignature> keys_;
    /// By staff, letter and octave.
    std::map<std::tuple<int, std::size_t, int>, double> inForce_;
};

} // namespace

void addAccidentals(const Part& part) {
    AccidentalReader reader;
    for (const PartMeasure& measure : part)
        reader.read(measure);
}

} // namespace agogic::engraving
