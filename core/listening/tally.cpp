#include "core/listening/tally.h"

#include "core/document/wording.h"
#include "core/versions/version_names.h"

namespace agogic::listening {
namespace {

int& countFor(Tally& tally, const Answer& answer) {
    const Trial& trial = answer.trial;
    if (answer.choice == Choice::Same)
        return tally.similar;
    const bool isHit =
        (answer.choice == Choice::First) == (trial.test == BlindTest::Abx ? trial.isXFirst : trial.isVersionFirst);
    return isHit ? tally.better : tally.worse;
}

} // namespace

std::vector<Tally> tallyOf(std::span<const Answer> answers) {
    using enum Tally::Scope;
    const auto keyOf = [](const Tally& tally) {
        return std::tie(tally.test, tally.baseline, tally.version, tally.scope);
    };
    std::vector<Tally> tallies;
    for (const Answer& answer : answers) {
        const Trial& trial = answer.trial;
        for (const auto& [scope, name] : {std::pair(All, QString()),
                                          {Excerpt, trial.recording + ", " + trial.excerpt},
                                          {Listener, answer.listener}}) {
            const Tally wanted{trial.test, trial.baseline, trial.version, scope, name};
            const auto found = std::ranges::find_if(
                tallies, [&](const Tally& each) { return keyOf(each) == keyOf(wanted) && each.name == wanted.name; });
            ++countFor(found == tallies.end() ? tallies.emplace_back(wanted) : *found, answer);
        }
    }
    std::ranges::stable_sort(tallies, naturalCollator(), &Tally::name);
    std::ranges::stable_sort(tallies, {}, keyOf);
    return tallies;
}

QString pairText(const Tally& tally) {
    return Text::tr("“%1” against “%2”")
        .arg(versions::versionText(tally.version), versions::versionText(tally.baseline));
}

QString conclusionOf(const Tally& tally) {
    const bool isClear = tally.p() < 0.05;
    const QString version = versions::versionText(tally.version);
    const QString baseline = versions::versionText(tally.baseline);
    if (tally.test == BlindTest::Abx)
        return (isClear ? Text::tr("“%1” was told from “%2” more often than guessing would explain.")
                        : Text::tr("The answers do not show that “%1” can be told from “%2”."))
            .arg(version, baseline);
    if (!isClear)
        return Text::tr("The answers show no clear preference between “%1” and “%2”.").arg(version, baseline);
    const QString preferred = Text::tr("“%1” was preferred to “%2” more often than chance would explain.");
    return tally.better > tally.worse ? preferred.arg(version, baseline) : preferred.arg(baseline, version);
}

QStringList tallyHeadings(BlindTest test) {
    const QStringList counts =
        test == BlindTest::Abx
            ? QStringList{Text::tr("Wrong"), Text::tr("Right", "correct"), Text::tr("Share right")}
            : QStringList{Text::tr("Worse"), Text::tr("Similar"), Text::tr("Better"), Text::tr("Share better")};
    return QStringList{Text::tr("Answers")} + counts + QStringList{Text::tr("95% interval"), "p"};
}

QStringList tallyCells(const Tally& tally) {
    QStringList cells{tally.scope == Tally::Scope::All ? Text::tr("All") : tally.name, QString::number(tally.worse)};
    if (tally.test == BlindTest::Preference)
        cells << QString::number(tally.similar);
    cells << QString::number(tally.better);
    if (tally.decided() == 0)
        return cells << "–"
                     << "–"
                     << "–";
    return cells << percentText(tally.better / static_cast<double>(tally.decided()))
                 << Text::tr("%1 to %2").arg(percentText(tally.bounds().low), percentText(tally.bounds().high))
                 << (tally.p() < 0.001 ? "< " : "") + decimalText(std::max(tally.p(), 0.001), 3);
}

} // namespace agogic::listening
