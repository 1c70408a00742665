#include "core/formats/midi/layered_keys.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>

namespace agogic::formats {
namespace {

/// A cable carries a message in a millisecond, so the copy of a note in a large chord may come this late.
constexpr double twinStartSeconds = 0.02;
constexpr double twinEndSeconds = 0.04;
/// With fewer, they may be together by chance.
constexpr std::size_t fewestTwins = 8;
/// A copy has every key of its range, but a recording may have lost some.
constexpr double nearlyAll = 0.9;

/// Indices of notes, in order of pitch and then of start.
using NoteStream = std::vector<std::size_t>;

struct Twin {
    std::size_t first;
    std::size_t second;
};

/// One for each track and channel. A key that comes twice at once on one channel goes to a stream of echoes.
std::vector<NoteStream> streamsOf(const MidiFile& file) {
    const std::vector<Note>& notes = file.performance.notes;
    std::map<std::tuple<bool, int, int>, NoteStream> streams;
    std::map<std::tuple<int, int, int>, double> lastStarts;
    for (std::size_t index = 0; index < notes.size(); ++index) {
        const Note& note = notes[index];
        const auto [last, isFirst] = lastStarts.try_emplace({note.channel, file.tracks[index], note.pitch}, note.start);
        const bool isEcho = !isFirst && note.start - std::exchange(last->second, note.start) < twinStartSeconds;
        if (!note.isDrum())
            streams[{isEcho, note.channel, file.tracks[index]}].push_back(index);
    }
    std::vector<NoteStream> found;
    for (auto& [key, stream] : streams) {
        std::ranges::stable_sort(stream, {}, [&](std::size_t index) { return notes[index].pitch; });
        if (stream.size() >= fewestTwins)
            found.push_back(std::move(stream));
    }
    return found;
}

/// The notes of the second stream that start and end with one of the first, and lie `interval` semitones above it.
std::vector<Twin> twinsOf(const std::vector<Note>& notes, const NoteStream& first, const NoteStream& second,
                          int interval) {
    std::vector<Twin> twins;
    auto other = first.begin();
    for (const std::size_t index : second) {
        const Note& note = notes[index];
        const std::pair earliest(note.pitch - interval, note.start - twinStartSeconds);
        while (other != first.end() && std::pair<int, double>(notes[*other].pitch, notes[*other].start) < earliest)
            ++other;
        if (other != first.end() && notes[*other].pitch == earliest.first &&
            notes[*other].start < note.start + twinStartSeconds &&
            std::abs(notes[*other].end - note.end) < twinEndSeconds)
            twins.push_back({*other++, index});
    }
    return twins;
}

template <class Test>
double shareOfTwins(const std::vector<Twin>& twins, const Test& test) {
    return static_cast<double>(std::ranges::count_if(twins, test)) / static_cast<double>(twins.size());
}

/// The share of twins among a stream's notes in the range of keys that has any. A split doubles only that range.
double shareInRange(const std::vector<Note>& notes, const NoteStream& stream, const std::vector<Twin>& twins,
                    std::size_t Twin::*side) {
    const int lowest = notes[twins.front().*side].pitch;
    const int highest = notes[twins.back().*side].pitch;
    const auto inRange = std::ranges::count_if(
        stream, [&](std::size_t index) { return notes[index].pitch >= lowest && notes[index].pitch <= highest; });
    return static_cast<double>(twins.size()) / static_cast<double>(inRange);
}

/// Written voices start at the very same tick, and on the grid.
bool areWritten(const MidiFile& file, const std::vector<Twin>& twins) {
    constexpr double gridSteps = 24;
    constexpr double gridQuarters = 0.006;
    constexpr double leastShare = 0.7;
    const auto isWritten = [&](Twin twin) {
        const double place = file.score.notes[twin.first].start;
        return place == file.score.notes[twin.second].start &&
               std::abs(place - std::round(place * gridSteps) / gridSteps) <= gridQuarters;
    };
    return file.ticksPerQuarter > 0 && shareOfTwins(twins, isWritten) >= leastShare;
}

/// Two hands keep neither one distance in time nor one ratio of strength, as a machine does.
bool areMechanical(const std::vector<Note>& notes, const std::vector<Twin>& twins) {
    constexpr double steadySeconds = 0.003;
    constexpr double roundingVelocity = 1.5;
    const auto lagOf = [&](Twin twin) { return notes[twin.second].start - notes[twin.first].start; };
    std::vector<double> lags;
    std::vector<double> ratios;
    std::set<int> velocities;
    for (const Twin twin : twins) {
        lags.push_back(lagOf(twin));
        ratios.push_back(static_cast<double>(notes[twin.second].velocity) / notes[twin.first].velocity);
        velocities.insert(notes[twin.first].velocity);
    }
    const double lag = median(lags);
    const double ratio = median(ratios);
    const auto isSteady = [&](Twin twin) { return std::abs(lagOf(twin) - lag) <= steadySeconds; };
    const auto follows = [&](Twin twin) { return lagOf(twin) * lag >= 0; };
    const auto isAsStrong = [&](Twin twin) {
        return std::abs(notes[twin.second].velocity - ratio * notes[twin.first].velocity) <= roundingVelocity;
    };
    // Where all keys are equally strong that shows nothing, but a copy at least never comes first.
    const bool velocityTells = velocities.size() > 2 || (lag != 0 && shareOfTwins(twins, follows) == 1);
    return shareOfTwins(twins, isSteady) >= nearlyAll ||
           (velocityTells && shareOfTwins(twins, isAsStrong) >= nearlyAll);
}

/// The notes of either stream that only copy the other's.
std::vector<std::size_t> copiesBetween(const MidiFile& file, const NoteStream& first, const NoteStream& second) {
    const std::vector<Note>& notes = file.performance.notes;
    std::vector<Twin> twins;
    for (const int interval : {0, 12, -12, 24, -24}) {
        if (std::vector<Twin> found = twinsOf(notes, first, second, interval); found.size() > twins.size())
            twins = std::move(found);
    }
    if (twins.size() < fewestTwins)
        return {};
    // The main voice has all the keys, and else the lower channel.
    const bool isFirstCopy = static_cast<double>(first.size()) < nearlyAll * static_cast<double>(second.size());
    const auto side = isFirstCopy ? &Twin::first : &Twin::second;
    if (shareInRange(notes, isFirstCopy ? first : second, twins, side) < nearlyAll || areWritten(file, twins) ||
        !areMechanical(notes, twins))
        return {};
    std::vector<std::size_t> copies;
    std::ranges::transform(twins, std::back_inserter(copies), side);
    return copies;
}

template <class Item>
void eraseFlagged(std::vector<Item>& items, const std::vector<bool>& flags) {
    std::size_t kept = 0;
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (!flags[index])
            items[kept++] = items[index];
    }
    items.resize(kept);
}

} // namespace

void mergeLayeredKeys(MidiFile& file) {
    // With more it is an orchestra, and the work would grow with their square.
    constexpr std::size_t mostStreams = 12;
    std::vector<NoteStream> streams = streamsOf(file);
    if (streams.size() > mostStreams)
        return;
    std::vector<bool> isCopy(file.performance.notes.size());
    for (std::size_t first = 0; first < streams.size(); ++first) {
        for (std::size_t second = first + 1; second < streams.size(); ++second) {
            for (const std::size_t copy : copiesBetween(file, streams[first], streams[second]))
                isCopy[copy] = true;
            for (const std::size_t stream : {first, second})
                std::erase_if(streams[stream], [&](std::size_t index) { return static_cast<bool>(isCopy[index]); });
        }
    }
    const auto count = std::count(isCopy.begin(), isCopy.end(), true);
    if (count == 0)
        return;
    eraseFlagged(file.performance.notes, isCopy);
    eraseFlagged(file.score.notes, isCopy);
    eraseFlagged(file.tracks, isCopy);
    file.warnings
        << Message::tr("The piano sent keys twice, as it does in layer or split mode. Copies left out: %1.").arg(count);
}

} // namespace agogic::formats
