#pragma once

#include "tests/support/synthetic.h"

namespace agogic::testing {

/// Synthetic pianists in 3/4, by name. The even ones phrase in four bars and the odd ones in eight, and each is 2%
/// faster than the one before.
struct Pianists {
    explicit Pianists(std::size_t count, std::size_t beats = 96, std::uint64_t seed = 1);

    /// A wide table.
    [[nodiscard]] QByteArray table() const;

    QStringList names;
    std::vector<Numbers> tempi;
};

} // namespace agogic::testing
