#include "core/hearing/network.h"

#include "core/hearing/convolution.h"
#include "core/hearing/spectrogram.h"

namespace agogic::hearing {
namespace {

std::vector<Tap> tapsAt(std::initializer_list<int> frames, std::initializer_list<int> semitones) {
    std::vector<Tap> taps{{0, 0}};
    for (const int frame : frames)
        taps.push_back({frame, 0});
    for (const int semitone : semitones)
        taps.push_back({0, semitone});
    return taps;
}

} // namespace

std::vector<const float*> Layer::rowsRead(const Planes& input, std::ptrdiff_t frame) const {
    std::vector<const float*> rows(taps.size() * inputs);
    auto next = rows.begin();
    for (const Tap& tap : taps) {
        const float* const first = input.row(frame + tap.frames) + tap.semitones;
        for (std::size_t channel = 0; channel < inputs; ++channel)
            *next++ = first + channel * Planes::rowStride;
    }
    return rows;
}

void Layer::apply(std::span<const float> weights, const Planes& input, std::ptrdiff_t frame, Planes& output) const {
    mixRows(rowsRead(input, frame), weights, relu, output.row(frame));
}

const std::vector<Layer>& networkLayers() {
    static const std::vector<Layer> layers{
        // The shape of a partial in time.
        {tapsAt({-6, -3, -2, -1, 1, 2, 3, 5}, {-1, 1}), SpectrumFrame::channelCount, 28},
        {tapsAt({-2, 2}, {}), 28, 20},
        // A key's first ten partials, and the keys of which it is a partial itself.
        {tapsAt({}, {-24, -19, -12, -7, -5, -1, 1, 7, 12, 19, 24, 28, 31, 34, 36, 38, 40}), 20, 32},
        {tapsAt({-1, 1}, {}), 32, 24},
        // Whether another key explains it better.
        {tapsAt({}, {-28, -24, -19, -12, -7, -2, -1, 1, 2, 12, 19}), 24, 24},
        {tapsAt({-11, -7, -4, -2, -1, 1, 2, 4}, {}), 24, 20},
        {tapsAt({-1, 1}, {}), 20, ActivationCount, false}};
    return layers;
}

Network::Network() {
    constexpr std::size_t framesKept = 16;
    planes_.emplace_back(framesKept, networkLayers().front().inputs);
    for (const Layer& layer : networkLayers())
        planes_.emplace_back(framesKept, layer.outputs);
}

int Network::delayFrames() {
    int delay = 0;
    for (const Layer& layer : networkLayers())
        delay += layer.framesAhead();
    return delay;
}

void Network::add(std::span<const float> spectrumRows) {
    std::ptrdiff_t frame = frame_++;
    planes_.front().fill(frame, spectrumRows);
    std::span<const float> weights = trainedWeights();
    for (std::size_t index = 0; const Layer& layer : networkLayers()) {
        frame -= layer.framesAhead();
        layer.apply(weights.first(layer.weightCount()), planes_[index], frame, planes_[index + 1]);
        weights = weights.subspan(layer.weightCount());
        ++index;
    }
}

std::span<const float> Network::latest(Activation activation) const {
    return {planes_.back().row(frame_ - 1 - delayFrames(), activation), keyCount};
}

} // namespace agogic::hearing
