<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.agogic.Agogic</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Agogic</name>
  <summary>See and hear how a piece was performed</summary>
  <summary xml:lang="de">Sehen und hören, wie ein Stück gespielt wurde</summary>
  <summary xml:lang="fr">Voir et entendre comment une pièce a été jouée</summary>
  <summary xml:lang="zh_CN">看见并听见一首乐曲是如何演奏的</summary>
  <description>
    <p>
      Agogic shows where a pianist held the tempo, slowed, pressed on or leaned on a note, how they phrased, and how
      that differs from other players. It opens audio, MIDI takes, scores and tables of onsets.
    </p>
    <ul>
      <li>Teachers see which bars to talk about, and get a report to hand over</li>
      <li>Musicologists compare whole discographies, with figures fit to print and a command line</li>
      <li>Listeners flip between the original and the smoothed performance at the same note</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.agogic.Agogic.desktop</launchable>
  <provides>
    <binary>agogic</binary>
    <binary>agogic-cli</binary>
    <mediatype>application/x-agogic-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
