#include "core/analysis/analysis.h"
#include "core/base/statistics.h"
#include "core/comparison/comparison.h"
#include "core/formats/midi/midi_reader.h"
#include "core/formats/midi/midi_writer.h"
#include "core/models/phrasing/expanded_map.h"
#include "core/music/time_warp.h"
#include "core/reports/labels.h"
#include "core/reports/recording_report.h"
#include "core/versions/smoothing_amount.h"
#include "tests/support/lesson.h"

#include <QJsonDocument>
#include <QTest>

#include "core/feedback/review.h"
#include "tests/support/registration.h"
#include <rapidcheck.h>

namespace agogic::testing::properties_test {

class PropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void beatsComeBackFromEachExport() {
        QVERIFY(rc::check([this](std::uint64_t seed) {
            const RecordingPtr take = played(seed);
            const Timeline& timeline = *take->timeline;
            const Report report = onsetsReport(*take);
            scratch_.write("beats.csv", report.table.toCsv());
            scratch_.write("beats.json",
                           QJsonDocument(QJsonObject{{"recordings", QJsonArray{report.toJson()}}}).toJson());
            for (const char* name : {"beats.svl", "beats.txt"})
                saveLabels(scratch_.path(name), *take, beatLabels(timeline));
            for (const char* name : {"beats.csv", "beats.json", "beats.svl", "beats.txt"}) {
                const Timeline back = *scratch_.open(scratch_.read(name))->timeline;
                RC_ASSERT(largestDifference(back.seconds(), timeline.seconds()) < 2e-5);
                RC_ASSERT(largestDifference(back.beats(), timeline.beats()) == 0);
                RC_ASSERT(back.openingBar().beats == timeline.openingBar().beats);
            }
        }));
    }

    void notesComeBackFromMidi() {
        QVERIFY(rc::check([](std::uint64_t seed) {
            const Study study(6, seed);
            const Performance notes = Take(study, 50 + static_cast<double>(seed % 120), seed).play(1, 6).performance();
            const Performance back = readMidi({}, midiFileBytes(notes, nullptr)).performance;
            const auto isSame = [](const Note& a, const Note& b) {
                return a.pitch == b.pitch && a.velocity == b.velocity &&
                       std::abs(a.start - b.start) + std::abs(a.end - b.end) < 2e-3;
            };
            RC_ASSERT(std::ranges::is_permutation(notes.notes, back.notes, isSame));
        }));
    }

    void everyWarpRisesAndCanBeUndone() {
        QVERIFY(rc::check([this](std::uint64_t seed) {
            const RecordingPtr take = played(seed);
            ModelSettings settings;
            settings.tempo.model = static_cast<TempoModel>(seed % 3);
            const Timeline smoothed =
                smoothedBy(2 * Noise(seed).uniform(), *take->timeline, analyseTempo(*take, settings));
            RC_ASSERT(std::ranges::min(differences(smoothed.seconds())) > 0);
            const TimeWarp warp(take->timeline->seconds(), smoothed.seconds());
            RC_ASSERT(std::abs(warp.invert(warp.apply(7.7)) - 7.7) < 1e-9);
        }));
    }

    void theArcsOverEachBeatSumToOne() {
        QVERIFY(rc::check([this](std::uint64_t seed) {
            const PhraseAnalysis phrases = analysePhrases(*played(seed), Feature::Tempo, {});
            const ExpandedMap over(phrases.segmentation.arcCredence, phrases.series.bars);
            for (std::size_t value = 0; value < phrases.size(); ++value) {
                double sum = 0;
                for (std::size_t row = 1; row <= over.rowCount(); ++row)
                    sum += over.at(value, row);
                RC_ASSERT(std::abs(sum - 1) < 1e-6);
            }
        }));
    }

    void distancesDoNotDependOnWhoComesFirst() {
        QVERIFY(rc::check([this](std::uint64_t seed) {
            const Collection pair =
                openPaths({scratch_.write("pair.csv", wideTable({"Ann", "Bo"}, {timesOf(arcTempi(24, 6, seed)),
                                                                                timesOf(arcTempi(24, 12, ~seed))}))});
            const auto by = static_cast<DistanceMetric>(seed % 3);
            const auto distancesOf = [&](std::size_t first) {
                const FeaturePlan plan{
                    {}, Feature::Tempo, by == DistanceMetric::Phrasing, false, by == DistanceMetric::Style};
                return compare({{}, {pair.recordings[first], pair.recordings[1 - first]}, plan, by, {}, 1}, {})
                    ->clustering->distances;
            };
            const auto there = distancesOf(0);
            RC_ASSERT(there[0][1] == there[1][0] && there[0][0] == 0);
            RC_ASSERT(std::abs(distancesOf(1)[0][1] - there[0][1]) < 1e-9);
        }));
    }

    void shiftingAllTimesChangesNothing() {
        QVERIFY(rc::check([this](std::uint64_t seed) {
            const AnalysisPtr early = analyse(played(seed), {});
            const AnalysisPtr late = analyse(played(seed, 10 + static_cast<double>(seed % 3000)), {});
            RC_ASSERT(largestDifference(early->tempo.smoothedTimeline.tempi(), late->tempo.smoothedTimeline.tempi()) <
                      1e-3);
            RC_ASSERT(largestDifference(early->tempoPhrases.segmentation.boundaryCredence,
                                        late->tempoPhrases.segmentation.boundaryCredence) < 1e-6);
            RC_ASSERT(std::ranges::equal(findingsOf(*early->recording, early->tempo),
                                         findingsOf(*late->recording, late->tempo), {}, &Finding::text,
                                         &Finding::text));
        }));
    }

private:
    /// From two to twelve beats in a bar, with rubato and one long wait. The times are whole milliseconds.
    [[nodiscard]] RecordingPtr played(std::uint64_t seed, double startSeconds = 1) const {
        const int beatsInBar = std::array{2, 3, 4, 6, 12}[seed % 5];
        Numbers tempi = jittered(arcTempi(36, 12, seed), 0.06, seed);
        tempi[seed % 36] /= 3;
        Numbers times = timesOf(tempi, 0);
        for (double& time : times)
            time = startSeconds + std::round(1000 * time) / 1000;
        return scratch_.open(wideTable({"Ann"}, {times}, beatsInBar));
    }

    Scratch scratch_;
};

const Registration<PropertiesTest> registration("properties_test");

} // namespace agogic::testing::properties_test

#include "properties_test.moc"
