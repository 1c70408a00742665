#include "core/analysis/analysis.h"
#include "core/base/statistics.h"
#include "core/document/beat_editing.h"
#include "core/document/correspondence.h"
#include "core/music/score_map.h"
#include "core/reports/alignment_report.h"
#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"

#include <QDir>
#include <QTest>

#include "core/feedback/review.h"
#include "tests/support/registration.h"
#include <numeric>

namespace agogic::testing::audio_test {

namespace {

constexpr int rate = 16000;

/// Slows by a third in the middle, and catches up again.
Take withRubato(Take take) {
    const auto bend = [](double& seconds) { seconds += 0.8 * (1 + std::tanh((seconds - 12) / 2.5)); };
    std::ranges::for_each(take.beats, bend);
    std::ranges::for_each(take.keys, bend, &Take::Key::seconds);
    return take;
}

} // namespace

class AudioTest : public QObject {
    Q_OBJECT

private slots:
    void findsEachOnsetInAnyTuningAndRoom_data() {
        QTest::addColumn<double>("hertz");
        QTest::addColumn<double>("reverberation");
        QTest::addColumn<double>("noise");
        QTest::newRow("studio") << 440.0 << 0.5 << -50.0;
        QTest::newRow("baroque pitch") << 415.0 << 0.5 << -50.0;
        QTest::newRow("between two semitones") << 427.5 << 0.8 << -35.0;
        QTest::newRow("sharp, in a hall") << 446.0 << 2.0 << -20.0;
    }

    void findsEachOnsetInAnyTuningAndRoom() {
        QFETCH(double, hertz);
        QFETCH(double, reverberation);
        QFETCH(double, noise);
        const Take take = withRubato(Take(study_).play(1, 16));
        const Room room{.reverberationSeconds = reverberation, .wetDecibels = 0, .noiseDecibels = noise};
        const RecordingPtr recording = aligned(recordingOf(take.performance(), 1200 * std::log2(hertz / 440), room));
        COMPARE_NEAR(largestDifference(beatTimes(recording->knownTimeline()), take.beats), 0, 0.04);
        COMPARE_NEAR(*recording->tuningHertz, hertz, 1.5);
        QCOMPARE(shownTexts(recording->warnings).join(u' ').contains("tuned to about A"), hertz < 430);
        QVERIFY(recording->timeline->breaks().empty());
        QVERIFY(recording->alignment->unsure.empty());
        QVERIFY(std::ranges::count_if(recording->alignment->notes, &AlignedNote::isSlip) <= 1);
    }

    void passesOverTalkAndApplauseAndALongLastChord() {
        Take take = Take(study_).wait(9).play(1, 16);
        Performance played = take.performance();
        for (Note& note : std::span(played.notes).last(3))
            note.end += 8;
        Samples sound = playModelPiano(played, {});
        setLevel(sound, 1);
        mixInto(sound, babble(8, rate), 0, 1);
        mixInto(sound, applause(10, rate), sound.size() - 3 * std::size_t{rate}, 2);
        sound = recordedIn({}, sound, rate);
        COMPARE_NEAR(largestDifference(beatTimes(aligned(sound)->knownTimeline()), take.beats), 0, 0.04);

        const Timeline estimated = open({{scratch_.path("take.wav")}}).recordings.at(0)->knownTimeline();
        COMPARE_NEAR(estimated.seconds().front(), take.beats.front(), 0.7);
        COMPARE_NEAR(estimated.seconds().back(), take.beats.back(), 1.3);
    }

    void placesAnExcerpt() {
        const Take take = Take(study_).play(9, 13);
        const Timeline timeline = aligned(recordingOf(take.performance()))->knownTimeline();
        QCOMPARE(timeline.positionAt(timeline.span().from), 24.0);
        COMPARE_NEAR(largestDifference(beatTimes(timeline), take.beats), 0, 0.04);
    }

    void followsOneHandAlone() {
        for (const int staff : {1, 2}) {
            const Take take = Take(study_).play(1, 16, staff);
            const RecordingPtr recording = aligned(recordingOf(take.performance()));
            COMPARE_NEAR(largestDifference(beatTimes(recording->knownTimeline()), take.beats), 0, 0.04);
            QVERIFY(recording->alignment->unsure.empty());
            QVERIFY(shownTexts(recording->warnings).join(u' ').contains("A hand or a part is not played"));
        }
    }

