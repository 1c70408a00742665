#include "core/formats/midi/midi_reader.h"

#include "core/base/interpolation.h"
#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/text/text_decoding.h"

#include <QRegularExpression>

#include <deque>
#include <map>
#include <set>

namespace agogic::formats {
namespace {

class ByteCursor {
public:
    ByteCursor(QByteArrayView bytes, const QString& path) : bytes_(bytes), path_(path) {}

    [[nodiscard]] qsizetype remaining() const { return bytes_.size(); }
    [[nodiscard]] std::uint8_t peek() const {
        need(1);
        return static_cast<std::uint8_t>(bytes_[0]);
    }
    [[nodiscard]] bool startsWith(QByteArrayView mark) const { return bytes_.startsWith(mark); }
    QByteArrayView take(qsizetype count) {
        need(count);
        return std::exchange(bytes_, bytes_.sliced(count)).first(count);
    }
    ByteCursor part(qsizetype count) { return {take(count), path_}; }
    std::uint32_t number(qsizetype byteCount) {
        std::uint32_t value = 0;
        for (const char byte : take(byteCount))
            value = value << 8 | static_cast<std::uint8_t>(byte);
        return value;
    }
    std::uint8_t byte() { return static_cast<std::uint8_t>(number(1)); }
    std::uint32_t quantity() {
        std::uint32_t value = 0;
        for (int count = 0; count < 4; ++count) {
            const std::uint8_t next = byte();
            value = value << 7 | (next & 0x7FU);
            if (next < 0x80)
                return value;
        }
        damaged();
    }
    void count(qint64 events) const { checkLimit(path_, Limit::MidiEvents, events); }
    [[noreturn]] void damaged() const { throw FileError(path_, Text::tr("the MIDI data is damaged.")); }

private:
    void need(qsizetype count) const {
        if (count > bytes_.size())
            throw FileError(path_, Text::tr("the MIDI file is cut short. Copy or save it again."));
    }

