#include "core/base/tolerances.h"
#include "core/engraving/musicxml_part.h"
#include "core/engraving/xml_editing.h"

#include <map>
#include <set>

namespace agogic::engraving {
namespace {

using formats::hasChild;
using formats::isPrinted;
using formats::TimedElement;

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

/// Verovio sets the notes of a voice one after another, so what a `backup` lays over them needs a voice of its own.
void partOverlappingVoices(const PartMeasure& measure) {
    const auto voiceOf = [](pugi::xml_node note) {
        constexpr int highestVoice = 999;
        return std::clamp(note.child("voice").text().as_int(1), 0, highestVoice);
    };
    const std::vector<WrittenChord> chords = chordsOf(measure);
    int unused = 1;
    for (const WrittenChord& chord : chords)
        unused = std::max(unused, voiceOf(chord.front().node) + 1);
    // By the file's number: the one that it now has, and where that has got to.
    std::map<int, std::pair<int, double>> voices;
    for (const WrittenChord& chord : chords) {
        const TimedElement& first = chord.front();
        auto& [voice, end] = voices.try_emplace(voiceOf(first.node), voiceOf(first.node), 0).first->second;
        if (isPrinted(first.node) && first.start < end - positionTolerance)
            voice = unused++;
        if (isPrinted(first.node))
            end = first.start + first.length;
        for (const TimedElement& each : chord)
            childOf(each.node, "voice").text() = voice;
    }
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
        partOverlappingVoices(measure);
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
