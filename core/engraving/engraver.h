#pragma once

#include "core/base/monitor.h"
#include "core/formats/scores/score_file.h"

#include <QByteArray>

#include <functional>
#include <memory>
#include <optional>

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

    /// Starts what is slow to start, and does not wait for it.
    virtual void warmUp() = 0;
    /// Gives each page to `use` as soon as it is ready. Throws `EngravingError`.
    virtual void engrave(const EngravingOrder& order, const Monitor& monitor,
                         const std::function<void(const QByteArray& svg)>& use) = 0;
};

using EngraverPtr = std::shared_ptr<Engraver>;

/// Verovio, run by Node as a helper process. Nothing starts until it is needed.
[[nodiscard]] EngraverPtr makeVerovio();

} // namespace agogic::engraving
