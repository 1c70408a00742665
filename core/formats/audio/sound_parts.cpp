#include "core/formats/audio/sound_parts.h"

#include <QDateTime>
#include <QFileInfo>
#include <QtEndian>

#include <algorithm>
#include <array>
#include <map>
#include <mutex>
#include <optional>
#include <string_view>

namespace agogic::formats {
namespace {

using namespace std::string_view_literals;

/// What follows so many stays in the last.
constexpr std::size_t mostParts = 1000;

unsigned byteOf(const QByteArray& bytes, qsizetype at) {
    return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0U;
}

qint64 bigEndianAt(const QByteArray& bytes, qsizetype at, int count) {
    quint64 value = 0;
    for (int index = 0; index < count; ++index)
        value = value << 8 | byteOf(bytes, at + index);
    return static_cast<qint64>(value & ~(quint64{3} << 62));
}

/// The next place from `at` that holds the mark and passes the test, or the end.
template <class Test>
qint64 findMark(FileSlice& file, qint64 at, std::string_view mark, const Test& test) {
    constexpr qint64 pieceBytes = 1 << 16;
    for (; at < file.size(); at += pieceBytes) {
        const QByteArray piece = file.bytesAt(at, pieceBytes + std::ssize(mark) - 1);
        const std::string_view text(piece.constData(), static_cast<std::size_t>(piece.size()));
        for (std::size_t found = text.find(mark); found != std::string_view::npos; found = text.find(mark, found + 1)) {
            if (test(at + static_cast<qint64>(found)))
                return at + static_cast<qint64>(found);
        }
    }
    return file.size();
}

// Each of the next functions is given the start of a part, and finds the start of the next, or the end of the file.

/// WAV, AVI and AIFF state their size.
qint64 nextChunkFile(FileSlice& file, qint64 start) {
    const QByteArray head = file.bytesAt(start, 12).leftJustified(12, '\0');
    const char* const size = head.constData() + 4;
    const qint64 end =
        start + 8 + (head.startsWith("RIFF") ? qFromLittleEndian<quint32>(size) : qFromBigEndian<quint32>(size));
    // An odd size may be padded.
    for (const qint64 next : {end, end + 1}) {
        if (const QByteArray other = file.bytesAt(next, 12);
            other.left(4) == head.left(4) && other.mid(8) == head.mid(8))
            return next;
    }
    return file.size();
}

qint64 nextMp4File(FileSlice& file, qint64 start) {
    for (qint64 at = start; at < file.size();) {
        const QByteArray box = file.bytesAt(at, 16);
        if (at > start && box.mid(4, 4) == "ftyp")
            return at;
        const qint64 size = bigEndianAt(box, 0, 4) == 1 ? bigEndianAt(box, 8, 8) : bigEndianAt(box, 0, 4);
        if (size < 8)
            break;
        at += size;
    }
    return file.size();
}

qint64 nextFlacFile(FileSlice& file, qint64 start) {
    constexpr qint64 streamInfoBytes = 34;
    return findMark(file, afterId3Tags(file, start) + 1, "fLaC", [&](qint64 at) {
        return (bigEndianAt(file.bytesAt(at, 8), 4, 4) & 0x7FFFFFFF) == streamInfoBytes;
    });
}

/// A link of a chain opens with a page for each of its streams, all flagged as the first.
qint64 nextOggFile(FileSlice& file, qint64 start) {
    const qint64 body = findMark(file, start, "OggS\0\0"sv, [](qint64) { return true; });
    return findMark(file, body, "OggS\0\2"sv, [](qint64) { return true; });
}

constexpr std::string_view ebmlMark = "\x1A\x45\xDF\xA3";

qint64 nextMatroskaFile(FileSlice& file, qint64 start) {
    // A browser leaves the size of the segment open, as all ones, and then the whole file must be searched.
    const QByteArray head = file.bytesAt(start, 256);
    const qsizetype sizeAt = head.indexOf("\x18\x53\x80\x67") + 4;
    const qint64 size = byteOf(head, sizeAt) == 1 ? bigEndianAt(head, sizeAt + 1, 7) : 0;
    const qint64 from = start + 1 + (size < file.size() - start ? size : 0);
    return findMark(file, from, ebmlMark, [&](qint64 at) {
        const QByteArray header = file.bytesAt(at, 64);
        return header.contains("webm") || header.contains("matroska");
    });
}

constexpr char transportSync = 0x47;
constexpr qsizetype transportPacketBytes = 188;

/// AVCHD puts four bytes before each packet. 0 if it is no transport stream.
qsizetype transportStride(const QByteArray& start) {
    for (const qsizetype lead : {0, 4}) {
        const qsizetype stride = transportPacketBytes + lead;
        const auto isSynced = [&](int packet) { return byteOf(start, lead + packet * stride) == transportSync; };
        if (std::ranges::all_of(std::array{0, 1, 2, 3}, isSynced) && start.contains('\0'))
            return stride;
    }
    return 0;
}

/// The program clock of a transport stream, which starts afresh in each file.
class ProgramClock {
public:
    ProgramClock(FileSlice& file, qsizetype stride) : file_(file), stride_(stride) {}

