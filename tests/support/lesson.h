#pragma once

#include "tests/support/synthetic.h"

#include <functional>
#include <limits>

// A made-up study for two hands, and synthetic takes of it whose every note is known.
namespace agogic::testing {

struct StudyNote {
    int bar = 1;
    double offset = 0;
    double length = 1;
    int pitch = 60;
    int staff = 1;
    std::string id;
};

/// In 3/4, from bar 1: eighths in the right hand over a bass note and two chords.
class Study {
public:
    explicit Study(int bars = 16, std::uint64_t seed = 1);

    [[nodiscard]] const std::vector<StudyNote>& notes() const { return notes_; }
    /// `signs` is put at the end of each bar that it names.
    [[nodiscard]] QByteArray musicXml(const QMap<int, QString>& signs = {}) const;
    [[nodiscard]] Notation notation(const QMap<int, QString>& signs = {}) const;
    [[nodiscard]] QByteArray midiScore() const;

    static constexpr auto repeatSign = R"(<barline><repeat direction="backward"/></barline>)";

private:
    int bars_;
    std::vector<StudyNote> notes_;
};

/// Plays bars one after another at 100 beats a minute, a little unevenly.
class Take {
public:
    struct Key {
        double seconds = 0;
        StudyNote note;
    };

    explicit Take(const Study& study, double beatsAMinute = 100, std::uint64_t seed = 7)
        : study_(study), beatSeconds_(60 / beatsAMinute), noise_(seed) {}

    /// With `staff`, that hand alone.
    Take& play(int firstBar, int lastBar, int staff = 0);
    Take& wait(double seconds);
    /// Goes on with what another take holds, after the second of silence that it begins with.
    Take& append(const Take& other);
    /// C major in both hands, three octaves up and down.
    Take& playScale();
    /// Moves the keys of those bars. With `staff`, only that hand's.
    Take& transpose(int semitones, int firstBar = 1, int lastBar = std::numeric_limits<int>::max(), int staff = 0);

    [[nodiscard]] Key& key(const std::string& id);
    [[nodiscard]] QByteArray bytes() const;
    [[nodiscard]] Performance performance() const;

    std::vector<Key> keys;
    Numbers beats;

private:
    const Study& study_;
    double beatSeconds_;
    double now_ = 1;
    Noise noise_;
};

} // namespace agogic::testing
