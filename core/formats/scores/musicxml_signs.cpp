#include "core/formats/scores/musicxml_signs.h"

#include <algorithm>
#include <utility>

namespace agogic::formats {
namespace {

void noteSign(FormSigns::Sign& sign, bool isThere, pugi::xml_attribute name = {}) {
    if (!name.empty())
        sign = name.value();
    else if (isThere && !sign)
        sign.emplace();
}

bool isYes(pugi::xml_attribute attribute) {
    return attribute.value() == std::string_view("yes");
}

void readBarlineSigns(pugi::xml_node barline, NavigationSigns& signs, FormSigns& form) {
    const std::string_view location = barline.attribute("location").value();
    const bool closes = location == "right";
    const pugi::xml_node repeat = barline.child("repeat");
    const std::string_view direction = repeat.attribute("direction").value();
    if (direction == "forward")
        (closes ? form.startsRepeatAfter : signs.startsRepeat) = true;
    if (direction == "backward") {
        form.timesPlayed = repeat.attribute("times").as_int(2);
        signs.timesPlayed = std::clamp(form.timesPlayed, 1, mostPasses);
        signs.repeatsAfterJump = isYes(repeat.attribute("after-jump"));
    }
    noteSign(closes ? form.segnoAfter : form.segno, !barline.child("segno").empty(), barline.attribute("segno"));
    noteSign(form.coda, !barline.child("coda").empty(), barline.attribute("coda"));
    if (!closes && !location.empty())
        return;
    const std::string_view style = barline.child_value("bar-style");
    if (direction == "backward" || style == "light-light")
        form.barline = FormSigns::Barline::Double;
    else if (style == "light-heavy" || style == "heavy-heavy" || style == "heavy")
        form.barline = FormSigns::Barline::Final;
}

} // namespace

void readBarlines(pugi::xml_node measure, NavigationSigns& signs, FormSigns& form, std::vector<int>& openEndings) {
    bool closesBracket = false;
    for (const pugi::xml_node barline : measure.children("barline")) {
        readBarlineSigns(barline, signs, form);
        const pugi::xml_node ending = barline.child("ending");
        const bool opensBracket = ending.attribute("type").value() == std::string_view("start");
        if (opensBracket || (!ending.empty() && openEndings.empty()))
            openEndings = passesOf(QString::fromUtf8(ending.attribute("number").value()));
        closesBracket = closesBracket || (!ending.empty() && !opensBracket);
    }
    if (signs.endings.empty())
        signs.endings = openEndings;
    // A last bracket is often left open, and it is the same to the player if it ends here.
    if (closesBracket || signs.timesPlayed > 0 || std::ranges::count(openEndings, 1) == 0)
        openEndings.clear();
}

void readJumps(pugi::xml_node node, NavigationSigns& signs, FormSigns& form) {
    const pugi::xml_node sound = node.name() == std::string_view("sound") ? node : node.child("sound");
    form.daCapo = form.daCapo || isYes(sound.attribute("dacapo"));
    signs.startsRepeat = signs.startsRepeat || isYes(sound.attribute("forward-repeat"));
    signs.fine = signs.fine || !sound.attribute("fine").empty();
    for (const auto& [name, sign] : {std::pair("segno", &form.segno),
                                     {"coda", &form.coda},
                                     {"dalsegno", &form.dalSegno},
                                     {"tocoda", &form.toCoda}})
        noteSign(*sign, false, sound.attribute(name));
    for (const pugi::xml_node type : node.children("direction-type")) {
        // The sign that is printed with a jump only says where that leads.
        noteSign(form.segno, !type.child("segno").empty() && sound.attribute("dalsegno").empty());
        noteSign(form.coda, !type.child("coda").empty() && sound.attribute("tocoda").empty());
        for (const pugi::xml_node words : type.children("words"))
            readJumpWords(QString::fromUtf8(words.child_value()), signs, form);
    }
}

} // namespace agogic::formats
