#pragma once

#include "core/import/take_results.h"

namespace agogic::importing {

/// Finds the timeline of one take. Those of different takes may work at once.
class TakePlacer {
public:
    TakePlacer(Draft& draft, TakeResults& results);

    [[nodiscard]] Draft& draft() const { return draft_; }
    /// It has a timeline, or has been refused one.
    [[nodiscard]] bool isSettled() const { return recording_.timeline || !recording_.refusal.isEmpty(); }

    /// Aligns it to the reference that it fits best, if any.
    void align(std::span<const Reference> references, bool mayRefuse, const Monitor& monitor);
    void estimate(const Monitor& monitor);

private:
    using Attempt = TakeCache::Attempt;

    [[nodiscard]] bool mayUse(const Reference& reference) const;
    /// Whether an alignment is of this take, and not of another piece in its file.
    [[nodiscard]] bool suits(const Reference& reference, const Alignment& alignment) const;
    void adopt(const Reference& reference, const Attempt& attempt);
    void keepOnly(const Excerpt& excerpt);

    Draft& draft_;
    Recording& recording_;
    const Source& source_;
    TakeResults& results_;
};

} // namespace agogic::importing
