<question>
  <point type="radio" name="{name}" class="iso-overlay" disabled="{fixed}{disabled}{readonly}" aria-invalid="{error?true}"/>

  <template name="rating">
    <fieldset part="choices">
      <legend part="legend"/>
      <div part="help"/>
      <div class="iso-rating {stars?iso-stars}">
        <div class="iso-scale">
          <div class="iso-points">
            <div each="options" class="iso-point">
              <input part="point" id="{item-id}" value="{item-value}" checked="{item-selected}" required="{!fixed required?}"/>
              <label for="{item-id}"><span class="{stars?iso-unseen}">{item-label}{stars? {out-of}}</span></label>
            </div>
          </div>
          <div if="addons" class="iso-ends">
            <span if="before" id="{id}-before">{before}</span><span if="after" id="{id}-after" class="iso-end">{after}</span>
          </div>
        </div>
        <span if="stars value" class="iso-readout" aria-hidden="true">{value} {out-of}</span>
        <!-- A radio cannot be unticked, so an answer that may be left out has one more, which stands for none. -->
        <div if="!fixed !required !disabled !readonly !inert" class="iso-unrated">
          <input part="point" id="{id}-none" value="" checked="{!value?}" aria-invalid="{never}"/>
          <label for="{id}-none">{ui.noRating}</label>
        </div>
      </div>
      <include template="error"/>
      <div part="accept"/>
    </fieldset>
  </template>
</question>
