#include "core/comparison/pieces.h"
#include "core/document/correspondence.h"
#include "core/document/piece_editing.h"
#include "core/document/project/project.h"
#include "core/import/file_names.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic.h"
#include "tests/support/synthetic_pianists.h"
#include <QTest>

namespace agogic::testing::grouping_test {

class GroupingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { scratch_.emplace(); }

    void catalogueNumbersAreRead_data() {
        QTest::addColumn<QString>("other");
        QTest::addColumn<CatalogueMatch>("match");
        QTest::newRow("M06-2beat_time.csv") << "mazurka06-2.xml" << CatalogueMatch::Same;
        QTest::newRow("Op. 68 No. 3.csv") << "op68-3/score.xml" << CatalogueMatch::Same;
        QTest::newRow("op68-3 take1.csv") << "op68-3 take2.csv" << CatalogueMatch::Same;
        QTest::newRow("M68-3beat_time.csv") << "mazurka67-1.xml" << CatalogueMatch::Different;
        QTest::newRow("BWV 846.mid") << "bwv_847.mid" << CatalogueMatch::Different;
        QTest::newRow("op68.csv") << "op68-3.xml" << CatalogueMatch::Unknown;
        QTest::newRow("pid9058-02.csv") << "mazurka06-2.xml" << CatalogueMatch::Unknown;
        QTest::newRow("lesson 01-05.csv") << "lesson 01-12.csv" << CatalogueMatch::Unknown;
        QTest::newRow("take2026-01-05.mid") << "take2026-02-05.mid" << CatalogueMatch::Unknown;
    }

    void catalogueNumbersAreRead() {
        QFETCH(QString, other);
        QFETCH(CatalogueMatch, match);
        QCOMPARE(compareCatalogueNumbers(QString("/music/") + QTest::currentDataTag(), "/music/" + other), match);
    }

    void equallyLongTablesAreOnePieceOnlyIfTheyHaveOneShape() {
        const std::vector<PieceGroup> pieces =
            openPaths({table("a.csv", 1), table("b.csv", 2), table("c.csv", 1, 4, 7)}).groups();
        QCOMPARE(sizesOf(pieces), (std::vector<std::size_t>{8, 4}));
        QVERIFY(pieces[1].title == "b" && pieces[1].warnings.isEmpty());
    }

    void inDoubtPiecesAreKeptApartAndItIsSaid() {
        const QStringList paths{table("a.csv", 1, 1), table("b.csv", 2, 1)};
        const std::vector<PieceGroup> pieces = openPaths(paths).groups();
        QCOMPARE(pieces.size(), 2U);
        QVERIFY(pieces[1].warnings.at(0).english().startsWith("“b” may be the same piece as “a”"));
        const std::vector<SourceRequest> requests{{paths[0]}, {paths[1]}};
        QCOMPARE(openFiles(requests, {}, {}, {.inDoubt = InDoubt::Join}).groups().size(), 1U);
    }

    void singleTablesOfTwoPiecesSortThemselves() {
        QStringList paths;
        for (std::uint64_t number = 0; number < 8; ++number)
            paths << table(QString(QChar(u'a' + static_cast<int>(number))) + ".csv", 1 + number % 2, 1, number);
        const std::vector<PieceGroup> pieces = openPaths(paths).groups();
        QCOMPARE(sizesOf(pieces), (std::vector<std::size_t>{4, 4}));
        QVERIFY(pieces[1].recordings.back()->path == paths.back() && pieces[1].warnings.isEmpty());
    }

    void otherCatalogueNumbersKeepEvenOneShapeApart() {
        QCOMPARE(openPaths({table("op6-2.csv", 1), table("op24-1.csv", 1, 4, 7)}).groups().size(), 2U);
    }

    void anotherMetreIsAnotherPiece() {
        const Numbers times = timesOf(arcTempi(96, 12));
        const Collection opened = openPaths({scratch_->write("waltz.csv", wideTable({"A"}, {times}, 3)),
                                             scratch_->write("march.csv", wideTable({"B"}, {times}, 4))});
        QVERIFY(opened.groups().size() == 2 && opened.groups()[1].warnings.isEmpty());
    }

    void theNotesDecideWithoutAScore() {
        const Collection opened = openPaths({take("a.mid", first_, 100), take("b.mid", second_, 100),
                                             scratch_->write("c.mid", Take(first_, 70).play(5, 12).bytes())});
        QCOMPARE(sizesOf(opened.groups()), (std::vector<std::size_t>{2, 1}));
        QVERIFY(!areComparable(*opened.recordings[0], *opened.recordings[1]));
        // With no score, a part of the piece cannot be set beside the whole.
        QCOMPARE(comparableGroupsOf(opened.groups()).size(), 3U);
    }

    void eachTableGetsTheScoreOfItsName() {
        const Collection opened =
            openPaths({score("mazurka67-1.xml", first_), score("mazurka68-3.xml", second_),
                       table("M68-3beat_time.csv", 1), table("M67-1beat_time.csv", 2), table("M30-2beat_time.csv", 3)});
        const std::vector<PieceGroup> pieces = opened.groups();
        QCOMPARE(pieces.at(0).scorePaths(), QStringList{scratch_->path("mazurka68-3.xml")});
        QCOMPARE(pieces.at(1).scorePaths(), QStringList{scratch_->path("mazurka67-1.xml")});
        QVERIFY(pieces.at(2).scorePaths().isEmpty());
    }