    void takesOrSkipsARepeatAsPlayed() {
        const QString score = scratch_.write("repeat.xml", study_.musicXml({{8, Study::repeatSign}}));
        for (const Take& take : {Take(study_).play(1, 8).play(1, 16), Take(study_).play(1, 16)}) {
            const Timeline timeline = aligned(recordingOf(take.performance()), score)->knownTimeline();
            QVERIFY(timeline.breaks().empty());
            COMPARE_NEAR(largestDifference(beatTimes(timeline), take.beats), 0, 0.04);
        }
    }

    void showsARestartAsOne() {
        const Timeline timeline =
            aligned(recordingOf(Take(study_).play(1, 9).wait(2).play(6, 16).performance()))->knownTimeline();
        QCOMPARE(timeline.breaks().size(), std::size_t{1});
        QCOMPARE(timeline.breaks().front().kind, Break::Kind::Restart);
        QCOMPARE(timeline.bars().barAt(timeline.breaks().front().beats.to).number, 6);
    }

    void marksAPlainWrongNote() {
        Take take = Take(study_).play(1, 16);
        Take::Key& key = *std::ranges::find_if(
            take.keys, [](const Take::Key& each) { return each.note.bar == 6 && each.note.offset == 0.5; });
        ++key.note.pitch;
        const RecordingPtr recording = aligned(recordingOf(take.performance()));
        const std::vector<AlignedNote>& notes = recording->alignment->notes;
        QCOMPARE(recording->alignment->count(NoteLabel::Wrong), std::size_t{1});
        const AlignedNote& wrong = *std::ranges::find(notes, NoteLabel::Wrong, &AlignedNote::label);
        QCOMPARE(wrong.written->id, key.note.id);
        QCOMPARE(recording->performance->notes[*wrong.played].pitch, key.note.pitch);
    }

    void marksMostWrongNotesInChordsToo() {
        Take take = Take(study_).play(1, 16);
        QStringList moved;
        for (std::size_t index = 8; index < take.keys.size(); index += 13) {
            take.keys[index].note.pitch += index % 2 == 0 ? 1 : -1;
            moved << QString::fromStdString(take.keys[index].note.id);
        }
        const RecordingPtr recording = aligned(recordingOf(take.performance()));
        qsizetype found = 0;
        for (const AlignedNote& note : recording->knownAlignment().notes)
            found += note.label == NoteLabel::Wrong && moved.contains(QString::fromStdString(note.written->id)) ? 1 : 0;
        QVERIFY2(5 * found >= 4 * moved.size(), qPrintable(QString::number(found)));
        QCOMPARE(recording->alignment->count(NoteLabel::Wrong), static_cast<std::size_t>(found));
    }

    void saysWhereItIsUnsure() {
        const Take take = Take(study_).play(1, 16);
        Samples sound = recordingOf(take.performance());
        const TimeRange drowned{take.beats[18], take.beats[27]};
        mixInto(sound, applause(drowned.to - drowned.from, rate, 400), static_cast<std::size_t>(drowned.from * rate),
                3);
        setLevel(sound, 0.03);
        const RecordingPtr recording = aligned(sound);
        const std::vector<TimeRange>& unsure = recording->knownAlignment().unsure;
        QCOMPARE(unsure.size(), std::size_t{1});
        COMPARE_NEAR(unsure.front().from, drowned.from, 1.5);
        COMPARE_NEAR(unsure.front().to, drowned.to, 1.5);
    }

    void refusesAnotherPieceAndWhatIsNoMusic() {
        const RecordingPtr other = aligned(recordingOf(Take(Study(16, 5)).play(1, 16).performance()));
        QVERIFY(!other->timeline);
        QVERIFY(other->refusal.contains("not that of the score study.xml"));
        const Collection silence = open({{write(Samples(80000))}, {score_, SourceRole::Score}});
        QVERIFY(silence.recordings.empty());
        QVERIFY(silence.skipped.at(0).message.contains("take.wav: it is silent"));
        const RecordingPtr talk = aligned(recordedIn({}, babble(12, rate), rate));
        QVERIFY(talk->sound && !talk->timeline);
        QVERIFY2(talk->refusal.contains("no music"), qPrintable(talk->refusal));
    }

