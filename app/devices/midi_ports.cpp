#include "app/devices/midi_ports.h"

#include "app/devices/quiet_drivers.h"

#include <QFile>
#include <QRegularExpression>

#include <algorithm>

namespace agogic::app {
namespace {

template <class Probe>
QStringList probePorts(RtMidi::Api api) {
    try {
        Probe probe(api, "Agogic probe");
        return portNamesOf(probe);
    } catch (const RtMidiError&) {
        return {}; // This system is not running, and another may be.
    }
}

/// ALSA's name is "client:port". The bridges of PipeWire and a2jmidid put the same two among words of their own, and
/// a2jmidid respells the punctuation.
bool isBridgeOf(const MidiPort& bridge, const MidiPort& port) {
    static const QRegularExpression punctuation(QStringLiteral(R"([\s\p{P}\p{S}])"));
    const auto bare = [](QString name) { return name.remove(punctuation); };
    if (bridge.api != RtMidi::UNIX_JACK || port.api != RtMidi::LINUX_ALSA)
        return false;
    const QString name = bare(QString(bridge.name).remove(QRegularExpression(R"(\((capture|playback)\w*\))")));
    return name.contains(bare(port.name.section(u':', 0, 0))) && name.endsWith(bare(port.name.section(u':', 1)));
}

} // namespace

Message MidiPort::timingWarning() const {
    if (api != RtMidi::UNIX_JACK)
        return {};
    return Message::tr("%1 is a JACK port, so the times of notes are rounded to JACK's period. Use an ALSA port, or a "
                       "short period.")
        .arg(name);
}

QStringList namesToOffer(const std::vector<MidiPort>& ports) {
    QStringList names;
    for (const MidiPort& port : ports) {
        if (std::ranges::none_of(ports, [&](const MidiPort& other) { return isBridgeOf(port, other); }))
            names.push_back(port.name);
    }
    names.removeDuplicates();
    return names;
}

QStringList portNamesOf(RtMidi& connection) {
    // ALSA adds the client's number, which changes whenever a cable is plugged in again.
    static const QRegularExpression address(QStringLiteral(R"( \d+:\d+$)"));
    QStringList names;
    for (unsigned number = 0; number < connection.getPortCount(); ++number)
        names.push_back(QString::fromStdString(connection.getPortName(number)).remove(address));
    return names;
}

std::vector<MidiPort> findPorts(PortDirection direction) {
    quietenDrivers();
    std::vector<RtMidi::Api> apis;
    RtMidi::getCompiledApi(apis);
    std::vector<MidiPort> ports;
    for (const RtMidi::Api api : apis) {
        // RtMidi would complain on standard error.
        if (api == RtMidi::LINUX_ALSA && !QFile::exists("/dev/snd/seq"))
            continue;
        unsigned number = 0;
        for (const QString& name :
             direction == PortDirection::In ? probePorts<RtMidiIn>(api) : probePorts<RtMidiOut>(api))
            ports.push_back({api, number++, name});
    }
    return ports;
}

} // namespace agogic::app
