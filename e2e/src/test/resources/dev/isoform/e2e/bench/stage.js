// The page's side of the browser benchmark. A contender exports describe(form, plan), which turns the common form into
// its own definition and is not timed, and draw(parent, definition), which shows it with validation on every edit.
const query = new URLSearchParams(location.search);
const stage = document.querySelector('main');
const CONTROLS = 'select, input:not([type=hidden], [type=button], [ref=autocompleteInput])';

const pause = millis => new Promise(resume => setTimeout(resume, millis));

/** Waits out the contenders' debouncing, the longest of which is 200 ms, and then a frame. */
export async function rest() {
  await pause(300);
  await new Promise(requestAnimationFrame);
  await pause(0);
}

export const shownControls = () => [...stage.querySelectorAll(CONTROLS)].filter(control => control.checkVisibility());

/** Resolves in the same task as the change that makes the condition true. */
function once(condition) {
  return condition() || new Promise(resume => {
    new MutationObserver((_, observer) => {
      if (condition()) {
        observer.disconnect();
        resume();
      }
    }).observe(stage, {attributes: true, childList: true, subtree: true});
  });
}

/** Milliseconds until the work is done and laid out. */
async function clock(work) {
  await pause(0);
  const began = performance.now();
  await work();
  stage.getBoundingClientRect();
  return performance.now() - began;
}

export async function switchGroup(open) {
  const probe = '[name*=extra10], [id*=extra10], [data-name=extra10]';
  await pause(0);
  stage.querySelectorAll('[type=radio]')[open ? 0 : 1].click();
  await once(() => open === Boolean(stage.querySelector(probe)?.checkVisibility()));
  stage.getBoundingClientRect();
}

const fetched = name => fetch(`${name}-${query.get('fields')}.json`).then(reply => reply.text());
const form = JSON.parse(await fetched('form'));
const plan = await fetched('plan');
let contender;

export const load = () => clock(async () => contender = await import(`./${query.get('contender')}.js`));

export function draw() {
  const definition = contender.describe(form, plan);
  return clock(async () => {
    await contender.draw(stage, definition);
    await once(() => stage.querySelectorAll(CONTROLS).length > form.fields.length + 1);
  });
}
