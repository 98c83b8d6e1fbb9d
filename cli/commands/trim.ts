import { parseArgs } from 'node:util';
import { MAX_KEY_BYTES } from '@/contracts-abi/limits';
import { armor } from '@/lib/packets/armor';
import { joinBytes } from '@/lib/packets/bytes';
import { adviceForPaste } from '@/lib/paste/advice';
import { findPasteProblem } from '@/lib/paste/pasteProblem';
import type { Certificate } from '@/lib/pgp/certificate';
import { checkKey, standingOf } from '@/lib/pgp/checkKey';
import { isValidSigner } from '@/lib/pgp/chooseParts';
import { readCertificates } from '@/lib/pgp/readCertificates';
import { hasPassed } from '@/lib/pgp/selfSignatures';
import { trimCheckedKey } from '@/lib/pgp/trimCheckedKey';
import { formatDate } from '@/lib/text/format';
import { parseDate } from '../parseDate';
import { linesOfAdvice, printLines } from '../print';
import { onlyFile, readInput } from '../readInput';
import { CommandError, EXIT, type ExitStatus } from '../subcommand';
import { withProgress } from '../progress';

export const help = `Writes each publishable key as it would go on chain, and names the others on standard error.

Usage: signet trim FILE [--at DATE] [--armor]

  --at DATE  Judge expiry on this date, such as 2026-01-31 (UTC), and not today
  --armor    Write text and not binary

"-" is standard input. Exit status: 0 when a key was written, 1 when none was, 2 for a wrong call.`;

export async function run(args: string[]): Promise<ExitStatus> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { at: { type: 'string' }, armor: { type: 'boolean' } },
  });
  const now = parseDate(values.at);
  const path = onlyFile(positionals, 'trim');
  if (process.stdout.isTTY && !values.armor) {
    throw new CommandError(
      'The output is binary. Send it to a file with "> FILE", or add --armor.',
    );
  }
  const input = await readInput(path);
  const { certificates, unreadable, endMissing, checksumFails, holdsSecret } =
    await readCertificates(input);
  if (certificates.length === 0) {
    const problem = findPasteProblem(input, 'public-key', endMissing);
    printLines(linesOfAdvice(adviceForPaste('key', problem)), process.stderr);
    return EXIT.no;
  }

  const results = await withProgress(certificates, (each) => trimOrRefuse(each, now));
  const keys = results.filter((result) => typeof result !== 'string');
  const bytes = joinBytes(keys);
  const version = Math.min(...new Set(certificates.map(({ primary }) => primary.version)));
  if (keys.length > 0) {
    process.stdout.write(values.armor ? armor('PUBLIC KEY BLOCK', bytes, version) : bytes);
  }
  const broken = unreadable + Number(endMissing);
  const remarks = [
    ...results.filter((result) => typeof result === 'string'),
    ...certificates.flatMap(({ primary, unreadSubkeys }) =>
      Array.from(
        unreadSubkeys.values(),
        ({ key }) =>
          `Left out the subkey ${key.keyId} of ${primary.fingerprint}: ${key.algorithm} is unsupported.`,
      ),
    ),
    ...certificates
      .filter(({ ending }) => ending === 'junk')
      .map(
        ({ primary }) => `Unreadable bytes follow ${primary.fingerprint}, so it may lack parts.`,
      ),
    ...(checksumFails ? ['The armor’s checksum is wrong, so a key may lack parts.'] : []),
    ...(holdsSecret ? ['Left out a private key. Never share it.'] : []),
    ...(broken > 0 ? [`Parts of the file that are no readable public key: ${broken}.`] : []),
    `Wrote ${keys.length} of ${certificates.length} keys, in ${bytes.length} bytes.`,
  ];
  printLines(remarks, process.stderr);
  return keys.length > 0 ? EXIT.yes : EXIT.no;
}

/** The trimmed key, or a line that says why it cannot be published. */
async function trimOrRefuse(certificate: Certificate, now: Date): Promise<Uint8Array | string> {
  const { fingerprint, supported, algorithm } = certificate.primary;
  const refuse = (why: string): string => `Left out ${fingerprint}: ${why}.`;
  if (certificate.ending === 'cut') return refuse('unreadable, since it breaks off');
  if (!supported) return refuse(`unsupported (${algorithm})`);
  const key = await checkKey(certificate, now);
  const { primaryUserId, selfSignature, expiresAt, usage } = standingOf(key);
  if (key.revocation) return refuse(`revoked on ${formatDate(key.revocation.createdAt)}`);
  if (expiresAt && hasPassed(expiresAt, now)) return refuse(`expired on ${formatDate(expiresAt)}`);
  if (!primaryUserId || !selfSignature) return refuse('no valid self-signed user ID');
  if (!usage.includes('sign') && !key.subkeys.some((subkey) => isValidSigner(subkey, now))) {
    return refuse('the primary key may not sign, and no signing subkey is valid and supported');
  }
  const { bytes } = trimCheckedKey(key);
  if (bytes.length <= MAX_KEY_BYTES) return bytes;
  return refuse(`${bytes.length} bytes when trimmed, over the limit of ${MAX_KEY_BYTES}`);
}
