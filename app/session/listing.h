#pragma once

#include "core/import/opening.h"

#include <set>
#include <span>

// What the window makes of a collection.
namespace agogic::app {

/// Skips the files that are too short to analyse, and puts each table's performers in the order asked for, or else
/// in that of their names.
[[nodiscard]] importing::Collection listed(importing::Collection collection);

/// Whether the two differ in no more than the forms of their pieces and the further fields of their takes.
[[nodiscard]] bool differOnlyInLabels(const Document& before, const Document& after);

/// Gives the recordings the forms and the fields that the document now has. Deriving thousands anew takes a second.
[[nodiscard]] importing::Collection relabelled(importing::Collection collection);

/// The files that an import was asked for, by name or through a manifest. It asks the disk once for each, so make it
/// off the UI thread.
class AskedFiles {
public:
    AskedFiles(std::span<const SourceRequest> requests, const importing::Collection& collection);

    /// For a path as the collection has it.
    [[nodiscard]] bool holds(const QString& path) const { return named_.contains(path) || listed_.contains(path); }
    /// With no role, metre or other option.
    [[nodiscard]] bool isOnePlainFile() const { return isOnePlainFile_; }

    struct Outcome {
        /// The last of the named files that has served for something, or empty.
        QString lastUsed;
        /// The files that would open the same again, with those that go with them.
        QStringList toReopen;
    };
    [[nodiscard]] Outcome outcomeIn(const importing::Collection& collection) const;

private:
    std::set<QString> named_;
    std::set<QString> listed_;
    bool isOnePlainFile_;
};

} // namespace agogic::app
