#include "app/scenes/scene_maker.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/studio/singer.h"
#include "tests/studio/sound_files.h"
#include "tests/support/marked_study.h"
#include "tests/support/program_run.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic_pianists.h"
#include "widgets/figures/panel_figure.h"

#include <QPainter>
#include <QRegularExpression>
#include <QTest>
#include <QXmlStreamReader>

namespace agogic::testing::panel_figure_test {

class PanelFigureTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        Pianists pianists(8);
        pianists.names[0] = "Synthetic with a Very Long Name_1971";
        pianists.names[2] = "SyntheticB_1950";
        pianists.tempi[7] = pianists.tempi[6];
        const QString form = scratch_.write(
            "form.csv", "section,bars\nExposition,1-16\nA,1-8\nA′,9-16\nTransition to the coda,17-20\nCoda,21-32\n");
        const std::vector pieces{compared("waltz", {scratch_.write("waltz.csv", pianists.table()), form}),
                                 compared("polka", {scratch_.write("polka.csv", Pianists(8, 60, 2).table())})};
        tables_.setComparison(pieces.front());
        tables_.setAcross(std::make_shared<const AcrossPieces>(pieces));
        tables_.setHighlights({pieces.front()->performances->table.rows()[1].recording}, {});

        const MarkedStudy study;
        takes_.setComparison(compared(
            "study", {scratch_.write("take.mid", study.midi()), scratch_.write("study.xml", study.musicXml())}));
        const RecordingPtr take = takes_.comparison()->performances->table.guide();
        takes_.setHighlights({take}, {});
        view_.setScene(makeScene({take, analyse(take, Priors::Adaptive)}));

