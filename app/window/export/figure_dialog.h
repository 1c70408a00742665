#pragma once

#include "app/session/workspace.h"
#include "widgets/figures/panel_figure.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QListWidget;
class QScrollArea;

namespace agogic::app {

class FigurePreview;
class LookControls;
class ScopeBox;

/// Lays out one panel for print, with a preview. Nothing that is chosen here changes the window.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    /// Needs a scene with an analysis. The boards are offered while the Compare page is shown.
    FigureDialog(Workspace& workspace, const QString& firstPanel, QWidget* parent);

    /// Null while what it needs is being worked out.
    [[nodiscard]] const widgets::PanelFigure* figure() const { return figure_.get(); }
    /// The numbers go beside it if they are wanted. Throws `FileError`.
    void save(const QString& path) const;

signals:
    /// With a name for the file, without its suffix.
    void saveRequested(const QString& stem);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] const widgets::FigurePanel& panel() const;
    void addContentRows(QFormLayout& form);
    [[nodiscard]] QLayout* makePreviewColumn();
    void presentPanel();
    void listPianists();
    void choosePianist(int row);
    void setScope(const comparison::Scope& scope);
    void compareAnew();
    void redraw();
    void presentPreview();

    Workspace& workspace_;
    std::vector<widgets::FigurePanel> panels_;
    comparison::Scope scope_;
    widgets::CompareOptions options_;
    /// Of that scope; null while it is being made.
    comparison::ComparisonPtr comparison_;
    QString absence_;
    std::vector<RecordingPtr> listed_;
    std::unique_ptr<widgets::PanelFigure> figure_;

    QComboBox* panel_;
    QComboBox* measure_;
    ScopeBox* part_;
    QComboBox* group_;
    QListWidget* pianists_;
    LookControls* look_ = nullptr;
    QCheckBox* savesNumbers_;
    QCheckBox* isTrueToSize_;
    QScrollArea* scroll_;
    FigurePreview* preview_;
    QLabel* status_;
    QPushButton* saveButton_ = nullptr;
    JobRunner jobs_;
};

} // namespace agogic::app
