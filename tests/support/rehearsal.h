#pragma once

#include "tests/support/lesson.h"

namespace agogic::testing {

/// Three minutes on a study of 32 bars. Bars 1 to 24 come once, and then a scale. Bars 9 to 16 follow with the left
/// hand, with the right, and six times with both, from 70 up to 120 beats a minute; the first two of those six have a
/// wrong note in each bar.
inline Take rehearsalOf(const Study& study) {
    Take session(study);
    session.play(1, 24).wait(3).playScale().wait(3).play(9, 16, 2).wait(3).play(9, 16, 1).wait(2);
    for (int round = 0; round < 6; ++round) {
        Take attempt(study, 70 + 10 * round);
        attempt.play(9, 16).wait(1);
        for (int bar = 9; bar <= 16 && round < 2; ++bar)
            ++attempt.key('b' + std::to_string(bar) + "n4").note.pitch;
        session.append(attempt);
    }
    return session;
}

} // namespace agogic::testing
