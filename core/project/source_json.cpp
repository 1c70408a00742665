#include "core/project/source_json.h"

#include "core/io/cell_values.h"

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

/// Reads values, and refuses those that no edit could have made.
class Reader {
public:
    explicit Reader(const QString& path) : path_(path) {}

    [[nodiscard]] double number(const QJsonValue& value, double lowest = -1e6, double highest = 1e6) const {
        if (!value.isDouble() || value.toDouble() < lowest || value.toDouble() > highest)
            throw damagedProject(path_);
        return value.toDouble();
    }

    [[nodiscard]] std::optional<double> ifGiven(const QJsonValue& value, double lowest = -1e6) const {
        return value.isNull() || value.isUndefined() ? std::nullopt : std::optional(number(value, lowest));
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

private:
    const QString& path_;
};

} // namespace

FileError damagedProject(const QString& path) {
    return {path, Text::tr("the project is damaged. Copy it again, or open a backup.")};
}

QJsonObject jsonOfRequest(const SourceRequest& request) {
    const BeatCorrections& beats = request.corrections.beats;
    QJsonArray beatPins;
    for (const PinnedBeat& pin : beats.pins)
        beatPins.push_back(QJsonObject{{"time", pin.seconds}, {"joins_next", pin.joinsNext}});
    QJsonObject points;
    for (const auto& [key, pins] : request.corrections.pins)
        points.insert(key, QJsonObject{{"pinned", jsonOfPoints(pins.pinned)}, {"removed", jsonOfPoints(pins.removed)}});
    return {{"role", roleNames()[static_cast<int>(request.role)]},
            {"meter", request.meter.meter ? QJsonValue(meterText(*request.meter.meter)) : QJsonValue()},
            {"pickup", valueOf(request.meter.pickupBeats)},
            {"performers", QJsonArray::fromStringList(request.performers)},
            {"ignores_scores", request.corrections.ignoresScores},
            {"estimate", QJsonObject{{"tempo_hint", valueOf(beats.beatsAMinute)},
                                     {"rate", beats.rate},
                                     {"downbeat", valueOf(beats.downbeatSeconds)},
                                     {"pins", beatPins}}},
            {"points", points}};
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
    return request;
}

} // namespace agogic
