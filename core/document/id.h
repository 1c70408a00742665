#pragma once

#include <QString>
#include <QUuid>

namespace agogic {
inline namespace document {

/// Names one thing for good, whatever becomes of its title or its file. `Thing` keeps the kinds of id apart.
template <class Thing>
class Id {
public:
    /// The id of nothing.
    Id() = default;
    explicit Id(const QUuid& uuid) : uuid_(uuid) {}

    [[nodiscard]] static Id create() { return Id(QUuid::createUuid()); }

    /// As projects store it. The id of nothing is empty.
    [[nodiscard]] QString text() const { return uuid_.isNull() ? QString() : uuid_.toString(QUuid::WithoutBraces); }

    explicit operator bool() const { return !uuid_.isNull(); }
    bool operator==(const Id& other) const { return uuid_ == other.uuid_; }
    bool operator<(const Id& other) const { return uuid_ < other.uuid_; }

private:
    QUuid uuid_;
};

using FileId = Id<struct OfFile>;
using TakeId = Id<struct OfTake>;
using PieceId = Id<struct OfPiece>;
using ScoreId = Id<struct OfScore>;
using PersonId = Id<struct OfPerson>;

} // namespace document
} // namespace agogic
