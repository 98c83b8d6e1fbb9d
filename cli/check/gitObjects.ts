import { spawn } from 'node:child_process';
import { buffer, text } from 'node:stream/consumers';
import { CommandError, EXIT } from '../subcommand';

export type GitObject = { id: string; bytes: Uint8Array };

/** With the marks of --left-right, --cherry-mark and --boundary, and the further IDs of --parents. */
const LISTED = /^[<>=+-]?([0-9a-f]{40}|[0-9a-f]{64})(?: [0-9a-f]{40,64})*$/;

/**
 * The annotated tags that are named by themselves, then the commits that `git rev-list` lists. Tags
 * alone stand for themselves, as for `git verify-tag`, and not for their history.
 */
export async function listObjects(revisions: string[]): Promise<string[]> {
  const args = revisions.map((each) => (each === '-' ? '--stdin' : each));
  const names = namesIn(args);
  const described = await git(['cat-file', '--batch-check'], asLines(names));
  const tags = linesOf(described).flatMap((line) => /^([0-9a-f]+) tag \d+$/.exec(line)?.[1] ?? []);
  const listed = tags.length === args.length ? [] : linesOf(await git(['rev-list', ...args]));
  const commits = listed.map((line) => {
    const id = LISTED.exec(line)?.[1];
    if (id) return id;
    throw new CommandError('Leave out the options that change what "git rev-list" prints.');
  });
  return [...new Set([...tags, ...commits])];
}

export async function readObjects(ids: readonly string[]): Promise<GitObject[]> {
  const output = await git(['cat-file', '--batch'], asLines(ids));
  let at = 0;
  return ids.map((id) => {
    const start = output.indexOf('\n', at) + 1;
    const size = /^\w+ (?:commit|tag) (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1];
    if (!size) throw new CommandError(`${id} is no commit or tag in this repository.`);
    at = start + Number(size) + 1;
    return { id, bytes: output.subarray(start, at - 1) };
  });
}

export async function isShallow(): Promise<boolean> {
  return linesOf(await git(['rev-parse', '--is-shallow-repository']))[0] === 'true';
}

/** The arguments that may each name one object to include. */
function namesIn(args: string[]): string[] {
  const names: string[] = [];
  let isIncluded = true;
  for (const arg of args) {
    if (arg === '--') break;
    if (arg === '--not') isIncluded = !isIncluded;
    else if (isIncluded && !/^[-^]|\.\.|\n/.test(arg)) names.push(arg);
  }
  return names;
}

const asLines = (items: readonly string[]): string => items.map((item) => `${item}\n`).join('');
const linesOf = (output: Buffer): string[] => output.toString().split('\n').filter(Boolean);

async function git(args: string[], input?: string): Promise<Buffer> {
  // A replace ref would have git show a signed commit in the place of another.
  const child = spawn('git', ['--no-replace-objects', ...args]);
  const ended = new Promise<number | null>((resolve, reject) => {
    child.on('close', resolve).on('error', () => {
      reject(new CommandError('--git needs git, which could not be run.', EXIT.couldNotCheck));
    });
  });
  child.stdin.on('error', () => undefined);
  if (args.includes('--stdin')) process.stdin.pipe(child.stdin);
  else child.stdin.end(input);
  const [status, output, complaint] = await Promise.all([
    ended,
    buffer(child.stdout),
    text(child.stderr),
  ]);
  if (status === 0) return output;
  const [first = ''] = complaint.split('\n');
  throw new CommandError(
    first.startsWith('usage:')
      ? `"git ${args.join(' ')}" is not a call that git takes. With --git, every option that "signet check --help" does not list goes to git.`
      : `git says: ${first}`,
  );
}
