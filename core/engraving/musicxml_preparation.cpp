#include "core/engraving/musicxml_preparation.h"

#include "core/base/messages/limits.h"
#include "core/base/messages/text.h"
#include "core/base/tolerances.h"
#include "core/engraving/engraver.h"
#include "core/engraving/musicxml_sections.h"
#include "core/engraving/score_names.h"
#include "core/engraving/xml_editing.h"

#include <QRegularExpression>

#include <cmath>
#include <limits>
#include <map>
#include <utility>

namespace agogic::engraving {
namespace {

using formats::hasChild;
using formats::TimedElement;

/// Its first line.
QString creditLine(pugi::xml_node credit) {
    return QString::fromUtf8(credit.child_value("credit-words")).trimmed().section(u'\n', 0, 0);
}

/// Most files do not say what a credit is. The title is then the largest one that is centred at the top, and the
/// composer is set to the right under it.
QStringList creditsOf(pugi::xml_node root, std::string_view type, std::string_view side, std::string_view edge) {
    std::multimap<double, QString, std::greater<>> bySize;
    for (const pugi::xml_node credit : root.children("credit")) {
        const pugi::xml_node words = credit.child("credit-words");
        if (credit.child_value("credit-type") == type)
            bySize.emplace(std::numeric_limits<double>::max(), creditLine(credit));
        else if (!hasChild(credit, "credit-type") && credit.attribute("page").as_int(1) == 1 &&
                 words.attribute("justify").value() == side && words.attribute("valign").value() == edge &&
                 (type != "title" || words.attribute("font-size").as_int() > 0))
            bySize.emplace(words.attribute("font-size").as_int(), creditLine(credit));
    }
    QStringList lines;
    for (const auto& [size, line] : bySize)
        lines.push_back(line);
    return lines;
}

void readMusicXmlNames(pugi::xml_node root, PreparedScore& prepared) {
    const QString work = firstSensible({wordsUnder(root.child("work").child("work-title"))});
    const QString movement = firstSensible({wordsUnder(root.child("movement-title"))});
    QString stated = work.size() > movement.size() ? work : movement;
    if (!work.contains(movement) && !movement.contains(work))
        stated = work + ": " + movement;
    prepared.title = firstSensible(creditsOf(root, "title", "center", "top") << stated);
    const pugi::xml_node creator = root.child("identification").find_child_by_attribute("creator", "type", "composer");
    prepared.composer =
        firstSensible(QStringList{wordsUnder(creator)} << creditsOf(root, "composer", "right", "bottom"));
}

void makePartwise(pugi::xml_node root) {
    std::map<std::string, std::pair<pugi::xml_node, std::size_t>> parts;
    for (std::size_t index = 0; const pugi::xml_node measure : root.children("measure")) {
        while (pugi::xml_node content = measure.child("part")) {
            auto& [part, count] = parts[content.attribute("id").value()];
            if (part.empty()) {
                part = root.append_child("part");
                part.append_copy(content.attribute("id"));
            }
            if (count > index)
                part.remove_child(part.last_child());
            for (; count < index; ++count)
                part.append_child("measure");
            part.append_move(content).set_name("measure");
            count = index + 1;
        }
        ++index;
    }
    removeChildren(root, {"measure"});
}

/// What the file says of its own pages, fonts and colours would not suit ours, and its ids could clash with ours.
void dropLayout(pugi::xml_node part) {
    static const QRegularExpression styleTag(QStringLiteral(R"(</?[biu]>|<font [^<>]*>)"));
    removeElements(part, {"print", "image", "link", "bookmark", "listening"});
    // Verovio moves a rest clear of the other voices only if it has no place of its own.
    for (const pugi::xml_node measure : part.children("measure")) {
        for (const pugi::xml_node note : measure.children("note"))
            note.child("rest").remove_children();
    }
    for (pugi::xml_node node : elementsUnder(part)) {
        for (pugi::xml_attribute next = node.first_attribute(); !next.empty();) {
            const pugi::xml_attribute attribute = std::exchange(next, next.next_attribute());
            if (isAmong(attribute.name(), {"id", "color", "width", "font-family", "font-size", "default-x",
                                           "relative-x", "relative-y", "bezier-x", "bezier-y", "dynamics"}))
                node.remove_attribute(attribute);
        }
        // MuseScore lets its own tags for italics slip into words.
        if (isAmong(node.name(), {"words"}))
            node.text() = QString::fromUtf8(node.child_value()).remove(styleTag).toUtf8().constData();
    }
}

/// Scores that were converted from kern may have their dynamics as the only lyrics.
void takeDynamicsFromLyrics(pugi::xml_node part) {
    static const QRegularExpression dynamic(QStringLiteral("^(p{1,4}|f{1,4}|m[pf]|s?fz|sf|fp|rfz?)$"));
    const auto wordsOf = [](pugi::xml_node lyric) { return wordsUnder(lyric.child("text")); };
    const auto isSung = [&](pugi::xml_node lyric) {
        const QString words = wordsOf(lyric);
        return !words.contains(dynamic) && std::ranges::any_of(words, [](QChar each) { return each.isLetter(); });
    };
    std::vector<pugi::xml_node> lyrics;
    for (const pugi::xml_node measure : part.children("measure")) {
        for (const pugi::xml_node note : measure.children("note"))
            lyrics.insert(lyrics.end(), note.children("lyric").begin(), note.children("lyric").end());
    }
    if (std::ranges::any_of(lyrics, isSung))
        return;
    for (const pugi::xml_node lyric : lyrics) {
        pugi::xml_node note = lyric.parent();
        if (!wordsOf(lyric).contains(dynamic) || hasChild(note, "chord"))
            continue;
        pugi::xml_node direction = note.parent().insert_child_before("direction", note);
        direction.append_attribute("placement") = "below";
        direction.append_child("direction-type").append_child("dynamics").append_child(qPrintable(wordsOf(lyric)));
        direction.append_child("staff").text() = staffOf(note);
        note.remove_child(lyric);
    }
}

void addFinalBarline(pugi::xml_node measure) {
    if (std::ranges::all_of(measure.children("barline"), [](pugi::xml_node barline) {
            return isAmong(barline.attribute("location").value(), {"left", "middle"});
        })) {
        pugi::xml_node barline = measure.append_child("barline");
        barline.append_attribute("location") = "right";
        barline.append_child("bar-style").text() = "light-heavy";
    }
}

/// Verovio matches the parts' measures by number, so each gets its own. The printed ones are put in later.
void giveIds(pugi::xml_node part, std::span<std::size_t> notesSoFar) {
    pugi::xml_node measure = part.child("measure");
    for (std::size_t index = 0; index < notesSoFar.size(); ++index, measure = measure.next_sibling("measure")) {
        if (measure.empty())
            measure = part.append_child("measure");
        measure.remove_attributes();
        measure.append_attribute("number") = index + 1;
        measure.append_attribute("id") = (std::string(ownMeasurePrefix) + std::to_string(index)).c_str();
        for (pugi::xml_node note : measure.children("note")) {
            if (hasChild(note, "pitch"))
                note.append_attribute("id") = ownNoteId(index, notesSoFar[index]++).c_str();
        }
    }
}

Part timedPart(const formats::XmlFile& origin, pugi::xml_node content, const Notation& notation) {
    Part part;
    formats::MeasureTimer timer(origin);
    pugi::xml_node node = content.child("measure");
    for (std::size_t index = 0; index < notation.size(); ++index, node = node.next_sibling("measure")) {
        const Measure& written = notation[index];
        const double bar = written.meter.quartersPerBar();
        PartMeasure measure{.node = node, .divisions = 1 / timer.quartersOf("1"), .meter = written.meter};
        if (const pugi::xml_node divisions = node.child("attributes").child("divisions"); !divisions.empty())
            measure.divisions = formats::xmlNumber(divisions.child_value());
        measure.elements = timer.time(node, written.isUnmetred ? std::nullopt : std::optional(bar)).elements;
        std::erase_if(measure.elements, [](const TimedElement& each) {
            return isAmong(each.node.name(), {"backup", "forward"});
        });
        measure.opensMovement = opensMovement(notation, index);
        if (measure.opensMovement || notation[index - 1].length + written.length < bar + positionTolerance)
            measure.lead = std::max(0.0, bar - written.length);
        part.push_back(std::move(measure));
    }
    return part;
}

/// A file may hang them from the upper staff, and move them down only by their place on its own page.
void lowerPedals(const Part& part) {
    const int lowest = stavesOf(part);
    for (const PartMeasure& measure : part) {
        for (const pugi::xml_node direction : measure.node.children("direction")) {
            if (hasChild(direction.child("direction-type"), "pedal")) {
                childOf(direction, "staff").text() = lowest;
                attributeOf(direction, "placement") = "below";
            }
        }
    }
}

/// Verovio goes by the list, so it must name just the parts that there are.
void mendPartList(pugi::xml_node list, std::span<const Part> parts) {
    std::vector<pugi::xml_node> unused(list.children("score-part").begin(), list.children("score-part").end());
    std::vector<pugi::xml_node> entries;
    for (const Part& part : parts) {
        const std::string_view id = part.front().node.parent().attribute("id").value();
        const auto own = std::ranges::find_if(unused, [&](auto each) { return each.attribute("id").value() == id; });
        entries.push_back(own == unused.end() ? list.append_child("score-part") : *own);
        std::erase(unused, entries.back());
    }
    for (const pugi::xml_node entry : unused)
        list.remove_child(entry);
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const std::string id = "P" + std::to_string(index + 1);
        attributeOf(entries[index], "id") = id.c_str();
        attributeOf(parts[index].front().node.parent(), "id") = id.c_str();
    }
}

void mendPartNames(pugi::xml_node list, std::span<const Part> parts) {
    QStringList names;
    for (const pugi::xml_node entry : list.children("score-part"))
        names.push_back(wordsUnder(entry.child("part-name")));
    int staves = 0;
    for (const Part& part : parts)
        staves += stavesOf(part);
    const bool isSolo = areNamesNeedless(names, staves);
    for (const pugi::xml_node entry : list.children("score-part")) {
        if (isSolo || isPlaceholderPart(wordsUnder(entry.child("part-name"))))
            pugi::xml_node(entry).remove_children();
    }
    if (!isSolo)
        return;
    removeChildren(list, {"part-group"});
    if (parts.size() == 2) {
        pugi::xml_node start = list.prepend_child("part-group");
        start.append_attribute("type") = "start";
        start.append_child("group-symbol").text() = "brace";
        start.append_child("group-barline").text() = "yes";
        list.append_child("part-group").append_attribute("type") = "stop";
    }
}

/// Where an opening that fills a screen ends. None if the whole would not take much longer.
std::optional<std::size_t> openingEnd(std::span<const Measure> measures, std::optional<int> systemWidth) {
    constexpr std::size_t leastNotes = 500;
    constexpr std::size_t notesPerSpace = 5;
    const std::size_t wanted = std::max(leastNotes, notesPerSpace * static_cast<std::size_t>(systemWidth.value_or(0)));
    std::size_t end = 0;
    std::size_t notes = 0;
    for (const Measure& measure : measures) {
        end += notes < wanted ? 1 : 0;
        notes += measure.notes.size();
    }
    return notes > 3 * wanted && end < measures.size() ? std::optional(end) : std::nullopt;
}

} // namespace

