<question>
  <date-part like="input" type="text" inputmode="numeric" placeholder="{never}" aria-label="{never}" aria-describedby="{never}"
             min="{never}" max="{never}" step="{never}" list="{never}"/>

  <!-- The three inputs have one name, and are posted in the order in which they appear. -->
  <template name="date-parts">
    <fieldset part="choices">
      <legend part="legend"/>
      <div part="help"/>
      <div class="iso-parts">
        <span if="before" id="{id}-before">{before}</span>
        <include template="date-year" if="year-first"/>
        <include template="date-day" if="day-first"/>
        <div>
          <label for="{id}{day-first?-month}{year-first?-month}">{ui.month}</label>
          <input part="date-part" id="{id}{day-first?-month}{year-first?-month}" value="{month}"
                 autocomplete="{birthday?bday-month}"/>
        </div>
        <include template="date-day" if="!day-first"/>
        <include template="date-year" if="!year-first"/>
        <span if="after" id="{id}-after">{after}</span>
      </div>
      <include template="error"/>
      <div part="accept"/>
    </fieldset>
  </template>

  <template name="date-day">
    <div>
      <label for="{id}{!day-first?-day}">{ui.day}</label>
      <input part="date-part" id="{id}{!day-first?-day}" value="{day}" autocomplete="{birthday?bday-day}"/>
    </div>
  </template>

  <template name="date-year">
    <div class="iso-year">
      <label for="{id}{!year-first?-year}">{ui.year}</label>
      <input part="date-part" id="{id}{!year-first?-year}" value="{year}" autocomplete="{birthday?bday-year}"/>
    </div>
  </template>
</question>
