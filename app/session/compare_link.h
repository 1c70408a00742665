#pragma once

#include "app/playback/transport.h"
#include "app/session/comparer.h"

namespace agogic::app {

/// Ties the Compare page to the recording in view: its zoom and cursors are that one's, and a click on it leads to
/// a recording, its bars and its sound. For the UI thread only.
class CompareLink : public QObject {
    Q_OBJECT

public:
    CompareLink(DocumentStore& document, Focus& focus, Comparer& comparer, widgets::ViewState& view,
                Transport& transport);

    /// Goes to the next recording of the piece, or to an earlier one, at the same place. The order is the page's.
    void stepPianist(int by);

private:
    void follow(const widgets::BoardHit& hit, bool asPartner);
    /// The row of the recording that the view shows, or null.
    [[nodiscard]] const comparison::TimingRow* rowInView() const;
    [[nodiscard]] const comparison::TimingTable& table() const { return state_.comparison()->performances->table; }
    [[nodiscard]] BeatRange ownBeatsOf(BeatRange axisBeats) const;
    void showScene();
    void showZoom();
    void showCursors();

    DocumentStore& document_;
    Focus& focus_;
    Comparer& comparer_;
    widgets::CompareState& state_;
    widgets::ViewState& view_;
    Transport& transport_;
    /// What is to be played once the view shows its recording.
    std::optional<widgets::BoardHit> waiting_;
};

} // namespace agogic::app
