#include "core/formats/audio/sndfile_reader.h"

#include "core/formats/audio/sndfile_device.h"
#include "core/formats/audio/sound_parts.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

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
    case SF_FORMAT_OGG:
        return (format & SF_FORMAT_SUBMASK) == SF_FORMAT_OPUS ? QStringLiteral("Opus") : QStringLiteral("Ogg Vorbis");
    default:
        return QStringLiteral("WAV");
    }
}

/// libsndfile hands whatever may be an MP3 to libmpg123, which prints its complaints to the terminal and cannot be told
/// not to. So it gets only the containers that it knows, and no WAV with an MP3 inside.
bool suitsSndfile(FileSlice& file) {
    static constexpr std::array marks{"RIFF", "RIFX", "RF64", "BW64", "riff", "FORM", "caff", "fLaC", "OggS"};
    const QByteArray head = file.bytesAt(afterId3Tags(file, 0), 1 << 16);
    file.seek(0);
    const qsizetype format = head.indexOf("fmt ");
    const bool holdsMp3 = head.startsWith("RIFF") && format > 0 && head.mid(format + 8, 2) == QByteArray("\x55\0", 2);
    return !holdsMp3 && std::ranges::any_of(marks, [&](const char* mark) { return head.startsWith(mark); });
}

class SndfileReader : public SoundReader {
public:
    SndfileReader(const QString& path, ByteRange bytes) : SoundReader(path), device_(path, bytes) {
        if (suitsSndfile(device_))
            handle_ = openOnDevice(device_, SFM_READ, format_);
        // A recorder that was cut off leaves a header that says there is no sound.
        if (!handle_ || format_.frames == 0) {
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

    FileSlice device_;
    SF_INFO format_{};
    SndfileHandle handle_{nullptr, sf_close};
    sf_count_t position_ = 0;
    bool isPastEnd_ = false;
};

} // namespace

std::unique_ptr<SoundReader> openWithSndfile(const QString& path, ByteRange bytes) {
    auto reader = std::make_unique<SndfileReader>(path, bytes);
    return reader->isOpen() ? std::move(reader) : nullptr;
}

} // namespace agogic::formats
