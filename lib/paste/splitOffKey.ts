import { findArmor } from './findArmor';

/** The dashes before a BEGIN, with any indent or quote marks. */
const LEAD = /[^\w\r\n]{0,80}$/;

/** Parts a paste that holds both a signature and a public key, in either order. Nothing is dropped. */
export function splitOffKey(
  text: string,
): { signedMessage: string; publicKey: string } | undefined {
  const sections = findArmor(text);
  const kinds = sections.map(({ kind }) => kind);
  if (!kinds.includes('signature') || !kinds.includes('public-key')) return undefined;
  // A key inside the signed text is part of what was signed.
  if (kinds.some((kind, at) => kind === 'signed-message' && kinds[at + 1] === 'public-key'))
    return undefined;

  const cuts = sections.map(({ start }) => {
    const [lead = ''] = LEAD.exec(text.slice(Math.max(0, start - 80), start)) ?? [];
    return start - lead.length;
  });
  const parts = { signedMessage: text.slice(0, cuts[0]), publicKey: '' };
  kinds.forEach((kind, at) => {
    parts[kind === 'public-key' ? 'publicKey' : 'signedMessage'] += text.slice(
      cuts[at],
      cuts[at + 1],
    );
  });
  return parts;
}
