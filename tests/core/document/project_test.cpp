#include "core/formats/files/archives.h"
#include "core/formats/files/file_access.h"
#include "tests/support/lesson.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::project_test {

class ProjectTest : public QObject {
    Q_OBJECT

private slots:
    void init() { scratch_.emplace(); }

    void opensWholeWithoutItsFiles() {
        Collection made = lesson();
        made.sources[0].corrections.pins["score:study.xml"] = {{{6, 4.71}}, {{9, 6.4}}};
        made.sources[1].corrections = {{88, 0.5, {{1.1, true}, {2.2, false}}, 2.2}, {}, true};
        made.sources[1].meter = {Meter{3, 4}, 1};
        made.sources[1].corrections.setIntentions({}, {{{{2, 5.5}, TempoState::Slowing}}, Numbers{}, {1, 8.25}});
        made = openFiles({}, made.sources);
        ProjectSettings settings{Priors::Paper, Feature::Loudness, "bo/take.mid", "ann/take.mid"};
        settings.models.tempo = {TempoModel::Intervals, SectionChoice::Found, {2, 3, 4, 5, 6, true, false, true}};
        settings.models.phraseBars = 6;
        settings.models.basis = {BasisChoice::Markings::InContext, false, true};
        saveProject(scratch_->path("lesson.agogic"), {made.sources, settings});
        const QByteArray bytes = scratch_->read("lesson.agogic");
        scratch_.emplace();

        const Collection opened = openPaths({scratch_->write("mail/attachment", bytes)});
        QVERIFY(opened.skipped.empty() && opened.settings == settings);
        QCOMPARE(opened.recordings.size(), 2U);
        for (std::size_t index = 0; index < 2; ++index) {
            QCOMPARE(opened.recordings[index]->name, made.recordings[index]->name);
            QVERIFY(opened.recordings[index]->timeline == made.recordings[index]->timeline);
            QVERIFY(opened.sources[index].corrections == made.sources[index].corrections);
        }
    }

    void aLargeFileIsFoundAgainAfterAMove() {
        saveProject(scratch_->path("lesson.agogic"), {lesson().sources, {}}, 5000);
        QVERIFY(!ZipReader({}, scratch_->read("lesson.agogic")).has("scores/study.xml"));
        QVERIFY(openPaths({scratch_->path("lesson.agogic")}).recordings.at(0)->alignment);

        QVERIFY(QDir().rename(scratch_->path("scores"), scratch_->path("moved")));
        const Collection lacking = openPaths({scratch_->path("lesson.agogic")});
        QVERIFY(lacking.skipped.at(0).message.contains("study.xml"));
        // Saved without the file, the project still knows of it.
        saveProject(scratch_->path("again.agogic"), {lacking.sources, {}});
        const Collection found = openFiles(std::vector<SourceRequest>{{scratch_->path("again.agogic")}}, {}, {},
                                           {{}, scratch_->path("moved")});
        QVERIFY(found.skipped.empty() && found.recordings.at(0)->alignment);
    }

    void aBadProjectIsRefusedWithItsCause_data() {
        QTest::addColumn<QString>("cause");
        QTest::newRow(R"({"version": 99, "files": []})") << "newer Agogic";
        QTest::newRow(R"({"version": 2, "files": [], "settings": {"model": "magic"}})") << "damaged";
        QTest::newRow(R"({"version": 2, "files": [], "settings": {"prior_edits": {"noise": 0}}})") << "damaged";
        QTest::newRow(R"({"version": 1)") << "damaged";
        QTest::newRow(R"({"version": 1, "files": [{"role": "detect", "embedded": "gone.mid"}]})") << "damaged";
        QTest::newRow(R"({"version": 1, "files": [{"role": "detect", "link": "a", "pickup": "two"}]})") << "damaged";
        QTest::newRow(R"({"version": 1, "files": [{"role": "detect", "link": "/dev/zero"}]})") << "no longer there";
    }

