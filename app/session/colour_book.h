#pragma once

#include "core/document/recording.h"

#include <map>

namespace agogic::app {

/// Gives a recording its colour when it is first seen, unlike that of the one beside it. Fifty colours could not be
/// told apart, but few recordings are ever looked at, and two at a time.
class ColourBook {
public:
    /// -1 if it has none yet.
    [[nodiscard]] int colourOf(const Recording& recording) const;
    /// Only if both already have the very same colour does the partner get another.
    void assign(const Recording& shown, const Recording* partner);
    void clear() { *this = {}; }

private:
    void give(const Recording& recording, int besideColour);

    std::map<TakeId, int> colours_;
    /// Of the cool colours, which have even numbers, and of the warm.
    std::array<int, 2> used_{};
};

} // namespace agogic::app
