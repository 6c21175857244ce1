// Glue only: the server loads the definition and gives the verdict, and <iso-form> draws the form.
const [definition, switches, problems, form, verdict] =
  ['#definition', '#switches', '#problems', 'iso-form', '#verdict'].map(selector => document.querySelector(selector));
let src;

// Posts once typing pauses, and drops a reply that a later post has overtaken.
function poster(request, show) {
  let latest;
  return () => {
    clearTimeout(latest);
    const mine = latest = setTimeout(() => fetch(...request())
      .then(async reply => reply.ok ? reply.json() : Promise.reject(new Error(await reply.text())))
      .then(body => mine === latest && show(body))
      .catch(failure => verdict.textContent = failure.message), 150);
  };
}

const load = poster(
  () => ['/playground/drafts', {method: 'POST', headers: {'Content-Type': 'application/yaml'}, body: definition.value}],
  draft => {
    const role = switches.elements.role.value;
    problems.innerHTML = draft.problems;
    form.classList.toggle('play-stale', !draft.src);
    if (!draft.src) return;
    switches.elements.role.replaceChildren(...draft.roles.map(name => new Option(name, name, false, name === role)));
    src = draft.src;
    draw();
  });

const judge = poster(
  () => [`/playground/verdict?${form.getAttribute('src').split('?')[1]}`,
    {method: 'POST', body: new FormData(form.querySelector('form') ?? undefined)}],
  reply => verdict.textContent = reply.verdict);

function draw() {
  const theme = document.body.dataset.theme = switches.elements.theme.value;
  document.querySelectorAll('link[data-theme]').forEach(link => link.disabled = link.dataset.theme !== theme);
  if (src) form.setAttribute('src', `${src}&${new URLSearchParams(new FormData(switches))}`);
}

definition.addEventListener('input', load);
switches.addEventListener('change', ({target}) => target.name === 'example' ? switches.submit() : draw());
problems.addEventListener('click', ({target}) => {
  if (!target.matches('button')) return;
  definition.setSelectionRange(target.value, target.value);
  definition.focus();
});
['ready', 'change', 'click', 'error'].forEach(type => form.addEventListener(type, judge));
load();
