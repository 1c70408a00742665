#include "core/formats/scores/musicxml_markings.h"

#include "core/formats/scores/direction_words.h"
#include "core/formats/scores/musicxml_timing.h"

#include <QStringList>

#include <algorithm>
#include <utility>

namespace agogic::formats {
namespace {

using Kind = Marking::Kind;

/// Each part and staff may carry the same one. Gives its index.
std::size_t add(const Marking& marking, Measure& measure) {
    const auto same = std::ranges::find_if(measure.markings, [&](const Marking& other) {
        return other.kind == marking.kind && other.position == marking.position && other.text == marking.text;
    });
    const auto index = static_cast<std::size_t>(same - measure.markings.begin());
    if (same == measure.markings.end())
        measure.markings.push_back(marking);
    return index;
}

void addText(Kind kind, const QString& text, double position, Measure& measure) {
    constexpr qsizetype longest = 80;
    if (const QString tidy = text.simplified().left(longest); !tidy.isEmpty())
        add({position, kind, tidy.toStdString()}, measure);
}

void addWords(const QString& words, double position, bool setsTempo, Measure& measure) {
    for (const Marking& marking : markingsOfWords(words, position, setsTempo))
        add(marking, measure);
}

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
        addText(Kind::Dynamic, whole, position, measure);
    } else if (hasChild(dynamics, "other-dynamics")) {
        addWords(texts.join(u' '), position, false, measure);
    } else {
        for (const QString& sign : std::as_const(texts))
            addText(Kind::Dynamic, sign, position, measure);
    }
}

QString metronomeText(pugi::xml_node metronome) {
    const QString unit = metronome.child_value("beat-unit");
    const QString count = metronome.child_value("per-minute");
    const QString dot = metronome.child("beat-unit-dot").empty() ? "" : ".";
    const QString sign = unit == u"quarter" ? "♩" + dot : (unit == u"eighth" ? "♪" + dot : unit + dot);
    return count.isEmpty() ? QString() : sign + " = " + count;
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
                addText(Kind::Rehearsal, node.child_value(), position, measure);
            else if (name == "metronome")
                addText(Kind::Tempo, metronomeText(node), position, measure);
        }
    }
    if (!words.isEmpty())
        addWords(words, position, !direction.child("sound").attribute("tempo").empty(), measure);
}

void MarkingReader::readWedge(pugi::xml_node wedge, double position, Measure& measure) {
    const std::string_view type = wedge.attribute("type").value();
    const int number = wedge.attribute("number").as_int(1);
    if (type == "crescendo" || type == "diminuendo") {
        const std::size_t index = add({position, type == "crescendo" ? Kind::Crescendo : Kind::Diminuendo}, measure);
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
            add({position, Kind::Fermata, {}, length}, measure);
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
