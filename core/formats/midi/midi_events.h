#pragma once

#include "core/music/meter.h"
#include "core/music/performance.h"

#include <QByteArray>
#include <QString>

#include <map>
#include <optional>
#include <set>

namespace agogic::formats {

/// Everything that we keep of a Standard MIDI File's chunks, with times in ticks.
struct TickEvents {
    int type = 0;
    /// As in the header: ticks in a quarter note, or a rate of SMPTE frames.
    std::uint32_t division = 0;
    /// Track after track.
    std::vector<std::pair<TimedMessage, std::uint16_t>> messagesAndTracks;
    std::set<std::uint16_t> clickTracks;
    std::map<double, QString> markers;
    std::map<double, double> microsecondsPerQuarter;
    std::map<double, Meter> meters;
    double lastTick = 0;
    /// It ends within a track, or lacks some.
    bool isCutShort = false;
    /// Where the first other flaw was found.
    std::optional<double> flawTick;
};

/// After a flaw it goes on from the next event that makes sense. Throws `FileError` only if the header is cut short or
/// there are too many events.
[[nodiscard]] TickEvents readTickEvents(const QString& path, const QByteArray& bytes);

} // namespace agogic::formats
