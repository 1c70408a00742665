#include "core/align/live/sound_follower.h"
#include "core/base/statistics.h"
#include "core/feedback/drill/point_practice.h"
#include "core/feedback/review.h"
#include "core/hearing/live_listener.h"
#include "tests/studio/singer.h"
#include "tests/studio/sound_files.h"
#include "tests/support/program_run.h"
#include "tests/support/registration.h"
#include "tests/support/score_text.h"

#include "core/document/wording.h"
#include <QRegularExpression>
#include <QTest>

namespace agogic::testing::voice_test {

class VoiceTest : public QObject {
    Q_OBJECT

private slots:
    void aSingerIsFollowedInAnyKeyAsItDrifts_data() {
        QTest::addColumn<int>("semitones");
        QTest::addColumn<double>("drift");
        QTest::newRow("as written") << 0 << 0.0;
        QTest::newRow("a ninth lower, and sinking") << -14 << -1.2;
    }

    void aSingerIsFollowedInAnyKeyAsItDrifts() {
        QFETCH(int, semitones);
        QFETCH(double, drift);
        SungNotes notes = song_.sung(1, 12);
        for (SungNote& note : notes)
            note.pitch += semitones + drift * note.quarters / 48;
        const RecordingPtr take = aligned({notes});
        COMPARE_NEAR(largestDifference(take->knownTimeline().seconds(), startsOf(notes)), 0, 0.08);
        QVERIFY(take->timeline->breaks().empty());
        QCOMPARE(take->semitones, semitones);
        QVERIFY(!take->isOfKeyboard());
        const QString words = wordsOn(take);
        QVERIFY2(words.contains("The pitch sinks") == (drift < 0), qPrintable(words));
        QVERIFY2(words.contains("well in tune") == (drift == 0), qPrintable(words));
    }

    void aStopAndARestartAreFound() {
        SungNotes notes = song_.sung(1, 6);
        const SungNotes again = song_.sung(5, 12, notes.back().end + 2);
        notes.insert(notes.end(), again.begin(), again.end());
        const RecordingPtr take = aligned({notes});
        QCOMPARE(take->knownTimeline().breaks().size(), 1U);
        QCOMPARE(take->timeline->breaks().front().kind, Break::Kind::Restart);
        COMPARE_NEAR(largestDifference(take->timeline->seconds(), startsOf(notes)), 0, 0.08);
    }

    void aBreathIsNoHesitationButALongSilenceIs() {
        const auto wordsWith = [&](double held, double silent) {
            SungNotes notes = song_.sung(1, 12);
            for (SungNote& note : notes) {
                note.start += note.bar > 8 ? held + silent : 0;
                note.end += note.bar > 8 ? held + silent : note.quarters == 30 ? held : 0;
            }
            return wordsOn(aligned({notes}));
        };
        const QString breath = wordsWith(0.7, 0.4);
        QVERIFY2(breath.contains("takes time to breathe") && !breath.contains("that move"), qPrintable(breath));
        const QString stop = wordsWith(0, 2.5);
        QVERIFY2(!stop.contains("takes time to breathe") && stop.contains("that move"), qPrintable(stop));
    }

    void whoeverHoldsTheirPhraseEndsMayHoldOneWithNoBreath() {
        const Song song(16);
        const SungNotes written = song.sung(1, 16);
        SungNotes notes = written;
        double added = 0;
        for (std::size_t index = 0; index + 1 < notes.size(); ++index) {
            SungNote& note = notes[index];
            note.start += added;
            note.end += added;
            if (note.bar % 4 != 0 || written[index + 1].bar == note.bar)
                continue;
            const bool isJoined = note.bar == 8;
            note.end = written[index + 1].start + added + (isJoined ? 1.1 : 0.7);
            added += 1.1;
        }
        notes.pop_back();
        const QString words = wordsOn(aligned({notes}, scratch_.write("long.xml", song.musicXml())));
        QVERIFY2(words.contains("takes time to breathe") && !words.contains("that move"), qPrintable(words));
    }

    void onePartOrAllOfATrio() {
        const Song trio(12, 3, 2);
        const QString score = scratch_.write("trio.xml", trio.musicXml());
        const SungNotes middle = trio.sung(1, 12, 1, 1);
        const RecordingPtr alone = aligned({middle}, score);
        QCOMPARE(alone->knownAlignment().by, AlignedBy::Pitch);
        COMPARE_NEAR(largestDifference(alone->timeline->seconds(), startsOf(middle)), 0, 0.08);
        QCOMPARE(alone->alignment->count(NoteLabel::Missed), 0U);
        const RecordingPtr all = aligned({trio.sung(1, 12), middle, trio.sung(1, 12, 1, 2)}, score);
        QCOMPARE(all->knownAlignment().by, AlignedBy::Harmony);
        Numbers errors;
        for (const SungNote& note : middle)
            errors.push_back(std::abs(all->timeline->secondsAt(note.quarters) - note.start));
        COMPARE_NEAR(quantile(errors, 0.9), 0, 0.1);
        QVERIFY(!analyseIntonation(*all));
        QVERIFY(noteCountsText(*alone->alignment).endsWith(" followed, 0 wrong"));
        QVERIFY(noteCountsText(*all->alignment).endsWith(" followed"));
    }

    void anotherSongIsNotFollowedButStaysOpen() {
        const RecordingPtr take = aligned({Song(12, 1, 9).sung(1, 12)});
        QVERIFY(take->sound && !take->timeline);
        QVERIFY2(take->refusal.contains("not that of the score"), qPrintable(take->refusal));
    }

