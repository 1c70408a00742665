#include "core/formats/tables/form_table.h"
#include "core/formats/text/joined_csv.h"
#include "core/import/form_import.h"
#include "core/import/manifests.h"
#include "tests/support/marked_study.h"
#include "tests/support/other_tools.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic_pianists.h"

#include <QBuffer>
#include <QTest>

namespace agogic::testing::listings_test {

namespace {

QStringList linesOf(const Collection& collection) {
    QStringList lines;
    for (const PieceGroup& piece : collection.groups()) {
        for (const RecordingPtr& each : piece.recordings)
            lines << QStringList{piece.title, each->credit.pianist, QString::number(each->credit.year.value_or(0)),
                                 each->fields.at("School")}
                         .join(u' ');
    }
    return lines;
}

} // namespace

class ListingsTest : public QObject {
    Q_OBJECT

private slots:
    void barsAreWrittenAsTheyAreRead() {
        for (const QString text : {"9", "9-16", "9-", "8:3-16:2", "2/9-16"})
            QCOMPARE(sectionBarsText(parseSectionBars(text).value_or(FormSection{})), text);
        for (const QString text : {"", "16-9", "9:0-10", "9:3-9:1", "nine"})
            QVERIFY2(!parseSectionBars(text), qPrintable(text));
    }

    void aTableOfSectionsIsReadInEachForm_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("two columns of bars") << QByteArray("section,from_bar,to_bar\nA,1,8\nTrio,9,\n");
        QTest::newRow("ranges") << QByteArray("My analysis\n\nName;Bars\nA;1–8\nTrio;9-\n");
        QTest::newRow("starts in any order") << QByteArray("Takt\tAbschnitt\r\n9\tTrio\r\n1\tA\r\n");
        QTest::newRow("as people type bars") << QByteArray("Part,Measures\nA,mm. 1 to 8\nTrio,９-\n");
        QTest::newRow("two spellings of a title")
            << QByteArray("piece,section,from_bar,to_bar\nWaltz,A,1E+00,8.0\nwaltz,Trio,9,NA\n");
        QTest::newRow("a workbook") << workbookOf({{"Form", "section,from_bar,to_bar\nA,1,8\nTrio,9,\n"}});
    }

    void aTableOfSectionsIsReadInEachForm() {
        QFETCH(QByteArray, bytes);
        const Collection opened =
            openPaths({scratch_.write("form", bytes), scratch_.write("times.csv", Pianists(2).table())});
        QVERIFY2(opened.skipped.empty(), qPrintable(opened.skipped.empty() ? QString() : opened.skipped[0].message));
        QVERIFY((opened.recordings.at(1)->form == Form{{"A", {1, 8}}, {"Trio", {9, FormSection::lastBar}}}));
    }

    void aSectionNeverEndsBeforeItBegins() {
        Form form{{"a", {9, 9}, 2.5}, {"b", {9, 9}, 3}, {"c", {12, 12}, 3}};
        closeSections(form);
        QCOMPARE(sectionBarsText(form[0]), "9:2.5-9:2.5");
        QCOMPARE(sectionBarsText(form[1]), "9:3-12:2");
    }

    void aSectionsNameMayHoldAnySign() {
        const auto table = readSections({}, "section,bars\nA,1-8\nTrio; da capo,9-12\n2 themes,13-32\n");
        QVERIFY((std::get<FormTable>(table).forms.at({}) ==
                 Form{{"A", {1, 8}}, {"Trio; da capo", {9, 12}}, {"2 themes", {13, 32}}}));
    }

    void aFormThatIsWrittenIsReadAgain() {
        const Form form{{"=A, again", {0, 8}, 3, 2}, {"Coda", {9, FormSection::lastBar, 2}}};
        writeFormTable(scratch_.path("out.csv"), "Waltz", form);
        QVERIFY(std::get<FormTable>(readInput("out.csv", scratch_.read("out.csv"))).forms.at("Waltz") == form);
    }

    void sectionsNestAndCountEachTimeThatTheyArePlayed() {
        const Study study;
        const Collection opened = openPaths({scratch_.write("take.mid", Take(study).play(1, 8).play(1, 16).bytes()),
                                             scratch_.write("score.xml", study.musicXml({{8, Study::repeatSign}}))});
        const std::vector<PlacedSection> placed =
            placeForm({{"a", {1, 4}}, {"Exposition", {1, 8}}, {"a′", {13, 16}}}, *opened.recordings.at(0)->timeline);
        QStringList texts;
        for (const PlacedSection& each : placed)
            texts << QStringLiteral("%1 %2-%3 level %4 time %5")
                         .arg(QString::fromStdString(each.name))
                         .arg(each.beats.from.value())
                         .arg(each.beats.to.value())
                         .arg(each.level)
                         .arg(each.time);
        QCOMPARE(texts,
                 (QStringList{"Exposition 0-24 level 0 time 1", "a 0-12 level 1 time 1",
                              "Exposition 24-48 level 0 time 2", "a 24-36 level 1 time 2", "a′ 60-72 level 0 time 3"}));
    }

    void rehearsalMarksAndLabelsGiveTheSameForm() {
        const Study study;
        const Take take = Take(study).play(1, 16);
        const QByteArray score =
            study.musicXml({{4, direction("<rehearsal>A</rehearsal>")}, {12, direction("<rehearsal>B</rehearsal>")}});
        const RecordingPtr recording =
            openPaths({scratch_.write("take.mid", take.bytes()), scratch_.write("score.xml", score)}).recordings.at(0);
        QVERIFY((formOfRehearsalMarks(*recording) == Form{{"A", {5, 12}}, {"B", {13, FormSection::lastBar}}}));
        const QString labels =
            QStringLiteral("%1\t%1\tA\n%2\t%2\tB\n").arg(take.beats[12] + 0.1).arg(take.beats[36] - 0.1);
        QVERIFY((formInFile(scratch_.write("labels.txt", labels.toUtf8()), *recording, {}) ==
                 Form{{"A", {5, 12}}, {"B", {13, 16}}}));
    }

