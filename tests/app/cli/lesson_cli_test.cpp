#include "tests/support/lesson.h"
#include "tests/support/program_run.h"

#include "tests/support/registration.h"
#include <QDir>
#include <QRegularExpression>
#include <QTest>

namespace agogic::testing::lesson_cli_test {

class LessonCliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        const Study study;
        scratch_.write("take.mid", Take(study).play(1, 4).wait(1).play(5, 10).wait(2).play(7, 16).bytes());
        scratch_.write("later.mid", Take(study).play(1, 16).bytes());
        scratch_.write("teacher.mid", Take(study, 130).play(1, 16).bytes());
        scratch_.write("study.xml", study.musicXml());
        scratch_.write("bad.csv", "trial,listener,answer\n1,,3\n");
    }

    // Programs rely on these names. One may be added here, but none changed or taken away.
    void keepsItsFieldNames() {
        const QJsonValue review = run("review take.mid study.xml --comment 2-3=Softer --json").first();
        QCOMPARE(keysOf(review["findings"][0]),
                 "advice back_to dismissed expected from from_bar kind pass place places rank size text to to_bar");
        QCOMPARE(keysOf(review["findings"][0]["places"][0]), "from from_bar pass to to_bar");
        QCOMPARE(keysOf(review["comments"][0]), "from from_bar pass text to to_bar");
        QCOMPARE(review["findings"][1]["text"].toString(), "Goes back to bar 7");
        QCOMPARE(review["comments"][0]["to_bar"].toInt(), 3);
        QCOMPARE(keysOf(run("progress take.mid later.mid study.xml --json").json().value("spots")[0]),
                 "date from_bar kind performer size spot to_bar trend");
        const QJsonValue takes =
            run("progress take.mid later.mid study.xml --reference teacher.mid --json").json().value("takes");
        QCOMPARE(takes.toArray().size(), 2);
        QCOMPARE(keysOf(takes[0]), "bars date performer right_share stops tempo");
        QCOMPARE(run("save take.mid study.xml --comment 4=Count --date 2026-03-01 -o first.agogic").status, 0);
        QCOMPARE(keysOf(run("review first.agogic later.mid --latest --json").first()["assignments"][0]),
                 "evidence outcome performer place text");
    }

    void withNoScoreATakeIsAlignedToItsReference() {
        const Run review = run("review take.mid --reference teacher.mid --all --json");
        QVERIFY2(review.status == 0, qPrintable(review.errors));
        QCOMPARE(review.first()["references"], QJsonArray{"teacher.mid"});
        QCOMPARE(review.first()["beats_from"], "score");
        QVERIFY(review.output.contains("overall_tempo") && review.output.contains("restart"));
    }

    void whatTheTeacherSaysIsSavedAndReported() {
        QCOMPARE(run("save take.mid study.xml --dismiss 1 --dismiss 2 --reword 3=<b>Count</b> --comment 9==1+1 --date "
                     "2026-03-01 "
                     "-o lesson.agogic")
                     .status,
                 0);
        QCOMPARE(run("review lesson.agogic -o report.pdf --paper letter --clips clips --csv findings.csv").status, 0);
        const QString text = textOf("report.pdf");
        QVERIFY2(text.contains("<b>Count</b>") && text.contains("=1+1") && text.contains("1 March 2026"),
                 qPrintable(text));
        QVERIFY(Run(scratch_, "pdfinfo", "report.pdf").output.contains("letter"));
        QVERIFY(scratch_.read("findings.csv").contains(",'=1+1,") &&
                !scratch_.read("findings.csv").contains("restart"));
        QCOMPARE(QDir(scratch_.path("clips")).entryList(QDir::Files),
                 (QStringList{"1 Bar 4, as played.wav", "1 Bar 4, smoothed.wav"}));
        const auto secondsOf = [&](const QString& name) {
            return openPaths({scratch_.path("clips/1 Bar 4, " + name)}).recordings.at(0)->sound->seconds;
        };
        QVERIFY(secondsOf("as played.wav") > secondsOf("smoothed.wav") + 0.5);
    }

    void theTeacherOrdersThePointsAndSaysHowToPractise() {
        QCOMPARE(run("review take.mid study.xml --comment 9=Sing --reword 2=Second --advice 2=Slowly --order c1,2 -o "
                     "own.pdf")
                     .status,
                 0);
        const QString text = textOf("own.pdf").simplified();
        QVERIFY2(text.contains(QRegularExpression("1 Bar 9 Sing 2 .{5,20} Second Try this: Slowly 3 ")),
                 qPrintable(text));
        QVERIFY(run("review take.mid study.xml --order c1").errors.contains("no comment 1"));
        QCOMPARE(run("review take.mid study.xml --target-tempo 5").status, 2);
    }

    void aReferenceIsComparedWithAndNotReviewed() {
        for (const char* files : {"later.mid study.xml --reference teacher.mid", "later.mid --score teacher.mid"}) {
            const Run done = run(QString("review %1 --json").arg(files));
            QCOMPARE(done.json().value("recordings").toArray().size(), 1);
            QCOMPARE(done.first()["findings"][1]["kind"].toString(), "overall_tempo");
        }
    }

    void theLanguageChangesWordsAndReportsButNoJsonOrCsv() {
        const QString review = "review take.mid study.xml absent.mid --language ";
        const Run english = run(review + "en --json --csv en.csv");
        for (const auto& [code, bar] : {std::pair("de", "Takt"), {"fr", "Mesure"}, {"zh_CN", "小节"}}) {
            QCOMPARE(run(review + code + " --json --csv other.csv -o report.pdf").output, english.output);
            QCOMPARE(scratch_.read("other.csv"), scratch_.read("en.csv"));
            QVERIFY2(textOf("report.pdf").contains(bar) && !textOf("report.pdf").contains("Goes back"), code);
            QVERIFY2(run(review + code).words().contains(bar), code);
        }
        QVERIFY(Run(scratch_, "env", "LC_ALL= LANG=de_AT.UTF-8 LANGUAGE= " CLI_PATH " review take.mid study.xml")
                    .words()
                    .contains("Takt"));
    }

    void aBlindTestOnPaperIsTallied() {
        QCOMPARE(run("listen take.mid study.xml --excerpt 4-5 --rounds 6 --seed 3 -o test --json")
                     .json()["trial_count"]
                     .toInt(),
                 6);
        QVERIFY(!scratch_.read("test/answers.csv").contains("smoothed"));
        // This listener always takes the shorter sound, which is the one without the wait.
        QByteArray sheet = "trial;listener;answer\r\n";
        for (int trial = 1; trial <= 6; ++trial) {
            const auto size = [&](int sound) {
                return scratch_.read(QString("test/trial-0%1-%2.wav").arg(trial).arg(sound)).size();
            };
            sheet += QByteArray::number(trial) + (size(1) < size(2) ? ";;1\r\n" : ";;2\r\n");
        }
        scratch_.write("rule.csv", sheet);
        const QJsonValue all = run("tally test/key.csv rule.csv --json").json().value("results")[0];
        QCOMPARE(keysOf(all),
                 "baseline better name p right scope share share_high share_low similar test version worse wrong");
        QCOMPARE(all["better"].toInt(), 6);
        COMPARE_NEAR(all["p"].toDouble(), 2 / 64.0, 1e-12);
    }

    void saysWhatIsMissingOrWrong_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("review later.mid study.xml") << 0 << "There are no wrong notes, and the pulse is steady";
        QTest::newRow("render later.mid --smoothing 2 -o out.mid") << 0 << "metronomic";
        QTest::newRow("review take.mid study.xml --dismiss 9") << 1 << "no finding 9";
        QTest::newRow("review take.mid study.xml --comment 99=x") << 1 << "no bar 99";
        QTest::newRow("progress take.mid") << 1 << "no second recording";
        QTest::newRow("listen take.mid -o test") << 1 << "holds a test already";
        QTest::newRow("tally rule.csv") << 1 << "key.csv";
        QTest::newRow("tally test/key.csv bad.csv") << 1 << "bad.csv, line 2";
        QTest::newRow("tally take.mid") << 1 << "not a file of listeners' answers";
        QTest::newRow("review take.mid --reference Nobody") << 2 << "Nobody";
        QTest::newRow("review take.mid -o out.png") << 2 << ".pdf";
        QTest::newRow("review take.mid --date 1.3.26") << 2 << "--date takes";
        QTest::newRow("review take.mid --language xx") << 2 << "zh_CN";
        QTest::newRow("listen take.mid --against smoothed -o other") << 2 << "the same version";
        QTest::newRow("render take.mid --smoothing 3 -o out.mid") << 2 << "from 0 to 2";
    }

    void saysWhatIsMissingOrWrong() { VERIFY_STATUS_AND_WORDS(run(QTest::currentDataTag())); }

private:
    [[nodiscard]] Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments}; }
    [[nodiscard]] QString textOf(const QString& pdf) const { return Run(scratch_, "pdftotext", pdf + " -").words(); }

    Scratch scratch_;
};

const Registration<LessonCliTest> registration("lesson_cli_test");

} // namespace agogic::testing::lesson_cli_test

#include "lesson_cli_test.moc"
