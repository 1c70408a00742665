#include "core/base/tolerances.h"
#include "core/engraving/musicxml_part.h"
#include "core/engraving/xml_editing.h"

#include <cmath>
#include <map>
#include <tuple>

namespace agogic::engraving {
namespace {

using formats::hasChild;
using formats::TimedElement;

/// Lines and spaces up from C0.
double heightOf(pugi::xml_node note) {
    const pugi::xml_node pitch = note.child("pitch");
    const std::size_t letter = std::string_view("CDEFGAB").find(pitch.child_value("step"));
    return 7.0 * pitch.child("octave").text().as_int() + static_cast<double>(std::min<std::size_t>(letter, 6));
}

bool canTakeStem(const TimedElement& element) {
    return hasChild(element.node, "pitch") && !hasChild(element.node, "grace") && formats::isPrinted(element.node);
}

struct MeanHeight {
    void add(pugi::xml_node note) {
        sum += heightOf(note);
        ++count;
    }

    [[nodiscard]] double mean() const { return sum / count; }

    double sum = 0;
    double count = 0;
};

/// A stem across both staves runs through whatever lies between. A note near middle C can as well be on the staff of
/// the rest of its chord.
void gatherChords(const PartMeasure& measure) {
    constexpr double middleC = 28;
    constexpr double reach = 4;
    for (const WrittenChord& chord : chordsOf(measure)) {
        std::map<int, int> counts;
        for (const TimedElement& each : chord)
            ++counts[staffOf(each.node)];
        const int staff = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
        for (const TimedElement& each : chord) {
            if (staffOf(each.node) != staff && std::abs(heightOf(each.node) - middleC) <= reach)
                childOf(each.node, "staff").text() = staff;
        }
    }
}

/// Where one voice of a staff has stems in the file, another that has none turns away from it.
void addStems(const PartMeasure& measure) {
    // A voice belongs to the staff where it enters the bar.
    std::map<std::string_view, int> staves;
    std::map<std::string_view, MeanHeight> open;
    std::map<int, MeanHeight> stemmed;
    for (const TimedElement& element : measure.elements) {
        if (!canTakeStem(element))
            continue;
        const std::string_view voice = element.node.child_value("voice");
        staves.try_emplace(voice, staffOf(element.node));
        (hasChild(element.node, "stem") ? stemmed[staffOf(element.node)] : open[voice]).add(element.node);
    }
    for (const TimedElement& element : measure.elements) {
        pugi::xml_node note = element.node;
        const std::string_view voice = note.child_value("voice");
        if (canTakeStem(element) && !hasChild(note, "stem") && stemmed.contains(staves[voice]))
            note.append_child("stem").text() = open[voice].mean() >= stemmed[staves[voice]].mean() ? "up" : "down";
    }
}

/// Notes of two voices that start and end together, with their stems the same way, are a chord in print.
bool joinChords(PartMeasure& measure) {
    using Likeness = std::tuple<int, double, double, std::string_view, std::string_view>;
    std::map<Likeness, std::size_t> chordByLikeness;
    std::vector<WrittenChord> chords = chordsOf(measure);
    bool hasJoined = false;
    for (std::size_t index = 0; index < chords.size(); ++index) {
        const TimedElement& first = chords[index].front();
        const bool crossesStaves = std::ranges::any_of(
            chords[index], [&](const TimedElement& each) { return staffOf(each.node) != staffOf(first.node); });
        if (crossesStaves || !canTakeStem(first) || !hasChild(first.node, "stem") ||
            hasChild(first.node, "time-modification") || hasChild(first.node, "cue"))
            continue;
        const Likeness likeness(staffOf(first.node), std::round(first.start / positionTolerance),
                                std::round(first.length / positionTolerance), first.node.child_value("stem"),
                                first.node.child_value("type"));
        const auto [found, isNew] = chordByLikeness.try_emplace(likeness, index);
        if (isNew)
            continue;
        WrittenChord& chord = chords[found->second];
        for (const TimedElement& each : chords[index]) {
            pugi::xml_node note = measure.node.insert_move_after(each.node, chord.back().node);
            if (!hasChild(note, "chord"))
                note.prepend_child("chord");
            childOf(note, "voice").text() = chord.front().node.child_value("voice");
            chord.push_back(each);
        }
        hasJoined = true;
    }
    return hasJoined;
}

/// Puts the elements in the order that their nodes now have.
void restoreOrder(PartMeasure& measure) {
    std::map<pugi::xml_node, std::size_t> places;
    for (const pugi::xml_node node : measure.node.children())
        places.emplace(node, places.size());
    std::ranges::sort(measure.elements, {}, [&](const TimedElement& each) { return places[each.node]; });
}

} // namespace

void shareStems(Part& part) {
    for (PartMeasure& measure : part) {
        gatherChords(measure);
        addStems(measure);
        if (!joinChords(measure))
            continue;
        restoreOrder(measure);
        rewriteMoves(measure);
    }
}

} // namespace agogic::engraving
