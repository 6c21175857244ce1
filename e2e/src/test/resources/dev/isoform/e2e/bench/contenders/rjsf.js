import 'bootstrap3/dist/css/bootstrap.min.css';
import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import {createElement} from 'react';
import {render} from '../react.js';
import {question, schemaOf} from '../schema.js';

export function describe({fields, extras}) {
  const schema = schemaOf(fields, {more: question});
  schema.if = {required: ['more'], properties: {more: {const: 'Yes'}}};
  schema.then = {properties: {group: {...schemaOf(extras), title: 'More'}}};
  const uiSchema = {more: {'ui:widget': 'radio'}, 'ui:order': ['more', 'group', '*']};
  return {schema, uiSchema, validator, initialFormData: {more: 'No'}, liveValidate: 'onChange', noHtml5Validate: true};
}

export const draw = (parent, properties) => render(parent, createElement(Form, properties));
