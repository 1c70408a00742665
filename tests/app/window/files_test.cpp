#include "app/window/controls/preferences.h"
#include "app/window/shell/recording_list.h"
#include "core/reports/tempo_report.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/support/synthetic_pianists.h"

#include "tests/support/registration.h"
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QJsonDocument>
#include <QLabel>
#include <QPushButton>
#include <QTest>

namespace agogic::testing::files_test {

class FilesTest : public QObject {
    Q_OBJECT

private slots:

    void init() { fixture_.emplace(); }
    void cleanup() { fixture_.reset(); }

    void theEmptyWindowOffersTheExample() {
        QVERIFY(fixture_->find<QWidget>("welcome").isVisible());
        fixture_->action("Open the Example").trigger();
        fixture_->waitUntilIdle();
        QVERIFY(!fixture_->find<QWidget>("welcome").isVisible());
        QCOMPARE(titles(), (QStringList{"Synthetic breathing", "Synthetic long line"}));
        for (const Entry& entry : fixture_->workspace.document.entries()) {
            const std::vector<AlignedNote>& notes = entry.recording->knownAlignment().notes;
            QCOMPARE(std::ranges::count(notes, NoteLabel::Matched, &AlignedNote::label), std::ssize(notes));
        }
        QVERIFY(scene().matching && scene().matching->comparison.matching.distance > 0.25);
        // One breathes every four bars, and the other every eight.
        QVERIFY(std::ranges::count(matchingChart().caption(fixture_->workspace.view).legend, "4 shared",
                                   &LegendEntry::label) == 1);
        fixture_->action("Close All").trigger();
        fixture_->waitUntilIdle();
        QVERIFY(fixture_->find<QWidget>("welcome").isVisible());
    }

    void anyTwoOfFortySixCanBeMatched() {
        const QAbstractItemModelTester tester(list().model());
        fixture_->drop({pianists(46, 48)});
        QCOMPARE(titles().size(), 46);
        clickRow(7, {});
        clickRow(40, Qt::ControlModifier);
        QCOMPARE(scene().matching->above.label, "Pianist 7");
        QCOMPARE(scene().matching->below.label, "Pianist 40");
        const int colour = scene().partner.colourNumber;
        QVERIFY(colour % 2 != scene().colourNumber % 2);
        const double distance = scene().matching->comparison.matching.distance;
        clickRow(40, {});
        QCOMPARE(scene().matching->below.label, "Pianist 7");
        QCOMPARE(scene().colourNumber, colour);
        COMPARE_NEAR(scene().matching->comparison.matching.distance, distance, 1e-9);
    }

    void oneRecordingIsMatchedWithItself() {
        fixture_->drop({pianists(1, 48)});
        QCOMPARE(scene().matching->below.label, "smoothed");
        QVERIFY(fixture_->find<QLabel>("sound").text().contains("clicks"));
        fixture_->drop({scratch().write("levels.csv", wideTable({"Pianist_0"}, {jittered(Numbers(49, 0.5), 0.2)}))});
        QCOMPARE(scene().matching->below.label, "loudness");
    }

    void aBadFileIsNamedAndWhatWasOpenStays() {
        const QString good = pianists(2, 48);
        fixture_->drop({good});
        const AnalysisPtr before = scene().analysis;
        fixture_->drop({scratch().write("broken.mid", mappedPiece(arcTempi(20, 10)).bytes().left(24))});
        QVERIFY(fixture_->notice("problems").contains("broken.mid: the MIDI file is cut short"));
        QCOMPARE(scene().analysis, before);
        fixture_->drop({scratch().write(QFileInfo(good).fileName(), "time\n1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n8.5\n")});
        QVERIFY(fixture_->notice("problems").contains("line 12"));
        fixture_->drop({scratch().write("short.txt", "1.5\n")});
        QVERIFY(fixture_->notice("problems").contains("too few"));
        QCOMPARE(titles().size(), 2);
        QCOMPARE(scene().analysis, before);
        QCOMPARE(preferences::recentFiles(), QList<QStringList>{{good}});
    }

