#include "tests/support/lesson.h"

#include "core/formats/midi/midi_reader.h"

namespace agogic::testing {
namespace {

int whiteKey(int degree) {
    return 12 * (degree / 7) + std::array{0, 2, 4, 5, 7, 9, 11}[static_cast<std::size_t>(degree % 7)];
}

QString xmlOf(const StudyNote& note, bool isChord) {
    return QStringLiteral(
               R"(<note id="%1">%2<pitch><step>%3</step><octave>%4</octave></pitch><duration>%5</duration><staff>%6</staff></note>)")
        .arg(QString::fromStdString(note.id), isChord ? "<chord/>" : "", QString("C D EF G A B")[note.pitch % 12])
        .arg(note.pitch / 12 - 1)
        .arg(2 * note.length)
        .arg(note.staff);
}

} // namespace

Study::Study(int bars, std::uint64_t seed) : bars_(bars) {
    Noise noise(seed);
    const auto pick = [&](int count) { return static_cast<int>(noise.uniform() * count); };
    for (int bar = 1; bar <= bars; ++bar) {
        int count = 0;
        const auto addNote = [&](double offset, double length, int degree, int staff) {
            notes_.push_back({bar, offset, length, whiteKey(degree), staff,
                              'b' + std::to_string(bar) + 'n' + std::to_string(++count)});
        };

        for (int eighth = 0; eighth < 6; ++eighth)
            addNote(eighth / 2.0, 0.5, 37 + pick(12), 1);
        const int root = 21 + pick(6);
        addNote(0, 1, root, 2);
        for (const double beat : {1, 2}) {
            addNote(beat, 1, root + 7, 2);
            addNote(beat, 1, root + 9, 2);
        }
    }
}

QByteArray Study::musicXml(const QMap<int, QString>& signs) const {
    QString xml = R"(<?xml version="1.0"?><score-partwise><part id="P1">)";
    for (std::size_t index = 0; index < notes_.size(); ++index) {
        const StudyNote& note = notes_[index];
        const StudyNote before = index > 0 ? notes_[index - 1] : StudyNote{.bar = 0};
        if (note.bar != before.bar)
            xml += QStringLiteral("\n<measure number=\"%1\">").arg(note.bar);
        if (index == 0)
            xml += "<attributes><divisions>2</divisions><time><beats>3</beats><beat-type>4</beat-type></time></"
                   "attributes>";
        if (note.staff > before.staff)
            xml += "<backup><duration>6</duration></backup>";
        xml += xmlOf(note, index > 0 && note.offset == before.offset);
        if (index + 1 == notes_.size() || notes_[index + 1].bar != note.bar)
            xml += signs.value(note.bar) + "</measure>";
    }
    return (xml + "</part></score-partwise>").toUtf8();
}

Notation Study::notation(const QMap<int, QString>& signs) const {
    return readMusicXml("study", QString::fromUtf8(musicXml(signs))).notation;
}

QByteArray Study::midiScore() const {
    MidiBuilder midi;
    midi.meter(0, 3, 2);
    for (const StudyNote& note : notes_)
        midi.note(3 * (note.bar - 1) + note.offset, note.length, note.pitch);
    return midi.bytes();
}

Take& Take::play(int firstBar, int lastBar, int staff) {
    for (const StudyNote& note : study_.notes()) {
        if (note.bar >= firstBar && note.bar <= lastBar && (staff == 0 || staff == note.staff))
            keys.push_back(
                {now_ + (3 * (note.bar - firstBar) + note.offset) * beatSeconds_ + 0.006 * noise_.normal(), note});
    }
    for (int beat = 0; beat < 3 * (lastBar - firstBar + 1); ++beat)
        beats.push_back(std::exchange(now_, now_ + beatSeconds_));
    return *this;
}

Take& Take::wait(double seconds) {
    now_ += seconds;
    return *this;
}

Take& Take::append(const Take& other) {
    for (const Key& key : other.keys)
        keys.push_back({now_ + key.seconds, key.note});
    return wait(other.now_);
}

Take& Take::playScale() {
    constexpr int steps = 21;
    for (int step = -steps; step <= steps; ++step) {
        for (const int lowest : {21, 28})
            keys.push_back({now_, {.bar = 0, .length = 0.4, .pitch = whiteKey(lowest + steps - std::abs(step))}});
        wait(beatSeconds_ / 2);
    }
    return *this;
}

Take& Take::transpose(int semitones, int firstBar, int lastBar, int staff) {
    for (Key& key : keys) {
        if (key.note.bar >= firstBar && key.note.bar <= lastBar && (staff == 0 || staff == key.note.staff))
            key.note.pitch += semitones;
    }
    return *this;
}

Take::Key& Take::key(const std::string& id) {
    return *std::ranges::find(keys, id, [](const Key& key) { return key.note.id; });
}

QByteArray Take::bytes() const {
    MidiBuilder midi;
    for (const auto& [seconds, note] : keys)
        midi.note(2 * seconds, 1.7 * note.length * beatSeconds_, note.pitch, note.offset == 0 ? 80 : 56);
    return midi.bytes();
}

Performance Take::performance() const {
    return readMidi("take", bytes()).performance;
}

} // namespace agogic::testing
