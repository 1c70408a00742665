#include "app/options/language.h"
#include "app/session/exports.h"
#include "app/window/shell/guide_window.h"
#include "core/listening/answer_file.h"
#include "tests/fixtures/lesson_window.h"
#include "tests/support/lesson.h"

#include "app/scenes/scene_maker.h"
#include "tests/support/registration.h"
#include <QAbstractButton>
#include <QAccessible>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QSlider>
#include <QSpinBox>
#include <QTableWidget>
#include <QTest>
#include <QTextDocument>

namespace agogic::testing::lesson_window_test {

class LessonWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        openLessonWindow(fixture_, "<i>2026-03-01.mid",
                         Take(Study()).play(1, 4).wait(1).play(5, 10).wait(2).play(7, 16));
    }

    void cleanup() { fixture_.reset(); }

    void aClickOnAFindingLoopsItsBars() {
        QTest::mouseClick(findings().viewport(), Qt::LeftButton, {},
                          findings().visualItemRect(findings().item(2)).center());
        QVERIFY(workspace().transport.isLooping() && workspace().transport.isPlaying());
        QVERIFY((workspace().view.selection() == BeatRange{6, 15}));
        QVERIFY(fixture_->lane(tempoChart()).accessibleDescription().contains("Bar 10: Goes back to bar 7"));
    }

    void aWholeLessonFromTheKeyboardIsSaved() {
        findings().setFocus();
        findings().setCurrentRow(0);
        QCOMPARE(cards().front(), "Throughout\nThere are no wrong notes");
        pressAndWait(Qt::Key_Delete);
        pressAndWait(Qt::Key_Delete);
        fixture_->answer({"Count the rest"});
        pressAndWait(Qt::Key_F2);
        for (const auto& [key, modifier] : {std::pair(Qt::Key_Right, Qt::NoModifier),
                                            {Qt::Key_Right, Qt::ShiftModifier},
                                            {Qt::Key_Right, Qt::ShiftModifier}})
            fixture_->press(key, modifier);
        fixture_->answer({"<b>Sing</b>"});
        pressAndWait(Qt::Key_M);
        const QStringList expected{"Bar 4\nCount the rest", "Bars 2 to 3\n<b>Sing</b>"};
        QCOMPARE(cards(), expected);
        fixture_->answer({"Save as PDF…", fixture_->scratch.path("report.pdf")});
        fixture_->clickButton("Report…");
        WAIT_UNTIL(fixture_->scratch.read("report.pdf").startsWith("%PDF"));

        fixture_->answer({fixture_->scratch.path("lesson.agogic")});
        pressAndWait(Qt::Key_S, Qt::ControlModifier);
        WAIT_UNTIL(!workspace().keeper.hasUnsavedWork());
        pressAndWait(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(cards(), expected.first(1));
        fixture_->answer({"Don't Save"});
        fixture_->drop({fixture_->scratch.path("lesson.agogic")});
        QCOMPARE(cards(), expected);
        fixture_->clickButton("All 3");
        QVERIFY(cards().contains("Bar 10\nGoes back to bar 7"));
    }

    void progressShowsWhatHasGoneAndPlaysIt() {
        fixture_->drop(
            {fixture_->scratch.write("2026-03-08.mid", Take(Study()).play(1, 4).wait(1).play(5, 16).bytes())});
        pressAndWait(Qt::Key_3, Qt::ControlModifier);
        auto& table = fixture_->find<QTableWidget>("progressTable");
        QVERIFY(table.isVisible() && table.rowCount() == 2);
        QVERIFY(table.item(0, 2)->text().endsWith("same") && table.item(1, 2)->text().endsWith("gone"));
        QVERIFY(table.horizontalHeaderItem(4)->text().startsWith("1 March 2026"));
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualItemRect(table.item(0, 4)).center());
        WAIT_UNTIL(workspace().transport.isPlaying());
        QCOMPARE(workspace().view.scene()->recording->date, QDate(2026, 3, 1));
    }

    void theSliderSetsWhatBPlays() {
        fixture_->press(Qt::Key_4, Qt::ControlModifier);
        fixture_->find<QSlider>("smoothing").setFocus(Qt::TabFocusReason);
        pressAndWait(Qt::Key_Home);
        const TimeWarp& warp = workspace().view.scene()->sequence->smoothing;
        COMPARE_NEAR(warp.apply(10), 10, 1e-9);
        pressAndWait(Qt::Key_End);
        QCOMPARE(workspace().view.scene()->versionB.name, "metronomic");
        QCOMPARE(workspace().transport.version(), Version::Smoothed);
    }

    void aBlindTestHidesTheVersionsAndSavesEachAnswer() {
        fixture_->press(Qt::Key_4, Qt::ControlModifier);
        fixture_->find<QSpinBox>("rounds").setValue(1);
        fixture_->clickButton("Start the Test");
        const std::size_t count = workspace().blind.trialCount();
        const double playhead = workspace().view.playhead();
        fixture_->press(Qt::Key_Left);
        QCOMPARE(workspace().blind.answeredCount(), 0U);
        for (std::size_t given = 1; given <= count; ++given) {
            for (const Qt::Key key : {Qt::Key_1, Qt::Key_2, Qt::Key_Space, Qt::Key_B})
                fixture_->press(key);
            QVERIFY(workspace().transport.isAuditioning() && !workspace().transport.isPlaying());
            QVERIFY(!visibleWords().contains(
                QRegularExpression("smooth|original|played", QRegularExpression::CaseInsensitiveOption)));
            fixture_->press(Qt::Key_Down);
            QCOMPARE(readAnswers({workspace().blind.answersPath()}).size(), given);
        }
        QVERIFY(workspace().view.playhead() == playhead && workspace().transport.version() == Version::Original);
        const auto& tally = fixture_->find<QTableWidget>("tally");
        QVERIFY(tally.isVisible());
        QCOMPARE(tally.item(0, 2)->text(), QString::number(count));
    }

    void everyControlHasAName() {
        QStringList nameless;
        for (QWidget* widget : fixture_->window.findChildren<QWidget*>()) {
            const bool isPart = widget->parentWidget()->inherits("QAbstractSpinBox") ||
                                widget->parentWidget()->inherits("QComboBox") || widget->window() != &fixture_->window;
            if ((widget->focusPolicy() & Qt::TabFocus) == 0 || isPart)
                continue;
            // Qt names a combo box by its value, which says nothing of what it is for.
            const QString name = widget->inherits("QComboBox")
                                     ? widget->accessibleName()
                                     : QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
            if (name.isEmpty())
                nameless << widget->metaObject()->className() + (u' ' + widget->objectName());
        }
        QCOMPARE(nameless.join(u", "), "");
    }

    void aFileNameStaysTextInAToolTip() {
        const auto& list = fixture_->find<QAbstractItemView>("recordings");
        QTextDocument shown;
        shown.setHtml(list.model()->index(1, 0).data(Qt::ToolTipRole).toString());
        QVERIFY(shown.toPlainText().startsWith("<i>2026"));
    }

    void exportsAreTheSameInEveryLanguage() {
        const auto exported = [&](const QString& language) {
            const Translation translation(language);
            SceneContent request;
            request.recording = openPaths(workspace().document.paths().first(1)).recordings.at(0);
            request.analysis = analyse(request.recording, {});
            QByteArray all;
            for (const NumberExport kind : {NumberExport::Json, NumberExport::FindingsCsv, NumberExport::SensitivityCsv,
                                            NumberExport::MatchingCsv}) {
                saveNumbers(fixture_->scratch.path("out"), kind, *makeScene(request));
                all += fixture_->scratch.read("out");
            }
            return all;
        };
        QCOMPARE(exported("de"), exported("en"));
    }

    void theWindowFitsASmallScreenInEveryLanguage() {
        for (const QString& language : languageCodes()) {
            const Translation translation(language);
            Workspace other;
            MainWindow window(other);
            window.show();
            other.document.open({{fixture_->scratch.path("<i>2026-03-01.mid")}});
            WAIT_UNTIL(!other.isBusy());
            for (const PageKind page :
                 {PageKind::Performance, PageKind::Compare, PageKind::Progress, PageKind::Listen, PageKind::Score}) {
                other.pages.setPage(page);
                QApplication::processEvents();
                QVERIFY2(QRect(0, 0, 1280, 720).contains(QRect({}, window.minimumSizeHint())),
                         qPrintable(language + QString(" %1").arg(window.minimumSizeHint().width())));
            }
        }
    }

    void eachGuideOpensInEachLanguageWithItsPicture() {
        QSet<QString> texts;
        for (const QString& language : languageCodes()) {
            const Translation translation(language);
            for (const char* name : {"teacher", "musicologist", "listener"}) {
                GuideWindow guide(name, {}, nullptr);
                const QString picture = QRegularExpression("<img src=\"([^\"]+)").match(guide.toHtml()).captured(1);
                QVERIFY2(!guide.loadResource(QTextDocument::ImageResource, picture).value<QImage>().isNull(), name);
                texts << guide.toPlainText();
            }
        }
        QCOMPARE(texts.size(), 12);
    }

private:
    Workspace& workspace() { return fixture_->workspace; }
    QListWidget& findings() { return fixture_->find<QListWidget>("findings"); }

    QStringList cards() {
        QStringList texts;
        for (int row = 0; row < findings().count(); ++row)
            texts << findings().item(row)->text();
        return texts;
    }

    QString visibleWords() {
        QString words;
        for (const QWidget* widget : fixture_->window.findChildren<QWidget*>()) {
            if (widget->isVisible())
                words += widget->property("text").toString() + widget->toolTip() + widget->accessibleName() +
                         widget->accessibleDescription();
        }
        return words;
    }

    void pressAndWait(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        fixture_->press(key, modifiers);
        fixture_->waitUntilIdle();
    }

    std::optional<WindowFixture> fixture_;
};

const Registration<LessonWindowTest> registration("lesson_window_test");

} // namespace agogic::testing::lesson_window_test

#include "lesson_window_test.moc"
