#include "core/formats/files/archives.h"
#include "tests/support/lesson.h"
#include "tests/support/other_tools.h"
#include "tests/support/program_run.h"

#include "tests/support/registration.h"
#include <QDir>
#include <QTest>

namespace agogic::testing::harm_test {

class HarmTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        scratch_.write("take.mid", Take(Study()).play(1, 16).bytes());
        scratch_.write("study.xml", Study().musicXml());
        scratch_.write("private/secret", "hunter2 is the word\n");
        scratch_.write("private/secret.txt", "time\n1\n2\nhunter2\n");
    }

    void whatIsPastALimitIsRefusedInLittleMemory_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto past = [](const char* limit, const QByteArray& bytes) { QTest::newRow(limit) << bytes; };
        const auto score = [](const QByteArray& parts) { return "<score-partwise>" + parts + "</score-partwise>"; };
        const auto midi = [](const QByteArray& events) {
            const QByteArray length = QByteArray::fromHex(QByteArray::number(events.size(), 16).rightJustified(8, '0'));
            return QByteArray::fromHex("4D546864 00000006 0000 0001 0060") + "MTrk" + length + events;
        };
        const QByteArray large(65 << 20, '1');
        past("64 MB", large);
        past("64 MB, which", zipBytes({}, {{"xl/workbook.xml", "<a/>"}, {"xl/sharedStrings.xml", large}}));
        past("64 MB, which is", bzipped(large));
        past("1000000 lines", QByteArray("1\n").repeated(1'000'001));
        past("4000000 cells", QByteArray("1,").repeated(4'000'002));
        past("4000000 cells,", QByteArray("1;2\n2;1\n").repeated(1000) + QByteArray("1;").repeated(4000));
        past("5000 columns", (QByteArray("1,").repeated(5002) + "\n2,").repeated(2));
        past("1000000 notes", midi(QByteArray::fromHex("00903C40").repeated(1'000'001)));
        past("4000000 MIDI events", midi(QByteArray::fromHex("00C001").repeated(4'000'001)));
        past("100 levels", score(QByteArray("<a>").repeated(100'000)));
        past("8000000 XML tags", score(QByteArray("<a/>").repeated(8'000'001)));
        past("500 parts", score(QByteArray("<part/>").repeated(501)));
        past("50000 bars",
             score("<part>" +
                   ("<measure>" + QByteArray(Study::repeatSign).replace("/>", " times='16'/>") + "</measure>")
                       .repeated(4000) +
                   "</part>"));
        past("1024 MB", zipBytes({}, {{"agogic.json", R"({"version": 2, "files": [{})" +
                                                          QByteArray(R"(, {"embedded": "a"})").repeated(20) + "]}"},
                                      {"a", large.left(60 << 20)}}));
    }

    void whatIsPastALimitIsRefusedInLittleMemory() {
        QFETCH(QByteArray, bytes);
        scratch_.write("huge", bytes);
        // A sanitizer reserves terabytes that it never uses.
        const Run done = IS_SANITIZED != 0 ? run("tempo huge")
                                           : Run(scratch_, "prlimit", "--data=400000000 " CLI_PATH " tempo huge");
        QVERIFY2(done.status == 1 &&
                     done.errors.contains("huge: it holds more than " + QString(QTest::currentDataTag())),
                 qPrintable(done.errors));
    }

    void entitiesAreNeitherLoadedNorExpanded() {
        QByteArray doctype =
            "<!DOCTYPE score-partwise [<!ENTITY e0 SYSTEM 'file://" + scratch_.path("private/secret").toUtf8() + "'>";
        for (int level = 1; level < 10; ++level)
            doctype += "<!ENTITY e" + QByteArray::number(level) + " '" +
                       ("&e" + QByteArray::number(level - 1) + ';').repeated(10) + "'>";
        const QByteArray score =
            Study().musicXml({{1, "<direction><direction-type><words>&e0; &e9;</words></direction-type></direction>"}});
        scratch_.write("entities.xml", doctype + "]>" + score.mid(score.indexOf("<score-partwise")));
        const Run done = run("inspect entities.xml --json");
        QCOMPARE(done.json().value("markings")[0]["text"].toString(), "&e0; &e9;");
    }

    void aProjectCannotReadOrCarryOffAFileThatIsNoMusic() {
        const QByteArray index = R"({"version": 2, "files": [{"role": "detect", "embedded": "../../escaped.mid"},
            {"role": "detect", "link": "private/secret"}, {"role": "detect", "link": "private/secret.txt"}]})";
        scratch_.write("sent.agogic",
                       zipBytes({}, {{"agogic.json", index}, {"../../escaped.mid", scratch_.read("take.mid")}}));
        const Run done = run("save sent.agogic -o returned.agogic");
        QVERIFY2(done.status == 0 && !done.errors.contains("hunter2"), qPrintable(done.errors));
        QCOMPARE(ZipReader({}, scratch_.read("returned.agogic")).read("agogic.json")->count(R"("embedded")"), 1);
        QVERIFY(!QFileInfo::exists(scratch_.path("../escaped.mid")));
    }

    void anExportNeverReplacesWhatAProjectRefersTo() {
        const QByteArray before = scratch_.read("take.mid");
        saveProject(scratch_.path("linked.agogic"), {openPaths({scratch_.path("take.mid")}), {}}, 10);
        for (const char* arguments : {"render linked.agogic -o take.mid", "tempo linked.agogic --csv ./take.mid"})
            QVERIFY(run(arguments).errors.contains("one of the input files"));
        QCOMPARE(scratch_.read("take.mid"), before);
    }

    void aWriteThatFailsLeavesWhatWasThere() {
        // With its signal ignored, a limit on a file's size fails a write as a full disk does.
        scratch_.write("full.sh", "trap '' XFSZ; ulimit -f 1; exec \"$@\"");
        for (const auto& [command, name] : {std::pair("tempo take.mid --csv ", "out.csv"),
                                            {"onsets take.mid -o ", "out.svl"},
                                            {"render take.mid -o ", "out.wav"},
                                            {"render take.mid -o ", "out.flac"},
                                            {"render take.mid -o ", "out.mid"},
                                            {"review take.mid -o ", "out.pdf"}}) {
            scratch_.write(QString("full/") + name, "earlier work");
            const Run done(scratch_, "sh", QString("full.sh " CLI_PATH " ") + command + "full/" + name);
            QVERIFY2(done.status == 1 && done.errors.contains(name + QString(": it cannot be written")),
                     qPrintable(name + done.errors));
            QCOMPARE(scratch_.read(QString("full/") + name), "earlier work");
        }
        QCOMPARE(QDir(scratch_.path("full")).entryList(QDir::Files | QDir::Hidden).size(), 6);
        QVERIFY(run("tempo take.mid --csv /proc/out.csv").errors.contains("cannot be written"));
    }

    void degenerateMusicGivesFiniteResults() {
        Numbers paused(40, 100);
        paused[20] = 1;
        for (const Numbers& tempi : {Numbers(64, 120), paused, Numbers(7, 90)}) {
            scratch_.write("odd.csv", wideTable({"Ann"}, {timesOf(tempi)}));
            for (const char* model : {"additive", "multiplicative", "intervals"}) {
                const Run done = run(QString("tempo odd.csv --uncertainty --json --model ") + model);
                for (const char* field : {"smoothed", "lower", "upper"})
                    QVERIFY2(std::ranges::all_of(column(done.first()["events"], field),
                                                 [](double value) { return std::isfinite(value); }),
                             model);
                COMPARE_NEAR(done.first()["events"][2]["smoothed"].toDouble(), tempi[2], 1);
            }
            QVERIFY(!run("phrases odd.csv --json").output.contains("null,null"));
            const Run review = run("review odd.csv -o odd.pdf --all --json");
            QCOMPARE(review.status, 0);
            QCOMPARE(std::ranges::count_if(review.first()["findings"].toArray().toVariantList(),
                                           [](const QVariant& each) { return !each.toMap()["expected"].toBool(); }),
                     tempi == paused ? 1 : 0);
        }
    }

private:
    [[nodiscard]] Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments}; }

    Scratch scratch_;
};

const Registration<HarmTest> registration("harm_test");

} // namespace agogic::testing::harm_test

#include "harm_test.moc"
