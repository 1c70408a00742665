#include "core/formats/files/file_digest.h"
#include "tests/support/marked_study.h"
#include "tests/support/program_run.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic_pianists.h"

#include <QTest>

namespace agogic::testing::figure_cli_test {

class FigureCliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        scratch_.write("waltz.csv", Pianists(6).table());
        scratch_.write("polka.csv", Pianists(6, 60, 2).table());
        scratch_.write("take.mid", MarkedStudy().midi());
        scratch_.write("study.xml", MarkedStudy().musicXml());
    }

    void aFigureHasItsNumbersAndItsInputsHashes() {
        const Run done =
            run("waltz.csv --panel years --size 120x70 --title Faster --show SyntheticB -o y.pdf --csv y.csv --json");
        QCOMPARE(keysOf(done.json()), "height_mm output panel skipped warnings width_mm");
        COMPARE_NEAR(done.json()["height_mm"].toDouble(), 70, 1e-9);
        QCOMPARE(scratch_.read("y.csv").count('\n'), 7);
        const QString text = textOf("y.pdf");
        QVERIFY2(text.startsWith("Faster") && text.contains("SyntheticB 1989") && !text.contains("SyntheticC") &&
                     text.contains("a decade"),
                 qPrintable(text));
        QCOMPARE(Run(scratch_, "pdfdetach", "-saveall y.pdf").status, 0);
        const QJsonObject provenance = QJsonDocument::fromJson(scratch_.read("agogic.json")).object();
        QCOMPARE(keysOf(provenance), "figure inputs methods program settings version");
        QCOMPARE(provenance["inputs"][0]["file"], "waltz.csv");
        QCOMPARE(provenance["inputs"][0]["sha256"].toString(),
                 QString::fromLatin1(formats::sha256Of(scratch_.read("waltz.csv"))));
    }

    void aLaneShowsOnlyItsBarsUnderTheForm() {
        QCOMPARE(run("take.mid --score study.xml --panel touch --measure voicing --name 1-8=Opening --name 9-16=Trio "
                     "--section Trio -o t.pdf")
                     .status,
                 0);
        const QString text = textOf("t.pdf");
        QVERIFY2(text.contains("Voicing") && text.contains("Trio") && text.contains("13") && !text.contains("Opening"),
                 qPrintable(text));
    }

    void itSaysWhatIsWrong_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("waltz.csv polka.csv --panel likeness -o f.svg") << 0 << "Wrote f.svg, at 85 ×";
        QTest::newRow("waltz.csv polka.csv --in-piece polka --size two-columns -o f.png") << 0 << "at 175 ×";
        QTest::newRow("waltz.csv polka.csv -o f.pdf") << 2 << "--in-piece: ";
        QTest::newRow("waltz.csv --panel scape -o f.pdf") << 2 << "Choose it with --show";
        QTest::newRow("waltz.csv --show Nobody -o f.pdf") << 2 << "Nobody";
        QTest::newRow("waltz.csv --type-size 6 -o f.pdf") << 2 << "from 7 to 24";
        QTest::newRow("waltz.csv --size 85x -o f.pdf") << 2 << "--size takes";
        QTest::newRow("waltz.csv --panel map --measure loudness -o f.pdf") << 2 << "does not go with";
        QTest::newRow("waltz.csv -o f.gif") << 2 << ".pdf or .svg or .png";
        QTest::newRow("waltz.csv --measure pedal_depth -o f.pdf")
            << 1 << "f.pdf: the figure was not written. This needs a MIDI take";
    }

    void itSaysWhatIsWrong() { VERIFY_STATUS_AND_WORDS(run(QTest::currentDataTag())); }

private:
    [[nodiscard]] Run run(const QString& arguments) const { return {scratch_, CLI_PATH, "figure " + arguments}; }
    [[nodiscard]] QString textOf(const QString& pdf) const { return Run(scratch_, "pdftotext", pdf + " -").words(); }

    Scratch scratch_;
};

const Registration<FigureCliTest> registration("figure_cli_test");

} // namespace agogic::testing::figure_cli_test

#include "figure_cli_test.moc"
