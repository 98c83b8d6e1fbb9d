import { setTimeout as pause } from 'node:timers/promises';
import { type Address, getAddress, isAddress } from 'viem';
import { resolveQuery } from '@/lib/identity/lookUp';
import { openPgp } from '@/lib/identity/openPgp';
import { tryParseSearch } from '@/lib/identity/parseQuery';
import { personalSources, startReading } from '@/lib/identity/sources';
import { type ChainClient, createChainClient } from '@/lib/registry/createChainClient';
import type { Settings } from '@/lib/settings/settings';
import { CHAIN_UNREACHABLE } from '@/lib/write/advice/refusals';
import { checkRegistry } from '@/lib/write/checkRegistry';
import type { WriteSources } from '@/lib/write/write';
import { printLines } from '../print';
import { refuseBadQuery } from '../readQuery';
import { settingsWithFlags } from '../settingsWithFlags';
import { CommandError } from '../subcommand';
import type { Unlocked } from './keystoreSigner';
import { readWay, refusePrivateKey, type Way, type WriteFlags } from './readWay';
import { refusal } from './refusal';
import { unlockKeystore } from './unlockKeystore';

/** What every writing command works with. */
export type Session = {
  flags: WriteFlags;
  settings: Settings;
  sources: WriteSources;
  way: Way<Unlocked>;
  /** The account that acts, where it is known. */
  address?: Address;
};

export type OwnerSession = Required<Session>;

export const POLL_MS = 1000;

/** For a command that changes the caller's own claims, and so must know whose they are. */
export async function openOwnerSession(
  flags: WriteFlags & { address?: string },
): Promise<OwnerSession> {
  const session = (flags.address ?? flags.keystore) && (await openSession(flags));
  if (session && session.address) return { ...session, address: session.address };
  throw new CommandError('Say whose claim it is, with --address 0x… or --keystore FILE.');
}

export async function openSession(flags: WriteFlags & { address?: string }): Promise<Session> {
  const chosen = readWay(flags);
  const settings = settingsWithFlags(flags);
  const sources = { ...personalSources(settings, openPgp), client: createChainClient(settings) };
  const given = flags.address === undefined ? undefined : readAddress(flags.address);
  await refuseWrongNode(sources.client, settings);
  const named = given && ('name' in given ? await resolve(given.name, sources) : given.address);
  if (!('key' in chosen)) {
    if (named) await settledNonce(sources.client, named);
    return { flags, settings, sources, way: chosen, address: named };
  }
  const account = await unlockKeystore(chosen.key);
  const { address } = account;
  if (named && named !== address) {
    throw new CommandError(
      `The keystore holds the key of ${address}, and not of ${named}. Leave out --address, or give that address’s keystore.`,
    );
  }
  const key = { account, nonce: await settledNonce(sources.client, address) };
  return { flags, settings, sources, way: { ...chosen, key }, address };
}

function readAddress(typed: string): { address: Address } | { name: string } {
  refusePrivateKey(typed);
  const text = typed.trim();
  if (isAddress(text) || /^0x[0-9A-F]{40}$/.test(text)) return { address: getAddress(text) };
  if (isAddress(text, { strict: false })) {
    throw new CommandError(
      'The capitals in --address do not match its checksum, so a digit may be wrong. Copy it again from your wallet.',
    );
  }
  const query = tryParseSearch(text);
  if ('kind' in query && query.kind === 'ens') return { name: query.value };
  throw new CommandError('--address takes 0x and 40 hex digits, or an ENS name.');
}

async function resolve(name: string, sources: WriteSources): Promise<Address> {
  const reading = startReading(sources, new Date());
  const found = await resolveQuery({ kind: 'ens', value: name }, reading).catch(refuseBadQuery);
  if (found.resolvedAddress) return getAddress(found.resolvedAddress);
  throw new CommandError(`${name} points to no address. Give the address itself.`);
}

async function refuseWrongNode(client: ChainClient, { network }: Settings): Promise<void> {
  const wrong = await checkRegistry(client, network.chainId).catch(() => CHAIN_UNREACHABLE);
  if (wrong === CHAIN_UNREACHABLE) throw refusal(wrong);
  if (!wrong) return;
  throw new CommandError(
    `${wrong.cause} SIGNET_NETWORK is ${network.name}. Give a node of that network with --rpc, or set SIGNET_NETWORK to the node’s.`,
  );
}

/** Waits for the account's transactions that are under way, since one may be this very write. */
async function settledNonce(client: ChainClient, address: Address): Promise<number> {
  const count = (blockTag: 'latest' | 'pending'): Promise<number> =>
    client.getTransactionCount({ address, blockTag });
  // Not every node has a pending block.
  const queued = (): Promise<number> => count('pending').catch(() => 0);
  const awaited = await queued();
  for (let look = 0; ; look++) {
    const mined = await count('latest').catch(() => undefined);
    if (mined === undefined) throw refusal(CHAIN_UNREACHABLE);
    if (mined >= awaited || mined >= (await queued())) return mined;
    if (look === 0) {
      printLines(
        [
          `This account has a transaction under way, with nonce ${mined}, perhaps from an earlier run.`,
          'Waiting for it, so that nothing is paid twice. Ctrl-C is safe. If it is stuck, a wallet can replace it.',
        ],
        process.stderr,
      );
    }
    await pause(POLL_MS);
  }
}
