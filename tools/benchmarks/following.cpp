// Measures how fast the live follower answers, and how far its cursor is from the sound. `scripts/bench-follow` runs
// it.

#include "core/align/live/sound_follower.h"
#include "core/align/midi_grid.h"
#include "core/align/notes/note_alignment.h"
#include "core/align/transcription.h"
#include "core/base/interpolation.h"
#include "core/base/statistics.h"
#include "core/hearing/live_listener.h"
#include "core/music/route_layout.h"
#include "core/music/unfolding.h"
#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"

#include <QFile>
#include <QFileInfo>

#include <cmath>
#include <cstdio>
#include <ctime>

namespace agogic::testing {
namespace {

/// Other programs on the machine do not count in it.
double threadSeconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

void timeKeys(const QString& name, const Notation& notation, const Performance& played) {
    const double begun = threadSeconds();
    LiveFollower follower(std::make_shared<const Notation>(notation), LiveFollower::Source::Keys);
    const double preparing = threadSeconds() - begun;
    Numbers times;
    for (const NoteOnset& onset : noteOnsetsOf(played)) {
        const double start = threadSeconds();
        follower.push(onset);
        times.push_back(1000 * (threadSeconds() - start));
    }
    std::printf(
        "%s, %zu notes: ready in %.0f ms; a note takes %.3f ms on average, %.3f at the 99th percentile, %.3f at "
        "most\n",
        qPrintable(name), times.size(), 1000 * preparing, mean(times), quantile(times, 0.99), quantile(times, 1));
}

/// When each position was played, with every repeat taken. Both rise.
struct Truth {
    Numbers positions;
    Numbers seconds;
};

/// How long ago a place was played, at the nearest time through it. It is negative while that is still to come.
double lagOf(const ScorePlace& place, double seconds, const Route& route, const RouteLayout& layout,
             const Truth& truth) {
    double least = HUGE_VAL;
    for (std::size_t step = 0; step < route.size(); ++step) {
        if (route[step] != place.measure)
            continue;
        const double lag = seconds - readPolyline(truth.positions, truth.seconds, layout.startOf(step) + place.offset);
        least = std::abs(lag) < std::abs(least) ? lag : least;
    }
    return least;
}

void timeSound(const QString& path, const Notation& notation, const Truth& truth) {
    constexpr double wantedSeconds = 0.15;
    constexpr double lostSeconds = 1000;
    const Route route = routeThrough(notation);
    const RouteLayout layout(notation, route);
    SoundFollower follower(std::make_shared<const Notation>(notation));
    Numbers delays;
    Numbers distances;
    double length = 0;
    const double start = threadSeconds();
    listenAsIfLive(path, {}, [&](double seconds, const LiveSound& heard) {
        for (const FollowedNote& note : follower.push(heard))
            delays.push_back(1000 * (seconds - note.seconds));
        length = seconds;
        if (seconds < truth.seconds.front() || seconds > truth.seconds.back())
            return;
        const std::optional<ScorePlace> cursor = follower.cursorAt(seconds);
        distances.push_back(cursor ? std::abs(lagOf(*cursor, seconds, route, layout, truth)) : lostSeconds);
    });
    const auto near = std::ranges::count_if(distances, [](double distance) { return distance <= wantedSeconds; });
    std::printf("%s: onsets heard after %.0f ms (median), %.0f (90th percentile); cursor %.0f ms from the sound "
                "(median), within 150 ms for %.1f%% of the time; %.0f%% of a core\n",
                qPrintable(QFileInfo(path).fileName()), median(delays), quantile(delays, 0.9), 1000 * median(distances),
                100 * static_cast<double>(near) / static_cast<double>(distances.size()),
                100 * (threadSeconds() - start) / length);
}

void timeSyntheticFollowing() {
    for (const int bars : {450, 4500}) {
        const Study study(bars);
        Take take(study);
        for (int bar = 1; bar + 49 <= bars; bar += 50)
            take.play(bar, bar + 24).wait(2).play(bar + 20, bar + 49);
        for (std::size_t key = 7; key < take.keys.size(); key += 20)
            ++take.keys[key].note.pitch;
        timeKeys(QStringLiteral("%1 synthetic bars").arg(bars), study.notation(), take.performance());
    }
    constexpr int bars = 60;
    const Study study(bars);
    Take take(study);
    take.play(1, bars);
    Truth truth{{}, take.beats};
    for (std::size_t beat = 0; beat < take.beats.size(); ++beat)
        truth.positions.push_back(static_cast<double>(beat));
    const Scratch scratch;
    timeSound(writeSamples(scratch.path("synthetic.wav"), recordingOf(take.performance()), sampleRate),
              study.notation(), truth);
}

Notation notationIn(const QString& path) {
    const Collection opened = openPaths({path});
    if (!opened.sources.empty() && opened.sources.front().score() != nullptr)
        return opened.sources.front().score()->notation;
    if (opened.sources.empty() || opened.sources.front().midi() == nullptr)
        throw FileError(path, "it is not a score.");
    const MidiFile& midi = *opened.sources.front().midi();
    return transcribe(midi, timelineOfGrid(midi, {}), false);
}

Truth truthIn(const QString& path) {
    QFile file(path);
    Truth truth;
    for (const QByteArray& line : file.open(QIODevice::ReadOnly) ? file.readAll().split('\n') : QByteArrayList()) {
        bool isNumber = false;
        const QByteArrayList cells = line.trimmed().split(',');
        const double position = cells.front().toDouble(&isNumber);
        if (isNumber && (truth.positions.empty() || position > truth.positions.back())) {
            truth.positions.push_back(position);
            truth.seconds.push_back(cells.back().toDouble());
        }
    }
    if (truth.positions.size() < 2)
        throw FileError(path, "it holds no rows of a position and a time.");
    return truth;
}

int timeFollowing(const QStringList& paths) {
    if (paths.isEmpty()) {
        timeSyntheticFollowing();
    } else if (paths.size() == 3) {
        timeSound(paths[0], notationIn(paths[1]), truthIn(paths[2]));
    } else if (const Collection take = openPaths(paths.first(1));
               paths.size() == 2 && !take.sources.empty() && take.sources.front().midi() != nullptr) {
        timeKeys(QFileInfo(paths[0]).fileName(), notationIn(paths[1]), take.sources.front().midi()->performance);
    } else {
        std::fputs("Give nothing, or TAKE.mid SCORE, or AUDIO SCORE TRUTH.csv.\n", stderr);
        return 2;
    }
    return 0;
}

} // namespace
} // namespace agogic::testing

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    try {
        return agogic::testing::timeFollowing(QCoreApplication::arguments().mid(1));
    } catch (const agogic::FileError& error) {
        std::fprintf(stderr, "%s\n", qPrintable(error.message()));
        return 1;
    }
}
