import { openPgp } from '@/lib/identity/openPgp';
import { parseQuery } from '@/lib/identity/parseQuery';
import { personalSources } from '@/lib/identity/sources';
import { type EncryptedJson, encryptToJson } from '@/lib/use/encryptFor';
import { findKeys, NoKeyError } from '@/lib/use/findKeys';
import { SignetError } from './call';
import { NETWORK_OPTIONS, readNetwork } from './readNetwork';
import { blob, flag, readOptions, text, unlessSecret } from './readOptions';

const OPTIONS = { query: text, data: blob, storedOnly: flag, ...NETWORK_OPTIONS };

export async function encryptTo(given: unknown): Promise<EncryptedJson<string>> {
  const { query: typed, data, storedOnly, ...options } = readOptions(OPTIONS, given);
  const query = parseQuery(unlessSecret(typed));
  const sources = { ...personalSources(await readNetwork(options), openPgp), storedOnly };
  try {
    const found = await findKeys(query, 'encrypt', sources, options.signal);
    return await encryptToJson(found, data.stream());
  } catch (error) {
    if (!(error instanceof NoKeyError)) throw error;
    throw new SignetError(error.isOutage ? 'could-not-check' : 'refused', error.message);
  }
}
