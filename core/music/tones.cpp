#include "core/music/tones.h"

#include <algorithm>

namespace agogic {
inline namespace music {

void Tones::append(const Tones& later) {
    const auto extend = [](auto& values, const auto& more) { values.insert(values.end(), more.begin(), more.end()); };
    extend(pitches, later.pitches);
    extend(clarities, later.clarities);
    extend(decibels, later.decibels);
    extend(chroma, later.chroma);
    extend(attacks, later.attacks);
}

Tones Tones::between(std::size_t first, std::size_t end) const {
    end = std::min(end, chromaSteps());
    first = std::min(first, end);
    const auto cut = [first, end]<class Value>(const std::vector<Value>& values, std::size_t eachStep) {
        const auto kept = std::span(values).subspan(first * eachStep, (end - first) * eachStep);
        return std::vector<Value>(kept.begin(), kept.end());
    };
    return {cut(pitches, 2), cut(clarities, 2), cut(decibels, 2), cut(chroma, chromaBins), cut(attacks, chromaBins)};
}

} // namespace music
} // namespace agogic
