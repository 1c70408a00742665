#include "app/window/lesson/finding_card.h"
#include "core/feedback/lesson_edits.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QSpinBox>
#include <QTest>

namespace agogic::testing::lesson_view_test {

/// A take that hesitates in bar 4 and goes back from bar 10, with a comment on bar 2.
class LessonViewTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        fixture_.emplace(WindowFixture::Time::Injected, QSize(1280, 900));
        workspace().transport.openOutput({});
        fixture_->drop({fixture_->scratch.write(
                            "take.mid", Take(study_).play(1, 4).wait(1).play(5, 10).wait(2).play(7, 16).bytes()),
                        fixture_->scratch.write("study.xml", study_.musicXml())});
        press(Qt::Key_5, Qt::ControlModifier);
        workspace().view.setSelection(BeatRange{3, 6});
        fixture_->answer({"Sing"});
        press(Qt::Key_M);
    }

    void cleanup() { fixture_.reset(); }

    void anUntickedPointStaysInSightAndOutOfTheReport() {
        const QStringList before = kept();
        const int cards = list().count();
        clickTick(rowOf("Goes back"));
        QVERIFY(!kept().join(u' ').contains("Goes back") && kept().size() == before.size() - 1 &&
                list().count() == cards);
        clickTick(rowOf("Sing"));
        QVERIFY(!kept().contains("Sing") && list().count() == cards);
        clickTick(rowOf("Goes back"));
        clickTick(rowOf("Sing"));
        QCOMPARE(kept(), before);
    }

    void pointsAreOrderedAndAdvisedAndSaved() {
        list().setFocus();
        list().setCurrentRow(rowOf("Sing"));
        while (list().currentRow() > 0)
            press(Qt::Key_Up, Qt::ControlModifier);
        QCOMPARE(kept().front(), "Sing");
        QTest::mousePress(list().viewport(), Qt::LeftButton, {},
                          list().visualItemRect(list().item(rowOf("Goes back"))).center());
        QTest::mouseRelease(list().viewport(), Qt::LeftButton, {}, list().visualItemRect(list().item(0)).center());
        fixture_->waitUntilIdle();
        QVERIFY(kept()[0].contains("Goes back") && kept()[1] == "Sing");

        list().setCurrentRow(0);
        inNextDialog([](QDialog& dialog) { dialog.findChild<QLineEdit*>("advice")->setText("Play on"); });
        press(Qt::Key_F2);
        inNextDialog([](QDialog& dialog) { dialog.findChild<QSpinBox*>()->setValue(104); });
        fixture_->action("Target Tempo…").trigger();
        fixture_->waitUntilIdle();
        const QStringList arranged = kept();

        workspace().keeper.saveAs(fixture_->scratch.path("lesson.agogic"));
        WAIT_UNTIL(!workspace().keeper.hasUnsavedWork());
        workspace().document.closeAll();
        fixture_->drop({fixture_->scratch.path("lesson.agogic")});
        QCOMPARE(kept(), arranged);
        QCOMPARE(reviewItemsOf(*workspace().view.scene()).front().advice, "Play on");
        QCOMPARE(workspace().view.scene()->recording->lesson.targetTempo, 104);
    }

    void aTeachersWordsOutliveTheirFinding() {
        Recording recording = *workspace().view.scene()->recording;
        recording.lesson.findingEdits.push_back({FindingKind::Pedal, {20, 22}, "Lift the foot"});
        const Review review = reviewOf(*analyse(std::make_shared<const Recording>(recording), {}), {});
        QCOMPARE(review.shortList().back().words().english(), "Lift the foot");
    }

    void theReportIsSeenBeforeItIsSaved() {
        qsizetype pages = 0;
        QTimer watch;
        connect(&watch, &QTimer::timeout, [&] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            pages = dialog != nullptr ? dialog->findChildren<QLabel*>("reportPage").size() : 0;
            if (pages > 0) {
                watch.stop();
                dialog->reject();
            }
        });
        watch.start(10);
        press(Qt::Key_P, Qt::ControlModifier);
        QVERIFY(pages > 0 && QDir(fixture_->scratch.path({})).entryList({"*.pdf"}).isEmpty());
    }

    void withNoNotationItHasTheNotesAndTwoStrips() {
        workspace().document.closeAll();
        fixture_->drop({fixture_->scratch.path("take.mid"), fixture_->scratch.write("plain.mid", study_.midiScore())});
        QVERIFY(fixture_->lane(notesChart()).isVisible() && fixture_->lane(tempoStrip()).isVisible());
        QVERIFY(!fixture_->lane(phraseChart()).isVisible() && !fixture_->find<QWidget>("feature").isVisible());
        press(Qt::Key_1, Qt::ControlModifier);
        QVERIFY(fixture_->lane(phraseChart()).isVisible() && !fixture_->lane(tempoStrip()).isVisible());
    }

    void bIsTheTeachersTakeAtTheSamePlace() {
        // An octave up, so that its keys are told from the student's.
        Take teacher = Take(study_, 150).play(1, 16).transpose(12);
        fixture_->drop({fixture_->scratch.write("teacher.mid", teacher.bytes())});
        workspace().focus.setRow(0);
        fixture_->waitUntilIdle();
        auto& takes = fixture_->find<QMenu>("takesForB");
        emit takes.aboutToShow();
        takes.actions().front()->trigger();
        fixture_->waitUntilIdle();

        // The student's second try of bar 8.
        workspace().view.setSelection(std::nullopt);
        workspace().view.playFrom(33.4);
        fixture_->advance(0.1);
        QCOMPARE(fixture_->clock.heard().front().message.first, teacher.key("b8n2").note.pitch);
        fixture_->advance(1.1);
        COMPARE_NEAR(workspace().view.playhead(), 36.4, 0.08);
        QCOMPARE(workspace().view.scene()->recording->name, "take.mid");

        const std::size_t heard = fixture_->clock.heard().size();
        press(Qt::Key_A);
        fixture_->advance(0.15);
        QCOMPARE(fixture_->clock.heard().at(heard).message.first, teacher.key("b9n2").note.pitch - 12);
    }

private:
    [[nodiscard]] Workspace& workspace() { return fixture_->workspace; }
    [[nodiscard]] QListWidget& list() { return fixture_->find<QListWidget>("findings"); }
    [[nodiscard]] int rowOf(const QString& words) {
        return list().row(list().findItems(words, Qt::MatchContains).at(0));
    }

    /// What the score and the report have.
    [[nodiscard]] QStringList kept() {
        QStringList texts;
        for (const ReviewItem& item : reviewItemsOf(*workspace().view.scene()))
            texts << item.text;
        return texts;
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        fixture_->press(key, modifiers);
        fixture_->waitUntilIdle();
    }

    void clickTick(int row) {
        QTest::mouseClick(list().viewport(), Qt::LeftButton, {},
                          FindingCard::tickSpotIn(list().visualItemRect(list().item(row))).center());
        fixture_->waitUntilIdle();
    }

    void inNextDialog(const std::function<void(QDialog&)>& fill) {
        QTimer::singleShot(10, this, [this, fill] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            if (dialog == nullptr) {
                inNextDialog(fill);
                return;
            }
            fill(*dialog);
            dialog->accept();
        });
    }

    Study study_;
    std::optional<WindowFixture> fixture_;
};

const Registration<LessonViewTest> registration("lesson_view_test");

} // namespace agogic::testing::lesson_view_test

#include "lesson_view_test.moc"
