#pragma once

#include "core/music/notation.h"

#include <map>

namespace agogic::formats {

/// The slurs that are open, as the notes go by. Each has a number, by which it is closed.
class Slurs {
public:
    void open(int number, int voice);
    /// False if it was not open.
    bool close(int number) { return open_.erase(number) > 0; }
    [[nodiscard]] bool isOpen(int number) const { return open_.contains(number); }

    /// Call it once for each note or chord, after opening and closing its slurs.
    [[nodiscard]] Touch touchOfNext(int voice, bool hasDot, bool endsSlur);

private:
    struct Slur {
        int voice = 1;
        int notes = 0;
    };

    std::map<int, Slur> open_;
};

} // namespace agogic::formats
