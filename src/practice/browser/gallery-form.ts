// The gallery's form takes a while to fill in. It outlasts a change of language, and having to sign in again.

const KEY = 'atalet gallery';

function restore(form: HTMLFormElement, fields: URLSearchParams): void {
  for (const input of form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input:not([type=hidden]), select')) {
    if (input instanceof HTMLInputElement && input.type === 'checkbox')
      input.checked = fields.getAll(input.name).includes(input.value);
    else input.value = fields.get(input.name) ?? input.value;
  }
}

function keep(form: HTMLFormElement): void {
  const fields = [...new FormData(form)].flatMap(([name, value]) =>
    ['csrf', 'seed'].includes(name) ? [] : [[name, String(value)]],
  );
  sessionStorage.setItem(KEY, String(new URLSearchParams([['page', location.pathname], ...fields])));
}

export function animateGallery(): void {
  const form = document.querySelector('.family-card')?.closest('form');
  form?.addEventListener('input', ({ target }) => {
    const chosen =
      target instanceof HTMLInputElement &&
      target.closest('.family-card')?.querySelector<HTMLInputElement>('[name=family]');
    if (chosen && chosen !== target && (target.type !== 'checkbox' || target.checked)) chosen.checked = true;
  });
  try {
    const kept = new URLSearchParams(sessionStorage.getItem(KEY) ?? '');
    if (new URLSearchParams(location.search).has('done')) sessionStorage.removeItem(KEY);
    if (form && kept.get('page') === location.pathname) restore(form, kept);
    form?.addEventListener('input', () => keep(form));
  } catch {
    // The browser refuses storage.
  }
}
