#pragma once

#include "app/window/controls/notice.h"
#include "app/window/performance/edit_menu.h"
#include "app/window/shell/file_menu.h"

namespace agogic::app {

/// The bars above the views: errors, work to recover, what the recording in view still needs, and what was assumed.
class NoticeArea : public QWidget {
    Q_OBJECT

public:
    NoticeArea(Workspace& workspace, FileMenu& files, const EditMenu& edits, QWidget* parent = nullptr);

    /// With none, the last ones are taken away.
    void showProblems(const QStringList& messages);

private:
    Notice* add(const QString& name, const QList<QWidget*>& controls);
    void addDocumentNotices(FileMenu& files);
    void addRecordingNotices(const EditMenu& edits);
    void showDetails(const QString& title, const QString& explanation, const QStringList& lines);
    void showDocument();
    void showRecording();
    void showEngraving();
    /// The piece that may be one with the piece in view, or null.
    [[nodiscard]] const PieceGroup* doubtfulPiece() const;
    void settleDoubt(bool merges);

    Workspace& workspace_;
    Notice* problems_ = nullptr;
    Notice* moved_ = nullptr;
    Notice* recovery_ = nullptr;
    Notice* missing_ = nullptr;
    Notice* take_ = nullptr;
    Notice* status_ = nullptr;
    Notice* needs_ = nullptr;
    Notice* warnings_ = nullptr;
    Notice* grouping_ = nullptr;
    Notice* meter_ = nullptr;
    Notice* estimate_ = nullptr;
    Notice* editing_ = nullptr;
    Notice* engraving_ = nullptr;
    QWidget* problemDetails_ = nullptr;
    QWidget* movedDetails_ = nullptr;
    QWidget* engraveAgain_ = nullptr;
    QWidget* confirm_ = nullptr;
    QWidget* withoutScore_ = nullptr;
    FileId missingFile_;
    QStringList dismissedWarnings_;
    QStringList allProblems_;
};

} // namespace agogic::app
