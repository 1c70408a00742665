#include "core/analysis/analysis.h"
#include "core/document/piece_editing.h"
#include "core/feedback/review.h"
#include "core/versions/versions.h"
#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"

#include <QFileInfo>
#include <QTest>

namespace agogic::testing::lessons_test {

/// One file that holds several pieces.
class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void eachScoreGetsItsTake() {
        const Collection collection = openPaths({lesson(), second(), first()});
        QCOMPARE(listOf(collection), "lesson, from 0:16 first.xml 176, lesson, from 0:50 second.xml 264");
        QCOMPARE(collection.groups().size(), 2U);
        QCOMPARE(collection.recordings[0]->performer, collection.recordings[1]->performer);
        QVERIFY(collection.recordings[0]->name != collection.recordings[1]->name);
        QVERIFY(
            shownTexts(collection.recordings[1]->warnings).at(0).startsWith("The piece is played from 0:50 to 1:3"));
        QVERIFY(static_cast<const Document&>(openFiles({}, collection)) == static_cast<const Document&>(collection));
    }

    void aCommentStaysWithItsPieceAsScoresComeAndGo() {
        Collection collection = openPaths({lesson(), first()});
        QCOMPARE(listOf(collection), "lesson first.xml 176");
        const TakeId commented = collection.recordings[0]->id;
        collection.at(commented).annotations.lesson.addComment({{20, 22}, "Softer"});

        collection = openFiles(std::vector<SourceRequest>{{second()}}, collection);
        QCOMPARE(collection.recordings.size(), 2U);
        collection.close(collection.recordings[0]->scoreFile);
        collection = openFiles({}, collection);
        QCOMPARE(listOf(collection), "lesson, from 0:16  176, lesson, from 0:50 second.xml 264");
        QCOMPARE(collection.recordings[0]->beatOrigin, BeatOrigin::Estimated);

        saveProject(scratch_.path("saved.agogic"), {collection, {}});
        collection = openPaths({scratch_.path("saved.agogic"), first()});
        QCOMPARE(listOf(collection), "lesson, from 0:16 first.xml 176, lesson, from 0:50 second.xml 264");
        QCOMPARE(collection.recordings[0]->id, commented);
        QCOMPARE(collection.recordings[0]->lesson.comments.size(), 1U);
        QVERIFY(collection.recordings[1]->lesson.comments.empty());
    }

    void theWrongScoreIsRefusedForOneTakeOnly() {
        Collection collection = openPaths({lesson(), first(), second()});
        chooseScore(collection, collection.recordings[0]->piece, collection.recordings[1]->score);
        collection = openFiles({}, collection);
        QVERIFY(collection.recordings.at(0)->refusal.contains("second.xml"));
        QVERIFY(collection.recordings.at(1)->hasAlignedNotes());
    }

    void aRefusalSaysWhatWasTriedAndFound() {
        const QString refusal =
            openPaths({lesson(), scratch_.write("third.xml", Study(16, 3).musicXml())}).recordings.at(0)->refusal;
        QVERIFY2(refusal.contains("third.xml. It was searched from start to end, in every key") &&
                     (refusal.contains("No passage fits.") || refusal.contains("At best, ")),
                 qPrintable(refusal));
    }

    void anOctaveErrorIsAFindingAndNoSlip() {
        const Take take = Take(first_).play(1, 16).transpose(12, 5, 8, 1);
        const RecordingPtr recording = openPaths({scratch_.write("high.mid", take.bytes()), first()}).recordings.at(0);
        QCOMPARE(shownTexts(recording->warnings),
                 QStringList{"Bars 5 to 8: The right hand plays an octave higher than written."});
        const Findings findings = findingsOf(*recording, analyseTempo(*recording, {}));
        QCOMPARE(findings.size(), 1U);
        QCOMPARE(findings[0].kind, FindingKind::Octave);
    }

    void soundIsSplitTooAndRenderedFromWhereThePieceBegins() {
        Take played = Take(first_).play(1, 16).wait(9).append(Take(second_).play(1, 12).transpose(3));
        Samples sound = recordingOf(played.performance());
        mixInto(sound, babble(6, rate), std::size_t{32} * rate, 1);
        const Collection collection =
            openPaths({writeSamples(scratch_.path("lesson.wav"), sound, rate), first(), second()});
        QCOMPARE(collection.recordings.size(), 2U);
        QCOMPARE(collection.groups().at(1).title, "second");
        const Recording& later = *collection.recordings[1];
        QCOMPARE(later.semitones, 3);
        COMPARE_NEAR(later.knownTimeline().seconds().front(), 39.8, 0.03);
        COMPARE_NEAR(collection.recordings[0]->knownTimeline().seconds().back(), 29.5, 0.03);
        const double seconds = saveVersion(scratch_.path("later.wav"), {SoundFormat::Wave}, later, {}).seconds;
        QVERIFY(seconds > 21.3 && seconds < 26);
        COMPARE_NEAR(static_cast<double>(readSamples(scratch_.path("later.wav")).size()) / rate, seconds, 0.01);
    }

    void talkHidesNoRestart() {
        for (const double talkSeconds : {2.5, 10.0}) {
            const Take take = Take(first_).play(1, 6).wait(talkSeconds + 1).play(6, 12);
            Samples sound = recordingOf(take.performance());
            mixInto(sound, babble(talkSeconds, rate), static_cast<std::size_t>(12.3 * rate), 1);
            const RecordingPtr recording =
                openPaths({writeSamples(scratch_.path("talk.wav"), sound, rate), first()}).recordings.at(0);
            const Findings findings = findingsOf(*recording, analyseTempo(*recording, {}));
            QCOMPARE(findings.size(), 1U);
            QCOMPARE(findings[0].text.english(), "Tries the bar again");
        }
    }

private:
    static constexpr int rate = 16000;

    [[nodiscard]] QString first() const { return scratch_.write("first.xml", first_.musicXml()); }
    [[nodiscard]] QString second() const { return scratch_.write("second.xml", second_.musicXml()); }

    [[nodiscard]] QString lesson() const {
        return scratch_.write(
            "lesson.mid",
            Take(first_).playScale().wait(2.7).play(1, 16).wait(4.2).append(Take(second_).play(1, 24)).bytes());
    }

    static QString listOf(const Collection& collection) {
        QStringList texts;
        for (const RecordingPtr& recording : collection.recordings)
            texts << QStringLiteral("%1 %2 %3")
                         .arg(recording->title, QFileInfo(recording->referencePath).fileName())
                         .arg(recording->performance->notes.size());
        return texts.join(u", ");
    }

    Study first_;
    Study second_{24, 2};
    Scratch scratch_;
};

const Registration<LessonsTest> registration("lessons_test");

} // namespace agogic::testing::lessons_test

#include "lessons_test.moc"
