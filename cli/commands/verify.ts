import { parseArgs } from 'node:util';
import { adviceForAttestation } from '@/lib/attestation/advice';
import type { AttestationJudgement } from '@/lib/attestation/judgeAttestation';
import { openPgp } from '@/lib/identity/openPgp';
import { type ClaimReport, toClaimReportJson, verifyClaim } from '@/lib/verify/verifyClaim';
import { parseDate } from '../parseDate';
import { printJson, printLines, SHELL } from '../print';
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

type Result = ClaimReport<AttestationJudgement['verdict']>;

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
    result = await verifyFiles({ address, signature, key }, now);
  } else {
    throw new CommandError(
      'Give --address, --signature and --key, or else one attestation file. See "signet verify --help".',
    );
  }
  print(result, values.json);
  if (result.status === 'good') return EXIT.yes;
  return result.status === 'unknown' ? EXIT.couldNotCheck : EXIT.no;
}

async function verifyFiles(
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
  return verifyClaim({ address, signature, key, now });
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

function print(result: Result, asJson = false): void {
  const json = toClaimReportJson(result, SHELL);
  if (asJson) return printJson(json);
  const { status, verdict, message, warnings } = json;
  const texts = [message, ...warnings.map((warning) => `Warning: ${warning}`)];
  printLines([
    status === 'doubtful' ? status : verdict,
    ...texts.flatMap((text) => text.split('\n')),
  ]);
}
