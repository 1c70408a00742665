#pragma once

#include <QString>

namespace agogic::listening {

/// `Preference` asks which of two versions is better; `Abx` asks which of the two a third sound is.
enum class BlindTest { Preference, Abx };
enum class Choice { First, Second, Same };

/// A whole take is named by this and its own name, where a version's name would stand.
inline constexpr QStringView takePrefix = u"take ";

/// One question, as it is kept from the listener and then saved with the answer.
struct Trial {
    QString recording;
    /// Its bars: "9-12".
    QString excerpt;
    BlindTest test = BlindTest::Preference;
    /// The names of the two versions. Results say how `version` fared against `baseline`.
    QString baseline;
    QString version;
    bool isVersionFirst = false;
    /// For ABX.
    bool isXFirst = false;

    bool operator==(const Trial&) const = default;
};

struct Answer {
    QString listener;
    Trial trial;
    Choice choice = Choice::Same;

    bool operator==(const Answer&) const = default;
};

} // namespace agogic::listening
