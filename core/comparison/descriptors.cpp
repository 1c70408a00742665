#include "core/comparison/descriptors.h"

#include "core/analysis/touch/touch_analysis.h"
#include "core/base/statistics.h"
#include "core/document/wording.h"
#include "core/formats/labels/label_file.h"
#include "core/models/tempo/style.h"

#include <algorithm>
#include <cmath>

namespace agogic::comparison {
namespace {

constexpr std::size_t sizeParameterCount = 5;

double describeRow(const Descriptor& descriptor, const PerformanceSet& performances, std::span<const double> own,
                   std::span<const std::size_t> cells) {
    const bool isOfTempo = descriptor.dimension == Dimension::Tempo;
    std::vector<double> values;
    double beats = 0;
    double minutes = 0;
    for (const std::size_t cell : cells) {
        if (std::isnan(own[cell]))
            continue;
        values.push_back(isOfTempo ? std::log(own[cell]) : own[cell]);
        beats += performances.table.beatsOf(cell).length();
        minutes += isOfTempo ? performances.table.beatsOf(cell).length() / own[cell] : 0;
    }
    if (descriptor.kind == Descriptor::Kind::Variability)
        return values.size() < 3 ? NAN : robustDeviation(values);
    // A scrap of a passage says nothing of its tempo.
    if (isOfTempo)
        return 4 * values.size() < cells.size() || values.empty() ? NAN : beats / minutes;
    return analysis::typicalOf(descriptor.dimension, values);
}

} // namespace

const QStringList& parameterNames() {
    static const QStringList names = [] {
        QStringList all{"noise_variance", "tempo_mean", "acceleration_mean", "stress_mean", "tempo_variance"};
        for (const auto& [from, to] : models::freeMoves)
            all.push_back(formats::stateNames()[static_cast<int>(from)] + "_to_" +
                          formats::stateNames()[static_cast<int>(to)]);
        return all;
    }();
    return names;
}

QStringList parameterTexts() {
    QStringList texts{Text::tr("noise"), Text::tr("mean tempo"), Text::tr("slowing"), Text::tr("stress"),
                      Text::tr("spread of tempi")};
    for (const auto& [from, to] : models::freeMoves)
        texts.push_back(
            Text::tr("%1 to %2").arg(stateText(models::tempoStates[from]), stateText(models::tempoStates[to])));
    return texts;
}

QString Descriptor::name() const {
    if (kind == Kind::Parameter)
        return parameterNames()[static_cast<qsizetype>(parameter)];
    return kind == Kind::Level ? analysis::nameOf(dimension) : QString(analysis::nameOf(dimension) + "_variability");
}

QString Descriptor::title() const {
    if (kind == Kind::Parameter)
        return Text::tr("Tempo model: %1").arg(parameterTexts()[static_cast<qsizetype>(parameter)]);
    return kind == Kind::Level ? analysis::dimensionTitle(dimension)
                               : Text::tr("%1: variability").arg(analysis::dimensionTitle(dimension));
}

QString Descriptor::unit(const PerformanceSet& performances) const {
    if (kind == Kind::Parameter && name().endsWith(u"variance"))
        return Text::tr("variance, in beats a minute squared");
    if (kind == Kind::Parameter)
        return parameter < sizeParameterCount ? Text::tr("beats a minute") : Text::tr("probability");
    if (kind == Kind::Variability && dimension == Dimension::Tempo)
        return Text::tr("% of the tempo");
    const DimensionCurves* const curves = performances.curvesOf(dimension);
    return curves != nullptr ? curves->unit() : analysis::dimensionUnit(dimension);
}

double Descriptor::shownFactor(const PerformanceSet& performances) const {
    if (kind == Kind::Variability && dimension == Dimension::Tempo)
        return 100;
    const DimensionCurves* const curves = performances.curvesOf(dimension);
    return kind == Kind::Parameter || curves == nullptr ? 1 : curves->shownFactor();
}

const std::vector<Descriptor>& allDescriptors() {
    static const std::vector<Descriptor> all = [] {
        std::vector<Descriptor> list;
        for (int dimension = 0; dimension < analysis::dimensionNames().size(); ++dimension) {
            for (const Descriptor::Kind kind : {Descriptor::Kind::Level, Descriptor::Kind::Variability})
                list.push_back({kind, static_cast<Dimension>(dimension)});
        }
        for (qsizetype parameter = 0; parameter < parameterNames().size(); ++parameter)
            list.push_back({Descriptor::Kind::Parameter, Dimension::Tempo, static_cast<std::size_t>(parameter)});
        return list;
    }();
    return all;
}

std::optional<Descriptor> descriptorNamed(const QString& name) {
    const auto found = std::ranges::find(allDescriptors(), name, &Descriptor::name);
    return found == allDescriptors().end() ? std::nullopt : std::optional(*found);
}

std::vector<double> describe(const Descriptor& descriptor, const PerformanceSet& performances,
                             std::span<const std::size_t> cells, const Styles& styles) {
    std::vector<double> values(performances.size(), NAN);
    const DimensionCurves* const curves = performances.curvesOf(descriptor.dimension);
    for (std::size_t row = 0; row < values.size() && curves != nullptr; ++row) {
        if (descriptor.kind != Descriptor::Kind::Parameter)
            values[row] = describeRow(descriptor, performances, curves->cells.values[row], cells);
        else if (row < styles.size() && styles[row])
            values[row] = models::freeParameters(*styles[row])[descriptor.parameter];
    }
    return values;
}

} // namespace agogic::comparison
