#pragma once

#include "app/session/workspace.h"

#include <QMenu>

namespace agogic::app {

/// What is drawn on the score, and the keys that move about on it. It remembers the choices.
class ScoreMenu : public QMenu {
    Q_OBJECT

public:
    explicit ScoreMenu(Workspace& workspace, QWidget* parent = nullptr);

    /// Its action is named after the colouring that is shown.
    [[nodiscard]] QMenu* colourings() const { return colourings_; }
    [[nodiscard]] const QList<QAction*>& layers() const { return layers_; }

private:
    void addColourings();
    void addLayer(const QString& text, const QString& shortText, bool widgets::ScoreOptions::*option);
    void addMoves();
    void showState();
    [[nodiscard]] QString absenceOf(widgets::Colouring colouring) const;

    Workspace& workspace_;
    QMenu* colourings_ = nullptr;
    QList<QAction*> layers_;
    QAction* pedal_ = nullptr;
    QList<QAction*> moves_;
};

/// Changes the options of the view's score, and remembers them.
void changeScoreOptions(widgets::ViewState& view, const std::function<void(widgets::ScoreOptions&)>& change);

} // namespace agogic::app
