#pragma once

#include "core/base/messages/message.h"
#include "core/music/notation.h"

#include <QByteArray>
#include <QString>

#include <cstdint>

namespace agogic::formats {

enum class ScoreEncoding : std::uint8_t { MusicXml, Mei, Kern };

struct ScoreFile {
    QString path;
    Notation notation;
    Messages warnings;
    ScoreEncoding encoding = ScoreEncoding::MusicXml;
    /// What `notation` was read from, unpacked and in UTF-8. The engraver needs the signs that the notation leaves out.
    QByteArray text;
};

} // namespace agogic::formats
