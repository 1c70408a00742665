<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>the %1 others</source>
        <translation>die %1 anderen</translation>
    </message>
    <message>
        <source>Onsets with no time were left out: %1, the first on line %2.</source>
        <translation>Einsätze ohne Zeitangabe wurden weggelassen: %1, der erste in Zeile %2.</translation>
    </message>
    <message>
        <source>Beats with several rows take the median time: %1, the first on line %2.</source>
        <translation>Für Schläge mit mehreren Zeilen gilt der Median der Zeiten: %1, der erste in Zeile %2.</translation>
    </message>
    <message>
        <source>Onsets at the same time as the one before were left out: %1, the first on line %2.</source>
        <translation>Einsätze mit derselben Zeit wie der vorige wurden weggelassen: %1, der erste in Zeile %2.</translation>
    </message>
    <message>
        <source>its rows do not have the same bars and beats as the times.</source>
        <translation>die Zeilen haben nicht dieselben Takte und Schläge wie die Zeiten.</translation>
    </message>
    <message>
        <source>Few of the beats in %1 fall on a note. Check that it belongs to this take.</source>
        <translation>Nur wenige Schläge in %1 fallen auf eine Note. Prüfen Sie, ob die Datei zu dieser Aufnahme gehört.</translation>
    </message>
    <message>
        <source>The onsets do not show which repeats were taken, so some notes may be those of another passage.</source>
        <translation>Die Einsätze zeigen nicht, welche Wiederholungen gespielt wurden; manche Noten können daher zu einer anderen Stelle gehören.</translation>
    </message>
    <message>
        <source>Its loudness was left out. %1</source>
        <translation>Die Lautstärke wurde weggelassen. %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 differs in length from %2, so only the opening that both have was compared.</source>
        <translation>%1 und %2 sind verschieden lang; verglichen wurde daher nur der gemeinsame Anfang.</translation>
    </message>
    <message>
        <source>%1: Impossible beats were taken as given (%2 in all).</source>
        <translation>%1: Unmögliche Schläge wurden unverändert übernommen (insgesamt %2).</translation>
    </message>
    <message>
        <source>%1: Impossible beats were left out of the comparison (%2 in all).</source>
        <translation>%1: Unmögliche Schläge wurden vom Vergleich ausgenommen (insgesamt %2).</translation>
    </message>
    <message>
        <source>Its notes are in strict time at one tempo: it is a score, or a take that was quantised.</source>
        <translation>Die Noten stehen streng im Takt, in einem einzigen Tempo: Es ist eine Partitur oder eine quantisierte Aufnahme.</translation>
    </message>
    <message>
        <source>The file names no bars or beats, so each row was taken as a beat.</source>
        <translation>Die Datei nennt keine Takte oder Schläge; jede Zeile gilt daher als ein Schlag.</translation>
    </message>
    <message>
        <source>pitch needs the velocity of each note, which only a MIDI take has.</source>
        <translation>für die Tonhöhe wird die Anschlagstärke jeder Note gebraucht, die nur eine MIDI-Aufnahme enthält.</translation>
    </message>
    <message>
        <source>A basis was left out: %1</source>
        <translation>Eine Basis wurde weggelassen: %1</translation>
    </message>
    <message>
        <source>There are more than %1 markings, so those of one kind share a weight.</source>
        <translation>Es gibt mehr als %1 Dynamikzeichen; gleichartige teilen sich daher ein Gewicht.</translation>
    </message>
    <message>
        <source>The %1 is at velocity %2</source>
        <translation>Das %1 liegt bei Anschlagstärke %2</translation>
    </message>
    <message>
        <source>The %1 is at %2% of the loudest</source>
        <translation>Das %1 liegt bei %2&#xa0;% des Maximums</translation>
    </message>
    <message>
        <source>The %1 makes no clear change</source>
        <translation>Das %1 bringt keine deutliche Änderung</translation>
    </message>
    <message>
        <source>%1 velocity steps</source>
        <translation>%1 Anschlagstufen</translation>
    </message>
    <message>
        <source>%1% of the loudest</source>
        <translation>%1&#xa0;% des Maximums</translation>
    </message>
    <message>
        <source>The %1 rises by %2</source>
        <translation>Das %1 schwillt um %2 an</translation>
    </message>
    <message>
        <source>The %1 falls by %2</source>
        <translation>Das %1 nimmt um %2 ab</translation>
    </message>
    <message>
        <source>The whole %1 passage is louder than what came before, by %2</source>
        <translation>Die ganze %1-Passage ist um %2 lauter als das Vorangehende</translation>
    </message>
    <message>
        <source>The whole %1 passage is softer than what came before, by %2</source>
        <translation>Die ganze %1-Passage ist um %2 leiser als das Vorangehende</translation>
    </message>
    <message>
        <source>The %1 is louder by %2</source>
        <translation>Das %1 ist um %2 lauter</translation>
    </message>
    <message>
        <source>The %1 is softer by %2</source>
        <translation>Das %1 ist um %2 leiser</translation>
    </message>
    <message>
        <source>The file is cut short or damaged: only its first %1 could be read.</source>
        <translation>Die Datei ist unvollständig oder beschädigt: Sie ließ sich nur bis %1 lesen.</translation>
    </message>
    <message>
        <source>Onsets that were only interpolated between beats were merged with them (%1 in all).</source>
        <translation>Einsätze, die nur zwischen Schlägen interpoliert waren, wurden mit diesen zusammengelegt (insgesamt %1).</translation>
    </message>
    <message>
        <source>Onsets too close together for a tempo, as in spread chords and ornaments, were merged with their neighbours (%1 in all).</source>
        <translation>Einsätze, die für ein Tempo zu dicht liegen, etwa in Arpeggien und Verzierungen, wurden mit ihren Nachbarn zusammengelegt (insgesamt %1).</translation>
    </message>
    <message>
        <source>Under the published priors no phrase is longer than %1 values. Longer ones need adaptive priors.</source>
        <translation>Mit den publizierten Priors ist keine Phrase länger als %1 Werte. Längere brauchen adaptive Priors.</translation>
    </message>
    <message>
        <source>To learn from the marks, both ends of a phrase are needed, from 2 to %1 steps apart.</source>
        <translation>Zum Lernen aus den Markierungen sind beide Enden einer Phrase nötig, 2 bis %1 Schritte voneinander entfernt.</translation>
    </message>
    <message>
        <source>These markings are in no other piece, so they have no effect: %1.</source>
        <translation>Diese Zeichen kommen in keinem anderen Stück vor und bleiben daher ohne Wirkung: %1.</translation>
    </message>
    <message>
        <source>Its beats are carried over from %1, the reference. Correcting those corrects these.</source>
        <translation>Die Schläge sind von der Referenz %1 übertragen. Korrekturen dort gelten auch hier.</translation>
    </message>
    <message>
        <source>Its bars are those estimated for %1, which stands in for the score. Correcting that take&apos;s beats corrects these.</source>
        <translation>Die Takte sind die für %1 geschätzten; jene Aufnahme ersetzt die Partitur. Korrekturen an ihren Schlägen gelten auch hier.</translation>
    </message>
    <message>
        <source>Its bars are those of %1, which stands in for the score.</source>
        <translation>Die Takte sind die von %1; jene Aufnahme ersetzt die Partitur.</translation>
    </message>
    <message>
        <source>The piano is tuned to about A = %1 Hz.</source>
        <translation>Das Klavier ist etwa auf a¹ = %1 Hz gestimmt.</translation>
    </message>
    <message>
        <source>A hand or a part is not played: its %1 notes are not counted as missed.</source>
        <translation>Eine Hand oder Stimme wird nicht gespielt: Ihre %1 Noten zählen nicht als fehlend.</translation>
    </message>
    <message>
        <source>The metre is the score&apos;s, and not the one chosen.</source>
        <translation>Es gilt die Taktart der Partitur, nicht die gewählte.</translation>
    </message>
    <message>
        <source>%1 --meter and --tempo-hint guide the estimate, and --score replaces it.</source>
        <translation>%1 --meter und --tempo-hint lenken die Schätzung, --score ersetzt sie.</translation>
    </message>
    <message>
        <source>%1 --meter and --pickup change it.</source>
        <translation>%1 Mit --meter und --pickup lässt sich das ändern.</translation>
    </message>
    <message>
        <source>Slowing</source>
        <translation>Verlangsamung</translation>
    </message>
    <message>
        <source>Speeding up</source>
        <translation>Beschleunigung</translation>
    </message>
    <message>
        <source>Change of tempo</source>
        <translation>Tempowechsel</translation>
    </message>
    <message>
        <source>Hesitation</source>
        <translation>Zögern</translation>
    </message>
    <message>
        <source>Unevenness</source>
        <translation>Ungleichmäßigkeit</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Tempodrift</translation>
    </message>
    <message>
        <source>Fermata</source>
        <translation>Fermate</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neuansatz</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Sprung</translation>
    </message>
    <message>
        <source>Marking not heard</source>
        <translation>Zeichen nicht hörbar</translation>
    </message>
    <message>
        <source>Wrong or missed notes</source>
        <translation>Falsche oder fehlende Töne</translation>
    </message>
    <message>
        <source>Balance of the hands</source>
        <translation>Balance der Hände</translation>
    </message>
    <message>
        <source>Legato and staccato</source>
        <translation>Legato und Staccato</translation>
    </message>
    <message>
        <source>Hands not together</source>
        <translation>Hände nicht zusammen</translation>
    </message>
    <message>
        <source>Overall tempo</source>
        <translation>Grundtempo</translation>
    </message>
    <message>
        <source>Unlike the reference</source>
        <translation>Anders als die Referenz</translation>
    </message>
    <message>
        <source>Phrase end</source>
        <translation>Phrasenende</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Holds the fermata for %1 seconds</source>
        <translation>Hält die Fermate %1 Sekunden</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra on beat %2</source>
        <translation>Wartet auf Schlag %2 zusätzlich %1 Sekunden</translation>
    </message>
    <message>
        <source>gone</source>
        <translation>weg</translation>
    </message>
    <message>
        <source>less</source>
        <translation>weniger</translation>
    </message>
    <message>
        <source>same</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>more</source>
        <translation>mehr</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>played once</source>
        <translation>einmal gespielt</translation>
    </message>
    <message>
        <source>Slower throughout than %1: about %2 against %3</source>
        <translation>Durchweg langsamer als %1: etwa %2 gegenüber %3</translation>
    </message>
    <message>
        <source>Faster throughout than %1: about %2 against %3</source>
        <translation>Durchweg schneller als %1: etwa %2 gegenüber %3</translation>
    </message>
    <message>
        <source>%1, into the fermata</source>
        <translation>%1, zur Fermate hin</translation>
    </message>
    <message>
        <source>%1, where the score has “%2”</source>
        <translation>%1, wo „%2“ steht</translation>
    </message>
    <message>
        <source>%1, as the take ends</source>
        <translation>%1, zum Schluss der Aufnahme</translation>
    </message>
    <message>
        <source>%1; not marked</source>
        <translation>%1; nicht notiert</translation>
    </message>
    <message>
        <source>Slows from %1 to %2</source>
        <translation>Wird langsamer, von %1 auf %2</translation>
    </message>
    <message>
        <source>Speeds up from %1 to %2</source>
        <translation>Wird schneller, von %1 auf %2</translation>
    </message>
    <message>
        <source>The tempo drops from %1 to %2</source>
        <translation>Das Tempo fällt von %1 auf %2</translation>
    </message>
    <message>
        <source>The tempo jumps from %1 to %2</source>
        <translation>Das Tempo springt von %1 auf %2</translation>
    </message>
    <message>
        <source>Gets slower little by little, from %1 to %2</source>
        <translation>Wird nach und nach langsamer, von %1 auf %2</translation>
    </message>
    <message>
        <source>Gets faster little by little, from %1 to %2</source>
        <translation>Wird nach und nach schneller, von %1 auf %2</translation>
    </message>
    <message>
        <source>Goes straight on at the fermata</source>
        <translation>Spielt an der Fermate gleich weiter</translation>
    </message>
    <message>
        <source>A section needs %1 onsets, so a shorter one was joined to its neighbour.</source>
        <translation>Ein Abschnitt braucht %1 Einsätze; ein kürzerer wurde daher mit seinem Nachbarn verbunden.</translation>
    </message>
    <message>
        <source>Its notes are not those of the score %1, so it keeps its own beats.</source>
        <translation>Die Noten sind nicht die der Partitur %1; die Aufnahme behält daher ihre eigenen Schläge.</translation>
    </message>
    <message>
        <source>Stops for %1 seconds</source>
        <translation>Hält %1 Sekunden an</translation>
    </message>
    <message>
        <source>Goes back to bar %1</source>
        <translation>Geht zurück zu Takt %1</translation>
    </message>
    <message>
        <source>Skips to bar %1</source>
        <translation>Springt zu Takt %1</translation>
    </message>
    <message>
        <source>C%1</source>
        <comment>a note, and its octave</comment>
        <translation>C%1</translation>
    </message>
    <message>
        <source>C♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Cis%1</translation>
    </message>
    <message>
        <source>D%1</source>
        <comment>a note, and its octave</comment>
        <translation>D%1</translation>
    </message>
    <message>
        <source>E♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Es%1</translation>
    </message>
    <message>
        <source>E%1</source>
        <comment>a note, and its octave</comment>
        <translation>E%1</translation>
    </message>
    <message>
        <source>F%1</source>
        <comment>a note, and its octave</comment>
        <translation>F%1</translation>
    </message>
    <message>
        <source>F♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Fis%1</translation>
    </message>
    <message>
        <source>G%1</source>
        <comment>a note, and its octave</comment>
        <translation>G%1</translation>
    </message>
    <message>
        <source>A♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>As%1</translation>
    </message>
    <message>
        <source>A%1</source>
        <comment>a note, and its octave</comment>
        <translation>A%1</translation>
    </message>
    <message>
        <source>B♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>B%1</translation>
    </message>
    <message>
        <source>B%1</source>
        <comment>a note, and its octave</comment>
        <translation>H%1</translation>
    </message>
    <message>
        <source>The beats and bars are estimated from the sound.</source>
        <translation>Schläge und Takte sind aus dem Klang geschätzt.</translation>
    </message>
    <message>
        <source>The beats and bars are estimated from the notes.</source>
        <translation>Schläge und Takte sind aus den Noten geschätzt.</translation>
    </message>
    <message>
        <source>The file gives no metre, so %1 was assumed.</source>
        <translation>Die Datei nennt keine Taktart; angenommen wurde %1.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>The file gives no metre, so 4/4 was assumed.</source>
        <translation>Die Datei nennt keine Taktart; angenommen wurde 4/4.</translation>
    </message>
    <message>
        <source>.</source>
        <comment>decimal mark</comment>
        <translation>,</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a list</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>The times are too far apart for seconds, and were read as milliseconds.</source>
        <translation>Die Zeiten liegen für Sekunden zu weit auseinander und wurden als Millisekunden gelesen.</translation>
    </message>
    <message>
        <source>The column “%1” is empty, and was left out.</source>
        <translation>Die Spalte „%1“ ist leer und wurde weggelassen.</translation>
    </message>
    <message>
        <source>Rows with no bar or beat label were left out: %1, the first on line %2.</source>
        <translation>Zeilen ohne Takt- oder Schlagangabe wurden weggelassen: %1, zuerst Zeile %2.</translation>
    </message>
    <message>
        <source>Repeated rows were read once, the first on line %1.</source>
        <translation>Wiederholte Zeilen wurden nur einmal gelesen, zuerst Zeile %1.</translation>
    </message>
    <message>
        <source>Line %1 is not a number, and was read as a title.</source>
        <translation>Zeile %1 ist keine Zahl und wurde als Titel gelesen.</translation>
    </message>
    <message>
        <source>-1</source>
        <comment>an octave</comment>
        <translation>-1</translation>
    </message>
    <message>
        <source>0</source>
        <comment>an octave</comment>
        <translation>0</translation>
    </message>
    <message>
        <source>1</source>
        <comment>an octave</comment>
        <translation>1</translation>
    </message>
    <message>
        <source>2</source>
        <comment>an octave</comment>
        <translation>2</translation>
    </message>
    <message>
        <source>3</source>
        <comment>an octave</comment>
        <translation>3</translation>
    </message>
    <message>
        <source>4</source>
        <comment>an octave</comment>
        <translation>4</translation>
    </message>
    <message>
        <source>5</source>
        <comment>an octave</comment>
        <translation>5</translation>
    </message>
    <message>
        <source>6</source>
        <comment>an octave</comment>
        <translation>6</translation>
    </message>
    <message>
        <source>7</source>
        <comment>an octave</comment>
        <translation>7</translation>
    </message>
    <message>
        <source>8</source>
        <comment>an octave</comment>
        <translation>8</translation>
    </message>
    <message>
        <source>9</source>
        <comment>an octave</comment>
        <translation>9</translation>
    </message>
    <message>
        <source>It holds several lists of times. “%1” was read, and not: %2. To use another, save it by itself.</source>
        <translation>Die Datei enthält mehrere Zeitlisten. Gelesen wurde „%1“, nicht aber: %2. Um eine andere zu verwenden, speichern Sie sie einzeln.</translation>
    </message>
    <message>
        <source>The text is not Unicode, and was read as %1. If a name looks wrong, save it as UTF-8.</source>
        <translation>Der Text ist nicht in Unicode und wurde als %1 gelesen. Falls ein Name falsch aussieht, speichern Sie ihn als UTF-8.</translation>
    </message>
    <message>
        <source>A click track is played, but left out of the analysis.</source>
        <translation>Eine Klickspur wird abgespielt, aber nicht analysiert.</translation>
    </message>
    <message>
        <source>The phrases are from tempo alone. Both features need adaptive priors, and loudness for every recording.</source>
        <translation>Die Phrasen stammen allein aus dem Tempo. Beide Merkmale brauchen adaptive Priors und die Lautstärke jeder Aufnahme.</translation>
    </message>
    <message>
        <source>The published model takes one feature at a time, so the phrases are from tempo alone.</source>
        <translation>Das publizierte Modell nimmt nur ein Merkmal auf einmal; die Phrasen stammen daher allein aus dem Tempo.</translation>
    </message>
    <message>
        <source>There is no loudness, so the phrases are from tempo alone.</source>
        <translation>Es gibt keine Lautstärke; die Phrasen stammen daher allein aus dem Tempo.</translation>
    </message>
    <message>
        <source>Waits about %1 seconds extra</source>
        <translation>Wartet zusätzlich etwa %1 Sekunden</translation>
    </message>
    <message>
        <source>Slower throughout than %1, by about %2%</source>
        <translation>Durchweg langsamer als %1, um etwa %2&#xa0;%</translation>
    </message>
    <message>
        <source>Faster throughout than %1, by about %2%</source>
        <translation>Durchweg schneller als %1, um etwa %2&#xa0;%</translation>
    </message>
    <message>
        <source>Slows by about %1%</source>
        <translation>Wird um etwa %1&#xa0;% langsamer</translation>
    </message>
    <message>
        <source>Speeds up by about %1%</source>
        <translation>Wird um etwa %1&#xa0;% schneller</translation>
    </message>
    <message>
        <source>The tempo drops by about %1%</source>
        <translation>Das Tempo fällt um etwa %1&#xa0;%</translation>
    </message>
    <message>
        <source>The tempo jumps by about %1%</source>
        <translation>Das Tempo springt um etwa %1&#xa0;% nach oben</translation>
    </message>
    <message>
        <source>Gets slower little by little, by about %1% in all</source>
        <translation>Wird nach und nach langsamer, insgesamt um etwa %1&#xa0;%</translation>
    </message>
    <message>
        <source>Gets faster little by little, by about %1% in all</source>
        <translation>Wird nach und nach schneller, insgesamt um etwa %1&#xa0;%</translation>
    </message>
    <message>
        <source>The model of intervals cannot take parameters that are given, so its own were fitted.</source>
        <translation>Das Intervallmodell kann keine vorgegebenen Parameter übernehmen; seine eigenen wurden geschätzt.</translation>
    </message>
    <message>
        <source>The table of parameters has no row for “%1”, so they were fitted.</source>
        <translation>Die Parametertabelle hat keine Zeile für „%1“; sie wurden daher geschätzt.</translation>
    </message>
    <message>
        <source>Goes back to %1</source>
        <translation>Geht zurück zur Stelle bei %1</translation>
    </message>
    <message>
        <source>Goes back</source>
        <translation>Geht zurück</translation>
    </message>
    <message>
        <source>Skips ahead</source>
        <translation>Springt nach vorn</translation>
    </message>
    <message>
        <source>At %1</source>
        <comment>a time</comment>
        <translation>Bei %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>two times</comment>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Bar %1</source>
        <translation>Takt %1</translation>
    </message>
    <message>
        <source>Bars %1 to %2</source>
        <translation>Takte %1 bis %2</translation>
    </message>
    <message>
        <source>These takes of “%1” differ in length from the others, so they are compared apart. With its score, all are compared together.</source>
        <translation>Diese Aufnahmen von „%1“ sind anders lang als die übrigen und werden daher getrennt verglichen. Mit der Partitur werden alle zusammen verglichen.</translation>
    </message>
    <message>
        <source>“%1” may be the same piece as “%2”. They are kept apart until you merge them.</source>
        <translation>„%1“ ist vielleicht dasselbe Stück wie „%2“. Beide bleiben getrennt, bis Sie sie zusammenführen.</translation>
    </message>
    <message>
        <source>%1 has changed since the project was saved, so corrections and comments may no longer be in their places.</source>
        <translation>%1 hat sich seit dem Speichern des Projekts geändert. Korrekturen und Kommentare stehen daher vielleicht nicht mehr an der richtigen Stelle.</translation>
    </message>
    <message>
        <source>Its beats fit both %1 and %2, so it has the notes of neither. Choose its piece&apos;s score.</source>
        <translation>Die Schläge passen zu %1 und zu %2, daher werden die Noten von keiner übernommen. Wählen Sie die Partitur des Stücks.</translation>
    </message>
    <message>
        <source>Its beats are not those of the score %1, so it has no notes.</source>
        <translation>Die Schläge sind nicht die der Partitur %1, daher gibt es keine Noten.</translation>
    </message>
    <message>
        <source>%1 seems to be of another piece than %2.</source>
        <translation>%1 scheint ein anderes Stück zu sein als %2.</translation>
    </message>
    <message>
        <source>The sound server changed to another microphone at %1.</source>
        <translation>Der Soundserver hat bei %1 zu einem anderen Mikrofon gewechselt.</translation>
    </message>
    <message>
        <source>Sound was lost at %1. Silence takes its place, %2 s in all, so later notes keep their times.</source>
        <translation>Bei %1 ging Ton verloren. Stille tritt an seine Stelle, insgesamt %2 s, damit spätere Töne ihre Zeiten behalten.</translation>
    </message>
    <message>
        <source>%1 is a JACK port, so the times of notes are rounded to JACK&apos;s period. Use an ALSA port, or a short period.</source>
        <translation>%1 ist ein JACK-Anschluss; die Zeiten der Töne werden daher auf die Periode von JACK gerundet. Verwenden Sie einen ALSA-Anschluss oder eine kurze Periode.</translation>
    </message>
    <message>
        <source>Wrong octave</source>
        <translation>Falsche Oktave</translation>
    </message>
    <message>
        <source>%1, as the movement ends</source>
        <translation>%1, am Ende des Satzes</translation>
    </message>
    <message>
        <source>a semitone</source>
        <translation>einen Halbton</translation>
    </message>
    <message>
        <source>an octave</source>
        <translation>eine Oktave</translation>
    </message>
    <message>
        <source>two octaves</source>
        <translation>zwei Oktaven</translation>
    </message>
    <message>
        <source>%1 semitones</source>
        <translation>%1 Halbtöne</translation>
    </message>
    <message>
        <source>%1 higher</source>
        <translation>%1 höher</translation>
    </message>
    <message>
        <source>%1 lower</source>
        <translation>%1 tiefer</translation>
    </message>
    <message>
        <source>Plays %1 than written</source>
        <translation>Spielt %1 als notiert</translation>
    </message>
    <message>
        <source>The right hand plays %1 than written</source>
        <translation>Die rechte Hand spielt %1 als notiert</translation>
    </message>
    <message>
        <source>The left hand plays %1 than written</source>
        <translation>Die linke Hand spielt %1 als notiert</translation>
    </message>
    <message>
        <source>The piano sent keys twice, as it does in layer or split mode. Copies left out: %1.</source>
        <translation>Das Klavier hat Tasten doppelt gesendet, wie im Layer- oder Split-Modus. Weggelassene Kopien: %1.</translation>
    </message>
    <message>
        <source>The MIDI file is cut short, so notes may be missing.</source>
        <translation>Die MIDI-Datei ist abgeschnitten; es können Töne fehlen.</translation>
    </message>
    <message>
        <source>The MIDI data has a flaw at %1. The rest was read.</source>
        <translation>Die MIDI-Daten haben bei %1 einen Fehler. Der Rest wurde gelesen.</translation>
    </message>
    <message>
        <source>Line %1 is damaged or cut short, and was left out.</source>
        <translation>Zeile %1 ist beschädigt oder abgeschnitten und wurde weggelassen.</translation>
    </message>
    <message>
        <source>%1 lines are damaged, and were left out. The first is line %2.</source>
        <translation>%1 Zeilen sind beschädigt und wurden weggelassen. Die erste ist Zeile %2.</translation>
    </message>
    <message>
        <source>The repeat in bar %1 is to be played %2 times, but the limit is %3.</source>
        <translation>Die Wiederholung in Takt %1 soll %2-mal gespielt werden, doch die Grenze liegt bei %3.</translation>
    </message>
    <message>
        <source>The times were read as sample frames at 44,100 Hz. For another rate, give the column a heading such as “samples at 48000 Hz”.</source>
        <translation>Die Zeiten wurden als Abtastwerte bei 44.100 Hz gelesen. Geben Sie der Spalte für eine andere Rate eine Überschrift wie „samples at 48000 Hz“.</translation>
    </message>
    <message>
        <source>Sound track %1 is silent, so track %2 was read.</source>
        <translation>Tonspur %1 ist stumm; daher wurde Spur %2 gelesen.</translation>
    </message>
    <message>
        <source>It has %1 sound tracks. Track %2 was read.</source>
        <translation>Die Datei hat %1 Tonspuren. Spur %2 wurde gelesen.</translation>
    </message>
    <message>
        <source>One of the files that were joined in it is cut short or damaged.</source>
        <translation>Eine der aneinandergefügten Dateien ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>The piece is played from %1 to %2. The rest of the file is left out.</source>
        <translation>Das Stück wird von %1 bis %2 gespielt. Der Rest der Datei bleibt unberücksichtigt.</translation>
    </message>
    <message>
        <source>The piece is played between %1 and %2, with interruptions. What else the file holds is left out.</source>
        <translation>Das Stück wird zwischen %1 und %2 mit Unterbrechungen gespielt. Was die Datei sonst enthält, bleibt unberücksichtigt.</translation>
    </message>
    <message>
        <source>It is played %1 than written, or the piano is tuned to about A = %2 Hz.</source>
        <translation>Es wird %1 als notiert gespielt, oder das Klavier ist etwa auf a¹ = %2 Hz gestimmt.</translation>
    </message>
    <message>
        <source>It is played %1 than written.</source>
        <translation>Es wird %1 als notiert gespielt.</translation>
    </message>
    <message>
        <source>%1 passages are played in the wrong octave.</source>
        <translation>%1 Stellen werden in der falschen Oktave gespielt.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>its score has no dynamic markings, which only MusicXML, MEI and kern hold.</source>
        <translation>die Partitur hat keine Dynamikzeichen; nur MusicXML, MEI und kern enthalten sie.</translation>
    </message>
    <message>
        <source>Sections by tempo marks need a take that is aligned to a MusicXML, MEI or kern score with such marks, so it was fitted as one.</source>
        <translation>Abschnitte nach Tempoangaben brauchen eine Aufnahme, die einer Partitur in MusicXML, MEI oder kern mit solchen Angaben zugeordnet ist; sie wurde daher als Ganzes angepasst.</translation>
    </message>
    <message>
        <source>Pedalling</source>
        <translation>Pedalgebrauch</translation>
    </message>
    <message>
        <source>Rhythm and counting</source>
        <translation>Rhythmus und Zählen</translation>
    </message>
    <message>
        <source>Shaping the melody</source>
        <translation>Gestaltung der Melodie</translation>
    </message>
    <message>
        <source>Well done</source>
        <translation>Gut gelungen</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Grundtempo</translation>
    </message>
    <message>
        <source>Phrasing</source>
        <translation>Phrasierung</translation>
    </message>
    <message>
        <source>Not followed</source>
        <translation>Nicht verfolgt</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>Throughout</source>
        <translation>Durchgehend</translation>
    </message>
    <message>
        <source>At %1… (%2 places)</source>
        <comment>times</comment>
        <translation>Bei %1 … (%2 Stellen)</translation>
    </message>
    <message>
        <source>Bars %1… (%2 places)</source>
        <translation>Takte %1 … (%2 Stellen)</translation>
    </message>
    <message>
        <source>At %1 and %2</source>
        <comment>times</comment>
        <translation>Bei %1 und %2</translation>
    </message>
    <message>
        <source>Bars %1 and %2</source>
        <translation>Takte %1 und %2</translation>
    </message>
    <message>
        <source>+%1 dB</source>
        <translation>+%1 dB</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra within beat %2</source>
        <translation>Wartet innerhalb von Schlag %2 zusätzlich %1 Sekunden</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra at the bar line</source>
        <translation>Wartet am Taktstrich zusätzlich %1 Sekunden</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra before beat %2</source>
        <translation>Wartet vor Schlag %2 zusätzlich %1 Sekunden</translation>
    </message>
    <message>
        <source>Reaches the end, and begins again at bar %1</source>
        <translation>Spielt bis zum Schluss und beginnt wieder in Takt %1</translation>
    </message>
    <message>
        <source>Passes over the rests to bar %1</source>
        <translation>Überspringt die Pausen bis Takt %1</translation>
    </message>
    <message>
        <source>Tries the bar again</source>
        <translation>Versucht den Takt noch einmal</translation>
    </message>
    <message>
        <source>Rushes by about %1%, and then falls back</source>
        <translation>Eilt um etwa %1&#xa0;% und fällt dann zurück</translation>
    </message>
    <message>
        <source>Rushes from %1 to %2, and then falls back</source>
        <translation>Eilt von %1 auf %2 und fällt dann zurück</translation>
    </message>
    <message>
        <source>C♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Ceses%1</translation>
    </message>
    <message>
        <source>C♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Ces%1</translation>
    </message>
    <message>
        <source>C♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Cisis%1</translation>
    </message>
    <message>
        <source>D♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Deses%1</translation>
    </message>
    <message>
        <source>D♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Des%1</translation>
    </message>
    <message>
        <source>D♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Dis%1</translation>
    </message>
    <message>
        <source>D♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Disis%1</translation>
    </message>
    <message>
        <source>E♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Eses%1</translation>
    </message>
    <message>
        <source>E♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Eis%1</translation>
    </message>
    <message>
        <source>E♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Eisis%1</translation>
    </message>
    <message>
        <source>F♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Feses%1</translation>
    </message>
    <message>
        <source>F♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Fes%1</translation>
    </message>
    <message>
        <source>F♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Fisis%1</translation>
    </message>
    <message>
        <source>G♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Geses%1</translation>
    </message>
    <message>
        <source>G♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Ges%1</translation>
    </message>
    <message>
        <source>G♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Gis%1</translation>
    </message>
    <message>
        <source>G♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Gisis%1</translation>
    </message>
    <message>
        <source>A♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Asas%1</translation>
    </message>
    <message>
        <source>A♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Ais%1</translation>
    </message>
    <message>
        <source>A♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Aisis%1</translation>
    </message>
    <message>
        <source>B♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>Heses%1</translation>
    </message>
    <message>
        <source>B♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>His%1</translation>
    </message>
    <message>
        <source>B♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>Hisis%1</translation>
    </message>
    <message>
        <source>Notes that are marked staccato are held</source>
        <translation>Töne mit Staccatozeichen werden gehalten</translation>
    </message>
    <message>
        <source>The right hand holds notes that are marked staccato</source>
        <translation>Die rechte Hand hält Töne, die staccato notiert sind</translation>
    </message>
    <message>
        <source>The left hand holds notes that are marked staccato</source>
        <translation>Die linke Hand hält Töne, die staccato notiert sind</translation>
    </message>
    <message>
        <source>Practise that hand alone, with a light bounce from the wrist.</source>
        <translation>Diese Hand allein üben, mit leichtem Federn aus dem Handgelenk.</translation>
    </message>
    <message>
        <source>The legato breaks under the slurs</source>
        <translation>Das Legato reißt unter den Bögen ab</translation>
    </message>
    <message>
        <source>The right hand is not legato under the slurs</source>
        <translation>Die rechte Hand spielt unter den Bögen nicht legato</translation>
    </message>
    <message>
        <source>The left hand is not legato under the slurs</source>
        <translation>Die linke Hand spielt unter den Bögen nicht legato</translation>
    </message>
    <message>
        <source>Practise slowly without pedal, holding each key until the next one sounds.</source>
        <translation>Langsam ohne Pedal üben und jede Taste halten, bis die nächste klingt.</translation>
    </message>
    <message>
        <source>Repeated notes under a slur are cut short</source>
        <translation>Tonwiederholungen unter einem Bogen sind zu kurz</translation>
    </message>
    <message>
        <source>The right hand cuts repeated notes short under the slurs</source>
        <translation>Die rechte Hand spielt Tonwiederholungen unter den Bögen zu kurz</translation>
    </message>
    <message>
        <source>The left hand cuts repeated notes short under the slurs</source>
        <translation>Die linke Hand spielt Tonwiederholungen unter den Bögen zu kurz</translation>
    </message>
    <message>
        <source>Stay on the key, and let it rise only just before you play it again.</source>
        <translation>An der Taste bleiben und sie erst kurz vor dem neuen Anschlag steigen lassen.</translation>
    </message>
    <message>
        <source>The tune is staccato here, and mostly legato elsewhere</source>
        <translation>Die Melodie ist hier staccato, sonst meist legato</translation>
    </message>
    <message>
        <source>The tune is legato here, and mostly staccato elsewhere</source>
        <translation>Die Melodie ist hier legato, sonst meist staccato</translation>
    </message>
    <message>
        <source>Check in the score whether the touch should change here.</source>
        <translation>In den Noten nachsehen, ob sich die Artikulation hier ändern soll.</translation>
    </message>
    <message>
        <source>The left hand is too heavy: it is louder than the right</source>
        <translation>Die linke Hand ist zu schwer: Sie ist lauter als die rechte</translation>
    </message>
    <message>
        <source>Play the right hand aloud while the left only touches its keys, then let the left sound softly.</source>
        <translation>Die rechte Hand klingen lassen, während die linke die Tasten nur berührt; dann die linke leise dazunehmen.</translation>
    </message>
    <message>
        <source>The changes between %1 and %2 are hardly heard</source>
        <comment>two dynamics</comment>
        <translation>Die Wechsel zwischen %1 und %2 sind kaum zu hören</translation>
    </message>
    <message>
        <source>The change from %1 to %2 is hardly heard</source>
        <comment>two dynamics</comment>
        <translation>Der Wechsel von %1 zu %2 ist kaum zu hören</translation>
    </message>
    <message>
        <source>Play the two passages side by side, and exaggerate the difference at first.</source>
        <translation>Beide Stellen nacheinander spielen und den Unterschied zuerst übertreiben.</translation>
    </message>
    <message>
        <source>The crescendo does not grow</source>
        <translation>Das Crescendo wächst nicht</translation>
    </message>
    <message>
        <source>Start it softly, so that there is room to grow.</source>
        <translation>Leise beginnen, damit Raum zum Wachsen bleibt.</translation>
    </message>
    <message>
        <source>The diminuendo does not fade</source>
        <translation>Das Diminuendo nimmt nicht ab</translation>
    </message>
    <message>
        <source>Start it with a full tone, and take weight off each note.</source>
        <translation>Mit vollem Ton beginnen und von jedem Ton etwas Gewicht nehmen.</translation>
    </message>
    <message>
        <source>The hands do not strike together</source>
        <translation>Die Hände schlagen nicht zusammen an</translation>
    </message>
    <message>
        <source>Play it slowly, and listen for one sound from both hands.</source>
        <translation>Langsam spielen und darauf hören, dass beide Hände wie eine klingen.</translation>
    </message>
    <message>
        <source>The left hand comes just after the right</source>
        <translation>Die linke Hand kommt kurz nach der rechten</translation>
    </message>
    <message>
        <source>The left hand comes just before the right</source>
        <translation>Die linke Hand kommt kurz vor der rechten</translation>
    </message>
    <message>
        <source>The hands are out of step: the left is late, and the gap is about %1</source>
        <translation>Die Hände sind verschoben: Die linke kommt zu spät, der Abstand ist etwa %1</translation>
    </message>
    <message>
        <source>The hands are out of step: the left is early, and the gap is about %1</source>
        <translation>Die Hände sind verschoben: Die linke kommt zu früh, der Abstand ist etwa %1</translation>
    </message>
    <message>
        <source>Mark which notes fall together, and tap both hands on the lid while counting.</source>
        <translation>Einzeichnen, welche Töne zusammenfallen, und beide Hände zählend auf dem Deckel klopfen.</translation>
    </message>
    <message>
        <source>beat %1</source>
        <translation>Schlag %1</translation>
    </message>
    <message>
        <source>the second quaver of beat %1</source>
        <translation>die zweite Achtel von Schlag %1</translation>
    </message>
    <message>
        <source>the second crotchet of beat %1</source>
        <translation>die zweite Viertel von Schlag %1</translation>
    </message>
    <message>
        <source>the third quaver of beat %1</source>
        <translation>die dritte Achtel von Schlag %1</translation>
    </message>
    <message>
        <source>the second semiquaver of beat %1</source>
        <translation>die zweite Sechzehntel von Schlag %1</translation>
    </message>
    <message>
        <source>the last semiquaver of beat %1</source>
        <translation>die letzte Sechzehntel von Schlag %1</translation>
    </message>
    <message>
        <source>the last quaver of beat %1</source>
        <translation>die letzte Achtel von Schlag %1</translation>
    </message>
    <message>
        <source>after beat %1</source>
        <translation>nach Schlag %1</translation>
    </message>
    <message>
        <source>Check the clef and any 8va sign, and find the first note from middle C.</source>
        <translation>Schlüssel und 8va-Zeichen prüfen und den ersten Ton vom mittleren C aus suchen.</translation>
    </message>
    <message>
        <source>Once it is secure, raise the metronome a notch at a time.</source>
        <translation>Sobald es sicher sitzt, das Metronom Stufe für Stufe höher stellen.</translation>
    </message>
    <message>
        <source>Count a bar at the right tempo before starting, and check it with a metronome.</source>
        <translation>Vor dem Anfang einen Takt im richtigen Tempo zählen und mit dem Metronom prüfen.</translation>
    </message>
    <message>
        <source>Slower than the target: about %1 beats a minute, where %2 is asked for</source>
        <translation>Langsamer als das Ziel: etwa %1 Schläge pro Minute statt %2</translation>
    </message>
    <message>
        <source>Faster than the target: about %1 beats a minute, where %2 is asked for</source>
        <translation>Schneller als das Ziel: etwa %1 Schläge pro Minute statt %2</translation>
    </message>
    <message>
        <source>Slower than the metronome mark: about %1 beats a minute, where %2 is asked for</source>
        <translation>Langsamer als die Metronomangabe: etwa %1 Schläge pro Minute statt %2</translation>
    </message>
    <message>
        <source>Faster than the metronome mark: about %1 beats a minute, where %2 is asked for</source>
        <translation>Schneller als die Metronomangabe: etwa %1 Schläge pro Minute statt %2</translation>
    </message>
    <message>
        <source>Slow for “%1”, at about %2 beats a minute</source>
        <translation>Langsam für „%1“, mit etwa %2 Schlägen pro Minute</translation>
    </message>
    <message>
        <source>Fast for “%1”, at about %2 beats a minute</source>
        <translation>Schnell für „%1“, mit etwa %2 Schlägen pro Minute</translation>
    </message>
    <message>
        <source>The pedal stays down as the harmony changes, and blurs it</source>
        <translation>Das Pedal bleibt beim Harmoniewechsel unten und verwischt ihn</translation>
    </message>
    <message>
        <source>Lift the pedal as the new chord sounds, and press it again just after.</source>
        <translation>Das Pedal mit dem neuen Akkord heben und gleich danach wieder treten.</translation>
    </message>
    <message>
        <source>The pedal blurs the melody where it moves by step</source>
        <translation>Das Pedal verwischt die Melodie, wo sie stufenweise geht</translation>
    </message>
    <message>
        <source>Join those notes with the fingers, and change or lift the pedal under them.</source>
        <translation>Diese Töne mit den Fingern binden und das Pedal darunter wechseln oder heben.</translation>
    </message>
    <message>
        <source>There is no pedal where the score marks it</source>
        <translation>Das Pedal fehlt, wo es in den Noten steht</translation>
    </message>
    <message>
        <source>Practise the left hand alone with the pedal, then add the right.</source>
        <translation>Die linke Hand allein mit Pedal üben, dann die rechte dazunehmen.</translation>
    </message>
    <message>
        <source>The playing could not be followed in the score here, so it is not judged</source>
        <translation>Das Spiel ließ sich hier in den Noten nicht verfolgen und wird daher nicht beurteilt</translation>
    </message>
    <message>
        <source>Nobody could have played the beats as they are given here, so they are not judged</source>
        <translation>So, wie die Schläge hier angegeben sind, kann sie niemand gespielt haben; sie werden daher nicht beurteilt</translation>
    </message>
    <message>
        <source>Listen to it with the score: the notes may have gone astray.</source>
        <translation>Mit den Noten anhören: Vielleicht sind die Töne durcheinandergeraten.</translation>
    </message>
    <message>
        <source>Listen to it, and correct the beats.</source>
        <translation>Anhören und die Schläge korrigieren.</translation>
    </message>
    <message>
        <source>Next, put the hands together, slowly.</source>
        <translation>Als Nächstes die Hände langsam zusammensetzen.</translation>
    </message>
    <message>
        <source>Play the whole passage each time, slowly enough to get through it.</source>
        <translation>Jedes Mal die ganze Stelle spielen, so langsam, dass sie gelingt.</translation>
    </message>
    <message>
        <source>Go back to the slower tempo, and raise it only after a clean attempt.</source>
        <translation>Zum langsameren Tempo zurückgehen und es erst nach einem sauberen Versuch erhöhen.</translation>
    </message>
    <message>
        <source>Next, play it with the bars before and after it.</source>
        <translation>Als Nächstes mit den Takten davor und danach spielen.</translation>
    </message>
    <message>
        <source>Take it slower, until it comes right three times running.</source>
        <translation>Langsamer nehmen, bis es dreimal hintereinander gelingt.</translation>
    </message>
    <message>
        <source>%1 seconds</source>
        <translation>%1 Sekunden</translation>
    </message>
    <message>
        <source>%1 minutes</source>
        <translation>%1 Minuten</translation>
    </message>
    <message>
        <source>It was always played hands together.</source>
        <translation>Sie wurde immer mit beiden Händen gespielt.</translation>
    </message>
    <message>
        <source>Only the right hand was practised.</source>
        <translation>Nur die rechte Hand wurde geübt.</translation>
    </message>
    <message>
        <source>Only the left hand was practised.</source>
        <translation>Nur die linke Hand wurde geübt.</translation>
    </message>
    <message>
        <source>Right hand alone: %1; left hand alone: %2; together: %3.</source>
        <translation>Rechte Hand allein: %1; linke Hand allein: %2; zusammen: %3.</translation>
    </message>
    <message>
        <source>The tempo rose from %1 to %2 beats a minute.</source>
        <translation>Das Tempo stieg von %1 auf %2 Schläge pro Minute.</translation>
    </message>
    <message>
        <source>The tempo came down from %1 to %2 beats a minute.</source>
        <translation>Das Tempo sank von %1 auf %2 Schläge pro Minute.</translation>
    </message>
    <message>
        <source>The tempo was %1 beats a minute.</source>
        <translation>Das Tempo lag bei %1 Schlägen pro Minute.</translation>
    </message>
    <message>
        <source>The tempo lay between %1 and %2 beats a minute.</source>
        <translation>Das Tempo lag zwischen %1 und %2 Schlägen pro Minute.</translation>
    </message>
    <message>
        <source>Slips fell from about %1 an attempt to %2.</source>
        <translation>Die Fehler je Versuch sanken von etwa %1 auf %2.</translation>
    </message>
    <message>
        <source>Slips rose from about %1 an attempt to %2.</source>
        <translation>Die Fehler je Versuch stiegen von etwa %1 auf %2.</translation>
    </message>
    <message>
        <source>There were fewer stops by the end.</source>
        <translation>Am Ende gab es weniger Stockungen.</translation>
    </message>
    <message>
        <source>There were more stops by the end.</source>
        <translation>Am Ende gab es mehr Stockungen.</translation>
    </message>
    <message>
        <source>The beat grew steadier.</source>
        <translation>Der Puls wurde gleichmäßiger.</translation>
    </message>
    <message>
        <source>The beat grew less steady.</source>
        <translation>Der Puls wurde ungleichmäßiger.</translation>
    </message>
    <message>
        <source>The notes were right at the start and at the end.</source>
        <translation>Die Töne stimmten am Anfang wie am Ende.</translation>
    </message>
    <message>
        <source>Slips stayed at about one an attempt.</source>
        <translation>Es blieb bei etwa einem Fehler je Versuch.</translation>
    </message>
    <message>
        <source>Slips stayed at about %1 an attempt.</source>
        <translation>Es blieb bei etwa %1 Fehlern je Versuch.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>two sentences</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>This take does not fit the score, so its attempts cannot be told.</source>
        <translation>Diese Aufnahme passt nicht zur Partitur; ihre Versuche lassen sich daher nicht erkennen.</translation>
    </message>
    <message>
        <source>Too little of this take fits the score to tell its attempts.</source>
        <translation>Zu wenig von dieser Aufnahme passt zur Partitur, um ihre Versuche zu erkennen.</translation>
    </message>
    <message>
        <source>To tell which bars were practised, open the take together with its score.</source>
        <translation>Um zu sehen, welche Takte geübt wurden, öffnen Sie die Aufnahme zusammen mit ihrer Partitur.</translation>
    </message>
    <message>
        <source>This take was played straight through, with no restart or skip.</source>
        <translation>Diese Aufnahme wurde ohne Neuansatz oder Sprung durchgespielt.</translation>
    </message>
    <message>
        <source>One of them is a restart.</source>
        <translation>Einer davon ist ein Neuansatz.</translation>
    </message>
    <message>
        <source>%1 of them are restarts.</source>
        <translation>%1 davon sind Neuansätze.</translation>
    </message>
    <message>
        <source>The playing comes to %1, in %2 attempts.</source>
        <translation>Gespielt wurde insgesamt %1, in %2 Versuchen.</translation>
    </message>
    <message>
        <source>Among the bars that were never played are %1.</source>
        <translation>Nie gespielt wurden unter anderem die Takte %1.</translation>
    </message>
    <message>
        <source>Bars %1 were never played.</source>
        <translation>Die Takte %1 wurden nie gespielt.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <comment>a list</comment>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Hands together</source>
        <translation>Beide Hände</translation>
    </message>
    <message>
        <source>Right hand alone</source>
        <translation>Rechte Hand allein</translation>
    </message>
    <message>
        <source>Left hand alone</source>
        <translation>Linke Hand allein</translation>
    </message>
    <message>
        <source>This passage got %1 of the playing, in %2 attempts.</source>
        <translation>Diese Stelle bekam %1 der Spielzeit, in %2 Versuchen.</translation>
    </message>
    <message>
        <source>There are no wrong notes, and the pulse is steady</source>
        <translation>Es gibt keine falschen Töne, und der Puls ist gleichmäßig</translation>
    </message>
    <message>
        <source>There are no wrong notes</source>
        <translation>Es gibt keine falschen Töne</translation>
    </message>
    <message>
        <source>The pulse is steady</source>
        <translation>Der Puls ist gleichmäßig</translation>
    </message>
    <message>
        <source>The dynamics follow the score</source>
        <translation>Die Dynamik folgt den Noten</translation>
    </message>
    <message>
        <source>The left hand is light, and lets the melody through</source>
        <translation>Die linke Hand ist leicht und lässt die Melodie hervortreten</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>two sentences</comment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Count a bar at the calmer tempo before you begin.</source>
        <translation>Vor dem Anfang einen Takt im ruhigeren Tempo zählen.</translation>
    </message>
    <message>
        <source>Holds back more than %1</source>
        <translation>Hält stärker zurück als %1</translation>
    </message>
    <message>
        <source>Presses on more than %1</source>
        <translation>Drängt stärker vorwärts als %1</translation>
    </message>
    <message>
        <source>Listen to both from the bar before, then play it each way and choose.</source>
        <translation>Beide ab dem Takt davor anhören, dann auf beide Arten spielen und wählen.</translation>
    </message>
    <message>
        <source>Goes straight on where %1 takes time to end a phrase</source>
        <translation>Spielt gleich weiter, wo %1 sich Zeit für das Phrasenende nimmt</translation>
    </message>
    <message>
        <source>Goes straight on where %1 mostly take time to end a phrase</source>
        <translation>Spielt gleich weiter, wo %1 sich meist Zeit für das Phrasenende nehmen</translation>
    </message>
    <message>
        <source>Sing the phrase, and take at the keyboard the breath that you took.</source>
        <translation>Die Phrase singen und am Klavier dort atmen, wo man beim Singen geatmet hat.</translation>
    </message>
    <message>
        <source>Broadens into the end of the phrase</source>
        <translation>Wird zum Phrasenende hin breiter</translation>
    </message>
    <message>
        <source>Takes time within the phrase</source>
        <translation>Nimmt sich innerhalb der Phrase Zeit</translation>
    </message>
    <message>
        <source>Presses forward through the phrase, and then eases back</source>
        <translation>Drängt durch die Phrase und gibt dann wieder nach</translation>
    </message>
    <message>
        <source>Presses forward</source>
        <translation>Drängt vorwärts</translation>
    </message>
    <message>
        <source>Takes this passage at a calmer tempo</source>
        <translation>Nimmt diese Stelle in ruhigerem Tempo</translation>
    </message>
    <message>
        <source>Takes this passage at a livelier tempo</source>
        <translation>Nimmt diese Stelle in lebhafterem Tempo</translation>
    </message>
    <message>
        <source>Plays freely within the bar, leaning on some notes</source>
        <translation>Spielt frei innerhalb des Takts und verweilt auf einigen Tönen</translation>
    </message>
    <message>
        <source>Lets the tune sound a little apart from the bass</source>
        <translation>Lässt die Melodie leicht versetzt zum Bass erklingen</translation>
    </message>
    <message>
        <source>Takes a breath between phrases</source>
        <translation>Atmet zwischen den Phrasen</translation>
    </message>
    <message>
        <source>The melody stays at one level, with little rise and fall in its phrases</source>
        <translation>Die Melodie bleibt gleich laut, ihre Phrasen steigen und fallen kaum</translation>
    </message>
    <message>
        <source>Sing each phrase, choose its high point, and grow towards it and away again.</source>
        <translation>Jede Phrase singen, ihren Höhepunkt wählen, darauf zu und wieder davon weg spielen.</translation>
    </message>
    <message>
        <source>%1♮</source>
        <comment>a note</comment>
        <translation>%1</translation>
    </message>
    <message>
        <source>The %1 of the key signature is played as %2</source>
        <translation>Das %1 der Vorzeichnung wird als %2 gespielt</translation>
    </message>
    <message>
        <source>The right hand plays the %1 of the key signature as %2</source>
        <translation>Die rechte Hand spielt das %1 der Vorzeichnung als %2</translation>
    </message>
    <message>
        <source>The left hand plays the %1 of the key signature as %2</source>
        <translation>Die linke Hand spielt das %1 der Vorzeichnung als %2</translation>
    </message>
    <message>
        <source>Play the scale of the piece first, and ring each %1 in pencil.</source>
        <translation>Zuerst die Tonleiter des Stücks spielen und jedes %1 mit Bleistift einkreisen.</translation>
    </message>
    <message>
        <source>An accidental is missed: %1 is played as %2</source>
        <translation>Ein Versetzungszeichen wird übersehen: %1 wird als %2 gespielt</translation>
    </message>
    <message>
        <source>The right hand misses an accidental: %1 is played as %2</source>
        <translation>Die rechte Hand übersieht ein Versetzungszeichen: %1 wird als %2 gespielt</translation>
    </message>
    <message>
        <source>The left hand misses an accidental: %1 is played as %2</source>
        <translation>Die linke Hand übersieht ein Versetzungszeichen: %1 wird als %2 gespielt</translation>
    </message>
    <message>
        <source>Ring the accidental in pencil, and remember that it holds to the bar line.</source>
        <translation>Das Versetzungszeichen mit Bleistift einkreisen; es gilt bis zum Taktstrich.</translation>
    </message>
    <message>
        <source>Strikes %1, which is not written there</source>
        <translation>Schlägt %1 an, das dort nicht steht</translation>
    </message>
    <message>
        <source>Strikes the notes %1, which are not written there</source>
        <translation>Schlägt die Töne %1 an, die dort nicht stehen</translation>
    </message>
    <message>
        <source>Play it slowly, with the fingers over their keys before they strike.</source>
        <translation>Langsam spielen und die Finger vor dem Anschlag über ihre Tasten legen.</translation>
    </message>
    <message>
        <source>Leaves out %1</source>
        <translation>Lässt %1 aus</translation>
    </message>
    <message>
        <source>The right hand leaves out %1</source>
        <translation>Die rechte Hand lässt %1 aus</translation>
    </message>
    <message>
        <source>The left hand leaves out %1</source>
        <translation>Die linke Hand lässt %1 aus</translation>
    </message>
    <message>
        <source>Play it slowly, and listen for every note to sound.</source>
        <translation>Langsam spielen und darauf hören, dass jeder Ton klingt.</translation>
    </message>
    <message>
        <source>Stumbles over the notes, beginning with %1 for %2</source>
        <translation>Stolpert über die Töne, zuerst mit %1 statt %2</translation>
    </message>
    <message>
        <source>The right hand stumbles, beginning with %1 for %2</source>
        <translation>Die rechte Hand stolpert, zuerst mit %1 statt %2</translation>
    </message>
    <message>
        <source>The left hand stumbles, beginning with %1 for %2</source>
        <translation>Die linke Hand stolpert, zuerst mit %1 statt %2</translation>
    </message>
    <message>
        <source>Settle the fingering, and practise the passage slowly, hands separately.</source>
        <translation>Den Fingersatz festlegen und die Stelle langsam mit jeder Hand einzeln üben.</translation>
    </message>
    <message>
        <source>The chord is in the wrong octave: it has %1 for %2</source>
        <translation>Der Akkord liegt in der falschen Oktave: Er hat %1 statt %2</translation>
    </message>
    <message>
        <source>Find the chord from middle C, then practise the move to it.</source>
        <translation>Den Akkord vom mittleren C aus suchen, dann den Weg dorthin üben.</translation>
    </message>
    <message>
        <source>The same chord goes wrong, at first with %1 for %2</source>
        <translation>Derselbe Akkord misslingt mehrmals, zuerst mit %1 statt %2</translation>
    </message>
    <message>
        <source>The same right-hand chord goes wrong, at first with %1 for %2</source>
        <translation>Derselbe Akkord der rechten Hand misslingt mehrmals, zuerst mit %1 statt %2</translation>
    </message>
    <message>
        <source>The same left-hand chord goes wrong, at first with %1 for %2</source>
        <translation>Derselbe Akkord der linken Hand misslingt mehrmals, zuerst mit %1 statt %2</translation>
    </message>
    <message>
        <source>Name the chord’s notes from the bottom up, then practise the change to it.</source>
        <translation>Die Töne des Akkords von unten nach oben benennen, dann den Wechsel dorthin üben.</translation>
    </message>
    <message>
        <source>The chord has %1 for %2</source>
        <translation>Der Akkord hat %1 statt %2</translation>
    </message>
    <message>
        <source>The right hand’s chord has %1 for %2</source>
        <translation>Der Akkord der rechten Hand hat %1 statt %2</translation>
    </message>
    <message>
        <source>The left hand’s chord has %1 for %2</source>
        <translation>Der Akkord der linken Hand hat %1 statt %2</translation>
    </message>
    <message>
        <source>Plays %1 for %2</source>
        <translation>Spielt %1 statt %2</translation>
    </message>
    <message>
        <source>The right hand plays %1 for %2</source>
        <translation>Die rechte Hand spielt %1 statt %2</translation>
    </message>
    <message>
        <source>The left hand plays %1 for %2</source>
        <translation>Die linke Hand spielt %1 statt %2</translation>
    </message>
    <message>
        <source>Play the bar slowly, naming the notes, until it is right three times running.</source>
        <translation>Den Takt langsam spielen und die Töne benennen, bis er dreimal hintereinander stimmt.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>a finding, and its beat</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Practise these bars alone until they go at the tempo of the bars before.</source>
        <translation>Diese Takte allein üben, bis sie im Tempo der Takte davor gehen.</translation>
    </message>
    <message>
        <source>Play it with a metronome, and feel the short notes within each beat.</source>
        <translation>Mit Metronom spielen und die kurzen Noten in jedem Schlag mitfühlen.</translation>
    </message>
    <message>
        <source>Play across the join with a metronome, from two bars before it.</source>
        <translation>Mit Metronom über den Übergang spielen, ab zwei Takten davor.</translation>
    </message>
    <message>
        <source>Play the opening straight after the ending, and match the two tempi.</source>
        <translation>Den Anfang gleich nach dem Schluss spielen und beide Tempi angleichen.</translation>
    </message>
    <message>
        <source>Practise just that move, from the note before to the note after, and then lead into it.</source>
        <translation>Nur diesen Wechsel üben, vom Ton davor zum Ton danach, und dann von weiter vorn hineinspielen.</translation>
    </message>
    <message>
        <source>Play it slowly with a click on every note, and then on every beat.</source>
        <translation>Langsam mit einem Klick auf jeder Note spielen, dann auf jedem Schlag.</translation>
    </message>
    <message>
        <source>Practise the spot slowly, and then play through without going back, whatever happens.</source>
        <translation>Die Stelle langsam üben und dann durchspielen, ohne zurückzugehen, was auch geschieht.</translation>
    </message>
    <message>
        <source>Follow the score through the join, and practise it from the bar before.</source>
        <translation>Am Übergang in den Noten mitlesen und ihn ab dem Takt davor üben.</translation>
    </message>
    <message>
        <source>Hesitates %1 times, for up to %2 seconds</source>
        <translation>Zögert %1-mal, bis zu %2 Sekunden</translation>
    </message>
    <message>
        <source>Hesitates %1 times at the bar line, for up to %2 seconds</source>
        <translation>Zögert %1-mal am Taktstrich, bis zu %2 Sekunden</translation>
    </message>
    <message>
        <source>Hesitates %1 times before beat %2, for up to %3 seconds</source>
        <translation>Zögert %1-mal vor Schlag %2, bis zu %3 Sekunden</translation>
    </message>
    <message>
        <source>%1, %2 times</source>
        <translation>%1, %2-mal</translation>
    </message>
    <message>
        <source>Holds the fermatas for up to %1 seconds</source>
        <translation>Hält die Fermaten bis zu %1 Sekunden</translation>
    </message>
    <message>
        <source>Uneven crotchets: some are hurried, and some held back</source>
        <translation>Ungleiche Viertel: Manche eilen, manche schleppen</translation>
    </message>
    <message>
        <source>Uneven quavers: some are hurried, and some held back</source>
        <translation>Ungleiche Achtel: Manche eilen, manche schleppen</translation>
    </message>
    <message>
        <source>Uneven semiquavers: some are hurried, and some held back</source>
        <translation>Ungleiche Sechzehntel: Manche eilen, manche schleppen</translation>
    </message>
    <message>
        <source>Uneven notes: some are hurried, and some held back</source>
        <translation>Ungleiche Noten: Manche eilen, manche schleppen</translation>
    </message>
    <message>
        <source>Let the note ring for about twice its length, and breathe before going on.</source>
        <translation>Den Ton etwa doppelt so lang klingen lassen und vor dem Weiterspielen atmen.</translation>
    </message>
    <message>
        <source>Hardly slows for the “%1”</source>
        <translation>Wird beim „%1“ kaum langsamer</translation>
    </message>
    <message>
        <source>Does not slow for the “%1”</source>
        <translation>Wird beim „%1“ nicht langsamer</translation>
    </message>
    <message>
        <source>Count aloud, and make each beat a little longer than the one before.</source>
        <translation>Laut zählen und jeden Schlag etwas länger machen als den vorigen.</translation>
    </message>
    <message>
        <source>Does not speed up for the “%1”</source>
        <translation>Wird beim „%1“ nicht schneller</translation>
    </message>
    <message>
        <source>Count aloud, and make each beat a little shorter than the one before.</source>
        <translation>Laut zählen und jeden Schlag etwas kürzer machen als den vorigen.</translation>
    </message>
    <message>
        <source>The right hand</source>
        <translation>Die rechte Hand</translation>
    </message>
    <message>
        <source>The left hand</source>
        <translation>Die linke Hand</translation>
    </message>
    <message>
        <source>The player</source>
        <translation>Die spielende Person</translation>
    </message>
    <message>
        <source>%1 evens out the rhythm: %2 and %3 come out equally long</source>
        <translation>%1 ebnet den Rhythmus ein: %2 und %3 werden gleich lang</translation>
    </message>
    <message>
        <source>%1 dots two equal notes: they sound like %2 and %3</source>
        <translation>%1 punktiert zwei gleiche Noten: Sie klingen wie %2 und %3</translation>
    </message>
    <message>
        <source>%1 swings the crotchets, long and short, though they are written even</source>
        <translation>%1 swingt die Viertel, lang und kurz, obwohl sie gleich notiert sind</translation>
    </message>
    <message>
        <source>%1 swings the quavers, long and short, though they are written even</source>
        <translation>%1 swingt die Achtel, lang und kurz, obwohl sie gleich notiert sind</translation>
    </message>
    <message>
        <source>%1 swings the short notes, though they are written even</source>
        <translation>%1 swingt die kurzen Noten, obwohl sie gleich notiert sind</translation>
    </message>
    <message>
        <source>%1 overdots the rhythm: %2 comes late, and sounds like %3</source>
        <translation>%1 überpunktiert den Rhythmus: %2 kommt zu spät und klingt wie %3</translation>
    </message>
    <message>
        <source>%1 plays these notes twice as fast as written: %2 lasts only as long as %3</source>
        <translation>%1 spielt diese Noten doppelt so schnell wie notiert: %2 dauert nur so lang wie %3</translation>
    </message>
    <message>
        <source>%1 counts these notes at half speed, and so adds beats: %2 lasts as long as %3</source>
        <translation>%1 zählt diese Noten halb so schnell und fügt so Schläge hinzu: %2 dauert so lang wie %3</translation>
    </message>
    <message>
        <source>A rest is cut short: about %1 is missing from the bar</source>
        <translation>Eine Pause ist zu kurz: Dem Takt fehlt etwa %1</translation>
    </message>
    <message>
        <source>A note is cut short: about %1 is missing from the bar</source>
        <translation>Eine Note ist zu kurz: Dem Takt fehlt etwa %1</translation>
    </message>
    <message>
        <source>A rest lasts too long: about %1 is added to the bar</source>
        <translation>Eine Pause dauert zu lang: Zum Takt kommt etwa %1 hinzu</translation>
    </message>
    <message>
        <source>A long note is held too long: about %1 is added to the bar</source>
        <translation>Eine lange Note wird zu lang gehalten: Zum Takt kommt etwa %1 hinzu</translation>
    </message>
    <message>
        <source>Clap it with a click on every note, and then play it just as evenly.</source>
        <translation>Mit einem Klick auf jeder Note klatschen und dann ebenso gleichmäßig spielen.</translation>
    </message>
    <message>
        <source>Count the long note aloud in short ones, and clap the rhythm before playing it.</source>
        <translation>Die lange Note laut in kurzen auszählen und den Rhythmus vor dem Spielen klatschen.</translation>
    </message>
    <message>
        <source>Write the counts under the notes, and play with a metronome from the bar before.</source>
        <translation>Die Zählzeiten unter die Noten schreiben und ab dem Takt davor mit Metronom spielen.</translation>
    </message>
    <message>
        <source>Count aloud through the long notes and rests, with a metronome.</source>
        <translation>Lange Noten und Pausen mit Metronom laut durchzählen.</translation>
    </message>
    <message>
        <source>a demisemiquaver</source>
        <translation>eine Zweiunddreißigstel</translation>
    </message>
    <message>
        <source>a semiquaver</source>
        <translation>eine Sechzehntel</translation>
    </message>
    <message>
        <source>a triplet quaver</source>
        <translation>eine Triolenachtel</translation>
    </message>
    <message>
        <source>a dotted semiquaver</source>
        <translation>eine punktierte Sechzehntel</translation>
    </message>
    <message>
        <source>a quaver</source>
        <translation>eine Achtel</translation>
    </message>
    <message>
        <source>a dotted quaver</source>
        <translation>eine punktierte Achtel</translation>
    </message>
    <message>
        <source>a crotchet</source>
        <translation>eine Viertel</translation>
    </message>
    <message>
        <source>a dotted crotchet</source>
        <translation>eine punktierte Viertel</translation>
    </message>
    <message>
        <source>a minim</source>
        <translation>eine Halbe</translation>
    </message>
    <message>
        <source>a dotted minim</source>
        <translation>eine punktierte Halbe</translation>
    </message>
    <message>
        <source>a semibreve</source>
        <translation>eine Ganze</translation>
    </message>
    <message>
        <source>a breve</source>
        <translation>eine Brevis</translation>
    </message>
    <message>
        <source>Long notes of the tune are let go early: %1 before a rest does not get its full length</source>
        <translation>Lange Melodietöne werden zu früh losgelassen: %1 vor einer Pause bekommt nicht ihre volle Länge</translation>
    </message>
    <message>
        <source>Count each long note aloud, and lift only on the count after it.</source>
        <translation>Jede lange Note laut auszählen und erst auf der Zählzeit danach loslassen.</translation>
    </message>
    <message>
        <source>The file ends before its spines do, so it may be cut short.</source>
        <translation>Die Datei endet vor ihren Spines; sie ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>The rhythms of the spines disagree, first at line %1. Notes may be out of place in such bars.</source>
        <translation>Die Rhythmen der Spines stimmen nicht überein, zuerst in Zeile %1. In solchen Takten können Noten falsch stehen.</translation>
    </message>
    <message>
        <source>The order of sections that the file lists cannot be followed, so the repeat signs are followed instead.</source>
        <translation>Die in der Datei genannte Reihenfolge der Abschnitte ist nicht ausführbar; stattdessen gelten die Wiederholungszeichen.</translation>
    </message>
    <message>
        <source>Wrong, missed or extra notes</source>
        <translation>Falsche, ausgelassene oder zusätzliche Töne</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>Längstes Warten</translation>
    </message>
    <message>
        <source>Departure from the written rhythm</source>
        <translation>Abweichung vom notierten Rhythmus</translation>
    </message>
    <message>
        <source>Distance from %1 beats a minute</source>
        <translation>Abstand zu %1 Schlägen pro Minute</translation>
    </message>
    <message>
        <source>Gap between the hands</source>
        <translation>Abstand zwischen den Händen</translation>
    </message>
    <message>
        <source>Left hand over the right</source>
        <translation>Linke Hand über der rechten</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>%1: %2 in the take.</source>
        <translation>%1: %2 in der Aufnahme.</translation>
    </message>
    <message>
        <source>%1: the first attempt sets the mark.</source>
        <translation>%1: Der erste Versuch setzt den Maßstab.</translation>
    </message>
    <message>
        <source>This point cannot be measured in a few bars, so the notes are judged instead. %1</source>
        <translation>Dieser Punkt lässt sich in wenigen Takten nicht messen; stattdessen werden die Töne beurteilt. %1</translation>
    </message>
    <message>
        <source>This point cannot be measured from a microphone, so the rhythm is judged instead. %1</source>
        <translation>Dieser Punkt lässt sich über ein Mikrofon nicht messen; stattdessen wird der Rhythmus beurteilt. %1</translation>
    </message>
    <message>
        <source>Too few of its notes fit these bars. Try them more slowly.</source>
        <translation>Zu wenige Töne passen zu diesen Takten. Versuchen Sie sie langsamer.</translation>
    </message>
    <message>
        <source>Not complete</source>
        <translation>Nicht vollständig</translation>
    </message>
    <message>
        <source>It holds too little to measure this point.</source>
        <translation>Es ist zu wenig, um diesen Punkt zu messen.</translation>
    </message>
    <message>
        <source>Play all of the bars, without breaking off.</source>
        <translation>Spielen Sie alle Takte, ohne abzubrechen.</translation>
    </message>
    <message>
        <source>One hand alone</source>
        <translation>Eine Hand allein</translation>
    </message>
    <message>
        <source>The mark to beat</source>
        <translation>Das ist der Maßstab</translation>
    </message>
    <message>
        <source>That&apos;s it</source>
        <translation>So ist es richtig</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Besser</translation>
    </message>
    <message>
        <source>As good as before</source>
        <translation>So gut wie zuvor</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>Etwa gleich</translation>
    </message>
    <message>
        <source>Not as good</source>
        <translation>Nicht so gut</translation>
    </message>
    <message>
        <source>%1: %2, against %3 in the take.</source>
        <translation>%1: %2, gegenüber %3 in der Aufnahme.</translation>
    </message>
    <message>
        <source>%1: %2, against %3 at first.</source>
        <translation>%1: %2, gegenüber %3 am Anfang.</translation>
    </message>
    <message>
        <source>Only the ear can tell, as there is no measure of it.</source>
        <translation>Das kann nur das Ohr sagen, denn es gibt kein Maß dafür.</translation>
    </message>
    <message>
        <source>Only the ear can tell, as no fault was measured in just those bars.</source>
        <translation>Das kann nur das Ohr sagen, denn in genau diesen Takten wurde kein Fehler gemessen.</translation>
    </message>
    <message>
        <source>Without a score, the two takes may be counted in other beats.</source>
        <translation>Ohne Partitur werden die beiden Aufnahmen vielleicht in verschiedenen Schlägen gezählt.</translation>
    </message>
    <message>
        <source>Tempo: %1 then, %2 now.</source>
        <translation>Tempo: damals %1, jetzt %2.</translation>
    </message>
    <message>
        <source>It cannot be told from this recording, which is not MIDI.</source>
        <translation>Das lässt sich aus dieser Aufnahme nicht sagen, da sie kein MIDI ist.</translation>
    </message>
    <message>
        <source>It cannot be told without the score.</source>
        <translation>Das lässt sich ohne die Partitur nicht sagen.</translation>
    </message>
    <message>
        <source>This take is a practice session, and not a play through.</source>
        <translation>Diese Aufnahme ist eine Übesitzung und kein Durchspielen.</translation>
    </message>
    <message>
        <source>Not all of those bars were played this time, or could be followed.</source>
        <translation>Nicht alle diese Takte wurden diesmal gespielt oder ließen sich verfolgen.</translation>
    </message>
    <message>
        <source>A hand was left out of those bars this time.</source>
        <translation>In diesen Takten fehlte diesmal eine Hand.</translation>
    </message>
    <message>
        <source>%1: %2 then, %3 now.</source>
        <translation>%1: damals %2, jetzt %3.</translation>
    </message>
    <message>
        <source>none</source>
        <comment>of a fault</comment>
        <translation>nichts</translation>
    </message>
    <message>
        <source>%1 then, and now: %2.</source>
        <comment>two kinds of fault</comment>
        <translation>Damals: %1; jetzt: %2.</translation>
    </message>
    <message>
        <source>Aim for %1 beats a minute</source>
        <translation>%1 Schläge pro Minute anstreben</translation>
    </message>
    <message>
        <source>Done</source>
        <comment>an assignment</comment>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Better</source>
        <comment>an assignment</comment>
        <translation>Besser</translation>
    </message>
    <message>
        <source>Not yet</source>
        <translation>Noch nicht</translation>
    </message>
    <message>
        <source>Cannot be judged</source>
        <translation>Nicht zu beurteilen</translation>
    </message>
    <message>
        <source>It lists %1, which is not there.</source>
        <translation>Die Liste nennt %1, doch die Datei fehlt.</translation>
    </message>
    <message>
        <source>markings need its score, as MusicXML, MEI or kern.</source>
        <translation>für die Vortragszeichen wird die Partitur gebraucht, als MusicXML, MEI oder kern.</translation>
    </message>
    <message>
        <source>Intonation</source>
        <translation>Intonation</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>Vibrato</translation>
    </message>
    <message>
        <source>%1 cents</source>
        <translation>%1 Cent</translation>
    </message>
    <message>
        <source>Its pedal is only up or down, so the depth is the share of the time that it is down.</source>
        <translation>Das Pedal ist hier nur oben oder unten; die Tiefe ist daher der Anteil der Zeit, in dem es getreten ist.</translation>
    </message>
    <message>
        <source>Articulation and chords need its score, so only the pedal was measured.</source>
        <translation>Für Artikulation und Akkorde wird die Partitur gebraucht; daher wurde nur das Pedal gemessen.</translation>
    </message>
    <message>
        <source>Partly</source>
        <comment>an assignment</comment>
        <translation>Teilweise</translation>
    </message>
    <message>
        <source>%1 times</source>
        <translation>%1-mal</translation>
    </message>
    <message>
        <source>once</source>
        <translation>einmal</translation>
    </message>
    <message>
        <source>twice</source>
        <translation>zweimal</translation>
    </message>
    <message>
        <source>%1 note</source>
        <translation>%1 Note</translation>
    </message>
    <message>
        <source>%1 notes</source>
        <translation>%1 Noten</translation>
    </message>
    <message>
        <source>%1 slower</source>
        <comment>a percentage</comment>
        <translation>%1 langsamer</translation>
    </message>
    <message>
        <source>%1 faster</source>
        <comment>a percentage</comment>
        <translation>%1 schneller</translation>
    </message>
    <message>
        <source>%1 too level</source>
        <comment>a percentage, of a melody</comment>
        <translation>%1 zu gleichförmig</translation>
    </message>
    <message>
        <source>%1 of notes</source>
        <comment>a percentage</comment>
        <translation>%1 der Töne</translation>
    </message>
    <message>
        <source>%1 is heard in place of %2</source>
        <translation>Zu hören ist %1 statt %2</translation>
    </message>
    <message>
        <source>The melody goes astray, beginning with %1 for %2</source>
        <translation>Die Melodie kommt vom Weg ab, zuerst mit %1 statt %2</translation>
    </message>
    <message>
        <source>Hear the interval first, then take it slowly from the note before.</source>
        <translation>Das Intervall erst innerlich hören, dann langsam vom Ton davor aus nehmen.</translation>
    </message>
    <message>
        <source>%1 is flat, by about %2 cents</source>
        <translation>%1 ist zu tief, um etwa %2 Cent</translation>
    </message>
    <message>
        <source>%1 is sharp, by about %2 cents</source>
        <translation>%1 ist zu hoch, um etwa %2 Cent</translation>
    </message>
    <message>
        <source>Hold it against a drone on the keynote until it is in tune, then put it back in the phrase.</source>
        <translation>Den Ton zu einem Bordun auf dem Grundton halten, bis er stimmt, dann wieder in die Phrase einfügen.</translation>
    </message>
    <message>
        <source>The pitch creeps up, by about %1 cents</source>
        <translation>Die Intonation steigt allmählich, um etwa %1 Cent</translation>
    </message>
    <message>
        <source>The pitch sinks, by about %1 cents</source>
        <translation>Die Intonation sinkt, um etwa %1 Cent</translation>
    </message>
    <message>
        <source>Check the last note of each phrase against the keynote, to find where it slips.</source>
        <translation>Den letzten Ton jeder Phrase am Grundton prüfen, um zu finden, wo die Intonation abrutscht.</translation>
    </message>
    <message>
        <source>Long notes sink while they are held, by about %1 cents</source>
        <translation>Lange Töne sinken beim Aushalten, um etwa %1 Cent</translation>
    </message>
    <message>
        <source>Practise long notes with a tuner, and keep the tone alive to their very end.</source>
        <translation>Lange Töne mit dem Stimmgerät üben und den Klang bis ganz zum Ende tragen.</translation>
    </message>
    <message>
        <source>The vibrato is slow and wide: %1 a second, and %2 cents to either side</source>
        <translation>Das Vibrato ist langsam und weit: %1 Schwingungen pro Sekunde, %2 Cent nach jeder Seite</translation>
    </message>
    <message>
        <source>Hold the notes with no vibrato first, then let a narrow one in.</source>
        <translation>Die Töne erst ohne Vibrato halten, dann ein enges zulassen.</translation>
    </message>
    <message>
        <source>It is well in tune</source>
        <translation>Die Intonation ist sauber</translation>
    </message>
    <message>
        <source>It sounds %1 than written.</source>
        <translation>Es klingt %1 als notiert.</translation>
    </message>
    <message>
        <source>One part was followed. The %1 notes of the others are not counted.</source>
        <translation>Eine Stimme wurde verfolgt. Die %1 Noten der anderen werden nicht gezählt.</translation>
    </message>
    <message>
        <source>The note that is furthest out of tune</source>
        <translation>Der unsauberste Ton</translation>
    </message>
    <message>
        <source>Holds the note, and takes time to breathe</source>
        <translation>Hält den Ton und nimmt sich Zeit zum Atmen</translation>
    </message>
    <message>
        <source>The left hand sounds too heavy: in this recording it is much louder than the right</source>
        <translation>Die linke Hand klingt zu schwer: In dieser Aufnahme ist sie viel lauter als die rechte</translation>
    </message>
    <message>
        <source>Its velocities are estimated from the sound, with 64 for its usual note.</source>
        <translation>Die Anschlagstärken sind aus dem Klang geschätzt; ein gewöhnlicher Ton der Aufnahme hat 64.</translation>
    </message>
    <message>
        <source>These figures are estimated from the sound. It tells how long a note sounds, but not whether the key or the pedal holds it.</source>
        <translation>Diese Werte sind aus dem Klang geschätzt. Er verrät, wie lange ein Ton klingt, aber nicht, ob ihn die Taste oder das Pedal hält.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>it has no bar %1.</source>
        <translation>es gibt keinen Takt %1.</translation>
    </message>
    <message>
        <source>this folder holds other files. Give a new one for the results.</source>
        <translation>dieser Ordner enthält andere Dateien. Geben Sie für die Ergebnisse einen neuen an.</translation>
    </message>
    <message>
        <source>%1. Recordings: %2. %3</source>
        <translation>%1. Aufnahmen: %2. %3</translation>
    </message>
    <message>
        <source>Wrote %1 files to %2. Skipped: %3.
</source>
        <translation>%1 Dateien nach %2 geschrieben. Übersprungen: %3.
</translation>
    </message>
    <message>
        <source>it holds a test already, whose answers would be lost. Name another folder.</source>
        <translation>hier liegt schon ein Test, dessen Antworten verloren gingen. Nennen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>--version and --against name the same version.</source>
        <translation>--version und --against nennen dieselbe Version.</translation>
    </message>
    <message>
        <source>In answers.csv, listeners write which of the two X is: 1 or 2.</source>
        <translation>In answers.csv tragen die Hörenden ein, welche der beiden X ist: 1 oder 2.</translation>
    </message>
    <message>
        <source>In answers.csv, listeners write which is better: 1, 2 or same.</source>
        <translation>In answers.csv tragen die Hörenden ein, welche besser ist: 1, 2 oder same.</translation>
    </message>
    <message>
        <source>Wrote %1. Trials: %2. Keep key.csv from the listeners.</source>
        <translation>%1 geschrieben. Durchgänge: %2. Zeigen Sie key.csv den Hörenden nicht.</translation>
    </message>
    <message>
        <source>it holds no answers yet.</source>
        <translation>die Datei enthält noch keine Antworten.</translation>
    </message>
    <message>
        <source>--credit takes a recording, its performer and maybe a year, as p01.mid=Cortot,1951, not “%1”.</source>
        <translation>--credit erwartet eine Aufnahme, ihren Interpreten und eventuell ein Jahr, etwa p01.mid=Cortot,1951, nicht „%1“.</translation>
    </message>
    <message>
        <source>--mix takes a recording, and maybe a weight from 0 up, as Cortot_1951=2, not “%1”.</source>
        <translation>--mix erwartet eine Aufnahme und eventuell ein Gewicht ab 0, etwa Cortot_1951=2, nicht „%1“.</translation>
    </message>
    <message>
        <source>--%1 goes with --version %2.</source>
        <translation>--%1 gehört zu --version %2.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>--amount takes a number from -%1 to %1, not “%2”.</source>
        <translation>--amount erwartet eine Zahl von -%1 bis %1, nicht „%2“.</translation>
    </message>
    <message>
        <source>--mode takes a number from 1 up, not “%1”.</source>
        <translation>--mode erwartet eine Zahl ab 1, nicht „%1“.</translation>
    </message>
    <message>
        <source>--version mix needs --mix and a recording.</source>
        <translation>--version mix braucht --mix und eine Aufnahme.</translation>
    </message>
    <message>
        <source>--version exaggerated needs --on and the recording to exaggerate.</source>
        <translation>--version exaggerated braucht --on und die Aufnahme, die übertrieben werden soll.</translation>
    </message>
    <message>
        <source>Leave a recording out of the comparison. May be repeated.</source>
        <translation>Eine Aufnahme vom Vergleich ausnehmen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Give a recording its performer and year. May be repeated.</source>
        <translation>Interpret und Jahr einer Aufnahme angeben. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>For variation: score (strict time; the default), pairs, or a recording. For review: a recording, a file, others or none.</source>
        <translation>Für variation: score (strenges Zeitmaß; Standard), pairs oder eine Aufnahme. Für review: eine Aufnahme, eine Datei, others oder none.</translation>
    </message>
    <message>
        <source>For variation: intervals, or spline, which is the default with audio.</source>
        <translation>Für variation: intervals oder spline (Standard bei Audio).</translation>
    </message>
    <message>
        <source>For a synthetic version: the recording whose notes or sound are played.</source>
        <translation>Für eine synthetische Version: die Aufnahme, deren Noten oder Klang gespielt werden.</translation>
    </message>
    <message>
        <source>How far to exaggerate (0 is the average, 1 as played), or to move along a mode. The default is 2.</source>
        <translation>Wie stark übertrieben wird (0 ist der Durchschnitt, 1 wie gespielt) oder wie weit es entlang eines Modus geht. Standard ist 2.</translation>
    </message>
    <message>
        <source>The mode of variation to move along. The default is 1.</source>
        <translation>Der Variationsmodus, dem gefolgt wird. Standard ist 1.</translation>
    </message>
    <message>
        <source>A recording to mix, with its weight. One alone lends its timing. May be repeated.</source>
        <translation>Eine Aufnahme zum Mischen, mit ihrem Gewicht. Eine einzelne leiht ihr Timing. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>--%1 names “%2”, and there is no such recording to compare.</source>
        <translation>--%1 nennt „%2“, doch eine solche Aufnahme steht nicht zum Vergleich.</translation>
    </message>
    <message>
        <source>What a file is, and its notes</source>
        <translation>Was eine Datei ist, und ihre Noten</translation>
    </message>
    <message>
        <source>Each onset&apos;s time, bar and beat, and its loudness in audio</source>
        <translation>Zeit, Takt und Schlag jedes Einsatzes, bei Audio auch seine Lautstärke</translation>
    </message>
    <message>
        <source>Each note as matched, extra or missed</source>
        <translation>Jede Note als zugeordnet, zu viel oder fehlend</translation>
    </message>
    <message>
        <source>Where to listen, in words; with -o, a report to hand over</source>
        <translation>Wo sich das Hinhören lohnt, in Worten; mit -o ein Bericht zum Mitgeben</translation>
    </message>
    <message>
        <source>Whether each trouble spot has improved, from take to take</source>
        <translation>Ob sich jede Problemstelle von Aufnahme zu Aufnahme gebessert hat</translation>
    </message>
    <message>
        <source>Where the tempo is steady, slows, speeds up or is stressed</source>
        <translation>Wo das Tempo stabil ist, nachlässt, anzieht oder eine Note betont</translation>
    </message>
    <message>
        <source>How far the tempo fit depends on its priors</source>
        <translation>Wie stark das Tempomodell von seinen Priors abhängt</translation>
    </message>
    <message>
        <source>How sure it is that a phrase ends at each beat</source>
        <translation>Wie sicher auf jedem Schlag eine Phrase endet</translation>
    </message>
    <message>
        <source>How far the loudness follows the score&apos;s markings, and the pitch</source>
        <translation>Wie weit die Lautstärke den Dynamikzeichen und der Tonhöhe folgt</translation>
    </message>
    <message>
        <source>The velocities of each voice, as new values and smooth runs</source>
        <translation>Die Anschlagstärken jeder Stimme, als neue Werte und glatte Verläufe</translation>
    </message>
    <message>
        <source>Each take&apos;s dynamics, as the other pieces would predict them</source>
        <translation>Die Dynamik jeder Aufnahme, wie die anderen Stücke sie vorhersagen</translation>
    </message>
    <message>
        <source>Tempo and loudness together, through the piece</source>
        <translation>Tempo und Lautstärke zusammen, im Verlauf des Stücks</translation>
    </message>
    <message>
        <source>The distance between each two recordings, their clusters, and where each departs from the rest</source>
        <translation>Der Abstand zwischen je zwei Aufnahmen, ihre Cluster und wo jede von den übrigen abweicht</translation>
    </message>
    <message>
        <source>The mean relative tempo variation, and its principal modes</source>
        <translation>Die mittlere relative Tempovariation und ihre Hauptmodi</translation>
    </message>
    <message>
        <source>Compare the recordings of each piece in a folder, and write all tables and figures</source>
        <translation>Die Aufnahmen jedes Stücks in einem Ordner vergleichen und alle Tabellen und Grafiken schreiben</translation>
    </message>
    <message>
        <source>Write a version as MIDI, WAV or FLAC</source>
        <translation>Eine Version als MIDI, WAV oder FLAC schreiben</translation>
    </message>
    <message>
        <source>The results of listeners&apos; answers</source>
        <translation>Die Auswertung der Antworten aus einem Hörtest</translation>
    </message>
    <message>
        <source>Record a MIDI instrument (.mid) or a microphone (.wav), and then do as tempo does</source>
        <translation>Von einem MIDI-Instrument (.mid) oder Mikrofon (.wav) aufnehmen, dann weiter wie bei tempo</translation>
    </message>
    <message>
        <source>Write the files, with their corrections and comments, as a project</source>
        <translation>Die Dateien samt Korrekturen und Kommentaren als Projekt schreiben</translation>
    </message>
    <message>
        <source>Commands, each with an example:</source>
        <translation>Befehle, jeweils mit Beispiel:</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 bad input, 2 wrong usage.</source>
        <translation>Exit-Status: 0 fertig, 1 fehlerhafte Eingabe, 2 falscher Aufruf.</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>Am nächsten</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Departs most</source>
        <translation>Größte Abweichung</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Possibly the same recording: %1 and %2 (ρ = %3)
</source>
        <translation>Möglicherweise dieselbe Aufnahme: %1 und %2 (ρ = %3)
</translation>
    </message>
    <message>
        <source>%1 recordings. Their mean takes most time at %2: %3 times the usual.
</source>
        <translation>%1 Aufnahmen. Im Mittel nehmen sie sich bei %2 die meiste Zeit: %3-mal so viel wie sonst.
</translation>
    </message>
    <message>
        <source>  Mode %1 explains %2, and is greatest at %3
</source>
        <translation>  Modus %1 erklärt %2 und ist am größten bei %3
</translation>
    </message>
    <message>
        <source>  Tempo from %1 to %2, and loudness from %3 to %4
</source>
        <translation>  Tempo von %1 bis %2, Lautstärke von %3 bis %4
</translation>
    </message>
    <message>
        <source>  r = %1: %2
</source>
        <translation>  r = %1: %2
</translation>
    </message>
    <message>
        <source>  Voices, from the score:
</source>
        <translation>  Stimmen, nach der Partitur:
</translation>
    </message>
    <message>
        <source>  Voices, separated from the notes:
</source>
        <translation>  Stimmen, aus den Noten getrennt:
</translation>
    </message>
    <message>
        <source>    %1 notes: %2, runs: %3, new values: %4, about velocity %5, with noise of %6
</source>
        <translation>    %1 Noten: %2, Verläufe: %3, neue Werte: %4, Anschlagstärke um %5, Rauschen %6
</translation>
    </message>
    <message>
        <source>  r = %1, R² = %2. Learnt from other pieces: %3, in takes: %4
</source>
        <translation>  r = %1, R² = %2. Gelernt aus anderen Stücken: %3, in Aufnahmen: %4
</translation>
    </message>
    <message>
        <source>
On average, r = %1 and R² = %2.
</source>
        <translation>
Im Mittel ist r = %1 und R² = %2.
</translation>
    </message>
    <message>
        <source>  MIDI file of type %1: %2 notes in %3
</source>
        <translation>  MIDI-Datei vom Typ %1: %2 Noten in %3
</translation>
    </message>
    <message>
        <source>  Its grid gives the beats. Changes of tempo: %1. Metre: %2.
</source>
        <translation>  Ihr Raster gibt die Schläge vor. Tempowechsel: %1. Taktart: %2.
</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>  Recorded live: its beats come from --score or --beats, or else are estimated.
</source>
        <translation>  Live aufgenommen: Die Schläge kommen aus --score oder --beats, sonst werden sie geschätzt.
</translation>
    </message>
    <message>
        <source>  Match file: %1 notes in %2, of which %3 are matched.
</source>
        <translation>  Match-Datei: %1 Noten in %2, davon %3 zugeordnet.
</translation>
    </message>
    <message>
        <source>  Audio: %1 of %2 at %3 Hz. Channels: %4.
</source>
        <translation>  Audio: %1 im Format %2 bei %3 Hz. Kanäle: %4.
</translation>
    </message>
    <message>
        <source>  Project. Files: %1.
</source>
        <translation>  Projekt. Dateien: %1.
</translation>
    </message>
    <message>
        <source>  Table of loudness. Rows: %1. Performers: %2.
</source>
        <translation>  Lautstärketabelle. Zeilen: %1. Interpreten: %2.
</translation>
    </message>
    <message>
        <source>  Table of onsets. Performers: %1.
</source>
        <translation>  Einsatztabelle. Interpreten: %1.
</translation>
    </message>
    <message>
        <source>    %1: %2 onsets in %3, in %4
</source>
        <translation>    %1: %2 Einsätze in %3, im %4-Takt
</translation>
    </message>
    <message>
        <source>  Discography. Entries: %1.
</source>
        <translation>  Diskografie. Einträge: %1.
</translation>
    </message>
    <message>
        <source>inspect writes a table for one file at a time.</source>
        <translation>inspect schreibt eine Tabelle nur für jeweils eine Datei.</translation>
    </message>
    <message>
        <source>Say that bars were meant to be steady, slowing or speeding, or are free again. May be repeated.</source>
        <translation>Angeben, wie Takte gemeint waren: steady (stabil), slowing (langsamer), speeding (schneller) oder wieder free (frei). Mehrfach möglich.</translation>
    </message>
    <message>
        <source>For tempo: add a 95% band, each state&apos;s probability, and bounds on the parameters.</source>
        <translation>Für tempo: zusätzlich ein 95-%-Band, die Wahrscheinlichkeit jedes Zustands und Grenzen der Parameter.</translation>
    </message>
    <message>
        <source>For tempo: add splines with even knots, and with knots at the phrase boundaries.</source>
        <translation>Für tempo: zusätzlich Splines mit gleichmäßigen Knoten und mit Knoten an den Phrasengrenzen.</translation>
    </message>
    <message>
        <source>For predict and render: a take, score or project to learn dynamics from. May be repeated.</source>
        <translation>Für predict und render: Aufnahme, Partitur oder Projekt, woraus die Dynamik gelernt wird. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>For render and listen: smoothed (its timing; the default), dynamics (smoothed), both, predicted (dynamics) or original; or of several recordings: average, exaggerated, mix or mode. Alone, the program&apos;s version.</source>
        <translation>Für render und listen: smoothed (Timing geglättet; Standard), dynamics (Dynamik geglättet), both, predicted (Dynamik vorhergesagt) oder original; bei mehreren Aufnahmen: average, exaggerated, mix oder mode. Allein angegeben: die Programmversion.</translation>
    </message>
    <message>
        <source>For render and listen: from 0 (as played) through 1 (smoothed; the default) to 2 (metronomic).</source>
        <translation>Für render und listen: von 0 (wie gespielt) über 1 (geglättet; Standard) bis 2 (metronomisch).</translation>
    </message>
    <message>
        <source>For render: from 0.25 to 2, at the same pitch.</source>
        <translation>Für render: von 0.25 bis 2, bei gleicher Tonhöhe.</translation>
    </message>
    <message>
        <source>For render: add a click on each beat.</source>
        <translation>Für render: ein Klick auf jedem Schlag.</translation>
    </message>
    <message>
        <source>For record: the instrument or microphone, if there are several.</source>
        <translation>Für record: das Instrument oder Mikrofon, falls es mehrere gibt.</translation>
    </message>
    <message>
        <source>For record: stop after this long.</source>
        <translation>Für record: nach dieser Zeit aufhören.</translation>
    </message>
    <message>
        <source>Print one JSON object in place of the summary.</source>
        <translation>Ein JSON-Objekt statt der Zusammenfassung ausgeben.</translation>
    </message>
    <message>
        <source>Write the table of results.</source>
        <translation>Die Ergebnistabelle schreiben.</translation>
    </message>
    <message>
        <source>Exit with 1 if any recording was skipped.</source>
        <translation>Mit Status 1 enden, wenn eine Aufnahme übersprungen wurde.</translation>
    </message>
    <message>
        <source>How many recordings to work on at once. The results do not depend on it.</source>
        <translation>Wie viele Aufnahmen gleichzeitig bearbeitet werden. Die Ergebnisse hängen nicht davon ab.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>--%1 does not go with “%2”.</source>
        <translation>--%1 passt nicht zu „%2“.</translation>
    </message>
    <message>
        <source>--seconds takes a number above 0, not “%1”.</source>
        <translation>--seconds erwartet eine Zahl über 0, nicht „%1“.</translation>
    </message>
    <message>
        <source>For %1, -o takes a file name that ends in %2.</source>
        <translation>Bei %1 erwartet -o einen Dateinamen mit der Endung %2.</translation>
    </message>
    <message>
        <source>%1 needs -o and a folder for its results.</source>
        <translation>%1 braucht -o und einen Ordner für die Ergebnisse.</translation>
    </message>
    <message>
        <source>render needs -o and a file name that ends in .mid, .wav or .flac.</source>
        <translation>render braucht -o und einen Dateinamen mit der Endung .mid, .wav oder .flac.</translation>
    </message>
    <message>
        <source>--smoothing takes a number from 0 to 2, not “%1”.</source>
        <translation>--smoothing erwartet eine Zahl von 0 bis 2, nicht „%1“.</translation>
    </message>
    <message>
        <source>--speed takes a number from %1 to %2, not “%3”.</source>
        <translation>--speed erwartet eine Zahl von %1 bis %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>Shows how a piece was performed: tempo, phrasing, and how players differ.</source>
        <translation>Zeigt, wie ein Stück gespielt wurde: Tempo, Phrasierung und worin sich Interpreten unterscheiden.</translation>
    </message>
    <message>
        <source>One of the commands below.</source>
        <translation>Einer der Befehle unten.</translation>
    </message>
    <message>
        <source>Audio, videos, MIDI takes, scores, match files, tables of onsets, projects and folders.</source>
        <translation>Audio, Videos, MIDI-Aufnahmen, Partituren, Match-Dateien, Einsatztabellen, Projekte und Ordner.</translation>
    </message>
    <message>
        <source>Start with a command: %1.</source>
        <translation>Beginnen Sie mit einem Befehl: %1.</translation>
    </message>
    <message>
        <source>“record” takes no file but those that its options name.</source>
        <translation>„record“ nimmt nur Dateien an, die in seinen Optionen genannt sind.</translation>
    </message>
    <message>
        <source>“%1” needs a file.</source>
        <translation>„%1“ braucht eine Datei.</translation>
    </message>
    <message>
        <source>--threads takes a number from 1 up, not “%1”.</source>
        <translation>--threads erwartet eine Zahl ab 1, nicht „%1“.</translation>
    </message>
    <message>
        <source>--%1 takes a number from 1 to %2, not “%3”.</source>
        <translation>--%1 erwartet eine Zahl von 1 bis %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>--%1 takes bars such as 9-12, not “%2”.</source>
        <translation>--%1 erwartet Takte wie 9-12, nicht „%2“.</translation>
    </message>
    <message>
        <source>--%1 needs “=” and some words after “%2”.</source>
        <translation>--%1 braucht nach „%2“ ein „=“ und einen Text.</translation>
    </message>
    <message>
        <source>For review: every finding, and not only the short list.</source>
        <translation>Für review: alle Beobachtungen, nicht nur die Auswahl.</translation>
    </message>
    <message>
        <source>Attach a comment to bars. May be repeated.</source>
        <translation>Takte mit einem Kommentar versehen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Put the finding of this rank in your own words. May be repeated.</source>
        <translation>Die Beobachtung dieses Rangs in eigene Worte fassen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Take the finding of this rank off the list. May be repeated.</source>
        <translation>Die Beobachtung dieses Rangs von der Liste nehmen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>The day on which the take was played.</source>
        <translation>Der Tag, an dem die Aufnahme entstand.</translation>
    </message>
    <message>
        <source>For review: write each finding as WAV, original and smoothed, into this folder.</source>
        <translation>Für review: jede Beobachtung als WAV in diesen Ordner schreiben, original und geglättet.</translation>
    </message>
    <message>
        <source>Bars for blind listening. May be repeated. Without it, up to four are chosen.</source>
        <translation>Takte für den Blindtest. Mehrfach möglich. Ohne Angabe werden bis zu vier Ausschnitte gewählt.</translation>
    </message>
    <message>
        <source>For listen: ask which version X is, and not which is better.</source>
        <translation>Für listen: fragen, welche Version X ist, statt welche besser ist.</translation>
    </message>
    <message>
        <source>For listen: how often each excerpt comes. The default is 2.</source>
        <translation>Für listen: wie oft jeder Ausschnitt vorkommt. Standard ist 2.</translation>
    </message>
    <message>
        <source>For listen: the same number gives the same order again.</source>
        <translation>Für listen: Dieselbe Zahl ergibt wieder dieselbe Reihenfolge.</translation>
    </message>
    <message>
        <source>--date takes a day such as 2026-12-24, not “%1”.</source>
        <translation>--date erwartet einen Tag wie 2026-12-24, nicht „%1“.</translation>
    </message>
    <message>
        <source>it has no finding %1.</source>
        <translation>es gibt keine Beobachtung %1.</translation>
    </message>
    <message>
        <source>%1 takes one recording, and there are %2. Give one file, or choose a column with --performer.</source>
        <translation>%1 erwartet eine einzige Aufnahme, es sind aber %2. Geben Sie nur eine Datei an oder wählen Sie mit --performer eine Spalte.</translation>
    </message>
    <message>
        <source>--version predicted and --train go together: name the takes of other pieces to learn from, and their scores.</source>
        <translation>--version predicted und --train gehören zusammen: Nennen Sie die Aufnahmen anderer Stücke, aus denen gelernt wird, und ihre Partituren.</translation>
    </message>
    <message>
        <source>agogic-cli: %1
See agogic-cli --help.
</source>
        <translation>agogic-cli: %1
Siehe agogic-cli --help.
</translation>
    </message>
    <message>
        <source>its bar %1 has no beat %2.</source>
        <translation>Takt %1 hat keinen Schlag %2.</translation>
    </message>
    <message>
        <source>--sections takes %1, or bars such as 9,17,25:3, not “%2”.</source>
        <translation>--sections erwartet %1 oder Takte wie 9,17,25:3, nicht „%2“.</translation>
    </message>
    <message>
        <source>--boundaries takes none, or bars such as 9,17,25:3, not “%1”.</source>
        <translation>--boundaries erwartet none oder Takte wie 9,17,25:3, nicht „%1“.</translation>
    </message>
    <message>
        <source>--state takes bars and steady, slowing, speeding or free, as 9-12=steady, not “%1”.</source>
        <translation>--state erwartet Takte und steady, slowing, speeding oder free, etwa 9-12=steady, nicht „%1“.</translation>
    </message>
    <message>
        <source>no MIDI instrument is connected, so nothing was recorded.</source>
        <translation>es ist kein MIDI-Instrument angeschlossen, daher wurde nichts aufgenommen.</translation>
    </message>
    <message>
        <source>no microphone is connected, so nothing was recorded.</source>
        <translation>es ist kein Mikrofon angeschlossen, daher wurde nichts aufgenommen.</translation>
    </message>
    <message>
        <source>Choose the instrument with --port: %1.</source>
        <translation>Wählen Sie das Instrument mit --port: %1.</translation>
    </message>
    <message>
        <source>Choose the microphone with --port: %1.</source>
        <translation>Wählen Sie das Mikrofon mit --port: %1.</translation>
    </message>
    <message>
        <source>Recording from %1. Ctrl+C stops.
</source>
        <translation>Aufnahme von %1 läuft. Strg+C beendet sie.
</translation>
    </message>
    <message>
        <source>no key was struck, so nothing was recorded.</source>
        <translation>es wurde keine Taste angeschlagen, daher wurde nichts aufgenommen.</translation>
    </message>
    <message>
        <source>The take is in %1.
</source>
        <translation>Die Aufnahme liegt in %1.
</translation>
    </message>
    <message>
        <source>    %1 %2 sure
</source>
        <translation>    %1 %2 sicher
</translation>
    </message>
    <message>
        <source>  The most probable phrases:
</source>
        <translation>  Die wahrscheinlichsten Phrasen:
</translation>
    </message>
    <message>
        <source>%1 sure, to the beat</source>
        <translation>%1 sicher, auf den Schlag genau</translation>
    </message>
    <message>
        <source>The alignment is unsure</source>
        <translation>Die Zuordnung ist unsicher</translation>
    </message>
    <message>
        <source>  Notes: %1
</source>
        <translation>  Noten: %1
</translation>
    </message>
    <message>
        <source>%1 notes</source>
        <translation>%1 Noten</translation>
    </message>
    <message>
        <source>%1 clicks</source>
        <translation>%1 Klicks</translation>
    </message>
    <message>
        <source>Wrote %1: %2, %3, %4, %5.
</source>
        <translation>%1 geschrieben: %2, %3, %4, %5.
</translation>
    </message>
    <message>
        <source>its own sound</source>
        <translation>Originalklang</translation>
    </message>
    <message>
        <source>%1 (dismissed)</source>
        <translation>%1 (verworfen)</translation>
    </message>
    <message>
        <source>More with --all: %1</source>
        <translation>Weitere mit --all: %1</translation>
    </message>
    <message>
        <source>“%1” holds no other recording of its piece to compare it with.</source>
        <translation>„%1“ enthält keine andere Aufnahme des Stücks zum Vergleich.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>None of these takes has a trouble spot.</source>
        <translation>Keine dieser Aufnahmen hat eine Problemstelle.</translation>
    </message>
    <message>
        <source>it is the reference, and there is no other take to review.</source>
        <translation>dies ist die Referenz, und es gibt keine andere Aufnahme zu besprechen.</translation>
    </message>
    <message>
        <source>--clips writes one recording, and there are %1.</source>
        <translation>--clips schreibt eine einzige Aufnahme, es sind aber %1.</translation>
    </message>
    <message>
        <source>it is not of the same piece as %1. With a score, takes of a part of the piece count too.</source>
        <translation>dies ist nicht dasselbe Stück wie %1. Mit einer Partitur zählen auch Aufnahmen von Teilen des Stücks.</translation>
    </message>
    <message>
        <source>there is such a project already. To add to it, name it among the files too.</source>
        <translation>dieses Projekt gibt es schon. Um es zu ergänzen, nennen Sie es auch unter den Dateien.</translation>
    </message>
    <message>
        <source>Wrote %1. Recordings: %2.
</source>
        <translation>%1 geschrieben. Aufnahmen: %2.
</translation>
    </message>
    <message>
        <source>Working: %1%</source>
        <translation>In Arbeit: %1&#xa0;%</translation>
    </message>
    <message>
        <source>--edit corrects one recording, and there are %1.</source>
        <translation>--edit korrigiert eine einzige Aufnahme, es sind aber %1.</translation>
    </message>
    <message>
        <source>it is excluded, and so are all the others.</source>
        <translation>die Aufnahme ist ausgenommen, wie alle anderen auch.</translation>
    </message>
    <message>
        <source>there is no second recording to compare it with.</source>
        <translation>es gibt keine zweite Aufnahme zum Vergleich.</translation>
    </message>
    <message>
        <source> Without the score, its beats would be estimated.</source>
        <translation> Ohne die Partitur würden die Schläge geschätzt.</translation>
    </message>
    <message>
        <source>-o writes one recording, and there are %1.</source>
        <translation>-o schreibt eine einzige Aufnahme, es sind aber %1.</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>Standardausgabe</translation>
    </message>
    <message>
        <source>it cannot be written.</source>
        <translation>das Schreiben ist nicht möglich.</translation>
    </message>
    <message>
        <source>  Note: %1
</source>
        <translation>  Hinweis: %1
</translation>
    </message>
    <message>
        <source>  %1 in %2: %3 onsets in %4, usually at %5 beats a minute
</source>
        <translation>  %1 im %2-Takt: %3 Einsätze in %4, meist mit %5 Schlägen pro Minute
</translation>
    </message>
    <message>
        <source>  Sections:
</source>
        <translation>  Abschnitte:
</translation>
    </message>
    <message>
        <source>New tempi are about %1</source>
        <translation>Neue Tempi liegen um %1</translation>
    </message>
    <message>
        <source> (95%: %1 to %2)</source>
        <translation> (95&#xa0;%: %1 bis %2)</translation>
    </message>
    <message>
        <source>  RMSE in beats a minute: the model %1; %2 even knots %3; %4 phrase knots %5
</source>
        <translation>  RMSE in Schlägen pro Minute: Modell %1; %2 gleichmäßige Knoten %3; %4 Phrasenknoten %5
</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>Priors</translation>
    </message>
    <message>
        <source>RMSE</source>
        <translation>RMSE</translation>
    </message>
    <message>
        <source>Log likelihood</source>
        <translation>Log-Likelihood</translation>
    </message>
    <message>
        <source>States unchanged</source>
        <translation>Gleiche Zustände</translation>
    </message>
    <message>
        <source>this microphone cannot be opened. Another program may be using it.</source>
        <translation>dieses Mikrofon lässt sich nicht öffnen. Vielleicht verwendet es ein anderes Programm.</translation>
    </message>
    <message>
        <source>this microphone has gone away. Check its cable.</source>
        <translation>dieses Mikrofon ist nicht mehr da. Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>this microphone is not connected.</source>
        <translation>dieses Mikrofon ist nicht angeschlossen.</translation>
    </message>
    <message>
        <source>this MIDI port is not connected.</source>
        <translation>dieser MIDI-Port ist nicht verbunden.</translation>
    </message>
    <message>
        <source>this MIDI port cannot be opened (%1).</source>
        <translation>dieser MIDI-Port lässt sich nicht öffnen (%1).</translation>
    </message>
    <message>
        <source>this MIDI port has gone away. Check its cable.</source>
        <translation>dieser MIDI-Port ist nicht mehr da. Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>No key was struck on %1, so nothing was recorded.</source>
        <translation>Auf %1 wurde keine Taste angeschlagen, daher wurde nichts aufgenommen.</translation>
    </message>
    <message>
        <source>No sound came from %1, so nothing was recorded. Is it muted?</source>
        <translation>Von %1 kam kein Ton, daher wurde nichts aufgenommen. Ist es stummgeschaltet?</translation>
    </message>
    <message>
        <source>Change of Beat</source>
        <translation>Änderung des Schlags</translation>
    </message>
    <message>
        <source>Move of the Downbeat</source>
        <translation>Verschieben der Eins</translation>
    </message>
    <message>
        <source>Move of a Point</source>
        <translation>Verschieben eines Punkts</translation>
    </message>
    <message>
        <source>New Point</source>
        <translation>Neuer Punkt</translation>
    </message>
    <message>
        <source>Deletion of a Point</source>
        <translation>Löschen eines Punkts</translation>
    </message>
    <message>
        <source>Taps</source>
        <translation>Mitklopfen</translation>
    </message>
    <message>
        <source>Pinned Bar</source>
        <translation>Fixierter Takt</translation>
    </message>
    <message>
        <source>Clearing of Corrections</source>
        <translation>Löschen der Korrekturen</translation>
    </message>
    <message>
        <source>Change of Metre</source>
        <translation>Änderung der Taktart</translation>
    </message>
    <message>
        <source>Choice of Score</source>
        <translation>Wahl der Partitur</translation>
    </message>
    <message>
        <source>Change of Name or Year</source>
        <translation>Änderung von Name oder Jahr</translation>
    </message>
    <message>
        <source>Choice of Recordings</source>
        <translation>Wahl der Aufnahmen</translation>
    </message>
    <message>
        <source>there is no matching to write, as the other recording has not been analysed.</source>
        <translation>es gibt keinen Abgleich zu schreiben, da die andere Aufnahme nicht analysiert ist.</translation>
    </message>
    <message>
        <source>Change of State</source>
        <translation>Änderung des Zustands</translation>
    </message>
    <message>
        <source>New Section</source>
        <translation>Neuer Abschnitt</translation>
    </message>
    <message>
        <source>Clearing of Sections</source>
        <translation>Löschen der Abschnitte</translation>
    </message>
    <message>
        <source>Marked Phrase</source>
        <translation>Markierte Phrase</translation>
    </message>
    <message>
        <source>Clearing of Phrases</source>
        <translation>Löschen der Phrasen</translation>
    </message>
    <message>
        <source>a take that was being recorded</source>
        <translation>eine laufende Aufnahme</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source> and </source>
        <translation> und </translation>
    </message>
    <message>
        <source>--meter takes a time signature such as 3/4, not “%1”.</source>
        <translation>--meter erwartet eine Taktart wie 3/4, nicht „%1“.</translation>
    </message>
    <message>
        <source>--pickup takes the number of beats before the first bar line, not “%1”.</source>
        <translation>--pickup erwartet die Zahl der Schläge vor dem ersten Taktstrich, nicht „%1“.</translation>
    </message>
    <message>
        <source>Beat times that belong to a MIDI or audio take. May be repeated.</source>
        <translation>Schlagzeiten, die zu einer MIDI- oder Audioaufnahme gehören. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Estimate the beats of the takes, even if a score is open.</source>
        <translation>Die Schläge der Aufnahmen schätzen, auch wenn eine Partitur geöffnet ist.</translation>
    </message>
    <message>
        <source>A folder that holds the files of a project that have moved.</source>
        <translation>Ein Ordner mit den verschobenen Dateien eines Projekts.</translation>
    </message>
    <message>
        <source>A loudness table with the same performers, joined on bar and beat.</source>
        <translation>Eine Lautstärketabelle mit denselben Interpreten, verknüpft über Takt und Schlag.</translation>
    </message>
    <message>
        <source>One column of a wide table. May be repeated. Without it, every column.</source>
        <translation>Eine Spalte einer breiten Tabelle. Mehrfach möglich. Ohne Angabe alle Spalten.</translation>
    </message>
    <message>
        <source>The metre, where the input does not say or says wrongly.</source>
        <translation>Die Taktart, wenn die Eingabe keine oder eine falsche nennt.</translation>
    </message>
    <message>
        <source>The number of beats before the first bar line.</source>
        <translation>Die Zahl der Schläge vor dem ersten Taktstrich.</translation>
    </message>
    <message>
        <source>Roughly the beats a minute of a take that has no score.</source>
        <translation>Ungefähre Schläge pro Minute einer Aufnahme ohne Partitur.</translation>
    </message>
    <message>
        <source>en, de, fr or zh_CN, in place of the system&apos;s. JSON and CSV are always in English.</source>
        <translation>en, de, fr oder zh_CN statt der Systemsprache. JSON und CSV sind immer auf Englisch.</translation>
    </message>
    <message>
        <source>--tempo-hint takes beats a minute, not “%1”.</source>
        <translation>--tempo-hint erwartet Schläge pro Minute, nicht „%1“.</translation>
    </message>
    <message>
        <source>--prior takes noise, ramp, stress, spread or changes with a factor from %1 to %2, as in noise=0.5; or inverse-gamma, flat-variances, uniform-transitions or reset; not “%3”.</source>
        <translation>--prior erwartet noise, ramp, stress, spread oder changes mit einem Faktor von %1 bis %2, etwa noise=0.5; oder inverse-gamma, flat-variances, uniform-transitions oder reset; nicht „%3“.</translation>
    </message>
    <message>
        <source>--phrase-length takes auto or a number of bars from %1 to %2, not “%3”.</source>
        <translation>--phrase-length erwartet auto oder eine Taktanzahl von %1 bis %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>--basis takes dyn or dync, and pit, not “%1”.</source>
        <translation>--basis erwartet dyn oder dync sowie pit, nicht „%1“.</translation>
    </message>
    <message>
        <source>adaptive (the default) suits any piece; paper is as published.</source>
        <translation>adaptive (Standard) passt zu jedem Stück; paper entspricht der Publikation.</translation>
    </message>
    <message>
        <source>Of timing: multiplicative (the default), additive (the default under the published priors) or intervals.</source>
        <translation>Für das Timing: multiplicative (Standard), additive (Standard bei den publizierten Priors) oder intervals.</translation>
    </message>
    <message>
        <source>Parts that are fitted apart: auto (the default), marks, found or none. agogic-cli also takes the bars where they begin, as 9,17.</source>
        <translation>Getrennt modellierte Teile: auto (Standard), marks, found oder none. agogic-cli nimmt auch ihre Anfangstakte an, etwa 9,17.</translation>
    </message>
    <message>
        <source>Edit the priors of timing: a factor on noise, ramp, stress, spread or changes, as noise=0.5; or inverse-gamma, flat-variances, uniform-transitions or reset. May be repeated.</source>
        <translation>Die Priors des Timings ändern: ein Faktor für noise, ramp, stress, spread oder changes, etwa noise=0.5; oder inverse-gamma, flat-variances, uniform-transitions oder reset. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Look for phrases of about so many bars, from 1 to 32; or auto.</source>
        <translation>Phrasen von etwa so vielen Takten suchen, von 1 bis 32; oder auto.</translation>
    </message>
    <message>
        <source>Of dynamics: dyn or dync, and pit. The default is what the input allows of dyn,pit.</source>
        <translation>Für die Dynamik: dyn oder dync sowie pit. Standard ist dyn,pit, soweit die Eingabe es erlaubt.</translation>
    </message>
    <message>
        <source>One weight for each kind of dynamic marking, and not for each marking.</source>
        <translation>Ein Gewicht je Art von Dynamikzeichen statt je Zeichen.</translation>
    </message>
    <message>
        <source>--%1 takes %2, not “%3”.</source>
        <translation>--%1 erwartet %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>The MIDI port “%1” is not connected.</source>
        <translation>Der MIDI-Port „%1“ ist nicht verbunden.</translation>
    </message>
    <message>
        <source>The MIDI port “%1” cannot be opened (%2).</source>
        <translation>Der MIDI-Port „%1“ lässt sich nicht öffnen (%2).</translation>
    </message>
    <message>
        <source>No sound device was found.</source>
        <translation>Es wurde kein Audiogerät gefunden.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>In beats a minute</source>
        <translation>In Schlägen pro Minute</translation>
    </message>
    <message>
        <source>&lt;i&gt;fitted&lt;/i&gt;</source>
        <translation>&lt;i&gt;geschätzt&lt;/i&gt;</translation>
    </message>
    <message>
        <source>&lt;i&gt;95%&lt;/i&gt;</source>
        <translation>&lt;i&gt;95&#xa0;%&lt;/i&gt;</translation>
    </message>
    <message>
        <source>New tempi</source>
        <translation>Neue Tempi</translation>
    </message>
    <message>
        <source>Their spread</source>
        <translation>Ihre Streuung</translation>
    </message>
    <message>
        <source>Slowing a bar</source>
        <translation>Ritard. je Takt</translation>
    </message>
    <message>
        <source>A stress</source>
        <translation>Betonung</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>In milliseconds</source>
        <translation>In Millisekunden</translation>
    </message>
    <message>
        <source>A beat</source>
        <translation>Ein Schlag</translation>
    </message>
    <message>
        <source>An accent</source>
        <translation>Ein Akzent</translation>
    </message>
    <message>
        <source>steady</source>
        <translation>stabil</translation>
    </message>
    <message>
        <source>slow</source>
        <translation>langs.</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>schn.</translation>
    </message>
    <message>
        <source>stress</source>
        <translation>Betonung</translation>
    </message>
    <message>
        <source>&lt;i&gt;from&lt;/i&gt;</source>
        <translation>&lt;i&gt;von&lt;/i&gt;</translation>
    </message>
    <message>
        <source>Chance of the next state</source>
        <translation>Chance des nächsten Zustands</translation>
    </message>
    <message>
        <source>RMSE, in beats a minute</source>
        <translation>RMSE, in Schlägen/min</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Das Modell</translation>
    </message>
    <message>
        <source>Spline, even knots</source>
        <translation>Spline, gleichm. Knoten</translation>
    </message>
    <message>
        <source>Spline, knots at phrases</source>
        <translation>Spline, Phrasenknoten</translation>
    </message>
    <message>
        <source>Quality of fit</source>
        <translation>Anpassungsgüte</translation>
    </message>
    <message>
        <source>Tempo objective</source>
        <translation>Tempo-Zielfunktion</translation>
    </message>
    <message>
        <source>Phrase log evidence</source>
        <translation>Phrasen-Log-Evidenz</translation>
    </message>
    <message>
        <source>Dynamics explained</source>
        <translation>Erklärte Dynamik</translation>
    </message>
    <message>
        <source>Bayesian</source>
        <translation>Bayes</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Kleinste Quadrate</translation>
    </message>
    <message>
        <source>The take hesitates, so version B is smoothed by the model of intervals.</source>
        <translation>Die Aufnahme stockt; Version B wird daher mit dem Intervallmodell geglättet.</translation>
    </message>
    <message>
        <source>The arc priors were learnt from your marked phrases (%1).</source>
        <translation>Die Priors der Bögen wurden aus Ihren markierten Phrasen gelernt (%1).</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>de</translation>
    </message>
    <message>
        <source>--size takes a width and a height from 640x480 to %1x%1, not “%2”.</source>
        <translation>--size erwartet Breite und Höhe von 640x480 bis %1x%1, nicht „%2“.</translation>
    </message>
    <message>
        <source>--show takes band, arcs, splines, and voices or prediction; or none; not “%1”.</source>
        <translation>--show erwartet band, arcs, splines sowie voices oder prediction; oder none; nicht „%1“.</translation>
    </message>
    <message>
        <source>Shows and plays back how a piece was performed.</source>
        <translation>Macht sichtbar und hörbar, wie ein Stück gespielt wurde.</translation>
    </message>
    <message>
        <source>Audio, MIDI takes, scores, match files, tables of onsets, folders, or a project.</source>
        <translation>Audio, MIDI-Aufnahmen, Partituren, Match-Dateien, Einsatztabellen, Ordner oder ein Projekt.</translation>
    </message>
    <message>
        <source>Open the built-in synthetic example.</source>
        <translation>Das eingebaute synthetische Beispiel öffnen.</translation>
    </message>
    <message>
        <source>Write the figure as .png, .pdf or .svg, and exit.</source>
        <translation>Die Grafik als .png, .pdf oder .svg schreiben und beenden.</translation>
    </message>
    <message>
        <source>Write the whole window as .png, and exit.</source>
        <translation>Das ganze Fenster als .png schreiben und beenden.</translation>
    </message>
    <message>
        <source>The size of the figure or the window.</source>
        <translation>Die Größe der Grafik oder des Fensters.</translation>
    </message>
    <message>
        <source>What to draw, of band, arcs, splines, and voices or prediction; or none.</source>
        <translation>Was gezeichnet wird: band, arcs, splines sowie voices oder prediction; oder none.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>--export takes a name that ends in .png, .pdf or .svg.</source>
        <translation>--export erwartet einen Namen mit der Endung .png, .pdf oder .svg.</translation>
    </message>
    <message>
        <source>--screenshot takes a name that ends in .png.</source>
        <translation>--screenshot erwartet einen Namen mit der Endung .png.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. Use --export to write a figure.</source>
        <translation>Es gibt keinen Bildschirm für das Fenster. Mit --export schreiben Sie eine Grafik.</translation>
    </message>
    <message>
        <source>Beats and bars are estimated: about %1 a minute, in %2.</source>
        <translation>Schläge und Takte sind geschätzt: etwa %1 pro Minute, im %2-Takt.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Microphone: %1</source>
        <translation>Mikrofon: %1</translation>
    </message>
    <message>
        <source>this beat comes before the one in the row above. Put the rows in the order played.</source>
        <translation>dieser Schlag liegt vor dem der Zeile darüber. Ordnen Sie die Zeilen so, wie gespielt wurde.</translation>
    </message>
    <message>
        <source>the piece is longer than a million beats.</source>
        <translation>das Stück ist länger als eine Million Schläge.</translation>
    </message>
    <message>
        <source>the tempo is missing or impossible.</source>
        <translation>das Tempo fehlt oder ist unmöglich.</translation>
    </message>
    <message>
        <source>time runs backwards, from %1 s to %2 s.</source>
        <translation>die Zeit läuft rückwärts, von %1 s auf %2 s.</translation>
    </message>
    <message>
        <source>it has too few onsets to analyse: none.</source>
        <translation>zu wenige Einsätze für eine Analyse: keine.</translation>
    </message>
    <message>
        <source>its times run to more than %1 hours.</source>
        <translation>die Zeiten reichen über mehr als %1 Stunden.</translation>
    </message>
    <message>
        <source>only a take that is aligned to a score can be pinned to a bar.</source>
        <translation>nur in einer Aufnahme, die einer Partitur zugeordnet ist, lässt sich ein Takt fixieren.</translation>
    </message>
    <message>
        <source>its score has no bar %1.</source>
        <translation>die Partitur hat keinen Takt %1.</translation>
    </message>
    <message>
        <source>%1 s is outside the recording.</source>
        <translation>%1 s liegt außerhalb der Aufnahme.</translation>
    </message>
    <message>
        <source>its beats come from a file or a score, so their size and the downbeat are set by the metre and the pickup.</source>
        <translation>die Schläge stammen aus einer Datei oder Partitur; ihr Notenwert und die Eins ergeben sich daher aus Taktart und Auftakt.</translation>
    </message>
    <message>
        <source>“%1” must be %2, not “%3”.</source>
        <translation>„%1“ muss %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>it is not a file of listeners&apos; answers.</source>
        <translation>dies ist keine Datei mit Antworten aus einem Hörtest.</translation>
    </message>
    <message>
        <source>trial “%1” is in no key. Name the test&apos;s key.csv among the files.</source>
        <translation>Durchgang „%1“ steht in keinem Schlüssel. Nennen Sie die key.csv des Tests unter den Dateien.</translation>
    </message>
    <message>
        <source>answers cannot be added to it, since it is not as Agogic wrote it. Choose another file.</source>
        <translation>Antworten lassen sich nicht anfügen, da die Datei nicht mehr so ist, wie Agogic sie geschrieben hat. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>it is the key of another test. Tally each test by itself.</source>
        <translation>dies ist der Schlüssel eines anderen Tests. Werten Sie jeden Test einzeln aus.</translation>
    </message>
    <message>
        <source>“%1” against “%2”</source>
        <translation>„%1“ gegen „%2“</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Falsch</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>correct</comment>
        <translation>Richtig</translation>
    </message>
    <message>
        <source>Share right</source>
        <translation>Anteil richtig</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Schlechter</translation>
    </message>
    <message>
        <source>Similar</source>
        <translation>Ähnlich</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Besser</translation>
    </message>
    <message>
        <source>Share better</source>
        <translation>Anteil besser</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>95-%-Intervall</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>this score does not have the same beats as the onsets. Check the piece and its repeats.</source>
        <translation>diese Partitur hat nicht dieselben Schläge wie die Einsätze. Prüfen Sie das Stück und seine Wiederholungen.</translation>
    </message>
    <message>
        <source>it is a score, which needs a take or a table of onsets to go with it.</source>
        <translation>dies ist eine Partitur; dazu gehört noch eine Aufnahme oder eine Einsatztabelle.</translation>
    </message>
    <message>
        <source>this score goes with none of the recordings.</source>
        <translation>diese Partitur passt zu keiner der Aufnahmen.</translation>
    </message>
    <message>
        <source>it holds no onset times, and as loudness it belongs to none of the open recordings. Open it with times for the same performers.</source>
        <translation>die Datei enthält keine Einsatzzeiten und gehört als Lautstärke zu keiner geöffneten Aufnahme. Öffnen Sie sie mit Zeiten derselben Interpreten.</translation>
    </message>
    <message>
        <source>its beats fit none of the takes given.</source>
        <translation>die Schläge passen zu keiner der angegebenen Aufnahmen.</translation>
    </message>
    <message>
        <source>Too few recordings to look for clusters.</source>
        <translation>Zu wenige Aufnahmen, um Cluster zu suchen.</translation>
    </message>
    <message>
        <source>One cluster: the gap statistic finds no groups.</source>
        <translation>Ein Cluster: Die Gap-Statistik findet keine Gruppen.</translation>
    </message>
    <message>
        <source>%1 clusters, by the gap statistic.</source>
        <translation>%1 Cluster, laut Gap-Statistik.</translation>
    </message>
    <message>
        <source>%1% slower</source>
        <translation>%1&#xa0;% langsamer</translation>
    </message>
    <message>
        <source>%1% faster</source>
        <translation>%1&#xa0;% schneller</translation>
    </message>
    <message>
        <source>%1 than the others</source>
        <translation>%1 als die anderen</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>mean tempo</source>
        <translation>mittl. Tempo</translation>
    </message>
    <message>
        <source>slowing</source>
        <translation>langsamer</translation>
    </message>
    <message>
        <source>spread of tempi</source>
        <translation>Tempostreuung</translation>
    </message>
    <message>
        <source>phrasing</source>
        <translation>Phrasierung</translation>
    </message>
    <message>
        <source>style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>tempo curve</source>
        <translation>Tempokurve</translation>
    </message>
    <message>
        <source>there is no recording “%1” to mix it with.</source>
        <translation>es gibt keine Aufnahme „%1“ zum Mischen.</translation>
    </message>
    <message>
        <source>a mix needs a recording with a weight above 0.</source>
        <translation>eine Mischung braucht eine Aufnahme mit einem Gewicht über 0.</translation>
    </message>
    <message>
        <source>there is no mode %1: these recordings have %2.</source>
        <translation>es gibt keinen Modus %1: Diese Aufnahmen haben %2.</translation>
    </message>
    <message>
        <source>it is not among the recordings that are compared.</source>
        <translation>die Aufnahme gehört nicht zu den verglichenen.</translation>
    </message>
    <message>
        <source>a worm needs loudness too: open it with a loudness table, or use audio or a MIDI take whose velocities vary.</source>
        <translation>ein Wurm braucht auch die Lautstärke: Öffnen Sie eine Lautstärketabelle dazu oder verwenden Sie Audio oder eine MIDI-Aufnahme mit wechselnder Anschlagstärke.</translation>
    </message>
    <message>
        <source>it has too few notes to analyse: none is matched.</source>
        <translation>zu wenige Noten für eine Analyse: Keine ist zugeordnet.</translation>
    </message>
    <message>
        <source>it has no column “%1”. Its performers are: %2.</source>
        <translation>es gibt keine Spalte „%1“. Die Interpreten sind: %2.</translation>
    </message>
    <message>
        <source>%1 (Column “%2”.)</source>
        <translation>%1 (Spalte „%2“.)</translation>
    </message>
    <message>
        <source>it has no column “%1”.</source>
        <translation>es gibt keine Spalte „%1“.</translation>
    </message>
    <message>
        <source> And </source>
        <translation> Und </translation>
    </message>
    <message>
        <source>it has no dynamics to explain: all is equally loud.</source>
        <translation>es gibt keine Dynamik zu erklären: Alles ist gleich laut.</translation>
    </message>
    <message>
        <source>it has no dynamics to explain: nothing was played under a marking.</source>
        <translation>es gibt keine Dynamik zu erklären: Unter keinem Dynamikzeichen wurde etwas gespielt.</translation>
    </message>
    <message>
        <source>pitch explains %1</source>
        <translation>Tonhöhe erklärt %1</translation>
    </message>
    <message>
        <source>markings explain %1, and pitch %2</source>
        <translation>Zeichen erklären %1, Tonhöhe %2</translation>
    </message>
    <message>
        <source>markings explain %1</source>
        <translation>Zeichen erklären %1</translation>
    </message>
    <message>
        <source>it is longer than %1 hours.</source>
        <translation>die Aufnahme ist länger als %1 Stunden.</translation>
    </message>
    <message>
        <source>it holds no sound: it is empty or cut short.</source>
        <translation>die Datei enthält keinen Ton: Sie ist leer oder unvollständig.</translation>
    </message>
    <message>
        <source>it has no loudness to analyse. Open it with a loudness table, or use audio or a MIDI take whose velocities vary.</source>
        <translation>es gibt keine Lautstärke zu analysieren. Öffnen Sie eine Lautstärketabelle dazu oder verwenden Sie Audio oder eine MIDI-Aufnahme mit wechselnder Anschlagstärke.</translation>
    </message>
    <message>
        <source>playing predicted dynamics needs a MIDI take, whose velocities can be set.</source>
        <translation>vorhergesagte Dynamik lässt sich nur mit einer MIDI-Aufnahme abspielen, deren Anschlagstärken einstellbar sind.</translation>
    </message>
    <message>
        <source>%1, column “%2”</source>
        <translation>%1, Spalte „%2“</translation>
    </message>
    <message>
        <source>it has too few notes to find a beat in.</source>
        <translation>zu wenige Noten, um einen Puls zu finden.</translation>
    </message>
    <message>
        <source>only its beats are aligned, since another recording cannot say which notes are right. Give it a written score.</source>
        <translation>nur die Schläge sind zugeordnet, denn eine andere Aufnahme kann nicht sagen, welche Töne richtig sind. Geben Sie eine notierte Partitur an.</translation>
    </message>
    <message>
        <source>only a take that is opened with its score has aligned notes.</source>
        <translation>zugeordnete Noten hat nur eine Aufnahme, die mit ihrer Partitur geöffnet ist.</translation>
    </message>
    <message>
        <source>it has too few onsets to analyse: %1, where %2 are needed.</source>
        <translation>zu wenige Einsätze für eine Analyse: %1, nötig sind %2.</translation>
    </message>
    <message>
        <source>As chosen</source>
        <translation>Wie gewählt</translation>
    </message>
    <message>
        <source>Inverse Gamma in place of Gamma</source>
        <translation>Inverse Gamma statt Gamma</translation>
    </message>
    <message>
        <source>A tenth of the noise variance</source>
        <translation>Ein Zehntel der Rauschvarianz</translation>
    </message>
    <message>
        <source>Flat priors on the variances</source>
        <translation>Flache Priors für die Varianzen</translation>
    </message>
    <message>
        <source>Uniform priors on the transitions</source>
        <translation>Gleichverteilte Priors für die Übergänge</translation>
    </message>
    <message>
        <source>as played</source>
        <translation>wie gespielt</translation>
    </message>
    <message>
        <source>metronomic</source>
        <translation>metronomisch</translation>
    </message>
    <message>
        <source>smoothed</source>
        <translation>geglättet</translation>
    </message>
    <message>
        <source>%1 smoothed</source>
        <translation>%1 geglättet</translation>
    </message>
    <message>
        <source>%1 metronomic</source>
        <translation>%1 metronomisch</translation>
    </message>
    <message>
        <source>it is silent. Check the microphone, or the export that made it.</source>
        <translation>die Aufnahme ist stumm. Prüfen Sie das Mikrofon oder den Export, aus dem sie stammt.</translation>
    </message>
    <message>
        <source>it has too few notes to analyse: none.</source>
        <translation>zu wenige Noten für eine Analyse: keine.</translation>
    </message>
    <message>
        <source>it is a discography, which only names the recordings.</source>
        <translation>dies ist eine Diskografie, die die Aufnahmen nur benennt.</translation>
    </message>
    <message>
        <source>it is not a table of beat times.</source>
        <translation>dies ist keine Tabelle mit Schlagzeiten.</translation>
    </message>
    <message>
        <source>it is not a table of loudness values.</source>
        <translation>dies ist keine Tabelle mit Lautstärkewerten.</translation>
    </message>
    <message>
        <source>the average</source>
        <translation>Durchschnitt</translation>
    </message>
    <message>
        <source>exaggerated</source>
        <translation>übertrieben</translation>
    </message>
    <message>
        <source>a mix of performers</source>
        <translation>Mischung von Interpreten</translation>
    </message>
    <message>
        <source>along a mode</source>
        <translation>entlang eines Modus</translation>
    </message>
    <message>
        <source>staff %1, voice %2</source>
        <translation>System %1, Stimme %2</translation>
    </message>
    <message>
        <source>%1, note %2</source>
        <translation>%1, Ton %2</translation>
    </message>
    <message>
        <source>voice %1</source>
        <translation>Stimme %1</translation>
    </message>
    <message>
        <source>voices need notes and their velocities, which a table of onsets does not have. They come from a MIDI take.</source>
        <translation>Stimmen brauchen Noten und Anschlagstärken, die eine Einsatztabelle nicht enthält. Dafür ist eine MIDI-Aufnahme nötig.</translation>
    </message>
    <message>
        <source>it has no dynamics to smooth: all its notes have the same velocity.</source>
        <translation>es gibt keine Dynamik zu glätten: Alle Noten haben dieselbe Anschlagstärke.</translation>
    </message>
    <message>
        <source>%1 matched, %2 wrong, %3 extra, %4 missed</source>
        <translation>%1 zugeordnet, %2 falsch, %3 zu viel, %4 fehlend</translation>
    </message>
    <message>
        <source>, %1 not made out</source>
        <translation>, %1 nicht erkannt</translation>
    </message>
    <message>
        <source>bar %1, beat %2</source>
        <translation>Takt %1, Schlag %2</translation>
    </message>
    <message>
        <source>Bar %1</source>
        <translation>Takt %1</translation>
    </message>
    <message>
        <source>Bars %1 to %2</source>
        <translation>Takte %1 bis %2</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <comment>the format of a date</comment>
        <translation>d. MMMM yyyy</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>speeding up</source>
        <translation>schneller</translation>
    </message>
    <message>
        <source>tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>loudness</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>dynamics smoothed</source>
        <translation>Dynamik geglättet</translation>
    </message>
    <message>
        <source>timing and dynamics smoothed</source>
        <translation>Timing und Dynamik geglättet</translation>
    </message>
    <message>
        <source>dynamics predicted</source>
        <translation>Dynamik vorhergesagt</translation>
    </message>
    <message>
        <source>synthetic timing</source>
        <translation>synthetisches Timing</translation>
    </message>
    <message>
        <source>additive model</source>
        <translation>additives Modell</translation>
    </message>
    <message>
        <source>multiplicative model</source>
        <translation>multiplikatives Modell</translation>
    </message>
    <message>
        <source>intervals model</source>
        <translation>Intervallmodell</translation>
    </message>
    <message>
        <source>published priors</source>
        <translation>publizierte Priors</translation>
    </message>
    <message>
        <source>adaptive priors</source>
        <translation>adaptive Priors</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, geändert</translation>
    </message>
    <message>
        <source>its sound cannot be read: the file is cut short or damaged. Copy it again.</source>
        <translation>der Ton lässt sich nicht lesen: Die Datei ist unvollständig oder beschädigt. Kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>it has no sound track.</source>
        <translation>die Datei hat keine Tonspur.</translation>
    </message>
    <message>
        <source>its sound is protected, or in a form that cannot be decoded.</source>
        <translation>der Ton ist geschützt oder in einem Format, das sich nicht dekodieren lässt.</translation>
    </message>
    <message>
        <source>it needs FFmpeg&apos;s libraries, which were not found. Install libavformat%1.</source>
        <translation>dafür sind die FFmpeg-Bibliotheken nötig, die nicht gefunden wurden. Installieren Sie libavformat%1.</translation>
    </message>
    <message>
        <source>there is no such file.</source>
        <translation>diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>this is a folder. Open the files in it.</source>
        <translation>dies ist ein Ordner. Öffnen Sie die Dateien darin.</translation>
    </message>
    <message>
        <source>it cannot be read (%1).</source>
        <translation>die Datei lässt sich nicht lesen (%1).</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>die Datei ist leer.</translation>
    </message>
    <message>
        <source>it cannot be written (%1).</source>
        <translation>die Datei lässt sich nicht schreiben (%1).</translation>
    </message>
    <message>
        <source>this folder cannot be made.</source>
        <translation>dieser Ordner lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>this is one of the input files. Choose another name.</source>
        <translation>dies ist eine der Eingabedateien. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>this folder holds no recordings, scores or tables.</source>
        <translation>dieser Ordner enthält keine Aufnahmen, Partituren oder Tabellen.</translation>
    </message>
    <message>
        <source>there is a file of this name already, and a take never replaces one.</source>
        <translation>eine Datei dieses Namens gibt es schon, und eine Aufnahme überschreibt nie eine Datei.</translation>
    </message>
    <message>
        <source>a WAV file cannot hold more.</source>
        <translation>mehr passt nicht in eine WAV-Datei.</translation>
    </message>
    <message>
        <source>sound can be read only from a file of its own, and not from a pipe or an archive.</source>
        <translation>Audio lässt sich nur aus einer eigenen Datei lesen, nicht aus einer Pipe oder einem Archiv.</translation>
    </message>
    <message>
        <source>a point has no frame, or its layer has no sample rate.</source>
        <translation>einem Punkt fehlt der Frame oder seiner Ebene die Abtastrate.</translation>
    </message>
    <message>
        <source>its clock is impossible.</source>
        <translation>die Zeitbasis ist unmöglich.</translation>
    </message>
    <message>
        <source>this line is damaged or cut short.</source>
        <translation>diese Zeile ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>the MIDI data is damaged.</source>
        <translation>die MIDI-Daten sind beschädigt.</translation>
    </message>
    <message>
        <source>the MIDI file is cut short. Copy or save it again.</source>
        <translation>die MIDI-Datei ist unvollständig. Kopieren oder speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>it lasts longer than %1 hours, so its timing must be damaged.</source>
        <translation>die Datei dauert länger als %1 Stunden; ihre Zeitangaben müssen beschädigt sein.</translation>
    </message>
    <message>
        <source>this duration is impossible.</source>
        <translation>diese Dauer ist unmöglich.</translation>
    </message>
    <message>
        <source>the divisions of a quarter note must be above 0.</source>
        <translation>die Unterteilung der Viertelnote muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>this pitch is impossible.</source>
        <translation>diese Tonhöhe ist unmöglich.</translation>
    </message>
    <message>
        <source>the bar or the beat is missing.</source>
        <translation>der Takt oder der Schlag fehlt.</translation>
    </message>
    <message>
        <source>“%1” is not a bar or beat number.</source>
        <translation>„%1“ ist keine Takt- oder Schlagnummer.</translation>
    </message>
    <message>
        <source>%1 is not a whole bar number.</source>
        <translation>%1 ist keine ganze Taktzahl.</translation>
    </message>
    <message>
        <source>a bar has no beat %1.</source>
        <translation>ein Takt hat keinen Schlag %1.</translation>
    </message>
    <message>
        <source>it is damaged: it claims %1 channels at %2 Hz.</source>
        <translation>die Datei ist beschädigt: Sie gibt %1 Kanäle bei %2 Hz an.</translation>
    </message>
    <message>
        <source>a WAV file cannot hold so much. Write FLAC.</source>
        <translation>so viel passt nicht in eine WAV-Datei. Verwenden Sie FLAC.</translation>
    </message>
    <message>
        <source>it holds no onset times. Expected a column of rising times in seconds, perhaps with bar and beat beside it.</source>
        <translation>die Datei enthält keine Einsatzzeiten. Erwartet wird eine Spalte aufsteigender Zeiten in Sekunden, eventuell mit Takt und Schlag daneben.</translation>
    </message>
    <message>
        <source>the compressed file is damaged or cut short. Copy or save it again.</source>
        <translation>die komprimierte Datei ist beschädigt oder unvollständig. Kopieren oder speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>it cannot be written (packing failed).</source>
        <translation>die Datei lässt sich nicht schreiben (Packen fehlgeschlagen).</translation>
    </message>
    <message>
        <source>the project is damaged. Copy it again, or open a backup.</source>
        <translation>das Projekt ist beschädigt. Kopieren Sie es erneut oder öffnen Sie eine Sicherung.</translation>
    </message>
    <message>
        <source>this file of the project is no longer there. Put it beside the project, or locate it.</source>
        <translation>diese Datei des Projekts ist nicht mehr da. Legen Sie sie neben das Projekt oder geben Sie ihren Ort an.</translation>
    </message>
    <message>
        <source>it was saved by a newer Agogic, in format %1, and this one reads up to format %2. Update Agogic to open it.</source>
        <translation>die Datei stammt von einem neueren Agogic und hat Format %1; dieses liest bis Format %2. Aktualisieren Sie Agogic, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>the piano&apos;s sound font cannot be loaded. Install the package musescore-general-soundfont-small, or name a font in AGOGIC_SOUNDFONT.</source>
        <translation>der Soundfont des Klaviers lässt sich nicht laden. Installieren Sie das Paket musescore-general-soundfont-small oder nennen Sie einen Soundfont in AGOGIC_SOUNDFONT.</translation>
    </message>
    <message>
        <source>the piano cannot be played for more than %1 hours.</source>
        <translation>das Klavier kann nicht länger als %1 Stunden spielen.</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>Takt</translation>
    </message>
    <message>
        <source>beat</source>
        <translation>Schlag</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fixiert</translation>
    </message>
    <message>
        <source>Boundaries</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>A sharp peak is a phrase that clearly ends on one beat, and a wide one a phrase that ends somewhere there; click one to hear the phrase.</source>
        <translation>Eine scharfe Spitze ist eine Phrase, die klar auf einem Schlag endet, eine breite eine, die irgendwo dort endet; ein Klick darauf spielt die Phrase.</translation>
    </message>
    <message>
        <source>how sure it is that a phrase ends, from %1</source>
        <translation>wie sicher eine Phrase endet, nach %1</translation>
    </message>
    <message>
        <source>just here</source>
        <translation>genau hier</translation>
    </message>
    <message>
        <source>within %1 beats</source>
        <translation>binnen %1 Schlägen</translation>
    </message>
    <message>
        <source>your marks</source>
        <translation>Ihre Marken</translation>
    </message>
    <message>
        <source>A phrase ends about %1, %2 sure</source>
        <translation>Eine Phrase endet etwa bei %1, zu %2 sicher</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>Dynamik</translation>
    </message>
    <message>
        <source>The dots are how loudly it was played; as chosen under View, the lines are what the score&apos;s markings account for, or each voice&apos;s smooth runs, or what other pieces would predict.</source>
        <translation>Die Punkte zeigen, wie laut gespielt wurde; die Linien je nach Wahl unter „Ansicht“, was die Dynamikzeichen erklären, die glatten Verläufe jeder Stimme oder was andere Stücke vorhersagen.</translation>
    </message>
    <message>
        <source>velocity</source>
        <translation>Anschlagstärke</translation>
    </message>
    <message>
        <source>% of the loudest</source>
        <translation>% des Maximums</translation>
    </message>
    <message>
        <source>%1: one phrase, %2 sure</source>
        <translation>%1: eine Phrase, zu %2 sicher</translation>
    </message>
    <message>
        <source>crescendo</source>
        <translation>Crescendo</translation>
    </message>
    <message>
        <source>diminuendo</source>
        <translation>Diminuendo</translation>
    </message>
    <message>
        <source>fermata</source>
        <translation>Fermate</translation>
    </message>
    <message>
        <source>In the score: %1</source>
        <translation>In der Partitur: %1</translation>
    </message>
    <message>
        <source>from the markings</source>
        <translation>nach den Zeichen</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>The two takes have no bars in common.</source>
        <translation>Die beiden Aufnahmen haben keine Takte gemeinsam.</translation>
    </message>
    <message>
        <source>%1 has not been analysed.</source>
        <translation>%1 ist nicht analysiert.</translation>
    </message>
    <message>
        <source>distance %1</source>
        <translation>Abstand %1</translation>
    </message>
    <message>
        <source>%1 over the opening only</source>
        <translation>%1, nur für den Anfang</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, nach %2</translation>
    </message>
    <message>
        <source>%1 above</source>
        <translation>%1 oben</translation>
    </message>
    <message>
        <source>%1 below</source>
        <translation>%1 unten</translation>
    </message>
    <message>
        <source>%1 shared</source>
        <translation>%1 gemeinsam</translation>
    </message>
    <message>
        <source>%1 unshared</source>
        <translation>%1 einzeln</translation>
    </message>
    <message>
        <source>in both</source>
        <translation>in beiden</translation>
    </message>
    <message>
        <source>only in “%1”</source>
        <translation>nur in „%1“</translation>
    </message>
    <message>
        <source>A phrase ends about %1, %2; it costs %3 of the distance</source>
        <translation>Eine Phrase endet etwa bei %1, %2; sie trägt %3 zum Abstand bei</translation>
    </message>
    <message>
        <source>%1 wrong</source>
        <translation>%1 falsch</translation>
    </message>
    <message>
        <source>%1 extra</source>
        <translation>%1 zu viel</translation>
    </message>
    <message>
        <source>%1 missed</source>
        <translation>%1 fehlend</translation>
    </message>
    <message>
        <source>%1 not made out</source>
        <translation>%1 nicht erkannt</translation>
    </message>
    <message>
        <source>unsure</source>
        <translation>unsicher</translation>
    </message>
    <message>
        <source>Wrong note: %1 in place of %2</source>
        <translation>Falscher Ton: %1 statt %2</translation>
    </message>
    <message>
        <source>Extra note: %1</source>
        <translation>Zusätzlicher Ton: %1</translation>
    </message>
    <message>
        <source>Missed note: %1</source>
        <translation>Fehlender Ton: %1</translation>
    </message>
    <message>
        <source>pitch; from %1, in this performer&apos;s timing</source>
        <translation>Tonhöhe; aus %1, im Timing dieser Aufnahme</translation>
    </message>
    <message>
        <source>waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>pitch, as heard</source>
        <translation>Tonhöhe, wie gehört</translation>
    </message>
    <message>
        <source>pitch, as heard; against %1</source>
        <translation>Tonhöhe, wie gehört; gegen %1</translation>
    </message>
    <message>
        <source>pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>pitch; against %1</source>
        <translation>Tonhöhe; gegen %1</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>This recording has no notes.</source>
        <translation>Diese Aufnahme enthält keine Noten.</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>soft</source>
        <translation>leise</translation>
    </message>
    <message>
        <source>loud</source>
        <translation>laut</translation>
    </message>
    <message>
        <source>pedal</source>
        <translation>Pedal</translation>
    </message>
    <message>
        <source>The sustain pedal is down.</source>
        <translation>Das rechte Pedal ist getreten.</translation>
    </message>
    <message>
        <source>%1, velocity %2</source>
        <translation>%1, Anschlagstärke %2</translation>
    </message>
    <message>
        <source>100% sure</source>
        <translation>100&#xa0;% sicher</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Phrasen</translation>
    </message>
    <message>
        <source>length in bars, from %1</source>
        <translation>Länge in Takten, nach %1</translation>
    </message>
    <message>
        <source>length in bars at each phrase&apos;s start, from %1</source>
        <translation>Länge in Takten am Phrasenanfang, nach %1</translation>
    </message>
    <message>
        <source>last bar against first, from %1</source>
        <translation>letzter gegen ersten Takt, nach %1</translation>
    </message>
    <message>
        <source>likely phrase</source>
        <translation>mögliche Phrase</translation>
    </message>
    <message>
        <source>Predicting…</source>
        <translation>Vorhersage läuft…</translation>
    </message>
    <message>
        <source>predicted from another piece</source>
        <translation>Vorhersage aus einem anderen Stück</translation>
    </message>
    <message>
        <source>predicted from %1 other pieces</source>
        <translation>Vorhersage aus %1 anderen Stücken</translation>
    </message>
    <message>
        <source>%1; r = %2</source>
        <translation>%1; r = %2</translation>
    </message>
    <message>
        <source>mean of each beat</source>
        <translation>Mittel je Schlag</translation>
    </message>
    <message>
        <source>%1: played at %2, predicted at %3</source>
        <translation>%1: gespielt %2, vorhergesagt %3</translation>
    </message>
    <message>
        <source>Little that is heard here fits the score, so the alignment is unsure.</source>
        <translation>Was hier zu hören ist, passt kaum zur Partitur; die Zuordnung ist daher unsicher.</translation>
    </message>
    <message>
        <source>Many notes here differ from the score, so the alignment is unsure.</source>
        <translation>Viele Töne weichen hier von der Partitur ab; die Zuordnung ist daher unsicher.</translation>
    </message>
    <message>
        <source>Meant at %1 to %2</source>
        <translation>Gemeint: %1 bis %2</translation>
    </message>
    <message>
        <source>%1. You have set its state.</source>
        <translation>%1. Den Zustand haben Sie festgelegt.</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>The grey line is the tempo as played, and the coloured one is what the player seems to have meant: holding it, slowing, speeding up, or leaning on one note; the strip below is paler where that is less sure.</source>
        <translation>Die graue Linie ist das gespielte Tempo, die farbige das, was wohl gemeint war: es halten, langsamer oder schneller werden oder auf einer Note verweilen; der Streifen darunter ist blasser, wo das weniger sicher ist.</translation>
    </message>
    <message>
        <source>beats a minute</source>
        <translation>Schläge/min</translation>
    </message>
    <message>
        <source>95% band</source>
        <translation>95-%-Band</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>Halt</translation>
    </message>
    <message>
        <source>%1: played at %2, smoothed to %3 (%4)</source>
        <translation>%1: gespielt %2, geglättet %3 (%4)</translation>
    </message>
    <message>
        <source>section %1</source>
        <translation>Abschnitt %1</translation>
    </message>
    <message>
        <source>meant: %1</source>
        <translation>gemeint: %1</translation>
    </message>
    <message>
        <source>meant</source>
        <translation>gemeint</translation>
    </message>
    <message>
        <source>spline, %1 even knots</source>
        <translation>Spline, %1 gleichm. Knoten</translation>
    </message>
    <message>
        <source>spline, knots at phrases</source>
        <translation>Spline, Phrasenknoten</translation>
    </message>
    <message>
        <source>likeliest phrases</source>
        <translation>wahrsch. Phrasen</translation>
    </message>
    <message>
        <source>velocity, smoothed by voice</source>
        <translation>Anschlagstärke, je Stimme geglättet</translation>
    </message>
    <message>
        <source>%1 in %2: played at %3, smoothed to %4</source>
        <translation>%1 in %2: gespielt %3, geglättet %4</translation>
    </message>
    <message>
        <source>Own and others</source>
        <translation>Eigene und andere</translation>
    </message>
    <message>
        <source>For those who recorded a piece more than once, the mean distance to themselves and to the others, from 0 for a piece&apos;s nearest pair to 1 for its farthest; click to see one such pair.</source>
        <translation>Für alle, die ein Stück mehrmals aufgenommen haben: der mittlere Abstand zu sich selbst und zu den anderen, von 0 für das nächste Paar eines Stücks bis 1 für das fernste; ein Klick zeigt ein solches Paar.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
    <message>
        <source>This needs a performer who recorded one piece twice. Names can be edited under Parameters.</source>
        <translation>Dafür muss jemand ein Stück zweimal aufgenommen haben. Namen lassen sich unter „Parameter“ ändern.</translation>
    </message>
    <message>
        <source>to their own</source>
        <translation>zu eigenen</translation>
    </message>
    <message>
        <source>to others</source>
        <translation>zu anderen</translation>
    </message>
    <message>
        <source>pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>%1: %2 to their own, %3 to others. Pieces: %4</source>
        <translation>%1: %2 zu eigenen, %3 zu anderen. Stücke: %4</translation>
    </message>
    <message>
        <source>Mantel test</source>
        <translation>Mantel-Test</translation>
    </message>
    <message>
        <source>Whether performers who are near each other in one piece are so in another; click a piece&apos;s name to compare its recordings.</source>
        <translation>Ob Interpreten, die sich in einem Stück nahe sind, es auch in einem anderen sind; ein Klick auf den Namen eines Stücks vergleicht seine Aufnahmen.</translation>
    </message>
    <message>
        <source>This needs the recordings of a second piece, by the same performers.</source>
        <translation>Dafür sind Aufnahmen eines zweiten Stücks von denselben Interpreten nötig.</translation>
    </message>
    <message>
        <source>p &lt; 0.05</source>
        <translation>p &lt; 0,05</translation>
    </message>
    <message>
        <source>r = %1, p = %2</source>
        <translation>r = %1, p = %2</translation>
    </message>
    <message>
        <source>too few to test</source>
        <translation>zu wenige zum Testen</translation>
    </message>
    <message>
        <source>%1 and %2
Performers in both: %3; %4</source>
        <translation>%1 und %2
Interpreten in beiden: %3; %4</translation>
    </message>
    <message>
        <source>Beats of the bar</source>
        <translation>Schläge im Takt</translation>
    </message>
    <message>
        <source>Each strip is one performer&apos;s typical bar in a section, with each beat as wide as it is long; 100 is an even share. Click one to hear that section.</source>
        <translation>Jeder Streifen ist der typische Takt eines Interpreten in einem Abschnitt, jeder Schlag so breit, wie er lang ist; 100 ist ein gleichmäßiger Anteil. Ein Klick darauf spielt den Abschnitt.</translation>
    </message>
    <message>
        <source>This needs whole bars of two beats or more.</source>
        <translation>Dafür sind ganze Takte mit mindestens zwei Schlägen nötig.</translation>
    </message>
    <message>
        <source>% of an even beat</source>
        <translation>% eines gleichmäßigen Schlags</translation>
    </message>
    <message>
        <source>short</source>
        <translation>kurz</translation>
    </message>
    <message>
        <source>long</source>
        <translation>lang</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>
%1: %2</source>
        <translation>
%1: %2</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Takt</translation>
    </message>
    <message>
        <source>
%1: %2. Click to hear.</source>
        <translation>
%1: %2. Zum Anhören klicken.</translation>
    </message>
    <message>
        <source>component %1, %2</source>
        <translation>Komponente %1, %2</translation>
    </message>
    <message>
        <source>This needs three recordings that differ.</source>
        <translation>Dafür sind drei verschiedene Aufnahmen nötig.</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>The two directions in which the fitted parameters differ most, each with its share of their variance; click a point to hear what is most its own.</source>
        <translation>Die zwei Richtungen, in denen sich die geschätzten Parameter am meisten unterscheiden, je mit ihrem Anteil an der Varianz; ein Klick auf einen Punkt spielt die für ihn typischste Stelle.</translation>
    </message>
    <message>
        <source>of the standardised parameters</source>
        <translation>der standardisierten Parameter</translation>
    </message>
    <message>
        <source>Loadings</source>
        <translation>Ladungen</translation>
    </message>
    <message>
        <source>How much each parameter counts in the two components; slowing and stress are negative, so a higher value is a milder one.</source>
        <translation>Wie viel jeder Parameter in den beiden Komponenten zählt; „langsamer“ und „Betonung“ sind negativ, ein höherer Wert ist also ein milderer.</translation>
    </message>
    <message>
        <source>up to ±%1</source>
        <translation>bis ±%1</translation>
    </message>
    <message>
        <source>component %1</source>
        <translation>Komponente %1</translation>
    </message>
    <message>
        <source>%1: %2 and %3</source>
        <translation>%1: %2 und %3</translation>
    </message>
    <message>
        <source>%1, evened</source>
        <translation>%1, angeglichen</translation>
    </message>
    <message>
        <source>median of %1</source>
        <translation>Median von %1</translation>
    </message>
    <message>
        <source>middle half</source>
        <translation>mittlere Hälfte</translation>
    </message>
    <message>
        <source>departs most</source>
        <translation>größte Abweichung</translation>
    </message>
    <message>
        <source>B, synthetic</source>
        <translation>B, synthetisch</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Abstände</translation>
    </message>
    <message>
        <source>Each cell is a pair of recordings, in the same order across as down, and the tree joins the nearest first; click a cell to see how their phrase ends match.</source>
        <translation>Jede Zelle ist ein Paar von Aufnahmen, waagerecht wie senkrecht gleich geordnet, und der Baum verbindet die nächsten zuerst; ein Klick auf eine Zelle zeigt, wie ihre Phrasenenden zusammenpassen.</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>nach %1</translation>
    </message>
    <message>
        <source>same?</source>
        <translation>gleich?</translation>
    </message>
    <message>
        <source>%1 and %2: %3</source>
        <translation>%1 und %2: %3</translation>
    </message>
    <message>
        <source>
Possibly the same recording</source>
        <translation>
Möglicherweise dieselbe Aufnahme</translation>
    </message>
    <message>
        <source>Open another recording of this piece to compare it with.</source>
        <translation>Öffnen Sie zum Vergleich eine weitere Aufnahme dieses Stücks.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Recordings that are alike lie near each other, as far as a flat map can show that, and its directions mean nothing; click a point to hear what is most its own.</source>
        <translation>Ähnliche Aufnahmen liegen nahe beieinander, soweit eine flache Karte das zeigen kann; die Richtungen bedeuten nichts. Ein Klick auf einen Punkt spielt die für ihn typischste Stelle.</translation>
    </message>
    <message>
        <source>cluster</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>not played</source>
        <translation>nicht gespielt</translation>
    </message>
    <message>
        <source>its time is not known</source>
        <translation>die Zeit ist unbekannt</translation>
    </message>
    <message>
        <source>an impossible beat in the table</source>
        <translation>ein unmöglicher Schlag in der Tabelle</translation>
    </message>
    <message>
        <source>%1 beats a minute</source>
        <translation>%1 Schläge pro Minute</translation>
    </message>
    <message>
        <source>, %1; a phrase ends after it, %2 sure</source>
        <translation>, %1; danach endet eine Phrase, zu %2 sicher</translation>
    </message>
    <message>
        <source>Each performer</source>
        <translation>Jeder Interpret</translation>
    </message>
    <message>
        <source>A row for each recording, under what they do together; click a name to switch to that performer at the same place, or a row to hear it from there.</source>
        <translation>Eine Zeile je Aufnahme, unter dem, was alle gemeinsam tun; ein Klick auf einen Namen wechselt an derselben Stelle zu diesem Interpreten, ein Klick in eine Zeile spielt sie ab dort.</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>impossible</source>
        <translation>unmöglich</translation>
    </message>
    <message>
        <source>Share of all</source>
        <translation>Anteil aller</translation>
    </message>
    <message>
        <source>Consensus</source>
        <translation>Konsens</translation>
    </message>
    <message>
        <source>%1, %2
%3</source>
        <translation>%1, %2
%3</translation>
    </message>
    <message>
        <source>%1 recordings</source>
        <translation>%1 Aufnahmen</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Inside the Bar</source>
        <translation>Im Takt</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Variation</translation>
    </message>
    <message>
        <source>Across Pieces</source>
        <translation>Mehrere Stücke</translation>
    </message>
    <message>
        <source>The mean shows where all take time, whatever their overall speed, and each mode one way in which they differ, by one deviation; click to hear a place, or a name to hear that extreme.</source>
        <translation>Das Mittel zeigt, wo sich alle Zeit nehmen, unabhängig vom Grundtempo, und jeder Modus eine Art, wie sie sich unterscheiden, um eine Standardabweichung; ein Klick spielt die Stelle, ein Klick auf einen Namen dieses Extrem.</translation>
    </message>
    <message>
        <source>strict time</source>
        <translation>strenges Zeitmaß</translation>
    </message>
    <message>
        <source>each other</source>
        <translation>alle Paare</translation>
    </message>
    <message>
        <source>time taken against %1, by splines; up is slower</source>
        <translation>Dauer (Bezug: %1), über Splines; oben ist langsamer</translation>
    </message>
    <message>
        <source>time taken against %1; up is slower</source>
        <translation>Dauer (Bezug: %1); oben ist langsamer</translation>
    </message>
    <message>
        <source>Mode %1, %2</source>
        <translation>Modus %1, %2</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>%1
Click to hear where this mode is greatest.</source>
        <translation>%1
Ein Klick spielt die Stelle, an der dieser Modus am größten ist.</translation>
    </message>
    <message>
        <source>Worm</source>
        <translation>Wurm</translation>
    </message>
    <message>
        <source>The performer in view moves right when faster and up when louder, and the worm follows the playing; click the path to hear that place.</source>
        <translation>Die gezeigte Aufnahme wandert nach rechts, wenn sie schneller, und nach oben, wenn sie lauter wird, und der Wurm folgt dem Spiel; ein Klick auf den Pfad spielt diese Stelle.</translation>
    </message>
    <message>
        <source>The recording in view is left out.</source>
        <translation>Die gezeigte Aufnahme ist ausgenommen.</translation>
    </message>
    <message>
        <source>This needs loudness too: audio, a MIDI take, or a loudness table.</source>
        <translation>Dafür ist auch die Lautstärke nötig: Audio, eine MIDI-Aufnahme oder eine Lautstärketabelle.</translation>
    </message>
    <message>
        <source>tempo, in beats a minute</source>
        <translation>Tempo, in Schlägen/min</translation>
    </message>
    <message>
        <source>%1: tempo %2, loudness %3</source>
        <translation>%1: Tempo %2, Lautstärke %3</translation>
    </message>
    <message>
        <source>%1 assumed</source>
        <translation>%1 angenommen</translation>
    </message>
    <message>
        <source>%1, beats estimated</source>
        <translation>%1, Schläge geschätzt</translation>
    </message>
    <message>
        <source>Tempo and phrasing, drawn by Agogic</source>
        <translation>Tempo und Phrasierung, gezeichnet von Agogic</translation>
    </message>
    <message>
        <source>a figure&apos;s name must end in .png, .pdf or .svg.</source>
        <translation>der Name einer Grafik muss auf .png, .pdf oder .svg enden.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>usually %1 beats a minute</source>
        <translation>meist %1 Schläge pro Minute</translation>
    </message>
    <message>
        <source>Where to listen</source>
        <translation>Stellen zum Hinhören</translation>
    </message>
    <message>
        <source>Bar by bar</source>
        <translation>Takt für Takt</translation>
    </message>
    <message>
        <source>Nothing stands out in this take.</source>
        <translation>In dieser Aufnahme fällt nichts auf.</translation>
    </message>
    <message>
        <source>B has only its timing smoothed: other dynamics need a MIDI take.</source>
        <translation>In B ist nur das Timing geglättet: Andere Dynamik braucht eine MIDI-Aufnahme.</translation>
    </message>
    <message>
        <source>B has only its timing smoothed: to predict, open a take of another piece.</source>
        <translation>In B ist nur das Timing geglättet: Öffnen Sie zur Vorhersage eine Aufnahme eines anderen Stücks.</translation>
    </message>
    <message>
        <source>B is only smoothed: this recording cannot take that synthetic timing.</source>
        <translation>B ist nur geglättet: Dieses synthetische Timing ist mit dieser Aufnahme nicht möglich.</translation>
    </message>
    <message>
        <source>  Marks. States: %1. Phrases: %2.
</source>
        <translation>  Markierungen. Zustände: %1. Phrasen: %2.
</translation>
    </message>
    <message>
        <source>--csv and -o name the same file.</source>
        <translation>--csv und -o nennen dieselbe Datei.</translation>
    </message>
    <message>
        <source>it marks states or phrases, and not beats. Open the recording that they belong to first.</source>
        <translation>die Datei markiert Zustände oder Phrasen, keine Schläge. Öffnen Sie zuerst die zugehörige Aufnahme.</translation>
    </message>
    <message>
        <source>this kind of file is not read. Save a table as CSV or .xlsx, and a score as MusicXML.</source>
        <translation>diese Art von Datei wird nicht gelesen. Speichern Sie Tabellen als CSV oder .xlsx und Partituren als MusicXML.</translation>
    </message>
    <message>
        <source>the JSON is damaged or cut short (%1). Copy or save it again.</source>
        <translation>das JSON ist beschädigt oder unvollständig (%1). Kopieren oder speichern Sie es erneut.</translation>
    </message>
    <message>
        <source>it is JSON, but holds no beats or onsets.</source>
        <translation>die Datei ist JSON, enthält aber keine Schläge oder Einsätze.</translation>
    </message>
    <message>
        <source>a label must be “phrase”, or a region named %1.</source>
        <translation>eine Textmarke muss „phrase“ lauten oder ein Bereich namens %1 sein.</translation>
    </message>
    <message>
        <source>it has no layer with any points. Mark the beats as time instants, and save it again.</source>
        <translation>die Datei hat keine Ebene mit Punkten. Markieren Sie die Schläge als „Time Instants“ und speichern Sie erneut.</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>%1 lines</source>
        <translation>%1 Zeilen</translation>
    </message>
    <message>
        <source>%1 cells</source>
        <translation>%1 Zellen</translation>
    </message>
    <message>
        <source>%1 columns</source>
        <translation>%1 Spalten</translation>
    </message>
    <message>
        <source>%1 MIDI events</source>
        <translation>%1 MIDI-Ereignisse</translation>
    </message>
    <message>
        <source>%1 XML tags and attributes</source>
        <translation>%1 XML-Tags und -Attribute</translation>
    </message>
    <message>
        <source>%1 levels of nesting</source>
        <translation>%1 Verschachtelungsebenen</translation>
    </message>
    <message>
        <source>%1 bars</source>
        <translation>%1 Takte</translation>
    </message>
    <message>
        <source>%1 parts</source>
        <translation>%1 Stimmen</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 Dateien</translation>
    </message>
    <message>
        <source>it holds more than %1, which is past Agogic&apos;s limit. If it is not damaged, split it.</source>
        <translation>enthält mehr als %1 und liegt damit über der Grenze von Agogic. Falls keine Beschädigung vorliegt, teilen Sie den Inhalt auf.</translation>
    </message>
    <message>
        <source>the XML is damaged or cut short (%1). Copy or save it again.</source>
        <translation>das XML ist beschädigt oder unvollständig (%1). Kopieren oder speichern Sie es erneut.</translation>
    </message>
    <message>
        <source>the project refers to it, but it cannot be read as music. Open it by itself to see why.</source>
        <translation>das Projekt verweist auf diese Datei, sie lässt sich aber nicht als Musik lesen. Öffnen Sie sie einzeln, um den Grund zu sehen.</translation>
    </message>
    <message>
        <source>--edit takes double, triple, halve, third, confirm, clear, downbeat=BEATS, move=FROM,TO, add=TIME, delete=TIME, tap=TIME,TIME,... or bar=NUMBER,TIME, not “%1”.</source>
        <translation>--edit erwartet double, triple, halve, third, confirm, clear, downbeat=SCHLÄGE, move=VON,NACH, add=ZEIT, delete=ZEIT, tap=ZEIT,ZEIT,... oder bar=NUMMER,ZEIT, nicht „%1“.</translation>
    </message>
    <message>
        <source>Where phrases begin, as bar or bar:beat, to learn the arc priors from; or none. With NAME= in front, only in that recording; otherwise in all. May be repeated.</source>
        <translation>Wo Phrasen beginnen, als Takt oder Takt:Schlag, um daraus die Priors der Bögen zu lernen; oder none. Mit NAME= davor nur in dieser Aufnahme, sonst in allen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Correct the beats of one recording: double, triple, halve, third, confirm, clear, downbeat=BEATS, move=FROM,TO, add=TIME, delete=TIME, tap=TIME,TIME,... or bar=NUMBER,TIME. May be repeated.</source>
        <translation>Die Schläge einer Aufnahme korrigieren: double, triple, halve, third, confirm, clear, downbeat=SCHLÄGE, move=VON,NACH, add=ZEIT, delete=ZEIT, tap=ZEIT,ZEIT,... oder bar=NUMMER,ZEIT. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>  The playing marks no phrase ends.
</source>
        <translation>  Das Spiel markiert keine Phrasenenden.
</translation>
    </message>
    <message>
        <source>  Phrases and their sub-phrases, from %1:
</source>
        <translation>  Phrasen und ihre Teilphrasen, nach %1:
</translation>
    </message>
    <message>
        <source>%1 ends at %2 strength %3, %4 sure
</source>
        <translation>%1 endet bei %2 Stärke %3, zu %4 sicher
</translation>
    </message>
    <message>
        <source>  Phrase ends, from %1:
</source>
        <translation>  Phrasenenden, nach %1:
</translation>
    </message>
    <message>
        <source>--parameters-of names “%1”, which is none of the recordings.</source>
        <translation>--parameters-of nennt „%1“, doch keine Aufnahme heißt so.</translation>
    </message>
    <message>
        <source>The parameters are those of %1, and were not fitted.</source>
        <translation>Die Parameter sind die von %1 und wurden nicht geschätzt.</translation>
    </message>
    <message>
        <source>Confirmation of the Bars</source>
        <translation>Bestätigung der Takte</translation>
    </message>
    <message>
        <source>Sharing of Phrases</source>
        <translation>Übertragen der Phrasen</translation>
    </message>
    <message>
        <source>What phrases are found in: tempo, loudness or both. The default is both in the window, and tempo for agogic-cli.</source>
        <translation>Worin Phrasen gesucht werden: tempo, loudness oder both. Standard ist both im Fenster und tempo bei agogic-cli.</translation>
    </message>
    <message>
        <source>it has no row for “%1”.</source>
        <translation>sie hat keine Zeile für „%1“.</translation>
    </message>
    <message>
        <source>A table of the parameters of timing, by performer, to use in place of a fit; or none.</source>
        <translation>Eine Tabelle der Timing-Parameter je Interpret, die anstelle einer Schätzung gilt; oder none.</translation>
    </message>
    <message>
        <source>Give all recordings this performer&apos;s parameters: from the table, or else as fitted to that recording.</source>
        <translation>Allen Aufnahmen die Parameter dieses Interpreten geben: aus der Tabelle, sonst wie für jene Aufnahme geschätzt.</translation>
    </message>
    <message>
        <source>keep (the default) or remove, in the smoothed version, timing that comes again in every bar.</source>
        <translation>keep (Vorgabe) behält in der geglätteten Version Timing bei, das in jedem Takt wiederkehrt; remove entfernt es.</translation>
    </message>
    <message>
        <source>Here --parameters-of needs a table, which --parameters names.</source>
        <translation>Hier braucht --parameters-of eine Tabelle, die --parameters angibt.</translation>
    </message>
    <message>
        <source>&lt;i&gt;given&lt;/i&gt;</source>
        <translation>&lt;i&gt;vorgegeben&lt;/i&gt;</translation>
    </message>
    <message>
        <source>%1 Findings go by time.</source>
        <translation>%1 Beobachtungen nennen die Zeit.</translation>
    </message>
    <message>
        <source>its beats come from a file or a score, so there are no estimated bars to confirm.</source>
        <translation>die Schläge stammen aus einer Datei oder Partitur; es gibt daher keine geschätzten Takte zu bestätigen.</translation>
    </message>
    <message>
        <source>its bars are counted on through a restart, so they cannot be the printed ones. Give it its score.</source>
        <translation>die Takte werden über einen Neuansatz hinweg weitergezählt und können daher nicht die gedruckten sein. Geben Sie die Partitur dazu.</translation>
    </message>
    <message>
        <source>tempo and loudness</source>
        <translation>Tempo und Lautstärke</translation>
    </message>
    <message>
        <source>The bars are only estimated, so places are given as times in the recording.</source>
        <translation>Die Takte sind nur geschätzt; Stellen werden daher als Zeiten in der Aufnahme angegeben.</translation>
    </message>
    <message>
        <source>the row names no performer.</source>
        <translation>die Zeile nennt keinen Interpreten.</translation>
    </message>
    <message>
        <source>a table of parameters needs a column “%1”.</source>
        <translation>eine Parametertabelle braucht eine Spalte „%1“.</translation>
    </message>
    <message>
        <source>“%1” under “%2” is not a number.</source>
        <translation>„%1“ unter „%2“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>the mean tempo and both variances must be above 0, and at most 10 million.</source>
        <translation>das mittlere Tempo und beide Varianzen müssen über 0 liegen und dürfen höchstens 10 Millionen betragen.</translation>
    </message>
    <message>
        <source>the acceleration and the stress must be below 0, and a stress must leave some of the tempo.</source>
        <translation>Beschleunigung und Betonung müssen unter 0 liegen, und eine Betonung muss etwas vom Tempo übrig lassen.</translation>
    </message>
    <message>
        <source>the chances of the moves from one state must be from 0 to 1, and add up to 1 at most.</source>
        <translation>die Wahrscheinlichkeiten der Übergänge aus einem Zustand müssen zwischen 0 und 1 liegen und dürfen zusammen höchstens 1 ergeben.</translation>
    </message>
    <message>
        <source>“%1” has a row already.</source>
        <translation>„%1“ hat schon eine Zeile.</translation>
    </message>
    <message>
        <source>it has no row of parameters.</source>
        <translation>sie hat keine Zeile mit Parametern.</translation>
    </message>
    <message>
        <source>An arc may end about %1, %2 sure</source>
        <translation>Ein Bogen endet vielleicht etwa bei %1, zu %2 sicher</translation>
    </message>
    <message>
        <source>how sure it is that a phrase or a part of one ends, from %1</source>
        <translation>wie sicher eine Phrase oder ein Teil davon endet, nach %1</translation>
    </message>
    <message>
        <source>Phrase ends that both have are joined, and those that only one has are outlined; a distance of 0 means the same phrasing, and one of 1 that no end is shared; under the published priors, each unshared end adds about 1.</source>
        <translation>Gemeinsame Phrasenenden sind verbunden, die übrigen umrandet; Abstand 0 heißt gleiche Phrasierung, Abstand 1 kein gemeinsames Ende; mit den publizierten Priors erhöht ihn jedes nicht gemeinsame Ende um etwa 1.</translation>
    </message>
    <message>
        <source>%1 partly</source>
        <translation>%1 teilweise</translation>
    </message>
    <message>
        <source>in both, but only faintly in one</source>
        <translation>bei beiden, aber einmal nur schwach</translation>
    </message>
    <message>
        <source>%1: one sub-phrase, %2 sure</source>
        <translation>%1: eine Teilphrase, zu %2 sicher</translation>
    </message>
    <message>
        <source>%1: one arc, %2 sure</source>
        <translation>%1: ein Bogen, zu %2 sicher</translation>
    </message>
    <message>
        <source>A phrase ends about %1: strength %2, %3 sure</source>
        <translation>Eine Phrase endet etwa bei %1: Stärke %2, zu %3 sicher</translation>
    </message>
    <message>
        <source>A sub-phrase ends about %1: strength %2, %3 sure</source>
        <translation>Eine Teilphrase endet etwa bei %1: Stärke %2, zu %3 sicher</translation>
    </message>
    <message>
        <source>An arc ends about %1: strength %2, %3 sure</source>
        <translation>Ein Bogen endet etwa bei %1: Stärke %2, zu %3 sicher</translation>
    </message>
    <message>
        <source>phrase</source>
        <translation>Phrase</translation>
    </message>
    <message>
        <source>sub-phrase</source>
        <translation>Teilphrase</translation>
    </message>
    <message>
        <source>faint</source>
        <translation>schwach</translation>
    </message>
    <message>
        <source>strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Each arch is a phrase or a part of one, higher if it is longer, with a larger dot where the player marks its end more, and a darker band where it is surer; click one to hear it.</source>
        <translation>Jeder Bogen ist eine Phrase oder ein Teil davon: je länger, desto höher, je deutlicher das Ende, desto größer der Punkt, je sicherer, desto kräftiger das Band; ein Klick darauf spielt sie.</translation>
    </message>
    <message>
        <source>%1; the playing marks no phrase ends</source>
        <translation>%1; das Spiel markiert keine Phrasenenden</translation>
    </message>
    <message>
        <source>as played, by the beat</source>
        <translation>wie gespielt, je Schlag</translation>
    </message>
    <message>
        <source>as played, by the bar</source>
        <translation>wie gespielt, je Takt</translation>
    </message>
    <message>
        <source>Nothing stands out, as far as can be told without the score. With it, wrong notes and slighter hesitations would show too.</source>
        <translation>Soweit es sich ohne Partitur sagen lässt, fällt nichts auf. Mit ihr würden auch falsche Töne und leichteres Zögern sichtbar.</translation>
    </message>
    <message>
        <source>Which recordings are of one piece, and which score each has</source>
        <translation>Welche Aufnahmen zu einem Stück gehören und welche Partitur jede hat</translation>
    </message>
    <message>
        <source>--%1 names “%2”, which is none of the pieces: %3.</source>
        <translation>--%1 nennt „%2“, und das ist keines der Stücke: %3.</translation>
    </message>
    <message>
        <source>--piece-score names “%1”, which is no score.</source>
        <translation>--piece-score nennt „%1“, und das ist keine Partitur.</translation>
    </message>
    <message>
        <source>Put a recording, or all of a file, into the piece of this title, which may be new. May be repeated.</source>
        <translation>Eine Aufnahme oder eine ganze Datei dem Stück mit diesem Titel zuordnen, das auch neu sein darf. Wiederholbar.</translation>
    </message>
    <message>
        <source>Merge the first piece into the second. May be repeated.</source>
        <translation>Das erste Stück mit dem zweiten zusammenführen. Wiederholbar.</translation>
    </message>
    <message>
        <source>Give a piece a title. May be repeated.</source>
        <translation>Einem Stück einen Titel geben. Wiederholbar.</translation>
    </message>
    <message>
        <source>Choose a piece&apos;s score: a file, none, or auto for the one that fits. May be repeated.</source>
        <translation>Die Partitur eines Stücks wählen: eine Datei, none, oder auto für die passende. Wiederholbar.</translation>
    </message>
    <message>
        <source>--%1 takes two names with “=” between them, not “%2”.</source>
        <translation>--%1 erwartet zwei Namen mit „=“ dazwischen, nicht „%2“.</translation>
    </message>
    <message>
        <source>--%1 names “%2”, which is none of the recordings.</source>
        <translation>--%1 nennt „%2“, und das ist keine der Aufnahmen.</translation>
    </message>
    <message>
        <source>%1, with no score</source>
        <translation>%1, ohne Partitur</translation>
    </message>
    <message>
        <source>%1, with the score %2</source>
        <translation>%1, mit der Partitur %2</translation>
    </message>
    <message>
        <source>another program has saved it meanwhile, so it was left as it is. Run the command again.</source>
        <translation>ein anderes Programm hat es inzwischen gespeichert, daher blieb es unverändert. Führen Sie den Befehl noch einmal aus.</translation>
    </message>
    <message>
        <source>Where to keep the results for audio, or none. By default, the window, save and projects use your cache folder.</source>
        <translation>Wo die Ergebnisse für Audio aufbewahrt werden, oder none. Ohne Angabe nutzen das Fenster, save und Projekte Ihren Cache-Ordner.</translation>
    </message>
    <message>
        <source>Merging of Pieces</source>
        <translation>Zusammenführen von Stücken</translation>
    </message>
    <message>
        <source>Splitting of a Piece</source>
        <translation>Aufteilen eines Stücks</translation>
    </message>
    <message>
        <source>it has not been analysed.</source>
        <translation>es wurde nicht analysiert.</translation>
    </message>
    <message>
        <source>several movements have a bar %1. Put the movement&apos;s number first, as in %2/%1. It has these: %3.</source>
        <translation>mehrere Sätze haben einen Takt %1. Stellen Sie die Nummer des Satzes voran, wie in %2/%1. Es gibt diese Sätze: %3.</translation>
    </message>
    <message>
        <source>  Movements: %1.
</source>
        <translation>  Sätze: %1.
</translation>
    </message>
    <message>
        <source>  Files joined end to end: %1.
</source>
        <translation>  Aneinandergefügte Dateien: %1.
</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 gibt es schon. Ersetzen?</translation>
    </message>
    <message>
        <source>the times are usually %1 apart, which does not fit music. Give them in seconds, in milliseconds under the heading “ms”, or under a heading such as “samples at 48000 Hz”.</source>
        <translation>die Zeiten liegen meist %1 auseinander, was nicht zu Musik passt. Geben Sie sie in Sekunden an, in Millisekunden unter der Überschrift „ms“ oder unter einer Überschrift wie „samples at 48000 Hz“.</translation>
    </message>
    <message>
        <source>the music heard in it is not that of the score %1.</source>
        <translation>die darin gehörte Musik ist nicht die der Partitur %1.</translation>
    </message>
    <message>
        <source>its notes are not those of the score %1.</source>
        <translation>die Noten sind nicht die der Partitur %1.</translation>
    </message>
    <message>
        <source>It was searched from start to end, in every key and with either hand an octave off.</source>
        <translation>Gesucht wurde von Anfang bis Ende, in jeder Tonart und mit jeder Hand um eine Oktave versetzt.</translation>
    </message>
    <message>
        <source>No passage fits.</source>
        <translation>Keine Stelle passt.</translation>
    </message>
    <message>
        <source>At best, %3 notes from %1 to %2 fit %4.</source>
        <translation>Bestenfalls passen %3 Töne von %1 bis %2 zu %4.</translation>
    </message>
    <message>
        <source>At best, %3 notes from %1 to %2 fit %4 in another key.</source>
        <translation>Bestenfalls passen %3 Töne von %1 bis %2 in einer anderen Tonart zu %4.</translation>
    </message>
    <message>
        <source>Is it the right piece?</source>
        <translation>Ist es das richtige Stück?</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <comment>a title and a time</comment>
        <translation>%1, ab %2</translation>
    </message>
    <message>
        <source>--against takes one of %1, or the file or name of one other take, not “%2”.</source>
        <translation>--against erwartet eines von %1 oder Datei oder Namen einer anderen Aufnahme, nicht „%2“.</translation>
    </message>
    <message>
        <source>Two takes are heard as they were played, so leave out --version and --smoothing.</source>
        <translation>Zwei Aufnahmen werden gehört, wie sie gespielt wurden; lassen Sie --version und --smoothing weg.</translation>
    </message>
    <message>
        <source>listen needs one take besides that of --against, and there are %1.</source>
        <translation>listen braucht außer der von --against genau eine Aufnahme, es sind aber %1.</translation>
    </message>
    <message>
        <source>The engraved score with the playing drawn on it, as PDF, SVG or PNG</source>
        <translation>Die gesetzte Partitur mit dem eingezeichneten Spiel, als PDF, SVG oder PNG</translation>
    </message>
    <message>
        <source>Which bars of a practice session got the time, and how they came on; with -o, its map</source>
        <translation>Welche Takte beim Üben die Zeit bekamen und wie sie vorankamen; mit -o die Karte dazu</translation>
    </message>
    <message>
        <source>Write a blind test of two versions or takes: sounds, an answer sheet and its key</source>
        <translation>Einen Blindtest zweier Fassungen oder Aufnahmen schreiben: Klänge, Antwortbogen und Lösung</translation>
    </message>
    <message>
        <source>  %1 score. Measures written: %2. With repeats: %3, and %4 notes.
</source>
        <translation>  %1-Partitur. Notierte Takte: %2. Mit Wiederholungen: %3, und %4 Noten.
</translation>
    </message>
    <message>
        <source>--target-tempo takes a number from %1 to %2, not “%3”.</source>
        <translation>--target-tempo erwartet eine Zahl von %1 bis %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>Put the finding of this rank on the list, however slight. May be repeated.</source>
        <translation>Die Beobachtung dieses Rangs auf die Liste setzen, so gering sie auch ist. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Say how to practise the finding of this rank, or with no words leave that out. May be repeated.</source>
        <translation>Sagen, wie die Beobachtung dieses Rangs zu üben ist; ohne Worte entfällt das. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>The points that come first: findings by rank, and comments as c1, c2 in order of place.</source>
        <translation>Die Punkte, die zuerst kommen: Beobachtungen nach Rang, Kommentare als c1, c2 in der Folge ihrer Stellen.</translation>
    </message>
    <message>
        <source>The tempo to aim for, in beats a minute.</source>
        <translation>Das Zieltempo, in Schlägen pro Minute.</translation>
    </message>
    <message>
        <source>For listen: what --version is heard against: original (the default), smoothed, metronomic, dynamics or both. Or the file or name of another take of the piece.</source>
        <translation>Für listen: wogegen --version gehört wird: original (Standard), smoothed, metronomic, dynamics oder both. Oder Datei oder Name einer anderen Aufnahme des Stücks.</translation>
    </message>
    <message>
        <source>it has no comment %1.</source>
        <translation>es gibt keinen Kommentar %1.</translation>
    </message>
    <message>
        <source>name the one recording to set it against, with --reference.</source>
        <translation>nennen Sie mit --reference die eine Aufnahme, mit der verglichen wird.</translation>
    </message>
    <message>
        <source>its notes cannot be coloured so. %1</source>
        <translation>die Noten lassen sich so nicht färben. %1</translation>
    </message>
    <message>
        <source>score shows one recording, and there are %1. Choose one with --performer.</source>
        <translation>score zeigt eine einzige Aufnahme, es sind aber %1. Wählen Sie eine mit --performer.</translation>
    </message>
    <message>
        <source>none of its score&apos;s bars was played.</source>
        <translation>kein Takt der Partitur wurde gespielt.</translation>
    </message>
    <message>
        <source>Pages: %1. Notes drawn: %2. Linked to the analysis: %3.</source>
        <translation>Seiten: %1. Gezeichnete Noten: %2. Mit der Analyse verknüpft: %3.</translation>
    </message>
    <message>
        <source>What the colour of the notes on the score says: %1.</source>
        <translation>Was die Farbe der Noten in der Partitur zeigt: %1.</translation>
    </message>
    <message>
        <source>What to leave off the score, of findings, phrases, pedal and curves.</source>
        <translation>Was in der Partitur wegbleibt, aus findings, phrases, pedal und curves.</translation>
    </message>
    <message>
        <source>Which time through a repeated or retried bar the score shows: a number, or last.</source>
        <translation>Welchen Durchgang eines wiederholten oder neu versuchten Takts die Partitur zeigt: eine Zahl oder last.</translation>
    </message>
    <message>
        <source>--hide takes findings, phrases, pedal and curves, not “%1”.</source>
        <translation>--hide erwartet findings, phrases, pedal und curves, nicht „%1“.</translation>
    </message>
    <message>
        <source>--time takes a number from 1 up, or last, not “%1”.</source>
        <translation>--time erwartet eine Zahl ab 1 oder last, nicht „%1“.</translation>
    </message>
    <message>
        <source>A score (MusicXML, MEI, Humdrum kern, MuseScore or MIDI), or another take, to align takes to. It gives a table of onsets its notes.</source>
        <translation>Eine Partitur (MusicXML, MEI, Humdrum kern, MuseScore oder MIDI) oder eine andere Aufnahme, der die Aufnahmen zugeordnet werden. Einer Einsatztabelle gibt sie ihre Noten.</translation>
    </message>
    <message>
        <source>analysis, lesson, practice, progress, listen, compare, or one of its sheets: %1.</source>
        <translation>analysis, lesson, practice, progress, listen, compare oder eines seiner Blätter: %1.</translation>
    </message>
    <message>
        <source>to predict its dynamics, a MIDI take of another piece is needed to learn from, best with its MusicXML, MEI or kern score.</source>
        <translation>um die Dynamik vorherzusagen, wird zum Lernen eine MIDI-Aufnahme eines anderen Stücks gebraucht, am besten mit ihrer Partitur in MusicXML, MEI oder kern.</translation>
    </message>
    <message>
        <source>to predict its dynamics, audio of another piece is needed to learn from, with its MusicXML, MEI or kern score.</source>
        <translation>um die Dynamik vorherzusagen, wird zum Lernen Audio eines anderen Stücks gebraucht, mit seiner Partitur in MusicXML, MEI oder kern.</translation>
    </message>
    <message>
        <source>This recording has no score. Open the piece as MusicXML, MEI or kern to see it on the page.</source>
        <translation>Diese Aufnahme hat keine Partitur. Öffnen Sie das Stück als MusicXML, MEI oder kern, um sie im Notenbild zu sehen.</translation>
    </message>
    <message>
        <source>%1 holds notes but no notation, so there is no page to show. Open the piece as MusicXML, MEI or kern.</source>
        <translation>%1 enthält Töne, aber kein Notenbild; es gibt daher keine Seite zu zeigen. Öffnen Sie das Stück als MusicXML, MEI oder kern.</translation>
    </message>
    <message>
        <source>it is a table, and a score must be MusicXML, MEI, Humdrum kern, MIDI or a recording.</source>
        <translation>es ist eine Tabelle; eine Partitur muss MusicXML, MEI, Humdrum kern, MIDI oder eine Aufnahme sein.</translation>
    </message>
    <message>
        <source>The engraver cannot read this score.</source>
        <translation>Der Notensatz kann diese Partitur nicht lesen.</translation>
    </message>
    <message>
        <source>The engraver took too long over this score, and was stopped.</source>
        <translation>Der Notensatz brauchte für diese Partitur zu lange und wurde beendet.</translation>
    </message>
    <message>
        <source>Verovio, which engraves scores, is not in %1. Install Agogic again, or build it with npm installed.</source>
        <translation>Verovio, das die Partituren setzt, ist nicht in %1. Installieren Sie Agogic neu oder bauen Sie es mit installiertem npm.</translation>
    </message>
    <message>
        <source>Engraving a score needs Node.js, which is not installed. On Debian its package is nodejs.</source>
        <translation>Der Notensatz braucht Node.js, das nicht installiert ist. Unter Debian heißt das Paket nodejs.</translation>
    </message>
    <message>
        <source>The engraver, %1, could not be started.</source>
        <translation>Der Notensatz, %1, ließ sich nicht starten.</translation>
    </message>
    <message>
        <source>The engraver stopped before it had finished this score.</source>
        <translation>Der Notensatz brach ab, bevor er mit dieser Partitur fertig war.</translation>
    </message>
    <message>
        <source>The engraver gave an answer that makes no sense.</source>
        <translation>Der Notensatz gab eine unverständliche Antwort.</translation>
    </message>
    <message>
        <source>This score has no bars to engrave.</source>
        <translation>Diese Partitur hat keine Takte, die sich setzen ließen.</translation>
    </message>
    <message>
        <source>Attempt %1, at %2</source>
        <translation>Versuch %1, bei %2</translation>
    </message>
    <message>
        <source>1 slip</source>
        <translation>1 Fehler</translation>
    </message>
    <message>
        <source>%1 slips</source>
        <translation>%1 Fehler</translation>
    </message>
    <message>
        <source>1 stop</source>
        <translation>1 Stockung</translation>
    </message>
    <message>
        <source>%1 stops</source>
        <translation>%1 Stockungen</translation>
    </message>
    <message>
        <source>Passage</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Time</source>
        <comment>spent</comment>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Hands separate</source>
        <translation>Einzelne Hände</translation>
    </message>
    <message>
        <source>Beats a minute</source>
        <translation>Schläge/min</translation>
    </message>
    <message>
        <source>By the end</source>
        <translation>Am Ende</translation>
    </message>
    <message>
        <source>better</source>
        <translation>besser</translation>
    </message>
    <message>
        <source>much the same</source>
        <translation>etwa gleich</translation>
    </message>
    <message>
        <source>partly better</source>
        <translation>teils besser</translation>
    </message>
    <message>
        <source>worse</source>
        <translation>schlechter</translation>
    </message>
    <message>
        <source>it is neither audio, a MIDI file, a score in MusicXML, MEI or Humdrum kern, a match file nor a table of onsets.</source>
        <translation>es ist weder Audio noch eine MIDI-Datei, eine Partitur in MusicXML, MEI oder Humdrum kern, eine Match-Datei oder eine Einsatztabelle.</translation>
    </message>
    <message>
        <source>%1 Agogic needs the notes themselves, as MusicXML, MEI or Humdrum kern. Get such a file from the publisher, export it from a notation program, or make it with a program for optical music recognition, such as Audiveris.</source>
        <translation>%1 Agogic braucht die Noten selbst, als MusicXML, MEI oder Humdrum kern. Eine solche Datei bekommen Sie vom Verlag, durch Export aus einem Notensatzprogramm oder mit einem Programm zur Notenerkennung wie Audiveris.</translation>
    </message>
    <message>
        <source>it is a picture, such as a photograph or a scan.</source>
        <translation>es ist ein Bild, etwa ein Foto oder ein Scan.</translation>
    </message>
    <message>
        <source>it is a PDF, which holds only a picture of a score.</source>
        <translation>es ist ein PDF, das nur ein Bild der Noten enthält.</translation>
    </message>
    <message>
        <source>it is a file of %1, which only that program reads. Export it there as MusicXML, and open that file instead.</source>
        <translation>es ist eine Datei von %1, die nur dieses Programm liest. Exportieren Sie sie dort als MusicXML und öffnen Sie diese Datei.</translation>
    </message>
    <message>
        <source>it is a LilyPond file, which is not read. Have LilyPond write a MIDI file, with a \midi block, and open that as the score, or convert the file to MusicXML.</source>
        <translation>es ist eine LilyPond-Datei, die nicht gelesen wird. Lassen Sie LilyPond mit einem \midi-Block eine MIDI-Datei schreiben und öffnen Sie diese als Partitur, oder wandeln Sie die Datei in MusicXML um.</translation>
    </message>
    <message>
        <source>it is in ABC notation, which is not read. Convert it to MusicXML, with abc2xml or EasyABC for example.</source>
        <translation>es ist in ABC-Notation, die nicht gelesen wird. Wandeln Sie es in MusicXML um, etwa mit abc2xml oder EasyABC.</translation>
    </message>
    <message>
        <source>this Humdrum file has no **kern spine, and so no notes that can be read.</source>
        <translation>diese Humdrum-Datei hat keinen **kern-Spine und daher keine lesbaren Noten.</translation>
    </message>
    <message>
        <source>the number of fields is %1, but that of the spines is %2. Fields are separated by tabs.</source>
        <translation>die Zahl der Felder ist %1, die der Spines aber %2. Felder werden durch Tabulatoren getrennt.</translation>
    </message>
    <message>
        <source>this chord is impossible.</source>
        <translation>dieser Akkord ist unmöglich.</translation>
    </message>
    <message>
        <source>this element is a copy of itself.</source>
        <translation>dieses Element ist eine Kopie seiner selbst.</translation>
    </message>
    <message>
        <source>this element is a copy of one that is not in the file.</source>
        <translation>dieses Element ist die Kopie eines Elements, das nicht in der Datei steht.</translation>
    </message>
    <message>
        <source>this MEI file has no measures. Only common music notation is read.</source>
        <translation>diese MEI-Datei hat keine Takte. Gelesen wird nur die übliche Notenschrift.</translation>
    </message>
    <message>
        <source>In MuseScore, choose File, Export, MusicXML, and open that file instead.</source>
        <translation>Wählen Sie in MuseScore Datei, Exportieren, MusicXML und öffnen Sie diese Datei.</translation>
    </message>
    <message>
        <source>a MuseScore file is opened through MuseScore, which is not installed here. %1</source>
        <translation>eine MuseScore-Datei wird über MuseScore geöffnet, das hier nicht installiert ist. %1</translation>
    </message>
    <message>
        <source>there is no temporary folder in which MuseScore could convert it. %1</source>
        <translation>es gibt keinen temporären Ordner, in dem MuseScore sie umwandeln könnte. %1</translation>
    </message>
    <message>
        <source>MuseScore took too long to convert it, and was stopped. %1</source>
        <translation>MuseScore brauchte für die Umwandlung zu lange und wurde beendet. %1</translation>
    </message>
    <message>
        <source>the installed MuseScore could not convert it. It may be damaged, or from a later MuseScore. %1</source>
        <translation>das installierte MuseScore konnte sie nicht umwandeln. Sie ist vielleicht beschädigt oder stammt aus einem neueren MuseScore. %1</translation>
    </message>
    <message>
        <source>It was searched from start to end, in every key.</source>
        <translation>Gesucht wurde von Anfang bis Ende, in jeder Tonart.</translation>
    </message>
    <message>
        <source>“%1” can be told from “%2”: %3 of %4 answers were right, more than guessing would give.</source>
        <translation>„%1“ lässt sich von „%2“ unterscheiden: %3 von %4 Antworten waren richtig, mehr als durch Raten.</translation>
    </message>
    <message>
        <source>The answers do not show that “%1” can be told from “%2”: %3 of %4 were right, which guessing could give.</source>
        <translation>Die Antworten zeigen nicht, dass sich „%1“ von „%2“ unterscheiden lässt: Richtig waren %3 von %4, was auch Raten ergeben könnte.</translation>
    </message>
    <message>
        <source>“%1” and “%2” were found about the same every time.</source>
        <translation>„%1“ und „%2“ wurden jedes Mal als etwa gleich empfunden.</translation>
    </message>
    <message>
        <source>There are too few answers yet to say anything of “%1” against “%2”.</source>
        <translation>Es gibt noch zu wenige Antworten, um etwas über „%1“ gegen „%2“ zu sagen.</translation>
    </message>
    <message>
        <source>“%1” was preferred to “%2”, by %3 answers to %4, which is more than chance would give.</source>
        <translation>„%1“ wurde „%2“ vorgezogen, mit %3 zu %4 Antworten, was mehr ist als Zufall.</translation>
    </message>
    <message>
        <source>There is no clear preference between “%1” and “%2”: the answers went %3 to %4, which chance could give.</source>
        <translation>Zwischen „%1“ und „%2“ gibt es keine klare Vorliebe: Die Antworten standen %3 zu %4, was Zufall sein kann.</translation>
    </message>
    <message>
        <source>it and %1 do not both play this in one go: %2. Choose another excerpt.</source>
        <translation>sie und %1 spielen dies nicht beide in einem Zug: %2. Wählen Sie einen anderen Ausschnitt.</translation>
    </message>
    <message>
        <source>no passage was found that both takes play in one go. Choose an excerpt.</source>
        <translation>es fand sich keine Stelle, die beide Aufnahmen in einem Zug spielen. Wählen Sie einen Ausschnitt.</translation>
    </message>
    <message>
        <source>The higher the line, the faster the playing. The numbers are those of the findings and comments.</source>
        <translation>Je höher die Linie, desto schneller das Spiel. Die Zahlen sind die der Beobachtungen und Kommentare.</translation>
    </message>
    <message>
        <source>%1 beats a minute, %2</source>
        <translation>%1 Schläge pro Minute, %2</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>The higher the shape, the louder the playing.</source>
        <translation>Je höher die Fläche, desto lauter das Spiel.</translation>
    </message>
    <message>
        <source>This recording has no loudness.</source>
        <translation>Diese Aufnahme hat keine Lautstärke.</translation>
    </message>
    <message>
        <source>This needs a take, and a MusicXML, MEI or kern score with dynamic markings.</source>
        <translation>Dafür braucht es eine Aufnahme und eine Partitur in MusicXML, MEI oder kern mit Dynamikzeichen.</translation>
    </message>
    <message>
        <source>pitch; zoom in, or press Z, for the notation</source>
        <translation>Tonhöhe; für das Notenbild vergrößern oder Z drücken</translation>
    </message>
    <message>
        <source>pitch; against %1, which has no notation</source>
        <translation>Tonhöhe; gegen %1, das kein Notenbild hat</translation>
    </message>
    <message>
        <source>To predict these dynamics, also open a take of another piece, with its MusicXML, MEI or kern score.</source>
        <translation>Um diese Dynamik vorherzusagen, öffnen Sie auch eine Aufnahme eines anderen Stücks mit ihrer Partitur in MusicXML, MEI oder kern.</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>Never played: %1</source>
        <translation>Nie gespielt: %1</translation>
    </message>
    <message>
        <source>Time by bar</source>
        <translation>Zeit je Takt</translation>
    </message>
    <message>
        <source>Try this: %1</source>
        <translation>Übetipp: %1</translation>
    </message>
    <message>
        <source>The score could not be drawn. %1</source>
        <translation>Die Partitur ließ sich nicht zeichnen. %1</translation>
    </message>
    <message>
        <source>only the part that was played</source>
        <translation>nur der gespielte Teil</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>pages</comment>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>None of the findings was kept.</source>
        <translation>Keine der Beobachtungen wurde behalten.</translation>
    </message>
    <message>
        <source>The score in the order played. Click a note to play from there, and drag over bars to loop them.</source>
        <translation>Die Partitur in der gespielten Reihenfolge. Ein Klick auf eine Note spielt ab dort; Ziehen über Takte spielt sie in Schleife.</translation>
    </message>
    <message>
        <source>early</source>
        <translation>früh</translation>
    </message>
    <message>
        <source>in time</source>
        <translation>pünktlich</translation>
    </message>
    <message>
        <source>late</source>
        <translation>spät</translation>
    </message>
    <message>
        <source>softest</source>
        <translation>am leisesten</translation>
    </message>
    <message>
        <source>softer</source>
        <translation>leiser</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>üblich</translation>
    </message>
    <message>
        <source>louder</source>
        <translation>lauter</translation>
    </message>
    <message>
        <source>loudest</source>
        <translation>am lautesten</translation>
    </message>
    <message>
        <source>detached</source>
        <translation>abgesetzt</translation>
    </message>
    <message>
        <source>full length</source>
        <translation>volle Länge</translation>
    </message>
    <message>
        <source>held over</source>
        <translation>übergehalten</translation>
    </message>
    <message>
        <source>right</source>
        <comment>a note</comment>
        <translation>richtig</translation>
    </message>
    <message>
        <source>wrong, with the note played</source>
        <translation>falsch, mit dem gespielten Ton</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>ausgelassen</translation>
    </message>
    <message>
        <source>extra</source>
        <translation>zusätzlich</translation>
    </message>
    <message>
        <source>much slower</source>
        <translation>viel langsamer</translation>
    </message>
    <message>
        <source>slower</source>
        <translation>langsamer</translation>
    </message>
    <message>
        <source>alike</source>
        <translation>ähnlich</translation>
    </message>
    <message>
        <source>faster</source>
        <translation>schneller</translation>
    </message>
    <message>
        <source>much faster</source>
        <translation>viel schneller</translation>
    </message>
    <message>
        <source>much softer</source>
        <translation>viel leiser</translation>
    </message>
    <message>
        <source>much louder</source>
        <translation>viel lauter</translation>
    </message>
    <message>
        <source>agree most</source>
        <translation>am einigsten</translation>
    </message>
    <message>
        <source>differ most</source>
        <translation>am verschiedensten</translation>
    </message>
    <message>
        <source>That needs a second recording with the same score.</source>
        <translation>Dafür braucht es eine zweite Aufnahme mit derselben Partitur.</translation>
    </message>
    <message>
        <source>That needs the loudness of both recordings.</source>
        <translation>Dafür braucht es die Lautstärke beider Aufnahmen.</translation>
    </message>
    <message>
        <source>No colour</source>
        <translation>Keine Farbe</translation>
    </message>
    <message>
        <source>Early or late</source>
        <translation>Früh oder spät</translation>
    </message>
    <message>
        <source>How long held</source>
        <translation>Haltedauer</translation>
    </message>
    <message>
        <source>Right and wrong</source>
        <translation>Richtig und falsch</translation>
    </message>
    <message>
        <source>Faster or slower than the other</source>
        <translation>Schneller oder langsamer als die andere</translation>
    </message>
    <message>
        <source>Louder or softer than the other</source>
        <translation>Lauter oder leiser als die andere</translation>
    </message>
    <message>
        <source>Where performers agree</source>
        <translation>Wo Interpreten übereinstimmen</translation>
    </message>
    <message>
        <source>This recording does not tell which notes were played.</source>
        <translation>Diese Aufnahme sagt nicht, welche Töne gespielt wurden.</translation>
    </message>
    <message>
        <source>That needs three or more recordings of the piece.</source>
        <translation>Dafür braucht es mindestens drei Aufnahmen des Stücks.</translation>
    </message>
    <message>
        <source>Against %1</source>
        <translation>Gegen %1</translation>
    </message>
    <message>
        <source>The tempo of %1 performers</source>
        <translation>Das Tempo von %1 Interpreten</translation>
    </message>
    <message>
        <source>Not played</source>
        <translation>Nicht gespielt</translation>
    </message>
    <message>
        <source>Tied over</source>
        <translation>Übergebunden</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Not made out in the sound</source>
        <translation>Im Klang nicht erkannt</translation>
    </message>
    <message>
        <source>Played as %1</source>
        <translation>Gespielt als %1</translation>
    </message>
    <message>
        <source>At %1 s</source>
        <translation>Bei %1 s</translation>
    </message>
    <message>
        <source>%1 ms late</source>
        <translation>%1 ms zu spät</translation>
    </message>
    <message>
        <source>%1 ms early</source>
        <translation>%1 ms zu früh</translation>
    </message>
    <message>
        <source>Velocity %1</source>
        <translation>Anschlagstärke %1</translation>
    </message>
    <message>
        <source>Held for %1 s, %2 of its length</source>
        <translation>%1 s gehalten, %2 ihrer Länge</translation>
    </message>
    <message>
        <source>This bar is %1 faster than in %2</source>
        <translation>Dieser Takt ist %1 schneller als in %2</translation>
    </message>
    <message>
        <source>This bar is %1 slower than in %2</source>
        <translation>Dieser Takt ist %1 langsamer als in %2</translation>
    </message>
    <message>
        <source>%1, bar %2, beat %3</source>
        <translation>%1, Takt %2, Schlag %3</translation>
    </message>
    <message>
        <source>tempo of %1</source>
        <translation>Tempo von %1</translation>
    </message>
    <message>
        <source>the middle half of all, at this speed</source>
        <translation>die mittlere Hälfte aller, in diesem Tempo</translation>
    </message>
    <message>
        <source>time %1 of %2</source>
        <translation>%1. Mal von %2</translation>
    </message>
    <message>
        <source>These bars were played %1 times. Click an arrow to see another time, or press , or . at the playhead.</source>
        <translation>Diese Takte wurden %1-mal gespielt. Klicken Sie auf einen Pfeil, um ein anderes Mal zu sehen, oder drücken Sie , oder . an der Abspielposition.</translation>
    </message>
    <message>
        <source>Breaks off %1×</source>
        <translation>Bricht %1× ab</translation>
    </message>
    <message>
        <source>About %1 of the performers end a phrase here.</source>
        <translation>Etwa %1 der Interpreten beenden hier eine Phrase.</translation>
    </message>
    <message>
        <source>share who end a phrase</source>
        <translation>Anteil, der eine Phrase beendet</translation>
    </message>
    <message>
        <source>phrase, heavier if surer</source>
        <translation>Phrase, je sicherer, desto dicker</translation>
    </message>
    <message>
        <source>[1] the table&apos;s bar numbers, which the findings use</source>
        <translation>[1] die Taktzahlen der Tabelle, die die Beobachtungen verwenden</translation>
    </message>
    <message>
        <source>Where the live follower puts the player at each note, knowing only the notes so far</source>
        <translation>Wo die Live-Verfolgung das Spiel bei jedem Ton verortet, allein aus den bisherigen Tönen</translation>
    </message>
    <message>
        <source>A teacher&apos;s students, with their pieces and takes</source>
        <translation>Die Schüler einer Lehrkraft, mit ihren Stücken und Aufnahmen</translation>
    </message>
    <message>
        <source>Notes placed as they came: %1 of %2.</source>
        <translation>Sofort verortete Töne: %1 von %2.</translation>
    </message>
    <message>
        <source>At %1 the player is found in bar %2.</source>
        <translation>Bei %1 wird das Spiel in Takt %2 gefunden.</translation>
    </message>
    <message>
        <source>only a MIDI take or an audio recording can be followed.</source>
        <translation>nur eine MIDI- oder Audioaufnahme lässt sich verfolgen.</translation>
    </message>
    <message>
        <source>it has no written score to follow. Give one with --score.</source>
        <translation>es gibt keine notierte Partitur zum Verfolgen. Geben Sie eine mit --score an.</translation>
    </message>
    <message>
        <source>A file of sound, to head the report as a web page. Or none, to remove it.</source>
        <translation>Eine Tondatei, die den Bericht als Webseite eröffnet. Oder none, um sie zu entfernen.</translation>
    </message>
    <message>
        <source>The takes are one student&apos;s weeks. Review and comment on only the latest, with the assignments and the progress from those before it.</source>
        <translation>Die Aufnahmen sind die Wochen eines Schülers. Nur die neueste wird beurteilt und kommentiert, mit den Aufgaben und dem Fortschritt aus den früheren.</translation>
    </message>
    <message>
        <source>For progress: the name that heads the summary for a parent.</source>
        <translation>Für progress: der Name über der Übersicht für die Eltern.</translation>
    </message>
    <message>
        <source>For review, progress and score: a4 or letter. The default is your country&apos;s.</source>
        <translation>Für review, progress und score: a4 oder letter. Standard ist das Format Ihres Landes.</translation>
    </message>
    <message>
        <source>Give one of these: %1.</source>
        <translation>Geben Sie eines davon an: %1.</translation>
    </message>
    <message>
        <source>Add --yes to go ahead.</source>
        <translation>Fügen Sie --yes hinzu, um fortzufahren.</translation>
    </message>
    <message>
        <source>This student has no takes yet.</source>
        <translation>Von diesem Schüler gibt es noch keine Aufnahmen.</translation>
    </message>
    <message>
        <source>The inbox is empty.</source>
        <translation>Der Eingang ist leer.</translation>
    </message>
    <message>
        <source>No take was found.</source>
        <translation>Es wurde keine Aufnahme gefunden.</translation>
    </message>
    <message>
        <source>--%1 may be given only once.</source>
        <translation>--%1 darf nur einmal angegeben werden.</translation>
    </message>
    <message>
        <source>This deletes %1 for good, with all takes and comments. Takes: %2.</source>
        <translation>Dies löscht %1 endgültig, mit allen Aufnahmen und Kommentaren. Aufnahmen: %2.</translation>
    </message>
    <message>
        <source>This deletes the score and the model takes of “%1” for good. The students&apos; takes of it go to the inbox.</source>
        <translation>Dies löscht die Partitur und die Musteraufnahmen von „%1“ endgültig. Die Aufnahmen der Schüler davon kommen in den Eingang.</translation>
    </message>
    <message>
        <source>This deletes takes and their comments for good. Takes: %1.</source>
        <translation>Dies löscht Aufnahmen und ihre Kommentare endgültig. Aufnahmen: %1.</translation>
    </message>
    <message>
        <source>Deleted. Takes that went with it: %1.</source>
        <translation>Gelöscht. Mitgelöschte Aufnahmen: %1.</translation>
    </message>
    <message>
        <source>there is no library here yet.</source>
        <translation>hier gibt es noch keine Bibliothek.</translation>
    </message>
    <message>
        <source>The backup takes the place of all that the library holds now.</source>
        <translation>Die Sicherung ersetzt alles, was die Bibliothek jetzt enthält.</translation>
    </message>
    <message>
        <source>The students and pieces, or one student&apos;s takes</source>
        <translation>Die Schüler und Stücke oder die Aufnahmen eines Schülers</translation>
    </message>
    <message>
        <source>Add students, so that their files are known by name</source>
        <translation>Schüler hinzufügen, damit ihre Dateien am Namen erkannt werden</translation>
    </message>
    <message>
        <source>File scores, takes and folders</source>
        <translation>Partituren, Aufnahmen und Ordner ablegen</translation>
    </message>
    <message>
        <source>The takes whose student or piece is unsure</source>
        <translation>Die Aufnahmen, deren Schüler oder Stück unsicher ist</translation>
    </message>
    <message>
        <source>Say whose takes are, of which piece, or of which day</source>
        <translation>Angeben, von wem, von welchem Stück oder von welchem Tag Aufnahmen sind</translation>
    </message>
    <message>
        <source>Find takes by name, piece, date and comment</source>
        <translation>Aufnahmen nach Name, Stück, Datum und Kommentar suchen</translation>
    </message>
    <message>
        <source>Review the latest take, with any option of review. Comments are kept</source>
        <translation>Die neueste Aufnahme beurteilen, mit jeder Option von review. Kommentare werden gespeichert</translation>
    </message>
    <message>
        <source>The takes over the weeks, with any option of progress</source>
        <translation>Die Aufnahmen über die Wochen, mit jeder Option von progress</translation>
    </message>
    <message>
        <source>Rename a student or a piece</source>
        <translation>Einen Schüler oder ein Stück umbenennen</translation>
    </message>
    <message>
        <source>Write a project for each of a student&apos;s pieces</source>
        <translation>Für jedes Stück eines Schülers ein Projekt schreiben</translation>
    </message>
    <message>
        <source>Write the whole library as one file</source>
        <translation>Die ganze Bibliothek als eine Datei schreiben</translation>
    </message>
    <message>
        <source>Put a backup in the library&apos;s place</source>
        <translation>Die Bibliothek durch eine Sicherung ersetzen</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>Endgültig löschen</translation>
    </message>
    <message>
        <source>Keeps a teacher&apos;s students, their pieces and their takes.</source>
        <translation>Verwaltet die Schüler einer Lehrkraft, ihre Stücke und ihre Aufnahmen.</translation>
    </message>
    <message>
        <source>One of the verbs below.</source>
        <translation>Eines der Verben unten.</translation>
    </message>
    <message>
        <source>The library&apos;s folder, in place of your usual one.</source>
        <translation>Der Ordner der Bibliothek, anstelle Ihres üblichen.</translation>
    </message>
    <message>
        <source>A student&apos;s whole name. For add and assign, a new one is added.</source>
        <translation>Der ganze Name eines Schülers. Bei add und assign wird ein neuer hinzugefügt.</translation>
    </message>
    <message>
        <source>A piece&apos;s whole title. For add and assign, a new one is added.</source>
        <translation>Der ganze Titel eines Stücks. Bei add und assign wird ein neues hinzugefügt.</translation>
    </message>
    <message>
        <source>The takes are the teacher&apos;s, and serve all students as the reference.</source>
        <translation>Die Aufnahmen sind die der Lehrkraft und dienen allen Schülern als Vorbild.</translation>
    </message>
    <message>
        <source>A take&apos;s id, or the start of it.</source>
        <translation>Die Kennung einer Aufnahme oder ihr Anfang.</translation>
    </message>
    <message>
        <source>For delete and restore: go ahead, though it cannot be undone.</source>
        <translation>Für delete und restore: fortfahren, obwohl es sich nicht rückgängig machen lässt.</translation>
    </message>
    <message>
        <source>For export: the folder.</source>
        <translation>Für export: der Ordner.</translation>
    </message>
    <message>
        <source>For add: exit with 1 if any file was not filed.</source>
        <translation>Für add: mit 1 enden, wenn eine Datei nicht abgelegt wurde.</translation>
    </message>
    <message>
        <source>“%1” takes %2.</source>
        <translation>„%1“ erwartet %2.</translation>
    </message>
    <message>
        <source>%1 has no take of such a piece.</source>
        <translation>%1 hat keine Aufnahme eines solchen Stücks.</translation>
    </message>
    <message>
        <source>Follow “library” with one of these: %1.</source>
        <translation>Geben Sie nach „library“ eines davon an: %1.</translation>
    </message>
    <message>
        <source>“%1” takes no file or name.</source>
        <translation>„%1“ erwartet weder Datei noch Namen.</translation>
    </message>
    <message>
        <source>give the name in full: %1.</source>
        <translation>geben Sie den Namen vollständig an: %1.</translation>
    </message>
    <message>
        <source>the library has no such student.</source>
        <translation>die Bibliothek hat keinen solchen Schüler.</translation>
    </message>
    <message>
        <source>the library has no such piece.</source>
        <translation>die Bibliothek hat kein solches Stück.</translation>
    </message>
    <message>
        <source>the library has no take with this id.</source>
        <translation>die Bibliothek hat keine Aufnahme mit dieser Kennung.</translation>
    </message>
    <message>
        <source>give more of the take&apos;s id.</source>
        <translation>geben Sie mehr von der Kennung der Aufnahme an.</translation>
    </message>
    <message>
        <source>Model take</source>
        <translation>Musteraufnahme</translation>
    </message>
    <message>
        <source>The library is empty.</source>
        <translation>Die Bibliothek ist leer.</translation>
    </message>
    <message>
        <source>%1: %2 take, on %3</source>
        <translation>%1: %2 Aufnahme, am %3</translation>
    </message>
    <message>
        <source>%1: %2 takes, the last on %3</source>
        <translation>%1: %2 Aufnahmen, die letzte am %3</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stücke</translation>
    </message>
    <message>
        <source>no score</source>
        <translation>keine Partitur</translation>
    </message>
    <message>
        <source>score</source>
        <translation>Partitur</translation>
    </message>
    <message>
        <source>model take</source>
        <translation>Musteraufnahme</translation>
    </message>
    <message>
        <source>Waiting in the inbox: %1.</source>
        <translation>Im Eingang wartend: %1.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>two sentences</comment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Progress this term</source>
        <translation>Fortschritt in diesem Halbjahr</translation>
    </message>
    <message>
        <source>%1: progress this term</source>
        <translation>%1: Fortschritt in diesem Halbjahr</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>This browser could not play the sound.</source>
        <translation>Dieser Browser konnte den Ton nicht abspielen.</translation>
    </message>
    <message>
        <source>Then and now</source>
        <translation>Damals und jetzt</translation>
    </message>
    <message>
        <source>The first take</source>
        <translation>Die erste Aufnahme</translation>
    </message>
    <message>
        <source>The latest take</source>
        <translation>Die neueste Aufnahme</translation>
    </message>
    <message>
        <source>Progress over the weeks</source>
        <translation>Fortschritt über die Wochen</translation>
    </message>
    <message>
        <source>Your teacher’s comment</source>
        <translation>Der Kommentar der Lehrkraft</translation>
    </message>
    <message>
        <source>As played</source>
        <translation>Wie gespielt</translation>
    </message>
    <message>
        <source>Smoothed</source>
        <translation>Geglättet</translation>
    </message>
    <message>
        <source>Teacher</source>
        <translation>Lehrkraft</translation>
    </message>
    <message>
        <source>“Smoothed” is the same playing with its timing evened out. It keeps any wrong notes.</source>
        <translation>„Geglättet“ ist dasselbe Spiel mit ausgeglichenem Timing. Falsche Töne bleiben darin.</translation>
    </message>
    <message>
        <source>“Teacher” is the recording “%1”.</source>
        <translation>„Lehrkraft“ ist die Aufnahme „%1“.</translation>
    </message>
    <message>
        <source>The score</source>
        <translation>Die Noten</translation>
    </message>
    <message>
        <source>The whole take</source>
        <translation>Die ganze Aufnahme</translation>
    </message>
    <message>
        <source>From the lesson of %1</source>
        <translation>Aus der Stunde vom %1</translation>
    </message>
    <message>
        <source>From the last lesson</source>
        <translation>Aus der letzten Stunde</translation>
    </message>
    <message>
        <source>Each is judged by what was measured in its bars, and not by its words.</source>
        <translation>Jede wird nach dem beurteilt, was in ihren Takten gemessen wurde, nicht nach ihren Worten.</translation>
    </message>
    <message>
        <source>The tempo is much as it was at first, at about %1 beats a minute.</source>
        <translation>Das Tempo ist etwa wie am Anfang, bei rund %1 Schlägen pro Minute.</translation>
    </message>
    <message>
        <source>The tempo has risen from %1 to %2 beats a minute.</source>
        <translation>Das Tempo ist von %1 auf %2 Schläge pro Minute gestiegen.</translation>
    </message>
    <message>
        <source>The tempo has fallen from %1 to %2 beats a minute.</source>
        <translation>Das Tempo ist von %1 auf %2 Schläge pro Minute gesunken.</translation>
    </message>
    <message>
        <source>Now as at first, %1 of the notes are right.</source>
        <translation>Jetzt wie am Anfang stimmen %1 der Töne.</translation>
    </message>
    <message>
        <source>At first %1 of the notes were right, and now %2 are.</source>
        <translation>Am Anfang stimmten %1 der Töne, jetzt sind es %2.</translation>
    </message>
    <message>
        <source>It is played without a stop, as it was at first.</source>
        <translation>Es wird ohne Stockung gespielt, wie schon am Anfang.</translation>
    </message>
    <message>
        <source>The number of stops and hesitations is %1, as it was at first.</source>
        <translation>Die Zahl der Stockungen und Zögerer ist %1, wie am Anfang.</translation>
    </message>
    <message>
        <source>The number of stops and hesitations has fallen from %1 to %2.</source>
        <translation>Die Zahl der Stockungen und Zögerer ist von %1 auf %2 gesunken.</translation>
    </message>
    <message>
        <source>The number of stops and hesitations has risen from %1 to %2.</source>
        <translation>Die Zahl der Stockungen und Zögerer ist von %1 auf %2 gestiegen.</translation>
    </message>
    <message>
        <source>Trouble spots: %1 mended, %2 improved, and %3 still to work on.</source>
        <translation>Schwierige Stellen: %1 behoben, %2 verbessert, %3 noch zu üben.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>a date, and the title of a take</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Right notes</source>
        <translation>Richtige Töne</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Stockungen</translation>
    </message>
    <message>
        <source>Bars played</source>
        <translation>Gespielte Takte</translation>
    </message>
    <message>
        <source>There is only one take so far, and so nothing to compare it with.</source>
        <translation>Es gibt erst eine Aufnahme und daher nichts zum Vergleichen.</translation>
    </message>
    <message>
        <source>The first take has %1 bars of it, and the latest has %2.</source>
        <translation>Takte davon in der ersten Aufnahme: %1; in der neuesten: %2.</translation>
    </message>
    <message>
        <source>a spoken comment may last %1 minutes at most.</source>
        <translation>ein gesprochener Kommentar darf höchstens %1 Minuten dauern.</translation>
    </message>
    <message>
        <source>there is nothing but silence in it.</source>
        <translation>darin ist nichts als Stille.</translation>
    </message>
    <message>
        <source>its sound cannot be made, since libsndfile was built without MP3.</source>
        <translation>der Ton lässt sich nicht erzeugen, da libsndfile ohne MP3 gebaut wurde.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a name and a day</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>it is damaged, or is not a backup of a library. Nothing was changed.</source>
        <translation>die Datei ist beschädigt oder keine Sicherung einer Bibliothek. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>there is such a file already, and it is not a backup. Choose another name.</source>
        <translation>es gibt schon eine solche Datei, und sie ist keine Sicherung. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>it is missing or damaged, so the backup is without it.</source>
        <translation>die Datei fehlt oder ist beschädigt; die Sicherung enthält sie daher nicht.</translation>
    </message>
    <message>
        <source>this student has no takes to export.</source>
        <translation>von diesem Schüler gibt es keine Aufnahmen zum Exportieren.</translation>
    </message>
    <message>
        <source>Other takes</source>
        <translation>Weitere Aufnahmen</translation>
    </message>
    <message>
        <source>another program is keeping the library busy. Try again in a moment.</source>
        <translation>ein anderes Programm belegt die Bibliothek. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>the disk is full or faulty, so the last change was not made. All that the library held before is kept.</source>
        <translation>der Datenträger ist voll oder defekt; die letzte Änderung wurde daher nicht gespeichert. Alles, was die Bibliothek vorher enthielt, bleibt erhalten.</translation>
    </message>
    <message>
        <source>the library cannot be used (%1).</source>
        <translation>die Bibliothek lässt sich nicht verwenden (%1).</translation>
    </message>
    <message>
        <source>Qt&apos;s driver for SQLite is not installed (libqt6sql6-sqlite in Debian).</source>
        <translation>Der SQLite-Treiber von Qt ist nicht installiert (libqt6sql6-sqlite unter Debian).</translation>
    </message>
    <message>
        <source>it is damaged, or is not a library of Agogic&apos;s. Restore a backup.</source>
        <translation>die Datei ist beschädigt oder keine Bibliothek von Agogic. Stellen Sie eine Sicherung wieder her.</translation>
    </message>
    <message>
        <source>the library holds only scores, MIDI takes, audio and videos.</source>
        <translation>die Bibliothek nimmt nur Partituren, MIDI-Aufnahmen, Audio und Videos auf.</translation>
    </message>
    <message>
        <source>a piece has one score, and there are several among the files.</source>
        <translation>ein Stück hat eine Partitur, unter den Dateien sind aber mehrere.</translation>
    </message>
    <message>
        <source>Scores added: %1.</source>
        <translation>Hinzugefügte Partituren: %1.</translation>
    </message>
    <message>
        <source>Recordings filed: %1.</source>
        <translation>Abgelegte Aufnahmen: %1.</translation>
    </message>
    <message>
        <source>Put in the inbox: %1.</source>
        <translation>In den Eingang gelegt: %1.</translation>
    </message>
    <message>
        <source>In the library already: %1.</source>
        <translation>Schon in der Bibliothek: %1.</translation>
    </message>
    <message>
        <source>Not filed: %1.</source>
        <translation>Nicht abgelegt: %1.</translation>
    </message>
    <message>
        <source>There are no scores or recordings among these files.</source>
        <translation>Unter diesen Dateien sind keine Partituren oder Aufnahmen.</translation>
    </message>
    <message>
        <source>a name must not be empty.</source>
        <translation>ein Name darf nicht leer sein.</translation>
    </message>
    <message>
        <source>that take is no longer in the library.</source>
        <translation>diese Aufnahme ist nicht mehr in der Bibliothek.</translation>
    </message>
    <message>
        <source>the library has “%1” already.</source>
        <translation>die Bibliothek hat „%1“ schon.</translation>
    </message>
    <message>
        <source>some files could not be removed from it or from the cache. That is tried again whenever the library is opened.</source>
        <translation>einige Dateien ließen sich nicht daraus oder aus dem Cache entfernen. Das wird bei jedem Öffnen der Bibliothek erneut versucht.</translation>
    </message>
    <message>
        <source>it has changed, or cannot be read to its end, so it was not copied.</source>
        <translation>die Datei hat sich geändert oder lässt sich nicht bis zum Ende lesen; sie wurde daher nicht kopiert.</translation>
    </message>
    <message>
        <source>it was written by a newer Agogic, with schema %1, and this one reads up to schema %2. Update Agogic to open it.</source>
        <translation>sie wurde von einem neueren Agogic mit Schema %1 geschrieben; dieses liest bis Schema %2. Aktualisieren Sie Agogic, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>teacher model</source>
        <comment>words in a model take&apos;s name</comment>
        <translation>lehrer lehrerin lehrkraft muster</translation>
    </message>
    <message>
        <source>Who played it?</source>
        <translation>Wer hat es gespielt?</translation>
    </message>
    <message>
        <source>Did %1 play it?</source>
        <translation>Hat %1 es gespielt?</translation>
    </message>
    <message>
        <source>Is it “%1”?</source>
        <translation>Ist es „%1“?</translation>
    </message>
    <message>
        <source>It fits none of the scores.</source>
        <translation>Es passt zu keiner der Partituren.</translation>
    </message>
    <message>
        <source>Possibly the same recordings: %1 and %2. Pieces: %3 of %4.
</source>
        <translation>Möglicherweise dieselben Aufnahmen: %1 und %2. Stücke: %3 von %4.
</translation>
    </message>
    <message>
        <source>Write a list of which file is which piece, score, performer and year</source>
        <translation>Eine Liste schreiben, die jeder Datei Stück, Partitur, Interpret und Jahr zuordnet</translation>
    </message>
    <message>
        <source>The named sections of each piece; with -o, as a table</source>
        <translation>Die benannten Abschnitte jedes Stücks; mit -o als Tabelle</translation>
    </message>
    <message>
        <source>The pitch of each note of a voice or an instrument, in cents, with its drift and vibrato</source>
        <translation>Die Tonhöhe jedes Tons einer Singstimme oder eines Instruments in Cent, mit Drift und Vibrato</translation>
    </message>
    <message>
        <source>Articulation, the timing and voicing of chords, and the pedal</source>
        <translation>Artikulation, Timing und Stimmenbalance der Akkorde sowie das Pedal</translation>
    </message>
    <message>
        <source>Any one panel as a figure for print, as PDF, SVG or PNG</source>
        <translation>Ein beliebiges Diagramm als Grafik für den Druck, als PDF, SVG oder PNG</translation>
    </message>
    <message>
        <source>Which results have moved since a project was saved</source>
        <translation>Welche Ergebnisse sich seit dem Speichern eines Projekts geändert haben</translation>
    </message>
    <message>
        <source>A paragraph on the methods for a paper, with the works to cite</source>
        <translation>Ein Absatz über die Methoden für einen Aufsatz, mit der zu zitierenden Literatur</translation>
    </message>
    <message>
        <source>it plays too little of “%1”.</source>
        <translation>von „%1“ wird darin zu wenig gespielt.</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Rückhalt</translation>
    </message>
    <message>
        <source>Support is the share of the resamples in which the nearest is the same.
</source>
        <translation>Rückhalt ist der Anteil der Resampling-Stichproben, in denen dieselbe Aufnahme am nächsten liegt.
</translation>
    </message>
    <message>
        <source>* Another is the nearest under the other priors.
</source>
        <translation>* Mit den anderen Priors liegt eine andere Aufnahme am nächsten.
</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufnahmen</translation>
    </message>
    <message>
        <source>Quartiles</source>
        <translation>Quartile</translation>
    </message>
    <message>
        <source>The whole piece</source>
        <translation>Das ganze Stück</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>Against the first time</source>
        <translation>Gegenüber dem ersten Mal</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Distances by %1
</source>
        <translation>Abstände nach %1
</translation>
    </message>
    <message>
        <source>Distances by %1. Only: %2
</source>
        <translation>Abstände nach %1. Nur: %2
</translation>
    </message>
    <message>
        <source>Choose one of these pieces with --in-piece: %1.</source>
        <translation>Wählen Sie mit --in-piece eines dieser Stücke: %1.</translation>
    </message>
    <message>
        <source>This panel is of one recording, and there are %1. Choose it with --show.</source>
        <translation>Dieses Diagramm zeigt eine einzige Aufnahme, es gibt aber %1. Wählen Sie sie mit --show.</translation>
    </message>
    <message>
        <source>--theme names “%1”, and those that return are: %2.</source>
        <translation>--theme nennt „%1“; wiederkehrende Themen sind aber: %2.</translation>
    </message>
    <message>
        <source>Wrote %1, at %2 × %3 mm.</source>
        <translation>%1 geschrieben, %2 × %3 mm groß.</translation>
    </message>
    <message>
        <source>  Manifest. Entries: %1.
</source>
        <translation>  Korpusliste. Einträge: %1.
</translation>
    </message>
    <message>
        <source>  Further columns: %1.
</source>
        <translation>  Weitere Spalten: %1.
</translation>
    </message>
    <message>
        <source>  Table of sections. Sections: %1. Pieces: %2.
</source>
        <translation>  Abschnittstabelle. Abschnitte: %1. Stücke: %2.
</translation>
    </message>
    <message>
        <source>Usually: %1</source>
        <translation>Meist: %1</translation>
    </message>
    <message>
        <source>%1 has only one take of it so far.</source>
        <translation>%1 hat davon bisher nur eine Aufnahme.</translation>
    </message>
    <message>
        <source>--bars takes a range of bars, as 9-16, not “%1”.</source>
        <translation>--bars erwartet einen Taktbereich wie 9-16, nicht „%1“.</translation>
    </message>
    <message>
        <source>--where takes a column and its values, as school=Russian,Polish or year=1950-1970, not “%1”.</source>
        <translation>--where erwartet eine Spalte und ihre Werte, etwa school=Russian,Polish oder year=1950-1970, nicht „%1“.</translation>
    </message>
    <message>
        <source>--table needs --csv and the file to write.</source>
        <translation>--table braucht --csv und die zu schreibende Datei.</translation>
    </message>
    <message>
        <source>--table groups needs --group-by and a column.</source>
        <translation>--table groups braucht --group-by und eine Spalte.</translation>
    </message>
    <message>
        <source>--%1 names “%2”, which is none of the columns: %3.</source>
        <translation>--%1 nennt „%2“, doch das ist keine der Spalten: %3.</translation>
    </message>
    <message>
        <source>--bars names %1, which no recording plays. The last bar is %2.</source>
        <translation>--bars nennt %1, doch das spielt keine Aufnahme. Der letzte Takt ist %2.</translation>
    </message>
    <message>
        <source>--section names “%1”, but no section has a name. Give them with --form or --name.</source>
        <translation>--section nennt „%1“, doch kein Abschnitt hat einen Namen. Vergeben Sie Namen mit --form oder --name.</translation>
    </message>
    <message>
        <source>--section names “%1”, which is none of the sections: %2.</source>
        <translation>--section nennt „%1“, doch das ist keiner der Abschnitte: %2.</translation>
    </message>
    <message>
        <source>What distances go by: %1. The first is the default.</source>
        <translation>Wonach sich die Abstände richten: %1. Das erste ist der Standard.</translation>
    </message>
    <message>
        <source>Only these bars count, each time that they are played.</source>
        <translation>Nur diese Takte zählen, und zwar jedes Mal, wenn sie gespielt werden.</translation>
    </message>
    <message>
        <source>Only the sections of this name count.</source>
        <translation>Nur die Abschnitte dieses Namens zählen.</translation>
    </message>
    <message>
        <source>Only recordings with one of these values in a column of the manifest, or in a range such as year=1950-1970. May be repeated.</source>
        <translation>Nur Aufnahmen mit einem dieser Werte in einer Spalte der Korpusliste oder in einem Bereich wie year=1950-1970. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Group the recordings by a column of the manifest, or by performer, year or decade.</source>
        <translation>Die Aufnahmen nach einer Spalte der Korpusliste oder nach performer, year oder decade gruppieren.</translation>
    </message>
    <message>
        <source>For compare: which table --csv writes, of %1.</source>
        <translation>Für compare: welche Tabelle --csv schreibt. Zur Wahl stehen %1.</translation>
    </message>
    <message>
        <source>--where leaves no recording. The column “%1” has: %2.</source>
        <translation>--where lässt keine Aufnahme übrig. Die Spalte „%1“ enthält: %2.</translation>
    </message>
    <message>
        <source>--size takes one-column, two-columns, or a width and maybe a height from %1 to %2 mm, as 85x60, not “%3”.</source>
        <translation>--size erwartet one-column, two-columns oder eine Breite und wahlweise eine Höhe von %1 bis %2 mm, etwa 85x60, nicht „%3“.</translation>
    </message>
    <message>
        <source>--type-size takes a number of points from %1 to %2, not “%3”.</source>
        <translation>--type-size erwartet eine Punktgröße von %1 bis %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>For figure: what to draw, of %1.</source>
        <translation>Für figure: was gezeichnet wird. Zur Wahl stehen %1.</translation>
    </message>
    <message>
        <source>For figure: one of %1. For sections and years also one with _variability after it, or a parameter of the tempo model.</source>
        <translation>Für figure: eines von %1. Für sections und years auch eines davon mit angehängtem _variability oder ein Parameter des Tempomodells.</translation>
    </message>
    <message>
        <source>For figure: a recording to draw or to name. May be repeated.</source>
        <translation>Für figure: eine Aufnahme, die gezeichnet oder beschriftet wird. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>For figure: the piece, if several are open.</source>
        <translation>Für figure: das Stück, falls mehrere geöffnet sind.</translation>
    </message>
    <message>
        <source>For figure: the theme or section whose returns are overlaid.</source>
        <translation>Für figure: das Thema oder der Abschnitt, dessen Wiederholungen übereinandergelegt werden.</translation>
    </message>
    <message>
        <source>For figure: the rows by name (the default), year, cluster or group.</source>
        <translation>Für figure: die Zeilen nach name (Standard), year, cluster oder group ordnen.</translation>
    </message>
    <message>
        <source>For figure: bring the curves to one overall level.</source>
        <translation>Für figure: die Kurven auf ein gemeinsames Niveau bringen.</translation>
    </message>
    <message>
        <source>For figure: one-column (85 mm; the default), two-columns (175 mm), or millimetres.</source>
        <translation>Für figure: one-column (85 mm; Standard), two-columns (175 mm) oder Millimeter.</translation>
    </message>
    <message>
        <source>For figure: the size of its smallest type, from 7 (the default).</source>
        <translation>Für figure: die Größe der kleinsten Schrift, ab 7 (Standard).</translation>
    </message>
    <message>
        <source>For figure: greyscale, with dashes and markers.</source>
        <translation>Für figure: Graustufen, mit Strichmustern und Symbolen.</translation>
    </message>
    <message>
        <source>For figure: its title. An empty one leaves it out.</source>
        <translation>Für figure: der Titel. Ein leerer Titel entfällt.</translation>
    </message>
    <message>
        <source>For figure: leave out the legend and the notes.</source>
        <translation>Für figure: Legende und Anmerkungen weglassen.</translation>
    </message>
    <message>
        <source>--name takes bars and their name, as 9-16=Trio, not “%1”.</source>
        <translation>--name erwartet Takte und ihren Namen, etwa 9-16=Trio, nicht „%1“.</translation>
    </message>
    <message>
        <source>its labels are of one recording, and %1 pieces are open.</source>
        <translation>die Textmarken gehören zu einer einzigen Aufnahme, es sind aber %1 Stücke geöffnet.</translation>
    </message>
    <message>
        <source>The sections of the piece: a table, labels made on the first recording, marks for the score&apos;s rehearsal marks, or none.</source>
        <translation>Die Abschnitte des Stücks: eine Tabelle, Textmarken zur ersten Aufnahme, marks für die Studierzeichen der Partitur oder none.</translation>
    </message>
    <message>
        <source>Name a section of the piece. May be repeated.</source>
        <translation>Einen Abschnitt des Stücks benennen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>there is such a manifest already. Choose another name.</source>
        <translation>eine solche Korpusliste gibt es schon. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>  No section has a name.
</source>
        <translation>  Kein Abschnitt hat einen Namen.
</translation>
    </message>
    <message>
        <source>it was not written, since no section has a name.</source>
        <translation>die Datei wurde nicht geschrieben, da kein Abschnitt einen Namen hat.</translation>
    </message>
    <message>
        <source>“verify” takes one project, and no other file.</source>
        <translation>„verify“ erwartet ein Projekt und keine weitere Datei.</translation>
    </message>
    <message>
        <source>it records no results to verify. Save it again, and it will.</source>
        <translation>darin sind keine Ergebnisse zum Prüfen festgehalten. Speichern Sie das Projekt erneut, dann sind sie es.</translation>
    </message>
    <message>
        <source>Recordings that could not be opened, and were not verified: %1.
</source>
        <translation>Aufnahmen, die sich nicht öffnen ließen und nicht geprüft wurden: %1.
</translation>
    </message>
    <message>
        <source>The manifest lists several pieces: %1. Choose one with --where piece=TITLE, or use batch.</source>
        <translation>Die Korpusliste nennt mehrere Stücke: %1. Wählen Sie eines mit --where piece=TITEL oder verwenden Sie batch.</translation>
    </message>
    <message>
        <source>%1 was saved by a version with other methods. “agogic-cli verify” lists the results that have moved.</source>
        <translation>%1 wurde von einer Version mit anderen Methoden gespeichert. „agogic-cli verify“ listet die geänderten Ergebnisse auf.</translation>
    </message>
    <message>
        <source>  Only: %1
</source>
        <translation>  Nur: %1
</translation>
    </message>
    <message>
        <source>Trouble spots</source>
        <translation>Problemstellen</translation>
    </message>
    <message>
        <source>A piece can have at most %1 sections.</source>
        <translation>Ein Stück kann höchstens %1 Abschnitte haben.</translation>
    </message>
    <message>
        <source>“%1” is no range of bars, such as 9-16.</source>
        <translation>„%1“ ist kein Taktbereich wie 9-16.</translation>
    </message>
    <message>
        <source>“%1” would land on the row of “%2”, so nothing was pasted. Sort the rows alike, or open the spreadsheet as a manifest.</source>
        <translation>„%1“ würde in der Zeile von „%2“ landen; daher wurde nichts eingefügt. Sortieren Sie die Zeilen gleich oder öffnen Sie die Tabelle als Korpusliste.</translation>
    </message>
    <message>
        <source>“%1” is no year of a recording.</source>
        <translation>„%1“ ist kein Aufnahmejahr.</translation>
    </message>
    <message>
        <source>“%1” does not name one of the open scores.</source>
        <translation>„%1“ ist keine der geöffneten Partituren.</translation>
    </message>
    <message>
        <source>All recordings of a piece have one score.</source>
        <translation>Alle Aufnahmen eines Stücks haben dieselbe Partitur.</translation>
    </message>
    <message>
        <source>Change of the Manifest</source>
        <translation>Änderung der Korpusliste</translation>
    </message>
    <message>
        <source>Removal of a Column</source>
        <translation>Entfernen einer Spalte</translation>
    </message>
    <message>
        <source>Renaming of a Column</source>
        <translation>Umbenennen einer Spalte</translation>
    </message>
    <message>
        <source>Import of the Form</source>
        <translation>Import der Form</translation>
    </message>
    <message>
        <source>None of these recordings can be analysed.</source>
        <translation>Keine dieser Aufnahmen lässt sich analysieren.</translation>
    </message>
    <message>
        <source>All that are open</source>
        <translation>Alle geöffneten</translation>
    </message>
    <message>
        <source>Those of the piece in view</source>
        <translation>Die des gezeigten Stücks</translation>
    </message>
    <message>
        <source>The one in view</source>
        <translation>Die gezeigte</translation>
    </message>
    <message>
        <source>&amp;Recordings:</source>
        <translation>&amp;Aufnahmen:</translation>
    </message>
    <message>
        <source>Methods Paragraph</source>
        <translation>Methodenabsatz</translation>
    </message>
    <message>
        <source>How the recordings are analysed with the present settings, and the works to cite. It is in English. Strike out what your paper does not use.</source>
        <translation>Wie die Aufnahmen mit den jetzigen Einstellungen analysiert werden, und welche Arbeiten zu zitieren sind. Der Text ist englisch. Streichen Sie, was Ihr Aufsatz nicht verwendet.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>The distance on the Compare page: %1.</source>
        <translation>Das Abstandsmaß auf der Seite „Vergleich“: %1.</translation>
    </message>
    <message>
        <source>it has no dynamics: those come from a MIDI take&apos;s velocities, from audio, or from a table of loudness.</source>
        <translation>die Datei enthält keine Dynamik: Diese stammt aus den Anschlagstärken einer MIDI-Aufnahme, aus Audio oder aus einer Lautstärketabelle.</translation>
    </message>
    <message>
        <source>onsets</source>
        <translation>Einsätze</translation>
    </message>
    <message>
        <source>the times of the beats</source>
        <translation>die Schlagzeiten</translation>
    </message>
    <message>
        <source>matched notes</source>
        <translation>zugeordnete Töne</translation>
    </message>
    <message>
        <source>median tempo</source>
        <translation>Median des Tempos</translation>
    </message>
    <message>
        <source>per cent of steady beats</source>
        <translation>Prozent stabiler Schläge</translation>
    </message>
    <message>
        <source>the places of the slowings</source>
        <translation>die Stellen der Verlangsamungen</translation>
    </message>
    <message>
        <source>smoothed tempo</source>
        <translation>geglättetes Tempo</translation>
    </message>
    <message>
        <source>noise of the tempo</source>
        <translation>Rauschen des Tempos</translation>
    </message>
    <message>
        <source>phrase ends</source>
        <translation>Phrasenenden</translation>
    </message>
    <message>
        <source>the places of the phrase ends</source>
        <translation>die Stellen der Phrasenenden</translation>
    </message>
    <message>
        <source>fit of the dynamics</source>
        <translation>Anpassungsgüte der Dynamik</translation>
    </message>
    <message>
        <source>melody lead in ms</source>
        <translation>Melodievorsprung in ms</translation>
    </message>
    <message>
        <source>articulation in per cent</source>
        <translation>Artikulation in Prozent</translation>
    </message>
    <message>
        <source>%1: %2, no longer found</source>
        <translation>%1: %2, nicht mehr gefunden</translation>
    </message>
    <message>
        <source>%1: %2, from %3 to %4</source>
        <translation>%1: %2, von %3 auf %4</translation>
    </message>
    <message>
        <source>Agogic %1 saved this project. None of the results that it recorded has moved.</source>
        <translation>Agogic %1 hat dieses Projekt gespeichert. Keines der festgehaltenen Ergebnisse hat sich geändert.</translation>
    </message>
    <message>
        <source>Agogic %1 saved this project. Results have moved in %2 of its %3 recordings.</source>
        <translation>Agogic %1 hat dieses Projekt gespeichert. Bei %2 von %3 Aufnahmen haben sich Ergebnisse geändert.</translation>
    </message>
    <message>
        <source>it has no intonation to measure: that comes from the sound of one voice or instrument, a note at a time.</source>
        <translation>hier gibt es keine Intonation zu messen: Dazu braucht es den Klang einer einzelnen Singstimme oder eines Instruments, Ton für Ton.</translation>
    </message>
    <message>
        <source>Articulation, melody</source>
        <translation>Artikulation, Melodie</translation>
    </message>
    <message>
        <source>Articulation, inner voices</source>
        <translation>Artikulation, Mittelstimmen</translation>
    </message>
    <message>
        <source>Articulation, bass</source>
        <translation>Artikulation, Bass</translation>
    </message>
    <message>
        <source>Melody lead</source>
        <translation>Melodievorsprung</translation>
    </message>
    <message>
        <source>Bass anticipation</source>
        <translation>Bassvorwegnahme</translation>
    </message>
    <message>
        <source>Chord spread</source>
        <translation>Zeitversatz im Akkord</translation>
    </message>
    <message>
        <source>Voicing</source>
        <translation>Stimmenbalance</translation>
    </message>
    <message>
        <source>Pedal depth</source>
        <translation>Pedaltiefe</translation>
    </message>
    <message>
        <source>Pedal delay</source>
        <translation>Pedalverzögerung</translation>
    </message>
    <message>
        <source>% of the written length</source>
        <translation>% der notierten Dauer</translation>
    </message>
    <message>
        <source>velocity steps</source>
        <translation>Anschlagstufen</translation>
    </message>
    <message>
        <source>% of the way down</source>
        <translation>% des Pedalwegs</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>it has no touch to measure: it has no pedal, and the keys need its score.</source>
        <translation>hier gibt es keinen Anschlag zu messen: Das Pedal fehlt, und für die Tasten wird die Partitur gebraucht.</translation>
    </message>
    <message>
        <source>%1 sections</source>
        <translation>%1 Abschnitte</translation>
    </message>
    <message>
        <source>Tempo model: %1</source>
        <translation>Tempomodell: %1</translation>
    </message>
    <message>
        <source>%1: variability</source>
        <translation>%1: Variabilität</translation>
    </message>
    <message>
        <source>variance, in beats a minute squared</source>
        <translation>Varianz, in (Schläge/min)²</translation>
    </message>
    <message>
        <source>probability</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>% of the tempo</source>
        <translation>% des Tempos</translation>
    </message>
    <message>
        <source>Bars %1</source>
        <translation>Takte %1</translation>
    </message>
    <message>
        <source>it lacks the measure “%1”.</source>
        <translation>die Messgröße „%1“ fehlt.</translation>
    </message>
    <message>
        <source>d MMM</source>
        <comment>the format of a short date</comment>
        <translation>d. MMM</translation>
    </message>
    <message>
        <source>First noted (%1): %2</source>
        <comment>a take&apos;s date, and a finding</comment>
        <translation>Zuerst bemerkt (%1): %2</translation>
    </message>
    <message>
        <source>The piece was recorded %1, from %2 to %3.</source>
        <comment>twice, or 3 times</comment>
        <translation>Das Stück wurde %1 aufgenommen, vom %2 bis zum %3.</translation>
    </message>
    <message>
        <source>The piece was recorded %1.</source>
        <comment>twice, or 3 times</comment>
        <translation>Das Stück wurde %1 aufgenommen.</translation>
    </message>
    <message>
        <source>Practice sessions are left out of the comparison.</source>
        <translation>Übesitzungen bleiben beim Vergleich außen vor.</translation>
    </message>
    <message>
        <source>it names no sections. Give a table with the columns section, from_bar and to_bar, or named labels from Audacity or Sonic Visualiser.</source>
        <translation>die Datei nennt keine Abschnitte. Verwenden Sie eine Tabelle mit den Spalten section, from_bar und to_bar oder benannte Textmarken aus Audacity oder Sonic Visualiser.</translation>
    </message>
    <message>
        <source>it lists bars, but has no column “section” with their names.</source>
        <translation>die Datei nennt Takte, hat aber keine Spalte „section“ mit deren Namen.</translation>
    </message>
    <message>
        <source>it has headings, but no rows below them.</source>
        <translation>die Datei hat Überschriften, aber keine Zeilen darunter.</translation>
    </message>
    <message>
        <source>this section has no name.</source>
        <translation>dieser Abschnitt hat keinen Namen.</translation>
    </message>
    <message>
        <source>this row names no file.</source>
        <translation>diese Zeile nennt keine Datei.</translation>
    </message>
    <message>
        <source>the label “%1” lies after the end of %2. Import the labels with the recording that they were made on.</source>
        <translation>die Textmarke „%1“ liegt nach dem Ende von %2. Importieren Sie die Textmarken mit der Aufnahme, zu der sie gesetzt wurden.</translation>
    </message>
    <message>
        <source>it has no written score to take rehearsal marks from.</source>
        <translation>es gibt keine notierte Partitur, aus der sich Studierzeichen übernehmen ließen.</translation>
    </message>
    <message>
        <source>it has no rehearsal marks.</source>
        <translation>es gibt keine Studierzeichen.</translation>
    </message>
    <message>
        <source>it has no sections for the piece “%1”.</source>
        <translation>die Datei enthält keine Abschnitte für das Stück „%1“.</translation>
    </message>
    <message>
        <source>it names sections, but does not say of which open piece. Open it with one piece, or give it a column “piece” with the titles.</source>
        <translation>die Datei nennt Abschnitte, aber nicht, zu welchem geöffneten Stück sie gehören. Öffnen Sie sie mit nur einem Stück oder geben Sie ihr eine Spalte „piece“ mit den Titeln.</translation>
    </message>
    <message>
        <source>%1 has no column “%2”.</source>
        <translation>%1 hat keine Spalte „%2“.</translation>
    </message>
    <message>
        <source>a manifest can list only files.</source>
        <translation>eine Korpusliste kann nur Dateien nennen.</translation>
    </message>
    <message>
        <source>a manifest can list only recordings and what goes with them.</source>
        <translation>eine Korpusliste kann nur Aufnahmen und die zugehörigen Dateien nennen.</translation>
    </message>
    <message>
        <source>no music, or too little, can be heard in it.</source>
        <translation>darin ist keine oder zu wenig Musik zu hören.</translation>
    </message>
    <message>
        <source>it is a manifest, which only lists recordings. Add the recordings and their scores themselves.</source>
        <translation>dies ist eine Korpusliste, die Aufnahmen nur aufzählt. Fügen Sie die Aufnahmen und ihre Partituren selbst hinzu.</translation>
    </message>
    <message>
        <source>it is a table of sections, and the library holds no tables. Sections that you name while a student&apos;s piece is open are kept with that piece.</source>
        <translation>dies ist eine Abschnittstabelle, und die Bibliothek nimmt keine Tabellen auf. Abschnitte, die Sie benennen, während das Stück eines Schülers geöffnet ist, bleiben bei diesem Stück.</translation>
    </message>
    <message>
        <source>Filed from the inbox: %1.</source>
        <translation>Aus dem Eingang abgelegt: %1.</translation>
    </message>
    <message>
        <source>loudness curve</source>
        <translation>Lautstärkekurve</translation>
    </message>
    <message>
        <source>melody&apos;s articulation</source>
        <translation>Artikulation der Melodie</translation>
    </message>
    <message>
        <source>inner voices&apos; articulation</source>
        <translation>Artikulation der Mittelstimmen</translation>
    </message>
    <message>
        <source>bass&apos;s articulation</source>
        <translation>Artikulation des Basses</translation>
    </message>
    <message>
        <source>melody lead</source>
        <translation>Melodievorsprung</translation>
    </message>
    <message>
        <source>bass anticipation</source>
        <translation>Bassvorwegnahme</translation>
    </message>
    <message>
        <source>chord spread</source>
        <translation>Zeitversatz im Akkord</translation>
    </message>
    <message>
        <source>voicing</source>
        <translation>Stimmenbalance</translation>
    </message>
    <message>
        <source>pedal depth</source>
        <translation>Pedaltiefe</translation>
    </message>
    <message>
        <source>pedal delay</source>
        <translation>Pedalverzögerung</translation>
    </message>
    <message>
        <source>No performer has two recordings here, beside those of others, to test this distance on.</source>
        <translation>Kein Interpret hat hier neben denen der anderen zwei Aufnahmen, an denen sich dieses Abstandsmaß prüfen ließe.</translation>
    </message>
    <message>
        <source>The nearest stays so in %1 of the resamples.</source>
        <translation>In %1 der Resampling-Stichproben bleibt dieselbe Aufnahme am nächsten.</translation>
    </message>
    <message>
        <source>It is the same under the other priors.</source>
        <translation>Mit den anderen Priors ist es dieselbe.</translation>
    </message>
    <message>
        <source>Under the other priors it is %1.</source>
        <translation>Mit den anderen Priors ist es %1.</translation>
    </message>
    <message>
        <source>none of them</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>Clusters that survive resampling: %1.</source>
        <translation>Cluster, die dem Resampling standhalten: %1.</translation>
    </message>
    <message>
        <source>Clusters that survive the other priors: %1.</source>
        <translation>Cluster, die den anderen Priors standhalten: %1.</translation>
    </message>
    <message>
        <source>A trend needs %1 performers or more, with recordings of different years.</source>
        <translation>Ein Trend braucht mindestens %1 Interpreten, mit Aufnahmen aus verschiedenen Jahren.</translation>
    </message>
    <message>
        <source>%1 a decade (95%: %2 to %3). Recordings: %4, performers: %5.</source>
        <translation>%1 pro Jahrzehnt (95&#xa0;%: %2 bis %3). Aufnahmen: %4, Interpreten: %5.</translation>
    </message>
    <message>
        <source>No clear trend: %1 a decade (95%: %2 to %3). Recordings: %4, performers: %5.</source>
        <translation>Kein klarer Trend: %1 pro Jahrzehnt (95&#xa0;%: %2 bis %3). Aufnahmen: %4, Interpreten: %5.</translation>
    </message>
    <message>
        <source>in tune</source>
        <translation>sauber</translation>
    </message>
    <message>
        <source>%1 cents flat</source>
        <translation>%1 Cent zu tief</translation>
    </message>
    <message>
        <source>%1 cents sharp</source>
        <translation>%1 Cent zu hoch</translation>
    </message>
    <message>
        <source>vibrato %1 a second, ±%2 cents</source>
        <translation>Vibrato %1 pro Sekunde, ±%2 Cent</translation>
    </message>
    <message>
        <source>Recordings and Parameters</source>
        <translation>Aufnahmen und Parameter</translation>
    </message>
    <message>
        <source>Summaries by Section</source>
        <translation>Kennwerte nach Abschnitt</translation>
    </message>
    <message>
        <source>Summaries by Group</source>
        <translation>Kennwerte nach Gruppe</translation>
    </message>
    <message>
        <source>Further Columns</source>
        <translation>Weitere Spalten</translation>
    </message>
    <message>
        <source>Trends over the Years</source>
        <translation>Trends über die Jahre</translation>
    </message>
    <message>
        <source>Curves and States</source>
        <translation>Kurven und Zustände</translation>
    </message>
    <message>
        <source>Curves of Touch</source>
        <translation>Anschlagskurven</translation>
    </message>
    <message>
        <source>Departures</source>
        <translation>Abweichungen</translation>
    </message>
    <message>
        <source>Beat Lengths</source>
        <translation>Schlaglängen</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Returns of Themes</source>
        <translation>Wiederkehr der Themen</translation>
    </message>
    <message>
        <source>Distances by Section</source>
        <translation>Abstände nach Abschnitt</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>Own Recordings Found</source>
        <translation>Wiedergefundene eigene Aufnahmen</translation>
    </message>
    <message>
        <source>Possibly the Same</source>
        <translation>Mögliche Dubletten</translation>
    </message>
    <message>
        <source>Bad Beats</source>
        <translation>Fehlerhafte Schläge</translation>
    </message>
    <message>
        <source>Own and Others</source>
        <translation>Eigene und andere</translation>
    </message>
    <message>
        <source>Mantel Tests</source>
        <translation>Mantel-Tests</translation>
    </message>
    <message>
        <source>Likeness of Performers</source>
        <translation>Ähnlichkeit der Interpreten</translation>
    </message>
    <message>
        <source>Duplicates by Name</source>
        <translation>Dubletten nach Namen</translation>
    </message>
    <message>
        <source>Trends across Pieces</source>
        <translation>Trends über mehrere Stücke</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>Each dash is a note, higher if it is sharp and lower if it is flat, and the dashed line is the player&apos;s own tuning, which may drift; 100 cents are a semitone.</source>
        <translation>Jeder Strich ist ein Ton: weiter oben, wenn er zu hoch, weiter unten, wenn er zu tief ist. Die gestrichelte Linie ist die eigene Stimmung, die driften kann; 100 Cent sind ein Halbton.</translation>
    </message>
    <message>
        <source>This needs the sound of one voice or instrument, a note at a time.</source>
        <translation>Dafür braucht es den Klang einer einzelnen Singstimme oder eines Instruments, Ton für Ton.</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>Cent</translation>
    </message>
    <message>
        <source>own tuning</source>
        <translation>eigene Stimmung</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>zu tief</translation>
    </message>
    <message>
        <source>sharp</source>
        <translation>zu hoch</translation>
    </message>
    <message>
        <source>%1 at %2: %3</source>
        <translation>%1 in %2: %3</translation>
    </message>
    <message>
        <source>Touch</source>
        <translation>Anschlag</translation>
    </message>
    <message>
        <source>How the keys and the pedal were handled, as chosen under View: each dot is a note, a chord or a press of the pedal, and each line goes through the median of each bar.</source>
        <translation>Wie Tasten und Pedal behandelt wurden, je nach Wahl unter „Ansicht“: Jeder Punkt ist ein Ton, ein Akkord oder ein Pedaltritt, und jede Linie läuft durch den Median jedes Takts.</translation>
    </message>
    <message>
        <source>This needs a MIDI take in which the sustain pedal is used.</source>
        <translation>Dafür braucht es eine MIDI-Aufnahme, in der das rechte Pedal benutzt wird.</translation>
    </message>
    <message>
        <source>This take has no notes of that kind.</source>
        <translation>Diese Aufnahme hat keine Töne dieser Art.</translation>
    </message>
    <message>
        <source>This needs a MIDI take with its score.</source>
        <translation>Dafür braucht es eine MIDI-Aufnahme mit ihrer Partitur.</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>r between pieces, %1</source>
        <translation>r zwischen Stücken, %1</translation>
    </message>
    <message>
        <source>%1, by bar</source>
        <translation>%1, je Takt</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Each line is one performer, or the median of a group, over the median and the middle half of them all; click a line to hear it from that bar.</source>
        <translation>Jede Linie ist ein Interpret oder der Median einer Gruppe, über dem Median und der mittleren Hälfte aller; ein Klick auf eine Linie spielt sie ab diesem Takt.</translation>
    </message>
    <message>
        <source>median of</source>
        <translation>Median von</translation>
    </message>
    <message>
        <source>median of %1 to %2</source>
        <translation>Median von %1 bis %2</translation>
    </message>
    <message>
        <source>%1: median %2, of %3</source>
        <translation>%1: Median %2, aus %3</translation>
    </message>
    <message>
        <source>the rest (%1)</source>
        <translation>die übrigen (%1)</translation>
    </message>
    <message>
        <source>%1; stress %2</source>
        <translation>%1; Stress %2</translation>
    </message>
    <message>
        <source>Likeness</source>
        <translation>Ähnlichkeit</translation>
    </message>
    <message>
        <source>Each cell is two performers, in the same order across as down, and darker if they are nearer each other than most are, over the pieces that both recorded.</source>
        <translation>Jede Zelle steht für zwei Interpreten, waagerecht wie senkrecht in derselben Reihenfolge. Sie ist dunkler, wenn die beiden einander in den Stücken, die beide aufgenommen haben, näher sind als die meisten.</translation>
    </message>
    <message>
        <source>This needs two performers who recorded the same pieces.</source>
        <translation>Dafür braucht es zwei Interpreten, die dieselben Stücke aufgenommen haben.</translation>
    </message>
    <message>
        <source>%1; the share of all pairs that are nearer</source>
        <translation>%1; Anteil aller Paare, die einander näher sind</translation>
    </message>
    <message>
        <source>no shared piece</source>
        <translation>kein gemeinsames Stück</translation>
    </message>
    <message>
        <source>%1 of all pairs are nearer. Pieces: %2</source>
        <translation>%1 aller Paare sind einander näher. Stücke: %2</translation>
    </message>
    <message>
        <source>Possibly the same recordings</source>
        <translation>Möglicherweise dieselben Aufnahmen</translation>
    </message>
    <message>
        <source>Names under which the same recordings may have been issued, since even their small irregularities agree; click one to see such a pair.</source>
        <translation>Namen, unter denen dieselben Aufnahmen erschienen sein könnten, da selbst ihre kleinen Unregelmäßigkeiten übereinstimmen; ein Klick zeigt ein solches Paar.</translation>
    </message>
    <message>
        <source>No two recordings seem to be the same.</source>
        <translation>Keine zwei Aufnahmen scheinen identisch zu sein.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Shared pieces that agree: %1 of %2 (ρ = %3)</source>
        <translation>Übereinstimmende gemeinsame Stücke: %1 von %2 (ρ = %3)</translation>
    </message>
    <message>
        <source>Velocity by pitch</source>
        <translation>Anschlagstärke nach Tonhöhe</translation>
    </message>
    <message>
        <source>Each dot is a note of the take in view, and the line is the cubic that predicts its velocity from its pitch alone, as Grachten et al. draw it.</source>
        <translation>Jeder Punkt ist ein Ton der gezeigten Aufnahme, und die Linie ist die kubische Kurve, die seine Anschlagstärke allein aus der Tonhöhe vorhersagt, wie bei Grachten et al.</translation>
    </message>
    <message>
        <source>This needs a MIDI take whose velocities vary.</source>
        <translation>Dafür braucht es eine MIDI-Aufnahme mit wechselnden Anschlagstärken.</translation>
    </message>
    <message>
        <source>notes of %1</source>
        <translation>Töne von %1</translation>
    </message>
    <message>
        <source>%1, r = %2</source>
        <translation>%1, r = %2</translation>
    </message>
    <message>
        <source>%1. Notes: %2; fitted velocity: %3</source>
        <translation>%1. Töne: %2; geschätzte Anschlagstärke: %3</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Wiederkehr</translation>
    </message>
    <message>
        <source>Each line is one statement of a theme, or one time through a repeated section, from its own start; click one to hear it from there.</source>
        <translation>Jede Linie ist ein Auftreten eines Themas oder ein Durchgang eines wiederholten Abschnitts, jeweils vom eigenen Anfang an; ein Klick spielt sie von dort.</translation>
    </message>
    <message>
        <source>This needs a form in which a section is repeated, or in which two have one name, as A and A′ do.</source>
        <translation>Dafür braucht es eine Form, in der ein Abschnitt wiederholt wird oder zwei denselben Namen tragen, wie A und A′.</translation>
    </message>
    <message>
        <source>The recording in view has no values in “%1”.</source>
        <translation>Die gezeigte Aufnahme hat in „%1“ keine Werte.</translation>
    </message>
    <message>
        <source>median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>%1: %2, r = %3</source>
        <translation>%1: %2, r = %3</translation>
    </message>
    <message>
        <source>Against %1. %2.</source>
        <translation>Gegenüber %1. %2.</translation>
    </message>
    <message>
        <source>Against %1, as medians over the recordings. %2.</source>
        <translation>Gegenüber %1, als Mediane über die Aufnahmen. %2.</translation>
    </message>
    <message>
        <source>bar of the section</source>
        <translation>Takt des Abschnitts</translation>
    </message>
    <message>
        <source>%1, at one overall level</source>
        <translation>%1, auf gleichem Niveau</translation>
    </message>
    <message>
        <source>how sure it is that a phrase ends (0 to 100%), from %1</source>
        <translation>wie sicher eine Phrase endet (0 bis 100&#xa0;%), nach %1</translation>
    </message>
    <message>
        <source>The recording in view has too few values here.</source>
        <translation>Die gezeigte Aufnahme hat hier zu wenige Werte.</translation>
    </message>
    <message>
        <source>length in bars</source>
        <translation>Länge in Takten</translation>
    </message>
    <message>
        <source>Scape</source>
        <translation>Scape</translation>
    </message>
    <message>
        <source>Each point is a passage, over its middle and as high as it is long, against the whole at the top, as Sapp draws it; click one to hear it.</source>
        <translation>Jeder Punkt ist eine Passage, über ihrer Mitte und so hoch, wie sie lang ist, im Vergleich zum Ganzen an der Spitze, wie bei Sapp; ein Klick spielt sie.</translation>
    </message>
    <message>
        <source>%1, against its mean here</source>
        <translation>%1, gegenüber dem Mittel hier</translation>
    </message>
    <message>
        <source>Nearest at every scale</source>
        <translation>Am nächsten auf jeder Zeitskala</translation>
    </message>
    <message>
        <source>Each point is a passage, over its middle and as high as it is long, in the colour of whoever shapes it most as the performer in view does; click one to hear it.</source>
        <translation>Jeder Punkt ist eine Passage, über ihrer Mitte und so hoch, wie sie lang ist, in der Farbe dessen, der sie dem gezeigten Interpreten am ähnlichsten gestaltet; ein Klick spielt sie.</translation>
    </message>
    <message>
        <source>%1, who is nearest</source>
        <translation>%1, wer am nächsten liegt</translation>
    </message>
    <message>
        <source>any other</source>
        <translation>sonstige</translation>
    </message>
    <message>
        <source>the average of the others</source>
        <translation>der Durchschnitt der anderen</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Scapes</source>
        <translation>Scapes</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Jahre</translation>
    </message>
    <message>
        <source>Performers</source>
        <translation>Interpreten</translation>
    </message>
    <message>
        <source>Whole piece</source>
        <translation>Ganzes Stück</translation>
    </message>
    <message>
        <source>By section</source>
        <translation>Nach Abschnitt</translation>
    </message>
    <message>
        <source>Each dot is one recording in one section, over the median and the middle half of them all; click one to hear it there.</source>
        <translation>Jeder Punkt ist eine Aufnahme in einem Abschnitt, über dem Median und der mittleren Hälfte aller; ein Klick spielt sie an dieser Stelle.</translation>
    </message>
    <message>
        <source>% from the piece&apos;s mean</source>
        <translation>% Abweichung vom Mittel des Stücks</translation>
    </message>
    <message>
        <source>year of the recording</source>
        <translation>Aufnahmejahr</translation>
    </message>
    <message>
        <source>Each point is a recording, and the line is their trend; its band allows for one performer having many recordings. Click a point to see that recording.</source>
        <translation>Jeder Punkt ist eine Aufnahme, die Linie ihr Trend; das Band berücksichtigt, dass ein Interpret viele Aufnahmen haben kann. Ein Klick auf einen Punkt zeigt diese Aufnahme.</translation>
    </message>
    <message>
        <source>%1, against the mean of each piece</source>
        <translation>%1, gegenüber dem Mittel jedes Stücks</translation>
    </message>
    <message>
        <source>trend, with its 95% band</source>
        <translation>Trend, mit 95-%-Band</translation>
    </message>
    <message>
        <source>This needs the years of the recordings, from their names or a manifest.</source>
        <translation>Dafür braucht es die Jahre der Aufnahmen, aus ihren Namen oder einer Korpusliste.</translation>
    </message>
    <message>
        <source>In this piece</source>
        <translation>In diesem Stück</translation>
    </message>
    <message>
        <source>Across pieces</source>
        <translation>Über mehrere Stücke</translation>
    </message>
    <message>
        <source>This needs the recordings of a second piece.</source>
        <translation>Dafür braucht es die Aufnahmen eines zweiten Stücks.</translation>
    </message>
    <message>
        <source>“%1” would be cut. Make the figure larger, or its type smaller.</source>
        <translation>„%1“ würde abgeschnitten. Machen Sie die Grafik größer oder die Schrift kleiner.</translation>
    </message>
    <message>
        <source>“%1” runs into “%2”. A larger figure would have room for both.</source>
        <translation>„%1“ überschneidet sich mit „%2“. In einer größeren Grafik wäre Platz für beide.</translation>
    </message>
    <message>
        <source>It needs a height of %1 mm or more, or fewer recordings.</source>
        <translation>Nötig sind mindestens %1 mm Höhe oder weniger Aufnahmen.</translation>
    </message>
    <message>
        <source>It would be %1 mm high. Choose fewer recordings.</source>
        <translation>Sie wäre %1 mm hoch. Wählen Sie weniger Aufnahmen.</translation>
    </message>
    <message>
        <source>the figure was not written. %1</source>
        <translation>die Grafik wurde nicht geschrieben. %1</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>Phrase ends</source>
        <translation>Phrasenenden</translation>
    </message>
    <message>
        <source>A curve for each performer</source>
        <translation>Eine Kurve je Interpret</translation>
    </message>
    <message>
        <source>Over the years</source>
        <translation>Über die Jahre</translation>
    </message>
    <message>
        <source>Over the years, across pieces</source>
        <translation>Über die Jahre, mehrere Stücke</translation>
    </message>
    <message>
        <source>Dynamics of each voice</source>
        <translation>Dynamik jeder Stimme</translation>
    </message>
    <message>
        <source>very flat</source>
        <translation>viel zu tief</translation>
    </message>
    <message>
        <source>very sharp</source>
        <translation>viel zu hoch</translation>
    </message>
    <message>
        <source>Intonation</source>
        <translation>Intonation</translation>
    </message>
    <message>
        <source>%1% of the loudest</source>
        <translation>%1&#xa0;% des Maximums</translation>
    </message>
    <message>
        <source>There is too little to resample, so it is not known how sure the nearest is.
</source>
        <translation>Für ein Resampling gibt es zu wenig Daten; wie sicher der Nächste ist, bleibt daher offen.
</translation>
    </message>
    <message>
        <source>Over the years (%1)</source>
        <translation>Über die Jahre (%1)</translation>
    </message>
    <message>
        <source>That tuning ends %1 cents lower than it began.</source>
        <translation>Diese Stimmung endet %1 Cent tiefer, als sie begann.</translation>
    </message>
    <message>
        <source>That tuning ends %1 cents higher than it began.</source>
        <translation>Diese Stimmung endet %1 Cent höher, als sie begann.</translation>
    </message>
    <message>
        <source>Notes measured: %1. Half are within %2 cents of the player&apos;s own tuning.</source>
        <translation>Gemessene Töne: %1. Die Hälfte liegt höchstens %2 Cent neben der eigenen Stimmung.</translation>
    </message>
    <message>
        <source>With no score, each note is taken for the nearest semitone, so a drift or a note that is far out may go unseen.</source>
        <translation>Ohne Partitur gilt jeder Ton als der nächste Halbton; ein Absinken oder ein stark verstimmter Ton kann daher unbemerkt bleiben.</translation>
    </message>
    <message>
        <source>For render, align, review, progress, practice, score, figure, manifest, form, record and save: the file to write. For onsets, tempo and phrases: labels for Sonic Visualiser (.svl) or Audacity (.txt). For batch and listen: the folder.</source>
        <translation>Für render, align, review, progress, practice, score, figure, manifest, form, record und save: die zu schreibende Datei. Für onsets, tempo und phrases: Marken für Sonic Visualiser (.svl) oder Audacity (.txt). Für batch und listen: der Ordner.</translation>
    </message>
    <message>
        <source>This distance finds a performer&apos;s own other recording for %1 of %2. Chance would find %3.</source>
        <translation>Dieses Abstandsmaß findet in %1 von %2 Fällen die andere Aufnahme desselben Interpreten. Durch Zufall wären es %3.</translation>
    </message>
    <message>
        <source>cents from the nearest semitone</source>
        <translation>Cent vom nächsten Halbton</translation>
    </message>
    <message>
        <source>as heard</source>
        <translation>wie gehört</translation>
    </message>
    <message>
        <source>median of fewer than %1</source>
        <translation>Median von weniger als %1</translation>
    </message>
    <message>
        <source>voices need the velocity of each note, which comes from a MIDI take or from the sound of a piano.</source>
        <translation>Stimmen brauchen die Anschlagstärke jedes Tons; sie stammt aus einer MIDI-Aufnahme oder aus dem Klang eines Klaviers.</translation>
    </message>
    <message>
        <source>it has no touch to measure: that comes from a MIDI take, or from the sound of a piano with its score.</source>
        <translation>es gibt keinen Anschlag zu messen: Dazu braucht es eine MIDI-Aufnahme oder den Klang eines Klaviers mit seiner Partitur.</translation>
    </message>
    <message>
        <source>%1, estimated from the sound</source>
        <translation>%1, aus dem Klang geschätzt</translation>
    </message>
    <message>
        <source>%1 followed</source>
        <translation>%1 verfolgt</translation>
    </message>
    <message>
        <source>playing smoothed dynamics needs a MIDI take, whose velocities can be set.</source>
        <translation>geglättete Dynamik lässt sich nur mit einer MIDI-Aufnahme abspielen, deren Anschlagstärken sich setzen lassen.</translation>
    </message>
    <message>
        <source>Each dash is a note, for as long as it is held, and a bar under them is a sustain pedal; with a score, the slips are marked and its signs stand below, and audio has its waveform behind.</source>
        <translation>Jeder Strich ist ein Ton, so lang, wie er gehalten wird, und ein Balken darunter ist ein Haltepedal; mit Partitur sind die Fehler markiert und ihre Zeichen stehen darunter, und bei Audio liegt die Wellenform dahinter.</translation>
    </message>
    <message>
        <source>estimated velocity, smoothed by voice</source>
        <translation>geschätzte Anschlagstärke, je Stimme geglättet</translation>
    </message>
    <message>
        <source>Estimated from the sound</source>
        <translation>Aus dem Klang geschätzt</translation>
    </message>
    <message>
        <source>Sounding length, melody</source>
        <translation>Klangdauer, Melodie</translation>
    </message>
    <message>
        <source>Notes ring on here, so the sustain pedal seems to be down.</source>
        <translation>Hier klingen Töne weiter; das Haltepedal ist also wohl getreten.</translation>
    </message>
    <message>
        <source>This needs a MIDI take or the sound of a piano, with its score.</source>
        <translation>Dafür braucht es eine MIDI-Aufnahme oder den Klang eines Klaviers, mit der Partitur.</translation>
    </message>
    <message>
        <source>pedal, where it can be heard</source>
        <translation>Pedal, wo es zu hören ist</translation>
    </message>
    <message>
        <source>This needs a MIDI take, or the sound of a piano.</source>
        <translation>Dafür braucht es eine MIDI-Aufnahme oder den Klang eines Klaviers.</translation>
    </message>
    <message>
        <source>Estimated from the sound, with the pedal</source>
        <translation>Aus dem Klang geschätzt, mit Pedal</translation>
    </message>
    <message>
        <source>Sounds for about %1 s, %2 of its length</source>
        <translation>Klingt etwa %1 s, %2 ihrer Länge</translation>
    </message>
</context>
<context>
    <name>agogic::app::AssignDialog</name>
    <message>
        <source>Leave as it is</source>
        <translation>Unverändert lassen</translation>
    </message>
    <message>
        <source>It is the teacher&apos;s model, for all students</source>
        <translation>Es ist das Muster der Lehrkraft, für alle Schüler</translation>
    </message>
    <message>
        <source>Assign the Take</source>
        <translation>Aufnahme zuordnen</translation>
    </message>
    <message>
        <source>Assign %1 Takes</source>
        <translation>%1 Aufnahmen zuordnen</translation>
    </message>
    <message>
        <source>Choose from the lists, or type a new name.</source>
        <translation>Wählen Sie aus den Listen oder geben Sie einen neuen Namen ein.</translation>
    </message>
    <message>
        <source>&amp;Student:</source>
        <translation>&amp;Schüler:</translation>
    </message>
    <message>
        <source>&amp;Piece:</source>
        <translation>S&amp;tück:</translation>
    </message>
    <message>
        <source>&amp;Date:</source>
        <translation>&amp;Datum:</translation>
    </message>
</context>
<context>
    <name>agogic::app::AssignmentList</name>
    <message>
        <source>Assignments</source>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>Set last time (%1)</source>
        <translation>Zuletzt aufgegeben (%1)</translation>
    </message>
    <message>
        <source>Set on %1 (%2)</source>
        <comment>a date, and a count of assignments</comment>
        <translation>Aufgegeben am %1 (%2)</translation>
    </message>
</context>
<context>
    <name>agogic::app::AttemptsPanel</name>
    <message>
        <source>Earlier attempts</source>
        <translation>Frühere Versuche</translation>
    </message>
    <message>
        <source>Practising</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>Play the shaded bars, pause, and play them again.</source>
        <translation>Spielen Sie die hinterlegten Takte, halten Sie inne und spielen Sie sie noch einmal.</translation>
    </message>
    <message>
        <source>Attempt %1</source>
        <translation>Versuch %1</translation>
    </message>
    <message>
        <source>Attempt %1: %2</source>
        <translation>Versuch %1: %2</translation>
    </message>
</context>
<context>
    <name>agogic::app::CatalogueModel</name>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Schüler</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Model take</source>
        <translation>Musteraufnahme</translation>
    </message>
    <message>
        <source>No score</source>
        <translation>Keine Partitur</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Partitur</translation>
    </message>
    <message>
        <source>%1 model take</source>
        <translation>%1 Musteraufnahme</translation>
    </message>
    <message>
        <source>%1 model takes</source>
        <translation>%1 Musteraufnahmen</translation>
    </message>
    <message>
        <source>No takes yet</source>
        <translation>Noch keine Aufnahmen</translation>
    </message>
    <message>
        <source>%1 piece</source>
        <translation>%1 Stück</translation>
    </message>
    <message>
        <source>%1 pieces</source>
        <translation>%1 Stücke</translation>
    </message>
    <message>
        <source>%1 take</source>
        <translation>%1 Aufnahme</translation>
    </message>
    <message>
        <source>%1 takes</source>
        <translation>%1 Aufnahmen</translation>
    </message>
</context>
<context>
    <name>agogic::app::ComparePage</name>
    <message>
        <source>Rows show</source>
        <translation>Zeilen zeigen</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>Phrase ends</source>
        <translation>Phrasenenden</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Sortierung</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Bezug</translation>
    </message>
    <message>
        <source>Strict time</source>
        <translation>Strenges Zeitmaß</translation>
    </message>
    <message>
        <source>The recording in view</source>
        <translation>Die gezeigte Aufnahme</translation>
    </message>
    <message>
        <source>Each other, in all pairs</source>
        <translation>Alle Paare untereinander</translation>
    </message>
    <message>
        <source>Through a spline</source>
        <translation>Über einen Spline</translation>
    </message>
    <message>
        <source>Evens out the errors of single onsets, as in audio, and with them the shape of the bar.</source>
        <translation>Gleicht Fehler einzelner Einsätze aus, etwa bei Audio, und mit ihnen die Gestalt des Takts.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Even out overall levels</source>
        <translation>Niveaus angleichen</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Returns of</source>
        <translation>Wiederkehr von</translation>
    </message>
    <message>
        <source>In the median of all</source>
        <translation>Im Median aller</translation>
    </message>
</context>
<context>
    <name>agogic::app::ComparePanel</name>
    <message>
        <source>Against the others</source>
        <translation>Im Vergleich</translation>
    </message>
    <message>
        <source>Make version B</source>
        <translation>Version B erzeugen</translation>
    </message>
    <message>
        <source>Phrasing</source>
        <translation>Phrasierung</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>Tempo curve</source>
        <translation>Tempokurve</translation>
    </message>
    <message>
        <source>Distance by</source>
        <translation>Abstand nach</translation>
    </message>
    <message>
        <source>Phrase length</source>
        <translation>Phrasenlänge</translation>
    </message>
    <message>
        <source>Click to see how their phrase ends match.</source>
        <translation>Ein Klick zeigt, wie ihre Phrasenenden zusammenpassen.</translation>
    </message>
    <message>
        <source>Nearest, by %1</source>
        <translation>Am nächsten, nach %1</translation>
    </message>
    <message>
        <source>%1  ·  %2</source>
        <translation>%1  ·  %2</translation>
    </message>
    <message>
        <source>Possibly the same recording</source>
        <translation>Vielleicht dieselbe Aufnahme</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Their small irregularities correlate by %1.</source>
        <translation>Ihre kleinen Unregelmäßigkeiten korrelieren mit %1.</translation>
    </message>
    <message>
        <source>It is left out. Right-click it in the list to take it in again.</source>
        <translation>Die Aufnahme ist ausgenommen. Per Rechtsklick in der Liste nehmen Sie sie wieder hinzu.</translation>
    </message>
    <message>
        <source>Departs most</source>
        <translation>Größte Abweichung</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, once overall speeds are evened out. Click to hear.</source>
        <translation>%1, bei angeglichenen Grundtempi. Zum Anhören klicken.</translation>
    </message>
    <message>
        <source>No bar stands out.</source>
        <translation>Kein Takt fällt auf.</translation>
    </message>
    <message>
        <source>Open more recordings of this piece.</source>
        <translation>Öffnen Sie weitere Aufnahmen dieses Stücks.</translation>
    </message>
    <message>
        <source>Doubtful data</source>
        <translation>Zweifelhafte Daten</translation>
    </message>
    <message>
        <source>Impossible beats: %1. Right-click it in the list to leave it out.</source>
        <translation>Unmögliche Schläge: %1. Per Rechtsklick in der Liste lassen Sie die Aufnahme weg.</translation>
    </message>
    <message>
        <source>&lt;p&gt;Phrasing: where their phrases end. Style: the fitted parameters, wherever in the piece they show. Tempo curve: how their tempi rise and fall together. The rest: the same for that measure.</source>
        <translation>&lt;p&gt;Phrasierung: wo die Phrasen enden. Stil: die geschätzten Parameter, gleich wo im Stück sie sich zeigen. Tempokurve: wie die Tempi gemeinsam steigen und fallen. Die übrigen: dasselbe für die jeweilige Messgröße.</translation>
    </message>
    <message>
        <source>It does not pass the filter.</source>
        <translation>Der Filter schließt sie aus.</translation>
    </message>
</context>
<context>
    <name>agogic::app::Comparer</name>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
    <message>
        <source>This recording has no beats to compare.</source>
        <translation>Diese Aufnahme hat keine Schläge zum Vergleichen.</translation>
    </message>
    <message>
        <source>All recordings of this piece are left out.</source>
        <translation>Alle Aufnahmen dieses Stücks sind ausgenommen.</translation>
    </message>
    <message>
        <source>No recording of this piece passes the filter, plays that part and has what the distance goes by.</source>
        <translation>Keine Aufnahme dieses Stücks passt zum Filter, spielt diesen Teil und hat zugleich das, wonach sich der Abstand richtet.</translation>
    </message>
</context>
<context>
    <name>agogic::app::DetailsPanel</name>
    <message>
        <source>Timing</source>
        <translation>Timing</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Additive</source>
        <translation>Additiv</translation>
    </message>
    <message>
        <source>Multiplicative</source>
        <translation>Multiplikativ</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>The model works on beats a minute, on their logarithm, or on the seconds between notes. Automatic is multiplicative, or additive under the published priors.</source>
        <translation>Das Modell rechnet mit Schlägen pro Minute, mit deren Logarithmus oder mit den Sekunden zwischen den Noten. „Automatisch“ ist multiplikativ, bei den publizierten Priors additiv.</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>Priors</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptiv</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Wie publiziert</translation>
    </message>
    <message>
        <source>Adaptive priors suit any piece. The published ones reproduce the papers, which studied mazurkas.</source>
        <translation>Adaptive Priors (Vorannahmen des Modells) passen zu jedem Stück. Die publizierten reproduzieren die Studien, die Mazurken untersucht haben.</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>By tempo marks</source>
        <translation>Nach Tempoangaben</translation>
    </message>
    <message>
        <source>From the playing</source>
        <translation>Nach dem Spiel</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Each section has a mean tempo of its own. To draw one, select its bars and use the Mark menu.</source>
        <translation>Jeder Abschnitt hat sein eigenes mittleres Tempo. Um einen festzulegen, wählen Sie seine Takte aus und verwenden Sie das Menü „Markieren“.</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>Dynamik</translation>
    </message>
    <message>
        <source>Markings, pitch</source>
        <translation>Zeichen, Tonhöhe</translation>
    </message>
    <message>
        <source>Markings alone</source>
        <translation>Nur Zeichen</translation>
    </message>
    <message>
        <source>Pitch alone</source>
        <translation>Nur Tonhöhe</translation>
    </message>
    <message>
        <source>Kinds, pitch</source>
        <translation>Arten, Tonhöhe</translation>
    </message>
    <message>
        <source>In context, pitch</source>
        <translation>Kontext, Tonhöhe</translation>
    </message>
    <message>
        <source>What explains the loudness. With kinds, all markings of one kind share a weight; in context, swells are told apart by the levels around them.</source>
        <translation>Was die Lautstärke erklärt. Bei „Arten“ teilen sich gleichartige Zeichen ein Gewicht; bei „Kontext“ werden Crescendi und Diminuendi nach den Stufen davor und danach unterschieden.</translation>
    </message>
    <message>
        <source>Edit and Test the Priors…</source>
        <translation>Priors ändern und testen…</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
</context>
<context>
    <name>agogic::app::DocumentStore</name>
    <message>
        <source>Change of Priors</source>
        <translation>Änderung der Priors</translation>
    </message>
    <message>
        <source>Change of Phrase Length</source>
        <translation>Änderung der Phrasenlänge</translation>
    </message>
    <message>
        <source>Change of Model</source>
        <translation>Änderung des Modells</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>That recording has been closed meanwhile.</source>
        <translation>Diese Aufnahme wurde inzwischen geschlossen.</translation>
    </message>
</context>
<context>
    <name>agogic::app::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Edit Beats</source>
        <translation>Schläge bearbeiten</translation>
    </message>
    <message>
        <source>Drag, add and delete beats and alignment points (E)</source>
        <translation>Schläge und Zuordnungspunkte ziehen, hinzufügen und löschen (E)</translation>
    </message>
    <message>
        <source>Tap a Beat</source>
        <translation>Schlag mitklopfen</translation>
    </message>
    <message>
        <source>Click on the Beats</source>
        <translation>Klick auf jedem Schlag</translation>
    </message>
    <message>
        <source>Clicks</source>
        <translation>Klicks</translation>
    </message>
    <message>
        <source>Hear a click on each beat, to check them by ear (C)</source>
        <translation>Auf jedem Schlag einen Klick hören, um sie nach Gehör zu prüfen (C)</translation>
    </message>
    <message>
        <source>Clear the Corrections</source>
        <translation>Korrekturen löschen</translation>
    </message>
    <message>
        <source>Do Without the Score</source>
        <translation>Auf die Partitur verzichten</translation>
    </message>
    <message>
        <source>Twice as Many Beats</source>
        <translation>Doppelt so viele Schläge</translation>
    </message>
    <message>
        <source>Three Times as Many Beats</source>
        <translation>Dreimal so viele Schläge</translation>
    </message>
    <message>
        <source>Half as Many Beats</source>
        <translation>Halb so viele Schläge</translation>
    </message>
    <message>
        <source>A Third as Many Beats</source>
        <translation>Ein Drittel der Schläge</translation>
    </message>
    <message>
        <source>Downbeat One Beat Earlier</source>
        <translation>Die Eins einen Schlag früher</translation>
    </message>
    <message>
        <source>Downbeat One Beat Later</source>
        <translation>Die Eins einen Schlag später</translation>
    </message>
    <message>
        <source>Add a Point Here</source>
        <translation>Hier einen Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Delete the Nearest Point</source>
        <translation>Nächstgelegenen Punkt löschen</translation>
    </message>
    <message>
        <source>Move the Nearest Point Earlier</source>
        <translation>Nächstgelegenen Punkt früher setzen</translation>
    </message>
    <message>
        <source>Move the Nearest Point Later</source>
        <translation>Nächstgelegenen Punkt später setzen</translation>
    </message>
    <message>
        <source>Say Which Bar Begins Here…</source>
        <translation>Angeben, welcher Takt hier beginnt…</translation>
    </message>
    <message>
        <source>Which Bar?</source>
        <translation>Welcher Takt?</translation>
    </message>
    <message>
        <source>The printed number of the bar that begins here:</source>
        <translation>Die gedruckte Nummer des Takts, der hier beginnt:</translation>
    </message>
    <message>
        <source>The movement:</source>
        <translation>Der Satz:</translation>
    </message>
</context>
<context>
    <name>agogic::app::EditingDialog</name>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederherstellen</translation>
    </message>
</context>
<context>
    <name>agogic::app::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xport</translation>
    </message>
    <message>
        <source>Figure as PNG…</source>
        <translation>Grafik als PNG…</translation>
    </message>
    <message>
        <source>Figure as PDF…</source>
        <translation>Grafik als PDF…</translation>
    </message>
    <message>
        <source>Figure as SVG…</source>
        <translation>Grafik als SVG…</translation>
    </message>
    <message>
        <source>Findings as CSV…</source>
        <translation>Beobachtungen als CSV…</translation>
    </message>
    <message>
        <source> findings.csv</source>
        <translation> Beobachtungen.csv</translation>
    </message>
    <message>
        <source>Tempo as CSV…</source>
        <translation>Tempo als CSV…</translation>
    </message>
    <message>
        <source> tempo.csv</source>
        <translation> Tempo.csv</translation>
    </message>
    <message>
        <source>Sensitivity to the Priors as CSV…</source>
        <translation>Einfluss der Priors als CSV…</translation>
    </message>
    <message>
        <source> sensitivity.csv</source>
        <translation> Sensitivität.csv</translation>
    </message>
    <message>
        <source>Phrase Ends as CSV…</source>
        <translation>Phrasenenden als CSV…</translation>
    </message>
    <message>
        <source> phrases.csv</source>
        <translation> Phrasen.csv</translation>
    </message>
    <message>
        <source>Matching as CSV…</source>
        <translation>Abgleich als CSV…</translation>
    </message>
    <message>
        <source> matching.csv</source>
        <translation> Abgleich.csv</translation>
    </message>
    <message>
        <source>Dynamics as CSV…</source>
        <translation>Dynamik als CSV…</translation>
    </message>
    <message>
        <source> dynamics.csv</source>
        <translation> Dynamik.csv</translation>
    </message>
    <message>
        <source>Voices as CSV…</source>
        <translation>Stimmen als CSV…</translation>
    </message>
    <message>
        <source> voices.csv</source>
        <translation> Stimmen.csv</translation>
    </message>
    <message>
        <source>Predicted Dynamics as CSV…</source>
        <translation>Vorhergesagte Dynamik als CSV…</translation>
    </message>
    <message>
        <source> prediction.csv</source>
        <translation> Vorhersage.csv</translation>
    </message>
    <message>
        <source>Worm as CSV…</source>
        <translation>Wurm als CSV…</translation>
    </message>
    <message>
        <source> worm.csv</source>
        <translation> Wurm.csv</translation>
    </message>
    <message>
        <source>Aligned Notes as CSV…</source>
        <translation>Zugeordnete Noten als CSV…</translation>
    </message>
    <message>
        <source> notes.csv</source>
        <translation> Noten.csv</translation>
    </message>
    <message>
        <source>Aligned Notes as a Match File…</source>
        <translation>Zugeordnete Noten als Match-Datei…</translation>
    </message>
    <message>
        <source>All Numbers as JSON…</source>
        <translation>Alle Zahlen als JSON…</translation>
    </message>
    <message>
        <source>Version B as MIDI…</source>
        <translation>Version B als MIDI…</translation>
    </message>
    <message>
        <source>Version B as WAV…</source>
        <translation>Version B als WAV…</translation>
    </message>
    <message>
        <source>Version B as FLAC…</source>
        <translation>Version B als FLAC…</translation>
    </message>
    <message>
        <source>What Plays Now as WAV…</source>
        <translation>Aktuelle Wiedergabe als WAV…</translation>
    </message>
    <message>
        <source> practice.wav</source>
        <translation> Üben.wav</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>All Its Figures as PDF…</source>
        <translation>Alle Grafiken als PDF…</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>For Sonic Visualiser</source>
        <translation>Für Sonic Visualiser</translation>
    </message>
    <message>
        <source>For Audacity</source>
        <translation>Für Audacity</translation>
    </message>
    <message>
        <source>Beats…</source>
        <translation>Schläge…</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> Schläge</translation>
    </message>
    <message>
        <source>States…</source>
        <translation>Zustände…</translation>
    </message>
    <message>
        <source> states</source>
        <translation> Zustände</translation>
    </message>
    <message>
        <source>Phrase Boundaries…</source>
        <translation>Phrasengrenzen…</translation>
    </message>
    <message>
        <source> phrases</source>
        <translation> Phrasen</translation>
    </message>
    <message>
        <source>Score as PDF…</source>
        <translation>Partitur als PDF…</translation>
    </message>
    <message>
        <source> score</source>
        <translation> Partitur</translation>
    </message>
    <message>
        <source>Score as SVG…</source>
        <translation>Partitur als SVG…</translation>
    </message>
    <message>
        <source>Score as PNG…</source>
        <translation>Partitur als PNG…</translation>
    </message>
    <message>
        <source>Figure for Print…</source>
        <translation>Grafik für den Druck…</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>Touch as CSV…</source>
        <translation>Anschlag als CSV…</translation>
    </message>
    <message>
        <source> touch.csv</source>
        <translation> Anschlag.csv</translation>
    </message>
    <message>
        <source>Intonation as CSV…</source>
        <translation>Intonation als CSV…</translation>
    </message>
    <message>
        <source> intonation.csv</source>
        <translation> Intonation.csv</translation>
    </message>
    <message>
        <source>Figures (*.pdf *.svg *.png)</source>
        <translation>Grafiken (*.pdf *.svg *.png)</translation>
    </message>
    <message>
        <source>%1 as CSV…</source>
        <translation>%1 als CSV…</translation>
    </message>
</context>
<context>
    <name>agogic::app::FigureDialog</name>
    <message>
        <source>Panel</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>Gruppierung</translation>
    </message>
    <message>
        <source>Save its numbers beside it, as CSV</source>
        <translation>Die Zahlen daneben als CSV speichern</translation>
    </message>
    <message>
        <source>At its printed size</source>
        <translation>In Druckgröße</translation>
    </message>
    <message>
        <source>Figure for Print</source>
        <translation>Grafik für den Druck</translation>
    </message>
    <message>
        <source>Lane: %1</source>
        <translation>Spur: %1</translation>
    </message>
    <message>
        <source>Performers</source>
        <translation>Interpreten</translation>
    </message>
    <message>
        <source>Those that are ticked are drawn or named, against all the rest.</source>
        <translation>Die angehakten werden vor dem Hintergrund aller übrigen gezeichnet oder beschriftet.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>No recording plays enough of “%1”.</source>
        <translation>Keine Aufnahme spielt genug von „%1“.</translation>
    </message>
    <message>
        <source>%1 × %2 mm.</source>
        <translation>%1 × %2 mm.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
</context>
<context>
    <name>agogic::app::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open takes, scores, tables or a project (Ctrl+O)</source>
        <translation>Aufnahmen, Partituren, Tabellen oder ein Projekt öffnen (Strg+O)</translation>
    </message>
    <message>
        <source>Open a &amp;Folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Open a Folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open the &amp;Example</source>
        <translation>B&amp;eispiel öffnen</translation>
    </message>
    <message>
        <source>Open &amp;As</source>
        <translation>Öffnen &amp;als</translation>
    </message>
    <message>
        <source>Beats of a Take…</source>
        <translation>Schläge einer Aufnahme…</translation>
    </message>
    <message>
        <source>Score…</source>
        <translation>Partitur…</translation>
    </message>
    <message>
        <source>Loudness Table…</source>
        <translation>Lautstärketabelle…</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>Projekt &amp;speichern</translation>
    </message>
    <message>
        <source>Sa&amp;ve Project As…</source>
        <translation>Projekt speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Nothing Yet</source>
        <translation>Noch nichts</translation>
    </message>
    <message>
        <source>&amp;Close File</source>
        <translation>&amp;Datei schließen</translation>
    </message>
    <message>
        <source>Close A&amp;ll</source>
        <translation>A&amp;lle schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>No Score Is Open</source>
        <translation>Keine Partitur geöffnet</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>Save your corrections as a project?</source>
        <translation>Ihre Korrekturen als Projekt speichern?</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Don&apos;t Save</source>
        <translation>Nicht speichern</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Agogic projects (*.agogic)</source>
        <translation>Agogic-Projekte (*.agogic)</translation>
    </message>
    <message>
        <source>Where is %1?</source>
        <translation>Wo liegt %1?</translation>
    </message>
    <message>
        <source>Audio, takes, scores, tables and projects (*.%1);;All files (*)</source>
        <translation>Audio, Aufnahmen, Partituren, Tabellen und Projekte (*.%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Project Changed</source>
        <translation>Projekt geändert</translation>
    </message>
    <message>
        <source>Another window or program has saved %1 since you opened it. Replacing it would erase that work.</source>
        <translation>Ein anderes Fenster oder Programm hat %1 gespeichert, seit Sie es geöffnet haben. Ein Ersetzen würde diese Arbeit löschen.</translation>
    </message>
    <message>
        <source>Save Under Another Name…</source>
        <translation>Unter anderem Namen speichern…</translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 Kopie</translation>
    </message>
    <message>
        <source>&amp;Manifest…</source>
        <translation>&amp;Korpusliste…</translation>
    </message>
    <message>
        <source>Methods &amp;Paragraph…</source>
        <translation>&amp;Methodenabsatz…</translation>
    </message>
    <message>
        <source>Close Score</source>
        <translation>Partitur schließen</translation>
    </message>
</context>
<context>
    <name>agogic::app::FindingsList</name>
    <message>
        <source>What happened</source>
        <translation>Was auffällt</translation>
    </message>
    <message>
        <source>Reword…</source>
        <translation>Umformulieren…</translation>
    </message>
    <message>
        <source>Bring Back</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Enter loops the bars, F2 rewords, Delete dismisses, Insert ticks or unticks, and Ctrl with Up or Down moves a point.</source>
        <translation>Eingabe spielt die Takte in Schleife, F2 formuliert um, Entf verwirft, Einfg setzt oder entfernt das Häkchen, und Strg mit Auf oder Ab verschiebt einen Punkt.</translation>
    </message>
    <message>
        <source>Not ticked</source>
        <translation>Ohne Häkchen</translation>
    </message>
    <message>
        <source>Leave Out of the Report</source>
        <translation>Aus dem Bericht weglassen</translation>
    </message>
    <message>
        <source>Keep for the Report</source>
        <translation>Für den Bericht behalten</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Practise These Bars</source>
        <translation>Diese Takte üben</translation>
    </message>
    <message>
        <source>Practise These Bars (Needs a Written Score)</source>
        <translation>Diese Takte üben (braucht eine notierte Partitur)</translation>
    </message>
</context>
<context>
    <name>agogic::app::Focus</name>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>Die Analyse wurde abgebrochen.</translation>
    </message>
    <message>
        <source>This recording cannot be analysed.</source>
        <translation>Diese Aufnahme lässt sich nicht analysieren.</translation>
    </message>
    <message>
        <source>The take is analysed once the recording stops.</source>
        <translation>Die Aufnahme wird analysiert, sobald sie beendet ist.</translation>
    </message>
</context>
<context>
    <name>agogic::app::Following</name>
    <message>
        <source>Target Tempo</source>
        <translation>Zieltempo</translation>
    </message>
</context>
<context>
    <name>agogic::app::FormDialog</name>
    <message>
        <source>Not played</source>
        <translation>Nicht gespielt</translation>
    </message>
    <message>
        <source>Played once</source>
        <translation>Einmal gespielt</translation>
    </message>
    <message>
        <source>Played %1 times</source>
        <translation>%1-mal gespielt</translation>
    </message>
    <message>
        <source>The bars of this recording are only estimated. Check them before you name any.</source>
        <translation>Die Takte dieser Aufnahme sind nur geschätzt. Prüfen Sie sie, bevor Sie welche benennen.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>&amp;Save as Table…</source>
        <translation>Als Tabelle &amp;speichern…</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Sections hold for every recording of the piece, and nest by their bars. A, A′ and A″ are one theme. Type in a cell to change it; Ctrl+Z undoes.</source>
        <translation>Abschnitte gelten für jede Aufnahme des Stücks und verschachteln sich nach ihren Takten. A, A′ und A″ sind ein Thema. Tippen Sie in eine Zelle, um sie zu ändern; Strg+Z macht es rückgängig.</translation>
    </message>
    <message>
        <source>Write bars as 9-16, as 9- to the end, as 8:3-16:2 with beats, or as 2/9-16 in the second movement.</source>
        <translation>Schreiben Sie Takte als 9-16, als 9- bis zum Ende, als 8:3-16:2 mit Schlägen oder als 2/9-16 im zweiten Satz.</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Takte</translation>
    </message>
    <message>
        <source>In the recording shown</source>
        <translation>In der gezeigten Aufnahme</translation>
    </message>
    <message>
        <source>&amp;New section:</source>
        <translation>&amp;Neuer Abschnitt:</translation>
    </message>
    <message>
        <source>Name of the new section</source>
        <translation>Name des neuen Abschnitts</translation>
    </message>
    <message>
        <source>&amp;Bars:</source>
        <translation>&amp;Takte:</translation>
    </message>
    <message>
        <source>Bars of the new section</source>
        <translation>Takte des neuen Abschnitts</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>The Score&apos;s Rehearsal Marks</source>
        <translation>Die Studierzeichen der Partitur</translation>
    </message>
    <message>
        <source>A Table or a Label File…</source>
        <translation>Eine Tabelle oder Textmarkendatei…</translation>
    </message>
    <message>
        <source>A section needs a name and its bars.</source>
        <translation>Ein Abschnitt braucht einen Namen und seine Takte.</translation>
    </message>
    <message>
        <source>New Section of the Form</source>
        <translation>Neuer Abschnitt der Form</translation>
    </message>
    <message>
        <source>Change of the Form</source>
        <translation>Änderung der Form</translation>
    </message>
    <message>
        <source>Deletion of Sections</source>
        <translation>Löschen von Abschnitten</translation>
    </message>
    <message>
        <source>Import the Form</source>
        <translation>Form importieren</translation>
    </message>
    <message>
        <source>Tables and labels (*.csv *.tsv *.txt *.xlsx *.svl *.lab);;All files (*)</source>
        <translation>Tabellen und Textmarken (*.csv *.tsv *.txt *.xlsx *.svl *.lab);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>This piece has sections already.</source>
        <translation>Dieses Stück hat schon Abschnitte.</translation>
    </message>
    <message>
        <source>Add to Them</source>
        <translation>Ergänzen</translation>
    </message>
    <message>
        <source>Replace Them</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Sections imported: %1</source>
        <translation>Importierte Abschnitte: %1</translation>
    </message>
    <message>
        <source>Save the Form</source>
        <translation>Form speichern</translation>
    </message>
    <message>
        <source>%1 form</source>
        <translation>%1 Form</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
</context>
<context>
    <name>agogic::app::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Guide for Teachers</source>
        <translation>Anleitung für Lehrkräfte</translation>
    </message>
    <message>
        <source>Guide for Musicologists</source>
        <translation>Anleitung für die Musikwissenschaft</translation>
    </message>
    <message>
        <source>Guide for Listeners</source>
        <translation>Anleitung für Hörende</translation>
    </message>
    <message>
        <source>&amp;Reading the Lanes</source>
        <translation>Die &amp;Spuren lesen</translation>
    </message>
    <message>
        <source>&lt;p&gt;Click to move the playhead, and drag to select bars. Space plays, A and B switch between the original and the smoothed version, L loops, and [ and ] change the speed. Ctrl+wheel zooms, and 0 shows all. R records a take. E edits the beats, T taps them during playback, and C clicks on them. S says that the selected bars were meant to be steady, and P that they are one phrase. N goes to the next performer, and X to the one that is matched, at the same place. Shift and the arrows select bars, and M comments on them.</source>
        <translation>&lt;p&gt;Klicken setzt die Abspielposition, Ziehen wählt Takte aus. Die Leertaste spielt ab, A und B wechseln zwischen Original und geglätteter Version, L schaltet die Schleife, [ und ] ändern die Geschwindigkeit. Strg+Mausrad zoomt, 0 zeigt alles. R startet eine Aufnahme. Mit E bearbeiten Sie die Schläge, mit T klopfen Sie sie beim Abspielen mit, und C legt Klicks darauf. S besagt, dass die gewählten Takte im stabilen Tempo gemeint waren, P, dass sie eine Phrase bilden. N wechselt an derselben Stelle zum nächsten Interpreten, X zum abgeglichenen. Umschalt und die Pfeiltasten wählen Takte aus, M kommentiert sie.</translation>
    </message>
    <message>
        <source>Reading the Lanes</source>
        <translation>Die Spuren lesen</translation>
    </message>
    <message>
        <source>&amp;About Agogic</source>
        <translation>Über &amp;Agogic</translation>
    </message>
    <message>
        <source>About Agogic</source>
        <translation>Über Agogic</translation>
    </message>
    <message>
        <source>&lt;p&gt;&lt;b&gt;Agogic %1&lt;/b&gt; shows and plays back how a piece was performed.&lt;p&gt;The tempo model is that of McDonald, McBride, Gu and Raphael (2021), and the phrase model that of Guichaoua, Lascabettes and Chew (2024). The models of intervals and of voices are those of Gu and Raphael (2012), and the model of markings is that of Grachten, Cancino Chacón and Widmer.&lt;p&gt;The German, French and Chinese texts are model-translated.&lt;p&gt;Free software under the GNU General Public License, version 3 or later.</source>
        <translation>&lt;p&gt;&lt;b&gt;Agogic %1&lt;/b&gt; macht sichtbar und hörbar, wie ein Stück gespielt wurde.&lt;p&gt;Das Tempomodell stammt von McDonald, McBride, Gu und Raphael (2021), das Phrasenmodell von Guichaoua, Lascabettes und Chew (2024). Die Modelle der Intervalle und der Stimmen stammen von Gu und Raphael (2012), das Modell der Dynamikzeichen von Grachten, Cancino Chacón und Widmer.&lt;p&gt;Die deutschen, französischen und chinesischen Texte wurden von einem Sprachmodell übersetzt.&lt;p&gt;Freie Software unter der GNU General Public License, Version 3 oder neuer.</translation>
    </message>
</context>
<context>
    <name>agogic::app::LessonMenu</name>
    <message>
        <source>&amp;Lesson</source>
        <translation>&amp;Unterricht</translation>
    </message>
    <message>
        <source>Comment…</source>
        <translation>Kommentar…</translation>
    </message>
    <message>
        <source>Write a comment on the selected bars, or on the bar at the playhead (M)</source>
        <translation>Die gewählten Takte oder den Takt an der Abspielposition kommentieren (M)</translation>
    </message>
    <message>
        <source>Date of This Take…</source>
        <translation>Datum dieser Aufnahme…</translation>
    </message>
    <message>
        <source>Review Against</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Report with Sound Clips…</source>
        <translation>Bericht mit Hörbeispielen…</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>a size of paper</comment>
        <translation>US-Letter</translation>
    </message>
    <message>
        <source>Choice of Reference</source>
        <translation>Wahl der Referenz</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Niemandem</translation>
    </message>
    <message>
        <source>The Range of All the Others</source>
        <translation>Der Bandbreite aller anderen</translation>
    </message>
    <message>
        <source>Open another recording of the piece first</source>
        <translation>Öffnen Sie zuerst eine weitere Aufnahme des Stücks</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Reword</source>
        <translation>Umformulieren</translation>
    </message>
    <message>
        <source>%1. Leave it empty to have the first wording back.</source>
        <translation>%1. Ein leeres Feld stellt den ursprünglichen Wortlaut wieder her.</translation>
    </message>
    <message>
        <source>Rewording</source>
        <translation>Umformulierung</translation>
    </message>
    <message>
        <source>Change to the Findings</source>
        <translation>Änderung der Beobachtungen</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>The day on which %1 was played:</source>
        <translation>Der Tag, an dem %1 gespielt wurde:</translation>
    </message>
    <message>
        <source>Change of Date</source>
        <translation>Änderung des Datums</translation>
    </message>
    <message>
        <source> report.pdf</source>
        <translation> Bericht.pdf</translation>
    </message>
    <message>
        <source>%1 clips</source>
        <translation>%1 Hörbeispiele</translation>
    </message>
    <message>
        <source>Target Tempo…</source>
        <translation>Zieltempo…</translation>
    </message>
    <message>
        <source>No Target Tempo</source>
        <translation>Kein Zieltempo</translation>
    </message>
    <message>
        <source>Target Tempo</source>
        <translation>Zieltempo</translation>
    </message>
    <message>
        <source>How to practise it</source>
        <translation>Wie es zu üben ist</translation>
    </message>
    <message>
        <source>Change of Order</source>
        <translation>Änderung der Reihenfolge</translation>
    </message>
    <message>
        <source>The tempo to aim for, in beats a minute. This take is at about %1.</source>
        <translation>Das Zieltempo, in Schlägen pro Minute. Diese Aufnahme liegt bei etwa %1.</translation>
    </message>
    <message>
        <source>Spoken Comment…</source>
        <translation>Gesprochener Kommentar…</translation>
    </message>
    <message>
        <source>See the report, and save it as a PDF or for a phone (Ctrl+P)</source>
        <translation>Den Bericht ansehen und als PDF oder fürs Handy speichern (Strg+P)</translation>
    </message>
    <message>
        <source>Report for a Phone…</source>
        <translation>Bericht fürs Handy…</translation>
    </message>
    <message>
        <source> report.html</source>
        <translation> Bericht.html</translation>
    </message>
</context>
<context>
    <name>agogic::app::LibraryLink</name>
    <message>
        <source>A take is still being recorded or read. Open another piece when that has ended.</source>
        <translation>Eine Aufnahme läuft noch oder wird noch gelesen. Öffnen Sie ein anderes Stück, wenn das beendet ist.</translation>
    </message>
    <message>
        <source>A blind test is running. Open another piece when that has ended.</source>
        <translation>Ein Blindtest läuft. Öffnen Sie ein anderes Stück, wenn er beendet ist.</translation>
    </message>
    <message>
        <source>Your last change is not in the library. It is tried again with the next, or you can save a project. %1</source>
        <translation>Ihre letzte Änderung ist nicht in der Bibliothek. Sie wird mit der nächsten erneut versucht, oder Sie speichern ein Projekt. %1</translation>
    </message>
    <message>
        <source>Filing…</source>
        <translation>Wird abgelegt…</translation>
    </message>
    <message>
        <source>The take is in the library.</source>
        <translation>Die Aufnahme ist in der Bibliothek.</translation>
    </message>
    <message>
        <source>The take is in the inbox.</source>
        <translation>Die Aufnahme ist im Eingang.</translation>
    </message>
    <message>
        <source>Filing</source>
        <translation>Ablegen</translation>
    </message>
    <message>
        <source>The watched folder had new files. %1</source>
        <translation>Im überwachten Ordner lagen neue Dateien. %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::LibraryMenu</name>
    <message>
        <source>Backups of the library (*.%1)</source>
        <translation>Sicherungen der Bibliothek (*.%1)</translation>
    </message>
    <message>
        <source>Li&amp;brary</source>
        <translation>Bibliothe&amp;k</translation>
    </message>
    <message>
        <source>&amp;Show the Library</source>
        <translation>Bibliothek an&amp;zeigen</translation>
    </message>
    <message>
        <source>&amp;New Student…</source>
        <translation>&amp;Neuer Schüler…</translation>
    </message>
    <message>
        <source>Add &amp;Files…</source>
        <translation>&amp;Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Add a F&amp;older…</source>
        <translation>&amp;Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Watch a Folder…</source>
        <translation>Ordner über&amp;wachen…</translation>
    </message>
    <message>
        <source>S&amp;top Watching</source>
        <translation>Überwachung &amp;beenden</translation>
    </message>
    <message>
        <source>&amp;Back Up…</source>
        <translation>&amp;Sichern…</translation>
    </message>
    <message>
        <source>&amp;Restore a Backup…</source>
        <translation>Sicherung wieder&amp;herstellen…</translation>
    </message>
    <message>
        <source>Add Scores and Recordings</source>
        <translation>Partituren und Aufnahmen hinzufügen</translation>
    </message>
    <message>
        <source>Add a Folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>New Student</source>
        <translation>Neuer Schüler</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Watch a Folder</source>
        <translation>Ordner überwachen</translation>
    </message>
    <message>
        <source>Library %1</source>
        <translation>Bibliothek %1</translation>
    </message>
    <message>
        <source>Back Up the Library</source>
        <translation>Bibliothek sichern</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Wird gesichert…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Restore a Backup</source>
        <translation>Sicherung wiederherstellen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Restore the library from %1?</source>
        <translation>Die Bibliothek aus %1 wiederherstellen?</translation>
    </message>
    <message>
        <source>The backup takes the place of all that the library holds now.</source>
        <translation>Die Sicherung ersetzt alles, was die Bibliothek jetzt enthält.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Wird wiederhergestellt…</translation>
    </message>
    <message>
        <source>The library has been restored.</source>
        <translation>Die Bibliothek wurde wiederhergestellt.</translation>
    </message>
</context>
<context>
    <name>agogic::app::LibraryWindow</name>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Search by name, piece, date or comment</source>
        <translation>Nach Name, Stück, Datum oder Kommentar suchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Schüler</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Scores and Model Takes</source>
        <translation>Partituren und Musteraufnahmen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Assign…</source>
        <translation>Zuordnen…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Write a project for each of the student&apos;s pieces</source>
        <translation>Für jedes Stück des Schülers ein Projekt schreiben</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Inbox (%1)</source>
        <translation>Eingang (%1)</translation>
    </message>
    <message>
        <source>Drop files or folders here to file them.</source>
        <translation>Ziehen Sie Dateien oder Ordner hierher, um sie abzulegen.</translation>
    </message>
    <message>
        <source>Watching the folder “%1”.</source>
        <translation>Der Ordner „%1“ wird überwacht.</translation>
    </message>
    <message>
        <source>Nothing here matches the search.</source>
        <translation>Nichts hier passt zur Suche.</translation>
    </message>
    <message>
        <source>The inbox is empty. A take waits here while its student or its piece is unsure.</source>
        <translation>Der Eingang ist leer. Eine Aufnahme wartet hier, solange ihr Schüler oder ihr Stück unsicher ist.</translation>
    </message>
    <message>
        <source>Drop the scores that you teach here. A take with “teacher” or “model” in its name or folder becomes the reference for all students.</source>
        <translation>Ziehen Sie die Partituren, die Sie unterrichten, hierher. Eine Aufnahme mit „Lehrer“ oder „Muster“ im Namen oder Ordner wird zum Vorbild für alle Schüler.</translation>
    </message>
    <message>
        <source>Drop scores and your students&apos; recordings here. Each take finds its piece from its notes, and its student from its folder or its name. Whatever is unsure waits in the inbox.</source>
        <translation>Ziehen Sie Partituren und die Aufnahmen Ihrer Schüler hierher. Jede Aufnahme findet ihr Stück anhand ihrer Töne und ihren Schüler anhand ihres Ordners oder Namens. Was unsicher ist, wartet im Eingang.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Title:</source>
        <translation>Titel:</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Export Into</source>
        <translation>Exportieren nach</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Wird exportiert…</translation>
    </message>
    <message>
        <source>Wrote %1 project into %2.</source>
        <translation>%1 Projekt nach %2 geschrieben.</translation>
    </message>
    <message>
        <source>Wrote %1 projects into %2.</source>
        <translation>%1 Projekte nach %2 geschrieben.</translation>
    </message>
    <message>
        <source>Delete %1 from the library?</source>
        <translation>%1 aus der Bibliothek löschen?</translation>
    </message>
    <message>
        <source>All of this student&apos;s takes and comments go too. Takes: %1.</source>
        <translation>Alle Aufnahmen und Kommentare dieses Schülers werden mitgelöscht. Aufnahmen: %1.</translation>
    </message>
    <message>
        <source>Delete the score and the model takes of “%1”?</source>
        <translation>Die Partitur und die Musteraufnahmen von „%1“ löschen?</translation>
    </message>
    <message>
        <source>The students&apos; takes of it go to the inbox.</source>
        <translation>Die Aufnahmen der Schüler davon kommen in den Eingang.</translation>
    </message>
    <message>
        <source>Delete this take and its comments?</source>
        <translation>Diese Aufnahme und ihre Kommentare löschen?</translation>
    </message>
    <message>
        <source>Delete %1 takes and their comments?</source>
        <translation>%1 Aufnahmen und ihre Kommentare löschen?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Deleting…</source>
        <translation>Wird gelöscht…</translation>
    </message>
    <message>
        <source>Deleted.</source>
        <translation>Gelöscht.</translation>
    </message>
    <message>
        <source>This cannot be undone. Backups, exports, the files that you added and the folder into which takes are recorded are not touched.</source>
        <translation>Das lässt sich nicht rückgängig machen. Sicherungen, Exporte, die Dateien, die Sie hinzugefügt haben, und der Ordner, in den aufgenommen wird, bleiben unberührt.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ListenResults</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>Als CSV exportieren…</translation>
    </message>
    <message>
        <source>listening results</source>
        <translation>Hörtest-Ergebnisse</translation>
    </message>
    <message>
        <source>Pair of versions</source>
        <translation>Versionspaar</translation>
    </message>
    <message>
        <source>Another File…</source>
        <translation>Andere Datei…</translation>
    </message>
    <message>
        <source>File for the Answers</source>
        <translation>Datei für die Antworten</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>Each answer is saved at once in “%1”.</source>
        <translation>Jede Antwort wird sofort in „%1“ gespeichert.</translation>
    </message>
    <message>
        <source>Nobody has answered yet.</source>
        <translation>Noch hat niemand geantwortet.</translation>
    </message>
    <message>
        <source>p is how often guessing alone would get as many right.</source>
        <translation>p gibt an, wie oft bloßes Raten ebenso viele Treffer ergäbe.</translation>
    </message>
    <message>
        <source>The share leaves out “similar”. p is how often chance alone would give answers as one-sided.</source>
        <translation>Im Anteil ist „ähnlich“ nicht mitgezählt. p gibt an, wie oft der Zufall allein ebenso einseitige Antworten ergäbe.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ListenSetup</name>
    <message>
        <source>Smoothing of version B</source>
        <translation>Glättung von Version B</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Bezug</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Excerpts</source>
        <translation>Ausschnitte</translation>
    </message>
    <message>
        <source>First bar</source>
        <translation>Erster Takt</translation>
    </message>
    <message>
        <source>Last bar</source>
        <translation>Letzter Takt</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>Wer hört</translation>
    </message>
    <message>
        <source>Start the Test</source>
        <translation>Test starten</translation>
    </message>
    <message>
        <source>Which is better?</source>
        <translation>Welche ist besser?</translation>
    </message>
    <message>
        <source>Can they be told apart? (ABX)</source>
        <translation>Sind sie unterscheidbar? (ABX)</translation>
    </message>
    <message>
        <source>How often each excerpt comes</source>
        <translation>Wie oft jeder Ausschnitt vorkommt</translation>
    </message>
    <message>
        <source>A name or a number</source>
        <translation>Name oder Nummer</translation>
    </message>
    <message>
        <source>Blind listening</source>
        <translation>Blindtest</translation>
    </message>
    <message>
        <source>Double-click one to hear it.</source>
        <translation>Zum Anhören doppelklicken.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Takte</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Change of Excerpts</source>
        <translation>Änderung der Ausschnitte</translation>
    </message>
    <message>
        <source>version B: %1</source>
        <translation>Version B: %1</translation>
    </message>
    <message>
        <source>Choose two different versions.</source>
        <translation>Wählen Sie zwei verschiedene Versionen.</translation>
    </message>
    <message>
        <source>Choose a file for the answers.</source>
        <translation>Wählen Sie eine Datei für die Antworten.</translation>
    </message>
    <message>
        <source>Matching the levels…</source>
        <translation>Pegel werden angeglichen…</translation>
    </message>
    <message>
        <source>Trials: %1</source>
        <translation>Durchgänge: %1</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Satz</translation>
    </message>
    <message>
        <source>Two versions, or two takes, come in random order and at the same level. Nothing shows which is which.</source>
        <translation>Zwei Fassungen oder zwei Aufnahmen kommen in zufälliger Folge und gleich laut. Nichts verrät, welche welche ist.</translation>
    </message>
    <message>
        <source>another take: %1</source>
        <translation>eine andere Aufnahme: %1</translation>
    </message>
    <message>
        <source>Add an excerpt that both play in one go.</source>
        <translation>Fügen Sie einen Ausschnitt hinzu, den beide in einem Zug spielen.</translation>
    </message>
</context>
<context>
    <name>agogic::app::LivePage</name>
    <message>
        <source>Count In</source>
        <translation>Einzählen</translation>
    </message>
    <message>
        <source>Click one bar when a take with a score starts</source>
        <translation>Einen Takt vorzählen, wenn eine Aufnahme mit Partitur beginnt</translation>
    </message>
    <message>
        <source>Metronome</source>
        <translation>Metronom</translation>
    </message>
    <message>
        <source>Click all through a take with a score</source>
        <translation>Während der ganzen Aufnahme mit Partitur klicken</translation>
    </message>
    <message>
        <source>Mark Wrong Notes</source>
        <translation>Falsche Töne markieren</translation>
    </message>
    <message>
        <source>Show wrong notes from a MIDI instrument as they are played</source>
        <translation>Falsche Töne eines MIDI-Instruments schon beim Spielen zeigen</translation>
    </message>
    <message>
        <source>Tempo, in beats a minute</source>
        <translation>Tempo, in Schlägen pro Minute</translation>
    </message>
    <message>
        <source>In beats a minute, for the metronome and as the target</source>
        <translation>In Schlägen pro Minute, für das Metronom und als Ziel</translation>
    </message>
    <message>
        <source>Draw the tempo against</source>
        <translation>Tempo zeichnen im Vergleich mit</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>The target tempo</source>
        <translation>Zieltempo</translation>
    </message>
    <message>
        <source>These notes are not in those bars.</source>
        <translation>Diese Töne stehen nicht in diesen Takten.</translation>
    </message>
    <message>
        <source>These notes are not in the score.</source>
        <translation>Diese Töne stehen nicht in der Partitur.</translation>
    </message>
    <message>
        <source>Engraving…</source>
        <translation>Notensatz läuft…</translation>
    </message>
</context>
<context>
    <name>agogic::app::LiveTake</name>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
</context>
<context>
    <name>agogic::app::LookControls</name>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Eine Spalte</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>Zwei Spalten</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Type size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>pt</source>
        <translation>pt</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Graustufen</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>as it needs</source>
        <translation>nach Bedarf</translation>
    </message>
    <message>
        <source>Width, height</source>
        <translation>Breite, Höhe</translation>
    </message>
</context>
<context>
    <name>agogic::app::MainWindow</name>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>Gespeichert in %1</translation>
    </message>
    <message>
        <source>Added %1</source>
        <translation>%1 hinzugefügt</translation>
    </message>
    <message>
        <source>Agogic</source>
        <translation>Agogic</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufnahmen</translation>
    </message>
    <message>
        <source>Ctrl+click one to match it.</source>
        <translation>Strg+Klick zum Abgleichen.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ManifestDialog</name>
    <message>
        <source>No Score</source>
        <translation>Keine Partitur</translation>
    </message>
    <message>
        <source>&amp;Rename Column…</source>
        <translation>Spalte &amp;umbenennen…</translation>
    </message>
    <message>
        <source>Re&amp;move Column</source>
        <translation>Spalte &amp;entfernen</translation>
    </message>
    <message>
        <source>Manifest</source>
        <translation>Korpusliste</translation>
    </message>
    <message>
        <source>Type in a cell, or paste from a spreadsheet. To change many rows at once, select their cells and type. A score holds for its whole piece. Ctrl+Z undoes.</source>
        <translation>Tippen Sie in eine Zelle oder fügen Sie aus einer Tabellenkalkulation ein. Um viele Zeilen auf einmal zu ändern, markieren Sie ihre Zellen und tippen Sie. Eine Partitur gilt für ihr ganzes Stück. Strg+Z macht rückgängig.</translation>
    </message>
    <message>
        <source>&amp;Add Column…</source>
        <translation>Spalte &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Save as CSV…</source>
        <translation>Als CSV &amp;speichern…</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufnahmen</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Sort by This Column</source>
        <translation>Nach dieser Spalte sortieren</translation>
    </message>
    <message>
        <source>A recording&apos;s file and column cannot be changed.</source>
        <translation>Datei und Spalte einer Aufnahme lassen sich nicht ändern.</translation>
    </message>
    <message>
        <source>A recording keeps its piece and its performer until you type others.</source>
        <translation>Eine Aufnahme behält ihr Stück und ihren Interpreten, bis Sie andere eingeben.</translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard has %1 × %2 cells, and from here there is room for %3 × %4.</source>
        <translation>Nichts wurde eingefügt: Die Zwischenablage hat %1 × %2 Zellen, und ab hier ist Platz für %3 × %4.</translation>
    </message>
    <message>
        <source>Add a Column</source>
        <translation>Spalte hinzufügen</translation>
    </message>
    <message>
        <source>Rename the Column</source>
        <translation>Spalte umbenennen</translation>
    </message>
    <message>
        <source>Its name, such as school or teacher:</source>
        <translation>Ihr Name, etwa Schule oder Lehrer:</translation>
    </message>
    <message>
        <source>Save the Manifest</source>
        <translation>Korpusliste speichern</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Saved %1. Some of its files are only inside a project, or are gone. Correct their paths before you open it.</source>
        <translation>%1 gespeichert. Einige der Dateien liegen nur in einem Projekt oder sind nicht mehr da. Berichtigen Sie deren Pfade, bevor Sie die Liste öffnen.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ManifestModel</name>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Partitur</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>Interpret</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>A column needs a name.</source>
        <translation>Eine Spalte braucht einen Namen.</translation>
    </message>
    <message>
        <source>A manifest uses “%1” for a column of its own. Choose another name.</source>
        <translation>Eine Korpusliste verwendet „%1“ für eine eigene Spalte. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>There is a column “%1” already.</source>
        <translation>Eine Spalte „%1“ gibt es schon.</translation>
    </message>
</context>
<context>
    <name>agogic::app::MarkMenu</name>
    <message>
        <source>&amp;Mark</source>
        <translation>&amp;Markieren</translation>
    </message>
    <message>
        <source>Drag across a lane to select bars</source>
        <translation>Zum Auswählen von Takten über eine Spur ziehen</translation>
    </message>
    <message>
        <source>Meant to Be Steady</source>
        <translation>Stabiles Tempo gemeint</translation>
    </message>
    <message>
        <source>Meant to Slow Down</source>
        <translation>Verlangsamung gemeint</translation>
    </message>
    <message>
        <source>Meant to Speed Up</source>
        <translation>Beschleunigung gemeint</translation>
    </message>
    <message>
        <source>Let the Model Decide</source>
        <translation>Das Modell entscheiden lassen</translation>
    </message>
    <message>
        <source>One Section, with Its Own Tempo</source>
        <translation>Ein Abschnitt mit eigenem Tempo</translation>
    </message>
    <message>
        <source>Forget My Sections</source>
        <translation>Meine Abschnitte verwerfen</translation>
    </message>
    <message>
        <source>One Phrase, to Learn From</source>
        <translation>Eine Phrase als Lernbeispiel</translation>
    </message>
    <message>
        <source>Forget My Phrases</source>
        <translation>Meine Phrasen verwerfen</translation>
    </message>
    <message>
        <source>Use My Phrases in All Recordings</source>
        <translation>Meine Phrasen in allen Aufnahmen verwenden</translation>
    </message>
    <message>
        <source>Forget My Phrases in All Recordings</source>
        <translation>Meine Phrasen in allen Aufnahmen verwerfen</translation>
    </message>
    <message>
        <source>Name These Bars in the Form…</source>
        <translation>Diese Takte in der Form benennen…</translation>
    </message>
    <message>
        <source>Edit the Form…</source>
        <translation>Form bearbeiten…</translation>
    </message>
    <message>
        <source>Name a Section</source>
        <translation>Abschnitt benennen</translation>
    </message>
    <message>
        <source>The name of bars %1, in every recording of the piece:</source>
        <translation>Der Name der Takte %1, in jeder Aufnahme des Stücks:</translation>
    </message>
</context>
<context>
    <name>agogic::app::MeterControl</name>
    <message>
        <source>The number of beats before the first bar line.</source>
        <translation>Die Zahl der Schläge vor dem ersten Taktstrich.</translation>
    </message>
    <message>
        <source>Metre</source>
        <translation>Taktart</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>Auftakt</translation>
    </message>
    <message>
        <source>The score sets the metre.</source>
        <translation>Die Partitur bestimmt die Taktart.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Time signature, such as 7/8:</source>
        <translation>Taktart, etwa 7/8:</translation>
    </message>
    <message>
        <source>“%1” is not a time signature. Type one such as 7/8:</source>
        <translation>„%1“ ist keine Taktart. Geben Sie eine wie 7/8 ein:</translation>
    </message>
</context>
<context>
    <name>agogic::app::NoticeArea</name>
    <message>
        <source>%1 What was played until then is in %2.</source>
        <translation>%1 Das bis dahin Gespielte liegt in %2.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Go On Without the Score</source>
        <translation>Weiter ohne Partitur</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>Downbeat</source>
        <translation>Die Eins</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Agogic did not close properly, and left unsaved work: %1.</source>
        <translation>Agogic wurde nicht richtig beendet und hat ungespeicherte Arbeit hinterlassen: %1.</translation>
    </message>
    <message>
        <source>Recording from %1. Play when you are ready; Stop analyses the take.</source>
        <translation>Aufnahme von %1 läuft. Spielen Sie, sobald Sie bereit sind; „Stopp“ startet die Analyse.</translation>
    </message>
    <message>
        <source>%1 is open as the score. Now drop a take here, or record one.</source>
        <translation>%1 ist als Partitur geöffnet. Ziehen Sie nun eine Aufnahme hierher oder nehmen Sie eine auf.</translation>
    </message>
    <message>
        <source>Drag a line, double-click to add one, or right-click for more. T taps along.</source>
        <translation>Linie ziehen, per Doppelklick eine hinzufügen, mehr per Rechtsklick. T klopft mit.</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Bestätigen</translation>
    </message>
    <message>
        <source>Listen with the clicks. If the metre, the beats and the bar lines are those of the music, confirm them, and the findings will name bars.</source>
        <translation>Hören Sie mit den Klicks. Wenn Taktart, Schläge und Taktstriche zur Musik passen, bestätigen Sie sie; dann nennen die Beobachtungen Takte.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>Keep Apart</source>
        <translation>Getrennt lassen</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>%1 could not be drawn. %2</source>
        <translation>%1 ließ sich nicht zeichnen. %2</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Details…</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Each line names a file, and why it could not be used.</source>
        <translation>Jede Zeile nennt eine Datei und den Grund, warum sie nicht verwendet werden konnte.</translation>
    </message>
    <message>
        <source>Results That Have Moved</source>
        <translation>Geänderte Ergebnisse</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 weitere.</translation>
    </message>
</context>
<context>
    <name>agogic::app::OutputSlot</name>
    <message>
        <source>The sound device has gone away.</source>
        <translation>Das Audiogerät ist nicht mehr da.</translation>
    </message>
</context>
<context>
    <name>agogic::app::PageSwitch</name>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Hören</translation>
    </message>
    <message>
        <source>The recording in view, closely (Ctrl+1)</source>
        <translation>Die gezeigte Aufnahme im Detail (Strg+1)</translation>
    </message>
    <message>
        <source>All recordings of the piece together (Ctrl+2)</source>
        <translation>Alle Aufnahmen des Stücks zusammen (Strg+2)</translation>
    </message>
    <message>
        <source>The takes of the piece over the weeks (Ctrl+3)</source>
        <translation>Die Aufnahmen des Stücks über die Wochen (Strg+3)</translation>
    </message>
    <message>
        <source>Blind listening to two versions (Ctrl+4)</source>
        <translation>Blindtest mit zwei Versionen (Strg+4)</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Unterricht</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>The recording in view, on its score and in musicians&apos; words (Ctrl+5)</source>
        <translation>Die gezeigte Aufnahme in ihren Noten und in den Worten von Musikern (Strg+5)</translation>
    </message>
    <message>
        <source>The attempts of a practice session, on a map (Ctrl+6)</source>
        <translation>Die Versuche beim Üben, auf einer Karte (Strg+6)</translation>
    </message>
</context>
<context>
    <name>agogic::app::ParametersChoice</name>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Fit the parameters to each recording, or hold them fixed and search only for the states. The table of McDonald et al. goes with the published priors.</source>
        <translation>Die Parameter für jede Aufnahme schätzen, oder sie festhalten und nur die Zustände suchen. Die Tabelle von McDonald et al. gehört zu den publizierten Priors.</translation>
    </message>
    <message>
        <source>Open a Table of Parameters</source>
        <translation>Parametertabelle öffnen</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Each recording&apos;s own</source>
        <translation>Für jede Aufnahme die eigenen</translation>
    </message>
    <message>
        <source>Whose parameters shall the recordings take?</source>
        <translation>Wessen Parameter sollen für die Aufnahmen gelten?</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Geschätzt</translation>
    </message>
    <message>
        <source>These, for all recordings</source>
        <translation>Diese, für alle Aufnahmen</translation>
    </message>
    <message>
        <source>From a table…</source>
        <translation>Aus einer Tabelle…</translation>
    </message>
    <message>
        <source>The table&apos;s</source>
        <translation>Aus der Tabelle</translation>
    </message>
</context>
<context>
    <name>agogic::app::PhraseLengthControl</name>
    <message>
        <source>Look for short groups or for long spans. At the far left, the model decides.</source>
        <translation>Kurze Gruppen oder lange Bögen suchen. Ganz links entscheidet das Modell.</translation>
    </message>
    <message>
        <source>Phrase length</source>
        <translation>Phrasenlänge</translation>
    </message>
    <message>
        <source>%1 bars</source>
        <translation>%1 Takte</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>1 bar</source>
        <translation>1 Takt</translation>
    </message>
</context>
<context>
    <name>agogic::app::PieceMenu</name>
    <message>
        <source>Piece</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>No Recording Is Open</source>
        <translation>Keine Aufnahme geöffnet</translation>
    </message>
    <message>
        <source>Rename the Piece…</source>
        <translation>Stück umbenennen…</translation>
    </message>
    <message>
        <source>Move “%1” To</source>
        <translation>„%1“ verschieben nach</translation>
    </message>
    <message>
        <source>Move All of %1 To</source>
        <translation>Alles aus %1 verschieben nach</translation>
    </message>
    <message>
        <source>Rename the Piece</source>
        <translation>Stück umbenennen</translation>
    </message>
    <message>
        <source>Its title. Leave it empty to name it after its files.</source>
        <translation>Der Titel. Bleibt er leer, heißt das Stück nach seinen Dateien.</translation>
    </message>
    <message>
        <source>Renaming of a Piece</source>
        <translation>Umbenennen eines Stücks</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Partitur</translation>
    </message>
    <message>
        <source>The One That Fits</source>
        <translation>Die passende</translation>
    </message>
    <message>
        <source>No Score</source>
        <translation>Keine Partitur</translation>
    </message>
    <message>
        <source>Merge With</source>
        <translation>Zusammenführen mit</translation>
    </message>
    <message>
        <source>Move to Another Piece</source>
        <translation>Verschieben in ein anderes Stück</translation>
    </message>
    <message>
        <source>A New Piece</source>
        <translation>Neues Stück</translation>
    </message>
    <message>
        <source>Form…</source>
        <translation>Form…</translation>
    </message>
</context>
<context>
    <name>agogic::app::PlaybackMenu</name>
    <message>
        <source>&amp;Playback</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Play or pause (Space)</source>
        <translation>Abspielen oder anhalten (Leertaste)</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Schleife</translation>
    </message>
    <message>
        <source>Repeat the bars selected by dragging, or the whole piece (L)</source>
        <translation>Die durch Ziehen gewählten Takte oder das ganze Stück wiederholen (L)</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>A  Original</source>
        <translation>A  Original</translation>
    </message>
    <message>
        <source>Hear it as it was played (A)</source>
        <translation>Anhören, wie es gespielt wurde (A)</translation>
    </message>
    <message>
        <source>Smoothed</source>
        <translation>Geglättet</translation>
    </message>
    <message>
        <source>Previous Bar</source>
        <translation>Voriger Takt</translation>
    </message>
    <message>
        <source>Next Bar</source>
        <translation>Nächster Takt</translation>
    </message>
    <message>
        <source>Previous Beat</source>
        <translation>Voriger Schlag</translation>
    </message>
    <message>
        <source>Next Beat</source>
        <translation>Nächster Schlag</translation>
    </message>
    <message>
        <source>Next Performer</source>
        <translation>Nächster Interpret</translation>
    </message>
    <message>
        <source>Previous Performer</source>
        <translation>Voriger Interpret</translation>
    </message>
    <message>
        <source>The Matched Performer</source>
        <translation>Abgeglichener Interpret</translation>
    </message>
    <message>
        <source>To the Start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>Select to the Next Bar</source>
        <translation>Bis zum nächsten Takt auswählen</translation>
    </message>
    <message>
        <source>Select to the Previous Bar</source>
        <translation>Bis zum vorigen Takt auswählen</translation>
    </message>
    <message>
        <source>Select Nothing</source>
        <translation>Auswahl aufheben</translation>
    </message>
    <message>
        <source>Play Through</source>
        <translation>Ausgabe über</translation>
    </message>
    <message>
        <source>What B Is</source>
        <translation>Was B ist</translation>
    </message>
    <message>
        <source>Choose what version B is</source>
        <translation>Wählen, was Version B ist</translation>
    </message>
    <message>
        <source>Timing Smoothed</source>
        <translation>Timing geglättet</translation>
    </message>
    <message>
        <source>Dynamics Smoothed</source>
        <translation>Dynamik geglättet</translation>
    </message>
    <message>
        <source>Both Smoothed</source>
        <translation>Beides geglättet</translation>
    </message>
    <message>
        <source>Dynamics Predicted from Other Pieces</source>
        <translation>Dynamik aus anderen Stücken vorhergesagt</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Play more slowly at the same pitch, for practice ([ and ])</source>
        <translation>Zum Üben langsamer abspielen, bei gleicher Tonhöhe ([ und ])</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Langsamer</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Schneller</translation>
    </message>
    <message>
        <source>Built-in Piano</source>
        <translation>Eingebautes Klavier</translation>
    </message>
    <message>
        <source>No MIDI Ports Found</source>
        <translation>Keine MIDI-Ports gefunden</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>Dynamik</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beides</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Vorhersage</translation>
    </message>
    <message>
        <source>Synthetic</source>
        <translation>Synthetisch</translation>
    </message>
    <message>
        <source>B  %1</source>
        <translation>B  %1</translation>
    </message>
    <message>
        <source>Hear it at the smoothed tempo (B)</source>
        <translation>Im geglätteten Tempo anhören (B)</translation>
    </message>
    <message>
        <source>Hear it with its %1 (B)</source>
        <translation>Anhören: %1 (B)</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>Tempo %1</translation>
    </message>
    <message>
        <source>Keep the Lilt</source>
        <translation>Schwung beibehalten</translation>
    </message>
    <message>
        <source>Keep timing that comes again in every bar, such as a long second beat or swung eighths</source>
        <translation>Timing beibehalten, das in jedem Takt wiederkehrt, etwa einen langen zweiten Schlag oder geswingte Achtel</translation>
    </message>
    <message>
        <source>Another Take</source>
        <translation>Eine andere Aufnahme</translation>
    </message>
    <message>
        <source>Open another recording of the piece first</source>
        <translation>Öffnen Sie zuerst eine andere Aufnahme des Stücks</translation>
    </message>
    <message>
        <source>Hear %1 at the same place (B)</source>
        <translation>%1 an derselben Stelle anhören (B)</translation>
    </message>
</context>
<context>
    <name>agogic::app::PracticePage</name>
    <message>
        <source>Passages that were practised</source>
        <translation>Stellen, die geübt wurden</translation>
    </message>
    <message>
        <source>A: First</source>
        <translation>A: Erster</translation>
    </message>
    <message>
        <source>B: Best</source>
        <translation>B: Bester</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>Map as %1…</source>
        <translation>Karte als %1…</translation>
    </message>
    <message>
        <source> practice</source>
        <translation> Üben</translation>
    </message>
    <message>
        <source>Attempts as CSV…</source>
        <translation>Versuche als CSV…</translation>
    </message>
    <message>
        <source>attempts</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Export the Map</source>
        <translation>Karte exportieren</translation>
    </message>
    <message>
        <source>Each stroke is an attempt. Click one to hear it, or choose with ← and → and press Enter.</source>
        <translation>Jeder Strich ist ein Versuch. Klicken Sie einen an, um ihn zu hören, oder wählen Sie mit ← und → und drücken Sie Eingabe.</translation>
    </message>
    <message>
        <source>B: Best of the Rest</source>
        <translation>B: Bester der übrigen</translation>
    </message>
    <message>
        <source>No two attempts hold most of this passage with the same hands.</source>
        <translation>Keine zwei Versuche umfassen den Großteil dieser Stelle mit denselben Händen.</translation>
    </message>
</context>
<context>
    <name>agogic::app::PracticeView</name>
    <message>
        <source>Map of the attempts</source>
        <translation>Karte der Versuche</translation>
    </message>
    <message>
        <source>%1 · Time: %2 · Attempts: %3</source>
        <translation>%1 · Zeit: %2 · Versuche: %3</translation>
    </message>
</context>
<context>
    <name>agogic::app::PriorsDialog</name>
    <message>
        <source>Priors of Timing</source>
        <translation>Priors des Timings</translation>
    </message>
    <message>
        <source>What the model expects before it has seen the playing, as factors on the usual:</source>
        <translation>Was das Modell erwartet, bevor es das Spiel kennt, als Faktoren der üblichen Werte:</translation>
    </message>
    <message>
        <source>Variance of the noise</source>
        <translation>Varianz des Rauschens</translation>
    </message>
    <message>
        <source>Rate of a slowing</source>
        <translation>Stärke einer Verlangsamung</translation>
    </message>
    <message>
        <source>Depth of a stress</source>
        <translation>Tiefe einer Betonung</translation>
    </message>
    <message>
        <source>Variance of new tempi</source>
        <translation>Varianz neuer Tempi</translation>
    </message>
    <message>
        <source>Readiness to leave steady</source>
        <translation>Neigung, „stabil“ zu verlassen</translation>
    </message>
    <message>
        <source>Inverse Gamma in place of Gamma</source>
        <translation>Inverse Gamma statt Gamma</translation>
    </message>
    <message>
        <source>Flat priors on the variances</source>
        <translation>Flache Priors für die Varianzen</translation>
    </message>
    <message>
        <source>Uniform priors on the transitions</source>
        <translation>Gleichverteilte Priors für die Übergänge</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>Priors</translation>
    </message>
    <message>
        <source>RMSE, beats a minute</source>
        <translation>RMSE, Schläge/min</translation>
    </message>
    <message>
        <source>Log likelihood</source>
        <translation>Log-Likelihood</translation>
    </message>
    <message>
        <source>States unchanged</source>
        <translation>Gleiche Zustände</translation>
    </message>
    <message>
        <source>Trying other priors…</source>
        <translation>Andere Priors werden erprobt…</translation>
    </message>
    <message>
        <source>Open a recording to try other priors on it.</source>
        <translation>Öffnen Sie eine Aufnahme, um andere Priors daran zu erproben.</translation>
    </message>
    <message>
        <source>How the fit of %1 would change under other priors:</source>
        <translation>Wie sich die Anpassung für %1 mit anderen Priors ändern würde:</translation>
    </message>
</context>
<context>
    <name>agogic::app::ProgressPage</name>
    <message>
        <source>Trouble spots in each take</source>
        <translation>Problemstellen je Aufnahme</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>Als CSV exportieren…</translation>
    </message>
    <message>
        <source>progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Progress over the weeks</source>
        <translation>Fortschritt über die Wochen</translation>
    </message>
    <message>
        <source>Open two or more takes of one piece to see whether each trouble spot has improved. With the score, takes of a part of the piece count too.</source>
        <translation>Öffnen Sie mindestens zwei Aufnahmen eines Stücks, um zu sehen, ob sich die Problemstellen gebessert haben. Mit der Partitur zählen auch Aufnahmen von Teilen des Stücks.</translation>
    </message>
    <message>
        <source>None of these takes has a trouble spot.</source>
        <translation>Keine dieser Aufnahmen hat eine Problemstelle.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>By now</source>
        <translation>Inzwischen</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>ohne Datum</translation>
    </message>
    <message>
        <source>not played</source>
        <translation>nicht gespielt</translation>
    </message>
    <message>
        <source>Tempo, right notes and stops in each take</source>
        <translation>Tempo, richtige Töne und Stockungen in jeder Aufnahme</translation>
    </message>
    <message>
        <source>Summary for a Parent</source>
        <translation>Übersicht für die Eltern</translation>
    </message>
    <message>
        <source>For a Phone, with Sound…</source>
        <translation>Fürs Handy, mit Ton…</translation>
    </message>
    <message>
        <source> summary.html</source>
        <translation> Übersicht.html</translation>
    </message>
    <message>
        <source>As PDF…</source>
        <translation>Als PDF…</translation>
    </message>
    <message>
        <source> summary.pdf</source>
        <translation> Übersicht.pdf</translation>
    </message>
    <message>
        <source>“%1” is the teacher’s take, and is not counted.</source>
        <translation>„%1“ ist die Aufnahme der Lehrkraft und wird nicht mitgezählt.</translation>
    </message>
    <message>
        <source>Then and now</source>
        <translation>Damals und jetzt</translation>
    </message>
    <message>
        <source>▶ Play</source>
        <translation>▶ Abspielen</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>■ Then</source>
        <translation>■ Damals</translation>
    </message>
    <message>
        <source>■ Now</source>
        <translation>■ Jetzt</translation>
    </message>
    <message>
        <source>Each row is a trouble spot. The darker a cell, the worse it was on that day. Click a cell to hear those bars, or a heading to change its date.</source>
        <translation>Jede Zeile ist eine Problemstelle. Je dunkler eine Zelle, desto schlimmer war es an diesem Tag. Ein Klick auf eine Zelle spielt die Takte, ein Klick auf einen Spaltenkopf ändert sein Datum.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ProgressStrip</name>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Saved. Adding the results…</source>
        <translation>Gespeichert. Die Ergebnisse werden ergänzt…</translation>
    </message>
</context>
<context>
    <name>agogic::app::ProjectKeeper</name>
    <message>
        <source>No copy of your unsaved work could be kept. %1</source>
        <translation>Von Ihrer ungespeicherten Arbeit ließ sich keine Kopie anlegen. %1</translation>
    </message>
    <message>
        <source>The project is saved, but without all its results. %1</source>
        <translation>Das Projekt ist gespeichert, aber nicht mit allen Ergebnissen. %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::RecordMenu</name>
    <message>
        <source>&amp;Record</source>
        <translation>Auf&amp;nehmen</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Record a take from a digital piano or a microphone, or stop and analyse it (R)</source>
        <translation>Von einem Digitalpiano oder Mikrofon aufnehmen, oder die Aufnahme beenden und analysieren (R)</translation>
    </message>
    <message>
        <source>Record From</source>
        <translation>Aufnehmen von</translation>
    </message>
    <message>
        <source>Keep Takes In…</source>
        <translation>Aufnahmen ablegen in…</translation>
    </message>
    <message>
        <source>Keep Takes In</source>
        <translation>Aufnahmen ablegen in</translation>
    </message>
    <message>
        <source>No MIDI instrument or microphone was found. Connect one, switch it on, and press Record again.</source>
        <translation>Es wurde kein MIDI-Instrument oder Mikrofon gefunden. Schließen Sie eines an, schalten Sie es ein und drücken Sie erneut „Aufnehmen“.</translation>
    </message>
    <message>
        <source>Record from:</source>
        <translation>Aufnehmen von:</translation>
    </message>
    <message>
        <source>No Instrument or Microphone Found</source>
        <translation>Kein Instrument oder Mikrofon gefunden</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
</context>
<context>
    <name>agogic::app::RecordingList</name>
    <message>
        <source>Recordings</source>
        <translation>Aufnahmen</translation>
    </message>
    <message>
        <source>Match with the Recording Shown</source>
        <translation>Mit der gezeigten Aufnahme abgleichen</translation>
    </message>
    <message>
        <source>Use as the Score for Other Takes</source>
        <translation>Als Partitur für andere Aufnahmen verwenden</translation>
    </message>
    <message>
        <source>Leave Out of Comparisons</source>
        <translation>Von Vergleichen ausnehmen</translation>
    </message>
    <message>
        <source>Close Its File</source>
        <translation>Zugehörige Datei schließen</translation>
    </message>
</context>
<context>
    <name>agogic::app::RecordingListModel</name>
    <message>
        <source>%1 (left out)</source>
        <translation>%1 (ausgenommen)</translation>
    </message>
    <message>
        <source>%1 (reference)</source>
        <translation>%1 (Referenz)</translation>
    </message>
    <message>
        <source>%1 (score)</source>
        <translation>%1 (Partitur)</translation>
    </message>
    <message>
        <source>%1
%2
Ctrl+click to match it with the recording shown.</source>
        <translation>%1
%2
Strg+Klick gleicht sie mit der gezeigten Aufnahme ab.</translation>
    </message>
    <message>
        <source>No score</source>
        <translation>Keine Partitur</translation>
    </message>
    <message>
        <source>Kept apart in doubt</source>
        <translation>Im Zweifel getrennt</translation>
    </message>
    <message>
        <source>Click to rename, merge or split the piece, or to choose its score.</source>
        <translation>Klicken Sie, um das Stück umzubenennen, zusammenzuführen oder aufzuteilen oder seine Partitur zu wählen.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>The pages of the report</source>
        <translation>Die Seiten des Berichts</translation>
    </message>
    <message>
        <source>Setting the pages…</source>
        <translation>Die Seiten werden gesetzt…</translation>
    </message>
    <message>
        <source>It holds the points that are ticked, in their order.</source>
        <translation>Er enthält die Punkte mit Häkchen, in ihrer Reihenfolge.</translation>
    </message>
    <message>
        <source>These are its first pages. The file will hold the rest of the music too.</source>
        <translation>Dies sind die ersten Seiten. Die Datei enthält auch die übrigen Noten.</translation>
    </message>
    <message>
        <source>Save for a Phone…</source>
        <translation>Fürs Handy speichern…</translation>
    </message>
    <message>
        <source>One web page to send, in which each point can be heard</source>
        <translation>Eine Webseite zum Verschicken, auf der jeder Punkt zu hören ist</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Als PDF speichern…</translation>
    </message>
    <message>
        <source>With the progress since: %1</source>
        <translation>Mit dem Fortschritt seit: %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::ResultRecord</name>
    <message>
        <source>Another version of Agogic saved this project. The check of its results was cancelled.</source>
        <translation>Eine andere Version von Agogic hat dieses Projekt gespeichert. Die Prüfung seiner Ergebnisse wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Another version of Agogic saved this project. Checking whether its results have moved…</source>
        <translation>Eine andere Version von Agogic hat dieses Projekt gespeichert. Es wird geprüft, ob sich Ergebnisse geändert haben…</translation>
    </message>
    <message>
        <source>Recordings that could not be opened, and so were not checked: %1.</source>
        <translation>Aufnahmen, die sich nicht öffnen ließen und daher nicht geprüft wurden: %1.</translation>
    </message>
    <message>
        <source>Its files or options differ from those that were saved, which may be the cause.</source>
        <translation>Die Dateien oder Optionen weichen von den gespeicherten ab; das kann die Ursache sein.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ScopeBox</name>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Choose a section, or type bars, as 9-16.</source>
        <translation>Wählen Sie einen Abschnitt oder geben Sie Takte ein, etwa 9-16.</translation>
    </message>
    <message>
        <source>Whole piece</source>
        <translation>Ganzes Stück</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>Interpret</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Decade</source>
        <translation>Jahrzehnt</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
</context>
<context>
    <name>agogic::app::ScoreMenu</name>
    <message>
        <source>&amp;Score</source>
        <translation>&amp;Partitur</translation>
    </message>
    <message>
        <source>Findings, Comments and Stops</source>
        <translation>Beobachtungen, Kommentare und Stockungen</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Beobachtungen</translation>
    </message>
    <message>
        <source>Phrase Arcs</source>
        <translation>Phrasenbögen</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Phrasen</translation>
    </message>
    <message>
        <source>Pedal as Played</source>
        <translation>Pedal wie gespielt</translation>
    </message>
    <message>
        <source>Pedal</source>
        <translation>Pedal</translation>
    </message>
    <message>
        <source>Curves of Tempo and Loudness</source>
        <translation>Kurven für Tempo und Lautstärke</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Colour the Notes By</source>
        <translation>Noten färben nach</translation>
    </message>
    <message>
        <source>Whichever suits the take</source>
        <translation>Was zur Aufnahme passt</translation>
    </message>
    <message>
        <source>Next Colouring</source>
        <translation>Nächste Färbung</translation>
    </message>
    <message>
        <source>Later Time Through</source>
        <translation>Späterer Durchgang</translation>
    </message>
    <message>
        <source>Earlier Time Through</source>
        <translation>Früherer Durchgang</translation>
    </message>
    <message>
        <source>Next Note</source>
        <translation>Nächste Note</translation>
    </message>
    <message>
        <source>Previous Note</source>
        <translation>Vorige Note</translation>
    </message>
    <message>
        <source>Lower Note of the Chord</source>
        <translation>Tieferer Ton des Akkords</translation>
    </message>
    <message>
        <source>Higher Note of the Chord</source>
        <translation>Höherer Ton des Akkords</translation>
    </message>
    <message>
        <source>Zoom to the Notation</source>
        <translation>Auf das Notenbild vergrößern</translation>
    </message>
    <message>
        <source>Colour: %1</source>
        <translation>Farbe: %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::ScorePage</name>
    <message>
        <source>Larger Staves</source>
        <translation>Größere Notenzeilen</translation>
    </message>
    <message>
        <source>Smaller Staves</source>
        <translation>Kleinere Notenzeilen</translation>
    </message>
    <message>
        <source>Engraving…</source>
        <translation>Notensatz läuft…</translation>
    </message>
</context>
<context>
    <name>agogic::app::SelectionBar</name>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>Gruppierung</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>All recordings</source>
        <translation>Alle Aufnahmen</translation>
    </message>
    <message>
        <source>%1 of %2 recordings</source>
        <translation>%1 von %2 Aufnahmen</translation>
    </message>
</context>
<context>
    <name>agogic::app::SidePanel</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Show the slighter and the dismissed findings too</source>
        <translation>Auch die geringfügigen und die verworfenen Beobachtungen zeigen</translation>
    </message>
    <message>
        <source>All %1</source>
        <translation>Alle %1</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Was auffällt</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Phrases from</source>
        <translation>Phrasen nach</translation>
    </message>
    <message>
        <source>Match with</source>
        <translation>Abgleich mit</translation>
    </message>
    <message>
        <source>Phrase length</source>
        <translation>Phrasenlänge</translation>
    </message>
    <message>
        <source>To find phrases in loudness too, open a loudness table for this recording.</source>
        <translation>Um Phrasen auch in der Lautstärke zu finden, öffnen Sie eine Lautstärketabelle zu dieser Aufnahme.</translation>
    </message>
    <message>
        <source>Its loudness</source>
        <translation>Eigener Lautstärke</translation>
    </message>
    <message>
        <source>Itself, smoothed</source>
        <translation>Sich selbst, geglättet</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beides</translation>
    </message>
</context>
<context>
    <name>agogic::app::SoundStatus</name>
    <message>
        <source>Playback is silent. %1</source>
        <translation>Die Wiedergabe ist stumm. %1</translation>
    </message>
    <message>
        <source>Getting the sound ready…</source>
        <translation>Klang wird vorbereitet…</translation>
    </message>
    <message>
        <source>Plays as clicks. Open a score to hear the notes.</source>
        <translation>Nur Klicks. Mit einer Partitur hören Sie die Noten.</translation>
    </message>
    <message>
        <source>Plays through %1</source>
        <translation>Ausgabe über %1</translation>
    </message>
    <message>
        <source>To try again, choose an output under Playback, Play Through.</source>
        <translation>Für einen neuen Versuch wählen Sie unter „Wiedergabe“, „Ausgabe über“ einen Ausgang.</translation>
    </message>
</context>
<context>
    <name>agogic::app::SpokenCommentDialog</name>
    <message>
        <source>From a File…</source>
        <translation>Aus einer Datei…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Spoken Comment</source>
        <translation>Gesprochener Kommentar</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Mikrofon</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>It heads the report that you send as a web page, and is saved with the take.</source>
        <translation>Er eröffnet den Bericht, den Sie als Webseite verschicken, und wird mit der Aufnahme gespeichert.</translation>
    </message>
    <message>
        <source>Nothing was heard. Check that the microphone is not muted.</source>
        <translation>Es war nichts zu hören. Prüfen Sie, ob das Mikrofon stummgeschaltet ist.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Record Again</source>
        <translation>Neu aufnehmen</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Anhören</translation>
    </message>
    <message>
        <source>Recording: %1 of at most %2</source>
        <translation>Aufnahme: %1 von höchstens %2</translation>
    </message>
    <message>
        <source>This take has no spoken comment.</source>
        <translation>Diese Aufnahme hat keinen gesprochenen Kommentar.</translation>
    </message>
    <message>
        <source>This take has a spoken comment.</source>
        <translation>Diese Aufnahme hat einen gesprochenen Kommentar.</translation>
    </message>
    <message>
        <source>No microphone was found. Connect one and open this again, or choose a file.</source>
        <translation>Es wurde kein Mikrofon gefunden. Schließen Sie eines an und öffnen Sie dies erneut, oder wählen Sie eine Datei.</translation>
    </message>
    <message>
        <source>&amp;Microphone:</source>
        <translation>&amp;Mikrofon:</translation>
    </message>
</context>
<context>
    <name>agogic::app::SynthesisControl</name>
    <message>
        <source>Add a Performer</source>
        <translation>Interpret hinzufügen</translation>
    </message>
    <message>
        <source>Version B</source>
        <translation>Version B</translation>
    </message>
    <message>
        <source>This performer, smoothed</source>
        <translation>Dieser Interpret, geglättet</translation>
    </message>
    <message>
        <source>The average of all</source>
        <translation>Der Durchschnitt aller</translation>
    </message>
    <message>
        <source>This performer, more or less so</source>
        <translation>Dieser Interpret, mehr/weniger</translation>
    </message>
    <message>
        <source>Another&apos;s timing</source>
        <translation>Fremdes Timing</translation>
    </message>
    <message>
        <source>A mix of performers</source>
        <translation>Mischung von Interpreten</translation>
    </message>
    <message>
        <source>Along a mode</source>
        <translation>Entlang eines Modus</translation>
    </message>
    <message>
        <source>&lt;p&gt;A synthetic timing, on the notes or the sound of the recording in view. A and B switch, and Export saves it.</source>
        <translation>&lt;p&gt;Ein synthetisches Timing, mit den Noten oder dem Klang der gezeigten Aufnahme. A und B schalten um, „Export“ speichert es.</translation>
    </message>
    <message>
        <source>Mode </source>
        <translation>Modus </translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Its weight in the mix</source>
        <translation>Gewicht in der Mischung</translation>
    </message>
    <message>
        <source>From the average, in deviations of the mode</source>
        <translation>Vom Durchschnitt aus, in Standardabweichungen des Modus</translation>
    </message>
    <message>
        <source>0 is the average, and 1 as it was played</source>
        <translation>0 ist der Durchschnitt, 1 wie gespielt</translation>
    </message>
    <message>
        <source>%1 σ</source>
        <translation>%1 σ</translation>
    </message>
    <message>
        <source>× %1</source>
        <translation>× %1</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>Interpret</translation>
    </message>
</context>
<context>
    <name>agogic::app::TextDialog</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Kopiert</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Save the Text</source>
        <translation>Text speichern</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
</context>
<context>
    <name>agogic::app::TransportBar</name>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>bar 0000, beat 00</source>
        <translation>Takt 0000, Schlag 00</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>Tempo %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::TrialPanel</name>
    <message>
        <source>Play %1</source>
        <translation>%1 abspielen</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>Etwa gleich</translation>
    </message>
    <message>
        <source>End the Test</source>
        <translation>Test beenden</translation>
    </message>
    <message>
        <source>Trial %1 of %2</source>
        <translation>Durchgang %1 von %2</translation>
    </message>
    <message>
        <source>Is X the same as 1, or as 2?</source>
        <translation>Ist X gleich 1 oder gleich 2?</translation>
    </message>
    <message>
        <source>Which is better?</source>
        <translation>Welche ist besser?</translation>
    </message>
    <message>
        <source>X is %1</source>
        <translation>X ist %1</translation>
    </message>
    <message>
        <source>%1 is better</source>
        <translation>%1 ist besser</translation>
    </message>
    <message>
        <source>Hear all three, as often as you like, and then answer. The keys 1, 2 and X play, and ← and → answer.</source>
        <translation>Hören Sie alle drei, so oft Sie möchten, und antworten Sie dann. Die Tasten 1, 2 und X spielen ab, ← und → antworten.</translation>
    </message>
    <message>
        <source>Hear both, as often as you like, and then answer. The keys 1 and 2 play, and ←, ↓ and → answer.</source>
        <translation>Hören Sie beide, so oft Sie möchten, und antworten Sie dann. Die Tasten 1 und 2 spielen ab, ←, ↓ und → antworten.</translation>
    </message>
    <message>
        <source>Playback is silent. %1</source>
        <translation>Die Wiedergabe ist stumm. %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Fit All</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Seconds in Place of Bars</source>
        <translation>Sekunden statt Takte</translation>
    </message>
    <message>
        <source>95% Band about the Tempo</source>
        <translation>95-%-Band um das Tempo</translation>
    </message>
    <message>
        <source>Likeliest Phrases over the Tempo</source>
        <translation>Wahrscheinlichste Phrasen über dem Tempo</translation>
    </message>
    <message>
        <source>Splines over the Tempo</source>
        <translation>Splines über dem Tempo</translation>
    </message>
    <message>
        <source>Lattice of Likely Phrases</source>
        <translation>Gitter möglicher Phrasen</translation>
    </message>
    <message>
        <source>Phrases over Their Whole Length</source>
        <translation>Phrasen in ganzer Länge</translation>
    </message>
    <message>
        <source>Phrases at Their Start</source>
        <translation>Phrasen an ihrem Anfang</translation>
    </message>
    <message>
        <source>Phrases as the Raw Matrix</source>
        <translation>Phrasen als Rohmatrix</translation>
    </message>
    <message>
        <source>Dynamics from the Markings</source>
        <translation>Dynamik nach den Zeichen</translation>
    </message>
    <message>
        <source>Dynamics of Each Voice</source>
        <translation>Dynamik jeder Stimme</translation>
    </message>
    <message>
        <source>Dynamics as Other Pieces Predict</source>
        <translation>Dynamik, aus anderen Stücken vorhergesagt</translation>
    </message>
    <message>
        <source>Dark Theme</source>
        <translation>Dunkles Design</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (maschinell übersetzt)</translation>
    </message>
    <message>
        <source>The language will change when Agogic is next started.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Agogic.</translation>
    </message>
    <message>
        <source>Notation in the Notes Lane</source>
        <translation>Notenbild in der Notenspur</translation>
    </message>
    <message>
        <source>The Phrases Lane Shows</source>
        <translation>Die Phrasenspur zeigt</translation>
    </message>
    <message>
        <source>The Dynamics Lane Shows</source>
        <translation>Die Dynamikspur zeigt</translation>
    </message>
    <message>
        <source>The Touch Lane Shows</source>
        <translation>Die Anschlagspur zeigt</translation>
    </message>
    <message>
        <source>Articulation by Voice</source>
        <translation>Artikulation je Stimme</translation>
    </message>
    <message>
        <source>Melody Lead and Bass Anticipation</source>
        <translation>Melodievorsprung und Bassvorwegnahme</translation>
    </message>
    <message>
        <source>Chord Spread</source>
        <translation>Zeitversatz im Akkord</translation>
    </message>
    <message>
        <source>Voicing</source>
        <translation>Stimmenbalance</translation>
    </message>
    <message>
        <source>Pedal Depth</source>
        <translation>Pedaltiefe</translation>
    </message>
    <message>
        <source>Pedal Delay</source>
        <translation>Pedalverzögerung</translation>
    </message>
    <message>
        <source>Sounding Length</source>
        <translation>Klangdauer</translation>
    </message>
</context>
<context>
    <name>agogic::app::WelcomePage</name>
    <message>
        <source>An audio recording, a video or a MIDI take, with its score if you have one.
Or a table of onset times, a match file, a project, or a whole folder.</source>
        <translation>Eine Audioaufnahme, ein Video oder eine MIDI-Aufnahme, gern mit Partitur.
Oder eine Einsatztabelle, eine Match-Datei, ein Projekt oder ein ganzer Ordner.</translation>
    </message>
    <message>
        <source>Open Files…</source>
        <translation>Dateien öffnen…</translation>
    </message>
    <message>
        <source>Record a Take</source>
        <translation>Aufnahme starten</translation>
    </message>
    <message>
        <source>Open the Example</source>
        <translation>Beispiel öffnen</translation>
    </message>
    <message>
        <source>Opening %1 files…</source>
        <translation>%1 Dateien werden geöffnet…</translation>
    </message>
    <message>
        <source>Drop a performance here</source>
        <translation>Ziehen Sie eine Aufnahme hierher</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Your Students</source>
        <translation>Ihre Schüler</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::LaneStack</name>
    <message>
        <source>The lanes are hidden. Show them again from the View menu.</source>
        <translation>Die Spuren sind ausgeblendet. Im Menü „Ansicht“ blenden Sie sie wieder ein.</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::LiveScoreView</name>
    <message>
        <source>Score</source>
        <translation>Partitur</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::Overview</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>The whole piece. Ctrl+wheel zooms, dragging here scrolls, and 0 shows it all.</source>
        <translation>Das ganze Stück. Strg+Mausrad zoomt, Ziehen verschiebt hier den Ausschnitt, 0 zeigt alles.</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::ParameterTable</name>
    <message>
        <source>%1
Double-click the name or the year to edit it. Untick it to leave it out.</source>
        <translation>%1
Ein Doppelklick auf Name oder Jahr ändert die Angabe. Ohne Häkchen ist die Aufnahme ausgenommen.</translation>
    </message>
    <message>
        <source>In beats a minute</source>
        <translation>In Schlägen pro Minute</translation>
    </message>
    <message>
        <source>The chance of this move</source>
        <translation>Die Wahrscheinlichkeit dieses Übergangs</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>Interpret</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>Bad beats</source>
        <translation>Fehlerh. Schläge</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::ScoreView</name>
    <message>
        <source>Score</source>
        <translation>Partitur</translation>
    </message>
</context>
</TS>
