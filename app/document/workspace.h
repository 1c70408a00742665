#pragma once

#include "app/document/focus.h"
#include "app/playback/transport.h"

namespace agogic {

/// All that a window works on, in the order in which each part needs the others.
struct Workspace {
    ViewState view;
    Document document;
    Focus focus{document, view};
    Transport transport{view};

    /// Whether the view is still to change by itself.
    [[nodiscard]] bool isBusy() const { return document.isBusy() || focus.isBusy(); }
};

} // namespace agogic
