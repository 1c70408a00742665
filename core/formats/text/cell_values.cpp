#include "core/formats/text/cell_values.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace agogic::formats {
namespace {

/// Most cells are bare digits, which Qt takes ten times as long over.
std::optional<double> parseDigits(QStringView text) {
    std::array<char, 32> digits{};
    if (text.size() > std::ssize(digits))
        return std::nullopt;
    const char* const end = std::ranges::transform(text, digits.data(), [](QChar each) { return each.toLatin1(); }).out;
    double value = 0;
    const auto [stop, error] = std::from_chars(digits.data(), end, value, std::chars_format::fixed);
    return error == std::errc() && stop == end && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<double> parsePlain(QStringView text) {
    bool valid = false;
    const double value = text.toDouble(&valid);
    return valid && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// Takes out thousands separators and makes the decimal mark a point. Of a point and a comma, the later is the mark.
QString withPlainDigits(QStringView cell) {
    static const QRegularExpression spacedThousands(QStringLiteral(R"((?<=\d)[ '\x{A0}\x{202F}\x{2019}](?=\d{3}\b))"));
    QString text = cell.toString().normalized(QString::NormalizationForm_KC);
    text.remove(spacedThousands).replace(QChar(0x2212), u'-');
    if (text.contains(u',') && text.contains(u'.'))
        text.remove(text.lastIndexOf(u',') > text.lastIndexOf(u'.') ? u'.' : u',');
    return text.replace(u',', u'.');
}

} // namespace

std::optional<double> parseNumber(QStringView cell) {
    if (const std::optional<double> bare = parseDigits(cell))
        return bare;
    if (const std::optional<double> plain = cell.contains(u',') ? std::nullopt : parsePlain(cell))
        return plain;
    if (cell.size() > 64 || std::ranges::none_of(cell, [](QChar character) { return character.isDigit(); }))
        return std::nullopt;

    static const QRegularExpression clock(QStringLiteral(R"(^(?:(\d+):)?(\d+):([0-5]\d(?:\.\d*)?)$)"));
    static const QRegularExpression trimmings(QStringLiteral(R"(^'|\s*(s|sec)$)"));
    const QString text = withPlainDigits(cell).remove(trimmings);
    if (const QRegularExpressionMatch parts = clock.match(text); parts.hasMatch())
        return 3600 * parts.captured(1).toDouble() + 60 * parts.captured(2).toDouble() + parts.captured(3).toDouble();
    return parsePlain(text);
}

bool isMissing(QStringView cell) {
    static constexpr std::array<QStringView, 10> words{u"",     u"na",   u"n/a", u"#n/a", u"nan",
                                                       u"null", u"none", u"-",   u"–",    u"?"};
    return std::ranges::any_of(words, [&](QStringView word) { return cell.compare(word, Qt::CaseInsensitive) == 0; });
}

std::optional<Meter> parseMeter(QStringView text) {
    const qsizetype slash = text.indexOf(u'/');
    const Meter meter{text.left(slash).trimmed().toInt(), text.mid(slash + 1).trimmed().toInt()};
    return slash > 0 && meter.isValid() ? std::optional(meter) : std::nullopt;
}

QString meterText(Meter meter) {
    return QStringLiteral("%1/%2").arg(meter.numerator).arg(meter.denominator);
}

std::optional<BarBeatLabel> parseBarBeatLabel(QStringView cell) {
    static const QRegularExpression label(QStringLiteral(R"(^(\d{1,6})(?:[.,](\d{1,2})|[:|](\d{1,2}(?:[.,]\d+)?))$)"));
    const QRegularExpressionMatch parts = label.match(cell);
    if (!parts.hasMatch())
        return std::nullopt;
    const QString beat = QString(parts.captured(2) + parts.captured(3)).replace(u',', u'.');
    return BarBeatLabel{parts.captured(1).toInt(), beat.toDouble()};
}

std::vector<std::optional<BarBeatLabel>> parseBarBeatLabels(const QList<QStringView>& cells) {
    std::vector<std::optional<BarBeatLabel>> labels;
    std::ranges::transform(cells, std::back_inserter(labels), parseBarBeatLabel);
    const auto endsInZero = [](const std::optional<BarBeatLabel>& label) {
        return !label || std::fmod(label->beat, 10) == 0;
    };
    const bool isPadded = std::ranges::all_of(labels, endsInZero);
    for (BarBeatLabel before{-1, 0}; std::optional<BarBeatLabel> & label : labels) {
        if (label && isPadded)
            label->beat /= 10;
        else if (label && before.bar == label->bar && before.beat + 1 == 10 * label->beat)
            label->beat *= 10;
        before = label.value_or(before);
    }
    return labels;
}

std::optional<BeatMark> parseBeatMark(QStringView cell) {
    const QString plain = cell.left(64).toString().normalized(QString::NormalizationForm_KC).remove(u'.');
    const QList<QStringView> parts = QStringView(plain).split(u',');
    const auto is = [&](QStringView word) { return parts[0].trimmed().compare(word, Qt::CaseInsensitive) == 0; };
    const bool isDownbeat = is(u"db") || is(u"downbeat");
    if (!isDownbeat && !is(u"b") && !is(u"bR") && !is(u"beat"))
        return std::nullopt;
    return BeatMark{isDownbeat, parts.size() > 1 ? parseMeter(parts[1]) : std::nullopt};
}

} // namespace agogic::formats
