#pragma once

#include "app/cli/options/form_options.h"
#include "app/options/usage.h"
#include "core/comparison/clustering.h"
#include "core/comparison/selection.h"
#include "core/comparison/synthesis.h"
#include "core/comparison/variation.h"
#include "core/document/document.h"
#include "core/document/source.h"
#include "core/versions/version_names.h"

#include <QJsonObject>

namespace agogic::app {

/// What is said of the recordings of a piece together. Each is named by its column or file, or by its title.
struct CollectionOptions {
    CollectionOptions() = default;
    /// Throws `UsageError`.
    explicit CollectionOptions(const QCommandLineParser& parser);

    [[nodiscard]] bool labelsAny() const { return !excluded.isEmpty() || !credits.empty(); }
    /// Writes what is said of a recording into the document.
    void label(const Recording& recording, Document& document) const;
    /// Throws `UsageError` if one that is labelled is none of these.
    void checkNames(std::span<const RecordingPtr> recordings) const;
    /// Gives the pieces their forms; and each recording the column "piece", if that is asked for. Throws `FileError`.
    void describePieces(importing::Collection& collection) const;
    /// Throws `UsageError`, which lists what there is, if none of these has the section, the bars or a column that is
    /// named, or if none passes the filters.
    void checkSelection(std::span<const RecordingPtr> recordings) const;
    /// Throws `FileError` if the recording cannot be compared by that metric within the scope.
    void checkComparable(const Recording& recording) const;
    /// The scope, the filters and the grouping, as JSON records them.
    [[nodiscard]] QJsonObject selectionJson() const;
    /// Throws `UsageError` if the reference is none of these.
    [[nodiscard]] comparison::VariationChoice variationOf(std::span<const RecordingPtr> recordings) const;

    comparison::DistanceMetric by = comparison::DistanceMetric::Phrasing;
    comparison::Scope scope;
    std::vector<comparison::Filter> filters;
    /// A column of the manifest, or empty.
    QString groupColumn;
    FormOptions forms;
    /// Which of `tablesOfPiece` is written as CSV, or empty.
    QString table;
    QStringList excluded;
    std::map<QString, formats::Credit> credits;
    QString reference;
    std::optional<bool> bySpline;
    /// Set if `--version` names a synthesis.
    std::optional<versions::Recipe> recipe;
    /// Whose notes or sound it is played on.
    QString carrier;
};

void addCollectionOptions(QCommandLineParser& parser);

/// Throws `UsageError`, which names the option.
[[nodiscard]] std::size_t indexCalled(std::span<const RecordingPtr> recordings, const QString& name,
                                      const QString& option);

} // namespace agogic::app
