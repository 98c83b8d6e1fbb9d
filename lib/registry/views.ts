import { type Address, hexToBytes } from 'viem';
import { type ClaimPlace, type Claim, toClaim } from './claim';
import type { List } from './readLists';
import { type Read, view } from './readTogether';

export type ClaimRecord = { name: string; value: string };

export function claimsOf(owner: Address): List<Claim> {
  return (start, count) =>
    view('claimsOfRange', [owner, start, count], (page) => page.map((row) => toClaim(owner, row)));
}

/** Everyone who ever claimed the key, forgers included. */
export function ownersOf(fingerprint: string): List<Address> {
  return (start, count) =>
    view('ownersOfRange', [`0x${fingerprint}`, start, count], (page) => page);
}

export function fingerprintsFor(keyId: string): List<string> {
  return (start, count) =>
    view('fingerprintsForKeyIdRange', [`0x${keyId}`, start, count], (page) =>
      page.map((fingerprint) => fingerprint.slice(2).toUpperCase()),
    );
}

export function keyBytesOf({ owner, index }: ClaimPlace): Read<Uint8Array> {
  return view('keyBytes', [owner, BigInt(index)], (hex) => hexToBytes(hex));
}

export function signatureBytesOf({ owner, index }: ClaimPlace): Read<Uint8Array> {
  return view('signatureBytes', [owner, BigInt(index)], (hex) => hexToBytes(hex));
}

export function recordsOf({ owner, index }: ClaimPlace): Read<ClaimRecord[]> {
  return view('recordsOf', [owner, BigInt(index)], ([names, values]) =>
    names.map((name, position) => ({ name, value: values[position] ?? '' })),
  );
}

/** How many permissions the owner has used or cancelled. */
export function nonceOf(owner: Address): Read<number> {
  return view('nonces', [owner], Number);
}
