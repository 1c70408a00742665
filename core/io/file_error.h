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
    /// These two are for one that may end up among the warnings.
    FileError(const QString& path, const Remark& cause) : FileError(Remark::tr("%1: %2").arg(path).arg(cause)) {}
    FileError(const QString& path, int line, const Remark& cause)
        : FileError(Remark::tr("%1: %2").arg(Remark::tr("%1, line %2").arg(path).arg(line)).arg(cause)) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
    [[nodiscard]] Remark remark() const { return remark_.isEmpty() ? Remark::verbatim(message()) : remark_; }

private:
    explicit FileError(const Remark& whole) : std::runtime_error(whole.shown().toStdString()), remark_(whole) {}

    Remark remark_;
};

} // namespace agogic
