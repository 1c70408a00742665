#pragma once

#include "core/base/messages/message.h"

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

    /// Says so if the port's times are coarse. Empty otherwise.
    [[nodiscard]] Message timingWarning() const;
};

/// Empty where there is no MIDI system.
[[nodiscard]] std::vector<MidiPort> findPorts(PortDirection direction);
/// Their names, without the JACK ports that only pass on an ALSA port, whose own times are finer.
[[nodiscard]] QStringList namesToOffer(const std::vector<MidiPort>& ports);
/// Those that an open connection can see.
[[nodiscard]] QStringList portNamesOf(RtMidi& connection);

} // namespace agogic::app
