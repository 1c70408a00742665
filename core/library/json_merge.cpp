#include "core/library/json_merge.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>
#include <vector>

namespace agogic::library {
namespace {

double timeOfElement(const QJsonValue& element) {
    return element.toDouble(element[u"from"].toDouble(element[u"time"].toDouble()));
}

QJsonArray mergedLists(const QJsonArray& base, const QJsonArray& mine, const QJsonArray& stored) {
    std::vector<QJsonValue> kept;
    for (const QJsonValue element : stored) {
        if (mine.contains(element) || !base.contains(element))
            kept.push_back(element);
    }
    for (const QJsonValue element : mine) {
        if (!base.contains(element) && !stored.contains(element))
            kept.push_back(element);
    }
    std::ranges::stable_sort(kept, {}, timeOfElement);
    QJsonArray list;
    for (const QJsonValue& element : kept)
        list.push_back(element);
    return list;
}

} // namespace

QJsonValue merged(const QJsonValue& base, const QJsonValue& mine, const QJsonValue& stored) {
    if (mine == base)
        return stored;
    if (stored != base && mine.isArray() && stored.isArray())
        return mergedLists(base.toArray(), mine.toArray(), stored.toArray());
    if (stored == base || !mine.isObject() || !stored.isObject())
        return mine;
    QJsonObject object = stored.toObject();
    // Inserting a value that is undefined removes the field.
    for (const QString& key : base.toObject().keys() + mine.toObject().keys())
        object.insert(key, merged(base[key], mine[key], stored[key]));
    return object;
}

} // namespace agogic::library
