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

/// Whether the column's points or commas group thousands.
bool groupsThousands(const QList<QStringView>& cells, const std::vector<double>& asDecimals, bool areLarge) {
    static const QRegularExpression grouped(QStringLiteral(R"(^(0|[1-9]\d{0,2}(?:([.,])\d{3}(?:\2\d{3})*)?)$)"));
    constexpr double leastHundreds = 100;
    bool isShown = areLarge;
    bool hasMark = false;
    for (qsizetype row = 0; row < cells.size(); ++row) {
        if (isMissing(cells[row]))
            continue;
        const QRegularExpressionMatch match = grouped.match(cells[row]);
        const bool isMarked = match.capturedLength(2) > 0;
        if (!match.hasMatch())
            return false;
        // A second mark in one number, or "1,040" after "520".
        const auto at = static_cast<std::size_t>(row);
        const bool falls = !hasMark && at > 0 && asDecimals[at - 1] >= leastHundreds && asDecimals[at] < 10;
        isShown = isShown || (isMarked && (std::isnan(asDecimals[at]) || falls));
        hasMark = hasMark || isMarked;
    }
    return isShown && hasMark;
}

/// From 1, by the first letters of its name in English, German or French. 0 if it is none.
int monthNamed(const QString& name) {
    static const QStringList months{"jan",      "feb|f[eé]v", "m[aä]r|mrz", "apr|avr", "ma[yi]", "jun|juin",
                                    "jul|juil", "aug|ao[uû]", "sep",        "o[ck]t",  "nov",    "d[eé][cz]"};
    static const QRegularExpression any("^(?:(" + months.join(")|(") + "))", QRegularExpression::CaseInsensitiveOption);
    return std::max(0, any.match(name).lastCapturedIndex());
}

/// A spreadsheet turns "3.1" into "03. Jan" or "03.01.2026", and "32.1" into "Jan 32".
std::optional<BarBeatLabel> labelOfDate(QStringView cell) {
    static const QRegularExpression date(
        QStringLiteral(R"(^(?|(\d{1,2})[. -]+(\p{L}{3,5})\.?|(\d\d)\.(\d\d)\.\d{4})$|^(\p{L}{3,5})[. -]+(\d\d)$)"));
    const QRegularExpressionMatch parts = date.match(cell);
    const QString month = parts.captured(2) + parts.captured(3);
    if (!parts.hasMatch())
        return std::nullopt;
    const int beat = month[0].isDigit() ? month.toInt() : monthNamed(month);
    const int bar = QString(parts.captured(1) + parts.captured(4)).toInt();
    return beat > 0 ? std::optional(BarBeatLabel{bar, static_cast<double>(beat)}) : std::nullopt;
}

constexpr std::array<QStringView, 3> breakNames{u"stop", u"restart", u"skip"};

} // namespace

std::optional<double> parseNumber(QStringView cell) {
    if (const std::optional<double> bare = parseDigits(cell))
        return bare;
    if (const std::optional<double> plain = cell.contains(u',') ? std::nullopt : parsePlain(cell))
        return plain;
    if (cell.size() > 64 || std::ranges::none_of(cell, [](QChar character) { return character.isDigit(); }))
        return std::nullopt;

    static const QRegularExpression clock(QStringLiteral(R"(^(?:(\d+):)?(\d+):([0-5]\d(?:\.\d*)?)$)"));
    static const QRegularExpression trimmings(QStringLiteral(R"(^'|^="|"$|[\x{200B}\x{200E}\x{200F}]|\s*(s|sec)$)"));
    const QString text = withPlainDigits(cell).remove(trimmings);
    if (const QRegularExpressionMatch parts = clock.match(text); parts.hasMatch())
        return 3600 * parts.captured(1).toDouble() + 60 * parts.captured(2).toDouble() + parts.captured(3).toDouble();
    if (const std::optional<double> percent = text.endsWith(u'%') ? parsePlain(text.chopped(1)) : std::nullopt)
        return *percent / 100;
    return parsePlain(text);
}

std::vector<double> parseNumbers(const QList<QStringView>& cells, bool areLarge) {
    std::vector<double> numbers;
    for (const QStringView cell : cells)
        numbers.push_back(parseNumber(cell).value_or(NAN));
    if (groupsThousands(cells, numbers, areLarge)) {
        std::ranges::transform(cells, numbers.begin(), [](QStringView cell) {
            return parsePlain(cell.toString().remove(u',').remove(u'.')).value_or(NAN);
        });
    }
    return numbers;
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
    static const QRegularExpression label(
        QStringLiteral(
            R"(^'?(\d{1,6})(?:[.,](\d{1,2})|[:|](\d{1,2}(?:[.,]\d+)?)(?::00)?)(?: +(?:stop|restart|skip))?$)"),
        QRegularExpression::CaseInsensitiveOption);
    // A spreadsheet may show it with an exponent, or in the wide digits of East Asia.
    const bool isRespelled = cell.contains(u"E+", Qt::CaseInsensitive) || (!cell.isEmpty() && cell[0].unicode() > 0x7F);
    const QString plain = isRespelled ? QString::number(parseNumber(cell).value_or(-1)) : QString();
    const QRegularExpressionMatch parts = label.match(isRespelled ? QStringView(plain) : cell);
    if (!parts.hasMatch())
        return labelOfDate(cell);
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

QString breakName(Break::Kind kind) {
    return breakNames[static_cast<std::size_t>(kind)].toString();
}

std::optional<Break::Kind> parseBreak(QStringView cell) {
    const QString word =
        cell.mid(cell.lastIndexOf(u' ') + 1).toString().normalized(QString::NormalizationForm_KC).remove(u'.');
    const auto* const found = std::ranges::find_if(
        breakNames, [&](QStringView name) { return word.compare(name, Qt::CaseInsensitive) == 0; });
    return found == breakNames.end() ? std::nullopt
                                     : std::optional(static_cast<Break::Kind>(found - breakNames.begin()));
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
