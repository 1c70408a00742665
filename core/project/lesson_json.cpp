#include "core/project/lesson_json.h"

#include "core/project/json_reader.h"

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
    QJsonArray verdicts;
    for (const Verdict& verdict : lesson.verdicts)
        verdicts.push_back(
            withTimes(verdict.seconds,
                      {{"kind", nameOf(verdict.kind)}, {"text", verdict.wording}, {"dismissed", verdict.isDismissed}}));
    QJsonArray excerpts;
    for (const TimeRange& excerpt : lesson.excerpts)
        excerpts.push_back(withTimes(excerpt, {}));
    return {{"date", lesson.date.toString(Qt::ISODate)},
            {"reference", lesson.reference},
            {"comments", comments},
            {"findings", verdicts},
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
        const QJsonObject verdict = each.toObject();
        const std::optional<Finding::Kind> kind = reader.choice<Finding::Kind>(verdict[u"kind"], findingKindNames());
        if (!kind)
            throw damagedProject(projectPath);
        lesson.verdicts.push_back({*kind, timesOf(each), verdict[u"text"].toString(), verdict[u"dismissed"].toBool()});
    }
    for (const auto& each : json[u"excerpts"].toArray())
        lesson.excerpts.push_back(timesOf(each));
    return lesson;
}

} // namespace agogic
