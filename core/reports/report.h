#pragma once

#include "core/base/messages/message.h"
#include "core/formats/text/json_text.h"

#include <QJsonObject>

#include <functional>
#include <map>

namespace agogic::reports {

/// A result, as JSON and as the table of its CSV.
struct Report {
    QJsonObject fields;
    formats::ResultTable table;
    /// Those of the JSON, for people.
    Messages warnings;
    /// More fields: long lists, each as its `jsonText`.
    std::map<QString, std::string> lists;
    /// The field "recordings", unless it is empty.
    std::vector<Report> recordings;

    void add(const QJsonObject& more);

    [[nodiscard]] QJsonObject toJson() const;
    /// The same on one line, piece by piece.
    void writeJson(const std::function<void(std::string_view)>& write) const;
};

} // namespace agogic::reports
