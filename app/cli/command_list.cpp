#include "app/cli/command_list.h"

#include "app/cli/commands.h"

namespace agogic::app {

std::vector<Command> commandList() {
    return {
        {"inspect", runInspect, Text::tr("What a file is, and its notes"), {"take.mid"}},
        {"pieces",
         runPieces,
         Text::tr("Which recordings are of one piece, and which score each has"),
         {"mazurkas", "lesson.agogic --merge waltz=valse"}},
        {"onsets",
         runOnsets,
         Text::tr("Each onset's time, bar and beat, and its loudness in audio"),
         {"lesson.m4a --score piece.musicxml", "take.mid --meter 3/4 --tempo-hint 120"}},
        {"align",
         runAlign,
         Text::tr("Each note as matched, extra or missed"),
         {"take.mid --score piece.musicxml -o take.match"}},
        {"follow",
         runFollow,
         Text::tr("Where the live follower puts the player at each note, knowing only the notes so far"),
         {"take.mid --score piece.musicxml --csv steps.csv"}},
        {"review",
         runReview,
         Text::tr("Where to listen, in words; with -o, a report to hand over"),
         {"take.mid --score piece.musicxml -o report.pdf --clips clips",
          "last-week.agogic take.mid --latest --spoken-comment words.wav -o lesson.html",
          R"(take.mid --reference teacher.mid --dismiss 3 --comment "9-12=Count aloud")"}},
        {"score",
         runScore,
         Text::tr("The engraved score with the playing drawn on it, as PDF, SVG or PNG"),
         {"take.mid --score piece.musicxml -o score.pdf",
          "times.csv --score piece.krn --performer Cortot_1951 --colour timing -o cortot.svg"}},
        {"progress",
         runProgress,
         Text::tr("Whether each trouble spot has improved, from take to take"),
         {"week1.mid week2.mid week3.mid --score piece.musicxml", "term.agogic --student Anna -o summary.html"}},
        {"practice",
         runPractice,
         Text::tr("Which bars of a practice session got the time, and how they came on; with -o, its map"),
         {"session.mid --score piece.musicxml -o map.pdf"}},
        {"tempo",
         runTempo,
         Text::tr("Where the tempo is steady, slows, speeds up or is stressed"),
         {"times.csv --performer Cortot_1951 --csv cortot.csv",
          "take.mid --model intervals --uncertainty --state 9-12=steady"}},
        {"sensitivity",
         runSensitivity,
         Text::tr("How far the tempo fit depends on its priors"),
         {"times.csv --performer Richter_1976 --priors paper"}},
        {"phrases",
         runPhrases,
         Text::tr("How sure it is that a phrase ends at each beat"),
         {"times.csv --loudness loudness.csv --feature loudness",
          "take.mid --score piece.musicxml --boundaries 1,5,9"}},
        {"dynamics",
         runDynamics,
         Text::tr("How far the loudness follows the score's markings, and the pitch"),
         {"take.mid --score piece.musicxml --basis dyn,pit"}},
        {"voices",
         runVoices,
         Text::tr("The velocities of each voice, as new values and smooth runs"),
         {"take.mid --score piece.musicxml --csv voices.csv"}},
        {"predict",
         runPredict,
         Text::tr("Each take's dynamics, as the other pieces would predict them"),
         {"waltz.mid waltz.musicxml etude.mid etude.musicxml"}},
        {"worm",
         runWorm,
         Text::tr("Tempo and loudness together, through the piece"),
         {"take.mid --score piece.musicxml --csv worm.csv"}},
        {"compare",
         runCompare,
         Text::tr("The distance between each two recordings, their clusters, and where each departs from the rest"),
         {"times.csv --by style --json"}},
        {"variation",
         runVariation,
         Text::tr("The mean relative tempo variation, and its principal modes"),
         {"times.csv --reference pairs --csv modes.csv"}},
        {"batch",
         runBatch,
         Text::tr("Compare the recordings of each piece in a folder, and write all tables and figures"),
         {"mazurkas -o results"}},
        {"figure",
         runFigure,
         Text::tr("Any one panel as a figure for print, as PDF, SVG or PNG"),
         {"times.csv --panel years --grey -o years.pdf --csv years.csv",
          "times.csv --panel phrase-ends --show Cortot_1951 --show Richter_1976 --form form.csv -o ends.pdf",
          "take.mid --score piece.musicxml --panel touch --measure pedal_depth --bars 1-16 --size 175x50 -o "
          "pedal.svg"}},
        {"render",
         runRender,
         Text::tr("Write a version as MIDI, WAV or FLAC"),
         {"take.mid --meter 3/4 --version smoothed -o smooth.wav",
          "lesson.m4a --score piece.musicxml --speed 0.7 --clicks -o slow.flac",
          "times.csv --score piece.mid --version average -o average.mid"}},
        {"listen",
         runListen,
         Text::tr("Write a blind test of two versions or takes: sounds, an answer sheet and its key"),
         {"take.mid --version smoothed --against original --excerpt 1-8 -o test",
          "june.mid --against march.mid --score piece.musicxml -o test"}},
        {"tally",
         runTally,
         Text::tr("The results of listeners' answers"),
         {"test/key.csv test/answers.csv --csv results.csv"}},
        {"record",
         runRecord,
         Text::tr("Record a MIDI instrument (.mid) or a microphone (.wav), and then do as tempo does"),
         {"-o take.mid --score piece.musicxml"}},
        {"save",
         runSave,
         Text::tr("Write the files, with their corrections and comments, as a project"),
         {"take.mid --edit halve --edit downbeat=1 -o lesson.agogic"}},
    };
}

QString commandHelp() {
    QString text = u'\n' + Text::tr("Commands, each with an example:") + u'\n';
    for (const Command& command : commandList()) {
        text += "  " + command.name.leftJustified(13) + command.purpose + u'\n';
        for (const QString& example : command.examples)
            text += QString(17, u' ') + "agogic-cli " + command.name + u' ' + example + u'\n';
    }
    text += "  " + QStringLiteral("library").leftJustified(13) +
            Text::tr("A teacher's students, with their pieces and takes") + u'\n' + QString(17, u' ') +
            "agogic-cli library --help\n";
    return text + u'\n' + Text::tr("Exit status: 0 done, 1 bad input, 2 wrong usage.") + u'\n';
}

} // namespace agogic::app
