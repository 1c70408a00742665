#include "core/hearing/note_end.h"

#include <algorithm>

namespace agogic::hearing {

void NoteEnd::add(double seconds, float sounding, float damped) {
    // Neighbouring frames see the same sound, so each is worth only a part of its odds.
    constexpr double frameWeight = 0.2;
    constexpr double surestOdds = 3;
    // Real rooms ring on for longer than the network expects.
    constexpr double reverberationOdds = 0.5;
    // A note may fade away with no damper.
    constexpr double fadingOdds = -6;
    consider(seconds, std::max<double>(damped, fadingOdds));
    sounded_ += frameWeight * std::clamp(sounding - reverberationOdds, -surestOdds, surestOdds);
}

void NoteEnd::strikeAgain(double seconds) {
    constexpr double heldUntilThenOdds = -2;
    consider(seconds, heldUntilThenOdds);
    seconds_ = std::min(seconds_, seconds);
}

bool NoteEnd::isSettled() const {
    constexpr double hopelessOdds = -4;
    return sounded_ - support_ < hopelessOdds;
}

void NoteEnd::consider(double seconds, double stoppedOdds) {
    if (sounded_ + stoppedOdds > support_) {
        support_ = sounded_ + stoppedOdds;
        seconds_ = seconds;
    }
}

} // namespace agogic::hearing