PreparedScore prepareMusicXml(const formats::ScoreFile& score, std::optional<int> systemWidth) {
    const Notation& notation = score.notation;
    const formats::XmlFile origin(score.path, score.text);
    const pugi::xml_node root = origin.root();
    PreparedScore prepared;
    readMusicXmlNames(root, prepared);
    makePartwise(root);
    if (notation.empty() || !hasChild(root, "part"))
        throw EngravingError(Text::tr("This score has no bars to engrave."));

    // A part that ends early is filled up with empty measures.
    checkLimit(score.path, Limit::XmlTags,
               std::ssize(notation) * std::distance(root.children("part").begin(), root.children("part").end()));

    std::vector<Part> parts;
    std::vector<std::size_t> notesSoFar(notation.size());
    for (const pugi::xml_node content : root.children("part")) {
        dropLayout(content);
        takeDynamicsFromLyrics(content);
        giveIds(content, notesSoFar);
        addFinalBarline(content.find_child_by_attribute("measure", "number", std::to_string(notation.size()).c_str()));
        Part& part = parts.emplace_back(timedPart(origin, content, notation));
        mendVoices(part);
        addNoteValues(part);
        if (!anyHas(part, "beam"))
            shareStems(part);
        mendBeams(part);
        addAccidentals(part);
        mendOctaveLines(part);
        lowerPedals(part);
    }
    const pugi::xml_node list = childOf(root, "part-list");
    mendPartList(list, parts);
    mendPartNames(list, parts);

    for (std::size_t first = 0, end = 1; end <= notation.size(); ++end) {
        constexpr std::size_t mostSections = 200;
        if (end < notation.size() &&
            !(systemWidth && opensMovement(notation, end) && prepared.sections.size() < mostSections))
            continue;
        prepared.sections.push_back({excerptOf(list, parts, first, end), first});
        if (const auto cut = first == 0 ? openingEnd(std::span(notation).first(end), systemWidth) : std::nullopt)
            prepared.opening = {excerptOf(list, parts, 0, *cut), measuresSettledBefore(parts, *cut)};
        first = end;
    }
    return prepared;
}

} // namespace agogic::engraving
