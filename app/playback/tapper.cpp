#include "app/playback/tapper.h"

namespace agogic::app {

Tapper::Tapper(widgets::ViewState& view, Transport& transport, Clock& clock, QObject* parent)
    : QObject(parent), view_(view), transport_(transport), silence_(clock.makeTimer([this] { endRun(); })) {
    connect(&transport, &Transport::changed, this, [this] {
        if (!transport_.isPlaying() || (tapped_ && !tapped_->isSameTake(*view_.scene()->recording)))
            endRun();
    });
}

void Tapper::tap() {
    constexpr double longestBeatSeconds = 3;
    if (!transport_.isPlaying()) {
        transport_.setPlaying(true);
        return;
    }
    const double seconds = transport_.heardSeconds();
    // A loop has come round.
    if (!view_.taps().empty() && seconds <= view_.taps().back())
        endRun();
    std::vector<double> taps = view_.taps();
    const double wait =
        taps.empty() ? longestBeatSeconds : std::clamp(2 * (seconds - taps.back()), 1.5, longestBeatSeconds);
    taps.push_back(seconds);
    tapped_ = view_.scene()->recording;
    view_.setTaps(std::move(taps));
    silence_->start(std::chrono::milliseconds(std::lround(1000 * wait)));
}

void Tapper::endRun() {
    silence_->stop();
    if (const RecordingPtr recording = std::exchange(tapped_, nullptr)) {
        const edits::Taps taps{view_.taps()};
        view_.setTaps({});
        emit view_.editRequested(recording, taps);
    }
}

} // namespace agogic::app
