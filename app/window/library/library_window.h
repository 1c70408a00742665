#pragma once

#include "app/window/library/catalogue_model.h"
#include "app/window/library/library_link.h"

#include <QFrame>

#include <set>

class QLabel;
class QLineEdit;
class QMenu;
class QPushButton;
class QTabBar;
class QTreeView;

namespace agogic::app {

/// The students with their pieces and takes, the inbox, and the scores. Files that are dropped on it are filed.
class LibraryWindow : public QFrame {
    Q_OBJECT

public:
    /// The actions get a button each, and the menu one for the rest.
    LibraryWindow(LibraryLink& link, const QList<QAction*>& adding, QMenu* more, QWidget* parent);

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] QLayout* makeNotices();
    [[nodiscard]] QLayout* makeButtons();
    void showCatalogue();
    void restoreRows(const QModelIndex& parent, const std::set<QString>& selected, bool expandsAll);
    void showSelection();
    [[nodiscard]] QString emptyText() const;

    [[nodiscard]] std::vector<CatalogueModel::Item> selection() const;
    /// Empty unless all that is selected are takes.
    [[nodiscard]] std::vector<library::ListedTake> selectedTakes() const;
    void openSelected();
    void assignSelected();
    void renameSelected();
    void exportSelected();
    void deleteSelected();
    /// Asks, closes the library's takes and then deletes.
    void deleteAfterAsking(const QString& question, const QString& consequence,
                           const std::function<void(library::Library&)>& remove);

    LibraryLink& link_;
    CatalogueModel* model_;
    QLineEdit* search_;
    QTabBar* parts_;
    QTreeView* tree_;
    QLabel* empty_;
    QLabel* hint_;
    QPushButton* open_ = nullptr;
    QPushButton* assign_ = nullptr;
    QPushButton* rename_ = nullptr;
    QPushButton* export_ = nullptr;
    QPushButton* delete_ = nullptr;
    /// The keys of the rows that the user has opened.
    std::set<QString> expanded_;
    bool isRestoring_ = false;
};

/// Asks before something that cannot be undone.
[[nodiscard]] bool confirmLoss(QWidget* parent, const QString& question, const QString& consequence,
                               const QString& answer);

} // namespace agogic::app
