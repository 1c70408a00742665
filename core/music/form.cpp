#include "core/music/form.h"

#include "core/base/tolerances.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <string_view>
#include <tuple>

namespace agogic {
inline namespace music {
namespace {

/// Where a section begins and ends on the page, as a movement, a bar and a beat.
using PagePlace = std::tuple<int, int, double>;

std::pair<PagePlace, PagePlace> pageEndsOf(const FormSection& section) {
    return {{section.bars.movement, section.bars.first, section.firstBeat},
            {section.bars.movement, section.bars.last, section.lastBeat.value_or(HUGE_VAL)}};
}

/// Each section lies one level below the lowest of the longer ones that it overlaps.
std::vector<int> levelsOf(const Form& form) {
    std::vector<std::size_t> longestFirst(form.size());
    for (std::size_t index = 0; index < form.size(); ++index)
        longestFirst[index] = index;
    std::ranges::stable_sort(longestFirst, std::greater(), [&](std::size_t index) {
        const FormSection& section = form[index];
        return std::tuple(section.bars.last - section.bars.first, -section.firstBeat,
                          section.lastBeat.value_or(HUGE_VAL));
    });
    std::vector<int> levels(form.size());
    for (auto inner = longestFirst.begin(); inner != longestFirst.end(); ++inner) {
        const auto [from, to] = pageEndsOf(form[*inner]);
        for (auto outer = longestFirst.begin(); outer != inner; ++outer) {
            const auto [outerFrom, outerTo] = pageEndsOf(form[*outer]);
            if (from <= outerTo && outerFrom <= to)
                levels[*inner] = std::max(levels[*inner], levels[*outer] + 1);
        }
    }
    return levels;
}

double snappedBeat(const BarGrid& bars, double beat) {
    constexpr double barLineReach = 0.7;
    const int index = bars.indexAt(beat);
    for (const double line : {bars.startOf(index).value(), bars.startOf(index + 1).value()}) {
        if (std::abs(beat - line) < std::min(barLineReach, bars.bar(index).beats / 2))
            return line;
    }
    return bars.startOf(index) + std::round(beat - bars.startOf(index));
}

} // namespace

std::string themeOf(std::string name) {
    for (bool isShorter = true; isShorter;) {
        isShorter = false;
        for (const std::string_view prime : {"'", "\"", "′", "″", "‴", "’", " "}) {
            if (name.size() > prime.size() && name.ends_with(prime)) {
                name.erase(name.size() - prime.size());
                isShorter = true;
            }
        }
    }
    return name;
}

std::vector<BeatRange> timesOf(const FormSection& section, const Timeline& timeline) {
    const BarGrid& bars = timeline.bars();
    const std::vector<int> indices = section.bars.indicesIn(timeline);
    int last = section.bars.first;
    for (const int index : indices)
        last = std::max(last, bars.bar(index).number);
    // A first ending comes a little before the last bar, and an upbeat before the bar that is repeated from.
    const int reach = (last - section.bars.first + 1) / 4;
    const auto beginsAgain = [&](int index, int next) {
        const Bar from = bars.bar(index);
        const Bar to = bars.bar(next);
        return next != index + 1 || from.movement != to.movement ||
               (to.number <= from.number && to.pass != from.pass && from.number >= last - reach &&
                to.number <= section.bars.first + reach);
    };

    std::vector<BeatRange> times;
    for (auto first = indices.begin(); first != indices.end();) {
        const auto turn = std::adjacent_find(first, indices.end(), beginsAgain);
        const int final = turn == indices.end() ? indices.back() : *turn;
        BeatRange beats{bars.startOf(*first), bars.startOf(final + 1)};
        if (bars.bar(*first).number == section.bars.first)
            beats.from += std::min(section.firstBeat - 1, bars.bar(*first).beats);
        if (section.lastBeat && bars.bar(final).number == section.bars.last)
            beats.to = std::min<double>(beats.to, bars.startOf(final) + *section.lastBeat);
        if (beats.length() > beatTolerance)
            times.push_back(beats);
        first = turn == indices.end() ? turn : turn + 1;
    }
    return times;
}

std::vector<PlacedSection> placeForm(const Form& form, const Timeline& timeline) {
    const std::vector<int> levels = levelsOf(form);
    std::map<std::string, int> themes;
    std::vector<PlacedSection> placed;
    for (std::size_t index = 0; index < form.size(); ++index) {
        const int theme = themes.try_emplace(themeOf(form[index].name), static_cast<int>(themes.size())).first->second;
        for (const BeatRange& beats : timesOf(form[index], timeline))
            placed.push_back({form[index].name, beats, levels[index], theme});
    }
    std::ranges::stable_sort(placed, {},
                             [](const PlacedSection& each) { return std::pair(each.beats.from.value(), each.level); });
    std::map<int, int> statements;
    for (PlacedSection& section : placed)
        section.time = ++statements[section.theme];
    return placed;
}

int levelCountOf(std::span<const PlacedSection> sections) {
    return sections.empty() ? 0 : std::ranges::max(sections, {}, &PlacedSection::level).level + 1;
}

FormSection sectionOver(std::string name, BeatRange beats, const Timeline& timeline) {
    const BarGrid& bars = timeline.bars();
    const double from = snappedBeat(bars, beats.from);
    const double to = std::max(snappedBeat(bars, beats.to), from + 1);
    const BarBeat start = bars.placeOf(from);
    FormSection section{std::move(name), {start.bar, start.bar, start.movement}, start.beat};
    const int final = bars.indexAt(to - beatInset);
    for (int index = bars.indexAt(from); index <= final; ++index) {
        if (bars.bar(index).movement.number == start.movement)
            section.bars.last = std::max(section.bars.last, bars.bar(index).number);
    }
    if (bars.bar(final).number == section.bars.last && to < bars.startOf(final + 1) - beatInset)
        section.lastBeat = std::round(to - bars.startOf(final));
    return section;
}

} // namespace music
} // namespace agogic
