#pragma once

namespace agogic {

// The tolerances that several files share. One that a single method needs is named beside that method.

/// What a few sums and products of doubles may be off by.
inline constexpr double roundingError = 1e-9;

/// Beats this close are one. A beat that is turned into seconds and back is off by less.
inline constexpr double beatTolerance = 1e-6;

/// Positions in a score, in quarter notes, are one if this close. They are sums of fractions such as thirds.
inline constexpr double positionTolerance = 1e-5;

/// Places are one if this close, where one of them has come from a file, which rounds to four decimals.
inline constexpr double placeTolerance = 1e-4;

/// A step into a range of beats, shorter than any note. It keeps the end of a range out of the next bar or event.
inline constexpr double beatInset = 1e-3;

/// Pickups are equally long if this close in beats, since people write a third as 0.33.
inline constexpr double pickupTolerance = 1e-2;

/// Seconds this close are one time. No file and no ear tells them apart.
inline constexpr double timeTolerance = 1e-4;

/// What a spread or a range is raised to, so that it can be divided by.
inline constexpr double leastDivisor = 1e-12;

/// What a sum of weights starts from, so that an empty sum can be divided by.
inline constexpr double emptyWeight = 1e-9;

} // namespace agogic
