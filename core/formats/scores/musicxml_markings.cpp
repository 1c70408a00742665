#include "core/formats/scores/musicxml_markings.h"

#include "core/formats/scores/direction_words.h"
#include "core/formats/scores/markings.h"
#include "core/formats/scores/musicxml_timing.h"

#include <QStringList>

#include <algorithm>
#include <utility>

namespace agogic::formats {
namespace {

using Kind = Marking::Kind;

void addDynamics(pugi::xml_node dynamics, double position, Measure& measure) {
    const auto isOther = [](pugi::xml_node sign) { return sign.name() == std::string_view("other-dynamics"); };
    QStringList texts;
    for (const pugi::xml_node sign : dynamics.children()) {
        const char* other = sign.text().empty() ? sign.attribute("smufl").value() : sign.child_value();
        texts.push_back(plainWords(isOther(sign) ? other : sign.name()));
    }
    // MuseScore writes the element's name for a sign that has no text.
    texts.removeAll(u"other-dynamics");
    // A sign may come in pieces, as "ffz" does.
    if (const QString whole = texts.join(QString()); isDynamicSign(whole)) {
        addMarkingText(Kind::Dynamic, whole, position, measure);
    } else if (hasChild(dynamics, "other-dynamics")) {
        addMarkingWords(texts.join(u' '), position, false, measure);
    } else {
        for (const QString& sign : std::as_const(texts))
            addMarkingText(Kind::Dynamic, sign, position, measure);
    }
}

QString metronomeText(pugi::xml_node metronome) {
    return metronomeMark(metronome.child_value("beat-unit"), hasChild(metronome, "beat-unit-dot"),
                         metronome.child_value("per-minute"));
}

} // namespace

void MarkingReader::readDirection(pugi::xml_node direction, double position, Measure& measure) {
    QString words;
    for (const pugi::xml_node type : direction.children("direction-type")) {
        for (const pugi::xml_node node : type.children()) {
            const std::string_view name = node.name();
            if (!isPrinted(node))
                continue;
            if (name == "words" || (name == "symbol" && std::string_view(node.child_value()).starts_with("dynamic")))
                words += u' ' + QString::fromUtf8(node.child_value());
            else if (name == "dynamics")
                addDynamics(node, position, measure);
            else if (name == "wedge")
                readWedge(node, position, measure);
            else if (name == "rehearsal")
                addMarkingText(Kind::Rehearsal, node.child_value(), position, measure);
            else if (name == "metronome")
                addMarkingText(Kind::Tempo, metronomeText(node), position, measure);
        }
    }
    if (!words.isEmpty())
        addMarkingWords(words, position, !direction.child("sound").attribute("tempo").empty(), measure);
}

void MarkingReader::readWedge(pugi::xml_node wedge, double position, Measure& measure) {
    const std::string_view type = wedge.attribute("type").value();
    const int number = wedge.attribute("number").as_int(1);
    if (type == "crescendo" || type == "diminuendo") {
        const std::size_t index =
            addMarking({position, type == "crescendo" ? Kind::Crescendo : Kind::Diminuendo}, measure);
        hairpins_.insert_or_assign(number, OpenHairpin{&measure, index, measureStart_ + position});
    } else if (const auto open = hairpins_.find(number); type == "stop" && open != hairpins_.end()) {
        open->second.measure->markings[open->second.marking].length =
            std::max(0.0, measureStart_ + position - open->second.start);
        hairpins_.erase(open);
    }
}

void MarkingReader::readNote(pugi::xml_node note, double position, double length, Measure& measure) {
    for (const pugi::xml_node notations : note.children("notations")) {
        for (const pugi::xml_node dynamics : notations.children("dynamics")) {
            if (isPrinted(dynamics))
                addDynamics(dynamics, position, measure);
        }
        if (!notations.child("fermata").empty())
            addMarking({position, Kind::Fermata, {}, length}, measure);
    }
}

Ornament ornamentOf(pugi::xml_node note) {
    for (const pugi::xml_node notations : note.children("notations")) {
        for (const pugi::xml_node sign : notations.child("ornaments").children()) {
            const std::string_view name = sign.name();
            if (name == "trill-mark" || name == "wavy-line" || name == "shake")
                return Ornament::Trill;
            if (name.ends_with("turn"))
                return Ornament::Turn;
            if (name.ends_with("mordent") || name == "schleifer")
                return Ornament::Mordent;
            if (name == "tremolo")
                return Ornament::Tremolo;
        }
    }
    return Ornament::None;
}

} // namespace agogic::formats
