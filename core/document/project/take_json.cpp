#include "core/document/project/take_json.h"

#include "core/base/messages/limits.h"
#include "core/formats/labels/label_file.h"
#include "core/formats/tables/form_table.h"
#include "core/formats/text/json_text.h"
#include <QJsonArray>
#include <set>

namespace agogic {
inline namespace document {
namespace {

/// In the order of `ReferenceChoice::Kind`.
const QStringList& referenceKindNames() {
    static const QStringList names{"model", "nobody", "others", "take"};
    return names;
}

template <class Value>
QJsonValue valueOrNull(const std::optional<Value>& value) {
    return value ? QJsonValue(*value) : QJsonValue();
}

std::optional<int> orderOfJson(const JsonReader& reader, const QJsonValue& json) {
    const std::optional<double> order = reader.ifGiven(json[u"order"], 0);
    return order ? std::optional(static_cast<int>(*order)) : std::nullopt;
}

QJsonObject withTimes(TimeRange seconds, QJsonObject json) {
    json.insert(u"from", seconds.from.value());
    json.insert(u"to", seconds.to.value());
    return json;
}

TimeRange rangeOfJson(const JsonReader& reader, const QJsonValue& json) {
    return {reader.number(json[u"from"]), reader.number(json[u"to"], json[u"from"].toDouble())};
}

QJsonArray jsonOfRanges(std::span<const TimeRange> ranges) {
    QJsonArray all;
    for (const TimeRange& range : ranges)
        all.push_back(withTimes(range, {}));
    return all;
}

std::vector<TimeRange> rangesOfJson(const JsonReader& reader, const QJsonValue& json) {
    std::vector<TimeRange> ranges;
    for (const QJsonValue each : json.toArray())
        ranges.push_back(rangeOfJson(reader, each));
    return ranges;
}

QJsonObject jsonOfIntentions(const Intentions& intentions) {
    QJsonArray overrides;
    for (const auto& [seconds, state] : intentions.overrides)
        overrides.push_back(QJsonObject{{"from", seconds.from.value()},
                                        {"to", seconds.to.value()},
                                        {"state", formats::stateNames()[static_cast<int>(state)]}});
    return {{"states", overrides},
            {"sections", intentions.sectionStarts ? formats::arrayOf(*intentions.sectionStarts) : QJsonValue()},
            {"phrases", formats::arrayOf(intentions.phraseStarts)}};
}

QJsonObject jsonOfLesson(const Lesson& lesson) {
    QJsonArray comments;
    for (const Comment& comment : lesson.comments)
        comments.push_back(withTimes(
            comment.seconds,
            {{"text", comment.text}, {"left_out", comment.isLeftOut}, {"order", valueOrNull(comment.order)}}));
    QJsonArray findingEdits;
    for (const FindingEdit& edit : lesson.findingEdits)
        findingEdits.push_back(withTimes(edit.seconds, {{"kind", nameOf(edit.kind)},
                                                        {"text", edit.wording},
                                                        {"dismissed", edit.isDismissed},
                                                        {"cause", edit.cause},
                                                        {"kept", edit.isKept},
                                                        {"advice", valueOrNull(edit.advice)},
                                                        {"order", valueOrNull(edit.order)}}));
    return {{"date", lesson.date.toString(Qt::ISODate)},
            {"against", referenceKindNames()[static_cast<int>(lesson.reference.kind)]},
            {"reference", lesson.reference.take.text()},
            {"comments", comments},
            {"findings", findingEdits},
            {"excerpts", jsonOfRanges(lesson.excerpts)},
            {"target_tempo", valueOrNull(lesson.targetTempo)},
            {"spoken_comment", QString::fromLatin1(lesson.spokenComment.toBase64())}};
}

QJsonObject jsonOfFields(const formats::Fields& fields) {
    QJsonObject json;
    for (const auto& [heading, value] : fields)
        json.insert(heading, value);
    return json;
}

formats::Fields fieldsOfJson(const QJsonObject& json) {
    formats::Fields fields;
    for (auto field = json.begin(); field != json.end(); ++field)
        fields[field.key()] = field.value().toString();
    return fields;
}

template <class Thing, class ThingId>
bool haveOwnIds(const std::vector<Thing>& things, ThingId Thing::*id) {
    std::set<ThingId> seen{ThingId()};
    return std::ranges::all_of(things, [&](const Thing& thing) { return seen.insert(thing.*id).second; });
}

} // namespace

QJsonObject jsonOfTake(const Take& take) {
    const Annotations& said = take.annotations;
    return {{"id", take.id.text()},
            {"file", take.file.text()},
            {"column", take.column},
            {"piece", take.piece.text()},
            {"score", take.score.text()},
            {"performer", take.performer.text()},
            {"year", valueOrNull(take.year)},
            {"intentions", jsonOfIntentions(said.intentions)},
            {"lesson", jsonOfLesson(said.lesson)},
            {"excluded", said.isExcluded},
            {"credited", said.isCredited},
            {"moved", said.isMoved},
            {"fields", jsonOfFields(said.fields)},
            {"excerpt", jsonOfRanges(take.excerpt)}};
}

Take takeOfJson(const JsonReader& reader, const QJsonValue& json) {
    using Kind = ReferenceChoice::Kind;
    const QJsonObject ofLesson = json[u"lesson"].toObject();
    Lesson lesson = lessonOfJson(reader, ofLesson);
    lesson.reference = {reader.choice<Kind>(ofLesson[u"against"], referenceKindNames()).value_or(Kind::Model),
                        reader.id<TakeId>(ofLesson[u"reference"])};
    Excerpt excerpt = rangesOfJson(reader, json[u"excerpt"]);
    if (!std::ranges::is_sorted(excerpt, {}, &TimeRange::to))
        reader.refuse();
    return {reader.id<TakeId>(json[u"id"]),
            reader.id<FileId>(json[u"file"]),
            json[u"column"].toString(),
            reader.id<PieceId>(json[u"piece"]),
            reader.id<ScoreId>(json[u"score"]),
            reader.unsalted().id<PersonId>(json[u"performer"]),
            yearOfJson(reader, json[u"year"]),
            {intentionsOfJson(reader, json[u"intentions"].toObject()), std::move(lesson), json[u"excluded"].toBool(),
             json[u"credited"].toBool(), json[u"moved"].toBool(), fieldsOfJson(json[u"fields"].toObject())},
            std::move(excerpt)};
}

Intentions intentionsOfJson(const JsonReader& reader, const QJsonObject& json) {
    const auto timesOf = [&](const QJsonValue& array) {
        std::set<double> times;
        for (const auto& time : array.toArray())
            times.insert(reader.number(time));
        return std::vector<double>(times.begin(), times.end());
    };
    Intentions intentions{.phraseStarts = timesOf(json[u"phrases"])};
    if (json[u"sections"].isArray())
        intentions.sectionStarts = timesOf(json[u"sections"]);
    for (const QJsonValue each : json[u"states"].toArray())
        intentions.overrule(rangeOfJson(reader, each),
                            reader.choice<models::TempoState>(each[u"state"], formats::stateNames()));
    return intentions;
}

Lesson lessonOfJson(const JsonReader& reader, const QJsonObject& json) {
    Lesson lesson{QDate::fromString(json[u"date"].toString(), Qt::ISODate)};
    for (const QJsonValue each : json[u"comments"].toArray())
        lesson.comments.push_back({rangeOfJson(reader, each), each[u"text"].toString(), each[u"left_out"].toBool(),
                                   orderOfJson(reader, each)});
    for (const QJsonValue each : json[u"findings"].toArray()) {
        const std::optional<FindingKind> kind = reader.choice<FindingKind>(each[u"kind"], findingKindNames());
        if (!kind)
            reader.refuse();
        lesson.findingEdits.push_back(
            {*kind, rangeOfJson(reader, each), each[u"text"].toString(), each[u"dismissed"].toBool(),
             each[u"cause"].toString(), each[u"kept"].toBool(),
             each[u"advice"].isString() ? std::optional(each[u"advice"].toString()) : std::nullopt,
             orderOfJson(reader, each)});
    }
    lesson.excerpts = rangesOfJson(reader, json[u"excerpts"]);
    lesson.targetTempo = reader.ifGiven(json[u"target_tempo"], Lesson::slowestTarget, Lesson::fastestTarget);
    const auto spoken = QByteArray::fromBase64Encoding(json[u"spoken_comment"].toString().toLatin1(),
                                                       QByteArray::AbortOnBase64DecodingErrors);
    if (!spoken)
        reader.refuse();
    lesson.spokenComment = *spoken;
    return lesson;
}

std::optional<int> yearOfJson(const JsonReader& reader, const QJsonValue& json) {
    const std::optional<double> year = reader.ifGiven(json, formats::Credit::earliestYear, formats::Credit::latestYear);
    return year ? std::optional(static_cast<int>(*year)) : std::nullopt;
}

QJsonArray jsonOfForm(const Form& form) {
    QJsonArray sections;
    for (const FormSection& section : form)
        sections.push_back(
            QJsonObject{{"name", QString::fromStdString(section.name)}, {"bars", formats::sectionBarsText(section)}});
    return sections;
}

Form formOfJson(const JsonReader& reader, const QJsonValue& json) {
    Form form;
    for (const QJsonValue each : json.toArray()) {
        const std::optional<FormSection> section = formats::parseSectionBars(each[u"bars"].toString());
        if (!section || std::ssize(form) >= mostOf(Limit::Sections))
            reader.refuse();
        form.emplace_back(*section).name = each[u"name"].toString().toStdString();
    }
    return form;
}

void writeTakes(const Document& document, QJsonObject& index) {
    QJsonArray takes;
    std::ranges::transform(document.takes, std::back_inserter(takes), jsonOfTake);
    QJsonArray pieces;
    for (const Piece& piece : document.pieces)
        pieces.push_back(QJsonObject{{"id", piece.id.text()},
                                     {"title", piece.title},
                                     {"score", piece.chosenScore ? piece.chosenScore->text() : QJsonValue()},
                                     {"resembles", piece.resembles.text()},
                                     {"form", jsonOfForm(piece.form)}});
    QJsonArray people;
    for (const Person& person : document.people)
        people.push_back(QJsonObject{{"id", person.id.text()}, {"name", person.name}});
    index.insert(u"takes", takes);
    index.insert(u"pieces", pieces);
    index.insert(u"people", people);
}

void readTakes(const JsonReader& reader, const QJsonObject& index, Document& document) {
    for (const QJsonValue json : index[u"pieces"].toArray()) {
        const auto score = reader.id<ScoreId>(json[u"score"]);
        if (score && document.find(score) == nullptr)
            reader.refuse();
        document.pieces.push_back({reader.id<PieceId>(json[u"id"]), json[u"title"].toString(),
                                   json[u"score"].isString() ? std::optional(score) : std::nullopt,
                                   reader.id<PieceId>(json[u"resembles"]), formOfJson(reader, json[u"form"])});
    }
    for (const QJsonValue json : index[u"people"].toArray())
        document.people.push_back({reader.unsalted().id<PersonId>(json[u"id"]), json[u"name"].toString()});
    for (const QJsonValue json : index[u"takes"].toArray()) {
        const Take& take = document.takes.emplace_back(takeOfJson(reader, json));
        if (document.find(take.file) == nullptr || (take.piece && document.find(take.piece) == nullptr) ||
            (take.annotations.isCredited && document.find(take.performer) == nullptr))
            reader.refuse();
    }
    if (!haveOwnIds(document.sources, &Source::id) || !haveOwnIds(document.sources, &Source::scoreId) ||
        !haveOwnIds(document.takes, &Take::id) || !haveOwnIds(document.pieces, &Piece::id) ||
        !haveOwnIds(document.people, &Person::id))
        reader.refuse();
}

} // namespace document
} // namespace agogic
