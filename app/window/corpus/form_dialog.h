#pragma once

#include "app/window/corpus/editing_dialog.h"

#include <functional>

class QLineEdit;
class QPushButton;
class QTableWidget;
class QTableWidgetItem;

namespace agogic::app {

/// Names the sections and themes of the piece in view.
class FormDialog : public EditingDialog {
    Q_OBJECT

public:
    FormDialog(Workspace& workspace, QWidget* window);

private:
    void setUpTable();
    [[nodiscard]] QLayout* makeNewSection();
    [[nodiscard]] QWidget* makeImportButton();
    void showForm();
    void showRows();
    void offerSelection();
    void selectBarsOf(int row);
    /// Null unless the window shows the recording that the dialog is about.
    [[nodiscard]] const Timeline* shownTimeline() const;

    /// None, after saying why, if they make no section.
    [[nodiscard]] std::optional<FormSection> sectionOf(const QString& name, const QString& bars);
    bool change(const Form& form, const QString& undoText);
    void goTo(const FormSection& section, int column);
    void add();
    void edit(const QTableWidgetItem* cell);
    void deleteSelected();
    void importFile();
    void importWith(const std::function<Form(const Recording&)>& read);
    void save();

    RecordingPtr recording_;
    QString title_;
    Form form_;
    bool isSelecting_ = false;
    QLabel* heading_;
    QLabel* doubt_;
    QTableWidget* table_;
    QLineEdit* name_;
    QLineEdit* bars_;
    QPushButton* delete_;
    QPushButton* save_;
    QAction* rehearsalMarks_ = nullptr;
};

} // namespace agogic::app
