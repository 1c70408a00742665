#pragma once

#include "core/import/import_cache.h"
#include "core/import/reference.h"

namespace agogic::importing {

/// Finds the timeline of one take. Those of different takes may work at once.
class TakePlacer {
public:
    TakePlacer(Draft& draft, TakeCache& cache);

    [[nodiscard]] Draft& draft() const { return draft_; }
    /// It has a timeline, or has been refused one.
    [[nodiscard]] bool isSettled() const { return recording_.timeline || !recording_.refusal.isEmpty(); }

    /// Aligns it to the reference that it fits best, if any.
    void align(std::span<const Reference> references, bool mayRefuse, const Monitor& monitor);
    void estimate(const Monitor& monitor);

private:
    using Attempt = TakeCache::Attempt;

    [[nodiscard]] const Performance& ownNotes() const;
    [[nodiscard]] bool mayUse(const Reference& reference) const;
    [[nodiscard]] Attempt attempt(const Reference& reference, const Monitor& monitor);
    [[nodiscard]] std::optional<align::SoundAlignment> alignByEar(const Reference& reference, const TimingPins& pins,
                                                                  const Monitor& monitor) const;
    void adopt(const Reference& reference, const Attempt& attempt);

    Draft& draft_;
    Recording& recording_;
    const Source& source_;
    TakeCache& cache_;
    std::vector<Attempt> earlier_;
};

} // namespace agogic::importing
