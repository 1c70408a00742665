#include "app/devices/take_recorder.h"

#include "app/devices/microphone_recorder.h"
#include "app/devices/midi_recorder.h"

namespace agogic::app {

QString Input::whyEmpty() const {
    return (kind == Kind::Midi ? Text::tr("No key was struck on %1, so nothing was recorded.")
                               : Text::tr("No sound came from %1, so nothing was recorded. Is it muted?"))
        .arg(name);
}

QStringList inputNames(Input::Kind kind) {
    QStringList names = kind == Input::Kind::Midi ? instrumentNames() : microphoneNames();
    names.removeDuplicates();
    return names;
}

std::unique_ptr<TakeRecorder> startRecording(const Input& input, const QString& path, RecorderSink sink) {
    return input.kind == Input::Kind::Midi ? recordInstrument(input.name, path, std::move(sink))
                                           : recordMicrophone(input, path, std::move(sink));
}

} // namespace agogic::app
