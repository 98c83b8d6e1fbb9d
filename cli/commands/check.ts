import { type Answer, answerJson } from '@/lib/verify/advice/answer';
import { checkFile } from '../check/checkFile';
import { checkGit } from '../check/checkGit';
import { readCall } from '../check/readCall';
import { printJson, printLines } from '../print';
import { whileShowing } from '../progress';
import { EXIT, type ExitStatus } from '../subcommand';

export const help = `Checks a PGP signature, and says whose key made it.

Usage: signet check SIGNED [FILE] [--key FILE]… [--signer QUERY]… [--sums] [--offline]
       signet check --git REVISIONS… [--key FILE]… [--signer QUERY]… [--offline]

SIGNED is a signed message, a mail, a commit or a tag, or the detached signature of FILE.

  --signer QUERY   Accept a key that this ENS name or address has a verified claim on
  --key FILE       Accept the public keys in this file
  --sums           Then check the files that the signed checksum list names, in its folder
  --git            Check each commit that "git rev-list REVISIONS" lists, such as main..HEAD
                   or -1 HEAD. An annotated tag named by itself is checked as a tag.
  --offline        Ask nobody, and use only --key. A revocation would go unseen.
  --stored-only    Do not ask the keyserver. A revocation there would go unseen.
  --rpc URL        The Ethereum node to ask
  --keyserver URL  The keyserver to ask
  --json           Print { status, message, signatures: [{ status, fingerprint, message }] }

Without --signer or --key, anyone's signature is accepted, so give one of them in a script.
Of several signatures, one good one is enough unless another is bad.
"-" is standard input. Exit status: 0 good, 1 bad or doubtful, 2 a wrong call, 3 could not check.`;

export async function run(args: string[]): Promise<ExitStatus> {
  const call = await readCall(args);
  const answer = await whileShowing((show) => (call.git ? checkGit : checkFile)(call, show));
  if (call.json) printJson(answerJson(answer));
  else printLines(linesOf(answer));
  if (answer.status === 'good') return EXIT.yes;
  return answer.status === 'unknown' ? EXIT.couldNotCheck : EXIT.no;
}

function linesOf({ status, details, summary: [headline, ...rest] }: Answer): string[] {
  return [...details.flatMap((block) => [...block, '']), `${status}: ${headline}`, ...rest];
}