    void aPinnedOnsetStaysAndNothingIsHeardAgain() {
        const Take take = Take(study_).play(1, 16);
        Collection collection = open({{write(recordingOf(take.performance()))}, {score_}});
        const std::shared_ptr<const Sound> sound = collection.recordings.at(0)->sound;
        edit(collection, 0, edits::MovePoint{take.beats[10], take.beats[10] + 0.12});
        Numbers wanted = take.beats;
        wanted[10] += 0.12;
        QCOMPARE(collection.recordings.at(0)->sound, sound);
        QCOMPARE(beatTimes(*collection.recordings.at(0)->timeline)[10], wanted[10]);
        COMPARE_NEAR(largestDifference(beatTimes(*collection.recordings.at(0)->timeline), wanted), 0, 0.04);
    }

    void estimatesBeatsAndSnapsTapsToWhatIsHeard() {
        const Take take = Take(study_).play(1, 16);
        Collection collection = open({{.path = write(recordingOf(take.performance())), .corrections = {{100}}}});
        QCOMPARE(collection.recordings.at(0)->beatOrigin, BeatOrigin::Estimated);
        const std::span<const double> found = collection.recordings.at(0)->timeline->seconds();
        // The last eighth may be given a beat to end on.
        QVERIFY(found.size() == take.beats.size() || found.size() == take.beats.size() + 1);
        COMPARE_NEAR(largestDifference(found.first(take.beats.size()), take.beats), 0, 0.04);
        edit(collection, 0, edits::Taps{{take.beats[3] + 0.07, take.beats[4] + 0.08, take.beats[5] - 0.06}});
        const std::vector<PinnedBeat>& pins = collection.sources.front().corrections.beats.pins;
        QCOMPARE(pins.size(), std::size_t{3});
        COMPARE_NEAR(pins[1].seconds, take.beats[4], 0.03);
    }

    void beatsCarryOverFromOneRecordingToTheOthers() {
        const Take first = Take(study_).play(1, 16);
        const Take second = withRubato(Take(study_, 80, 3).play(1, 16));
        Collection collection =
            open({{.path = write(recordingOf(first.performance()), "first.wav"), .corrections = {{100}}},
                  {write(recordingOf(second.performance(), -101, {1.2}, 2), "second.flac")},
                  {write(recordingOf(Take(Study(12, 5)).play(1, 12).performance()), "other.wav")}});
        const auto recording = [&](std::size_t index) -> const Recording& { return *collection.recordings.at(index); };
        QCOMPARE(recording(1).referencePath, recording(0).path);
        QVERIFY(shareScore(*recording(0).timeline, *recording(1).timeline));
        COMPARE_NEAR(largestDifference(beatTimes(*recording(1).timeline), second.beats), 0, 0.04);
        QCOMPARE(recording(2).beatOrigin, BeatOrigin::Estimated);
        QVERIFY_THROWS_EXCEPTION(FileError, std::ignore = recording(1).knownAlignment());

        const double pickup = recording(1).timeline->pickupBeats();
        edit(collection, 0, edits::MoveDownbeat{1});
        QCOMPARE(recording(1).timeline->pickupBeats(), pickup + 1);
        edit(collection, 0, edits::ScaleBeat{2});
        QVERIFY(beatTimes(*recording(1).timeline).size() >= 2 * second.beats.size() - 1);
    }

    void anExcerptFollowsTheWholeAndAudioFollowsMidiInAnyOrder() {
        const Take whole = Take(study_).play(1, 16);
        const Take excerpt = Take(study_, 90, 3).play(5, 10);
        const QString part = write(recordingOf(excerpt.performance()), "part.wav");
        for (const QString& other :
             {write(recordingOf(whole.performance(), 0, {}, 2)), scratch_.write("whole.mid", whole.bytes())}) {
            const Collection collection = open({{part}, {.path = other, .corrections = {{100}}}});
            QCOMPARE(collection.recordings.at(0)->referencePath, other);
            COMPARE_NEAR(largestDifference(beatTimes(*collection.recordings.at(0)->timeline), excerpt.beats), 0, 0.04);
            QVERIFY(!collection.recordings.at(0)->hasAlignedNotes());
        }
    }

