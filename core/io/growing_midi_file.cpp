#include "core/io/growing_midi_file.h"

#include "core/io/file_error.h"
#include "core/io/midi_bytes.h"

#include <cmath>

namespace agogic {
namespace {

using namespace midi_bytes;

/// At the 120 beats a minute that a file has unless it says otherwise.
std::int64_t tickAt(double seconds) {
    return std::llround(2 * ticksPerQuarter * seconds);
}

} // namespace

GrowingMidiFile::GrowingMidiFile(const QString& path) : file_(path) {
    if (file_.exists())
        throw FileError(path, Text::tr("there is a file of this name already, and a take never replaces one."));
    if (!file_.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered))
        throw FileError(path, Text::tr("it cannot be written (%1).").arg(file_.errorString()));
    writeAt(0, bytesUntil(0));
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
    writeAt(0, header(written));
    writeAt(header(0).size() + written, events_.sliced(written) + endOfTrack());
    writeAt(0, header(events_.size() + endOfTrack().size()));
}

QByteArray GrowingMidiFile::bytesUntil(double seconds) const {
    const QByteArray end = endOfTrack(std::max<std::int64_t>(0, tickAt(seconds) - lastTick_));
    return header(events_.size() + end.size()) + events_ + end;
}

void GrowingMidiFile::writeAt(qint64 offset, const QByteArray& bytes) {
    if (!file_.seek(offset) || file_.write(bytes) != bytes.size())
        throw FileError(file_.fileName(), Text::tr("it cannot be written (%1).").arg(file_.errorString()));
}

} // namespace agogic
