#include "widgets/engraving/engraving.h"

#include "tests/support/registration.h"
#include "tests/support/score_text.h"
#include "tests/support/synthetic.h"
#include "widgets/engraving/svg_geometry.h"

#include <QRegularExpression>
#include <QTest>

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::testing::engraving_test {

using namespace score_text;
using widgets::EngravedNote;
using widgets::EngravedShape;
using widgets::EngravedSystem;
using widgets::EngravedSystemPtr;
using widgets::EngravingPtr;

QStringList wordsOn(const EngravedSystem& system) {
    QStringList words;
    for (const widgets::EngravedText& text : system.texts)
        words.push_back(text.text);
    return words;
}

/// For each written note in turn, where it is printed: its staff, a colon, and its step.
QString printedPlaces(const widgets::Engraving& engraving) {
    std::map<std::optional<widgets::NoteIndex>, QString> places;
    for (const EngravedSystemPtr& system : engraving.systems) {
        for (const EngravedNote& each : system->notes)
            places[each.written] += QString("%1:%2").arg(each.staff).arg(each.step.value_or(-1));
    }
    QStringList all;
    for (const auto& [written, place] : places)
        all.push_back(written ? place : "unlinked");
    return all.join(u' ');
}

std::vector<QRectF> headsOn(std::span<const EngravedSystemPtr> systems) {
    std::vector<QRectF> heads;
    for (const EngravedSystemPtr& system : systems) {
        for (const EngravedNote& each : system->notes)
            heads.push_back(each.head);
    }
    return heads;
}

class EngravingTest : public QObject {
    Q_OBJECT

private slots:
    void readsSvgGeometry() {
        const QPainterPath path = widgets::svgPath("M1,2 3 2h2v-1.5l-1-.5z m10 0 c0 4 4 4 4 0s4-4 4 0 x 99 99");
        QCOMPARE(path.boundingRect(), QRectF(QPointF(1, -1), QPointF(19, 5)));
        QCOMPARE(widgets::svgTransform("translate(10, 20) scale(2,-1)").map(QPointF(1, 1)), QPointF(12, 19));
        QCOMPARE(widgets::svgTransform("rotate(-90 5,5)").map(QPointF(6, 5)), QPointF(5, 4));
    }

    void everyKindOfNoteLeadsToItsWrittenOne() {
        const QByteArray clefs = tag("attributes", tag("clef number='1'", tag("sign", "G") + tag("line", 2)) +
                                                       tag("clef number='2'", tag("sign", "F") + tag("line", 4)));
        const formats::ScoreFile score = scoreFrom(
            solo(measures({opening(2, 4) + clefs + note("D5", 0, "<grace/>" + in(1), "id='same'") +
                               note("C#5", 12, in(1), "id='same'") + note("E5", 12, in(1) + "<tie type='start'/>") +
                               backup(24) + note("C3", 12, in(2, 2)) + note("E4", 12, in(2, 1)),
                           note("E5", 12, in(1) + "<tie type='stop'/>") + note("G5", 12, "<cue/>" + in(1)) +
                               backup(24) + note("G2", 24, in(2, 2)) + note("B2", 24, "<chord/>" + in(2, 2))})));
        const EngravingPtr engraving = widgets::engrave(*verovio_, score, 80);
        QCOMPARE(printedPlaces(*engraving), "0:36 0:35 0:37 1:21 0:30 0:37 0:39 1:18 1:20");

        const EngravedSystem& system = *engraving->systems.front();
        QCOMPARE(wordsOn(system), QStringList());
        QCOMPARE(system.staves.size(), 2U);
        QCOMPARE(system.staves[0].top, 0);
        COMPARE_NEAR(system.staves[0].bottom, 4, 1e-9);
        QCOMPARE(system.bars.size(), 2U);
        QVERIFY(system.bars[0].left > 6);
        for (const EngravedNote& each : system.notes) {
            // The top lines are F5 and A3.
            const int stepsDown = (each.staff == 0 ? 38 : 26) - each.step.value_or(0);
            COMPARE_NEAR(each.head.center().y(), system.staves[each.staff].top + stepsDown / 2.0, 0.05);
            const widgets::EngravedBar& bar = system.bars[each.written.value_or(widgets::NoteIndex()).measure];
            QVERIFY(bar.left < each.head.left() && each.head.right() < bar.right);
        }
        // The C sharp has a head, a stem and an accidental.
        const auto ofSharp = [](const EngravedShape& shape) { return shape.note == 1U; };
        QCOMPARE(std::ranges::count_if(system.shapes, ofSharp), 3);
    }

    void octaveLineMovesJustTheNotesUnderIt() {
        const QByteArray start = direction("<octave-shift type='down' size='8'/>");
        const QByteArray high = note("C6", 12, in(1));
        const QByteArray low = backup(24) + note("E5", 12, in(2)).repeated(2);
        const QByteArray crossing = backup(24) + note("C3", 12, in(3, 2)) + note("C5", 12, in(3, 1));
        const formats::ScoreFile score = scoreFrom(
            solo(measures({opening(2, 4) + high + start + high + low + crossing,
                           high + direction("<octave-shift type='stop'/>") + high + low, start + high + high})));
        QCOMPARE(printedPlaces(*widgets::engrave(*verovio_, score, 80)),
                 "0:42 0:35 0:37 0:30 1:21 0:28 0:35 0:42 0:30 0:37 0:42 0:42");
    }

    void timewisePartsKeepTheirNames() {
        const auto part = [](const QByteArray& id, const QByteArray& content) {
            return tag("part id='" + id + '\'', content);
        };
        const QByteArray list =
            tag("score-part id='a'", tag("part-name", "Violin")) + tag("score-part id='b'", tag("part-name", "Cello"));
        const QByteArray bars = measures({part("a", opening() + note("A4", 48)) + part("b", opening() + note("C3", 48)),
                                          part("b", note("D3", 48)), part("a", note("B4", 48))});
        const EngravingPtr engraving =
            widgets::engrave(*verovio_, scoreFrom(tag("score-timewise", tag("part-list", list) + bars)), 80);
        QCOMPARE(printedPlaces(*engraving), "0:33 1:21 1:22 0:34");
        QCOMPARE(wordsOn(*engraving->systems.front()), QStringList({"Violin", "Cello"}));
    }

    void systemsFillTheWidthAndBearThePrintedNumbers() {
        const QByteArray bar = note("C5", 12).repeated(4);
        QByteArrayList bars(12, bar + "<print new-system='yes'/>");
        bars.front().prepend(opening());
        const formats::ScoreFile score = scoreFrom(solo(measures(bars, 40) + measures({bar})));
        const EngravingPtr engraving = widgets::engrave(*verovio_, score, 70);
        std::size_t next = 0;
        for (const EngravedSystemPtr& system : engraving->systems) {
            if (next > 0 && next < 12)
                QCOMPARE(wordsOn(*system), QStringList(QString::number(40 + next)));
            for (const widgets::EngravedBar& each : system->bars)
                QCOMPARE(each.measure, next++);
            QVERIFY(system->box.left() > -0.1 && system->box.right() < 70.1);
        }
        QCOMPARE(next, 13U);
        QVERIFY(engraving->systems.size() > 2 && engraving->systems.size() < 7);
        COMPARE_NEAR(engraving->systems.front()->bars.back().right, 70, 0.5);
        // The second movement has a system of its own, which is not stretched.
        QCOMPARE(engraving->systems.back()->bars.front().measure, 12U);
        QVERIFY(engraving->systems.back()->bars.back().right < 50);
    }

    void textStaysTextAndOnThePage() {
        const QByteArray secret = scratch_.write("secret", "hidden").toUtf8();
        const QByteArray words = "&lt;image href='x'/&gt; &amp; &outer;";
        const QByteArray metronome = tag("metronome", tag("beat-unit", "quarter") + tag("per-minute", 60));
        const QByteArray text =
            "<!DOCTYPE score-partwise [<!ENTITY outer SYSTEM 'file://" + secret + "'>]>" +
            solo(measures({opening() + direction(tag("words", words)) + direction("<image source='" + secret + "'/>") +
                               note("C5", 48),
                           direction(metronome) + note("C5", 48),
                           direction(tag("words", QByteArray("very long ").repeated(30))) + note("C5", 48)}));
        const EngravedSystemPtr system = widgets::engrave(*verovio_, scoreFrom(text), 60)->systems.front();
        QCOMPARE(wordsOn(*system).front(), "<image href='x'/> & &outer;");
        QVERIFY(system->box.left() > -0.5 && system->box.right() < 60.5);
        // The metronome's note is a sign of the music font, and stands just before its number.
        const QRectF number =
            system->texts.at(static_cast<std::size_t>(wordsOn(*system).indexOf(QRegularExpression(".*60")))).box;
        QVERIFY(std::ranges::any_of(system->shapes, [&](const EngravedShape& shape) {
            return shape.kind == EngravedShape::Kind::Glyph && shape.box.intersects(number.adjusted(-4, 0, 0, 0));
        }));
    }

    void kernAndMeiAreLinkedAndRunNoFilter() {
        const QByteArray kern = "!!!COM: Bo, Ann\n!!!filter: transpose -t P5\n**kern\t**kern\n*Ipiano\t*Ipiano\n"
                                "*clefF4\t*clefG2\n*M2/4\t*M2/4\n=1\t=1\n2C\t4e 4g\n.\t4f\n=2\t=2\n2r\t2r\n=3\t=3\n"
                                "2D\t2r\n==\t==\n*-\t*-\n";
        const formats::ScoreFile score = scoreFrom(kern);
        const EngravingPtr engraving = widgets::engrave(*verovio_, score, 80);
        QStringList places = printedPlaces(*engraving).split(u' ');
        places.sort();
        QCOMPARE(places.join(u' '), "0:30 0:31 0:32 1:21 1:22");
        QCOMPARE(engraving->composer, "Ann Bo");
        QCOMPARE(wordsOn(*engraving->systems.front()), QStringList());
        QCOMPARE(engraving->systems.front()->bars.at(1).measure, 1U);

        const QByteArray staff =
            "<staffDef n='1' lines='5' clef.shape='G' clef.line='2'><label>Piano</label></staffDef>";
        const QByteArray notes = "<note xml:id='x' pname='c' oct='5' dur='2'/><note pname='d' oct='5' dur='2'/>";
        const QByteArray music = tag("scoreDef meter.count='4' meter.unit='4'", tag("staffGrp", staff)) +
                                 tag("section", tag("measure n='1'", tag("staff n='1'", tag("layer n='1'", notes))));
        const QByteArray mei = tag("mei xmlns='http://www.music-encoding.org/ns/mei' meiversion='5.0'",
                                   tag("meiHead", tag("fileDesc", tag("titleStmt", tag("title", "Air")))) +
                                       tag("music", tag("body", tag("mdiv", tag("score", music)))));
        const EngravingPtr air = widgets::engrave(*verovio_, scoreFrom(mei), 80);
        QCOMPARE(printedPlaces(*air), "0:35 0:36");
        QCOMPARE(air->title, "Air");
        QCOMPARE(wordsOn(*air->systems.front()), QStringList());
    }

    void longScoreComesInStepsAndThenFromTheCache() {
        const formats::ScoreFile score = scoreFrom(study(70));
        const importing::ResultCache cache(scratch_.path("cache"));
        std::vector<EngravingPtr> steps;
        const EngravingPtr whole = widgets::engrave(*verovio_, score, 100, cache, {},
                                                    [&](EngravingPtr step) { steps.push_back(std::move(step)); });
        QVERIFY(whole->isWhole && steps.size() > 1);
        QCOMPARE(headsOn(whole->systems).size(), 70U * 24);
        for (const EngravingPtr& step : steps) {
            QVERIFY(!step->isWhole && step->systems.size() < whole->systems.size());
            QVERIFY(headsOn(step->systems) == headsOn(std::span(whole->systems).first(step->systems.size())));
        }

        const engraving::EngraverPtr cold = engraving::makeVerovio();
        QVERIFY(headsOn(widgets::engrave(*cold, score, 100, cache)->systems) == headsOn(whole->systems));
        QCOMPARE(cold->processId(), 0);

        const EngravingPtr line = widgets::engrave(*verovio_, score, std::nullopt, cache);
        QCOMPARE(line->systems.size(), 1U);
        QCOMPARE(line->systems.front()->bars.size(), 70U);
    }

    void pageThatIsNoScoreIsAnError() {
        for (const char* page : {"page 4\\n<svg", "page 6\\n<svg/>"}) {
            const QString answer = QString("printf 'begun 0\\n%1done 0\\n'; exec sleep 600").arg(page);
            const engraving::EngraverPtr fake = engraving::makeVerovio({.command = {"sh", "-c", answer}});
            QVERIFY_THROWS_EXCEPTION(engraving::EngravingError, (void)widgets::engrave(*fake, scoreFrom(study(1)), 80));
        }
    }

    void cleanupTestCase() { verovio_.reset(); }

private:
    engraving::EngraverPtr verovio_ = engraving::makeVerovio();
    Scratch scratch_;
};

const Registration<EngravingTest> registration("engraving_test");

} // namespace agogic::testing::engraving_test

#include "engraving_test.moc"
