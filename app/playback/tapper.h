#pragma once

#include "app/jobs/clock.h"
#include "app/playback/transport.h"

namespace agogic::app {

/// Gathers taps during playback, and hands each run of them to the view as one edit. For the UI thread only.
class Tapper : public QObject {
    Q_OBJECT

public:
    Tapper(widgets::ViewState& view, Transport& transport, Clock& clock, QObject* parent = nullptr);

    /// While nothing plays, it starts playback.
    void tap();

    /// Hands on the taps so far. A silence, or the end of playback, does so too.
    void endRun();

private:
    widgets::ViewState& view_;
    Transport& transport_;
    RecordingPtr tapped_;
    std::unique_ptr<Timer> silence_;
};

} // namespace agogic::app
