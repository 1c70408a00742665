#pragma once

#include "core/import/collection.h"
#include <QCommandLineParser>

namespace agogic::app {

void addPieceOptions(QCommandLineParser& parser);

/// How the user overrules the grouping into pieces. A piece is named by its title, or by one of its recordings.
class PieceOptions {
public:
    /// Derives the recordings of a document again.
    using Reopen = std::function<importing::Collection(importing::Collection)>;

    PieceOptions() = default;
    /// Throws `UsageError`.
    explicit PieceOptions(const QCommandLineParser& parser);

    [[nodiscard]] bool isEmpty() const { return edits_.empty(); }

    /// The files that are chosen as scores.
    [[nodiscard]] QStringList scorePaths() const;

    /// Throws `UsageError` if an option names something that is not open.
    [[nodiscard]] importing::Collection appliedTo(importing::Collection collection, const Reopen& reopen) const;

    /// In the order in which they are applied.
    [[nodiscard]] static const QStringList& names();

private:
    struct Edit {
        QString option;
        QString subject;
        QString value;
    };

    static void apply(const Edit& edit, importing::Collection& collection);

    std::vector<Edit> edits_;
};

} // namespace agogic::app
