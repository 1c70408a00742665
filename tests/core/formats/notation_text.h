#pragma once

#include "core/base/messages/file_error.h"
#include "core/formats/input_file.h"
#include "core/music/unfolding.h"

#include <QStringList>

#include <array>

// Scores in short words, so that a test can state all of one at a glance.
namespace agogic::testing {

inline formats::ScoreFile scoreIn(const QString& text) {
    return std::get<formats::ScoreFile>(formats::readInput("score", text.toUtf8()));
}

/// Empty if the bytes are read.
inline QString refusalOf(const QByteArray& bytes) {
    try {
        std::ignore = formats::readInput("score", bytes);
        return {};
    } catch (const FileError& error) {
        return error.message();
    }
}

/// A word for each note as played, with ties joined.
template <class Word>
QString eachNote(const formats::ScoreFile& file, Word word) {
    QStringList words;
    for (const WrittenNote& note : notesAlong(file.notation, routeThrough(file.notation), 0))
        words.push_back(word(note));
    return words.join(u' ');
}

/// Each as "pitch@position+length".
inline QString notesText(const formats::ScoreFile& file) {
    return eachNote(file, [](const WrittenNote& note) {
        return QStringLiteral("%1@%2+%3").arg(note.pitch).arg(note.position, 0, 'g', 3).arg(note.length, 0, 'g', 3);
    });
}

inline QString pitchesText(const formats::ScoreFile& file) {
    return eachNote(file, [](const WrittenNote& note) { return QString::number(note.pitch); });
}

/// For each note its touch (plain, legato or staccato), its ornament (trill, turn, mordent or tremolo), and whether it
/// is a grace note, rolled, a cue or unprinted.
inline QString signsText(const formats::ScoreFile& file) {
    return eachNote(file, [](const WrittenNote& note) {
        QString word = QString("-_.")[static_cast<int>(note.touch)];
        word += QString(" tsmz")[static_cast<int>(note.ornament)];
        for (const auto& [isSet, letter] :
             {std::pair(note.isGrace, u'g'), {note.isRolled, u'r'}, {note.isCue, u'c'}, {note.isUnprinted, u'u'}})
            word += isSet ? letter : u' ';
        return word.remove(u' ');
    });
}

/// The numbers of the measures, as played.
inline QString barsText(const formats::ScoreFile& file) {
    QStringList numbers;
    for (const std::size_t index : routeThrough(file.notation))
        numbers.push_back(QString::number(file.notation[index].number));
    return numbers.join(u' ');
}

/// Each as "kind text@position+length".
inline QStringList markingTexts(const formats::ScoreFile& file) {
    constexpr std::array kinds{"dynamic", "cresc", "dim", "tempo", "words", "rehearsal", "fermata"};
    QStringList texts;
    for (const Marking& marking : markingsAlong(file.notation, writtenOrder(file.notation), 0))
        texts.push_back(QStringLiteral("%1 %2@%3+%4")
                            .arg(kinds[static_cast<std::size_t>(marking.kind)], QString::fromStdString(marking.text))
                            .arg(marking.position)
                            .arg(marking.length));
    return texts;
}

} // namespace agogic::testing
