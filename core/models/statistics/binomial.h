#pragma once

namespace agogic::models {

// Exact inference on a share, from `successes` among `count` independent trials.

/// The probability of at least that many, if each trial succeeds with `chance`.
[[nodiscard]] double binomialTail(int successes, int count, double chance);

/// Two-sided, against a chance of a half.
[[nodiscard]] double signTest(int successes, int count);

struct ShareBounds {
    double low = 0;
    double high = 1;
};

/// Clopper and Pearson's 95% interval.
[[nodiscard]] ShareBounds shareBounds(int successes, int count);

} // namespace agogic::models
