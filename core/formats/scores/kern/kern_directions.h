#pragma once

#include "core/formats/scores/form_signs.h"

#include <QByteArray>

#include <map>

namespace agogic::formats {

/// The dynamics, words and tempi of a kern file. Their lines take no time, so they wait for the next that does.
class KernDirections {
public:
    /// A local or global comment, or a reference record.
    void readComment(const QByteArray& comment);
    /// A token of a `**dynam` spine.
    void readDynamics(const QByteArray& token, int track);
    /// From `*MM`.
    void readTempo(const QByteArray& perMinute);
    /// A line of data on which no note starts. What it holds lies between the notes around it.
    void passEmptyLine();

    struct Place {
        /// Of the line before, and of this one, in the last measure.
        double before = 0;
        double position = 0;
        /// From the start of the file to that of the measure.
        double measureStart = 0;
        bool isBarline = false;
        bool opensPiece = false;
    };
    /// Puts what has waited into the last measure. At a bar line, what heads a passage waits on for the next.
    void place(const Place& place, Notation& notation, FormSigns& form);

private:
    enum class Kind : std::uint8_t { Words, Heading, Rehearsal, Dynamic, Swell, Fade, HairpinGoesOn, HairpinEnd };
    struct Waiting {
        Kind kind;
        QString text;
        int track = 0;
        /// From 1 if it is on an empty line.
        int emptyLine = 0;
    };
    struct Hairpin {
        std::size_t measure;
        std::size_t marking;
        double start;
    };

    void put(const Waiting& item, double position, const Place& place, Notation& notation, FormSigns& form);
    void putTempo(const Place& place, Measure& measure);

    std::vector<Waiting> waiting_;
    /// The first so many of them have their empty line.
    std::size_t assigned_ = 0;
    int emptyLines_ = 0;
    std::vector<Waiting> headings_;
    /// The hairpins that end with the present line's notes.
    std::vector<Waiting> afterNotes_;
    QString tempo_;
    /// By track.
    std::map<int, Hairpin> hairpins_;
};

} // namespace agogic::formats
