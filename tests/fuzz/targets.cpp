#include "tests/fuzz/targets.h"

#include "core/analysis/timing/finding.h"
#include "core/formats/audio/sound_parts.h"
#include "core/formats/files/archives.h"
#include "core/formats/files/file_access.h"
#include "core/import/form_import.h"
#include "core/import/manifests.h"
#include "core/listening/answer_file.h"
#include "core/listening/tally.h"
#include "core/music/unfolding.h"
#include "core/reports/alignment_report.h"
#include "core/reports/labels.h"
#include "core/reports/lesson_tables.h"
#include "tests/support/marked_study.h"
#include "tests/support/other_tools.h"

namespace agogic {
namespace {

using namespace testing;

/// As far as a timeline, since that is where the numbers of a file are first believed.
void open(const QByteArray& bytes, SourceRole role = SourceRole::Detect) {
    if (bytes.isEmpty())
        return;
    const Source source = readSource({"fuzz", role}, bytes);
    if (source.score() != nullptr)
        std::ignore = soundingScore(source.score()->notation, likelyRoutes(source.score()->notation).back());
    for (const RecordingPtr& recording : openFiles({}, {{source}}, {}, {{}, {}, 1}).recordings) {
        const std::span<const double> seconds =
            recording->timeline ? recording->timeline->seconds() : std::span<const double>();
        if (std::ranges::adjacent_find(seconds, [](double time, double next) {
                return !(next > time && std::isfinite(next));
            }) != seconds.end())
            throw std::logic_error("time does not run forwards");
    }
}

/// It lists only files of the scratch folder: one that leads anywhere else is read, and not followed.
void openManifest(const QByteArray& bytes, const Scratch& scratch) {
    const QString path = scratch.write("fuzz.csv", bytes);
    const Source source = readSource({path}, readWholeFile(path));
    if (source.manifest() == nullptr)
        return;
    const auto isBeside = [&](const SourceRequest& file) {
        return QFileInfo(file.path).path() == QFileInfo(path).path();
    };
    if (!std::ranges::all_of(filesListedIn(source), isBeside))
        return;
    const Collection opened = openFiles(std::vector<SourceRequest>{{path}}, {}, {}, {{}, {}, 1});
    writeManifest(scratch.path("written.csv"), manifestOf(opened, opened.groups(), path));
}

void placeSections(const QByteArray& bytes, const Recording& recording, const Scratch& scratch) {
    const Form form = formInFile(scratch.write("fuzz.txt", bytes), recording, "Waltz");
    for (const PlacedSection& section : placeForm(form, *recording.timeline)) {
        if (!(section.beats.length() > 0))
            throw std::logic_error("a section has no length");
    }
    // A project stores the bars as text.
    for (const FormSection& section : form) {
        if (!parseSectionBars(sectionBarsText(section)))
            throw std::logic_error("a section could not be read again");
    }
}

/// The fuzzer would never get a checksum right, so it makes the parts of an archive, with a zero byte after each.
QByteArray zipped(const QByteArray& bytes, const QStringList& names) {
    std::vector<ZipEntry> entries;
    const QByteArrayList parts = bytes.split('\0');
    for (qsizetype index = 0; index < names.size(); ++index)
        entries.push_back({names[index], index + 1 < names.size() ? parts.value(index) : parts.mid(index).join('\0')});
    return zipBytes({}, entries);
}

QByteArray unzipped(const QByteArray& archive, const QStringList& names) {
    QByteArrayList parts;
    for (const QString& name : names)
        parts << ZipReader({}, archive).read(name).value_or(QByteArray());
    return parts.join('\0');
}

/// Each key on two channels, and All Notes Off at the end.
QByteArray layeredTake() {
    QByteArray events;
    for (int key = 0; key < 10; ++key)
        events += QByteArray::fromHex("21903C40 01914840 30803C00 01814800");
    return QByteArray::fromHex("4D546864 00000006 0000 0001 0060 4D54726B 000000A4") + events +
           QByteArray::fromHex("00B07B00");
}

/// Of each kind of sound, only the bytes that say where one file ends and the next begins. Each holds two files.
QByteArrayList joinedSounds() {
    const auto padded = [](const char* hex, qsizetype size) {
        return QByteArray::fromHex(hex).leftJustified(size, '\0');
    };
    const QByteArray mp3 = padded("49443304000000000002", 12) + padded("FFF318C0", 36).repeated(5);
    const QByteArray packets = padded("47010020B71000000001", 188).repeated(3) + padded("47010020B71040000000", 188);
    QByteArrayList files{mp3,
                         packets,
                         padded("FFF15080021FFC", 16).repeated(5),
                         padded("52494646 10000000 57415645", 24),
                         padded("00000010 66747970", 16),
                         padded("664C6143 00000022", 48),
                         padded("4F676753 0002", 28) + padded("4F676753 0000", 28),
                         padded("1A45DFA3 7765626D 18538067 01", 32)};
    for (QByteArray& file : files)
        file = file.repeated(2);
    return files;
}

constexpr auto kernSeed = "!!!OMD: Lento [quarter]=60\n**kern\t**kern\t**dynam\n*>[A,A1,A,A2,A]\t*\t*\n*>A\t*>A\t*>A\n"
                          "*M2/4\t*Trd1c2\t*\n4r\t([4f#T\tp <\n=1\t=1\t=1\n*\t*^\t*\n!\t!LO:TX:t=Fine\t!\t!\n"
                          "2C: 2E-;\t8qg\t.\t.\n.\t4.f#])\t3%2cyy\t.\n.\t.\t.\t(\n.\t8e'\t.\t[\n*\t*v\t*v\t*\n"
                          "=2\t=2\t=2\n*>A1\t*\t*\n*x\t*x\t*+\n*\t*\t*\t**kern\n2c\t2C\t.\t2g\n=:|!\t=\t=\t=\n"
                          "*>A2\t*\t*\t*-\n2d\t2D\t.\n==\t==\t==\n*-\t*-\t*-\n!!!RDF**kern: N = cue\n";

constexpr auto meiSeed =
    R"(<mei><music><body><mdiv label="A"><score><scoreDef meter.count="2" meter.unit="4" keysig="2s">
<staffGrp><staffDef n="1" trans.semi="-2" ppq="6"/></staffGrp></scoreDef><section><expansion plist="#s #e #s"/>
<section xml:id="s"><measure n="1" xml:id="m"><staff n="1"><layer><tuplet num="3"><note xml:id="a" pname="c" oct="4"
dur="8" tie="i" dur.ppq="2"/><chord xml:id="b" dur="4" artic="stacc"><note pname="c" accid="n"/></chord></tuplet>
<beatRpt/></layer></staff><slur startid="#a" endid="#b"/><hairpin form="dim" tstamp="1" tstamp2="1m+2"/>
<octave staff="1" tstamp="1" endid="#b" dis="8"/><tupletSpan num="3" numbase="2" startid="#a" endid="#b"/>
<tempo mm="60">Lento</tempo></measure></section><ending xml:id="e" n="1"><measure right="rptend"><staff><layer><app>
<rdg><multiRest num="2"/></rdg><lem><mRpt/></lem></app></layer></staff></measure><measure copyof="#m"/></ending>
</section></score></mdiv></body></music></mei>)";

QByteArray projectSeed(const Scratch& scratch, const QByteArray& take) {
    Collection opened = openPaths({scratch.write("in/take", take)});
    Corrections& said = opened.sources.front().corrections;
    said.beats = {100, 2, {{2.2, true}, {2.8, false}}, 2.2};
    said.pins[{}] = {{{3, 2.9}}, {{5, 4}}};
    Annotations& marked = opened.takes.front().annotations;
    marked.intentions = {{{{2, 5}, TempoState::Slowing}}, Numbers{4}, {1, 6}};
    marked.lesson = {QDate(2026, 1, 1),
                     {ReferenceChoice::Kind::AllOthers},
                     {{{1, 2}, "Sing"}},
                     {{Finding::Kind::Uneven, {2, 3}, "Count", true}},
                     {{1, 4}}};
    opened.credit(opened.takes.front().id, {"Ann", 1990});
    saveProject(scratch.path("seed.agogic"), {opened, {}});
    return unzipped(scratch.read("seed.agogic"), {"agogic.json", "in/take"}).replace("  ", "");
}

} // namespace

