#pragma once

#include "core/comparison/comparison.h"

#include <QAbstractTableModel>

namespace agogic::widgets {

/// A row for each recording of a piece: who made it and when, whether it is compared, and its fitted parameters.
/// It asks for edits, and shows them once they come back with the recordings.
class ParameterTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : int { Pianist, Year, Cluster, Faults, FirstParameter };
    /// Numbers as numbers.
    static constexpr int sortRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    /// The recordings include those that are left out of the comparison, which may be null.
    void setContent(std::vector<RecordingPtr> recordings, comparison::ComparisonPtr comparison);
    [[nodiscard]] const RecordingPtr& recordingAt(int row) const { return recordings_[static_cast<std::size_t>(row)]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void creditRequested(const agogic::RecordingPtr& recording, const agogic::formats::Credit& credit);
    void exclusionRequested(const agogic::RecordingPtr& recording, bool isExcluded);

private:
    /// Invalid where there is none.
    [[nodiscard]] QVariant valueAt(const QModelIndex& index) const;

    std::vector<RecordingPtr> recordings_;
    comparison::ComparisonPtr comparison_;
    /// Of each recording, in the comparison.
    std::vector<std::optional<std::size_t>> rows_;
};

} // namespace agogic::widgets
