<!-- The markup of every element, which a theme may replace one template at a time. docs/themes.md has the syntax. -->
<templates>
  <template name="form">
    <form part="form">
      <!-- Enter presses a form's first submit button, which must not be Back or a row's. -->
      <button if="has-actions !inert" name="_action" value="{last-step?submit}{!last-step?next}" hidden=""/>
      <h2 part="title"/>
      <div part="lead"/>
      <div part="success" if="sent accept">{accept}</div>
      <div part="success" if="sent !accept">{ui.sent}</div>
      <div part="success" if="saved">{ui.saved}</div>
      <div part="failure">
        <p>{failure-title}</p>
        <p>{failure}</p>
        <div class="iso-remedies">
          <group each="remedies">
            <a if="item-link" href="{item-link}" target="_blank">{item-label}</a>
            <button part="secondary" if="!item-link" type="button" value="{item-value}">{item-label}</button>
          </group>
        </div>
      </div>
      <div part="changes">
        <p>{outdated}</p>
        <ul class="iso-summary-list"><li each="changes">{item-label}</li></ul>
      </div>
      <div part="summary">
        <h2 part="summary-title"/>
        <ul class="iso-summary-list">
          <li each="problems"><a part="summary-link"/><span if="!item-link">{item-label}</span></li>
        </ul>
      </div>
      <div part="body">
        <input if="!inert" type="hidden" name="_form:version" value="{version}"/>
        <input if="shuffles !inert" type="hidden" name="_form:order" value="{order}"/>
        <input if="key" type="hidden" name="_key" value="{key}"/>
        <input if="etag" type="hidden" name="_etag" value="{etag}"/>
        <p part="note" if="dynamic !inert" class="iso-noscript">{ui.refreshHint}</p>
        <p part="note" if="secrets enter-again" class="iso-noscript iso-again">{ui.again}</p>
        <group if="stepped !inert">
          <input type="hidden" name="_step" value="{step-index}"/>
          <ol part="progress"><li part="progress-step"/></ol>
          <div class="iso-position"><button part="back"/><p>{position}</p></div>
        </group>
        <div part="elements"/>
        <div part="actions" if="!inert">
          <button part="primary" if="stepped !last-step" value="next">{ui.next}</button>
          <button part="primary" if="!has-submit last-step !step-has-submit" value="submit">{ui.submit}</button>
          <button part="secondary" if="resumable key !editing" value="save">{ui.saveDraft}</button>
          <button part="secondary" if="dynamic" value="refresh" class="iso-noscript">{ui.refresh}</button>
        </div>
      </div>
      <div part="announcer"/>
    </form>
  </template>

  <template name="section">
    <fieldset part="section"><legend part="section-title"/><div part="help"/><div part="elements"/></fieldset>
  </template>

  <template name="cell">
    <div part="cell"><div part="heading"/><div part="cell-elements"/><div part="help"/></div>
  </template>

  <template name="step">
    <section part="step"><h2 part="step-title"/><div part="lead"/><div part="elements"/></section>
  </template>

  <template name="repeat">
    <fieldset part="repeat">
      <legend part="section-title"/>
      <div part="help"/>
      <div part="elements"/>
      <include template="add-row"/>
    </fieldset>
  </template>

  <template name="add-row">
    <include template="error"/>
    <button part="secondary" if="!fixed" id="{id}-add" value="add:{name}" class="iso-add"
            disabled="{full}{disabled}{readonly}">{caption}</button>
  </template>

  <template name="row">
    <div part="row">
      <div part="row-title"/>
      <input type="hidden" name="{row-path}._id" value="{row-id}"/>
      <div part="elements"/>
      <div if="!fixed" class="iso-row-actions"><include template="row-actions"/></div>
    </div>
  </template>

  <template name="row-actions">
    <button part="row-action" if="!first-row" id="{id}-up" value="up:{row-path}" title="{table-class?{ui.up}}">{ui.up}</button>
    <button part="row-action" if="!last-row" id="{id}-down" value="down:{row-path}" title="{table-class?{ui.down}}">{ui.down}</button>
    <button part="row-action" if="removable" value="remove:{row-path}" title="{table-class?{ui.remove}}">{ui.remove}</button>
  </template>

  <template name="static">
    <div part="field"><div part="heading"/><div class="{!rich?iso-text}">{content}</div><div part="help"/></div>
  </template>

  <!-- The live region is always there, since one that arrives together with its text is not announced. -->
  <template name="notice">
    <div aria-live="polite" aria-atomic="true" data-name="{element-name}" data-id="{element-id}">
      <div part="notice" if="!hidden">
        <div if="heading" class="iso-callout-title">{heading}</div>
        <div class="{!rich?iso-text}">{content}</div>
        <div if="help" class="iso-callout-help">{help}</div>
      </div>
    </div>
  </template>

  <template name="html">
    <div part="element">{content}</div>
  </template>

  <template name="button">
    <div part="buttons" class="{!heading?iso-bare}" hidden="{hidden}{inert}{closing !last-step?}">
      <div part="heading"/>
      <span part="before"/>
      <input part="button" if="image canonical" name="{name}" src="{canonical}" alt="{caption}"/>
      <button part="button" if="image !canonical" type="submit" name="{name}">{caption}</button>
      <button part="button" if="!image" name="{is-field?{name}}{!is-field submit?_action}"
              value="{is-field?{canonical}}{!is-field submit?submit}">{caption}</button>
      <span part="after"/>
      <div part="help"/>
    </div>
  </template>

  <!-- Only a new record asks for it. -->
  <template name="captcha">
    <div part="field" hidden="{hidden}{editing}{closing !last-step?}">
      <group if="!editing">
        <label part="label" class="iso-required"/>
        <div id="{id}-question" class="iso-question">{question}</div>
        <input part="answer"/>
        <input type="hidden" name="_captcha_token" value="{token}"/>
        <input type="hidden" name="_captcha_question" value="{question}"/>
        <include template="notes"/>
      </group>
    </div>
  </template>

  <template name="hidden-rows">
    <div part="elements" hidden=""/>
  </template>

  <template name="hidden">
    <div hidden="">
      <input each="values" type="hidden" name="{name}" value="{item-value}" data-nf-sidecar="{sidecar}"/>
      <input if="!canonical" type="hidden" name="{name}" value="" data-nf-sidecar="{sidecar}"/>
    </div>
  </template>

  <template name="confirmed">
    <div class="iso-pair" hidden="{hidden}">
      <include template="{widget}"/>
      <include template="{widget}" each="confirmation"/>
    </div>
  </template>

  <!-- The tag custom-element becomes that of the presentation's widget. -->
  <template name="custom">
    <div class="iso-pair" hidden="{hidden}" data-enhancement="custom" data-element="{custom-element}">
      <include template="{widget}" if="!upgraded"/>
      <div part="field" if="upgraded">
        <div part="heading" class="{!fixed required?iso-required}"/>
        <div id="{id}" class="iso-custom iso-control" role="group" tabindex="-1" aria-label="{label}" aria-describedby="{described-by}">
          <span if="before" id="{id}-before">{before}</span>
          <custom-element disabled="{disabled}" readonly="{fixed}{readonly}" aria-invalid="{error?true}"/>
          <span if="after" id="{id}-after">{after}</span>
        </div>
        <include template="notes"/>
      </div>
    </div>
  </template>

  <template name="field">
    <div part="field">
      <label part="label"/>
      <include template="search-box" if="searchable !combobox"/>
      <include template="search-box" if="searchable combobox !live"/>
      <include template="stored-files" if="file"/>
      <div part="addons" if="addons"><span part="before"/><include template="control"/><span part="after"/></div>
      <include template="control" if="!addons"/>
      <datalist if="suggests" id="{id}-list">
        <group each="options">
          <option part="option" if="!item-group"/>
          <group if="grouped item-group"><option part="option" each="options"/></group>
        </group>
      </datalist>
      <include template="notes"/>
    </div>
  </template>

  <template name="control">
    <textarea part="textarea" if="textarea"/>
    <select part="select" if="select">
      <option if="!multiple" value="">{inner}{!inner?{ui.choose}}</option>
      <group each="options">
        <option part="option" if="!item-group"/>
        <optgroup if="grouped item-group" label="{item-label}" data-nf-sidecar="{item-sidecar}">
          <option part="option" each="options"/>
        </optgroup>
      </group>
    </select>
    <include template="combobox" if="combobox"/>
    <div if="range" class="iso-slider iso-control">
      <input part="range"/><output for="{id}" aria-hidden="true">{value}{!value?–}</output>
    </div>
    <input part="color" if="color"/>
    <input part="file" if="file !fixed"/>
    <output part="rich-mask" if="rich"/>
    <input part="input" if="!textarea !select !range !color !file !rich"/>
  </template>

  <template name="choices">
    <fieldset part="choices">
      <legend part="legend"/>
      <div part="help"/>
      <include template="search-box" if="searchable"/>
      <span part="before"/>
      <div part="options">
        <group each="options">
          <include template="choice" if="!item-group"/>
          <fieldset if="grouped item-group" class="iso-option-group" data-nf-sidecar="{item-sidecar}">
            <legend class="iso-option-heading">{item-label}</legend>
            <div part="options"><include template="choice" each="options"/></div>
          </fieldset>
        </group>
      </div>
      <span part="after"/>
      <include template="error"/>
      <div part="accept"/>
    </fieldset>
  </template>

  <template name="choice">
    <div part="check">
      <input part="option-box"/>
      <label part="option-label" if="!pictures"/>
      <label part="option-label" if="pictures">
        <img part="option-image"/><span if="!item-image" class="iso-picture"/><span>{item-label}</span>
      </label>
    </div>
  </template>

  <template name="tick">
    <div part="field" class="{!inner?iso-bare} {!heading?iso-bare}">
      <div part="heading" if="inner"/>
      <span part="before"/>
      <div part="check">
        <input part="lone-box"/>
        <label part="lone-label"><span class="{!fixed required?iso-required}">{caption}</span></label>
      </div>
      <span part="after"/>
      <include template="notes"/>
    </div>
  </template>

  <template name="notes">
    <include template="error"/>
    <div part="accept"/>
    <div part="help"/>
  </template>

  <template name="error">
    <div part="error" if="!error-markup"/>
    <div part="error" if="error-markup !own-error"/>
    <div part="error" if="error-markup own-error">{error-markup}</div>
    <div part="waiting"/>
    <input if="has-initial initial" type="hidden" name="{name}:initial" value="{initial}"/>
    <include template="stored"/>
  </template>

  <!-- What only a field of a stored record may have. -->
  <template name="stored">
    <group if="editing">
      <div part="old-error">{color?{canonical}: }{old-error} {ui.oldError}</div>
      <div part="unshown">
        <div>{misfit?{ui.misfit}}{!misfit?{ui.stored}}</div>
        <div each="unshown-values" class="iso-answer" dir="auto">
          <a if="item-link" href="{item-link}" download="">{item-label}</a>
          <span if="!item-link">{item-label}</span>
        </div>
        <label if="!fixed misfit !disabled !readonly" class="iso-discard">
          <input type="checkbox" name="{name}:discard" value="true" checked="{discarded}"/><span>{ui.discard}</span>
        </label>
      </div>
      <input if="!fixed inactive" type="hidden" name="{name}:inactive" value=""/>
    </group>
  </template>

  <template name="search-box">
    <div class="iso-search iso-control">
      <input part="search"/>
      <button part="secondary" value="refresh" class="iso-noscript">{ui.search}</button>
    </div>
    <div class="iso-matches" aria-live="polite">{more?{ui.more}}{search no-options?{ui.none}}</div>
  </template>

  <template name="stored-files">
    <div each="files" class="iso-stored">
      <span if="!item-link" dir="auto">{item-label}</span>
      <a if="item-link" href="{item-link}" download="">{item-label}</a>
      <input if="!item-selected" type="hidden" name="{name}" value="{item-value}"/>
      <button part="minor" if="!fixed" value="discard:{name}.{item-index}" aria-label="{ui.remove}: {item-label}">{ui.remove}</button>
    </div>
  </template>
</templates>