    QByteArrayView bytes_;
    const QString& path_;
};

/// Everything that we keep of the tracks, with times in ticks.
struct TickEvents {
    std::vector<std::pair<TimedMessage, std::uint16_t>> messagesAndTracks;
    std::uint16_t track = 0;
    std::set<std::uint16_t> clickTracks;
    std::map<double, QString> markers;
    std::map<double, double> microsecondsPerQuarter;
    std::map<double, Meter> meters;
    double lastTick = 0;
    qint64 count = 0;
};

void readMeta(std::uint8_t kind, ByteCursor data, double tick, TickEvents& events) {
    constexpr std::uint8_t tempo = 0x51;
    constexpr std::uint8_t timeSignature = 0x58;
    constexpr std::uint8_t marker = 0x06;
    constexpr std::uint8_t trackName = 0x03;
    if (kind == trackName) {
        static const QRegularExpression click(
            QStringLiteral(R"(^\W*(click|klick|metronom.?|count.?in)\W*(track)?\W*\d*$)"),
            QRegularExpression::CaseInsensitiveOption);
        if (QString::fromLatin1(data.take(std::min<qsizetype>(data.remaining(), 40))).contains(click))
            events.clickTracks.insert(events.track);
    } else if (kind == marker) {
        constexpr qsizetype longest = 80;
        const std::optional<DecodedText> text =
            decodeText(data.take(std::min(data.remaining(), longest)).toByteArray());
        if (text && !text->text.trimmed().isEmpty())
            events.markers[tick] = text->text.simplified();
    } else if (kind == tempo && data.remaining() >= 3) {
        if (const std::uint32_t microseconds = data.number(3); microseconds > 0)
            events.microsecondsPerQuarter[tick] = microseconds;
    } else if (kind == timeSignature && data.remaining() >= 2) {
        const int numerator = data.byte();
        if (const Meter meter{numerator, 1 << std::min<int>(data.byte(), 8)}; meter.isValid())
            events.meters[tick] = meter;
    }
}

void readTrack(ByteCursor track, double tick, TickEvents& events) {
    constexpr std::uint8_t meta = 0xFF;
    constexpr std::uint8_t endOfTrack = 0x2F;
    std::uint8_t running = 0;
    while (track.remaining() > 0) {
        track.count(++events.count);
        tick += track.quantity();
        const std::uint8_t status = track.peek() >= 0x80 ? track.byte() : running;
        if (status == meta) {
            const std::uint8_t kind = track.byte();
            if (kind == endOfTrack)
                break;
            readMeta(kind, track.part(track.quantity()), tick, events);
        } else if (status == 0xF0 || status == 0xF7) {
            track.take(track.quantity());
        } else if (status > 0xF0) {
            // System messages do not belong in a file, but some recorders store them.
            track.take(status == 0xF2 ? 2 : (status == 0xF1 || status == 0xF3 ? 1 : 0));
        } else if (status == 0) {
            track.damaged();
        } else {
            running = status;
            MidiMessage message{status, std::min<std::uint8_t>(track.byte(), 127), 0};
            if (message.byteCount() == 3)
                message.second = std::min<std::uint8_t>(track.byte(), 127);
            events.messagesAndTracks.push_back({{tick, message}, events.track});
        }
    }
    events.lastTick = std::max(events.lastTick, tick);
}

bool isKeyDown(MidiMessage message) {
    return message.kind() == MidiMessage::NoteOn && message.second > 0;
}

bool isOfKey(MidiMessage message) {
    return message.kind() == MidiMessage::NoteOn || message.kind() == MidiMessage::NoteOff;
}

/// A track that is named as a click, and a channel that is set to a woodblock or a drum, join the drums, unless that
/// would leave no music. Gives whether there were any.
bool moveClicksToDrums(TickEvents& events) {
    constexpr std::uint8_t firstPercussion = 115;
    constexpr std::uint8_t lastPercussion = 119;
    std::array<bool, 16> isPercussion{};
    std::vector<MidiMessage*> clicks;
    bool hasMusic = false;
    for (auto& [timed, track] : events.messagesAndTracks) {
        MidiMessage& message = timed.message;
        if (message.kind() == MidiMessage::Program)
            isPercussion[message.channel()] = message.first >= firstPercussion && message.first <= lastPercussion;
        if (!isOfKey(message) || message.channel() == MidiMessage::drumChannel)
            continue;
        if (isPercussion[message.channel()] || events.clickTracks.contains(track))
            clicks.push_back(&message);
        else
            hasMusic = true;
    }
    for (MidiMessage* click : hasMusic ? clicks : std::vector<MidiMessage*>())
        *click = MidiMessage::make(click->kind(), MidiMessage::drumChannel, click->first, click->second);
    return hasMusic && !clicks.empty();
}

/// A key struck again while held gives two notes, released in the order struck. But where a key lacks releases, that
/// would hand each to the note before, so there a stroke ends the last. One that nothing ends lasts to the end.
Score pairNotes(const TickEvents& events, std::vector<std::uint16_t>& tracks) {
    const auto keyOf = [](MidiMessage message) { return std::pair<int, int>(message.channel(), message.first); };
    std::map<std::pair<int, int>, int> unreleased;
    for (const auto& [timed, track] : events.messagesAndTracks) {
        if (isOfKey(timed.message))
            unreleased[keyOf(timed.message)] += isKeyDown(timed.message) ? 1 : -1;
    }
    Score score;
    std::vector<std::pair<Note, std::uint16_t>> notes;
    std::map<std::pair<int, int>, std::deque<std::size_t>> held;
    for (const auto& [timed, track] : events.messagesAndTracks) {
        const auto& [tick, message] = timed;
        if (!isOfKey(message)) {
            score.controls.push_back({tick, message});
            continue;
        }
        std::deque<std::size_t>& sounding = held[keyOf(message)];
        if (!sounding.empty() && (!isKeyDown(message) || unreleased[keyOf(message)] > 0)) {
            notes[sounding.front()].first.end = tick;
            notes[sounding.front()].first.releaseVelocity = isKeyDown(message) ? 0 : message.second;
            sounding.pop_front();
        }
        if (isKeyDown(message)) {
            sounding.push_back(notes.size());
            notes.push_back({{tick, events.lastTick, message.first, message.second, message.channel()}, track});
        }
    }
    std::ranges::stable_sort(notes, {}, [](const auto& each) { return std::pair(each.first.start, each.first.pitch); });
    for (const auto& [note, track] : notes) {
        score.notes.push_back(note);
        tracks.push_back(track);
    }
    return score;
}

void buildTempoMap(const TickEvents& events, double ticksPerQuarter, MidiFile& file) {
    constexpr double defaultMicroseconds = 500000;
    file.mapQuarters = {0};
    file.mapSeconds = {0};
    double microseconds = defaultMicroseconds;
    const auto runTo = [&](double quarters) {
        file.mapSeconds.push_back(file.mapSeconds.back() + (quarters - file.mapQuarters.back()) * microseconds / 1e6);
        file.mapQuarters.push_back(quarters);
    };
    for (const auto& [tick, next] : events.microsecondsPerQuarter) {
        if (tick > 0 && next != microseconds)
            runTo(tick / ticksPerQuarter);
        microseconds = next;
    }
    runTo(std::max(file.mapQuarters.back(), events.lastTick / ticksPerQuarter) + 1);
}

double smpteTicksPerSecond(std::uint32_t division) {
    const std::uint32_t frames = 256 - (division >> 8);
    return (frames == 29 ? 30000.0 / 1001 : frames) * (division & 0xFFU);
}

} // namespace

bool looksLikeMidi(const QByteArray& bytes) {
    // A Macintosh may have put 128 bytes of its own first.
    return bytes.startsWith("MThd") || bytes.mid(128, 5) == QByteArray("MThd", 5) ||
           (bytes.startsWith("RIFF") && bytes.mid(8, 4) == "RMID");
}

MidiFile readMidi(const QString& path, const QByteArray& bytes) {
    ByteCursor cursor(bytes, path);
    const qsizetype start = bytes.indexOf("MThd");
    cursor.take(start < 0 ? bytes.size() + 1 : start + 4);
    ByteCursor header = cursor.part(cursor.number(4));
    MidiFile file;
    file.path = path;
    file.type = static_cast<int>(header.number(2));
    const std::uint32_t trackCount = header.number(2);
    const std::uint32_t division = header.number(2);

    TickEvents events;
    // Some programs count too few tracks.
    while (events.track < trackCount || (cursor.startsWith("MTrk") && events.track < UINT16_MAX)) {
        const bool isTrack = cursor.take(4) == QByteArrayView("MTrk");
        const ByteCursor chunk = cursor.part(cursor.number(4));
        if (isTrack) {
            readTrack(chunk, file.type == 2 ? events.lastTick : 0, events);
            ++events.track;
        }
    }

    checkLimit(path, Limit::Notes, std::ranges::count_if(events.messagesAndTracks, [](const auto& each) {
                   return isKeyDown(each.first.message);
               }));
    std::ranges::stable_sort(events.messagesAndTracks, {}, [](const auto& each) { return each.first.time; });
    if (moveClicksToDrums(events))
        file.warnings << Message::tr("A click track is played, but left out of the analysis.");

    // SMPTE ticks are absolute; calling half a second a quarter lets the default tempo convert them.
    const bool smpte = division >= 0x8000;
    const double ticksPerQuarter = smpte ? smpteTicksPerSecond(division) / 2 : division;
    if (ticksPerQuarter <= 0 || file.type > 2)
        cursor.damaged();
    if (smpte)
        events.microsecondsPerQuarter.clear();
    file.ticksPerQuarter = smpte ? 0 : static_cast<int>(division);
    buildTempoMap(events, ticksPerQuarter, file);
    for (const auto& [tick, meter] : events.meters) {
        if (file.meters.empty() || file.meters.back().meter != meter || file.meters.size() == 1)
            file.meters.push_back({tick / ticksPerQuarter, meter});
    }
    for (const auto& [tick, text] : events.markers)
        file.markers.emplace_back(readPolyline(file.mapQuarters, file.mapSeconds, tick / ticksPerQuarter), text);
    file.score =
        pairNotes(events, file.tracks).retimed<InQuarters>([&](double tick) { return tick / ticksPerQuarter; });
    file.performance = file.score.retimed<InSeconds>(
        [&](double quarters) { return readPolyline(file.mapQuarters, file.mapSeconds, quarters); });

    constexpr double mostHours = 24;
    constexpr double mostQuarters = 1e6;
    if (file.performance.end() > mostHours * 3600 || file.score.end() > mostQuarters)
        throw FileError(path, Text::tr("it lasts longer than %1 hours, so its timing must be damaged.").arg(mostHours));
    return file;
}

} // namespace agogic::formats
