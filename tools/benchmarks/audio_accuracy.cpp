// Measures how well audio is aligned, on MIDI performances that it renders. `scripts/bench-audio` runs it.

#include "core/analysis/touch/heard_pedal.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/music/pedal.h"
#include "core/music/score_map.h"
#include "core/versions/versions.h"
#include "tests/studio/sound_files.h"

#include <QDir>

#include "tests/support/layers.h"
#include <mutex>

namespace agogic::testing {
namespace {

struct Setting {
    const char* name;
    const char* soundFont;
    double tuningCents;
    Room room;
    bool hasAudience;
};

const std::array<Setting, 3> settings{{
    {"studio", "/usr/share/sounds/sf3/MuseScore_General_Lite.sf3", 23, {1.2, -3, 30, 20000, 1, -45}, false},
    {"phone", "/usr/share/sounds/sf2/sf_GMbank.sf2", -101, {0.6, 3, 200, 7000, 4, -22}, true},
    {"church", "/usr/share/sounds/sf2/FluidR3_GM.sf2", -45, {2.4, 7, 60, 4500, 3, -25}, true},
}};

constexpr double talkSeconds = 6;
/// For an onset that has no place in the result.
constexpr double lost = 100;

/// Errors in seconds, or other figures, by what was measured and then by take.
class Figures {
public:
    void add(const QString& measure, const Numbers& values) {
        const std::scoped_lock lock(mutex_);
        byMeasure_[measure].push_back(values);
    }

