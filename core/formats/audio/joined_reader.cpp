#include "core/formats/audio/joined_reader.h"

#include "core/base/messages/file_error.h"
#include "core/formats/audio/sound_converter.h"

#include <algorithm>
#include <cmath>

namespace agogic::formats {
namespace {

class JoinedReader : public SoundReader {
public:
    JoinedReader(const QString& path, const std::vector<SoundPart>& parts, PartOpener open)
        : SoundReader(path), open_(std::move(open)) {
        std::optional<SoundFile> first;
        double seconds = 0;
        for (SoundPart part : parts) {
            try {
                const SoundFile own = open_(part.bytes)->file();
                first = first.value_or(own);
                part.seconds = part.seconds > 0 ? part.seconds : own.statedSeconds;
                seconds += part.seconds;
                parts_.push_back(part);
            } catch (const FileError&) {
                if (!first && part.bytes.from == parts.back().bytes.from)
                    throw;
                noteDamage();
            }
        }
        const SoundFile shape = first.value_or(SoundFile());
        describe(shape.format, shape.sampleRate, shape.channels, seconds);
        noteTracks(shape.tracks);
        noteParts(static_cast<int>(parts_.size()));
        converter_ = {shape.sampleRate, shape.channels};
        enter(0);
    }

    void seek(std::int64_t frame) override {
        converter_.finish(ready_);
        ready_.clear();
        for (enter(0); reader_; enter(current_ + 1)) {
            const double ratio = static_cast<double>(reader_->file().sampleRate) / file().sampleRate;
            const std::int64_t own = std::llround(static_cast<double>(frame) * ratio);
            const bool isLast = current_ + 1 == parts_.size();
            const std::int64_t length = isLast ? own + 1 : measureLength();
            if (own < length) {
                reader_->seek(own);
                return;
            }
            frame = std::max<std::int64_t>(0, frame - std::llround(static_cast<double>(length) / ratio));
        }
    }

private:
    void enter(std::size_t part) {
        current_ = part;
        reader_.reset();
        try {
            if (part < parts_.size())
                reader_ = open_(parts_[part].bytes);
        } catch (const FileError&) {
            noteDamage();
        }
    }

    std::span<const float> readPiece() {
        constexpr std::size_t pieceFrames = 4096;
        const auto channels = static_cast<std::size_t>(reader_->file().channels);
        piece_.resize(pieceFrames * channels);
        return std::span(piece_).first(reader_->read(piece_) * channels);
    }

    /// The current part's frames. A header's length is seldom exact, so the last seconds are decoded.
    std::int64_t measureLength() {
        constexpr double tailSeconds = 2;
        const std::int64_t tail = std::llround((parts_[current_].seconds - tailSeconds) * reader_->file().sampleRate);
        for (const std::int64_t from : {std::max<std::int64_t>(tail, 0), std::int64_t{0}}) {
            reader_->seek(from);
            std::int64_t samples = 0;
            for (std::span<const float> piece = readPiece(); !piece.empty(); piece = readPiece())
                samples += std::ssize(piece);
            if (samples > 0)
                return from + samples / reader_->file().channels;
        }
        return 0;
    }

    std::size_t decode(std::span<float> samples) override {
        while (ready_.size() < samples.size() && reader_) {
            const std::span<const float> piece = readPiece();
            converter_.convert(piece, reader_->file().sampleRate, reader_->file().channels, ready_);
            if (!piece.empty())
                continue;
            converter_.finish(ready_);
            if (reader_->isDamaged())
                noteDamage();
            enter(current_ + 1);
        }
        const auto count = std::min(std::ssize(ready_), std::ssize(samples));
        std::copy_n(ready_.begin(), count, samples.begin());
        ready_.erase(ready_.begin(), ready_.begin() + count);
        return static_cast<std::size_t>(count / file().channels);
    }

    PartOpener open_;
    std::vector<SoundPart> parts_;
    std::size_t current_ = 0;
    /// Null after the last part.
    std::unique_ptr<SoundReader> reader_;
    SoundConverter converter_{0, 0};
    std::vector<float> piece_;
    std::vector<float> ready_;
};

} // namespace

std::unique_ptr<SoundReader> openJoined(const QString& path, const std::vector<SoundPart>& parts, PartOpener open) {
    return std::make_unique<JoinedReader>(path, parts, std::move(open));
}

} // namespace agogic::formats
