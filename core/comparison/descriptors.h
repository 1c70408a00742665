#pragma once

#include "core/comparison/distances.h"

#include <QStringList>

#include <optional>
#include <span>
#include <vector>

namespace agogic::comparison {

/// One number that sums up a recording, or a part of it.
struct Descriptor {
    enum class Kind { Level, Variability, Parameter };
    Kind kind = Kind::Level;
    Dimension dimension = Dimension::Tempo;
    /// Into `parameterNames`.
    std::size_t parameter = 0;

    /// "tempo", "tempo_variability" or "noise_variance"
    [[nodiscard]] QString name() const;
    [[nodiscard]] QString title() const;
    /// As people read it, and the factor that leads there.
    [[nodiscard]] QString unit(const PerformanceSet& performances) const;
    [[nodiscard]] double shownFactor(const PerformanceSet& performances) const;
    /// Whether it is set against other pieces by ratio.
    [[nodiscard]] bool goesByRatio() const { return kind == Kind::Level && analysis::goesByRatio(dimension); }

    bool operator==(const Descriptor&) const = default;
};

/// Those of the tempo model, as `models::freeParameters` has them: for programs, and for people.
[[nodiscard]] const QStringList& parameterNames();
[[nodiscard]] QStringList parameterTexts();

/// The level and the variability of each dimension, and then the parameters.
[[nodiscard]] const std::vector<Descriptor>& allDescriptors();
[[nodiscard]] std::optional<Descriptor> descriptorNamed(const QString& name);

/// For each recording, over those cells; NaN where it has none. The styles must be of the same cells.
[[nodiscard]] std::vector<double> describe(const Descriptor& descriptor, const PerformanceSet& performances,
                                           std::span<const std::size_t> cells, const Styles& styles);

} // namespace agogic::comparison
