#pragma once

#include "core/formats/files/xml_file.h"

#include <optional>
#include <vector>

namespace agogic::formats {

[[nodiscard]] inline bool hasChild(pugi::xml_node node, const char* child) {
    return !node.child(child).empty();
}

[[nodiscard]] inline bool isPrinted(pugi::xml_node node) {
    return node.attribute("print-object").value() != std::string_view("no");
}

/// An element of a measure, with its place there in quarter notes.
struct TimedElement {
    pugi::xml_node node;
    double start = 0;
    double length = 0;
};

struct TimedMeasure {
    std::vector<TimedElement> elements;
    double length = 0;
};

/// Places what one part holds in time, measure by measure. Tuplets get back the lengths that were rounded to whole
/// divisions, and what is not printed gives way where it would lengthen the bar.
class MeasureTimer {
public:
    explicit MeasureTimer(const XmlFile& origin) : origin_(origin) {}

    /// `barQuarters` is the length of a whole bar, if there is a metre. Throws `FileError`.
    [[nodiscard]] TimedMeasure time(pugi::xml_node content, std::optional<double> barQuarters);
    /// From the text of a `duration` or an `offset`.
    [[nodiscard]] double quartersOf(const char* divisions) const { return xmlNumber(divisions) / divisions_; }

private:
    [[nodiscard]] double durationOf(pugi::xml_node node) const;

    const XmlFile& origin_;
    double divisions_ = 1;
};

} // namespace agogic::formats
