<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/homologue/Homologue">
    <file>style.css</file>
    <file>high-contrast.css</file>

    <!-- The window and its panes -->
    <file>ui/banner.ui</file>
    <file>ui/cluster-list.ui</file>
    <file>ui/cut-bar.ui</file>
    <file>ui/id-list-dialog.ui</file>
    <file>ui/notes-button.ui</file>
    <file>ui/progress-pill.ui</file>
    <file>ui/search-bar.ui</file>
    <file>ui/side-pane.ui</file>
    <file>ui/start-lists.ui</file>
    <file>ui/toast.ui</file>
    <file>ui/value-picker.ui</file>
    <file>ui/window.ui</file>

    <!-- Tree -->
    <file>ui/tree-page.ui</file>

    <!-- Tests and enrichment -->
    <file>ui/enrichment-form.ui</file>
    <file>ui/enrichment-page.ui</file>
    <file>ui/test-form.ui</file>
    <file>ui/test-view.ui</file>
    <file>ui/tests-page.ui</file>

    <!-- Network -->
    <file>ui/network-page.ui</file>

    <!-- The inspector, and the help with cuts and labels -->
    <file>ui/cut-guide.ui</file>
    <file>ui/inspector.ui</file>
    <file>ui/cross-table-dialog.ui</file>
    <file>ui/prediction-dialog.ui</file>

    <!-- Import -->
    <file>ui/import-dialog.ui</file>
    <file>ui/node-editor.ui</file>

    <!-- Export -->
    <file>ui/export-dialog.ui</file>
    <file>ui/figure-form.ui</file>
    <file>ui/figure-preview.ui</file>
    </gresource>
  <gresource prefix="/org/homologue/Homologue/icons/scalable/actions">
    <file alias="hom-enrichment-symbolic.svg">icons/hom-enrichment-symbolic.svg</file>
    <file alias="hom-left-pane-symbolic.svg">icons/hom-left-pane-symbolic.svg</file>
    <file alias="hom-network-symbolic.svg">icons/hom-network-symbolic.svg</file>
    <file alias="hom-right-pane-symbolic.svg">icons/hom-right-pane-symbolic.svg</file>
    <file alias="hom-alone-symbolic.svg">icons/hom-alone-symbolic.svg</file>
    <file alias="hom-merge-symbolic.svg">icons/hom-merge-symbolic.svg</file>
    <file alias="hom-split-symbolic.svg">icons/hom-split-symbolic.svg</file>
    <file alias="hom-tests-symbolic.svg">icons/hom-tests-symbolic.svg</file>
    <file alias="hom-tree-symbolic.svg">icons/hom-tree-symbolic.svg</file>
  </gresource>
  <gresource prefix="/org/homologue/Homologue/icons/scalable/apps">
    <file alias="org.homologue.Homologue.svg">icons/org.homologue.Homologue.svg</file>
  </gresource>
</gresources>
