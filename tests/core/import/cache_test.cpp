#include "core/analysis/analysis.h"
#include "core/document/project/project.h"
#include "core/import/cache/result_cache.h"
#include "core/reports/tempo_report.h"
#include "tests/studio/instruments.h"
#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic.h"
#include <QDir>
#include <QTest>

namespace agogic::testing::cache_test {

class CacheTest : public QObject {
    Q_OBJECT

private slots:
    void init() { scratch_.emplace(); }

    void theLeastRecentlyUsedMakeRoom() {
        const ResultCache cache(folder(), 3500);
        const QByteArray result(1000, 'x');
        scratch_->write("cache/not ours.txt", QByteArray(9000, 'y'));
        for (const char* key : {"a", "b", "c"}) {
            cache.write(key, result);
            age();
        }
        QCOMPARE(cache.read("a"), result);
        cache.write("d", result);
        QVERIFY(cache.read("a") && !cache.read("b") && cache.read("c") && cache.read("d"));
        QCOMPARE(scratch_->read("cache/not ours.txt").size(), 9000);
    }

    void soundIsNotListenedToTwice_data() {
        QTest::addColumn<bool>("hasScore");
        QTest::newRow("aligned") << true;
        QTest::newRow("estimated") << false;
    }

    void soundIsNotListenedToTwice() {
        QFETCH(bool, hasScore);
        const Collection first =
            open(hasScore ? QStringList{sound(100), scratch_->write("study.xml", study_.musicXml())}
                          : QStringList{sound(100)});
        saveProject(scratch_->path("a.agogic"), {first, {}});

        // With its length and its time as they were, only listening could show that the file has fallen silent.
        const QDateTime written = QFileInfo(scratch_->path("take.wav")).lastModified();
        QByteArray bytes = scratch_->read("take.wav");
        QFile file(
            scratch_->write("take.wav", bytes.replace(200, bytes.size() - 200, QByteArray(bytes.size() - 200, '\0'))));
        QVERIFY(file.open(QIODevice::ReadWrite) && file.setFileTime(written, QFileDevice::FileModificationTime));
        file.close();
        verifySame(*open({scratch_->path("a.agogic")}).recordings.at(0), *first.recordings.at(0));
        QVERIFY(!openPaths({scratch_->path("a.agogic")}).recordings.at(0)->timeline);
    }

    void aTempoFitComesBackWholeAndOnlyForItsSettings() {
        const RecordingPtr take =
            openPaths({sound(100), scratch_->write("study.xml", study_.musicXml())}).recordings.at(0);
        const ResultCache cache(folder());
        ModelSettings settings;
        settings.tempo.sections = SectionChoice::Marks;
        const auto reportOf = [&](const ResultCache& used) {
            return tempoReport(*take, analyse(take, settings, {}, nullptr, used)->tempo).toJson();
        };
        const QJsonObject fresh = reportOf({});
        QVERIFY(!fresh["warnings"].toArray().isEmpty());
        QCOMPARE(reportOf(cache), fresh);
        QCOMPARE(QDir(folder()).entryList(QDir::Files).size(), 1);
        QCOMPARE(reportOf(cache), fresh);
        settings.tempo.model = TempoModel::Intervals;
        QCOMPARE(reportOf(cache), reportOf({}));
    }

    void aDamagedCacheCostsNothing() {
        const QStringList paths{sound(100), scratch_->write("study.xml", study_.musicXml())};
        const RecordingPtr first = open(paths).recordings.at(0);
        for (const auto& damage : std::initializer_list<std::function<QByteArray(QByteArray)>>{
                 [](const QByteArray& bytes) { return bytes.left(bytes.size() / 2); },
                 [](QByteArray bytes) { return bytes.replace(bytes.size() / 2, 4, "????"); }}) {
            const QStringList names = QDir(folder()).entryList(QDir::Files);
            QCOMPARE(names.size(), 3);
            for (const QString& name : names)
                scratch_->write("cache/" + name, damage(scratch_->read("cache/" + name)));
            verifySame(*open(paths).recordings.at(0), *first);
        }
        QVERIFY(QDir(folder()).removeRecursively());
        scratch_->write("cache", "a file in the folder's place");
        verifySame(*open(paths).recordings.at(0), *first);
    }

    void changedSoundIsHeardAgainAndNoticed() {
        const Collection first = open({sound(100)});
        saveProject(scratch_->path("a.agogic"), {first, {}});
        std::ignore = sound(120);
        const RecordingPtr changed = open({scratch_->path("a.agogic")}).recordings.at(0);
        QVERIFY(changed->sound->seconds < first.recordings.at(0)->sound->seconds - 1);
        QVERIFY(changed->warnings.back().english().startsWith("take.wav has changed"));
    }

private:
    [[nodiscard]] QString folder() const { return scratch_->path("cache"); }

    QString sound(double tempo) {
        return writeSamples(scratch_->path("take.wav"), recordingOf(Take(study_, tempo).play(1, 8).performance()),
                            16000);
    }

    [[nodiscard]] Collection open(const QStringList& paths) const {
        std::vector<SourceRequest> requests;
        std::ranges::transform(paths, std::back_inserter(requests),
                               [](const QString& path) { return SourceRequest{path}; });
        return openFiles(requests, {}, {}, {.disk = ResultCache(folder())});
    }

    /// Makes all entries a minute older, since some file systems keep times coarsely.
    void age() const {
        for (const QFileInfo& entry : QDir(folder()).entryInfoList(QDir::Files)) {
            QFile file(entry.filePath());
            QVERIFY(file.open(QIODevice::ReadWrite) &&
                    file.setFileTime(entry.lastModified().addSecs(-60), QFileDevice::FileModificationTime));
        }
    }

    static void verifySame(const Recording& actual, const Recording& expected) {
        QVERIFY(actual.timeline && actual.timeline == expected.timeline && actual.estimate == expected.estimate);
        QVERIFY(actual.performance == expected.performance && actual.loudness == expected.loudness);
        QVERIFY(actual.sound->onsets == expected.sound->onsets &&
                actual.sound->peaks.values == expected.sound->peaks.values);
        QVERIFY(!expected.alignment || *actual.alignment == *expected.alignment);
    }

    std::optional<Scratch> scratch_;
    Study study_{8};
};

const Registration<CacheTest> registration("cache_test");

} // namespace agogic::testing::cache_test

#include "cache_test.moc"
