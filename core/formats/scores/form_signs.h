#pragma once

#include "core/music/notation.h"

#include <QStringList>

#include <span>

// The signs that say where to go, in any encoding.
namespace agogic::formats {

/// The most times that one passage is played.
inline constexpr int mostPasses = 16;

/// What a measure shows of the piece's form. Its meaning depends on other measures, so it is kept until all are read.
struct FormSigns {
    enum class Barline : std::uint8_t { Plain, Double, Final };
    /// Set if the sign is there. It holds the sign's name, which may be empty.
    using Sign = std::optional<std::string>;

    Sign segno;
    Sign coda;
    Sign dalSegno;
    Sign toCoda;
    bool daCapo = false;
    /// "D.C. con ripetizione"
    bool jumpsWithRepeats = false;
    /// These two stand on its closing bar line, and so belong to the next measure.
    Sign segnoAfter;
    bool startsRepeatAfter = false;
    /// As written, even if that is more than `mostPasses`.
    int timesPlayed = 0;
    Barline barline = Barline::Plain;
    bool statesMeter = false;
    /// False if it has no number of its own, as the second half of a split bar.
    bool isCounted = true;
    /// The words over its start.
    QStringList headings;
    /// Set if the file says that a movement begins here. It holds the title, which may be empty.
    std::optional<QString> movementTitle;

    [[nodiscard]] bool jumps() const { return daCapo || dalSegno; }
};

/// The times through that an ending's label names, as in "1, 2." or "1-3".
[[nodiscard]] std::vector<int> passesOf(const QString& label);

/// Many scores give a jump only in words.
void readJumpWords(QString words, NavigationSigns& signs, FormSigns& form);

/// Finds where each jump leads. Call it once all measures are read, and the movements are known.
void resolveJumps(Notation& notation, std::span<FormSigns> forms);

} // namespace agogic::formats
