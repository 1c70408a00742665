#pragma once

#include "tests/support/lesson.h"

#include <QDir>
#include <QDirIterator>

// A teacher's week of synthetic files, for the tests of the library.
namespace agogic::testing {

/// Sixteen bars, which differ with the seed.
inline QByteArray takeOfStudy(std::uint64_t study, double beatsAMinute, int lastBar = 16) {
    const Study played(16, study);
    return Take(played, beatsAMinute).play(1, lastBar).bytes();
}

inline QString writeBelow(const Scratch& scratch, const QString& name, const QByteArray& bytes) {
    QDir().mkpath(QFileInfo(scratch.path(name)).path());
    return scratch.write(name, bytes);
}

/// The scores Waltz (study 1) and Minuet (2), the teacher's waltz, two waltzes and a minuet by Anna, and Ben's waltz.
inline QString writeWeek(const Scratch& scratch) {
    writeBelow(scratch, "week/Waltz.musicxml", Study(16, 1).musicXml());
    writeBelow(scratch, "week/Minuet.musicxml", Study(16, 2).musicXml());
    writeBelow(scratch, "week/teacher.mid", takeOfStudy(1, 120));
    writeBelow(scratch, "week/Anna/2026-03-09.mid", takeOfStudy(1, 90));
    writeBelow(scratch, "week/Anna/2026-03-02.mid", takeOfStudy(1, 80));
    writeBelow(scratch, "week/Anna/2026-04-06.mid", takeOfStudy(2, 85));
    writeBelow(scratch, "week/ben_2026-03-03.mid", takeOfStudy(1, 70));
    return scratch.path("week");
}

/// The paths and the contents of all files in a folder and below it.
inline QByteArray everythingIn(const QString& folder) {
    QByteArray all;
    for (QDirIterator files(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); files.hasNext();) {
        QFile file(files.next());
        all += file.fileName().toUtf8() + (file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
    }
    return all;
}

} // namespace agogic::testing
