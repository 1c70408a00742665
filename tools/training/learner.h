#pragma once

#include "core/hearing/network.h"
#include "tests/studio/chance.h"
#include "tests/support/layers.h"
#include "tools/training/examples.h"

namespace agogic::testing {

/// Works out the loss of the network's verdicts on a random clip of an example, and its gradient.
class Learner {
public:
    static constexpr int clipFrames = 128;

    Learner();

    /// Gives the loss. `gradient` is as long as `weights`, and is added to.
    double learn(const Example& example, Chance& chance, std::span<const float> weights, std::span<float> gradient);

private:
    struct Stage {
        hearing::Planes values;
        hearing::Planes slopes;
        /// The frames that the clip is long enough for.
        int firstFrame = 0;
        int endFrame = clipFrames;
        /// Where the weights of the layer that reads it begin.
        std::size_t firstWeight = 0;
    };

    void addRipple(Chance& chance);
    double judge(const Example& example, std::size_t firstFrame);
    double judgeStrengths(const Example& example, std::size_t firstFrame);
    void passBack(std::size_t layerIndex, std::span<const float> weights);

    std::vector<Stage> stages_;
};

} // namespace agogic::testing