    void aBadProjectIsRefusedWithItsCause() {
        QFETCH(QString, cause);
        const Collection opened =
            openPaths({scratch_->write("bad.agogic", zipBytes({}, {{"agogic.json", QTest::currentDataTag()}}))});
        QVERIFY2(opened.skipped.at(0).message.contains(cause), qPrintable(opened.skipped[0].message));
    }

    /// The file was saved by the release that brought in the format, and must never be written again.
    void version1StillOpens() {
        const Collection opened = openPaths({QFINDTESTDATA("version-1.agogic")});
        QVERIFY(opened.skipped.empty());
        QVERIFY((opened.settings == ProjectSettings{Priors::Paper, Feature::Loudness}));
        QCOMPARE(opened.recordings.size(), 3U);

        const Recording& aligned = *opened.recordings[0];
        QCOMPARE(aligned.alignment->count(NoteLabel::Matched), 24U);
        QCOMPARE(aligned.timeline->secondsAt(6), 4.3);
        QCOMPARE(aligned.timeline->size(), 23U);

        const Recording& estimated = *opened.recordings[1];
        QCOMPARE(estimated.beatOrigin, BeatOrigin::Estimated);
        QCOMPARE(estimated.timeline->openingBar().meter.numerator, 3);
        QCOMPARE(std::ranges::count(estimated.timeline->seconds(), 5.4), 1);
        QCOMPARE(opened.sources[2].corrections.beats.rate, 2.0);
        QCOMPARE(opened.sources[2].corrections.beats.beatsAMinute, 110.0);

        QCOMPARE(opened.recordings[2]->name, "Bo");
        QCOMPARE(opened.recordings[2]->timeline->secondsAt(3), 2.6);
    }

    /// The same holds for this one.
    void version2StillOpens() {
        const Collection opened = openPaths({QFINDTESTDATA("version-2.agogic")});
        ModelSettings models;
        models.tempo = {TempoModel::Intervals, SectionChoice::Automatic, {.noise = 0.5, .flatVariances = true}};
        models.phraseBars = 2;
        models.basis = {BasisChoice::Markings::InContext, true, true};
        QVERIFY(opened.skipped.empty() && opened.settings->models == models);
        QCOMPARE(opened.recordings.size(), 3U);
        QCOMPARE(opened.recordings[0]->timeline->secondsAt(6), 4.3);
        const Intentions& ofColumn = opened.recordings[2]->intentions;
        QCOMPARE(ofColumn.overrides.at(0).seconds.from, 2.6);
        QCOMPARE(ofColumn.sectionStarts->size(), 1U);
        QCOMPARE(ofColumn.phraseStarts.size(), 3U);
    }

    /// And for this one, which has the fields that the other lacks.
    void version2StillOpensWithItsLessons() {
        const Collection opened = openPaths({QFINDTESTDATA("version-2-lesson.agogic")});
        const Recording& ann = *opened.recordings.at(0);
        QVERIFY(opened.skipped.empty() && opened.recordings.at(1)->isExcluded);
        QVERIFY((ann.credit == Credit{"Synthetic", 1990}));
        QCOMPARE(ann.date, QDate(2026, 3, 1));
        QCOMPARE(opened.sources[0].fileDate, QDate(2026, 2, 1));
        QCOMPARE(ann.lesson.reference, "Bo");
        QCOMPARE(ann.lesson.comments.at(0).text, "Sing");
        COMPARE_NEAR(ann.lesson.comments[0].seconds.from, 2.8, 1e-9);
        QVERIFY(ann.lesson.findingEdits.at(0).wording == "Count" && ann.lesson.findingEdits.at(1).isDismissed);
        COMPARE_NEAR(ann.lesson.excerpts.at(0).to, 4.6, 1e-9);
    }

private:
    Collection lesson() const {
        const Study study;
        return openPaths({scratch_->write("ann/take.mid", Take(study).play(1, 16).bytes()),
                          scratch_->write("bo/take.mid", Take(study, 88).play(1, 12).bytes()),
                          scratch_->write("scores/study.xml", study.musicXml())});
    }

    std::optional<Scratch> scratch_;
};

const Registration<ProjectTest> registration("project_test");

} // namespace agogic::testing::project_test

#include "project_test.moc"
