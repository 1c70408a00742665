#pragma once

#include "app/session/comparer.h"
#include "app/session/live_take.h"

namespace agogic::app {

enum class PageKind { Performance, Compare, Progress, Listen, Score, Practice };

/// Which page the window shows.
class PageChoice : public QObject {
    Q_OBJECT

public:
    PageChoice(Comparer& comparer, widgets::ViewState& view, const LiveTake& liveTake);

    [[nodiscard]] PageKind page() const { return page_; }
    void setPage(PageKind page);

signals:
    void changed();

private:
    Comparer& comparer_;
    widgets::ViewState& view_;
    PageKind page_ = PageKind::Performance;
};

} // namespace agogic::app
