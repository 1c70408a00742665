#include "core/listening/trial_plan.h"

#include "core/base/random.h"
#include "core/base/tolerances.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/music/score_map.h"
#include "core/versions/excerpt.h"
#include "core/versions/smoothing_amount.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>
#include <array>
#include <cmath>

namespace agogic::listening {
namespace {

QString barNumbersOf(const Timeline& timeline, TimeRange seconds) {
    const BeatRange beats = beatsOf(timeline, seconds);
    return QStringLiteral("%1-%2").arg(barNumberLabel(timeline.bars().barAt(beats.from)),
                                       barLabel(timeline.bars().barAt(beats.to - beatInset)));
}

bool jumpsWithin(const Timeline& timeline, BeatRange beats) {
    return std::ranges::any_of(timeline.breaks(), [&](const Break& gap) {
        return gap.kind != Break::Kind::Stop && gap.beats.from < beats.to - beatInset &&
               gap.beats.to > beats.from + beatInset;
    });
}

/// Of the times that another take of the score plays them, the last on the same time through, or else the last.
std::optional<BeatRange> sameWrittenBars(const Timeline& own, const Timeline& other, BeatRange beats) {
    const double start = writtenPlaceAt(own, beats.from + beatInset);
    const double end = writtenPlaceAt(own, beats.to - beatInset);
    const int pass = own.measureAt(beats.from + beatInset)->pass;
    std::optional<BeatRange> found;
    bool isSamePass = false;
    for (const PlayedMeasure& measure : other.scoreMap().measures) {
        const double offset = start - measure.writtenPlace;
        if (offset < 0 || offset >= measure.quarters || (isSamePass && measure.pass != pass))
            continue;
        const double from =
            other.bars().beatAtQuarters(other.bars().quartersAt(measure.startBeat) + offset) - beatInset;
        const BeatRange there{from, from + beats.length()};
        const double lastBar = other.bars().startOf(other.bars().indexAt(there.to - beatInset));
        // The last notes of an attempt come before its last bar is over, and the break begins with them.
        const BeatRange inOneGo{there.from, std::max(lastBar, there.from + beatInset)};
        if (there.from > other.span().from - 1 && lastBar < other.span().to + beatInset &&
            !jumpsWithin(other, inOneGo) && std::abs(writtenPlaceAt(other, there.to - beatInset) - end) < 0.01) {
            found = there;
            isSamePass = measure.pass == pass;
        }
    }
    return found;
}

/// An excerpt that ends an attempt stops soon after its last note, and not after the pause that follows.
TimeRange heardSecondsOf(const Timeline& timeline, BeatRange beats) {
    TimeRange seconds = secondsOf(timeline, beats);
    if (const Break* gap = timeline.breakAt(beats.to - beatInset); gap != nullptr && gap->kind != Break::Kind::Stop)
        seconds.to = std::min<double>(seconds.to, timeline.secondsAt(gap->beats.from) +
                                                      60 * (beats.to - gap->beats.from) / timeline.usualTempo());
    return seconds;
}

/// The baseline, and then the version.
struct MatchedPair {
    std::array<std::shared_ptr<const versions::PlaybackSequence>, 2> sounds;
    std::array<TimeRange, 2> seconds;
};

MatchedPair matchedPairOf(const Recording& recording, const TrialPlan& plan, TimeRange seconds) {
    const auto secondsIn = [&](const RecordingPtr& take) {
        const std::optional<TimeRange> there = take ? sameBarsIn(*take, recording, seconds) : seconds;
        if (!there)
            throw take->error(Text::tr("it and %1 do not both play this in one go: %2. Choose another excerpt.")
                                  .arg(recording.name, barsText(recording.knownTimeline().bars(),
                                                                beatsOf(recording.knownTimeline(), seconds))));
        return *there;
    };
    MatchedPair pair{{plan.baseline.sequence, plan.version.sequence},
                     {secondsIn(plan.baselineTake), secondsIn(plan.versionTake)}};
    const bool isMixed = !pair.sounds[0]->sound != !pair.sounds[1]->sound;
    const auto levelOfSide = [&](std::size_t side) {
        const versions::PlaybackSequence& sequence = *pair.sounds[side];
        const double raised =
            sequence.sound && plan.commonLevel
                ? 20 * std::log10(*plan.commonLevel / sequence.planOf(versions::Version::Original, 1).level)
                : 0;
        return raised + (isMixed ? versions::soundingLevelOf : versions::levelOf)(sequence, pair.seconds[side]);
    };
    const double lacking = levelOfSide(0) - levelOfSide(1);
    // A sound can be set exactly, and of two the louder is turned down so that neither clips.
    const std::size_t side = pair.sounds[0]->sound && (isMixed || lacking > 0) ? 0 : 1;
    pair.sounds[side] = std::make_shared<const versions::PlaybackSequence>(
        versions::louderBy(*pair.sounds[side], side == 0 ? -lacking : lacking));
    return pair;
}

void shuffleTrials(std::vector<StagedTrial>& trials, Random& random) {
    for (std::size_t count = trials.size(); count > 1; --count)
        std::swap(trials[count - 1], trials[static_cast<std::size_t>(random.uniform() * static_cast<double>(count))]);
}

/// X is dealt by turns among the trials of each order, so that neither "always 1" nor "always this sound" scores.
void dealX(std::vector<StagedTrial>& trials, Random& random) {
    shuffleTrials(trials, random);
    std::ranges::stable_sort(trials, {}, [](const StagedTrial& staged) { return staged.trial.isVersionFirst; });
    for (bool isFirst = random.uniform() < 0.5; StagedTrial & staged : trials) {
        isFirst = !isFirst;
        staged.trial.isXFirst = isFirst;
        staged.sounds.push_back(staged.sounds[isFirst ? 0 : 1]);
        staged.seconds.push_back(staged.seconds[isFirst ? 0 : 1]);
    }
}

} // namespace

std::optional<TimeRange> sameBarsIn(const Recording& other, const Recording& recording, TimeRange seconds) {
    const Timeline& own = recording.knownTimeline();
    const Timeline& theirs = other.knownTimeline();
    const BeatRange beats = beatsOf(own, seconds);
    if (jumpsWithin(own, beats))
        return std::nullopt;
    if (!own.scoreMap().measures.empty() && shareScore(own, theirs)) {
        const std::optional<BeatRange> there = sameWrittenBars(own, theirs, beats);
        return there ? std::optional(heardSecondsOf(theirs, *there)) : std::nullopt;
    }
    const BeatRange there{correspondingBeat(own, theirs, beats.from),
                          correspondingBeat(own, theirs, beats.to - beatInset) + beatInset};
    const double due = beats.length() * likelyBeatRatio(theirs, own);
    const bool isPlayed = there.from > theirs.span().from - 1 &&
                          there.to < theirs.span().to + theirs.bars().barAt(there.to).beats + beatInset;
    return isPlayed && std::abs(there.length() - due) < 1 && !jumpsWithin(theirs, there)
               ? std::optional(secondsOf(theirs, there))
               : std::nullopt;
}

std::vector<TimeRange> excerptsOf(const Recording& recording, std::span<const RecordingPtr> others) {
    constexpr double usualSeconds = 10;
    constexpr std::size_t mostExcerpts = 4;
    if (!recording.lesson.excerpts.empty())
        return recording.lesson.excerpts;
    const Timeline& timeline = recording.knownTimeline();
    const BarGrid& bars = timeline.bars();
    const int first = bars.indexAt(timeline.span().from + timeline.pickupBeats() + beatInset);
    const int count = std::max(1, bars.indexAt(timeline.span().to) + 1 - first);
    const double barSeconds = (timeline.seconds().back() - timeline.seconds().front()) / count;
    // Phrases tend to be 2, 4 or 8 bars long.
    const int length = std::min(count, 1 << std::clamp(std::lround(std::log2(usualSeconds / barSeconds)), 0L, 4L));
    std::vector<TimeRange> places;
    for (int start = first; start + length <= first + count; start += length) {
        const TimeRange seconds = secondsOf(timeline, {bars.startOf(start), bars.startOf(start + length)});
        if (std::ranges::all_of(others, [&](const RecordingPtr& other) {
                return !other || sameBarsIn(*other, recording, seconds).has_value();
            }))
            places.push_back(seconds);
    }
    std::vector<TimeRange> excerpts(std::min(places.size(), mostExcerpts));
    for (std::size_t each = 0; each < excerpts.size(); ++each)
        excerpts[each] = places[each * places.size() / excerpts.size()];
    return excerpts;
}

versions::NamedVersion takeAsVersion(const Recording& take, const Recording& against) {
    QString name = take.name;
    if (take.name == against.name && take.path != against.path)
        name = QFileInfo(take.path).absoluteDir().dirName() + u'/' + name;
    else if (take.name == against.name)
        name += " (" + clockText(take.playedRange().from) + u')';
    return {takePrefix.toString() + name,
            std::make_shared<const versions::PlaybackSequence>(versions::sequenceOf(take, {}))};
}

std::vector<StagedTrial> stageTrials(const Recording& recording, const TrialPlan& plan, const Monitor& monitor) {
    Random random(plan.seed);
    const std::vector<TimeRange> excerpts = excerptsOf(recording, std::array{plan.baselineTake, plan.versionTake});
    if (excerpts.empty())
        throw recording.error(Text::tr("no passage was found that both takes play in one go. Choose an excerpt."));
    std::vector<StagedTrial> trials;
    bool isVersionFirst = random.uniform() < 0.5;
    for (double done = 0; const TimeRange& seconds : excerpts) {
        monitor.report(done++ / static_cast<double>(excerpts.size()));
        const MatchedPair pair = matchedPairOf(recording, plan, seconds);
        for (int round = 0; round < plan.rounds; ++round) {
            isVersionFirst = !isVersionFirst;
            const std::size_t first = isVersionFirst ? 1 : 0;
            trials.push_back({{recording.name, barNumbersOf(recording.knownTimeline(), seconds), plan.test,
                               plan.baseline.name, plan.version.name, isVersionFirst},
                              {pair.sounds[first], pair.sounds[1 - first]},
                              {pair.seconds[first], pair.seconds[1 - first]}});
        }
    }
    if (plan.test == BlindTest::Abx)
        dealX(trials, random);
    shuffleTrials(trials, random);
    return trials;
}

} // namespace agogic::listening
