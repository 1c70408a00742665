#pragma once

#include "core/formats/labels/label_file.h"
#include "core/formats/tables/parameter_table.h"
#include "core/models/dynamics/basis_model.h"
#include "core/models/tempo/tempo_options.h"

#include <QStringList>

namespace agogic {
inline namespace document {

enum class Feature { Tempo, Loudness, Both };

enum class SectionChoice {
    /// Where the tempo changes for good, at the score's headings or elsewhere. Under the published priors, none.
    Automatic,
    Marks,
    Found,
    None
};

/// Parameters that take the place of a fit, so that only the path is searched.
struct GivenParameters {
    /// Empty if all are fitted.
    std::vector<formats::NamedParameters> rows;
    /// The first row serves every recording. Else each takes the row with its name, and is fitted if there is none.
    bool isForAll = false;

    bool operator==(const GivenParameters&) const = default;
};

struct TempoSettings {
    std::optional<models::TempoModel> model;
    SectionChoice sections = SectionChoice::Automatic;
    models::PriorEdits edits;
    /// In the smoothed version.
    bool keepsLilt = true;
    GivenParameters given;

    bool operator==(const TempoSettings&) const = default;
};

/// How all recordings are analysed. What is left unset suits the recording and the priors.
struct ModelSettings {
    static constexpr double fewestPhraseBars = 1;
    static constexpr double mostPhraseBars = 32;

    ModelSettings(Priors chosen = Priors::Adaptive) : priors(chosen) {}

    [[nodiscard]] models::TempoModel tempoModel() const { return tempo.model.value_or(models::usualModel(priors)); }

    Priors priors;
    TempoSettings tempo;
    std::optional<double> phraseBars;
    std::optional<models::BasisChoice> basis;

    bool operator==(const ModelSettings&) const = default;
};

// The names that options, reports and projects use, in the order of the enumerations.
[[nodiscard]] const QStringList& tempoModelNames();
[[nodiscard]] const QStringList& sectionChoiceNames();
[[nodiscard]] QString priorsName(Priors priors);
/// Such as "dyn" and "pit".
[[nodiscard]] QStringList basisNames(const models::BasisChoice& choice);
/// Nothing unless they are one of "dyn" and "dync", or "pit", or both.
[[nodiscard]] std::optional<models::BasisChoice> basisOfNames(const QStringList& names, bool sharesWeights);

inline constexpr std::array priorFactors{
    std::pair{"noise", &models::PriorEdits::noise}, std::pair{"ramp", &models::PriorEdits::ramp},
    std::pair{"stress", &models::PriorEdits::stress}, std::pair{"spread", &models::PriorEdits::spread},
    std::pair{"changes", &models::PriorEdits::changes}};
inline constexpr std::array priorSwitches{std::pair{"inverse-gamma", &models::PriorEdits::inverseGamma},
                                          std::pair{"flat-variances", &models::PriorEdits::flatVariances},
                                          std::pair{"uniform-transitions", &models::PriorEdits::uniformTransitions}};

[[nodiscard]] const QStringList& featureNames();
[[nodiscard]] QString featureName(Feature feature);

} // namespace document
} // namespace agogic
