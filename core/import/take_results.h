#pragma once

#include "core/import/import_cache.h"
#include "core/import/reference.h"

#include <mutex>

namespace agogic::importing {

/// Works out the alignments and the beats of one MIDI or audio file, or finds them in its cache. What nobody asks for
/// again is dropped from the cache. Any thread may use it.
class TakeResults {
public:
    using Attempt = TakeCache::Attempt;

    TakeResults(const Source& source, TakeCache& cache);

    /// All that the file holds, or that was heard in it.
    [[nodiscard]] const Performance& notes() const;
    [[nodiscard]] Attempt attempt(const Reference& reference, const Monitor& monitor);
    [[nodiscard]] align::FoundBeats beats(const Excerpt& excerpt, const align::BeatCorrections& corrections,
                                          const Monitor& monitor);

private:
    [[nodiscard]] align::SearchResult<align::SoundAlignment>
    alignByEar(const Reference& reference, const TimingPins& pins, const Monitor& monitor) const;

    /// Looks among this import's results, and then among those of the last.
    template <class Result, class IsSame, class Make>
    Result remembered(std::vector<Result>& current, const std::vector<Result>& earlier, const IsSame& isSame,
                      const Make& make);

    const Source& source_;
    TakeCache& cache_;
    std::vector<Attempt> earlierAttempts_;
    std::vector<TakeCache::Estimate> earlierEstimates_;
    std::mutex mutex_;
};

/// One for each file.
using ResultsByFile = std::map<FileId, TakeResults>;

} // namespace agogic::importing
