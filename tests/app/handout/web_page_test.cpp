#include "app/handout/web_page.h"
#include "tests/app/handout/browser.h"
#include "tests/support/lesson.h"
#include "tests/support/program_run.h"
#include "tests/support/registration.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QTest>
#include <QUrl>

namespace agogic::testing::web_page_test {

const QString hostileWords = "<script>document.title=1</script><img/src=x>{{script}}<!--sound-->\"&amp;";

class WebPageTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        const Study study;
        scratch_.write("<b>2026-03-01.mid", Take(study).play(1, 4).wait(1.5).play(5, 16).bytes());
        scratch_.write("2026-03-08.mid", Take(study, 110).play(1, 16).bytes());
        scratch_.write("teacher.mid", Take(study, 125).play(1, 16).bytes());
        scratch_.write("study.xml", study.musicXml());
        QCOMPARE(Run(scratch_, "ffmpeg", "-f lavfi -i sine=300:d=2 words.m4a").status, 0);
        const Run saved = run("save <b>2026-03-01.mid study.xml --reference teacher.mid --spoken-comment words.m4a "
                              "--comment 4-5=" +
                              hostileWords + " -o week1.agogic");
        QVERIFY2(saved.status == 0, qPrintable(saved.errors));
        QVERIFY(QFile::remove(scratch_.path("words.m4a")));
        const Run sent = run("review week1.agogic --latest -o lesson.html");
        QVERIFY2(sent.status == 0, qPrintable(sent.errors));
        browser_.emplace();
    }

    void cleanup() { QVERIFY2(browser_->complaints().isEmpty(), qPrintable(browser_->complaints().join(u'\n'))); }
    void cleanupTestCase() { browser_.reset(); }

    void itFitsAPhoneAndShowsUsersTextAsText() {
        QVERIFY(open("lesson.html"));
        QCOMPARE(number("document.documentElement.scrollWidth"), 390);
        QVERIFY(text("document.body.innerText").contains(hostileWords));
        QCOMPARE(text("document.title"), "<b>2026-03-01");
        QCOMPARE(number("document.querySelectorAll('script, img, b').length"), 1);
        QVERIFY(number("document.querySelectorAll('#lines svg').length") >= 4);
        QVERIFY(number("document.querySelector('#lines use').getBoundingClientRect().width") > 340);
        QVERIFY(number("Math.min(...[...document.querySelectorAll('button')].map(each => each.offsetHeight))") >= 44);
        QVERIFY(text("document.querySelector('meta[http-equiv]').content").startsWith("default-src 'none';"));
    }

    void everyButtonPlaysSoundAndNothingIsRequested() {
        QVERIFY(open("lesson.html"));
        const int count = browser_->evaluate("document.querySelectorAll('.clip').length").toInt();
        QVERIFY(count >= 8);
        for (int index = 0; index < count; ++index) {
            const QString clip = QStringLiteral("document.querySelectorAll('.clip')[%1]").arg(index);
            browser_->press(clip);
            WAIT_UNTIL(number(clip + ".lastChild.currentTime") > 0.05);
            QCOMPARE(playingCount(), 1);
            QVERIFY(decoded(clip)[u"peak"].toDouble() > 0.3);
        }
        browser_->press("document.getElementById('stop')");
        QCOMPARE(playingCount(), 0);
        QCOMPARE(browser_->requests().size(), 1);
        QCOMPARE(QUrl(browser_->requests().front()).toLocalFile(), scratch_.path("lesson.html"));
    }

    void theVersionsAreWhatTheyAreCalled() {
        QVERIFY(open("lesson.html"));
        COMPARE_NEAR(secondsOf("document.querySelector('#spoken .clip')"), 2, 0.15);
        // The comment is on two bars of three beats, with a wait between them. The last notes ring for half a second.
        COMPARE_NEAR(secondsOf(ofComment("As played")), 6 * 0.6 + 1.5 + 0.5, 0.2);
        COMPARE_NEAR(secondsOf(ofComment("Smoothed")), 6 * 0.6 + 0.5, 0.5);
        COMPARE_NEAR(secondsOf(ofComment("Teacher")), 6 * 0.48 + 0.5, 0.2);
    }

    void itPlaysSlowlyWithACursorOnTheScore() {
        QVERIFY(open("lesson.html"));
        browser_->press("document.querySelector('[data-speed=\"0.5\"]')");
        browser_->press(ofComment("Teacher"));
        QCOMPARE(number(ofComment("Teacher") + ".lastChild.playbackRate"), 0.5);
        const QString cursor = "(document.querySelector('.stage .cursor')?.getBoundingClientRect().x ?? 0)";
        const double start = number(cursor);
        QVERIFY(start > 0 && start < 390);
        WAIT_UNTIL(number(cursor) > 0 && std::abs(number(cursor) - start) > 20);
        WAIT_UNTIL(playingCount() == 0 && number(cursor) == 0);
    }

    void withoutScriptsItHasTheBrowsersOwnPlayers() {
        QVERIFY(browser_->open(scratch_.path("lesson.html"), false));
        QVERIFY(browser_->evaluate("[...document.querySelectorAll('audio')].every(each => each.offsetHeight > 0)")
                    .toBool());
        QVERIFY(text("document.body.innerText").contains("Smoothed"));
    }

    void theNextWeekBeginsWithTheAssignmentAndShowsProgress() {
        QCOMPARE(run("review week1.agogic 2026-03-08.mid --latest -o next.html").status, 0);
        QVERIFY(open("next.html"));
        QCOMPARE(text("document.querySelector('h2').innerText"), "From the lesson of 1 March 2026");
        QCOMPARE(text("document.querySelector('.assignment .mark').innerText"), "Done");
        QCOMPARE(text("document.querySelector('.spot .mark').innerText"), "gone");
        QCOMPARE(number("document.querySelectorAll('tr').length"), 3);
        QVERIFY(secondsOf("document.querySelector('.spot .clip')") > 2 * 6 * 0.55 + 1.5);

        QCOMPARE(run("review week1.agogic 2026-03-08.mid --latest -o next.pdf").status, 0);
        const QString printed = QString::fromUtf8(Run(scratch_, "pdftotext", "-layout next.pdf -").output).simplified();
        QVERIFY2(
            printed.contains(QRegularExpression("From the lesson of 1 March 2026 Done .*Where to listen.*Progress over "
                                                "the weeks.*8 March 2026 1\\d\\d 100% 0 16")),
            qPrintable(printed));
    }

    void aParentGetsTheTermInWords() {
        QCOMPARE(run("progress week1.agogic 2026-03-08.mid --student <i>Anna -o term.html").status, 0);
        QVERIFY(open("term.html"));
        const QString words = text("document.querySelector('main').innerText");
        QVERIFY2(words.startsWith("<i>Anna: progress this term") && words.contains("recorded twice") &&
                     words.contains("has fallen from 1 to 0"),
                 qPrintable(words));
        QCOMPARE(run("progress week1.agogic 2026-03-08.mid -o term").status, 0);
        QVERIFY(Run(scratch_, "pdftotext", "term.pdf -").output.contains("The tempo has risen"));
    }

    void aTakeWithNoScoreComesInTheReportsLanguage() {
        QCOMPARE(run("review 2026-03-08.mid --comment 2=Leiser --language de -o plain.html").status, 0);
        QVERIFY(open("plain.html"));
        QCOMPARE(text("document.documentElement.lang"), "de");
        QVERIFY(text("document.body.innerText").contains("8. März 2026"));
        browser_->press("document.querySelector('.point .clip')");
        WAIT_UNTIL(number("document.querySelectorAll('.stage .cursor').length") == 1);
    }

    void theSoundsShrinkToKeepAFullPageWithinFiveMegabytes() {
        QCOMPARE(Run(scratch_, "ffmpeg", "-f lavfi -i anoisesrc=d=25:r=22050 noise.wav").status, 0);
        const auto noise = std::make_shared<const PlaybackSequence>(PlaybackSequence{
            .endSeconds = 25, .sound = std::make_shared<const Sound>(skim(scratch_.path("noise.wav")))});
        WebPage page("Full");
        QVERIFY(page.hasRoomFor(180));
        page.append(QString(4'300'000, u' '));
        for (int row = 0; row < 4; ++row)
            page.append(page.addButtons({{"Noise", {{noise, {0, 25}}}}}));
        QVERIFY(!page.hasRoomFor(180));
        page.save(scratch_.path("full.html"), {});
        const qint64 bytes = QFileInfo(scratch_.path("full.html")).size();
        QVERIFY2(bytes > 4'800'000 && bytes <= 5'000'000, qPrintable(QString::number(bytes)));
    }

    void aBadSpokenCommentIsRefused() {
        QCOMPARE(Run(scratch_, "ffmpeg", "-f lavfi -i anullsrc=r=8000 -t 1 silent.wav").status, 0);
        QCOMPARE(Run(scratch_, "ffmpeg", "-f lavfi -i sine=300:r=8000:d=320 speech.wav").status, 0);
        for (const auto& [name, cause] : {std::pair("silent.wav", "silence"), std::pair("speech.wav", "5 minutes"),
                                          std::pair("study.xml", "study.xml"), std::pair("gone.wav", "no such file")}) {
            const Run refused = run("review 2026-03-08.mid -o bad.html --spoken-comment " + QString(name));
            QVERIFY2(refused.status == 1 && refused.errors.contains(name) && refused.errors.contains(cause),
                     qPrintable(refused.errors));
        }
        QVERIFY(!QFileInfo::exists(scratch_.path("bad.html")));
    }

