#pragma once

#include "core/io/messages.h"

#include <stdexcept>

namespace agogic {

/// A file that cannot be read, used or written. The message names the file, the line if there is one, and the cause.
class FileError : public std::runtime_error {
public:
    FileError(const QString& path, const QString& cause)
        : std::runtime_error(Text::tr("%1: %2").arg(path, cause).toStdString()) {}
    FileError(const QString& path, int line, const QString& cause)
        : FileError(Text::tr("%1, line %2").arg(path, QString::number(line)), cause) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

} // namespace agogic
