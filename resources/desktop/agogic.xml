<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-agogic-project">
    <comment>Agogic project</comment>
    <comment xml:lang="de">Agogic-Projekt</comment>
    <comment xml:lang="fr">Projet Agogic</comment>
    <comment xml:lang="zh_CN">Agogic 项目</comment>
    <sub-class-of type="application/zip"/>
    <icon name="agogic"/>
    <glob pattern="*.agogic"/>
  </mime-type>
  <mime-type type="application/vnd.recordare.musicxml+xml">
    <comment>MusicXML score</comment>
    <comment xml:lang="de">MusicXML-Partitur</comment>
    <comment xml:lang="fr">Partition MusicXML</comment>
    <comment xml:lang="zh_CN">MusicXML 乐谱</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.musicxml"/>
  </mime-type>
  <mime-type type="application/vnd.recordare.musicxml">
    <comment>Compressed MusicXML score</comment>
    <comment xml:lang="de">Komprimierte MusicXML-Partitur</comment>
    <comment xml:lang="fr">Partition MusicXML compressée</comment>
    <comment xml:lang="zh_CN">压缩的 MusicXML 乐谱</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.mxl"/>
  </mime-type>
  <mime-type type="application/mei+xml">
    <comment>MEI score</comment>
    <comment xml:lang="de">MEI-Partitur</comment>
    <comment xml:lang="fr">Partition MEI</comment>
    <comment xml:lang="zh_CN">MEI 乐谱</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.mei"/>
  </mime-type>
  <mime-type type="text/x-humdrum">
    <comment>Humdrum score</comment>
    <comment xml:lang="de">Humdrum-Partitur</comment>
    <comment xml:lang="fr">Partition Humdrum</comment>
    <comment xml:lang="zh_CN">Humdrum 乐谱</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.krn"/>
  </mime-type>
</mime-info>
