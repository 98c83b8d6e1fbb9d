import { parseArgs } from 'node:util';
import type { Query } from '@/lib/identity/parseQuery';
import type { Settings } from '@/lib/settings/settings';
import type { Reach } from '@/lib/verify/context';
import { readQuery } from '../readQuery';
import { SERVICE_FLAGS, settingsWithFlags } from '../settingsWithFlags';
import { CommandError } from '../subcommand';

/** What `signet check` was asked. */
export type Call = {
  /** SIGNED and FILE, or with `git` the arguments for git. */
  operands: string[];
  keyPaths: string[];
  signers: Query[];
  settings: Settings;
  reach: Reach;
  git: boolean;
  sums: boolean;
  json: boolean;
};

const [list, flag] = [{ type: 'string', multiple: true }, { type: 'boolean' }] as const;
const OPTIONS = {
  ...SERVICE_FLAGS,
  key: list,
  signer: list,
  git: flag,
  sums: flag,
  offline: flag,
  'stored-only': flag,
  json: flag,
};

export async function readCall(args: string[]): Promise<Call> {
  const { own, forGit } = splitForGit(args);
  const { values, positionals } = parseArgs({
    args: own,
    allowPositionals: true,
    options: OPTIONS,
  });
  const { key = [], signer = [], git = false, sums = false, offline, json = false } = values;
  const operands = git ? forGit : positionals;

  refuseIf(
    git && operands.length === 0,
    'Say which commits or tags to check, such as main..HEAD, -1 HEAD or v1.0.',
  );
  refuseIf(git && sums, '--sums is for a signed list of checksums, and not for --git.');
  refuseIf(
    !git && ![1, 2].includes(operands.length),
    'Give what is signed, or a detached signature and then its file.',
  );
  refuseIf(
    offline && signer.length > 0,
    '--signer needs Ethereum, so it cannot go with --offline.',
  );
  refuseIf(
    offline && key.length === 0,
    '--offline looks for no key, so give the signer’s with --key.',
  );
  refuseIf(
    [...operands, ...key].filter((each) => ['-', '--stdin'].includes(each)).length > 1,
    'Standard input can be read only once.',
  );

  const signers: Query[] = [];
  for (const typed of signer) signers.push(await readQuery(typed));
  const reach = offline ? 'offline' : values['stored-only'] ? 'stored-only' : 'everywhere';
  return {
    operands,
    keyPaths: key,
    signers,
    settings: settingsWithFlags(values),
    reach,
    git,
    sums,
    json,
  };
}

/** With --git, whatever is not one of our own options is git's, in its order. */
function splitForGit(args: string[]): { own: string[]; forGit: string[] } {
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const ours = tokens.flatMap((token) =>
    token.kind === 'option' && Object.hasOwn(OPTIONS, token.name) ? [token] : [],
  );
  if (!ours.some(({ name }) => name === 'git')) return { own: args, forGit: [] };
  const places = new Set(
    ours.flatMap(({ index, inlineValue }) => (inlineValue === false ? [index, index + 1] : index)),
  );
  return {
    own: args.filter((_, at) => places.has(at)),
    forGit: args.filter((_, at) => !places.has(at)),
  };
}

function refuseIf(isWrong: boolean | undefined, message: string): void {
  if (isWrong) throw new CommandError(`${message} See "signet check --help".`);
}
