import { gunzipSync, strFromU8, strToU8 } from 'fflate';

// The offline page carries its scripts compressed, which halves the file. This runs them.

for (const packed of document.querySelectorAll('script[type="application/gzip"]')) {
  const script = document.createElement('script');
  script.textContent = strFromU8(gunzipSync(strToU8(atob(packed.textContent ?? ''), true)));
  document.head.append(script);
}
