// Sets the models of timing side by side: on series drawn from them, and on the takes in any folders given.
#include "core/analysis/tempo/tempo_analysis.h"
#include "core/base/statistics.h"
#include "tests/support/simulated_tempo.h"

#include <QDir>
#include <QRegularExpression>

#include "tests/support/layers.h"
#include <cstdio>

namespace agogic::testing {
namespace {

constexpr std::array models{TempoModel::Additive, TempoModel::Multiplicative, TempoModel::Intervals};

/// Means, by the name of the measure and the model.
class ModelFigures {
public:
    void add(const std::string& measure, TempoModel model, double value) {
        if (!values_.contains(measure))
            measures_.push_back(measure);
        values_[measure][static_cast<std::size_t>(model)].push_back(value);
    }

    void print() const {
        std::printf("%-62s %10s %15s %10s %7s\n", "", "additive", "multiplicative", "intervals", "count");
        for (const std::string& measure : measures_) {
            const std::array<Numbers, 3>& row = values_.at(measure);
            std::printf("%-62s %10.3f %15.3f %10.3f %7zu\n", measure.c_str(), mean(row[0]), mean(row[1]), mean(row[2]),
                        row[0].size());
        }
    }

private:
    std::vector<std::string> measures_;
    std::map<std::string, std::array<Numbers, 3>> values_;
};

TempoAnalysis fitted(const Recording& recording, TempoModel model) {
    ModelSettings settings;
    settings.tempo.model = model;
    return analyseTempo(recording, settings);
}

void measureCoverage(TempoModel model, ModelFigures& figures) {
    const Coverage coverage(model, 231, 200);
    figures.add("Coverage: the band", model, coverage.band);
    for (std::size_t i = 0; const std::string name : {"noise", "mean tempo", "acceleration", "stress", "spread"})
        figures.add("Coverage: " + name, model, coverage.sizes[i++]);
    figures.add("Coverage: transitions", model, coverage.transitions);
    figures.add("Likeliest state: its mean probability", model, coverage.confidence);
    figures.add("Likeliest state: how often it is right", model, coverage.accuracy);
}

void measureRitardandi(const Recording& recording, TempoModel model, ModelFigures& figures) {
    static const QRegularExpression slower(R"(\b(rit\b|ritard|riten|rall|allarg|calando|smorz|slent))");
    const TempoAnalysis tempo = fitted(recording, model);
    const Timeline& timeline = *recording.timeline;
    for (const auto& [marking, seconds] : recording.alignment->markings) {
        const double beat = timeline.beatAt(seconds.from);
        const BeatRange bars{beat, beat + 2 * timeline.bars().barAt(beat).beats};
        if (QString::fromStdString(marking.text).toLower().contains(slower))
            figures.add("Written ritardandi that slow within two bars", model,
                        std::ranges::any_of(tempo.events, [&](const TempoEvent& event) {
                            return event.state == TempoState::Slowing && bars.contains(event.middle());
                        }));
    }
    for (const TempoEvent& event : tempo.events)
        figures.add("Events that are slowing", model, event.state == TempoState::Slowing);
}

/// A synthetic student means the timing given, is 20 ms off at each onset, and hesitates at one in thirty.
void measureStudent(const Timeline& meant, const std::string& aim, TempoModel model, ModelFigures& figures) {
    const Numbers gaps = differences(meant.seconds());
    Noise noise(meant.size());
    Numbers seconds{meant.seconds().front()};
    Numbers hesitations;
    for (double error = 0; const double gap : gaps) {
        const double next = std::min(0.02, gap / 6) * noise.normal();
        hesitations.push_back(noise.uniform() < 1.0 / 30 ? 0.15 + 0.85 * noise.uniform() : 0);
        seconds.push_back(seconds.back() + std::max(gap + next - std::exchange(error, next), gap / 4) +
                          hesitations.back());
    }
    const Numbers played = differences(seconds);
    Recording student;
    student.timeline = meant.withSeconds(seconds);
    const Numbers smoothed = differences(fitted(student, model).smoothedTimeline.seconds());
    for (std::size_t i = 1; i + 1 < gaps.size(); ++i) {
        const double error = 1000 * std::abs(smoothed[i] - gaps[i]);
        if (hesitations[i] > 0) {
            figures.add(aim + ": share of a hesitation that is kept", model, (smoothed[i] - gaps[i]) / hesitations[i]);
            continue;
        }
        figures.add(aim + ": ms off as played", model, 1000 * std::abs(played[i] - gaps[i]));
        figures.add(aim + ": ms off when smoothed", model, error);
        if (hesitations[i - 1] + hesitations[i + 1] > 0)
            figures.add(aim + ": ms off beside a hesitation", model, error);
    }
}

/// The pianist's rhythm at one tempo.
Timeline inStrictTime(const Timeline& played) {
    const double period = 60 / median(played.tempi());
    Numbers seconds;
    for (const double beat : played.beats())
        seconds.push_back(period * beat);
    return played.withSeconds(seconds);
}

void measureFolder(const QDir& folder, ModelFigures& figures) {
    for (const QString& name : folder.entryList({"*.mid"})) {
        const Collection opened = openPaths({folder.filePath(name), folder.filePath("score.musicxml")});
        if (name == u"score.mid" || opened.recordings.empty() || !opened.recordings[0]->alignment)
            continue;
        const Recording& recording = *opened.recordings[0];
        const Timeline meant = recording.timeline->withBreaksEvened().withBreaks({});
        for (const TempoModel model : models) {
            measureRitardandi(recording, model, figures);
            measureStudent(inStrictTime(meant), "Student in strict time", model, figures);
            measureStudent(meant, "Student with the pianist's rubato", model, figures);
        }
    }
}

} // namespace
} // namespace agogic::testing

int main(int count, char** words) {
    using namespace agogic::testing;
    ModelFigures figures;
    for (const TempoModel model : count == 1 ? std::span(models) : std::span<const TempoModel>())
        measureCoverage(model, figures);
    for (const QString& folder : QStringList(words + 1, words + count))
        measureFolder(folder, figures);
    figures.print();
    return 0;
}
