#include "app/devices/midi_recorder.h"

#include "app/devices/midi_ports.h"
#include "core/formats/midi/growing_midi_file.h"

#include <QElapsedTimer>

#include <thread>

namespace agogic::app {
namespace {

constexpr double leadSeconds = 0.5;

MidiPort findInput(const QString& portName) {
    const std::vector<MidiPort> ports = findPorts(PortDirection::In);
    const auto port = std::ranges::find(ports, portName, &MidiPort::name);
    if (port == ports.end())
        throw FileError(portName, Text::tr("this MIDI port is not connected."));
    return *port;
}

std::unique_ptr<RtMidiIn> openInput(const MidiPort& port) {
    constexpr unsigned queuedMessages = 8192;
    try {
        auto in = std::make_unique<RtMidiIn>(port.api, "Agogic recorder", queuedMessages);
        // Each message carries the time since the one before, so none may be dropped unseen.
        in->ignoreTypes(false, false, false);
        in->openPort(port.number, "in");
        in->setErrorCallback([](RtMidiError::Type, const std::string&, void*) {});
        return in;
    } catch (const RtMidiError& error) {
        throw FileError(port.name,
                        Text::tr("this MIDI port cannot be opened (%1).").arg(QString::fromUtf8(error.what())));
    }
}

class MidiRecorder : public TakeRecorder {
public:
    MidiRecorder(const MidiPort& port, const QString& path, RecorderSink sink);
    ~MidiRecorder() override;

private:
    void run(const std::stop_token& stop);
    void drain();
    void report();

    QString portName_;
    Message warning_;
    QString path_;
    std::unique_ptr<RtMidiIn> in_;
    RecorderSink sink_;
    RecorderEvent next_;
    std::optional<formats::GrowingMidiFile> file_;
    QElapsedTimer sinceFirstMessage_;
    double lastSeconds_ = 0;
    bool hasNotes_ = false;

    std::jthread thread_;
};

MidiRecorder::MidiRecorder(const MidiPort& port, const QString& path, RecorderSink sink)
    : portName_(port.name), warning_(port.timingWarning()), path_(path), in_(openInput(port)), sink_(std::move(sink)),
      file_(path), thread_([this](const std::stop_token& stop) { run(stop); }) {}

MidiRecorder::~MidiRecorder() {
    thread_ = {};
    file_.reset();
    if (!hasNotes_)
        QFile::remove(path_);
}

void MidiRecorder::run(const std::stop_token& stop) {
    constexpr int roundsBetweenLooks = 50;
    constexpr int roundsBetweenEvents = 4;
    try {
        for (int round = 1; !stop.stop_requested(); ++round) {
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
            // A port that is plugged in or out meanwhile shifts the list, so it takes two looks to be sure.
            const bool isGone = round % roundsBetweenLooks == 0 && !portNamesOf(*in_).contains(portName_) &&
                                !portNamesOf(*in_).contains(portName_);
            drain();
            if (round % roundsBetweenEvents == 0 || !next_.messages.empty())
                report();
            if (isGone)
                throw FileError(portName_, Text::tr("this MIDI port has gone away. Check its cable."));
        }
    } catch (const FileError& error) {
        next_.fault = error.message();
        report();
    }
}

void MidiRecorder::drain() {
    constexpr unsigned char firstSystemStatus = 0xF0;

    std::vector<TimedMessage> messages;
    std::vector<unsigned char> bytes;
    for (double wait = in_->getMessage(&bytes); !bytes.empty(); wait = in_->getMessage(&bytes)) {
        lastSeconds_ += wait;
        const MidiMessage message{bytes[0], bytes[std::min<std::size_t>(1, bytes.size() - 1)], bytes.back()};
        if (message.status < MidiMessage::NoteOff || message.status >= firstSystemStatus ||
            bytes.size() != message.byteCount())
            continue;
        if (!sinceFirstMessage_.isValid()) {
            sinceFirstMessage_.start();
            lastSeconds_ = leadSeconds;
        }
        hasNotes_ = hasNotes_ || (message.kind() == MidiMessage::NoteOn && message.second > 0);
        messages.push_back({lastSeconds_, message});
    }
    file_->append(messages);
    std::ranges::copy(messages, std::back_inserter(next_.messages));
}

void MidiRecorder::report() {
    next_.seconds =
        sinceFirstMessage_.isValid() ? leadSeconds + static_cast<double>(sinceFirstMessage_.elapsed()) / 1000 : 0;
    if (!warning_.isEmpty())
        next_.warnings << warning_;
    sink_(std::exchange(next_, {}));
}

} // namespace

QStringList instrumentNames() {
    QStringList names = namesToOffer(findPorts(PortDirection::In));
    names.removeIf([](const QString& name) { return name.contains(u"Midi Through") || name.startsWith(u"Agogic"); });
    return names;
}

std::unique_ptr<TakeRecorder> recordInstrument(const QString& portName, const QString& path, RecorderSink sink) {
    return std::make_unique<MidiRecorder>(findInput(portName), path, std::move(sink));
}

} // namespace agogic::app
