#include "core/import/take_results.h"

#include "core/align/held/tone_alignment.h"
#include "core/align/search/take_alignment.h"
#include "core/import/cache/cached.h"
#include "core/music/excerpt.h"

namespace agogic::importing {

TakeResults::TakeResults(const Source& source, TakeCache& cache)
    : source_(source), cache_(cache), earlierAttempts_(std::exchange(cache.attempts, {})),
      earlierEstimates_(std::exchange(cache.estimates, {})) {}

const Performance& TakeResults::notes() const {
    return cache_.sound ? cache_.sound->notes : std::get<formats::MidiFile>(*source_.content).performance;
}

template <class Result, class IsSame, class Make>
Result TakeResults::remembered(std::vector<Result>& current, const std::vector<Result>& earlier, const IsSame& isSame,
                               const Make& make) {
    std::unique_lock lock(mutex_);
    if (const auto known = std::ranges::find_if(current, isSame); known != current.end())
        return *known;
    lock.unlock();
    const auto old = std::ranges::find_if(earlier, isSame);
    Result result = old != earlier.end() ? *old : make();
    lock.lock();
    return current.emplace_back(std::move(result));
}

TakeResults::Attempt TakeResults::attempt(const Reference& reference, const Monitor& monitor) {
    // The same notes give another result once the user has chosen them as the score.
    Attempt attempt{packed(reference.digest, reference.isDoubtful()), source_.corrections.pinsOf(reference.pinKey())};
    const auto isSame = [&](const Attempt& other) {
        return other.scoreDigest == attempt.scoreDigest && other.pins == attempt.pins;
    };
    return remembered(cache_.attempts, earlierAttempts_, isSame, [&] {
        if (!cache_.sound && !reference.isDoubtful()) {
            auto [found, closest] = align::alignTake(*reference.notation, notes(), attempt.pins, monitor);
            attempt.alignment = found ? std::make_shared<const Alignment>(std::move(*found)) : nullptr;
            attempt.closest = closest;
            return attempt;
        }
        auto [found, closest] =
            cached(cache_.disk, diskKeyOf(source_, "alignment" + packed(attempt.scoreDigest, attempt.pins)),
                   [&] { return alignByEar(reference, attempt.pins, monitor); });
        if (found) {
            attempt.ofSound = std::make_shared<const align::SoundAlignment>(std::move(*found));
            attempt.alignment = {attempt.ofSound, &attempt.ofSound->alignment};
        }
        attempt.closest = closest;
        return attempt;
    });
}

align::SearchResult<align::SoundAlignment> TakeResults::alignByEar(const Reference& reference, const TimingPins& pins,
                                                                   const Monitor& monitor) const {
    const align::ScoreOrigin origin = reference.isDoubtful() ? align::ScoreOrigin::Heard : align::ScoreOrigin::Written;
    if (cache_.sound && origin == align::ScoreOrigin::Written)
        return align::alignAnySound(*reference.notation, *cache_.sound, pins, monitor);
    if (cache_.sound)
        return align::alignSound(*reference.notation, origin, cache_.sound->onsets, pins, monitor);
    std::vector<HeardOnset> onsets;
    for (const Note& note : notes().notes) {
        if (!note.isDrum())
            onsets.push_back({note.start, note.pitch});
    }
    return align::alignSound(*reference.notation, origin, onsets, pins, monitor);
}

align::FoundBeats TakeResults::beats(const Excerpt& excerpt, const align::BeatCorrections& corrections,
                                     const Monitor& monitor) {
    const std::optional<Meter>& meter = source_.meter.meter;
    const auto isSame = [&](const TakeCache::Estimate& other) {
        return other.meter == meter && other.corrections == corrections && other.excerpt == excerpt;
    };
    const auto find = [&] { return align::findBeats(notesIn(excerpt, notes()), meter, corrections, monitor); };
    const auto make = [&] {
        return TakeCache::Estimate{
            meter, corrections, excerpt,
            cached(cache_.disk, diskKeyOf(source_, "beats" + packed(meter, corrections, excerpt)), find)};
    };
    return remembered(cache_.estimates, earlierEstimates_, isSame, make).beats;
}

} // namespace agogic::importing
