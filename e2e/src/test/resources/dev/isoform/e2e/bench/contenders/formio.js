import 'bootstrap/dist/css/bootstrap.min.css';
import '@formio/js/dist/formio.form.min.css';
import {Formio} from '@formio/js/form';

const labelled = values => values.map(value => ({value, label: value}));

function component({name, label, help, kind, choices}) {
  const kinds = {
    text: {type: 'textfield', validate: {required: true, maxLength: 50}},
    number: {validate: {min: 1, max: 100}},
    select: {widget: 'html5', data: {values: labelled(choices)}},
  };
  return {input: true, type: kind, key: name, label, description: help, ...kinds[kind]};
}

export function describe({fields, extras}) {
  const more = {input: true, type: 'radio', key: 'more', label: 'Show more?', values: labelled(['Yes', 'No']), defaultValue: 'No'};
  const conditional = {when: 'more', eq: 'Yes', show: true};
  const group = {type: 'fieldset', key: 'group', legend: 'More', conditional, components: extras.map(component)};
  return {components: [more, group, ...fields.map(component), {type: 'button', key: 'submit', label: 'Submit'}]};
}

export const draw = (parent, json) => Formio.createForm(parent, json);
