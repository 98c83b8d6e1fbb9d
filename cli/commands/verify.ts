import { parseArgs } from 'node:util';
import { adviceForAttestation } from '@/lib/attestation/advice';
import type { AttestationJudgement } from '@/lib/attestation/judgeAttestation';
import { adviceFor, adviceForWarning } from '@/lib/claim/advice/adviceFor';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import type { Judgement } from '@/lib/claim/judgement';
import { adviceForDoubts } from '@/lib/identity/advice';
import { openPgp } from '@/lib/identity/openPgp';
import { type Assessment, statusOfDraft } from '@/lib/identity/status';
import { readCertificates } from '@/lib/pgp/readCertificates';
import type { Advice } from '@/lib/text/advice';
import { parseDate } from '../parseDate';
import { linesOfAdvice, printJson, printLines } from '../print';
import { readInput } from '../readInput';
import { CommandError, EXIT, type ExitStatus } from '../subcommand';

export const help = `Gives the verdict on a claim, with no network.

Usage: signet verify --address A --signature FILE --key FILE [--at DATE] [--json]
       signet verify ATTESTATION [--at DATE] [--json]

  --address A       The Ethereum address that the key is said to have signed for
  --signature FILE  The clearsigned statement, or the signature packet from the registry
  --key FILE        The public key, armored or binary
  --at DATE         Judge on this date, such as 2026-01-31 (UTC), and not today
  --json            Print { status, verdict, fingerprint, message, warnings }

It sees only the key that it is given, and so no revocation on a keyserver: "signet lookup" does.
For any other signature, use "signet check".
"-" is standard input. Exit status: 0 verified, 1 refused or in doubt, 2 a wrong call, 3 could not check.`;

type Result = Pick<Assessment, 'status'> &
  Partial<Assessment> & {
    verdict: AttestationJudgement['verdict'];
    address?: string;
    judgement?: Judgement;
    advice?: Advice;
  };

export async function run(args: string[]): Promise<ExitStatus> {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { address: text, signature: text, key: text, at: text, json: { type: 'boolean' } },
  });
  const { address, signature, key } = values;
  const now = parseDate(values.at);
  const [file] = positionals;

  let result: Result;
  if (file && positionals.length === 1 && !(address ?? signature ?? key)) {
    result = await verifyAttestation(file, now);
  } else if (!file && address && signature && key) {
    result = await verifyClaim({ address, signature, key }, now);
  } else {
    throw new CommandError(
      'Give --address, --signature and --key, or else one attestation file. See "signet verify --help".',
    );
  }
  print(result, values.json);
  if (result.status === 'good') return EXIT.yes;
  return result.status === 'unknown' ? EXIT.couldNotCheck : EXIT.no;
}

async function verifyClaim(
  { address, ...paths }: { address: string; signature: string; key: string },
  now: Date,
): Promise<Result> {
  if (!/^0x[0-9a-f]{40}$/i.test(address)) {
    throw new CommandError(
      `"${address}" is not an Ethereum address, which is 0x and 40 hex digits.`,
    );
  }
  const signature = await readInput(paths.signature);
  // One file may hold both, and standard input can be read only once.
  const key = paths.key === paths.signature ? signature : await readInput(paths.key);
  const judgement = await judgeClaim({ address, signature, key, now });
  const { verdict } = judgement;
  // With no network, no other claim on the key is seen.
  const result = { ...statusOfDraft(judgement, address, []), verdict, address, judgement };
  if (verdict === 'verified') return result;
  // With an unreadable message no key was judged, but the command that signs should name one.
  const given = verdict === 'unreadable' ? (await readCertificates(key)).certificates : [];
  const fingerprint = given.length === 1 ? given[0]?.primary.fingerprint : undefined;
  return { ...result, advice: adviceFor(judgement, { address, fingerprint }) };
}

async function verifyAttestation(path: string, now: Date): Promise<Result> {
  const { parseAttestation } = await import('@/lib/attestation/attestationFile');
  const { judgeAttestation } = await import('@/lib/attestation/judgeAttestation');
  const { checkWalletOffline: checkWallet } = await import('@/lib/attestation/checkWalletOffline');
  const parsed = parseAttestation(await readInput(path));
  if (!parsed.ok) {
    if (parsed.isNewer)
      return { status: 'unknown', verdict: 'could-not-check', advice: parsed.advice };
    const cure = `${parsed.advice.cure} For a signed message and a key, give --address, --signature and --key.`;
    return { status: 'bad', verdict: 'unreadable', advice: { ...parsed.advice, cure } };
  }
  const { attestation } = parsed;
  const judged = await judgeAttestation(attestation, { pgp: openPgp, now, checkWallet });
  return {
    ...judged,
    address: attestation.address,
    advice: adviceForAttestation(judged, attestation),
  };
}

function print(result: Result, json = false): void {
  const { status, doubts = [], verdict, address = '', judgement, advice } = result;
  const fingerprint = judgement?.fingerprint;
  const lines = advice
    ? linesOfAdvice(advice)
    : [`The key ${fingerprint} signed the statement for ${address}.`];
  const warnings = [
    ...(status === 'doubtful' ? [adviceForDoubts(doubts)] : []),
    ...(advice ? [] : (judgement?.warnings ?? [])).map((warning) =>
      adviceForWarning(warning, { address, fingerprint }),
    ),
  ].map(linesOfAdvice);
  if (json) {
    const [message, ...texts] = [lines, ...warnings].map((each) => each.join('\n'));
    printJson({ status, verdict, fingerprint: fingerprint ?? null, message, warnings: texts });
    return;
  }
  const labelled = warnings.flatMap(([cause, ...rest]) => [`Warning: ${cause}`, ...rest]);
  printLines([status === 'doubtful' ? status : verdict, ...lines, ...labelled]);
}
