#include "core/formats/midi/midi_events.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/text/text_decoding.h"

#include <QRegularExpression>

#include <algorithm>
#include <bitset>

namespace agogic::formats {
namespace {

constexpr qsizetype chunkHeaderBytes = 8;

/// Gives 0 for what lies beyond the end.
std::uint32_t numberAt(QByteArrayView bytes, qsizetype at, qsizetype byteCount) {
    std::uint32_t value = 0;
    for (qsizetype index = at; index < at + byteCount; ++index)
        value = value << 8 | (index < bytes.size() ? static_cast<std::uint8_t>(bytes[index]) : 0U);
    return value;
}

bool endsTrack(QByteArrayView bytes) {
    return bytes.endsWith(QByteArrayView("\xFF\x2F\0", 3));
}

void readMeta(std::uint8_t kind, QByteArrayView data, double tick, std::uint16_t track, TickEvents& events) {
    constexpr std::uint8_t tempo = 0x51;
    constexpr std::uint8_t timeSignature = 0x58;
    constexpr std::uint8_t marker = 0x06;
    constexpr std::uint8_t trackName = 0x03;
    if (kind == trackName) {
        static const QRegularExpression click(
            QStringLiteral(R"(^\W*(click|klick|metronom.?|count.?in)\W*(track)?\W*\d*$)"),
            QRegularExpression::CaseInsensitiveOption);
        if (QString::fromLatin1(data.first(std::min<qsizetype>(data.size(), 40))).contains(click))
            events.clickTracks.insert(track);
    } else if (kind == marker) {
        constexpr qsizetype longest = 80;
        const std::optional<DecodedText> text = decodeText(data.first(std::min(data.size(), longest)).toByteArray());
        if (text && !text->text.trimmed().isEmpty())
            events.markers[tick] = text->text.simplified();
    } else if (kind == tempo && data.size() >= 3) {
        if (const std::uint32_t microseconds = numberAt(data, 0, 3); microseconds > 0)
            events.microsecondsPerQuarter[tick] = microseconds;
    } else if (kind == timeSignature && data.size() >= 2) {
        const Meter meter{static_cast<int>(numberAt(data, 0, 1)), 1 << std::min(numberAt(data, 1, 1), 8U)};
        if (meter.isValid())
            events.meters[tick] = meter;
    }
}

class TrackReader {
public:
    TrackReader(QByteArrayView bytes, std::uint16_t track, TickEvents& events)
        : bytes_(bytes), track_(track), events_(events), tick_(events.type == 2 ? events.lastTick : 0) {}

    /// False once the track has ended.
    bool readEvent() {
        // With more, what is left is noise, and would give notes that nobody played.
        constexpr int mostFlaws = 8;
        if (at_ >= bytes_.size() || flaws_ > mostFlaws)
            return false;
        if (!std::exchange(isDeltaLost_, false))
            readDelta();
        const std::uint8_t status = numberAt(bytes_, at_, 1) >= 0x80 ? byte() : running_;
        if (status == 0xFF || status == 0xF0 || status == 0xF7)
            return readLongEvent(status);
        if (status > 0xF0) {
            // System messages do not belong in a file, but some recorders store them.
            at_ += status == 0xF2 ? 2 : (status == 0xF1 || status == 0xF3 ? 1 : 0);
        } else if (status == 0) {
            findNextMessage();
        } else {
            readMessage(status);
        }
        return true;
    }

    /// Its last event reaches beyond its end.
    [[nodiscard]] bool isCut() const { return at_ > bytes_.size(); }
    [[nodiscard]] double tick() const { return tick_; }
    void noteFlaw() { events_.flawTick = events_.flawTick.value_or(tick_); }

private:
    std::uint8_t byte() { return static_cast<std::uint8_t>(numberAt(bytes_, at_++, 1)); }

    /// Nothing if it has more than the four bytes that are allowed.
    std::optional<std::uint32_t> quantity() {
        const qsizetype start = at_;
        std::uint32_t value = 0;
        for (std::uint8_t next = 0x80; next >= 0x80; value = value << 7 | (next & 0x7FU))
            next = byte();
        return at_ - start <= 4 ? std::optional(value) : std::nullopt;
    }

    void readDelta() {
        // Some 14 hours. Programs write such a wait for one that is slightly negative.
        constexpr double longestQuarters = 1e5;
        constexpr std::uint32_t smpte = 0x8000;
        const std::optional<std::uint32_t> ticks = quantity();
        if (ticks && (events_.division >= smpte || *ticks < longestQuarters * events_.division))
            tick_ += *ticks;
        else
            noteFlaw();
    }

    void readMessage(std::uint8_t status) {
        running_ = status;
        seen_.set(status);
        MidiMessage message{status, byte(), 0};
        if (message.byteCount() == 3)
            message.second = byte();
        if (message.first >= 0x80 || message.second >= 0x80)
            noteFlaw();
        // A velocity that is too high is the loudest, but such a number is no key and no controller.
        message.second = std::min<std::uint8_t>(message.second, 127);
        if (!isCut() && message.first < 0x80)
            events_.messagesAndTracks.push_back({{tick_, message}, track_});
    }