        const Song song;
        const RecordingPtr sung =
            openPaths({writeSamples(scratch_.path("song.wav"), singing({song.sung(1, 12)}), 16000),
                       scratch_.write("song.xml", song.musicXml())})
                .recordings.at(0);
        songView_.setScene(makeScene({sung, analyse(sung, Priors::Adaptive)}));
    }

    void everyPanelCanBeReadInOneGreyColumn_data() {
        QTest::addColumn<QString>("name");
        for (const FigurePanel& panel : figurePanels())
            QTest::newRow(qPrintable(panel.name)) << panel.name;
    }

    void everyPanelCanBeReadInOneGreyColumn() {
        QFETCH(QString, name);
        const PanelFigure figure(panelCalled(name),
                                 {name == u"worm" || name == u"velocity-by-pitch" ? &takes_ : &tables_,
                                  name == u"pitch" ? &songView_ : &view_},
                                 {.isGrey = true});
        QCOMPARE(figure.fault() + figure.warning(), QString());
        const Lettering lettering = figure.lettering();
        QVERIFY(lettering.labels().size() > 2);
        QCOMPARE(std::ranges::min(lettering.labels(), {}, &Lettering::Label::pixelSize).pixelSize, 11);
        QImage image(figure.size().toSize(), QImage::Format_RGB32);
        image.fill(Qt::white);
        {
            QPainter painter(&image);
            // Text that is drawn without this may have coloured edges.
            painter.rotate(0.01);
            figure.paint(painter);
        }
        QVERIFY(image.allGray());
        QVERIFY(figure.numbers().count('\n') > 1);
    }

    void audioWithNoMarkingsShowsItsLevel() {
        const PanelFigure figure(panelCalled("dynamics"), {&tables_, &songView_}, {});
        QCOMPARE(figure.fault(), QString());
        QVERIFY(figure.numbers().contains(",bar,beat,pass,time,loudness"));
        QVERIFY(figure.numbers().count('\n') > 40);
    }

    void theFilesHaveTheSizeThatWasAskedForAndTheirProvenance() {
        const PanelFigure figure(panelCalled("years"), {&tables_}, {.height = 60, .points = 8});
        COMPARE_NEAR(11 * 85 / figure.size().width() * 72 / 25.4, 8, 1e-9);
        for (const char* name : {"f.pdf", "f.svg", "f.png"})
            figure.save(scratch_.path(name), {{"version", "<1>"}});
        QVERIFY(Run(scratch_, "pdfinfo", "f.pdf").output.contains("241 x 170 pts"));
        QCOMPARE(Run(scratch_, "pdfdetach", "-saveall f.pdf").status, 0);
        const QJsonObject provenance = QJsonDocument::fromJson(scratch_.read("agogic.json")).object();
        QVERIFY(provenance["version"] == "<1>" && provenance["figure"]["panel"] == "years");
        const QImage image(scratch_.path("f.png"));
        QCOMPARE(image.size(), QSize(2008, 1417));
        QCOMPARE(QJsonDocument::fromJson(image.text("Comment").toUtf8()).object(), provenance);
        QXmlStreamReader svg(scratch_.read("f.svg"));
        QVERIFY(svg.readNextStartElement());
        COMPARE_NEAR(svg.attributes().value("width").chopped(2).toDouble(), 85, 0.15);
        while (svg.readNextStartElement() && svg.name() != u"desc")
            svg.skipCurrentElement();
        QCOMPARE(QJsonDocument::fromJson(svg.readElementText().toUtf8()).object(), provenance);
    }

    void aFigureThatWouldCutANameOrARowIsRefused() {
        const PanelFigure narrow(panelCalled("states"), {&tables_}, {.width = 50});
        QVERIFY2(narrow.fault().contains("Synthetic") && narrow.fault().contains("would be cut"),
                 qPrintable(narrow.fault()));
        QVERIFY_THROWS_EXCEPTION(FileError, narrow.save(scratch_.path("cut.pdf"), {}));
        QVERIFY(!QFileInfo::exists(scratch_.path("cut.pdf")));
        QVERIFY(
            PanelFigure(panelCalled("rows"), {&tables_}, {.height = 60}).fault().startsWith("It needs a height of"));
    }

    void aLabelAtTheFootOfItsScaleIsNotCut() {
        CompareState state;
        state.setComparison(compared("plain", {scratch_.write("plain.csv", Pianists(3).table())}));
        state.setHighlights({state.comparison()->performances->table.guide()}, {});
        for (const char* name : {"curves", "scape", "nearest"})
            QCOMPARE(PanelFigure(panelCalled(name), {&state}, {}).fault(), QString());
    }

    void labelsThatCollideOrRunOffAreFound() {
        const Lettering lettering({100, 40}, [](QPainter& painter) {
            painter.setFont(chartFont(11));
            painter.drawText(QPointF(0, 12), "Cortot");
            painter.drawText(QPointF(20, 14), "Richter");
            painter.drawText(QPointF(80, 35), "Rubinstein");
        });
        QCOMPARE(lettering.cut(), QStringList{"Rubinstein"});
        QCOMPARE(lettering.colliding(), (QStringList{"Cortot", "Richter"}));
    }

    void aNarrowSectionIsAbbreviatedWithAKey() {
        const QStringList texts = textsOf("curves", tables_);
        QVERIFY(texts.contains("Exposition") && texts.contains("TTTC") &&
                texts.contains("TTTC: Transition to the coda"));
        QVERIFY(textsOf("curves", tables_, {.width = 400}).contains("Transition to the coda"));
        const QStringList bare = textsOf("curves", tables_, {.title = QString(), .showsLegend = false});
        QVERIFY(bare.contains("Tempo: beats a minute") && !bare.contains("waltz") && !bare.contains("middle half"));
    }

    void everySectionIsSummedUpAndOnlyTheChosenHaveRows() {
        const QStringList sections = textsOf("sections", tables_);
        for (const char* name : {"Whole piece", "Exposition", "A", "A′", "Transition to the coda", "Coda"})
            QVERIFY2(sections.contains(name), name);
        CompareState chosen;
        chosen.copyFrom(tables_);
        chosen.setOptions({.chosen = {tables_.comparison()->performances->table.rows()[3].recording}});
        QCOMPARE(textsOf("phrase-ends", chosen).filter("Synthetic"), QStringList{"SyntheticD 1987"});
    }

    void insideTheBarDropsNoSectionAndNoValue() {
        QByteArray form = "section,bars\n";
        for (int part = 0; part < 8; ++part)
            form += QStringLiteral("Variation %1,%2-%3\n").arg(part + 1).arg(4 * part + 1).arg(4 * part + 4).toUtf8();
        Pianists pianists(2);
        for (std::size_t beat = 0; beat < 96; beat += 3)
            pianists.tempi[0][beat] *= 2.5;
        CompareState state;
        state.setComparison(
            compared("theme", {scratch_.write("theme.csv", pianists.table()), scratch_.write("parts.csv", form)}));
        const QStringList texts = textsOf("beat-lengths", state);
        QCOMPARE(texts.filter("Variation").size(), 8);
        QCOMPARE(texts.filter(QRegularExpression("^\\d+$")).size(), 8 * 3 * 3);
    }

    void aMedianSaysHowFewItRestsOn() {
        QByteArrayList lines = Pianists(6).table().split('\n');
        for (qsizetype line = 80; line < 98; ++line)
            lines[line] = lines[line].split(',').mid(0, 4).join(',') + ",,,,";
        CompareState state;
        state.setComparison(compared("gaps", {scratch_.write("gaps.csv", lines.join('\n'))}));
        const QStringList texts = textsOf("curves", state);
        QVERIFY2(texts.contains("median of 2 to 6") && texts.contains("median of fewer than 3"),
                 qPrintable(texts.join(u'|')));
    }

private:
    static ComparisonPtr compared(const QString& title, const QStringList& paths) {
        return compare({title, openPaths(paths).recordings});
    }

    static FigurePanel panelCalled(const QString& name) {
        const std::vector<FigurePanel> panels = figurePanels();
        return *std::ranges::find(panels, name, &FigurePanel::name);
    }

    static QStringList textsOf(const QString& panel, const CompareState& state, const FigureLook& look = {}) {
        const PanelFigure figure(panelCalled(panel), {&state}, look);
        if (!figure.fault().isEmpty())
            return {figure.fault()};
        const Lettering lettering = figure.lettering();
        QStringList texts;
        std::ranges::transform(lettering.labels(), std::back_inserter(texts), &Lettering::Label::text);
        return texts;
    }

    Scratch scratch_;
    CompareState tables_;
    CompareState takes_;
    ViewState view_;
    ViewState songView_;
};

const Registration<PanelFigureTest> registration("panel_figure_test");

} // namespace agogic::testing::panel_figure_test

#include "panel_figure_test.moc"
