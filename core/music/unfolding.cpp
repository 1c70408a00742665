#include "core/music/unfolding.h"

#include <cmath>
#include <map>

namespace agogic {
namespace {

/// Tuplets are rounded to whole divisions, so the end of a note may just miss the start of the next.
constexpr double roundingQuarters = 0.02;

/// One kind of thing from all the measures, in order, with positions from the first note.
template <class Item>
std::vector<Item> laidEndToEnd(const Notation& notation, std::span<const std::size_t> route,
                               std::vector<Item> Measure::*items) {
    std::vector<Item> all;
    std::optional<double> origin;
    double start = 0;
    for (const std::size_t index : route) {
        const Measure& measure = notation[index];
        if (!origin && !measure.notes.empty())
            origin = start + std::ranges::min(measure.notes, {}, &WrittenNote::position).position;
        for (Item item : measure.*items) {
            item.position += start;
            all.push_back(item);
        }
        start += measure.length;
    }
    // Rounded, so that notes reached by different sums of tuplets have the very same position.
    for (Item& item : all)
        item.position = std::round((item.position - origin.value_or(0)) * 1e8) / 1e8;
    std::ranges::stable_sort(all, {}, &Item::position);
    return all;
}

} // namespace

std::vector<WrittenNote> notesAlong(const Notation& notation, std::span<const std::size_t> route) {
    std::vector<WrittenNote> notes;
    std::map<std::uint8_t, std::vector<std::size_t>> tiedOver;
    for (const WrittenNote& note : laidEndToEnd(notation, route, &Measure::notes)) {
        std::vector<std::size_t>& open = tiedOver[note.pitch];
        const auto endOf = [&](std::size_t index) { return notes[index].position + notes[index].length; };
        std::erase_if(open, [&](std::size_t index) { return endOf(index) < note.position - roundingQuarters; });
        const auto held = std::ranges::find_if(
            open, [&](std::size_t index) { return endOf(index) < note.position + roundingQuarters; });
        if (note.endsTie && held != open.end()) {
            notes[*held].length += note.length;
            notes[*held].isGrace = notes[*held].isGrace && note.isGrace;
            if (!note.startsTie)
                open.erase(held);
            continue;
        }
        if (note.startsTie)
            open.push_back(notes.size());
        notes.push_back(note);
    }
    std::ranges::stable_sort(notes, [](const WrittenNote& a, const WrittenNote& b) {
        return std::pair(a.position, a.pitch) < std::pair(b.position, b.pitch);
    });
    return notes;
}

Score soundingScore(const Notation& notation, std::span<const std::size_t> route) {
    constexpr double graceQuarters = 0.125;
    constexpr double heldShare = 0.96;
    const std::vector<DynamicMark> marks = laidEndToEnd(notation, route, &Measure::dynamics);
    std::map<std::pair<double, std::uint8_t>, Note> keys;
    for (const WrittenNote& written : notesAlong(notation, route)) {
        const auto mark = std::ranges::upper_bound(marks, written.position, {}, &DynamicMark::position);
        const double start = written.isGrace ? std::max(0.0, written.position - graceQuarters) : written.position;
        const double end = start + heldShare * (written.isGrace ? graceQuarters : written.length);
        const std::uint8_t velocity = (mark == marks.begin() ? DynamicMark{} : *(mark - 1)).velocity;
        Note& note = keys.try_emplace({start, written.pitch}, Note{start, end, written.pitch, velocity}).first->second;
        note.end = std::max(note.end, end);
    }
    Score score;
    for (const auto& [key, note] : keys)
        score.notes.push_back(note);
    return score;
}

} // namespace agogic
