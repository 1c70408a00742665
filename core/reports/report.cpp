#include "core/reports/report.h"

#include <QJsonDocument>

namespace agogic::reports {

void Report::add(const QJsonObject& more) {
    for (auto field = more.begin(); field != more.end(); ++field)
        fields.insert(field.key(), field.value());
}

QJsonObject Report::toJson() const {
    QJsonObject json = fields;
    for (const auto& [name, list] : lists)
        json.insert(name, QJsonDocument::fromJson(QByteArray::fromStdString(list)).array());
    QJsonArray objects;
    for (const Report& recording : recordings)
        objects.push_back(recording.toJson());
    if (!objects.isEmpty())
        json.insert(u"recordings", objects);
    return json;
}

void Report::writeJson(const std::function<void(std::string_view)>& write) const {
    std::string unclosed = formats::jsonText(fields);
    unclosed.pop_back();
    write(unclosed);
    std::string_view comma = fields.isEmpty() ? "" : ",";
    for (const auto& [name, list] : lists) {
        write(std::exchange(comma, ","));
        write(formats::jsonText(name) + ':');
        write(list);
    }
    std::string_view opening = R"("recordings":[)";
    for (const Report& recording : recordings) {
        write(std::exchange(comma, ","));
        write(std::exchange(opening, ""));
        recording.writeJson(write);
    }
    write(recordings.empty() ? "}" : "]}");
}

} // namespace agogic::reports
