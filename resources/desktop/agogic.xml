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
</mime-info>
