#include "app/devices/midi_ports.h"
#include "app/playback/timed_output.h"

namespace agogic::app {
namespace {

class PortSink : public MidiSink {
public:
    explicit PortSink(const MidiPort& port) : out_(port.api, "Agogic") {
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

class PortOutput : public TimedOutput {
public:
    explicit PortOutput(const MidiPort& port)
        : TimedOutput(std::make_unique<PortSink>(port)), warning_(port.timingWarning()) {}

    [[nodiscard]] QString timingWarning() const override { return warning_.shown(); }

private:
    Message warning_;
};

} // namespace

QStringList midiPortNames() {
    return namesToOffer(findPorts(PortDirection::Out));
}

std::unique_ptr<Output> openMidiOutput(const QString& portName) {
    const std::vector<MidiPort> ports = findPorts(PortDirection::Out);
    const auto port = std::ranges::find(ports, portName, &MidiPort::name);
    if (port == ports.end())
        throw OutputError(Text::tr("The MIDI port “%1” is not connected.").arg(portName));
    try {
        return std::make_unique<PortOutput>(*port);
    } catch (const RtMidiError& error) {
        throw OutputError(
            Text::tr("The MIDI port “%1” cannot be opened (%2).").arg(portName, QString::fromUtf8(error.what())));
    }
}

} // namespace agogic::app
