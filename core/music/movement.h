#pragma once

#include <string>

namespace agogic {
inline namespace music {

/// One of several movements or variations in a score. Each may count its bars from 1.
struct Movement {
    /// From 1, or 0 in a score that is all of one piece.
    int number = 0;
    /// In UTF-8. No two movements of a score have the same.
    std::string name;

    /// One that has no title is named by its number: "III".
    [[nodiscard]] static Movement untitled(int number);

    bool operator==(const Movement&) const = default;
};

} // namespace music
} // namespace agogic
