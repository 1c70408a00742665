#include "core/formats/text/json_text.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace agogic::formats {
namespace {

constexpr std::size_t usualNumberLength = 10;

void appendString(std::string& text, const QString& string) {
    const auto isPlain = [](QChar each) { return each >= u' ' && each <= u'~' && each != u'"' && each != u'\\'; };
    if (std::ranges::all_of(string, isPlain)) {
        text += '"';
        std::ranges::transform(string, std::back_inserter(text), [](QChar each) { return each.toLatin1(); });
        text += '"';
        return;
    }
    const QByteArray inBrackets = QJsonDocument(QJsonArray{string}).toJson(QJsonDocument::Compact);
    text.append(inBrackets.begin() + 1, inBrackets.end() - 1);
}

/// In place of the last comma, if there is one.
void appendBracket(std::string& text, char closing) {
    if (text.back() == ',')
        text.pop_back();
    text += closing;
}

void appendValue(std::string& text, const QJsonValue& value) {
    switch (value.type()) {
    case QJsonValue::Double:
        appendNumber(text, value.toDouble());
        break;
    case QJsonValue::String:
        appendString(text, value.toString());
        break;
    case QJsonValue::Bool:
        text += value.toBool() ? "true" : "false";
        break;
    case QJsonValue::Array:
        text += '[';
        for (const QJsonArray array = value.toArray(); const auto& each : array) {
            appendValue(text, each);
            text += ',';
        }
        appendBracket(text, ']');
        break;
    case QJsonValue::Object: {
        const QJsonObject object = value.toObject();
        text += '{';
        for (auto member = object.begin(); member != object.end(); ++member) {
            appendString(text, member.key());
            text += ':';
            appendValue(text, member.value());
            text += ',';
        }
        appendBracket(text, '}');
        break;
    }
    default:
        text += "null";
    }
}

/// `appendCell` is given the text, a row and a column.
template <class AppendCell>
std::string objectsText(const QStringList& columns, std::size_t rowCount, const AppendCell& appendCell) {
    std::vector<std::string> keys(static_cast<std::size_t>(columns.size()));
    std::size_t rowLength = 0;
    for (qsizetype column = 0; std::string & key : keys) {
        key += column == 0 ? '{' : ',';
        appendString(key, columns[column++]);
        key += ':';
        rowLength += key.size() + usualNumberLength;
    }
    std::string text(1, '[');
    text.reserve(rowCount * rowLength);
    for (std::size_t row = 0; row < rowCount; ++row) {
        for (std::size_t column = 0; column < keys.size(); ++column) {
            text += keys[column];
            appendCell(text, row, column);
        }
        text += "},";
    }
    appendBracket(text, ']');
    return text;
}

} // namespace

void appendNumber(std::string& text, double number) {
    constexpr double largestWhole = 1e15;
    std::array<char, 32> digits{};
    char* const first = digits.data();
    char* const last = first + digits.size();
    if (!std::isfinite(number))
        text += "null";
    else if (std::abs(number) < largestWhole && static_cast<double>(static_cast<qint64>(number)) == number)
        text += std::string_view(first, std::to_chars(first, last, static_cast<qint64>(number)).ptr);
    else
        text += std::string_view(first, std::to_chars(first, last, number).ptr);
}

std::string jsonText(const QJsonValue& value) {
    std::string text;
    appendValue(text, value);
    return text;
}

std::string jsonText(std::span<const double> numbers) {
    std::string text(1, '[');
    for (const double number : numbers) {
        appendNumber(text, number);
        text += ',';
    }
    appendBracket(text, ']');
    return text;
}

std::string jsonText(const ResultTable& table) {
    return objectsText(table.columns, table.rows.size(), [&](std::string& text, std::size_t row, std::size_t column) {
        appendValue(text, table.rows[row][static_cast<qsizetype>(column)]);
    });
}

std::string jsonText(const QStringList& columns, std::span<const double> cells) {
    const auto width = static_cast<std::size_t>(columns.size());
    return objectsText(columns, cells.size() / width, [&](std::string& text, std::size_t row, std::size_t column) {
        appendNumber(text, cells[row * width + column]);
    });
}

QJsonArray arrayOf(std::span<const double> numbers) {
    QJsonArray array;
    for (const double number : numbers)
        array.push_back(number);
    return array;
}

} // namespace agogic::formats
