/** The common fields as JSON Schema, after the given properties. */
export function schemaOf(fields, leading = {}) {
  const schema = {type: 'object', properties: {...leading}, required: []};
  for (const {name, label, help, kind, choices} of fields) {
    const constraints = {
      text: {type: 'string', maxLength: 50},
      email: {type: 'string', format: 'email'},
      number: {type: 'number', minimum: 1, maximum: 100},
      select: {type: 'string', enum: choices},
      checkbox: {type: 'boolean'},
    };
    schema.properties[name] = {title: label, description: help, ...constraints[kind]};
    if (kind === 'text') schema.required.push(name);
  }
  return schema;
}

export const question = {type: 'string', title: 'Show more?', enum: ['Yes', 'No']};