std::vector<FuzzTarget> fuzzTargets() {
    static const Scratch scratch;
    const Numbers times = timesOf(arcTempi(12, 6));
    const Study study(3);
    const QByteArray take = testing::Take(study).play(1, 3).bytes();
    const QByteArray table = wideTable({"Ann", "Zoë"}, {times, times});
    const QByteArray parameters = "performer,noise_variance,tempo_mean,acceleration_mean,stress_mean,tempo_variance,"
                                  "p11,p12,p22,p31,p13,p21,p32\nA,9,90,-9,-9,9,0.9,0.05,0.7,0.4,0.02,0.2,0.1\n";
    const QByteArray score = Study(2).musicXml(
        {{1, direction(R"(<wedge type="crescendo"/><dynamics><p/></dynamics><words>D.C. al Fine</words><segno/>)") +
                 Study::repeatSign},
         {2, R"(<barline><ending number="1, 2" type="start"/></barline><sound tocoda="a" dalsegno="b" fine="yes"/>)"}});
    saveMatchFile(
        scratch.path("seed.match"),
        *openPaths({scratch.write("take.mid", take), scratch.write("score.xml", study.musicXml())}).recordings.at(0));
    const QStringList bookParts{"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml",
                                "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"};
    scratch.write("wide.csv", table);
    const auto openAny = [](const QByteArray& bytes) { open(bytes); };
    return {
        {"table",
         [](const QByteArray& bytes) {
             if (bytes.contains("answer") || bytes.contains("trial"))
                 std::ignore = tallyTable(tallyOf(readAnswers({scratch.write("answers.csv", bytes)})));
             else if (bytes.contains("p11"))
                 std::ignore = readParameterTable(scratch.write("parameters.csv", bytes));
             else
                 open(bytes, bytes.startsWith('L') ? SourceRole::Loudness : SourceRole::Detect);
         },
         {table, beatAnnotations(times), QString(table).replace(u',', u';').replace(u'.', u',').toLatin1(),
          "bar,beat,tempo\n1,1,90\n1,2,80\n2,1,70\n",
          "performer,time,bar,beat\nA,1,1,1\nA,2,1,2\nB,1,1,1\nB,0:02.5,2,1\n", "1\t2\tsteady\n2\t2\tphrase 1\n",
          "1\t1\t1.1\n2\t2\t1.2\n3\t3\t1.1 restart\n1\t4\tphrase 1\n",
          "samples at 48 kHz;label\n4,800;01. Jan\n28,800;01. Feb\n",
          "performer,time,bar,beat,pass,resumes\nA,1,1,1,1,\nA,4,1,1,1,restart\nB,1,1,1,1,\nB,2,1,2,2,stop\n",
          "pitch,time,bar,beat,pass\n60,1,1,1,1\n64,1.01,1,1,1\n61,1.2,,,\n62,,1,2,1\n60,2,2,1,1\n60,5,1,1,1\n",
          "1\t1.1\n2\t1.2\n3\t2.1\n", "performer\tyear\tpid\nP&ouml;\t1990\t1-01\n", parameters,
          "listener,excerpt,test,baseline,version,first,x,answer\nA,bars 1-2,abx,original,both,version,1,2\n"}},
        {"manifest",
         [](const QByteArray& bytes) { openManifest(bytes, scratch); },
         {"file,column,piece,performer,year,school\nwide.csv,Ann,Waltz,A,1951,North\nwide.csv,Zoë,,B,NA,\n",
          "List\nDatei;Partitur;beats_file;loudness_file\ntake.mid;score.xml;;\nwide.csv;;;wide.csv\n"}},
        {"form",
         [recording = scratch.open(beatAnnotations(times))](const QByteArray& bytes) {
             placeSections(bytes, *recording, scratch);
         },
         {"piece,section,from_bar,from_beat,to_bar,to_beat,movement\nWaltz,A,1,2,2,1,\nPolka,A',3,,,,2\n",
          "name;bars\nA;1-2\nB;2:3-\n", "theme,bar\nB,3\nA,1\n", "1\t3\tA\n3\t3\tTrio\n"}},
        {"midi", openAny, {take, mappedPiece(arcTempi(12, 6)).bytes(1), study.midiScore(), layeredTake()}},
        {"musicxml", openAny, {score}},
        {"kern", openAny, {kernSeed}},
        {"mei", openAny, {meiSeed}},
        {"sound", [](const QByteArray& bytes) { std::ignore = findSoundParts(scratch.write("fuzz.sound", bytes)); },
         joinedSounds()},
        {"match", openAny, {scratch.read("seed.match")}},
        {"layers",
         openAny,
         {sonicVisualiserSession({{"Beats", times, 3}, {"Other", times, 3}, {"Bars", {1, 3}, 0}}),
          bzipped(sonicVisualiserSession({{"Beats", times, 3}}))}},
        {"json",
         openAny,
         {jamsOf(times), R"({"beats": [1, 2, 3, 4], "downbeats": [2, 4]})",
          R"({"recordings": [{"performer": "A", "onsets": [{"time": 1, "bar": 1, "beat": 1}, {"time": 2, "bar": 1, "beat": 2}]}]})"}},
        {"workbook",
         [bookParts](const QByteArray& bytes) { open(zipped(bytes, bookParts)); },
         {unzipped(workbookOf({{"Times", table.left(150)}}), bookParts)}},
        {"project",
         [](const QByteArray& bytes) {
             const Project project =
                 readProject(scratch.path("fuzz.agogic"), zipped(bytes, {"agogic.json", "in/take"}), {});
             std::ignore = openFiles({}, project, {}, {{}, {}, 1});
         },
         {projectSeed(scratch, take), projectSeed(scratch, beatAnnotations(times))}},
    };
}

} // namespace agogic