    void intonationAndVibratoAreThoseThatWereSung() {
        SungNotes notes = song_.sung(1, 12);
        const Numbers cents{0, 0, 30, 0, 0, 0, -18, 0, 0};
        for (std::size_t index = 0; SungNote & note : notes) {
            note.vibratoHertz = 4.8 + 0.04 * static_cast<double>(index);
            note.vibratoCents = 40;
            note.pitch += 0.2 + cents[index++ % cents.size()] / 100;
        }
        writeSamples(scratch_.path("take.wav"), singing({notes}), sampleRate);
        const Run run(scratch_, CLI_PATH, "intonation take.wav --score song.xml --json");
        const QJsonValue rows = run.first()["notes"];
        QCOMPARE(column(rows, "cents").size(), notes.size());
        COMPARE_NEAR(run.first()["opening_semitones"].toDouble(), 0.2, 0.05);
        for (std::size_t index = 0; index < notes.size(); ++index) {
            const QJsonValue row = rows[static_cast<qsizetype>(index)];
            COMPARE_NEAR(row["cents"].toDouble(), cents[index % cents.size()], 5);
            if (notes[index].end - notes[index].start < 0.9)
                continue;
            COMPARE_NEAR(row["vibrato_hertz"].toDouble(), notes[index].vibratoHertz, 0.3);
            COMPARE_NEAR(row["vibrato_cents"].toDouble(), 40, 6);
        }
    }

    void theReviewNamesAFlatNoteAndAWrongOneAndNoHands() {
        SungNotes notes = withFlatG(song_.sung(1, 12), 0.4);
        SungNote& wrong =
            *std::ranges::find_if(notes, [](const SungNote& note) { return note.bar > 5 && note.pitch == 65; });
        wrong.pitch += 1;
        const QString words = wordsOn(aligned({notes}));
        QVERIFY2(words.contains(QRegularExpression("G4? is flat, by about [34]\\d cents")), qPrintable(words));
        QVERIFY2(words.contains(QRegularExpression("F♯4? is heard in place of F")), qPrintable(words));
        QVERIFY2(!words.contains(QRegularExpression("hand|piano|well in tune")), qPrintable(words));
    }

    void withNoScoreThereIsStillAPitchForEachNote() {
        const SungNotes notes = song_.sung(1, 12);
        const RecordingPtr take =
            openPaths({writeSamples(scratch_.path("take.wav"), singing({notes}), sampleRate)}).recordings.at(0);
        const Intonation intonation = analyseIntonation(*take).orThrow();
        QVERIFY(10 * intonation.notes.size() > 9 * notes.size());
        QVERIFY(intonation.usualCentsOff() < 5);
    }

    void theCursorFollowsASingerInAnotherKey() {
        SungNotes notes = song_.sung(1, 12);
        for (SungNote& note : notes)
            note.pitch -= 7.4;
        SoundFollower follower(std::make_shared<const Notation>(score_text::scoreFrom(song_.musicXml()).notation));
        Numbers distances;
        auto due = notes.begin() + 4;
        listenAsIfLive(writeSamples(scratch_.path("take.wav"), singing({notes}), sampleRate), {},
                       [&](double seconds, const LiveSound& heard) {
                           follower.push(heard);
                           if (due != notes.end() && seconds >= due->start)
                               distances.push_back(std::abs(
                                   follower.cursorAt(seconds).value_or(ScorePlace()).writtenPlace - (due++)->quarters));
                       });
        QCOMPARE(distances.size(), notes.size() - 4);
        COMPARE_NEAR(quantile(distances, 0.9), 0, 0.3);
    }

    void practisingAFlatNoteMeasuresItsPitch() {
        const RecordingPtr take = aligned({withFlatG(song_.sung(1, 12), 0.5)});
        const Review review = reviewOf(*analyse(take, {}), {});
        const auto flat = std::ranges::find(review.findings, FindingKind::Intonation, &Finding::kind);
        QVERIFY(flat != review.findings.end());
        const PointPractice practice(take, *flat, flat->beats, LiveFollower::Source::Sound);
        const auto verdictAt = [&](double semitones) {
            const int first = static_cast<int>(practice.firstMeasure()) + 1;
            const SungNotes notes = song_.sung(first, first + static_cast<int>(practice.measureCount()) - 1);
            return practice.judge(LiveListener(sampleRate, 1).push(singing({withFlatG(notes, semitones)}))).kind;
        };
        QCOMPARE(verdictAt(0), AttemptVerdict::Kind::Solved);
        QCOMPARE(verdictAt(0.5), AttemptVerdict::Kind::Same);
    }

private:
    static Numbers startsOf(const SungNotes& notes) {
        Numbers starts(notes.size());
        std::ranges::transform(notes, starts.begin(), &SungNote::start);
        return starts;
    }

    static SungNotes withFlatG(SungNotes notes, double semitones) {
        for (SungNote& note : notes)
            note.pitch -= note.pitch == 67 ? semitones : 0;
        return notes;
    }

    static QString wordsOn(const RecordingPtr& take) {
        QStringList words = shownTexts(take->warnings);
        for (const Finding& finding : reviewOf(*analyse(take, {}), {}).findings)
            words << finding.text.english() << finding.advice.english();
        return words.join(u'|');
    }

    RecordingPtr aligned(const std::vector<SungNotes>& voices, const QString& score = {}) {
        const QString path = writeSamples(scratch_.path("take.wav"), singing(voices), sampleRate);
        const std::vector<SourceRequest> requests{{path}, {score.isEmpty() ? score_ : score, SourceRole::Score}};
        return openFiles(requests).recordings.at(0);
    }

    Scratch scratch_;
    Song song_;
    QString score_ = scratch_.write("song.xml", song_.musicXml());
};

const Registration<VoiceTest> registration("voice_test");

} // namespace agogic::testing::voice_test

#include "voice_test.moc"
