#pragma once

// The arc model of Guichaoua, Lascabettes and Chew (2024): a phrase is a parabola with Gaussian coefficients.

#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace agogic::models {

/// An arc from value i to value j has span j - i. In the paper that is from 1 up to this.
constexpr std::size_t publishedLongestSpan = 30;

/// One number for each possible arc of a series.
class ArcTable {
public:
    ArcTable() = default;
    ArcTable(std::size_t valueCount, std::size_t longestSpan, double filling)
        : longestSpan_(longestSpan), cells_(valueCount * longestSpan, filling) {}

    [[nodiscard]] std::size_t valueCount() const { return cells_.size() / longestSpan_; }
    [[nodiscard]] std::size_t longestSpan() const { return longestSpan_; }
    [[nodiscard]] double at(std::size_t index, std::size_t span) const { return cells_[cellOf(index, span)]; }
    [[nodiscard]] double& at(std::size_t index, std::size_t span) { return cells_[cellOf(index, span)]; }

    bool operator==(const ArcTable&) const = default;

private:
    [[nodiscard]] std::size_t cellOf(std::size_t index, std::size_t span) const {
        return index * longestSpan_ + span - 1;
    }

    std::size_t longestSpan_ = 1;
    std::vector<double> cells_;
};

struct ArcPriors {
    /// Of the quadratic, linear and constant coefficients.
    std::array<double, 3> means;
    std::array<double, 3> deviations;
    double noiseDeviation;
    double spanMean = 14.7;
    double spanDeviation = 5.95;

    bool operator==(const ArcPriors&) const = default;
};

/// From one value of a series to another, both included.
struct Arc {
    std::size_t first = 0;
    std::size_t last = 0;
    /// Quadratic, linear and constant, in the share of the way from the first to the last.
    std::array<double, 3> coefficients{};

    [[nodiscard]] double valueAt(double index) const {
        const double x = (index - static_cast<double>(first)) / static_cast<double>(last - first);
        return (coefficients[0] * x + coefficients[1]) * x + coefficients[2];
    }
    bool operator==(const Arc&) const = default;
};

constexpr ArcPriors tempoArcPriors{{-181, 159, 107}, {93, 106, 31}, 18.1};
constexpr ArcPriors loudnessArcPriors{{-0.73, 0.68, 0.41}, {0.55, 0.60, 0.19}, 0.039};

/// The log of prior times likelihood for each arc, by its first value. Arcs past the end get minus infinity.
[[nodiscard]] ArcTable logArcWeights(std::span<const double> values, const ArcPriors& priors);

/// Adds so much of each arc's log likelihood, with no prior on its span.
void addLogLikelihoods(ArcTable& table, std::span<const double> values, const ArcPriors& priors, double weight);

/// With the coefficients that are expected, given its values.
[[nodiscard]] Arc fitArc(std::span<const double> values, std::size_t first, std::size_t last, const ArcPriors& priors);

/// The priors that best explain arcs whose ends are known, by expectation and maximisation. `start` counts as much as
/// two arcs, so that a few marks cannot make it rigid.
[[nodiscard]] ArcPriors learnArcPriors(std::span<const double> values, std::span<const Arc> known,
                                       const ArcPriors& start);

} // namespace agogic::models
