// The least that can be done: DOM calls for this one form, and the browser's own validation.
import './plain.css';

const LIMITS = {text: {required: '', maxlength: 50}, number: {min: 1, max: 100}};

function add(parent, tag, attributes, text) {
  const node = document.createElement(tag);
  for (const name in attributes) node.setAttribute(name, attributes[name]);
  if (text) node.textContent = text;
  return parent.appendChild(node);
}

function addField(parent, {name, label, help, kind, choices}) {
  const box = add(parent, 'div');
  const identity = {id: name, name, 'aria-describedby': `${name}-help ${name}-problem`};
  add(box, 'label', {for: name}, label);
  if (kind === 'select') {
    const select = add(box, 'select', identity);
    for (const choice of ['', ...choices]) add(select, 'option', {}, choice);
  } else {
    add(box, 'input', {...identity, type: kind, ...LIMITS[kind]});
  }
  add(box, 'small', {id: `${name}-help`}, help);
  add(box, 'small', {id: `${name}-problem`, class: 'problem'});
}

function check(control) {
  const problem = document.getElementById(`${control.id}-problem`);
  if (problem && problem.textContent !== control.validationMessage) {
    problem.textContent = control.validationMessage;
    control.ariaInvalid = !control.validity.valid;
  }
}

export const describe = form => form;

export function draw(parent, {fields, extras}) {
  // Controls join the form all at once, which is much quicker than one at a time.
  const content = document.createDocumentFragment();
  const question = add(content, 'fieldset');
  add(question, 'legend', {}, 'Show more?');
  for (const answer of ['Yes', 'No']) {
    const label = add(question, 'label');
    add(label, 'input', {type: 'radio', name: 'more', value: answer}).checked = answer === 'No';
    label.append(answer);
  }
  const group = add(content, 'fieldset', {hidden: '', disabled: ''});
  add(group, 'legend', {}, 'More');
  for (const field of extras) addField(group, field);
  for (const field of fields) addField(content, field);
  add(content, 'button', {}, 'Submit');
  const form = Object.assign(document.createElement('form'), {noValidate: true});
  form.append(content);
  form.oninput = ({target}) => {
    if (target.name === 'more') group.disabled = group.hidden = target.value === 'No';
    else check(target);
  };
  form.onsubmit = event => {
    event.preventDefault();
    for (const control of form.elements) check(control);
  };
  parent.append(form);
}
