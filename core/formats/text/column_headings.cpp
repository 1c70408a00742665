#include "core/formats/text/column_headings.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <array>

namespace agogic::formats {
namespace {

struct Vocabulary {
    ColumnRole role;
    QStringView words;

    [[nodiscard]] bool has(QStringView word) const {
        const auto each = words.tokenize(u' ');
        return std::ranges::find(each, word) != each.end();
    }
};

/// Where a heading has words of several roles, the first here wins: "beat time" is a time, "end time" is ignored.
constexpr std::array<Vocabulary, 8> vocabularies{{
    {ColumnRole::Ignored, u"end stop offset duration length ioi interval pitch smoothed state credence confidence "
                          u"frequency ende dauer fin durée"},
    {ColumnRole::Tempo, u"tempo tempi bpm 速度 テンポ 템포 темп"},
    {ColumnRole::Loudness,
     u"loudness velocity dynamics dynamic level volume db sones lautstärke nuance 响度 力度 響度 音量 громкость"},
    {ColumnRole::Quarters, u"quarter quarters crotchets"},
    {ColumnRole::Time, u"time times timestamp onset onsets start t seconds second secs sec s ms msec milliseconds zeit "
                       u"sekunden secondes tiempo segundos secondi czas čas tijd tid aika zeitpunkt время сек 时间 "
                       u"時間 時刻 秒 시간 millisekunden millisecondes 毫秒"},
    {ColumnRole::Beat, u"beat beats schlag zählzeit temps battito pulso tel slag doba доля 拍 拍子 节拍 節拍 박 박자"},
    {ColumnRole::Bar,
     u"bar bars measure measures takt mesure battuta misura compás compas compasso maat tahti такт 小节 小節 마디"},
    {ColumnRole::Quarters, u"position"},
}};

constexpr Vocabulary fillers{
    ColumnRole::Ignored,
    u"number num no nr n nummer numéro en de pass merged pause break resumes movement section overruled index "
    u"idx id row in of the score note event count unnamed"};

/// "frame", "time (samples)", "samples at 48 kHz". Nothing for any other heading.
std::optional<Heading> headingOfSamples(const QString& text) {
    static const QRegularExpression samples(
        QStringLiteral(R"(^(?:(?:time|onset|start|position|beat|sample)[\W_]*)?(?:in )?(?:frame|sample)s?)"
                       R"((?:[\W_]+(?:number|index|position))?(?:[\W_]+(?:at )?(\d+(?:[.,]\d+)?) ?(k|khz|hz))?\W*$)"),
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = samples.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    // "44.1 kHz" and "44,100 Hz" are the same.
    const double number = match.captured(1).replace(u',', u'.').toDouble();
    const double rate = number < 1000 ? 1000 * number : number;
    return Heading{ColumnRole::Time, rate > 0 ? std::optional(1 / rate) : std::nullopt, true};
}

} // namespace

Heading readHeading(QStringView text) {
    static const QRegularExpression camelHump(QStringLiteral(R"((?<=\p{Ll})(?=\p{Lu}))"));
    static const QRegularExpression gap(QStringLiteral(R"([^\p{L}\p{N}]+)"));
    const QString plain = text.left(200).toString().normalized(QString::NormalizationForm_KC);
    if (const std::optional<Heading> samples = headingOfSamples(plain))
        return *samples;
    const QStringList words =
        QString(plain).replace(camelHump, QStringLiteral(" ")).toLower().split(gap, Qt::SkipEmptyParts);

    Heading heading;
    const auto says = [&](const Vocabulary& vocabulary) {
        return std::ranges::any_of(words, [&](const QString& word) { return vocabulary.has(word); });
    };
    if (says({ColumnRole::Time, u"ms msec milliseconds millisekunden millisecondes 毫秒"}))
        heading.secondsPerUnit = 0.001;
    else if (says({ColumnRole::Time, u"seconds secs sec sekunden secondes"}) || plain.endsWith(u"(s)"))
        heading.secondsPerUnit = 1;

    const auto isKnown = [](const QString& word) {
        return fillers.has(word) || std::ranges::any_of(vocabularies, [&](const auto& some) { return some.has(word); });
    };
    if (plain.compare(u"db", Qt::CaseInsensitive) == 0 || plain.endsWith(u"(dB)"))
        heading.role = ColumnRole::Loudness;
    if (words.isEmpty() || !std::ranges::all_of(words, isKnown))
        return heading;
    const auto* const named = std::ranges::find_if(vocabularies, says);
    heading.role = named == vocabularies.end() ? ColumnRole::Ignored : named->role;
    return heading;
}

} // namespace agogic::formats
