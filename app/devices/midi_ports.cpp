#include "app/devices/midi_ports.h"

#include "app/devices/quiet_drivers.h"

#include <QFile>
#include <QRegularExpression>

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

} // namespace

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
