#include "core/formats/files/archives.h"
#include "core/formats/files/file_access.h"
#include "tests/support/lesson.h"

#include "core/document/piece_editing.h"
#include "core/feedback/review.h"
#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::project_test {

class ProjectTest : public QObject {
    Q_OBJECT

private slots:
    void init() { scratch_.emplace(); }

    void opensWholeWithoutItsFiles() {
        Collection made = lesson();
        made.sources[0].corrections.pins[pinKeyOf(made.sources[2].scoreId)] = {{{6, 4.71}}, {{9, 6.4}}};
        made.sources[1].corrections = {{88, 0.5, {{1.1, true}, {2.2, false}}, 2.2}, {}, true};
        made.sources[1].meter = {Meter{3, 4}, 1};
        made.takes[1].annotations.intentions = {{{{2, 5.5}, TempoState::Slowing}}, Numbers{}, {1, 8.25}};
        made.takes[1].annotations.lesson.reference = {ReferenceChoice::Kind::OneTake, made.takes[0].id};
        made.credit(made.takes[0].id, {"Ann", 2020});
        made.at(moveTakes(made, std::array{made.takes[0].id}, {})).title = "Study";
        chooseScore(made, made.takes[0].piece, made.sources[2].scoreId);
        made = openFiles({}, made);
        ProjectSettings settings{Priors::Paper, Feature::Loudness, made.takes[1].id, made.takes[0].id};
        settings.models.tempo = {TempoModel::Intervals, SectionChoice::Found, {2, 3, 4, 5, 6, true, false, true}};
        settings.models.phraseBars = 6;
        settings.models.basis = {BasisChoice::Markings::InContext, false, true};
        saveProject(scratch_->path("lesson.agogic"), {made, settings});
        const QByteArray bytes = scratch_->read("lesson.agogic");
        scratch_.emplace();

        const Collection opened = openPaths({scratch_->write("mail/attachment", bytes)});
        QVERIFY(opened.skipped.empty() && opened.settings == settings);
        QVERIFY(opened.takes == made.takes && opened.pieces == made.pieces && opened.people == made.people);
        QCOMPARE(opened.recordings.size(), 2U);
        for (std::size_t index = 0; index < 2; ++index) {
            QCOMPARE(opened.recordings[index]->name, made.recordings[index]->name);
            QVERIFY(opened.recordings[index]->timeline == made.recordings[index]->timeline);
            QVERIFY(opened.sources[index].corrections == made.sources[index].corrections);
        }
    }

    void aLargeFileIsFoundAgainAfterAMove() {
        saveProject(scratch_->path("lesson.agogic"), {lesson(), {}}, 5000);
        QVERIFY(!ZipReader({}, scratch_->read("lesson.agogic")).has("scores/study.xml"));
        QVERIFY(openPaths({scratch_->path("lesson.agogic")}).recordings.at(0)->alignment);

        QVERIFY(QDir().rename(scratch_->path("scores"), scratch_->path("moved")));
        const Collection lacking = openPaths({scratch_->path("lesson.agogic")});
        QVERIFY(lacking.skipped.at(0).message.contains("study.xml"));
        // Saved without the file, the project still knows of it.
        saveProject(scratch_->path("again.agogic"), {lacking, {}});
        const Collection found = openFiles(std::vector<SourceRequest>{{scratch_->path("again.agogic")}}, {}, {},
                                           {{}, scratch_->path("moved")});
        QVERIFY(found.skipped.empty() && found.recordings.at(0)->alignment);
    }

    void aBadProjectIsRefusedWithItsCause_data() {
        QTest::addColumn<QString>("cause");
        QTest::newRow(R"({"version": 99, "files": []})") << "newer Agogic";
        QTest::newRow(R"({"version": 2, "files": [], "settings": {"model": "magic"}})") << "damaged";
        QTest::newRow(R"({"version": 2, "files": [], "settings": {"prior_edits": {"noise": 0}}})") << "damaged";
        QTest::newRow(R"({"version": 3, "files": [{"role": "detect", "link": "a"}]})") << "damaged";
        QTest::newRow(R"({"version": 3, "files": [], "pieces": [{"id": "seven"}]})") << "damaged";
        QTest::newRow(R"({"version": 3, "files": [], "takes": [{"id": "6ba7b810-9dad-11d1-80b4-00c04fd430c8"}]})")
            << "damaged";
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
        QVERIFY(ann.lesson.reference.take == opened.recordings[1]->id);
        QCOMPARE(ann.lesson.comments.at(0).text, "Sing");
        COMPARE_NEAR(ann.lesson.comments[0].seconds.from, 2.8, 1e-9);
        QVERIFY(ann.lesson.findingEdits.at(0).wording == "Count" && ann.lesson.findingEdits.at(1).isDismissed);
        COMPARE_NEAR(ann.lesson.excerpts.at(0).to, 4.6, 1e-9);
    }

