#include "core/formats/audio/ffmpeg_reader.h"

#include "core/base/messages/file_error.h"
#include "core/formats/audio/ffmpeg_library.h"
#include "core/formats/files/file_access.h"

#include <QFile>

#include <functional>

namespace agogic::formats {
namespace {

template <class Thing>
using Owned = std::unique_ptr<Thing, std::function<void(Thing*)>>;

template <class Thing>
Owned<Thing> owned(Thing* thing, void (*release)(Thing**)) {
    if (thing == nullptr)
        throw std::bad_alloc();
    return {thing, [release](Thing* each) { release(&each); }};
}

int readBytes(void* file, std::uint8_t* bytes, int count) {
    const qint64 got = static_cast<QFile*>(file)->read(reinterpret_cast<char*>(bytes), count);
    return got > 0 ? static_cast<int>(got) : AVERROR_EOF;
}

std::int64_t seekBytes(void* device, std::int64_t offset, int whence) {
    QFile& file = *static_cast<QFile*>(device);
    if ((whence & AVSEEK_SIZE) != 0)
        return file.size();
    const qint64 end = (whence & ~AVSEEK_FORCE) == SEEK_END ? file.size() : 0;
    const qint64 position = offset + ((whence & ~AVSEEK_FORCE) == SEEK_CUR ? file.pos() : end);
    return position >= 0 && file.seek(position) ? position : -1;
}

float sampleOf(const std::uint8_t* plane, AVSampleFormat packedFormat, int index) {
    switch (packedFormat) {
    case AV_SAMPLE_FMT_U8:
        return static_cast<float>(plane[index] - 128) / 0x1p7F;
    case AV_SAMPLE_FMT_S16:
        return static_cast<float>(reinterpret_cast<const std::int16_t*>(plane)[index]) / 0x1p15F;
    case AV_SAMPLE_FMT_S32:
        return static_cast<float>(reinterpret_cast<const std::int32_t*>(plane)[index]) / 0x1p31F;
    case AV_SAMPLE_FMT_S64:
        return static_cast<float>(reinterpret_cast<const std::int64_t*>(plane)[index]) / 0x1p63F;
    case AV_SAMPLE_FMT_DBL:
        return static_cast<float>(reinterpret_cast<const double*>(plane)[index]);
    default:
        return reinterpret_cast<const float*>(plane)[index];
    }
}

class FfmpegReader : public SoundReader {
public:
    FfmpegReader(const QString& path, const QString& format, const Ffmpeg& av)
        : SoundReader(path), av_(av), device_(path), packet_(owned(av.av_packet_alloc(), av.av_packet_free)),
          frame_(owned(av.av_frame_alloc(), av.av_frame_free)) {
        openForReading(device_);
        openContainer();
        openDecoder();
        if (!nextFrame())
            throw unreadable();
        const bool isGuessed = container_->duration_estimation_method == AVFMT_DURATION_FROM_BITRATE;
        const double stated = stream_->duration != AV_NOPTS_VALUE
                                  ? static_cast<double>(stream_->duration) * av_q2d(stream_->time_base)
                                  : static_cast<double>(container_->duration) / AV_TIME_BASE;
        const QString codec =
            QString::fromLatin1(av.avcodec_get_name(decoder_->codec_id)).section(u'_', 0, 0).toUpper();
        describe(format.isEmpty() ? codec : format, frame_->sample_rate, frame_->ch_layout.nb_channels,
                 isGuessed ? 0 : std::max(stated, 0.0));
        placeFrame();
    }

    void seek(std::int64_t frame) override {
        // A decoder needs some packets to settle.
        constexpr double leadSeconds = 0.4;
        const double seconds = originSeconds() + static_cast<double>(frame) / file().sampleRate - leadSeconds;
        const std::int64_t first = stream_->start_time == AV_NOPTS_VALUE ? 0 : stream_->start_time;
        const std::int64_t stamp = std::max<std::int64_t>(std::llround(seconds / av_q2d(stream_->time_base)), first);
        position_ = frame;
        av_.avcodec_flush_buffers(decoder_.get());
        hasEnded_ =
            av_.av_seek_frame(container_.get(), stream_->index, stamp, AVSEEK_FLAG_BACKWARD) < 0 || !nextFrame();
        if (!hasEnded_)
            placeFrame();
    }

private:
    [[nodiscard]] FileError unreadable() const {
        return {file().path, Text::tr("its sound cannot be read: the file is cut short or damaged. Copy it again.")};
    }

    void openContainer() {
        constexpr int bufferBytes = 1 << 16;
        input_ = {av_.avio_alloc_context(static_cast<unsigned char*>(av_.av_malloc(bufferBytes)), bufferBytes, 0,
                                         &device_, readBytes, nullptr, seekBytes),
                  [this](AVIOContext* input) {
                      av_.av_freep(&input->buffer);
                      av_.avio_context_free(&input);
                  }};
        AVFormatContext* container = av_.avformat_alloc_context();
        if (!input_ || container == nullptr)
            throw std::bad_alloc();
        container->pb = input_.get();
        container->io_open = [](AVFormatContext*, AVIOContext**, const char*, int, AVDictionary**) {
            return AVERROR(EPERM);
        };
        AVDictionary* options = nullptr;
        av_.av_dict_set(&options, "format_whitelist", "mov,matroska,avi,asf,aac,amr,mp3,wav,w64,aiff,caf,flac,ogg", 0);
        av_.av_dict_set(&options, "protocol_whitelist", "none", 0);
        const int status = av_.avformat_open_input(&container, "", nullptr, &options);
        av_.av_dict_free(&options);
        if (status < 0)
            throw unreadable();
        container_ = owned(container, av_.avformat_close_input);
        if (av_.avformat_find_stream_info(container, nullptr) < 0 || container->nb_streams == 0)
            throw unreadable();
    }