    void aTableThatFitsTwoScoresWaitsForTheUsersChoice() {
        Collection opened = openPaths({score("x.xml", first_), score("y.xml", second_), table("t.csv", 1)});
        QVERIFY(!opened.recordings.at(0)->performance && opened.skipped.empty());
        QVERIFY(opened.recordings[0]->warnings.at(0).english().contains("both x.xml and y.xml"));
        chooseScore(opened, opened.recordings[0]->piece, opened.sources[1].scoreId);
        opened = openFiles({}, opened);
        QCOMPARE(opened.recordings.at(0)->scorePath, scratch_->path("y.xml"));
        QVERIFY(opened.recordings[0]->warnings.isEmpty() && opened.skipped.empty());
    }

    void whatWasDecidedStandsWhenMoreIsOpened() {
        Collection opened = openPaths({table("t.csv", 1), score("x.xml", first_)});
        opened = more(opened, score("y.xml", second_));
        QCOMPARE(opened.recordings.at(0)->scorePath, scratch_->path("x.xml"));
        const Collection again = openFiles({}, opened);
        QVERIFY(static_cast<const Document&>(again) == static_cast<const Document&>(opened));
    }

    void noImportUndoesASplit() {
        Collection opened = openPaths({take("a.mid", first_, 100), take("b.mid", first_, 90)});
        QCOMPARE(opened.groups().size(), 1U);
        moveTakes(opened, std::array{opened.recordings[1]->id}, {});
        opened = more(opened, score("study.xml", first_));
        QVERIFY(opened.recordings.at(1)->alignment);
        QCOMPARE(opened.groups().size(), 2U);
    }

    void aNewTakeGetsTheChosenScoreOfItsPiece() {
        Collection opened = openPaths({take("a.mid", first_, 100), score("study.xml", first_)});
        chooseScore(opened, opened.recordings[0]->piece, ScoreId());
        opened = more(opened, take("b.mid", first_, 90));
        QCOMPARE(opened.groups().size(), 1U);
        QVERIFY(!opened.recordings.at(0)->alignment && !opened.recordings.at(1)->alignment);
    }

    void aCorrectedScoreBringsItsMarkingsAndKeepsThePins() {
        const auto marked = [&](const QString& name, const QString& sign) {
            return scratch_->write(name, first_.musicXml({{4, "<direction><direction-type><dynamics><" + sign +
                                                                  "/></dynamics></direction-type></direction>"}}));
        };
        const auto signIn = [](const Collection& opened) {
            return opened.recordings.at(0)->alignment->markings.at(0).marking.text;
        };
        Collection opened = openPaths({take("a.mid", first_, 100), marked("study.xml", "p")});
        opened.sources[0].corrections.pins[opened.recordings[0]->pinKey] = {{{6, 4.71}}, {}};
        opened = openFiles({}, opened);
        opened = more(opened, marked("study.xml", "f"));
        QCOMPARE(signIn(opened), "f");

        // A project holds its own copy of the score.
        saveProject(scratch_->path("a.agogic"), {opened, {}});
        opened = more(openPaths({scratch_->path("a.agogic")}), marked("study.xml", "mf"));
        QCOMPARE(signIn(opened), "mf");
        QCOMPARE(opened.recordings[0]->timeline->secondsAt(6), 4.71);
    }

    void pinsWaitWhileTheirScoreIsClosed() {
        Collection opened = openPaths({take("a.mid", first_, 100), score("study.xml", first_)});
        opened.sources[0].corrections.pins[opened.recordings[0]->pinKey] = {{{6, 4.71}}, {}};
        opened.close(opened.sources[1].id);
        opened = more(openFiles({}, opened), scratch_->path("study.xml"));
        QCOMPARE(opened.recordings.at(0)->timeline->secondsAt(6), 4.71);
    }

private:
    /// Pianists who share the timing of `piece`, each with noise of their own.
    QString table(const QString& name, std::uint64_t piece, int count = 4, std::uint64_t seed = 0) {
        QStringList names;
        std::vector<Numbers> columns;
        for (int pianist = 0; pianist < count; ++pianist) {
            names << name.left(1) + QString::number(pianist);
            columns.push_back(timesOf(
                jittered(jittered(Numbers(95, 100), 0.1, piece), 0.05, 100 * piece + 10 * seed + columns.size())));
        }
        return scratch_->write(name, wideTable(names, columns));
    }

    QString take(const QString& name, const Study& study, double tempo) {
        return scratch_->write(name, Take(study, tempo).play(1, 32).bytes());
    }
    QString score(const QString& name, const Study& study) { return scratch_->write(name, study.musicXml()); }

    static Collection more(const Collection& opened, const QString& path) {
        return openFiles(std::vector<SourceRequest>{{path}}, opened, {}, {opened.cache});
    }

    static std::vector<std::size_t> sizesOf(const std::vector<PieceGroup>& pieces) {
        std::vector<std::size_t> sizes(pieces.size());
        std::ranges::transform(pieces, sizes.begin(), [](const PieceGroup& piece) { return piece.recordings.size(); });
        return sizes;
    }

    std::optional<Scratch> scratch_;
    Study first_{32, 1};
    Study second_{32, 2};
};

const Registration<GroupingTest> registration("grouping_test");

} // namespace agogic::testing::grouping_test

#include "grouping_test.moc"
