import 'survey-core/survey-core.fontless.min.css';
import {Model, settings} from 'survey-core';
import {renderSurvey} from 'survey-js-ui';

function question({name, label, help, kind, choices}) {
  const kinds = {
    text: {type: 'text', isRequired: true, maxLength: 50},
    email: {type: 'text', inputType: kind, validators: [{type: kind}]},
    number: {type: 'text', inputType: kind, min: 1, max: 100},
    select: {type: 'dropdown', renderAs: kind, choices},
    checkbox: {type: 'boolean', renderAs: kind},
  };
  return {name, title: label, description: help, ...kinds[kind]};
}

export function describe({fields, extras}) {
  const more = {type: 'radiogroup', name: 'more', title: 'Show more?', choices: ['Yes', 'No'], defaultValue: 'No'};
  const group = {type: 'panel', name: 'group', title: 'More', visibleIf: "{more} = 'Yes'", elements: extras.map(question)};
  return {checkErrorsMode: 'onValueChanged', textUpdateMode: 'onTyping', elements: [more, group, ...fields.map(question)]};
}

/** Every field is drawn, as the others draw it, and no time goes on animation. */
export function draw(parent, json) {
  settings.animationEnabled = false;
  renderSurvey(Object.assign(new Model(json), {lazyRenderEnabled: false}), parent);
}
