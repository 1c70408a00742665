#include "core/base/messages/number_text.h"

#include "core/base/messages/message.h"
#include "core/base/messages/text.h"

#include <algorithm>
#include <cmath>

namespace agogic {

QCollator naturalCollator() {
    // Under the C locale a collator would ignore the numeric mode.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    return collator;
}

QString dateText(QDate date) {
    return QLocale(Text::tr("en", "the code of this language"))
        .toString(date, Text::tr("d MMMM yyyy", "the format of a date"));
}

QString clockText(double seconds) {
    const auto whole = static_cast<int>(std::max(0.0, seconds));
    return QStringLiteral("%1:%2").arg(whole / 60).arg(whole % 60, 2, 10, QChar(u'0'));
}

QString decimalText(double number, int decimals) {
    return Message::number(number, decimals).shown();
}

QString signedText(double number, int decimals) {
    const QString size = decimalText(std::abs(number), decimals);
    if (size == decimalText(0, decimals))
        return size;
    return (number < 0 ? u'−' : u'+') + size;
}

QString percentText(double share) {
    return Text::tr("%1%").arg(std::lround(100 * std::min(share, 1.0)));
}

} // namespace agogic
