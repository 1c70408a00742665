#include "app/devices/midi_ports.h"
#include "tests/support/registration.h"

#include <QTest>

namespace agogic::testing::port_choice_test {

class PortChoiceTest : public QObject {
    Q_OBJECT

private slots:
    void anInstrumentThatBothSystemsHaveIsOfferedThroughAlsa() {
        const app::MidiPort piano{RtMidi::LINUX_ALSA, 0, "Piano P-45:Piano P-45 MIDI 1"};
        for (const char* name : {"Midi-Bridge:Piano P-45:(capture_0) Piano P-45 MIDI 1",
                                 "Midi-Bridge:Piano P-45 3:(playback_0) Piano P-45 MIDI 1",
                                 "Midi-Bridge:Piano P-45: Piano P-45 MIDI 1 (capture)",
                                 "a2j:Piano P 45 [20] (capture): Piano P 45 MIDI 1"}) {
            const app::MidiPort bridge{RtMidi::UNIX_JACK, 0, name};
            QCOMPARE(app::namesToOffer({piano, bridge}), QStringList{piano.name});
            QCOMPARE(app::namesToOffer({bridge}), QStringList{bridge.name});
            QVERIFY(bridge.timingWarning().english().contains("rounded"));
        }
        QVERIFY(piano.timingWarning().isEmpty());
    }

    void anotherInstrumentOnJackIsStillOffered() {
        QCOMPARE(app::namesToOffer({{RtMidi::LINUX_ALSA, 0, "Piano:MIDI 1"},
                                    {RtMidi::UNIX_JACK, 0, "a2j:Organ [24] (capture): MIDI 1"},
                                    {RtMidi::UNIX_JACK, 1, "a2j:Piano [20] (capture): MIDI 2"}})
                     .size(),
                 3);
    }
};

const Registration<PortChoiceTest> registration("port_choice_test");

} // namespace agogic::testing::port_choice_test

#include "port_choice_test.moc"
