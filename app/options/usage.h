#pragma once

#include <QCommandLineParser>

#include <optional>
#include <stdexcept>

namespace agogic::app {

class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// The option's value, which must be one of `choices`; the first if it is not given. Throws `UsageError`.
[[nodiscard]] QString choiceOf(const QCommandLineParser& parser, const QString& option, const QStringList& choices);

/// The same for an enumeration whose names are in its order, and nothing if the option is not given.
template <class Choice>
[[nodiscard]] std::optional<Choice> chosen(const QCommandLineParser& parser, const QString& option,
                                           const QStringList& names) {
    if (!parser.isSet(option))
        return std::nullopt;
    return static_cast<Choice>(names.indexOf(choiceOf(parser, option, names)));
}

} // namespace agogic::app