    void givenBeatsReplaceTheEstimate() {
        const Numbers times = timesOf(arcTempi(48, 12));
        fixture_->drop({scratch().write("lesson.mid", livePiece(times).bytes())});
        QVERIFY(fixture_->notice("estimate").contains("estimated"));
        fixture_->drop({scratch().write("taps.txt", beatAnnotations(times))});
        QCOMPARE(fixture_->notice("estimate"), "");
        QCOMPARE(titles(), QStringList{"lesson"});
        QVERIFY(scene().analysis && fixture_->lane(tempoChart()).isVisible());
    }

    void theRightBeatsReplaceTheWrongOnes() {
        const Numbers times = timesOf(arcTempi(48, 12));
        const QString take = scratch().write("lesson.mid", livePiece(times).bytes());
        const QString right = scratch().write("right.txt", beatAnnotations(times));
        fixture_->drop({take});
        fixture_->workspace.document.open(
            {{scratch().write("wrong.txt", beatAnnotations(timesOf(Numbers(20, 71), 1.2))), SourceRole::Beats}});
        fixture_->waitUntilIdle();
        QVERIFY(fixture_->notice("warnings").contains("wrong.txt"));
        fixture_->drop({right});
        QCOMPARE(scene().timeline.size(), times.size());
        QCOMPARE(fixture_->notice("warnings") + fixture_->notice("problems"), "");
        QCOMPARE(preferences::recentFiles().front(), (QStringList{take, right}));
    }

    void performersAreListedByName() {
        const Numbers times = timesOf(arcTempi(24, 12));
        fixture_->drop(
            {scratch().write("t.csv", wideTable({"Zoe", "p10", "Émile", "p9"}, {times, times, times, times}))});
        QCOMPARE(titles(), (QStringList{"Émile", "p9", "p10", "Zoe"}));
    }

    void anAssumedMetreCanBeChanged() {
        fixture_->drop({scratch().write("plain.mid", mappedPiece(arcTempi(48, 12), false).bytes())});
        QVERIFY(fixture_->notice("assumedMeter").contains("4/4 was assumed"));
        const auto& bar = fixture_->find<QWidget>("assumedMeter");
        bar.findChild<QComboBox*>("pickup")->setFocus();
        fixture_->press(Qt::Key_1);
        fixture_->waitUntilIdle();
        fixture_->press(Qt::Key_B);
        QCOMPARE(fixture_->workspace.transport.version(), Version::Smoothed);
        QTest::keyClick(bar.findChild<QComboBox*>("meter"), Qt::Key_Up);
        fixture_->waitUntilIdle();
        QCOMPARE(scene().timeline.openingBar().meter, (Meter{3, 4}));
        QCOMPARE(scene().timeline.pickupBeats(), 1.0);
        QCOMPARE(fixture_->notice("assumedMeter"), "");
    }

    void thePublishedPriorsCanBeChosen() {
        fixture_->drop({pianists(1, 48)});
        const QString before = fixture_->find<QLabel>("parameters").text();
        QTest::keyClick(&fixture_->find<QComboBox>("priors"), Qt::Key_Down);
        fixture_->waitUntilIdle();
        const double usual = analyseTempo(*scene().recording, Priors::Paper).mainSection().parameters.tempoMean;
        QCOMPARE(scene().analysis->tempo.mainSection().parameters.tempoMean, usual);
        const QString after = fixture_->find<QLabel>("parameters").text();
        QVERIFY(after != before && after.contains(QString::number(usual, 'f', 0)));
    }

    void workCanBeCancelledAndTakenUpAgain() {
        DocumentStore& document = fixture_->workspace.document;
        auto* button = fixture_->find<QWidget>("progress").findChild<QPushButton*>();
        connect(&document, &DocumentStore::entryAnalysed, button, &QPushButton::click, Qt::SingleShotConnection);
        fixture_->drop({pianists(12, 96)});
        QVERIFY(document.hasWaiting() && button->isVisible());
        QCOMPARE(button->text(), "Go On");
        button->click();
        fixture_->waitUntilIdle();
        QVERIFY(!document.hasWaiting() && !button->isVisible());
    }

