#pragma once

#include <QStringList>

#include <RtMidi.h>

#include <vector>

namespace agogic::app {

enum class PortDirection { In, Out };

struct MidiPort {
    RtMidi::Api api;
    unsigned number;
    /// Ports go by name, since their numbers shift.
    QString name;
};

/// Empty where there is no MIDI system.
[[nodiscard]] std::vector<MidiPort> findPorts(PortDirection direction);
/// Those that an open connection can see.
[[nodiscard]] QStringList portNamesOf(RtMidi& connection);

} // namespace agogic::app
