#pragma once

#include "core/formats/input_file.h"

#include <QByteArrayList>

// MusicXML, written out piece by piece. A quarter note has 12 divisions.
namespace agogic::testing::score_text {

inline QByteArray tag(const QByteArray& name, const QByteArray& content) {
    return '<' + name + '>' + content + "</" + name.split(' ').front() + '>';
}

inline QByteArray tag(const QByteArray& name, int number) {
    return tag(name, QByteArray::number(number));
}

/// `pitch` is as "C4", "F#5" or "Bb2".
inline QByteArray note(const QByteArray& pitch, int duration, const QByteArray& more = {},
                       const QByteArray& attributes = {}) {
    const int alter = static_cast<int>(pitch.count('#') - pitch.count('b'));
    return tag("note " + attributes,
               tag("pitch", tag("step", pitch.left(1)) + tag("alter", alter) + tag("octave", pitch.right(1))) +
                   tag("duration", duration) + more);
}

inline QByteArray in(int voice, int staff = 1) {
    return tag("voice", voice) + tag("staff", staff);
}

inline QByteArray backup(int duration) {
    return tag("backup", tag("duration", duration));
}

inline QByteArray direction(const QByteArray& content) {
    return tag("direction", tag("direction-type", content));
}

/// With no clef and no count of staves.
inline QByteArray opening(int beats = 4, int beatType = 4, int fifths = 0) {
    return tag("attributes", tag("divisions", 12) + tag("key", tag("fifths", fifths)) +
                                 tag("time", tag("beats", beats) + tag("beat-type", beatType)));
}

inline QByteArray measures(const QByteArrayList& contents, int firstNumber = 1) {
    QByteArray text;
    for (const QByteArray& content : contents)
        text += tag("measure number='" + QByteArray::number(firstNumber++) + '\'', content);
    return text;
}

inline QByteArray solo(const QByteArray& measures, const QByteArray& head = {}) {
    return tag("score-partwise", head + tag("part-list", tag("score-part id='P'", tag("part-name", "Piano"))) +
                                     tag("part id='P'", measures));
}

/// For two hands, with 24 notes in each bar.
inline QByteArray study(int bars) {
    QByteArrayList contents;
    for (int bar = 0; bar < bars; ++bar) {
        const auto letter = [bar](int step) { return QByteArray(1, "CDEFGAB"[(bar * 3 + step) % 7]); };
        QByteArray content = bar == 0 ? opening() : QByteArray();
        for (int step = 0; step < 16; ++step)
            content += note(letter(step) + (step == 5 ? "#5" : "5"), 3, in(1));
        content += backup(48);
        for (int beat = 0; beat < 4; ++beat)
            content += note(letter(beat) + '2', 12, in(2, 2)) + note(letter(beat) + '3', 12, "<chord/>" + in(2, 2));
        contents.push_back(content);
    }
    return solo(measures(contents));
}

inline formats::ScoreFile scoreFrom(const QByteArray& text) {
    return std::get<formats::ScoreFile>(formats::readInput("score", text));
}

} // namespace agogic::testing::score_text
