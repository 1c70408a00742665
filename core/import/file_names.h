#pragma once

#include <QDate>
#include <QString>

namespace agogic::importing {

// What the names and folders of two files say about whether they are of one piece.

enum class CatalogueMatch { Unknown, Same, Different };

/// By numbers such as those of "op68 no3", "BWV 846" and "M68-3".
[[nodiscard]] CatalogueMatch compareCatalogueNumbers(const QString& firstPath, const QString& secondPath);

[[nodiscard]] bool shareFolder(const QString& firstPath, const QString& secondPath);

/// 0 if nothing links the two. The same catalogue numbers count most, then each shared word, then a shared folder.
[[nodiscard]] int nameSimilarity(const QString& firstPath, const QString& secondPath);

/// As in "2026-12-24" or "20261224". It is invalid if the name has none.
[[nodiscard]] QDate dateInName(const QString& name);

} // namespace agogic::importing
