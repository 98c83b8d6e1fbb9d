import type { Posted } from './provider';

const FINGERPRINT = /^([0-9a-f]{40}|[0-9a-f]{64})$/i;
// The look-behind keeps this out of a bcrypt hash, which has dots and slashes too.
const LINK = /https?:\/\/\S+|(?<![\w.$/-])[\w.-]{1,253}\.[a-z]{2,24}\/\S*/gi;
const PROFILE_PAGE =
  /^(https?:\/\/)?(www\.)?(keyoxide\.org\/(hkp\/)?(openpgp4fpr(:|%3a))?|(scry\.)?thurin\.id\/(#\/)?pgp\/)(0x)?(?<id>[0-9a-f]+)\/?$/i;
// These pages show whichever key has that email address, Ethereum address or name.
const PROFILE_BY_NAME =
  /^(https?:\/\/)?(www\.)?(keyoxide\.org\/\S*(@|%40)|(scry\.)?thurin\.id\/(#\/)?(eth|ens)\/)/i;

/** What the account itself wrote. A link's address is the choice of whoever owns that page. */
export function ownWords({ text, links = [] }: Posted): string[] {
  return [text, ...links].map((part) => part.replace(LINK, '|'));
}

/** Whether it holds the token, or is a profile field that is a link to the key's page and no more. */
export function pointsAtKey(posted: Posted, fingerprint: string): boolean {
  if (!FINGERPRINT.test(fingerprint)) return false;
  // gpg prints a fingerprint in groups, and people paste it so.
  const token = new RegExp(`openpgp4fpr:\\s*${[...fingerprint].join('\\s*')}(?![0-9a-f])`, 'i');
  const linked = PROFILE_PAGE.exec(posted.field?.trim() ?? '')?.groups?.id;
  return (
    linked?.toUpperCase() === fingerprint.toUpperCase() ||
    ownWords(posted).some((words) => token.test(words))
  );
}

/** Whether it has a link that may lead to this key's page, be the key the account's or a friend's. */
export function mayLinkToKey({ text, links = [] }: Posted, fingerprint: string): boolean {
  const keyId = fingerprint.length === 40 ? fingerprint.slice(-16) : fingerprint.slice(0, 16);
  return [text, ...links]
    .flatMap((part) => part.match(LINK) ?? [])
    .some((link) => link.toUpperCase().includes(keyId.toUpperCase()) || PROFILE_BY_NAME.test(link));
}

/** Whether `prefix` and the whole fingerprint stand in `text`, with no hex digit after them. */
export function holdsFingerprint(text: string, prefix: string, fingerprint: string): boolean {
  if (!FINGERPRINT.test(fingerprint)) return false;
  const [, ...rests] = text.toLowerCase().split(`${prefix}${fingerprint}`.toLowerCase());
  return rests.some((rest) => !/^[0-9a-f]/.test(rest));
}
