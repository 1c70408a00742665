#pragma once

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
}

// X is applied to the name of each function that is used.
#define AGOGIC_FFMPEG_FUNCTIONS(X)                                                                                     \
    X(av_malloc)                                                                                                       \
    X(av_freep)                                                                                                        \
    X(av_log_set_level)                                                                                                \
    X(av_dict_set)                                                                                                     \
    X(av_dict_free)                                                                                                    \
    X(av_frame_alloc)                                                                                                  \
    X(av_frame_free)                                                                                                   \
    X(av_get_packed_sample_fmt)                                                                                        \
    X(av_packet_alloc)                                                                                                 \
    X(av_packet_free)                                                                                                  \
    X(av_packet_unref)                                                                                                 \
    X(avcodec_alloc_context3)                                                                                          \
    X(avcodec_free_context)                                                                                            \
    X(avcodec_parameters_to_context)                                                                                   \
    X(avcodec_open2)                                                                                                   \
    X(avcodec_send_packet)                                                                                             \
    X(avcodec_receive_frame)                                                                                           \
    X(avcodec_flush_buffers)                                                                                           \
    X(avcodec_get_name)                                                                                                \
    X(avio_alloc_context)                                                                                              \
    X(avio_context_free)                                                                                               \
    X(avformat_alloc_context)                                                                                          \
    X(avformat_open_input)                                                                                             \
    X(avformat_close_input) X(avformat_find_stream_info) X(av_find_best_stream) X(av_read_frame) X(av_seek_frame)

namespace agogic::formats {

template <auto function>
using PointerTo = decltype(function);

/// FFmpeg's functions. They are loaded when first needed, since linking them adds 45 ms and 28 MB to every start.
struct Ffmpeg {
#define AGOGIC_DECLARE(name) PointerTo<::name> name = nullptr;
    AGOGIC_FFMPEG_FUNCTIONS(AGOGIC_DECLARE)
#undef AGOGIC_DECLARE
};

/// Null if the versions that this was built against are not installed.
[[nodiscard]] const Ffmpeg* loadFfmpeg();

} // namespace agogic::formats
