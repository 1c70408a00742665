#pragma once

#include "app/session/comparer.h"

#include <QFrame>

class QComboBox;
class QMenu;
class QToolButton;

namespace agogic::app {

class ScopeBox;

/// What all sheets of the Compare page go by: the measure, the part of the piece, the groups and the filter.
class SelectionBar : public QFrame {
    Q_OBJECT

public:
    explicit SelectionBar(Comparer& comparer, QWidget* parent = nullptr);

    /// Whether the sheet in front shows summaries, so that variabilities and parameters can be chosen too.
    void setOfSummaries(bool isOfSummaries);

private:
    void present();
    void fillFilterMenu(QMenu& menu);
    void setFilterValue(const QString& column, const QString& value, bool isAdmitted);

    Comparer& comparer_;
    QComboBox* measure_;
    ScopeBox* scope_;
    QComboBox* group_;
    QToolButton* filter_;
    bool isOfSummaries_ = false;
};

} // namespace agogic::app
