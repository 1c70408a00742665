#pragma once

#include "core/music/notation.h"

#include <pugixml.hpp>

#include <map>

namespace agogic::formats {

/// Reads one part's dynamics, hairpins, words, rehearsal marks and fermatas, in the order written.
class MarkingReader {
public:
    /// The measure must stay where it is until its hairpins have ended.
    void readDirection(pugi::xml_node direction, double position, Measure& measure);
    static void readNote(pugi::xml_node note, double position, double length, Measure& measure);
    void endMeasure(const Measure& measure) { measureStart_ += measure.length; }

private:
    struct OpenHairpin {
        Measure* measure;
        std::size_t marking;
        double start;
    };
    void readWedge(pugi::xml_node wedge, double position, Measure& measure);

    std::map<int, OpenHairpin> hairpins_;
    double measureStart_ = 0;
};

[[nodiscard]] Ornament ornamentOf(pugi::xml_node note);

} // namespace agogic::formats
