#include "app/cli/options/edit_option.h"

#include "app/options/input_options.h"

#include <QRegularExpression>

#include <cmath>

namespace agogic::app {
namespace {

std::optional<BeatEdit> editOf(const QString& name, const std::vector<double>& values, int movement) {
    const std::map<QString, double> factors{{"double", 2}, {"triple", 3}, {"halve", 0.5}, {"third", 1.0 / 3}};
    if (values.empty()) {
        if (factors.contains(name))
            return edits::ScaleBeat{factors.at(name)};
        if (name == u"confirm")
            return edits::ConfirmBars{};
        return name == u"clear" ? std::optional<BeatEdit>(edits::ClearCorrections{}) : std::nullopt;
    }
    const bool isWhole = values[0] == std::round(values[0]);
    if (name == u"tap" && std::ranges::is_sorted(values))
        return edits::Taps{values};
    if (name == u"move" && values.size() == 2)
        return edits::MovePoint{values[0], values[1]};
    if (name == u"bar" && values.size() == 2 && isWhole)
        return edits::PinBar{static_cast<int>(values[0]), values[1], movement};
    if (values.size() > 1)
        return std::nullopt;
    if (name == u"downbeat" && isWhole)
        return edits::MoveDownbeat{static_cast<int>(values[0])};
    if (name == u"add")
        return edits::AddPoint{values[0]};
    return name == u"delete" ? std::optional<BeatEdit>(edits::RemovePoint{values[0]}) : std::nullopt;
}

} // namespace

BeatEdit parseEdit(const QString& text) {
    constexpr double largest = 24 * 3600;
    // "bar=2/18,TIME" names the movement.
    static const QRegularExpression inMovement(QStringLiteral(R"(^bar=([1-9]\d{0,4})/(.*)$)"));
    const QRegularExpressionMatch named = inMovement.match(text);
    const QString list = named.hasMatch() ? named.captured(2) : text.section(u'=', 1);
    std::vector<double> values;
    bool areNumbers = true;
    for (const QString& word : list.split(u',', Qt::SkipEmptyParts)) {
        bool isNumber = false;
        values.push_back(word.toDouble(&isNumber));
        areNumbers = areNumbers && isNumber && std::abs(values.back()) < largest;
    }
    if (const std::optional<BeatEdit> edit =
            areNumbers ? editOf(text.section(u'=', 0, 0), values, named.captured(1).toInt()) : std::nullopt)
        return *edit;
    throw UsageError(
        Text::tr("--edit takes double, triple, halve, third, confirm, clear, downbeat=BEATS, move=FROM,TO, add=TIME, "
                 "delete=TIME, tap=TIME,TIME,... or bar=NUMBER,TIME, not “%1”.")
            .arg(text));
}

} // namespace agogic::app
