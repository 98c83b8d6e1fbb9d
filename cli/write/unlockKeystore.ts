import * as Keystore from 'ox/Keystore';
import { pad } from 'viem';
import { type PrivateKeyAccount, privateKeyToAccount } from 'viem/accounts';
import * as z from 'zod/mini';
import { decodeText } from '@/lib/paste/decodeText';
import { parseJson } from '@/lib/storage/parseJson';
import { ask, canAsk } from '../ask';
import { printLines } from '../print';
import { readInput } from '../readInput';
import { CommandError, EXIT } from '../subcommand';
import type { KeystoreFiles } from './readWay';

const TRIES = 3;

const hex = (digits: string): z.ZodMiniString =>
  z.string().check(z.regex(new RegExp(`^([0-9a-f]{2}){${digits}}$`, 'i')));
const upTo = (most: number): z.ZodMiniNumber => z.int().check(z.gte(1), z.lte(most));
const derived = { dklen: z.literal(32), salt: hex('1,') };
const sealed = {
  cipher: z.literal('aes-128-ctr'),
  // Early versions of geth dropped a key's leading zeros.
  ciphertext: hex('1,32'),
  cipherparams: z.object({ iv: hex('16') }),
  mac: hex('32'),
};

/** The bounds are far above what any wallet writes, and keep a damaged file from running for hours. */
const cryptoSchema = z.discriminatedUnion('kdf', [
  z.object({
    ...sealed,
    kdf: z.literal('scrypt'),
    kdfparams: z.object({ ...derived, n: upTo(2 ** 20), r: upTo(32), p: upTo(16) }),
  }),
  z.object({
    ...sealed,
    kdf: z.literal('pbkdf2'),
    kdfparams: z.object({ ...derived, c: upTo(2 ** 24), prf: z.literal('hmac-sha256') }),
  }),
]);

const keystoreSchema = z.object({
  version: z.literal(3),
  address: z.optional(z.string()),
  crypto: z.optional(cryptoSchema),
  // As ethers and MyEtherWallet spell it.
  Crypto: z.optional(cryptoSchema),
});

/** The account in a Web3 Secret Storage file. Its key stays in this process's memory. */
export async function unlockKeystore(files: KeystoreFiles): Promise<PrivateKeyAccount> {
  const { keystore: path, passwordFile } = files;
  const file = parseJson(keystoreSchema, decodeText(await readInput(path)));
  const crypto = file?.crypto ?? file?.Crypto;
  if (!file || !crypto) {
    throw new CommandError(
      `${path} is not a version 3 keystore. Give one of the files in ~/.foundry/keystores or in geth’s keystore folder, or make one with "cast wallet import NAME --interactive".`,
    );
  }
  for await (const password of passwordsFor(path, passwordFile)) {
    const account = open({ version: 3, id: '', crypto }, password, path);
    if (!account) continue;
    // The password's check does not cover every field, so damage can give another key.
    const named = file.address?.toLowerCase().replace(/^0x/, '');
    if (!named || account.address.toLowerCase() === `0x${named}`) return account;
    throw damaged(path);
  }
  const cure = passwordFile ? `Check the first line of ${passwordFile}.` : 'Try again.';
  throw new CommandError(`The password does not open ${path}. ${cure}`, EXIT.no);
}

async function* passwordsFor(path: string, passwordFile?: string): AsyncGenerator<string> {
  if (passwordFile !== undefined) {
    yield decodeText(await readInput(passwordFile)).split(/[\r\n]/)[0] ?? '';
    return;
  }
  if (!canAsk()) {
    throw new CommandError(
      'There is no terminal to ask at, so nothing was sent. Give the keystore’s password with --password-file FILE, and your consent with --yes.',
    );
  }
  for (let tried = 0; tried < TRIES; tried++) {
    if (tried > 0) printLines(['That password does not open it.'], process.stderr);
    const typed = await ask('Password for the keystore: ', { secret: true });
    if (typed === undefined) throw new CommandError(`${path} was not opened.`, EXIT.no);
    yield typed;
  }
}

function open(
  keystore: Keystore.Keystore,
  password: string,
  path: string,
): PrivateKeyAccount | undefined {
  // Foundry trims a password file's line and ethers normalises a password, but geth does neither.
  for (const form of new Set([password, password.trimEnd(), password.normalize('NFKC')])) {
    try {
      const key = Keystore.decrypt(keystore, Keystore.toKey(keystore, { password: form }));
      return privateKeyToAccount(pad(key));
    } catch (error) {
      // ox has no class for a wrong password.
      if (!(error instanceof Error && error.message === 'corrupt keystore')) throw damaged(path);
    }
  }
  return undefined;
}

const damaged = (path: string): CommandError =>
  new CommandError(`${path} is damaged. Use a backup of it.`);
