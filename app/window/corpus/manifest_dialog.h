#pragma once

#include "app/window/corpus/editing_dialog.h"

class QPushButton;
class QTableView;

namespace agogic::app {

class ManifestModel;

/// Says which recording is which piece, score, performer and year, as in a spreadsheet.
class ManifestDialog : public EditingDialog {
    Q_OBJECT

public:
    ManifestDialog(Workspace& workspace, QWidget* window);

private:
    void setUpTable();
    void addTableActions();
    void fitColumns();
    void showState();

    /// Of the selected cells that can be edited, those of one column, or with -1 all.
    void fillSelection(const QString& text, int column);
    void copy();
    void paste();
    /// A column of -1 is a new one.
    void askHeading(int column);
    void askPath();
    void saveIfDerived();

    ManifestModel* model_;
    QTableView* table_;
    QPushButton* rename_;
    QPushButton* remove_;
    /// Where the cursor was before the model was reset.
    QPoint cursor_;
    /// Set while saving waits for the recordings to catch up with the edits.
    QString pendingPath_;
};

} // namespace agogic::app
