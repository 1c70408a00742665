#pragma once

#include "app/session/workspace.h"
#include "widgets/compare/sheets.h"

#include <QTabWidget>

namespace agogic {

/// A tab for each sheet of the comparison, with the choices that belong to it.
class ComparePage : public QTabWidget {
    Q_OBJECT

public:
    explicit ComparePage(Workspace& workspace, QWidget* parent = nullptr);

    [[nodiscard]] Sheet sheet() const { return static_cast<Sheet>(currentIndex()); }

private:
    [[nodiscard]] QWidget* makeTab(const SheetLayout& layout);
    [[nodiscard]] QList<QWidget*> makeChoices(Sheet sheet);
    [[nodiscard]] QList<QWidget*> makeOrderChoice();
    [[nodiscard]] QList<QWidget*> makeVariationChoices();
    [[nodiscard]] QWidget* makeTable();
    void changeOptions(const std::function<void(CompareOptions&)>& change);
    void changeAnalysis(const std::function<void(Comparer::Options&)>& change);

    Workspace& workspace_;
    CompareState& state_;
};

} // namespace agogic
