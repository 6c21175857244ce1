<question>
  <combobox class="iso-combobox {!addons?iso-control} {error?iso-invalid {invalid-class}} {valid-class accepted?{valid-class}}"/>

  <!-- It follows the select, which still has the answer, and is all that a page without scripts shows. -->
  <template name="combobox">
    <include template="chips" if="multiple !live fixed"/>
    <include template="chips" if="multiple !live !fixed inert"/>
    <div part="combobox" if="live" id="{id}-combobox">
      <include template="chosen" if="multiple"/>
      <input id="{id}-input" type="text" role="combobox" aria-autocomplete="list" aria-expanded="false" aria-controls="{id}-list"
             aria-label="{!heading?{label}}" aria-describedby="{described-by}" aria-invalid="{error?true}"
             aria-required="{!fixed required?true}" autocomplete="off" spellcheck="false" disabled="{fixed}{disabled}{readonly}"
             placeholder="{!fixed !canonical?{inner}{!inner?{ui.choose}}}"/>
      <div class="iso-popup">
        <div id="{id}-list" role="listbox" tabindex="-1" aria-label="{label}" aria-multiselectable="{multiple?true}">
          <group each="options">
            <include template="listed" if="!item-group"/>
            <div if="grouped item-group" role="group" aria-label="{item-label}"><include template="listed" each="options"/></div>
          </group>
        </div>
        <div class="iso-matches" aria-live="polite" data-none="{ui.none}" data-more="{more?{ui.more}}"/>
      </div>
    </div>
  </template>

  <!-- A disabled select cannot be scrolled to its choices. -->
  <template name="chips">
    <div id="{id}-chips" class="iso-chips" aria-hidden="true"><include template="chosen"/></div>
  </template>

  <template name="chosen">
    <group each="options">
      <include template="chip" if="!item-group"/>
      <group if="grouped item-group"><include template="chip" each="options"/></group>
    </group>
  </template>

  <template name="listed">
    <div if="!item-hidden" id="{id}-option{item-index}" role="option" data-value="{item-value}"
         aria-selected="{item-selected?true}{!item-selected?false}" aria-disabled="{item-disabled?true}">{item-label}</div>
  </template>

  <template name="chip">
    <span if="item-selected" class="iso-chip">
      <span>{item-label}</span>
      <button if="live !fixed !disabled !readonly" type="button" data-value="{item-value}" aria-label="{ui.remove}: {item-label}"/>
    </span>
  </template>
</question>
