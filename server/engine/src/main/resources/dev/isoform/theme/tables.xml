<!--
  Grids and tables. Each row is a labelled group and each control keeps its own label, which a wide screen hides in
  favour of the header. So a screen reader needs no header, and a phone stacks the same markup.
-->
<templates>
  <table-head class="iso-table-head" aria-hidden="true"/>
  <table-column each="columns" class="{!choices?{layout}}">{caption}</table-column>

  <template name="grid">
    <fieldset part="section">
      <legend part="section-title"/>
      <div part="help"/>
      <div class="iso-table {table-class}">
        <div part="table-head" class="iso-grid-row">
          <div class="{choices?iso-grid-answers}{!choices?iso-line}"><span part="table-column"/></div>
        </div>
        <div part="elements"/>
      </div>
    </fieldset>
  </template>

  <template name="grid-choices">
    <fieldset part="choices" class="iso-grid-row {error?iso-wrong}">
      <legend part="legend"/>
      <div part="help"/>
      <div class="iso-grid-answers">
        <div each="options" class="{item-unlisted?iso-unlisted}{!item-unlisted?iso-grid-answer}"><include template="choice"/></div>
      </div>
      <include template="error"/>
      <div part="accept"/>
    </fieldset>
  </template>

  <template name="grid-cells">
    <div part="cell" class="iso-grid-row"><div part="heading"/><div part="help"/><div class="iso-line" holder=""/></div>
  </template>

  <template name="table">
    <fieldset part="repeat">
      <legend part="section-title"/>
      <div part="help"/>
      <div class="iso-table {table-class}">
        <div part="table-head" class="iso-table-row">
          <div class="iso-line"><span part="table-column"/></div>
          <div if="!fixed !inert" class="iso-line-actions"/>
        </div>
        <div part="elements"/>
      </div>
      <include template="add-row"/>
    </fieldset>
  </template>

  <template name="table-row">
    <div class="iso-table-row" id="{id}" tabindex="-1" role="group" aria-labelledby="{id}-label">
      <div part="row-title"/>
      <input type="hidden" name="{row-path}._id" value="{row-id}"/>
      <div class="iso-line" holder=""/>
      <div if="!fixed !inert" class="iso-line-actions"><include template="row-actions"/></div>
    </div>
  </template>
</templates>
