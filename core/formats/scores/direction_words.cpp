#include "core/formats/scores/direction_words.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <map>
#include <utility>

namespace agogic::formats {
namespace {

constexpr auto wordsInAnyCase =
    QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
constexpr auto signPattern = "p{1,6}|f{1,6}|mp|mf|(?:s|r|rin)?f{1,3}(?:z|p{1,2}|zp)?";

/// "pianissimo" as "pp". A sign stays as it is.
QString signOfWord(const QString& word) {
    static const std::map<QString, QString> signs{{"pianissimo", "pp"}, {"piano", "p"}, {"mezzopiano", "mp"},
                                                  {"mezzoforte", "mf"}, {"forte", "f"}, {"fortissimo", "ff"}};
    if (word.startsWith(u"rinf"))
        return "rinf";
    if (word.startsWith(u"sforz"))
        return "sf";
    const auto found = signs.find(QString(word).remove(u' '));
    return found == signs.end() ? word : found->second;
}

/// Takes the dynamic signs out of the words. Capitals are names and abbreviations, such as "Piano" or "F major".
QStringList takeDynamics(QString& words) {
    // A sentence is a remark about the music, and not a direction.
    constexpr qsizetype mostWords = 8;
    static const QRegularExpression sign(
        QStringLiteral(
            R"((?<![\pL\d'’])(?<!\pL\.)[(\[]?(%1|pianissimo|fortissimo|(?:mezzo ?)?(?:piano|forte)|rinf\pL*|sforz\pL*))"
            R"((?![\pL\d'’#♯♭]|\.(?: ?\d|\pL)|[ -](?:moll|dur|minor|major|sharp|flat)\b)\.?[)\]]?,?)")
            .arg(signPattern));
    // "cresc. al ff" names a level that is still to come, and "col piano" an instrument.
    static const QRegularExpression notHere(QStringLiteral(R"(\b(al|a|to|zum|col|the|non|in)\s*$)"), wordsInAnyCase);
    QStringList signs;
    if (words.count(u' ') >= mostWords)
        return signs;
    for (QRegularExpressionMatch match = sign.match(words); match.hasMatch();) {
        qsizetype from = match.capturedEnd();
        if (!words.left(match.capturedStart()).contains(notHere)) {
            signs.push_back(signOfWord(match.captured(1)));
            from = match.capturedStart();
            words.remove(from, match.capturedLength());
        }
        match = sign.match(words, from);
    }
    words = words.simplified();
    return signs;
}

bool namesTempo(const QString& words) {
    static const QRegularExpression tempo(
        QStringLiteral(
            R"(\b(grave|larg|lent|adagi|andant|moderat|allegr|viv|prest|rit\b|ritard|riten|rall|allarg|accel|)"
            R"(string|strett|tempo|mosso|rubato|calando|smorz|slent|sostenuto(?!\W*ped)|animato|langsam|schnell|)"
            R"(lebhaft|rasch|bewegt|retenu|vif\b|slow|fast))"),
        wordsInAnyCase);
    return words.contains(tempo);
}

} // namespace

QString plainWords(QString words) {
    constexpr qsizetype longestRead = 400;
    static const QRegularExpression markup(QStringLiteral(R"(</?(i|b|u|font|sym)\b[^<>]*>)"));
    static const QRegularExpression glyphName(
        QStringLiteral("dynamic(?:(Piano|Mezzo|Forte|Rinforzando|Sforzando)|([PMFZ]+))"));
    // SMuFL has these in a row.
    constexpr char16_t firstGlyph = 0xE520;
    static const QStringList glyphs =
        QStringLiteral("p m f r s z n pppppp ppppp pppp ppp pp mp mf pf ff fff ffff fffff ffffff "
                       "fp fz sf sfp sfpp sfz sfzp sffz rf rfz")
            .split(u' ');
    words = words.simplified().left(longestRead).remove(markup);
    for (QRegularExpressionMatch match; words.contains(glyphName, &match);)
        words.replace(match.capturedStart(), match.capturedLength(),
                      (match.captured(1).left(1) + match.captured(2)).toLower());
    // Unicode's own signs.
    words.replace(QStringLiteral("\U0001D18F"), "p")
        .replace(QStringLiteral("\U0001D190"), "m")
        .replace(QStringLiteral("\U0001D191"), "f");
    QString plain;
    for (const QChar sign : std::as_const(words))
        plain += glyphs.value(sign.unicode() - firstGlyph, sign);
    return plain.simplified();
}

bool isDynamicSign(const QString& text) {
    static const QRegularExpression sign(QRegularExpression::anchoredPattern(QString(signPattern)));
    return text.contains(sign);
}

std::vector<Marking> markingsOfWords(const QString& words, double position, bool setsTempo) {
    using enum Marking::Kind;
    constexpr qsizetype longest = 80;
    static const QRegularExpression dashes(QStringLiteral(R"(( ?[-–_])+$)"));
    static const QRegularExpression swell(
        QStringLiteral(R"((?<!non |senza |no |ohne )\b(?:(dim(?:\b|in)|decres)|cres)\pL*\.?)"), wordsInAnyCase);
    std::vector<Marking> markings;
    const auto add = [&](Marking::Kind kind, const QString& text) {
        markings.push_back({position, kind, text.left(longest).toStdString()});
    };
    QString rest = plainWords(words).remove(dashes);
    for (const QString& sign : takeDynamics(rest))
        add(Dynamic, sign);
    // Fingerings are often written as words.
    if (std::ranges::all_of(rest, [](QChar sign) { return sign.isDigit() || sign.isSpace() || sign.isPunct(); }))
        return markings;
    const bool isTempo = setsTempo || namesTempo(rest);
    const QRegularExpressionMatch found = swell.match(rest);
    if (isTempo || !found.hasMatch())
        add(isTempo ? Tempo : Words, rest);
    if (found.hasMatch())
        add(found.hasCaptured(1) ? Diminuendo : Crescendo, isTempo ? found.captured() : rest);
    return markings;
}

} // namespace agogic::formats
