// The steps of an LTI launch that only a browser can take.

/** A slow platform's answer is still taken after the new window has been offered. */
const OFFER_WINDOW_MS = 2000;
const ANSWER_MS = 60_000;

/** Asks the platform's frame to keep a value or to give it back, for a browser that refuses us any cookie. */
function askPlatform(
  { target = '', origin = '' }: DOMStringMap,
  message: object,
): Promise<{ value?: unknown } | undefined> {
  return new Promise((resolve) => {
    const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
    window.setTimeout(() => resolve(undefined), ANSWER_MS);
    window.addEventListener('message', (event) => {
      if (event.origin === origin && event.data?.message_id === id) resolve(event.data.error ? undefined : event.data);
    });
    try {
      const parent: Window = window.opener ?? window.parent;
      const frame: Window = target === '_parent' ? parent : Reflect.get(parent, target);
      frame.postMessage({ ...message, message_id: id }, origin);
    } catch {
      resolve(undefined);
    }
  });
}

async function useStorage(element: HTMLElement): Promise<void> {
  const { key, value, next } = element.dataset;
  if (next) window.setTimeout(() => element.removeAttribute('hidden'), OFFER_WINDOW_MS);
  const answer = await askPlatform(element.dataset, { subject: next ? 'lti.put_data' : 'lti.get_data', key, value });
  const field = element.querySelector<HTMLInputElement>('[name=proof]');
  if (next && answer) location.replace(next);
  else if (field) {
    field.value = String(answer?.value ?? '');
    field.form?.submit();
  } else element.hidden = false;
}

document.querySelectorAll<HTMLElement>('[data-target]').forEach(useStorage);
document.querySelector<HTMLFormElement>('form[data-send]')?.submit();
if (document.querySelector('[data-close]'))
  (window.opener ?? window.parent).postMessage({ subject: 'org.imsglobal.lti.close' }, '*');

export {};
