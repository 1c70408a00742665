#pragma once

#include "core/base/messages/text.h"

#include <stdexcept>

namespace agogic {

/// A file that cannot be read, used or written. The message names the file, the line if there is one, and the cause.
class FileError : public std::runtime_error {
public:
    FileError(const QString& path, const QString& cause)
        : std::runtime_error(Text::tr("%1: %2").arg(path, cause).toStdString()) {}
    FileError(const QString& path, int line, const QString& cause)
        : FileError(Text::tr("%1, line %2").arg(path, QString::number(line)), cause) {}
    /// These two are for one that may end up among the warnings.
    FileError(const QString& path, const Message& cause) : FileError(Message::tr("%1: %2").arg(path).arg(cause)) {}
    FileError(const QString& path, int line, const Message& cause)
        : FileError(Message::tr("%1: %2").arg(Message::tr("%1, line %2").arg(path).arg(line)).arg(cause)) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
    [[nodiscard]] Message translatable() const {
        return translatable_.isEmpty() ? Message::verbatim(message()) : translatable_;
    }

private:
    explicit FileError(const Message& whole) : std::runtime_error(whole.shown().toStdString()), translatable_(whole) {}

    Message translatable_;
};

} // namespace agogic
