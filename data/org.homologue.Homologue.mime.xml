<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-homologue-project">
    <comment>Homologue project</comment>
    <comment xml:lang="de">Homologue-Projekt</comment>
    <sub-class-of type="application/zip"/>
    <icon name="org.homologue.Homologue"/>
    <glob pattern="*.homologue"/>
  </mime-type>
  <mime-type type="application/graphml+xml">
    <comment>GraphML network</comment>
    <comment xml:lang="de">GraphML-Netzwerk</comment>
    <sub-class-of type="application/xml"/>
    <root-XML namespaceURI="http://graphml.graphdrawing.org/xmlns" localName="graphml"/>
    <glob pattern="*.graphml"/>
  </mime-type>
</mime-info>
