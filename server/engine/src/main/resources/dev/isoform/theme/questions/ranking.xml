<question>
  <mover name="_action" class="iso-mover"/>

  <template name="ranking">
    <fieldset part="choices" id="{id}" tabindex="-1">
      <legend part="legend"/>
      <div part="help"/>
      <div class="iso-ranking iso-control {error?iso-invalid} {!fixed !disabled !readonly !inert?iso-movable}"
           data-enhancement="{!fixed?ranking}">
        <div if="before" id="{id}-before" class="iso-ends">{before}</div>
        <ol class="iso-ranks">
          <li each="ranks" class="{item-selected?iso-ranked}">
            <span class="iso-rank-label">{item-label}</span>
            <group if="!fixed !disabled !readonly !inert">
              <span class="iso-grip"/>
              <button part="mover" id="{id}-up{item-index}" value="up:{name}.{item-index}" disabled="{item-first}"
                      aria-label="{ui.up}: {item-label}"/>
              <button part="mover" id="{id}-down{item-index}" value="down:{name}.{item-index}" disabled="{item-last}"
                      class="iso-down" aria-label="{ui.down}: {item-label}"/>
            </group>
          </li>
        </ol>
        <div if="after" id="{id}-after" class="iso-ends">{after}</div>
        <div if="!fixed !disabled !readonly !inert" class="iso-rank-actions">
          <span if="unranked">{live?{ui.rankHint}}</span>
          <button part="minor" if="unranked" value="keep:{name}.0">{ui.keepOrder}</button>
          <button part="minor" if="!unranked !required" value="clear:{name}.0">{ui.clear}</button>
        </div>
        <group if="!fixed"><input each="values" type="hidden" name="{name}" value="{item-value}"/></group>
      </div>
      <include template="error"/>
      <div part="accept"/>
    </fieldset>
  </template>
</question>
