#include "core/library/database.h"

#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>

namespace agogic::library {
namespace {

[[noreturn]] void throwSqlError(const QString& path, const QSqlError& error) {
    // SQLite's primary result codes.
    enum Code { Busy = 5, InputOutput = 10, Corrupt = 11, Full = 13, NotADatabase = 26 };
    switch (error.nativeErrorCode().toInt() & 0xFF) {
    case Corrupt:
    case NotADatabase:
        throw DamagedLibrary(path);
    case Busy:
        throw LibraryError(path, Text::tr("another program is keeping the library busy. Try again in a moment."));
    case Full:
    case InputOutput:
        throw LibraryError(path, Text::tr("the disk is full or faulty, so the last change was not made. All that the "
                                          "library held before is kept."));
    default:
        throw LibraryError(path, Text::tr("the library cannot be used (%1).").arg(error.text()));
    }
}

} // namespace

Rows::Rows(std::unique_ptr<QSqlQuery> query, QString path) : query_(std::move(query)), path_(std::move(path)) {}

Rows::~Rows() = default;

bool Rows::next() {
    if (query_->next())
        return true;
    if (query_->lastError().isValid())
        throwSqlError(path_, query_->lastError());
    return false;
}

QString Rows::text(int column) const {
    return query_->value(column).toString();
}

QByteArray Rows::bytes(int column) const {
    return query_->value(column).toByteArray();
}

qint64 Rows::number(int column) const {
    return query_->value(column).toLongLong();
}

struct Database::Connection {
    Connection() = default;
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;
    ~Connection() {
        handle = {};
        QSqlDatabase::removeDatabase(name);
    }

    QString name = QUuid::createUuid().toString();
    QSqlDatabase handle = QSqlDatabase::addDatabase("QSQLITE", name);
};

Database::Database(const QString& path, Access access) : path_(path), connection_(std::make_unique<Connection>()) {
    QSqlDatabase& handle = connection_->handle;
    if (!handle.isValid())
        throw LibraryError(path, Text::tr("Qt's driver for SQLite is not installed (libqt6sql6-sqlite in Debian)."));
    handle.setDatabaseName(path);
    handle.setConnectOptions(QStringLiteral("QSQLITE_BUSY_TIMEOUT=20000") +
                             (access == Access::Read ? ";QSQLITE_OPEN_READONLY" : ""));
    if (!handle.open())
        throwSqlError(path, handle.lastError());
    // The journal is SQLite's usual one, which is deleted with each commit. A write-ahead log would keep old rows.
    for (const char* setting : {"trusted_schema = OFF", "secure_delete = ON", "synchronous = EXTRA"})
        run(QStringLiteral("PRAGMA ") + setting);
}

Database::~Database() = default;

Rows Database::select(const QString& sql, const std::vector<Value>& values) {
    auto query = std::make_unique<QSqlQuery>(connection_->handle);
    query->setForwardOnly(true);
    if (!query->prepare(sql))
        throwSqlError(path_, query->lastError());
    for (const Value& value : values)
        query->addBindValue(value.held);
    if (!query->exec())
        throwSqlError(path_, query->lastError());
    return {std::move(query), path_};
}

void Database::run(const QString& sql, const std::vector<Value>& values) {
    const Rows unread = select(sql, values);
}

QString Database::text(const QString& sql, const std::vector<Value>& values) {
    Rows rows = select(sql, values);
    return rows.next() ? rows.text(0) : QString();
}

Transaction::Transaction(Database& database, Database::Access access)
    : database_(database), isOpen_(!database.isInTransaction_) {
    // A writer takes its lock at once. Two that had both begun by reading could only wait for each other.
    if (isOpen_)
        database.run(access == Database::Access::Write ? "BEGIN IMMEDIATE" : "BEGIN");
    database.isInTransaction_ = true;
}

Transaction::~Transaction() {
    if (!isOpen_)
        return;
    // This fails if SQLite has rolled back by itself, as it does on a full disk.
    QSqlQuery(database_.connection_->handle).exec("ROLLBACK");
    database_.isInTransaction_ = false;
}

void Transaction::commit() {
    if (!isOpen_)
        return;
    database_.run("COMMIT");
    isOpen_ = database_.isInTransaction_ = false;
}

} // namespace agogic::library
