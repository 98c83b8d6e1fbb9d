import { fetchKey, type KeyserverReply } from './fetchKey';

export type AskKeyserver = (fingerprint: string) => Promise<KeyserverReply>;

/** For one task, so that its parts see the same reply, and spare the keyserver's rate limit. */
export function askEachKeyOnce(keyserverUrl: string, signal?: AbortSignal): AskKeyserver {
  const asked = new Map<string, Promise<KeyserverReply>>();
  return (fingerprint) => {
    const reply = asked.get(fingerprint) ?? fetchKey(keyserverUrl, fingerprint, { signal });
    asked.set(fingerprint, reply);
    return reply;
  };
}