    void aMidiTakeMarksSlipsOnlyOnceItIsChosenAsTheScore() {
        const Take take = Take(study_).play(1, 16);
        Collection collection =
            open({{write(recordingOf(take.performance()))}, {scratch_.write("teacher.mid", take.bytes())}});
        QVERIFY(collection.recordings.at(0)->alignment && !collection.recordings.at(0)->hasAlignedNotes());
        collection.sources.back().role = SourceRole::Score;
        QVERIFY(openFiles({}, collection, {}, {collection.cache}).recordings.at(0)->hasAlignedNotes());
    }

    void keepsItsTuningWhenAFileGivesItsBeats() {
        const Take take = Take(study_).play(1, 16);
        const QString sound = write(recordingOf(take.performance(), -101.3));
        const QString beats = scratch_.write("given.txt", beatAnnotations(take.beats));
        const RecordingPtr recording = open({{sound}, {beats}, {score_}}).recordings.at(0);
        QCOMPARE(recording->beatOrigin, BeatOrigin::File);
        QVERIFY(recording->hasAlignedNotes());
        COMPARE_NEAR(recording->tuningHertz.value_or(0), 415, 1.5);
    }

    void aSoundWithNoNotesLendsNoBeats() {
        const Take take = Take(study_).play(1, 16);
        const QString piano = write(recordingOf(Take(study_, 83).play(1, 16).performance()));
        Collection collection = open({{write(recordedIn({}, applause(30, rate), rate), "claps.wav")},
                                      {scratch_.write("claps.txt", beatAnnotations(take.beats)), SourceRole::Beats}});
        QCOMPARE(collection.recordings.size(), std::size_t{1});
        collection = openFiles(std::vector<SourceRequest>{{piano}}, collection);
        QCOMPARE(collection.recordings.size(), std::size_t{2});
        QCOMPARE(collection.recordings.at(0)->beatOrigin, BeatOrigin::File);
        QCOMPARE(collection.recordings.at(1)->beatOrigin, BeatOrigin::Estimated);
    }

    void aMatchFileDoesNotTurnUnheardNotesIntoMissedOnes() {
        const RecordingPtr heard =
            aligned(recordingOf(Take(study_).play(1, 16).performance(), 0, {2, 6, 300, 3000, 3, -12}));
        QVERIFY(heard->alignment->count(NoteLabel::Unheard) > 0);
        saveMatchFile(scratch_.path("heard.match"), *heard);
        const RecordingPtr read = open({{scratch_.path("heard.match")}}).recordings.at(0);
        QCOMPARE(read->alignment->count(NoteLabel::Matched), heard->alignment->count(NoteLabel::Matched));
        QCOMPARE(read->alignment->count(NoteLabel::Missed), heard->alignment->count(NoteLabel::Missed));
    }

    void givenBeatsCarryOverToAudioAndToMidi() {
        const Take teacher = Take(study_).play(1, 16);
        const Take student = withRubato(Take(study_, 75, 3).play(1, 16));
        const Collection collection =
            open({{write(recordingOf(student.performance(), 0, {}, 2))},
                  {scratch_.write("student.mid", student.bytes())},
                  {write(recordingOf(teacher.performance()), "teacher.wav"), SourceRole::Score},
                  {scratch_.write("beats.txt", beatAnnotations(teacher.beats)), SourceRole::Beats}});
        QCOMPARE(collection.recordings.size(), std::size_t{3});
        for (const RecordingPtr& recording : std::span(collection.recordings).first(2))
            COMPARE_NEAR(largestDifference(beatTimes(recording->knownTimeline()), student.beats), 0, 0.04);
        QVERIFY(collection.recordings.back()->sound && collection.recordings.back()->loudness);
    }

