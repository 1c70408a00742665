#include "core/formats/midi/growing_midi_file.h"

#include "core/formats/midi/midi_bytes.h"

#include <cmath>

namespace agogic::formats {
namespace {

using namespace midi_bytes;

/// At the 120 beats a minute that a file has unless it says otherwise.
std::int64_t tickAt(double seconds) {
    return std::llround(2 * ticksPerQuarter * seconds);
}

} // namespace

GrowingMidiFile::GrowingMidiFile(const QString& path) : file_(path) {
    file_.writeAt(0, header(endOfTrack().size()) + endOfTrack());
}

void GrowingMidiFile::append(std::span<const TimedMessage> messages) {
    if (messages.empty())
        return;
    const qsizetype written = events_.size();
    for (const auto& [seconds, message] : messages) {
        const std::int64_t tick = std::max(lastTick_, tickAt(seconds));
        events_ += quantity(tick - std::exchange(lastTick_, tick)) + bytesOf(message);
    }
    // The old end of the track is disowned before it is overwritten, and the new events owned only once they are there.
    file_.writeAt(0, header(written));
    file_.writeAt(header(0).size() + written, events_.sliced(written) + endOfTrack());
    file_.writeAt(0, header(events_.size() + endOfTrack().size()));
}

} // namespace agogic::formats
