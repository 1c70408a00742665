#include "core/models/dynamics/basis_model.h"

#include "core/base/statistics.h"
#include "core/models/dynamics/marking_basis.h"
#include "core/models/dynamics/pitch_basis.h"

#include <cmath>

namespace agogic::models {
namespace {

/// A prediction with less of the variance than this is constant but for rounding.
constexpr double constantVarianceShare = 1e-24;

Terms joined(Terms first, const Terms& second, double factor = 1) {
    for (const Term& term : second)
        first.push_back({term.basis, factor * term.value});
    return first;
}

BasisFit::Effect effectOf(const MarkingBasis::Function& function, const MarkingBasis& basis,
                          const Regression& regression, std::span<const LoudnessSample> samples,
                          const Terms& averagePitch) {
    if (function.shape != DynamicSign::Shape::Level)
        return {function.sign, regression.contrast({{function.basis, 1}})};
    const auto first =
        std::ranges::lower_bound(samples, function.rise.from - sameDynamicBeat, {}, &LoudnessSample::beat);
    const Terms after = basis.termsAt(first->beat, false);
    if (first == samples.begin())
        return {function.sign, regression.estimateAt(joined(after, averagePitch)), true};
    return {function.sign, regression.contrast(joined(after, basis.termsAt(std::prev(first)->beat, false), -1))};
}

} // namespace

GoodnessOfFit goodnessOf(std::span<const double> fitted, std::span<const double> values) {
    const double shared = covariance(fitted, values);
    const double own = variance(fitted);
    const double total = variance(values);
    return {own > constantVarianceShare * total ? shared / std::sqrt(own * total) : 0, (2 * shared - own) / total};
}

std::optional<BasisFit> fitBasisModel(std::span<const LoudnessSample> samples, std::span<const DynamicSign> signs,
                                      const BasisChoice& choice) {
    const MarkingBasis basis(signs, samples, choice);
    BasisFit fit{.weights = basis.weights()};
    const std::size_t firstPitch = fit.weights.size();
    Terms averagePitch;
    for (std::size_t power = 0; choice.pitch && power < pitchKinds.size(); ++power) {
        averagePitch.push_back({fit.weights.size(), 0});
        fit.weights.push_back({pitchKinds[power]});
    }
    std::vector<double> values;
    std::vector<Terms> rows;
    for (const LoudnessSample& sample : samples) {
        const Terms pitch = choice.pitch ? pitchTerms(sample.pitch, firstPitch) : Terms();
        for (std::size_t power = 0; power < pitch.size(); ++power)
            averagePitch[power].value += pitch[power].value / static_cast<double>(samples.size());
        values.push_back(sample.value);
        rows.push_back(joined(basis.termsAt(sample.beat), pitch));
    }
    if (fit.weights.empty() || std::ranges::adjacent_find(values, std::not_equal_to()) == values.end())
        return std::nullopt;

    const Regression regression(rows, values, fit.weights.size());
    std::vector<double> plain;
    std::vector<double> ofPitch;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const LoudnessSample& sample = samples[index];
        fit.fitted.push_back(regression.meanAt(rows[index]));
        plain.push_back(regression.leastSquaresAt(rows[index]));
        ofPitch.push_back(choice.pitch ? regression.meanAt(pitchTerms(sample.pitch, firstPitch)) : 0);
        if (fit.curve.empty() || sample.beat > fit.curve.back().first + sameDynamicBeat)
            fit.curve.emplace_back(sample.beat,
                                   regression.estimateAt(joined(basis.termsAt(sample.beat), averagePitch)));
    }
    for (std::size_t index = 0; index < fit.weights.size(); ++index)
        fit.weights[index].estimate = regression.contrast({{index, 1}});
    for (const MarkingBasis::Function& function : basis.functions())
        fit.effects.push_back(effectOf(function, basis, regression, samples, averagePitch));
    fit.intercept = regression.meanAt({});
    fit.bayesian = goodnessOf(fit.fitted, values);
    fit.leastSquares = goodnessOf(plain, values);
    const double total = variance(values);
    fit.pitchShare = covariance(ofPitch, values) / total;
    fit.markingsShare = firstPitch > 0 ? covariance(fit.fitted, values) / total - fit.pitchShare : 0;
    fit.weightPrecision = regression.weightPrecision();
    fit.noisePrecision = regression.noisePrecision();
    return fit;
}

} // namespace agogic::models
