#include "core/formats/scores/slurs.h"

namespace agogic::formats {

void Slurs::open(int number, int voice) {
    // Every note looks at all of them.
    if (constexpr std::size_t mostOpen = 256; open_.size() == mostOpen)
        open_.erase(open_.begin());
    open_[number] = {voice};
}

Touch Slurs::touchOfNext(int voice, bool hasDot, bool endsSlur) {
    // Notation programs lose the ends of slurs, and one that is left open must not cover the piece.
    constexpr int mostNotes = 48;
    bool isSlurred = false;
    for (auto& [number, slur] : open_)
        isSlurred = (slur.voice == voice && ++slur.notes <= mostNotes) || isSlurred;
    if (hasDot == isSlurred || (hasDot && endsSlur))
        return Touch::Plain;
    return hasDot ? Touch::Staccato : Touch::Legato;
}

} // namespace agogic::formats
