#pragma once

#include "app/document/workspace.h"

#include <QWidget>

class QLabel;

namespace agogic {

/// The bars above the views: errors, what the recording in view still needs, its warnings, and an assumed metre.
class NoticeArea : public QWidget {
    Q_OBJECT

public:
    explicit NoticeArea(Workspace& workspace, QWidget* parent = nullptr);

    /// With none, the last ones are taken away.
    void showProblems(const QStringList& messages);

signals:
    void beatsWanted();

private:
    struct Notice {
        QWidget* bar;
        QLabel* label;

        void show(const QString& text) const;
    };

    Notice addNotice(const QString& name, const QList<QWidget*>& controls);
    void showRecording();

    Workspace& workspace_;
    QWidget* beatsButton_;
    Notice problems_{};
    Notice needs_{};
    Notice warnings_{};
    Notice meter_{};
    QStringList dismissedWarnings_;
};

} // namespace agogic
