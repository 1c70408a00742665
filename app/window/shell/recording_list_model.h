#pragma once

#include "app/session/workspace.h"
#include <QAbstractListModel>
#include <QIcon>

#include <map>

namespace agogic::app {

/// The open recordings, each piece's under a heading.
class RecordingListModel : public QAbstractListModel {
    Q_OBJECT

public:
    /// `DetailRole` gives the second line of a heading.
    enum Role : std::uint16_t { IsHeadingRole = Qt::UserRole, DetailRole, IsDoubtfulRole };

    explicit RecordingListModel(Workspace& workspace, QObject* parent = nullptr);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;

    /// Among the document's entries. A heading gives the first of its piece.
    [[nodiscard]] int entryAt(const QModelIndex& index) const {
        return rows_[static_cast<std::size_t>(index.row())].entry;
    }
    /// Invalid for -1.
    [[nodiscard]] QModelIndex indexOfEntry(int entry) const;

private:
    struct Row {
        bool isHeading = false;
        int entry = 0;
        std::size_t piece = 0;
        TakeId take;

        bool operator==(const Row&) const = default;
    };

    void refresh();
    void showAnalysed(int entry);
    [[nodiscard]] const QIcon& dotOf(const QColor& colour, bool isFilled) const;
    [[nodiscard]] QVariant headingData(const PieceGroup& piece, int role) const;
    [[nodiscard]] QVariant entryData(int row, int role) const;

    Workspace& workspace_;
    /// Copies, so that the rows change only within a reset.
    std::vector<Row> rows_;
    std::vector<PieceGroup> pieces_;
    std::vector<Entry> entries_;
    int shownEntry_ = -1;
    int partnerEntry_ = -1;
    /// The list asks each of thousands of rows for its icon whenever it is laid out.
    mutable std::map<std::pair<QRgb, bool>, QIcon> dots_;
};

} // namespace agogic::app
