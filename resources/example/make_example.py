#!/usr/bin/env python3
"""Writes the built-in example: a waltz of 32 bars, as a score and in two synthetic performances.

One breathes every four bars, and the other carries each eight bars in one line. Run it to write the MusicXML and
MIDI files beside it again. The timing of the performances is all in their tempo maps.
"""

import math
import random
import struct
import xml.etree.ElementTree as ET
from dataclasses import dataclass
from pathlib import Path

TICKS = 480
BEATS_IN_BAR = 3

# One bar a line: the bass, the chord, and the melody as pitch:beats.
TUNE = """
G2  B3,D4     D5:1.5 E5:.5 D5:1
D2  B3,D4     B4:1 G4:1 B4:1
C3  A3,E4     C5:1.5 B4:.5 A4:1
D2  A3,C4,F#4 A4:3
A2  C4,E4     C5:1.5 D5:.5 E5:1
E2  B3,E4     G5:1 F#5:.5 E5:.5 B4:1
A2  G3,C#4    E5:1 C#5:1 A4:1
D2  A3,F#4    D5:3
"""
ANSWER = """
G2  B3,D4     D5:1.5 E5:.5 D5:1
B2  D4,F4     G5:1 D5:1 B4:1
C3  G3,E4     E5:1.5 D5:.5 C5:1
C3  A3,Eb4    A4:3
D3  B3,D4     B4:1.5 C5:.5 D5:1
E3  G3,C#4    E5:1 B4:.5 A4:.5 G4:1
D2  C4,D4     B4:1 A4:1 F#4:1
G2  B3,D4     G4:3
"""
MIDDLE = """
E2  G3,B3     B4:.5 E5:.5 G5:1 F#5:.5 E5:.5
B2  A3,D#4    F#5:1 B4:1 B4:1
D3  F3,B3     B4:.5 E5:.5 G#5:1 B5:1
C3  A3,E4     A5:3
A2  C4,E4     C6:1 B5:.5 A5:.5 E5:1
B2  D4,G4     G5:1 F#5:.5 E5:.5 D5:1
C3  A3,E4     E5:1 C5:1 A4:1
D2  A3,C4,F#4 D5:3
"""
BARS = [line.split() for line in (TUNE + ANSWER + MIDDLE + ANSWER).splitlines() if line]


# What the score says at the start of a bar.
DYNAMICS = {1: "p", 9: "mp", 17: "mf", 21: "f", 25: "p"}
WORDS_ABOVE = {1: "Tempo di valse", 17: "Poco più mosso", 25: "Tempo I", 30: "rit."}
# Each hairpin, by its first bar, with its last.
HAIRPINS = {
    5: ("crescendo", 5),
    7: ("diminuendo", 8),
    14: ("diminuendo", 15),
    19: ("crescendo", 20),
    23: ("diminuendo", 24),
    30: ("diminuendo", 31),
}
BARLINES = {16: "light-light", 24: "light-light", len(BARS): "light-heavy"}
SLURRED_BARS = 4
# By the length in beats: the note's type, and whether it has a dot.
VALUES = {0.5: ("eighth", False), 1: ("quarter", False), 1.5: ("quarter", True), 3: ("half", True)}
DIVISIONS = 2


@dataclass(frozen=True)
class Player:
    name: str
    tempo: float
    middle_tempo: float
    phrase_bars: int
    slowing_beats: int
    slowing: float
    jitter: float
    leaned_beats: tuple[int, ...]
    seed: int

    def tempo_at(self, beat: int) -> float:
        phrase = self.phrase_bars * BEATS_IN_BAR
        into_slowing = max(0, beat % phrase - (phrase - self.slowing_beats - 1)) / self.slowing_beats
        closing = max(0, beat - (len(BARS) - 3) * BEATS_IN_BAR) * 0.02
        base = self.middle_tempo if 16 <= beat // BEATS_IN_BAR < 24 else self.tempo
        swell = 0.04 * self.arch(beat)
        return base * math.exp(swell - self.slowing * into_slowing - closing) * (0.8 if beat in self.leaned_beats else 1)

    def arch(self, beat: float) -> float:
        phrase = self.phrase_bars * BEATS_IN_BAR
        return math.sin(math.pi * (beat % phrase + 0.5) / phrase)


