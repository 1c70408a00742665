#pragma once

#include "app/session/workspace.h"
#include "widgets/compare/sheets.h"

#include <QTabWidget>

namespace agogic::app {

/// A tab for each sheet of the comparison, with the choices that belong to it.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    explicit ComparePage(Workspace& workspace, QWidget* parent = nullptr);

    [[nodiscard]] widgets::Sheet sheet() const { return static_cast<widgets::Sheet>(tabs_->currentIndex()); }
    void showSheet(widgets::Sheet sheet) { tabs_->setCurrentIndex(static_cast<int>(sheet)); }

private:
    [[nodiscard]] QWidget* makeTab(const widgets::SheetLayout& layout);
    [[nodiscard]] QList<QWidget*> makeChoices(widgets::Sheet sheet);
    [[nodiscard]] QList<QWidget*> makeOrderChoice();
    [[nodiscard]] QList<QWidget*> makeVariationChoices();
    [[nodiscard]] QList<QWidget*> makeReturnChoices();
    [[nodiscard]] QWidget* makeTable();
    void changeOptions(const std::function<void(widgets::CompareOptions&)>& change);
    void changeAnalysis(const std::function<void(Comparer::Options&)>& change);

    Workspace& workspace_;
    widgets::CompareState& state_;
    QTabWidget* tabs_;
};

} // namespace agogic::app
