<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>the %1 others</source>
        <translation>les %1 autres</translation>
    </message>
    <message>
        <source>Onsets with no time were left out: %1, the first on line %2.</source>
        <translation>Attaques sans minutage ignorées&#xa0;: %1, la première à la ligne %2.</translation>
    </message>
    <message>
        <source>Beats with several rows take the median time: %1, the first on line %2.</source>
        <translation>Les temps figurant sur plusieurs lignes prennent l’instant médian&#xa0;: %1, le premier à la ligne %2.</translation>
    </message>
    <message>
        <source>Onsets at the same time as the one before were left out: %1, the first on line %2.</source>
        <translation>Attaques ignorées car simultanées à la précédente&#xa0;: %1, la première à la ligne %2.</translation>
    </message>
    <message>
        <source>its rows do not have the same bars and beats as the times.</source>
        <translation>ses lignes n’ont pas les mêmes mesures et les mêmes temps que les minutages.</translation>
    </message>
    <message>
        <source>Few of the beats in %1 fall on a note. Check that it belongs to this take.</source>
        <translation>Peu de temps, parmi ceux de %1, tombent sur une note. Vérifiez que ce fichier correspond à cette prise.</translation>
    </message>
    <message>
        <source>The onsets do not show which repeats were taken, so some notes may be those of another passage.</source>
        <translation>Les attaques n’indiquent pas quelles reprises ont été jouées&#xa0;: certaines notes peuvent venir d’un autre passage.</translation>
    </message>
    <message>
        <source>Its loudness was left out. %1</source>
        <translation>Son intensité a été ignorée. %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 differs in length from %2, so only the opening that both have was compared.</source>
        <translation>%1 n’a pas la même longueur que %2&#xa0;: seul leur début commun a été comparé.</translation>
    </message>
    <message>
        <source>%1: Impossible beats were taken as given (%2 in all).</source>
        <translation>%1&#xa0;: les temps impossibles ont été pris tels quels (%2 en tout).</translation>
    </message>
    <message>
        <source>%1: Impossible beats were left out of the comparison (%2 in all).</source>
        <translation>%1&#xa0;: les temps impossibles ont été exclus de la comparaison (%2 en tout).</translation>
    </message>
    <message>
        <source>Its notes are in strict time at one tempo: it is a score, or a take that was quantised.</source>
        <translation>Ses notes sont strictement en mesure, à un seul tempo&#xa0;: c’est une partition ou une prise quantifiée.</translation>
    </message>
    <message>
        <source>The file names no bars or beats, so each row was taken as a beat.</source>
        <translation>Le fichier n’indique ni mesures ni temps&#xa0;: chaque ligne a été prise pour un temps.</translation>
    </message>
    <message>
        <source>pitch needs the velocity of each note, which only a MIDI take has.</source>
        <translation>la hauteur demande la vélocité de chaque note, que seule une prise MIDI fournit.</translation>
    </message>
    <message>
        <source>A basis was left out: %1</source>
        <translation>Une base a été écartée&#xa0;: %1</translation>
    </message>
    <message>
        <source>There are more than %1 markings, so those of one kind share a weight.</source>
        <translation>Il y a plus de %1 indications&#xa0;: celles d’un même type partagent donc un même poids.</translation>
    </message>
    <message>
        <source>The %1 is at velocity %2</source>
        <translation>Le %1 est à la vélocité %2</translation>
    </message>
    <message>
        <source>The %1 is at %2% of the loudest</source>
        <translation>Le %1 est à %2&#xa0;% du maximum</translation>
    </message>
    <message>
        <source>The %1 makes no clear change</source>
        <translation>Le %1 n’apporte pas de changement net</translation>
    </message>
    <message>
        <source>%1 velocity steps</source>
        <translation>%1 points de vélocité</translation>
    </message>
    <message>
        <source>%1% of the loudest</source>
        <translation>%1&#xa0;% du maximum</translation>
    </message>
    <message>
        <source>The %1 rises by %2</source>
        <translation>Le %1 monte de %2</translation>
    </message>
    <message>
        <source>The %1 falls by %2</source>
        <translation>Le %1 descend de %2</translation>
    </message>
    <message>
        <source>The whole %1 passage is louder than what came before, by %2</source>
        <translation>Tout le passage %1 est plus fort que ce qui précède, de %2</translation>
    </message>
    <message>
        <source>The whole %1 passage is softer than what came before, by %2</source>
        <translation>Tout le passage %1 est plus doux que ce qui précède, de %2</translation>
    </message>
    <message>
        <source>The %1 is louder by %2</source>
        <translation>Le %1 est plus fort de %2</translation>
    </message>
    <message>
        <source>The %1 is softer by %2</source>
        <translation>Le %1 est plus doux de %2</translation>
    </message>
    <message>
        <source>The file is cut short or damaged: only its first %1 could be read.</source>
        <translation>Le fichier est tronqué ou endommagé&#xa0;: il n’a pu être lu que jusqu’à %1.</translation>
    </message>
    <message>
        <source>Onsets that were only interpolated between beats were merged with them (%1 in all).</source>
        <translation>Les attaques simplement interpolées entre les temps ont été fusionnées avec eux (%1 en tout).</translation>
    </message>
    <message>
        <source>Onsets too close together for a tempo, as in spread chords and ornaments, were merged with their neighbours (%1 in all).</source>
        <translation>Les attaques trop rapprochées pour donner un tempo, comme dans les accords arpégés et les ornements, ont été fusionnées avec leurs voisines (%1 en tout).</translation>
    </message>
    <message>
        <source>Under the published priors no phrase is longer than %1 values. Longer ones need adaptive priors.</source>
        <translation>Avec les a priori publiés, aucune phrase ne dépasse %1 valeurs. Au-delà, il faut des a priori adaptatifs.</translation>
    </message>
    <message>
        <source>To learn from the marks, both ends of a phrase are needed, from 2 to %1 steps apart.</source>
        <translation>Pour apprendre de vos repères, il faut les deux extrémités d’une phrase, distantes de 2 à %1 pas.</translation>
    </message>
    <message>
        <source>These markings are in no other piece, so they have no effect: %1.</source>
        <translation>Ces indications ne figurent dans aucune autre pièce et restent donc sans effet&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Its beats are carried over from %1, the reference. Correcting those corrects these.</source>
        <translation>Ses temps sont repris de %1, la référence. Corriger ceux-là corrige ceux-ci.</translation>
    </message>
    <message>
        <source>Its bars are those estimated for %1, which stands in for the score. Correcting that take&apos;s beats corrects these.</source>
        <translation>Ses mesures sont celles estimées pour %1, qui tient lieu de partition. Corriger les temps de cette prise-là corrige ceux-ci.</translation>
    </message>
    <message>
        <source>Its bars are those of %1, which stands in for the score.</source>
        <translation>Ses mesures sont celles de %1, qui tient lieu de partition.</translation>
    </message>
    <message>
        <source>The piano is tuned to about A = %1 Hz.</source>
        <translation>Le piano est accordé à environ la = %1 Hz.</translation>
    </message>
    <message>
        <source>A hand or a part is not played: its %1 notes are not counted as missed.</source>
        <translation>Une main ou une partie n’est pas jouée&#xa0;: ses %1 notes ne sont pas comptées comme omises.</translation>
    </message>
    <message>
        <source>The metre is the score&apos;s, and not the one chosen.</source>
        <translation>La métrique est celle de la partition, et non celle choisie.</translation>
    </message>
    <message>
        <source>%1 --meter and --tempo-hint guide the estimate, and --score replaces it.</source>
        <translation>%1 --meter et --tempo-hint guident l’estimation, et --score la remplace.</translation>
    </message>
    <message>
        <source>%1 --meter and --pickup change it.</source>
        <translation>%1 --meter et --pickup permettent d’en changer.</translation>
    </message>
    <message>
        <source>Slowing</source>
        <translation>Ralenti</translation>
    </message>
    <message>
        <source>Speeding up</source>
        <translation>Accélération</translation>
    </message>
    <message>
        <source>Change of tempo</source>
        <translation>Changement de tempo</translation>
    </message>
    <message>
        <source>Hesitation</source>
        <translation>Hésitation</translation>
    </message>
    <message>
        <source>Unevenness</source>
        <translation>Irrégularité</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>Fermata</source>
        <translation>Point d’orgue</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Retour en arrière</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Saut</translation>
    </message>
    <message>
        <source>Marking not heard</source>
        <translation>Indication non entendue</translation>
    </message>
    <message>
        <source>Wrong or missed notes</source>
        <translation>Notes fausses ou omises</translation>
    </message>
    <message>
        <source>Balance of the hands</source>
        <translation>Équilibre des mains</translation>
    </message>
    <message>
        <source>Legato and staccato</source>
        <translation>Legato et staccato</translation>
    </message>
    <message>
        <source>Hands not together</source>
        <translation>Mains décalées</translation>
    </message>
    <message>
        <source>Overall tempo</source>
        <translation>Tempo général</translation>
    </message>
    <message>
        <source>Unlike the reference</source>
        <translation>Écart à la référence</translation>
    </message>
    <message>
        <source>Phrase end</source>
        <translation>Fin de phrase</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1&#xa0;s</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1&#xa0;ms</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1&#xa0;×</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Holds the fermata for %1 seconds</source>
        <translation>Tient le point d’orgue pendant %1&#xa0;s</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra on beat %2</source>
        <translation>Attend %1&#xa0;s de plus sur le temps %2</translation>
    </message>
    <message>
        <source>gone</source>
        <translation>disparu</translation>
    </message>
    <message>
        <source>less</source>
        <translation>atténué</translation>
    </message>
    <message>
        <source>same</source>
        <translation>inchangé</translation>
    </message>
    <message>
        <source>more</source>
        <translation>accru</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nouveau</translation>
    </message>
    <message>
        <source>played once</source>
        <translation>joué une fois</translation>
    </message>
    <message>
        <source>Slower throughout than %1: about %2 against %3</source>
        <translation>Plus lent que %1 d’un bout à l’autre&#xa0;: environ %2 contre %3</translation>
    </message>
    <message>
        <source>Faster throughout than %1: about %2 against %3</source>
        <translation>Plus rapide que %1 d’un bout à l’autre&#xa0;: environ %2 contre %3</translation>
    </message>
    <message>
        <source>%1, into the fermata</source>
        <translation>%1, à l’approche du point d’orgue</translation>
    </message>
    <message>
        <source>%1, where the score has “%2”</source>
        <translation>%1, là où la partition indique «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>%1, as the take ends</source>
        <translation>%1, à la fin de la prise</translation>
    </message>
    <message>
        <source>%1; not marked</source>
        <translation>%1&#xa0;; ce n’est pas indiqué</translation>
    </message>
    <message>
        <source>Slows from %1 to %2</source>
        <translation>Ralentit de %1 à %2</translation>
    </message>
    <message>
        <source>Speeds up from %1 to %2</source>
        <translation>Accélère de %1 à %2</translation>
    </message>
    <message>
        <source>The tempo drops from %1 to %2</source>
        <translation>Le tempo tombe de %1 à %2</translation>
    </message>
    <message>
        <source>The tempo jumps from %1 to %2</source>
        <translation>Le tempo bondit de %1 à %2</translation>
    </message>
    <message>
        <source>Gets slower little by little, from %1 to %2</source>
        <translation>Ralentit peu à peu, de %1 à %2</translation>
    </message>
    <message>
        <source>Gets faster little by little, from %1 to %2</source>
        <translation>Accélère peu à peu, de %1 à %2</translation>
    </message>
    <message>
        <source>Goes straight on at the fermata</source>
        <translation>Enchaîne sans s’arrêter au point d’orgue</translation>
    </message>
    <message>
        <source>A section needs %1 onsets, so a shorter one was joined to its neighbour.</source>
        <translation>Une section demande %1 attaques&#xa0;: une section plus courte a été réunie à sa voisine.</translation>
    </message>
    <message>
        <source>Its notes are not those of the score %1, so it keeps its own beats.</source>
        <translation>Ses notes ne sont pas celles de la partition %1&#xa0;: la prise garde donc ses propres temps.</translation>
    </message>
    <message>
        <source>Stops for %1 seconds</source>
        <translation>S’arrête pendant %1&#xa0;s</translation>
    </message>
    <message>
        <source>Goes back to bar %1</source>
        <translation>Reprend à la mesure %1</translation>
    </message>
    <message>
        <source>Skips to bar %1</source>
        <translation>Saute à la mesure %1</translation>
    </message>
    <message>
        <source>C%1</source>
        <comment>a note, and its octave</comment>
        <translation>do%1</translation>
    </message>
    <message>
        <source>C♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>do♯%1</translation>
    </message>
    <message>
        <source>D%1</source>
        <comment>a note, and its octave</comment>
        <translation>ré%1</translation>
    </message>
    <message>
        <source>E♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>mi♭%1</translation>
    </message>
    <message>
        <source>E%1</source>
        <comment>a note, and its octave</comment>
        <translation>mi%1</translation>
    </message>
    <message>
        <source>F%1</source>
        <comment>a note, and its octave</comment>
        <translation>fa%1</translation>
    </message>
    <message>
        <source>F♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>fa♯%1</translation>
    </message>
    <message>
        <source>G%1</source>
        <comment>a note, and its octave</comment>
        <translation>sol%1</translation>
    </message>
    <message>
        <source>A♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>la♭%1</translation>
    </message>
    <message>
        <source>A%1</source>
        <comment>a note, and its octave</comment>
        <translation>la%1</translation>
    </message>
    <message>
        <source>B♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>si♭%1</translation>
    </message>
    <message>
        <source>B%1</source>
        <comment>a note, and its octave</comment>
        <translation>si%1</translation>
    </message>
    <message>
        <source>The beats and bars are estimated from the sound.</source>
        <translation>Les temps et les mesures sont estimés d’après le son.</translation>
    </message>
    <message>
        <source>The beats and bars are estimated from the notes.</source>
        <translation>Les temps et les mesures sont estimés d’après les notes.</translation>
    </message>
    <message>
        <source>The file gives no metre, so %1 was assumed.</source>
        <translation>Le fichier n’indique pas de métrique&#xa0;: elle est supposée à %1.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, ligne %2</translation>
    </message>
    <message>
        <source>The file gives no metre, so 4/4 was assumed.</source>
        <translation>Le fichier n’indique pas de métrique&#xa0;: elle est supposée à 4/4.</translation>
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
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>The times are too far apart for seconds, and were read as milliseconds.</source>
        <translation>Les minutages sont trop espacés pour des secondes et ont été lus en millisecondes.</translation>
    </message>
    <message>
        <source>The column “%1” is empty, and was left out.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» est vide et a été ignorée.</translation>
    </message>
    <message>
        <source>Rows with no bar or beat label were left out: %1, the first on line %2.</source>
        <translation>Lignes ignorées faute de numéro de mesure ou de temps&#xa0;: %1, à partir de la ligne %2.</translation>
    </message>
    <message>
        <source>Repeated rows were read once, the first on line %1.</source>
        <translation>Les lignes en double ont été lues une seule fois&#xa0;; la première est la ligne %1.</translation>
    </message>
    <message>
        <source>Line %1 is not a number, and was read as a title.</source>
        <translation>La ligne %1 n’est pas un nombre et a été lue comme un titre.</translation>
    </message>
    <message>
        <source>-1</source>
        <comment>an octave</comment>
        <translation>-2</translation>
    </message>
    <message>
        <source>0</source>
        <comment>an octave</comment>
        <translation>-1</translation>
    </message>
    <message>
        <source>1</source>
        <comment>an octave</comment>
        <translation>0</translation>
    </message>
    <message>
        <source>2</source>
        <comment>an octave</comment>
        <translation>1</translation>
    </message>
    <message>
        <source>3</source>
        <comment>an octave</comment>
        <translation>2</translation>
    </message>
    <message>
        <source>4</source>
        <comment>an octave</comment>
        <translation>3</translation>
    </message>
    <message>
        <source>5</source>
        <comment>an octave</comment>
        <translation>4</translation>
    </message>
    <message>
        <source>6</source>
        <comment>an octave</comment>
        <translation>5</translation>
    </message>
    <message>
        <source>7</source>
        <comment>an octave</comment>
        <translation>6</translation>
    </message>
    <message>
        <source>8</source>
        <comment>an octave</comment>
        <translation>7</translation>
    </message>
    <message>
        <source>9</source>
        <comment>an octave</comment>
        <translation>8</translation>
    </message>
    <message>
        <source>It holds several lists of times. “%1” was read, and not: %2. To use another, save it by itself.</source>
        <translation>Le fichier contient plusieurs listes de temps. « %1 » a été lue, mais pas : %2. Pour en utiliser une autre, sauvegardez-la à part.</translation>
    </message>
    <message>
        <source>The text is not Unicode, and was read as %1. If a name looks wrong, save it as UTF-8.</source>
        <translation>Le texte n’est pas en Unicode et a été lu en %1. Si un nom semble faux, sauvegardez-le en UTF-8.</translation>
    </message>
    <message>
        <source>A click track is played, but left out of the analysis.</source>
        <translation>Une piste de métronome est jouée, mais exclue de l’analyse.</translation>
    </message>
    <message>
        <source>The phrases are from tempo alone. Both features need adaptive priors, and loudness for every recording.</source>
        <translation>Les phrases viennent du seul tempo. Pour les deux sources, il faut des a priori adaptatifs et l’intensité de chaque enregistrement.</translation>
    </message>
    <message>
        <source>The published model takes one feature at a time, so the phrases are from tempo alone.</source>
        <translation>Le modèle publié ne prend qu’une source à la fois&#xa0;: les phrases viennent donc du seul tempo.</translation>
    </message>
    <message>
        <source>There is no loudness, so the phrases are from tempo alone.</source>
        <translation>Il n’y a pas d’intensité&#xa0;: les phrases viennent donc du seul tempo.</translation>
    </message>
    <message>
        <source>Waits about %1 seconds extra</source>
        <translation>Attend environ %1&#xa0;s de plus</translation>
    </message>
    <message>
        <source>Slower throughout than %1, by about %2%</source>
        <translation>Plus lent que %1 d’un bout à l’autre, d’environ %2&#xa0;%</translation>
    </message>
    <message>
        <source>Faster throughout than %1, by about %2%</source>
        <translation>Plus rapide que %1 d’un bout à l’autre, d’environ %2&#xa0;%</translation>
    </message>
    <message>
        <source>Slows by about %1%</source>
        <translation>Ralentit d’environ %1&#xa0;%</translation>
    </message>
    <message>
        <source>Speeds up by about %1%</source>
        <translation>Accélère d’environ %1&#xa0;%</translation>
    </message>
    <message>
        <source>The tempo drops by about %1%</source>
        <translation>Le tempo tombe d’environ %1&#xa0;%</translation>
    </message>
    <message>
        <source>The tempo jumps by about %1%</source>
        <translation>Le tempo bondit d’environ %1&#xa0;%</translation>
    </message>
    <message>
        <source>Gets slower little by little, by about %1% in all</source>
        <translation>Ralentit peu à peu, d’environ %1&#xa0;% en tout</translation>
    </message>
    <message>
        <source>Gets faster little by little, by about %1% in all</source>
        <translation>Accélère peu à peu, d’environ %1&#xa0;% en tout</translation>
    </message>
    <message>
        <source>The model of intervals cannot take parameters that are given, so its own were fitted.</source>
        <translation>Le modèle des intervalles n’accepte pas de paramètres imposés&#xa0;: les siens ont donc été ajustés.</translation>
    </message>
    <message>
        <source>The table of parameters has no row for “%1”, so they were fitted.</source>
        <translation>Le tableau de paramètres n’a pas de ligne pour «&#xa0;%1&#xa0;»&#xa0;: ils ont donc été ajustés.</translation>
    </message>
    <message>
        <source>Goes back to %1</source>
        <translation>Reprend au passage joué à %1</translation>
    </message>
    <message>
        <source>Goes back</source>
        <translation>Revient en arrière</translation>
    </message>
    <message>
        <source>Skips ahead</source>
        <translation>Saute un passage</translation>
    </message>
    <message>
        <source>At %1</source>
        <comment>a time</comment>
        <translation>À %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>two times</comment>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>Bar %1</source>
        <translation>Mesure %1</translation>
    </message>
    <message>
        <source>Bars %1 to %2</source>
        <translation>Mesures %1 à %2</translation>
    </message>
    <message>
        <source>These takes of “%1” differ in length from the others, so they are compared apart. With its score, all are compared together.</source>
        <translation>Ces prises de « %1 » n’ont pas la même longueur que les autres et sont donc comparées à part. Avec la partition, toutes sont comparées ensemble.</translation>
    </message>
    <message>
        <source>“%1” may be the same piece as “%2”. They are kept apart until you merge them.</source>
        <translation>« %1 » est peut-être la même pièce que « %2 ». Elles restent séparées tant que vous ne les fusionnez pas.</translation>
    </message>
    <message>
        <source>%1 has changed since the project was saved, so corrections and comments may no longer be in their places.</source>
        <translation>%1 a changé depuis l’enregistrement du projet ; les corrections et les commentaires ne sont peut-être plus à leur place.</translation>
    </message>
    <message>
        <source>Its beats fit both %1 and %2, so it has the notes of neither. Choose its piece&apos;s score.</source>
        <translation>Ses temps correspondent à la fois à %1 et à %2 ; aucune des deux ne lui donne donc ses notes. Choisissez la partition de la pièce.</translation>
    </message>
    <message>
        <source>Its beats are not those of the score %1, so it has no notes.</source>
        <translation>Ses temps ne sont pas ceux de la partition %1 ; il n’y a donc pas de notes.</translation>
    </message>
    <message>
        <source>%1 seems to be of another piece than %2.</source>
        <translation>%1 semble être une autre pièce que %2.</translation>
    </message>
    <message>
        <source>The sound server changed to another microphone at %1.</source>
        <translation>Le serveur de son est passé à un autre microphone à %1.</translation>
    </message>
    <message>
        <source>Sound was lost at %1. Silence takes its place, %2 s in all, so later notes keep their times.</source>
        <translation>Du son a été perdu à %1. Du silence le remplace, %2 s en tout, pour que les notes suivantes gardent leurs instants.</translation>
    </message>
    <message>
        <source>%1 is a JACK port, so the times of notes are rounded to JACK&apos;s period. Use an ALSA port, or a short period.</source>
        <translation>%1 est un port JACK&#xa0;: les instants des notes sont donc arrondis à la période de JACK. Utilisez un port ALSA ou une période courte.</translation>
    </message>
    <message>
        <source>Wrong octave</source>
        <translation>Mauvaise octave</translation>
    </message>
    <message>
        <source>%1, as the movement ends</source>
        <translation>%1, à la fin du mouvement</translation>
    </message>
    <message>
        <source>a semitone</source>
        <translation>un demi-ton</translation>
    </message>
    <message>
        <source>an octave</source>
        <translation>une octave</translation>
    </message>
    <message>
        <source>two octaves</source>
        <translation>deux octaves</translation>
    </message>
    <message>
        <source>%1 semitones</source>
        <translation>%1 demi-tons</translation>
    </message>
    <message>
        <source>%1 higher</source>
        <translation>%1 plus haut</translation>
    </message>
    <message>
        <source>%1 lower</source>
        <translation>%1 plus bas</translation>
    </message>
    <message>
        <source>Plays %1 than written</source>
        <translation>Joue %1 que ce qui est écrit</translation>
    </message>
    <message>
        <source>The right hand plays %1 than written</source>
        <translation>La main droite joue %1 que ce qui est écrit</translation>
    </message>
    <message>
        <source>The left hand plays %1 than written</source>
        <translation>La main gauche joue %1 que ce qui est écrit</translation>
    </message>
    <message>
        <source>The piano sent keys twice, as it does in layer or split mode. Copies left out: %1.</source>
        <translation>Le piano a envoyé des touches deux fois, comme en mode superposition ou partage. Copies écartées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The MIDI file is cut short, so notes may be missing.</source>
        <translation>Le fichier MIDI est tronqué&#xa0;: des notes peuvent manquer.</translation>
    </message>
    <message>
        <source>The MIDI data has a flaw at %1. The rest was read.</source>
        <translation>Les données MIDI ont un défaut à %1. Le reste a été lu.</translation>
    </message>
    <message>
        <source>Line %1 is damaged or cut short, and was left out.</source>
        <translation>La ligne %1 est endommagée ou tronquée et a été écartée.</translation>
    </message>
    <message>
        <source>%1 lines are damaged, and were left out. The first is line %2.</source>
        <translation>%1 lignes sont endommagées et ont été écartées. La première est la ligne %2.</translation>
    </message>
    <message>
        <source>The repeat in bar %1 is to be played %2 times, but the limit is %3.</source>
        <translation>La reprise de la mesure %1 doit être jouée %2 fois, mais la limite est de %3.</translation>
    </message>
    <message>
        <source>The times were read as sample frames at 44,100 Hz. For another rate, give the column a heading such as “samples at 48000 Hz”.</source>
        <translation>Les instants ont été lus comme des échantillons à 44&#xa0;100 Hz. Pour une autre fréquence, donnez à la colonne un titre comme «&#xa0;samples at 48000 Hz&#xa0;».</translation>
    </message>
    <message>
        <source>Sound track %1 is silent, so track %2 was read.</source>
        <translation>La piste son %1 est muette&#xa0;: la piste %2 a donc été lue.</translation>
    </message>
    <message>
        <source>It has %1 sound tracks. Track %2 was read.</source>
        <translation>Le fichier a %1 pistes son. La piste %2 a été lue.</translation>
    </message>
    <message>
        <source>One of the files that were joined in it is cut short or damaged.</source>
        <translation>L’un des fichiers mis bout à bout est tronqué ou endommagé.</translation>
    </message>
    <message>
        <source>The piece is played from %1 to %2. The rest of the file is left out.</source>
        <translation>La pièce est jouée de %1 à %2. Le reste du fichier est laissé de côté.</translation>
    </message>
    <message>
        <source>The piece is played between %1 and %2, with interruptions. What else the file holds is left out.</source>
        <translation>La pièce est jouée entre %1 et %2, avec des interruptions. Le reste du fichier est laissé de côté.</translation>
    </message>
    <message>
        <source>It is played %1 than written, or the piano is tuned to about A = %2 Hz.</source>
        <translation>C’est joué %1 que ce qui est écrit, ou le piano est accordé à environ la = %2 Hz.</translation>
    </message>
    <message>
        <source>It is played %1 than written.</source>
        <translation>C’est joué %1 que ce qui est écrit.</translation>
    </message>
    <message>
        <source>%1 passages are played in the wrong octave.</source>
        <translation>%1 passages sont joués à la mauvaise octave.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>its score has no dynamic markings, which only MusicXML, MEI and kern hold.</source>
        <translation>sa partition n’a pas de nuances, que seuls MusicXML, MEI et kern contiennent.</translation>
    </message>
    <message>
        <source>Sections by tempo marks need a take that is aligned to a MusicXML, MEI or kern score with such marks, so it was fitted as one.</source>
        <translation>Les sections par indications de tempo demandent une prise alignée sur une partition MusicXML, MEI ou kern qui en contient&#xa0;; elle a donc été ajustée d’un seul tenant.</translation>
    </message>
    <message>
        <source>Pedalling</source>
        <translation>Pédale</translation>
    </message>
    <message>
        <source>Rhythm and counting</source>
        <translation>Rythme et décompte</translation>
    </message>
    <message>
        <source>Shaping the melody</source>
        <translation>Conduite de la mélodie</translation>
    </message>
    <message>
        <source>Well done</source>
        <translation>Bien joué</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Allure</translation>
    </message>
    <message>
        <source>Phrasing</source>
        <translation>Phrasé</translation>
    </message>
    <message>
        <source>Not followed</source>
        <translation>Non suivi</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Throughout</source>
        <translation>Tout du long</translation>
    </message>
    <message>
        <source>At %1… (%2 places)</source>
        <comment>times</comment>
        <translation>À %1… (%2 endroits)</translation>
    </message>
    <message>
        <source>Bars %1… (%2 places)</source>
        <translation>Mesures %1… (%2 endroits)</translation>
    </message>
    <message>
        <source>At %1 and %2</source>
        <comment>times</comment>
        <translation>À %1 et %2</translation>
    </message>
    <message>
        <source>Bars %1 and %2</source>
        <translation>Mesures %1 et %2</translation>
    </message>
    <message>
        <source>+%1 dB</source>
        <translation>+%1 dB</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra within beat %2</source>
        <translation>Attend %1 s de plus dans le temps %2</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra at the bar line</source>
        <translation>Attend %1 s de plus à la barre de mesure</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra before beat %2</source>
        <translation>Attend %1 s de plus avant le temps %2</translation>
    </message>
    <message>
        <source>Reaches the end, and begins again at bar %1</source>
        <translation>Va jusqu’au bout, puis recommence à la mesure %1</translation>
    </message>
    <message>
        <source>Passes over the rests to bar %1</source>
        <translation>Passe les silences jusqu’à la mesure %1</translation>
    </message>
    <message>
        <source>Tries the bar again</source>
        <translation>Reprend la mesure</translation>
    </message>
    <message>
        <source>Rushes by about %1%, and then falls back</source>
        <translation>Presse d’environ %1&#xa0;%, puis retombe</translation>
    </message>
    <message>
        <source>Rushes from %1 to %2, and then falls back</source>
        <translation>Presse de %1 à %2, puis retombe</translation>
    </message>
    <message>
        <source>C♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>do♭♭%1</translation>
    </message>
    <message>
        <source>C♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>do♭%1</translation>
    </message>
    <message>
        <source>C♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>do♯♯%1</translation>
    </message>
    <message>
        <source>D♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>ré♭♭%1</translation>
    </message>
    <message>
        <source>D♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>ré♭%1</translation>
    </message>
    <message>
        <source>D♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>ré♯%1</translation>
    </message>
    <message>
        <source>D♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>ré♯♯%1</translation>
    </message>
    <message>
        <source>E♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>mi♭♭%1</translation>
    </message>
    <message>
        <source>E♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>mi♯%1</translation>
    </message>
    <message>
        <source>E♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>mi♯♯%1</translation>
    </message>
    <message>
        <source>F♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>fa♭♭%1</translation>
    </message>
    <message>
        <source>F♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>fa♭%1</translation>
    </message>
    <message>
        <source>F♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>fa♯♯%1</translation>
    </message>
    <message>
        <source>G♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>sol♭♭%1</translation>
    </message>
    <message>
        <source>G♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>sol♭%1</translation>
    </message>
    <message>
        <source>G♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>sol♯%1</translation>
    </message>
    <message>
        <source>G♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>sol♯♯%1</translation>
    </message>
    <message>
        <source>A♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>la♭♭%1</translation>
    </message>
    <message>
        <source>A♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>la♯%1</translation>
    </message>
    <message>
        <source>A♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>la♯♯%1</translation>
    </message>
    <message>
        <source>B♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>si♭♭%1</translation>
    </message>
    <message>
        <source>B♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>si♯%1</translation>
    </message>
    <message>
        <source>B♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>si♯♯%1</translation>
    </message>
    <message>
        <source>Notes that are marked staccato are held</source>
        <translation>Des notes marquées staccato sont tenues</translation>
    </message>
    <message>
        <source>The right hand holds notes that are marked staccato</source>
        <translation>La main droite tient des notes marquées staccato</translation>
    </message>
    <message>
        <source>The left hand holds notes that are marked staccato</source>
        <translation>La main gauche tient des notes marquées staccato</translation>
    </message>
    <message>
        <source>Practise that hand alone, with a light bounce from the wrist.</source>
        <translation>Travailler cette main seule, avec un léger rebond du poignet.</translation>
    </message>
    <message>
        <source>The legato breaks under the slurs</source>
        <translation>Le legato se rompt sous les liaisons</translation>
    </message>
    <message>
        <source>The right hand is not legato under the slurs</source>
        <translation>La main droite n’est pas legato sous les liaisons</translation>
    </message>
    <message>
        <source>The left hand is not legato under the slurs</source>
        <translation>La main gauche n’est pas legato sous les liaisons</translation>
    </message>
    <message>
        <source>Practise slowly without pedal, holding each key until the next one sounds.</source>
        <translation>Travailler lentement sans pédale, en tenant chaque touche jusqu’à ce que la suivante sonne.</translation>
    </message>
    <message>
        <source>Repeated notes under a slur are cut short</source>
        <translation>Les notes répétées sous une liaison sont écourtées</translation>
    </message>
    <message>
        <source>The right hand cuts repeated notes short under the slurs</source>
        <translation>La main droite écourte les notes répétées sous les liaisons</translation>
    </message>
    <message>
        <source>The left hand cuts repeated notes short under the slurs</source>
        <translation>La main gauche écourte les notes répétées sous les liaisons</translation>
    </message>
    <message>
        <source>Stay on the key, and let it rise only just before you play it again.</source>
        <translation>Rester sur la touche, et ne la laisser remonter que juste avant de la rejouer.</translation>
    </message>
    <message>
        <source>The tune is staccato here, and mostly legato elsewhere</source>
        <translation>La mélodie est staccato ici, et surtout legato ailleurs</translation>
    </message>
    <message>
        <source>The tune is legato here, and mostly staccato elsewhere</source>
        <translation>La mélodie est legato ici, et surtout staccato ailleurs</translation>
    </message>
    <message>
        <source>Check in the score whether the touch should change here.</source>
        <translation>Vérifier dans la partition si le toucher doit changer ici.</translation>
    </message>
    <message>
        <source>The left hand is too heavy: it is louder than the right</source>
        <translation>La main gauche est trop lourde&#xa0;: elle est plus forte que la droite</translation>
    </message>
    <message>
        <source>Play the right hand aloud while the left only touches its keys, then let the left sound softly.</source>
        <translation>Jouer la main droite pendant que la gauche effleure ses touches, puis faire sonner la gauche doucement.</translation>
    </message>
    <message>
        <source>The changes between %1 and %2 are hardly heard</source>
        <comment>two dynamics</comment>
        <translation>Les changements entre %1 et %2 s’entendent à peine</translation>
    </message>
    <message>
        <source>The change from %1 to %2 is hardly heard</source>
        <comment>two dynamics</comment>
        <translation>Le passage de %1 à %2 s’entend à peine</translation>
    </message>
    <message>
        <source>Play the two passages side by side, and exaggerate the difference at first.</source>
        <translation>Jouer les deux passages l’un après l’autre, en exagérant d’abord la différence.</translation>
    </message>
    <message>
        <source>The crescendo does not grow</source>
        <translation>Le crescendo ne grandit pas</translation>
    </message>
    <message>
        <source>Start it softly, so that there is room to grow.</source>
        <translation>Le commencer doucement, pour avoir de quoi grandir.</translation>
    </message>
    <message>
        <source>The diminuendo does not fade</source>
        <translation>Le diminuendo ne diminue pas</translation>
    </message>
    <message>
        <source>Start it with a full tone, and take weight off each note.</source>
        <translation>Le commencer avec un son plein, puis alléger chaque note.</translation>
    </message>
    <message>
        <source>The hands do not strike together</source>
        <translation>Les mains ne jouent pas ensemble</translation>
    </message>
    <message>
        <source>Play it slowly, and listen for one sound from both hands.</source>
        <translation>Jouer lentement, en cherchant un seul son pour les deux mains.</translation>
    </message>
    <message>
        <source>The left hand comes just after the right</source>
        <translation>La main gauche arrive juste après la droite</translation>
    </message>
    <message>
        <source>The left hand comes just before the right</source>
        <translation>La main gauche arrive juste avant la droite</translation>
    </message>
    <message>
        <source>The hands are out of step: the left is late, and the gap is about %1</source>
        <translation>Les mains sont décalées&#xa0;: la gauche est en retard d’environ %1</translation>
    </message>
    <message>
        <source>The hands are out of step: the left is early, and the gap is about %1</source>
        <translation>Les mains sont décalées&#xa0;: la gauche est en avance d’environ %1</translation>
    </message>
    <message>
        <source>Mark which notes fall together, and tap both hands on the lid while counting.</source>
        <translation>Repérer les notes qui tombent ensemble, et frapper les deux mains sur le couvercle en comptant.</translation>
    </message>
    <message>
        <source>beat %1</source>
        <translation>temps %1</translation>
    </message>
    <message>
        <source>the second quaver of beat %1</source>
        <translation>la deuxième croche du temps %1</translation>
    </message>
    <message>
        <source>the second crotchet of beat %1</source>
        <translation>la deuxième noire du temps %1</translation>
    </message>
    <message>
        <source>the third quaver of beat %1</source>
        <translation>la troisième croche du temps %1</translation>
    </message>
    <message>
        <source>the second semiquaver of beat %1</source>
        <translation>la deuxième double croche du temps %1</translation>
    </message>
    <message>
        <source>the last semiquaver of beat %1</source>
        <translation>la dernière double croche du temps %1</translation>
    </message>
    <message>
        <source>the last quaver of beat %1</source>
        <translation>la dernière croche du temps %1</translation>
    </message>
    <message>
        <source>after beat %1</source>
        <translation>après le temps %1</translation>
    </message>
    <message>
        <source>Check the clef and any 8va sign, and find the first note from middle C.</source>
        <translation>Vérifier la clé et un éventuel 8va, et trouver la première note à partir du do central.</translation>
    </message>
    <message>
        <source>Once it is secure, raise the metronome a notch at a time.</source>
        <translation>Une fois que c’est sûr, monter le métronome cran par cran.</translation>
    </message>
    <message>
        <source>Count a bar at the right tempo before starting, and check it with a metronome.</source>
        <translation>Compter une mesure au bon tempo avant de commencer, et vérifier au métronome.</translation>
    </message>
    <message>
        <source>Slower than the target: about %1 beats a minute, where %2 is asked for</source>
        <translation>Plus lent que l’objectif&#xa0;: environ %1 temps par minute, au lieu de %2</translation>
    </message>
    <message>
        <source>Faster than the target: about %1 beats a minute, where %2 is asked for</source>
        <translation>Plus rapide que l’objectif&#xa0;: environ %1 temps par minute, au lieu de %2</translation>
    </message>
    <message>
        <source>Slower than the metronome mark: about %1 beats a minute, where %2 is asked for</source>
        <translation>Plus lent que l’indication métronomique&#xa0;: environ %1 temps par minute, au lieu de %2</translation>
    </message>
    <message>
        <source>Faster than the metronome mark: about %1 beats a minute, where %2 is asked for</source>
        <translation>Plus rapide que l’indication métronomique&#xa0;: environ %1 temps par minute, au lieu de %2</translation>
    </message>
    <message>
        <source>Slow for “%1”, at about %2 beats a minute</source>
        <translation>Lent pour «&#xa0;%1&#xa0;», à environ %2 temps par minute</translation>
    </message>
    <message>
        <source>Fast for “%1”, at about %2 beats a minute</source>
        <translation>Rapide pour «&#xa0;%1&#xa0;», à environ %2 temps par minute</translation>
    </message>
    <message>
        <source>The pedal stays down as the harmony changes, and blurs it</source>
        <translation>La pédale reste enfoncée quand l’harmonie change, et la brouille</translation>
    </message>
    <message>
        <source>Lift the pedal as the new chord sounds, and press it again just after.</source>
        <translation>Lever la pédale quand le nouvel accord sonne, et la remettre juste après.</translation>
    </message>
    <message>
        <source>The pedal blurs the melody where it moves by step</source>
        <translation>La pédale brouille la mélodie dans ses mouvements conjoints</translation>
    </message>
    <message>
        <source>Join those notes with the fingers, and change or lift the pedal under them.</source>
        <translation>Lier ces notes avec les doigts, et changer ou lever la pédale dessous.</translation>
    </message>
    <message>
        <source>There is no pedal where the score marks it</source>
        <translation>Il n’y a pas de pédale là où la partition l’indique</translation>
    </message>
    <message>
        <source>Practise the left hand alone with the pedal, then add the right.</source>
        <translation>Travailler la main gauche seule avec la pédale, puis ajouter la droite.</translation>
    </message>
    <message>
        <source>The playing could not be followed in the score here, so it is not judged</source>
        <translation>Le jeu n’a pas pu être suivi ici dans la partition&#xa0;; il n’est donc pas jugé</translation>
    </message>
    <message>
        <source>Nobody could have played the beats as they are given here, so they are not judged</source>
        <translation>Personne n’a pu jouer les temps tels qu’ils sont donnés ici&#xa0;; ils ne sont donc pas jugés</translation>
    </message>
    <message>
        <source>Listen to it with the score: the notes may have gone astray.</source>
        <translation>Écouter avec la partition&#xa0;: les notes se sont peut-être égarées.</translation>
    </message>
    <message>
        <source>Listen to it, and correct the beats.</source>
        <translation>Écouter, et corriger les temps.</translation>
    </message>
    <message>
        <source>Next, put the hands together, slowly.</source>
        <translation>Ensuite, mettre les mains ensemble, lentement.</translation>
    </message>
    <message>
        <source>Play the whole passage each time, slowly enough to get through it.</source>
        <translation>Jouer chaque fois tout le passage, assez lentement pour aller au bout.</translation>
    </message>
    <message>
        <source>Go back to the slower tempo, and raise it only after a clean attempt.</source>
        <translation>Revenir au tempo plus lent, et ne le monter qu’après un essai propre.</translation>
    </message>
    <message>
        <source>Next, play it with the bars before and after it.</source>
        <translation>Ensuite, le jouer avec les mesures d’avant et d’après.</translation>
    </message>
    <message>
        <source>Take it slower, until it comes right three times running.</source>
        <translation>Ralentir, jusqu’à le réussir trois fois de suite.</translation>
    </message>
    <message>
        <source>%1 seconds</source>
        <translation>%1 secondes</translation>
    </message>
    <message>
        <source>%1 minutes</source>
        <translation>%1 minutes</translation>
    </message>
    <message>
        <source>It was always played hands together.</source>
        <translation>Il a toujours été joué mains ensemble.</translation>
    </message>
    <message>
        <source>Only the right hand was practised.</source>
        <translation>Seule la main droite a été travaillée.</translation>
    </message>
    <message>
        <source>Only the left hand was practised.</source>
        <translation>Seule la main gauche a été travaillée.</translation>
    </message>
    <message>
        <source>Right hand alone: %1; left hand alone: %2; together: %3.</source>
        <translation>Main droite seule&#xa0;: %1&#xa0;; main gauche seule&#xa0;: %2&#xa0;; ensemble&#xa0;: %3.</translation>
    </message>
    <message>
        <source>The tempo rose from %1 to %2 beats a minute.</source>
        <translation>Le tempo est monté de %1 à %2 temps par minute.</translation>
    </message>
    <message>
        <source>The tempo came down from %1 to %2 beats a minute.</source>
        <translation>Le tempo est descendu de %1 à %2 temps par minute.</translation>
    </message>
    <message>
        <source>The tempo was %1 beats a minute.</source>
        <translation>Le tempo était de %1 temps par minute.</translation>
    </message>
    <message>
        <source>The tempo lay between %1 and %2 beats a minute.</source>
        <translation>Le tempo allait de %1 à %2 temps par minute.</translation>
    </message>
    <message>
        <source>Slips fell from about %1 an attempt to %2.</source>
        <translation>Les fautes sont tombées d’environ %1 par essai à %2.</translation>
    </message>
    <message>
        <source>Slips rose from about %1 an attempt to %2.</source>
        <translation>Les fautes sont montées d’environ %1 par essai à %2.</translation>
    </message>
    <message>
        <source>There were fewer stops by the end.</source>
        <translation>Il y avait moins d’arrêts à la fin.</translation>
    </message>
    <message>
        <source>There were more stops by the end.</source>
        <translation>Il y avait plus d’arrêts à la fin.</translation>
    </message>
    <message>
        <source>The beat grew steadier.</source>
        <translation>La pulsation est devenue plus régulière.</translation>
    </message>
    <message>
        <source>The beat grew less steady.</source>
        <translation>La pulsation est devenue moins régulière.</translation>
    </message>
    <message>
        <source>The notes were right at the start and at the end.</source>
        <translation>Les notes étaient justes au début comme à la fin.</translation>
    </message>
    <message>
        <source>Slips stayed at about one an attempt.</source>
        <translation>Il est resté environ une faute par essai.</translation>
    </message>
    <message>
        <source>Slips stayed at about %1 an attempt.</source>
        <translation>Il est resté environ %1 fautes par essai.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>two sentences</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>This take does not fit the score, so its attempts cannot be told.</source>
        <translation>Cette prise ne correspond pas à la partition&#xa0;; ses essais ne peuvent donc pas être distingués.</translation>
    </message>
    <message>
        <source>Too little of this take fits the score to tell its attempts.</source>
        <translation>Trop peu de cette prise correspond à la partition pour en distinguer les essais.</translation>
    </message>
    <message>
        <source>To tell which bars were practised, open the take together with its score.</source>
        <translation>Pour savoir quelles mesures ont été travaillées, ouvrez la prise avec sa partition.</translation>
    </message>
    <message>
        <source>This take was played straight through, with no restart or skip.</source>
        <translation>Cette prise a été jouée d’un trait, sans reprise ni saut.</translation>
    </message>
    <message>
        <source>One of them is a restart.</source>
        <translation>L’un d’eux est un retour en arrière.</translation>
    </message>
    <message>
        <source>%1 of them are restarts.</source>
        <translation>%1 d’entre eux sont des retours en arrière.</translation>
    </message>
    <message>
        <source>The playing comes to %1, in %2 attempts.</source>
        <translation>Le jeu dure %1 en tout, en %2 essais.</translation>
    </message>
    <message>
        <source>Among the bars that were never played are %1.</source>
        <translation>Parmi les mesures jamais jouées, il y a %1.</translation>
    </message>
    <message>
        <source>Bars %1 were never played.</source>
        <translation>Les mesures %1 n’ont jamais été jouées.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <comment>a list</comment>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>Hands together</source>
        <translation>Mains ensemble</translation>
    </message>
    <message>
        <source>Right hand alone</source>
        <translation>Main droite seule</translation>
    </message>
    <message>
        <source>Left hand alone</source>
        <translation>Main gauche seule</translation>
    </message>
    <message>
        <source>This passage got %1 of the playing, in %2 attempts.</source>
        <translation>Ce passage a reçu %1 de jeu, en %2 essais.</translation>
    </message>
    <message>
        <source>There are no wrong notes, and the pulse is steady</source>
        <translation>Il n’y a pas de fausses notes, et la pulsation est régulière</translation>
    </message>
    <message>
        <source>There are no wrong notes</source>
        <translation>Il n’y a pas de fausses notes</translation>
    </message>
    <message>
        <source>The pulse is steady</source>
        <translation>La pulsation est régulière</translation>
    </message>
    <message>
        <source>The dynamics follow the score</source>
        <translation>Les nuances suivent la partition</translation>
    </message>
    <message>
        <source>The left hand is light, and lets the melody through</source>
        <translation>La main gauche est légère, et laisse passer la mélodie</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>two sentences</comment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Count a bar at the calmer tempo before you begin.</source>
        <translation>Compter une mesure au tempo plus calme avant de commencer.</translation>
    </message>
    <message>
        <source>Holds back more than %1</source>
        <translation>Retient plus que %1</translation>
    </message>
    <message>
        <source>Presses on more than %1</source>
        <translation>Avance plus que %1</translation>
    </message>
    <message>
        <source>Listen to both from the bar before, then play it each way and choose.</source>
        <translation>Écouter les deux depuis la mesure d’avant, puis jouer des deux façons et choisir.</translation>
    </message>
    <message>
        <source>Goes straight on where %1 takes time to end a phrase</source>
        <translation>Enchaîne là où %1 prend le temps de finir une phrase</translation>
    </message>
    <message>
        <source>Goes straight on where %1 mostly take time to end a phrase</source>
        <translation>Enchaîne là où %1 prennent en général le temps de finir une phrase</translation>
    </message>
    <message>
        <source>Sing the phrase, and take at the keyboard the breath that you took.</source>
        <translation>Chanter la phrase, et prendre au clavier la même respiration.</translation>
    </message>
    <message>
        <source>Broadens into the end of the phrase</source>
        <translation>Élargit vers la fin de la phrase</translation>
    </message>
    <message>
        <source>Takes time within the phrase</source>
        <translation>Prend du temps au sein de la phrase</translation>
    </message>
    <message>
        <source>Presses forward through the phrase, and then eases back</source>
        <translation>Avance au fil de la phrase, puis se détend</translation>
    </message>
    <message>
        <source>Presses forward</source>
        <translation>Va de l’avant</translation>
    </message>
    <message>
        <source>Takes this passage at a calmer tempo</source>
        <translation>Prend ce passage dans un tempo plus calme</translation>
    </message>
    <message>
        <source>Takes this passage at a livelier tempo</source>
        <translation>Prend ce passage dans un tempo plus vif</translation>
    </message>
    <message>
        <source>Plays freely within the bar, leaning on some notes</source>
        <translation>Joue librement dans la mesure, en s’appuyant sur certaines notes</translation>
    </message>
    <message>
        <source>Lets the tune sound a little apart from the bass</source>
        <translation>Décale légèrement la mélodie et la basse</translation>
    </message>
    <message>
        <source>Takes a breath between phrases</source>
        <translation>Respire entre les phrases</translation>
    </message>
    <message>
        <source>The melody stays at one level, with little rise and fall in its phrases</source>
        <translation>La mélodie reste au même niveau, avec peu de relief dans ses phrases</translation>
    </message>
    <message>
        <source>Sing each phrase, choose its high point, and grow towards it and away again.</source>
        <translation>Chanter chaque phrase, choisir son sommet, y monter puis en redescendre.</translation>
    </message>
    <message>
        <source>%1♮</source>
        <comment>a note</comment>
        <translation>%1♮</translation>
    </message>
    <message>
        <source>The %1 of the key signature is played as %2</source>
        <translation>Le %1 de l’armure est joué %2</translation>
    </message>
    <message>
        <source>The right hand plays the %1 of the key signature as %2</source>
        <translation>La main droite joue %2 au lieu du %1 de l’armure</translation>
    </message>
    <message>
        <source>The left hand plays the %1 of the key signature as %2</source>
        <translation>La main gauche joue %2 au lieu du %1 de l’armure</translation>
    </message>
    <message>
        <source>Play the scale of the piece first, and ring each %1 in pencil.</source>
        <translation>Jouer d’abord la gamme de la pièce, et entourer chaque %1 au crayon.</translation>
    </message>
    <message>
        <source>An accidental is missed: %1 is played as %2</source>
        <translation>Une altération est oubliée&#xa0;: %1 est joué %2</translation>
    </message>
    <message>
        <source>The right hand misses an accidental: %1 is played as %2</source>
        <translation>La main droite oublie une altération&#xa0;: %1 est joué %2</translation>
    </message>
    <message>
        <source>The left hand misses an accidental: %1 is played as %2</source>
        <translation>La main gauche oublie une altération&#xa0;: %1 est joué %2</translation>
    </message>
    <message>
        <source>Ring the accidental in pencil, and remember that it holds to the bar line.</source>
        <translation>Entourer l’altération au crayon&#xa0;: elle vaut jusqu’à la barre de mesure.</translation>
    </message>
    <message>
        <source>Strikes %1, which is not written there</source>
        <translation>Joue %1, qui n’est pas écrit là</translation>
    </message>
    <message>
        <source>Strikes the notes %1, which are not written there</source>
        <translation>Joue les notes %1, qui ne sont pas écrites là</translation>
    </message>
    <message>
        <source>Play it slowly, with the fingers over their keys before they strike.</source>
        <translation>Jouer lentement, en plaçant les doigts sur leurs touches avant de jouer.</translation>
    </message>
    <message>
        <source>Leaves out %1</source>
        <translation>Omet %1</translation>
    </message>
    <message>
        <source>The right hand leaves out %1</source>
        <translation>La main droite omet %1</translation>
    </message>
    <message>
        <source>The left hand leaves out %1</source>
        <translation>La main gauche omet %1</translation>
    </message>
    <message>
        <source>Play it slowly, and listen for every note to sound.</source>
        <translation>Jouer lentement, en écoutant si chaque note sonne.</translation>
    </message>
    <message>
        <source>Stumbles over the notes, beginning with %1 for %2</source>
        <translation>Trébuche sur les notes, d’abord avec %1 au lieu de %2</translation>
    </message>
    <message>
        <source>The right hand stumbles, beginning with %1 for %2</source>
        <translation>La main droite trébuche, d’abord avec %1 au lieu de %2</translation>
    </message>
    <message>
        <source>The left hand stumbles, beginning with %1 for %2</source>
        <translation>La main gauche trébuche, d’abord avec %1 au lieu de %2</translation>
    </message>
    <message>
        <source>Settle the fingering, and practise the passage slowly, hands separately.</source>
        <translation>Fixer le doigté, et travailler le passage lentement, mains séparées.</translation>
    </message>
    <message>
        <source>The chord is in the wrong octave: it has %1 for %2</source>
        <translation>L’accord n’est pas à la bonne octave&#xa0;: il a %1 au lieu de %2</translation>
    </message>
    <message>
        <source>Find the chord from middle C, then practise the move to it.</source>
        <translation>Trouver l’accord à partir du do central, puis travailler le déplacement.</translation>
    </message>
    <message>
        <source>The same chord goes wrong, at first with %1 for %2</source>
        <translation>Le même accord est faux plusieurs fois, d’abord avec %1 au lieu de %2</translation>
    </message>
    <message>
        <source>The same right-hand chord goes wrong, at first with %1 for %2</source>
        <translation>Le même accord de main droite est faux plusieurs fois, d’abord avec %1 au lieu de %2</translation>
    </message>
    <message>
        <source>The same left-hand chord goes wrong, at first with %1 for %2</source>
        <translation>Le même accord de main gauche est faux plusieurs fois, d’abord avec %1 au lieu de %2</translation>
    </message>
    <message>
        <source>Name the chord’s notes from the bottom up, then practise the change to it.</source>
        <translation>Nommer les notes de l’accord de bas en haut, puis travailler l’enchaînement.</translation>
    </message>
    <message>
        <source>The chord has %1 for %2</source>
        <translation>L’accord a %1 au lieu de %2</translation>
    </message>
    <message>
        <source>The right hand’s chord has %1 for %2</source>
        <translation>L’accord de la main droite a %1 au lieu de %2</translation>
    </message>
    <message>
        <source>The left hand’s chord has %1 for %2</source>
        <translation>L’accord de la main gauche a %1 au lieu de %2</translation>
    </message>
    <message>
        <source>Plays %1 for %2</source>
        <translation>Joue %1 au lieu de %2</translation>
    </message>
    <message>
        <source>The right hand plays %1 for %2</source>
        <translation>La main droite joue %1 au lieu de %2</translation>
    </message>
    <message>
        <source>The left hand plays %1 for %2</source>
        <translation>La main gauche joue %1 au lieu de %2</translation>
    </message>
    <message>
        <source>Play the bar slowly, naming the notes, until it is right three times running.</source>
        <translation>Jouer la mesure lentement en nommant les notes, jusqu’à la réussir trois fois de suite.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>a finding, and its beat</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Practise these bars alone until they go at the tempo of the bars before.</source>
        <translation>Travailler ces mesures seules, jusqu’à les jouer au tempo des précédentes.</translation>
    </message>
    <message>
        <source>Play it with a metronome, and feel the short notes within each beat.</source>
        <translation>Jouer au métronome, en sentant les valeurs courtes dans chaque temps.</translation>
    </message>
    <message>
        <source>Play across the join with a metronome, from two bars before it.</source>
        <translation>Jouer l’enchaînement au métronome, en partant deux mesures avant.</translation>
    </message>
    <message>
        <source>Play the opening straight after the ending, and match the two tempi.</source>
        <translation>Jouer le début juste après la fin, et accorder les deux tempos.</translation>
    </message>
    <message>
        <source>Practise just that move, from the note before to the note after, and then lead into it.</source>
        <translation>Travailler ce seul enchaînement, de la note d’avant à celle d’après, puis le reprendre de plus loin.</translation>
    </message>
    <message>
        <source>Play it slowly with a click on every note, and then on every beat.</source>
        <translation>Jouer lentement avec un clic sur chaque note, puis sur chaque temps.</translation>
    </message>
    <message>
        <source>Practise the spot slowly, and then play through without going back, whatever happens.</source>
        <translation>Travailler l’endroit lentement, puis jouer d’un trait sans revenir en arrière, quoi qu’il arrive.</translation>
    </message>
    <message>
        <source>Follow the score through the join, and practise it from the bar before.</source>
        <translation>Suivre la partition à l’enchaînement, et le travailler depuis la mesure d’avant.</translation>
    </message>
    <message>
        <source>Hesitates %1 times, for up to %2 seconds</source>
        <translation>Hésite %1 fois, jusqu’à %2 s</translation>
    </message>
    <message>
        <source>Hesitates %1 times at the bar line, for up to %2 seconds</source>
        <translation>Hésite %1 fois à la barre de mesure, jusqu’à %2 s</translation>
    </message>
    <message>
        <source>Hesitates %1 times before beat %2, for up to %3 seconds</source>
        <translation>Hésite %1 fois avant le temps %2, jusqu’à %3 s</translation>
    </message>
    <message>
        <source>%1, %2 times</source>
        <translation>%1, %2 fois</translation>
    </message>
    <message>
        <source>Holds the fermatas for up to %1 seconds</source>
        <translation>Tient les points d’orgue jusqu’à %1 s</translation>
    </message>
    <message>
        <source>Uneven crotchets: some are hurried, and some held back</source>
        <translation>Noires inégales&#xa0;: certaines pressées, d’autres retenues</translation>
    </message>
    <message>
        <source>Uneven quavers: some are hurried, and some held back</source>
        <translation>Croches inégales&#xa0;: certaines pressées, d’autres retenues</translation>
    </message>
    <message>
        <source>Uneven semiquavers: some are hurried, and some held back</source>
        <translation>Doubles croches inégales&#xa0;: certaines pressées, d’autres retenues</translation>
    </message>
    <message>
        <source>Uneven notes: some are hurried, and some held back</source>
        <translation>Notes inégales&#xa0;: certaines pressées, d’autres retenues</translation>
    </message>
    <message>
        <source>Let the note ring for about twice its length, and breathe before going on.</source>
        <translation>Laisser sonner la note environ deux fois sa durée, et respirer avant de continuer.</translation>
    </message>
    <message>
        <source>Hardly slows for the “%1”</source>
        <translation>Ralentit à peine au «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Does not slow for the “%1”</source>
        <translation>Ne ralentit pas au «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Count aloud, and make each beat a little longer than the one before.</source>
        <translation>Compter à voix haute, en allongeant un peu chaque temps.</translation>
    </message>
    <message>
        <source>Does not speed up for the “%1”</source>
        <translation>N’accélère pas au «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Count aloud, and make each beat a little shorter than the one before.</source>
        <translation>Compter à voix haute, en raccourcissant un peu chaque temps.</translation>
    </message>
    <message>
        <source>The right hand</source>
        <translation>La main droite</translation>
    </message>
    <message>
        <source>The left hand</source>
        <translation>La main gauche</translation>
    </message>
    <message>
        <source>The player</source>
        <translation>L’interprète</translation>
    </message>
    <message>
        <source>%1 evens out the rhythm: %2 and %3 come out equally long</source>
        <translation>%1 égalise le rythme&#xa0;: %2 et %3 ont la même durée</translation>
    </message>
    <message>
        <source>%1 dots two equal notes: they sound like %2 and %3</source>
        <translation>%1 pointe deux notes égales&#xa0;: elles sonnent comme %2 et %3</translation>
    </message>
    <message>
        <source>%1 swings the crotchets, long and short, though they are written even</source>
        <translation>%1 fait swinguer les noires, longue et brève, alors qu’elles sont écrites égales</translation>
    </message>
    <message>
        <source>%1 swings the quavers, long and short, though they are written even</source>
        <translation>%1 fait swinguer les croches, longue et brève, alors qu’elles sont écrites égales</translation>
    </message>
    <message>
        <source>%1 swings the short notes, though they are written even</source>
        <translation>%1 fait swinguer les valeurs courtes, alors qu’elles sont écrites égales</translation>
    </message>
    <message>
        <source>%1 overdots the rhythm: %2 comes late, and sounds like %3</source>
        <translation>%1 surpointe le rythme&#xa0;: %2 arrive tard, et sonne comme %3</translation>
    </message>
    <message>
        <source>%1 plays these notes twice as fast as written: %2 lasts only as long as %3</source>
        <translation>%1 joue ces notes deux fois trop vite&#xa0;: %2 ne dure pas plus qu’%3</translation>
    </message>
    <message>
        <source>%1 counts these notes at half speed, and so adds beats: %2 lasts as long as %3</source>
        <translation>%1 compte ces notes deux fois trop lentement, et ajoute ainsi des temps&#xa0;: %2 dure autant qu’%3</translation>
    </message>
    <message>
        <source>A rest is cut short: about %1 is missing from the bar</source>
        <translation>Un silence est écourté&#xa0;: il manque environ %1 à la mesure</translation>
    </message>
    <message>
        <source>A note is cut short: about %1 is missing from the bar</source>
        <translation>Une note est écourtée&#xa0;: il manque environ %1 à la mesure</translation>
    </message>
    <message>
        <source>A rest lasts too long: about %1 is added to the bar</source>
        <translation>Un silence dure trop&#xa0;: environ %1 s’ajoute à la mesure</translation>
    </message>
    <message>
        <source>A long note is held too long: about %1 is added to the bar</source>
        <translation>Une note longue est tenue trop longtemps&#xa0;: environ %1 s’ajoute à la mesure</translation>
    </message>
    <message>
        <source>Clap it with a click on every note, and then play it just as evenly.</source>
        <translation>Le frapper avec un clic sur chaque note, puis le jouer aussi régulièrement.</translation>
    </message>
    <message>
        <source>Count the long note aloud in short ones, and clap the rhythm before playing it.</source>
        <translation>Décomposer la note longue à voix haute, et frapper le rythme avant de le jouer.</translation>
    </message>
    <message>
        <source>Write the counts under the notes, and play with a metronome from the bar before.</source>
        <translation>Écrire les temps sous les notes, et jouer au métronome depuis la mesure d’avant.</translation>
    </message>
    <message>
        <source>Count aloud through the long notes and rests, with a metronome.</source>
        <translation>Compter à voix haute pendant les notes longues et les silences, avec un métronome.</translation>
    </message>
    <message>
        <source>a demisemiquaver</source>
        <translation>une triple croche</translation>
    </message>
    <message>
        <source>a semiquaver</source>
        <translation>une double croche</translation>
    </message>
    <message>
        <source>a triplet quaver</source>
        <translation>une croche de triolet</translation>
    </message>
    <message>
        <source>a dotted semiquaver</source>
        <translation>une double croche pointée</translation>
    </message>
    <message>
        <source>a quaver</source>
        <translation>une croche</translation>
    </message>
    <message>
        <source>a dotted quaver</source>
        <translation>une croche pointée</translation>
    </message>
    <message>
        <source>a crotchet</source>
        <translation>une noire</translation>
    </message>
    <message>
        <source>a dotted crotchet</source>
        <translation>une noire pointée</translation>
    </message>
    <message>
        <source>a minim</source>
        <translation>une blanche</translation>
    </message>
    <message>
        <source>a dotted minim</source>
        <translation>une blanche pointée</translation>
    </message>
    <message>
        <source>a semibreve</source>
        <translation>une ronde</translation>
    </message>
    <message>
        <source>a breve</source>
        <translation>une carrée</translation>
    </message>
    <message>
        <source>Long notes of the tune are let go early: %1 before a rest does not get its full length</source>
        <translation>Des notes longues de la mélodie sont lâchées trop tôt&#xa0;: %1 avant un silence n’a pas toute sa durée</translation>
    </message>
    <message>
        <source>Count each long note aloud, and lift only on the count after it.</source>
        <translation>Compter chaque note longue à voix haute, et ne lever qu’au temps suivant.</translation>
    </message>
    <message>
        <source>The file ends before its spines do, so it may be cut short.</source>
        <translation>Le fichier se termine avant ses colonnes (spines)&#xa0;; il est peut-être tronqué.</translation>
    </message>
    <message>
        <source>The rhythms of the spines disagree, first at line %1. Notes may be out of place in such bars.</source>
        <translation>Les rythmes des colonnes ne concordent pas, d’abord à la ligne %1. Des notes peuvent être mal placées dans ces mesures.</translation>
    </message>
    <message>
        <source>The order of sections that the file lists cannot be followed, so the repeat signs are followed instead.</source>
        <translation>L’ordre des sections donné par le fichier ne peut pas être suivi&#xa0;; les signes de reprise sont suivis à la place.</translation>
    </message>
    <message>
        <source>Wrong, missed or extra notes</source>
        <translation>Notes fausses, omises ou en trop</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>Attente la plus longue</translation>
    </message>
    <message>
        <source>Departure from the written rhythm</source>
        <translation>Écart au rythme écrit</translation>
    </message>
    <message>
        <source>Distance from %1 beats a minute</source>
        <translation>Écart à %1 temps par minute</translation>
    </message>
    <message>
        <source>Gap between the hands</source>
        <translation>Décalage entre les mains</translation>
    </message>
    <message>
        <source>Left hand over the right</source>
        <translation>Main gauche au-dessus de la droite</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>%1: %2 in the take.</source>
        <translation>%1&#xa0;: %2 dans la prise.</translation>
    </message>
    <message>
        <source>%1: the first attempt sets the mark.</source>
        <translation>%1&#xa0;: le premier essai sert de repère.</translation>
    </message>
    <message>
        <source>This point cannot be measured in a few bars, so the notes are judged instead. %1</source>
        <translation>Ce point ne se mesure pas sur quelques mesures&#xa0;; ce sont donc les notes qui sont jugées. %1</translation>
    </message>
    <message>
        <source>This point cannot be measured from a microphone, so the rhythm is judged instead. %1</source>
        <translation>Ce point ne se mesure pas au microphone&#xa0;; c’est donc le rythme qui est jugé. %1</translation>
    </message>
    <message>
        <source>Too few of its notes fit these bars. Try them more slowly.</source>
        <translation>Trop peu de notes correspondent à ces mesures. Essayez-les plus lentement.</translation>
    </message>
    <message>
        <source>Not complete</source>
        <translation>Incomplet</translation>
    </message>
    <message>
        <source>It holds too little to measure this point.</source>
        <translation>Il y en a trop peu pour mesurer ce point.</translation>
    </message>
    <message>
        <source>Play all of the bars, without breaking off.</source>
        <translation>Jouez toutes les mesures, sans vous interrompre.</translation>
    </message>
    <message>
        <source>One hand alone</source>
        <translation>Une seule main</translation>
    </message>
    <message>
        <source>The mark to beat</source>
        <translation>Le repère à dépasser</translation>
    </message>
    <message>
        <source>That&apos;s it</source>
        <translation>C’est ça</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Mieux</translation>
    </message>
    <message>
        <source>As good as before</source>
        <translation>Aussi bien qu’avant</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>À peu près pareil</translation>
    </message>
    <message>
        <source>Not as good</source>
        <translation>Moins bien</translation>
    </message>
    <message>
        <source>%1: %2, against %3 in the take.</source>
        <translation>%1&#xa0;: %2, contre %3 dans la prise.</translation>
    </message>
    <message>
        <source>%1: %2, against %3 at first.</source>
        <translation>%1&#xa0;: %2, contre %3 au début.</translation>
    </message>
    <message>
        <source>Only the ear can tell, as there is no measure of it.</source>
        <translation>Seule l’oreille peut le dire, car cela ne se mesure pas.</translation>
    </message>
    <message>
        <source>Only the ear can tell, as no fault was measured in just those bars.</source>
        <translation>Seule l’oreille peut le dire, car aucun défaut n’a été mesuré dans ces seules mesures.</translation>
    </message>
    <message>
        <source>Without a score, the two takes may be counted in other beats.</source>
        <translation>Sans partition, les deux prises sont peut-être comptées en temps différents.</translation>
    </message>
    <message>
        <source>Tempo: %1 then, %2 now.</source>
        <translation>Tempo&#xa0;: %1 alors, %2 maintenant.</translation>
    </message>
    <message>
        <source>It cannot be told from this recording, which is not MIDI.</source>
        <translation>Cet enregistrement ne permet pas de le dire, car il n’est pas en MIDI.</translation>
    </message>
    <message>
        <source>It cannot be told without the score.</source>
        <translation>On ne peut pas le dire sans la partition.</translation>
    </message>
    <message>
        <source>This take is a practice session, and not a play through.</source>
        <translation>Cette prise est une séance de travail, et non un filage.</translation>
    </message>
    <message>
        <source>Not all of those bars were played this time, or could be followed.</source>
        <translation>Ces mesures n’ont pas toutes été jouées cette fois, ou n’ont pas pu être suivies.</translation>
    </message>
    <message>
        <source>A hand was left out of those bars this time.</source>
        <translation>Il manquait une main dans ces mesures cette fois.</translation>
    </message>
    <message>
        <source>%1: %2 then, %3 now.</source>
        <translation>%1&#xa0;: %2 alors, %3 maintenant.</translation>
    </message>
    <message>
        <source>none</source>
        <comment>of a fault</comment>
        <translation>rien</translation>
    </message>
    <message>
        <source>%1 then, and now: %2.</source>
        <comment>two kinds of fault</comment>
        <translation>Alors&#xa0;: %1&#xa0;; maintenant&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Aim for %1 beats a minute</source>
        <translation>Viser %1 temps par minute</translation>
    </message>
    <message>
        <source>Done</source>
        <comment>an assignment</comment>
        <translation>Fait</translation>
    </message>
    <message>
        <source>Better</source>
        <comment>an assignment</comment>
        <translation>Mieux</translation>
    </message>
    <message>
        <source>Not yet</source>
        <translation>Pas encore</translation>
    </message>
    <message>
        <source>Cannot be judged</source>
        <translation>Impossible à juger</translation>
    </message>
    <message>
        <source>It lists %1, which is not there.</source>
        <translation>Il mentionne %1, qui est introuvable.</translation>
    </message>
    <message>
        <source>markings need its score, as MusicXML, MEI or kern.</source>
        <translation>les indications demandent sa partition, en MusicXML, MEI ou kern.</translation>
    </message>
    <message>
        <source>Intonation</source>
        <translation>Justesse</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>Vibrato</translation>
    </message>
    <message>
        <source>%1 cents</source>
        <translation>%1 cents</translation>
    </message>
    <message>
        <source>Its pedal is only up or down, so the depth is the share of the time that it is down.</source>
        <translation>Sa pédale n’est que levée ou enfoncée&#xa0;; la profondeur est donc la part du temps où elle est enfoncée.</translation>
    </message>
    <message>
        <source>Articulation and chords need its score, so only the pedal was measured.</source>
        <translation>L’articulation et les accords demandent sa partition&#xa0;; seule la pédale a donc été mesurée.</translation>
    </message>
    <message>
        <source>Partly</source>
        <comment>an assignment</comment>
        <translation>En partie</translation>
    </message>
    <message>
        <source>%1 times</source>
        <translation>%1 fois</translation>
    </message>
    <message>
        <source>once</source>
        <translation>une fois</translation>
    </message>
    <message>
        <source>twice</source>
        <translation>deux fois</translation>
    </message>
    <message>
        <source>%1 note</source>
        <translation>%1 note</translation>
    </message>
    <message>
        <source>%1 notes</source>
        <translation>%1 notes</translation>
    </message>
    <message>
        <source>%1 slower</source>
        <comment>a percentage</comment>
        <translation>%1 plus lent</translation>
    </message>
    <message>
        <source>%1 faster</source>
        <comment>a percentage</comment>
        <translation>%1 plus rapide</translation>
    </message>
    <message>
        <source>%1 too level</source>
        <comment>a percentage, of a melody</comment>
        <translation>%1 trop uniforme</translation>
    </message>
    <message>
        <source>%1 of notes</source>
        <comment>a percentage</comment>
        <translation>%1 des notes</translation>
    </message>
    <message>
        <source>%1 is heard in place of %2</source>
        <translation>On entend %1 au lieu de %2</translation>
    </message>
    <message>
        <source>The melody goes astray, beginning with %1 for %2</source>
        <translation>La mélodie s’égare, à partir d’un %1 au lieu de %2</translation>
    </message>
    <message>
        <source>Hear the interval first, then take it slowly from the note before.</source>
        <translation>Entendre d’abord l’intervalle, puis le prendre lentement depuis la note précédente.</translation>
    </message>
    <message>
        <source>%1 is flat, by about %2 cents</source>
        <translation>Le %1 est trop bas, d’environ %2 cents</translation>
    </message>
    <message>
        <source>%1 is sharp, by about %2 cents</source>
        <translation>Le %1 est trop haut, d’environ %2 cents</translation>
    </message>
    <message>
        <source>Hold it against a drone on the keynote until it is in tune, then put it back in the phrase.</source>
        <translation>Tenir la note sur un bourdon de tonique jusqu’à ce qu’elle soit juste, puis la replacer dans la phrase.</translation>
    </message>
    <message>
        <source>The pitch creeps up, by about %1 cents</source>
        <translation>Le diapason monte peu à peu, d’environ %1 cents</translation>
    </message>
    <message>
        <source>The pitch sinks, by about %1 cents</source>
        <translation>Le diapason baisse, d’environ %1 cents</translation>
    </message>
    <message>
        <source>Check the last note of each phrase against the keynote, to find where it slips.</source>
        <translation>Vérifier la dernière note de chaque phrase avec la tonique, pour trouver où la justesse se perd.</translation>
    </message>
    <message>
        <source>Long notes sink while they are held, by about %1 cents</source>
        <translation>Les notes longues baissent pendant la tenue, d’environ %1 cents</translation>
    </message>
    <message>
        <source>Practise long notes with a tuner, and keep the tone alive to their very end.</source>
        <translation>Travailler les notes longues avec un accordeur, et soutenir le son jusqu’au bout.</translation>
    </message>
    <message>
        <source>The vibrato is slow and wide: %1 a second, and %2 cents to either side</source>
        <translation>Le vibrato est lent et large&#xa0;: %1 oscillations par seconde, et %2 cents de chaque côté</translation>
    </message>
    <message>
        <source>Hold the notes with no vibrato first, then let a narrow one in.</source>
        <translation>Tenir d’abord les notes sans vibrato, puis en laisser venir un, serré.</translation>
    </message>
    <message>
        <source>It is well in tune</source>
        <translation>C’est bien juste</translation>
    </message>
    <message>
        <source>It sounds %1 than written.</source>
        <translation>Cela sonne %1 que ce qui est écrit.</translation>
    </message>
    <message>
        <source>One part was followed. The %1 notes of the others are not counted.</source>
        <translation>Une seule partie a été suivie. Les %1 notes des autres ne sont pas comptées.</translation>
    </message>
    <message>
        <source>The note that is furthest out of tune</source>
        <translation>La note la moins juste</translation>
    </message>
    <message>
        <source>Holds the note, and takes time to breathe</source>
        <translation>Tient la note et prend le temps de respirer</translation>
    </message>
    <message>
        <source>The left hand sounds too heavy: in this recording it is much louder than the right</source>
        <translation>La main gauche paraît trop lourde&#xa0;: dans cette prise, elle est bien plus forte que la droite</translation>
    </message>
    <message>
        <source>Its velocities are estimated from the sound, with 64 for its usual note.</source>
        <translation>Ses vélocités sont estimées d’après le son&#xa0;; sa note habituelle vaut 64.</translation>
    </message>
    <message>
        <source>These figures are estimated from the sound. It tells how long a note sounds, but not whether the key or the pedal holds it.</source>
        <translation>Ces valeurs sont estimées d’après le son. Il dit combien de temps une note sonne, mais pas si c’est la touche ou la pédale qui la tient.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>it has no bar %1.</source>
        <translation>il n’a pas de mesure %1.</translation>
    </message>
    <message>
        <source>this folder holds other files. Give a new one for the results.</source>
        <translation>ce dossier contient d’autres fichiers. Indiquez-en un nouveau pour les résultats.</translation>
    </message>
    <message>
        <source>%1. Recordings: %2. %3</source>
        <translation>%1. Enregistrements&#xa0;: %2. %3</translation>
    </message>
    <message>
        <source>Wrote %1 files to %2. Skipped: %3.
</source>
        <translation>%1 fichiers écrits dans %2. Ignorés&#xa0;: %3.
</translation>
    </message>
    <message>
        <source>it holds a test already, whose answers would be lost. Name another folder.</source>
        <translation>il contient déjà un test, dont les réponses seraient perdues. Indiquez un autre dossier.</translation>
    </message>
    <message>
        <source>--version and --against name the same version.</source>
        <translation>--version et --against désignent la même version.</translation>
    </message>
    <message>
        <source>In answers.csv, listeners write which of the two X is: 1 or 2.</source>
        <translation>Dans answers.csv, les auditeurs notent à laquelle des deux correspond X&#xa0;: 1 ou 2.</translation>
    </message>
    <message>
        <source>In answers.csv, listeners write which is better: 1, 2 or same.</source>
        <translation>Dans answers.csv, les auditeurs notent laquelle est la meilleure&#xa0;: 1, 2 ou same.</translation>
    </message>
    <message>
        <source>Wrote %1. Trials: %2. Keep key.csv from the listeners.</source>
        <translation>Écrit&#xa0;: %1. Essais&#xa0;: %2. Ne montrez pas key.csv aux auditeurs.</translation>
    </message>
    <message>
        <source>it holds no answers yet.</source>
        <translation>il ne contient pas encore de réponses.</translation>
    </message>
    <message>
        <source>--credit takes a recording, its performer and maybe a year, as p01.mid=Cortot,1951, not “%1”.</source>
        <translation>--credit attend un enregistrement, son interprète et éventuellement une année, comme p01.mid=Cortot,1951, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--mix takes a recording, and maybe a weight from 0 up, as Cortot_1951=2, not “%1”.</source>
        <translation>--mix attend un enregistrement et éventuellement un poids positif ou nul, comme Cortot_1951=2, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--%1 goes with --version %2.</source>
        <translation>--%1 s’emploie avec --version %2.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> ou </translation>
    </message>
    <message>
        <source>--amount takes a number from -%1 to %1, not “%2”.</source>
        <translation>--amount attend un nombre de -%1 à %1, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>--mode takes a number from 1 up, not “%1”.</source>
        <translation>--mode attend un nombre à partir de 1, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--version mix needs --mix and a recording.</source>
        <translation>--version mix demande --mix et un enregistrement.</translation>
    </message>
    <message>
        <source>--version exaggerated needs --on and the recording to exaggerate.</source>
        <translation>--version exaggerated demande --on et l’enregistrement à exagérer.</translation>
    </message>
    <message>
        <source>Leave a recording out of the comparison. May be repeated.</source>
        <translation>Exclure un enregistrement de la comparaison. Répétable.</translation>
    </message>
    <message>
        <source>Give a recording its performer and year. May be repeated.</source>
        <translation>Attribuer à un enregistrement son interprète et son année. Répétable.</translation>
    </message>
    <message>
        <source>For variation: score (strict time; the default), pairs, or a recording. For review: a recording, a file, others or none.</source>
        <translation>Pour variation&#xa0;: score (tempo strict&#xa0;; par défaut), pairs ou un enregistrement. Pour review&#xa0;: un enregistrement, un fichier, others ou none.</translation>
    </message>
    <message>
        <source>For variation: intervals, or spline, which is the default with audio.</source>
        <translation>Pour variation&#xa0;: intervals, ou spline (par défaut pour l’audio).</translation>
    </message>
    <message>
        <source>For a synthetic version: the recording whose notes or sound are played.</source>
        <translation>Pour une version synthétique&#xa0;: l’enregistrement dont les notes ou le son sont joués.</translation>
    </message>
    <message>
        <source>How far to exaggerate (0 is the average, 1 as played), or to move along a mode. The default is 2.</source>
        <translation>Ampleur de l’exagération (0 pour la moyenne, 1 tel que joué) ou du déplacement selon un mode. Par défaut&#xa0;: 2.</translation>
    </message>
    <message>
        <source>The mode of variation to move along. The default is 1.</source>
        <translation>Le mode de variation à suivre. Par défaut&#xa0;: 1.</translation>
    </message>
    <message>
        <source>A recording to mix, with its weight. One alone lends its timing. May be repeated.</source>
        <translation>Un enregistrement à mélanger, avec son poids. Seul, il prête son timing. Répétable.</translation>
    </message>
    <message>
        <source>--%1 names “%2”, and there is no such recording to compare.</source>
        <translation>--%1 désigne «&#xa0;%2&#xa0;», mais aucun enregistrement à comparer ne porte ce nom.</translation>
    </message>
    <message>
        <source>What a file is, and its notes</source>
        <translation>La nature d’un fichier, et ses notes</translation>
    </message>
    <message>
        <source>Each onset&apos;s time, bar and beat, and its loudness in audio</source>
        <translation>Instant, mesure et temps de chaque attaque, et son intensité en audio</translation>
    </message>
    <message>
        <source>Each note as matched, extra or missed</source>
        <translation>Chaque note&#xa0;: appariée, en trop ou omise</translation>
    </message>
    <message>
        <source>Where to listen, in words; with -o, a report to hand over</source>
        <translation>Les passages à écouter, en mots&#xa0;; avec -o, un rapport à remettre</translation>
    </message>
    <message>
        <source>Whether each trouble spot has improved, from take to take</source>
        <translation>L’évolution de chaque passage délicat, de prise en prise</translation>
    </message>
    <message>
        <source>Where the tempo is steady, slows, speeds up or is stressed</source>
        <translation>Où le tempo est stable, ralentit, accélère ou marque un appui</translation>
    </message>
    <message>
        <source>How far the tempo fit depends on its priors</source>
        <translation>À quel point l’ajustement du tempo dépend de ses a priori</translation>
    </message>
    <message>
        <source>How sure it is that a phrase ends at each beat</source>
        <translation>La certitude d’une fin de phrase à chaque temps</translation>
    </message>
    <message>
        <source>How far the loudness follows the score&apos;s markings, and the pitch</source>
        <translation>À quel point l’intensité suit les indications de la partition et la hauteur</translation>
    </message>
    <message>
        <source>The velocities of each voice, as new values and smooth runs</source>
        <translation>Les vélocités de chaque voix, en valeurs nouvelles et suites lisses</translation>
    </message>
    <message>
        <source>Each take&apos;s dynamics, as the other pieces would predict them</source>
        <translation>Les nuances de chaque prise, telles que les autres pièces les prédisent</translation>
    </message>
    <message>
        <source>Tempo and loudness together, through the piece</source>
        <translation>Tempo et intensité ensemble, au fil de la pièce</translation>
    </message>
    <message>
        <source>The distance between each two recordings, their clusters, and where each departs from the rest</source>
        <translation>La distance entre les enregistrements deux à deux, leurs groupes, et où chacun s’écarte des autres</translation>
    </message>
    <message>
        <source>The mean relative tempo variation, and its principal modes</source>
        <translation>La variation relative moyenne du tempo et ses modes principaux</translation>
    </message>
    <message>
        <source>Compare the recordings of each piece in a folder, and write all tables and figures</source>
        <translation>Comparer les enregistrements de chaque pièce d’un dossier, et écrire tous les tableaux et figures</translation>
    </message>
    <message>
        <source>Write a version as MIDI, WAV or FLAC</source>
        <translation>Écrire une version en MIDI, WAV ou FLAC</translation>
    </message>
    <message>
        <source>The results of listeners&apos; answers</source>
        <translation>Les résultats des réponses des auditeurs</translation>
    </message>
    <message>
        <source>Record a MIDI instrument (.mid) or a microphone (.wav), and then do as tempo does</source>
        <translation>Enregistrer un instrument MIDI (.mid) ou un micro (.wav), puis faire comme la commande tempo</translation>
    </message>
    <message>
        <source>Write the files, with their corrections and comments, as a project</source>
        <translation>Écrire les fichiers, avec leurs corrections et commentaires, sous forme de projet</translation>
    </message>
    <message>
        <source>Commands, each with an example:</source>
        <translation>Commandes, chacune avec un exemple&#xa0;:</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 bad input, 2 wrong usage.</source>
        <translation>Code de sortie&#xa0;: 0 terminé, 1 entrée incorrecte, 2 usage incorrect.</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>Plus proche</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distance</translation>
    </message>
    <message>
        <source>Departs most</source>
        <translation>Plus grand écart</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Possibly the same recording: %1 and %2 (ρ = %3)
</source>
        <translation>Peut-être le même enregistrement&#xa0;: %1 et %2 (ρ = %3)
</translation>
    </message>
    <message>
        <source>%1 recordings. Their mean takes most time at %2: %3 times the usual.
</source>
        <translation>%1 enregistrements. Leur moyenne s’attarde le plus à la %2&#xa0;: %3 fois la durée habituelle.
</translation>
    </message>
    <message>
        <source>  Mode %1 explains %2, and is greatest at %3
</source>
        <translation>  Le mode %1 explique %2 et culmine à la %3
</translation>
    </message>
    <message>
        <source>  Tempo from %1 to %2, and loudness from %3 to %4
</source>
        <translation>  Tempo de %1 à %2, et intensité de %3 à %4
</translation>
    </message>
    <message>
        <source>  r = %1: %2
</source>
        <translation>  r = %1&#xa0;: %2
</translation>
    </message>
    <message>
        <source>  Voices, from the score:
</source>
        <translation>  Voix, d’après la partition&#xa0;:
</translation>
    </message>
    <message>
        <source>  Voices, separated from the notes:
</source>
        <translation>  Voix, séparées d’après les notes&#xa0;:
</translation>
    </message>
    <message>
        <source>    %1 notes: %2, runs: %3, new values: %4, about velocity %5, with noise of %6
</source>
        <translation>    %1 notes&#xa0;: %2, suites&#xa0;: %3, valeurs nouvelles&#xa0;: %4, vélocité autour de %5, bruit de %6
</translation>
    </message>
    <message>
        <source>  r = %1, R² = %2. Learnt from other pieces: %3, in takes: %4
</source>
        <translation>  r = %1, R² = %2. Autres pièces ayant servi à l’apprentissage&#xa0;: %3, prises&#xa0;: %4
</translation>
    </message>
    <message>
        <source>
On average, r = %1 and R² = %2.
</source>
        <translation>
En moyenne, r = %1 et R² = %2.
</translation>
    </message>
    <message>
        <source>  MIDI file of type %1: %2 notes in %3
</source>
        <translation>  Fichier MIDI de type %1&#xa0;: %2 notes en %3
</translation>
    </message>
    <message>
        <source>  Its grid gives the beats. Changes of tempo: %1. Metre: %2.
</source>
        <translation>  Sa grille donne les temps. Changements de tempo&#xa0;: %1. Métrique&#xa0;: %2.
</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>non indiquée</translation>
    </message>
    <message>
        <source>  Recorded live: its beats come from --score or --beats, or else are estimated.
</source>
        <translation>  Enregistré en direct&#xa0;: ses temps viennent de --score ou de --beats, sinon ils sont estimés.
</translation>
    </message>
    <message>
        <source>  Match file: %1 notes in %2, of which %3 are matched.
</source>
        <translation>  Fichier match&#xa0;: %1 notes en %2, dont %3 appariées.
</translation>
    </message>
    <message>
        <source>  Audio: %1 of %2 at %3 Hz. Channels: %4.
</source>
        <translation>  Audio&#xa0;: %1 en %2 à %3 Hz. Canaux&#xa0;: %4.
</translation>
    </message>
    <message>
        <source>  Project. Files: %1.
</source>
        <translation>  Projet. Fichiers&#xa0;: %1.
</translation>
    </message>
    <message>
        <source>  Table of loudness. Rows: %1. Performers: %2.
</source>
        <translation>  Tableau d’intensités. Lignes&#xa0;: %1. Interprètes&#xa0;: %2.
</translation>
    </message>
    <message>
        <source>  Table of onsets. Performers: %1.
</source>
        <translation>  Tableau d’attaques. Interprètes&#xa0;: %1.
</translation>
    </message>
    <message>
        <source>    %1: %2 onsets in %3, in %4
</source>
        <translation>    %1&#xa0;: %2 attaques en %3, à %4
</translation>
    </message>
    <message>
        <source>  Discography. Entries: %1.
</source>
        <translation>  Discographie. Entrées&#xa0;: %1.
</translation>
    </message>
    <message>
        <source>inspect writes a table for one file at a time.</source>
        <translation>inspect n’écrit un tableau que pour un fichier à la fois.</translation>
    </message>
    <message>
        <source>Say that bars were meant to be steady, slowing or speeding, or are free again. May be repeated.</source>
        <translation>Déclarer des mesures voulues stables (steady), ralenties (slowing) ou accélérées (speeding), ou les libérer (free). Répétable.</translation>
    </message>
    <message>
        <source>For tempo: add a 95% band, each state&apos;s probability, and bounds on the parameters.</source>
        <translation>Pour tempo&#xa0;: ajouter une bande à 95&#xa0;%, la probabilité de chaque état et les bornes des paramètres.</translation>
    </message>
    <message>
        <source>For tempo: add splines with even knots, and with knots at the phrase boundaries.</source>
        <translation>Pour tempo&#xa0;: ajouter des splines à nœuds réguliers, et à nœuds aux limites des phrases.</translation>
    </message>
    <message>
        <source>For predict and render: a take, score or project to learn dynamics from. May be repeated.</source>
        <translation>Pour predict et render&#xa0;: une prise, une partition ou un projet où apprendre les nuances. Répétable.</translation>
    </message>
    <message>
        <source>For render and listen: smoothed (its timing; the default), dynamics (smoothed), both, predicted (dynamics) or original; or of several recordings: average, exaggerated, mix or mode. Alone, the program&apos;s version.</source>
        <translation>Pour render et listen&#xa0;: smoothed (timing lissé&#xa0;; par défaut), dynamics (nuances lissées), both, predicted (nuances prédites) ou original&#xa0;; avec plusieurs enregistrements&#xa0;: average, exaggerated, mix ou mode. Seule, l’option affiche la version du programme.</translation>
    </message>
    <message>
        <source>For render and listen: from 0 (as played) through 1 (smoothed; the default) to 2 (metronomic).</source>
        <translation>Pour render et listen&#xa0;: de 0 (tel que joué) à 2 (métronomique), en passant par 1 (lissé&#xa0;; par défaut).</translation>
    </message>
    <message>
        <source>For render: from 0.25 to 2, at the same pitch.</source>
        <translation>Pour render&#xa0;: de 0.25 à 2, sans changer la hauteur.</translation>
    </message>
    <message>
        <source>For render: add a click on each beat.</source>
        <translation>Pour render&#xa0;: ajouter un clic sur chaque temps.</translation>
    </message>
    <message>
        <source>For record: the instrument or microphone, if there are several.</source>
        <translation>Pour record&#xa0;: l’instrument ou le micro, s’il y en a plusieurs.</translation>
    </message>
    <message>
        <source>For record: stop after this long.</source>
        <translation>Pour record&#xa0;: s’arrêter après cette durée.</translation>
    </message>
    <message>
        <source>Print one JSON object in place of the summary.</source>
        <translation>Afficher un objet JSON à la place du résumé.</translation>
    </message>
    <message>
        <source>Write the table of results.</source>
        <translation>Écrire le tableau des résultats.</translation>
    </message>
    <message>
        <source>Exit with 1 if any recording was skipped.</source>
        <translation>Quitter avec le code 1 si un enregistrement a été ignoré.</translation>
    </message>
    <message>
        <source>How many recordings to work on at once. The results do not depend on it.</source>
        <translation>Nombre d’enregistrements traités à la fois. Les résultats n’en dépendent pas.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>--%1 does not go with “%2”.</source>
        <translation>--%1 ne s’emploie pas avec «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>--seconds takes a number above 0, not “%1”.</source>
        <translation>--seconds attend un nombre supérieur à 0, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>For %1, -o takes a file name that ends in %2.</source>
        <translation>Pour %1, -o attend un nom de fichier terminé par %2.</translation>
    </message>
    <message>
        <source>%1 needs -o and a folder for its results.</source>
        <translation>%1 demande -o et un dossier pour ses résultats.</translation>
    </message>
    <message>
        <source>render needs -o and a file name that ends in .mid, .wav or .flac.</source>
        <translation>render demande -o et un nom de fichier terminé par .mid, .wav ou .flac.</translation>
    </message>
    <message>
        <source>--smoothing takes a number from 0 to 2, not “%1”.</source>
        <translation>--smoothing attend un nombre de 0 à 2, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--speed takes a number from %1 to %2, not “%3”.</source>
        <translation>--speed attend un nombre de %1 à %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>Shows how a piece was performed: tempo, phrasing, and how players differ.</source>
        <translation>Montre comment une pièce a été interprétée&#xa0;: tempo, phrasé et différences entre interprètes.</translation>
    </message>
    <message>
        <source>One of the commands below.</source>
        <translation>L’une des commandes ci-dessous.</translation>
    </message>
    <message>
        <source>Audio, videos, MIDI takes, scores, match files, tables of onsets, projects and folders.</source>
        <translation>Audio, vidéos, prises MIDI, partitions, fichiers match, tableaux d’attaques, projets et dossiers.</translation>
    </message>
    <message>
        <source>Start with a command: %1.</source>
        <translation>Commencez par une commande&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“record” takes no file but those that its options name.</source>
        <translation>«&#xa0;record&#xa0;» n’accepte aucun fichier hormis ceux de ses options.</translation>
    </message>
    <message>
        <source>“%1” needs a file.</source>
        <translation>«&#xa0;%1&#xa0;» demande un fichier.</translation>
    </message>
    <message>
        <source>--threads takes a number from 1 up, not “%1”.</source>
        <translation>--threads attend un nombre à partir de 1, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--%1 takes a number from 1 to %2, not “%3”.</source>
        <translation>--%1 attend un nombre de 1 à %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>--%1 takes bars such as 9-12, not “%2”.</source>
        <translation>--%1 attend des mesures comme 9-12, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>--%1 needs “=” and some words after “%2”.</source>
        <translation>--%1 demande «&#xa0;=&#xa0;» et quelques mots après «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>For review: every finding, and not only the short list.</source>
        <translation>Pour review&#xa0;: toutes les observations, et pas seulement les principales.</translation>
    </message>
    <message>
        <source>Attach a comment to bars. May be repeated.</source>
        <translation>Joindre un commentaire à des mesures. Répétable.</translation>
    </message>
    <message>
        <source>Put the finding of this rank in your own words. May be repeated.</source>
        <translation>Reformuler avec vos mots l’observation de ce rang. Répétable.</translation>
    </message>
    <message>
        <source>Take the finding of this rank off the list. May be repeated.</source>
        <translation>Retirer de la liste l’observation de ce rang. Répétable.</translation>
    </message>
    <message>
        <source>The day on which the take was played.</source>
        <translation>Le jour où la prise a été jouée.</translation>
    </message>
    <message>
        <source>For review: write each finding as WAV, original and smoothed, into this folder.</source>
        <translation>Pour review&#xa0;: écrire dans ce dossier chaque observation en WAV, en version originale et lissée.</translation>
    </message>
    <message>
        <source>Bars for blind listening. May be repeated. Without it, up to four are chosen.</source>
        <translation>Mesures pour l’écoute à l’aveugle. Répétable. À défaut, jusqu’à quatre extraits sont choisis.</translation>
    </message>
    <message>
        <source>For listen: ask which version X is, and not which is better.</source>
        <translation>Pour listen&#xa0;: demander quelle version est X, et non laquelle est la meilleure.</translation>
    </message>
    <message>
        <source>For listen: how often each excerpt comes. The default is 2.</source>
        <translation>Pour listen&#xa0;: le nombre de passages de chaque extrait. Par défaut&#xa0;: 2.</translation>
    </message>
    <message>
        <source>For listen: the same number gives the same order again.</source>
        <translation>Pour listen&#xa0;: le même nombre redonne le même ordre.</translation>
    </message>
    <message>
        <source>--date takes a day such as 2026-12-24, not “%1”.</source>
        <translation>--date attend une date comme 2026-12-24, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>it has no finding %1.</source>
        <translation>il n’a pas d’observation %1.</translation>
    </message>
    <message>
        <source>%1 takes one recording, and there are %2. Give one file, or choose a column with --performer.</source>
        <translation>%1 attend un seul enregistrement, et il y en a %2. Indiquez un seul fichier, ou choisissez une colonne avec --performer.</translation>
    </message>
    <message>
        <source>--version predicted and --train go together: name the takes of other pieces to learn from, and their scores.</source>
        <translation>--version predicted et --train vont ensemble&#xa0;: indiquez les prises d’autres pièces qui serviront à l’apprentissage, et leurs partitions.</translation>
    </message>
    <message>
        <source>agogic-cli: %1
See agogic-cli --help.
</source>
        <translation>agogic-cli&#xa0;: %1
Voir agogic-cli --help.
</translation>
    </message>
    <message>
        <source>its bar %1 has no beat %2.</source>
        <translation>sa mesure %1 n’a pas de temps %2.</translation>
    </message>
    <message>
        <source>--sections takes %1, or bars such as 9,17,25:3, not “%2”.</source>
        <translation>--sections attend %1, ou des mesures comme 9,17,25:3, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>--boundaries takes none, or bars such as 9,17,25:3, not “%1”.</source>
        <translation>--boundaries attend none, ou des mesures comme 9,17,25:3, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--state takes bars and steady, slowing, speeding or free, as 9-12=steady, not “%1”.</source>
        <translation>--state attend des mesures et steady, slowing, speeding ou free, comme 9-12=steady, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>no MIDI instrument is connected, so nothing was recorded.</source>
        <translation>aucun instrument MIDI n’est branché&#xa0;: rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>no microphone is connected, so nothing was recorded.</source>
        <translation>aucun micro n’est branché&#xa0;: rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>Choose the instrument with --port: %1.</source>
        <translation>Choisissez l’instrument avec --port&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Choose the microphone with --port: %1.</source>
        <translation>Choisissez le micro avec --port&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Recording from %1. Ctrl+C stops.
</source>
        <translation>Enregistrement depuis %1. Ctrl+C pour arrêter.
</translation>
    </message>
    <message>
        <source>no key was struck, so nothing was recorded.</source>
        <translation>aucune touche n’a été jouée&#xa0;: rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>The take is in %1.
</source>
        <translation>La prise est dans %1.
</translation>
    </message>
    <message>
        <source>    %1 %2 sure
</source>
        <translation>    %1 certitude %2
</translation>
    </message>
    <message>
        <source>  The most probable phrases:
</source>
        <translation>  Les phrases les plus probables&#xa0;:
</translation>
    </message>
    <message>
        <source>%1 sure, to the beat</source>
        <translation>certitude %1, au temps près</translation>
    </message>
    <message>
        <source>The alignment is unsure</source>
        <translation>L’alignement est incertain</translation>
    </message>
    <message>
        <source>  Notes: %1
</source>
        <translation>  Notes&#xa0;: %1
</translation>
    </message>
    <message>
        <source>%1 notes</source>
        <translation>%1 notes</translation>
    </message>
    <message>
        <source>%1 clicks</source>
        <translation>%1 clics</translation>
    </message>
    <message>
        <source>Wrote %1: %2, %3, %4, %5.
</source>
        <translation>Fichier %1 écrit&#xa0;: %2, %3, %4, %5.
</translation>
    </message>
    <message>
        <source>its own sound</source>
        <translation>son d’origine</translation>
    </message>
    <message>
        <source>%1 (dismissed)</source>
        <translation>%1 (écartée)</translation>
    </message>
    <message>
        <source>More with --all: %1</source>
        <translation>D’autres avec --all&#xa0;: %1</translation>
    </message>
    <message>
        <source>“%1” holds no other recording of its piece to compare it with.</source>
        <translation>«&#xa0;%1&#xa0;» ne contient aucun autre enregistrement de la pièce auquel le comparer.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Écrit&#xa0;: %1.</translation>
    </message>
    <message>
        <source>None of these takes has a trouble spot.</source>
        <translation>Aucune de ces prises ne présente de passage délicat.</translation>
    </message>
    <message>
        <source>it is the reference, and there is no other take to review.</source>
        <translation>c’est la référence, et il n’y a pas d’autre prise à examiner.</translation>
    </message>
    <message>
        <source>--clips writes one recording, and there are %1.</source>
        <translation>--clips écrit un seul enregistrement, et il y en a %1.</translation>
    </message>
    <message>
        <source>it is not of the same piece as %1. With a score, takes of a part of the piece count too.</source>
        <translation>ce n’est pas la même pièce que %1. Avec une partition, les prises d’une partie de la pièce comptent aussi.</translation>
    </message>
    <message>
        <source>there is such a project already. To add to it, name it among the files too.</source>
        <translation>ce projet existe déjà. Pour le compléter, indiquez-le aussi parmi les fichiers.</translation>
    </message>
    <message>
        <source>Wrote %1. Recordings: %2.
</source>
        <translation>Écrit&#xa0;: %1. Enregistrements&#xa0;: %2.
</translation>
    </message>
    <message>
        <source>Working: %1%</source>
        <translation>En cours&#xa0;: %1&#xa0;%</translation>
    </message>
    <message>
        <source>--edit corrects one recording, and there are %1.</source>
        <translation>--edit corrige un seul enregistrement, et il y en a %1.</translation>
    </message>
    <message>
        <source>it is excluded, and so are all the others.</source>
        <translation>il est exclu, comme tous les autres.</translation>
    </message>
    <message>
        <source>there is no second recording to compare it with.</source>
        <translation>il n’y a pas de second enregistrement auquel le comparer.</translation>
    </message>
    <message>
        <source> Without the score, its beats would be estimated.</source>
        <translation> Sans la partition, ses temps seraient estimés.</translation>
    </message>
    <message>
        <source>-o writes one recording, and there are %1.</source>
        <translation>-o écrit un seul enregistrement, et il y en a %1.</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>sortie standard</translation>
    </message>
    <message>
        <source>it cannot be written.</source>
        <translation>écriture impossible.</translation>
    </message>
    <message>
        <source>  Note: %1
</source>
        <translation>  Remarque&#xa0;: %1
</translation>
    </message>
    <message>
        <source>  %1 in %2: %3 onsets in %4, usually at %5 beats a minute
</source>
        <translation>  %1, à %2&#xa0;: %3 attaques en %4, en général à %5 temps par minute
</translation>
    </message>
    <message>
        <source>  Sections:
</source>
        <translation>  Sections&#xa0;:
</translation>
    </message>
    <message>
        <source>New tempi are about %1</source>
        <translation>Les nouveaux tempos sont d’environ %1</translation>
    </message>
    <message>
        <source> (95%: %1 to %2)</source>
        <translation> (95&#xa0;%&#xa0;: %1 à %2)</translation>
    </message>
    <message>
        <source>  RMSE in beats a minute: the model %1; %2 even knots %3; %4 phrase knots %5
</source>
        <translation>  RMSE en temps par minute&#xa0;: modèle %1&#xa0;; %2 nœuds réguliers %3&#xa0;; %4 nœuds aux phrases %5
</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>A priori</translation>
    </message>
    <message>
        <source>RMSE</source>
        <translation>RMSE</translation>
    </message>
    <message>
        <source>Log likelihood</source>
        <translation>Log-vraisemblance</translation>
    </message>
    <message>
        <source>States unchanged</source>
        <translation>États inchangés</translation>
    </message>
    <message>
        <source>this microphone cannot be opened. Another program may be using it.</source>
        <translation>impossible d’ouvrir ce micro. Un autre programme l’utilise peut-être.</translation>
    </message>
    <message>
        <source>this microphone has gone away. Check its cable.</source>
        <translation>ce micro ne répond plus. Vérifiez son câble.</translation>
    </message>
    <message>
        <source>this microphone is not connected.</source>
        <translation>ce micro n’est pas branché.</translation>
    </message>
    <message>
        <source>this MIDI port is not connected.</source>
        <translation>ce port MIDI n’est pas connecté.</translation>
    </message>
    <message>
        <source>this MIDI port cannot be opened (%1).</source>
        <translation>impossible d’ouvrir ce port MIDI (%1).</translation>
    </message>
    <message>
        <source>this MIDI port has gone away. Check its cable.</source>
        <translation>ce port MIDI ne répond plus. Vérifiez son câble.</translation>
    </message>
    <message>
        <source>No key was struck on %1, so nothing was recorded.</source>
        <translation>Aucune touche n’a été jouée sur %1&#xa0;: rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>No sound came from %1, so nothing was recorded. Is it muted?</source>
        <translation>Aucun son n’est venu de %1&#xa0;: rien n’a été enregistré. Le micro est-il coupé&#xa0;?</translation>
    </message>
    <message>
        <source>Change of Beat</source>
        <translation>le changement de pulsation</translation>
    </message>
    <message>
        <source>Move of the Downbeat</source>
        <translation>le déplacement du premier temps</translation>
    </message>
    <message>
        <source>Move of a Point</source>
        <translation>le déplacement d’un point</translation>
    </message>
    <message>
        <source>New Point</source>
        <translation>l’ajout d’un point</translation>
    </message>
    <message>
        <source>Deletion of a Point</source>
        <translation>la suppression d’un point</translation>
    </message>
    <message>
        <source>Taps</source>
        <translation>la battue</translation>
    </message>
    <message>
        <source>Pinned Bar</source>
        <translation>l’ancrage d’une mesure</translation>
    </message>
    <message>
        <source>Clearing of Corrections</source>
        <translation>l’effacement des corrections</translation>
    </message>
    <message>
        <source>Change of Metre</source>
        <translation>le changement de métrique</translation>
    </message>
    <message>
        <source>Choice of Score</source>
        <translation>le choix de la partition</translation>
    </message>
    <message>
        <source>Change of Name or Year</source>
        <translation>le changement de nom ou d’année</translation>
    </message>
    <message>
        <source>Choice of Recordings</source>
        <translation>le choix des enregistrements</translation>
    </message>
    <message>
        <source>there is no matching to write, as the other recording has not been analysed.</source>
        <translation>il n’y a pas d’appariement à écrire, car l’autre enregistrement n’a pas été analysé.</translation>
    </message>
    <message>
        <source>Change of State</source>
        <translation>le changement d’état</translation>
    </message>
    <message>
        <source>New Section</source>
        <translation>l’ajout d’une section</translation>
    </message>
    <message>
        <source>Clearing of Sections</source>
        <translation>l’effacement des sections</translation>
    </message>
    <message>
        <source>Marked Phrase</source>
        <translation>le marquage d’une phrase</translation>
    </message>
    <message>
        <source>Clearing of Phrases</source>
        <translation>l’effacement des phrases</translation>
    </message>
    <message>
        <source>a take that was being recorded</source>
        <translation>une prise en cours d’enregistrement</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source> and </source>
        <translation> et </translation>
    </message>
    <message>
        <source>--meter takes a time signature such as 3/4, not “%1”.</source>
        <translation>--meter attend un chiffrage de mesure comme 3/4, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--pickup takes the number of beats before the first bar line, not “%1”.</source>
        <translation>--pickup attend le nombre de temps avant la première barre de mesure, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Beat times that belong to a MIDI or audio take. May be repeated.</source>
        <translation>Minutage des temps d’une prise MIDI ou audio. Répétable.</translation>
    </message>
    <message>
        <source>Estimate the beats of the takes, even if a score is open.</source>
        <translation>Estimer les temps des prises, même si une partition est ouverte.</translation>
    </message>
    <message>
        <source>A folder that holds the files of a project that have moved.</source>
        <translation>Un dossier contenant les fichiers déplacés d’un projet.</translation>
    </message>
    <message>
        <source>A loudness table with the same performers, joined on bar and beat.</source>
        <translation>Un tableau d’intensités des mêmes interprètes, joint par mesure et par temps.</translation>
    </message>
    <message>
        <source>One column of a wide table. May be repeated. Without it, every column.</source>
        <translation>Une colonne d’un tableau qui en a plusieurs. Répétable. À défaut, toutes les colonnes.</translation>
    </message>
    <message>
        <source>The metre, where the input does not say or says wrongly.</source>
        <translation>La métrique, si l’entrée ne l’indique pas ou se trompe.</translation>
    </message>
    <message>
        <source>The number of beats before the first bar line.</source>
        <translation>Le nombre de temps avant la première barre de mesure.</translation>
    </message>
    <message>
        <source>Roughly the beats a minute of a take that has no score.</source>
        <translation>Le tempo approximatif, en temps par minute, d’une prise sans partition.</translation>
    </message>
    <message>
        <source>en, de, fr or zh_CN, in place of the system&apos;s. JSON and CSV are always in English.</source>
        <translation>en, de, fr ou zh_CN, à la place de la langue du système. JSON et CSV sont toujours en anglais.</translation>
    </message>
    <message>
        <source>--tempo-hint takes beats a minute, not “%1”.</source>
        <translation>--tempo-hint attend des temps par minute, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--prior takes noise, ramp, stress, spread or changes with a factor from %1 to %2, as in noise=0.5; or inverse-gamma, flat-variances, uniform-transitions or reset; not “%3”.</source>
        <translation>--prior attend noise, ramp, stress, spread ou changes avec un facteur de %1 à %2, comme noise=0.5&#xa0;; ou bien inverse-gamma, flat-variances, uniform-transitions ou reset&#xa0;; et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>--phrase-length takes auto or a number of bars from %1 to %2, not “%3”.</source>
        <translation>--phrase-length attend auto ou un nombre de mesures de %1 à %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>--basis takes dyn or dync, and pit, not “%1”.</source>
        <translation>--basis attend dyn ou dync, et pit, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>adaptive (the default) suits any piece; paper is as published.</source>
        <translation>adaptive (par défaut) convient à toute pièce&#xa0;; paper suit les publications.</translation>
    </message>
    <message>
        <source>Of timing: multiplicative (the default), additive (the default under the published priors) or intervals.</source>
        <translation>Pour le timing&#xa0;: multiplicative (par défaut), additive (par défaut avec les a priori publiés) ou intervals.</translation>
    </message>
    <message>
        <source>Parts that are fitted apart: auto (the default), marks, found or none. agogic-cli also takes the bars where they begin, as 9,17.</source>
        <translation>Parties ajustées séparément&#xa0;: auto (par défaut), marks, found ou none. agogic-cli accepte aussi les mesures où elles commencent, comme 9,17.</translation>
    </message>
    <message>
        <source>Edit the priors of timing: a factor on noise, ramp, stress, spread or changes, as noise=0.5; or inverse-gamma, flat-variances, uniform-transitions or reset. May be repeated.</source>
        <translation>Modifier les a priori du timing&#xa0;: un facteur sur noise, ramp, stress, spread ou changes, comme noise=0.5&#xa0;; ou bien inverse-gamma, flat-variances, uniform-transitions ou reset. Répétable.</translation>
    </message>
    <message>
        <source>Look for phrases of about so many bars, from 1 to 32; or auto.</source>
        <translation>Chercher des phrases d’environ ce nombre de mesures, de 1 à 32&#xa0;; ou auto.</translation>
    </message>
    <message>
        <source>Of dynamics: dyn or dync, and pit. The default is what the input allows of dyn,pit.</source>
        <translation>Pour les nuances&#xa0;: dyn ou dync, et pit. Par défaut, ce que l’entrée permet parmi dyn,pit.</translation>
    </message>
    <message>
        <source>One weight for each kind of dynamic marking, and not for each marking.</source>
        <translation>Un poids par type d’indication de nuance, et non par indication.</translation>
    </message>
    <message>
        <source>--%1 takes %2, not “%3”.</source>
        <translation>--%1 attend %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>The MIDI port “%1” is not connected.</source>
        <translation>Le port MIDI «&#xa0;%1&#xa0;» n’est pas connecté.</translation>
    </message>
    <message>
        <source>The MIDI port “%1” cannot be opened (%2).</source>
        <translation>Impossible d’ouvrir le port MIDI «&#xa0;%1&#xa0;» (%2).</translation>
    </message>
    <message>
        <source>No sound device was found.</source>
        <translation>Aucun périphérique audio n’a été trouvé.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>In beats a minute</source>
        <translation>En temps par minute</translation>
    </message>
    <message>
        <source>&lt;i&gt;fitted&lt;/i&gt;</source>
        <translation>&lt;i&gt;ajusté&lt;/i&gt;</translation>
    </message>
    <message>
        <source>&lt;i&gt;95%&lt;/i&gt;</source>
        <translation>&lt;i&gt;95&#xa0;%&lt;/i&gt;</translation>
    </message>
    <message>
        <source>New tempi</source>
        <translation>Nouv. tempos</translation>
    </message>
    <message>
        <source>Their spread</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Slowing a bar</source>
        <translation>Ralenti/mesure</translation>
    </message>
    <message>
        <source>A stress</source>
        <translation>Un appui</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <source>In milliseconds</source>
        <translation>En millisecondes</translation>
    </message>
    <message>
        <source>A beat</source>
        <translation>Un temps</translation>
    </message>
    <message>
        <source>An accent</source>
        <translation>Un accent</translation>
    </message>
    <message>
        <source>steady</source>
        <translation>stable</translation>
    </message>
    <message>
        <source>slow</source>
        <translation>ral.</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>accél.</translation>
    </message>
    <message>
        <source>stress</source>
        <translation>appui</translation>
    </message>
    <message>
        <source>&lt;i&gt;from&lt;/i&gt;</source>
        <translation>&lt;i&gt;de&lt;/i&gt;</translation>
    </message>
    <message>
        <source>Chance of the next state</source>
        <translation>Probabilité de l’état suivant</translation>
    </message>
    <message>
        <source>RMSE, in beats a minute</source>
        <translation>RMSE, en temps par minute</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Le modèle</translation>
    </message>
    <message>
        <source>Spline, even knots</source>
        <translation>Spline, nœuds réguliers</translation>
    </message>
    <message>
        <source>Spline, knots at phrases</source>
        <translation>Spline, nœuds aux phrases</translation>
    </message>
    <message>
        <source>Quality of fit</source>
        <translation>Qualité de l’ajustement</translation>
    </message>
    <message>
        <source>Tempo objective</source>
        <translation>Critère du tempo</translation>
    </message>
    <message>
        <source>Phrase log evidence</source>
        <translation>Log-évidence, phrases</translation>
    </message>
    <message>
        <source>Dynamics explained</source>
        <translation>Nuances expliquées</translation>
    </message>
    <message>
        <source>Bayesian</source>
        <translation>Bayésien</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Moindres carrés</translation>
    </message>
    <message>
        <source>The take hesitates, so version B is smoothed by the model of intervals.</source>
        <translation>La prise comporte des hésitations&#xa0;: la version B est donc lissée par le modèle des intervalles.</translation>
    </message>
    <message>
        <source>The arc priors were learnt from your marked phrases (%1).</source>
        <translation>Les a priori des arcs ont été appris sur les phrases que vous avez marquées (%1).</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>fr</translation>
    </message>
    <message>
        <source>--size takes a width and a height from 640x480 to %1x%1, not “%2”.</source>
        <translation>--size attend une largeur et une hauteur de 640x480 à %1x%1, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>--show takes band, arcs, splines, and voices or prediction; or none; not “%1”.</source>
        <translation>--show attend band, arcs, splines, et voices ou prediction&#xa0;; ou none&#xa0;; et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Shows and plays back how a piece was performed.</source>
        <translation>Montre et fait entendre comment une pièce a été interprétée.</translation>
    </message>
    <message>
        <source>Audio, MIDI takes, scores, match files, tables of onsets, folders, or a project.</source>
        <translation>Audio, prises MIDI, partitions, fichiers match, tableaux d’attaques, dossiers ou un projet.</translation>
    </message>
    <message>
        <source>Open the built-in synthetic example.</source>
        <translation>Ouvrir l’exemple synthétique intégré.</translation>
    </message>
    <message>
        <source>Write the figure as .png, .pdf or .svg, and exit.</source>
        <translation>Écrire la figure en .png, .pdf ou .svg, puis quitter.</translation>
    </message>
    <message>
        <source>Write the whole window as .png, and exit.</source>
        <translation>Écrire toute la fenêtre en .png, puis quitter.</translation>
    </message>
    <message>
        <source>The size of the figure or the window.</source>
        <translation>La taille de la figure ou de la fenêtre.</translation>
    </message>
    <message>
        <source>What to draw, of band, arcs, splines, and voices or prediction; or none.</source>
        <translation>Quoi tracer, parmi band, arcs, splines, et voices ou prediction&#xa0;; ou none.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>--export takes a name that ends in .png, .pdf or .svg.</source>
        <translation>--export attend un nom terminé par .png, .pdf ou .svg.</translation>
    </message>
    <message>
        <source>--screenshot takes a name that ends in .png.</source>
        <translation>--screenshot attend un nom terminé par .png.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. Use --export to write a figure.</source>
        <translation>Aucun écran où ouvrir la fenêtre. Utilisez --export pour écrire une figure.</translation>
    </message>
    <message>
        <source>Beats and bars are estimated: about %1 a minute, in %2.</source>
        <translation>Temps et mesures estimés&#xa0;: environ %1 par minute, à %2.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 de plus</translation>
    </message>
    <message>
        <source>Microphone: %1</source>
        <translation>Micro&#xa0;: %1</translation>
    </message>
    <message>
        <source>this beat comes before the one in the row above. Put the rows in the order played.</source>
        <translation>ce temps précède celui de la ligne du dessus. Rangez les lignes dans l’ordre du jeu.</translation>
    </message>
    <message>
        <source>the piece is longer than a million beats.</source>
        <translation>la pièce dépasse un million de temps.</translation>
    </message>
    <message>
        <source>the tempo is missing or impossible.</source>
        <translation>le tempo est absent ou impossible.</translation>
    </message>
    <message>
        <source>time runs backwards, from %1 s to %2 s.</source>
        <translation>le minutage recule, de %1&#xa0;s à %2&#xa0;s.</translation>
    </message>
    <message>
        <source>it has too few onsets to analyse: none.</source>
        <translation>il a trop peu d’attaques pour être analysé&#xa0;: aucune.</translation>
    </message>
    <message>
        <source>its times run to more than %1 hours.</source>
        <translation>ses minutages dépassent %1 heures.</translation>
    </message>
    <message>
        <source>only a take that is aligned to a score can be pinned to a bar.</source>
        <translation>seule une prise alignée sur une partition peut être ancrée à une mesure.</translation>
    </message>
    <message>
        <source>its score has no bar %1.</source>
        <translation>sa partition n’a pas de mesure %1.</translation>
    </message>
    <message>
        <source>%1 s is outside the recording.</source>
        <translation>l’instant %1&#xa0;s est hors de l’enregistrement.</translation>
    </message>
    <message>
        <source>its beats come from a file or a score, so their size and the downbeat are set by the metre and the pickup.</source>
        <translation>ses temps viennent d’un fichier ou d’une partition&#xa0;: leur valeur et le premier temps sont donc fixés par la métrique et l’anacrouse.</translation>
    </message>
    <message>
        <source>“%1” must be %2, not “%3”.</source>
        <translation>«&#xa0;%1&#xa0;» doit valoir %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>it is not a file of listeners&apos; answers.</source>
        <translation>ce n’est pas un fichier de réponses d’auditeurs.</translation>
    </message>
    <message>
        <source>trial “%1” is in no key. Name the test&apos;s key.csv among the files.</source>
        <translation>l’essai «&#xa0;%1&#xa0;» ne figure dans aucun corrigé. Indiquez le key.csv du test parmi les fichiers.</translation>
    </message>
    <message>
        <source>answers cannot be added to it, since it is not as Agogic wrote it. Choose another file.</source>
        <translation>impossible d’y ajouter des réponses, car il n’est plus tel qu’Agogic l’a écrit. Choisissez un autre fichier.</translation>
    </message>
    <message>
        <source>it is the key of another test. Tally each test by itself.</source>
        <translation>c’est le corrigé d’un autre test. Dépouillez chaque test séparément.</translation>
    </message>
    <message>
        <source>“%1” against “%2”</source>
        <translation>«&#xa0;%1&#xa0;» contre «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Faux</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>correct</comment>
        <translation>Juste</translation>
    </message>
    <message>
        <source>Share right</source>
        <translation>Part de justes</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Moins bien</translation>
    </message>
    <message>
        <source>Similar</source>
        <translation>Pareil</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Mieux</translation>
    </message>
    <message>
        <source>Share better</source>
        <translation>Part de mieux</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Réponses</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>Intervalle à 95&#xa0;%</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>this score does not have the same beats as the onsets. Check the piece and its repeats.</source>
        <translation>cette partition n’a pas les mêmes temps que les attaques. Vérifiez la pièce et ses reprises.</translation>
    </message>
    <message>
        <source>it is a score, which needs a take or a table of onsets to go with it.</source>
        <translation>c’est une partition&#xa0;: il faut lui joindre une prise ou un tableau d’attaques.</translation>
    </message>
    <message>
        <source>this score goes with none of the recordings.</source>
        <translation>cette partition ne correspond à aucun des enregistrements.</translation>
    </message>
    <message>
        <source>it holds no onset times, and as loudness it belongs to none of the open recordings. Open it with times for the same performers.</source>
        <translation>il ne contient aucun minutage d’attaques et, comme tableau d’intensités, ne correspond à aucun enregistrement ouvert. Ouvrez-le avec les minutages des mêmes interprètes.</translation>
    </message>
    <message>
        <source>its beats fit none of the takes given.</source>
        <translation>ses temps ne correspondent à aucune des prises fournies.</translation>
    </message>
    <message>
        <source>Too few recordings to look for clusters.</source>
        <translation>Trop peu d’enregistrements pour chercher des groupes.</translation>
    </message>
    <message>
        <source>One cluster: the gap statistic finds no groups.</source>
        <translation>Un seul groupe, selon la statistique du gap.</translation>
    </message>
    <message>
        <source>%1 clusters, by the gap statistic.</source>
        <translation>%1 groupes, selon la statistique du gap.</translation>
    </message>
    <message>
        <source>%1% slower</source>
        <translation>%1&#xa0;% plus lent</translation>
    </message>
    <message>
        <source>%1% faster</source>
        <translation>%1&#xa0;% plus rapide</translation>
    </message>
    <message>
        <source>%1 than the others</source>
        <translation>%1 que les autres</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>bruit</translation>
    </message>
    <message>
        <source>mean tempo</source>
        <translation>tempo moyen</translation>
    </message>
    <message>
        <source>slowing</source>
        <translation>ralenti</translation>
    </message>
    <message>
        <source>spread of tempi</source>
        <translation>dispersion des tempos</translation>
    </message>
    <message>
        <source>phrasing</source>
        <translation>phrasé</translation>
    </message>
    <message>
        <source>style</source>
        <translation>style</translation>
    </message>
    <message>
        <source>tempo curve</source>
        <translation>courbe de tempo</translation>
    </message>
    <message>
        <source>there is no recording “%1” to mix it with.</source>
        <translation>il n’y a pas d’enregistrement «&#xa0;%1&#xa0;» avec lequel le mélanger.</translation>
    </message>
    <message>
        <source>a mix needs a recording with a weight above 0.</source>
        <translation>un mélange demande un enregistrement de poids supérieur à 0.</translation>
    </message>
    <message>
        <source>there is no mode %1: these recordings have %2.</source>
        <translation>il n’y a pas de mode %1&#xa0;: ces enregistrements en ont %2.</translation>
    </message>
    <message>
        <source>it is not among the recordings that are compared.</source>
        <translation>il ne fait pas partie des enregistrements comparés.</translation>
    </message>
    <message>
        <source>a worm needs loudness too: open it with a loudness table, or use audio or a MIDI take whose velocities vary.</source>
        <translation>le ver demande aussi l’intensité&#xa0;: ouvrez ce fichier avec un tableau d’intensités, ou utilisez de l’audio ou une prise MIDI aux vélocités variées.</translation>
    </message>
    <message>
        <source>it has too few notes to analyse: none is matched.</source>
        <translation>il a trop peu de notes pour être analysé&#xa0;: aucune n’est appariée.</translation>
    </message>
    <message>
        <source>it has no column “%1”. Its performers are: %2.</source>
        <translation>il n’a pas de colonne «&#xa0;%1&#xa0;». Ses interprètes sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 (Column “%2”.)</source>
        <translation>%1 (Colonne «&#xa0;%2&#xa0;».)</translation>
    </message>
    <message>
        <source>it has no column “%1”.</source>
        <translation>il n’a pas de colonne «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source> And </source>
        <translation> Et </translation>
    </message>
    <message>
        <source>it has no dynamics to explain: all is equally loud.</source>
        <translation>il n’a pas de nuances à expliquer&#xa0;: tout est aussi fort.</translation>
    </message>
    <message>
        <source>it has no dynamics to explain: nothing was played under a marking.</source>
        <translation>il n’a pas de nuances à expliquer&#xa0;: rien n’a été joué sous une indication.</translation>
    </message>
    <message>
        <source>pitch explains %1</source>
        <translation>la hauteur explique %1</translation>
    </message>
    <message>
        <source>markings explain %1, and pitch %2</source>
        <translation>les indications expliquent %1, la hauteur %2</translation>
    </message>
    <message>
        <source>markings explain %1</source>
        <translation>les indications expliquent %1</translation>
    </message>
    <message>
        <source>it is longer than %1 hours.</source>
        <translation>il dure plus de %1 heures.</translation>
    </message>
    <message>
        <source>it holds no sound: it is empty or cut short.</source>
        <translation>il ne contient aucun son&#xa0;: il est vide ou tronqué.</translation>
    </message>
    <message>
        <source>it has no loudness to analyse. Open it with a loudness table, or use audio or a MIDI take whose velocities vary.</source>
        <translation>il n’a pas d’intensité à analyser. Ouvrez-le avec un tableau d’intensités, ou utilisez de l’audio ou une prise MIDI aux vélocités variées.</translation>
    </message>
    <message>
        <source>playing predicted dynamics needs a MIDI take, whose velocities can be set.</source>
        <translation>pour jouer les nuances prédites, il faut une prise MIDI, dont les vélocités sont modifiables.</translation>
    </message>
    <message>
        <source>%1, column “%2”</source>
        <translation>%1, colonne «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>it has too few notes to find a beat in.</source>
        <translation>il a trop peu de notes pour y trouver une pulsation.</translation>
    </message>
    <message>
        <source>only its beats are aligned, since another recording cannot say which notes are right. Give it a written score.</source>
        <translation>seuls ses temps sont alignés, car un autre enregistrement ne peut pas dire quelles notes sont justes. Fournissez une partition écrite.</translation>
    </message>
    <message>
        <source>only a take that is opened with its score has aligned notes.</source>
        <translation>seule une prise ouverte avec sa partition a des notes alignées.</translation>
    </message>
    <message>
        <source>it has too few onsets to analyse: %1, where %2 are needed.</source>
        <translation>il a trop peu d’attaques pour être analysé&#xa0;: %1, alors qu’il en faut %2.</translation>
    </message>
    <message>
        <source>As chosen</source>
        <translation>Tels que choisis</translation>
    </message>
    <message>
        <source>Inverse Gamma in place of Gamma</source>
        <translation>Inverse-gamma au lieu de gamma</translation>
    </message>
    <message>
        <source>A tenth of the noise variance</source>
        <translation>Variance du bruit divisée par dix</translation>
    </message>
    <message>
        <source>Flat priors on the variances</source>
        <translation>A priori plats sur les variances</translation>
    </message>
    <message>
        <source>Uniform priors on the transitions</source>
        <translation>A priori uniformes sur les transitions</translation>
    </message>
    <message>
        <source>as played</source>
        <translation>tel que joué</translation>
    </message>
    <message>
        <source>metronomic</source>
        <translation>métronomique</translation>
    </message>
    <message>
        <source>smoothed</source>
        <translation>lissé</translation>
    </message>
    <message>
        <source>%1 smoothed</source>
        <translation>lissé à %1</translation>
    </message>
    <message>
        <source>%1 metronomic</source>
        <translation>métronomique à %1</translation>
    </message>
    <message>
        <source>it is silent. Check the microphone, or the export that made it.</source>
        <translation>il est silencieux. Vérifiez le micro, ou l’export qui l’a produit.</translation>
    </message>
    <message>
        <source>it has too few notes to analyse: none.</source>
        <translation>il a trop peu de notes pour être analysé&#xa0;: aucune.</translation>
    </message>
    <message>
        <source>it is a discography, which only names the recordings.</source>
        <translation>c’est une discographie, qui ne fait que nommer les enregistrements.</translation>
    </message>
    <message>
        <source>it is not a table of beat times.</source>
        <translation>ce n’est pas un tableau de minutage des temps.</translation>
    </message>
    <message>
        <source>it is not a table of loudness values.</source>
        <translation>ce n’est pas un tableau d’intensités.</translation>
    </message>
    <message>
        <source>the average</source>
        <translation>la moyenne</translation>
    </message>
    <message>
        <source>exaggerated</source>
        <translation>exagéré</translation>
    </message>
    <message>
        <source>a mix of performers</source>
        <translation>un mélange d’interprètes</translation>
    </message>
    <message>
        <source>along a mode</source>
        <translation>selon un mode</translation>
    </message>
    <message>
        <source>staff %1, voice %2</source>
        <translation>portée %1, voix %2</translation>
    </message>
    <message>
        <source>%1, note %2</source>
        <translation>%1, note %2</translation>
    </message>
    <message>
        <source>voice %1</source>
        <translation>voix %1</translation>
    </message>
    <message>
        <source>voices need notes and their velocities, which a table of onsets does not have. They come from a MIDI take.</source>
        <translation>les voix demandent les notes et leurs vélocités, absentes d’un tableau d’attaques. Il faut une prise MIDI.</translation>
    </message>
    <message>
        <source>it has no dynamics to smooth: all its notes have the same velocity.</source>
        <translation>il n’a pas de nuances à lisser&#xa0;: toutes ses notes ont la même vélocité.</translation>
    </message>
    <message>
        <source>%1 matched, %2 wrong, %3 extra, %4 missed</source>
        <translation>%1 appariées, %2 à côté, %3 en trop, %4 en moins</translation>
    </message>
    <message>
        <source>, %1 not made out</source>
        <translation>, %1 indistincte(s)</translation>
    </message>
    <message>
        <source>bar %1, beat %2</source>
        <translation>mesure %1, temps %2</translation>
    </message>
    <message>
        <source>Bar %1</source>
        <translation>Mesure %1</translation>
    </message>
    <message>
        <source>Bars %1 to %2</source>
        <translation>Mesures %1 à %2</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <comment>the format of a date</comment>
        <translation>d MMMM yyyy</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>speeding up</source>
        <translation>accéléré</translation>
    </message>
    <message>
        <source>tempo</source>
        <translation>tempo</translation>
    </message>
    <message>
        <source>loudness</source>
        <translation>intensité</translation>
    </message>
    <message>
        <source>dynamics smoothed</source>
        <translation>nuances lissées</translation>
    </message>
    <message>
        <source>timing and dynamics smoothed</source>
        <translation>timing et nuances lissés</translation>
    </message>
    <message>
        <source>dynamics predicted</source>
        <translation>nuances prédites</translation>
    </message>
    <message>
        <source>synthetic timing</source>
        <translation>timing synthétique</translation>
    </message>
    <message>
        <source>additive model</source>
        <translation>modèle additif</translation>
    </message>
    <message>
        <source>multiplicative model</source>
        <translation>modèle multiplicatif</translation>
    </message>
    <message>
        <source>intervals model</source>
        <translation>modèle des intervalles</translation>
    </message>
    <message>
        <source>published priors</source>
        <translation>a priori publiés</translation>
    </message>
    <message>
        <source>adaptive priors</source>
        <translation>a priori adaptatifs</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, modifiés</translation>
    </message>
    <message>
        <source>its sound cannot be read: the file is cut short or damaged. Copy it again.</source>
        <translation>son contenu audio est illisible&#xa0;: le fichier est tronqué ou endommagé. Copiez-le de nouveau.</translation>
    </message>
    <message>
        <source>it has no sound track.</source>
        <translation>il n’a pas de piste audio.</translation>
    </message>
    <message>
        <source>its sound is protected, or in a form that cannot be decoded.</source>
        <translation>son contenu audio est protégé, ou dans un format impossible à décoder.</translation>
    </message>
    <message>
        <source>it needs FFmpeg&apos;s libraries, which were not found. Install libavformat%1.</source>
        <translation>il demande les bibliothèques de FFmpeg, qui sont introuvables. Installez libavformat%1.</translation>
    </message>
    <message>
        <source>there is no such file.</source>
        <translation>ce fichier n’existe pas.</translation>
    </message>
    <message>
        <source>this is a folder. Open the files in it.</source>
        <translation>c’est un dossier. Ouvrez les fichiers qu’il contient.</translation>
    </message>
    <message>
        <source>it cannot be read (%1).</source>
        <translation>lecture impossible (%1).</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>le fichier est vide.</translation>
    </message>
    <message>
        <source>it cannot be written (%1).</source>
        <translation>écriture impossible (%1).</translation>
    </message>
    <message>
        <source>this folder cannot be made.</source>
        <translation>impossible de créer ce dossier.</translation>
    </message>
    <message>
        <source>this is one of the input files. Choose another name.</source>
        <translation>c’est l’un des fichiers d’entrée. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, ligne %2</translation>
    </message>
    <message>
        <source>this folder holds no recordings, scores or tables.</source>
        <translation>ce dossier ne contient ni enregistrements, ni partitions, ni tableaux.</translation>
    </message>
    <message>
        <source>there is a file of this name already, and a take never replaces one.</source>
        <translation>un fichier de ce nom existe déjà, et une prise n’en remplace jamais un.</translation>
    </message>
    <message>
        <source>a WAV file cannot hold more.</source>
        <translation>un fichier WAV ne peut pas en contenir davantage.</translation>
    </message>
    <message>
        <source>sound can be read only from a file of its own, and not from a pipe or an archive.</source>
        <translation>le son ne peut être lu que dans un fichier à part, et non dans un tube ou une archive.</translation>
    </message>
    <message>
        <source>a point has no frame, or its layer has no sample rate.</source>
        <translation>un point n’a pas de position (frame), ou son calque n’a pas de fréquence d’échantillonnage.</translation>
    </message>
    <message>
        <source>its clock is impossible.</source>
        <translation>son horloge est impossible.</translation>
    </message>
    <message>
        <source>this line is damaged or cut short.</source>
        <translation>cette ligne est endommagée ou tronquée.</translation>
    </message>
    <message>
        <source>the MIDI data is damaged.</source>
        <translation>les données MIDI sont endommagées.</translation>
    </message>
    <message>
        <source>the MIDI file is cut short. Copy or save it again.</source>
        <translation>le fichier MIDI est tronqué. Copiez-le ou sauvegardez-le de nouveau.</translation>
    </message>
    <message>
        <source>it lasts longer than %1 hours, so its timing must be damaged.</source>
        <translation>il dure plus de %1 heures&#xa0;: son minutage doit être endommagé.</translation>
    </message>
    <message>
        <source>this duration is impossible.</source>
        <translation>cette durée est impossible.</translation>
    </message>
    <message>
        <source>the divisions of a quarter note must be above 0.</source>
        <translation>le nombre de divisions de la noire doit être supérieur à 0.</translation>
    </message>
    <message>
        <source>this pitch is impossible.</source>
        <translation>cette hauteur est impossible.</translation>
    </message>
    <message>
        <source>the bar or the beat is missing.</source>
        <translation>il manque la mesure ou le temps.</translation>
    </message>
    <message>
        <source>“%1” is not a bar or beat number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un numéro de mesure ou de temps.</translation>
    </message>
    <message>
        <source>%1 is not a whole bar number.</source>
        <translation>%1 n’est pas un numéro de mesure entier.</translation>
    </message>
    <message>
        <source>a bar has no beat %1.</source>
        <translation>une mesure n’a pas de temps %1.</translation>
    </message>
    <message>
        <source>it is damaged: it claims %1 channels at %2 Hz.</source>
        <translation>il est endommagé&#xa0;: il annonce %1 canaux à %2 Hz.</translation>
    </message>
    <message>
        <source>a WAV file cannot hold so much. Write FLAC.</source>
        <translation>un fichier WAV ne peut pas en contenir autant. Utilisez le format FLAC.</translation>
    </message>
    <message>
        <source>it holds no onset times. Expected a column of rising times in seconds, perhaps with bar and beat beside it.</source>
        <translation>il ne contient aucun minutage d’attaques. Il faut une colonne d’instants croissants en secondes, avec éventuellement la mesure et le temps à côté.</translation>
    </message>
    <message>
        <source>the compressed file is damaged or cut short. Copy or save it again.</source>
        <translation>le fichier compressé est endommagé ou tronqué. Copiez-le ou sauvegardez-le de nouveau.</translation>
    </message>
    <message>
        <source>it cannot be written (packing failed).</source>
        <translation>écriture impossible (échec de la compression).</translation>
    </message>
    <message>
        <source>the project is damaged. Copy it again, or open a backup.</source>
        <translation>le projet est endommagé. Copiez-le de nouveau, ou ouvrez une copie de secours.</translation>
    </message>
    <message>
        <source>this file of the project is no longer there. Put it beside the project, or locate it.</source>
        <translation>ce fichier du projet n’est plus là. Placez-le à côté du projet, ou localisez-le.</translation>
    </message>
    <message>
        <source>it was saved by a newer Agogic, in format %1, and this one reads up to format %2. Update Agogic to open it.</source>
        <translation>il a été sauvegardé par un Agogic plus récent, au format %1, et celui-ci ne lit que jusqu’au format %2. Mettez Agogic à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>the piano&apos;s sound font cannot be loaded. Install the package musescore-general-soundfont-small, or name a font in AGOGIC_SOUNDFONT.</source>
        <translation>impossible de charger la banque de sons du piano. Installez le paquet musescore-general-soundfont-small, ou indiquez une banque dans AGOGIC_SOUNDFONT.</translation>
    </message>
    <message>
        <source>the piano cannot be played for more than %1 hours.</source>
        <translation>le piano ne peut pas jouer plus de %1 heures.</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>mesure</translation>
    </message>
    <message>
        <source>beat</source>
        <translation>temps</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>ancré</translation>
    </message>
    <message>
        <source>Boundaries</source>
        <translation>Frontières</translation>
    </message>
    <message>
        <source>A sharp peak is a phrase that clearly ends on one beat, and a wide one a phrase that ends somewhere there; click one to hear the phrase.</source>
        <translation>Un pic étroit est une phrase qui finit nettement sur un temps, un pic large une phrase qui finit dans ces parages&#xa0;; cliquez sur un pic pour entendre la phrase.</translation>
    </message>
    <message>
        <source>how sure it is that a phrase ends, from %1</source>
        <translation>certitude d’une fin de phrase (source&#xa0;: %1)</translation>
    </message>
    <message>
        <source>just here</source>
        <translation>ici même</translation>
    </message>
    <message>
        <source>within %1 beats</source>
        <translation>à %1 temps près</translation>
    </message>
    <message>
        <source>your marks</source>
        <translation>vos repères</translation>
    </message>
    <message>
        <source>A phrase ends about %1, %2 sure</source>
        <translation>Une phrase finit vers la %1&#xa0;; certitude %2</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>Nuances</translation>
    </message>
    <message>
        <source>The dots are how loudly it was played; as chosen under View, the lines are what the score&apos;s markings account for, or each voice&apos;s smooth runs, or what other pieces would predict.</source>
        <translation>Les points montrent l’intensité du jeu&#xa0;; selon le choix fait dans Affichage, les lignes montrent ce qu’expliquent les indications de la partition, les suites lisses de chaque voix, ou ce que prédiraient d’autres pièces.</translation>
    </message>
    <message>
        <source>velocity</source>
        <translation>vélocité</translation>
    </message>
    <message>
        <source>% of the loudest</source>
        <translation>% du maximum</translation>
    </message>
    <message>
        <source>%1: one phrase, %2 sure</source>
        <translation>%1&#xa0;: une phrase, certitude %2</translation>
    </message>
    <message>
        <source>crescendo</source>
        <translation>crescendo</translation>
    </message>
    <message>
        <source>diminuendo</source>
        <translation>diminuendo</translation>
    </message>
    <message>
        <source>fermata</source>
        <translation>point d’orgue</translation>
    </message>
    <message>
        <source>In the score: %1</source>
        <translation>Dans la partition&#xa0;: %1</translation>
    </message>
    <message>
        <source>from the markings</source>
        <translation>d’après les indications</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Appariement</translation>
    </message>
    <message>
        <source>The two takes have no bars in common.</source>
        <translation>Les deux prises n’ont aucune mesure en commun.</translation>
    </message>
    <message>
        <source>%1 has not been analysed.</source>
        <translation>%1 n’a pas été analysé.</translation>
    </message>
    <message>
        <source>distance %1</source>
        <translation>distance %1</translation>
    </message>
    <message>
        <source>%1 over the opening only</source>
        <translation>%1 sur le début seul</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1 (source&#xa0;: %2)</translation>
    </message>
    <message>
        <source>%1 above</source>
        <translation>%1 en haut</translation>
    </message>
    <message>
        <source>%1 below</source>
        <translation>%1 en bas</translation>
    </message>
    <message>
        <source>%1 shared</source>
        <translation>%1 en commun</translation>
    </message>
    <message>
        <source>%1 unshared</source>
        <translation>%1 sans pendant</translation>
    </message>
    <message>
        <source>in both</source>
        <translation>dans les deux</translation>
    </message>
    <message>
        <source>only in “%1”</source>
        <translation>seulement dans «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>A phrase ends about %1, %2; it costs %3 of the distance</source>
        <translation>Une phrase finit vers la %1, %2&#xa0;; elle compte pour %3 dans la distance</translation>
    </message>
    <message>
        <source>%1 wrong</source>
        <translation>%1 à côté</translation>
    </message>
    <message>
        <source>%1 extra</source>
        <translation>%1 en trop</translation>
    </message>
    <message>
        <source>%1 missed</source>
        <translation>%1 en moins</translation>
    </message>
    <message>
        <source>%1 not made out</source>
        <translation>%1 indistincte(s)</translation>
    </message>
    <message>
        <source>unsure</source>
        <translation>incertain</translation>
    </message>
    <message>
        <source>Wrong note: %1 in place of %2</source>
        <translation>Fausse note&#xa0;: %1 au lieu de %2</translation>
    </message>
    <message>
        <source>Extra note: %1</source>
        <translation>Note en trop&#xa0;: %1</translation>
    </message>
    <message>
        <source>Missed note: %1</source>
        <translation>Note omise&#xa0;: %1</translation>
    </message>
    <message>
        <source>pitch; from %1, in this performer&apos;s timing</source>
        <translation>hauteur&#xa0;; d’après %1, au timing de cet interprète</translation>
    </message>
    <message>
        <source>waveform</source>
        <translation>forme d’onde</translation>
    </message>
    <message>
        <source>pitch, as heard</source>
        <translation>hauteur entendue</translation>
    </message>
    <message>
        <source>pitch, as heard; against %1</source>
        <translation>hauteur entendue&#xa0;; face à %1</translation>
    </message>
    <message>
        <source>pitch</source>
        <translation>hauteur</translation>
    </message>
    <message>
        <source>pitch; against %1</source>
        <translation>hauteur&#xa0;; face à %1</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>This recording has no notes.</source>
        <translation>Cet enregistrement n’a pas de notes.</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>son</translation>
    </message>
    <message>
        <source>soft</source>
        <translation>doux</translation>
    </message>
    <message>
        <source>loud</source>
        <translation>fort</translation>
    </message>
    <message>
        <source>pedal</source>
        <translation>pédale</translation>
    </message>
    <message>
        <source>The sustain pedal is down.</source>
        <translation>La pédale forte est enfoncée.</translation>
    </message>
    <message>
        <source>%1, velocity %2</source>
        <translation>%1, vélocité %2</translation>
    </message>
    <message>
        <source>100% sure</source>
        <translation>sûr à 100&#xa0;%</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Phrases</translation>
    </message>
    <message>
        <source>length in bars, from %1</source>
        <translation>longueur en mesures (source&#xa0;: %1)</translation>
    </message>
    <message>
        <source>length in bars at each phrase&apos;s start, from %1</source>
        <translation>longueur en mesures au début de chaque phrase (source&#xa0;: %1)</translation>
    </message>
    <message>
        <source>last bar against first, from %1</source>
        <translation>dernière mesure selon la première (source&#xa0;: %1)</translation>
    </message>
    <message>
        <source>likely phrase</source>
        <translation>phrase probable</translation>
    </message>
    <message>
        <source>Predicting…</source>
        <translation>Prédiction…</translation>
    </message>
    <message>
        <source>predicted from another piece</source>
        <translation>prédit d’après une autre pièce</translation>
    </message>
    <message>
        <source>predicted from %1 other pieces</source>
        <translation>prédit d’après %1 autres pièces</translation>
    </message>
    <message>
        <source>%1; r = %2</source>
        <translation>%1&#xa0;; r = %2</translation>
    </message>
    <message>
        <source>mean of each beat</source>
        <translation>moyenne par temps</translation>
    </message>
    <message>
        <source>%1: played at %2, predicted at %3</source>
        <translation>%1&#xa0;: joué à %2, prédit à %3</translation>
    </message>
    <message>
        <source>Little that is heard here fits the score, so the alignment is unsure.</source>
        <translation>Ce qu’on entend ici correspond peu à la partition&#xa0;: l’alignement est incertain.</translation>
    </message>
    <message>
        <source>Many notes here differ from the score, so the alignment is unsure.</source>
        <translation>Beaucoup de notes diffèrent ici de la partition&#xa0;: l’alignement est incertain.</translation>
    </message>
    <message>
        <source>Meant at %1 to %2</source>
        <translation>Voulu entre %1 et %2</translation>
    </message>
    <message>
        <source>%1. You have set its state.</source>
        <translation>%1. Vous avez fixé son état.</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>The grey line is the tempo as played, and the coloured one is what the player seems to have meant: holding it, slowing, speeding up, or leaning on one note; the strip below is paler where that is less sure.</source>
        <translation>La ligne grise est le tempo joué, et la ligne colorée ce que l’interprète semble avoir voulu&#xa0;: le tenir, ralentir, accélérer ou s’appuyer sur une note&#xa0;; le ruban en dessous pâlit là où c’est moins sûr.</translation>
    </message>
    <message>
        <source>beats a minute</source>
        <translation>temps par minute</translation>
    </message>
    <message>
        <source>95% band</source>
        <translation>bande à 95&#xa0;%</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>pause</translation>
    </message>
    <message>
        <source>%1: played at %2, smoothed to %3 (%4)</source>
        <translation>%1&#xa0;: joué à %2, lissé à %3 (%4)</translation>
    </message>
    <message>
        <source>section %1</source>
        <translation>section %1</translation>
    </message>
    <message>
        <source>meant: %1</source>
        <translation>voulu&#xa0;: %1</translation>
    </message>
    <message>
        <source>meant</source>
        <translation>voulu</translation>
    </message>
    <message>
        <source>spline, %1 even knots</source>
        <translation>spline, %1 nœuds réguliers</translation>
    </message>
    <message>
        <source>spline, knots at phrases</source>
        <translation>spline, nœuds aux phrases</translation>
    </message>
    <message>
        <source>likeliest phrases</source>
        <translation>phrases probables</translation>
    </message>
    <message>
        <source>velocity, smoothed by voice</source>
        <translation>vélocité, lissée par voix</translation>
    </message>
    <message>
        <source>%1 in %2: played at %3, smoothed to %4</source>
        <translation>%1 (%2)&#xa0;: joué à %3, lissé à %4</translation>
    </message>
    <message>
        <source>Own and others</source>
        <translation>Soi et les autres</translation>
    </message>
    <message>
        <source>For those who recorded a piece more than once, the mean distance to themselves and to the others, from 0 for a piece&apos;s nearest pair to 1 for its farthest; click to see one such pair.</source>
        <translation>Pour ceux qui ont enregistré une pièce plusieurs fois, la distance moyenne à eux-mêmes et aux autres, de 0 pour la paire la plus proche d’une pièce à 1 pour la plus éloignée&#xa0;; cliquez pour voir une de ces paires.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse…</translation>
    </message>
    <message>
        <source>This needs a performer who recorded one piece twice. Names can be edited under Parameters.</source>
        <translation>Il faut un interprète qui ait enregistré deux fois la même pièce. Les noms se modifient dans Paramètres.</translation>
    </message>
    <message>
        <source>to their own</source>
        <translation>à soi-même</translation>
    </message>
    <message>
        <source>to others</source>
        <translation>aux autres</translation>
    </message>
    <message>
        <source>pairs</source>
        <translation>paires</translation>
    </message>
    <message>
        <source>%1: %2 to their own, %3 to others. Pieces: %4</source>
        <translation>%1&#xa0;: %2 à soi-même, %3 aux autres. Pièces&#xa0;: %4</translation>
    </message>
    <message>
        <source>Mantel test</source>
        <translation>Test de Mantel</translation>
    </message>
    <message>
        <source>Whether performers who are near each other in one piece are so in another; click a piece&apos;s name to compare its recordings.</source>
        <translation>Indique si des interprètes proches dans une pièce le sont aussi dans une autre&#xa0;; cliquez sur le nom d’une pièce pour comparer ses enregistrements.</translation>
    </message>
    <message>
        <source>This needs the recordings of a second piece, by the same performers.</source>
        <translation>Il faut les enregistrements d’une seconde pièce, par les mêmes interprètes.</translation>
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
        <translation>trop peu pour tester</translation>
    </message>
    <message>
        <source>%1 and %2
Performers in both: %3; %4</source>
        <translation>%1 et %2
Interprètes en commun&#xa0;: %3&#xa0;; %4</translation>
    </message>
    <message>
        <source>Beats of the bar</source>
        <translation>Temps de la mesure</translation>
    </message>
    <message>
        <source>Each strip is one performer&apos;s typical bar in a section, with each beat as wide as it is long; 100 is an even share. Click one to hear that section.</source>
        <translation>Chaque ruban est la mesure type d’un interprète dans une section, chaque temps étant d’autant plus large qu’il dure&#xa0;; 100 est une part égale. Cliquez sur un ruban pour entendre la section.</translation>
    </message>
    <message>
        <source>This needs whole bars of two beats or more.</source>
        <translation>Il faut des mesures entières d’au moins deux temps.</translation>
    </message>
    <message>
        <source>% of an even beat</source>
        <translation>% d’un temps égal</translation>
    </message>
    <message>
        <source>short</source>
        <translation>court</translation>
    </message>
    <message>
        <source>long</source>
        <translation>long</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
    </message>
    <message>
        <source>
%1: %2</source>
        <translation>
%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>
%1: %2. Click to hear.</source>
        <translation>
%1&#xa0;: %2. Cliquez pour écouter.</translation>
    </message>
    <message>
        <source>component %1, %2</source>
        <translation>composante %1, %2</translation>
    </message>
    <message>
        <source>This needs three recordings that differ.</source>
        <translation>Il faut trois enregistrements différents.</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Composantes</translation>
    </message>
    <message>
        <source>The two directions in which the fitted parameters differ most, each with its share of their variance; click a point to hear what is most its own.</source>
        <translation>Les deux directions où les paramètres ajustés diffèrent le plus, chacune avec sa part de leur variance&#xa0;; cliquez sur un point pour entendre ce qu’il a de plus personnel.</translation>
    </message>
    <message>
        <source>of the standardised parameters</source>
        <translation>des paramètres centrés réduits</translation>
    </message>
    <message>
        <source>Loadings</source>
        <translation>Saturations</translation>
    </message>
    <message>
        <source>How much each parameter counts in the two components; slowing and stress are negative, so a higher value is a milder one.</source>
        <translation>Le poids de chaque paramètre dans les deux composantes&#xa0;; le ralenti et l’appui sont négatifs, donc plus légers quand la valeur est plus haute.</translation>
    </message>
    <message>
        <source>up to ±%1</source>
        <translation>jusqu’à ±%1</translation>
    </message>
    <message>
        <source>component %1</source>
        <translation>composante %1</translation>
    </message>
    <message>
        <source>%1: %2 and %3</source>
        <translation>%1&#xa0;: %2 et %3</translation>
    </message>
    <message>
        <source>%1, evened</source>
        <translation>%1, égalisé</translation>
    </message>
    <message>
        <source>median of %1</source>
        <translation>médiane de %1</translation>
    </message>
    <message>
        <source>middle half</source>
        <translation>moitié centrale</translation>
    </message>
    <message>
        <source>departs most</source>
        <translation>écart maximal</translation>
    </message>
    <message>
        <source>B, synthetic</source>
        <translation>B, synthétique</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Distances</translation>
    </message>
    <message>
        <source>Each cell is a pair of recordings, in the same order across as down, and the tree joins the nearest first; click a cell to see how their phrase ends match.</source>
        <translation>Chaque case est une paire d’enregistrements, rangés dans le même ordre en lignes et en colonnes, et l’arbre réunit d’abord les plus proches&#xa0;; cliquez sur une case pour voir comment leurs fins de phrase s’apparient.</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>par %1</translation>
    </message>
    <message>
        <source>same?</source>
        <translation>le même&#xa0;?</translation>
    </message>
    <message>
        <source>%1 and %2: %3</source>
        <translation>%1 et %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>
Possibly the same recording</source>
        <translation>
Peut-être le même enregistrement</translation>
    </message>
    <message>
        <source>Open another recording of this piece to compare it with.</source>
        <translation>Ouvrez un autre enregistrement de cette pièce pour comparer.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Recordings that are alike lie near each other, as far as a flat map can show that, and its directions mean nothing; click a point to hear what is most its own.</source>
        <translation>Les enregistrements qui se ressemblent sont voisins, autant qu’une carte plane peut le montrer, et ses directions ne signifient rien&#xa0;; cliquez sur un point pour entendre ce qu’il a de plus personnel.</translation>
    </message>
    <message>
        <source>cluster</source>
        <translation>groupe</translation>
    </message>
    <message>
        <source>not played</source>
        <translation>non joué</translation>
    </message>
    <message>
        <source>its time is not known</source>
        <translation>son minutage est inconnu</translation>
    </message>
    <message>
        <source>an impossible beat in the table</source>
        <translation>un temps impossible dans le tableau</translation>
    </message>
    <message>
        <source>%1 beats a minute</source>
        <translation>%1 temps par minute</translation>
    </message>
    <message>
        <source>, %1; a phrase ends after it, %2 sure</source>
        <translation>, %1&#xa0;; une phrase finit juste après, certitude %2</translation>
    </message>
    <message>
        <source>Each performer</source>
        <translation>Chaque interprète</translation>
    </message>
    <message>
        <source>A row for each recording, under what they do together; click a name to switch to that performer at the same place, or a row to hear it from there.</source>
        <translation>Une ligne par enregistrement, sous ce qu’ils font en commun&#xa0;; cliquez sur un nom pour passer à cet interprète au même endroit, ou sur une ligne pour l’entendre à partir de là.</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>manquant</translation>
    </message>
    <message>
        <source>impossible</source>
        <translation>impossible</translation>
    </message>
    <message>
        <source>Share of all</source>
        <translation>Part du total</translation>
    </message>
    <message>
        <source>Consensus</source>
        <translation>Consensus</translation>
    </message>
    <message>
        <source>%1, %2
%3</source>
        <translation>%1, %2
%3</translation>
    </message>
    <message>
        <source>%1 recordings</source>
        <translation>%1 enregistrements</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>Côte à côte</translation>
    </message>
    <message>
        <source>Inside the Bar</source>
        <translation>Dans la mesure</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Variation</translation>
    </message>
    <message>
        <source>Across Pieces</source>
        <translation>Entre pièces</translation>
    </message>
    <message>
        <source>The mean shows where all take time, whatever their overall speed, and each mode one way in which they differ, by one deviation; click to hear a place, or a name to hear that extreme.</source>
        <translation>La moyenne montre où tous prennent du temps, quelle que soit leur vitesse globale, et chaque mode une façon dont ils diffèrent, d’un écart type&#xa0;; cliquez pour entendre un passage, ou sur un nom pour entendre cet extrême.</translation>
    </message>
    <message>
        <source>strict time</source>
        <translation>tempo strict</translation>
    </message>
    <message>
        <source>each other</source>
        <translation>toutes les paires</translation>
    </message>
    <message>
        <source>time taken against %1, by splines; up is slower</source>
        <translation>durée relative (réf.&#xa0;: %1), par splines&#xa0;; en haut, plus lent</translation>
    </message>
    <message>
        <source>time taken against %1; up is slower</source>
        <translation>durée relative (réf.&#xa0;: %1)&#xa0;; en haut, plus lent</translation>
    </message>
    <message>
        <source>Mode %1, %2</source>
        <translation>Mode %1, %2</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>%1
Click to hear where this mode is greatest.</source>
        <translation>%1
Cliquez pour entendre où ce mode est le plus marqué.</translation>
    </message>
    <message>
        <source>Worm</source>
        <translation>Ver</translation>
    </message>
    <message>
        <source>The performer in view moves right when faster and up when louder, and the worm follows the playing; click the path to hear that place.</source>
        <translation>L’interprète affiché va vers la droite quand il joue plus vite et vers le haut quand il joue plus fort, et le ver suit son jeu&#xa0;; cliquez sur le tracé pour entendre ce passage.</translation>
    </message>
    <message>
        <source>The recording in view is left out.</source>
        <translation>L’enregistrement affiché est exclu.</translation>
    </message>
    <message>
        <source>This needs loudness too: audio, a MIDI take, or a loudness table.</source>
        <translation>Il faut aussi l’intensité&#xa0;: de l’audio, une prise MIDI ou un tableau d’intensités.</translation>
    </message>
    <message>
        <source>tempo, in beats a minute</source>
        <translation>tempo, en temps par minute</translation>
    </message>
    <message>
        <source>%1: tempo %2, loudness %3</source>
        <translation>%1&#xa0;: tempo %2, intensité %3</translation>
    </message>
    <message>
        <source>%1 assumed</source>
        <translation>%1 supposé</translation>
    </message>
    <message>
        <source>%1, beats estimated</source>
        <translation>%1, temps estimés</translation>
    </message>
    <message>
        <source>Tempo and phrasing, drawn by Agogic</source>
        <translation>Tempo et phrasé, tracés par Agogic</translation>
    </message>
    <message>
        <source>a figure&apos;s name must end in .png, .pdf or .svg.</source>
        <translation>le nom d’une figure doit se terminer par .png, .pdf ou .svg.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>usually %1 beats a minute</source>
        <translation>en général %1 temps par minute</translation>
    </message>
    <message>
        <source>Where to listen</source>
        <translation>Passages à écouter</translation>
    </message>
    <message>
        <source>Bar by bar</source>
        <translation>Mesure par mesure</translation>
    </message>
    <message>
        <source>Nothing stands out in this take.</source>
        <translation>Rien de particulier dans cette prise.</translation>
    </message>
    <message>
        <source>B has only its timing smoothed: other dynamics need a MIDI take.</source>
        <translation>Seul le timing de B est lissé&#xa0;: changer les nuances demande une prise MIDI.</translation>
    </message>
    <message>
        <source>B has only its timing smoothed: to predict, open a take of another piece.</source>
        <translation>Seul le timing de B est lissé&#xa0;: pour prédire, ouvrez une prise d’une autre pièce.</translation>
    </message>
    <message>
        <source>B is only smoothed: this recording cannot take that synthetic timing.</source>
        <translation>B est seulement lissé&#xa0;: ce timing synthétique ne peut pas s’appliquer à cet enregistrement.</translation>
    </message>
    <message>
        <source>  Marks. States: %1. Phrases: %2.
</source>
        <translation>  Marques. États : %1. Phrases : %2.
</translation>
    </message>
    <message>
        <source>--csv and -o name the same file.</source>
        <translation>--csv et -o désignent le même fichier.</translation>
    </message>
    <message>
        <source>it marks states or phrases, and not beats. Open the recording that they belong to first.</source>
        <translation>il marque des états ou des phrases, et non des temps. Ouvrez d’abord l’enregistrement correspondant.</translation>
    </message>
    <message>
        <source>this kind of file is not read. Save a table as CSV or .xlsx, and a score as MusicXML.</source>
        <translation>ce type de fichier n’est pas lu. Sauvegardez un tableau en CSV ou .xlsx, et une partition en MusicXML.</translation>
    </message>
    <message>
        <source>the JSON is damaged or cut short (%1). Copy or save it again.</source>
        <translation>le JSON est endommagé ou tronqué (%1). Copiez-le ou sauvegardez-le de nouveau.</translation>
    </message>
    <message>
        <source>it is JSON, but holds no beats or onsets.</source>
        <translation>c’est du JSON, mais sans temps ni attaques.</translation>
    </message>
    <message>
        <source>a label must be “phrase”, or a region named %1.</source>
        <translation>un marqueur doit être « phrase », ou une région nommée %1.</translation>
    </message>
    <message>
        <source>it has no layer with any points. Mark the beats as time instants, and save it again.</source>
        <translation>il n’a aucun calque contenant des points. Marquez les temps comme « Time Instants », puis sauvegardez-le de nouveau.</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 Mo</translation>
    </message>
    <message>
        <source>%1 lines</source>
        <translation>%1 lignes</translation>
    </message>
    <message>
        <source>%1 cells</source>
        <translation>%1 cellules</translation>
    </message>
    <message>
        <source>%1 columns</source>
        <translation>%1 colonnes</translation>
    </message>
    <message>
        <source>%1 MIDI events</source>
        <translation>%1 événements MIDI</translation>
    </message>
    <message>
        <source>%1 XML tags and attributes</source>
        <translation>%1 balises et attributs XML</translation>
    </message>
    <message>
        <source>%1 levels of nesting</source>
        <translation>%1 niveaux d’imbrication</translation>
    </message>
    <message>
        <source>%1 bars</source>
        <translation>%1 mes.</translation>
    </message>
    <message>
        <source>%1 parts</source>
        <translation>%1 parties</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 fichiers</translation>
    </message>
    <message>
        <source>it holds more than %1, which is past Agogic&apos;s limit. If it is not damaged, split it.</source>
        <translation>il contient plus de %1, ce qui dépasse la limite d’Agogic. S’il n’est pas endommagé, scindez-le.</translation>
    </message>
    <message>
        <source>the XML is damaged or cut short (%1). Copy or save it again.</source>
        <translation>le XML est endommagé ou tronqué (%1). Copiez-le ou sauvegardez-le de nouveau.</translation>
    </message>
    <message>
        <source>the project refers to it, but it cannot be read as music. Open it by itself to see why.</source>
        <translation>le projet y renvoie, mais il ne peut pas être lu comme de la musique. Ouvrez-le seul pour en voir la raison.</translation>
    </message>
    <message>
        <source>--edit takes double, triple, halve, third, confirm, clear, downbeat=BEATS, move=FROM,TO, add=TIME, delete=TIME, tap=TIME,TIME,... or bar=NUMBER,TIME, not “%1”.</source>
        <translation>--edit attend double, triple, halve, third, confirm, clear, downbeat=TEMPS, move=DE,VERS, add=INSTANT, delete=INSTANT, tap=INSTANT,INSTANT,... ou bar=NUMÉRO,INSTANT, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Where phrases begin, as bar or bar:beat, to learn the arc priors from; or none. With NAME= in front, only in that recording; otherwise in all. May be repeated.</source>
        <translation>Les débuts de phrase, sous la forme mesure ou mesure:temps, pour apprendre les a priori des arcs&#xa0;; ou none. Précédés de NAME=, dans ce seul enregistrement&#xa0;; sinon dans tous. Répétable.</translation>
    </message>
    <message>
        <source>Correct the beats of one recording: double, triple, halve, third, confirm, clear, downbeat=BEATS, move=FROM,TO, add=TIME, delete=TIME, tap=TIME,TIME,... or bar=NUMBER,TIME. May be repeated.</source>
        <translation>Corriger les temps d’un enregistrement&#xa0;: double, triple, halve, third, confirm, clear, downbeat=TEMPS, move=DE,VERS, add=INSTANT, delete=INSTANT, tap=INSTANT,INSTANT,... ou bar=NUMÉRO,INSTANT. Répétable.</translation>
    </message>
    <message>
        <source>  The playing marks no phrase ends.
</source>
        <translation>  Le jeu ne marque aucune fin de phrase.
</translation>
    </message>
    <message>
        <source>  Phrases and their sub-phrases, from %1:
</source>
        <translation>  Phrases et sous-phrases (source&#xa0;: %1)&#xa0;:
</translation>
    </message>
    <message>
        <source>%1 ends at %2 strength %3, %4 sure
</source>
        <translation>%1 finit à la %2 force %3, certitude %4
</translation>
    </message>
    <message>
        <source>  Phrase ends, from %1:
</source>
        <translation>  Fins de phrase (source&#xa0;: %1)&#xa0;:
</translation>
    </message>
    <message>
        <source>--parameters-of names “%1”, which is none of the recordings.</source>
        <translation>--parameters-of désigne «&#xa0;%1&#xa0;», qui n’est aucun des enregistrements.</translation>
    </message>
    <message>
        <source>The parameters are those of %1, and were not fitted.</source>
        <translation>Les paramètres sont ceux de %1 et n’ont pas été ajustés.</translation>
    </message>
    <message>
        <source>Confirmation of the Bars</source>
        <translation>la confirmation des mesures</translation>
    </message>
    <message>
        <source>Sharing of Phrases</source>
        <translation>le partage des phrases</translation>
    </message>
    <message>
        <source>What phrases are found in: tempo, loudness or both. The default is both in the window, and tempo for agogic-cli.</source>
        <translation>Où chercher les phrases&#xa0;: tempo, loudness ou both. Par défaut, both dans la fenêtre et tempo pour agogic-cli.</translation>
    </message>
    <message>
        <source>it has no row for “%1”.</source>
        <translation>il n’a pas de ligne pour «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A table of the parameters of timing, by performer, to use in place of a fit; or none.</source>
        <translation>Un tableau des paramètres du timing, par interprète, à utiliser au lieu d’un ajustement&#xa0;; ou none.</translation>
    </message>
    <message>
        <source>Give all recordings this performer&apos;s parameters: from the table, or else as fitted to that recording.</source>
        <translation>Donner à tous les enregistrements les paramètres de cet interprète&#xa0;: ceux du tableau, ou à défaut ceux ajustés à son enregistrement.</translation>
    </message>
    <message>
        <source>keep (the default) or remove, in the smoothed version, timing that comes again in every bar.</source>
        <translation>keep (par défaut) garde, dans la version lissée, le timing qui revient à chaque mesure&#xa0;; remove l’enlève.</translation>
    </message>
    <message>
        <source>Here --parameters-of needs a table, which --parameters names.</source>
        <translation>Ici, --parameters-of a besoin d’un tableau, indiqué par --parameters.</translation>
    </message>
    <message>
        <source>&lt;i&gt;given&lt;/i&gt;</source>
        <translation>&lt;i&gt;imposé&lt;/i&gt;</translation>
    </message>
    <message>
        <source>%1 Findings go by time.</source>
        <translation>%1 Les observations sont minutées.</translation>
    </message>
    <message>
        <source>its beats come from a file or a score, so there are no estimated bars to confirm.</source>
        <translation>ses temps viennent d’un fichier ou d’une partition&#xa0;: il n’y a donc pas de mesures estimées à confirmer.</translation>
    </message>
    <message>
        <source>its bars are counted on through a restart, so they cannot be the printed ones. Give it its score.</source>
        <translation>ses mesures sont comptées sans tenir compte d’un retour en arrière&#xa0;: ce ne peuvent être celles de la partition. Donnez-lui sa partition.</translation>
    </message>
    <message>
        <source>tempo and loudness</source>
        <translation>tempo et intensité</translation>
    </message>
    <message>
        <source>The bars are only estimated, so places are given as times in the recording.</source>
        <translation>Les mesures ne sont qu’estimées&#xa0;: les passages sont donc repérés par leur minutage.</translation>
    </message>
    <message>
        <source>the row names no performer.</source>
        <translation>la ligne ne nomme aucun interprète.</translation>
    </message>
    <message>
        <source>a table of parameters needs a column “%1”.</source>
        <translation>un tableau de paramètres doit avoir une colonne «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” under “%2” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;», sous «&#xa0;%2&#xa0;», n’est pas un nombre.</translation>
    </message>
    <message>
        <source>the mean tempo and both variances must be above 0, and at most 10 million.</source>
        <translation>le tempo moyen et les deux variances doivent être supérieurs à 0, et d’au plus 10 millions.</translation>
    </message>
    <message>
        <source>the acceleration and the stress must be below 0, and a stress must leave some of the tempo.</source>
        <translation>l’accélération et l’appui doivent être inférieurs à 0, et un appui doit laisser une part du tempo.</translation>
    </message>
    <message>
        <source>the chances of the moves from one state must be from 0 to 1, and add up to 1 at most.</source>
        <translation>les probabilités des transitions depuis un état doivent aller de 0 à 1, et leur somme ne peut dépasser 1.</translation>
    </message>
    <message>
        <source>“%1” has a row already.</source>
        <translation>«&#xa0;%1&#xa0;» a déjà une ligne.</translation>
    </message>
    <message>
        <source>it has no row of parameters.</source>
        <translation>il n’a aucune ligne de paramètres.</translation>
    </message>
    <message>
        <source>An arc may end about %1, %2 sure</source>
        <translation>Un arc finit peut-être vers la %1&#xa0;; certitude %2</translation>
    </message>
    <message>
        <source>how sure it is that a phrase or a part of one ends, from %1</source>
        <translation>certitude d’une fin de phrase ou de partie (source&#xa0;: %1)</translation>
    </message>
    <message>
        <source>Phrase ends that both have are joined, and those that only one has are outlined; a distance of 0 means the same phrasing, and one of 1 that no end is shared; under the published priors, each unshared end adds about 1.</source>
        <translation>Les fins de phrase communes sont reliées, celles d’une seule prise sont entourées&#xa0;; une distance de 0 signifie le même phrasé, et de 1 aucune fin commune&#xa0;; avec les a priori publiés, chaque fin non partagée ajoute environ 1.</translation>
    </message>
    <message>
        <source>%1 partly</source>
        <translation>%1 en partie</translation>
    </message>
    <message>
        <source>in both, but only faintly in one</source>
        <translation>dans les deux, mais à peine dans l’une</translation>
    </message>
    <message>
        <source>%1: one sub-phrase, %2 sure</source>
        <translation>%1&#xa0;: une sous-phrase, certitude %2</translation>
    </message>
    <message>
        <source>%1: one arc, %2 sure</source>
        <translation>%1&#xa0;: un arc, certitude %2</translation>
    </message>
    <message>
        <source>A phrase ends about %1: strength %2, %3 sure</source>
        <translation>Une phrase finit vers la %1&#xa0;: force %2, certitude %3</translation>
    </message>
    <message>
        <source>A sub-phrase ends about %1: strength %2, %3 sure</source>
        <translation>Une sous-phrase finit vers la %1&#xa0;: force %2, certitude %3</translation>
    </message>
    <message>
        <source>An arc ends about %1: strength %2, %3 sure</source>
        <translation>Un arc finit vers la %1&#xa0;: force %2, certitude %3</translation>
    </message>
    <message>
        <source>phrase</source>
        <translation>phrase</translation>
    </message>
    <message>
        <source>sub-phrase</source>
        <translation>sous-phrase</translation>
    </message>
    <message>
        <source>faint</source>
        <translation>faible</translation>
    </message>
    <message>
        <source>strength</source>
        <translation>force</translation>
    </message>
    <message>
        <source>Each arch is a phrase or a part of one, higher if it is longer, with a larger dot where the player marks its end more, and a darker band where it is surer; click one to hear it.</source>
        <translation>Chaque arche est une phrase ou une partie de phrase, d’autant plus haute qu’elle est longue, avec un point plus gros si sa fin est plus marquée et une bande plus foncée si elle est plus sûre&#xa0;; cliquez sur une arche pour l’entendre.</translation>
    </message>
    <message>
        <source>%1; the playing marks no phrase ends</source>
        <translation>%1&#xa0;; le jeu ne marque aucune fin de phrase</translation>
    </message>
    <message>
        <source>as played, by the beat</source>
        <translation>tel que joué, par temps</translation>
    </message>
    <message>
        <source>as played, by the bar</source>
        <translation>tel que joué, par mesure</translation>
    </message>
    <message>
        <source>Nothing stands out, as far as can be told without the score. With it, wrong notes and slighter hesitations would show too.</source>
        <translation>Rien de particulier, pour autant qu’on puisse en juger sans la partition. Avec elle, on verrait aussi les fausses notes et les hésitations plus légères.</translation>
    </message>
    <message>
        <source>Which recordings are of one piece, and which score each has</source>
        <translation>Quels enregistrements sont d’une même pièce, et quelle est la partition de chacun</translation>
    </message>
    <message>
        <source>--%1 names “%2”, which is none of the pieces: %3.</source>
        <translation>--%1 nomme « %2 », qui n’est aucune des pièces : %3.</translation>
    </message>
    <message>
        <source>--piece-score names “%1”, which is no score.</source>
        <translation>--piece-score nomme « %1 », qui n’est pas une partition.</translation>
    </message>
    <message>
        <source>Put a recording, or all of a file, into the piece of this title, which may be new. May be repeated.</source>
        <translation>Placer un enregistrement, ou tout un fichier, dans la pièce de ce titre, qui peut être nouvelle. Peut être répété.</translation>
    </message>
    <message>
        <source>Merge the first piece into the second. May be repeated.</source>
        <translation>Fusionner la première pièce avec la seconde. Peut être répété.</translation>
    </message>
    <message>
        <source>Give a piece a title. May be repeated.</source>
        <translation>Donner un titre à une pièce. Peut être répété.</translation>
    </message>
    <message>
        <source>Choose a piece&apos;s score: a file, none, or auto for the one that fits. May be repeated.</source>
        <translation>Choisir la partition d’une pièce : un fichier, none, ou auto pour celle qui convient. Peut être répété.</translation>
    </message>
    <message>
        <source>--%1 takes two names with “=” between them, not “%2”.</source>
        <translation>--%1 attend deux noms séparés par « = », et non « %2 ».</translation>
    </message>
    <message>
        <source>--%1 names “%2”, which is none of the recordings.</source>
        <translation>--%1 nomme « %2 », qui n’est aucun des enregistrements.</translation>
    </message>
    <message>
        <source>%1, with no score</source>
        <translation>%1, sans partition</translation>
    </message>
    <message>
        <source>%1, with the score %2</source>
        <translation>%1, avec la partition %2</translation>
    </message>
    <message>
        <source>another program has saved it meanwhile, so it was left as it is. Run the command again.</source>
        <translation>un autre programme l’a enregistré entre-temps ; il n’a donc pas été modifié. Relancez la commande.</translation>
    </message>
    <message>
        <source>Where to keep the results for audio, or none. By default, the window, save and projects use your cache folder.</source>
        <translation>Où garder les résultats de l’audio, ou none. Par défaut, la fenêtre, save et les projets utilisent votre dossier de cache.</translation>
    </message>
    <message>
        <source>Merging of Pieces</source>
        <translation>Fusion de pièces</translation>
    </message>
    <message>
        <source>Splitting of a Piece</source>
        <translation>Scission d’une pièce</translation>
    </message>
    <message>
        <source>it has not been analysed.</source>
        <translation>il n’a pas été analysé.</translation>
    </message>
    <message>
        <source>several movements have a bar %1. Put the movement&apos;s number first, as in %2/%1. It has these: %3.</source>
        <translation>plusieurs mouvements ont une mesure %1. Indiquez d’abord le numéro du mouvement, comme dans %2/%1. Les voici&#xa0;: %3.</translation>
    </message>
    <message>
        <source>  Movements: %1.
</source>
        <translation>  Mouvements&#xa0;: %1.
</translation>
    </message>
    <message>
        <source>  Files joined end to end: %1.
</source>
        <translation>  Fichiers mis bout à bout&#xa0;: %1.
</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 existe déjà. Le remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>the times are usually %1 apart, which does not fit music. Give them in seconds, in milliseconds under the heading “ms”, or under a heading such as “samples at 48000 Hz”.</source>
        <translation>les instants sont le plus souvent espacés de %1, ce qui ne convient pas à de la musique. Donnez-les en secondes, en millisecondes sous le titre «&#xa0;ms&#xa0;», ou sous un titre comme «&#xa0;samples at 48000 Hz&#xa0;».</translation>
    </message>
    <message>
        <source>the music heard in it is not that of the score %1.</source>
        <translation>la musique qu’on y entend n’est pas celle de la partition %1.</translation>
    </message>
    <message>
        <source>its notes are not those of the score %1.</source>
        <translation>ses notes ne sont pas celles de la partition %1.</translation>
    </message>
    <message>
        <source>It was searched from start to end, in every key and with either hand an octave off.</source>
        <translation>La recherche a porté sur toute la prise, dans tous les tons et avec chaque main décalée d’une octave.</translation>
    </message>
    <message>
        <source>No passage fits.</source>
        <translation>Aucun passage ne correspond.</translation>
    </message>
    <message>
        <source>At best, %3 notes from %1 to %2 fit %4.</source>
        <translation>Au mieux, %3 notes de %1 à %2 correspondent à %4.</translation>
    </message>
    <message>
        <source>At best, %3 notes from %1 to %2 fit %4 in another key.</source>
        <translation>Au mieux, %3 notes de %1 à %2 correspondent à %4 dans un autre ton.</translation>
    </message>
    <message>
        <source>Is it the right piece?</source>
        <translation>Est-ce le bon pièce&#xa0;?</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <comment>a title and a time</comment>
        <translation>%1, dès %2</translation>
    </message>
    <message>
        <source>--against takes one of %1, or the file or name of one other take, not “%2”.</source>
        <translation>--against attend l’un de %1, ou le fichier ou le nom d’une autre prise, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Two takes are heard as they were played, so leave out --version and --smoothing.</source>
        <translation>Deux prises s’écoutent telles qu’elles ont été jouées&#xa0;; omettez --version et --smoothing.</translation>
    </message>
    <message>
        <source>listen needs one take besides that of --against, and there are %1.</source>
        <translation>listen demande une prise en plus de celle de --against, et il y en a %1.</translation>
    </message>
    <message>
        <source>The engraved score with the playing drawn on it, as PDF, SVG or PNG</source>
        <translation>La partition gravée avec le jeu dessiné dessus, en PDF, SVG ou PNG</translation>
    </message>
    <message>
        <source>Which bars of a practice session got the time, and how they came on; with -o, its map</source>
        <translation>Les mesures qui ont reçu le temps d’une séance de travail, et leurs progrès&#xa0;; avec -o, sa carte</translation>
    </message>
    <message>
        <source>Write a blind test of two versions or takes: sounds, an answer sheet and its key</source>
        <translation>Écrire un test à l’aveugle de deux versions ou prises&#xa0;: sons, feuille de réponses et corrigé</translation>
    </message>
    <message>
        <source>  %1 score. Measures written: %2. With repeats: %3, and %4 notes.
</source>
        <translation>  Partition %1. Mesures écrites&#xa0;: %2. Avec les reprises&#xa0;: %3, et %4 notes.
</translation>
    </message>
    <message>
        <source>--target-tempo takes a number from %1 to %2, not “%3”.</source>
        <translation>--target-tempo attend un nombre de %1 à %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>Put the finding of this rank on the list, however slight. May be repeated.</source>
        <translation>Mettre sur la liste l’observation de ce rang, même mineure. Répétable.</translation>
    </message>
    <message>
        <source>Say how to practise the finding of this rank, or with no words leave that out. May be repeated.</source>
        <translation>Dire comment travailler l’observation de ce rang ou, sans texte, ne rien en dire. Répétable.</translation>
    </message>
    <message>
        <source>The points that come first: findings by rank, and comments as c1, c2 in order of place.</source>
        <translation>Les points qui viennent en premier&#xa0;: observations par rang, et commentaires c1, c2 dans l’ordre des passages.</translation>
    </message>
    <message>
        <source>The tempo to aim for, in beats a minute.</source>
        <translation>Le tempo à viser, en temps par minute.</translation>
    </message>
    <message>
        <source>For listen: what --version is heard against: original (the default), smoothed, metronomic, dynamics or both. Or the file or name of another take of the piece.</source>
        <translation>Pour listen&#xa0;: ce à quoi --version est comparée&#xa0;: original (par défaut), smoothed, metronomic, dynamics ou both. Ou le fichier ou le nom d’une autre prise de la pièce.</translation>
    </message>
    <message>
        <source>it has no comment %1.</source>
        <translation>il n’a pas de commentaire %1.</translation>
    </message>
    <message>
        <source>name the one recording to set it against, with --reference.</source>
        <translation>indiquez avec --reference l’enregistrement auquel le comparer.</translation>
    </message>
    <message>
        <source>its notes cannot be coloured so. %1</source>
        <translation>ses notes ne peuvent pas être colorées ainsi. %1</translation>
    </message>
    <message>
        <source>score shows one recording, and there are %1. Choose one with --performer.</source>
        <translation>score montre un seul enregistrement, et il y en a %1. Choisissez-en un avec --performer.</translation>
    </message>
    <message>
        <source>none of its score&apos;s bars was played.</source>
        <translation>aucune mesure de sa partition n’a été jouée.</translation>
    </message>
    <message>
        <source>Pages: %1. Notes drawn: %2. Linked to the analysis: %3.</source>
        <translation>Pages&#xa0;: %1. Notes dessinées&#xa0;: %2. Reliées à l’analyse&#xa0;: %3.</translation>
    </message>
    <message>
        <source>What the colour of the notes on the score says: %1.</source>
        <translation>Ce qu’indique la couleur des notes sur la partition&#xa0;: %1.</translation>
    </message>
    <message>
        <source>What to leave off the score, of findings, phrases, pedal and curves.</source>
        <translation>Ce qu’il faut omettre de la partition, parmi findings, phrases, pedal et curves.</translation>
    </message>
    <message>
        <source>Which time through a repeated or retried bar the score shows: a number, or last.</source>
        <translation>Le passage d’une mesure reprise ou réessayée que montre la partition&#xa0;: un nombre, ou last.</translation>
    </message>
    <message>
        <source>--hide takes findings, phrases, pedal and curves, not “%1”.</source>
        <translation>--hide attend findings, phrases, pedal et curves, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--time takes a number from 1 up, or last, not “%1”.</source>
        <translation>--time attend un nombre à partir de 1, ou last, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A score (MusicXML, MEI, Humdrum kern, MuseScore or MIDI), or another take, to align takes to. It gives a table of onsets its notes.</source>
        <translation>Une partition (MusicXML, MEI, Humdrum kern, MuseScore ou MIDI), ou une autre prise, sur laquelle aligner les prises. Elle donne ses notes à un tableau d’attaques.</translation>
    </message>
    <message>
        <source>analysis, lesson, practice, progress, listen, compare, or one of its sheets: %1.</source>
        <translation>analysis, lesson, practice, progress, listen, compare, ou l’un de ses onglets&#xa0;: %1.</translation>
    </message>
    <message>
        <source>to predict its dynamics, a MIDI take of another piece is needed to learn from, best with its MusicXML, MEI or kern score.</source>
        <translation>pour prédire ses nuances, il faut apprendre d’une prise MIDI d’une autre pièce, de préférence avec sa partition MusicXML, MEI ou kern.</translation>
    </message>
    <message>
        <source>to predict its dynamics, audio of another piece is needed to learn from, with its MusicXML, MEI or kern score.</source>
        <translation>pour prédire ses nuances, il faut apprendre de l’audio d’une autre pièce, avec sa partition MusicXML, MEI ou kern.</translation>
    </message>
    <message>
        <source>This recording has no score. Open the piece as MusicXML, MEI or kern to see it on the page.</source>
        <translation>Cet enregistrement n’a pas de partition. Ouvrez la pièce en MusicXML, MEI ou kern pour le voir sur la page.</translation>
    </message>
    <message>
        <source>%1 holds notes but no notation, so there is no page to show. Open the piece as MusicXML, MEI or kern.</source>
        <translation>%1 contient des notes mais pas de notation&#xa0;; il n’y a donc pas de page à montrer. Ouvrez la pièce en MusicXML, MEI ou kern.</translation>
    </message>
    <message>
        <source>it is a table, and a score must be MusicXML, MEI, Humdrum kern, MIDI or a recording.</source>
        <translation>c’est un tableau, et une partition doit être en MusicXML, MEI, Humdrum kern ou MIDI, ou être un enregistrement.</translation>
    </message>
    <message>
        <source>The engraver cannot read this score.</source>
        <translation>Le graveur ne peut pas lire cette partition.</translation>
    </message>
    <message>
        <source>The engraver took too long over this score, and was stopped.</source>
        <translation>Le graveur a mis trop de temps sur cette partition, et a été arrêté.</translation>
    </message>
    <message>
        <source>Verovio, which engraves scores, is not in %1. Install Agogic again, or build it with npm installed.</source>
        <translation>Verovio, qui grave les partitions, n’est pas dans %1. Réinstallez Agogic, ou compilez-le avec npm installé.</translation>
    </message>
    <message>
        <source>Engraving a score needs Node.js, which is not installed. On Debian its package is nodejs.</source>
        <translation>La gravure d’une partition demande Node.js, qui n’est pas installé. Sous Debian, son paquet est nodejs.</translation>
    </message>
    <message>
        <source>The engraver, %1, could not be started.</source>
        <translation>Le graveur, %1, n’a pas pu être lancé.</translation>
    </message>
    <message>
        <source>The engraver stopped before it had finished this score.</source>
        <translation>Le graveur s’est arrêté avant d’avoir fini cette partition.</translation>
    </message>
    <message>
        <source>The engraver gave an answer that makes no sense.</source>
        <translation>Le graveur a donné une réponse incompréhensible.</translation>
    </message>
    <message>
        <source>This score has no bars to engrave.</source>
        <translation>Cette partition n’a pas de mesures à graver.</translation>
    </message>
    <message>
        <source>Attempt %1, at %2</source>
        <translation>Essai %1, à %2</translation>
    </message>
    <message>
        <source>1 slip</source>
        <translation>1 faute</translation>
    </message>
    <message>
        <source>%1 slips</source>
        <translation>%1 fautes</translation>
    </message>
    <message>
        <source>1 stop</source>
        <translation>1 arrêt</translation>
    </message>
    <message>
        <source>%1 stops</source>
        <translation>%1 arrêts</translation>
    </message>
    <message>
        <source>Passage</source>
        <translation>Passage</translation>
    </message>
    <message>
        <source>Time</source>
        <comment>spent</comment>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>Hands separate</source>
        <translation>Mains séparées</translation>
    </message>
    <message>
        <source>Beats a minute</source>
        <translation>Temps par minute</translation>
    </message>
    <message>
        <source>By the end</source>
        <translation>À la fin</translation>
    </message>
    <message>
        <source>better</source>
        <translation>mieux</translation>
    </message>
    <message>
        <source>much the same</source>
        <translation>à peu près pareil</translation>
    </message>
    <message>
        <source>partly better</source>
        <translation>en partie mieux</translation>
    </message>
    <message>
        <source>worse</source>
        <translation>moins bien</translation>
    </message>
    <message>
        <source>it is neither audio, a MIDI file, a score in MusicXML, MEI or Humdrum kern, a match file nor a table of onsets.</source>
        <translation>ce n’est ni de l’audio, ni un fichier MIDI, ni une partition en MusicXML, MEI ou Humdrum kern, ni un fichier match, ni un tableau d’attaques.</translation>
    </message>
    <message>
        <source>%1 Agogic needs the notes themselves, as MusicXML, MEI or Humdrum kern. Get such a file from the publisher, export it from a notation program, or make it with a program for optical music recognition, such as Audiveris.</source>
        <translation>%1 Agogic a besoin des notes elles-mêmes, en MusicXML, MEI ou Humdrum kern. Obtenez un tel fichier de l’éditeur, exportez-le d’un logiciel de notation, ou créez-le avec un logiciel de reconnaissance optique de musique, comme Audiveris.</translation>
    </message>
    <message>
        <source>it is a picture, such as a photograph or a scan.</source>
        <translation>c’est une image, comme une photo ou un scan.</translation>
    </message>
    <message>
        <source>it is a PDF, which holds only a picture of a score.</source>
        <translation>c’est un PDF, qui ne contient qu’une image de la partition.</translation>
    </message>
    <message>
        <source>it is a file of %1, which only that program reads. Export it there as MusicXML, and open that file instead.</source>
        <translation>c’est un fichier de %1, que seul ce logiciel lit. Exportez-le en MusicXML, et ouvrez plutôt ce fichier.</translation>
    </message>
    <message>
        <source>it is a LilyPond file, which is not read. Have LilyPond write a MIDI file, with a \midi block, and open that as the score, or convert the file to MusicXML.</source>
        <translation>c’est un fichier LilyPond, qui n’est pas lu. Faites écrire un fichier MIDI par LilyPond, avec un bloc \midi, et ouvrez-le comme partition, ou convertissez le fichier en MusicXML.</translation>
    </message>
    <message>
        <source>it is in ABC notation, which is not read. Convert it to MusicXML, with abc2xml or EasyABC for example.</source>
        <translation>il est en notation ABC, qui n’est pas lue. Convertissez-le en MusicXML, par exemple avec abc2xml ou EasyABC.</translation>
    </message>
    <message>
        <source>this Humdrum file has no **kern spine, and so no notes that can be read.</source>
        <translation>ce fichier Humdrum n’a pas de colonne **kern, et donc pas de notes lisibles.</translation>
    </message>
    <message>
        <source>the number of fields is %1, but that of the spines is %2. Fields are separated by tabs.</source>
        <translation>le nombre de champs est %1, mais celui des colonnes est %2. Les champs sont séparés par des tabulations.</translation>
    </message>
    <message>
        <source>this chord is impossible.</source>
        <translation>cet accord est impossible.</translation>
    </message>
    <message>
        <source>this element is a copy of itself.</source>
        <translation>cet élément est une copie de lui-même.</translation>
    </message>
    <message>
        <source>this element is a copy of one that is not in the file.</source>
        <translation>cet élément est la copie d’un élément absent du fichier.</translation>
    </message>
    <message>
        <source>this MEI file has no measures. Only common music notation is read.</source>
        <translation>ce fichier MEI n’a pas de mesures. Seule la notation musicale courante est lue.</translation>
    </message>
    <message>
        <source>In MuseScore, choose File, Export, MusicXML, and open that file instead.</source>
        <translation>Dans MuseScore, choisissez Fichier, Exporter, MusicXML, et ouvrez plutôt ce fichier.</translation>
    </message>
    <message>
        <source>a MuseScore file is opened through MuseScore, which is not installed here. %1</source>
        <translation>un fichier MuseScore s’ouvre par MuseScore, qui n’est pas installé ici. %1</translation>
    </message>
    <message>
        <source>there is no temporary folder in which MuseScore could convert it. %1</source>
        <translation>il n’y a pas de dossier temporaire où MuseScore puisse le convertir. %1</translation>
    </message>
    <message>
        <source>MuseScore took too long to convert it, and was stopped. %1</source>
        <translation>MuseScore a mis trop de temps à le convertir, et a été arrêté. %1</translation>
    </message>
    <message>
        <source>the installed MuseScore could not convert it. It may be damaged, or from a later MuseScore. %1</source>
        <translation>le MuseScore installé n’a pas pu le convertir. Il est peut-être endommagé, ou vient d’un MuseScore plus récent. %1</translation>
    </message>
    <message>
        <source>It was searched from start to end, in every key.</source>
        <translation>La recherche a été faite du début à la fin, dans toutes les tonalités.</translation>
    </message>
    <message>
        <source>“%1” can be told from “%2”: %3 of %4 answers were right, more than guessing would give.</source>
        <translation>«&#xa0;%1&#xa0;» se distingue de «&#xa0;%2&#xa0;»&#xa0;: %3 réponses justes sur %4, plus que ne donnerait le hasard.</translation>
    </message>
    <message>
        <source>The answers do not show that “%1” can be told from “%2”: %3 of %4 were right, which guessing could give.</source>
        <translation>Les réponses ne montrent pas que «&#xa0;%1&#xa0;» se distingue de «&#xa0;%2&#xa0;»&#xa0;: %3 sur %4 de juste, ce que le hasard pourrait donner.</translation>
    </message>
    <message>
        <source>“%1” and “%2” were found about the same every time.</source>
        <translation>«&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» ont chaque fois été jugés à peu près pareils.</translation>
    </message>
    <message>
        <source>There are too few answers yet to say anything of “%1” against “%2”.</source>
        <translation>Il y a encore trop peu de réponses pour comparer «&#xa0;%1&#xa0;» à «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” was preferred to “%2”, by %3 answers to %4, which is more than chance would give.</source>
        <translation>«&#xa0;%1&#xa0;» a été préféré à «&#xa0;%2&#xa0;», par %3 réponses contre %4, plus que ne donnerait le hasard.</translation>
    </message>
    <message>
        <source>There is no clear preference between “%1” and “%2”: the answers went %3 to %4, which chance could give.</source>
        <translation>Il n’y a pas de préférence nette entre «&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;»&#xa0;: les réponses sont à %3 contre %4, ce que le hasard pourrait donner.</translation>
    </message>
    <message>
        <source>it and %1 do not both play this in one go: %2. Choose another excerpt.</source>
        <translation>cette prise et %1 ne jouent pas toutes deux ceci d’un trait&#xa0;: %2. Choisissez un autre extrait.</translation>
    </message>
    <message>
        <source>no passage was found that both takes play in one go. Choose an excerpt.</source>
        <translation>aucun passage n’est joué d’un trait par les deux prises. Choisissez un extrait.</translation>
    </message>
    <message>
        <source>The higher the line, the faster the playing. The numbers are those of the findings and comments.</source>
        <translation>Plus la ligne est haute, plus le jeu est rapide. Les numéros sont ceux des observations et des commentaires.</translation>
    </message>
    <message>
        <source>%1 beats a minute, %2</source>
        <translation>%1 temps par minute, %2</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Intensité</translation>
    </message>
    <message>
        <source>The higher the shape, the louder the playing.</source>
        <translation>Plus la forme est haute, plus le jeu est fort.</translation>
    </message>
    <message>
        <source>This recording has no loudness.</source>
        <translation>Cet enregistrement n’a pas d’intensité.</translation>
    </message>
    <message>
        <source>This needs a take, and a MusicXML, MEI or kern score with dynamic markings.</source>
        <translation>Il faut une prise, et une partition MusicXML, MEI ou kern avec des nuances.</translation>
    </message>
    <message>
        <source>pitch; zoom in, or press Z, for the notation</source>
        <translation>hauteur&#xa0;; zoomez, ou appuyez sur Z, pour la notation</translation>
    </message>
    <message>
        <source>pitch; against %1, which has no notation</source>
        <translation>hauteur&#xa0;; d’après %1, qui n’a pas de notation</translation>
    </message>
    <message>
        <source>To predict these dynamics, also open a take of another piece, with its MusicXML, MEI or kern score.</source>
        <translation>Pour prédire ces nuances, ouvrez aussi une prise d’une autre pièce, avec sa partition MusicXML, MEI ou kern.</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Never played: %1</source>
        <translation>Jamais joué&#xa0;: %1</translation>
    </message>
    <message>
        <source>Time by bar</source>
        <translation>Durée par mesure</translation>
    </message>
    <message>
        <source>Try this: %1</source>
        <translation>Pour travailler&#xa0;: %1</translation>
    </message>
    <message>
        <source>The score could not be drawn. %1</source>
        <translation>La partition n’a pas pu être dessinée. %1</translation>
    </message>
    <message>
        <source>only the part that was played</source>
        <translation>seulement la partie jouée</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>pages</comment>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>None of the findings was kept.</source>
        <translation>Aucune observation n’a été gardée.</translation>
    </message>
    <message>
        <source>The score in the order played. Click a note to play from there, and drag over bars to loop them.</source>
        <translation>La partition dans l’ordre joué. Cliquez sur une note pour jouer à partir de là, et glissez sur des mesures pour les mettre en boucle.</translation>
    </message>
    <message>
        <source>early</source>
        <translation>en avance</translation>
    </message>
    <message>
        <source>in time</source>
        <translation>en place</translation>
    </message>
    <message>
        <source>late</source>
        <translation>en retard</translation>
    </message>
    <message>
        <source>softest</source>
        <translation>le plus doux</translation>
    </message>
    <message>
        <source>softer</source>
        <translation>plus doux</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>habituel</translation>
    </message>
    <message>
        <source>louder</source>
        <translation>plus fort</translation>
    </message>
    <message>
        <source>loudest</source>
        <translation>le plus fort</translation>
    </message>
    <message>
        <source>detached</source>
        <translation>détaché</translation>
    </message>
    <message>
        <source>full length</source>
        <translation>toute sa durée</translation>
    </message>
    <message>
        <source>held over</source>
        <translation>tenu au-delà</translation>
    </message>
    <message>
        <source>right</source>
        <comment>a note</comment>
        <translation>juste</translation>
    </message>
    <message>
        <source>wrong, with the note played</source>
        <translation>fausse, avec la note jouée</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>omise</translation>
    </message>
    <message>
        <source>extra</source>
        <translation>en trop</translation>
    </message>
    <message>
        <source>much slower</source>
        <translation>bien plus lent</translation>
    </message>
    <message>
        <source>slower</source>
        <translation>plus lent</translation>
    </message>
    <message>
        <source>alike</source>
        <translation>pareil</translation>
    </message>
    <message>
        <source>faster</source>
        <translation>plus rapide</translation>
    </message>
    <message>
        <source>much faster</source>
        <translation>bien plus rapide</translation>
    </message>
    <message>
        <source>much softer</source>
        <translation>bien plus doux</translation>
    </message>
    <message>
        <source>much louder</source>
        <translation>bien plus fort</translation>
    </message>
    <message>
        <source>agree most</source>
        <translation>le plus d’accord</translation>
    </message>
    <message>
        <source>differ most</source>
        <translation>le plus d’écart</translation>
    </message>
    <message>
        <source>That needs a second recording with the same score.</source>
        <translation>Il faut un second enregistrement avec la même partition.</translation>
    </message>
    <message>
        <source>That needs the loudness of both recordings.</source>
        <translation>Il faut l’intensité des deux enregistrements.</translation>
    </message>
    <message>
        <source>No colour</source>
        <translation>Sans couleur</translation>
    </message>
    <message>
        <source>Early or late</source>
        <translation>En avance ou en retard</translation>
    </message>
    <message>
        <source>How long held</source>
        <translation>Durée de tenue</translation>
    </message>
    <message>
        <source>Right and wrong</source>
        <translation>Juste et faux</translation>
    </message>
    <message>
        <source>Faster or slower than the other</source>
        <translation>Plus rapide ou plus lent que l’autre</translation>
    </message>
    <message>
        <source>Louder or softer than the other</source>
        <translation>Plus fort ou plus doux que l’autre</translation>
    </message>
    <message>
        <source>Where performers agree</source>
        <translation>Où les interprètes s’accordent</translation>
    </message>
    <message>
        <source>This recording does not tell which notes were played.</source>
        <translation>Cet enregistrement ne dit pas quelles notes ont été jouées.</translation>
    </message>
    <message>
        <source>That needs three or more recordings of the piece.</source>
        <translation>Il faut au moins trois enregistrements de la pièce.</translation>
    </message>
    <message>
        <source>Against %1</source>
        <translation>Face à %1</translation>
    </message>
    <message>
        <source>The tempo of %1 performers</source>
        <translation>Le tempo de %1 interprètes</translation>
    </message>
    <message>
        <source>Not played</source>
        <translation>Non jouée</translation>
    </message>
    <message>
        <source>Tied over</source>
        <translation>Liée à la précédente</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Omise</translation>
    </message>
    <message>
        <source>Not made out in the sound</source>
        <translation>Non décelée dans le son</translation>
    </message>
    <message>
        <source>Played as %1</source>
        <translation>Jouée %1</translation>
    </message>
    <message>
        <source>At %1 s</source>
        <translation>À %1 s</translation>
    </message>
    <message>
        <source>%1 ms late</source>
        <translation>%1 ms en retard</translation>
    </message>
    <message>
        <source>%1 ms early</source>
        <translation>%1 ms en avance</translation>
    </message>
    <message>
        <source>Velocity %1</source>
        <translation>Vélocité %1</translation>
    </message>
    <message>
        <source>Held for %1 s, %2 of its length</source>
        <translation>Tenue %1 s, soit %2 de sa durée</translation>
    </message>
    <message>
        <source>This bar is %1 faster than in %2</source>
        <translation>Cette mesure est %1 plus rapide que dans %2</translation>
    </message>
    <message>
        <source>This bar is %1 slower than in %2</source>
        <translation>Cette mesure est %1 plus lente que dans %2</translation>
    </message>
    <message>
        <source>%1, bar %2, beat %3</source>
        <translation>%1, mesure %2, temps %3</translation>
    </message>
    <message>
        <source>tempo of %1</source>
        <translation>tempo de %1</translation>
    </message>
    <message>
        <source>the middle half of all, at this speed</source>
        <translation>la moitié centrale de tous, à cette vitesse</translation>
    </message>
    <message>
        <source>time %1 of %2</source>
        <translation>fois %1 sur %2</translation>
    </message>
    <message>
        <source>These bars were played %1 times. Click an arrow to see another time, or press , or . at the playhead.</source>
        <translation>Ces mesures ont été jouées %1 fois. Cliquez sur une flèche pour voir une autre fois, ou appuyez sur , ou . à la tête de lecture.</translation>
    </message>
    <message>
        <source>Breaks off %1×</source>
        <translation>S’interrompt %1×</translation>
    </message>
    <message>
        <source>About %1 of the performers end a phrase here.</source>
        <translation>Environ %1 des interprètes finissent une phrase ici.</translation>
    </message>
    <message>
        <source>share who end a phrase</source>
        <translation>part qui finit une phrase</translation>
    </message>
    <message>
        <source>phrase, heavier if surer</source>
        <translation>phrase, plus épaisse si plus sûre</translation>
    </message>
    <message>
        <source>[1] the table&apos;s bar numbers, which the findings use</source>
        <translation>[1] les numéros de mesure du tableau, qu’emploient les observations</translation>
    </message>
    <message>
        <source>Where the live follower puts the player at each note, knowing only the notes so far</source>
        <translation>Où le suivi en direct place l’interprète à chaque note, d’après les seules notes déjà jouées</translation>
    </message>
    <message>
        <source>A teacher&apos;s students, with their pieces and takes</source>
        <translation>Les élèves d’un professeur, avec leurs pièces et leurs prises</translation>
    </message>
    <message>
        <source>Notes placed as they came: %1 of %2.</source>
        <translation>Notes placées dès leur arrivée&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>At %1 the player is found in bar %2.</source>
        <translation>À %1, l’interprète est retrouvé à la mesure %2.</translation>
    </message>
    <message>
        <source>only a MIDI take or an audio recording can be followed.</source>
        <translation>seuls une prise MIDI ou un enregistrement audio peuvent être suivis.</translation>
    </message>
    <message>
        <source>it has no written score to follow. Give one with --score.</source>
        <translation>il n’a pas de partition écrite à suivre. Indiquez-en une avec --score.</translation>
    </message>
    <message>
        <source>A file of sound, to head the report as a web page. Or none, to remove it.</source>
        <translation>Un fichier son, à placer en tête du rapport en page web. Ou none, pour le retirer.</translation>
    </message>
    <message>
        <source>The takes are one student&apos;s weeks. Review and comment on only the latest, with the assignments and the progress from those before it.</source>
        <translation>Les prises sont les semaines d’un élève. N’examiner et ne commenter que la dernière, avec les devoirs et les progrès tirés des précédentes.</translation>
    </message>
    <message>
        <source>For progress: the name that heads the summary for a parent.</source>
        <translation>Pour progress&#xa0;: le nom en tête du bilan pour un parent.</translation>
    </message>
    <message>
        <source>For review, progress and score: a4 or letter. The default is your country&apos;s.</source>
        <translation>Pour review, progress et score&#xa0;: a4 ou letter. Par défaut, le format de votre pays.</translation>
    </message>
    <message>
        <source>Give one of these: %1.</source>
        <translation>Indiquez l’un de ceux-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Add --yes to go ahead.</source>
        <translation>Ajoutez --yes pour continuer.</translation>
    </message>
    <message>
        <source>This student has no takes yet.</source>
        <translation>Cet élève n’a pas encore de prises.</translation>
    </message>
    <message>
        <source>The inbox is empty.</source>
        <translation>La boîte de réception est vide.</translation>
    </message>
    <message>
        <source>No take was found.</source>
        <translation>Aucune prise n’a été trouvée.</translation>
    </message>
    <message>
        <source>--%1 may be given only once.</source>
        <translation>--%1 ne peut être donné qu’une fois.</translation>
    </message>
    <message>
        <source>This deletes %1 for good, with all takes and comments. Takes: %2.</source>
        <translation>Ceci supprime définitivement %1, avec toutes ses prises et tous les commentaires. Prises&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This deletes the score and the model takes of “%1” for good. The students&apos; takes of it go to the inbox.</source>
        <translation>Ceci supprime définitivement la partition et les prises modèles de «&#xa0;%1&#xa0;». Les prises des élèves vont dans la boîte de réception.</translation>
    </message>
    <message>
        <source>This deletes takes and their comments for good. Takes: %1.</source>
        <translation>Ceci supprime définitivement des prises et leurs commentaires. Prises&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Deleted. Takes that went with it: %1.</source>
        <translation>Supprimé. Prises supprimées avec&#xa0;: %1.</translation>
    </message>
    <message>
        <source>there is no library here yet.</source>
        <translation>il n’y a pas encore de bibliothèque ici.</translation>
    </message>
    <message>
        <source>The backup takes the place of all that the library holds now.</source>
        <translation>La sauvegarde remplace tout ce que la bibliothèque contient actuellement.</translation>
    </message>
    <message>
        <source>The students and pieces, or one student&apos;s takes</source>
        <translation>Les élèves et les pièces, ou les prises d’un élève</translation>
    </message>
    <message>
        <source>Add students, so that their files are known by name</source>
        <translation>Ajouter des élèves, pour que leurs fichiers soient reconnus au nom</translation>
    </message>
    <message>
        <source>File scores, takes and folders</source>
        <translation>Classer des partitions, des prises et des dossiers</translation>
    </message>
    <message>
        <source>The takes whose student or piece is unsure</source>
        <translation>Les prises dont l’élève ou la pièce est incertain</translation>
    </message>
    <message>
        <source>Say whose takes are, of which piece, or of which day</source>
        <translation>Dire de qui sont des prises, de quelle pièce, ou de quel jour</translation>
    </message>
    <message>
        <source>Find takes by name, piece, date and comment</source>
        <translation>Chercher des prises par nom, pièce, date et commentaire</translation>
    </message>
    <message>
        <source>Review the latest take, with any option of review. Comments are kept</source>
        <translation>Examiner la dernière prise, avec toute option de review. Les commentaires sont gardés</translation>
    </message>
    <message>
        <source>The takes over the weeks, with any option of progress</source>
        <translation>Les prises au fil des semaines, avec toute option de progress</translation>
    </message>
    <message>
        <source>Rename a student or a piece</source>
        <translation>Renommer un élève ou une pièce</translation>
    </message>
    <message>
        <source>Write a project for each of a student&apos;s pieces</source>
        <translation>Écrire un projet pour chaque pièce d’un élève</translation>
    </message>
    <message>
        <source>Write the whole library as one file</source>
        <translation>Écrire toute la bibliothèque dans un seul fichier</translation>
    </message>
    <message>
        <source>Put a backup in the library&apos;s place</source>
        <translation>Remplacer la bibliothèque par une sauvegarde</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>Supprimer définitivement</translation>
    </message>
    <message>
        <source>Keeps a teacher&apos;s students, their pieces and their takes.</source>
        <translation>Conserve les élèves d’un professeur, leurs pièces et leurs prises.</translation>
    </message>
    <message>
        <source>One of the verbs below.</source>
        <translation>L’un des verbes ci-dessous.</translation>
    </message>
    <message>
        <source>The library&apos;s folder, in place of your usual one.</source>
        <translation>Le dossier de la bibliothèque, au lieu de votre dossier habituel.</translation>
    </message>
    <message>
        <source>A student&apos;s whole name. For add and assign, a new one is added.</source>
        <translation>Le nom complet d’un élève. Avec add et assign, un nouvel élève est ajouté.</translation>
    </message>
    <message>
        <source>A piece&apos;s whole title. For add and assign, a new one is added.</source>
        <translation>Le titre complet d’une pièce. Avec add et assign, une nouvelle pièce est ajoutée.</translation>
    </message>
    <message>
        <source>The takes are the teacher&apos;s, and serve all students as the reference.</source>
        <translation>Les prises sont celles du professeur, et servent de référence à tous les élèves.</translation>
    </message>
    <message>
        <source>A take&apos;s id, or the start of it.</source>
        <translation>L’identifiant d’une prise, ou son début.</translation>
    </message>
    <message>
        <source>For delete and restore: go ahead, though it cannot be undone.</source>
        <translation>Pour delete et restore&#xa0;: continuer, bien que ce soit irréversible.</translation>
    </message>
    <message>
        <source>For export: the folder.</source>
        <translation>Pour export&#xa0;: le dossier.</translation>
    </message>
    <message>
        <source>For add: exit with 1 if any file was not filed.</source>
        <translation>Pour add&#xa0;: terminer avec 1 si un fichier n’a pas été classé.</translation>
    </message>
    <message>
        <source>“%1” takes %2.</source>
        <translation>«&#xa0;%1&#xa0;» attend %2.</translation>
    </message>
    <message>
        <source>%1 has no take of such a piece.</source>
        <translation>%1 n’a pas de prise d’une telle pièce.</translation>
    </message>
    <message>
        <source>Follow “library” with one of these: %1.</source>
        <translation>Faites suivre «&#xa0;library&#xa0;» de l’un de ceux-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” takes no file or name.</source>
        <translation>«&#xa0;%1&#xa0;» n’attend ni fichier ni nom.</translation>
    </message>
    <message>
        <source>give the name in full: %1.</source>
        <translation>indiquez le nom complet&#xa0;: %1.</translation>
    </message>
    <message>
        <source>the library has no such student.</source>
        <translation>la bibliothèque n’a pas cet élève.</translation>
    </message>
    <message>
        <source>the library has no such piece.</source>
        <translation>la bibliothèque n’a pas cette pièce.</translation>
    </message>
    <message>
        <source>the library has no take with this id.</source>
        <translation>la bibliothèque n’a pas de prise ayant cet identifiant.</translation>
    </message>
    <message>
        <source>give more of the take&apos;s id.</source>
        <translation>indiquez une plus grande partie de l’identifiant de la prise.</translation>
    </message>
    <message>
        <source>Model take</source>
        <translation>Prise modèle</translation>
    </message>
    <message>
        <source>The library is empty.</source>
        <translation>La bibliothèque est vide.</translation>
    </message>
    <message>
        <source>%1: %2 take, on %3</source>
        <translation>%1&#xa0;: %2 prise, le %3</translation>
    </message>
    <message>
        <source>%1: %2 takes, the last on %3</source>
        <translation>%1&#xa0;: %2 prises, la dernière le %3</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>no score</source>
        <translation>pas de partition</translation>
    </message>
    <message>
        <source>score</source>
        <translation>partition</translation>
    </message>
    <message>
        <source>model take</source>
        <translation>prise modèle</translation>
    </message>
    <message>
        <source>Waiting in the inbox: %1.</source>
        <translation>En attente dans la boîte de réception&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>two sentences</comment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Progress this term</source>
        <translation>Progrès de ce trimestre</translation>
    </message>
    <message>
        <source>%1: progress this term</source>
        <translation>%1&#xa0;: progrès de ce trimestre</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>This browser could not play the sound.</source>
        <translation>Ce navigateur n’a pas pu lire le son.</translation>
    </message>
    <message>
        <source>Then and now</source>
        <translation>Avant et maintenant</translation>
    </message>
    <message>
        <source>The first take</source>
        <translation>La première prise</translation>
    </message>
    <message>
        <source>The latest take</source>
        <translation>La dernière prise</translation>
    </message>
    <message>
        <source>Progress over the weeks</source>
        <translation>Progrès au fil des semaines</translation>
    </message>
    <message>
        <source>Your teacher’s comment</source>
        <translation>Le commentaire du professeur</translation>
    </message>
    <message>
        <source>As played</source>
        <translation>Tel que joué</translation>
    </message>
    <message>
        <source>Smoothed</source>
        <translation>Lissé</translation>
    </message>
    <message>
        <source>Teacher</source>
        <translation>Professeur</translation>
    </message>
    <message>
        <source>“Smoothed” is the same playing with its timing evened out. It keeps any wrong notes.</source>
        <translation>«&#xa0;Lissé&#xa0;» est le même jeu, au timing égalisé. Les fausses notes y restent.</translation>
    </message>
    <message>
        <source>“Teacher” is the recording “%1”.</source>
        <translation>«&#xa0;Professeur&#xa0;» est l’enregistrement «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The score</source>
        <translation>La partition</translation>
    </message>
    <message>
        <source>The whole take</source>
        <translation>Toute la prise</translation>
    </message>
    <message>
        <source>From the lesson of %1</source>
        <translation>Du cours du %1</translation>
    </message>
    <message>
        <source>From the last lesson</source>
        <translation>Du dernier cours</translation>
    </message>
    <message>
        <source>Each is judged by what was measured in its bars, and not by its words.</source>
        <translation>Chacun est jugé d’après ce qui a été mesuré dans ses mesures, et non d’après ses mots.</translation>
    </message>
    <message>
        <source>The tempo is much as it was at first, at about %1 beats a minute.</source>
        <translation>Le tempo est à peu près celui du début, environ %1 temps par minute.</translation>
    </message>
    <message>
        <source>The tempo has risen from %1 to %2 beats a minute.</source>
        <translation>Le tempo est monté de %1 à %2 temps par minute.</translation>
    </message>
    <message>
        <source>The tempo has fallen from %1 to %2 beats a minute.</source>
        <translation>Le tempo est descendu de %1 à %2 temps par minute.</translation>
    </message>
    <message>
        <source>Now as at first, %1 of the notes are right.</source>
        <translation>Maintenant comme au début, %1 des notes sont justes.</translation>
    </message>
    <message>
        <source>At first %1 of the notes were right, and now %2 are.</source>
        <translation>Au début, %1 des notes étaient justes&#xa0;; maintenant, %2.</translation>
    </message>
    <message>
        <source>It is played without a stop, as it was at first.</source>
        <translation>La pièce est jouée sans arrêt, comme au début.</translation>
    </message>
    <message>
        <source>The number of stops and hesitations is %1, as it was at first.</source>
        <translation>Le nombre d’arrêts et d’hésitations est de %1, comme au début.</translation>
    </message>
    <message>
        <source>The number of stops and hesitations has fallen from %1 to %2.</source>
        <translation>Le nombre d’arrêts et d’hésitations est tombé de %1 à %2.</translation>
    </message>
    <message>
        <source>The number of stops and hesitations has risen from %1 to %2.</source>
        <translation>Le nombre d’arrêts et d’hésitations est monté de %1 à %2.</translation>
    </message>
    <message>
        <source>Trouble spots: %1 mended, %2 improved, and %3 still to work on.</source>
        <translation>Passages difficiles. Corrigés&#xa0;: %1&#xa0;; améliorés&#xa0;: %2&#xa0;; encore à travailler&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>a date, and the title of a take</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Prise</translation>
    </message>
    <message>
        <source>Right notes</source>
        <translation>Notes justes</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Arrêts</translation>
    </message>
    <message>
        <source>Bars played</source>
        <translation>Mesures jouées</translation>
    </message>
    <message>
        <source>There is only one take so far, and so nothing to compare it with.</source>
        <translation>Il n’y a encore qu’une prise, et donc rien à quoi la comparer.</translation>
    </message>
    <message>
        <source>The first take has %1 bars of it, and the latest has %2.</source>
        <translation>Mesures dans la première prise&#xa0;: %1&#xa0;; dans la dernière&#xa0;: %2.</translation>
    </message>
    <message>
        <source>a spoken comment may last %1 minutes at most.</source>
        <translation>un commentaire parlé peut durer %1 minutes au plus.</translation>
    </message>
    <message>
        <source>there is nothing but silence in it.</source>
        <translation>il ne contient que du silence.</translation>
    </message>
    <message>
        <source>its sound cannot be made, since libsndfile was built without MP3.</source>
        <translation>son audio ne peut pas être produit, car libsndfile a été compilé sans MP3.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a name and a day</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>it is damaged, or is not a backup of a library. Nothing was changed.</source>
        <translation>il est endommagé, ou n’est pas une sauvegarde de bibliothèque. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>there is such a file already, and it is not a backup. Choose another name.</source>
        <translation>un tel fichier existe déjà, et ce n’est pas une sauvegarde. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>it is missing or damaged, so the backup is without it.</source>
        <translation>il manque ou est endommagé&#xa0;; la sauvegarde ne le contient donc pas.</translation>
    </message>
    <message>
        <source>this student has no takes to export.</source>
        <translation>cet élève n’a pas de prises à exporter.</translation>
    </message>
    <message>
        <source>Other takes</source>
        <translation>Autres prises</translation>
    </message>
    <message>
        <source>another program is keeping the library busy. Try again in a moment.</source>
        <translation>un autre programme occupe la bibliothèque. Réessayez dans un instant.</translation>
    </message>
    <message>
        <source>the disk is full or faulty, so the last change was not made. All that the library held before is kept.</source>
        <translation>le disque est plein ou défectueux&#xa0;; la dernière modification n’a donc pas été faite. Tout ce que la bibliothèque contenait est conservé.</translation>
    </message>
    <message>
        <source>the library cannot be used (%1).</source>
        <translation>la bibliothèque est inutilisable (%1).</translation>
    </message>
    <message>
        <source>Qt&apos;s driver for SQLite is not installed (libqt6sql6-sqlite in Debian).</source>
        <translation>Le pilote SQLite de Qt n’est pas installé (libqt6sql6-sqlite sous Debian).</translation>
    </message>
    <message>
        <source>it is damaged, or is not a library of Agogic&apos;s. Restore a backup.</source>
        <translation>il est endommagé, ou n’est pas une bibliothèque d’Agogic. Restaurez une sauvegarde.</translation>
    </message>
    <message>
        <source>the library holds only scores, MIDI takes, audio and videos.</source>
        <translation>la bibliothèque ne contient que des partitions, des prises MIDI, de l’audio et des vidéos.</translation>
    </message>
    <message>
        <source>a piece has one score, and there are several among the files.</source>
        <translation>une pièce a une seule partition, et il y en a plusieurs parmi les fichiers.</translation>
    </message>
    <message>
        <source>Scores added: %1.</source>
        <translation>Partitions ajoutées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Recordings filed: %1.</source>
        <translation>Enregistrements classés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Put in the inbox: %1.</source>
        <translation>Dans la boîte de réception&#xa0;: %1.</translation>
    </message>
    <message>
        <source>In the library already: %1.</source>
        <translation>Déjà dans la bibliothèque&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Not filed: %1.</source>
        <translation>Non classés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There are no scores or recordings among these files.</source>
        <translation>Il n’y a ni partitions ni enregistrements parmi ces fichiers.</translation>
    </message>
    <message>
        <source>a name must not be empty.</source>
        <translation>un nom ne doit pas être vide.</translation>
    </message>
    <message>
        <source>that take is no longer in the library.</source>
        <translation>cette prise n’est plus dans la bibliothèque.</translation>
    </message>
    <message>
        <source>the library has “%1” already.</source>
        <translation>la bibliothèque a déjà «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>some files could not be removed from it or from the cache. That is tried again whenever the library is opened.</source>
        <translation>certains fichiers n’ont pas pu en être retirés, ou du cache. Ce sera réessayé à chaque ouverture de la bibliothèque.</translation>
    </message>
    <message>
        <source>it has changed, or cannot be read to its end, so it was not copied.</source>
        <translation>il a changé, ou ne peut pas être lu jusqu’au bout&#xa0;; il n’a donc pas été copié.</translation>
    </message>
    <message>
        <source>it was written by a newer Agogic, with schema %1, and this one reads up to schema %2. Update Agogic to open it.</source>
        <translation>elle a été écrite par un Agogic plus récent, au schéma %1, et celui-ci lit jusqu’au schéma %2. Mettez Agogic à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>teacher model</source>
        <comment>words in a model take&apos;s name</comment>
        <translation>professeur prof modèle</translation>
    </message>
    <message>
        <source>Who played it?</source>
        <translation>Qui l’a joué&#xa0;?</translation>
    </message>
    <message>
        <source>Did %1 play it?</source>
        <translation>Est-ce %1 qui l’a joué&#xa0;?</translation>
    </message>
    <message>
        <source>Is it “%1”?</source>
        <translation>Est-ce «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>It fits none of the scores.</source>
        <translation>Elle ne correspond à aucune des partitions.</translation>
    </message>
    <message>
        <source>Possibly the same recordings: %1 and %2. Pieces: %3 of %4.
</source>
        <translation>Peut-être les mêmes enregistrements&#xa0;: %1 et %2. Pièces&#xa0;: %3 sur %4.
</translation>
    </message>
    <message>
        <source>Write a list of which file is which piece, score, performer and year</source>
        <translation>Écrire la liste des fichiers, avec la pièce, la partition, l’interprète et l’année de chacun</translation>
    </message>
    <message>
        <source>The named sections of each piece; with -o, as a table</source>
        <translation>Les sections nommées de chaque pièce&#xa0;; avec -o, en tableau</translation>
    </message>
    <message>
        <source>The pitch of each note of a voice or an instrument, in cents, with its drift and vibrato</source>
        <translation>La hauteur de chaque note d’une voix ou d’un instrument, en cents, avec sa dérive et son vibrato</translation>
    </message>
    <message>
        <source>Articulation, the timing and voicing of chords, and the pedal</source>
        <translation>L’articulation, le timing et l’équilibre des accords, et la pédale</translation>
    </message>
    <message>
        <source>Any one panel as a figure for print, as PDF, SVG or PNG</source>
        <translation>Un graphique au choix comme figure à imprimer, en PDF, SVG ou PNG</translation>
    </message>
    <message>
        <source>Which results have moved since a project was saved</source>
        <translation>Les résultats qui ont changé depuis la sauvegarde d’un projet</translation>
    </message>
    <message>
        <source>A paragraph on the methods for a paper, with the works to cite</source>
        <translation>Un paragraphe de méthodes pour un article, avec les travaux à citer</translation>
    </message>
    <message>
        <source>it plays too little of “%1”.</source>
        <translation>on y joue trop peu de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Soutien</translation>
    </message>
    <message>
        <source>Support is the share of the resamples in which the nearest is the same.
</source>
        <translation>Le soutien est la part des rééchantillonnages où le plus proche reste le même.
</translation>
    </message>
    <message>
        <source>* Another is the nearest under the other priors.
</source>
        <translation>* Avec les autres a priori, le plus proche est un autre.
</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>Quartiles</source>
        <translation>Quartiles</translation>
    </message>
    <message>
        <source>The whole piece</source>
        <translation>Toute la pièce</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Section</translation>
    </message>
    <message>
        <source>Against the first time</source>
        <translation>Face à la première fois</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Corrélation</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Changement</translation>
    </message>
    <message>
        <source>Distances by %1
</source>
        <translation>Distances par %1
</translation>
    </message>
    <message>
        <source>Distances by %1. Only: %2
</source>
        <translation>Distances par %1. Seulement&#xa0;: %2
</translation>
    </message>
    <message>
        <source>Choose one of these pieces with --in-piece: %1.</source>
        <translation>Choisissez l’une de ces pièces avec --in-piece&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This panel is of one recording, and there are %1. Choose it with --show.</source>
        <translation>Ce graphique porte sur un seul enregistrement, et il y en a %1. Choisissez-le avec --show.</translation>
    </message>
    <message>
        <source>--theme names “%1”, and those that return are: %2.</source>
        <translation>--theme nomme «&#xa0;%1&#xa0;», mais les thèmes qui reviennent sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Wrote %1, at %2 × %3 mm.</source>
        <translation>Écrit&#xa0;: %1, en %2 × %3 mm.</translation>
    </message>
    <message>
        <source>  Manifest. Entries: %1.
</source>
        <translation>  Inventaire. Entrées&#xa0;: %1.
</translation>
    </message>
    <message>
        <source>  Further columns: %1.
</source>
        <translation>  Autres colonnes&#xa0;: %1.
</translation>
    </message>
    <message>
        <source>  Table of sections. Sections: %1. Pieces: %2.
</source>
        <translation>  Tableau de sections. Sections&#xa0;: %1. Pièces&#xa0;: %2.
</translation>
    </message>
    <message>
        <source>Usually: %1</source>
        <translation>En général&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 has only one take of it so far.</source>
        <translation>%1 n’en a qu’une prise pour l’instant.</translation>
    </message>
    <message>
        <source>--bars takes a range of bars, as 9-16, not “%1”.</source>
        <translation>--bars attend une plage de mesures, comme 9-16, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--where takes a column and its values, as school=Russian,Polish or year=1950-1970, not “%1”.</source>
        <translation>--where attend une colonne et ses valeurs, comme school=Russian,Polish ou year=1950-1970, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--table needs --csv and the file to write.</source>
        <translation>--table demande --csv et le fichier à écrire.</translation>
    </message>
    <message>
        <source>--table groups needs --group-by and a column.</source>
        <translation>--table groups demande --group-by et une colonne.</translation>
    </message>
    <message>
        <source>--%1 names “%2”, which is none of the columns: %3.</source>
        <translation>--%1 nomme «&#xa0;%2&#xa0;», qui n’est aucune des colonnes&#xa0;: %3.</translation>
    </message>
    <message>
        <source>--bars names %1, which no recording plays. The last bar is %2.</source>
        <translation>--bars nomme %1, qu’aucun enregistrement ne joue. La dernière mesure est la %2.</translation>
    </message>
    <message>
        <source>--section names “%1”, but no section has a name. Give them with --form or --name.</source>
        <translation>--section nomme «&#xa0;%1&#xa0;», mais aucune section n’a de nom. Donnez-en avec --form ou --name.</translation>
    </message>
    <message>
        <source>--section names “%1”, which is none of the sections: %2.</source>
        <translation>--section nomme «&#xa0;%1&#xa0;», qui n’est aucune des sections&#xa0;: %2.</translation>
    </message>
    <message>
        <source>What distances go by: %1. The first is the default.</source>
        <translation>Le critère des distances&#xa0;: %1. Le premier vaut par défaut.</translation>
    </message>
    <message>
        <source>Only these bars count, each time that they are played.</source>
        <translation>Seules ces mesures comptent, chaque fois qu’elles sont jouées.</translation>
    </message>
    <message>
        <source>Only the sections of this name count.</source>
        <translation>Seules les sections de ce nom comptent.</translation>
    </message>
    <message>
        <source>Only recordings with one of these values in a column of the manifest, or in a range such as year=1950-1970. May be repeated.</source>
        <translation>Seulement les enregistrements qui ont l’une de ces valeurs dans une colonne de l’inventaire, ou dans une plage comme year=1950-1970. Répétable.</translation>
    </message>
    <message>
        <source>Group the recordings by a column of the manifest, or by performer, year or decade.</source>
        <translation>Regrouper les enregistrements selon une colonne de l’inventaire, ou selon performer, year ou decade.</translation>
    </message>
    <message>
        <source>For compare: which table --csv writes, of %1.</source>
        <translation>Pour compare&#xa0;: le tableau qu’écrit --csv, parmi %1.</translation>
    </message>
    <message>
        <source>--where leaves no recording. The column “%1” has: %2.</source>
        <translation>--where ne laisse aucun enregistrement. La colonne «&#xa0;%1&#xa0;» contient&#xa0;: %2.</translation>
    </message>
    <message>
        <source>--size takes one-column, two-columns, or a width and maybe a height from %1 to %2 mm, as 85x60, not “%3”.</source>
        <translation>--size attend one-column, two-columns, ou une largeur et éventuellement une hauteur de %1 à %2 mm, comme 85x60, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>--type-size takes a number of points from %1 to %2, not “%3”.</source>
        <translation>--type-size attend un nombre de points de %1 à %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>For figure: what to draw, of %1.</source>
        <translation>Pour figure&#xa0;: ce qu’il faut tracer, parmi %1.</translation>
    </message>
    <message>
        <source>For figure: one of %1. For sections and years also one with _variability after it, or a parameter of the tempo model.</source>
        <translation>Pour figure&#xa0;: une grandeur parmi %1. Pour sections et years, aussi l’une d’elles suivie de _variability, ou un paramètre du modèle de tempo.</translation>
    </message>
    <message>
        <source>For figure: a recording to draw or to name. May be repeated.</source>
        <translation>Pour figure&#xa0;: un enregistrement à tracer ou à nommer. Répétable.</translation>
    </message>
    <message>
        <source>For figure: the piece, if several are open.</source>
        <translation>Pour figure&#xa0;: la pièce, si plusieurs sont ouvertes.</translation>
    </message>
    <message>
        <source>For figure: the theme or section whose returns are overlaid.</source>
        <translation>Pour figure&#xa0;: le thème ou la section dont les retours sont superposés.</translation>
    </message>
    <message>
        <source>For figure: the rows by name (the default), year, cluster or group.</source>
        <translation>Pour figure&#xa0;: l’ordre des lignes, par name (par défaut), year, cluster ou group.</translation>
    </message>
    <message>
        <source>For figure: bring the curves to one overall level.</source>
        <translation>Pour figure&#xa0;: ramener les courbes à un même niveau global.</translation>
    </message>
    <message>
        <source>For figure: one-column (85 mm; the default), two-columns (175 mm), or millimetres.</source>
        <translation>Pour figure&#xa0;: one-column (85 mm&#xa0;; par défaut), two-columns (175 mm), ou des millimètres.</translation>
    </message>
    <message>
        <source>For figure: the size of its smallest type, from 7 (the default).</source>
        <translation>Pour figure&#xa0;: le corps de ses plus petits caractères, à partir de 7 (par défaut).</translation>
    </message>
    <message>
        <source>For figure: greyscale, with dashes and markers.</source>
        <translation>Pour figure&#xa0;: en niveaux de gris, avec des tirets et des symboles.</translation>
    </message>
    <message>
        <source>For figure: its title. An empty one leaves it out.</source>
        <translation>Pour figure&#xa0;: son titre. S’il est vide, il est omis.</translation>
    </message>
    <message>
        <source>For figure: leave out the legend and the notes.</source>
        <translation>Pour figure&#xa0;: omettre la légende et les remarques.</translation>
    </message>
    <message>
        <source>--name takes bars and their name, as 9-16=Trio, not “%1”.</source>
        <translation>--name attend des mesures et leur nom, comme 9-16=Trio, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>its labels are of one recording, and %1 pieces are open.</source>
        <translation>ses marqueurs portent sur un seul enregistrement, et %1 pièces sont ouvertes.</translation>
    </message>
    <message>
        <source>The sections of the piece: a table, labels made on the first recording, marks for the score&apos;s rehearsal marks, or none.</source>
        <translation>Les sections de la pièce&#xa0;: un tableau, des marqueurs posés sur le premier enregistrement, marks pour les lettres de repère de la partition, ou none.</translation>
    </message>
    <message>
        <source>Name a section of the piece. May be repeated.</source>
        <translation>Nommer une section de la pièce. Répétable.</translation>
    </message>
    <message>
        <source>there is such a manifest already. Choose another name.</source>
        <translation>cet inventaire existe déjà. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>  No section has a name.
</source>
        <translation>  Aucune section n’a de nom.
</translation>
    </message>
    <message>
        <source>it was not written, since no section has a name.</source>
        <translation>il n’a pas été écrit, car aucune section n’a de nom.</translation>
    </message>
    <message>
        <source>“verify” takes one project, and no other file.</source>
        <translation>«&#xa0;verify&#xa0;» attend un projet, et aucun autre fichier.</translation>
    </message>
    <message>
        <source>it records no results to verify. Save it again, and it will.</source>
        <translation>il ne contient aucun résultat à vérifier. Sauvegardez-le de nouveau, et il en contiendra.</translation>
    </message>
    <message>
        <source>Recordings that could not be opened, and were not verified: %1.
</source>
        <translation>Enregistrements impossibles à ouvrir, donc non vérifiés&#xa0;: %1.
</translation>
    </message>
    <message>
        <source>The manifest lists several pieces: %1. Choose one with --where piece=TITLE, or use batch.</source>
        <translation>L’inventaire contient plusieurs pièces&#xa0;: %1. Choisissez-en une avec --where piece=TITRE, ou utilisez batch.</translation>
    </message>
    <message>
        <source>%1 was saved by a version with other methods. “agogic-cli verify” lists the results that have moved.</source>
        <translation>%1 a été sauvegardé par une version aux méthodes différentes. «&#xa0;agogic-cli verify&#xa0;» liste les résultats qui ont changé.</translation>
    </message>
    <message>
        <source>  Only: %1
</source>
        <translation>  Seulement&#xa0;: %1
</translation>
    </message>
    <message>
        <source>Trouble spots</source>
        <translation>Passages délicats</translation>
    </message>
    <message>
        <source>A piece can have at most %1 sections.</source>
        <translation>Une pièce peut avoir au plus %1 sections.</translation>
    </message>
    <message>
        <source>“%1” is no range of bars, such as 9-16.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une plage de mesures, comme 9-16.</translation>
    </message>
    <message>
        <source>“%1” would land on the row of “%2”, so nothing was pasted. Sort the rows alike, or open the spreadsheet as a manifest.</source>
        <translation>«&#xa0;%1&#xa0;» tomberait sur la ligne de «&#xa0;%2&#xa0;»&#xa0;; rien n’a donc été collé. Triez les lignes de la même façon, ou ouvrez le classeur comme inventaire.</translation>
    </message>
    <message>
        <source>“%1” is no year of a recording.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une année d’enregistrement.</translation>
    </message>
    <message>
        <source>“%1” does not name one of the open scores.</source>
        <translation>«&#xa0;%1&#xa0;» ne désigne aucune des partitions ouvertes.</translation>
    </message>
    <message>
        <source>All recordings of a piece have one score.</source>
        <translation>Tous les enregistrements d’une pièce ont la même partition.</translation>
    </message>
    <message>
        <source>Change of the Manifest</source>
        <translation>la modification de l’inventaire</translation>
    </message>
    <message>
        <source>Removal of a Column</source>
        <translation>le retrait d’une colonne</translation>
    </message>
    <message>
        <source>Renaming of a Column</source>
        <translation>le changement de nom d’une colonne</translation>
    </message>
    <message>
        <source>Import of the Form</source>
        <translation>l’import de la forme</translation>
    </message>
    <message>
        <source>None of these recordings can be analysed.</source>
        <translation>Aucun de ces enregistrements ne peut être analysé.</translation>
    </message>
    <message>
        <source>All that are open</source>
        <translation>Tous ceux qui sont ouverts</translation>
    </message>
    <message>
        <source>Those of the piece in view</source>
        <translation>Ceux de la pièce affichée</translation>
    </message>
    <message>
        <source>The one in view</source>
        <translation>Celui qui est affiché</translation>
    </message>
    <message>
        <source>&amp;Recordings:</source>
        <translation>&amp;Enregistrements&#xa0;:</translation>
    </message>
    <message>
        <source>Methods Paragraph</source>
        <translation>Paragraphe de méthodes</translation>
    </message>
    <message>
        <source>How the recordings are analysed with the present settings, and the works to cite. It is in English. Strike out what your paper does not use.</source>
        <translation>La façon dont les enregistrements sont analysés avec les réglages actuels, et les travaux à citer. Le texte est en anglais. Supprimez ce que votre article n’utilise pas.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>The distance on the Compare page: %1.</source>
        <translation>La distance de la page Comparer&#xa0;: %1.</translation>
    </message>
    <message>
        <source>it has no dynamics: those come from a MIDI take&apos;s velocities, from audio, or from a table of loudness.</source>
        <translation>il n’a pas de nuances&#xa0;: elles viennent des vélocités d’une prise MIDI, de l’audio, ou d’un tableau d’intensités.</translation>
    </message>
    <message>
        <source>onsets</source>
        <translation>attaques</translation>
    </message>
    <message>
        <source>the times of the beats</source>
        <translation>le minutage des temps</translation>
    </message>
    <message>
        <source>matched notes</source>
        <translation>notes appariées</translation>
    </message>
    <message>
        <source>median tempo</source>
        <translation>tempo médian</translation>
    </message>
    <message>
        <source>per cent of steady beats</source>
        <translation>pourcentage de temps stables</translation>
    </message>
    <message>
        <source>the places of the slowings</source>
        <translation>l’emplacement des ralentis</translation>
    </message>
    <message>
        <source>smoothed tempo</source>
        <translation>tempo lissé</translation>
    </message>
    <message>
        <source>noise of the tempo</source>
        <translation>bruit du tempo</translation>
    </message>
    <message>
        <source>phrase ends</source>
        <translation>fins de phrase</translation>
    </message>
    <message>
        <source>the places of the phrase ends</source>
        <translation>l’emplacement des fins de phrase</translation>
    </message>
    <message>
        <source>fit of the dynamics</source>
        <translation>ajustement des nuances</translation>
    </message>
    <message>
        <source>melody lead in ms</source>
        <translation>avance de la mélodie en ms</translation>
    </message>
    <message>
        <source>articulation in per cent</source>
        <translation>articulation en pourcentage</translation>
    </message>
    <message>
        <source>%1: %2, no longer found</source>
        <translation>%1&#xa0;: %2, résultat désormais absent</translation>
    </message>
    <message>
        <source>%1: %2, from %3 to %4</source>
        <translation>%1&#xa0;: %2, de %3 à %4</translation>
    </message>
    <message>
        <source>Agogic %1 saved this project. None of the results that it recorded has moved.</source>
        <translation>Agogic %1 a sauvegardé ce projet. Aucun des résultats consignés n’a changé.</translation>
    </message>
    <message>
        <source>Agogic %1 saved this project. Results have moved in %2 of its %3 recordings.</source>
        <translation>Agogic %1 a sauvegardé ce projet. Des résultats ont changé dans %2 de ses %3 enregistrements.</translation>
    </message>
    <message>
        <source>it has no intonation to measure: that comes from the sound of one voice or instrument, a note at a time.</source>
        <translation>il n’a pas de justesse à mesurer&#xa0;: il faut pour cela le son d’une seule voix ou d’un seul instrument, une note à la fois.</translation>
    </message>
    <message>
        <source>Articulation, melody</source>
        <translation>Articulation, mélodie</translation>
    </message>
    <message>
        <source>Articulation, inner voices</source>
        <translation>Articulation, voix intérieures</translation>
    </message>
    <message>
        <source>Articulation, bass</source>
        <translation>Articulation, basse</translation>
    </message>
    <message>
        <source>Melody lead</source>
        <translation>Avance de la mélodie</translation>
    </message>
    <message>
        <source>Bass anticipation</source>
        <translation>Anticipation de la basse</translation>
    </message>
    <message>
        <source>Chord spread</source>
        <translation>Étalement des accords</translation>
    </message>
    <message>
        <source>Voicing</source>
        <translation>Équilibre des voix</translation>
    </message>
    <message>
        <source>Pedal depth</source>
        <translation>Profondeur de la pédale</translation>
    </message>
    <message>
        <source>Pedal delay</source>
        <translation>Retard de la pédale</translation>
    </message>
    <message>
        <source>% of the written length</source>
        <translation>% de la durée écrite</translation>
    </message>
    <message>
        <source>velocity steps</source>
        <translation>points de vélocité</translation>
    </message>
    <message>
        <source>% of the way down</source>
        <translation>% de la course</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>it has no touch to measure: it has no pedal, and the keys need its score.</source>
        <translation>il n’a pas de toucher à mesurer&#xa0;: il n’a pas de pédale, et les touches demandent sa partition.</translation>
    </message>
    <message>
        <source>%1 sections</source>
        <translation>%1 sections</translation>
    </message>
    <message>
        <source>Tempo model: %1</source>
        <translation>Modèle de tempo&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: variability</source>
        <translation>%1&#xa0;: variabilité</translation>
    </message>
    <message>
        <source>variance, in beats a minute squared</source>
        <translation>variance, en (temps par minute)²</translation>
    </message>
    <message>
        <source>probability</source>
        <translation>probabilité</translation>
    </message>
    <message>
        <source>% of the tempo</source>
        <translation>% du tempo</translation>
    </message>
    <message>
        <source>Bars %1</source>
        <translation>Mesures %1</translation>
    </message>
    <message>
        <source>it lacks the measure “%1”.</source>
        <translation>il lui manque la grandeur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>d MMM</source>
        <comment>the format of a short date</comment>
        <translation>d MMM</translation>
    </message>
    <message>
        <source>First noted (%1): %2</source>
        <comment>a take&apos;s date, and a finding</comment>
        <translation>Première mention (%1)&#xa0;: %2</translation>
    </message>
    <message>
        <source>The piece was recorded %1, from %2 to %3.</source>
        <comment>twice, or 3 times</comment>
        <translation>La pièce a été enregistrée %1, du %2 au %3.</translation>
    </message>
    <message>
        <source>The piece was recorded %1.</source>
        <comment>twice, or 3 times</comment>
        <translation>La pièce a été enregistrée %1.</translation>
    </message>
    <message>
        <source>Practice sessions are left out of the comparison.</source>
        <translation>Les séances de travail sont exclues de la comparaison.</translation>
    </message>
    <message>
        <source>it names no sections. Give a table with the columns section, from_bar and to_bar, or named labels from Audacity or Sonic Visualiser.</source>
        <translation>il ne nomme aucune section. Fournissez un tableau aux colonnes section, from_bar et to_bar, ou des marqueurs nommés d’Audacity ou de Sonic Visualiser.</translation>
    </message>
    <message>
        <source>it lists bars, but has no column “section” with their names.</source>
        <translation>il liste des mesures, mais n’a pas de colonne «&#xa0;section&#xa0;» avec leurs noms.</translation>
    </message>
    <message>
        <source>it has headings, but no rows below them.</source>
        <translation>il a des en-têtes, mais aucune ligne dessous.</translation>
    </message>
    <message>
        <source>this section has no name.</source>
        <translation>cette section n’a pas de nom.</translation>
    </message>
    <message>
        <source>this row names no file.</source>
        <translation>cette ligne ne nomme aucun fichier.</translation>
    </message>
    <message>
        <source>the label “%1” lies after the end of %2. Import the labels with the recording that they were made on.</source>
        <translation>le marqueur «&#xa0;%1&#xa0;» se trouve après la fin de %2. Importez les marqueurs avec l’enregistrement sur lequel ils ont été posés.</translation>
    </message>
    <message>
        <source>it has no written score to take rehearsal marks from.</source>
        <translation>il n’a pas de partition écrite d’où tirer des lettres de repère.</translation>
    </message>
    <message>
        <source>it has no rehearsal marks.</source>
        <translation>il n’a pas de lettres de repère.</translation>
    </message>
    <message>
        <source>it has no sections for the piece “%1”.</source>
        <translation>il n’a pas de sections pour la pièce «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>it names sections, but does not say of which open piece. Open it with one piece, or give it a column “piece” with the titles.</source>
        <translation>il nomme des sections, sans dire de quelle pièce ouverte. Ouvrez-le avec une seule pièce, ou ajoutez-lui une colonne «&#xa0;piece&#xa0;» avec les titres.</translation>
    </message>
    <message>
        <source>%1 has no column “%2”.</source>
        <translation>%1 n’a pas de colonne «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>a manifest can list only files.</source>
        <translation>un inventaire ne peut lister que des fichiers.</translation>
    </message>
    <message>
        <source>a manifest can list only recordings and what goes with them.</source>
        <translation>un inventaire ne peut lister que des enregistrements et ce qui les accompagne.</translation>
    </message>
    <message>
        <source>no music, or too little, can be heard in it.</source>
        <translation>on n’y entend pas de musique, ou trop peu.</translation>
    </message>
    <message>
        <source>it is a manifest, which only lists recordings. Add the recordings and their scores themselves.</source>
        <translation>c’est un inventaire, qui ne fait que lister des enregistrements. Ajoutez les enregistrements eux-mêmes, et leurs partitions.</translation>
    </message>
    <message>
        <source>it is a table of sections, and the library holds no tables. Sections that you name while a student&apos;s piece is open are kept with that piece.</source>
        <translation>c’est un tableau de sections, et la bibliothèque ne garde pas de tableaux. Les sections que vous nommez quand la pièce d’un élève est ouverte sont conservées avec cette pièce.</translation>
    </message>
    <message>
        <source>Filed from the inbox: %1.</source>
        <translation>Classées depuis la boîte de réception&#xa0;: %1.</translation>
    </message>
    <message>
        <source>loudness curve</source>
        <translation>courbe d’intensité</translation>
    </message>
    <message>
        <source>melody&apos;s articulation</source>
        <translation>articulation de la mélodie</translation>
    </message>
    <message>
        <source>inner voices&apos; articulation</source>
        <translation>articulation des voix intérieures</translation>
    </message>
    <message>
        <source>bass&apos;s articulation</source>
        <translation>articulation de la basse</translation>
    </message>
    <message>
        <source>melody lead</source>
        <translation>avance de la mélodie</translation>
    </message>
    <message>
        <source>bass anticipation</source>
        <translation>anticipation de la basse</translation>
    </message>
    <message>
        <source>chord spread</source>
        <translation>étalement des accords</translation>
    </message>
    <message>
        <source>voicing</source>
        <translation>équilibre des voix</translation>
    </message>
    <message>
        <source>pedal depth</source>
        <translation>profondeur de la pédale</translation>
    </message>
    <message>
        <source>pedal delay</source>
        <translation>retard de la pédale</translation>
    </message>
    <message>
        <source>No performer has two recordings here, beside those of others, to test this distance on.</source>
        <translation>Aucun interprète n’a ici deux enregistrements, à côté de ceux des autres, pour mettre cette distance à l’épreuve.</translation>
    </message>
    <message>
        <source>The nearest stays so in %1 of the resamples.</source>
        <translation>Le plus proche le reste dans %1 des rééchantillonnages.</translation>
    </message>
    <message>
        <source>It is the same under the other priors.</source>
        <translation>C’est le même avec les autres a priori.</translation>
    </message>
    <message>
        <source>Under the other priors it is %1.</source>
        <translation>Avec les autres a priori, c’est %1.</translation>
    </message>
    <message>
        <source>none of them</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Clusters that survive resampling: %1.</source>
        <translation>Groupes qui résistent au rééchantillonnage&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Clusters that survive the other priors: %1.</source>
        <translation>Groupes qui résistent aux autres a priori&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A trend needs %1 performers or more, with recordings of different years.</source>
        <translation>Une tendance demande au moins %1 interprètes, avec des enregistrements d’années différentes.</translation>
    </message>
    <message>
        <source>%1 a decade (95%: %2 to %3). Recordings: %4, performers: %5.</source>
        <translation>%1 par décennie (95&#xa0;%&#xa0;: %2 à %3). Enregistrements&#xa0;: %4, interprètes&#xa0;: %5.</translation>
    </message>
    <message>
        <source>No clear trend: %1 a decade (95%: %2 to %3). Recordings: %4, performers: %5.</source>
        <translation>Pas de tendance nette&#xa0;: %1 par décennie (95&#xa0;%&#xa0;: %2 à %3). Enregistrements&#xa0;: %4, interprètes&#xa0;: %5.</translation>
    </message>
    <message>
        <source>in tune</source>
        <translation>juste</translation>
    </message>
    <message>
        <source>%1 cents flat</source>
        <translation>%1 cents trop bas</translation>
    </message>
    <message>
        <source>%1 cents sharp</source>
        <translation>%1 cents trop haut</translation>
    </message>
    <message>
        <source>vibrato %1 a second, ±%2 cents</source>
        <translation>vibrato de %1 par seconde, ±%2 cents</translation>
    </message>
    <message>
        <source>Recordings and Parameters</source>
        <translation>Enregistrements et paramètres</translation>
    </message>
    <message>
        <source>Summaries by Section</source>
        <translation>Résumés par section</translation>
    </message>
    <message>
        <source>Summaries by Group</source>
        <translation>Résumés par catégorie</translation>
    </message>
    <message>
        <source>Further Columns</source>
        <translation>Autres colonnes</translation>
    </message>
    <message>
        <source>Trends over the Years</source>
        <translation>Tendances au fil des ans</translation>
    </message>
    <message>
        <source>Curves and States</source>
        <translation>Courbes et états</translation>
    </message>
    <message>
        <source>Curves of Touch</source>
        <translation>Courbes du toucher</translation>
    </message>
    <message>
        <source>Departures</source>
        <translation>Écarts</translation>
    </message>
    <message>
        <source>Beat Lengths</source>
        <translation>Durées des temps</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Returns of Themes</source>
        <translation>Retours des thèmes</translation>
    </message>
    <message>
        <source>Distances by Section</source>
        <translation>Distances par section</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>Own Recordings Found</source>
        <translation>Enregistrements du même pianiste retrouvés</translation>
    </message>
    <message>
        <source>Possibly the Same</source>
        <translation>Doublons possibles</translation>
    </message>
    <message>
        <source>Bad Beats</source>
        <translation>Temps erronés</translation>
    </message>
    <message>
        <source>Own and Others</source>
        <translation>Soi et les autres</translation>
    </message>
    <message>
        <source>Mantel Tests</source>
        <translation>Tests de Mantel</translation>
    </message>
    <message>
        <source>Likeness of Performers</source>
        <translation>Ressemblance des interprètes</translation>
    </message>
    <message>
        <source>Duplicates by Name</source>
        <translation>Doublons par nom</translation>
    </message>
    <message>
        <source>Trends across Pieces</source>
        <translation>Tendances entre pièces</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Each dash is a note, higher if it is sharp and lower if it is flat, and the dashed line is the player&apos;s own tuning, which may drift; 100 cents are a semitone.</source>
        <translation>Chaque trait est une note, placée au-dessus si elle est trop haute et au-dessous si elle est trop basse&#xa0;; la ligne en tirets est le diapason de l’interprète, qui peut dériver&#xa0;; 100 cents font un demi-ton.</translation>
    </message>
    <message>
        <source>This needs the sound of one voice or instrument, a note at a time.</source>
        <translation>Il faut le son d’une seule voix ou d’un seul instrument, une note à la fois.</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>cents</translation>
    </message>
    <message>
        <source>own tuning</source>
        <translation>diapason propre</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>trop bas</translation>
    </message>
    <message>
        <source>sharp</source>
        <translation>trop haut</translation>
    </message>
    <message>
        <source>%1 at %2: %3</source>
        <translation>%1, %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Touch</source>
        <translation>Toucher</translation>
    </message>
    <message>
        <source>How the keys and the pedal were handled, as chosen under View: each dot is a note, a chord or a press of the pedal, and each line goes through the median of each bar.</source>
        <translation>Le jeu des touches et de la pédale, selon le choix fait dans Affichage&#xa0;: chaque point est une note, un accord ou un coup de pédale, et chaque ligne passe par la médiane de chaque mesure.</translation>
    </message>
    <message>
        <source>This needs a MIDI take in which the sustain pedal is used.</source>
        <translation>Il faut une prise MIDI où la pédale forte est utilisée.</translation>
    </message>
    <message>
        <source>This take has no notes of that kind.</source>
        <translation>Cette prise n’a pas de notes de ce genre.</translation>
    </message>
    <message>
        <source>This needs a MIDI take with its score.</source>
        <translation>Il faut une prise MIDI avec sa partition.</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1&#xa0;: %2 (%3)</translation>
    </message>
    <message>
        <source>r between pieces, %1</source>
        <translation>r entre les pièces, %1</translation>
    </message>
    <message>
        <source>%1, by bar</source>
        <translation>%1, par mesure</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>Each line is one performer, or the median of a group, over the median and the middle half of them all; click a line to hear it from that bar.</source>
        <translation>Chaque ligne est un interprète, ou la médiane d’une catégorie, sur fond de la médiane et de la moitié centrale de l’ensemble&#xa0;; cliquez sur une ligne pour l’entendre à partir de cette mesure.</translation>
    </message>
    <message>
        <source>median of</source>
        <translation>médiane de</translation>
    </message>
    <message>
        <source>median of %1 to %2</source>
        <translation>médiane de %1 à %2</translation>
    </message>
    <message>
        <source>%1: median %2, of %3</source>
        <translation>%1&#xa0;: médiane %2, sur %3</translation>
    </message>
    <message>
        <source>the rest (%1)</source>
        <translation>les autres (%1)</translation>
    </message>
    <message>
        <source>%1; stress %2</source>
        <translation>%1&#xa0;; stress %2</translation>
    </message>
    <message>
        <source>Likeness</source>
        <translation>Ressemblance</translation>
    </message>
    <message>
        <source>Each cell is two performers, in the same order across as down, and darker if they are nearer each other than most are, over the pieces that both recorded.</source>
        <translation>Chaque case représente deux interprètes, dans le même ordre en ligne et en colonne&#xa0;; elle est plus sombre s’ils sont plus proches que la plupart, sur les pièces que tous deux ont enregistrées.</translation>
    </message>
    <message>
        <source>This needs two performers who recorded the same pieces.</source>
        <translation>Il faut deux interprètes qui ont enregistré les mêmes pièces.</translation>
    </message>
    <message>
        <source>%1; the share of all pairs that are nearer</source>
        <translation>%1&#xa0;; part des paires qui sont plus proches</translation>
    </message>
    <message>
        <source>no shared piece</source>
        <translation>aucune pièce commune</translation>
    </message>
    <message>
        <source>%1 of all pairs are nearer. Pieces: %2</source>
        <translation>%1 des paires sont plus proches. Pièces&#xa0;: %2</translation>
    </message>
    <message>
        <source>Possibly the same recordings</source>
        <translation>Peut-être les mêmes enregistrements</translation>
    </message>
    <message>
        <source>Names under which the same recordings may have been issued, since even their small irregularities agree; click one to see such a pair.</source>
        <translation>Les noms sous lesquels les mêmes enregistrements ont pu paraître, car même leurs petites irrégularités concordent&#xa0;; cliquez sur l’un d’eux pour voir une telle paire.</translation>
    </message>
    <message>
        <source>No two recordings seem to be the same.</source>
        <translation>Aucun enregistrement ne semble identique à un autre.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>Shared pieces that agree: %1 of %2 (ρ = %3)</source>
        <translation>Pièces communes qui concordent&#xa0;: %1 sur %2 (ρ = %3)</translation>
    </message>
    <message>
        <source>Velocity by pitch</source>
        <translation>Vélocité selon la hauteur</translation>
    </message>
    <message>
        <source>Each dot is a note of the take in view, and the line is the cubic that predicts its velocity from its pitch alone, as Grachten et al. draw it.</source>
        <translation>Chaque point est une note de la prise affichée, et la ligne est la cubique qui prédit sa vélocité d’après sa seule hauteur, comme la tracent Grachten et al.</translation>
    </message>
    <message>
        <source>This needs a MIDI take whose velocities vary.</source>
        <translation>Il faut une prise MIDI dont les vélocités varient.</translation>
    </message>
    <message>
        <source>notes of %1</source>
        <translation>notes de %1</translation>
    </message>
    <message>
        <source>%1, r = %2</source>
        <translation>%1, r = %2</translation>
    </message>
    <message>
        <source>%1. Notes: %2; fitted velocity: %3</source>
        <translation>%1. Notes&#xa0;: %2&#xa0;; vélocité ajustée&#xa0;: %3</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Retours</translation>
    </message>
    <message>
        <source>Each line is one statement of a theme, or one time through a repeated section, from its own start; click one to hear it from there.</source>
        <translation>Chaque ligne est un énoncé d’un thème, ou un passage dans une section reprise, depuis son propre début&#xa0;; cliquez sur l’une d’elles pour l’entendre à partir de là.</translation>
    </message>
    <message>
        <source>This needs a form in which a section is repeated, or in which two have one name, as A and A′ do.</source>
        <translation>Il faut une forme où une section est reprise, ou dont deux sections portent le même nom, comme A et A′.</translation>
    </message>
    <message>
        <source>The recording in view has no values in “%1”.</source>
        <translation>L’enregistrement affiché n’a pas de valeurs dans «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>median</source>
        <translation>médiane</translation>
    </message>
    <message>
        <source>%1: %2, r = %3</source>
        <translation>%1&#xa0;: %2, r = %3</translation>
    </message>
    <message>
        <source>Against %1. %2.</source>
        <translation>Face à %1. %2.</translation>
    </message>
    <message>
        <source>Against %1, as medians over the recordings. %2.</source>
        <translation>Face à %1, en médianes sur les enregistrements. %2.</translation>
    </message>
    <message>
        <source>bar of the section</source>
        <translation>mesure de la section</translation>
    </message>
    <message>
        <source>%1, at one overall level</source>
        <translation>%1, à même niveau global</translation>
    </message>
    <message>
        <source>how sure it is that a phrase ends (0 to 100%), from %1</source>
        <translation>certitude d’une fin de phrase, de 0 à 100&#xa0;% (source&#xa0;: %1)</translation>
    </message>
    <message>
        <source>The recording in view has too few values here.</source>
        <translation>L’enregistrement affiché a trop peu de valeurs ici.</translation>
    </message>
    <message>
        <source>length in bars</source>
        <translation>longueur en mesures</translation>
    </message>
    <message>
        <source>Scape</source>
        <translation>Scape</translation>
    </message>
    <message>
        <source>Each point is a passage, over its middle and as high as it is long, against the whole at the top, as Sapp draws it; click one to hear it.</source>
        <translation>Chaque point est un passage, placé au-dessus de son milieu et d’autant plus haut qu’il est long, comparé à l’ensemble au sommet, comme le trace Sapp&#xa0;; cliquez sur l’un d’eux pour l’entendre.</translation>
    </message>
    <message>
        <source>%1, against its mean here</source>
        <translation>%1, face à sa moyenne ici</translation>
    </message>
    <message>
        <source>Nearest at every scale</source>
        <translation>Le plus proche à chaque échelle</translation>
    </message>
    <message>
        <source>Each point is a passage, over its middle and as high as it is long, in the colour of whoever shapes it most as the performer in view does; click one to hear it.</source>
        <translation>Chaque point est un passage, placé au-dessus de son milieu et d’autant plus haut qu’il est long, dans la couleur de celui qui le conduit le plus comme l’interprète affiché&#xa0;; cliquez sur l’un d’eux pour l’entendre.</translation>
    </message>
    <message>
        <source>%1, who is nearest</source>
        <translation>%1, qui est le plus proche</translation>
    </message>
    <message>
        <source>any other</source>
        <translation>tout autre</translation>
    </message>
    <message>
        <source>the average of the others</source>
        <translation>la moyenne des autres</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Sections</translation>
    </message>
    <message>
        <source>Scapes</source>
        <translation>Scapes</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Années</translation>
    </message>
    <message>
        <source>Performers</source>
        <translation>Interprètes</translation>
    </message>
    <message>
        <source>Whole piece</source>
        <translation>Toute la pièce</translation>
    </message>
    <message>
        <source>By section</source>
        <translation>Par section</translation>
    </message>
    <message>
        <source>Each dot is one recording in one section, over the median and the middle half of them all; click one to hear it there.</source>
        <translation>Chaque point est un enregistrement dans une section, sur fond de la médiane et de la moitié centrale de l’ensemble&#xa0;; cliquez sur l’un d’eux pour l’entendre à cet endroit.</translation>
    </message>
    <message>
        <source>% from the piece&apos;s mean</source>
        <translation>% d’écart à la moyenne de la pièce</translation>
    </message>
    <message>
        <source>year of the recording</source>
        <translation>année de l’enregistrement</translation>
    </message>
    <message>
        <source>Each point is a recording, and the line is their trend; its band allows for one performer having many recordings. Click a point to see that recording.</source>
        <translation>Chaque point est un enregistrement, et la ligne est leur tendance&#xa0;; sa bande tient compte de ce qu’un interprète peut avoir plusieurs enregistrements. Cliquez sur un point pour voir cet enregistrement.</translation>
    </message>
    <message>
        <source>%1, against the mean of each piece</source>
        <translation>%1, face à la moyenne de chaque pièce</translation>
    </message>
    <message>
        <source>trend, with its 95% band</source>
        <translation>tendance, avec sa bande à 95&#xa0;%</translation>
    </message>
    <message>
        <source>This needs the years of the recordings, from their names or a manifest.</source>
        <translation>Il faut les années des enregistrements, tirées de leurs noms ou d’un inventaire.</translation>
    </message>
    <message>
        <source>In this piece</source>
        <translation>Dans cette pièce</translation>
    </message>
    <message>
        <source>Across pieces</source>
        <translation>Entre pièces</translation>
    </message>
    <message>
        <source>This needs the recordings of a second piece.</source>
        <translation>Il faut les enregistrements d’une deuxième pièce.</translation>
    </message>
    <message>
        <source>“%1” would be cut. Make the figure larger, or its type smaller.</source>
        <translation>«&#xa0;%1&#xa0;» serait coupé. Agrandissez la figure, ou réduisez ses caractères.</translation>
    </message>
    <message>
        <source>“%1” runs into “%2”. A larger figure would have room for both.</source>
        <translation>«&#xa0;%1&#xa0;» chevauche «&#xa0;%2&#xa0;». Une figure plus grande aurait la place pour les deux.</translation>
    </message>
    <message>
        <source>It needs a height of %1 mm or more, or fewer recordings.</source>
        <translation>Il lui faut une hauteur d’au moins %1 mm, ou moins d’enregistrements.</translation>
    </message>
    <message>
        <source>It would be %1 mm high. Choose fewer recordings.</source>
        <translation>Elle ferait %1 mm de haut. Choisissez moins d’enregistrements.</translation>
    </message>
    <message>
        <source>the figure was not written. %1</source>
        <translation>la figure n’a pas été écrite. %1</translation>
    </message>
    <message>
        <source>States</source>
        <translation>États</translation>
    </message>
    <message>
        <source>Phrase ends</source>
        <translation>Fins de phrase</translation>
    </message>
    <message>
        <source>A curve for each performer</source>
        <translation>Une courbe par interprète</translation>
    </message>
    <message>
        <source>Over the years</source>
        <translation>Au fil des ans</translation>
    </message>
    <message>
        <source>Over the years, across pieces</source>
        <translation>Au fil des ans, entre pièces</translation>
    </message>
    <message>
        <source>Dynamics of each voice</source>
        <translation>Nuances de chaque voix</translation>
    </message>
    <message>
        <source>very flat</source>
        <translation>bien trop bas</translation>
    </message>
    <message>
        <source>very sharp</source>
        <translation>bien trop haut</translation>
    </message>
    <message>
        <source>Intonation</source>
        <translation>Justesse</translation>
    </message>
    <message>
        <source>%1% of the loudest</source>
        <translation>%1&#xa0;% du maximum</translation>
    </message>
    <message>
        <source>There is too little to resample, so it is not known how sure the nearest is.
</source>
        <translation>Il y a trop peu de données pour rééchantillonner&#xa0;: on ne sait donc pas si le plus proche est sûr.
</translation>
    </message>
    <message>
        <source>Over the years (%1)</source>
        <translation>Au fil des ans (%1)</translation>
    </message>
    <message>
        <source>That tuning ends %1 cents lower than it began.</source>
        <translation>Ce diapason finit %1 cents plus bas qu’au début.</translation>
    </message>
    <message>
        <source>That tuning ends %1 cents higher than it began.</source>
        <translation>Ce diapason finit %1 cents plus haut qu’au début.</translation>
    </message>
    <message>
        <source>Notes measured: %1. Half are within %2 cents of the player&apos;s own tuning.</source>
        <translation>Notes mesurées&#xa0;: %1. La moitié est à moins de %2 cents du diapason propre de l’interprète.</translation>
    </message>
    <message>
        <source>With no score, each note is taken for the nearest semitone, so a drift or a note that is far out may go unseen.</source>
        <translation>Sans partition, chaque note est prise pour le demi-ton le plus proche&#xa0;: une dérive ou une note très fausse peut donc passer inaperçue.</translation>
    </message>
    <message>
        <source>For render, align, review, progress, practice, score, figure, manifest, form, record and save: the file to write. For onsets, tempo and phrases: labels for Sonic Visualiser (.svl) or Audacity (.txt). For batch and listen: the folder.</source>
        <translation>Pour render, align, review, progress, practice, score, figure, manifest, form, record et save&#xa0;: le fichier à écrire. Pour onsets, tempo et phrases&#xa0;: des étiquettes pour Sonic Visualiser (.svl) ou Audacity (.txt). Pour batch et listen&#xa0;: le dossier.</translation>
    </message>
    <message>
        <source>This distance finds a performer&apos;s own other recording for %1 of %2. Chance would find %3.</source>
        <translation>Cette distance retrouve l’autre enregistrement du même interprète dans %1 cas sur %2. Le hasard en trouverait %3.</translation>
    </message>
    <message>
        <source>cents from the nearest semitone</source>
        <translation>cents depuis le demi-ton le plus proche</translation>
    </message>
    <message>
        <source>as heard</source>
        <translation>telle qu’entendue</translation>
    </message>
    <message>
        <source>median of fewer than %1</source>
        <translation>médiane de moins de %1</translation>
    </message>
    <message>
        <source>voices need the velocity of each note, which comes from a MIDI take or from the sound of a piano.</source>
        <translation>les voix demandent la vélocité de chaque note, qui vient d’une prise MIDI ou du son d’un piano.</translation>
    </message>
    <message>
        <source>it has no touch to measure: that comes from a MIDI take, or from the sound of a piano with its score.</source>
        <translation>il n’y a pas de toucher à mesurer&#xa0;: il faut une prise MIDI, ou le son d’un piano avec sa partition.</translation>
    </message>
    <message>
        <source>%1, estimated from the sound</source>
        <translation>%1, estimation d’après le son</translation>
    </message>
    <message>
        <source>%1 followed</source>
        <translation>%1 suivies</translation>
    </message>
    <message>
        <source>playing smoothed dynamics needs a MIDI take, whose velocities can be set.</source>
        <translation>jouer des nuances lissées demande une prise MIDI, dont les vélocités peuvent être réglées.</translation>
    </message>
    <message>
        <source>Each dash is a note, for as long as it is held, and a bar under them is a sustain pedal; with a score, the slips are marked and its signs stand below, and audio has its waveform behind.</source>
        <translation>Chaque trait est une note, aussi longue qu’elle est tenue, et une barre en dessous est une pédale forte&#xa0;; avec une partition, les fautes sont marquées et ses signes figurent dessous, et l’audio a sa forme d’onde en fond.</translation>
    </message>
    <message>
        <source>estimated velocity, smoothed by voice</source>
        <translation>vélocité estimée, lissée par voix</translation>
    </message>
    <message>
        <source>Estimated from the sound</source>
        <translation>Estimation d’après le son</translation>
    </message>
    <message>
        <source>Sounding length, melody</source>
        <translation>Durée sonore, mélodie</translation>
    </message>
    <message>
        <source>Notes ring on here, so the sustain pedal seems to be down.</source>
        <translation>Des notes résonnent encore ici&#xa0;: la pédale forte semble enfoncée.</translation>
    </message>
    <message>
        <source>This needs a MIDI take or the sound of a piano, with its score.</source>
        <translation>Il faut une prise MIDI ou le son d’un piano, avec sa partition.</translation>
    </message>
    <message>
        <source>pedal, where it can be heard</source>
        <translation>pédale, là où elle s’entend</translation>
    </message>
    <message>
        <source>This needs a MIDI take, or the sound of a piano.</source>
        <translation>Il faut une prise MIDI, ou le son d’un piano.</translation>
    </message>
    <message>
        <source>Estimated from the sound, with the pedal</source>
        <translation>Estimation d’après le son, pédale comprise</translation>
    </message>
    <message>
        <source>Sounds for about %1 s, %2 of its length</source>
        <translation>Sonne environ %1 s, soit %2 de sa durée</translation>
    </message>
</context>
<context>
    <name>agogic::app::AssignDialog</name>
    <message>
        <source>Leave as it is</source>
        <translation>Laisser tel quel</translation>
    </message>
    <message>
        <source>It is the teacher&apos;s model, for all students</source>
        <translation>C’est le modèle du professeur, pour tous les élèves</translation>
    </message>
    <message>
        <source>Assign the Take</source>
        <translation>Attribuer la prise</translation>
    </message>
    <message>
        <source>Assign %1 Takes</source>
        <translation>Attribuer %1 prises</translation>
    </message>
    <message>
        <source>Choose from the lists, or type a new name.</source>
        <translation>Choisissez dans les listes, ou saisissez un nouveau nom.</translation>
    </message>
    <message>
        <source>&amp;Student:</source>
        <translation>É&amp;lève&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Piece:</source>
        <translation>&amp;Pièce&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Date:</source>
        <translation>&amp;Date&#xa0;:</translation>
    </message>
</context>
<context>
    <name>agogic::app::AssignmentList</name>
    <message>
        <source>Assignments</source>
        <translation>Devoirs</translation>
    </message>
    <message>
        <source>Set last time (%1)</source>
        <translation>Donnés la dernière fois (%1)</translation>
    </message>
    <message>
        <source>Set on %1 (%2)</source>
        <comment>a date, and a count of assignments</comment>
        <translation>Donnés le %1 (%2)</translation>
    </message>
</context>
<context>
    <name>agogic::app::AttemptsPanel</name>
    <message>
        <source>Earlier attempts</source>
        <translation>Essais précédents</translation>
    </message>
    <message>
        <source>Practising</source>
        <translation>Travail en cours</translation>
    </message>
    <message>
        <source>Play the shaded bars, pause, and play them again.</source>
        <translation>Jouez les mesures grisées, faites une pause, puis rejouez-les.</translation>
    </message>
    <message>
        <source>Attempt %1</source>
        <translation>Essai %1</translation>
    </message>
    <message>
        <source>Attempt %1: %2</source>
        <translation>Essai %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>agogic::app::CatalogueModel</name>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Élève</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Question</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Model take</source>
        <translation>Prise modèle</translation>
    </message>
    <message>
        <source>No score</source>
        <translation>Pas de partition</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>%1 model take</source>
        <translation>%1 prise modèle</translation>
    </message>
    <message>
        <source>%1 model takes</source>
        <translation>%1 prises modèles</translation>
    </message>
    <message>
        <source>No takes yet</source>
        <translation>Pas encore de prises</translation>
    </message>
    <message>
        <source>%1 piece</source>
        <translation>%1 pièce</translation>
    </message>
    <message>
        <source>%1 pieces</source>
        <translation>%1 pièces</translation>
    </message>
    <message>
        <source>%1 take</source>
        <translation>%1 prise</translation>
    </message>
    <message>
        <source>%1 takes</source>
        <translation>%1 prises</translation>
    </message>
</context>
<context>
    <name>agogic::app::ComparePage</name>
    <message>
        <source>Rows show</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>States</source>
        <translation>États</translation>
    </message>
    <message>
        <source>Phrase ends</source>
        <translation>Fins de phrase</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Trier par</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Face à</translation>
    </message>
    <message>
        <source>Strict time</source>
        <translation>Tempo strict</translation>
    </message>
    <message>
        <source>The recording in view</source>
        <translation>L’enregistrement affiché</translation>
    </message>
    <message>
        <source>Each other, in all pairs</source>
        <translation>Tous, deux à deux</translation>
    </message>
    <message>
        <source>Through a spline</source>
        <translation>Par une spline</translation>
    </message>
    <message>
        <source>Evens out the errors of single onsets, as in audio, and with them the shape of the bar.</source>
        <translation>Atténue les erreurs des attaques isolées, comme en audio, et avec elles le profil de la mesure.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>Even out overall levels</source>
        <translation>Égaliser les niveaux</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Catégorie</translation>
    </message>
    <message>
        <source>Returns of</source>
        <translation>Retours de</translation>
    </message>
    <message>
        <source>In the median of all</source>
        <translation>Dans la médiane de tous</translation>
    </message>
</context>
<context>
    <name>agogic::app::ComparePanel</name>
    <message>
        <source>Against the others</source>
        <translation>Face aux autres</translation>
    </message>
    <message>
        <source>Make version B</source>
        <translation>Créer la version B</translation>
    </message>
    <message>
        <source>Phrasing</source>
        <translation>Phrasé</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Style</translation>
    </message>
    <message>
        <source>Tempo curve</source>
        <translation>Courbe de tempo</translation>
    </message>
    <message>
        <source>Distance by</source>
        <translation>Distance par</translation>
    </message>
    <message>
        <source>Phrase length</source>
        <translation>Long. de phrase</translation>
    </message>
    <message>
        <source>Click to see how their phrase ends match.</source>
        <translation>Cliquez pour voir comment leurs fins de phrase s’apparient.</translation>
    </message>
    <message>
        <source>Nearest, by %1</source>
        <translation>Plus proches, par %1</translation>
    </message>
    <message>
        <source>%1  ·  %2</source>
        <translation>%1  ·  %2</translation>
    </message>
    <message>
        <source>Possibly the same recording</source>
        <translation>Peut-être le même enregistrement</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>Their small irregularities correlate by %1.</source>
        <translation>Leurs petites irrégularités ont une corrélation de %1.</translation>
    </message>
    <message>
        <source>It is left out. Right-click it in the list to take it in again.</source>
        <translation>Il est exclu. Faites un clic droit dessus dans la liste pour le réintégrer.</translation>
    </message>
    <message>
        <source>Departs most</source>
        <translation>Plus grand écart</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, once overall speeds are evened out. Click to hear.</source>
        <translation>%1, une fois les vitesses globales égalisées. Cliquez pour écouter.</translation>
    </message>
    <message>
        <source>No bar stands out.</source>
        <translation>Aucune mesure ne ressort.</translation>
    </message>
    <message>
        <source>Open more recordings of this piece.</source>
        <translation>Ouvrez d’autres enregistrements de cette pièce.</translation>
    </message>
    <message>
        <source>Doubtful data</source>
        <translation>Données douteuses</translation>
    </message>
    <message>
        <source>Impossible beats: %1. Right-click it in the list to leave it out.</source>
        <translation>Temps impossibles&#xa0;: %1. Faites un clic droit dessus dans la liste pour l’exclure.</translation>
    </message>
    <message>
        <source>&lt;p&gt;Phrasing: where their phrases end. Style: the fitted parameters, wherever in the piece they show. Tempo curve: how their tempi rise and fall together. The rest: the same for that measure.</source>
        <translation>&lt;p&gt;Phrasé&#xa0;: où finissent leurs phrases. Style&#xa0;: les paramètres ajustés, où qu’ils se manifestent dans la pièce. Courbe de tempo&#xa0;: comment leurs tempos montent et descendent ensemble. Les autres&#xa0;: de même, pour la grandeur en question.</translation>
    </message>
    <message>
        <source>It does not pass the filter.</source>
        <translation>Le filtre l’exclut.</translation>
    </message>
</context>
<context>
    <name>agogic::app::Comparer</name>
    <message>
        <source>Analysing…</source>
        <translation>Analyse…</translation>
    </message>
    <message>
        <source>This recording has no beats to compare.</source>
        <translation>Cet enregistrement n’a pas de temps à comparer.</translation>
    </message>
    <message>
        <source>All recordings of this piece are left out.</source>
        <translation>Tous les enregistrements de cette pièce sont exclus.</translation>
    </message>
    <message>
        <source>No recording of this piece passes the filter, plays that part and has what the distance goes by.</source>
        <translation>Aucun enregistrement de cette pièce ne passe le filtre tout en jouant ce passage et en ayant ce sur quoi porte la distance.</translation>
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
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Additive</source>
        <translation>Additif</translation>
    </message>
    <message>
        <source>Multiplicative</source>
        <translation>Multiplicatif</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalles</translation>
    </message>
    <message>
        <source>The model works on beats a minute, on their logarithm, or on the seconds between notes. Automatic is multiplicative, or additive under the published priors.</source>
        <translation>Le modèle travaille sur les temps par minute, sur leur logarithme ou sur les secondes entre les notes. En automatique, il est multiplicatif, ou additif avec les a priori publiés.</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>A priori</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptatifs</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Publiés</translation>
    </message>
    <message>
        <source>Adaptive priors suit any piece. The published ones reproduce the papers, which studied mazurkas.</source>
        <translation>Les a priori adaptatifs conviennent à toute pièce. Les a priori publiés reproduisent les articles, qui portaient sur des mazurkas.</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Sections</translation>
    </message>
    <message>
        <source>By tempo marks</source>
        <translation>Selon la partition</translation>
    </message>
    <message>
        <source>From the playing</source>
        <translation>Selon le jeu</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Each section has a mean tempo of its own. To draw one, select its bars and use the Mark menu.</source>
        <translation>Chaque section a son propre tempo moyen. Pour en tracer une, sélectionnez ses mesures et utilisez le menu Marquer.</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>Nuances</translation>
    </message>
    <message>
        <source>Markings, pitch</source>
        <translation>Signes, hauteur</translation>
    </message>
    <message>
        <source>Markings alone</source>
        <translation>Signes seuls</translation>
    </message>
    <message>
        <source>Pitch alone</source>
        <translation>Hauteur seule</translation>
    </message>
    <message>
        <source>Kinds, pitch</source>
        <translation>Types, hauteur</translation>
    </message>
    <message>
        <source>In context, pitch</source>
        <translation>Contexte, hauteur</translation>
    </message>
    <message>
        <source>What explains the loudness. With kinds, all markings of one kind share a weight; in context, swells are told apart by the levels around them.</source>
        <translation>Ce qui explique l’intensité. Les signes sont les indications de nuances. Avec les types, tous les signes d’un même type partagent un poids&#xa0;; avec le contexte, les soufflets se distinguent par les nuances qui les entourent.</translation>
    </message>
    <message>
        <source>Edit and Test the Priors…</source>
        <translation>Régler et tester les a priori…</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
</context>
<context>
    <name>agogic::app::DocumentStore</name>
    <message>
        <source>Change of Priors</source>
        <translation>le changement d’a priori</translation>
    </message>
    <message>
        <source>Change of Phrase Length</source>
        <translation>le changement de longueur de phrase</translation>
    </message>
    <message>
        <source>Change of Model</source>
        <translation>le changement de modèle</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>l’ouverture</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>la fermeture</translation>
    </message>
    <message>
        <source>That recording has been closed meanwhile.</source>
        <translation>Cet enregistrement a été fermé entre-temps.</translation>
    </message>
</context>
<context>
    <name>agogic::app::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Edit Beats</source>
        <translation>Modifier les temps</translation>
    </message>
    <message>
        <source>Drag, add and delete beats and alignment points (E)</source>
        <translation>Déplacer, ajouter et supprimer des temps et des points d’alignement (E)</translation>
    </message>
    <message>
        <source>Tap a Beat</source>
        <translation>Battre un temps</translation>
    </message>
    <message>
        <source>Click on the Beats</source>
        <translation>Clic sur chaque temps</translation>
    </message>
    <message>
        <source>Clicks</source>
        <translation>Clics</translation>
    </message>
    <message>
        <source>Hear a click on each beat, to check them by ear (C)</source>
        <translation>Entendre un clic sur chaque temps, pour les vérifier à l’oreille (C)</translation>
    </message>
    <message>
        <source>Clear the Corrections</source>
        <translation>Effacer les corrections</translation>
    </message>
    <message>
        <source>Do Without the Score</source>
        <translation>Se passer de la partition</translation>
    </message>
    <message>
        <source>Twice as Many Beats</source>
        <translation>Deux fois plus de temps</translation>
    </message>
    <message>
        <source>Three Times as Many Beats</source>
        <translation>Trois fois plus de temps</translation>
    </message>
    <message>
        <source>Half as Many Beats</source>
        <translation>Deux fois moins de temps</translation>
    </message>
    <message>
        <source>A Third as Many Beats</source>
        <translation>Trois fois moins de temps</translation>
    </message>
    <message>
        <source>Downbeat One Beat Earlier</source>
        <translation>Premier temps un temps plus tôt</translation>
    </message>
    <message>
        <source>Downbeat One Beat Later</source>
        <translation>Premier temps un temps plus tard</translation>
    </message>
    <message>
        <source>Add a Point Here</source>
        <translation>Ajouter un point ici</translation>
    </message>
    <message>
        <source>Delete the Nearest Point</source>
        <translation>Supprimer le point le plus proche</translation>
    </message>
    <message>
        <source>Move the Nearest Point Earlier</source>
        <translation>Placer plus tôt le point le plus proche</translation>
    </message>
    <message>
        <source>Move the Nearest Point Later</source>
        <translation>Placer plus tard le point le plus proche</translation>
    </message>
    <message>
        <source>Say Which Bar Begins Here…</source>
        <translation>Indiquer la mesure qui commence ici…</translation>
    </message>
    <message>
        <source>Which Bar?</source>
        <translation>Quelle mesure&#xa0;?</translation>
    </message>
    <message>
        <source>The printed number of the bar that begins here:</source>
        <translation>Numéro imprimé de la mesure qui commence ici&#xa0;:</translation>
    </message>
    <message>
        <source>The movement:</source>
        <translation>Le mouvement&#xa0;:</translation>
    </message>
</context>
<context>
    <name>agogic::app::EditingDialog</name>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
</context>
<context>
    <name>agogic::app::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>Figure as PNG…</source>
        <translation>Figure en PNG…</translation>
    </message>
    <message>
        <source>Figure as PDF…</source>
        <translation>Figure en PDF…</translation>
    </message>
    <message>
        <source>Figure as SVG…</source>
        <translation>Figure en SVG…</translation>
    </message>
    <message>
        <source>Findings as CSV…</source>
        <translation>Observations en CSV…</translation>
    </message>
    <message>
        <source> findings.csv</source>
        <translation> observations.csv</translation>
    </message>
    <message>
        <source>Tempo as CSV…</source>
        <translation>Tempo en CSV…</translation>
    </message>
    <message>
        <source> tempo.csv</source>
        <translation> tempo.csv</translation>
    </message>
    <message>
        <source>Sensitivity to the Priors as CSV…</source>
        <translation>Sensibilité aux a priori en CSV…</translation>
    </message>
    <message>
        <source> sensitivity.csv</source>
        <translation> sensibilité.csv</translation>
    </message>
    <message>
        <source>Phrase Ends as CSV…</source>
        <translation>Fins de phrase en CSV…</translation>
    </message>
    <message>
        <source> phrases.csv</source>
        <translation> phrases.csv</translation>
    </message>
    <message>
        <source>Matching as CSV…</source>
        <translation>Appariement en CSV…</translation>
    </message>
    <message>
        <source> matching.csv</source>
        <translation> appariement.csv</translation>
    </message>
    <message>
        <source>Dynamics as CSV…</source>
        <translation>Nuances en CSV…</translation>
    </message>
    <message>
        <source> dynamics.csv</source>
        <translation> nuances.csv</translation>
    </message>
    <message>
        <source>Voices as CSV…</source>
        <translation>Voix en CSV…</translation>
    </message>
    <message>
        <source> voices.csv</source>
        <translation> voix.csv</translation>
    </message>
    <message>
        <source>Predicted Dynamics as CSV…</source>
        <translation>Nuances prédites en CSV…</translation>
    </message>
    <message>
        <source> prediction.csv</source>
        <translation> prédiction.csv</translation>
    </message>
    <message>
        <source>Worm as CSV…</source>
        <translation>Ver en CSV…</translation>
    </message>
    <message>
        <source> worm.csv</source>
        <translation> ver.csv</translation>
    </message>
    <message>
        <source>Aligned Notes as CSV…</source>
        <translation>Notes alignées en CSV…</translation>
    </message>
    <message>
        <source> notes.csv</source>
        <translation> notes.csv</translation>
    </message>
    <message>
        <source>Aligned Notes as a Match File…</source>
        <translation>Notes alignées en fichier match…</translation>
    </message>
    <message>
        <source>All Numbers as JSON…</source>
        <translation>Tous les chiffres en JSON…</translation>
    </message>
    <message>
        <source>Version B as MIDI…</source>
        <translation>Version B en MIDI…</translation>
    </message>
    <message>
        <source>Version B as WAV…</source>
        <translation>Version B en WAV…</translation>
    </message>
    <message>
        <source>Version B as FLAC…</source>
        <translation>Version B en FLAC…</translation>
    </message>
    <message>
        <source>What Plays Now as WAV…</source>
        <translation>Lecture actuelle en WAV…</translation>
    </message>
    <message>
        <source> practice.wav</source>
        <translation> travail.wav</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>All Its Figures as PDF…</source>
        <translation>Toutes ses figures en PDF…</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Fichiers %1 (*.%2)</translation>
    </message>
    <message>
        <source>For Sonic Visualiser</source>
        <translation>Pour Sonic Visualiser</translation>
    </message>
    <message>
        <source>For Audacity</source>
        <translation>Pour Audacity</translation>
    </message>
    <message>
        <source>Beats…</source>
        <translation>Temps…</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> temps</translation>
    </message>
    <message>
        <source>States…</source>
        <translation>États…</translation>
    </message>
    <message>
        <source> states</source>
        <translation> états</translation>
    </message>
    <message>
        <source>Phrase Boundaries…</source>
        <translation>Limites des phrases…</translation>
    </message>
    <message>
        <source> phrases</source>
        <translation> phrases</translation>
    </message>
    <message>
        <source>Score as PDF…</source>
        <translation>Partition en PDF…</translation>
    </message>
    <message>
        <source> score</source>
        <translation> partition</translation>
    </message>
    <message>
        <source>Score as SVG…</source>
        <translation>Partition en SVG…</translation>
    </message>
    <message>
        <source>Score as PNG…</source>
        <translation>Partition en PNG…</translation>
    </message>
    <message>
        <source>Figure for Print…</source>
        <translation>Figure à imprimer…</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Chiffres</translation>
    </message>
    <message>
        <source>Touch as CSV…</source>
        <translation>Toucher en CSV…</translation>
    </message>
    <message>
        <source> touch.csv</source>
        <translation> toucher.csv</translation>
    </message>
    <message>
        <source>Intonation as CSV…</source>
        <translation>Justesse en CSV…</translation>
    </message>
    <message>
        <source> intonation.csv</source>
        <translation> justesse.csv</translation>
    </message>
    <message>
        <source>Figures (*.pdf *.svg *.png)</source>
        <translation>Figures (*.pdf *.svg *.png)</translation>
    </message>
    <message>
        <source>%1 as CSV…</source>
        <translation>%1 en CSV…</translation>
    </message>
</context>
<context>
    <name>agogic::app::FigureDialog</name>
    <message>
        <source>Panel</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Grandeur</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>Grouper par</translation>
    </message>
    <message>
        <source>Save its numbers beside it, as CSV</source>
        <translation>Sauvegarder ses chiffres à côté, en CSV</translation>
    </message>
    <message>
        <source>At its printed size</source>
        <translation>À sa taille d’impression</translation>
    </message>
    <message>
        <source>Figure for Print</source>
        <translation>Figure à imprimer</translation>
    </message>
    <message>
        <source>Lane: %1</source>
        <translation>Piste&#xa0;: %1</translation>
    </message>
    <message>
        <source>Performers</source>
        <translation>Interprètes</translation>
    </message>
    <message>
        <source>Those that are ticked are drawn or named, against all the rest.</source>
        <translation>Ceux qui sont cochés sont tracés ou nommés, sur fond de tous les autres.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Sauvegarder…</translation>
    </message>
    <message>
        <source>No recording plays enough of “%1”.</source>
        <translation>Aucun enregistrement ne joue assez de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 × %2 mm.</source>
        <translation>%1 × %2 mm.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse…</translation>
    </message>
</context>
<context>
    <name>agogic::app::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open takes, scores, tables or a project (Ctrl+O)</source>
        <translation>Ouvrir des prises, des partitions, des tableaux ou un projet (Ctrl+O)</translation>
    </message>
    <message>
        <source>Open a &amp;Folder…</source>
        <translation>Ouvrir un &amp;dossier…</translation>
    </message>
    <message>
        <source>Open a Folder</source>
        <translation>Ouvrir un dossier</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open the &amp;Example</source>
        <translation>Ouvrir l’&amp;exemple</translation>
    </message>
    <message>
        <source>Open &amp;As</source>
        <translation>Ouvrir &amp;comme</translation>
    </message>
    <message>
        <source>Beats of a Take…</source>
        <translation>Temps d’une prise…</translation>
    </message>
    <message>
        <source>Score…</source>
        <translation>Partition…</translation>
    </message>
    <message>
        <source>Loudness Table…</source>
        <translation>Tableau d’intensités…</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>&amp;Sauvegarder le projet</translation>
    </message>
    <message>
        <source>Sa&amp;ve Project As…</source>
        <translation>Sau&amp;vegarder le projet sous…</translation>
    </message>
    <message>
        <source>Nothing Yet</source>
        <translation>Rien pour l’instant</translation>
    </message>
    <message>
        <source>&amp;Close File</source>
        <translation>&amp;Fermer le fichier</translation>
    </message>
    <message>
        <source>Close A&amp;ll</source>
        <translation>&amp;Tout fermer</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>No Score Is Open</source>
        <translation>Aucune partition ouverte</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Travail non sauvegardé</translation>
    </message>
    <message>
        <source>Save your corrections as a project?</source>
        <translation>Sauvegarder vos corrections dans un projet&#xa0;?</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Sauvegarder les modifications de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Don&apos;t Save</source>
        <translation>Ne pas sauvegarder</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Sauvegarder le projet</translation>
    </message>
    <message>
        <source>Agogic projects (*.agogic)</source>
        <translation>Projets Agogic (*.agogic)</translation>
    </message>
    <message>
        <source>Where is %1?</source>
        <translation>Où se trouve %1&#xa0;?</translation>
    </message>
    <message>
        <source>Audio, takes, scores, tables and projects (*.%1);;All files (*)</source>
        <translation>Audio, prises, partitions, tableaux et projets (*.%1);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Project Changed</source>
        <translation>Projet modifié</translation>
    </message>
    <message>
        <source>Another window or program has saved %1 since you opened it. Replacing it would erase that work.</source>
        <translation>Une autre fenêtre ou un autre programme a enregistré %1 depuis que vous l’avez ouvert. Le remplacer effacerait ce travail.</translation>
    </message>
    <message>
        <source>Save Under Another Name…</source>
        <translation>Enregistrer sous un autre nom…</translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 copie</translation>
    </message>
    <message>
        <source>&amp;Manifest…</source>
        <translation>&amp;Inventaire…</translation>
    </message>
    <message>
        <source>Methods &amp;Paragraph…</source>
        <translation>Paragraphe de &amp;méthodes…</translation>
    </message>
    <message>
        <source>Close Score</source>
        <translation>Fermer la partition</translation>
    </message>
</context>
<context>
    <name>agogic::app::FindingsList</name>
    <message>
        <source>What happened</source>
        <translation>Observations</translation>
    </message>
    <message>
        <source>Reword…</source>
        <translation>Reformuler…</translation>
    </message>
    <message>
        <source>Bring Back</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Écarter</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Enter loops the bars, F2 rewords, Delete dismisses, Insert ticks or unticks, and Ctrl with Up or Down moves a point.</source>
        <translation>Entrée met les mesures en boucle, F2 reformule, Suppr écarte, Inser coche ou décoche, et Ctrl avec Haut ou Bas déplace un point.</translation>
    </message>
    <message>
        <source>Not ticked</source>
        <translation>Non coché</translation>
    </message>
    <message>
        <source>Leave Out of the Report</source>
        <translation>Omettre du rapport</translation>
    </message>
    <message>
        <source>Keep for the Report</source>
        <translation>Garder pour le rapport</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Practise These Bars</source>
        <translation>Travailler ces mesures</translation>
    </message>
    <message>
        <source>Practise These Bars (Needs a Written Score)</source>
        <translation>Travailler ces mesures (demande une partition écrite)</translation>
    </message>
</context>
<context>
    <name>agogic::app::Focus</name>
    <message>
        <source>Analysing…</source>
        <translation>Analyse…</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>L’analyse a été annulée.</translation>
    </message>
    <message>
        <source>This recording cannot be analysed.</source>
        <translation>Cet enregistrement ne peut pas être analysé.</translation>
    </message>
    <message>
        <source>The take is analysed once the recording stops.</source>
        <translation>La prise est analysée dès la fin de l’enregistrement.</translation>
    </message>
</context>
<context>
    <name>agogic::app::Following</name>
    <message>
        <source>Target Tempo</source>
        <translation>Tempo visé</translation>
    </message>
</context>
<context>
    <name>agogic::app::FormDialog</name>
    <message>
        <source>Not played</source>
        <translation>Non jouée</translation>
    </message>
    <message>
        <source>Played once</source>
        <translation>Jouée une fois</translation>
    </message>
    <message>
        <source>Played %1 times</source>
        <translation>Jouée %1 fois</translation>
    </message>
    <message>
        <source>The bars of this recording are only estimated. Check them before you name any.</source>
        <translation>Les mesures de cet enregistrement ne sont qu’estimées. Vérifiez-les avant d’en nommer.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>&amp;Save as Table…</source>
        <translation>Sau&amp;vegarder en tableau…</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Sections hold for every recording of the piece, and nest by their bars. A, A′ and A″ are one theme. Type in a cell to change it; Ctrl+Z undoes.</source>
        <translation>Les sections valent pour tous les enregistrements de la pièce, et s’emboîtent selon leurs mesures. A, A′ et A″ sont un même thème. Tapez dans une case pour la modifier&#xa0;; Ctrl+Z annule.</translation>
    </message>
    <message>
        <source>Write bars as 9-16, as 9- to the end, as 8:3-16:2 with beats, or as 2/9-16 in the second movement.</source>
        <translation>Écrivez les mesures ainsi&#xa0;: 9-16, 9- jusqu’à la fin, 8:3-16:2 avec les temps, ou 2/9-16 dans le deuxième mouvement.</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Sections</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>In the recording shown</source>
        <translation>Dans l’enregistrement affiché</translation>
    </message>
    <message>
        <source>&amp;New section:</source>
        <translation>&amp;Nouvelle section&#xa0;:</translation>
    </message>
    <message>
        <source>Name of the new section</source>
        <translation>Nom de la nouvelle section</translation>
    </message>
    <message>
        <source>&amp;Bars:</source>
        <translation>&amp;Mesures&#xa0;:</translation>
    </message>
    <message>
        <source>Bars of the new section</source>
        <translation>Mesures de la nouvelle section</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Ajouter</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>The Score&apos;s Rehearsal Marks</source>
        <translation>Les lettres de repère de la partition</translation>
    </message>
    <message>
        <source>A Table or a Label File…</source>
        <translation>Un tableau ou un fichier de marqueurs…</translation>
    </message>
    <message>
        <source>A section needs a name and its bars.</source>
        <translation>Une section doit avoir un nom et des mesures.</translation>
    </message>
    <message>
        <source>New Section of the Form</source>
        <translation>l’ajout d’une section à la forme</translation>
    </message>
    <message>
        <source>Change of the Form</source>
        <translation>la modification de la forme</translation>
    </message>
    <message>
        <source>Deletion of Sections</source>
        <translation>la suppression de sections</translation>
    </message>
    <message>
        <source>Import the Form</source>
        <translation>Importer la forme</translation>
    </message>
    <message>
        <source>Tables and labels (*.csv *.tsv *.txt *.xlsx *.svl *.lab);;All files (*)</source>
        <translation>Tableaux et marqueurs (*.csv *.tsv *.txt *.xlsx *.svl *.lab);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>This piece has sections already.</source>
        <translation>Cette pièce a déjà des sections.</translation>
    </message>
    <message>
        <source>Add to Them</source>
        <translation>Les compléter</translation>
    </message>
    <message>
        <source>Replace Them</source>
        <translation>Les remplacer</translation>
    </message>
    <message>
        <source>Sections imported: %1</source>
        <translation>Sections importées&#xa0;: %1</translation>
    </message>
    <message>
        <source>Save the Form</source>
        <translation>Sauvegarder la forme</translation>
    </message>
    <message>
        <source>%1 form</source>
        <translation>%1 forme</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tableaux (*.csv)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Sauvegardé&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>Guide for Teachers</source>
        <translation>Guide pour les professeurs</translation>
    </message>
    <message>
        <source>Guide for Musicologists</source>
        <translation>Guide pour les musicologues</translation>
    </message>
    <message>
        <source>Guide for Listeners</source>
        <translation>Guide pour les auditeurs</translation>
    </message>
    <message>
        <source>&amp;Reading the Lanes</source>
        <translation>&amp;Comprendre les pistes</translation>
    </message>
    <message>
        <source>&lt;p&gt;Click to move the playhead, and drag to select bars. Space plays, A and B switch between the original and the smoothed version, L loops, and [ and ] change the speed. Ctrl+wheel zooms, and 0 shows all. R records a take. E edits the beats, T taps them during playback, and C clicks on them. S says that the selected bars were meant to be steady, and P that they are one phrase. N goes to the next performer, and X to the one that is matched, at the same place. Shift and the arrows select bars, and M comments on them.</source>
        <translation>&lt;p&gt;Cliquez pour déplacer la tête de lecture, et faites glisser pour sélectionner des mesures. Espace lance la lecture, A et B passent de l’original à la version lissée, L joue en boucle, et [ et ] changent la vitesse. Ctrl+molette zoome, et 0 affiche tout. R enregistre une prise. E modifie les temps, T les bat pendant la lecture, et C les marque d’un clic. S indique que les mesures sélectionnées étaient voulues stables, et P qu’elles forment une phrase. N passe à l’interprète suivant, et X à l’interprète apparié, au même endroit. Maj et les flèches sélectionnent des mesures, et M les commente.</translation>
    </message>
    <message>
        <source>Reading the Lanes</source>
        <translation>Comprendre les pistes</translation>
    </message>
    <message>
        <source>&amp;About Agogic</source>
        <translation>À &amp;propos d’Agogic</translation>
    </message>
    <message>
        <source>About Agogic</source>
        <translation>À propos d’Agogic</translation>
    </message>
    <message>
        <source>&lt;p&gt;&lt;b&gt;Agogic %1&lt;/b&gt; shows and plays back how a piece was performed.&lt;p&gt;The tempo model is that of McDonald, McBride, Gu and Raphael (2021), and the phrase model that of Guichaoua, Lascabettes and Chew (2024). The models of intervals and of voices are those of Gu and Raphael (2012), and the model of markings is that of Grachten, Cancino Chacón and Widmer.&lt;p&gt;The German, French and Chinese texts are model-translated.&lt;p&gt;Free software under the GNU General Public License, version 3 or later.</source>
        <translation>&lt;p&gt;&lt;b&gt;Agogic %1&lt;/b&gt; montre et fait entendre comment une pièce a été interprétée.&lt;p&gt;Le modèle de tempo est celui de McDonald, McBride, Gu et Raphael (2021), et le modèle de phrases celui de Guichaoua, Lascabettes et Chew (2024). Les modèles des intervalles et des voix sont ceux de Gu et Raphael (2012), et le modèle des indications celui de Grachten, Cancino Chacón et Widmer.&lt;p&gt;Les textes allemands, français et chinois ont été traduits par un modèle de langage.&lt;p&gt;Logiciel libre sous licence publique générale GNU, version 3 ou ultérieure.</translation>
    </message>
</context>
<context>
    <name>agogic::app::LessonMenu</name>
    <message>
        <source>&amp;Lesson</source>
        <translation>&amp;Cours</translation>
    </message>
    <message>
        <source>Comment…</source>
        <translation>Commenter…</translation>
    </message>
    <message>
        <source>Write a comment on the selected bars, or on the bar at the playhead (M)</source>
        <translation>Commenter les mesures sélectionnées, ou celle de la tête de lecture (M)</translation>
    </message>
    <message>
        <source>Date of This Take…</source>
        <translation>Date de cette prise…</translation>
    </message>
    <message>
        <source>Review Against</source>
        <translation>Comparer à</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Rapport…</translation>
    </message>
    <message>
        <source>Report with Sound Clips…</source>
        <translation>Rapport avec extraits sonores…</translation>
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
        <translation>Lettre US</translation>
    </message>
    <message>
        <source>Choice of Reference</source>
        <translation>le choix de la référence</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Personne</translation>
    </message>
    <message>
        <source>The Range of All the Others</source>
        <translation>L’éventail de tous les autres</translation>
    </message>
    <message>
        <source>Open another recording of the piece first</source>
        <translation>Ouvrez d’abord un autre enregistrement de la pièce</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commentaire</translation>
    </message>
    <message>
        <source>Reword</source>
        <translation>Reformuler</translation>
    </message>
    <message>
        <source>%1. Leave it empty to have the first wording back.</source>
        <translation>%1. Laissez vide pour retrouver la formulation d’origine.</translation>
    </message>
    <message>
        <source>Rewording</source>
        <translation>la reformulation</translation>
    </message>
    <message>
        <source>Change to the Findings</source>
        <translation>la modification des observations</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>The day on which %1 was played:</source>
        <translation>Jour où la prise %1 a été jouée&#xa0;:</translation>
    </message>
    <message>
        <source>Change of Date</source>
        <translation>le changement de date</translation>
    </message>
    <message>
        <source> report.pdf</source>
        <translation> rapport.pdf</translation>
    </message>
    <message>
        <source>%1 clips</source>
        <translation>%1 extraits</translation>
    </message>
    <message>
        <source>Target Tempo…</source>
        <translation>Tempo visé…</translation>
    </message>
    <message>
        <source>No Target Tempo</source>
        <translation>Pas de tempo visé</translation>
    </message>
    <message>
        <source>Target Tempo</source>
        <translation>Tempo visé</translation>
    </message>
    <message>
        <source>How to practise it</source>
        <translation>Comment le travailler</translation>
    </message>
    <message>
        <source>Change of Order</source>
        <translation>le changement d’ordre</translation>
    </message>
    <message>
        <source>The tempo to aim for, in beats a minute. This take is at about %1.</source>
        <translation>Le tempo à viser, en temps par minute. Cette prise est à environ %1.</translation>
    </message>
    <message>
        <source>Spoken Comment…</source>
        <translation>Commentaire parlé…</translation>
    </message>
    <message>
        <source>See the report, and save it as a PDF or for a phone (Ctrl+P)</source>
        <translation>Voir le rapport, et l’enregistrer en PDF ou pour un téléphone (Ctrl+P)</translation>
    </message>
    <message>
        <source>Report for a Phone…</source>
        <translation>Rapport pour téléphone…</translation>
    </message>
    <message>
        <source> report.html</source>
        <translation> rapport.html</translation>
    </message>
</context>
<context>
    <name>agogic::app::LibraryLink</name>
    <message>
        <source>A take is still being recorded or read. Open another piece when that has ended.</source>
        <translation>Une prise est encore en cours d’enregistrement ou de lecture. Ouvrez une autre pièce quand ce sera fini.</translation>
    </message>
    <message>
        <source>A blind test is running. Open another piece when that has ended.</source>
        <translation>Un test à l’aveugle est en cours. Ouvrez une autre pièce quand il sera fini.</translation>
    </message>
    <message>
        <source>Your last change is not in the library. It is tried again with the next, or you can save a project. %1</source>
        <translation>Votre dernière modification n’est pas dans la bibliothèque. Elle sera réessayée avec la suivante, ou vous pouvez enregistrer un projet. %1</translation>
    </message>
    <message>
        <source>Filing…</source>
        <translation>Classement…</translation>
    </message>
    <message>
        <source>The take is in the library.</source>
        <translation>La prise est dans la bibliothèque.</translation>
    </message>
    <message>
        <source>The take is in the inbox.</source>
        <translation>La prise est dans la boîte de réception.</translation>
    </message>
    <message>
        <source>Filing</source>
        <translation>le classement</translation>
    </message>
    <message>
        <source>The watched folder had new files. %1</source>
        <translation>Le dossier surveillé contenait de nouveaux fichiers. %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::LibraryMenu</name>
    <message>
        <source>Backups of the library (*.%1)</source>
        <translation>Sauvegardes de la bibliothèque (*.%1)</translation>
    </message>
    <message>
        <source>Li&amp;brary</source>
        <translation>&amp;Bibliothèque</translation>
    </message>
    <message>
        <source>&amp;Show the Library</source>
        <translation>&amp;Afficher la bibliothèque</translation>
    </message>
    <message>
        <source>&amp;New Student…</source>
        <translation>&amp;Nouvel élève…</translation>
    </message>
    <message>
        <source>Add &amp;Files…</source>
        <translation>Ajouter des &amp;fichiers…</translation>
    </message>
    <message>
        <source>Add a F&amp;older…</source>
        <translation>Ajouter un &amp;dossier…</translation>
    </message>
    <message>
        <source>&amp;Watch a Folder…</source>
        <translation>Sur&amp;veiller un dossier…</translation>
    </message>
    <message>
        <source>S&amp;top Watching</source>
        <translation>Ne &amp;plus surveiller</translation>
    </message>
    <message>
        <source>&amp;Back Up…</source>
        <translation>&amp;Sauvegarder…</translation>
    </message>
    <message>
        <source>&amp;Restore a Backup…</source>
        <translation>&amp;Restaurer une sauvegarde…</translation>
    </message>
    <message>
        <source>Add Scores and Recordings</source>
        <translation>Ajouter des partitions et des enregistrements</translation>
    </message>
    <message>
        <source>Add a Folder</source>
        <translation>Ajouter un dossier</translation>
    </message>
    <message>
        <source>New Student</source>
        <translation>Nouvel élève</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nom&#xa0;:</translation>
    </message>
    <message>
        <source>Watch a Folder</source>
        <translation>Surveiller un dossier</translation>
    </message>
    <message>
        <source>Library %1</source>
        <translation>Bibliothèque %1</translation>
    </message>
    <message>
        <source>Back Up the Library</source>
        <translation>Sauvegarder la bibliothèque</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Sauvegarde…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Restore a Backup</source>
        <translation>Restaurer une sauvegarde</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Restore the library from %1?</source>
        <translation>Restaurer la bibliothèque à partir de %1&#xa0;?</translation>
    </message>
    <message>
        <source>The backup takes the place of all that the library holds now.</source>
        <translation>La sauvegarde remplace tout ce que la bibliothèque contient actuellement.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Restauration…</translation>
    </message>
    <message>
        <source>The library has been restored.</source>
        <translation>La bibliothèque a été restaurée.</translation>
    </message>
</context>
<context>
    <name>agogic::app::LibraryWindow</name>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>Search by name, piece, date or comment</source>
        <translation>Chercher par nom, pièce, date ou commentaire</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Élèves</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Boîte de réception</translation>
    </message>
    <message>
        <source>Scores and Model Takes</source>
        <translation>Partitions et prises modèles</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Assign…</source>
        <translation>Attribuer…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renommer…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Write a project for each of the student&apos;s pieces</source>
        <translation>Écrire un projet pour chaque pièce de l’élève</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Supprimer…</translation>
    </message>
    <message>
        <source>Inbox (%1)</source>
        <translation>Boîte de réception (%1)</translation>
    </message>
    <message>
        <source>Drop files or folders here to file them.</source>
        <translation>Déposez ici des fichiers ou des dossiers pour les classer.</translation>
    </message>
    <message>
        <source>Watching the folder “%1”.</source>
        <translation>Le dossier «&#xa0;%1&#xa0;» est surveillé.</translation>
    </message>
    <message>
        <source>Nothing here matches the search.</source>
        <translation>Rien ici ne correspond à la recherche.</translation>
    </message>
    <message>
        <source>The inbox is empty. A take waits here while its student or its piece is unsure.</source>
        <translation>La boîte de réception est vide. Une prise y attend tant que son élève ou sa pièce est incertain.</translation>
    </message>
    <message>
        <source>Drop the scores that you teach here. A take with “teacher” or “model” in its name or folder becomes the reference for all students.</source>
        <translation>Déposez ici les partitions que vous enseignez. Une prise dont le nom ou le dossier contient «&#xa0;professeur&#xa0;» ou «&#xa0;modèle&#xa0;» devient la référence de tous les élèves.</translation>
    </message>
    <message>
        <source>Drop scores and your students&apos; recordings here. Each take finds its piece from its notes, and its student from its folder or its name. Whatever is unsure waits in the inbox.</source>
        <translation>Déposez ici des partitions et les enregistrements de vos élèves. Chaque prise trouve sa pièce d’après ses notes, et son élève d’après son dossier ou son nom. Ce qui est incertain attend dans la boîte de réception.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Title:</source>
        <translation>Titre&#xa0;:</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nom&#xa0;:</translation>
    </message>
    <message>
        <source>Export Into</source>
        <translation>Exporter dans</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportation…</translation>
    </message>
    <message>
        <source>Wrote %1 project into %2.</source>
        <translation>%1 projet écrit dans %2.</translation>
    </message>
    <message>
        <source>Wrote %1 projects into %2.</source>
        <translation>%1 projets écrits dans %2.</translation>
    </message>
    <message>
        <source>Delete %1 from the library?</source>
        <translation>Supprimer %1 de la bibliothèque&#xa0;?</translation>
    </message>
    <message>
        <source>All of this student&apos;s takes and comments go too. Takes: %1.</source>
        <translation>Toutes les prises et tous les commentaires de cet élève disparaissent aussi. Prises&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Delete the score and the model takes of “%1”?</source>
        <translation>Supprimer la partition et les prises modèles de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>The students&apos; takes of it go to the inbox.</source>
        <translation>Les prises des élèves vont dans la boîte de réception.</translation>
    </message>
    <message>
        <source>Delete this take and its comments?</source>
        <translation>Supprimer cette prise et ses commentaires&#xa0;?</translation>
    </message>
    <message>
        <source>Delete %1 takes and their comments?</source>
        <translation>Supprimer %1 prises et leurs commentaires&#xa0;?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Deleting…</source>
        <translation>Suppression…</translation>
    </message>
    <message>
        <source>Deleted.</source>
        <translation>Supprimé.</translation>
    </message>
    <message>
        <source>This cannot be undone. Backups, exports, the files that you added and the folder into which takes are recorded are not touched.</source>
        <translation>C’est irréversible. Les sauvegardes, les exports, les fichiers que vous avez ajoutés et le dossier où les prises sont enregistrées ne sont pas touchés.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ListenResults</name>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>Exporter en CSV…</translation>
    </message>
    <message>
        <source>listening results</source>
        <translation>résultats d’écoute</translation>
    </message>
    <message>
        <source>Pair of versions</source>
        <translation>Paire de versions</translation>
    </message>
    <message>
        <source>Another File…</source>
        <translation>Autre fichier…</translation>
    </message>
    <message>
        <source>File for the Answers</source>
        <translation>Fichier des réponses</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Fichiers %1 (*.%2)</translation>
    </message>
    <message>
        <source>Each answer is saved at once in “%1”.</source>
        <translation>Chaque réponse est aussitôt sauvegardée dans «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Nobody has answered yet.</source>
        <translation>Personne n’a encore répondu.</translation>
    </message>
    <message>
        <source>p is how often guessing alone would get as many right.</source>
        <translation>p est la probabilité d’obtenir autant de réponses justes au hasard.</translation>
    </message>
    <message>
        <source>The share leaves out “similar”. p is how often chance alone would give answers as one-sided.</source>
        <translation>La part ne compte pas les «&#xa0;pareil&#xa0;». p est la probabilité que le hasard seul donne des réponses aussi tranchées.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ListenSetup</name>
    <message>
        <source>Smoothing of version B</source>
        <translation>Lissage de la version B</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Face à</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Excerpts</source>
        <translation>Extraits</translation>
    </message>
    <message>
        <source>First bar</source>
        <translation>Première mesure</translation>
    </message>
    <message>
        <source>Last bar</source>
        <translation>Dernière mesure</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Question</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Tours</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>Auditeur</translation>
    </message>
    <message>
        <source>Start the Test</source>
        <translation>Lancer le test</translation>
    </message>
    <message>
        <source>Which is better?</source>
        <translation>Laquelle est la meilleure&#xa0;?</translation>
    </message>
    <message>
        <source>Can they be told apart? (ABX)</source>
        <translation>Les distingue-t-on&#xa0;? (ABX)</translation>
    </message>
    <message>
        <source>How often each excerpt comes</source>
        <translation>Nombre de passages de chaque extrait</translation>
    </message>
    <message>
        <source>A name or a number</source>
        <translation>Un nom ou un numéro</translation>
    </message>
    <message>
        <source>Blind listening</source>
        <translation>Écoute à l’aveugle</translation>
    </message>
    <message>
        <source>Double-click one to hear it.</source>
        <translation>Double-cliquez pour en écouter un.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Change of Excerpts</source>
        <translation>le changement d’extraits</translation>
    </message>
    <message>
        <source>version B: %1</source>
        <translation>version B&#xa0;: %1</translation>
    </message>
    <message>
        <source>Choose two different versions.</source>
        <translation>Choisissez deux versions différentes.</translation>
    </message>
    <message>
        <source>Choose a file for the answers.</source>
        <translation>Choisissez un fichier pour les réponses.</translation>
    </message>
    <message>
        <source>Matching the levels…</source>
        <translation>Égalisation des niveaux…</translation>
    </message>
    <message>
        <source>Trials: %1</source>
        <translation>Essais&#xa0;: %1</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>Two versions, or two takes, come in random order and at the same level. Nothing shows which is which.</source>
        <translation>Deux versions, ou deux prises, viennent dans un ordre aléatoire et au même niveau. Rien ne les distingue à l’écran.</translation>
    </message>
    <message>
        <source>another take: %1</source>
        <translation>une autre prise&#xa0;: %1</translation>
    </message>
    <message>
        <source>Add an excerpt that both play in one go.</source>
        <translation>Ajoutez un extrait que les deux jouent d’un trait.</translation>
    </message>
</context>
<context>
    <name>agogic::app::LivePage</name>
    <message>
        <source>Count In</source>
        <translation>Décompte</translation>
    </message>
    <message>
        <source>Click one bar when a take with a score starts</source>
        <translation>Battre une mesure au début d’une prise avec partition</translation>
    </message>
    <message>
        <source>Metronome</source>
        <translation>Métronome</translation>
    </message>
    <message>
        <source>Click all through a take with a score</source>
        <translation>Battre pendant toute une prise avec partition</translation>
    </message>
    <message>
        <source>Mark Wrong Notes</source>
        <translation>Marquer les fausses notes</translation>
    </message>
    <message>
        <source>Show wrong notes from a MIDI instrument as they are played</source>
        <translation>Montrer les fausses notes d’un instrument MIDI dès qu’elles sont jouées</translation>
    </message>
    <message>
        <source>Tempo, in beats a minute</source>
        <translation>Tempo, en temps par minute</translation>
    </message>
    <message>
        <source>In beats a minute, for the metronome and as the target</source>
        <translation>En temps par minute, pour le métronome et comme objectif</translation>
    </message>
    <message>
        <source>Draw the tempo against</source>
        <translation>Tracer le tempo face à</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Comparer à</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>The target tempo</source>
        <translation>Le tempo visé</translation>
    </message>
    <message>
        <source>These notes are not in those bars.</source>
        <translation>Ces notes ne sont pas dans ces mesures.</translation>
    </message>
    <message>
        <source>These notes are not in the score.</source>
        <translation>Ces notes ne sont pas dans la partition.</translation>
    </message>
    <message>
        <source>Engraving…</source>
        <translation>Gravure…</translation>
    </message>
</context>
<context>
    <name>agogic::app::LiveTake</name>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
</context>
<context>
    <name>agogic::app::LookControls</name>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Une colonne</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>Deux colonnes</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Type size</source>
        <translation>Corps du texte</translation>
    </message>
    <message>
        <source>pt</source>
        <translation>pt</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Niveaux de gris</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Légende</translation>
    </message>
    <message>
        <source>as it needs</source>
        <translation>selon le besoin</translation>
    </message>
    <message>
        <source>Width, height</source>
        <translation>Largeur, hauteur</translation>
    </message>
</context>
<context>
    <name>agogic::app::MainWindow</name>
    <message>
        <source>Saved %1</source>
        <translation>Sauvegardé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>Sauvegardé dans %1</translation>
    </message>
    <message>
        <source>Added %1</source>
        <translation>Ajouté&#xa0;: %1</translation>
    </message>
    <message>
        <source>Agogic</source>
        <translation>Agogic</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>Ctrl+click one to match it.</source>
        <translation>Ctrl+clic pour en apparier un.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ManifestDialog</name>
    <message>
        <source>No Score</source>
        <translation>Aucune partition</translation>
    </message>
    <message>
        <source>&amp;Rename Column…</source>
        <translation>&amp;Renommer la colonne…</translation>
    </message>
    <message>
        <source>Re&amp;move Column</source>
        <translation>Re&amp;tirer la colonne</translation>
    </message>
    <message>
        <source>Manifest</source>
        <translation>Inventaire</translation>
    </message>
    <message>
        <source>Type in a cell, or paste from a spreadsheet. To change many rows at once, select their cells and type. A score holds for its whole piece. Ctrl+Z undoes.</source>
        <translation>Tapez dans une case, ou collez depuis un tableur. Pour modifier plusieurs lignes à la fois, sélectionnez leurs cases et tapez. Une partition vaut pour toute sa pièce. Ctrl+Z annule.</translation>
    </message>
    <message>
        <source>&amp;Add Column…</source>
        <translation>&amp;Ajouter une colonne…</translation>
    </message>
    <message>
        <source>&amp;Save as CSV…</source>
        <translation>&amp;Sauvegarder en CSV…</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Sort by This Column</source>
        <translation>Trier selon cette colonne</translation>
    </message>
    <message>
        <source>A recording&apos;s file and column cannot be changed.</source>
        <translation>Le fichier et la colonne d’un enregistrement ne peuvent pas être modifiés.</translation>
    </message>
    <message>
        <source>A recording keeps its piece and its performer until you type others.</source>
        <translation>Un enregistrement garde sa pièce et son interprète tant que vous n’en tapez pas d’autres.</translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard has %1 × %2 cells, and from here there is room for %3 × %4.</source>
        <translation>Rien n’a été collé&#xa0;: le presse-papiers contient %1 × %2 cases, et il n’y a de place ici que pour %3 × %4.</translation>
    </message>
    <message>
        <source>Add a Column</source>
        <translation>Ajouter une colonne</translation>
    </message>
    <message>
        <source>Rename the Column</source>
        <translation>Renommer la colonne</translation>
    </message>
    <message>
        <source>Its name, such as school or teacher:</source>
        <translation>Son nom, par exemple école ou professeur&#xa0;:</translation>
    </message>
    <message>
        <source>Save the Manifest</source>
        <translation>Sauvegarder l’inventaire</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tableaux (*.csv)</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Sauvegarde…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Sauvegardé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Saved %1. Some of its files are only inside a project, or are gone. Correct their paths before you open it.</source>
        <translation>Sauvegardé&#xa0;: %1. Certains de ses fichiers ne sont que dans un projet, ou ont disparu. Corrigez leurs chemins avant de l’ouvrir.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ManifestModel</name>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>Interprète</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>A column needs a name.</source>
        <translation>Une colonne doit avoir un nom.</translation>
    </message>
    <message>
        <source>A manifest uses “%1” for a column of its own. Choose another name.</source>
        <translation>Un inventaire réserve «&#xa0;%1&#xa0;» à l’une de ses propres colonnes. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>There is a column “%1” already.</source>
        <translation>Il y a déjà une colonne «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>agogic::app::MarkMenu</name>
    <message>
        <source>&amp;Mark</source>
        <translation>&amp;Marquer</translation>
    </message>
    <message>
        <source>Drag across a lane to select bars</source>
        <translation>Faites glisser sur une piste pour sélectionner des mesures</translation>
    </message>
    <message>
        <source>Meant to Be Steady</source>
        <translation>Tempo stable voulu</translation>
    </message>
    <message>
        <source>Meant to Slow Down</source>
        <translation>Ralenti voulu</translation>
    </message>
    <message>
        <source>Meant to Speed Up</source>
        <translation>Accélération voulue</translation>
    </message>
    <message>
        <source>Let the Model Decide</source>
        <translation>Laisser le modèle décider</translation>
    </message>
    <message>
        <source>One Section, with Its Own Tempo</source>
        <translation>Une section, avec son propre tempo</translation>
    </message>
    <message>
        <source>Forget My Sections</source>
        <translation>Oublier mes sections</translation>
    </message>
    <message>
        <source>One Phrase, to Learn From</source>
        <translation>Une phrase, à prendre en exemple</translation>
    </message>
    <message>
        <source>Forget My Phrases</source>
        <translation>Oublier mes phrases</translation>
    </message>
    <message>
        <source>Use My Phrases in All Recordings</source>
        <translation>Utiliser mes phrases dans tous les enregistrements</translation>
    </message>
    <message>
        <source>Forget My Phrases in All Recordings</source>
        <translation>Oublier mes phrases dans tous les enregistrements</translation>
    </message>
    <message>
        <source>Name These Bars in the Form…</source>
        <translation>Nommer ces mesures dans la forme…</translation>
    </message>
    <message>
        <source>Edit the Form…</source>
        <translation>Modifier la forme…</translation>
    </message>
    <message>
        <source>Name a Section</source>
        <translation>Nommer une section</translation>
    </message>
    <message>
        <source>The name of bars %1, in every recording of the piece:</source>
        <translation>Le nom des mesures %1, dans tous les enregistrements de la pièce&#xa0;:</translation>
    </message>
</context>
<context>
    <name>agogic::app::MeterControl</name>
    <message>
        <source>The number of beats before the first bar line.</source>
        <translation>Le nombre de temps avant la première barre de mesure.</translation>
    </message>
    <message>
        <source>Metre</source>
        <translation>Métrique</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>Anacrouse</translation>
    </message>
    <message>
        <source>The score sets the metre.</source>
        <translation>La partition fixe la métrique.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Time signature, such as 7/8:</source>
        <translation>Chiffrage de mesure, par exemple 7/8&#xa0;:</translation>
    </message>
    <message>
        <source>“%1” is not a time signature. Type one such as 7/8:</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un chiffrage de mesure. Saisissez par exemple 7/8&#xa0;:</translation>
    </message>
</context>
<context>
    <name>agogic::app::NoticeArea</name>
    <message>
        <source>%1 What was played until then is in %2.</source>
        <translation>%1 Ce qui a été joué jusque-là se trouve dans %2.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Écarter</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Récupérer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Localiser…</translation>
    </message>
    <message>
        <source>Go On Without the Score</source>
        <translation>Continuer sans partition</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Downbeat</source>
        <translation>1er temps</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Agogic did not close properly, and left unsaved work: %1.</source>
        <translation>Agogic ne s’est pas fermé correctement et a laissé du travail non sauvegardé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Recording from %1. Play when you are ready; Stop analyses the take.</source>
        <translation>Enregistrement depuis %1. Jouez quand vous voulez&#xa0;; Arrêter analyse la prise.</translation>
    </message>
    <message>
        <source>%1 is open as the score. Now drop a take here, or record one.</source>
        <translation>%1 sert de partition. Déposez maintenant une prise ici, ou enregistrez-en une.</translation>
    </message>
    <message>
        <source>Drag a line, double-click to add one, or right-click for more. T taps along.</source>
        <translation>Déplacez une ligne, double-cliquez pour en ajouter, clic droit pour le reste. T bat les temps.</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Confirmer</translation>
    </message>
    <message>
        <source>Listen with the clicks. If the metre, the beats and the bar lines are those of the music, confirm them, and the findings will name bars.</source>
        <translation>Écoutez avec les clics. Si la métrique, les temps et les barres de mesure sont ceux de la musique, confirmez-les&#xa0;: les observations nommeront alors les mesures.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Fusionner</translation>
    </message>
    <message>
        <source>Keep Apart</source>
        <translation>Garder séparées</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>%1 could not be drawn. %2</source>
        <translation>Impossible de dessiner %1. %2</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Détails…</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Each line names a file, and why it could not be used.</source>
        <translation>Chaque ligne nomme un fichier, et dit pourquoi il n’a pas pu servir.</translation>
    </message>
    <message>
        <source>Results That Have Moved</source>
        <translation>Résultats qui ont changé</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Et %1 de plus.</translation>
    </message>
</context>
<context>
    <name>agogic::app::OutputSlot</name>
    <message>
        <source>The sound device has gone away.</source>
        <translation>Le périphérique audio ne répond plus.</translation>
    </message>
</context>
<context>
    <name>agogic::app::PageSwitch</name>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progrès</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>The recording in view, closely (Ctrl+1)</source>
        <translation>L’enregistrement affiché, en détail (Ctrl+1)</translation>
    </message>
    <message>
        <source>All recordings of the piece together (Ctrl+2)</source>
        <translation>Tous les enregistrements de la pièce ensemble (Ctrl+2)</translation>
    </message>
    <message>
        <source>The takes of the piece over the weeks (Ctrl+3)</source>
        <translation>Les prises de la pièce au fil des semaines (Ctrl+3)</translation>
    </message>
    <message>
        <source>Blind listening to two versions (Ctrl+4)</source>
        <translation>Écoute à l’aveugle de deux versions (Ctrl+4)</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Cours</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>The recording in view, on its score and in musicians&apos; words (Ctrl+5)</source>
        <translation>L’enregistrement affiché, sur sa partition et en mots de musicien (Ctrl+5)</translation>
    </message>
    <message>
        <source>The attempts of a practice session, on a map (Ctrl+6)</source>
        <translation>Les essais d’une séance de travail, sur une carte (Ctrl+6)</translation>
    </message>
</context>
<context>
    <name>agogic::app::ParametersChoice</name>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Fit the parameters to each recording, or hold them fixed and search only for the states. The table of McDonald et al. goes with the published priors.</source>
        <translation>Ajuster les paramètres à chaque enregistrement, ou les fixer et ne chercher que les états. Le tableau de McDonald et al. va avec les a priori publiés.</translation>
    </message>
    <message>
        <source>Open a Table of Parameters</source>
        <translation>Ouvrir un tableau de paramètres</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tableaux (*.csv *.tsv *.txt);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Each recording&apos;s own</source>
        <translation>Ceux de chaque enregistrement</translation>
    </message>
    <message>
        <source>Whose parameters shall the recordings take?</source>
        <translation>De qui les enregistrements doivent-ils prendre les paramètres&#xa0;?</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajustés</translation>
    </message>
    <message>
        <source>These, for all recordings</source>
        <translation>Ceux-ci, pour tous les enregistrements</translation>
    </message>
    <message>
        <source>From a table…</source>
        <translation>D’un tableau…</translation>
    </message>
    <message>
        <source>The table&apos;s</source>
        <translation>Ceux du tableau</translation>
    </message>
</context>
<context>
    <name>agogic::app::PhraseLengthControl</name>
    <message>
        <source>Look for short groups or for long spans. At the far left, the model decides.</source>
        <translation>Chercher des groupes courts ou de longues périodes. Tout à gauche, le modèle décide.</translation>
    </message>
    <message>
        <source>Phrase length</source>
        <translation>Long. de phrase</translation>
    </message>
    <message>
        <source>%1 bars</source>
        <translation>%1 mes.</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>1 bar</source>
        <translation>1 mes.</translation>
    </message>
</context>
<context>
    <name>agogic::app::PieceMenu</name>
    <message>
        <source>Piece</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source>No Recording Is Open</source>
        <translation>Aucun enregistrement ouvert</translation>
    </message>
    <message>
        <source>Rename the Piece…</source>
        <translation>Renommer la pièce…</translation>
    </message>
    <message>
        <source>Move “%1” To</source>
        <translation>Déplacer « %1 » vers</translation>
    </message>
    <message>
        <source>Move All of %1 To</source>
        <translation>Déplacer tout %1 vers</translation>
    </message>
    <message>
        <source>Rename the Piece</source>
        <translation>Renommer la pièce</translation>
    </message>
    <message>
        <source>Its title. Leave it empty to name it after its files.</source>
        <translation>Son titre. Laissez-le vide pour la nommer d’après ses fichiers.</translation>
    </message>
    <message>
        <source>Renaming of a Piece</source>
        <translation>Changement de titre</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>The One That Fits</source>
        <translation>Celle qui convient</translation>
    </message>
    <message>
        <source>No Score</source>
        <translation>Aucune partition</translation>
    </message>
    <message>
        <source>Merge With</source>
        <translation>Fusionner avec</translation>
    </message>
    <message>
        <source>Move to Another Piece</source>
        <translation>Déplacement vers une autre pièce</translation>
    </message>
    <message>
        <source>A New Piece</source>
        <translation>Une nouvelle pièce</translation>
    </message>
    <message>
        <source>Form…</source>
        <translation>Forme…</translation>
    </message>
</context>
<context>
    <name>agogic::app::PlaybackMenu</name>
    <message>
        <source>&amp;Playback</source>
        <translation>&amp;Lecture</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Play or pause (Space)</source>
        <translation>Lecture ou pause (Espace)</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Boucle</translation>
    </message>
    <message>
        <source>Repeat the bars selected by dragging, or the whole piece (L)</source>
        <translation>Répéter les mesures sélectionnées, ou toute la pièce (L)</translation>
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
        <translation>Écouter tel que joué (A)</translation>
    </message>
    <message>
        <source>Smoothed</source>
        <translation>Lissé</translation>
    </message>
    <message>
        <source>Previous Bar</source>
        <translation>Mesure précédente</translation>
    </message>
    <message>
        <source>Next Bar</source>
        <translation>Mesure suivante</translation>
    </message>
    <message>
        <source>Previous Beat</source>
        <translation>Temps précédent</translation>
    </message>
    <message>
        <source>Next Beat</source>
        <translation>Temps suivant</translation>
    </message>
    <message>
        <source>Next Performer</source>
        <translation>Interprète suivant</translation>
    </message>
    <message>
        <source>Previous Performer</source>
        <translation>Interprète précédent</translation>
    </message>
    <message>
        <source>The Matched Performer</source>
        <translation>Interprète apparié</translation>
    </message>
    <message>
        <source>To the Start</source>
        <translation>Au début</translation>
    </message>
    <message>
        <source>Select to the Next Bar</source>
        <translation>Sélectionner jusqu’à la mesure suivante</translation>
    </message>
    <message>
        <source>Select to the Previous Bar</source>
        <translation>Sélectionner jusqu’à la mesure précédente</translation>
    </message>
    <message>
        <source>Select Nothing</source>
        <translation>Tout désélectionner</translation>
    </message>
    <message>
        <source>Play Through</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>What B Is</source>
        <translation>Contenu de B</translation>
    </message>
    <message>
        <source>Choose what version B is</source>
        <translation>Choisir le contenu de la version B</translation>
    </message>
    <message>
        <source>Timing Smoothed</source>
        <translation>Timing lissé</translation>
    </message>
    <message>
        <source>Dynamics Smoothed</source>
        <translation>Nuances lissées</translation>
    </message>
    <message>
        <source>Both Smoothed</source>
        <translation>Timing et nuances lissés</translation>
    </message>
    <message>
        <source>Dynamics Predicted from Other Pieces</source>
        <translation>Nuances prédites d’après d’autres pièces</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Play more slowly at the same pitch, for practice ([ and ])</source>
        <translation>Jouer plus lentement sans changer la hauteur, pour travailler ([ et ])</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Plus lent</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Plus vite</translation>
    </message>
    <message>
        <source>Built-in Piano</source>
        <translation>Piano intégré</translation>
    </message>
    <message>
        <source>No MIDI Ports Found</source>
        <translation>Aucun port MIDI trouvé</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>Nuances</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Les deux</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Prédit</translation>
    </message>
    <message>
        <source>Synthetic</source>
        <translation>Synthétique</translation>
    </message>
    <message>
        <source>B  %1</source>
        <translation>B  %1</translation>
    </message>
    <message>
        <source>Hear it at the smoothed tempo (B)</source>
        <translation>Écouter au tempo lissé (B)</translation>
    </message>
    <message>
        <source>Hear it with its %1 (B)</source>
        <translation>Écouter avec %1 (B)</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>Vitesse %1</translation>
    </message>
    <message>
        <source>Keep the Lilt</source>
        <translation>Garder le balancement</translation>
    </message>
    <message>
        <source>Keep timing that comes again in every bar, such as a long second beat or swung eighths</source>
        <translation>Garder le timing qui revient à chaque mesure, comme un deuxième temps allongé ou des croches inégales</translation>
    </message>
    <message>
        <source>Another Take</source>
        <translation>Une autre prise</translation>
    </message>
    <message>
        <source>Open another recording of the piece first</source>
        <translation>Ouvrez d’abord un autre enregistrement de la pièce</translation>
    </message>
    <message>
        <source>Hear %1 at the same place (B)</source>
        <translation>Écouter %1 au même endroit (B)</translation>
    </message>
</context>
<context>
    <name>agogic::app::PracticePage</name>
    <message>
        <source>Passages that were practised</source>
        <translation>Passages travaillés</translation>
    </message>
    <message>
        <source>A: First</source>
        <translation>A&#xa0;: premier</translation>
    </message>
    <message>
        <source>B: Best</source>
        <translation>B&#xa0;: meilleur</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Map as %1…</source>
        <translation>Carte en %1…</translation>
    </message>
    <message>
        <source> practice</source>
        <translation> travail</translation>
    </message>
    <message>
        <source>Attempts as CSV…</source>
        <translation>Essais en CSV…</translation>
    </message>
    <message>
        <source>attempts</source>
        <translation>essais</translation>
    </message>
    <message>
        <source>Export the Map</source>
        <translation>Exporter la carte</translation>
    </message>
    <message>
        <source>Each stroke is an attempt. Click one to hear it, or choose with ← and → and press Enter.</source>
        <translation>Chaque trait est un essai. Cliquez dessus pour l’écouter, ou choisissez avec ← et → puis appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>B: Best of the Rest</source>
        <translation>B&#xa0;: meilleur des autres</translation>
    </message>
    <message>
        <source>No two attempts hold most of this passage with the same hands.</source>
        <translation>Il n’y a pas deux essais qui couvrent l’essentiel de ce passage avec les mêmes mains.</translation>
    </message>
</context>
<context>
    <name>agogic::app::PracticeView</name>
    <message>
        <source>Map of the attempts</source>
        <translation>Carte des essais</translation>
    </message>
    <message>
        <source>%1 · Time: %2 · Attempts: %3</source>
        <translation>%1 · Durée&#xa0;: %2 · Essais&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>agogic::app::PriorsDialog</name>
    <message>
        <source>Priors of Timing</source>
        <translation>A priori du timing</translation>
    </message>
    <message>
        <source>What the model expects before it has seen the playing, as factors on the usual:</source>
        <translation>Ce qu’attend le modèle avant d’avoir vu le jeu, en facteurs des valeurs habituelles&#xa0;:</translation>
    </message>
    <message>
        <source>Variance of the noise</source>
        <translation>Variance du bruit</translation>
    </message>
    <message>
        <source>Rate of a slowing</source>
        <translation>Pente d’un ralenti</translation>
    </message>
    <message>
        <source>Depth of a stress</source>
        <translation>Ampleur d’un appui</translation>
    </message>
    <message>
        <source>Variance of new tempi</source>
        <translation>Variance des nouveaux tempos</translation>
    </message>
    <message>
        <source>Readiness to leave steady</source>
        <translation>Tendance à quitter l’état stable</translation>
    </message>
    <message>
        <source>Inverse Gamma in place of Gamma</source>
        <translation>Inverse-gamma au lieu de gamma</translation>
    </message>
    <message>
        <source>Flat priors on the variances</source>
        <translation>A priori plats sur les variances</translation>
    </message>
    <message>
        <source>Uniform priors on the transitions</source>
        <translation>A priori uniformes sur les transitions</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>A priori</translation>
    </message>
    <message>
        <source>RMSE, beats a minute</source>
        <translation>RMSE, temps par minute</translation>
    </message>
    <message>
        <source>Log likelihood</source>
        <translation>Log-vraisemblance</translation>
    </message>
    <message>
        <source>States unchanged</source>
        <translation>États inchangés</translation>
    </message>
    <message>
        <source>Trying other priors…</source>
        <translation>Essai d’autres a priori…</translation>
    </message>
    <message>
        <source>Open a recording to try other priors on it.</source>
        <translation>Ouvrez un enregistrement pour y essayer d’autres a priori.</translation>
    </message>
    <message>
        <source>How the fit of %1 would change under other priors:</source>
        <translation>Ce que deviendrait l’ajustement de %1 avec d’autres a priori&#xa0;:</translation>
    </message>
</context>
<context>
    <name>agogic::app::ProgressPage</name>
    <message>
        <source>Trouble spots in each take</source>
        <translation>Passages délicats de chaque prise</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>Exporter en CSV…</translation>
    </message>
    <message>
        <source>progress</source>
        <translation>progrès</translation>
    </message>
    <message>
        <source>Progress over the weeks</source>
        <translation>Progrès au fil des semaines</translation>
    </message>
    <message>
        <source>Open two or more takes of one piece to see whether each trouble spot has improved. With the score, takes of a part of the piece count too.</source>
        <translation>Ouvrez au moins deux prises d’une même pièce pour voir si chaque passage délicat s’est amélioré. Avec la partition, les prises d’une partie de la pièce comptent aussi.</translation>
    </message>
    <message>
        <source>None of these takes has a trouble spot.</source>
        <translation>Aucune de ces prises ne présente de passage délicat.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Où</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>By now</source>
        <translation>À ce jour</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>sans date</translation>
    </message>
    <message>
        <source>not played</source>
        <translation>non joué</translation>
    </message>
    <message>
        <source>Tempo, right notes and stops in each take</source>
        <translation>Tempo, notes justes et arrêts dans chaque prise</translation>
    </message>
    <message>
        <source>Summary for a Parent</source>
        <translation>Bilan pour un parent</translation>
    </message>
    <message>
        <source>For a Phone, with Sound…</source>
        <translation>Pour téléphone, avec le son…</translation>
    </message>
    <message>
        <source> summary.html</source>
        <translation> bilan.html</translation>
    </message>
    <message>
        <source>As PDF…</source>
        <translation>En PDF…</translation>
    </message>
    <message>
        <source> summary.pdf</source>
        <translation> bilan.pdf</translation>
    </message>
    <message>
        <source>“%1” is the teacher’s take, and is not counted.</source>
        <translation>«&#xa0;%1&#xa0;» est la prise du professeur, et n’est pas comptée.</translation>
    </message>
    <message>
        <source>Then and now</source>
        <translation>Avant et maintenant</translation>
    </message>
    <message>
        <source>▶ Play</source>
        <translation>▶ Écouter</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>■ Then</source>
        <translation>■ Avant</translation>
    </message>
    <message>
        <source>■ Now</source>
        <translation>■ Maintenant</translation>
    </message>
    <message>
        <source>Each row is a trouble spot. The darker a cell, the worse it was on that day. Click a cell to hear those bars, or a heading to change its date.</source>
        <translation>Chaque ligne est un passage délicat. Plus une case est sombre, moins il allait ce jour-là. Cliquez sur une case pour entendre ces mesures, ou sur un en-tête pour changer sa date.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ProgressStrip</name>
    <message>
        <source>Saving…</source>
        <translation>Sauvegarde…</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse…</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annulé</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>Saved. Adding the results…</source>
        <translation>Sauvegardé. Ajout des résultats…</translation>
    </message>
</context>
<context>
    <name>agogic::app::ProjectKeeper</name>
    <message>
        <source>No copy of your unsaved work could be kept. %1</source>
        <translation>Aucune copie de votre travail non sauvegardé n’a pu être conservée. %1</translation>
    </message>
    <message>
        <source>The project is saved, but without all its results. %1</source>
        <translation>Le projet est sauvegardé, mais sans tous ses résultats. %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::RecordMenu</name>
    <message>
        <source>&amp;Record</source>
        <translation>En&amp;registrer</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Record a take from a digital piano or a microphone, or stop and analyse it (R)</source>
        <translation>Enregistrer une prise depuis un piano numérique ou un micro, ou l’arrêter et l’analyser (R)</translation>
    </message>
    <message>
        <source>Record From</source>
        <translation>Enregistrer depuis</translation>
    </message>
    <message>
        <source>Keep Takes In…</source>
        <translation>Dossier des prises…</translation>
    </message>
    <message>
        <source>Keep Takes In</source>
        <translation>Dossier des prises</translation>
    </message>
    <message>
        <source>No MIDI instrument or microphone was found. Connect one, switch it on, and press Record again.</source>
        <translation>Aucun instrument MIDI ni micro n’a été trouvé. Branchez-en un, allumez-le, puis appuyez de nouveau sur Enregistrer.</translation>
    </message>
    <message>
        <source>Record from:</source>
        <translation>Enregistrer depuis&#xa0;:</translation>
    </message>
    <message>
        <source>No Instrument or Microphone Found</source>
        <translation>Aucun instrument ni micro trouvé</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
</context>
<context>
    <name>agogic::app::RecordingList</name>
    <message>
        <source>Recordings</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>Match with the Recording Shown</source>
        <translation>Apparier à l’enregistrement affiché</translation>
    </message>
    <message>
        <source>Use as the Score for Other Takes</source>
        <translation>Utiliser comme partition des autres prises</translation>
    </message>
    <message>
        <source>Leave Out of Comparisons</source>
        <translation>Exclure des comparaisons</translation>
    </message>
    <message>
        <source>Close Its File</source>
        <translation>Fermer son fichier</translation>
    </message>
</context>
<context>
    <name>agogic::app::RecordingListModel</name>
    <message>
        <source>%1 (left out)</source>
        <translation>%1 (exclu)</translation>
    </message>
    <message>
        <source>%1 (reference)</source>
        <translation>%1 (référence)</translation>
    </message>
    <message>
        <source>%1 (score)</source>
        <translation>%1 (partition)</translation>
    </message>
    <message>
        <source>%1
%2
Ctrl+click to match it with the recording shown.</source>
        <translation>%1
%2
Ctrl+clic pour l’apparier à l’enregistrement affiché.</translation>
    </message>
    <message>
        <source>No score</source>
        <translation>Aucune partition</translation>
    </message>
    <message>
        <source>Kept apart in doubt</source>
        <translation>Séparée dans le doute</translation>
    </message>
    <message>
        <source>Click to rename, merge or split the piece, or to choose its score.</source>
        <translation>Cliquez pour renommer, fusionner ou scinder la pièce, ou pour choisir sa partition.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>The pages of the report</source>
        <translation>Les pages du rapport</translation>
    </message>
    <message>
        <source>Setting the pages…</source>
        <translation>Mise en page…</translation>
    </message>
    <message>
        <source>It holds the points that are ticked, in their order.</source>
        <translation>Il contient les points cochés, dans leur ordre.</translation>
    </message>
    <message>
        <source>These are its first pages. The file will hold the rest of the music too.</source>
        <translation>Voici ses premières pages. Le fichier contiendra aussi le reste de la musique.</translation>
    </message>
    <message>
        <source>Save for a Phone…</source>
        <translation>Enregistrer pour téléphone…</translation>
    </message>
    <message>
        <source>One web page to send, in which each point can be heard</source>
        <translation>Une page web à envoyer, où chaque point peut s’écouter</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Enregistrer en PDF…</translation>
    </message>
    <message>
        <source>With the progress since: %1</source>
        <translation>Avec les progrès depuis&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::ResultRecord</name>
    <message>
        <source>Another version of Agogic saved this project. The check of its results was cancelled.</source>
        <translation>Une autre version d’Agogic a sauvegardé ce projet. La vérification de ses résultats a été annulée.</translation>
    </message>
    <message>
        <source>Another version of Agogic saved this project. Checking whether its results have moved…</source>
        <translation>Une autre version d’Agogic a sauvegardé ce projet. Recherche des résultats qui ont changé…</translation>
    </message>
    <message>
        <source>Recordings that could not be opened, and so were not checked: %1.</source>
        <translation>Enregistrements impossibles à ouvrir, donc non vérifiés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Its files or options differ from those that were saved, which may be the cause.</source>
        <translation>Ses fichiers ou ses options diffèrent de ceux qui ont été sauvegardés, ce qui peut en être la cause.</translation>
    </message>
</context>
<context>
    <name>agogic::app::ScopeBox</name>
    <message>
        <source>Part</source>
        <translation>Passage</translation>
    </message>
    <message>
        <source>Choose a section, or type bars, as 9-16.</source>
        <translation>Choisissez une section, ou tapez des mesures, comme 9-16.</translation>
    </message>
    <message>
        <source>Whole piece</source>
        <translation>Toute la pièce</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>Interprète</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>Decade</source>
        <translation>Décennie</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
</context>
<context>
    <name>agogic::app::ScoreMenu</name>
    <message>
        <source>&amp;Score</source>
        <translation>&amp;Partition</translation>
    </message>
    <message>
        <source>Findings, Comments and Stops</source>
        <translation>Observations, commentaires et arrêts</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Observations</translation>
    </message>
    <message>
        <source>Phrase Arcs</source>
        <translation>Arcs de phrase</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Phrases</translation>
    </message>
    <message>
        <source>Pedal as Played</source>
        <translation>Pédale telle que jouée</translation>
    </message>
    <message>
        <source>Pedal</source>
        <translation>Pédale</translation>
    </message>
    <message>
        <source>Curves of Tempo and Loudness</source>
        <translation>Courbes de tempo et d’intensité</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>Colour the Notes By</source>
        <translation>Colorer les notes selon</translation>
    </message>
    <message>
        <source>Whichever suits the take</source>
        <translation>Ce qui convient à la prise</translation>
    </message>
    <message>
        <source>Next Colouring</source>
        <translation>Coloration suivante</translation>
    </message>
    <message>
        <source>Later Time Through</source>
        <translation>Passage suivant</translation>
    </message>
    <message>
        <source>Earlier Time Through</source>
        <translation>Passage précédent</translation>
    </message>
    <message>
        <source>Next Note</source>
        <translation>Note suivante</translation>
    </message>
    <message>
        <source>Previous Note</source>
        <translation>Note précédente</translation>
    </message>
    <message>
        <source>Lower Note of the Chord</source>
        <translation>Note plus grave de l’accord</translation>
    </message>
    <message>
        <source>Higher Note of the Chord</source>
        <translation>Note plus aiguë de l’accord</translation>
    </message>
    <message>
        <source>Zoom to the Notation</source>
        <translation>Zoomer sur la notation</translation>
    </message>
    <message>
        <source>Colour: %1</source>
        <translation>Couleur&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::ScorePage</name>
    <message>
        <source>Larger Staves</source>
        <translation>Portées plus grandes</translation>
    </message>
    <message>
        <source>Smaller Staves</source>
        <translation>Portées plus petites</translation>
    </message>
    <message>
        <source>Engraving…</source>
        <translation>Gravure…</translation>
    </message>
</context>
<context>
    <name>agogic::app::SelectionBar</name>
    <message>
        <source>Measure</source>
        <translation>Grandeur</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>Grouper par</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>All recordings</source>
        <translation>Sans filtre</translation>
    </message>
    <message>
        <source>%1 of %2 recordings</source>
        <translation>Filtre&#xa0;: %1 sur %2</translation>
    </message>
</context>
<context>
    <name>agogic::app::SidePanel</name>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Show the slighter and the dismissed findings too</source>
        <translation>Afficher aussi les observations mineures ou écartées</translation>
    </message>
    <message>
        <source>All %1</source>
        <translation>Tout (%1)</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Observations</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Intensité</translation>
    </message>
    <message>
        <source>Phrases from</source>
        <translation>Phrases selon</translation>
    </message>
    <message>
        <source>Match with</source>
        <translation>Apparier à</translation>
    </message>
    <message>
        <source>Phrase length</source>
        <translation>Long. de phrase</translation>
    </message>
    <message>
        <source>To find phrases in loudness too, open a loudness table for this recording.</source>
        <translation>Pour chercher aussi les phrases dans l’intensité, ouvrez un tableau d’intensités pour cet enregistrement.</translation>
    </message>
    <message>
        <source>Its loudness</source>
        <translation>Son intensité</translation>
    </message>
    <message>
        <source>Itself, smoothed</source>
        <translation>Sa version lissée</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Les deux</translation>
    </message>
</context>
<context>
    <name>agogic::app::SoundStatus</name>
    <message>
        <source>Playback is silent. %1</source>
        <translation>La lecture est muette. %1</translation>
    </message>
    <message>
        <source>Getting the sound ready…</source>
        <translation>Préparation du son…</translation>
    </message>
    <message>
        <source>Plays as clicks. Open a score to hear the notes.</source>
        <translation>Joué en clics. Ouvrez une partition pour entendre les notes.</translation>
    </message>
    <message>
        <source>Plays through %1</source>
        <translation>Sortie&#xa0;: %1</translation>
    </message>
    <message>
        <source>To try again, choose an output under Playback, Play Through.</source>
        <translation>Pour réessayer, choisissez une sortie dans Lecture, Sortie.</translation>
    </message>
</context>
<context>
    <name>agogic::app::SpokenCommentDialog</name>
    <message>
        <source>From a File…</source>
        <translation>Depuis un fichier…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Spoken Comment</source>
        <translation>Commentaire parlé</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Microphone</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>It heads the report that you send as a web page, and is saved with the take.</source>
        <translation>Il ouvre le rapport que vous envoyez en page web, et il est enregistré avec la prise.</translation>
    </message>
    <message>
        <source>Nothing was heard. Check that the microphone is not muted.</source>
        <translation>Rien n’a été entendu. Vérifiez que le microphone n’est pas coupé.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Record Again</source>
        <translation>Réenregistrer</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Recording: %1 of at most %2</source>
        <translation>Enregistrement&#xa0;: %1 sur %2 au plus</translation>
    </message>
    <message>
        <source>This take has no spoken comment.</source>
        <translation>Cette prise n’a pas de commentaire parlé.</translation>
    </message>
    <message>
        <source>This take has a spoken comment.</source>
        <translation>Cette prise a un commentaire parlé.</translation>
    </message>
    <message>
        <source>No microphone was found. Connect one and open this again, or choose a file.</source>
        <translation>Aucun microphone n’a été trouvé. Branchez-en un et rouvrez ceci, ou choisissez un fichier.</translation>
    </message>
    <message>
        <source>&amp;Microphone:</source>
        <translation>&amp;Microphone&#xa0;:</translation>
    </message>
</context>
<context>
    <name>agogic::app::SynthesisControl</name>
    <message>
        <source>Add a Performer</source>
        <translation>Ajouter un interprète</translation>
    </message>
    <message>
        <source>Version B</source>
        <translation>Version B</translation>
    </message>
    <message>
        <source>This performer, smoothed</source>
        <translation>Cet interprète, lissé</translation>
    </message>
    <message>
        <source>The average of all</source>
        <translation>La moyenne de tous</translation>
    </message>
    <message>
        <source>This performer, more or less so</source>
        <translation>Cet interprète, exagéré ou atténué</translation>
    </message>
    <message>
        <source>Another&apos;s timing</source>
        <translation>Le timing d’un autre</translation>
    </message>
    <message>
        <source>A mix of performers</source>
        <translation>Un mélange d’interprètes</translation>
    </message>
    <message>
        <source>Along a mode</source>
        <translation>Selon un mode</translation>
    </message>
    <message>
        <source>&lt;p&gt;A synthetic timing, on the notes or the sound of the recording in view. A and B switch, and Export saves it.</source>
        <translation>&lt;p&gt;Un timing synthétique, appliqué aux notes ou au son de l’enregistrement affiché. A et B passent de l’un à l’autre, et Exporter le sauvegarde.</translation>
    </message>
    <message>
        <source>Mode </source>
        <translation>Mode </translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Ampleur</translation>
    </message>
    <message>
        <source>Its weight in the mix</source>
        <translation>Son poids dans le mélange</translation>
    </message>
    <message>
        <source>From the average, in deviations of the mode</source>
        <translation>Depuis la moyenne, en écarts types du mode</translation>
    </message>
    <message>
        <source>0 is the average, and 1 as it was played</source>
        <translation>0 pour la moyenne, 1 tel que joué</translation>
    </message>
    <message>
        <source>%1 σ</source>
        <translation>%1&#xa0;σ</translation>
    </message>
    <message>
        <source>× %1</source>
        <translation>×&#xa0;%1</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>Interprète</translation>
    </message>
</context>
<context>
    <name>agogic::app::TextDialog</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Copié</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Sauvegarder…</translation>
    </message>
    <message>
        <source>Save the Text</source>
        <translation>Sauvegarder le texte</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Texte (*.txt)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Sauvegardé&#xa0;: %1</translation>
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
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>bar 0000, beat 00</source>
        <translation>mesure 0000, temps 00</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>Vitesse %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::TrialPanel</name>
    <message>
        <source>Play %1</source>
        <translation>Écouter %1</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>À peu près pareil</translation>
    </message>
    <message>
        <source>End the Test</source>
        <translation>Terminer le test</translation>
    </message>
    <message>
        <source>Trial %1 of %2</source>
        <translation>Essai %1 sur %2</translation>
    </message>
    <message>
        <source>Is X the same as 1, or as 2?</source>
        <translation>X est-il identique à 1 ou à 2&#xa0;?</translation>
    </message>
    <message>
        <source>Which is better?</source>
        <translation>Laquelle est la meilleure&#xa0;?</translation>
    </message>
    <message>
        <source>X is %1</source>
        <translation>X est %1</translation>
    </message>
    <message>
        <source>%1 is better</source>
        <translation>%1 est mieux</translation>
    </message>
    <message>
        <source>Hear all three, as often as you like, and then answer. The keys 1, 2 and X play, and ← and → answer.</source>
        <translation>Écoutez les trois autant que vous voulez, puis répondez. Les touches 1, 2 et X lancent l’écoute, ← et → répondent.</translation>
    </message>
    <message>
        <source>Hear both, as often as you like, and then answer. The keys 1 and 2 play, and ←, ↓ and → answer.</source>
        <translation>Écoutez les deux autant que vous voulez, puis répondez. Les touches 1 et 2 lancent l’écoute, ←, ↓ et → répondent.</translation>
    </message>
    <message>
        <source>Playback is silent. %1</source>
        <translation>La lecture est muette. %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Zoom avant</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Zoom arrière</translation>
    </message>
    <message>
        <source>Fit All</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>Seconds in Place of Bars</source>
        <translation>Secondes au lieu des mesures</translation>
    </message>
    <message>
        <source>95% Band about the Tempo</source>
        <translation>Bande à 95&#xa0;% autour du tempo</translation>
    </message>
    <message>
        <source>Likeliest Phrases over the Tempo</source>
        <translation>Phrases les plus probables sur le tempo</translation>
    </message>
    <message>
        <source>Splines over the Tempo</source>
        <translation>Splines sur le tempo</translation>
    </message>
    <message>
        <source>Lattice of Likely Phrases</source>
        <translation>Treillis des phrases probables</translation>
    </message>
    <message>
        <source>Phrases over Their Whole Length</source>
        <translation>Phrases sur toute leur longueur</translation>
    </message>
    <message>
        <source>Phrases at Their Start</source>
        <translation>Phrases à leur début</translation>
    </message>
    <message>
        <source>Phrases as the Raw Matrix</source>
        <translation>Phrases en matrice brute</translation>
    </message>
    <message>
        <source>Dynamics from the Markings</source>
        <translation>Nuances d’après les indications</translation>
    </message>
    <message>
        <source>Dynamics of Each Voice</source>
        <translation>Nuances de chaque voix</translation>
    </message>
    <message>
        <source>Dynamics as Other Pieces Predict</source>
        <translation>Nuances prédites par d’autres pièces</translation>
    </message>
    <message>
        <source>Dark Theme</source>
        <translation>Thème sombre</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (traduit par un modèle)</translation>
    </message>
    <message>
        <source>The language will change when Agogic is next started.</source>
        <translation>La langue changera au prochain démarrage d’Agogic.</translation>
    </message>
    <message>
        <source>Notation in the Notes Lane</source>
        <translation>Notation dans la piste des notes</translation>
    </message>
    <message>
        <source>The Phrases Lane Shows</source>
        <translation>La piste des phrases montre</translation>
    </message>
    <message>
        <source>The Dynamics Lane Shows</source>
        <translation>La piste des nuances montre</translation>
    </message>
    <message>
        <source>The Touch Lane Shows</source>
        <translation>La piste du toucher montre</translation>
    </message>
    <message>
        <source>Articulation by Voice</source>
        <translation>Articulation par voix</translation>
    </message>
    <message>
        <source>Melody Lead and Bass Anticipation</source>
        <translation>Avance de la mélodie et anticipation de la basse</translation>
    </message>
    <message>
        <source>Chord Spread</source>
        <translation>Étalement des accords</translation>
    </message>
    <message>
        <source>Voicing</source>
        <translation>Équilibre des voix</translation>
    </message>
    <message>
        <source>Pedal Depth</source>
        <translation>Profondeur de la pédale</translation>
    </message>
    <message>
        <source>Pedal Delay</source>
        <translation>Retard de la pédale</translation>
    </message>
    <message>
        <source>Sounding Length</source>
        <translation>Durée sonore</translation>
    </message>
</context>
<context>
    <name>agogic::app::WelcomePage</name>
    <message>
        <source>An audio recording, a video or a MIDI take, with its score if you have one.
Or a table of onset times, a match file, a project, or a whole folder.</source>
        <translation>Un enregistrement audio, une vidéo ou une prise MIDI, avec sa partition si vous l’avez.
Ou un tableau d’attaques, un fichier match, un projet ou tout un dossier.</translation>
    </message>
    <message>
        <source>Open Files…</source>
        <translation>Ouvrir des fichiers…</translation>
    </message>
    <message>
        <source>Record a Take</source>
        <translation>Enregistrer une prise</translation>
    </message>
    <message>
        <source>Open the Example</source>
        <translation>Ouvrir l’exemple</translation>
    </message>
    <message>
        <source>Opening %1 files…</source>
        <translation>Ouverture de %1 fichiers…</translation>
    </message>
    <message>
        <source>Drop a performance here</source>
        <translation>Déposez une interprétation ici</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Ouverture de %1…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Récents</translation>
    </message>
    <message>
        <source>Your Students</source>
        <translation>Vos élèves</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::LaneStack</name>
    <message>
        <source>The lanes are hidden. Show them again from the View menu.</source>
        <translation>Les pistes sont masquées. Réaffichez-les depuis le menu Affichage.</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::LiveScoreView</name>
    <message>
        <source>Score</source>
        <translation>Partition</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::Overview</name>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>The whole piece. Ctrl+wheel zooms, dragging here scrolls, and 0 shows it all.</source>
        <translation>Toute la pièce. Ctrl+molette zoome, glisser ici fait défiler, et 0 affiche tout.</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::ParameterTable</name>
    <message>
        <source>%1
Double-click the name or the year to edit it. Untick it to leave it out.</source>
        <translation>%1
Double-cliquez sur le nom ou l’année pour les modifier. Décochez pour exclure.</translation>
    </message>
    <message>
        <source>In beats a minute</source>
        <translation>En temps par minute</translation>
    </message>
    <message>
        <source>The chance of this move</source>
        <translation>La probabilité de cette transition</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>Interprète</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Bad beats</source>
        <translation>Temps erronés</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::ScoreView</name>
    <message>
        <source>Score</source>
        <translation>Partition</translation>
    </message>
</context>
</TS>
