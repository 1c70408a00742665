#include "core/base/tolerances.h"
#include "core/engraving/musicxml_part.h"
#include "core/engraving/xml_editing.h"

#include <array>
#include <cmath>
#include <map>
#include <utility>

namespace agogic::engraving {
namespace {

using formats::hasChild;
using formats::TimedElement;

/// So many notes in the time of so many.
using TupletRatio = std::pair<int, int>;

TupletRatio ratioOf(pugi::xml_node note) {
    const pugi::xml_node tuplet = note.child("time-modification");
    return {std::max(1, tuplet.child("actual-notes").text().as_int()),
            std::max(1, tuplet.child("normal-notes").text().as_int())};
}

/// In quarter notes, as its head, flags and dots say.
double faceValue(const TimedElement& note) {
    const auto [actual, normal] = ratioOf(note.node);
    return note.length * actual / normal;
}

bool isPowerOfTwo(double value) {
    constexpr double slack = 0.01;
    return value > 0 && std::abs(std::log2(value) - std::round(std::log2(value))) < slack;
}

void addType(const TimedElement& element) {
    static constexpr std::array types{"long", "breve", "whole", "half",  "quarter", "eighth",
                                      "16th", "32nd",  "64th",  "128th", "256th"};
    pugi::xml_node note = element.node;
    if (!hasChild(note, "time-modification") && isPowerOfTwo(element.length * 3)) {
        pugi::xml_node triplet = note.append_child("time-modification");
        triplet.append_child("actual-notes").text() = 3;
        triplet.append_child("normal-notes").text() = 2;
    }
    // A grace note has no length.
    const double value = element.length > 0 ? faceValue(element) : 0.5;
    const double halvings = std::clamp(4 - std::floor(std::log2(value) + 0.01), 0.0, types.size() - 1.0);
    note.append_child("type").text() = types[static_cast<std::size_t>(halvings)];
    removeChildren(note, {"dot"});
    for (int dots = isPowerOfTwo(value / 1.5) ? 1 : isPowerOfTwo(value / 1.75) ? 2 : 0; dots > 0; --dots)
        note.append_child("dot");
}

bool isBarRest(const TimedElement& element, const PartMeasure& measure) {
    return hasChild(element.node, "rest") && element.start == 0 &&
           std::abs(element.length - measure.meter.quartersPerBar()) < positionTolerance;
}

int tupletMarks(pugi::xml_node note, std::string_view type) {
    int count = 0;
    for (const pugi::xml_node notations : note.children("notations")) {
        for (const pugi::xml_node tuplet : notations.children("tuplet"))
            count += tuplet.attribute("type").value() == type ? 1 : 0;
    }
    return count;
}

/// Marks where the tuplets of one voice start and stop, if the file gives only their ratios. Verovio would else space
/// their notes as plain ones, out of line with the other voices.
class TupletMarker {
public:
    void read(const TimedElement& note) {
        const TupletRatio ratio = ratioOf(note.node);
        marked_ += tupletMarks(note.node, "start");
        const bool needsMarks = marked_ == 0 && ratio.first != ratio.second;
        marked_ = std::max(0, marked_ - tupletMarks(note.node, "stop"));
        if (!needsMarks || ratio != ratio_) {
            close();
            inARow_ = 0;
        }
        ratio_ = ratio;
        if (!needsMarks)
            return;
        if (first_.empty()) {
            first_ = note.node;
            shortest_ = faceValue(note);
            sum_ = 0;
        }
        last_ = note.node;
        shortest_ = std::min(shortest_, faceValue(note));
        sum_ += faceValue(note);
        if (const double unit = sum_ / ratio.first; isPowerOfTwo(unit) && unit > shortest_ / 2 + positionTolerance)
            close();
    }

    void endMeasure() {
        close();
        marked_ = 0;
    }

private:
    void close() {
        // A long run of them is numbered only as it begins.
        constexpr int mostNumbered = 4;
        if (first_.empty())
            return;
        pugi::xml_node start = childOf(first_, "notations").append_child("tuplet");
        start.append_attribute("type") = "start";
        if (++inARow_ > mostNumbered || !formats::isPrinted(first_)) {
            start.append_attribute("bracket") = "no";
            start.append_attribute("show-number") = "none";
        }
        childOf(last_, "notations").append_child("tuplet").append_attribute("type") = "stop";
        first_ = {};
    }

    /// How many of the file's own are open.
    int marked_ = 0;
    int inARow_ = 0;
    TupletRatio ratio_;
    pugi::xml_node first_;
    pugi::xml_node last_;
    double shortest_ = 0;
    double sum_ = 0;
};

} // namespace

void addNoteValues(const Part& part) {
    std::map<std::string_view, TupletMarker> voices;
    for (const PartMeasure& measure : part) {
        for (const TimedElement& element : measure.elements) {
            const pugi::xml_node note = element.node;
            if (isBarRest(element, measure))
                attributeOf(note.child("rest"), "measure") = "yes";
            else if (isNote(element) && !hasChild(note, "type") && !note.child("rest").attribute("measure").as_bool())
                addType(element);
            if (isNote(element) && !hasChild(note, "chord") && !hasChild(note, "grace"))
                voices[note.child_value("voice")].read(element);
        }
        for (auto& [voice, marker] : voices)
            marker.endMeasure();
    }
}

} // namespace agogic::engraving
