<question>
  <!-- The answer is always the file in the file input. The script makes that file from what is drawn or typed. -->
  <template name="signature">
    <fieldset part="choices" id="{id}" tabindex="-1">
      <legend part="legend"/>
      <div part="help"/>
      <span if="before" id="{id}-before">{before}</span>
      <div each="files" if="!item-selected" class="iso-signed">
        <a href="{item-link}" download="{item-link?}"><img src="{item-link}" alt="{label}: {item-label}"/></a>
        <input type="hidden" name="{name}" value="{item-value}"/>
        <button part="minor" if="!fixed !inert" value="discard:{name}.{item-index}"
                aria-label="{ui.remove}: {label}">{ui.remove}</button>
      </div>
      <div if="!fixed !inert" id="{id}-signature" class="iso-signature" data-enhancement="signature">
        <group if="live">
          <div class="iso-pad {error?iso-invalid} {disabled?iso-shut} {readonly?iso-shut}">
            <canvas width="900" height="340" aria-hidden="true"/>
            <span if="!canonical" aria-hidden="true">{inner}{!inner?{ui.signHere}}</span>
            <button if="canonical !disabled !readonly" type="button">{ui.clear}</button>
          </div>
          <label id="{id}-or" for="{id}-typed">{ui.signTyped}</label>
          <input part="input" type="text" id="{id}-typed" name="{never}" value="{never}" required="{never}" placeholder="{never}"
                 aria-label="{never}" autocomplete="off"/>
        </group>
        <label if="!live" for="{id}-file" class="iso-noscript">{ui.signUpload}</label>
        <input part="file" id="{id}-file" class="iso-noscript" aria-label="{never}" hidden="{live}"/>
      </div>
      <span if="after" id="{id}-after">{after}</span>
      <include template="error"/>
      <div part="accept"/>
    </fieldset>
  </template>
</question>
