#pragma once

#include "core/import/opening.h"

#include "tests/support/layers.h"
#include <QTemporaryDir>

// Made-up performances and files, for tests and benchmarks.
namespace agogic::testing {

using Numbers = std::vector<double>;

/// Normal noise that is the same with every standard library.
class Noise {
public:
    explicit Noise(std::uint64_t seed) : state_(seed) {}
    double uniform();
    double normal();

private:
    std::uint64_t state_;
};

/// Beats a minute, each off by `jitter` of itself.
Numbers jittered(Numbers tempi, double jitter, std::uint64_t seed = 1);
/// Phrases of `phraseBeats` that swell and then slow.
Numbers arcTempi(std::size_t count, int phraseBeats, std::uint64_t seed = 1);
/// One more time than there are tempi.
Numbers timesOf(const Numbers& tempi, double startSeconds = 1);

/// "bar,beat" and a column for each performer.
QByteArray wideTable(const QStringList& performers, const std::vector<Numbers>& columns, int beatsInBar = 3);

/// Builds a Standard MIDI File without the product's writer.
class MidiBuilder {
public:
    static constexpr int ticksPerQuarter = 480;

    MidiBuilder& tempo(double quarters, double quartersAMinute);
    MidiBuilder& meter(double quarters, int numerator, int denominatorPower);
    MidiBuilder& note(double quarters, double length, int pitch, int velocity = 64);
    MidiBuilder& pedal(double quarters, int value);
    /// Type 1 has the tempo map in a track of its own.
    [[nodiscard]] QByteArray bytes(int type = 0) const;

private:
    std::vector<std::pair<double, QByteArray>> events_;
};

/// The pitch of the note on each beat.
int melodyPitch(std::size_t beat);
/// A note on each beat and a pedal change in each bar of 3/4, with the timing in the tempo map.
MidiBuilder mappedPiece(const Numbers& tempi, bool withMeter = true);
/// The same notes against a 120 bpm grid that has nothing to do with them.
MidiBuilder livePiece(const Numbers& times);
/// As ASAP annotates beats, in 3/4.
QByteArray beatAnnotations(const Numbers& times);

/// A folder that goes away with the test.
class Scratch {
public:
    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    QString write(const QString& name, const QByteArray& bytes) const;
    [[nodiscard]] QByteArray read(const QString& name) const;
    /// The one recording in a file. Throws if there is not exactly one.
    [[nodiscard]] RecordingPtr open(const QByteArray& bytes, const MeterChoice& meter = {}) const;

private:
    QTemporaryDir folder_;
};

Collection openPaths(const QStringList& paths);

/// Infinite if the lengths differ.
double largestDifference(std::span<const double> a, std::span<const double> b);

} // namespace agogic::testing

/// Fails with both values unless they are this close.
#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    QVERIFY2(                                                                                                          \
        std::abs((actual) - (expected)) <= (tolerance),                                                                \
        qPrintable(QStringLiteral("%1 is not %2").arg(double(actual), 0, 'g', 12).arg(double(expected), 0, 'g', 12)))
