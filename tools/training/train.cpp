// Trains the network that hears notes, on synthetic sound alone. `scripts/train` runs it.

#include "core/base/parallel.h"
#include "core/formats/files/file_access.h"
#include "tests/studio/chance.h"
#include "tools/training/learner.h"

#include "tests/support/layers.h"
#include "tools/training/soap.h"
#include <numeric>

namespace agogic::testing {
namespace {

using namespace hearing;

std::vector<float> firstWeights(Chance& chance) {
    constexpr float oddsOfAnOnset = -5;
    std::vector<float> weights;
    for (const Layer& layer : networkLayers()) {
        weights.resize(weights.size() + layer.outputs, layer.relu ? 0.05F : oddsOfAnOnset);
        const std::size_t rows = layer.taps.size() * layer.inputs;
        for (std::size_t count = 0; count < rows * layer.outputs; ++count)
            weights.push_back(static_cast<float>(chance.normal() * std::sqrt(1.5 / static_cast<double>(rows))));
    }
    return weights;
}

void save(const QString& path, std::span<const float> weights) {
    constexpr std::size_t weightsALine = 10;
    QByteArray text = "// Written by scripts/train.\n";
    for (std::size_t count = 0; const float weight : weights)
        text += QByteArray::number(weight, 'f', 4) + (++count % weightsALine == 0 ? "F,\n" : "F,");
    writeFile(path, text + '\n');
}

void train(const std::vector<Example>& examples, int steps, const QString& path) {
    constexpr std::size_t clipsAStep = 4;
    constexpr int stepsAReport = 500;
    Chance chance(0);
    std::vector<float> weights = firstWeights(chance);
    std::vector<Soap> optimisers;
    std::vector<std::size_t> firstWeightOf{0};
    for (const Layer& layer : networkLayers()) {
        optimisers.emplace_back(layer.weightCount() / layer.outputs, layer.outputs);
        firstWeightOf.push_back(firstWeightOf.back() + layer.weightCount());
    }
    std::array<Learner, clipsAStep> learners;
    std::array<std::vector<float>, clipsAStep> gradients;
    std::array<double, clipsAStep> losses{};
    for (int step = 1; step <= steps; ++step) {
        forEachInParallel(clipsAStep, 0, {}, [&](std::size_t clip, const Monitor&) {
            Chance own(static_cast<std::size_t>(step) * clipsAStep + clip);
            const Example& example = own.oneOf(examples);
            gradients[clip].assign(weights.size(), 0);
            losses[clip] += learners[clip].learn(example, own, weights, gradients[clip]);
        });
        for (std::size_t clip = 1; clip < clipsAStep; ++clip)
            std::ranges::transform(gradients[0], gradients[clip], gradients[0].begin(), std::plus<>());
        // Only its direction is used, so that one dense clip cannot throw the weights far.
        Eigen::Map<Eigen::VectorXf>(gradients[0].data(), std::ssize(weights)).normalize();
        const auto rate = static_cast<float>(2.5e-3 * std::min({step / 200.0, 1.0, 1.3 * (steps - step) / steps}));
        forEachInParallel(optimisers.size(), 0, {}, [&](std::size_t layer, const Monitor&) {
            optimisers[layer].step(std::span(weights).subspan(firstWeightOf[layer]),
                                   std::span(gradients[0]).subspan(firstWeightOf[layer]), rate);
        });
        if (step % stepsAReport == 0 || step == steps) {
            qInfo("Step %d: loss %.2f", step, std::reduce(losses.begin(), losses.end()) / stepsAReport / clipsAStep);
            losses = {};
            save(path, weights);
        }
    }
}

} // namespace
} // namespace agogic::testing

int main(int count, char** words) {
    const QStringList arguments(words + 1, words + count);
    if (arguments.size() < 5) {
        qCritical("Usage: agogic-train WEIGHTS.inc EXAMPLES STEPS TALK.wav PIANO...");
        return 2;
    }
    agogic::testing::train(agogic::testing::makeExamples(arguments[1].toULong(), arguments[3], arguments.mid(4)),
                           arguments[2].toInt(), arguments[0]);
    return 0;
}
