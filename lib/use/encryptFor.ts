import { encryptStream } from '@/lib/pgp/encryptStream';
import type { ChoiceJson, FoundKeys } from './findKeys';

type Bytes = ReadableStream<Uint8Array>;

/** The JSON of `signet encrypt`. `armored` is null when the message went to a file. */
export type EncryptedJson<Armored = string | null> = ChoiceJson & {
  subkey: string;
  armored: Armored;
};

export function encryptFor(
  { keys: [{ key, parts }] }: FoundKeys,
  data: Bytes,
  armor: boolean,
): Promise<Bytes> {
  return encryptStream({ key, part: parts[0].fingerprint }, data, { armor, now: new Date() });
}

export function toEncryptedJson<Armored>(
  { keys, json }: FoundKeys,
  armored: Armored,
): EncryptedJson<Armored> {
  return { ...json, subkey: keys[0].parts[0].fingerprint, armored };
}

/** The whole message, in memory. */
export async function encryptToJson(found: FoundKeys, data: Bytes): Promise<EncryptedJson<string>> {
  return toEncryptedJson(found, await new Response(await encryptFor(found, data, true)).text());
}
