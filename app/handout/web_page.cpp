#include "app/handout/web_page.h"

#include "core/feedback/lessons/spoken_comment.h"
#include "core/formats/audio/sound_writer.h"
#include "core/formats/files/file_access.h"
#include "core/versions/excerpt.h"
#include "core/versions/sound/piano.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QRegularExpression>

#include <array>
#include <cmath>
#include <map>

namespace agogic::app {
namespace {

struct Mp3Quality {
    int kilobitsASecond;
    int sampleRate;
};

constexpr std::array<Mp3Quality, 7> mp3Qualities{
    {{64, 44100}, {56, 44100}, {48, 32000}, {40, 32000}, {32, 22050}, {24, 22050}, {16, 16000}}};
constexpr double secondsBetweenExcerpts = 0.8;

QString pageResource(const QString& name) {
    return QString::fromUtf8(formats::readWholeFile(":/handout/" + name));
}

QString policyHash(const QString& text) {
    return QString::fromLatin1(QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toBase64());
}

/// What is filled in is never read for more gaps.
QString withGapsFilled(const QString& form, const QRegularExpression& gap,
                       const std::function<QString(const QString& name)>& fill) {
    QString filled;
    qsizetype done = 0;
    for (QRegularExpressionMatchIterator matches = gap.globalMatch(form); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        filled += form.mid(done, match.capturedStart() - done) + fill(match.captured(1));
        done = match.capturedEnd();
    }
    return filled + form.mid(done);
}

QString mp3Address(const QByteArray& mp3) {
    return "data:audio/mpeg;base64," + QString::fromLatin1(mp3.toBase64());
}

/// Where scripts do not run, as in an iPhone's preview of a file, the browser's own player shows in the button's place.
Html clipMarkup(const QString& label, const QJsonArray& cursor, const QString& source) {
    const QString points = QString::fromLatin1(QJsonDocument(cursor).toJson(QJsonDocument::Compact));
    return tag("div", {{"class", "clip"}},
               tag("button", {{"type", "button"}, {"disabled", {}}}, label) +
                   Html::fromMarkup(
                       QStringLiteral(R"(<audio controls preload="none" aria-label="%1" data-cursor="%2" src="%3">)")
                           .arg(label.toHtmlEscaped(), points, source) +
                       "</audio>"));
}

std::vector<QByteArray> encodedRow(const QString& path, const std::vector<WebPage::Clip>& clips, Mp3Quality quality,
                                   const Monitor& monitor) {
    std::map<const WebPage::Excerpt*, std::vector<float>> sounds;
    std::map<const hearing::Sound*, std::vector<std::vector<float>*>> ofInstruments;
    for (const WebPage::Clip& clip : clips) {
        for (const WebPage::Excerpt& excerpt : clip.excerpts) {
            monitor.throwIfCancelled();
            sounds[&excerpt] = versions::renderExcerpt(*excerpt.sequence, excerpt.seconds, quality.sampleRate);
            ofInstruments[excerpt.sequence->sound.get()].push_back(&sounds[&excerpt]);
        }
    }
    for (const auto& [instrument, alike] : ofInstruments)
        feedback::normaliseTogether(alike);
    std::vector<QByteArray> encoded;
    for (const WebPage::Clip& clip : clips) {
        std::vector<float> samples;
        for (const WebPage::Excerpt& excerpt : clip.excerpts) {
            if (!samples.empty())
                samples.resize(samples.size() + static_cast<std::size_t>(secondsBetweenExcerpts * quality.sampleRate));
            samples.insert(samples.end(), sounds[&excerpt].begin(), sounds[&excerpt].end());
        }
        encoded.push_back(formats::encodeMp3(path, samples, quality.sampleRate, quality.kilobitsASecond));
    }
    return encoded;
}

} // namespace

QString WebPage::addPicture(QSizeF size, const std::function<void(QPainter&)>& paint) {
    const QString id = u'p' + QString::number(sizes_.size());
    sizes_.insert(id, size);
    pictures_ += tag("g", {{"id", id}}, Html::fromMarkup(svg_.record(size, paint))).markup() + u'\n';
    return id;
}

Html WebPage::picture(const QString& id, const QString& description) const {
    const QSize units = (sizes_[id] * widgets::SvgWriter::unitsInPixel).toSize();
    return tag("svg",
               {{"class", "picture"},
                {"viewBox", QStringLiteral("0 0 %1 %2").arg(units.width()).arg(units.height())},
                {"role", description.isEmpty() ? "presentation" : "img"},
                {"aria-label", description}},
               tag("use", {{"href", u'#' + id}}));
}

// No text of a user can look like the comment that keeps a sound's place, since its "<" is escaped.
Html WebPage::addButtons(const std::vector<Clip>& clips) {
    Html buttons;
    for (const Clip& clip : clips)
        buttons += clipMarkup(clip.label, clip.cursor, QStringLiteral("<!--sound %1-->").arg(clipCount_++));
    rows_.push_back(clips);
    return tag("div", {{"class", "clips"}}, buttons);
}

Html WebPage::buttonFor(const QString& label, const QByteArray& mp3) {
    return tag("div", {{"class", "clips"}}, clipMarkup(label, {}, mp3Address(mp3)));
}

QString WebPage::frame() const {
    static const QRegularExpression gap(QStringLiteral(R"(\{\{(\w+)\}\})"));
    const QString style = pageResource("page.css") + svg_.styleSheet();
    const QString script = pageResource("page.js");
    const QHash<QString, Html> parts{{"language", Text::tr("en", "the code of this language").replace(u'_', u'-')},
                                     {"title", title_},
                                     {"style", Html::fromMarkup(style)},
                                     {"styleHash", policyHash(style)},
                                     {"script", Html::fromMarkup(script)},
                                     {"scriptHash", policyHash(script)},
                                     {"pictures", Html::fromMarkup(svg_.definitions() + pictures_)},
                                     {"body", body_},
                                     {"speed", Text::tr("Speed")},
                                     {"stop", Text::tr("Stop")},
                                     {"failure", Text::tr("This browser could not play the sound.")}};
    return withGapsFilled(pageResource("page.html"), gap, [&](const QString& name) { return parts[name].markup(); });
}

double WebPage::kilobitsASecond(double moreSeconds) const {
    // The last notes ring on, excerpts have a gap between them, and an MP3 file has a header and is padded.
    constexpr double spareSeconds = 1 + secondsBetweenExcerpts;
    constexpr double base64Share = 0.75;
    double seconds = moreSeconds + spareSeconds;
    for (const std::vector<Clip>& row : rows_) {
        for (const Clip& clip : row) {
            for (const auto& [sequence, range] : clip.excerpts)
                seconds += versions::secondsIntoExcerpt(*sequence, range, range.to) + spareSeconds;
        }
    }
    return static_cast<double>(mostBytes - frame().toUtf8().size()) * base64Share * 8 / 1000 / seconds;
}

bool WebPage::hasRoomFor(double seconds) const {
    // It is a little over a rate that MP3 has, to leave room for the markup that comes with the sound.
    constexpr double leastGoodRate = 42;
    return kilobitsASecond(seconds) >= leastGoodRate;
}

void WebPage::save(const QString& path, const Monitor& monitor) const {
    static const QRegularExpression gap(QStringLiteral(R"(<!--sound (\d+)-->)"));
    const double allowed = kilobitsASecond(0);
    const Mp3Quality quality = *std::find_if(mp3Qualities.begin(), mp3Qualities.end() - 1,
                                             [&](Mp3Quality each) { return each.kilobitsASecond <= allowed; });
    std::unique_ptr<versions::Piano> warm;
    std::vector<QByteArray> sounds;
    for (const std::vector<Clip>& row : rows_) {
        monitor.report(static_cast<double>(sounds.size()) / clipCount_);
        if (!warm && !row.front().excerpts.front().sequence->sound)
            warm = versions::keepPianoWarm();
        std::ranges::move(encodedRow(path, row, quality, monitor), std::back_inserter(sounds));
    }
    const auto soundOf = [&](const QString& number) { return mp3Address(sounds[number.toUInt()]); };
    formats::writeFile(path, withGapsFilled(frame(), gap, soundOf).toUtf8());
}

} // namespace agogic::app
