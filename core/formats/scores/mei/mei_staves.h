#pragma once

#include "core/formats/files/xml_file.h"
#include "core/music/meter.h"

#include <array>
#include <map>
#include <string>

namespace agogic::formats {

/// The sharps, or flats if negative, of each step from C to B.
using KeySignature = std::array<int, 7>;

/// From 0 for "c" to 6 for "b".
[[nodiscard]] std::optional<std::size_t> meiStepOf(std::string_view name);
/// In semitones. A quarter tone goes to the nearer key on the side of the natural.
[[nodiscard]] std::optional<int> meiAlterOf(std::string_view accidental);
/// From a `keySig`, or from the attributes or the child of a definition.
[[nodiscard]] std::optional<KeySignature> meiKeyOf(pugi::xml_node node);

struct MeiStaff {
    /// From 1, from the top down.
    int rank = 1;
    KeySignature key{};
    /// In semitones, from written to sounding pitch.
    int transposition = 0;
    bool isUnpitched = false;
    /// The pulses in a quarter note, or 0.
    int pulses = 0;
    /// For notes that state none.
    std::string duration;
    int octave = 4;
};

/// What `scoreDef` and `staffDef` have said so far.
class MeiStaves {
public:
    explicit MeiStaves(const XmlFile& origin) : origin_(origin) {}

    /// A new score has its own staves, and those of a new part lie below the ones so far.
    void startScore(bool isFurtherPart);
    void define(pugi::xml_node definition);
    /// From a `meterSig` or a `meterSigGrp`, or from the attributes or the child of a definition.
    void readMeter(pugi::xml_node node);
    /// By its `n`. One that was never defined is added at the bottom. Throws `FileError`.
    [[nodiscard]] MeiStaff& staff(std::string_view name);
    [[nodiscard]] std::optional<int> rankOf(std::string_view name) const;

    [[nodiscard]] Meter meter() const { return meter_; }
    [[nodiscard]] bool isUnmetred() const { return isUnmetred_; }
    /// True once for each metre that is stated.
    [[nodiscard]] bool takeMeterChange();

private:
    const XmlFile& origin_;
    std::map<std::string, MeiStaff, std::less<>> staves_;
    MeiStaff defaults_;
    int count_ = 0;
    qint64 definitions_ = 0;
    bool awaitsStaves_ = false;
    Meter meter_;
    bool isUnmetred_ = false;
    bool hasNewMeter_ = false;
};

} // namespace agogic::formats
