#include "core/music/movement.h"

#include <initializer_list>
#include <utility>

namespace agogic {
inline namespace music {

Movement Movement::untitled(int number) {
    constexpr int highestNumeral = 89;
    if (number > highestNumeral)
        return {number, std::to_string(number)};
    Movement movement{number, {}};
    for (const auto& [value, letters] : std::initializer_list<std::pair<int, const char*>>{
             {50, "L"}, {40, "XL"}, {10, "X"}, {9, "IX"}, {5, "V"}, {4, "IV"}, {1, "I"}}) {
        for (; number >= value; number -= value)
            movement.name += letters;
    }
    return movement;
}

} // namespace music
} // namespace agogic
