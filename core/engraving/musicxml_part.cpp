#include "core/engraving/musicxml_part.h"

#include "core/base/tolerances.h"
#include "core/engraving/xml_editing.h"

#include <cmath>

namespace agogic::engraving {

using formats::hasChild;
using formats::TimedElement;

bool anyHas(const Part& part, const char* child) {
    return std::ranges::any_of(part, [&](const PartMeasure& measure) {
        return std::ranges::any_of(measure.elements,
                                   [&](const TimedElement& element) { return hasChild(element.node, child); });
    });
}

std::vector<WrittenChord> chordsOf(const PartMeasure& measure) {
    std::vector<WrittenChord> chords;
    for (const TimedElement& element : measure.elements) {
        if (!isNote(element))
            continue;
        if (chords.empty() || !hasChild(element.node, "chord"))
            chords.emplace_back();
        chords.back().push_back(element);
    }
    return chords;
}

void rewriteMoves(const PartMeasure& measure) {
    pugi::xml_node parent = measure.node;
    removeChildren(parent, {"backup", "forward"});
    double divisions = measure.divisions;
    double place = 0;
    // The file's durations may be rounded, and a move must count as they do.
    double counted = 0;
    for (const TimedElement& element : measure.elements) {
        if (hasChild(element.node, "chord"))
            continue;
        const double move = std::round(element.start * divisions - counted);
        if (std::abs(element.start - place) > positionTolerance && move != 0) {
            parent.insert_child_before(move > 0 ? "forward" : "backup", element.node).append_child("duration").text() =
                static_cast<long long>(std::min(std::abs(move), 1e15));
            counted += move;
        }
        place = element.start + element.length;
        if (isNote(element) && !hasChild(element.node, "grace")) {
            counted += formats::xmlNumber(element.node.child_value("duration"));
        } else if (hasChild(element.node, "divisions")) {
            divisions = formats::xmlNumber(element.node.child_value("divisions"));
            counted = place * divisions;
        }
    }
}

} // namespace agogic::engraving
