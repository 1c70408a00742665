#pragma once

#include "core/formats/files/growing_file.h"
#include "core/music/performance.h"

#include <span>

namespace agogic::formats {

/// A MIDI file that is written as it is played. It can be read after any one write, so a crash loses nothing.
class GrowingMidiFile {
public:
    /// Never replaces a file. Throws `FileError`.
    explicit GrowingMidiFile(const QString& path);

    /// Times must not fall. Throws `FileError`.
    void append(std::span<const TimedMessage> messages);

private:
    GrowingFile file_;
    QByteArray events_;
    std::int64_t lastTick_ = 0;
};

} // namespace agogic::formats
