#pragma once

#include <QByteArrayList>
#include <QString>

#include <cstdint>
#include <vector>

namespace agogic::formats {

/// One field of a Humdrum line, and what holds for it as the lines go by.
struct Spine {
    enum class Kind : std::uint8_t { Other, Kern, Dynamics };

    Kind kind = Kind::Other;
    /// Shared by the spines that have split from one. For kern it counts from 1, down from the top staff.
    int track = 0;
    int staff = 1;
    int voice = 1;
    /// Where its last note ends, in quarter notes from the start of the measure.
    double end = 0;
    /// The semitones by which it has been moved away from sounding pitch.
    int transposition = 0;
    /// It has had no note since, and may begin one while the note before the split still sounds.
    bool hasJustSplit = false;
    bool isCue = false;
    bool isUnpitched = false;
};

/// Follows the spines through their starts, splits, joins, exchanges and ends.
class SpinePaths {
public:
    /// The voices of a track are numbered as in MusicXML for the piano: from 1, from 5 and so on.
    static constexpr int voicesInTrack = 4;

    [[nodiscard]] std::vector<Spine>& spines() { return spines_; }

    /// From a line of interpretations that has a field for each spine, or that starts them all.
    void follow(const QByteArrayList& fields);

private:
    void start(const QByteArrayList& fields);
    void numberVoices();

    std::vector<Spine> spines_;
    int kernTracks_ = 0;
    int otherTracks_ = 0;
};

} // namespace agogic::formats
