#include "core/listening/trial_plan.h"

#include "core/base/random.h"
#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "core/versions/excerpt.h"
#include "core/versions/smoothing_amount.h"

namespace agogic::listening {
namespace {

QString barNumbersOf(const Timeline& timeline, TimeRange seconds) {
    const BeatRange beats = beatsOf(timeline, seconds);
    return QStringLiteral("%1-%2").arg(barNumberLabel(timeline.bars().barAt(beats.from)),
                                       barLabel(timeline.bars().barAt(beats.to - beatInset)));
}

} // namespace

std::vector<TimeRange> excerptsOf(const Recording& recording) {
    constexpr double usualSeconds = 10;
    constexpr int mostExcerpts = 4;
    if (!recording.lesson.excerpts.empty())
        return recording.lesson.excerpts;
    const Timeline& timeline = recording.knownTimeline();
    const BarGrid& bars = timeline.bars();
    const int first = bars.indexAt(timeline.span().from + timeline.pickupBeats() + beatInset);
    const int count = std::max(1, bars.indexAt(timeline.span().to) + 1 - first);
    const double barSeconds = (timeline.seconds().back() - timeline.seconds().front()) / count;
    // Phrases tend to be 2, 4 or 8 bars long.
    const int length = std::min(count, 1 << std::clamp(std::lround(std::log2(usualSeconds / barSeconds)), 0L, 4L));
    const int places = count / length;
    std::vector<TimeRange> excerpts;
    for (int each = 0; each < std::min(places, mostExcerpts); ++each) {
        const int start = first + length * (each * places / std::min(places, mostExcerpts));
        excerpts.push_back(secondsOf(timeline, {bars.startOf(start), bars.startOf(start + length)}));
    }
    return excerpts;
}

std::vector<StagedTrial> stageTrials(const Recording& recording, const TrialPlan& plan, const Monitor& monitor) {
    Random random(plan.seed);
    const std::vector<TimeRange> excerpts = excerptsOf(recording);
    std::vector<StagedTrial> trials;
    for (double done = 0; const TimeRange& seconds : excerpts) {
        monitor.report(done++ / static_cast<double>(excerpts.size()));
        const auto matched = std::make_shared<const versions::PlaybackSequence>(
            versions::matchedInLevel(*plan.version.sequence, *plan.baseline.sequence, seconds));
        for (int round = 0; round < plan.rounds; ++round) {
            StagedTrial staged{{recording.name, barNumbersOf(recording.knownTimeline(), seconds), plan.test,
                                plan.baseline.name, plan.version.name, random.uniform() < 0.5,
                                plan.test == BlindTest::Abx && random.uniform() < 0.5},
                               seconds,
                               {plan.baseline.sequence, matched}};
            if (staged.trial.isVersionFirst)
                std::ranges::reverse(staged.sounds);
            if (plan.test == BlindTest::Abx)
                staged.sounds.push_back(staged.sounds[staged.trial.isXFirst ? 0 : 1]);
            const auto place = static_cast<std::ptrdiff_t>(random.uniform() * static_cast<double>(trials.size() + 1));
            trials.insert(trials.begin() + place, std::move(staged));
        }
    }
    return trials;
}

} // namespace agogic::listening
