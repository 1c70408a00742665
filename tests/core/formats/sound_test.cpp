#include "core/formats/audio/growing_wave_file.h"
#include "core/formats/audio/sndfile_reader.h"
#include "core/formats/files/folder_listing.h"
#include "tests/studio/sound_files.h"
#include "tests/support/program_run.h"

#include <QStringEncoder>
#include <QTest>

#include "tests/support/registration.h"
#include <numbers>

namespace agogic::testing::sound_test {

namespace {

constexpr int rate = 44100;
constexpr double totalSeconds = 12;
const Numbers pipSeconds{0.5, 2, 4.25, 7, 11};

/// Short tones. The noise in the middle makes a variable bit rate vary.
Samples pips() {
    Samples sound(static_cast<std::size_t>(totalSeconds * rate));
    Samples pip(rate / 5);
    for (std::size_t at = 0; at < pip.size(); ++at) {
        const double age = static_cast<double>(at) / rate;
        pip[at] = static_cast<float>(std::exp(-25 * age) * std::sin(2 * std::numbers::pi * 660 * age));
    }
    for (const double seconds : pipSeconds)
        mixInto(sound, pip, static_cast<std::size_t>(seconds * rate), 0.5);
    mixInto(sound, applause(0.4, rate), 0, 0.002);
    return sound;
}

QString faultOf(const QString& path) {
    const Collection collection = openPaths({path});
    return collection.skipped.empty() ? QString() : collection.skipped.front().message;
}

} // namespace

class SoundTest : public QObject {
    Q_OBJECT

private slots:
    void readsAndSeeksInEveryFormat_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("format");
        // How long the encoder's own delay is, where the file does not say.
        QTest::addColumn<double>("delay");
        const auto row = [](const char* name, const char* options, const char* format, double delay = 0) {
            QTest::newRow(name) << name << options << format << delay;
        };
        row("float.wav", "-c:a pcm_f32le -ar 96000", "WAV");
        row("8 bit.wav", "-c:a pcm_u8 -ar 8000", "WAV");
        row("a.aiff", "-c:a pcm_s24be -ac 2", "AIFF");
        row("surround.flac", "-af pan=5.1|c0=c0|c2=c0", "FLAC");
        row("a.ogg", "-ac 2", "Ogg Vorbis");
        row("a.opus", "-ac 2", "Opus");
        row("a.mp3", "-q:a 4", "MP3");
        row("no header.mp3", "-q:a 4 -write_xing 0", "MP3", 1105.0 / rate);
        row("phone é.M4A", "-c:a aac", "AAC");
        row("lossless.m4a", "-c:a alac -ac 2", "ALAC");
        row("video.mp4", "-f lavfi -i color=s=32x32:r=5:d=12 -c:v mpeg4 -c:a aac -ar 48000 -ac 2", "AAC");
        row("video.mov", "-f lavfi -i color=s=32x32:r=5:d=12 -c:v mpeg4 -c:a pcm_s16le", "PCM");
        row("MP3 inside.wav", "-c:a libmp3lame", "MP3", 1105.0 / rate);
        row("misnamed.txt", "-f ipod -c:a aac", "AAC");
    }

    void readsAndSeeksInEveryFormat() {
        QFETCH(QString, name);
        QFETCH(QString, options);
        QFETCH(QString, format);
        QFETCH(double, delay);
        const QString path = converted(name, options);
        QVERIFY(isSoundFile(path));
        const Sound sound = skim(path);
        QCOMPARE(sound.file.format, format);
        QVERIFY(!sound.isDamaged);
        COMPARE_NEAR(sound.seconds, totalSeconds, 0.06);
        const Samples whole = readSamples(path);
        Numbers attacks = attacksIn(whole, sound.file.sampleRate);
        std::ranges::transform(attacks, attacks.begin(), [&](double seconds) { return seconds - delay; });
        COMPARE_NEAR(largestDifference(attacks, pipSeconds), 0, 0.006);

        const std::unique_ptr<SoundReader> reader = openSound(path);
        const auto channels = static_cast<std::size_t>(sound.file.channels);
        Samples piece(1000 * channels);
        for (const double seconds : {7.04, 0.54, 11.04}) {
            const auto first = static_cast<std::size_t>(seconds * sound.file.sampleRate);
            reader->seek(static_cast<std::int64_t>(first));
            QCOMPARE(reader->read(piece), std::size_t{1000});
            for (std::size_t frame = 0; frame < 1000; ++frame)
                COMPARE_NEAR(piece[frame * channels], whole[first + frame], 0.01);
        }
        reader->seek(std::int64_t{100} * sound.file.sampleRate);
        QCOMPARE(reader->read(piece), std::size_t{0});
    }

