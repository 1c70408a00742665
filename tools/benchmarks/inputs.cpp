#include "tools/benchmarks/inputs.h"

#include "core/formats/midi/midi_writer.h"
#include "core/music/time_warp.h"
#include "tests/studio/sound_files.h"
#include "tests/support/marked_study.h"

#include <QFileInfo>

namespace agogic::testing {
namespace {

Numbers mazurkaTempi(std::size_t count, std::uint64_t seed) {
    return jittered(arcTempi(count, 24, seed), 0.13, seed + 100);
}

} // namespace

Recordings mazurkas(const Scratch& scratch, std::size_t events) {
    Recordings recordings;
    for (std::uint64_t seed = 0; seed < 10; ++seed)
        recordings.push_back(scratch.open(wideTable({"time"}, {timesOf(mazurkaTempi(events, seed))})));
    return recordings;
}

QString mazurkaTable(const Scratch& scratch, std::size_t events, std::uint64_t pianists) {
    QStringList names;
    std::vector<Numbers> times(pianists);
    for (std::uint64_t seed = 0; seed < pianists; ++seed) {
        names.push_back("Synthetic_" + QString::number(seed));
        times[seed] = timesOf(mazurkaTempi(events, seed));
    }
    return scratch.write(QStringLiteral("%1_by_%2.csv").arg(events).arg(pianists), wideTable(names, times));
}

QString sonataMovement(const Scratch& scratch, int beats) {
    MidiBuilder midi = mappedPiece(mazurkaTempi(static_cast<std::size_t>(beats), 1));
    for (int sixteenth = 0; sixteenth < 4 * beats; ++sixteenth)
        midi.note(sixteenth / 4.0, 0.25, 40 + sixteenth * 5 % 31, 40 + sixteenth % 37);
    return scratch.write(QString::number(beats) + "_beats.mid", midi.bytes());
}

QStringList faultyTake(const Scratch& scratch, int notes) {
    const int bars = notes / 11 + 1;
    const Study study(bars);
    Take take = Take(study).play(1, bars / 2).wait(2).play(bars / 2 - 3, bars);
    for (std::size_t key = 7; key < take.keys.size(); key += 20)
        ++take.keys[key].note.pitch;
    const QString stem = QString::number(notes) + "_notes";
    return {scratch.write(stem + ".mid", take.bytes()), scratch.write(stem + ".xml", study.musicXml())};
}

QStringList recital(const Scratch& scratch) {
    constexpr int bars = 600; // At twice the usual tempo, nine minutes.
    const Study none(0);
    Take played(none, 200);
    QStringList paths;
    for (std::uint64_t piece = 1; piece <= 10; ++piece) {
        const Study study(bars, piece);
        played.playScale().wait(3).append(Take(study, 200).play(1, bars).transpose(piece == 5 ? 2 : 0)).wait(3);
        paths << scratch.write(QStringLiteral("piece_%1.xml").arg(piece), study.musicXml());
    }
    for (std::size_t key = 7; key < played.keys.size(); key += 20)
        ++played.keys[key].note.pitch;
    return paths << scratch.write("recital.mid", played.bytes());
}

QStringList lessonTake(const Scratch& scratch) {
    const Study study(160);
    Take take(study);
    for (int bar = 1; bar < 160; bar += 20)
        take.play(bar, bar + 19).wait(1);
    return {scratch.write("lesson.mid", take.bytes()), scratch.write("lesson.xml", study.musicXml())};
}

RecordingPtr markedMovement(const Scratch& scratch, std::uint64_t seed) {
    constexpr int bars = 455;
    const Study study(bars, seed);
    QMap<int, QString> signs;
    for (int bar = 1; bar < bars; ++bar)
        signs[bar] = direction(bar % 4 == 0 ? "<dynamics><p/></dynamics>"
                                            : (bar % 2 == 0 ? "<words>dim.</words>" : "<words>cresc.</words>"));
    Take take = Take(study).play(1, bars);
    const TimeWarp rubato(take.beats, timesOf(jittered(arcTempi(take.beats.size() - 1, 24), 0.05, 2)));
    Performance played = take.performance().retimed<InSeconds>([&](double seconds) { return rubato.apply(seconds); });
    for (Noise noise(1); Note & note : played.notes)
        note.velocity = nearestVelocity(60 + 20 * std::sin(note.start) + 5 * noise.normal());
    const QString stem = "marked" + QString::number(seed);
    return openPaths({scratch.write(stem + ".mid", midiFileBytes(played, nullptr)),
                      scratch.write(stem + ".xml", study.musicXml(signs))})
        .recordings.at(0);
}

QStringList recordedStudy(const Scratch& scratch, int minutes, const QString& suffix) {
    const int bars = minutes * 100 / 3; // A bar lasts 1.8 s.
    const Study study(bars);
    const QString stem = scratch.path(QString::number(minutes) + "_minutes");
    if (!QFileInfo::exists(stem + ".wav"))
        writeSamples(stem + ".wav", recordingOf(Take(study).play(1, bars).performance()), 16000);
    if (!QFileInfo::exists(stem + suffix))
        runFfmpeg({"-i", stem + ".wav", "-ar", "44100", "-ac", "2", stem + suffix});
    return {stem + suffix, scratch.write(QFileInfo(stem).fileName() + ".xml", study.musicXml())};
}

} // namespace agogic::testing
