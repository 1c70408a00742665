#include "core/music/unfolding.h"

#include <cmath>
#include <map>
#include <numeric>

namespace agogic {
inline namespace music {
namespace {

/// Tuplets are rounded to whole divisions, so the end of a note may just miss the start of the next.
constexpr double tupletSlackQuarters = 0.02;

/// One kind of thing from all the measures, in order.
template <class Item>
std::vector<Item> laidEndToEnd(const Notation& notation, std::span<const std::size_t> route,
                               std::optional<double> startPosition, std::vector<Item> Measure::*items) {
    std::vector<Item> all;
    double start = startPosition ? *startPosition : -leadQuarters(notation, route);
    for (const std::size_t index : route) {
        for (const Item& item : notation[index].*items) {
            all.push_back(item);
            // Rounded, so that notes reached by different sums of tuplets have the very same position.
            all.back().position = std::round((start + item.position) * 1e8) / 1e8;
        }
        start += notation[index].length;
    }
    std::ranges::stable_sort(all, {}, &Item::position);
    return all;
}

/// The velocity from each position on.
std::map<double, std::uint8_t> levelsAlong(const Notation& notation, std::span<const std::size_t> route) {
    static const std::map<std::string, std::uint8_t> velocities{{"pppp", 22}, {"ppp", 28},  {"pp", 38}, {"p", 50},
                                                                {"mp", 60},   {"mf", 70},   {"f", 84},  {"ff", 98},
                                                                {"fff", 110}, {"ffff", 120}};
    std::map<double, std::uint8_t> levels{{std::numeric_limits<double>::lowest(), Note{}.velocity}};
    for (const Marking& marking : markingsAlong(notation, route)) {
        if (marking.kind == Marking::Kind::Dynamic && velocities.contains(marking.text))
            levels[marking.position] = velocities.at(marking.text);
    }
    return levels;
}

} // namespace

Route writtenOrder(const Notation& notation) {
    Route route(notation.size());
    std::iota(route.begin(), route.end(), 0);
    return route;
}

double leadQuarters(const Notation& notation, std::span<const std::size_t> route) {
    double start = 0;
    for (const std::size_t index : route) {
        std::optional<double> first;
        for (const WrittenNote& note : notation[index].notes)
            first = note.isCue ? first : std::min(note.position, first.value_or(note.position));
        if (first)
            return start + *first;
        start += notation[index].length;
    }
    return 0;
}

std::vector<WrittenNote> notesAlong(const Notation& notation, std::span<const std::size_t> route,
                                    std::optional<double> startPosition) {
    std::vector<WrittenNote> notes;
    std::map<std::uint8_t, std::vector<std::size_t>> tiedOver;
    for (WrittenNote& note : laidEndToEnd(notation, route, startPosition, &Measure::notes)) {
        std::vector<std::size_t>& open = tiedOver[note.pitch];
        const auto endOf = [&](std::size_t index) { return notes[index].position + notes[index].length; };
        std::erase_if(open, [&](std::size_t index) { return endOf(index) < note.position - tupletSlackQuarters; });
        const auto reaches = [&](std::size_t index) { return endOf(index) < note.position + tupletSlackQuarters; };
        auto held = std::ranges::find_if(
            open, [&](std::size_t index) { return reaches(index) && notes[index].isCue == note.isCue; });
        // Engravers carry a tie from one voice to another by a note that is not printed.
        if (held == open.end())
            held = std::ranges::find_if(open, reaches);
        if (note.endsTie && held != open.end()) {
            WrittenNote& first = notes[*held];
            first.length += note.length;
            first.isGrace = first.isGrace && note.isGrace;
            first.isCue = first.isCue && note.isCue;
            first.isUnprinted = first.isUnprinted && first.isCue;
            first.ornament = std::max(first.ornament, note.ornament);
            if (!note.startsTie)
                open.erase(held);
            continue;
        }
        if (note.startsTie)
            open.push_back(notes.size());
        notes.push_back(std::move(note));
    }
    std::ranges::stable_sort(notes, [](const WrittenNote& a, const WrittenNote& b) {
        return std::pair(a.position, a.pitch) < std::pair(b.position, b.pitch);
    });
    return notes;
}

std::vector<Marking> markingsAlong(const Notation& notation, std::span<const std::size_t> route,
                                   std::optional<double> startPosition) {
    return laidEndToEnd(notation, route, startPosition, &Measure::markings);
}

Score soundingScore(const Notation& notation, std::span<const std::size_t> route) {
    constexpr double graceQuarters = 0.125;
    constexpr double heldShare = 0.96;
    const std::map<double, std::uint8_t> levels = levelsAlong(notation, route);
    std::map<std::pair<double, std::uint8_t>, Note> keys;
    for (const WrittenNote& written : notesAlong(notation, route)) {
        if (written.isCue)
            continue;
        const double start = written.isGrace ? std::max(0.0, written.position - graceQuarters) : written.position;
        const double end = start + heldShare * (written.isGrace ? graceQuarters : written.length);
        const std::uint8_t velocity = std::prev(levels.upper_bound(written.position))->second;
        Note& note = keys.try_emplace({start, written.pitch}, Note{start, end, written.pitch, velocity}).first->second;
        note.end = std::max(note.end, end);
    }
    Score score;
    for (const auto& [key, note] : keys)
        score.notes.push_back(note);
    return score;
}

} // namespace music
} // namespace agogic
