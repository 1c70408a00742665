#pragma once

#include "app/playback/tapper.h"
#include "app/session/blind_session.h"
#include "app/session/compare_link.h"
#include "app/session/drag_follower.h"
#include "app/session/engraving_store.h"
#include "app/session/live_take.h"
#include "app/session/page_choice.h"

namespace agogic::app {

/// All that a window works on, in the order in which each part needs the others.
struct Workspace {
    explicit Workspace(Clock& ownClock = Clock::system(), Outputs ownOutputs = {},
                       engraving::EngraverPtr ownEngraver = engraving::makeVerovio())
        : clock(ownClock), outputs(std::move(ownOutputs)), engraver(std::move(ownEngraver)) {}

    Clock& clock;
    Outputs outputs;
    engraving::EngraverPtr engraver;
    widgets::ViewState view;
    DocumentStore document;
    Focus focus{document, view};
    DragFollower dragFollower{document, focus, view};
    ProjectKeeper keeper{document, focus, clock};
    LiveTake liveTake{document, focus, keeper};
    Transport transport{view, clock, outputs};
    Tapper tapper{view, transport, clock};
    Comparer comparer{document, focus};
    CompareLink compareLink{document, focus, comparer, view, transport};
    PageChoice pages{comparer, view, liveTake};
    EngravingStore engravings{engraver, document, view, comparer, pages};
    BlindSession blind{view, transport};

    /// Whether the view is still to change by itself.
    [[nodiscard]] bool isBusy() const {
        return document.isBusy() || focus.isBusy() || dragFollower.isBusy() || comparer.isBusy() ||
               keeper.results().isBusy() || engravings.isBusy() || blind.isPreparing();
    }
};

} // namespace agogic::app
