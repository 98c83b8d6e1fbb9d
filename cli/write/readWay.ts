import { secrecyOf } from '@/lib/identity/parseQuery';
import { checkUrlFlags, SERVICE_FLAGS } from '../settingsWithFlags';
import { CommandError } from '../subcommand';

const text = { type: 'string' } as const;
const onOff = { type: 'boolean' } as const;

export const WRITE_FLAGS = {
  ...SERVICE_FLAGS,
  keystore: text,
  'password-file': text,
  permit: onOff,
  calldata: onOff,
  site: text,
  yes: onOff,
  json: onOff,
};

export type WriteFlags = {
  [Name in keyof typeof WRITE_FLAGS]?: (typeof WRITE_FLAGS)[Name] extends typeof text
    ? string
    : boolean;
};

export const WAYS_HELP = `It shows what becomes public and the fee, and asks for a yes. By default it then serves the app
on this machine, prints a link for your browser's wallet, and waits until the write has landed.

  --site URL            Only print a link to that site
  --keystore FILE       Sign and pay with a version 3 keystore, such as geth's or Foundry's
  --password-file FILE  Read the keystore's password from the first line of this file
  --permit              With --keystore, print a permission for someone else to pay
  --calldata            Print { chainId, to, data }, for a Safe or any other signer
  --yes                 Do not ask. With no terminal and no --yes, it stops after the review.
  --rpc URL             The Ethereum node to ask
  --keyserver URL       The keyserver to ask
  --json                Print one JSON value

Exit status: 0 done or nothing to do, 1 refused or failed, 2 a wrong call, 3 could not check.`;

export type KeystoreFiles = { keystore: string; passwordFile?: string };

/** How a write leaves the command. */
export type Way<Key = KeystoreFiles> =
  | { by: 'browser' | 'calldata' }
  | { by: 'link'; site: string }
  | { by: 'keystore'; key: Key }
  | { by: 'permit'; key: Key; site?: string };

export function readWay(flags: WriteFlags): Way {
  const { keystore, 'password-file': passwordFile, permit, calldata, site } = flags;
  checkUrlFlags({ site });
  if (site && /[?#]/.test(site)) throw new CommandError('--site takes a URL with no "?" or "#".');
  if (calldata && (keystore ?? site) !== undefined) {
    throw new CommandError('--calldata only prints the call, so it takes no --keystore or --site.');
  }
  if (keystore === undefined) {
    if (permit || passwordFile !== undefined) {
      throw new CommandError(`${permit ? '--permit' : '--password-file'} needs --keystore FILE.`);
    }
    return site ? { by: 'link', site } : { by: calldata ? 'calldata' : 'browser' };
  }
  refusePrivateKey(keystore);
  const key = { keystore, passwordFile };
  if (permit) return { by: 'permit', key, site };
  if (!site) return { by: 'keystore', key };
  throw new CommandError('--keystore sends the write itself. For a link to --site, add --permit.');
}

/** It is refused without being repeated, so that it reaches no log. */
export function refusePrivateKey(value: string): void {
  if (secrecyOf(value) === 'none' || !/^(0x)?\w{64}$/i.test(value.trim())) return;
  throw new CommandError(
    'That looks like a private key, and no flag takes one. Put it in a keystore, with "cast wallet import NAME --interactive" or "geth account import", and clear it from your shell’s history.',
  );
}
