#include "tools/benchmarks/timing.h"

#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

#include <sys/resource.h>

namespace agogic::testing {
namespace {

struct Usage {
    double seconds = INFINITY;
    double megabytes = 0;
};

double secondsOfChildren() {
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           1e-6 * static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

/// Gives what it wrote as errors. Its output goes down a pipe, as it would to another program.
QByteArray runToEnd(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        qFatal("%s failed: %s", qPrintable(arguments.join(u' ')), process.readAllStandardError().constData());
    return process.readAllStandardError();
}

/// The least processor time of three runs, over all threads. GNU time gives the memory, since a child of this process
/// would inherit its peak.
Usage usageOf(const QStringList& arguments) {
    Usage usage;
    for (int run = 0; run < 3; ++run) {
        const double before = secondsOfChildren();
        const QByteArray errors = runToEnd("time", QStringList{"--format=%M", CLI_PATH, "--json"} + arguments);
        usage = {std::min(usage.seconds, secondsOfChildren() - before),
                 errors.trimmed().split('\n').back().toDouble() / 1024};
    }
    return usage;
}

void addMeasured(const std::string& name, const std::function<double(benchmark::UserCounters&)>& secondsOf) {
    benchmark::RegisterBenchmark(name.c_str(),
                                 [secondsOf](benchmark::State& state) {
                                     while (state.KeepRunning())
                                         state.SetIterationTime(secondsOf(state.counters));
                                 })
        ->Iterations(1)
        ->UseManualTime();
}

/// Without the time that the program takes to start.
double workSeconds(const QStringList& arguments, benchmark::UserCounters& counters) {
    const Usage usage = usageOf(arguments);
    counters["peak_MB"] = usage.megabytes;
    return usage.seconds - usageOf({"--help"}).seconds;
}

} // namespace

void addCommand(const std::string& name, const Arguments& arguments, std::size_t count) {
    addMeasured("command/" + name, [=](benchmark::UserCounters& counters) {
        return workSeconds(arguments(), counters) / static_cast<double>(count);
    });
}

void addAudioCommand(const std::string& name, const Arguments& arguments, double soundSeconds) {
    addMeasured("command/" + name, [=](benchmark::UserCounters& counters) {
        const double seconds = workSeconds(arguments(), counters);
        counters["times_real_time"] = soundSeconds / seconds;
        return seconds;
    });
}

void addGrowth(const std::string& name, const Arguments& small, const Arguments& large) {
    addMeasured("growth/" + name, [=](benchmark::UserCounters& counters) {
        const Usage before = usageOf(small());
        const Usage after = usageOf(large());
        counters["time_factor"] = after.seconds / before.seconds;
        counters["memory_factor"] = after.megabytes / before.megabytes;
        counters["peak_MB"] = after.megabytes;
        return after.seconds;
    });
}

void addBatch(const std::string& name, const Arguments& paths, const Scratch& scratch) {
    addMeasured("batch/" + name, [paths, &scratch](benchmark::UserCounters& counters) {
        const QStringList arguments = QStringList{"batch", "-o", scratch.path("results")} + paths();
        const Usage usage = usageOf(arguments);
        // The two take turns, so that a busy machine slows them alike.
        std::array<double, 2> elapsed{INFINITY, INFINITY};
        for (std::size_t run = 0; run < 6; ++run) {
            QElapsedTimer timer;
            timer.start();
            runToEnd(CLI_PATH, arguments + QStringList{"--threads", QString::number(run % 2 + 1)});
            elapsed[run % 2] = std::min(elapsed[run % 2], static_cast<double>(timer.nsecsElapsed()));
        }
        const QJsonDocument record = QJsonDocument::fromJson(scratch.read("results/agogic-run.json"));
        double count = 0;
        for (const QJsonValue piece : record[u"pieces"].toArray())
            count += piece[u"recordings"].toDouble();
        counters["recordings"] = count;
        counters["two_cores"] = elapsed[0] / elapsed[1];
        counters["peak_MB"] = usage.megabytes;
        return usage.seconds / count;
    });
}

void addStart(const Scratch& scratch) {
    benchmark::RegisterBenchmark("start/screenshot_of_example",
                                 [path = scratch.path("start.png")](benchmark::State& state) {
                                     while (state.KeepRunning())
                                         runToEnd(WINDOW_PATH, {"--example", "--screenshot", path});
                                 })
        ->Iterations(5)
        ->UseRealTime();
}

} // namespace agogic::testing
