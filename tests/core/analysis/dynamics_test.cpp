#include "core/formats/midi/midi_writer.h"
#include "core/reports/dynamics_report.h"
#include "tests/studio/sound_files.h"
#include "tests/support/marked_study.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::dynamics_test {

namespace {

QString faultOf(const Recording& recording, const std::optional<BasisChoice>& choice = {}) {
    try {
        std::ignore = analyseDynamics(recording, choice).orThrow();
        return {};
    } catch (const FileError& error) {
        return error.message();
    }
}

} // namespace

class DynamicsTest : public QObject {
    Q_OBJECT

private slots:
    void saysWhatWasMadeOfEachMarking() {
        const DynamicsAnalysis dynamics = analyseDynamics(*openPaths({take_, score_}).recordings.at(0)).orThrow();
        Numbers changes;
        for (const BasisFit::Effect& effect : dynamics.fit.effects)
            changes.push_back(effect.change.mean);
        // Half a beat before the f, the crescendo still has one step to go.
        COMPARE_NEAR(largestDifference(changes, Numbers{-20, 24, 11, 15, -30}), 0, 1.5);
        QVERIFY(effectText(dynamics, dynamics.fit.effects[1]).english().startsWith("The crescendo rises by 2"));
        QVERIFY(dynamics.fit.bayesian.r > 0.99 && dynamics.fit.leastSquares.r >= dynamics.fit.bayesian.r);
        COMPARE_NEAR(dynamics.fit.pitchShare, 0.1, 0.05);
        COMPARE_NEAR(dynamics.fit.pitchShare + dynamics.fit.markingsShare, dynamics.fit.bayesian.rSquared, 0.001);
    }

    void worksOnTheLoudnessOfAudio() {
        const RecordingPtr heard =
            openPaths({writeSamples(scratch_.path("take.wav"), recordingOf(marked_.performance()), 16000), score_})
                .recordings.at(0);
        const DynamicsAnalysis dynamics = analyseDynamics(*heard).orThrow();
        QVERIFY(!dynamics.isOfNotes && dynamics.warnings.isEmpty());
        QVERIFY(dynamics.fit.bayesian.r > 0.9);
        QVERIFY(dynamics.fit.effects[1].change.mean > 20 && dynamics.fit.effects.back().change.mean < -20);
        QVERIFY(faultOf(*heard, BasisChoice{BasisChoice::Markings::None}).contains("only a MIDI take has"));
    }

    void aMarkingEndsWhereThePlayerGoesBack() {
        Take take = Take(marked_.study).play(1, 10).wait(2).play(3, 4);
        Performance played = take.performance();
        for (Note& note : played.notes)
            note.velocity = note.start > take.beats[24] - 0.1 && note.start < take.beats[30] - 1 ? 90 : 50;
        const DynamicsAnalysis dynamics =
            analyseDynamics(
                *openPaths({scratch_.write("again.mid", midiFileBytes(played, nullptr)), score_}).recordings.at(0))
                .orThrow();
        COMPARE_NEAR(dynamics.fit.bayesian.r, 1, 1e-3);
    }

    void saysWhatIsMissing() {
        const BasisChoice markings{.pitch = false};
        const RecordingPtr alone = openPaths({take_}).recordings.at(0);
        QVERIFY(faultOf(*alone, markings).contains("take.mid: markings need its score, as MusicXML, MEI or kern"));
        QVERIFY(analyseDynamics(*alone, BasisChoice{}).orThrow().warnings.at(0).english().contains("left out"));
        const QString plain = scratch_.write("plain.xml", marked_.study.musicXml());
        QVERIFY(faultOf(*openPaths({take_, plain}).recordings.at(0), markings).contains("no dynamic markings"));
        QVERIFY(faultOf(*scratch_.open(wideTable({"time"}, {timesOf(Numbers(12, 100))}))).contains("no dynamics"));
    }

private:
    Scratch scratch_;
    MarkedStudy marked_;
    QString take_ = scratch_.write("take.mid", marked_.midi());
    QString score_ = scratch_.write("marked.xml", marked_.musicXml());
};

const Registration<DynamicsTest> registration("dynamics_test");

} // namespace agogic::testing::dynamics_test

#include "dynamics_test.moc"
