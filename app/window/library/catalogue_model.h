#pragma once

#include "core/library/catalogue.h"

#include <QAbstractItemModel>

#include <memory>

namespace agogic::app {

/// One part of the library as a tree: students with their pieces and takes, the inbox, or the pieces with their models.
class CatalogueModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum class Part { Students, Inbox, Pieces };

    /// What a row stands for: a take, else a piece, which may be a student's, else a student.
    struct Item {
        PersonId student;
        PieceId piece;
        const library::ListedTake* take = nullptr;

        /// It is the same in the next catalogue.
        [[nodiscard]] QString key() const { return take != nullptr ? take->id.text() : student.text() + piece.text(); }
    };

    using QAbstractItemModel::QAbstractItemModel;

    /// Only what the search finds is listed.
    void show(std::shared_ptr<const library::Catalogue> catalogue, Part part, const QString& search);
    [[nodiscard]] Part part() const { return part_; }
    /// It holds until the next `show`.
    [[nodiscard]] const Item& itemAt(const QModelIndex& index) const { return nodes_[index.internalId()].item; }

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Node {
        Item item;
        std::size_t parent = 0;
        int row = 0;
        std::vector<std::size_t> children;
        /// Of the takes below it.
        int takeCount = 0;
        QDate lastDate;
    };

    std::size_t add(std::size_t parent, const Item& item);
    void addGroups(const QString& search);
    void sortByName();
    [[nodiscard]] QStringList headings() const;
    [[nodiscard]] QString nameOf(const Item& item) const;
    [[nodiscard]] QStringList cellsOf(const Node& node) const;

    std::shared_ptr<const library::Catalogue> catalogue_;
    Part part_ = Part::Students;
    /// The first is the root.
    std::vector<Node> nodes_ = std::vector<Node>(1);
};

} // namespace agogic::app
