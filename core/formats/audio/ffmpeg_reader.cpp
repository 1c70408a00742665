#include "core/formats/audio/ffmpeg_reader.h"

#include "core/base/messages/file_error.h"
#include "core/formats/audio/ffmpeg_library.h"
#include "core/formats/audio/sound_converter.h"

#include <algorithm>
#include <cmath>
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
    const qint64 got = static_cast<FileSlice*>(file)->read(reinterpret_cast<char*>(bytes), count);
    return got > 0 ? static_cast<int>(got) : AVERROR_EOF;
}

std::int64_t seekBytes(void* device, std::int64_t offset, int whence) {
    FileSlice& file = *static_cast<FileSlice*>(device);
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

void interleave(const AVFrame& frame, AVSampleFormat packed, std::vector<float>& samples) {
    const int channels = frame.ch_layout.nb_channels;
    const bool isPacked = packed == frame.format;
    samples.resize(static_cast<std::size_t>(frame.nb_samples) * static_cast<std::size_t>(channels));
    for (int channel = 0; channel < channels; ++channel) {
        const std::uint8_t* const plane = frame.extended_data[isPacked ? 0 : channel];
        for (int at = 0, index = channel; at < frame.nb_samples; ++at, index += channels)
            samples[static_cast<std::size_t>(index)] = sampleOf(plane, packed, isPacked ? index : at);
    }
}

class FfmpegReader : public SoundReader {
public:
    /// `track` counts the sound tracks from 1. With 0 it is the main one.
    FfmpegReader(const QString& path, ByteRange bytes, const QString& format, int track, const Ffmpeg& av)
        : SoundReader(path), av_(av), device_(path, bytes), packet_(owned(av.av_packet_alloc(), av.av_packet_free)),
          frame_(owned(av.av_frame_alloc(), av.av_frame_free)) {
        openContainer();
        openDecoder(track);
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
        startAtFrame();
    }

    void seek(std::int64_t frame) override {
        if (isLost_)
            return;
        // A decoder needs some packets to settle, and a thin MP3 draws on the bits of many before.
        constexpr double leadSeconds = 0.6;
        const double seconds = originSeconds() + static_cast<double>(frame) / file().sampleRate - leadSeconds;
        const std::int64_t first = stream_->start_time == AV_NOPTS_VALUE ? 0 : stream_->start_time;
        const std::int64_t stamp = std::llround(seconds / av_q2d(stream_->time_base));
        position_ = frame;
        av_.avcodec_flush_buffers(decoder_.get());
        const bool isThere =
            stamp > first && av_.av_seek_frame(container_.get(), stream_->index, stamp, AVSEEK_FLAG_BACKWARD) >= 0;
        hasEnded_ = isThere && !nextFrame();
        // A file with no index may not get there, or may overshoot. Reading from its start always does.
        if (!isThere || (!hasEnded_ && stampedStart().value_or(0) > frame))
            hasEnded_ = !rewind();
        if (!hasEnded_)
            startAtFrame();
    }

    void noteSilentTrack(int silent) { noteTracks({file().tracks.count, file().tracks.chosen, silent}); }

private:
    [[nodiscard]] FileError unreadable() const {
        return {file().path, Text::tr("its sound cannot be read: the file is cut short or damaged. Copy it again.")};
    }

    void openContainer() {
        constexpr int bufferBytes = 1 << 16;
        container_.reset();
        device_.seek(0);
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
        av_.av_dict_set(&options, "format_whitelist",
                        "mov,matroska,avi,asf,mpegts,mpeg,aac,amr,mp3,wav,w64,aiff,caf,flac,ogg", 0);
        av_.av_dict_set(&options, "protocol_whitelist", "none", 0);
        const int status = av_.avformat_open_input(&container, "", nullptr, &options);
        av_.av_dict_free(&options);
        if (status < 0)
            throw unreadable();
        container_ = owned(container, av_.avformat_close_input);
        if (av_.avformat_find_stream_info(container, nullptr) < 0 || container->nb_streams == 0)
            throw unreadable();
    }

    void openDecoder(int track) {
        std::vector<int> tracks;
        for (const AVStream* stream : std::span(container_->streams, container_->nb_streams)) {
            if (stream->codecpar->codec_type == AVMEDIA_TYPE_AUDIO)
                tracks.push_back(stream->index);
        }
        if (tracks.empty() || track > std::ssize(tracks))
            throw FileError(file().path, Text::tr("it has no sound track."));
        const AVCodec* codec = nullptr;
        const int wanted = track > 0 ? tracks[static_cast<std::size_t>(track - 1)] : -1;
        const int index = av_.av_find_best_stream(container_.get(), AVMEDIA_TYPE_AUDIO, wanted, -1, &codec, 0);
        if (index < 0)
            throw FileError(file().path, Text::tr("its sound is protected, or in a form that cannot be decoded."));
        noteTracks({static_cast<int>(tracks.size()),
                    1 + static_cast<int>(std::ranges::find(tracks, index) - tracks.begin()), file().tracks.silent});
        for (AVStream* stream : std::span(container_->streams, container_->nb_streams))
            stream->discard = stream->index == index ? AVDISCARD_DEFAULT : AVDISCARD_ALL;
        stream_ = container_->streams[index];
        decoder_ = owned(av_.avcodec_alloc_context3(codec), av_.avcodec_free_context);
        decoder_->pkt_timebase = stream_->time_base;
        if (av_.avcodec_parameters_to_context(decoder_.get(), stream_->codecpar) < 0 ||
            av_.avcodec_open2(decoder_.get(), codec, nullptr) < 0)
            throw unreadable();
    }

    bool rewind() {
        try {
            openContainer();
            openDecoder(file().tracks.chosen);
        } catch (const FileError&) {
            isLost_ = true;
        }
        return !isLost_ && nextFrame();
    }

    /// A video's clock is that of its picture, so that times agree with a player's. An encoder's delay lies a little
    /// before 0, and a camcorder's clock far before it if it is about to wrap.
    [[nodiscard]] double originSeconds() const {
        const std::int64_t start = container_->start_time;
        const bool isDelay = start < 0 && start > -AV_TIME_BASE;
        return start == AV_NOPTS_VALUE || isDelay ? 0 : static_cast<double>(start) / AV_TIME_BASE;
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

    void startAtFrame() {
        converter_ = {file().sampleRate, file().channels};
        ready_.clear();
        readyStart_ = stampedStart().value_or(position_);
        dueFrame_ = static_cast<double>(readyStart_);
        convertFrame();
    }

    void convertFrame() {
        constexpr int lowestRate = 1000;
        if (frame_->sample_rate < lowestRate || frame_->ch_layout.nb_channels < 1)
            return;
        interleave(*frame_, av_.av_get_packed_sample_fmt(static_cast<AVSampleFormat>(frame_->format)), decoded_);
        converter_.convert(decoded_, frame_->sample_rate, frame_->ch_layout.nb_channels, ready_);
        dueFrame_ += static_cast<double>(frame_->nb_samples) * file().sampleRate / frame_->sample_rate;
    }

    [[nodiscard]] std::int64_t readyEnd() const { return readyStart_ + std::ssize(ready_) / file().channels; }

    /// Stamps are rounded, so only a clear gap is believed. It is left silent, and what follows keeps its time.
    void moveToNextFrame() {
        constexpr double leastGapSeconds = 0.015;
        constexpr double longestGapSeconds = 600;
        const double rate = file().sampleRate;
        readyStart_ = readyEnd();
        ready_.clear();
        if (!nextFrame()) {
            converter_.finish(ready_);
            hasEnded_ = ready_.empty();
            if (dueFrame_ / rate < file().statedSeconds - 1)
                noteDamage();
            return;
        }
        if (const double gap = static_cast<double>(stampedStart().value_or(0)) - dueFrame_;
            gap > leastGapSeconds * rate && gap < longestGapSeconds * rate) {
            readyStart_ += std::llround(gap);
            dueFrame_ += gap;
        }
        convertFrame();
    }

    std::size_t decode(std::span<float> samples) override {
        const int channels = file().channels;
        auto next = samples.begin();
        while (next != samples.end() && !hasEnded_) {
            if (position_ >= readyEnd()) {
                moveToNextFrame();
                continue;
            }
            const bool isGap = position_ < readyStart_;
            const std::int64_t frames = std::min<std::int64_t>((samples.end() - next) / channels,
                                                               (isGap ? readyStart_ : readyEnd()) - position_);
            next = isGap ? std::fill_n(next, frames * channels, 0)
                         : std::copy_n(ready_.begin() + (position_ - readyStart_) * channels, frames * channels, next);
            position_ += frames;
        }
        return static_cast<std::size_t>((next - samples.begin()) / channels);
    }

    const Ffmpeg& av_;
    FileSlice device_;
    Owned<AVIOContext> input_;
    Owned<AVFormatContext> container_;
    Owned<AVCodecContext> decoder_;
    Owned<AVPacket> packet_;
    Owned<AVFrame> frame_;
    const AVStream* stream_ = nullptr;
    SoundConverter converter_{0, 0};
    std::vector<float> decoded_;
    /// At the file's rate and channels, which are those of its first frame. So are the three places below.
    std::vector<float> ready_;
    std::int64_t readyStart_ = 0;
    std::int64_t position_ = 0;
    /// Where the decoder's next frame begins, unless there is a gap.
    double dueFrame_ = 0;
    bool hasEnded_ = false;
    /// The file has changed, and could not be opened again.
    bool isLost_ = false;
};

/// Below this, 50 dB under full scale, a track holds only the hiss of an input with nothing plugged into it.
constexpr float silentTrackPeak = 0.003F;

/// Of a long track only some places are heard. It stops as soon as the track proves not to be silent.
float peakOf(SoundReader& track) {
    constexpr int places = 30;
    constexpr int secondsAtEach = 2;
    const SoundFile& file = track.file();
    const double stepFrames = file.statedSeconds * file.sampleRate / places;
    std::vector<float> samples(static_cast<std::size_t>(secondsAtEach) * static_cast<std::size_t>(file.sampleRate) *
                               static_cast<std::size_t>(file.channels));
    float peak = 0;
    for (int place = 0; place < places && peak < silentTrackPeak; ++place) {
        if (file.statedSeconds > places * secondsAtEach)
            track.seek(std::llround(place * stepFrames));
        for (const float sample :
             std::span(samples).first(track.read(samples) * static_cast<std::size_t>(file.channels)))
            peak = std::max(peak, std::abs(sample));
    }
    track.seek(0);
    return peak;
}

} // namespace

std::unique_ptr<SoundReader> openWithFfmpeg(const QString& path, ByteRange bytes, const QString& format) {
    const Ffmpeg* ffmpeg = loadFfmpeg();
    if (ffmpeg == nullptr)
        throw FileError(path, Text::tr("it needs FFmpeg's libraries, which were not found. Install libavformat%1.")
                                  .arg(LIBAVFORMAT_VERSION_MAJOR));
    auto reader = std::make_unique<FfmpegReader>(path, bytes, format, 0, *ffmpeg);
    const SoundTracks main = reader->file().tracks;
    constexpr int mostTracksTried = 16;
    // Two tracks that are both faint differ in what they hold only if one is far louder.
    constexpr float leastRatio = 2;
    float peak = main.count > 1 ? peakOf(*reader) : 1;
    for (int track = 1; track <= std::min(main.count, mostTracksTried) && peak < silentTrackPeak; ++track) {
        try {
            auto other = std::make_unique<FfmpegReader>(path, bytes, format, track, *ffmpeg);
            if (const float own = track == main.chosen ? 0 : peakOf(*other); own > leastRatio * peak) {
                peak = own;
                other->noteSilentTrack(main.chosen);
                reader = std::move(other);
            }
        } catch (const FileError&) {
            // A track that cannot be decoded is no better than a silent one.
        }
    }
    return reader;
}

} // namespace agogic::formats
