#include "core/models/dynamics/prediction.h"

#include "core/base/statistics.h"
#include "core/models/dynamics/marking_basis.h"
#include "core/models/dynamics/pitch_basis.h"

namespace agogic::models {

Design::Design(std::span<const LoudnessSample> samples, std::span<const DynamicSign> signs, BasisChoice choice) {
    choice.sharesWeights = true;
    const MarkingBasis basis(signs, samples, choice);
    std::ranges::transform(basis.weights(), std::back_inserter(kinds), &BasisFit::Weight::kind);
    for (const LoudnessSample& sample : samples) {
        values.push_back(sample.value);
        rows.push_back(basis.termsAt(sample.beat));
        if (choice.pitch)
            std::ranges::copy(pitchTerms(sample.pitch, kinds.size()), std::back_inserter(rows.back()));
    }
    if (choice.pitch)
        kinds.insert(kinds.end(), pitchKinds.begin(), pitchKinds.end());
}

KindWeights trainWeights(std::span<const Design* const> performances) {
    std::map<std::string, std::size_t> bases;
    std::vector<Terms> rows;
    std::vector<double> values;
    std::vector<std::size_t> groupSizes;
    for (const Design* performance : performances) {
        std::vector<std::size_t> shared(performance->kinds.size());
        std::ranges::transform(performance->kinds, shared.begin(), [&](const std::string& kind) {
            return bases.try_emplace(kind, bases.size()).first->second;
        });
        for (const Terms& row : performance->rows) {
            for (Term& term : rows.emplace_back(row))
                term.basis = shared[term.basis];
        }
        values.insert(values.end(), performance->values.begin(), performance->values.end());
        groupSizes.push_back(performance->values.size());
    }
    KindWeights weights;
    if (bases.empty())
        return weights;
    const Regression regression(rows, values, bases.size(), groupSizes);
    for (const auto& [kind, basis] : bases)
        weights[kind] = regression.weights()[basis];
    return weights;
}

std::vector<double> predictLoudness(const Design& performance, const KindWeights& weights) {
    std::vector<double> own(performance.kinds.size());
    std::ranges::transform(performance.kinds, own.begin(),
                           [&](const std::string& kind) { return weights.contains(kind) ? weights.at(kind) : 0; });
    std::vector<double> predicted(performance.rows.size());
    std::ranges::transform(performance.rows, predicted.begin(), [&](const Terms& row) { return sumOf(row, own); });
    const double shift = mean(performance.values) - mean(predicted);
    for (double& value : predicted)
        value += shift;
    return predicted;
}

} // namespace agogic::models
