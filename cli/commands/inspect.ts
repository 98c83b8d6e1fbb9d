import { parseArgs } from 'node:util';
import { adviceForPaste } from '@/lib/paste/advice';
import { fingerprintsIn } from '@/lib/paste/findFingerprints';
import { examinePaste, type ExaminedPaste } from '@/lib/paste/identifyPaste';
import { refusal, type Inspection } from '../inspection';
import { parseDate } from '../parseDate';
import { linesOfAdvice, printJson, printLines } from '../print';
import { onlyFile, readInput } from '../readInput';
import { EXIT, type ExitStatus } from '../subcommand';

export const help = `Says what a file holds: a gpg listing, keys, a signature or an attestation.

Usage: signet inspect FILE [--at DATE] [--json]

  --at DATE  Judge expiry on this date, such as 2026-01-31 (UTC), and not today
  --json     Print { kind, keys: [{ fingerprint, … }] }: primary keys only, in order

It verifies no claim: "signet verify" does. "-" is standard input.
Exit status: 0 when the file holds one of those things, 1 when not, 2 for a wrong call.`;

const WHAT_IT_READS =
  'Give a gpg listing, a public key, a signed message or an attestation. Unpack a compressed file first.';

export async function run(args: string[]): Promise<ExitStatus> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { at: { type: 'string' }, json: { type: 'boolean' } },
  });
  const now = parseDate(values.at);
  const bytes = await readInput(onlyFile(positionals, 'inspect'));
  const paste = examinePaste(bytes);
  const { keys, lines, details, advice } = await reportOn(paste, bytes, now);

  const message = advice && `${advice.cause} ${advice.cure}`;
  if (values.json) printJson({ kind: paste.kind, keys, ...details, message });
  else printLines([...lines, ...(advice ? linesOfAdvice(advice) : [])]);
  return advice ? EXIT.no : EXIT.yes;
}

async function reportOn(paste: ExaminedPaste, bytes: Uint8Array, now: Date): Promise<Inspection> {
  const { kind } = paste;
  // OpenPGP.js is most of the start-up time, and a listing does not need it.
  const openPgp = (): Promise<typeof import('../reportOnOpenPgp')> => import('../reportOnOpenPgp');
  switch (kind) {
    case 'public-key':
      return (await openPgp()).reportOnKeys(bytes, now);
    case 'signed-message':
    case 'signature':
    case 'revocation':
      return (await openPgp()).reportOnSignatures(kind, bytes, now);
    case 'attestation':
      return (await openPgp()).reportOnAttestation(bytes, now);
    case 'empty':
      return refusal({ cause: 'This file is empty.', cure: WHAT_IT_READS });
    case 'message':
      return refusal({
        cause: 'This is a message made with --sign or --encrypt, which is not opened here.',
        cure: 'For a claim, sign with --clearsign.',
      });
    case 'ssh-key':
    case 'private-key':
    case 'armor-end':
      return refusal(adviceForPaste('key', { kind }));
    default: {
      const { keys, advice, isNearMiss } = fingerprintsIn(paste);
      if (advice && kind === 'unknown' && !isNearMiss) {
        return refusal({ cause: 'This is no file that Signet knows.', cure: WHAT_IT_READS });
      }
      if (advice) return refusal(advice);
      const lines = keys.flatMap(({ fingerprint, userIds }) => [
        fingerprint,
        ...userIds.map((text) => `  user ID  ${text}`),
      ]);
      return {
        keys: keys.map(({ fingerprint, userIds }) => ({ fingerprint, userIds })),
        lines: [`A listing of ${keys.length} key${keys.length === 1 ? '' : 's'}`, ...lines],
      };
    }
  }
}
