#pragma once

#include "app/options/usage.h"
#include "core/import/collection.h"

namespace agogic::app {

/// The sections that the options name. They hold for each open piece.
class FormOptions {
public:
    FormOptions() = default;
    /// Throws `UsageError`.
    explicit FormOptions(const QCommandLineParser& parser);

    /// The file that is read, if there is one.
    [[nodiscard]] QStringList paths() const;
    /// A source replaces a piece's form, and the names are then added. Throws `FileError`.
    void applyTo(importing::Collection& collection) const;

private:
    /// A file, "marks", "none", or empty.
    QString source_;
    Form named_;
};

void addFormOptions(QCommandLineParser& parser);

} // namespace agogic::app
