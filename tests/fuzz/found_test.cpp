#include "core/base/messages/file_error.h"
#include "core/formats/files/file_access.h"
#include "tests/fuzz/targets.h"

#include "tests/support/registration.h"
#include <QDir>
#include <QTest>

namespace agogic::testing::found_test {

class FoundTest : public QObject {
    Q_OBJECT

private slots:
    /// Or the fuzzer would spend its time on the first lines of each reader.
    void eachSeedIsRead() {
        for (const FuzzTarget& target : targets_) {
            for (const QByteArray& seed : target.seeds)
                QVERIFY_THROWS_NO_EXCEPTION(target.read(seed));
        }
    }

    void whatOnceBrokeAReaderIsReadOrRefused() {
        const QFileInfoList files = QDir(QFINDTESTDATA("found")).entryInfoList(QDir::Files);
        QVERIFY(!files.isEmpty());
        for (const QFileInfo& file : files) {
            const auto target = std::ranges::find(targets_, file.fileName().section(u'-', 0, 0), &FuzzTarget::name);
            QVERIFY2(target != targets_.end(), qPrintable(file.fileName()));
            try {
                target->read(readWholeFile(file.filePath()));
            } catch (const FileError& error) {
                QVERIFY2(error.message().contains("fuzz"), qPrintable(error.message()));
            }
        }
    }

private:
    std::vector<FuzzTarget> targets_ = fuzzTargets();
};

const Registration<FoundTest> registration("found_test");

} // namespace agogic::testing::found_test

#include "found_test.moc"
