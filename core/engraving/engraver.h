#pragma once

#include "core/base/monitor.h"
#include "core/formats/scores/score_file.h"

#include <QByteArray>
#include <QStringList>

#include <chrono>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>

namespace agogic::engraving {

/// Why there is no picture, in words for the user. It costs nothing else.
class EngravingError : public std::runtime_error {
public:
    explicit EngravingError(const QString& cause) : std::runtime_error(cause.toStdString()) {}
    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

struct EngravingOrder {
    formats::ScoreEncoding encoding = formats::ScoreEncoding::MusicXml;
    QByteArray text;
    /// In staff spaces. With none, the score is one line.
    std::optional<int> systemWidth;
};

/// Turns a score into pages of SVG. Any thread may call it, and calls take turns.
class Engraver {
public:
    virtual ~Engraver() = default;

    /// Gives each page to `use` as soon as it is ready. Throws `EngravingError`.
    virtual void engrave(const EngravingOrder& order, const Monitor& monitor,
                         const std::function<void(const QByteArray& svg)>& use) = 0;
    /// It differs whenever the pages for an order could. If it is empty, they are not cached.
    [[nodiscard]] virtual QByteArray version() const { return {}; }
    /// Of the helper process, or 0 while there is none.
    [[nodiscard]] virtual qint64 processId() const { return 0; }
};

using EngraverPtr = std::shared_ptr<Engraver>;

struct HelperSettings {
    /// A program and its arguments, to run in place of Node and our script. Its pages are not cached.
    QStringList command;
    /// The longest that the helper may be silent while it has an order, for each megabyte of the score or part of one.
    std::chrono::milliseconds timeLimit = std::chrono::seconds(30);
    /// After this long without an order the helper is ended, for the sake of its memory.
    std::chrono::milliseconds idleLimit = std::chrono::minutes(3);
    /// How long an order waits for the helper to finish one that was cancelled, before a new helper is started.
    std::chrono::milliseconds restartAfter = std::chrono::seconds(1);
};

/// Verovio, run by Node as a helper process. Nothing starts until it is needed.
[[nodiscard]] EngraverPtr makeVerovio(HelperSettings settings = {});

} // namespace agogic::engraving
