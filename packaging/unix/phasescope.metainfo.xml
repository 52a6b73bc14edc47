<?xml version="1.0" encoding="UTF-8"?>
<!-- Copyright 2026 The Phasescope contributors -->
<component type="desktop-application">
  <id>invalid.phasescope.phasescope</id>
  <metadata_license>FSFAP</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Phasescope</name>
  <summary>Explore and teach population dynamics</summary>
  <summary xml:lang="fr">Explorer et enseigner la dynamique des populations</summary>
  <description>
    <p>
      Phasescope draws the phase portrait of a system of ordinary differential equations while you drag its
      parameters. It finds the equilibria, limit cycles, basins and bifurcations.
    </p>
    <p xml:lang="fr">
      Phasescope trace le portrait de phase d’un système d’équations différentielles ordinaires pendant que vous
      faites glisser ses paramètres. Il cherche les équilibres, les cycles limites, les bassins et les bifurcations.
    </p>
    <p>
      Start from a library of models and lessons, type equations as on a board, or open an XPPAUT file. Fit a model
      to a census, present a lesson step by step, and export figures as PDF, SVG, PNG or GIF.
    </p>
    <p xml:lang="fr">
      Partez d’une bibliothèque de modèles et de leçons, écrivez des équations comme au tableau ou ouvrez un fichier
      XPPAUT. Ajustez un modèle à un recensement, présentez une leçon étape par étape et exportez des figures en
      PDF, SVG, PNG ou GIF.
    </p>
  </description>
  <launchable type="desktop-id">phasescope.desktop</launchable>
  <provides>
    <binary>phasescope</binary>
    <mediatype>application/x-phasescope</mediatype>
    <mediatype>text/x-xppaut-ode</mediatype>
  </provides>
  <languages>
    <lang>en</lang>
    <lang>fr</lang>
  </languages>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
