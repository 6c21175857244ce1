import './isoform.js';

export const describe = (form, plan) => plan;

export function draw(parent, plan) {
  const element = Object.assign(document.createElement('iso-form'), {plan});
  parent.append(element);
  return new Promise(resume => element.addEventListener('ready', resume));
}