    void readsAndSeeksInFilesThatWereJoined_data() {
        QTest::addColumn<QString>("suffix");
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        const auto row = [](const char* suffix, const QString& both, const QString& change) {
            QTest::addRow("%s %s %s", suffix, qPrintable(both), qPrintable(change))
                << suffix << both << both + u' ' + change;
        };
        for (const char* suffix : {"wav", "aiff", "flac", "ogg", "mp3", "aac", "m4a"})
            row(suffix, "-ac 1", "-ar 22050 -ac 2");
        row("mp3", "-ac 2", "-write_id3v1 1");
        row("mp3", "-write_xing 0", "-ac 1");
        row("opus", "-fflags +bitexact", "-ac 1");
        row("webm", "-live 1", "-ac 2");
        row("MTS", "-f lavfi -i color=s=32x32:r=25:d=12 -c:a ac3 -ac 2", "-ar 48000");
    }

    void readsAndSeeksInFilesThatWereJoined() {
        QFETCH(QString, suffix);
        QFETCH(QString, first);
        QFETCH(QString, second);
        verifyPips(converted("first." + suffix, first), 1);
        converted("second." + suffix, second);
        const QString path =
            scratch_.write("joined." + suffix, scratch_.read("first." + suffix) + scratch_.read("second." + suffix));
        QCOMPARE(openSound(path)->file().partCount, 2);
        QVERIFY(filesInFolder(scratch_.path({})).contains(path));
        verifyPips(path, 2);
    }

    void theRateMayChangeWithinAVideo() {
        converted("first.ac3", "-ar 48000 -ac 2");
        converted("second.ac3", "-ar 32000");
        const QString list = scratch_.write("list.txt", "file first.ac3\nfile second.ac3\n");
        runFfmpeg({"-f", "concat", "-i", list, "-c", "copy", scratch_.path("changing.mkv")});
        verifyPips(scratch_.path("changing.mkv"), 2);
    }

    void aSilentTrackIsPassedOver() {
        for (const char* name : {"camera.mp4", "camera.mts"}) {
            runFfmpeg({"-f", "lavfi", "-i", "anoisesrc=a=0.0005:d=12", "-i", plain_, "-map", "0", "-map", "1",
                       scratch_.path(name)});
            QCOMPARE(attacksIn(readSamples(scratch_.path(name)), rate).size(), pipSeconds.size());
        }
        QCOMPARE(shownTexts(warningsOf(skim(scratch_.path("camera.mp4")))),
                 QStringList{"Sound track 1 is silent, so track 2 was read."});
    }

    void noLibraryPrintsToTheTerminal() {
        converted("noisy.mp3", "-q:a 4");
        const QByteArray whole = scratch_.read("noisy.mp3");
        for (const QByteArray& bytes :
             {whole.left(whole.size() / 2), QByteArray(whole).replace(9000, 700, QByteArray(700, 'x'))}) {
            scratch_.write("noisy.mp3", bytes);
            const Run run(scratch_, CLI_PATH, "inspect noisy.mp3");
            QCOMPARE(run.status, 0);
            QCOMPARE(run.errors, QString());
        }
    }

