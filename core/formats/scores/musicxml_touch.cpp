#include "core/formats/scores/musicxml_touch.h"

#include <algorithm>
#include <string_view>

namespace agogic::formats {

Touch TouchReader::read(pugi::xml_node note) {
    // Notation programs lose the ends of slurs, and one that is left open must not cover the piece.
    constexpr int mostNotes = 48;
    const int voice = note.child("voice").text().as_int(1);
    bool hasDot = false;
    bool endsSlur = false;
    for (const pugi::xml_node notations : note.children("notations")) {
        for (const pugi::xml_node sign : notations.child("articulations").children())
            hasDot = hasDot || std::string_view(sign.name()).starts_with("staccat");
        for (const pugi::xml_node slur : notations.children("slur")) {
            const std::string_view type = slur.attribute("type").value();
            if (type == "start")
                open_[slur.attribute("number").as_int(1)] = {voice};
            else if (type == "stop")
                endsSlur = open_.erase(slur.attribute("number").as_int(1)) > 0 || endsSlur;
        }
    }
    if (!note.child("chord").empty())
        return ofChord_;
    bool isSlurred = false;
    for (auto& [number, slur] : open_)
        isSlurred = (slur.voice == voice && ++slur.notes <= mostNotes) || isSlurred;
    ofChord_ = Touch::Plain;
    if (hasDot != isSlurred && !(hasDot && endsSlur))
        ofChord_ = hasDot ? Touch::Staccato : Touch::Legato;
    return ofChord_;
}

bool isRolled(pugi::xml_node note) {
    return !note.find_node([](pugi::xml_node sign) { return sign.name() == std::string_view("arpeggiate"); }).empty();
}

} // namespace agogic::formats
