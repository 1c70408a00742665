#pragma once

#include "core/base/messages/file_error.h"
#include <optional>

namespace agogic {

/// The result of a method, or the reason why the method does not apply to a recording. That is no fault: a table of
/// onsets simply has no dynamics. It becomes one only where the user has asked for the result.
template <class Result>
class Applicable : public std::optional<Result> {
public:
    /// The method has not been tried.
    Applicable() = default;
    Applicable(Result result) : std::optional<Result>(std::move(result)) {}
    Applicable(const FileError& reason) : reason_(reason) {}

    /// It names the file and says what is missing.
    [[nodiscard]] FileError reason() const {
        return reason_.value_or(FileError(QString(), Text::tr("it has not been analysed.")));
    }

    /// Throws the reason if there is no result.
    [[nodiscard]] Result orThrow() const {
        if (!this->has_value())
            throw reason();
        return **this;
    }

private:
    std::optional<FileError> reason_;
};

} // namespace agogic
