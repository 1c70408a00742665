#include "core/formats/scores/musicxml_touch.h"

#include <algorithm>
#include <string_view>

namespace agogic::formats {

Touch TouchReader::read(pugi::xml_node note) {
    const int voice = note.child("voice").text().as_int(1);
    bool hasDot = false;
    bool endsSlur = false;
    for (const pugi::xml_node notations : note.children("notations")) {
        for (const pugi::xml_node sign : notations.child("articulations").children())
            hasDot = hasDot || std::string_view(sign.name()).starts_with("staccat");
        for (const pugi::xml_node slur : notations.children("slur")) {
            const std::string_view type = slur.attribute("type").value();
            if (type == "start")
                slurs_.open(slur.attribute("number").as_int(1), voice);
            else if (type == "stop")
                endsSlur = slurs_.close(slur.attribute("number").as_int(1)) || endsSlur;
        }
    }
    if (note.child("chord").empty())
        ofChord_ = slurs_.touchOfNext(voice, hasDot, endsSlur);
    return ofChord_;
}

bool isRolled(pugi::xml_node note) {
    return !note.find_node([](pugi::xml_node sign) { return sign.name() == std::string_view("arpeggiate"); }).empty();
}

} // namespace agogic::formats
