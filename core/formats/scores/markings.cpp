#include "core/formats/scores/markings.h"

#include "core/base/tolerances.h"
#include "core/formats/scores/direction_words.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <utility>

namespace agogic::formats {
namespace {

QString withSignsNamed(QString text) {
    static constexpr std::array<std::pair<QStringView, QStringView>, 17> names{{{u"\U0001D10B", u"[segno]"},
                                                                                {u"\uE047", u"[segno]"},
                                                                                {u"\U0001D10C", u"[coda]"},
                                                                                {u"\uE048", u"[coda]"},
                                                                                {u"\U0001D15E", u"[half]"},
                                                                                {u"\U0001D157\U0001D165", u"[half]"},
                                                                                {u"\uECA3", u"[half]"},
                                                                                {u"\uE1D3", u"[half]"},
                                                                                {u"♩", u"[quarter]"},
                                                                                {u"\U0001D15F", u"[quarter]"},
                                                                                {u"\uECA5", u"[quarter]"},
                                                                                {u"\uE1D5", u"[quarter]"},
                                                                                {u"♪", u"[eighth]"},
                                                                                {u"\uECA7", u"[eighth]"},
                                                                                {u"\uE1D7", u"[eighth]"},
                                                                                {u"\uECB7", u"."},
                                                                                {u"\uE1E7", u"."}}};
    for (const auto& [sign, name] : names)
        text.replace(sign.toString(), name.toString());
    return text;
}

/// The sign that is printed with a jump only says where that leads.
void readJumpSigns(QString& text, NavigationSigns& signs, FormSigns& form) {
    static const QRegularExpression leadsThere(QStringLiteral(R"(\b(dal|al|alla|to) \[(segno|coda)\])"),
                                               QRegularExpression::CaseInsensitiveOption);
    text.replace(leadsThere, R"(\1 \2)");
    const bool hasSegno = text.contains(u"[segno]");
    const bool hasCoda = text.contains(u"[coda]");
    text = text.remove("[segno]").remove("[coda]").simplified();
    FormSigns own;
    readJumpWords(text, signs, own);
    readJumpWords(text, signs, form);
    if (hasSegno && !own.jumps())
        form.segno.emplace();
    if (hasCoda && !own.jumps() && !own.toCoda)
        form.coda.emplace();
}

} // namespace

std::size_t addMarking(const Marking& marking, Measure& measure) {
    // No real measure has more, and searching them all would take quadratic time.
    constexpr std::ptrdiff_t mostSearched = 500;
    const auto first = measure.markings.end() - std::min(std::ssize(measure.markings), mostSearched);
    const auto same = std::find_if(first, measure.markings.end(), [&](const Marking& other) {
        return other.kind == marking.kind && other.position == marking.position && other.text == marking.text;
    });
    const auto index = static_cast<std::size_t>(same - measure.markings.begin());
    if (same == measure.markings.end())
        measure.markings.push_back(marking);
    return index;
}

void addMarkingText(Marking::Kind kind, const QString& text, double position, Measure& measure) {
    constexpr qsizetype longest = 80;
    if (const QString tidy = text.simplified().left(longest); !tidy.isEmpty())
        addMarking({position, kind, tidy.toStdString()}, measure);
}

void addMarkingWords(const QString& words, double position, bool setsTempo, Measure& measure) {
    for (const Marking& marking : markingsOfWords(words, position, setsTempo))
        addMarking(marking, measure);
}

QString metronomeMark(const QString& unit, bool isDotted, const QString& perMinute) {
    const QString sign = unit == u"quarter" ? "♩" : (unit == u"eighth" ? "♪" : unit);
    return perMinute.isEmpty() ? QString() : sign + (isDotted ? ". = " : " = ") + perMinute;
}

void addDirection(QString text, double position, bool setsTempo, Measure& measure, FormSigns& form) {
    static const QRegularExpression metronome(QStringLiteral(
        R"(\(? ?(?:M\. ?M\. ?)?\[([a-z\d]+)(-dot)?\] ?(\.)? ?= ?((?:ca?\.? ?)?\d+(?:[-–.]\d+)?)\.? ?\)?)"));
    text = withSignsNamed(plainWords(text));
    readJumpSigns(text, measure.signs, form);
    const QRegularExpressionMatch mark = metronome.match(text);
    text = text.remove(metronome).simplified();
    if (!text.isEmpty()) {
        addMarkingWords(text, position, setsTempo || mark.hasMatch(), measure);
        if (position < positionTolerance)
            form.headings.push_back(text);
    }
    addMarkingText(Marking::Kind::Tempo,
                   metronomeMark(mark.captured(1), mark.hasCaptured(2) || mark.hasCaptured(3), mark.captured(4)),
                   position, measure);
}

} // namespace agogic::formats
