#include "core/comparison/performance_set.h"

#include "core/analysis/tempo/sections.h"
#include "core/base/statistics.h"

#include <set>

namespace agogic::comparison {
namespace {

std::set<double> sectionStartsOf(const PerformanceSet& performances) {
    const TimingTable& table = performances.table;
    std::set<double> starts;
    const auto drawn = std::ranges::find_if(
        table.rows(), [](const TimingRow& row) { return row.recording->intentions.sectionStarts.has_value(); });
    if (drawn != table.rows().end()) {
        for (const double seconds : *drawn->recording->intentions.sectionStarts) {
            const double beat = table.axisBeatAt(*drawn, drawn->recording->timeline->beatAt(seconds));
            starts.insert(table.edges()[table.cellAt(beat + 0.01)]);
        }
        return starts;
    }
    models::TempoSeries series{differences(table.edges()), performances.tempo.cells.spread.median};
    for (double& length : series.lengths)
        length /= table.guide()->timeline->openingBar().beats;
    // These are only for looking at, so the published priors have no say in them.
    ModelSettings settings = performances.settings;
    settings.priors = Priors::Adaptive;
    Messages warnings;
    for (const analysis::SectionStart& start :
         analysis::chooseSections(*table.guide(), series, table.edges().first(table.cellCount()), settings, warnings))
        starts.insert(table.edges()[start.event]);
    return starts;
}

std::vector<PlacedSection> sectionsOf(const PerformanceSet& performances) {
    std::vector<PlacedSection> sections = performances.form;
    std::erase_if(sections, [](const PlacedSection& section) { return section.level > 0; });
    if (!sections.empty())
        return sections;
    const std::span<const double> edges = performances.table.edges();
    std::set<double> ends = sectionStartsOf(performances);
    ends.erase(edges.front());
    ends.insert(edges.back());
    for (double from = edges.front(); const double end : ends)
        sections.push_back({{}, {std::exchange(from, end), end}});
    return sections;
}

} // namespace

PerformanceSet::PerformanceSet(QString pieceTitle, std::span<const RecordingPtr> recordings,
                               const ModelSettings& chosen, Extent extent)
    : title(std::move(pieceTitle)), settings(chosen), table(recordings, chosen.priors), tempo(tempoCurvesOf(table)) {
    if (extent == Extent::TempoOnly)
        return;
    others = otherCurvesOf(table);
    form = placeForm(table.guide()->form, *table.guide()->timeline);
    sections = sectionsOf(*this);
    duplicates = findDuplicates(table, tempo.cells.values, tempo.cells.spread.median);
}

const DimensionCurves* PerformanceSet::curvesOf(Dimension dimension) const {
    if (dimension == Dimension::Tempo)
        return &tempo;
    const auto found = std::ranges::find(others, dimension, &DimensionCurves::dimension);
    return found == others.end() ? nullptr : &*found;
}

std::vector<double> PerformanceSet::filledSeconds(std::size_t row) const {
    std::vector<double> seconds = table.rows()[row].seconds;
    for (std::size_t cell = 0; cell < seconds.size(); ++cell) {
        if (std::isnan(tempo.cells.values[row][cell]))
            seconds[cell] =
                60 * table.beatsOf(cell).length() / (tempo.levels[row] * tempo.cells.evenedSpread.median[cell]);
    }
    return seconds;
}

} // namespace agogic::comparison
