#include "core/formats/labels/json_beats.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace agogic::formats {
namespace {

QString textOf(const QJsonValue& value) {
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    return value.isDouble() ? cellOf(value.toDouble()) : value.toString();
}

void addRow(std::vector<TextRow>& rows, const QStringList& cells) {
    rows.push_back({static_cast<int>(rows.size()), cells});
}

/// JAMS has a list of observations, or else a list for each of their fields.
QJsonArray observationsOf(const QJsonValue& data) {
    QJsonArray observations = data.toArray();
    const QJsonArray values = data[u"value"].toArray();
    for (const auto& time : data[u"time"].toArray())
        observations.push_back(QJsonObject{{"time", time}, {"value", values.at(observations.size())}});
    return observations;
}

std::vector<TextRow> rowsOfAnnotation(const QJsonObject& annotation) {
    const QString kind = annotation[u"namespace"].toString();
    const QJsonArray observations = observationsOf(annotation[u"data"]);
    const auto isCounted = [](const QJsonValue& each) { return each[u"value"].isDouble(); };
    const auto differs = [&](const QJsonValue& each) { return each[u"value"] != observations.first()[u"value"]; };
    const bool hasCounts = kind == u"beat" && std::any_of(observations.begin(), observations.end(), isCounted) &&
                           std::any_of(observations.begin(), observations.end(), differs);
    std::vector<TextRow> rows{{0, {"time"}}};
    if (kind == u"beat_position" || hasCounts)
        rows.front().cells << (hasCounts ? QStringList{"beat"} : QStringList{"bar", "beat"});
    for (const auto& each : observations) {
        const QJsonValue value = each.toObject().value(u"value");
        const QStringList place =
            hasCounts ? QStringList{textOf(value)} : QStringList{textOf(value[u"measure"]), textOf(value[u"position"])};
        addRow(rows, (QStringList{textOf(each.toObject().value(u"time"))} + place).first(rows.front().cells.size()));
    }
    return rows;
}

FoundRows ofJams(const QJsonArray& annotations) {
    FoundRows found;
    for (const char* wanted : {"beat_position", "beat", "onset"}) {
        QStringList names;
        for (int number = 1; const auto& each : annotations) {
            const QJsonObject annotation = each.toObject();
            if (annotation[u"namespace"] == wanted && !observationsOf(annotation[u"data"]).isEmpty()) {
                names << QStringLiteral("%1 %2").arg(wanted).arg(number);
                found.rows = found.rows.empty() ? rowsOfAnnotation(annotation) : found.rows;
            }
            ++number;
        }
        if (names.size() > 1)
            found.warnings << choiceRemark(names.front(), names.mid(1));
        if (!names.isEmpty())
            break;
    }
    return found;
}

/// A list of times, with the downbeats among them; or of pairs of a time and a beat; or of objects.
void addList(const QJsonArray& list, const QJsonArray& downbeats, const QString& performer,
             std::vector<TextRow>& rows) {
    constexpr double sameSeconds = 0.03;
    QStringList keys{"time", "bar", "beat", "pass", "resumes", "break", "merged", "pitch"};
    const QJsonObject first = list.first().toObject();
    keys.removeIf([&](const QString& key) { return !first.contains(key); });
    if (rows.empty() && !keys.isEmpty())
        addRow(rows, QStringList{"performer"} + keys);
    for (qsizetype downbeat = 0; const auto& each : list) {
        QStringList cells = keys.isEmpty() ? QStringList() : QStringList{performer};
        for (const QString& key : keys)
            cells << textOf(each.toObject().value(key));
        for (const auto& cell : each.toArray())
            cells << textOf(cell);
        if (cells.isEmpty())
            cells << textOf(each);
        while (downbeat < downbeats.size() && downbeats[downbeat].toDouble() < each.toDouble() - sameSeconds)
            ++downbeat;
        if (each.isDouble() && !downbeats.isEmpty())
            cells << (downbeat < downbeats.size() && downbeats[downbeat].toDouble() < each.toDouble() + sameSeconds
                          ? "db"
                          : "b");
        addRow(rows, cells);
    }
}

void addBeatsIn(const QJsonValue& value, std::vector<TextRow>& rows) {
    for (const QJsonValue& list : {value, value[u"onsets"], value[u"events"], value[u"beats"], value[u"beat_times"],
                                   value[u"rhythm"][u"beats_position"], value[u"notes"], value[u"points"]}) {
        if (!list.toArray().isEmpty()) {
            addList(list.toArray(), value[u"downbeats"].toArray(), value[u"performer"].toString(), rows);
            return;
        }
    }
}

} // namespace

FoundRows readJsonBeats(const QString& path, const QString& text) {
    checkLimit(path, Limit::Cells, text.count(u','));
    QJsonParseError error;
    const QByteArray bytes = text.toUtf8();
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (document.isNull())
        throw FileError(
            path, static_cast<int>(bytes.left(error.offset).count('\n')) + 1,
            Text::tr("the JSON is damaged or cut short (%1). Copy or save it again.").arg(error.errorString()));
    FoundRows found = ofJams(document[u"annotations"].toArray());
    for (const auto& recording : document[u"recordings"].toArray())
        addBeatsIn(recording, found.rows);
    if (found.rows.empty())
        addBeatsIn(document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object()), found.rows);
    if (found.rows.empty())
        throw FileError(path, Text::tr("it is JSON, but holds no beats or onsets."));
    return found;
}

} // namespace agogic::formats
