#include "core/formats/text/names.h"

#include <QRegularExpression>

#include <algorithm>

namespace agogic::formats {

QString tidyName(const QString& name) {
    // A soft hyphen, a space of no width, marks of direction, and a word joiner.
    static const QRegularExpression invisible(QStringLiteral(R"([\x{AD}\x{200B}\x{200E}\x{200F}\x{2060}\x{FEFF}])"));
    return QString(name).remove(invisible).simplified().normalized(QString::NormalizationForm_C);
}

QString nameKey(const QString& name) {
    // Wide tables compare thousands of names, nearly all of which are plain.
    const auto isPlain = [](QChar letter) {
        return letter.unicode() >= u' ' && letter.unicode() < 0x7F && letter != u'`';
    };
    if (!name.isEmpty() && name[0].isLetter() && std::ranges::all_of(name, isPlain))
        return name.simplified().toLower();
    static const QRegularExpression dash(QStringLiteral(R"([\x{2010}-\x{2015}\x{2212}])"));
    static const QRegularExpression apostrophe(QStringLiteral(R"([\x{2018}\x{2019}\x{2BC}`])"));
    static const QRegularExpression wholeNumber(QStringLiteral(R"(^'?0*(\d+?)(?:[.,]0{1,2})?$)"));
    QString key = tidyName(name).normalized(QString::NormalizationForm_KC).toCaseFolded();
    key.replace(dash, QStringLiteral("-")).replace(apostrophe, QStringLiteral("'"));
    const QRegularExpressionMatch number = wholeNumber.match(key);
    return number.hasMatch() ? number.captured(1) : key;
}

} // namespace agogic::formats
