<!--
  The parts that templates are made of. An element with part="NAME" gets these attributes, this condition and, if it is
  empty, this content, and then the theme's classes for the part. So ids, names and ARIA are the same in every theme.
-->
<parts>
  <form id="{form-id}" class="iso-form {busy?iso-busy}" method="post" action="{action}"
        enctype="{uploads?multipart/form-data}" novalidate="" lang="{language}" dir="{direction}"/>
  <title if="titled heading" class="iso-title">{heading}</title>
  <lead if="help !sent" class="iso-lead">{help}</lead>
  <success id="{form-id}-notice" role="status" tabindex="-1"/>
  <failure if="failure" id="{form-id}-notice" role="alert" tabindex="-1"/>
  <note/>
  <notice class="iso-callout"/>
  <changes if="outdated" id="{form-id}-changes" class="iso-changes" role="alert" tabindex="-1"/>
  <summary if="has-problems" id="{form-id}-summary" role="alert" tabindex="-1" aria-labelledby="{form-id}-problems"/>
  <summary-title id="{form-id}-problems" class="iso-summary-title">{ui.summary}</summary-title>
  <summary-link if="item-link" href="{item-link}">{item-label}</summary-link>
  <body class="iso-body" hidden="{sent}"/>
  <elements class="iso-elements" holder=""/>
  <actions class="iso-actions {layout} {has-submit?iso-follows}"/>
  <announcer class="iso-unseen" aria-live="polite">{announcement}</announcer>
  <progress class="iso-progress" aria-label="{ui.progress}"/>
  <progress-step each="steps" class="{!item-disabled?iso-reached}" aria-current="{item-selected?step}">{item-label}</progress-step>
  <primary type="submit" name="_action"/>
  <secondary name="_action"/>
  <back if="!first-step" name="_action" value="back" class="iso-back">{ui.back}</back>
  <minor name="_action" disabled="{disabled}{readonly}"/>
  <row-action like="minor" aria-describedby="{id}-label"/>

  <element hidden="{hidden}" class="{hidden?{hidden-class}}" data-name="{element-name}" data-id="{element-id}"/>
  <section like="element" class="iso-section" role="{!heading?none}" aria-describedby="{heading?{described-by}}"/>
  <section-title if="heading" class="iso-section-title">{heading}</section-title>
  <cell like="element" class="iso-cell {layout}" role="{heading?group}" aria-labelledby="{heading?{id}-label}"
        aria-describedby="{heading?{described-by}}"/>
  <cell-elements class="iso-across {cell-spacing}" holder=""/>
  <step like="element" class="iso-step" id="{id}" tabindex="-1" aria-labelledby="{id}-label"/>
  <step-title id="{id}-label" class="iso-step-title {!heading?iso-unseen}">{caption}</step-title>
  <repeat like="element" class="iso-section" id="{id}" tabindex="-1" aria-label="{!heading?{label}}"
          aria-describedby="{described-by}"/>
  <row class="iso-row" id="{id}" tabindex="-1" role="group" aria-labelledby="{id}-label"/>
  <row-title id="{id}-label" class="iso-row-title">{caption} {row-number}</row-title>

  <field like="element" class="iso-field {layout} {cols?iso-narrow {cols}} {number !addons?iso-short}"
         data-enhancement="{combobox live !upgraded?combobox}"/>
  <choices like="field" aria-label="{!heading?{label}}" aria-describedby="{described-by}" data-nf-sidecar="{sidecar}"/>
  <heading if="heading" id="{id}-label" class="iso-heading">{heading}</heading>
  <label if="heading" id="{searchable?{id}-label}" for="{id}{combobox live?-input}" class="iso-heading {!fixed required?iso-required}">{heading}</label>
  <legend if="heading" id="{searchable?{id}-label}" class="iso-heading {!fixed required?iso-required}">{heading}</legend>
  <help if="help" id="{id}-help">{help}</help>
  <error if="error" id="{id}-error">{error}</error>
  <old-error if="old-error !error" id="{id}-error" class="iso-past"/>
  <unshown if="unshown" id="{id}-stored" class="iso-past"/>
  <accept if="accept accepted">{accept}</accept>
  <waiting if="server-checked waiting" class="iso-waiting">{ui.checking}</waiting>
  <addons class="iso-control"/>
  <before if="before" id="{id}-before">{before}</before>
  <after if="after" id="{id}-after">{after}</after>

  <control id="{id}" name="{name}" class="{!addons?iso-control} {error?{invalid-class}} {valid-class accepted?{valid-class}}"
           required="{!fixed required?}" aria-label="{!heading?{label}}" aria-describedby="{described-by}"
           aria-invalid="{error?true}" data-nf-sidecar="{sidecar}"/>
  <typed like="control" placeholder="{inner}" autocomplete="{autocomplete}" disabled="{disabled}" readonly="{fixed}{readonly}"/>
  <picked like="control" disabled="{fixed}{disabled}{readonly}"/>
  <input like="typed" type="{input-type}" value="{!masked?{picker?{canonical}}{!picker?{value}}}{masked?{mask}}"
         inputmode="{inputmode}" min="{min}" max="{max}" step="{step}" multiple="{email multiple?}"
         list="{suggests?{id}-list}" dir="{left-to-right?ltr}" data-enhancement="{!fixed?{enhancement}}"/>
  <textarea like="typed" rows="{rows}" cols="{characters}" class="{characters?iso-sized}">{value}</textarea>
  <select like="picked" multiple="{multiple}" size="{rows}" autocomplete="{autocomplete}"
          tabindex="{combobox live?-1}" aria-hidden="{combobox live?true}"/>
  <range like="picked" type="range" value="{canonical}" min="{min}" max="{max}" step="{step}" required="{never}"
         list="{suggests?{id}-list}"/>
  <color like="picked" type="color" value="{!old-error?{canonical}}" required="{never}" list="{suggests?{id}-list}"/>
  <file like="picked" type="file" accept="{accept-types}" capture="{capture}" multiple="{multiple}"/>
  <rich-mask id="{id}" class="{!addons?iso-control}" aria-label="{!heading?{label}}" aria-describedby="{described-by}">{mask}</rich-mask>
  <option if="!item-hidden" value="{item-value}" selected="{item-selected}" disabled="{item-disabled}"
          data-nf-sidecar="{item-sidecar}">{item-label}</option>
  <search type="search" id="{id}-search" name="_search.{name}" value="{search}" placeholder="{ui.search}"
          aria-label="{ui.search}" aria-describedby="{heading?{id}-label}" aria-controls="{!choices?{id}}" autocomplete="off"
          disabled="{disabled}{readonly}"/>
  <answer id="{id}" name="_captcha" class="iso-control" type="text" value="{answer}" required="" autocomplete="off"
          aria-describedby="{id}-question{help? {id}-help}{error? {id}-error}" aria-invalid="{error?true}"/>

  <options class="iso-options {inline?iso-flow} {toggle?iso-toggles} {pictures?iso-pictures} {option-width}"/>
  <check class="{toggle?iso-toggle}" hidden="{item-hidden}"/>
  <box name="{name}" type="{input-type}" class="{toggle?iso-overlay} {error?{invalid-class}}" role="{switch !radio?switch}"
       aria-invalid="{error?true}"/>
  <option-box like="box" id="{item-id}" value="{item-value}" checked="{item-selected}" required="{radio !fixed required?}"
              disabled="{fixed}{disabled}{readonly}{item-disabled}" data-nf-sidecar="{item-sidecar}"/>
  <lone-box like="box" id="{id}" value="true" checked="{checked}" required="{!fixed required?}"
            disabled="{fixed}{disabled}{readonly}" aria-labelledby="{heading inner?{id}-label {id}-caption}"
            aria-describedby="{described-by}" data-nf-sidecar="{sidecar}"/>
  <box-label class="{no-label?iso-unseen}"/>
  <option-label like="box-label" for="{item-id}">{item-label}</option-label>
  <option-image if="item-image" class="iso-picture" src="{item-image}" alt=""/>
  <lone-label like="box-label" for="{id}" id="{heading inner?{id}-caption}"/>

  <buttons like="element" class="iso-buttons {layout}"/>
  <button if="!inert" id="{id}" type="{input-type}" disabled="{fixed}{disabled}" aria-describedby="{described-by}"/>
</parts>