PLAYERS = (
    Player("Synthetic_breathing", 126, 146, 4, 5, 0.34, 0.035, (15, 63), 1),
    Player("Synthetic_long_line", 150, 162, 8, 9, 0.36, 0.025, (), 2),
)


def pitch_of(name: str) -> int:
    return 12 * (int(name[-1]) + 1) + "C D EF G A B".index(name[0]) + name.count("#") - name.count("b")


def events_of(player: Player) -> list[tuple[float, bytes]]:
    chance = random.Random(player.seed)
    events: list[tuple[float, bytes]] = [(0, b"\xff\x58\x04\x03\x02\x18\x08")]

    def strike(name: str, start: float, beats: float, level: float) -> None:
        velocity = round(level * (0.72 + 0.45 * player.arch(start)) + chance.gauss(0, 2))
        events.append((start, bytes([0x90, pitch_of(name), velocity])))
        events.append((start + 0.94 * beats, bytes([0x80, pitch_of(name), 0])))

    for beat in range(len(BARS) * BEATS_IN_BAR):
        tempo = player.tempo_at(beat) * chance.gauss(1, player.jitter)
        events.append((beat, b"\xff\x51\x03" + round(60e6 / tempo).to_bytes(3, "big")))
    for number, (bass, chord, *melody) in enumerate(BARS):
        start = float(number * BEATS_IN_BAR)
        events += [(start + 0.25, b"\xb0\x40\x7f"), (start + 2.95, b"\xb0\x40\x00")]
        strike(bass, start, 1, 56)
        for name in chord.split(","):
            strike(name, start + 1, 0.7, 42)
            strike(name, start + 2, 0.7, 38)
        for note in melody:
            name, beats = note.split(":")
            strike(name, start, float(beats), 76)
            start += float(beats)
    return sorted(events, key=lambda event: event[0])


def quantity(value: int) -> bytes:
    groups = [value & 0x7F]
    while value := value >> 7:
        groups.insert(0, value & 0x7F | 0x80)
    return bytes(groups)


def midi_file(events: list[tuple[float, bytes]]) -> bytes:
    ticks = [round(beat * TICKS) for beat, _ in events]
    track = b"".join(quantity(tick - before) + data for tick, before, (_, data) in zip(ticks, [0, *ticks], events))
    track += b"\x00\xff\x2f\x00"
    return struct.pack(">4sIHHH4sI", b"MThd", 6, 0, 1, TICKS, b"MTrk", len(track)) + track


def add(parent: ET.Element, path: str, text: object = None, **attributes: str) -> ET.Element:
    """Adds a new element for each step of the path, and gives the last its text and attributes."""
    for name in path.split("/"):
        parent = ET.SubElement(parent, name)
    parent.attrib = {name.replace("_", "-"): value for name, value in attributes.items()}
    parent.text = None if text is None else str(text)
    return parent


def add_direction(measure: ET.Element, placement: str, path: str, text: str | None = None, **attributes: str) -> None:
    direction = add(measure, "direction", placement=placement)
    add(direction, f"direction-type/{path}", text, **attributes)
    add(direction, "staff", 1)


