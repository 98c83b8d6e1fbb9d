// Each function throws a `FileFault` for a file that will not do. None quotes what a file holds.
import { createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Hex, hexToBytes, type LocalAccount } from 'viem';
import { privateKeyToAccount } from 'viem/accounts';
import { decodeText } from '@/lib/paste/decodeText';
import type { Reader, Root } from './attester';
import { certificatesIn, derOf, isInDate, pemOf, placeOf, x509 } from './certificates';

/** Its message goes on from the name of a setting. */
export class FileFault extends Error {
  override name = 'FileFault';
}

function orFault<T>(fault: string, work: () => T): T {
  try {
    return work();
  } catch {
    throw new FileFault(fault);
  }
}

const read = (path: string, what = 'a file'): Buffer =>
  orFault(`names ${what} that cannot be read`, () =>
    readFileSync(/* turbopackIgnore: true */ path),
  );

function readHex(path: string): Hex {
  const digits = /^(?:0x)?([0-9a-f]{64})$/i.exec(decodeText(read(path)).trim())?.[1];
  if (digits) return `0x${digits}`;
  throw new FileFault('must name a file of 64 hex digits. "openssl rand -hex 32" makes one');
}

export function readSecret(path: string): Uint8Array {
  const secret = hexToBytes(readHex(path));
  // Random bytes are all but never so alike.
  if (new Set(secret).size > 12) return secret;
  throw new FileFault('must hold random digits. "openssl rand -hex 32" makes them');
}

export function readVoucherKey(path: string): LocalAccount {
  const key = readHex(path);
  return orFault('holds no valid Ethereum key', () => privateKeyToAccount(key));
}

export function readReader(path: string, now: Date): Reader {
  const file = read(path);
  const key: KeyObject = orFault('must hold a private key as PEM, with no passphrase', () =>
    createPrivateKey(pemOf(file)),
  );
  if (key.asymmetricKeyDetails?.namedCurve !== 'prime256v1') {
    throw new FileFault('must hold a P-256 key');
  }
  const chain = orFault('must hold the key’s certificate, as PEM', () => certificatesIn(file));
  const [own] = chain;
  if (!own || !new X509Certificate(derOf(own)).checkPrivateKey(key)) {
    throw new FileFault('must have the key’s own certificate before any other');
  }
  if (!isInDate(own, now)) throw new FileFault('holds a certificate that is out of date');
  return { key, chain: chain.map(derOf) };
}

const ROOT_NAME = /^([A-Z]{2}(?:-[A-Z0-9]{1,3})?)(?:\..+)?\.(?:pem|crt|cer|der)$/;

/** A file's name gives its roots' jurisdiction: US-CA.pem, or US-CA.2031.pem. */
export function readRoots(folder: string): Root[] {
  const names = orFault('names a folder that cannot be read', () =>
    readdirSync(/* turbopackIgnore: true */ folder),
  );
  const labels = new Map<string, string>();
  const roots = names
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) => {
      const fault = (text: string): FileFault => new FileFault(`holds ${name}, which ${text}`);
      const jurisdiction = ROOT_NAME.exec(name)?.[1];
      if (!jurisdiction) throw fault('is not named for a jurisdiction, as US-CA.pem is');
      const file = read(
        join(/* turbopackIgnore: true */ folder, name),
        `a folder with a file, ${name},`,
      );
      const found = orFault(`holds ${name}, which is no certificate`, () => certificatesIn(file));
      return found.map((certificate) => {
        const flaw = flawOf({ jurisdiction, certificate });
        if (flaw) throw fault(flaw);
        // Under two labels, one licence could have two nullifiers.
        const key = certificate.publicKey.toString('hex');
        const other = labels.get(key) ?? jurisdiction;
        if (other !== jurisdiction) throw fault(`has a root that is also filed under ${other}`);
        labels.set(key, jurisdiction);
        return { jurisdiction, certificate };
      });
    });
  if (roots.length === 0) throw new FileFault('names a folder with no root in it');
  return roots;
}

function flawOf({ jurisdiction, certificate }: Root): string | undefined {
  if (!certificate.getExtension(x509.BasicConstraintsExtension)?.ca) return 'is not a root';
  const { country, state } = placeOf(certificate);
  if (country !== jurisdiction.slice(0, 2)) return 'is another country’s root';
  // Some roots spell their state out, and only a code can be compared.
  const code = /^(?:[A-Z]{2}-)?([A-Z]{2})$/.exec(state ?? '')?.[1];
  return code && code !== jurisdiction.slice(-2) ? `is a root for ${code}` : undefined;
}