    void print() const {
        for (const auto& [measure, takes] : byMeasure_) {
            Numbers all;
            Numbers shares;
            const double tolerance = measure.contains(u"smoothed") ? 0.02 : 0.05;
            const auto shareOf = [&](const Numbers& errors) {
                return 100 *
                       static_cast<double>(
                           std::ranges::count_if(errors, [&](double error) { return error <= tolerance; })) /
                       static_cast<double>(errors.size());
            };
            for (const Numbers& take : takes) {
                all.insert(all.end(), take.begin(), take.end());
                shares.push_back(shareOf(take));
            }
            if (measure.startsWith(u"F-measure") || measure.startsWith(u"Share"))
                qInfo("%s: %.2f over %zu takes", qPrintable(measure), mean(all), takes.size());
            else
                qInfo("%s: %.1f%% within %.0f ms, median %.0f ms; worst of %zu takes %.1f%%", qPrintable(measure),
                      shareOf(all), 1000 * tolerance, 1000 * median(all), takes.size(), std::ranges::min(shares));
        }
    }

private:
    std::mutex mutex_;
    std::map<QString, std::vector<Numbers>> byMeasure_;
};

/// What is heard of a take, and the truth about it, which is the alignment of its MIDI notes.
struct Rendition {
    QString path;
    Timeline truth;
    Performance played;
};

Rendition render(const Recording& take, const Setting& setting, SampledInstrument& piano, const QString& path) {
    const Session session{16000, setting.tuningCents, 4};
    const double lead = setting.hasAudience ? talkSeconds + 1 : 0;
    const std::uint64_t seed = take.performance->notes.size();
    const auto later = [lead](double seconds) { return seconds + lead; };
    const Performance played = take.performance->retimed<InSeconds>(later);
    Samples sound = piano.play(asSounding(played), session, {});
    setLevel(sound, 1);
    if (setting.hasAudience) {
        mixInto(sound, babble(talkSeconds, session.sampleRate, seed), 0, 0.7);
        mixInto(sound, applause(8, session.sampleRate, 150, seed), sound.size() - session.sampleAt(3), 1.5);
    }
    Numbers seconds(take.timeline->size());
    std::ranges::transform(take.timeline->seconds(), seconds.begin(), later);
    return {writeSamples(path, recordedIn(setting.room, sound, session.sampleRate, seed), session.sampleRate),
            take.timeline->withSeconds(seconds), played};
}

/// Of each true onset, against the time given to the same place on the page.
Numbers onsetErrors(const Timeline& truth, const std::optional<Timeline>& found) {
    Numbers errors;
    for (std::size_t onset = 0; onset < truth.size(); ++onset) {
        const double seconds = truth.seconds()[onset];
        const auto beat =
            found ? beatOfWrittenPlace(*found, writtenPlaceAt(truth, truth.beats()[onset]), seconds) : std::nullopt;
        errors.push_back(beat ? std::abs(found->secondsAt(*beat) - seconds) : lost);
    }
    return errors;
}

Numbers nearestErrors(const Timeline& truth, const std::optional<Timeline>& found) {
    Numbers errors = beatTimes(truth);
    for (double& seconds : errors)
        seconds = found ? std::abs(found->secondsAt(std::round(found->beatAt(seconds))) - seconds) : lost;
    return errors;
}

double beatMeasure(const Timeline& truth, const std::optional<Timeline>& found) {
    const Numbers errors = nearestErrors(truth, found);
    const auto hits = std::ranges::count_if(errors, [](double error) { return error <= 0.07; });
    return 2 * static_cast<double>(hits) / static_cast<double>(errors.size() + (found ? found->size() : 0));
}

/// For each note whose end was heard: 1 if that is within 50 ms or a fifth of the note's length, as MIREX asks.
Numbers rightEnds(const Performance& played, const Recording& heard) {
    constexpr double tolerance = 0.05;
    const std::vector<Note> sounding = asSounding(played).notes;
    Numbers hits;
    for (const AlignedNote& note : heard.alignment->notes) {
        if (!note.hasHeardEnd)
            continue;
        const Note& key = heard.performance->notes[*note.played];
        const auto same = std::ranges::find_if(sounding, [&](const Note& each) {
            return each.pitch == note.written.value_or(PlacedNote()).pitch &&
                   std::abs(each.start - key.start) < tolerance;
        });
        if (same != sounding.end())
            hits.push_back(std::abs(key.end - same->end) <= std::max(tolerance, (same->end - same->start) / 5) ? 1 : 0);
    }
    return hits;
}

/// For each tenth of a second in some spans: 1 if it lies in the others too.
Numbers sharedTime(std::span<const TimeRange> spans, std::span<const TimeRange> others) {
    constexpr double step = 0.1;
    Numbers hits;
    for (const TimeRange& span : spans) {
        for (int count = 0; span.from + count * step < span.to; ++count)
            hits.push_back(spanAt(others, span.from + count * step) != nullptr ? 1 : 0);
    }
    return hits;
}

RecordingPtr firstOf(const std::vector<SourceRequest>& requests) {
    const Collection collection = openFiles(requests, {}, {}, {.threads = 1});
    return collection.recordings.empty() ? std::make_shared<const Recording>() : collection.recordings.front();
}

Numbers smoothingErrors(const Recording& recording, const SourceRequest& score, const Scratch& scratch) {
    const TempoAnalysis tempo = analyseTempo(recording, Priors::Adaptive);
    saveVersion(scratch.path("smoothed.wav"), {SoundFormat::Wave}, recording, {&tempo.smoothedTimeline});
    return onsetErrors(tempo.smoothedTimeline, firstOf({{scratch.path("smoothed.wav")}, score})->timeline);
}

void measureFolder(const QDir& folder, qsizetype mostTakes, const Setting& setting, SampledInstrument& piano,
                   Figures& figures) {
    const Scratch scratch;
    const SourceRequest score{folder.filePath("score.musicxml"), SourceRole::Score};
    QStringList names = folder.entryList({"*.mid"});
    names.removeAll("score.mid");
    const auto add = [&](const char* measure, const Numbers& values) {
        figures.add(QString(measure) + ", " + setting.name, values);
    };
    std::vector<SourceRequest> reference;
    for (const QString& name : names.mid(0, mostTakes)) {
        const RecordingPtr take = firstOf({{folder.filePath(name)}, score});
        const auto [path, truth, played] = render(*take, setting, piano, scratch.path(name + ".wav"));
        const RecordingPtr aligned = firstOf({{path}, score});
        add("Onsets against the score", onsetErrors(truth, aligned->timeline));
        if (aligned->hasAlignedNotes()) {
            const std::vector<TimeRange> heardPedal = heardPedalOf(*aligned);
            add("Share of the notes that end rightly", rightEnds(played, *aligned));
            add("Share of the heard pedal that is down", sharedTime(heardPedal, pedalSpansOf(played)));
            add("Share of the pedal that is heard", sharedTime(pedalSpansOf(played), heardPedal));
        }
        add("F-measure of estimated beats", {beatMeasure(truth, firstOf({{path}})->timeline)});
        if (!reference.empty()) {
            add("Beats carried from the first take",
                nearestErrors(truth, firstOf({{path}, reference[0], reference[1]})->timeline));
            continue;
        }
        reference = {{path, SourceRole::Score},
                     {scratch.write("beats.csv", wideTable({"time"}, {beatTimes(truth)})), SourceRole::Beats}};
        if (&setting == &settings.front() && aligned->timeline)
            add("Onsets heard again in the smoothed sound", smoothingErrors(*aligned, score, scratch));
    }
}

} // namespace
} // namespace agogic::testing

int main(int count, char** words) {
    using namespace agogic::testing;
    const QStringList arguments(words + 1, words + count);
    if (arguments.size() < 2) {
        qCritical("Usage: agogic-bench-audio MOST_TAKES FOLDER...");
        return 2;
    }
    Figures figures;
    agogic::forEachInParallel(settings.size(), 0, {}, [&](std::size_t index, const agogic::Monitor&) {
        SampledInstrument piano(settings[index].soundFont, 16000);
        for (const QString& folder : arguments.mid(1))
            measureFolder(folder, arguments.front().toInt(), settings[index], piano, figures);
    });
    figures.print();
    return 0;
}