    /// A video is too large to read at each opening. So it is sampled, and searched only where the clock has jumped.
    qint64 nextJump(qint64 start) {
        constexpr qint64 samples = 1024;
        const qint64 leap = stride_ * std::max<qint64>(1, file_.size() / stride_ / samples);
        std::optional<Reading> last = readingFrom(start);
        while (last) {
            std::optional<Reading> next = readingFrom(last->at + leap);
            if (!next || !follows(*last, *next)) {
                const qint64 end = next ? next->at : file_.size();
                for (next = readingFrom(last->at + stride_); next; next = readingFrom(last->at + stride_)) {
                    if (!follows(*last, *next))
                        return next->at;
                    if (last = next; next->at >= end)
                        break;
                }
            }
            last = next;
        }
        return file_.size();
    }

private:
    struct Reading {
        qint64 at;
        qint64 ticks;
    };

    static bool follows(Reading earlier, Reading later) {
        constexpr qint64 longestStepTicks = qint64{10} * 90000;
        constexpr qint64 wrapTicks = qint64{1} << 33;
        return (later.ticks - earlier.ticks + wrapTicks) % wrapTicks < longestStepTicks;
    }

    std::optional<Reading> readingFrom(qint64 at) {
        for (; at < file_.size(); at += stride_) {
            const QByteArray packet = file_.bytesAt(at + stride_ - transportPacketBytes, 12);
            const bool hasClock = byteOf(packet, 0) == transportSync && (byteOf(packet, 1) & 0x80U) == 0 &&
                                  (byteOf(packet, 3) & 0x20U) != 0 && byteOf(packet, 4) >= 7 &&
                                  (byteOf(packet, 5) & 0x10U) != 0;
            const qint64 stream = bigEndianAt(packet, 1, 2) & 0x1FFF;
            if (hasClock && stream_.value_or(stream) == stream) {
                stream_ = stream;
                return Reading{at, bigEndianAt(packet, 6, 5) >> 7};
            }
        }
        return std::nullopt;
    }

