#include "core/document/project/migration.h"

#include "core/document/project/take_json.h"

namespace agogic {
inline namespace document {

void migrateTakes(const JsonReader& reader, const QJsonObject& json, FileId file, Document& document,
                  LinksByName& links) {
    const QJsonObject intentions = json[u"intentions"].toObject();
    for (const QString& column : intentions.keys())
        document.takeIn(file, column).annotations.intentions = intentionsOfJson(reader, intentions[column].toObject());

    const QJsonObject credits = json[u"credits"].toObject();
    for (const QString& column : credits.keys())
        document.credit(document.takeIn(file, column).id,
                        {credits[column][u"pianist"].toString(), yearOfJson(reader, credits[column][u"year"])});

    for (const QString& column : json[u"excluded"].toVariant().toStringList())
        document.takeIn(file, column).annotations.isExcluded = true;

    const QJsonObject lessons = json[u"lessons"].toObject();
    for (const QString& column : lessons.keys()) {
        Take& take = document.takeIn(file, column);
        Lesson& lesson = take.annotations.lesson = lessonOfJson(reader, lessons[column].toObject());
        const QString reference = lessons[column][u"reference"].toString();
        if (reference == u"*" || reference == u"-")
            lesson.reference.kind =
                reference == u"*" ? ReferenceChoice::Kind::AllOthers : ReferenceChoice::Kind::Nobody;
        else if (!reference.isEmpty())
            links.references[take.id] = reference;
    }
}

} // namespace document
} // namespace agogic