    void aLongOpusFileReadsAsAShortOneWould() {
        const QString path = converted("long.opus", "-af aloop=5:529200 -ac 2 -compression_level 0");
        const std::unique_ptr<SoundReader> quick = openSound(path);
        const std::unique_ptr<SoundReader> plain = openWithSndfile(path);
        const SoundReader& chosen = *quick;
        const SoundReader& passedOver = *plain;
        QVERIFY(typeid(chosen) != typeid(passedOver));
        QCOMPARE(quick->file().format, "Opus");
        for (const double seconds : {0.0, 50.0, 2.04, 0.0, 71.0}) {
            Samples got(std::size_t{4} * 48000);
            Samples wanted = got;
            quick->seek(std::llround(seconds * 48000));
            plain->seek(std::llround(seconds * 48000));
            QCOMPARE(quick->read(got), plain->read(wanted));
            COMPARE_NEAR(largestDifference(Numbers(got.begin(), got.end()), Numbers(wanted.begin(), wanted.end())), 0,
                         0.01);
        }
        QVERIFY(!skim(path).isDamaged);
        QVERIFY(QFile::resize(path, QFileInfo(path).size() * 19 / 20));
        QVERIFY(skim(path).seconds > 60 && skim(path).isDamaged);
    }

    void aVideoKeepsTheClockOfItsPicture() {
        const QString path = scratch_.path("late.mov");
        runFfmpeg({"-f", "lavfi", "-i", "color=s=32x32:r=5:d=14", "-itsoffset", "1.5", "-i", plain_, "-c:v", "mpeg4",
                   "-c:a", "pcm_s16le", path});
        COMPARE_NEAR(attacksIn(readSamples(path), rate).back(), pipSeconds.back() + 1.5, 0.006);
    }

