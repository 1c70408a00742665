#include "tests/support/synthetic.h"

#include <QDir>

#include <cmath>
#include <numbers>

namespace agogic::testing {
namespace {

QByteArray bytesOf(std::initializer_list<long> values) {
    QByteArray bytes;
    for (const long value : values)
        bytes += static_cast<char>(value);
    return bytes;
}

QByteArray trackOf(std::vector<std::pair<double, QByteArray>> events) {
    std::ranges::stable_sort(events, {}, [](const auto& event) { return event.first; });
    QByteArray data;
    long now = 0;
    for (const auto& [quarters, bytes] : events) {
        const long wait = std::lround(quarters * MidiBuilder::ticksPerQuarter) - now;
        now += wait;
        data += bytesOf({wait >> 14 | 0x80, wait >> 7 | 0x80, wait & 0x7F}) + bytes;
    }
    data += bytesOf({0, 0xFF, 0x2F, 0});
    return "MTrk" + bytesOf({0, data.size() >> 16, data.size() >> 8, data.size()}) + data;
}

int velocityAt(std::size_t beat) {
    return static_cast<int>(50 + 35 * std::sin(std::numbers::pi * static_cast<double>(beat % 12) / 11.5));
}

} // namespace

double Noise::uniform() {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return (static_cast<double>(state_ >> 33) + 0.5) / 2147483648.0;
}

double Noise::normal() {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
}

Numbers jittered(Numbers tempi, double jitter, std::uint64_t seed) {
    Noise noise(seed);
    for (double& tempo : tempi)
        tempo *= 1 + jitter * noise.normal();
    return tempi;
}

Numbers arcTempi(std::size_t count, int phraseBeats, std::uint64_t seed) {
    Numbers tempi;
    for (std::size_t beat = 0; beat < count; ++beat) {
        const double x = std::fmod(static_cast<double>(beat), phraseBeats) / (phraseBeats - 1);
        tempi.push_back(115 + 120 * x - 155 * x * x);
    }
    return jittered(tempi, 0.03, seed);
}

Numbers timesOf(const Numbers& tempi, double startSeconds) {
    Numbers times{startSeconds};
    for (const double tempo : tempi)
        times.push_back(times.back() + 60 / tempo);
    return times;
}

QByteArray wideTable(const QStringList& performers, const std::vector<Numbers>& columns, int beatsInBar) {
    QString text = "bar,beat," + performers.join(u',') + u'\n';
    for (int row = 0; row < std::ssize(columns.front()); ++row) {
        text += QStringLiteral("%1,%2").arg(row / beatsInBar + 1).arg(row % beatsInBar + 1);
        for (const Numbers& column : columns)
            text += u',' + QString::number(column[static_cast<std::size_t>(row)], 'f', 6);
        text += u'\n';
    }
    return text.toUtf8();
}

MidiBuilder& MidiBuilder::tempo(double quarters, double quartersAMinute) {
    const long microseconds = std::lround(60e6 / quartersAMinute);
    events_.emplace_back(quarters, bytesOf({0xFF, 0x51, 3, microseconds >> 16, microseconds >> 8, microseconds}));
    return *this;
}

MidiBuilder& MidiBuilder::meter(double quarters, int numerator, int denominatorPower) {
    events_.emplace_back(quarters, bytesOf({0xFF, 0x58, 4, numerator, denominatorPower, 24, 8}));
    return *this;
}

MidiBuilder& MidiBuilder::note(double quarters, double length, int pitch, int velocity) {
    events_.emplace_back(quarters, bytesOf({0x90, pitch, velocity}));
    events_.emplace_back(quarters + length, bytesOf({0x80, pitch, 0}));
    return *this;
}

MidiBuilder& MidiBuilder::pedal(double quarters, int value) {
    events_.emplace_back(quarters, bytesOf({0xB0, 64, value}));
    return *this;
}

QByteArray MidiBuilder::bytes(int type) const {
    const QByteArray header =
        "MThd" + bytesOf({0, 0, 0, 6, 0, type, 0, 1 + type, ticksPerQuarter >> 8, ticksPerQuarter});
    if (type == 0)
        return header + trackOf(events_);
    std::array<std::vector<std::pair<double, QByteArray>>, 2> tracks;
    for (const auto& event : events_)
        tracks[event.second.startsWith('\xFF') ? 0 : 1].push_back(event);
    return header + trackOf(tracks[0]) + trackOf(tracks[1]);
}

int melodyPitch(std::size_t beat) {
    // Fifths within one high octave, so that no note is an overtone of another.
    return 84 + static_cast<int>(beat * 7 % 12);
}

MidiBuilder mappedPiece(const Numbers& tempi, bool withMeter) {
    MidiBuilder midi;
    if (withMeter)
        midi.meter(0, 3, 2);
    for (std::size_t beat = 0; beat <= tempi.size(); ++beat) {
        const auto quarters = static_cast<double>(beat);
        if (beat < tempi.size())
            midi.tempo(quarters, tempi[beat]);
        if (beat % 3 == 0)
            midi.pedal(quarters + 0.25, 127).pedal(quarters + 2.75, 0);
        midi.note(quarters, 0.9, melodyPitch(beat), velocityAt(beat));
    }
    return midi;
}

MidiBuilder livePiece(const Numbers& times) {
    MidiBuilder midi;
    midi.tempo(0, 120).meter(0, 4, 2);
    for (std::size_t beat = 0; beat < times.size(); ++beat)
        midi.note(2 * times[beat], 0.4, melodyPitch(beat), velocityAt(beat));
    return midi;
}

QByteArray beatAnnotations(const Numbers& times) {
    QByteArray text;
    for (std::size_t beat = 0; beat < times.size(); ++beat) {
        const QByteArray time = QByteArray::number(times[beat], 'f', 6) + '\t';
        text += time + time + (beat % 3 != 0 ? "b" : "db") + (beat == 0 ? ",3/4,0\n" : "\n");
    }
    return text;
}

QString Scratch::write(const QString& name, const QByteArray& bytes) const {
    QDir().mkpath(QFileInfo(path(name)).path());
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("cannot write a test file");
    return path(name);
}

QByteArray Scratch::read(const QString& name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

RecordingPtr Scratch::open(const QByteArray& bytes, const MeterChoice& meter) const {
    const Collection collection =
        openFiles(std::vector<SourceRequest>{{write("input", bytes), SourceRole::Detect, meter}});
    if (collection.recordings.size() != 1 || !collection.skipped.empty())
        throw std::runtime_error(collection.skipped.empty() ? "not one recording"
                                                            : collection.skipped[0].message.toStdString());
    return collection.recordings.front();
}

Collection openPaths(const QStringList& paths) {
    std::vector<SourceRequest> requests;
    for (const QString& path : paths)
        requests.push_back({path});
    return openFiles(requests);
}

double largestDifference(std::span<const double> a, std::span<const double> b) {
    double largest = a.size() == b.size() ? 0 : INFINITY;
    for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i)
        largest = std::isnan(a[i] - b[i]) ? INFINITY : std::max(largest, std::abs(a[i] - b[i]));
    return largest;
}

} // namespace agogic::testing
