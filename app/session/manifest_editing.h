#pragma once

#include "app/session/document_store.h"

#include <array>
#include <span>
#include <vector>

// The open recordings as a table of texts, and what it means to change one of those.
namespace agogic::app {

struct ManifestColumn {
    enum Kind : std::uint8_t { File, ColumnOfFile, PieceTitle, Score, Performer, Year, Further };

    Kind kind = Further;
    /// Only of a further column.
    QString heading;

    [[nodiscard]] bool canBeEdited() const { return kind > ColumnOfFile; }
    bool operator==(const ManifestColumn&) const = default;
};

struct ManifestRow {
    TakeId take;
    QString path;
    /// By `ManifestColumn::Kind`.
    std::array<QString, ManifestColumn::Further> texts;
    formats::Fields fields;

    [[nodiscard]] QString textIn(const ManifestColumn& column) const;
};

/// They show an edit at once, before the recordings have caught up with it.
[[nodiscard]] std::vector<ManifestRow> manifestRowsOf(const DocumentStore& document);

/// The open scores, as the column of scores names them.
[[nodiscard]] QStringList scoreNamesIn(const Document& document);

struct ManifestCell {
    const ManifestRow* row = nullptr;
    ManifestColumn column;
    QString text;
};

/// Changes all the cells in one step of the history, or else gives why it changes none. An empty text leaves a piece or
/// a performer as it is. A file is never changed, but one that differs shows that pasted rows are in another order.
[[nodiscard]] QString changeManifest(DocumentStore& document, std::span<const ManifestCell> cells);

/// With an empty new heading, the column is removed.
void renameField(DocumentStore& document, const QString& heading, const QString& newHeading);

} // namespace agogic::app
