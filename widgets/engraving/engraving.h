#pragma once

#include "core/engraving/engraver.h"
#include "core/import/cache/result_cache.h"

#include <QFont>
#include <QPainterPath>

#include <memory>
#include <optional>
#include <vector>

// A score as shapes to draw. Lengths are in staff spaces, with y downwards. In each system, x is 0 at the left edge of
// the width that was asked for, and y is 0 on the top line of the top staff.
namespace agogic::widgets {

/// `notation[measure].notes[note]`
struct NoteIndex {
    std::size_t measure = 0;
    std::size_t note = 0;

    auto operator<=>(const NoteIndex&) const = default;
};

struct EngravedNote {
    /// None if the reader of the score does not know it.
    std::optional<NoteIndex> written;
    QRectF head;
    /// Of the system's staves, the one that it is drawn on.
    std::size_t staff = 0;
    /// As it is printed: lines and spaces up from C0, so that middle C is 28. None if that is not known.
    std::optional<int> step;
};

struct EngravedShape {
    enum class Kind : std::uint8_t {
        Notehead,
        /// Any other sign of the music font, or a dot: it keeps its form when the spacing is stretched.
        Glyph,
        StaffLine,
        /// A stem, beam, slur, bar line or hairpin.
        Line
    };

    Kind kind = Kind::Line;
    /// It lies at `origin`. Shapes of one glyph share the data of their path.
    QPainterPath path;
    QPointF origin;
    /// Around all its ink, where it lies.
    QRectF box;
    bool isFilled = true;
    /// 0 for no outline.
    double strokeWidth = 0;
    /// Empty for a solid outline; else as `QPen::setDashPattern` takes it.
    QList<qreal> dashes;
    Qt::PenCapStyle cap = Qt::FlatCap;
    /// Of the system's notes, the one whose head, accidental, dots, flag or own stem it is.
    std::optional<std::size_t> note;
};

/// A run of words in one font.
struct EngravedText {
    /// The font's pixel size is always this, and it is drawn scaled by `size / fontPixels`.
    static constexpr int fontPixels = 100;

    QString text;
    QFont font;
    double size = 2;
    /// The left end of its baseline.
    QPointF origin;
    QRectF box;
};

struct EngravedBar {
    /// Into the notation. A rest of several bars has that of the first.
    std::size_t measure = 0;
    /// `left` lies past the clef, key and time signature that open a system.
    double left = 0;
    double right = 0;
};

struct EngravedStaff {
    /// Its outer lines.
    double top = 0;
    double bottom = 4;
};

/// A clef or a key signature, which holds until the next on its staff.
struct EngravedSignature {
    enum class Kind : std::uint8_t { Key, GClef, CClef, FClef, OtherClef };

    Kind kind = Kind::Key;
    std::size_t staff = 0;
    /// Of the system's shapes, its first.
    std::size_t shape = 0;
    /// Of a key; flats if negative.
    int sharps = 0;
};

struct EngravedSystem {
    /// Around all its ink.
    QRectF box;
    /// From the top down.
    std::vector<EngravedStaff> staves;
    /// From left to right.
    std::vector<EngravedBar> bars;
    std::vector<EngravedNote> notes;
    std::vector<EngravedShape> shapes;
    std::vector<EngravedText> texts;
    std::vector<EngravedSignature> signatures;
};

using EngravedSystemPtr = std::shared_ptr<const EngravedSystem>;

/// It never changes, so any thread may read it.
struct Engraving {
    /// Either may be empty.
    QString title;
    QString composer;
    /// As in `EngravingOrder`.
    std::optional<int> systemWidth;
    std::vector<EngravedSystemPtr> systems;
    /// Otherwise more systems are still to come.
    bool isWhole = true;
};

using EngravingPtr = std::shared_ptr<const Engraving>;

/// The score in systems of that width, or with none as one system. It is too slow for the UI thread. `showSoFar` gets
/// the first systems before the rest are ready. It needs a `QGuiApplication`, for the fonts. Throws
/// `engraving::EngravingError`.
[[nodiscard]] EngravingPtr engrave(engraving::Engraver& engraver, const formats::ScoreFile& score,
                                   std::optional<int> systemWidth, const importing::ResultCache& cache = {},
                                   const Monitor& monitor = {},
                                   const std::function<void(EngravingPtr)>& showSoFar = {});

/// A sign to fill beside the engraved ones: a flat if `alter` is negative, a sharp if it is positive, and else a
/// natural. The origin is at the left, on the staff position.
[[nodiscard]] QPainterPath accidentalGlyph(int alter);

} // namespace agogic::widgets
