#pragma once

#include "app/handout/html.h"
#include "core/base/monitor.h"
#include "core/versions/versions.h"
#include "widgets/print/svg_writer.h"

#include <QHash>
#include <QJsonArray>

namespace agogic::app {

/// One HTML file that holds all its pictures and sounds, and asks the network for nothing.
class WebPage {
public:
    /// The sounds get the best bit rate at which the file stays within this.
    static constexpr qint64 mostBytes = 5'000'000;

    struct Excerpt {
        std::shared_ptr<const versions::PlaybackSequence> sequence;
        TimeRange seconds;
    };

    /// What one button plays.
    struct Clip {
        QString label;
        /// They are heard one after another.
        std::vector<Excerpt> excerpts;
        /// As `CursorPoint` in resources/handout/page.js. It may be empty.
        QJsonArray cursor;
    };

    explicit WebPage(QString title) : title_(std::move(title)) {}

    /// Paints a picture that can be shown any number of times, and gives its id. Its size is in pixels.
    [[nodiscard]] QString addPicture(QSizeF size, const std::function<void(QPainter&)>& paint);
    /// With no description it is only an ornament.
    [[nodiscard]] Html picture(const QString& id, const QString& description = {}) const;

    /// A row of buttons. Those that are played on one instrument keep their difference in loudness.
    [[nodiscard]] Html addButtons(const std::vector<Clip>& clips);
    [[nodiscard]] static Html buttonFor(const QString& label, const QByteArray& mp3);
    /// Whether the sounds would still be good with so much more.
    [[nodiscard]] bool hasRoomFor(double seconds) const;

    void append(const Html& html) { body_ += html; }

    /// Makes the sounds, which is slow. Throws `FileError`.
    void save(const QString& path, const Monitor& monitor) const;

private:
    [[nodiscard]] QString frame() const;
    /// What so many more seconds of sound could have.
    [[nodiscard]] double kilobitsASecond(double moreSeconds) const;

    QString title_;
    Html body_;
    widgets::SvgWriter svg_;
    QString pictures_;
    QHash<QString, QSizeF> sizes_;
    std::vector<std::vector<Clip>> rows_;
    int clipCount_ = 0;
};

} // namespace agogic::app
