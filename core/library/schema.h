#pragma once

#include "core/library/database.h"

#include <QStringList>

#include <span>

// docs/library.md describes the tables. Every schema that has been released must keep opening.
namespace agogic::library {

/// The statements that lead from one schema to the next.
using Migration = QStringList;

/// The first makes schema 1 of an empty file. Add to the end, and never change one.
[[nodiscard]] std::span<const Migration> migrations();

/// 0 for an empty file. Throws `LibraryError` for a later one than `newest`, and for another program's database.
[[nodiscard]] std::size_t schemaOf(Database& database, std::size_t newest = migrations().size());

/// Runs those that the database has not had, all or none. Throws `LibraryError`.
void migrate(Database& database, std::span<const Migration> steps = migrations());

} // namespace agogic::library
