#include "core/formats/scores/musicxml_signs.h"

#include <QRegularExpression>

#include <algorithm>

namespace agogic::formats {
namespace {

constexpr int mostPasses = 16;

std::vector<int> passesOf(pugi::xml_node ending) {
    static const QRegularExpression nonDigits(QStringLiteral(R"(\D+)"));
    std::vector<int> passes;
    for (const QString& number :
         QString::fromUtf8(ending.attribute("number").value()).split(nonDigits, Qt::SkipEmptyParts))
        passes.push_back(std::clamp(number.toInt(), 1, mostPasses));
    return passes;
}

void readJumpWords(const QString& words, NavigationSigns& signs) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression daCapo(QStringLiteral(R"(\bD\. ?C\b|\bda capo\b)"), anyCase);
    static const QRegularExpression dalSegno(QStringLiteral(R"(\bD\. ?S\b|\bdal segno\b)"), anyCase);
    static const QRegularExpression fine(QStringLiteral(R"(^\W*fine\W*$)"), anyCase);
    static const QRegularExpression toCoda(QStringLiteral(R"(^\W*(to|al|alla) coda\b)"), anyCase);
    static const QRegularExpression coda(QStringLiteral(R"(^\W*coda\W*$)"), anyCase);
    for (const auto& [pattern, sign] : {std::pair(&daCapo, &signs.daCapo),
                                        {&dalSegno, &signs.dalSegno},
                                        {&fine, &signs.fine},
                                        {&toCoda, &signs.toCoda},
                                        {&coda, &signs.coda}})
        *sign = *sign || pattern->match(words).hasMatch();
}

} // namespace

void readBarlines(pugi::xml_node measure, NavigationSigns& signs, std::vector<int>& openEndings) {
    bool closesBracket = false;
    for (const pugi::xml_node barline : measure.children("barline")) {
        const pugi::xml_node repeat = barline.child("repeat");
        const std::string_view direction = repeat.attribute("direction").value();
        signs.startsRepeat = signs.startsRepeat || direction == "forward";
        if (direction == "backward")
            signs.timesPlayed = std::clamp(repeat.attribute("times").as_int(2), 1, mostPasses);
        signs.segno = signs.segno || !barline.child("segno").empty();
        signs.coda = signs.coda || !barline.child("coda").empty();
        const pugi::xml_node ending = barline.child("ending");
        const bool opensBracket = ending.attribute("type").value() == std::string_view("start");
        if (opensBracket || (!ending.empty() && openEndings.empty()))
            openEndings = passesOf(ending);
        closesBracket = closesBracket || (!ending.empty() && !opensBracket);
    }
    if (signs.endings.empty())
        signs.endings = openEndings;
    // A last bracket is often left open, and it is the same to the player if it ends here.
    if (closesBracket || signs.timesPlayed > 0 || std::ranges::count(openEndings, 1) == 0)
        openEndings.clear();
}

void readJumps(pugi::xml_node node, NavigationSigns& signs) {
    const pugi::xml_node sound = node.name() == std::string_view("sound") ? node : node.child("sound");
    signs.daCapo = signs.daCapo || sound.attribute("dacapo").value() == std::string_view("yes");
    for (const auto& [name, sign] : {std::pair("segno", &signs.segno),
                                     {"coda", &signs.coda},
                                     {"dalsegno", &signs.dalSegno},
                                     {"tocoda", &signs.toCoda},
                                     {"fine", &signs.fine}})
        *sign = *sign || !sound.attribute(name).empty();
    for (const pugi::xml_node type : node.children("direction-type")) {
        signs.segno = signs.segno || !type.child("segno").empty();
        signs.coda = signs.coda || !type.child("coda").empty();
        for (const pugi::xml_node words : type.children("words"))
            readJumpWords(QString::fromUtf8(words.child_value()), signs);
    }
}

void resolveCodaSigns(Notation& notation) {
    const auto jump = std::ranges::find_if(
        notation, [](const Measure& measure) { return measure.signs.daCapo || measure.signs.dalSegno; });
    const auto sign = std::find_if(notation.begin(), jump, [](const Measure& measure) { return measure.signs.coda; });
    if (sign != jump && std::ranges::none_of(notation, [](const Measure& measure) { return measure.signs.toCoda; }))
        sign->signs.toCoda = true;
}

} // namespace agogic::formats
