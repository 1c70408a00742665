#pragma once

#include <QStringList>

#include <vector>

namespace agogic::app {

class Session;
struct Outcome;

struct Command {
    QString name;
    /// Throws `NothingUsable`, `UsageError` or `FileError`.
    Outcome (*run)(Session&);
    QString purpose;
    /// The arguments after its name.
    QStringList examples;
};

/// In the order of the help.
[[nodiscard]] std::vector<Command> commandList();
[[nodiscard]] QString commandHelp();

} // namespace agogic::app
