#include "app/playback/quiet_drivers.h"
#include "app/playback/timed_output.h"

#include <QRegularExpression>

#include <RtMidi.h>

namespace agogic {
namespace {

struct Port {
    RtMidi::Api api;
    unsigned number;
    QString name;
};

std::vector<Port> findPorts() {
    // ALSA adds the client's number, which changes whenever a cable is plugged in again.
    static const QRegularExpression address(QStringLiteral(R"( \d+:\d+$)"));
    quietenDrivers();
    std::vector<RtMidi::Api> apis;
    RtMidi::getCompiledApi(apis);
    std::vector<Port> ports;
    for (const RtMidi::Api api : apis) {
        try {
            RtMidiOut probe(api, "Agogic probe");
            for (unsigned number = 0; number < probe.getPortCount(); ++number)
                ports.push_back({api, number, QString::fromStdString(probe.getPortName(number)).remove(address)});
        } catch (const RtMidiError&) {
            continue; // This system is not running, and another may be.
        }
    }
    return ports;
}

class PortSink : public MidiSink {
public:
    explicit PortSink(const Port& port) : out_(port.api, "Agogic") {
        out_.openPort(port.number, "out");
        // A cable pulled out must not throw on the playing thread.
        out_.setErrorCallback([](RtMidiError::Type, const std::string&, void*) {});
    }

    void send(MidiMessage message) override {
        const std::array<unsigned char, 3> bytes{message.status, message.first, message.second};
        out_.sendMessage(bytes.data(), message.byteCount());
    }

private:
    RtMidiOut out_;
};

} // namespace

QStringList midiPortNames() {
    QStringList names;
    for (const Port& port : findPorts())
        names.push_back(port.name);
    names.removeDuplicates();
    return names;
}

std::unique_ptr<Output> openMidiOutput(const QString& portName) {
    const std::vector<Port> ports = findPorts();
    const auto port = std::ranges::find(ports, portName, &Port::name);
    if (port == ports.end())
        throw OutputError(Text::tr("The MIDI port “%1” is not connected.").arg(portName));
    try {
        return std::make_unique<TimedOutput>(std::make_unique<PortSink>(*port));
    } catch (const RtMidiError& error) {
        throw OutputError(
            Text::tr("The MIDI port “%1” cannot be opened (%2).").arg(portName, QString::fromUtf8(error.what())));
    }
}

} // namespace agogic
