import { type Hex, pad, toHex } from 'viem';

/** Bytes that the registry takes, since it looks only at the size and the first byte. */
export const fakeBytes = (first: string, size: number): Hex => `0x${first}${'a7'.repeat(size - 1)}`;
export const fakeFingerprint = (number: number): Hex =>
  `0xab${pad(toHex(number), { size: 19 }).slice(2)}`;

// The sizes of an Ed25519 signature, and of such a key with a subkey and a proof.
export const FAKE_SIGNATURE = fakeBytes('88', 119);
export const FAKE_KEY = fakeBytes('98', 520);