    /// A meta event, or one that is system exclusive. False if it ends the track.
    bool readLongEvent(std::uint8_t status) {
        constexpr std::uint8_t endOfTrack = 0x2F;
        const std::uint8_t kind = status == 0xFF ? byte() : 0;
        const std::optional<std::uint32_t> size = quantity();
        if (kind == endOfTrack) {
            const bool goesOn = at_ < bytes_.size() && endsTrack(bytes_.sliced(at_));
            if (goesOn)
                noteFlaw();
            return goesOn;
        }
        if (size && *size <= bytes_.size() - at_) {
            if (status == 0xFF)
                readMeta(kind, bytes_.sliced(at_, *size), tick_, track_, events_);
            at_ += *size;
        } else if (endsTrack(bytes_)) {
            findNextMessage();
        } else {
            at_ = bytes_.size() + 1;
        }
        return true;
    }

    /// A status that the track has used, or any note-on, with two data bytes. It is taken to follow at once.
    void findNextMessage() {
        noteFlaw();
        ++flaws_;
        for (; at_ < bytes_.size(); ++at_) {
            const std::uint32_t next = numberAt(bytes_, at_, 3);
            if ((seen_[next >> 16] || next >> 20 == MidiMessage::NoteOn >> 4) && (next & 0x8080U) == 0)
                break;
        }
        isDeltaLost_ = true;
    }

    QByteArrayView bytes_;
    std::uint16_t track_;
    TickEvents& events_;
    double tick_;
    qsizetype at_ = 0;
    std::uint8_t running_ = 0;
    std::bitset<256> seen_;
    int flaws_ = 0;
    bool isDeltaLost_ = false;
};

/// Chunks of other kinds are allowed, and have names of four letters.
bool startsChunk(QByteArrayView bytes, qsizetype at) {
    const auto isPrintable = [](char letter) { return letter >= ' ' && letter <= '~'; };
    return at + chunkHeaderBytes <= bytes.size() && std::ranges::all_of(bytes.sliced(at, 4), isPrintable) &&
           (bytes.sliced(at).startsWith("MTrk") || numberAt(bytes, at + 4, 4) <= bytes.size() - at - chunkHeaderBytes);
}

/// The next track from the start of a chunk, or -1.
qsizetype findTrack(const QByteArray& bytes, qsizetype at) {
    while (startsChunk(bytes, at) && bytes.mid(at, 4) != "MTrk")
        at += chunkHeaderBytes + numberAt(bytes, at + 4, 4);
    return bytes.indexOf("MTrk", at);
}

/// Its stated length is believed if the track ends there. Otherwise it lasts until the next one.
qsizetype findEndOfTrack(const QByteArray& bytes, qsizetype start, qsizetype statedEnd) {
    const qsizetype next = bytes.indexOf("MTrk", start);
    const qsizetype latest = next < 0 ? bytes.size() : next;
    const bool isBelieved = statedEnd <= latest && (statedEnd == latest || startsChunk(bytes, statedEnd) ||
                                                    endsTrack(QByteArrayView(bytes).first(statedEnd)));
    // The name of a track may itself hold those four letters.
    const bool isWhole = statedEnd > latest && statedEnd <= bytes.size() &&
                         endsTrack(QByteArrayView(bytes).first(statedEnd)) &&
                         !endsTrack(QByteArrayView(bytes).first(latest));
    return isBelieved || isWhole ? statedEnd : latest;
}

} // namespace

TickEvents readTickEvents(const QString& path, const QByteArray& bytes) {
    constexpr qsizetype headerBytes = 14;
    const qsizetype header = bytes.indexOf("MThd");
    if (header < 0 || header + headerBytes > bytes.size())
        throw FileError(path, Text::tr("the MIDI file is cut short. Copy or save it again."));
    TickEvents events;
    events.type = static_cast<int>(numberAt(bytes, header + 8, 2));
    events.division = numberAt(bytes, header + 12, 2);
    if (events.type > 2) {
        events.type = 1;
        events.flawTick = 0;
    }

    // The header's count of tracks is only a least number, since some programs count too few.
    const std::uint32_t trackCount = numberAt(bytes, header + 10, 2);
    std::uint16_t track = 0;
    qint64 eventCount = 0;
    for (qsizetype at = findTrack(bytes, header + headerBytes); at >= 0 && track < UINT16_MAX; ++track) {
        // Another file that was appended is not a part of this one.
        if (track >= trackCount && at >= headerBytes + header + 4 && bytes.mid(at - headerBytes, 4) == "MThd")
            break;
        const qsizetype start = std::min(at + chunkHeaderBytes, bytes.size());
        const qsizetype statedEnd = at + chunkHeaderBytes + numberAt(bytes, at + 4, 4);
        const qsizetype end = findEndOfTrack(bytes, start, statedEnd);
        const QByteArrayView body = QByteArrayView(bytes).sliced(start, end - start);
        TrackReader reader(body, track, events);
        while (reader.readEvent())
            checkLimit(path, Limit::MidiEvents, ++eventCount);
        events.lastTick = std::max(events.lastTick, reader.tick());
        if (statedEnd > bytes.size() && end == bytes.size() && !endsTrack(body))
            events.isCutShort = true;
        else if (end != statedEnd || reader.isCut())
            reader.noteFlaw();
        at = findTrack(bytes, end);
    }
    events.isCutShort = events.isCutShort || track < trackCount;
    return events;
}

} // namespace agogic::formats