    void loudnessFollowsTheSwellsAndGivesTheirPhrases() {
        const Take take = Take(study_).play(1, 16);
        Performance played = take.performance();
        for (Note& note : played.notes) {
            const double inPhrase = std::fmod((note.start - take.beats[0] + 0.3) / 7.2, 1);
            note.velocity = static_cast<std::uint8_t>(35 + 260 * inPhrase * (1 - inPhrase));
        }
        const RecordingPtr recording = aligned(recordingOf(played));
        const Numbers& levels = recording->loudness->levels;
        QCOMPARE(levels.size(), take.beats.size());
        QCOMPARE(std::ranges::max(levels), 1.0);
        QVERIFY(levels[18] > 1.5 * levels[24] && levels[30] > 1.5 * levels[24]);
        for (const Priors priors : {Priors::Paper, Priors::Adaptive}) {
            const Numbers credence =
                analysePhrases(*recording, Feature::Loudness, priors).segmentation.boundaryCredence;
            for (const std::size_t end : {12, 24, 36})
                QVERIFY(movingSum(credence)[end] > 0.8);
            QVERIFY(std::reduce(credence.begin(), credence.end()) < (priors == Priors::Paper ? 8 : 4.5));
        }
    }

    void estimatesHowHardEachKeyWasStruck() {
        Performance played = Take(study_).play(1, 16).performance();
        Chance chance(3);
        for (Note& note : played.notes)
            note.velocity = nearestVelocity(chance.between(40, 100));
        const RecordingPtr recording = aligned(recordingOf(played));
        Numbers truths;
        Numbers estimates;
        const QJsonArray rows = alignmentReport(*recording).table.toJson();
        for (const auto& row : rows) {
            const QJsonObject note = row.toObject();
            const auto same = std::ranges::find_if(played.notes, [&](const Note& key) {
                return note["pitch"] == key.pitch && std::abs(key.start - note["time"].toDouble()) < 0.05;
            });
            QVERIFY(note["velocity"].isNull());
            if (same == played.notes.end())
                continue;
            truths.push_back(same->velocity);
            estimates.push_back(note["estimated_velocity"].toDouble());
        }
        QVERIFY(10 * truths.size() > 9 * played.notes.size());
        COMPARE_NEAR(covariance(truths, estimates) / std::sqrt(variance(truths) * variance(estimates)), 1, 0.25);
        QVERIFY(analyseVoices(*recording).has_value());
    }

    void balanceAndVoicingAreHeard() {
        const auto analysed = [&](std::uint8_t left, std::uint8_t right) {
            Performance played = Take(study_).play(1, 16).performance();
            for (Note& note : played.notes) {
                const auto written = std::ranges::find(study_.notes(), note.pitch, &StudyNote::pitch);
                note.velocity = written->staff == 1 ? right : left;
            }
            return analyse(aligned(recordingOf(played)), {});
        };
        const auto countOfBalance = [](const Analysis& analysis) {
            return std::ranges::count(reviewOf(analysis, {}).findings, FindingKind::Balance, &Finding::kind);
        };
        const AnalysisPtr heavy = analysed(95, 55);
        const AnalysisPtr singing = analysed(50, 85);
        QCOMPARE(countOfBalance(*heavy), 1);
        QCOMPARE(countOfBalance(*singing), 0);
        // From MIDI these chords would be too heavy, but the error of an estimate could make them seem so.
        QCOMPARE(countOfBalance(*analysed(68, 76)), 0);
        COMPARE_NEAR(*singing->touch->typical(Dimension::Voicing), 35, 20);
        QVERIFY(*heavy->touch->typical(Dimension::Voicing) < 0);
        QVERIFY(!heavy->touch->typical(Dimension::Articulation));
        QVERIFY(shownTexts(heavy->touch->warnings).join(u' ').contains("estimated from the sound"));
    }

