#include "tests/support/lesson.h"
#include "tests/support/program_run.h"
#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::pieces_cli_test {

class PiecesCliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        const Study study(16, 1);
        const Study other(16, 2);
        scratch_.write("set/a.mid", Take(study).play(1, 8).wait(3).play(9, 16).bytes());
        scratch_.write("set/b.mid", Take(other).play(1, 16).bytes());
        scratch_.write("set/c.mid", Take(study, 90).play(1, 16).bytes());
        scratch_.write("study.xml", study.musicXml());
    }

    void theGroupingCanBeOverruled_data() {
        QTest::addColumn<QString>("pieces");
        QTest::newRow("set") << "a: a.mid c.mid; b: b.mid";
        QTest::newRow("set --rename-piece c.mid=Study") << "Study: a.mid c.mid; b: b.mid";
        QTest::newRow("set --merge b=a") << "set: a.mid b.mid c.mid";
        QTest::newRow("set --piece c.mid=Third") << "a: a.mid; b: b.mid; Third: c.mid";
        QTest::newRow("set --piece c.mid=b") << "a: a.mid; b: b.mid c.mid";
        QTest::newRow("set study.xml --piece-score a.mid=none") << "a: a.mid c.mid; b: b.mid";
        QTest::newRow("set --piece-score a.mid=study.xml") << "study: a.mid c.mid study.xml; b: b.mid";
    }

    void theGroupingCanBeOverruled() {
        QFETCH(QString, pieces);
        QCOMPARE(groupingOf(QTest::currentDataTag()), pieces);
        QFile::remove(scratch_.path("p.agogic"));
        QCOMPARE(run(QString("save -o p.agogic ") + QTest::currentDataTag()).status, 0);
        QCOMPARE(groupingOf("p.agogic"), pieces);
    }

    void wrongNamesAreRefused_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("pieces set --merge a") << 2 << "two names";
        QTest::newRow("pieces set --merge a=z") << 2 << "none of the pieces: a, b";
        QTest::newRow("pieces set --piece z=a") << 2 << "none of the recordings";
        QTest::newRow("pieces set --piece-score a=z.xml") << 2 << "no score";
        QTest::newRow("progress set/a.mid set/b.mid") << 1 << "not of the same piece";
        QTest::newRow("compare set/a.mid set/b.mid") << 0 << "another piece";
    }

    void wrongNamesAreRefused() { VERIFY_STATUS_AND_WORDS(run(QTest::currentDataTag())); }

private:
    [[nodiscard]] Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments}; }

    [[nodiscard]] QString groupingOf(const QString& arguments) const {
        QStringList pieces;
        for (const QJsonValue piece : run("pieces --json " + arguments).json().value("pieces").toArray()) {
            QStringList names = piece["performers"].toVariant().toStringList();
            for (const QString& score : piece["scores"].toVariant().toStringList())
                names << QFileInfo(score).fileName();
            pieces << piece["piece"].toString() + ": " + names.join(u' ');
        }
        return pieces.join(u"; ");
    }

    Scratch scratch_;
};

const Registration<PiecesCliTest> registration("pieces_cli_test");

} // namespace agogic::testing::pieces_cli_test

#include "pieces_cli_test.moc"
