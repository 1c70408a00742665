#pragma once

#include <type_traits>

namespace agogic {
inline namespace music {

/// A time or a place in one unit. It turns into a plain number for arithmetic, and a plain number turns into it. But
/// one unit never turns into another, nor is it added to or compared with another: only a `Timeline` or a `BarGrid`
/// leads from one to the other.
template <class Unit>
class Quantity {
public:
    constexpr Quantity(double value = 0) : value_(value) {}
    template <class Other>
    Quantity(Quantity<Other>) = delete;

    constexpr operator double() const { return value_; }
    /// For where the language will not convert it unasked.
    [[nodiscard]] constexpr double value() const { return value_; }

    constexpr Quantity& operator+=(Quantity step) { return *this = value_ + step.value_; }
    constexpr Quantity& operator-=(Quantity step) { return *this = value_ - step.value_; }

private:
    double value_;
};

struct InSeconds;
struct InBeats;
struct InQuarters;

/// On a recording's clock.
using Seconds = Quantity<InSeconds>;
/// Running beats, from the first bar's downbeat.
using Beats = Quantity<InBeats>;
/// Quarter notes, as a score counts them.
using Quarters = Quantity<InQuarters>;

template <class First, class Second>
concept OtherUnits = !std::is_same_v<First, Second>;

template <class A, OtherUnits<A> B>
void operator+(Quantity<A>, Quantity<B>) = delete;
template <class A, OtherUnits<A> B>
void operator-(Quantity<A>, Quantity<B>) = delete;
template <class A, OtherUnits<A> B>
bool operator==(Quantity<A>, Quantity<B>) = delete;
template <class A, OtherUnits<A> B>
void operator<=>(Quantity<A>, Quantity<B>) = delete;

} // namespace music
} // namespace agogic

// The standard algorithms compare a quantity with a plain number as two plain numbers.
template <class Unit>
struct std::common_type<agogic::Quantity<Unit>, double> : std::type_identity<double> {};
template <class Unit>
struct std::common_type<double, agogic::Quantity<Unit>> : std::type_identity<double> {};