    void soundingLengthsAreHeardAndThePedalWhereNotesRingOn() {
        const Take take = Take(study_).play(1, 16);
        Performance played = take.performance();
        for (Note& note : played.notes)
            note.end = note.start + 0.15;
        // From bar 9, one pedal for each bar.
        for (std::size_t beat = 24; beat + 3 < take.beats.size(); beat += 3) {
            for (const auto& [seconds, depth] : {std::pair(take.beats[beat] + 0.1, 127), {take.beats[beat + 3], 0}})
                played.controls.push_back(
                    {seconds, MidiMessage::make(MidiMessage::Controller, 0, MidiMessage::sustainPedal, depth)});
        }
        const RecordingPtr recording = aligned(recordingOf(played));
        const TouchAnalysis touch = analyseTouch(*recording).orThrow();
        const PlacedValues& lengths = touch.series.at(Dimension::SoundingLength);
        COMPARE_NEAR(typicalIn(Dimension::SoundingLength, lengths, {0, 24}), 0.5, 0.12);
        QVERIFY(typicalIn(Dimension::SoundingLength, lengths, {24, 45}) > 1.3);
        QVERIFY(touch.presses.empty() && touch.heardPedal.size() >= 3);
        QVERIFY(touch.heardPedal.front().from > take.beats[24]);
        const QJsonObject first = alignmentReport(*recording).table.toJson().first().toObject();
        COMPARE_NEAR(first["estimated_end"].toDouble(), played.notes.front().end, 0.07);
        QVERIFY(first["release"].isNull());
    }

    void aProjectRefersToItsSoundAndFindsItAfterAMove() {
        QDir().mkpath(scratch_.path("lesson"));
        const Take take = Take(study_).play(1, 16);
        Collection collection = open({{write(recordingOf(take.performance()), "lesson/take.wav")}, {score_}});
        edit(collection, 0, edits::MovePoint{take.beats[10], take.beats[10] + 0.1});
        saveProject(scratch_.path("lesson/a.agogic"), {collection, {}});
        QVERIFY(QFileInfo(scratch_.path("lesson/a.agogic")).size() < 50000);
        QVERIFY(QDir().rename(scratch_.path("lesson"), scratch_.path("moved")));
        const std::vector<SourceRequest> project{{scratch_.path("moved/a.agogic")}};
        QCOMPARE(open(project).recordings.at(0)->timeline, collection.recordings.at(0)->timeline);

        QVERIFY(QFile::rename(scratch_.path("moved/take.wav"), scratch_.path("take.wav.away")));
        QVERIFY(open(project).sources.front().isMissing());
        QFile::remove(scratch_.path("take.wav"));
        QVERIFY(QFile::rename(scratch_.path("take.wav.away"), scratch_.path("take.wav")));
        QCOMPARE(openFiles(project, {}, {}, {.searchFolder = scratch_.path({})}).recordings.at(0)->timeline,
                 collection.recordings.at(0)->timeline);
    }

    void reportsProgressAndCanBeCancelled() {
        const std::vector<SourceRequest> requests{{write(recordingOf(Take(study_).play(1, 16).performance()))},
                                                  {score_}};
        Numbers reports;
        std::ignore = openFiles(requests, {}, Monitor({}, [&](double done) { reports.push_back(done); }));
        QVERIFY(reports.size() > 10 && std::ranges::is_sorted(reports));
        COMPARE_NEAR(reports.back(), 1, 1e-9);

        std::stop_source stop;
        double reached = 0;
        const Monitor monitor(stop.get_token(), [&](double done) {
            reached = done;
            if (done > 0.3)
                stop.request_stop();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, std::ignore = openFiles(requests, {}, monitor));
        QVERIFY(reached < 0.4);
    }

private:
    QString write(const Samples& sound, const QString& name = "take.wav") {
        return writeSamples(scratch_.path(name), sound, rate);
    }
    static Collection open(const std::vector<SourceRequest>& requests) { return openFiles(requests); }

    RecordingPtr aligned(const Samples& sound, const QString& score = {}) {
        return open({{write(sound)}, {score.isEmpty() ? score_ : score}}).recordings.at(0);
    }

    static void edit(Collection& collection, std::size_t index, const BeatEdit& change) {
        applyEdit(change, *collection.recordings.at(index), collection.sources.at(index));
        collection = openFiles({}, collection, {}, {collection.cache});
    }

    Scratch scratch_;
    Study study_;
    QString score_ = scratch_.write("study.xml", study_.musicXml());
};

const Registration<AudioTest> registration("audio_test");

} // namespace agogic::testing::audio_test

#include "audio_test.moc"
