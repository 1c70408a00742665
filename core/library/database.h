#pragma once

#include "core/base/messages/file_error.h"
#include "core/document/id.h"

#include <QVariant>

#include <memory>
#include <vector>

class QSqlQuery;

// SQLite, with exceptions in place of error codes.
namespace agogic::library {

/// The library itself cannot be read or written, so it is no use going on to the next file.
struct LibraryError : FileError {
    using FileError::FileError;
};

struct DamagedLibrary : LibraryError {
    explicit DamagedLibrary(const QString& path)
        : LibraryError(path, Text::tr("it is damaged, or is not a library of Agogic's. Restore a backup.")) {}
};

/// What stands for a `?`. Only the id of nothing is NULL.
struct Value {
    Value(const QString& text) : held(text.isNull() ? QStringLiteral("") : text) {}
    Value(const QByteArray& bytes) : held(bytes.isNull() ? QByteArray("") : bytes) {}
    Value(qint64 number) : held(number) {}
    template <class Thing>
    Value(Id<Thing> id) : held(id ? QVariant(id.text()) : QVariant()) {}

    QVariant held;
};

/// The result of a statement, one row at a time. It holds a lock on the file until it is read to its end or destroyed.
class Rows {
public:
    Rows(std::unique_ptr<QSqlQuery> query, QString path);
    ~Rows();
    Rows(const Rows&) = delete;
    Rows& operator=(const Rows&) = delete;

    [[nodiscard]] bool next();
    [[nodiscard]] QString text(int column) const;
    [[nodiscard]] QByteArray bytes(int column) const;
    [[nodiscard]] qint64 number(int column) const;
    template <class ThingId>
    [[nodiscard]] ThingId id(int column) const {
        return ThingId(QUuid::fromString(text(column)));
    }

private:
    std::unique_ptr<QSqlQuery> query_;
    QString path_;
};

/// One connection, for the thread that made it. It waits for other programs' locks. All throws `LibraryError`.
class Database {
public:
    enum class Access { Read, Write };

    explicit Database(const QString& path, Access access = Access::Write);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] Rows select(const QString& sql, const std::vector<Value>& values = {});
    void run(const QString& sql, const std::vector<Value>& values = {});
    /// The first cell of the result; empty if there is no row.
    [[nodiscard]] QString text(const QString& sql, const std::vector<Value>& values = {});
    template <class ThingId>
    [[nodiscard]] ThingId id(const QString& sql, const std::vector<Value>& values = {}) {
        return ThingId(QUuid::fromString(text(sql, values)));
    }

private:
    friend class Transaction;
    struct Connection;

    QString path_;
    std::unique_ptr<Connection> connection_;
    bool isInTransaction_ = false;
};

/// All or nothing: it is rolled back unless it is committed. One that is made within another is a part of that.
class Transaction {
public:
    explicit Transaction(Database& database, Database::Access access = Database::Access::Write);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    void commit();

private:
    Database& database_;
    bool isOpen_;
};

} // namespace agogic::library
