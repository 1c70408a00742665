#include "core/document/project/project.h"
#include "core/formats/files/archives.h"
#include "core/formats/files/folder_listing.h"
#include "core/formats/scores/musescore.h"
#include "tests/core/formats/notation_text.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic.h"

#include <QDir>
#include <QFile>
#include <QTest>

namespace agogic::testing::other_scores_test {

namespace {

constexpr auto museScoreText = "<?xml version=\"1.0\"?>\n<museScore version=\"3.02\"/>";

/// What MuseScore would do, if it is asked in the right way.
constexpr auto exporter = R"sh([ "$QT_QPA_PLATFORM $1 $2" = "offscreen -f -o" ] && [ -s "$4" ] || exit 1
echo "<score-partwise><encoding-date>$$</encoding-date><part><measure><note><pitch><step>D</step><octave>4</octave>
</pitch><duration>4</duration></note></measure></part></score-partwise>" > "$3")sh";

QByteArray compressedMuseScore() {
    return zipBytes(
        {},
        {{"META-INF/container.xml",
          R"(<container><rootfiles><rootfile full-path="score_style.mss"/><rootfile full-path="a.mscx"/></rootfiles></container>)"},
         {"a.mscx", museScoreText}});
}

} // namespace

class OtherScoresTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        scratch_.emplace();
        qputenv("PATH", scratch_->path("bin").toLocal8Bit());
    }
    void cleanup() { qputenv("PATH", path_); }

    void museScoreFilesOpenThroughMuseScore() {
        install("mscore3", exporter);
        for (const QByteArray& bytes : {QByteArray(museScoreText), compressedMuseScore()}) {
            const QString path = scratch_->write("piece", bytes);
            QCOMPARE(notesText(scoreIn(readUnlessSound(path))), "62@0+4");
            QCOMPARE(readUnlessSound(path), readUnlessSound(path));
        }
    }

    void anotherReleaseIsTriedIfOneFails() {
        install("mscore4", "exit 1");
        const QString path = scratch_->write("piece.mscx", museScoreText);
        QVERIFY(faultOf(path).contains("could not convert"));
        install("musescore3", exporter);
        QCOMPARE(notesText(scoreIn(readUnlessSound(path))), "62@0+4");
    }

    void withoutMuseScoreTheErrorSaysHowToExport() {
        const QString fault = faultOf(scratch_->write("piece.mscz", compressedMuseScore()));
        QVERIFY2(fault.contains("piece.mscz") && fault.contains("not installed") &&
                     fault.contains("File, Export, MusicXML"),
                 qPrintable(fault));
    }

    void aMuseScoreThatHangsIsStopped() {
        install("mscore", "exec /bin/sleep 600");
        try {
            std::ignore = exportedByMuseScore("piece.mscx", museScoreText, std::chrono::milliseconds(50));
            QFAIL("It was converted.");
        } catch (const FileError& error) {
            QVERIFY(error.message().contains("was stopped"));
        }
    }

    void aProjectOpensWithoutMuseScore() {
        install("mscore3", exporter);
        const QString path = scratch_->write("piece.mscz", compressedMuseScore());
        Project project;
        project.sources = {readSource({path}, readUnlessSound(path))};
        // Any other file that is too large to embed would be linked.
        saveProject(scratch_->path("a.agogic"), project, 1);
        QVERIFY(QFile::remove(scratch_->path("bin/mscore3")));
        const Project opened = readProject(scratch_->path("a.agogic"), scratch_->read("a.agogic"), {});
        QVERIFY(opened.sources.at(0).score() != nullptr);
        QCOMPARE(notesText(*opened.sources.at(0).score()), "62@0+4");
    }

    void whatIsNotReadSaysWhatIsNeeded_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("advice");
        const QString picture = "photograph or a scan. Agogic needs the notes";
        QTest::newRow("PDF") << QByteArray("%PDF-1.4\n1 0 obj\n") << "optical music recognition";
        QTest::newRow("JPEG") << QByteArray::fromHex("FFD8FFE000104A464946") << picture;
        QTest::newRow("PNG") << QByteArray::fromHex("89504E470D0A1A0A") << picture;
        QTest::newRow("HEIC") << QByteArray::fromHex("00000018 66747970 68656963 00000000") << picture;
        QTest::newRow("TIFF") << QByteArray::fromHex("49492A00 08000000") << picture;
        QTest::newRow("WebP") << QByteArray::fromHex("52494646 10000000 57454250") << picture;
        QTest::newRow("SVG") << QByteArray("<?xml version='1.0'?><svg/>") << picture;
        QTest::newRow("Sibelius") << QByteArray("\x0FSIBELIUS\x01") << "Sibelius";
        QTest::newRow("Finale") << zipBytes({}, {{"score.dat", "x"}, {"NotationMetadata.xml", "x"}}) << "Finale";
        QTest::newRow("Dorico") << zipBytes({}, {{"score.dtn", "x"}}) << "Dorico";
        QTest::newRow("Capella") << zipBytes({}, {{"score.xml", "<score xmlns='http://www.capella.de/CapXML/2.0'/>"}})
                                 << "Capella";
        QTest::newRow("LilyPond") << QByteArray("% Waltz\n\\version \"2.24.0\"\n{ c4 }") << "LilyPond";
        QTest::newRow("ABC") << QByteArray("X:1\r\nT:Reel\r\nK:D\r\nDEFG|") << "ABC";
    }

    void whatIsNotReadSaysWhatIsNeeded() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, advice);
        const QString fault = faultOf(scratch_->write("score", bytes));
        QVERIFY2(fault.contains(advice) && fault.contains("MusicXML"), qPrintable(fault));
    }

    void aFolderGivesItsScoresButNoPictures() {
        for (const char* name : {"a.krn", "b.mei", "c.mscz", "d.mscx", "d.musicxml", "e.pdf", "f.jpg", "g.heic"})
            scratch_->write(QStringLiteral("in/") + name, "x");
        QCOMPARE(filesInFolder(scratch_->path("in")).join(u' ').remove(scratch_->path("in") + u'/'),
                 "a.krn b.mei c.mscz d.musicxml");
    }

private:
    void install(const QString& name, const QByteArray& script) {
        QVERIFY(QFile::setPermissions(scratch_->write("bin/" + name, "#!/bin/sh\n" + script + '\n'),
                                      QFile::ReadOwner | QFile::ExeOwner));
    }

    static QString faultOf(const QString& path) {
        const Collection opened = openPaths({path});
        return opened.skipped.empty() ? QString() : opened.skipped.front().message;
    }

    std::optional<Scratch> scratch_;
    QByteArray path_ = qgetenv("PATH");
};

const Registration<OtherScoresTest> registration("other_scores_test");

} // namespace agogic::testing::other_scores_test

#include "other_scores_test.moc"
