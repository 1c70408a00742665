#include "core/align/live/sound_follower.h"

#include "core/align/live/live_tone_follower.h"
#include "core/hearing/sound_kind.h"
#include "core/hearing/voicing.h"

#include <algorithm>

namespace agogic::align {

SoundFollower::SoundFollower(const std::shared_ptr<const Notation>& notation, double expectedTempo, double firstSeconds)
    : byOnsets_(std::in_place, notation, LiveFollower::Source::Sound, expectedTempo),
      byTones_(std::make_unique<LiveToneFollower>(*notation, expectedTempo, firstSeconds)), firstSeconds_(firstSeconds),
      isForKeyboard_(stavesOf(*notation).size() == 2), isStruck_(isForKeyboard_) {}

SoundFollower::~SoundFollower() = default;

std::vector<FollowedNote> SoundFollower::push(const LiveSound& more) {
    if (byOnsets_ && byTones_)
        judgeKind(more);
    std::vector<FollowedNote> struck;
    for (const HeardOnset& onset : more.onsets) {
        if (byOnsets_)
            struck.push_back(byOnsets_->push({onset.seconds, onset.pitch, 0, onset.confidence}));
    }
    const std::vector<FollowedNote> held = byTones_ ? byTones_->push(more.tones) : std::vector<FollowedNote>();
    return isStruck_ ? struck : held;
}

void SoundFollower::judgeKind(const LiveSound& more) {
    constexpr std::ptrdiff_t fewestOnsets = 16;
    constexpr double mostWaverOfPiano = 3.5;
    constexpr double leastFadingOfPiano = 0.35;
    constexpr std::ptrdiff_t onsetsToSettle = 120;
    opening_.tones.append(more.tones);
    if (more.onsets.empty())
        return;
    for (HeardOnset onset : more.onsets) {
        onset.seconds -= firstSeconds_;
        opening_.onsets.push_back(onset);
    }
    const auto count =
        std::ranges::count_if(opening_.onsets, [](const HeardOnset& each) { return each.confidence > 0.5F; });
    if (count < fewestOnsets)
        return;
    isStruck_ = isForKeyboard_ ? !hearing::isOneWaveringVoice(opening_.tones)
                               : hearing::waverCentsOf(opening_.tones) < mostWaverOfPiano &&
                                     hearing::shareThatFade(opening_.onsets, opening_.tones) > leastFadingOfPiano;
    if (count < onsetsToSettle)
        return;
    opening_ = {};
    if (isStruck_)
        byTones_.reset();
    else
        byOnsets_.reset();
}

std::optional<ScorePlace> SoundFollower::cursorAt(double seconds) const {
    return isStruck_ ? byOnsets_->cursorAt(seconds) : byTones_->cursorAt(seconds);
}

} // namespace agogic::align
