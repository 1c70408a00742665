#pragma once

#include "core/align/audio/sound_alignment.h"
#include "core/align/beats/beat_finder.h"
#include "core/base/messages/message.h"
#include "core/music/heard_sound.h"
#include <tuple>

namespace agogic::importing {

// The members of each type that is cached, or is part of a key. A type that gains a member no longer compiles here
// until its count is raised, so no member can be left out of the cache by mistake.

template <class T>
inline constexpr int fieldCount = 0;
template <>
inline constexpr int fieldCount<Meter> = 2;
template <>
inline constexpr int fieldCount<TimeRange> = 2;
template <>
inline constexpr int fieldCount<BeatRange> = 2;
template <>
inline constexpr int fieldCount<Break> = 2;
template <>
inline constexpr int fieldCount<Movement> = 2;
template <>
inline constexpr int fieldCount<ScoreMap> = 3;
template <>
inline constexpr int fieldCount<Envelope> = 2;
template <>
inline constexpr int fieldCount<TimedMessage> = 2;
template <>
inline constexpr int fieldCount<Performance> = 2;
template <>
inline constexpr int fieldCount<TimedMarking> = 2;
template <>
inline constexpr int fieldCount<TimingPoint> = 2;
template <>
inline constexpr int fieldCount<TimingPins> = 2;
template <>
inline constexpr int fieldCount<align::PinnedBeat> = 2;
template <>
inline constexpr int fieldCount<HeardOnset> = 5;
template <>
inline constexpr int fieldCount<MidiMessage> = 3;
template <>
inline constexpr int fieldCount<align::SoundAlignment> = 3;
template <>
inline constexpr int fieldCount<align::Interruption> = 3;
template <>
inline constexpr int fieldCount<align::BeatEstimate> = 3;
template <>
inline constexpr int fieldCount<Marking> = 4;
template <>
inline constexpr int fieldCount<align::BeatCorrections> = 4;
template <>
inline constexpr int fieldCount<align::FoundBeats> = 4;
template <>
inline constexpr int fieldCount<Bar> = 6;
template <>
inline constexpr int fieldCount<Message::Form> = 5;
template <>
inline constexpr int fieldCount<PlayedMeasure> = 5;
template <>
inline constexpr int fieldCount<AlignedNote> = 6;
template <>
inline constexpr int fieldCount<Note> = 6;
template <>
inline constexpr int fieldCount<Alignment> = 9;
template <>
inline constexpr int fieldCount<OctaveError> = 4;
template <>
inline constexpr int fieldCount<align::ClosestFit> = 3;
template <class Found>
inline constexpr int fieldCount<align::SearchResult<Found>> = 2;
template <>
inline constexpr int fieldCount<HeardSound> = 9;
template <>
inline constexpr int fieldCount<Tones> = 5;
template <>
inline constexpr int fieldCount<Measure> = 9;
template <>
inline constexpr int fieldCount<NavigationSigns> = 7;
template <>
inline constexpr int fieldCount<WrittenNote> = 15;

template <class T>
auto fieldsOf(const T& value) {
    constexpr int count = fieldCount<T>;
    static_assert(count > 0, "The type needs a fieldCount.");
    if constexpr (count == 2) {
        const auto& [a, b] = value;
        return std::tie(a, b);
    } else if constexpr (count == 3) {
        const auto& [a, b, c] = value;
        return std::tie(a, b, c);
    } else if constexpr (count == 4) {
        const auto& [a, b, c, d] = value;
        return std::tie(a, b, c, d);
    } else if constexpr (count == 5) {
        const auto& [a, b, c, d, e] = value;
        return std::tie(a, b, c, d, e);
    } else if constexpr (count == 6) {
        const auto& [a, b, c, d, e, f] = value;
        return std::tie(a, b, c, d, e, f);
    } else if constexpr (count == 7) {
        const auto& [a, b, c, d, e, f, g] = value;
        return std::tie(a, b, c, d, e, f, g);
    } else if constexpr (count == 8) {
        const auto& [a, b, c, d, e, f, g, h] = value;
        return std::tie(a, b, c, d, e, f, g, h);
    } else if constexpr (count == 9) {
        const auto& [a, b, c, d, e, f, g, h, i] = value;
        return std::tie(a, b, c, d, e, f, g, h, i);
    } else if constexpr (count == 10) {
        const auto& [a, b, c, d, e, f, g, h, i, j] = value;
        return std::tie(a, b, c, d, e, f, g, h, i, j);
    } else if constexpr (count == 14) {
        const auto& [a, b, c, d, e, f, g, h, i, j, k, l, m, n] = value;
        return std::tie(a, b, c, d, e, f, g, h, i, j, k, l, m, n);
    } else if constexpr (count == 15) {
        const auto& [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o] = value;
        return std::tie(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o);
    }
}

inline auto fieldsOf(const PlacedNote& note) {
    return std::tie(static_cast<const WrittenNote&>(note), note.bar, note.beat);
}

template <class First, class Second>
auto fieldsOf(const std::pair<First, Second>& pair) {
    return std::tie(pair.first, pair.second);
}

inline auto fieldsOf(const QString& text) {
    return std::tuple(text.toUtf8());
}

inline auto fieldsOf(const Message& message) {
    return std::tie(message.form());
}

inline auto fieldsOf(const Timeline& timeline) {
    return std::tuple(std::vector<double>(timeline.seconds().begin(), timeline.seconds().end()),
                      std::vector<double>(timeline.beats().begin(), timeline.beats().end()),
                      timeline.bars().givenBars(), timeline.originBeat(), timeline.breaks(), timeline.scoreMap());
}

/// The inverse of `fieldsOf`.
template <class T, class... Fields>
T ofFields(Fields... fields) {
    if constexpr (std::is_same_v<T, Timeline>) {
        auto [seconds, beats, bars, origin, breaks, map] = std::tuple(std::move(fields)...);
        return Timeline(std::move(seconds), std::move(beats), BarGrid(std::move(bars)), origin)
            .withBreaks(std::move(breaks))
            .withScoreMap(std::move(map));
    } else if constexpr (std::is_same_v<T, QString>) {
        return QString::fromUtf8(fields...);
    } else {
        return T{std::move(fields)...};
    }
}

} // namespace agogic::importing
