#pragma once

#include "app/session/workspace.h"
#include "app/window/lesson/report_dialog.h"
#include "widgets/review_items.h"

#include <QMenu>

namespace agogic::app {

class ExportMenu;

/// What a teacher says about the take in view, and what they hand over.
class LessonMenu : public QMenu {
    Q_OBJECT

public:
    LessonMenu(Workspace& workspace, ExportMenu& exports, QWidget* window);

    [[nodiscard]] QAction* comment() const { return comment_; }
    [[nodiscard]] QAction* report() const { return report_; }

    /// Asks for other words, for a finding or a comment of the take in view.
    void reword(const widgets::ReviewItem& item);
    /// Dismisses a finding or brings it back; deletes a comment.
    void dismiss(const widgets::ReviewItem& item);
    void keep(const widgets::ReviewItem& item, bool isKept);
    /// To that place among the points that are kept, from 0.
    void moveTo(const widgets::ReviewItem& item, std::size_t place);
    void askDate(const RecordingPtr& take);

signals:
    /// At one place of a finding of the take in view.
    void practiceRequested(const agogic::analysis::Finding& finding, agogic::BeatRange place);

private:
    [[nodiscard]] std::optional<QString> askWords(const QString& title, const QString& label, const QString& words);
    void askComment();
    void askTargetTempo();
    void rewordFinding(const widgets::ReviewItem& item);
    void addPapers();
    void listReferences();
    void askReport(ReportDialog::Form usual, bool withClips);

    Workspace& workspace_;
    ExportMenu& exports_;
    QAction* comment_;
    QAction* report_;
    QMenu* references_;
};

} // namespace agogic::app
