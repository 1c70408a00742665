#include "core/document/project/source_json.h"

#include "core/document/project/json_reader.h"
#include "core/document/project/lesson_json.h"
#include "core/formats/text/cell_values.h"
#include "core/formats/text/json_text.h"

#include <QJsonArray>

namespace agogic {
namespace {

const QStringList& roleNames() {
    static const QStringList names{"detect", "beats", "score", "loudness"};
    return names;
}

QJsonValue valueOf(std::optional<double> number) {
    return number ? QJsonValue(*number) : QJsonValue();
}

QJsonArray jsonOfPoints(const std::vector<TimingPoint>& points) {
    QJsonArray array;
    for (const TimingPoint& point : points)
        array.push_back(QJsonObject{{"place", point.place}, {"time", point.seconds}});
    return array;
}

QJsonObject jsonOfIntentions(const Intentions& intentions) {
    QJsonArray overrides;
    for (const auto& [seconds, state] : intentions.overrides)
        overrides.push_back(
            QJsonObject{{"from", seconds.from}, {"to", seconds.to}, {"state", stateNames()[static_cast<int>(state)]}});
    return {{"states", overrides},
            {"sections", intentions.sectionStarts ? arrayOf(*intentions.sectionStarts) : QJsonValue()},
            {"phrases", arrayOf(intentions.phraseStarts)}};
}

class Reader : public JsonReader {
public:
    using JsonReader::JsonReader;

    [[nodiscard]] std::vector<double> times(const QJsonValue& array) const {
        std::set<double> times;
        for (const auto& time : array.toArray())
            times.insert(number(time));
        return {times.begin(), times.end()};
    }

    [[nodiscard]] Intentions intentions(const QJsonObject& json) const {
        Intentions intentions{.phraseStarts = times(json[u"phrases"])};
        if (json[u"sections"].isArray())
            intentions.sectionStarts = times(json[u"sections"]);
        for (const auto& each : json[u"states"].toArray()) {
            const QJsonObject stateOverride = each.toObject();
            intentions.overrule(
                {number(stateOverride[u"from"]), number(stateOverride[u"to"], stateOverride[u"from"].toDouble())},
                choice<TempoState>(stateOverride[u"state"], stateNames()));
        }
        return intentions;
    }

    [[nodiscard]] std::vector<TimingPoint> points(const QJsonValue& array) const {
        std::vector<TimingPoint> points;
        for (const auto& point : array.toArray())
            points.push_back({number(point.toObject().value(u"place")), number(point.toObject().value(u"time"))});
        return points;
    }

    [[nodiscard]] BeatCorrections beats(const QJsonObject& json) const {
        BeatCorrections beats{ifGiven(json[u"tempo_hint"], 1e-6),
                              ifGiven(json[u"rate"], 1e-6).value_or(1),
                              {},
                              ifGiven(json[u"downbeat"])};
        for (const auto& pin : json[u"pins"].toArray())
            beats.pins.push_back({number(pin.toObject().value(u"time")), pin.toObject().value(u"joins_next").toBool()});
        std::ranges::stable_sort(beats.pins, {}, &PinnedBeat::seconds);
        return beats;
    }
};

} // namespace

QJsonObject jsonOfRequest(const SourceRequest& request) {
    const BeatCorrections& beats = request.corrections.beats;
    QJsonArray beatPins;
    for (const PinnedBeat& pin : beats.pins)
        beatPins.push_back(QJsonObject{{"time", pin.seconds}, {"joins_next", pin.joinsNext}});
    QJsonObject points;
    for (const auto& [key, pins] : request.corrections.pins)
        points.insert(key, QJsonObject{{"pinned", jsonOfPoints(pins.pinned)}, {"removed", jsonOfPoints(pins.removed)}});
    QJsonObject intentions;
    for (const auto& [column, said] : request.corrections.intentions)
        intentions.insert(column, jsonOfIntentions(said));
    QJsonObject credits;
    for (const auto& [column, credit] : request.corrections.credits)
        credits.insert(column, QJsonObject{{"pianist", credit.pianist}, {"year", valueOf(credit.year)}});
    QJsonObject lessons;
    for (const auto& [column, lesson] : request.corrections.lessons)
        lessons.insert(column, jsonOfLesson(lesson));
    const std::set<QString>& excluded = request.corrections.excluded;
    return {{"role", roleNames()[static_cast<int>(request.role)]},
            {"meter", request.meter.meter ? QJsonValue(meterText(*request.meter.meter)) : QJsonValue()},
            {"pickup", valueOf(request.meter.pickupBeats)},
            {"performers", QJsonArray::fromStringList(request.performers)},
            {"ignores_scores", request.corrections.ignoresScores},
            {"estimate", QJsonObject{{"tempo_hint", valueOf(beats.beatsAMinute)},
                                     {"rate", beats.rate},
                                     {"downbeat", valueOf(beats.downbeatSeconds)},
                                     {"pins", beatPins}}},
            {"points", points},
            {"intentions", intentions},
            {"credits", credits},
            {"lessons", lessons},
            {"file_date", request.fileDate.toString(Qt::ISODate)},
            {"excluded", QJsonArray::fromStringList({excluded.begin(), excluded.end()})}};
}

SourceRequest requestOfJson(const QString& projectPath, const QJsonObject& json) {
    const Reader reader(projectPath);
    const qsizetype role = roleNames().indexOf(json[u"role"].toString());
    const std::optional<Meter> meter = parseMeter(json[u"meter"].toString());
    if (role < 0 || (json[u"meter"].isString() && !meter))
        throw damagedProject(projectPath);
    SourceRequest request{{},
                          static_cast<SourceRole>(role),
                          {meter, reader.ifGiven(json[u"pickup"], 0)},
                          json[u"performers"].toVariant().toStringList(),
                          {reader.beats(json[u"estimate"].toObject()), {}, json[u"ignores_scores"].toBool()}};
    const QJsonObject points = json[u"points"].toObject();
    for (const QString& key : points.keys()) {
        TimingPins& pins = request.corrections.pins[key];
        pins = {reader.points(points[key][u"pinned"]), reader.points(points[key][u"removed"])};
        std::ranges::stable_sort(pins.pinned, {}, &TimingPoint::seconds);
    }
    const QJsonObject intentions = json[u"intentions"].toObject();
    for (const QString& column : intentions.keys())
        request.corrections.setIntentions(column, reader.intentions(intentions[column].toObject()));
    const QJsonObject credits = json[u"credits"].toObject();
    for (const QString& column : credits.keys()) {
        const std::optional<double> year =
            reader.ifGiven(credits[column][u"year"], Credit::earliestYear, Credit::latestYear);
        request.corrections.credits[column] = {credits[column][u"pianist"].toString(),
                                               year ? std::optional(static_cast<int>(*year)) : std::nullopt};
    }
    for (const QString& column : json[u"excluded"].toVariant().toStringList())
        request.corrections.excluded.insert(column);
    const QJsonObject lessons = json[u"lessons"].toObject();
    for (const QString& column : lessons.keys())
        request.corrections.lessons[column] = lessonOfJson(projectPath, lessons[column].toObject());
    request.fileDate = QDate::fromString(json[u"file_date"].toString(), Qt::ISODate);
    return request;
}

} // namespace agogic
