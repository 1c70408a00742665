#include "app/session/marks.h"
#include "core/formats/audio/sound_writer.h"
#include "tests/fixtures/lesson_window.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"

#include <QApplication>
#include <QCheckBox>
#include <QDialog>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QTableWidget>
#include <QTest>

#include <cmath>

namespace agogic::testing::sending_window_test {

class SendingWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        const Study study;
        openLessonWindow(fixture_, "2026-03-01.mid", Take(study).play(1, 4).wait(1.5).play(5, 16));
        changeLesson(workspace().document, *scene().recording, {}, [&](Lesson& lesson) {
            lesson.addComment({secondsOf(scene().timeline, {9, 12}), "<b>Keep going"});
        });
        fixture_->waitUntilIdle();
        QVERIFY(!assignments().isVisible());
        fixture_->drop({fixture_->scratch.write("2026-03-08.mid", Take(study, 120).play(1, 16).bytes())});
    }

    void cleanup() { fixture_.reset(); }

    void lastWeeksCommentHeadsTheReview() {
        QVERIFY(assignments().isVisible() && assignments().count() == 1);
        const QString text = assignments().item(0)->text();
        QVERIFY2(text.startsWith("Done  ·  Bar 4\n<b>Keep going\nHesitation: 1."), qPrintable(text));
        QTest::mouseClick(assignments().viewport(), Qt::LeftButton, {},
                          assignments().visualItemRect(assignments().item(0)).center());
        QVERIFY(workspace().transport.isPlaying() && workspace().view.selection()->contains(10));
    }

    void oneClickPlaysThenAndNow() {
        fixture_->press(Qt::Key_3, Qt::ControlModifier);
        fixture_->waitUntilIdle();
        QVERIFY(fixture_->find<QLabel>("termSummary").text().contains("fallen from 1 to 0"));
        QVERIFY(fixture_->find<QWidget>("progressFigure").isVisible());
        auto& table = fixture_->find<QTableWidget>("progressTable");
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualItemRect(table.item(0, 3)).center());
        WAIT_UNTIL(!workspace().transport.isOpening());
        fixture_->advance(20);
        QVERIFY(!workspace().transport.isAuditioning());
        const std::vector<TestClock::Heard>& heard = fixture_->clock.heard();
        QVERIFY(heard.size() > 20 && heard.size() % 2 == 0);
        const std::span then = std::span(heard).first(heard.size() / 2);
        const std::span now = std::span(heard).last(heard.size() / 2);
        const auto pitchOf = [](const TestClock::Heard& each) { return each.message.first; };
        QVERIFY(std::ranges::is_permutation(then, now, {}, pitchOf, pitchOf));
        COMPARE_NEAR(then.back().seconds - then.front().seconds, 1.2 * (now.back().seconds - now.front().seconds) + 1.5,
                     0.2);
    }

    void aSpokenCommentIsSavedWithTheProjectAndSent() {
        const QString words = fixture_->scratch.path("words.wav");
        formats::writeSound(words, {8000, 1}, [isDone = false](std::span<float> buffer) mutable {
            for (float phase = 0; float& sample : buffer)
                sample = 0.2F * std::sin(phase += 0.2F);
            return std::exchange(isDone, true) ? std::span<float>() : buffer;
        });
        fixture_->answer({"From a File…", words, "Close"});
        fixture_->action("Spoken Comment…").trigger();
        fixture_->waitUntilIdle();
        const QByteArray spoken = scene().recording->lesson.spokenComment;
        QVERIFY(spoken.size() > 3000 && QFile::remove(words));

        fixture_->answer({fixture_->scratch.path("lesson.agogic")});
        fixture_->press(Qt::Key_S, Qt::ControlModifier);
        fixture_->waitUntilIdle();
        QCOMPARE(openPaths({fixture_->scratch.path("lesson.agogic")}).recordings.at(1)->lesson.spokenComment, spoken);

        const QByteArray page = sentPage();
        QVERIFY(page.contains(spoken.toBase64()) && page.contains("&lt;b&gt;Keep going") &&
                page.contains("Then and now"));
    }

    void theEarlierTakesCanBeLeftOutOfAReport() {
        QTimer watch;
        connect(&watch, &QTimer::timeout, [&] {
            QWidget* dialog = QApplication::activeModalWidget();
            if (auto* box = dialog != nullptr ? dialog->findChild<QCheckBox*>("withProgress") : nullptr) {
                watch.stop();
                QVERIFY(box->text().contains("2026-03-01"));
                box->click();
                fixture_->answer({"Save for a Phone…", fixture_->scratch.path("alone.html")});
            }
        });
        watch.start(10);
        fixture_->action("Report…").trigger();
        WAIT_UNTIL(QFileInfo::exists(fixture_->scratch.path("alone.html")));
        const QByteArray page = fixture_->scratch.read("alone.html");
        QVERIFY(page.contains("8 March 2026") && !page.contains("1 March 2026") && !page.contains("Keep going"));
    }

private:
    Workspace& workspace() { return fixture_->workspace; }
    const Scene& scene() { return *workspace().view.scene(); }
    QListWidget& assignments() { return fixture_->find<QListWidget>("assignments"); }

    QByteArray sentPage() {
        const QString path = fixture_->scratch.path("lesson.html");
        fixture_->answer({"Save for a Phone…", path});
        fixture_->action("Report for a Phone…").trigger();
        return QTest::qWaitFor([&] { return QFileInfo::exists(path); }, patienceMs)
                   ? fixture_->scratch.read("lesson.html")
                   : QByteArray();
    }

    std::optional<WindowFixture> fixture_;
};

const Registration<SendingWindowTest> registration("sending_window_test");

} // namespace agogic::testing::sending_window_test

#include "sending_window_test.moc"
