import { newKeyPem, readKey, type ToolKey } from '../../lms/lti/tool-key.ts';
import { addSetting, readSetting } from '../store/settings.ts';
import type { Store } from '../store/tables.ts';

/** Made when it is first needed. Of processes that make one together, all use the first that was stored. */
export async function toolKey(db: Store): Promise<ToolKey> {
  const stored = await readSetting(db, 'lti-key');
  if (stored) return readKey(stored);
  await addSetting(db, 'lti-key', await newKeyPem());
  return toolKey(db);
}
