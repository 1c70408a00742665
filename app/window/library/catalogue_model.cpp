#include "app/window/library/catalogue_model.h"

#include "core/base/messages/number_text.h"
#include "core/library/student_names.h"
#include "widgets/plain_text.h"

#include <QFont>

#include <algorithm>

namespace agogic::app {

void CatalogueModel::show(std::shared_ptr<const library::Catalogue> catalogue, Part part, const QString& search) {
    beginResetModel();
    catalogue_ = std::move(catalogue);
    part_ = part;
    nodes_.assign(1, {});
    if (part == Part::Inbox) {
        for (const library::ListedTake* take : catalogue_->search(search)) {
            if (take->isInInbox())
                add(0, {take->student, take->piece, take});
        }
    } else {
        addGroups(search);
        sortByName();
    }
    endResetModel();
}

std::size_t CatalogueModel::add(std::size_t parent, const Item& item) {
    nodes_.push_back({item, parent, static_cast<int>(nodes_[parent].children.size())});
    nodes_[parent].children.push_back(nodes_.size() - 1);
    for (std::size_t above = parent; item.take != nullptr && above != 0; above = nodes_[above].parent) {
        ++nodes_[above].takeCount;
        nodes_[above].lastDate = item.take->date;
    }
    return nodes_.size() - 1;
}

void CatalogueModel::addGroups(const QString& search) {
    std::map<std::pair<PersonId, PieceId>, std::size_t> groups{{{}, 0}};
    const auto groupOf = [&](std::size_t parent, PersonId student, PieceId piece) {
        const auto known = groups.find({student, piece});
        return known != groups.end() ? known->second : groups[{student, piece}] = add(parent, {student, piece});
    };
    for (const auto& [student, name] : catalogue_->students) {
        if (part_ == Part::Students && library::matchesSearch(name, search))
            groupOf(0, student, {});
    }
    for (const auto& [id, piece] : catalogue_->pieces) {
        if (part_ == Part::Pieces && library::matchesSearch(piece.title, search))
            groupOf(0, {}, id);
    }
    for (const library::ListedTake* take : catalogue_->search(search)) {
        if (!take->isInInbox() && take->isModel == (part_ == Part::Pieces))
            add(groupOf(groupOf(0, take->student, {}), take->student, take->piece), {take->student, take->piece, take});
    }
}

void CatalogueModel::sortByName() {
    const QCollator collator = naturalCollator();
    for (Node& node : nodes_) {
        if (node.item.piece)
            continue;
        std::ranges::sort(node.children, [&](std::size_t first, std::size_t second) {
            return collator(nameOf(nodes_[first].item), nameOf(nodes_[second].item));
        });
        for (int row = 0; const std::size_t child : node.children)
            nodes_[child].row = row++;
    }
}

QModelIndex CatalogueModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent)
               ? createIndex(row, column, nodes_[parent.internalId()].children[static_cast<std::size_t>(row)])
               : QModelIndex();
}

QModelIndex CatalogueModel::parent(const QModelIndex& child) const {
    const std::size_t above = nodes_[child.internalId()].parent;
    return above == 0 ? QModelIndex() : createIndex(nodes_[above].row, 0, above);
}

int CatalogueModel::rowCount(const QModelIndex& parent) const {
    return parent.column() > 0 ? 0 : static_cast<int>(nodes_[parent.internalId()].children.size());
}

int CatalogueModel::columnCount(const QModelIndex& /*parent*/) const {
    // A view asks this for every row, so the headings are not translated for it.
    return part_ == Part::Inbox ? 5 : 3;
}

QStringList CatalogueModel::headings() const {
    if (part_ == Part::Inbox)
        return {tr("File"), tr("Date"), tr("Student"), tr("Piece"), tr("Question")};
    return {tr("Name"), tr("Date"), tr("Details")};
}

QString CatalogueModel::nameOf(const Item& item) const {
    if (item.take != nullptr)
        return item.take->origin.section(u'/', -1);
    return item.piece ? catalogue_->titleOf(item.piece) : catalogue_->nameOf(item.student);
}

QStringList CatalogueModel::cellsOf(const Node& node) const {
    const Item& item = node.item;
    if (part_ == Part::Inbox)
        return {item.take->origin.section(u'/', -2), dateText(item.take->date),
                item.take->isModel ? tr("Model take") : catalogue_->nameOf(item.student),
                catalogue_->titleOf(item.piece), library::doubtText(*catalogue_, *item.take)};
    if (item.take != nullptr)
        return {nameOf(item), dateText(item.take->date),
                QString(item.take->remarks).replace(u'\n', QStringLiteral(" · "))};
    QStringList details;
    if (part_ == Part::Pieces) {
        details << (catalogue_->pieces.at(item.piece).scoreName.isEmpty() ? tr("No score") : tr("Score"));
        if (node.takeCount > 0)
            details << (node.takeCount == 1 ? tr("%1 model take") : tr("%1 model takes")).arg(node.takeCount);
    } else if (node.takeCount == 0) {
        details << tr("No takes yet");
    } else {
        if (const std::size_t count = node.children.size(); !item.piece)
            details << (count == 1 ? tr("%1 piece") : tr("%1 pieces")).arg(count);
        details << (node.takeCount == 1 ? tr("%1 take") : tr("%1 takes")).arg(node.takeCount);
    }
    return {nameOf(item), dateText(node.lastDate), details.join(u", ")};
}

QVariant CatalogueModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Node& node = nodes_[index.internalId()];
    if (role == Qt::DisplayRole)
        return cellsOf(node).at(index.column());
    if (role == Qt::ToolTipRole)
        return widgets::plainToolTip(node.item.take != nullptr && index.column() == 0
                                         ? node.item.take->origin
                                         : cellsOf(node).at(index.column()));
    if (role != Qt::FontRole || node.parent != 0 || node.item.take != nullptr || index.column() != 0)
        return {};
    QFont font;
    font.setWeight(QFont::DemiBold);
    return font;
}

QVariant CatalogueModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? headings().value(section) : QVariant();
}

} // namespace agogic::app
