#include "core/document/project/lesson_json.h"

#include "core/document/project/json_reader.h"

#include <QJsonArray>

namespace agogic {
namespace {

QJsonObject withTimes(TimeRange seconds, QJsonObject json) {
    json.insert(u"from", seconds.from);
    json.insert(u"to", seconds.to);
    return json;
}

} // namespace

QJsonObject jsonOfLesson(const Lesson& lesson) {
    QJsonArray comments;
    for (const Comment& comment : lesson.comments)
        comments.push_back(withTimes(comment.seconds, {{"text", comment.text}}));
    QJsonArray findingEdits;
    for (const FindingEdit& findingEdit : lesson.findingEdits)
        findingEdits.push_back(withTimes(findingEdit.seconds, {{"kind", nameOf(findingEdit.kind)},
                                                               {"text", findingEdit.wording},
                                                               {"dismissed", findingEdit.isDismissed}}));
    QJsonArray excerpts;
    for (const TimeRange& excerpt : lesson.excerpts)
        excerpts.push_back(withTimes(excerpt, {}));
    return {{"date", lesson.date.toString(Qt::ISODate)},
            {"reference", lesson.reference},
            {"comments", comments},
            {"findings", findingEdits},
            {"excerpts", excerpts}};
}

Lesson lessonOfJson(const QString& projectPath, const QJsonObject& json) {
    const JsonReader reader(projectPath);
    const auto timesOf = [&](const QJsonValue& each) {
        return TimeRange{reader.number(each[u"from"]), reader.number(each[u"to"], each[u"from"].toDouble())};
    };
    Lesson lesson{QDate::fromString(json[u"date"].toString(), Qt::ISODate), json[u"reference"].toString()};
    for (const auto& each : json[u"comments"].toArray())
        lesson.comments.push_back({timesOf(each), each.toObject().value(u"text").toString()});
    for (const auto& each : json[u"findings"].toArray()) {
        const QJsonObject findingEdit = each.toObject();
        const std::optional<FindingKind> kind = reader.choice<FindingKind>(findingEdit[u"kind"], findingKindNames());
        if (!kind)
            throw damagedProject(projectPath);
        lesson.findingEdits.push_back(
            {*kind, timesOf(each), findingEdit[u"text"].toString(), findingEdit[u"dismissed"].toBool()});
    }
    for (const auto& each : json[u"excerpts"].toArray())
        lesson.excerpts.push_back(timesOf(each));
    return lesson;
}

} // namespace agogic
