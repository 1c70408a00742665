#include "tools/training/learner.h"

#include "tools/training/weight_gradient.h"

#include <cmath>

namespace agogic::testing {

using namespace hearing;

Learner::Learner() {
    stages_.push_back({{clipFrames, SpectrumFrame::channelCount}, {clipFrames, SpectrumFrame::channelCount}});
    for (const Layer& layer : networkLayers()) {
        const Stage& input = stages_.back();
        stages_.push_back({{clipFrames, layer.outputs},
                           {clipFrames, layer.outputs},
                           input.firstFrame - std::ranges::min(layer.taps, {}, &Tap::frames).frames,
                           input.endFrame - layer.framesAhead(),
                           input.firstWeight + layer.weightCount()});
    }
}

double Learner::learn(const Example& example, Chance& chance, std::span<const float> weights,
                      std::span<float> gradient) {
    const auto firstFrame =
        static_cast<std::size_t>(chance.wholeBetween(0, static_cast<int>(example.frames.size()) - clipFrames));
    for (int frame = 0; frame < clipFrames; ++frame)
        stages_.front().values.fill(frame, example.frames[firstFrame + static_cast<std::size_t>(frame)].rows);
    addRipple(chance);
    const std::vector<Layer>& layers = networkLayers();
    for (std::size_t index = 0; index < layers.size(); ++index) {
        Stage& output = stages_[index + 1];
        for (int frame = output.firstFrame; frame < output.endFrame; ++frame)
            layers[index].apply(weights.subspan(stages_[index].firstWeight, layers[index].weightCount()),
                                stages_[index].values, frame, output.values);
    }
    const double loss = judge(example, firstFrame) + judgeStrengths(example, firstFrame);
    for (std::size_t index = layers.size(); index-- > 0;) {
        const Stage& output = stages_[index + 1];
        addWeightGradient(layers[index], stages_[index].values, output.slopes, output.firstFrame, output.endFrame,
                          gradient.subspan(stages_[index].firstWeight));
        if (index > 0)
            passBack(index, weights.subspan(stages_[index].firstWeight));
    }
    return loss;
}

/// Another soundboard and place in the room for each clip, so that an example is never seen twice.
void Learner::addRipple(Chance& chance) {
    constexpr double narrowestHertz = 40;
    const double depth = chance.between(0, 4) * SpectrumFrame::levelADecibel;
    std::array<float, semitoneCount> ripple{};
    double value = chance.normal();
    for (std::size_t semitone = 0; semitone < semitoneCount; ++semitone) {
        const double stepHertz = 27.5 * std::exp2(static_cast<double>(semitone) / 12) * (std::exp2(1.0 / 12) - 1);
        const double kept = 0.5 + 0.5 * std::exp(-stepHertz / narrowestHertz);
        value = kept * value + std::sqrt(1 - kept * kept) * chance.normal();
        ripple[semitone] = static_cast<float>(depth * value);
    }
    for (int frame = 0; frame < clipFrames; ++frame) {
        for (std::size_t channel = 0; channel < SpectrumFrame::levelChannelCount; ++channel) {
            float* const row = stages_.front().values.row(frame, channel);
            for (std::size_t semitone = 0; semitone < semitoneCount; ++semitone)
                row[semitone] += ripple[semitone] * std::min(2 * row[semitone], 1.0F);
        }
    }
}

/// Instruments differ in how loud they are, so only the differences between the notes of a clip are judged.
double Learner::judgeStrengths(const Example& example, std::size_t firstFrame) {
    constexpr float importance = 0.7F;
    struct Miss {
        float* slope;
        float weight;
        float size;
    };
    Stage& last = stages_.back();
    std::vector<Miss> misses;
    float weights = 0;
    float sum = 0;
    for (int frame = last.firstFrame; frame < last.endFrame; ++frame) {
        const auto& truth = example.truth[firstFrame + static_cast<std::size_t>(frame)];
        float* const slopes = last.slopes.row(frame, Strength);
        std::fill_n(slopes, keyCount, 0.0F);
        for (std::size_t key = 0; key < keyCount; ++key) {
            if (truth[Struck][key] == 0)
                continue;
            misses.push_back(
                {slopes + key, truth[Struck][key], last.values.row(frame, Strength)[key] - truth[Strength][key]});
            weights += misses.back().weight;
            sum += misses.back().weight * misses.back().size;
        }
    }
    double loss = 0;
    for (const Miss& miss : misses) {
        const float off = miss.size - sum / weights;
        *miss.slope = importance * miss.weight * std::clamp(off, -1.0F, 1.0F);
        loss += *miss.slope * off / 2;
    }
    return loss;
}

double Learner::judge(const Example& example, std::size_t firstFrame) {
    // By `Activation`. Onsets are what matters, and there are far fewer of them.
    constexpr std::array importance{1.0F, 0.04F, 0.0F, 0.1F};
    Stage& last = stages_.back();
    double loss = 0;
    for (int frame = last.firstFrame; frame < last.endFrame; ++frame) {
        for (const Activation activation : {Struck, Sounding, Damped}) {
            const Example::Keys& truth = example.truth[firstFrame + static_cast<std::size_t>(frame)][activation];
            for (std::size_t key = 0; key < keyCount; ++key) {
                const float odds = std::clamp(last.values.row(frame, activation)[key], -20.0F, 20.0F);
                const float rising = 1 + std::exp(odds);
                last.slopes.row(frame, activation)[key] = importance[activation] * (1 - 1 / rising - truth[key]);
                loss += importance[activation] * (std::log(rising) - truth[key] * odds);
            }
        }
    }
    return loss;
}

void Learner::passBack(std::size_t layerIndex, std::span<const float> weights) {
    const Layer& layer = networkLayers()[layerIndex];
    Layer reversed{{}, layer.outputs, layer.inputs, false};
    std::vector<float> transposed(layer.inputs);
    for (std::size_t tap = 0; tap < layer.taps.size(); ++tap) {
        reversed.taps.push_back({-layer.taps[tap].frames, -layer.taps[tap].semitones});
        for (std::size_t output = 0; output < layer.outputs; ++output) {
            for (std::size_t input = 0; input < layer.inputs; ++input)
                transposed.push_back(weights[(1 + tap * layer.inputs + input) * layer.outputs + output]);
        }
    }
    Stage& stage = stages_[layerIndex];
    for (int frame = stage.firstFrame; frame < stage.endFrame; ++frame) {
        reversed.apply(transposed, stages_[layerIndex + 1].slopes, frame, stage.slopes);
        float* const slopes = stage.slopes.row(frame);
        std::transform(slopes, slopes + layer.inputs * Planes::rowStride, stage.values.row(frame), slopes,
                       [](float slope, float value) { return value > 0 ? slope : 0; });
    }
}

} // namespace agogic::testing