    void aFileThatIsCutShortGivesWhatItHasAndSaysSo_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("options");
        for (const char* name : {"cut.wav", "cut.aiff", "cut.flac", "cut.ogg", "cut.opus", "cut.mp3"})
            QTest::newRow(name) << name << "-ac 1";
        QTest::newRow("cut.m4a") << "cut.m4a"
                                 << "-movflags +faststart";
    }

    void aFileThatIsCutShortGivesWhatItHasAndSaysSo() {
        QFETCH(QString, name);
        QFETCH(QString, options);
        const QString path = converted(name, options);
        QVERIFY(QFile::resize(path, QFileInfo(path).size() * 2 / 3));
        const Sound sound = skim(path);
        QVERIFY(sound.seconds > 1 && sound.seconds < totalSeconds - 0.9);
        QVERIFY(shownTexts(warningsOf(sound)).join(u' ').contains("cut short"));
    }

    void whatCannotBeReadNamesTheFileAndTheCause() {
        // An M4A's index is at its end.
        const QString cut = converted("no index.m4a", "-c:a aac");
        QVERIFY(QFile::resize(cut, QFileInfo(cut).size() / 2));
        QVERIFY(faultOf(cut).contains("no index.m4a: its sound cannot be read: the file is cut short"));
        for (const qsizetype length : {12, 30, 44})
            QVERIFY(faultOf(scratch_.write("head.wav", scratch_.read("plain.wav").left(length))).contains("cut short"));
        runFfmpeg({"-f", "lavfi", "-i", "color=s=32x32:r=5:d=1", "-c:v", "mpeg4", scratch_.path("mute.mp4")});
        QVERIFY(faultOf(scratch_.path("mute.mp4")).contains("no sound track"));
    }

    void aRecorderThatWasCutOffLosesNothing() {
        QByteArray bytes = scratch_.read("plain.wav");
        bytes.replace(4, 4, QByteArray(4, '\0')).replace(bytes.indexOf("data") + 4, 4, QByteArray(4, '\0'));
        COMPARE_NEAR(skim(scratch_.write("unfinished.wav", bytes)).seconds, totalSeconds, 0.001);
    }

    void aPlaylistInDisguiseIsNotFollowed() {
        const QByteArray tag("ID3\x03\0\0\0\0\0\0", 10);
        const QString path = scratch_.write("list.mp3", tag + "ffconcat version 1.0\nfile plain.wav\n");
        QVERIFY(isSoundFile(path));
        QVERIFY(faultOf(path).contains("cannot be read"));
    }

    void textIsNeverTakenForSound() {
        const QByteArray table = wideTable({"time"}, {timesOf(Numbers(12, 100))});
        QStringEncoder utf16(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        for (const QByteArray& bytes :
             {"FORM A\n" + table, "Very free\n" + table, "ID3\n" + table, QByteArray(utf16(QString(table)))})
            QCOMPARE(scratch_.open(bytes)->timeline->size(), std::size_t{13});
    }

    void aChannelThatIsWiredBackwardsDoesNotCancelTheOther() {
        const Sound sound = listenTo(converted("opposed.wav", "-af pan=stereo|c0=c0|c1=-1*c0"));
        QVERIFY(std::ranges::max(sound.peaks.between(7, 7.1)) > 0.4);
    }

    void samplesThatAreNoNumbersAreSilent() {
        converted("nan.wav", "-c:a pcm_f32le");
        QByteArray bytes = scratch_.read("nan.wav");
        bytes.replace(bytes.indexOf("data") + 8 + 4 * rate, 400, QByteArray(400, '\xFF'));
        const Sound sound = listenTo(scratch_.write("nan.wav", bytes));
        QVERIFY(std::ranges::all_of(sound.loudness.values, [](float value) { return std::isfinite(value); }));
    }

    void aGrowingFileIsWholeAfterEachWrite() {
        const QString path = scratch_.path("growing.wav");
        GrowingWaveFile file(path, 8000, 2);
        for (std::size_t count = 1; count <= 3; ++count) {
            file.append(Samples(200, -0.25F));
            QVERIFY(readSamples(path) == Samples(100 * count, -0.25F));
        }
        QVERIFY_THROWS_EXCEPTION(FileError, GrowingWaveFile(path, 8000, 2));
    }

private:
    /// The pips come so many times over, give or take the encoders' delays, and a seek finds what reading on does.
    static void verifyPips(const QString& path, int times) {
        QVERIFY(isSoundFile(path));
        const Sound sound = skim(path);
        QVERIFY(!sound.isDamaged);
        COMPARE_NEAR(sound.seconds, times * totalSeconds, 0.15);
        const Samples whole = readSamples(path);
        const Numbers attacks = attacksIn(whole, sound.file.sampleRate);
        QCOMPARE(std::ssize(attacks), times * std::ssize(pipSeconds));
        COMPARE_NEAR(attacks.back(), (times - 1) * totalSeconds + pipSeconds.back(), 0.15);

        const std::unique_ptr<SoundReader> reader = openSound(path);
        const auto channels = static_cast<std::size_t>(sound.file.channels);
        for (const double attack : Numbers(attacks.rbegin(), attacks.rend())) {
            constexpr double leadSeconds = 0.3;
            Samples piece(static_cast<std::size_t>(sound.file.sampleRate / 2) * channels);
            reader->seek(std::llround((attack - leadSeconds) * sound.file.sampleRate));
            QCOMPARE(reader->read(piece) * channels, piece.size());
            const auto loud = std::ranges::find_if(piece, [](float sample) { return std::abs(sample) > 0.15; });
            COMPARE_NEAR(static_cast<double>(loud - piece.begin()) / sound.file.channels / sound.file.sampleRate,
                         leadSeconds, 0.008);
        }
    }

    QString converted(const QString& name, const QString& options) {
        runFfmpeg(QStringList{"-i", plain_} + options.split(u' ') << scratch_.path(name));
        return scratch_.path(name);
    }

    Scratch scratch_;
    QString plain_ = writeSamples(scratch_.path("plain.wav"), pips(), rate);
};

const Registration<SoundTest> registration("sound_test");

} // namespace agogic::testing::sound_test

#include "sound_test.moc"
