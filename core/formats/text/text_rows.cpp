#include "core/formats/text/text_rows.h"

#include "core/base/messages/limits.h"

#include <QRegularExpression>

#include <algorithm>

namespace agogic::formats {
namespace {

constexpr QChar anySpace = u' ';
constexpr QChar noSeparator = u'\n';

bool isComment(QStringView line) {
    static const QRegularExpression spreadsheetError(QStringLiteral(R"(^#(N/A|NV|[A-Z/0]+[!?])($|[\t,;]))"));
    return (line.startsWith(u'#') && !spreadsheetError.match(line.left(32)).hasMatch()) || line.startsWith(u'%') ||
           line.startsWith(u"//");
}

bool startsLikeData(QStringView line) {
    static const QRegularExpression start(QStringLiteral(R"(^[\s"',;|]*[-+.]?\d)"));
    return start.match(line.left(32)).hasMatch();
}

/// In "2,25" on every line, is the comma a decimal point, or does it part two whole numbers?
bool commaIsDecimal(const QList<QStringView>& lines) {
    bool secondRises = true;
    bool secondIsDigit = true;
    double last = -1;
    for (const QStringView line : lines) {
        const qsizetype comma = line.indexOf(u',');
        const QStringView second = line.mid(comma + 1).trimmed();
        if (comma < 0 || (second.size() > 1 && second.startsWith(u'0')))
            return true;
        secondRises = secondRises && second.toDouble() > std::exchange(last, second.toDouble());
        secondIsDigit = secondIsDigit && second.size() == 1;
    }
    const auto firstOf = [](QStringView line) { return line.left(line.indexOf(u',')).toDouble(); };
    const double meanStep = (firstOf(lines.back()) - firstOf(lines.front())) / static_cast<double>(lines.size());
    constexpr double leastMillisecondStep = 50;
    return !secondRises && !(secondIsDigit && meanStep > leastMillisecondStep);
}

qsizetype countUnquoted(QStringView line, QChar sign) {
    if (!line.contains(u'"'))
        return line.count(sign);
    bool isQuoted = false;
    // A lone quotation mark, as for seconds, quotes nothing.
    const bool hasPairs = line.count(u'"') % 2 == 0;
    return std::ranges::count_if(line, [&](QChar each) {
        isQuoted = isQuoted != (hasPairs && each == u'"');
        return each == sign && !isQuoted;
    });
}

/// A header of words, and as many of the sign on nearly every line below it. Then what the cells hold does not matter.
bool partsEveryLine(const QList<QStringView>& lines, QChar sign) {
    const QList<QStringView> top = lines.mid(0, 200);
    const auto isFilled = [](QStringView line) { return !line.trimmed().isEmpty(); };
    const auto header = std::ranges::find_if(top, [&](QStringView line) { return countUnquoted(line, sign) >= 2; });
    if (header == top.end() || startsLikeData(*header) || isComment(*header))
        return false;
    const qsizetype inHeader = countUnquoted(*header, sign);
    const auto isAlike = [&](QStringView line) { return countUnquoted(line, sign) == inHeader; };
    const auto below = std::count_if(header + 1, top.end(), isFilled);
    return below > 0 && 10 * std::count_if(header + 1, top.end(), isAlike) >= 9 * below;
}

/// Two columns of which the first has names, as in a list of sections. A name may hold any other sign.
bool partsNamesFromValues(const QList<QStringView>& lines, QChar sign) {
    QList<QStringView> top = lines.mid(0, 200);
    top.removeIf([](QStringView line) { return line.trimmed().isEmpty(); });
    return top.size() > 2 && 2 * std::ranges::count_if(std::as_const(top), startsLikeData) < top.size() &&
           std::ranges::all_of(std::as_const(top), [sign](QStringView line) { return countUnquoted(line, sign) == 1; });
}

/// As in "0,52;1,04", under a title that happens to have as many commas.
bool partsCellsWithDecimalCommas(const QList<QStringView>& lines) {
    static const QRegularExpression numbers(QStringLiteral(R"(^\s*[\d,.:-]+[\t;| ]+[\d,.:-]+([\t;| ]|$))"));
    return numbers.match(lines[lines.size() / 2].left(200)).hasMatch();
}

QChar findSeparator(const QList<QStringView>& lines) {
    constexpr qsizetype enoughLines = 5000;
    for (const QChar separator : {QChar(u'\t'), QChar(u';'), QChar(u',')}) {
        if (partsEveryLine(lines, separator) && (separator != u',' || !partsCellsWithDecimalCommas(lines)))
            return separator;
    }
    for (const QChar separator : {QChar(u'\t'), QChar(u';'), QChar(u',')}) {
        if (partsNamesFromValues(lines, separator))
            return separator;
    }
    QList<QStringView> data;
    for (const QStringView line : lines) {
        if (data.size() < enoughLines && !isComment(line.trimmed()) && startsLikeData(line))
            data.push_back(line);
    }
    if (data.isEmpty())
        data = lines.mid(0, enoughLines);
    const auto shareWith = [&](const auto& test) {
        return static_cast<double>(std::ranges::count_if(std::as_const(data), test)) / static_cast<double>(data.size());
    };
    const auto shareMatching = [&](const char* pattern) {
        const QRegularExpression expression(QString::fromLatin1(pattern));
        return shareWith([&](QStringView line) { return expression.match(line.trimmed().left(200)).hasMatch(); });
    };

    // Labels may stand on a few rows only, so a tab or a semicolon need not be on most.
    for (const QChar separator : {QChar(u'\t'), QChar(u';')}) {
        if (shareWith([&](QStringView line) { return countUnquoted(line, separator) > 0; }) > 0.1)
            return separator;
    }
    if (shareMatching(R"(^[^,]*\|)") > 0.5)
        return u'|';
    if (shareMatching(R"(^"?[-\d:.]+(,\d+)?"? +(?![sS] *(,|$)|ms\b|sec\b)[^\s,])") > 0.5)
        return anySpace;
    if (shareMatching(R"(^-?[\d:]+(,\d+)?( ?m?s)?$)") > 0.9 && commaIsDecimal(data))
        return noSeparator;
    if (shareWith([](QStringView line) { return line.contains(u','); }) > 0)
        return u',';
    return shareMatching(R"(^\S+ +[-\d])") > 0.5 ? anySpace : noSeparator;
}

qint64 cellCountOf(QStringView text, QChar separator) {
    qint64 count = 0;
    for (qsizetype at = 1; at < text.size(); ++at)
        count +=
            (separator == anySpace ? text[at].isSpace() && !text[at - 1].isSpace() : text[at] == separator) ? 1 : 0;
    return count;
}

QStringList splitUnquoted(QStringView line, QChar separator) {
    QStringList cells;
    cells.reserve(line.count(separator) + 1);
    for (const QStringView cell : line.tokenize(separator))
        cells.push_back(cell.trimmed().toString());
    return cells;
}

/// Reads the row that starts at `lines[at]`. It moves `at` on if a quoted cell holds line breaks.
QStringList splitRow(const QList<QStringView>& lines, qsizetype& at, QStringView line, QChar separator) {
    if (separator != anySpace && !line.contains(u'"'))
        return splitUnquoted(line, separator);
    QStringList cells;
    QString cell;
    const auto endCell = [&] {
        if (separator != anySpace || !cell.isEmpty())
            cells.push_back(std::exchange(cell, {}).trimmed());
    };
    bool quoted = false;
    for (qsizetype i = 0; i < line.size(); ++i) {
        if (line[i] == u'"' && quoted && line.mid(i + 1).startsWith(u'"'))
            cell += line[i++];
        else if (line[i] == u'"' && (quoted || (cell.size() < 64 && QStringView(cell).trimmed().isEmpty())))
            quoted = !quoted;
        else if (!quoted && (line[i] == separator || (separator == anySpace && line[i].isSpace())))
            endCell();
        else
            cell += line[i];

        if (quoted && i + 1 == line.size() && at + 1 < lines.size() && lines[at + 1].count(u'"') % 2 == 1) {
            cell += u' ';
            line = lines[++at];
            i = -1;
        }
    }
    endCell();
    return cells;
}

} // namespace

std::vector<TextRow> splitIntoRows(const QString& path, const QString& text) {
    QString unified = text;
    unified.replace(QChar::LineSeparator, u'\n').replace(QChar::ParagraphSeparator, u'\n').replace(QChar(0x85), u'\n');
    unified.replace(QStringLiteral("\r\r\n"), QStringLiteral("\n"))
        .replace(QStringLiteral("\r\n"), QStringLiteral("\n"))
        .replace(u'\r', u'\n');
    checkLimit(path, Limit::Lines, unified.count(u'\n'));
    const QList<QStringView> lines = QStringView(unified).split(u'\n');
    const QChar separator = findSeparator(lines);
    checkLimit(path, Limit::Cells, cellCountOf(unified, separator));

    std::vector<TextRow> rows;
    for (qsizetype at = 0; at < lines.size(); ++at) {
        const QStringView trimmed = lines[at].trimmed();
        // Audacity puts a label's frequency range on a line of its own, after a backslash.
        if (trimmed.startsWith(u'\\') || trimmed.startsWith(u"sep=") || trimmed.startsWith(u"```"))
            continue;
        const bool headsNumberColumn =
            trimmed.size() > 1 && trimmed[0] == u'#' && trimmed[1] == separator && separator != anySpace;
        TextRow row{static_cast<int>(at + 1), {}, isComment(trimmed) && !headsNumberColumn};
        row.cells = splitRow(lines, at, row.isComment ? trimmed.mid(1) : lines[at], separator);
        while (!row.cells.isEmpty() && row.cells.back().isEmpty())
            row.cells.pop_back();
        if (!row.cells.isEmpty())
            rows.push_back(std::move(row));
    }
    return rows;
}

} // namespace agogic::formats
