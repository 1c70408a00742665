#include "core/document/note_names.h"

#include <algorithm>
#include <array>

namespace agogic {
inline namespace document {

namespace {

/// Its %1 is for the octave.
Message nameWithSlot(Spelling spelling) {
    // Each is a word of its own, since German says B for B flat and H for B.
    static const std::array names{
        Message::tr("C♭♭%1", "a note, and its octave"), Message::tr("C♭%1", "a note, and its octave"),
        Message::tr("C%1", "a note, and its octave"),   Message::tr("C♯%1", "a note, and its octave"),
        Message::tr("C♯♯%1", "a note, and its octave"), Message::tr("D♭♭%1", "a note, and its octave"),
        Message::tr("D♭%1", "a note, and its octave"),  Message::tr("D%1", "a note, and its octave"),
        Message::tr("D♯%1", "a note, and its octave"),  Message::tr("D♯♯%1", "a note, and its octave"),
        Message::tr("E♭♭%1", "a note, and its octave"), Message::tr("E♭%1", "a note, and its octave"),
        Message::tr("E%1", "a note, and its octave"),   Message::tr("E♯%1", "a note, and its octave"),
        Message::tr("E♯♯%1", "a note, and its octave"), Message::tr("F♭♭%1", "a note, and its octave"),
        Message::tr("F♭%1", "a note, and its octave"),  Message::tr("F%1", "a note, and its octave"),
        Message::tr("F♯%1", "a note, and its octave"),  Message::tr("F♯♯%1", "a note, and its octave"),
        Message::tr("G♭♭%1", "a note, and its octave"), Message::tr("G♭%1", "a note, and its octave"),
        Message::tr("G%1", "a note, and its octave"),   Message::tr("G♯%1", "a note, and its octave"),
        Message::tr("G♯♯%1", "a note, and its octave"), Message::tr("A♭♭%1", "a note, and its octave"),
        Message::tr("A♭%1", "a note, and its octave"),  Message::tr("A%1", "a note, and its octave"),
        Message::tr("A♯%1", "a note, and its octave"),  Message::tr("A♯♯%1", "a note, and its octave"),
        Message::tr("B♭♭%1", "a note, and its octave"), Message::tr("B♭%1", "a note, and its octave"),
        Message::tr("B%1", "a note, and its octave"),   Message::tr("B♯%1", "a note, and its octave"),
        Message::tr("B♯♯%1", "a note, and its octave")};
    const int name = 5 * spelling.letter() + std::clamp(spelling.alter, -2, 2) + 2;
    return names[static_cast<std::size_t>(name)];
}

} // namespace

Message pitchClassName(Spelling spelling) {
    return nameWithSlot(spelling).arg(QString());
}

Message noteName(Spelling spelling) {
    // In French, middle C is in the third.
    static const std::array octaves{
        Message::tr("-1", "an octave"), Message::tr("0", "an octave"), Message::tr("1", "an octave"),
        Message::tr("2", "an octave"),  Message::tr("3", "an octave"), Message::tr("4", "an octave"),
        Message::tr("5", "an octave"),  Message::tr("6", "an octave"), Message::tr("7", "an octave"),
        Message::tr("8", "an octave"),  Message::tr("9", "an octave")};
    return nameWithSlot(spelling).arg(octaves[static_cast<std::size_t>(std::clamp(spelling.octave() + 1, 0, 10))]);
}

} // namespace document
} // namespace agogic
