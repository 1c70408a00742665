#pragma once

#include "core/music/notation.h"

#include <pugixml.hpp>

#include <QStringList>

#include <span>

// The signs of MusicXML that say where to go.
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

    [[nodiscard]] bool jumps() const { return daCapo || dalSegno; }
};

/// Reads a measure's bar lines. `openEndings` are those of a bracket that is still open, from one measure to the next.
void readBarlines(pugi::xml_node measure, NavigationSigns& signs, FormSigns& form, std::vector<int>& openEndings);

/// From a `direction` or a `sound`. Many scores give a jump only in words.
void readJumps(pugi::xml_node node, NavigationSigns& signs, FormSigns& form);

/// Finds where each jump leads. Call it once all measures are read, and the movements are known.
void resolveJumps(Notation& notation, std::span<FormSigns> forms);

} // namespace agogic::formats