    FileSlice& file_;
    qsizetype stride_;
    std::optional<qint64> stream_;
};

/// A frame of an MP3 or of bare AAC.
struct CodedFrame {
    qint64 bytes = 0;
    int samples = 0;
    int sampleRate = 0;
    /// It holds an encoder's header, which only the first frame of a file does.
    bool isHeader = false;
};

std::optional<CodedFrame> aacFrameOf(const QByteArray& head) {
    static constexpr std::array rates{96000, 88200, 64000, 48000, 44100, 32000, 24000,
                                      22050, 16000, 12000, 11025, 8000,  7350};
    const unsigned rate = byteOf(head, 2) >> 2 & 15U;
    const qint64 bytes = bigEndianAt(head, 3, 3) >> 5 & 0x1FFF;
    if (rate >= rates.size() || bytes < 7)
        return std::nullopt;
    return CodedFrame{bytes, 1024 * static_cast<int>(1 + (byteOf(head, 6) & 3U)), rates[rate]};
}

std::optional<CodedFrame> mpegFrameOf(const QByteArray& head) {
    static constexpr std::array rates{44100, 48000, 32000};
    static constexpr std::array ofLayer2{0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 0};
    static constexpr std::array ofLayer3{0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0};
    static constexpr std::array ofLowRates{0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0};
    const unsigned version = byteOf(head, 1) >> 3 & 3U;
    const unsigned layer = 4 - (byteOf(head, 1) >> 1 & 3U);
    const unsigned rate = byteOf(head, 2) >> 2 & 3U;
    const bool isLow = version != 3;
    const auto& ofFullRates = layer == 2 ? ofLayer2 : ofLayer3;
    const int kilobits = (isLow ? ofLowRates : ofFullRates)[byteOf(head, 2) >> 4];
    if (version == 1 || layer == 1 || rate >= rates.size() || kilobits == 0)
        return std::nullopt;
    const int samples = isLow && layer == 3 ? 576 : 1152;
    const int sampleRate = rates[rate] / (version == 0 ? 4 : 4 - static_cast<int>(version));
    const qint64 bytes = samples * 125 * kilobits / sampleRate + static_cast<int>(byteOf(head, 2) >> 1 & 1U);
    // The header follows side information that is all zeros.
    const auto hasMark = [&](const char* mark) { return head.contains(QByteArray(4, '\0') + mark); };
    const bool mayBeHeader = bigEndianAt(head, 8, 4) == 0;
    return CodedFrame{bytes, samples, sampleRate,
                      mayBeHeader && (hasMark("Xing") || hasMark("Info") || hasMark("VBRI"))};
}

std::optional<CodedFrame> frameAt(FileSlice& file, qint64 at) {
    const QByteArray head = file.bytesAt(at, 44);
    if (byteOf(head, 0) != 0xFF || (byteOf(head, 1) & 0xE0U) != 0xE0)
        return std::nullopt;
    return (byteOf(head, 1) & 0x06U) == 0 ? aacFrameOf(head) : mpegFrameOf(head);
}

/// Any two bytes may pass for a frame, so it takes several in a row.
bool startsFrames(FileSlice& file, qint64 at) {
    constexpr int enoughFrames = 4;
    const std::optional<CodedFrame> first = frameAt(file, at);
    for (int count = 0; count < enoughFrames; ++count) {
        const std::optional<CodedFrame> frame = frameAt(file, at);
        if (!first || !frame || frame->sampleRate != first->sampleRate)
            return false;
        at += frame->bytes;
    }
    return true;
}

/// A new file begins at an encoder's header, at a change of rate, and after a tag. Other bytes between frames are
/// damage, which the decoder passes over.
std::vector<SoundPart> partsOfFrames(FileSlice& file) {
    std::vector<SoundPart> parts;
    int sampleRate = 0;
    for (qint64 at = afterId3Tags(file, 0); at < file.size();) {
        const std::optional<CodedFrame> frame = frameAt(file, at);
        const bool isNew = frame && (frame->sampleRate != sampleRate || frame->isHeader);
        if (!frame || (isNew && !startsFrames(file, at))) {
            const QByteArray head = file.bytesAt(at, 8);
            if (head.startsWith("ID3") || head.startsWith("TAG") || head == "APETAGEX")
                sampleRate = 0;
            at = findMark(file, std::max(at + 1, afterId3Tags(file, at)), "\xFF",
                          [&](qint64 next) { return startsFrames(file, next); });
            continue;
        }
        if (isNew && parts.size() < mostParts)
            parts.push_back({{at, at}});
        sampleRate = frame->sampleRate;
        at += frame->bytes;
        parts.back().bytes.to = at;
        parts.back().seconds += static_cast<double>(frame->samples) / sampleRate;
    }
    return parts;
}

qint64 nextFile(FileSlice& file, const QByteArray& head, qint64 start) {
    if (head.startsWith("RIFF") || head.startsWith("FORM"))
        return nextChunkFile(file, start);
    if (head.mid(4, 4) == "ftyp")
        return nextMp4File(file, start);
    if (head.startsWith("fLaC"))
        return nextFlacFile(file, start);
    if (head.startsWith("OggS"))
        return nextOggFile(file, start);
    if (head.startsWith(QByteArrayView(ebmlMark.data(), std::ssize(ebmlMark))))
        return nextMatroskaFile(file, start);
    const qsizetype stride = transportStride(head);
    return stride > 0 ? ProgramClock(file, stride).nextJump(start) : file.size();
}

std::vector<SoundPart> searchForParts(const QString& path) {
    FileSlice file(path, {});
    const QByteArray head = file.bytesAt(afterId3Tags(file, 0), 1024);
    std::vector<SoundPart> parts;
    // A tag may be followed by more padding than it says.
    const bool isPadded = head.startsWith(QByteArray(8, '\0'));
    if (transportStride(head) == 0 && (head.startsWith('\xFF') || isPadded)) {
        parts = partsOfFrames(file);
    } else {
        for (qint64 at = 0; at < file.size(); at = parts.back().bytes.to)
            parts.push_back({{at, parts.size() + 1 < mostParts ? nextFile(file, head, at) : file.size()}});
    }
    return parts.size() > 1 ? parts : std::vector<SoundPart>(1);
}

} // namespace

std::vector<SoundPart> findSoundParts(const QString& path) {
    // A small file is searched at once, and may be written again within the resolution of its date.
    constexpr qint64 leastBytesToRemember = 1 << 22;
    static std::mutex guard;
    static std::map<std::tuple<QString, qint64, QDateTime>, std::vector<SoundPart>> known;
    const QFileInfo file(path);
    const std::tuple key(path, file.size(), file.lastModified());
    if (const std::scoped_lock lock(guard); known.contains(key))
        return known.at(key);
    std::vector<SoundPart> parts = searchForParts(path);
    if (const std::scoped_lock lock(guard); file.size() >= leastBytesToRemember)
        known[key] = parts;
    return parts;
}

qint64 afterId3Tags(FileSlice& file, qint64 at) {
    constexpr qint64 headerBytes = 10;
    for (QByteArray tag; (tag = file.bytesAt(at, headerBytes)).startsWith("ID3");) {
        qint64 bytes = 0;
        for (const char sevenBits : tag.mid(6))
            bytes = bytes << 7 | (sevenBits & 0x7F);
        at += headerBytes + bytes;
    }
    return at;
}

bool looksLikeTransportStream(const QByteArray& start) {
    return transportStride(start) > 0;
}

} // namespace agogic::formats
