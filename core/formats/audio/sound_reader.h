#pragma once

#include <QDateTime>

#include <memory>
#include <span>

namespace agogic::formats {

/// The sound tracks of a video, counted from 1.
struct SoundTracks {
    int count = 1;
    int chosen = 1;
    /// The one that would have been chosen if it were not silent, or 0.
    int silent = 0;

    bool operator==(const SoundTracks&) const = default;
};

/// A file of sound, or a video. It stays on the disk, and is read whenever it is needed.
struct SoundFile {
    QString path;
    /// As "FLAC" or "AAC".
    QString format;
    int sampleRate = 0;
    int channels = 0;
    /// What its header says, which may be wrong; 0 if it says nothing.
    double statedSeconds = 0;
    qint64 bytes = 0;
    QDateTime modified;
    SoundTracks tracks;
    /// More than 1 if files were joined end to end. The format, rate, channels and tracks are those of the first.
    int partCount = 1;

    bool operator==(const SoundFile&) const = default;
};

/// Decodes a piece at a time. One thread at a time may use it, and never the audio thread.
class SoundReader {
public:
    virtual ~SoundReader() = default;

    [[nodiscard]] const SoundFile& file() const { return file_; }
    /// Fills whole frames, interleaved, and gives how many. Fewer than would fit means the end. Every sample is finite.
    std::size_t read(std::span<float> samples);
    /// Past the end, nothing more is read.
    virtual void seek(std::int64_t frame) = 0;
    /// Whether it is cut short or has gaps. Known once the end has been read.
    [[nodiscard]] bool isDamaged() const { return isDamaged_; }

protected:
    explicit SoundReader(const QString& path);
    virtual std::size_t decode(std::span<float> samples) = 0;
    /// Throws `FileError` if no sound could be like this.
    void describe(const QString& format, int sampleRate, int channels, double statedSeconds);
    void noteDamage() { isDamaged_ = true; }
    void noteTracks(SoundTracks tracks) { file_.tracks = tracks; }
    void noteParts(int count) { file_.partCount = count; }

private:
    SoundFile file_;
    bool isDamaged_ = false;
};

/// By the first bytes of a file.
[[nodiscard]] bool looksLikeSound(const QByteArray& start);
/// False too for what cannot be read, and for a pipe, which can be read only once.
[[nodiscard]] bool isSoundFile(const QString& path);

/// Throws `FileError`.
[[nodiscard]] std::unique_ptr<SoundReader> openSound(const QString& path);

} // namespace agogic::formats