class StaffWriter:
    """Writes one staff of one bar, with the accidentals that G major and the notes before call for."""

    def __init__(self, measure: ET.Element, staff: int) -> None:
        self.measure = measure
        self.staff = staff
        self.alters: dict[str, int] = {}

    def note(self, name: str, beats: float, in_chord: bool = False) -> ET.Element:
        step, octave, alter = name[0], name[-1], name.count("#") - name.count("b")
        note = add(self.measure, "note", id=f"m{self.measure.get('number')}n{len(self.measure.findall('note')) + 1}")
        if in_chord:
            add(note, "chord")
        pitch = add(note, "pitch")
        add(pitch, "step", step)
        if alter:
            add(pitch, "alter", alter)
        add(pitch, "octave", octave)
        add(note, "duration", round(beats * DIVISIONS))
        add(note, "voice", 4 * self.staff - 3)
        value, is_dotted = VALUES[beats]
        add(note, "type", value)
        if is_dotted:
            add(note, "dot")
        if alter != self.alters.get(step + octave, int(step == "F")):
            add(note, "accidental", ("flat", "natural", "sharp")[alter + 1])
        self.alters[step + octave] = alter
        add(note, "staff", self.staff)
        return note


def add_attributes(measure: ET.Element) -> None:
    attributes = add(measure, "attributes")
    add(attributes, "divisions", DIVISIONS)
    add(attributes, "key/fifths", 1)
    time = add(attributes, "time")
    add(time, "beats", BEATS_IN_BAR)
    add(time, "beat-type", 4)
    add(attributes, "staves", 2)
    for number, sign, line in (("1", "G", 2), ("2", "F", 4)):
        clef = add(attributes, "clef", number=number)
        add(clef, "sign", sign)
        add(clef, "line", line)


def add_melody(measure: ET.Element, number: int, melody: list[str]) -> None:
    if words := WORDS_ABOVE.get(number):
        style = {"font_weight": "bold", "font_style": "normal"} if words[0].isupper() else {"font_style": "italic"}
        add_direction(measure, "above", "words", words, **style)
    if number in DYNAMICS:
        add_direction(measure, "below", f"dynamics/{DYNAMICS[number]}")
    if number in HAIRPINS:
        add_direction(measure, "below", "wedge", type=HAIRPINS[number][0])
    staff = StaffWriter(measure, 1)
    notes = [staff.note(name, float(beats)) for name, beats in (each.split(":") for each in melody)]
    for first, second in zip(notes, notes[1:]):
        if first.findtext("type") == second.findtext("type") == "eighth" and first.find("beam") is None:
            add(first, "beam", "begin", number="1")
            add(second, "beam", "end", number="1")
    if number % SLURRED_BARS == 1:
        add(notes[0], "notations/slur", type="start", number="1", placement="above")
    elif number % SLURRED_BARS == 0:
        add(notes[-1], "notations/slur", type="stop", number="1")
    if any(last == number for _, last in HAIRPINS.values()):
        add_direction(measure, "below", "wedge", type="stop")


def score_file() -> bytes:
    score = ET.Element("score-partwise", version="4.0")
    add(score, "work/work-title", "Waltz (a synthetic example)")
    add(add(score, "part-list/score-part", id="P1"), "part-name", "Piano", print_object="no")
    part = add(score, "part", id="P1")
    for number, (bass, chord, *melody) in enumerate(BARS, 1):
        measure = add(part, "measure", number=str(number))
        if number == 1:
            add_attributes(measure)
        add_melody(measure, number, melody)
        add(measure, "backup/duration", BEATS_IN_BAR * DIVISIONS)
        staff = StaffWriter(measure, 2)
        staff.note(bass, 1)
        for _ in range(BEATS_IN_BAR - 1):
            for index, name in enumerate(chord.split(",")):
                staff.note(name, 1, in_chord=index > 0)
        if number in BARLINES:
            add(add(measure, "barline", location="right"), "bar-style", BARLINES[number])
    # A line for each note keeps the file small, and its changes readable.
    for parent in (score, part, *part):
        parent.text = "\n"
        for child in parent:
            child.tail = "\n"
    return ET.tostring(score, encoding="UTF-8", xml_declaration=True) + b"\n"


if __name__ == "__main__":
    Path(__file__).with_name("Waltz.musicxml").write_bytes(score_file())
    for each in PLAYERS:
        Path(__file__).with_name(f"{each.name}.mid").write_bytes(midi_file(events_of(each)))
