#pragma once

#include "app/session/workspace.h"
#include "core/feedback/practice/practice.h"

#include <QFrame>

#include <array>
#include <functional>
#include <memory>

class QKeyEvent;
class QLabel;
class QPushButton;
class QTableWidget;

namespace agogic::app {

class ExportMenu;
class PracticeView;

/// The attempts of the take in view: their map, and the passages that got the time. It needs no analysis.
class PracticePage : public QFrame {
    Q_OBJECT

public:
    PracticePage(Workspace& workspace, ExportMenu& exports);

protected:
    void showEvent(QShowEvent* event) override;
    /// Takes the page's own keys before the window's menus do.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QWidget* makePassagePart();
    [[nodiscard]] QPushButton* makeExport(ExportMenu& exports);
    /// Empty for a key that is not the page's.
    [[nodiscard]] std::function<void()> actionFor(const QObject* watched, const QKeyEvent& key);

    void gather();
    void showPassages();
    void showChosenPassage();
    /// Null if none is chosen.
    [[nodiscard]] const feedback::PractisedPassage* chosenPassage() const;
    void choosePassageAt(std::size_t bar);

    void markAttempt(std::size_t attempt, const feedback::BarsPlayed& playing);
    void stepAttempt(int steps);
    void playMarked();
    void playFirstOrBest(bool isBest);

    Workspace& workspace_;
    RecordingPtr recording_;
    std::shared_ptr<const feedback::PracticeLog> practice_ = std::make_shared<const feedback::PracticeLog>();
    QLabel* overview_;
    PracticeView* map_;
    QLabel* caption_;
    QTableWidget* table_;
    QLabel* story_;
    /// The first attempt and the best.
    std::array<QPushButton*, 2> sides_;
    QWidget* passagePart_;
    QPushButton* export_;
};

} // namespace agogic::app