    /// And for this one.
    void version3StillOpens() {
        const Collection opened = openPaths({QFINDTESTDATA("version-3.agogic")});
        const std::vector<PieceGroup> pieces = opened.groups();
        QVERIFY(opened.skipped.empty() && pieces.size() == 3);
        QVERIFY(pieces[0].title == "Scale" && opened.find(pieces[0].id)->chosenScore == opened.recordings.at(0)->score);
        QCOMPARE(opened.recordings[0]->timeline->secondsAt(6), 4.3);
        QVERIFY(opened.recordings.at(1)->isMoved && pieces[1].title == "By ear");
        const Recording& ann = *opened.recordings.at(3);
        QCOMPARE(opened.find(ann.performer)->name, "Synthetic");
        QVERIFY(ann.lesson.reference.take == opened.recordings.at(4)->id && opened.recordings[4]->isExcluded);
        QCOMPARE(ann.lesson.comments.at(0).text, "Sing");
    }

    /// And for this one.
    void version4StillOpens() {
        const Collection opened = openPaths({QFINDTESTDATA("version-4.agogic")});
        const Lesson& lesson = opened.recordings.at(0)->lesson;
        QVERIFY(opened.skipped.empty() && lesson.targetTempo == 120);
        QVERIFY(lesson.comments.at(0).text == "Sing" && lesson.comments[0].order == 0);
        const auto edit = std::ranges::find(lesson.findingEdits, FindingKind::Pace, &FindingEdit::kind);
        QVERIFY(edit != lesson.findingEdits.end() && edit->cause == "target");
        QVERIFY(edit->wording == "Move on" && edit->advice == "Use the metronome" && edit->order == 1);
    }

    /// And for this one.
    void version5StillOpens() {
        const Collection opened = openPaths({QFINDTESTDATA("version-5.agogic")});
        const Recording& ann = *opened.recordings.at(0);
        QVERIFY(opened.skipped.empty() && ann.fields.at("school") == "North" && ann.credit.year == 1951);
        QVERIFY((ann.form == Form{{"A", {1, 2}, 1, 2}, {"Trio", {3, FormSection::lastBar}}}));
        const SavedResults& results = opened.projects.at(0).results;
        QVERIFY(results.version == "0.1.0" && !results.methods.isEmpty());
        QCOMPARE(results.ofTakes.at(ann.id).at("onsets"), 13.0);
    }

    void anOldProjectIsTheSameOnceSavedInTheNewFormat_data() {
        QTest::addColumn<QString>("path");
        for (const char* name : {"version-1.agogic", "version-2.agogic", "version-2-lesson.agogic", "version-3.agogic",
                                 "version-4.agogic", "version-5.agogic"})
            QTest::newRow(name) << QFINDTESTDATA(name);
    }

    void anOldProjectIsTheSameOnceSavedInTheNewFormat() {
        QFETCH(QString, path);
        const Collection old = openPaths({path});
        saveProject(scratch_->path("new.agogic"), {old, *old.settings});
        const Collection saved = openPaths({scratch_->path("new.agogic")});
        QVERIFY(saved.skipped.empty() && saved.settings == old.settings);
        QVERIFY(saved.takes == old.takes && saved.pieces == old.pieces && saved.people == old.people);
        QVERIFY(std::ranges::equal(saved.recordings, old.recordings, {}, &Recording::timeline, &Recording::timeline));
    }

    void aProjectOpensBesideItsCopy() {
        Collection made = lesson();
        made.sources[0].corrections.pins[pinKeyOf(made.sources[2].scoreId)] = {{{6, 4.71}}, {}};
        saveProject(scratch_->path("a.agogic"), {made, {}});
        const Collection both =
            openPaths({scratch_->path("a.agogic"), scratch_->write("b.agogic", scratch_->read("a.agogic"))});
        QCOMPARE(both.recordings.size(), 4U);
        QVERIFY(!both.recordings[0]->isSameTake(*both.recordings[2]));
        QCOMPARE(both.recordings[2]->timeline->secondsAt(6), 4.71);
        QCOMPARE(both.groups().size(), 1U);
    }

    void aReferenceOutlivesANamesake() {
        Collection made = lesson();
        made.takes[0].annotations.lesson.reference = {ReferenceChoice::Kind::OneTake, made.takes[1].id};
        saveProject(scratch_->path("a.agogic"), {made, {}});
        const Study study;
        const Collection opened = openPaths(
            {scratch_->path("a.agogic"), scratch_->write("other/bo/take.mid", Take(study, 70).play(1, 16).bytes())});
        QVERIFY(referencesFor(*opened.recordings.at(0), opened.recordings) == std::vector{opened.recordings.at(1)});
    }

    void aLinkedFileThatHasChangedIsNoticed() {
        saveProject(scratch_->path("a.agogic"), {lesson(), {}}, 0);
        // Written again as it was, it has a new time and the old content.
        scratch_->write("ann/take.mid", scratch_->read("ann/take.mid"));
        const Study study;
        scratch_->write("bo/take.mid", Take(study, 89).play(1, 12).bytes());
        const Collection opened = openPaths({scratch_->path("a.agogic")});
        QVERIFY(opened.recordings.at(0)->warnings.isEmpty());
        QVERIFY(opened.recordings.at(1)->warnings.at(0).english().startsWith("take.mid has changed"));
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