    void aManifestSaysWhichFileIsWhich_data() {
        QTest::addColumn<QByteArray>("bytes");
        const QByteArray csv =
            "file,column,piece,performer,year,School\nin/a.csv,SyntheticA_1990,Waltz,Ann,1951,North\n"
            "in/a.csv,SyntheticC_1988,Waltz,Bo,,South\nin\\b.csv,SyntheticA_1990,Polka,Ann,1960,North\n";
        QTest::newRow("csv") << csv;
        QTest::newRow("semicolons under a title") << QByteArray("My corpus\n\n" + QByteArray(csv).replace(',', ';'));
        QTest::newRow("a workbook") << workbookOf({{"Notes", "a\nb\nc\nd\ne\nf\n"}, {"List", csv}});
        QTest::newRow("a name in other capitals") << QByteArray(csv).replace("Polka,Ann", "Polka,ANN");
    }

    void aManifestSaysWhichFileIsWhich() {
        QFETCH(QByteArray, bytes);
        // Nothing but the manifest tells the two pieces apart.
        scratch_.write("in/a.csv", Pianists(3).table());
        scratch_.write("in/b.csv", Pianists(3).table());
        const Collection opened = openPaths({scratch_.write("list", bytes)});
        const QStringList expected{"Waltz Ann 1951 North", "Waltz Bo 0 South", "Polka Ann 1960 North"};
        QVERIFY2(opened.skipped.empty(), qPrintable(opened.skipped.empty() ? QString() : opened.skipped[0].message));
        QCOMPARE(linesOf(opened), expected);
        QVERIFY(opened.recordings[0]->performer == opened.recordings[2]->performer);
        writeManifest(scratch_.path("in/again.csv"),
                      manifestOf(opened, opened.groups(), scratch_.path("in/again.csv")));
        QVERIFY(isManifestFile(scratch_.path("in/again.csv")) && !isManifestFile(scratch_.path("in/a.csv")));
        QCOMPARE(linesOf(openPaths({scratch_.path("in/again.csv")})), expected);
    }

    void aPianistsLoudnessGoesWithItsOwnPiece() {
        const auto loudnessOf = [](double first) {
            Numbers levels = jittered(Numbers(97, 0.5), 0.2);
            levels.front() = first;
            return wideTable(Pianists(2).names, {levels, levels});
        };
        const QStringList paths{scratch_.write("two/waltz times.csv", Pianists(2).table()),
                                scratch_.write("two/polka times.csv", Pianists(2, 96, 2).table()),
                                scratch_.write("two/waltz loudness.csv", loudnessOf(0.125)),
                                scratch_.write("two/polka loudness.csv", loudnessOf(0.875))};
        const auto openingsIn = [](const Collection& opened) {
            Numbers levels;
            for (const RecordingPtr& each : opened.recordings)
                levels.push_back(each->loudness ? each->loudness->levels.front() : 0);
            return levels;
        };
        QCOMPARE(openingsIn(openPaths(paths)), (Numbers{0.125, 0.125, 0.875, 0.875}));
        // A manifest overrules the names.
        const QString list = scratch_.write(
            "two/list.csv", "file,piece,loudness_file\nwaltz times.csv,One,polka loudness.csv\npolka times.csv,Two,\n");
        QCOMPARE(openingsIn(openPaths({list})), (Numbers{0.875, 0.875, 0, 0}));
    }

    void aBadListingIsRefusedWithItsCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("no such file") << QByteArray("file,year\ngone.mid,1950\n");
        QTest::newRow("is no year") << QByteArray("file,year\ntimes.csv,soon\n");
        QTest::newRow("no column “Nobody”") << QByteArray("file,column\ntimes.csv,Nobody\n");
        QTest::newRow("only recordings") << QByteArray("file\nbad.csv\n");
        QTest::newRow("no range of bars") << QByteArray("section,from_bar,to_bar\nA,9,1\n");
        QTest::newRow("no column “section”") << QByteArray("Sektion,from_bar,to_bar\nA,1,8\nB,9,16\n");
        QTest::newRow("no rows") << QByteArray("file,piece,year\n");
        QTest::newRow("has no name") << QByteArray("section,from_bar,to_bar\nA,1,8\n,9,16\n");
    }

    void aBadListingIsRefusedWithItsCause() {
        QFETCH(QByteArray, bytes);
        scratch_.write("times.csv", Pianists(2).table());
        const QString message = openPaths({scratch_.write("bad.csv", bytes)}).skipped.at(0).message;
        QVERIFY2(message.contains(QString::fromUtf8(QTest::currentDataTag())), qPrintable(message));
    }

    void joinedTablesKeepTheirColumnsInLine() {
        JoinedCsv joined;
        joined.add("piece,bar\n\"two\nlines\",1\n");
        joined.add("piece,bar,movement\nsonata,1,2\n");
        joined.add("piece,bar\nwaltz,3\n");
        QBuffer buffer;
        QVERIFY(buffer.open(QIODevice::WriteOnly));
        joined.writeTo(buffer);
        QCOMPARE(buffer.data(), "piece,bar,movement\n\"two\nlines\",1,\nsonata,1,2\nwaltz,3,\n");
    }

private:
    Scratch scratch_;
};

const Registration<ListingsTest> registration("listings_test");

} // namespace agogic::testing::listings_test

#include "listings_test.moc"
