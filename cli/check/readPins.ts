import { createHash, type Hash as NodeHash } from 'node:crypto';
import { adviceForPaste } from '@/lib/paste/advice';
import { findPasteProblem } from '@/lib/paste/pasteProblem';
import type { Hash } from '@/lib/pgp/hashes';
import { findPins, type Pinned } from '@/lib/verify/findPins';
import type { GivenKeys } from '@/lib/verify/KeyFinder';
import { toolsWith } from '@/lib/verify/tools';
import { readInput } from '../readInput';
import { refuseBadQuery } from '../readQuery';
import { CommandError } from '../subcommand';
import type { Call } from './readCall';

const asHash = (hash: NodeHash): Hash => ({
  update: (bytes) => hash.update(bytes),
  digest: () => hash.digest(),
  clone: () => asHash(hash.copy()),
});

const tools = toolsWith((name) => asHash(createHash(name)));

/** Whom --key and --signer accept, and a finder that has their keys. */
export async function readPins(call: Call): Promise<Pinned> {
  const { settings, reach } = call;
  const now = new Date();
  const given = await Promise.all(call.keyPaths.map((path) => readKeyFile(path, now)));
  return findPins({ settings, tools, now, reach }, given, call.signers).catch(refuseBadQuery);
}

async function readKeyFile(path: string, now: Date): Promise<GivenKeys> {
  const input = await readInput(path);
  const keys = await tools.describeKeys(input, now);
  if (keys.length > 0) return { input, keys };
  const { cause } = adviceForPaste('key', findPasteProblem(input, 'public-key'));
  throw new CommandError(
    `--key ${path} holds no public key that can be read. ${cause} Give a file that "gpg --export" wrote.`,
  );
}
