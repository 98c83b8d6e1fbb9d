import { describeLapse } from '@/lib/identity/advice';
import type { CheckedClaim } from '@/lib/identity/identity';
import { nameOfKey } from '@/lib/pgp/keyFacts';
import { formatDate, groupFingerprint } from '@/lib/text/format';
import type { Reach } from '../context';
import type { Weighed } from '../decide';
import type { SignatureReport, SignedReport } from '../verifyDocuments';
import { describeMismatch, describeSignature } from './describeSignature';
import { describeUnknownSigners, hasUnknownSigner, KEYSERVER_SILENT } from './describeSigners';

type Kind = SignedReport['kind'];

const MAX_TEXT_LINES = 40;

const fact = (label: string, value: string): string => `  ${label.padEnd(8)}${value}`;
const ownerOf = ({ owner, ensName }: CheckedClaim): string =>
  ensName ? `${ensName} (${owner})` : owner;

/** One signature in plain text. Those of one signer in a repository read alike, so they can be grouped. */
export function linesOfSignature(
  weighed: Weighed,
  kind: Kind,
  { reach, isStored }: { reach: Reach; isStored?: boolean },
): string[] {
  const { signature } = weighed;
  const { match, named, signedAt, hash, keyserver } = signature;
  const head = headOf(weighed, kind, reach);
  if (!match)
    return [head, fact('Names', `${groupFingerprint(named)}, which proves nothing by itself`)];
  const { key, subkey } = match;
  const name = nameOfKey(key);
  const mismatch = signature.partial && describeMismatch(signature);
  return [
    head,
    fact('Key', groupFingerprint(key.fingerprint)),
    ...(subkey ? [fact('Subkey', groupFingerprint(subkey))] : []),
    ...(reach === 'offline' ? [] : claimsIn(signature).map((line) => fact('Claim', line))),
    ...(name ? [fact('Name', `(not checked) ${name}`)] : []),
    ...(isStored ? [] : [fact('Dated', `${formatDate(signedAt)}, with ${hash}`)]),
    ...(mismatch && !head.startsWith(mismatch.title)
      ? [fact('Warning', `${mismatch.title}.`)]
      : []),
    ...(keyserver === 'unreachable' && !key.revoked
      ? [fact('Warning', KEYSERVER_SILENT.text)]
      : []),
  ];
}

/** Where the file that was given holds more than was signed, all of this is shown, wanted or not. */
export function linesOfSignedText(
  { match, partial }: SignatureReport,
  kind: Kind,
  isWanted = false,
): string[] {
  const isNeeded = partial || kind === 'mail';
  if (match?.text === undefined || !(isWanted || isNeeded)) return [];
  const lines = match.text.trimEnd().split(/\r?\n/);
  const shown = isNeeded ? lines : lines.slice(0, MAX_TEXT_LINES);
  return [
    'Signed text',
    ...shown.map((line) => `  | ${line.replaceAll('\t', '    ')}`),
    ...(shown.length < lines.length ? [`  and ${lines.length - shown.length} more lines`] : []),
  ];
}

/** By the claim through which the signature counts, or any good one, and else by the key. */
export function nameOfSigner({ signature: { match, claims = [] }, claim }: Weighed): string {
  const owners = claims.filter(
    ({ status, owner }) => status === 'good' && (!claim || owner === claim.owner),
  );
  const key = `the key ${match?.key.fingerprint}`;
  return owners.length > 0 ? `${owners.map(ownerOf).join(' and ')}, with ${key}` : key;
}

function headOf({ signature, status, counts }: Weighed, kind: Kind, reach: Reach): string {
  if (!counts) return 'Not counted. This is not shown to be by a key or signer that you named.';
  if (hasUnknownSigner(signature) && (signature.cutShort || reach !== 'everywhere')) {
    return `Could not check: the signer’s key was not found. ${describeUnknownSigners([signature]).text}`;
  }
  if (signature.status === 'good' && status !== 'good') {
    return 'The signature matches, but the claim of the signer that you named is not shown to hold.';
  }
  const { title, text } = describeSignature(signature, kind);
  return `${title}. ${text}`;
}

function claimsIn({ claims }: SignatureReport): string[] {
  if (!claims) return ['Ethereum could not be read.'];
  const good = claims.filter(({ status }) => status === 'good');
  if (good.length > 0) return good.map(ownerOf);
  const last = claims.find(({ state }) => state === 'active') ?? claims.at(-1);
  return [last ? describeLapse(last) : 'None ties this key to an Ethereum address.'];
}