    void openDecoder() {
        const AVCodec* codec = nullptr;
        const int index = av_.av_find_best_stream(container_.get(), AVMEDIA_TYPE_AUDIO, -1, -1, &codec, 0);
        if (index < 0)
            throw FileError(file().path,
                            index == AVERROR_STREAM_NOT_FOUND
                                ? Text::tr("it has no sound track.")
                                : Text::tr("its sound is protected, or in a form that cannot be decoded."));
        for (AVStream* stream : std::span(container_->streams, container_->nb_streams))
            stream->discard = stream->index == index ? AVDISCARD_DEFAULT : AVDISCARD_ALL;
        stream_ = container_->streams[index];
        decoder_ = owned(av_.avcodec_alloc_context3(codec), av_.avcodec_free_context);
        decoder_->pkt_timebase = stream_->time_base;
        if (av_.avcodec_parameters_to_context(decoder_.get(), stream_->codecpar) < 0 ||
            av_.avcodec_open2(decoder_.get(), codec, nullptr) < 0)
            throw unreadable();
    }

    /// A video's clock is that of its picture, so that times agree with a player's.
    [[nodiscard]] double originSeconds() const {
        return static_cast<double>(std::max<std::int64_t>(container_->start_time, 0)) / AV_TIME_BASE;
    }

    bool nextFrame() {
        constexpr int mostFaults = 1000;
        for (int faults = 0; faults < mostFaults;) {
            const int status = av_.avcodec_receive_frame(decoder_.get(), frame_.get());
            if (status == 0 || status == AVERROR_EOF)
                return status == 0;
            if (status != AVERROR(EAGAIN)) {
                ++faults;
            } else if (av_.av_read_frame(container_.get(), packet_.get()) < 0) {
                av_.avcodec_send_packet(decoder_.get(), nullptr);
            } else {
                const bool isOurs = packet_->stream_index == stream_->index;
                faults += isOurs && av_.avcodec_send_packet(decoder_.get(), packet_.get()) < 0 ? 1 : 0;
                av_.av_packet_unref(packet_.get());
            }
        }
        return false;
    }

    [[nodiscard]] std::optional<std::int64_t> stampedStart() const {
        constexpr double mostSeconds = 1e6;
        const double seconds =
            static_cast<double>(frame_->best_effort_timestamp) * av_q2d(stream_->time_base) - originSeconds();
        return std::abs(seconds) < mostSeconds ? std::optional(std::llround(seconds * file().sampleRate))
                                               : std::nullopt;
    }

    void placeFrame() { frameStart_ = stampedStart().value_or(position_); }

    /// Stamps are rounded, so only a clear gap is believed. It is left silent, and what follows keeps its time.
    void moveToNextFrame() {
        constexpr double leastGapSeconds = 0.015;
        constexpr double longestGapSeconds = 600;
        frameStart_ += frame_->nb_samples;
        hasEnded_ = !nextFrame();
        const double rate = file().sampleRate;
        if (hasEnded_) {
            if (static_cast<double>(frameStart_) / rate < file().statedSeconds - 1)
                noteDamage();
        } else if (frame_->sample_rate != file().sampleRate) {
            hasEnded_ = true;
            noteDamage();
        } else if (const double gap = static_cast<double>(stampedStart().value_or(0) - frameStart_) / rate;
                   gap > leastGapSeconds && gap < longestGapSeconds) {
            placeFrame();
        }
    }

    std::size_t decode(std::span<float> samples) override {
        const int channels = file().channels;
        auto next = samples.begin();
        while (next != samples.end() && !hasEnded_) {
            const auto format = static_cast<AVSampleFormat>(frame_->format);
            const AVSampleFormat packed = av_.av_get_packed_sample_fmt(format);
            const int own = frame_->ch_layout.nb_channels;
            for (; next != samples.end() && position_ < frameStart_; ++position_)
                next = std::fill_n(next, channels, 0);
            for (; next != samples.end() && position_ < frameStart_ + frame_->nb_samples; ++position_) {
                const auto at = static_cast<int>(position_ - frameStart_);
                for (int channel = 0; channel < channels; ++channel)
                    *next++ = packed == format ? sampleOf(frame_->extended_data[0], packed, at * own + channel % own)
                                               : sampleOf(frame_->extended_data[channel % own], packed, at);
            }
            if (position_ >= frameStart_ + frame_->nb_samples)
                moveToNextFrame();
        }
        return static_cast<std::size_t>((next - samples.begin()) / channels);
    }

    const Ffmpeg& av_;
    QFile device_;
    Owned<AVIOContext> input_;
    Owned<AVFormatContext> container_;
    Owned<AVCodecContext> decoder_;
    Owned<AVPacket> packet_;
    Owned<AVFrame> frame_;
    const AVStream* stream_ = nullptr;
    std::int64_t position_ = 0;
    std::int64_t frameStart_ = 0;
    bool hasEnded_ = false;
};

} // namespace

std::unique_ptr<SoundReader> openWithFfmpeg(const QString& path, const QString& format) {
    const Ffmpeg* ffmpeg = loadFfmpeg();
    if (ffmpeg == nullptr)
        throw FileError(path, Text::tr("it needs FFmpeg's libraries, which were not found. Install libavformat%1.")
                                  .arg(LIBAVFORMAT_VERSION_MAJOR));
    return std::make_unique<FfmpegReader>(path, format, *ffmpeg);
}

} // namespace agogic::formats
