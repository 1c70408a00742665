#include "core/listening/tally.h"

#include "core/document/wording.h"
#include "core/versions/version_names.h"

#include <algorithm>
#include <utility>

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

QString sideText(const QString& name) {
    return name.startsWith(takePrefix) ? name.mid(takePrefix.size()) : versions::versionText(name);
}

QString abxConclusion(const Tally& tally, bool isClear) {
    return (isClear
                ? Text::tr("“%1” can be told from “%2”: %3 of %4 answers were right, more than guessing would give.")
                : Text::tr("The answers do not show that “%1” can be told from “%2”: %3 of %4 were right, which "
                           "guessing could give."))
        .arg(sideText(tally.version), sideText(tally.baseline), QString::number(tally.better),
             QString::number(tally.decided()));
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
    return Text::tr("“%1” against “%2”").arg(sideText(tally.version), sideText(tally.baseline));
}

QString conclusionOf(const Tally& tally) {
    constexpr double chance = 0.05;
    const bool isClear = tally.p() < chance;
    QString ahead = sideText(tally.version);
    QString behind = sideText(tally.baseline);
    if (tally.decided() == 0)
        return Text::tr("“%1” and “%2” were found about the same every time.").arg(ahead, behind);
    Tally unanimous = tally;
    unanimous.better += std::exchange(unanimous.worse, 0) + tally.similar;
    if (unanimous.p() >= chance)
        return Text::tr("There are too few answers yet to say anything of “%1” against “%2”.").arg(ahead, behind);
    if (tally.test == BlindTest::Abx)
        return abxConclusion(tally, isClear);
    if (tally.worse > tally.better)
        std::swap(ahead, behind);
    return (isClear ? Text::tr("“%1” was preferred to “%2”, by %3 answers to %4, which is more than chance would give.")
                    : Text::tr("There is no clear preference between “%1” and “%2”: the answers went %3 to %4, which "
                               "chance could give."))
        .arg(ahead, behind, QString::number(std::max(tally.better, tally.worse)),
             QString::number(std::min(tally.better, tally.worse)));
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
