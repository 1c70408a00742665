#pragma once

#include "core/base/messages/message.h"
#include "core/music/meter.h"
#include "core/music/performance.h"

#include <QStringList>

namespace agogic::formats {

struct MeterChange {
    double quarters = 0;
    Meter meter;
};

struct MidiFile {
    QString path;
    int type = 0;
    /// 0 if the file counts SMPTE frames, and so has no grid.
    int ticksPerQuarter = 0;
    /// The notes on the file's own grid, which means something only if they sit on it.
    Score score;
    /// The same notes on the clock.
    Performance performance;
    /// The track of each note.
    std::vector<std::uint16_t> tracks;
    /// With their times in seconds.
    std::vector<std::pair<double, QString>> markers;
    std::vector<MeterChange> meters;
    /// The tempo map as a polyline with at least two points. All but the first and last are changes of tempo.
    std::vector<double> mapQuarters;
    std::vector<double> mapSeconds;
    Messages warnings;

    [[nodiscard]] std::size_t tempoChangeCount() const { return mapQuarters.size() - 2; }
};

} // namespace agogic::formats
