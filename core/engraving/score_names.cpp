#include "core/engraving/score_names.h"

#include <QRegularExpression>

#include <algorithm>

namespace agogic::engraving {

QString firstSensible(const QStringList& names) {
    static const QRegularExpression junk(
        QStringLiteral(
            R"(^([a-z]|untitled.*|.*(copyright|©).*|title|titel|titre|subtitle|composer.*|komponist|compositeur|unknown|none|)"
            R"(score ?\d*|music21.*|\S*_\S*|.*\.(xml|musicxml|mxl|midi?|msc[xz]|krn|mei|pdf|sib|musx?))$)"),
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longest = 200;
    for (const QString& each : names) {
        QString name = each.simplified();
        if (name.size() <= longest && std::ranges::any_of(name, [](QChar sign) { return sign.isLetter(); }) &&
            !name.contains(junk))
            return name;
    }
    return {};
}

bool isPlaceholderPart(const QString& name) {
    static const QRegularExpression pattern(
        QStringLiteral(R"(^\[?(musicxml part|(p|part|staff|track|spine|instrument|instr\.)?[ _]?\d*|\S*_\S*)\]?$)"),
        QRegularExpression::CaseInsensitiveOption);
    return name.simplified().contains(pattern);
}

bool areNamesNeedless(const QStringList& partNames, int staves) {
    static const QRegularExpression keyboard(
        QStringLiteral(R"(piano|pno|klavier|clavi|cembalo|harpsichord|keyboard|\bhand\b|^[rl]\.? ?h\.?$)"),
        QRegularExpression::CaseInsensitiveOption);
    return partNames.size() < 2 || (staves <= 2 && std::ranges::all_of(partNames, [](const QString& name) {
                                        return isPlaceholderPart(name) || name.contains(keyboard);
                                    }));
}

} // namespace agogic::engraving
