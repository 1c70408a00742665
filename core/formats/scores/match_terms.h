#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace agogic::formats {

/// `name(a,[b,c],d)`, with a list as one argument and without its brackets.
struct MatchTerm {
    QStringView name;
    std::vector<QStringView> arguments;
};

/// The terms that hyphens join on one line of a match file; nothing if a bracket is left open.
[[nodiscard]] std::optional<std::vector<MatchTerm>> termsOf(QStringView line);

/// "1.5", "3/16", a triplet's "1/8/3", or a sum such as "1/4+1/16".
[[nodiscard]] std::optional<double> parseFraction(QStringView text);

} // namespace agogic::formats
