#include "core/comparison/scope.h"

#include "core/base/tolerances.h"
#include "core/formats/tables/form_table.h"
#include "core/formats/text/names.h"

#include <algorithm>
#include <memory>

namespace agogic::comparison {

std::vector<BeatRange> Scope::rangesIn(const Recording& recording) const {
    const Timeline& timeline = *recording.timeline;
    if (isWhole())
        return {timeline.span()};
    if (bars)
        return timesOf(*bars, timeline);
    std::vector<BeatRange> ranges;
    for (const PlacedSection& placed : placeForm(recording.form, timeline)) {
        if (formats::nameKey(QString::fromStdString(placed.name)) == formats::nameKey(section))
            ranges.push_back(placed.beats);
    }
    return ranges;
}

QString Scope::text() const {
    return bars ? Text::tr("Bars %1").arg(formats::sectionBarsText(*bars).replace(u'-', u'–')) : section;
}

std::vector<std::size_t> cellsIn(const TimingTable& table, std::span<const BeatRange> ranges) {
    std::vector<std::size_t> cells;
    for (std::size_t cell = 0; cell < table.cellCount(); ++cell) {
        const double middle = (table.edges()[cell] + table.edges()[cell + 1]) / 2;
        if (std::ranges::any_of(ranges, [middle](BeatRange range) { return range.contains(middle); }))
            cells.push_back(cell);
    }
    return cells;
}

RecordingPtr restrictedTo(const Recording& recording, const TimingTable& table, const TimingRow& row,
                          std::span<const std::size_t> cells) {
    const Timeline& timeline = *recording.timeline;
    const std::span<const double> beats = timeline.beats();
    std::vector<std::size_t> onsets;
    for (const std::size_t cell : cells) {
        if (row.qualities[cell] == CellQuality::Absent)
            continue;
        const BeatRange own = table.ownBeatsOf(row, cell);
        for (auto beat = std::ranges::lower_bound(beats, own.from - beatInset);
             beat != beats.end() && *beat < own.to + beatInset; ++beat)
            onsets.push_back(static_cast<std::size_t>(beat - beats.begin()));
    }
    std::ranges::sort(onsets);
    onsets.erase(std::unique(onsets.begin(), onsets.end()), onsets.end());
    if (onsets.size() < Recording::fewestOnsets)
        return nullptr;

    std::vector<Break> breaks;
    for (std::size_t index = 0; index + 1 < onsets.size(); ++index) {
        const BeatRange between{beats[onsets[index]], beats[onsets[index + 1]]};
        if (onsets[index + 1] > onsets[index] + 1)
            breaks.push_back({Break::Kind::Skip, between});
        else if (const Break* gap = timeline.breakAfter(onsets[index]))
            breaks.push_back({gap->kind, between});
    }
    // Its notes would still be those of the whole.
    auto part = std::make_shared<Recording>(recording);
    part->timeline = timeline.withOnly(onsets).withBreaks(std::move(breaks));
    part->alignment = nullptr;
    part->performance.reset();
    return part;
}

QString labelOf(const PlacedSection& section, std::span<const PlacedSection> form) {
    const auto earlier = std::ranges::count_if(form, [&](const PlacedSection& other) {
        return other.name == section.name && other.beats.from < section.beats.from;
    });
    const QString name = QString::fromStdString(section.name);
    return earlier == 0 ? name : QStringLiteral("%1 (%2)").arg(name).arg(earlier + 1);
}

} // namespace agogic::comparison
