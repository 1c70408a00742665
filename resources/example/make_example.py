#!/usr/bin/env python3
"""Writes the built-in example: a waltz of 32 bars, in two synthetic performances.

One breathes every four bars, and the other carries each eight bars in one line. Run it to write the MIDI files
beside it again. Their timing is all in the tempo map.
"""

import math
import random
import struct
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


if __name__ == "__main__":
    for each in PLAYERS:
        Path(__file__).with_name(f"{each.name}.mid").write_bytes(midi_file(events_of(each)))
