#include "core/base/tolerances.h"
#include "core/engraving/musicxml_part.h"
#include "core/engraving/xml_editing.h"

#include <cmath>
#include <set>

namespace agogic::engraving {
namespace {

using formats::hasChild;
using formats::isPrinted;
using formats::TimedElement;

/// Gives the measure the `backup`s and `forward`s that lead to where its elements are.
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

bool partStrayChords(const PartMeasure& measure) {
    bool hasParted = false;
    bool followsNote = false;
    for (pugi::xml_node node : measure.node.children()) {
        if (!followsNote && node.remove_child("chord"))
            hasParted = true;
        if (isAmong(node.name(), {"note", "backup", "forward"}))
            followsNote = isAmong(node.name(), {"note"});
    }
    return hasParted;
}

/// A slur may hang from a note that is there for nothing else.
bool holdsSlur(pugi::xml_node note) {
    return std::ranges::any_of(note.children("notations"), [](pugi::xml_node each) { return hasChild(each, "slur"); });
}

void hideWholly(pugi::xml_node note) {
    removeChildren(note, {"accidental", "tie", "lyric"});
    for (const pugi::xml_node notations : note.children("notations")) {
        removeChildren(notations, {"tied", "articulations", "ornaments", "technical", "arpeggiate"});
        for (const pugi::xml_node tuplet : notations.children("tuplet")) {
            attributeOf(tuplet, "bracket") = "no";
            attributeOf(tuplet, "show-number") = "none";
        }
    }
}

/// A note and those that are in a chord with it.
using WrittenChord = std::vector<TimedElement>;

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

/// Most spell out an ornament for playback, and would spread the bar and turn the stems of the printed notes.
std::set<pugi::xml_node> needlessNotes(const PartMeasure& measure) {
    std::set<std::string_view> shownVoices;
    for (const TimedElement& element : measure.elements) {
        if (isNote(element) && (isPrinted(element.node) || holdsSlur(element.node)))
            shownVoices.insert(element.node.child_value("voice"));
    }
    std::set<pugi::xml_node> needless;
    if (shownVoices.empty())
        return needless;
    for (const WrittenChord& chord : chordsOf(measure)) {
        const pugi::xml_node first = chord.front().node;
        const bool isHidden = std::ranges::none_of(
            chord, [](const TimedElement& each) { return isPrinted(each.node) || holdsSlur(each.node); });
        // The reader has squeezed what would have made the bar too long.
        const double written = formats::xmlNumber(first.child_value("duration"));
        const bool isSqueezed = chord.front().length * measure.divisions < written - 1 || chord.front().length == 0;
        const bool holdsPlace = hasChild(first, "rest") || hasChild(first, "time-modification");
        if (isHidden && (!holdsPlace || isSqueezed || !shownVoices.contains(first.child_value("voice")))) {
            for (const TimedElement& each : chord)
                needless.insert(each.node);
        }
    }
    return needless;
}

} // namespace

void mendVoices(Part& part) {
    for (PartMeasure& measure : part) {
        const bool hasParted = partStrayChords(measure);
        const std::set<pugi::xml_node> needless = needlessNotes(measure);
        std::erase_if(measure.elements, [&](const TimedElement& each) { return needless.contains(each.node); });
        for (const pugi::xml_node note : needless)
            measure.node.remove_child(note);
        for (const pugi::xml_node note : measure.node.children("note")) {
            if (!isPrinted(note))
                hideWholly(note);
        }
        if (hasParted || !needless.empty())
            rewriteMoves(measure);
    }
}

} // namespace agogic::engraving
