#pragma once

#include "app/session/workspace.h"
#include "core/formats/text/result_table.h"
#include "widgets/compare/sheets.h"

#include <QMenu>

namespace agogic::widgets {
class LaneStack;
} // namespace agogic::widgets

namespace agogic::app {

class ComparePage;

/// Saves the figure, the numbers and version B of the recording in view.
class ExportMenu : public QMenu {
    Q_OBJECT

public:
    ExportMenu(Workspace& workspace, const widgets::LaneStack& lanes, const ComparePage& compare, QWidget* window);

    [[nodiscard]] JobRunner& jobs() { return jobs_; }
    /// The name that is suggested starts with `stem`. `text` is that of a menu's action.
    void askAndSave(const QString& text, const QString& stem, const QString& ending,
                    const std::function<void(const QString& path)>& save);
    void saveInBackground(const QString& path, const std::function<void(const Monitor&)>& save);
    /// Asks for a name, and writes it as CSV.
    void saveTable(const QString& text, const QString& stem, const formats::ResultTable& table);

signals:
    void saved(const QString& path);
    void failed(const QString& message);

private:
    using Saver = std::function<void(const QString& path, const widgets::ScenePtr& scene)>;

    /// In the `ending` of the name that is suggested, %1 stands for what version B is.
    void addExport(const QString& text, const QString& ending, const Saver& save, QMenu* submenu = nullptr);
    void addLabelExports(const QString& title, const QString& suffix);
    /// It opens on the first board of that sheet, if the Compare page is shown.
    void askForFigure(widgets::Sheet sheet);
    void addScoreExports();
    void addComparisonExports();
    [[nodiscard]] QString askPath(const QString& title, const QString& suggestion);

    Workspace& workspace_;
    QString folder_;
    JobRunner jobs_;
};

} // namespace agogic::app
