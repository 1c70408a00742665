#include "core/library/schema.h"

#include "core/document/project/project.h"

namespace agogic::library {
namespace {

/// "AGOG"
constexpr int applicationId = 0x41474F47;

// An older program would drop what a later format adds, so a new format needs a new schema, if only an empty step.
static_assert(projectFormatVersion == 5, "The `json` columns are in the project's format. Add a migration.");

Migration firstSchema() {
    // The long columns come last, so that a listing need not read them.
    return {R"(CREATE TABLE students (
                   id TEXT PRIMARY KEY NOT NULL,
                   name TEXT NOT NULL))",
            R"(CREATE TABLE files (
                   id TEXT PRIMARY KEY NOT NULL,
                   sha256 TEXT NOT NULL UNIQUE,
                   bytes INTEGER NOT NULL,
                   name TEXT NOT NULL UNIQUE COLLATE NOCASE,
                   role TEXT NOT NULL,
                   student TEXT REFERENCES students ON DELETE CASCADE,
                   origin TEXT NOT NULL,
                   filed TEXT NOT NULL,
                   json TEXT NOT NULL))",
            R"(CREATE TABLE contents (
                   file TEXT PRIMARY KEY NOT NULL REFERENCES files ON DELETE CASCADE,
                   bytes BLOB NOT NULL))",
            R"(CREATE TABLE pieces (
                   id TEXT PRIMARY KEY NOT NULL,
                   title TEXT NOT NULL,
                   score TEXT REFERENCES files ON DELETE SET NULL))",
            R"(CREATE TABLE takes (
                   id TEXT PRIMARY KEY NOT NULL,
                   file TEXT NOT NULL REFERENCES files ON DELETE CASCADE,
                   piece TEXT REFERENCES pieces ON DELETE SET NULL,
                   likely_piece TEXT REFERENCES pieces ON DELETE SET NULL,
                   date TEXT NOT NULL,
                   remarks TEXT NOT NULL,
                   json TEXT NOT NULL))",
            R"(CREATE TABLE figures (
                   score TEXT PRIMARY KEY NOT NULL REFERENCES files ON DELETE CASCADE,
                   method TEXT NOT NULL,
                   keys BLOB NOT NULL))",
            "CREATE TABLE seen (digest TEXT PRIMARY KEY NOT NULL)",
            "CREATE TABLE settings (name TEXT PRIMARY KEY NOT NULL, value TEXT NOT NULL)",
            "CREATE INDEX files_by_student ON files (student)",
            "CREATE INDEX pieces_by_score ON pieces (score)",
            "CREATE INDEX takes_by_file ON takes (file)",
            "CREATE INDEX takes_by_piece ON takes (piece)"};
}

} // namespace

std::span<const Migration> migrations() {
    static const std::vector<Migration> steps{firstSchema(),
                                              {"ALTER TABLE pieces ADD COLUMN form TEXT NOT NULL DEFAULT '[]'"}};
    return steps;
}

std::size_t schemaOf(Database& database, std::size_t newest) {
    const Transaction reading(database, Database::Access::Read);
    if (database.text("SELECT 1 FROM sqlite_master").isEmpty())
        return 0;
    const int version = database.text("PRAGMA user_version").toInt();
    if (database.text("PRAGMA application_id").toInt() != applicationId || version < 1)
        throw DamagedLibrary(database.path());
    if (static_cast<std::size_t>(version) > newest)
        throw LibraryError(database.path(),
                           Text::tr("it was written by a newer Agogic, with schema %1, and this one reads up to schema "
                                    "%2. Update Agogic to open it.")
                               .arg(version)
                               .arg(newest));
    return static_cast<std::size_t>(version);
}

void migrate(Database& database, std::span<const Migration> steps) {
    if (schemaOf(database, steps.size()) < steps.size()) {
        // A step may rebuild a table, which must not take the rows that refer to it along.
        database.run("PRAGMA foreign_keys = OFF");
        Transaction transaction(database);
        // Another program may have been quicker.
        for (const Migration& step : steps.subspan(schemaOf(database, steps.size()))) {
            for (const QString& statement : step)
                database.run(statement);
        }
        if (!database.text("PRAGMA foreign_key_check").isEmpty())
            throw DamagedLibrary(database.path());
        database.run(QStringLiteral("PRAGMA application_id = %1").arg(applicationId));
        database.run(QStringLiteral("PRAGMA user_version = %1").arg(steps.size()));
        transaction.commit();
    }
    database.run("PRAGMA foreign_keys = ON");
}

} // namespace agogic::library
