import '@jsonforms/vanilla-renderers/example/example.css';
import {JsonForms} from '@jsonforms/react';
import {vanillaCells as cells, vanillaRenderers as renderers} from '@jsonforms/vanilla-renderers';
import {createElement} from 'react';
import {render} from '../react.js';
import {question, schemaOf} from '../schema.js';

const scope = (...names) => ['#', ...names].join('/properties/');
const controls = (fields, ...path) => fields.map(({name}) => ({type: 'Control', scope: scope(...path, name)}));

export function describe({fields, extras}) {
  const more = {type: 'Control', scope: scope('more'), options: {format: 'radio'}};
  const rule = {effect: 'SHOW', condition: {scope: scope('more'), schema: {const: 'Yes'}}};
  const group = {type: 'Group', label: 'More', rule, elements: controls(extras, 'group')};
  return {
    renderers,
    cells,
    config: {showUnfocusedDescription: true},
    data: {more: 'No'},
    schema: schemaOf(fields, {more: question, group: schemaOf(extras)}),
    uischema: {type: 'VerticalLayout', elements: [more, group, ...controls(fields)]},
  };
}

export const draw = (parent, properties) => render(parent, createElement(JsonForms, properties));