private:
    /// A page takes longer than other work, since the piano is loaded and the score engraved.
    [[nodiscard]] Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments, 3 * patienceMs}; }
    [[nodiscard]] bool open(const QString& name) { return browser_->open(scratch_.path(name)); }
    double number(const QString& expression) { return browser_->evaluate(expression).toDouble(-1); }
    QString text(const QString& expression) { return browser_->evaluate(expression).toString(); }
    double playingCount() {
        return number("[...document.querySelectorAll('audio')].filter(each => !each.paused).length");
    }

    static QString ofComment(const QString& label) {
        return "[...[...document.querySelectorAll('.point')].at(-1).querySelectorAll('.clip')].find(each => "
               "each.firstChild.textContent == '" +
               label + "')";
    }

    /// The length and the peak of a clip's sound, as the browser decodes it.
    QJsonValue decoded(const QString& clip) {
        return browser_->evaluate("new OfflineAudioContext(1, 1, 22050).decodeAudioData(Uint8Array.from(atob(" + clip +
                                  ".lastChild.src.split(',')[1]), each => each.charCodeAt(0)).buffer).then(sound => "
                                  "({seconds: sound.duration, peak: sound.getChannelData(0).reduce((a, b) => "
                                  "Math.max(a, b))}))");
    }
    double secondsOf(const QString& clip) { return decoded(clip)[u"seconds"].toDouble(); }

    Scratch scratch_;
    std::optional<Browser> browser_;
};

const Registration<WebPageTest> registration("web_page_test");

} // namespace agogic::testing::web_page_test

#include "web_page_test.moc"