    void aFileThatHasVanishedIsStillWorkedOnAndSaved() {
        const QString take = fixture_->scratch.write("take.mid", mappedPiece(arcTempi(48, 12)).bytes());
        fixture_->drop({take});
        QVERIFY(QFile::remove(take));
        fixture_->workspace.document.setSettings(Priors::Paper);
        fixture_->waitUntilIdle();
        QVERIFY(fixture_->workspace.view.scene()->analysis);
        saveProject(fixture_->scratch.path("kept.agogic"), {fixture_->workspace.document.state(), {}});
        QCOMPARE(openPaths({fixture_->scratch.path("kept.agogic")}).recordings.at(0)->timeline->size(), 49U);
    }

    void exportsLabelsForOtherTools() {
        fixture_->drop({fixture_->scratch.write("take.mid", mappedPiece(arcTempi(48, 12)).bytes())});
        fixture_->answer({fixture_->scratch.path("beats.svl")});
        fixture_->action("Beats…").trigger();
        QCOMPARE(fixture_->scratch.read("beats.svl").count("<point"), 49);
    }

    void exportsWhatIsShown() {
        const QString input = pianists(2, 48);
        fixture_->drop({input});
        exportTo("All Numbers as JSON…", "numbers");
        const QJsonDocument json = QJsonDocument::fromJson(scratch().read("numbers.json"));
        QCOMPARE(json["recordings"][0]["events"],
                 tempoReport(*scene().recording, scene().analysis->tempo, &scene().analysis->baselines)
                     .toJson()
                     .value("events"));
        exportTo("Tempo as CSV…", "Op. 68 No. 3");
        QVERIFY(scratch().read("Op. 68 No. 3.csv").startsWith("performer,"));
        QCOMPARE(json["matching"]["distance"].toDouble(), scene().matching->comparison.matching.distance);
        for (const auto& [text, name, start] :
             {std::tuple("Tempo as CSV…", "t.csv", "performer,bar,beat,time,tempo,"),
              {"Phrase Ends as CSV…", "p.csv", "performer,bar,beat,time,boundary_credence,"},
              {"Matching as CSV…", "m.csv", "first,first_feature,second,second_feature,first_bar,"},
              {"Figure as PDF…", "f.pdf", "%PDF"},
              {"Version B as MIDI…", "s.mid", "MThd"},
              {"Version B as WAV…", "s.wav", "RIFF"},
              {"Version B as FLAC…", "s.flac", "fLaC"}}) {
            exportTo(text, name);
            QVERIFY2(scratch().read(name).startsWith(start), name);
            QCOMPARE(fixture_->find<QWidget>("progress").findChild<QLabel*>()->text(), QString("Saved ") + name);
        }
    }

private:
    Scratch& scratch() { return fixture_->scratch; }
    const Scene& scene() { return *fixture_->workspace.view.scene(); }
    RecordingList& list() { return fixture_->find<RecordingList>("recordings"); }

    QModelIndex indexOf(int entry) { return qobject_cast<RecordingListModel*>(list().model())->indexOfEntry(entry); }

    QStringList titles() {
        QStringList all;
        for (int row = 0; row < std::ssize(fixture_->workspace.document.entries()); ++row)
            all.push_back(indexOf(row).data().toString());
        return all;
    }

    QString pianists(int count, std::size_t beats) {
        QStringList names;
        std::vector<Numbers> columns;
        for (int number = 0; number < count; ++number) {
            names.push_back(QStringLiteral("Pianist_%1").arg(number));
            columns.push_back(timesOf(arcTempi(beats, number % 2 == 0 ? 12 : 24, columns.size())));
        }
        return scratch().write("pianists.csv", wideTable(names, columns));
    }

    void clickRow(int row, Qt::KeyboardModifiers modifiers) {
        const QModelIndex index = indexOf(row);
        list().scrollTo(index);
        QTest::mouseClick(list().viewport(), Qt::LeftButton, modifiers, list().visualRect(index).center());
        fixture_->waitUntilIdle();
    }

    void exportTo(const QString& actionText, const QString& name) {
        fixture_->answer({scratch().path(name)});
        fixture_->action(actionText).trigger();
        WAIT_UNTIL(fixture_->action("Export").isEnabled());
    }

    std::optional<WindowFixture> fixture_;
};

const Registration<FilesTest> registration("files_test");

} // namespace agogic::testing::files_test

#include "files_test.moc"
