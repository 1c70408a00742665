#include "app/session/page_choice.h"

namespace agogic::app {

PageChoice::PageChoice(Comparer& comparer, widgets::ViewState& view, const LiveTake& liveTake)
    : comparer_(comparer), view_(view) {
    connect(&comparer, &Comparer::shownChanged, this, [this] {
        if (comparer_.isShown() != (page_ == PageKind::Compare))
            setPage(comparer_.isShown() ? PageKind::Compare : PageKind::Performance);
    });
    // Beats are edited and takes recorded in the lanes.
    const auto leaveIfNeeded = [this, &liveTake] {
        if (view_.isEditing() || liveTake.isRecording())
            setPage(PageKind::Performance);
    };
    connect(&view, &widgets::ViewState::editingChanged, this, leaveIfNeeded);
    connect(&liveTake, &LiveTake::changed, this, leaveIfNeeded);
}

void PageChoice::setPage(PageKind page) {
    if (std::exchange(page_, page) == page)
        return;
    if (page != PageKind::Performance)
        view_.setEditing(false);
    comparer_.setShown(page == PageKind::Compare);
    emit changed();
}

} // namespace agogic::app
