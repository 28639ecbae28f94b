// The gallery's form takes a while to fill in. It outlasts a change of language, and having to sign in again.

const KEY = 'atalet gallery';

type Field = HTMLInputElement | HTMLSelectElement;

const fieldsOf = (form: HTMLFormElement): Field[] => [
  ...form.querySelectorAll<Field>('input:not([type=hidden], [name=seed]), select'),
];
const isBox = (field: Field): field is HTMLInputElement & { type: 'checkbox' } => field.type === 'checkbox';
const nameOf = (field: Field): string => (isBox(field) ? `${field.name} ${field.value}` : field.name);
const stateOf = (field: Field): string => (isBox(field) ? String(field.checked) : field.value);

/** Only what was changed is kept, and only for the problems that it was changed in. The rest is the server's to fill in. */
function keepChanges(form: HTMLFormElement): void {
  const page = `${location.pathname} ${new FormData(form).get('revision')}`;
  const kept = new URLSearchParams(sessionStorage.getItem(KEY) ?? '');
  const shown = new Map(fieldsOf(form).map((field) => [field, stateOf(field)]));
  for (const field of kept.get('page') === page ? fieldsOf(form) : []) {
    const state = kept.get(nameOf(field)) ?? stateOf(field);
    if (isBox(field)) field.checked = state === 'true';
    else field.value = state;
  }
  form.addEventListener('input', () => {
    const changed = fieldsOf(form).filter((field) => stateOf(field) !== shown.get(field));
    const states = changed.map((field) => [nameOf(field), stateOf(field)]);
    sessionStorage.setItem(KEY, String(new URLSearchParams([['page', page], ...states])));
  });
}

export function animateGallery(): void {
  const form = document.querySelector('.family-card')?.closest('form');
  form?.addEventListener('input', ({ target }) => {
    const chosen =
      target instanceof HTMLInputElement &&
      target.closest('.family-card')?.querySelector<HTMLInputElement>('[name=family], [name=keep]');
    if (chosen && chosen !== target && (target.type !== 'checkbox' || target.checked)) chosen.checked = true;
  });
  try {
    if (new URLSearchParams(location.search).has('done')) sessionStorage.removeItem(KEY);
    if (form) keepChanges(form);
  } catch {
    // The browser refuses storage.
  }
}
