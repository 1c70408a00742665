#include "tests/fixtures/window_fixture.h"
#include "widgets/lanes/figure.h"

#include "app/scenes/scene_maker.h"
#include "tests/support/registration.h"
#include <QTest>
#include <QXmlStreamReader>

namespace agogic::testing::figure_test {

class FigureTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        Numbers tempi = arcTempi(96, 12);
        tempi[40] = 900;
        const RecordingPtr recording = scratch_.open(wideTable({"Ann <&> Bo"}, {timesOf(tempi)}));
        view_.setScene(makeScene({recording, analyse(recording, Priors::Adaptive)}));
        view_.setTheme(Theme::dark());
    }

    void vectorFiguresHoldRealText() {
        saveFigure(scratch_.path("figure.svg"), view_, {});
        QString svgText;
        QXmlStreamReader svg(scratch_.read("figure.svg"));
        while (!svg.atEnd())
            svgText += svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : QString();
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));

        saveFigure(scratch_.path("figure.pdf"), view_, {});
        QCOMPARE(QProcess::execute("pdftotext", {scratch_.path("figure.pdf"), scratch_.path("figure.txt")}), 0);
        for (const QString& text : {svgText, QString::fromUtf8(scratch_.read("figure.txt"))}) {
            for (const char* words :
                 {"Ann <&> Bo", "Tempo", "beats a minute", "slowing", "Phrases", "Boundaries", "distance"})
                QVERIFY2(text.contains(words), words);
            QVERIFY(!text.contains("Notes"));
        }
    }

    void aPngIsWhiteWhateverTheThemeAndHasTheStatesColours() {
        saveFigure(scratch_.path("figure.png"), view_, {{800, 600}, 2});
        const QImage image(scratch_.path("figure.png"));
        QCOMPARE(image.size(), QSize(1600, 1200));
        QCOMPARE(image.pixelColor(1, 1), Qt::white);
        int slowing = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = image.width() / 4; x < image.width() / 2; ++x)
                slowing += image.pixelColor(x, y) == Theme::light().stateColour(TempoState::Slowing) ? 1 : 0;
        }
        QVERIFY(slowing > 1000);
    }

    void oneWildBeatDoesNotFlattenTheTempoScale() {
        const ValueAxis axis = tempoChart().valueAxis(view_, 200);
        QVERIFY(axis.high > 140 && axis.high < 200);
    }

    void aFigureThatCannotBeWrittenIsAnError() {
        QVERIFY_THROWS_EXCEPTION(FileError, saveFigure(scratch_.path("no/folder.png"), view_, {}));
        QVERIFY_THROWS_EXCEPTION(FileError, saveFigure(scratch_.path("figure.gif"), view_, {}));
    }

private:
    Scratch scratch_;
    ViewState view_;
};

const Registration<FigureTest> registration("figure_test");

} // namespace agogic::testing::figure_test

#include "figure_test.moc"
