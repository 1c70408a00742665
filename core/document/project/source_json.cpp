#include "core/document/project/source_json.h"

#include "core/document/project/json_reader.h"
#include "core/formats/text/cell_values.h"
#include "core/formats/text/json_text.h"

#include <QJsonArray>

namespace agogic {
inline namespace document {
namespace {

/// A tempo or a rate must be above 0.
constexpr double leastFactor = 1e-6;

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

class Reader : public JsonReader {
public:
    explicit Reader(const JsonReader& base) : JsonReader(base) {}

    [[nodiscard]] std::vector<TimingPoint> points(const QJsonValue& array) const {
        std::vector<TimingPoint> points;
        for (const auto& point : array.toArray())
            points.push_back({number(point.toObject().value(u"place")), number(point.toObject().value(u"time"))});
        return points;
    }

    [[nodiscard]] align::BeatCorrections beats(const QJsonObject& json) const {
        align::BeatCorrections beats{ifGiven(json[u"tempo_hint"], leastFactor),
                                     ifGiven(json[u"rate"], leastFactor).value_or(1),
                                     {},
                                     ifGiven(json[u"downbeat"])};
        for (const auto& pin : json[u"pins"].toArray())
            beats.pins.push_back({number(pin.toObject().value(u"time")), pin.toObject().value(u"joins_next").toBool()});
        std::ranges::stable_sort(beats.pins, {}, &align::PinnedBeat::seconds);
        return beats;
    }
};

} // namespace

QJsonObject jsonOfSource(const Source& source) {
    const align::BeatCorrections& beats = source.corrections.beats;
    QJsonArray beatPins;
    for (const align::PinnedBeat& pin : beats.pins)
        beatPins.push_back(QJsonObject{{"time", pin.seconds}, {"joins_next", pin.joinsNext}});
    QJsonObject points;
    for (const auto& [key, pins] : source.corrections.pins)
        points.insert(key, QJsonObject{{"pinned", jsonOfPoints(pins.pinned)}, {"removed", jsonOfPoints(pins.removed)}});

    return {{"id", source.id.text()},
            {"score_id", source.scoreId.text()},
            {"new", source.isNew},
            {"beats_file", source.beatsLink.file.text()},
            {"beats_column", source.beatsLink.column},
            {"owner", source.owner.text()},
            {"role", roleNames()[static_cast<int>(source.role)]},
            {"meter", source.meter.meter ? QJsonValue(formats::meterText(*source.meter.meter)) : QJsonValue()},
            {"pickup", valueOf(source.meter.pickupBeats)},
            {"performers", QJsonArray::fromStringList(source.performers)},
            {"ignores_scores", source.corrections.ignoresScores},
            {"estimate", QJsonObject{{"tempo_hint", valueOf(beats.beatsAMinute)},
                                     {"rate", beats.rate},
                                     {"downbeat", valueOf(beats.downbeatSeconds)},
                                     {"pins", beatPins}}},
            {"points", points},
            {"file_date", source.fileDate.toString(Qt::ISODate)}};
}

void writeDigest(const formats::FileDigest& digest, QJsonObject& json) {
    json.insert(u"sha256", QString::fromLatin1(digest.sha256));
    json.insert(u"bytes", digest.bytes);
    json.insert(u"modified", digest.modified.toUTC().toString(Qt::ISODateWithMs));
}

Source sourceOfJson(const JsonReader& reader, const QJsonObject& json, bool hasIds) {
    const Reader parts(reader);
    const qsizetype role = roleNames().indexOf(json[u"role"].toString());
    const std::optional<Meter> meter = formats::parseMeter(json[u"meter"].toString());
    if (role < 0 || (json[u"meter"].isString() && !meter))
        reader.refuse();
    Source source{{{},
                   static_cast<SourceRole>(role),
                   {meter, reader.ifGiven(json[u"pickup"], 0)},
                   json[u"performers"].toVariant().toStringList(),
                   {parts.beats(json[u"estimate"].toObject()), {}, json[u"ignores_scores"].toBool()},
                   QDate::fromString(json[u"file_date"].toString(), Qt::ISODate)}};
    const QJsonObject points = json[u"points"].toObject();
    for (const QString& key : points.keys()) {
        const QString score = key.startsWith(pinKeyOf({})) ? key.mid(pinKeyOf({}).size()) : QString();
        const bool hasScoreId =
            hasIds && !QUuid::fromString(score).isNull() && score == ScoreId(QUuid::fromString(score)).text();
        TimingPins& pins = source.corrections.pins[hasScoreId ? pinKeyOf(reader.id<ScoreId>(score)) : key];
        pins = {parts.points(points[key][u"pinned"]), parts.points(points[key][u"removed"])};
        std::ranges::stable_sort(pins.pinned, {}, &TimingPoint::seconds);
    }
    if (!hasIds)
        return source;
    source.id = reader.id<FileId>(json[u"id"]);
    source.scoreId = reader.id<ScoreId>(json[u"score_id"]);
    source.isNew = json[u"new"].toBool();
    source.beatsLink = {reader.id<FileId>(json[u"beats_file"]), json[u"beats_column"].toString()};
    source.owner = reader.id<TakeId>(json[u"owner"]);
    if (json[u"sha256"].isString())
        source.savedDigest = {json[u"sha256"].toString().toLatin1(), json[u"bytes"].toInteger(),
                              QDateTime::fromString(json[u"modified"].toString(), Qt::ISODateWithMs)};
    return source;
}

} // namespace document
} // namespace agogic
