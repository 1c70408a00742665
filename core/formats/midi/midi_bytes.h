#pragma once

#include "core/music/performance.h"

#include <QByteArray>

// The pieces that a Standard MIDI file is made of.
namespace agogic::formats::midi_bytes {

constexpr int ticksPerQuarter = 1920;

[[nodiscard]] inline QByteArray bigEndian(std::int64_t value, int byteCount) {
    QByteArray bytes;
    for (int shift = 8 * (byteCount - 1); shift >= 0; shift -= 8)
        bytes += static_cast<char>(value >> shift);
    return bytes;
}

[[nodiscard]] inline QByteArray quantity(std::int64_t value) {
    QByteArray bytes(1, static_cast<char>(value & 0x7F));
    while ((value >>= 7) > 0)
        bytes.prepend(static_cast<char>(value | 0x80));
    return bytes;
}

[[nodiscard]] inline QByteArray bytesOf(MidiMessage message) {
    return bigEndian(message.status << 16 | (message.first & 0x7F) << 8 | (message.second & 0x7F), 3)
        .first(static_cast<qsizetype>(message.byteCount()));
}

[[nodiscard]] inline QByteArray endOfTrack(std::int64_t ticksLater = 0) {
    return quantity(ticksLater) + bigEndian(0xFF2F00, 3);
}

/// Of a type 0 file, up to its track's first event.
[[nodiscard]] inline QByteArray header(qsizetype trackBytes) {
    return "MThd" + bigEndian(6, 4) + bigEndian(0, 2) + bigEndian(1, 2) + bigEndian(ticksPerQuarter, 2) + "MTrk" +
           bigEndian(trackBytes, 4);
}

} // namespace agogic::formats::midi_bytes
