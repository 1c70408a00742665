#include "core/formats/audio/sndfile_reader.h"

#include "core/formats/audio/sndfile_device.h"
#include "core/formats/files/file_access.h"

#include <QFile>
#include <QRegularExpression>

namespace agogic::formats {
namespace {

QString formatName(int format) {
    switch (format & SF_FORMAT_TYPEMASK) {
    case SF_FORMAT_AIFF:
        return QStringLiteral("AIFF");
    case SF_FORMAT_FLAC:
        return QStringLiteral("FLAC");
    case SF_FORMAT_CAF:
        return QStringLiteral("CAF");
    case SF_FORMAT_MPEG:
        return QStringLiteral("MP3");
    case SF_FORMAT_OGG:
        return (format & SF_FORMAT_SUBMASK) == SF_FORMAT_OPUS ? QStringLiteral("Opus") : QStringLiteral("Ogg Vorbis");
    default:
        return QStringLiteral("WAV");
    }
}

/// Without the header that encoders add, an MP3's length is guessed from its first frame, and libsndfile stops there.
bool statesItsLength(QFile& mp3) {
    constexpr qint64 tagHeaderBytes = 10;
    const qint64 position = mp3.pos();
    mp3.seek(0);
    const QByteArray tag = mp3.read(tagHeaderBytes);
    qint64 tagBytes = 0;
    for (const char sevenBits : tag.mid(6))
        tagBytes = tagBytes << 7 | (sevenBits & 0x7F);
    mp3.seek(tag.startsWith("ID3") ? tagHeaderBytes + tagBytes : 0);
    const QByteArray firstFrame = mp3.read(64);
    mp3.seek(position);
    return firstFrame.contains("Xing") || firstFrame.contains("Info");
}

class SndfileReader : public SoundReader {
public:
    explicit SndfileReader(const QString& path) : SoundReader(path), device_(path) {
        openForReading(device_);
        handle_ = openOnDevice(device_, SFM_READ, format_);
        const bool isMp3 = (format_.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG;
        // A recorder that was cut off leaves a header that says there is no sound.
        if (!handle_ || format_.frames == 0 || (isMp3 && !statesItsLength(device_))) {
            handle_.reset();
            return;
        }
        describe(formatName(format_.format), format_.samplerate, format_.channels,
                 knowsLength() ? static_cast<double>(format_.frames) / format_.samplerate : 0);
        if ((format_.format & SF_FORMAT_SUBMASK) == SF_FORMAT_OPUS && logsDamage())
            noteDamage();
    }

    [[nodiscard]] bool isOpen() const { return handle_ != nullptr; }

    void seek(std::int64_t frame) override {
        position_ = frame;
        isPastEnd_ = frame >= format_.frames || sf_seek(handle_.get(), frame, SEEK_SET) < 0;
    }

private:
    [[nodiscard]] bool knowsLength() const { return format_.frames < SF_COUNT_MAX; }

    std::size_t decode(std::span<float> samples) override {
        const sf_count_t wanted = std::ssize(samples) / format_.channels;
        const sf_count_t frames = isPastEnd_ ? 0 : sf_readf_float(handle_.get(), samples.data(), wanted);
        position_ += frames;
        if (frames < wanted && ((knowsLength() && position_ < format_.frames - format_.samplerate / 4) || logsDamage()))
            noteDamage();
        return static_cast<std::size_t>(frames);
    }

    /// The library shortens the stated length to what is there, and says so only in its log.
    [[nodiscard]] bool logsDamage() const {
        static const QRegularExpression missing(R"((data|SSND) : (\d+) \(should be (\d+)\))");
        // What a program writes when it cannot go back to fill in the length.
        constexpr qint64 unknownLength = 0x7FFF0000;
        QByteArray log(1 << 14, '\0');
        log.resize(sf_command(handle_.get(), SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size())));
        const QRegularExpressionMatch match = missing.match(QString::fromLatin1(log));
        const qint64 stated = match.captured(2).toLongLong();
        return (stated < unknownLength && stated > match.captured(3).toLongLong() + format_.samplerate / 4) ||
               log.contains("end-of-stream bit") || log.contains("End-Of-Stream flag");
    }

    QFile device_;
    SF_INFO format_{};
    SndfileHandle handle_{nullptr, sf_close};
    sf_count_t position_ = 0;
    bool isPastEnd_ = false;
};

} // namespace

std::unique_ptr<SoundReader> openWithSndfile(const QString& path) {
    auto reader = std::make_unique<SndfileReader>(path);
    return reader->isOpen() ? std::move(reader) : nullptr;
}

} // namespace agogic::formats
