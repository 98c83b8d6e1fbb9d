import type { Address, Hex } from 'viem';
import * as z from 'zod/mini';

function matching<Text extends string>(pattern: RegExp): z.ZodMiniType<Text, Text> {
  return z.custom<Text>((value) => typeof value === 'string' && pattern.test(value));
}

export const hexSchema = matching<Hex>(/^0x[0-9a-fA-F]*$/);
export const hashSchema = matching<Hex>(/^0x[0-9a-fA-F]{64}$/);
export const addressSchema = matching<Address>(/^0x[0-9a-fA-F]{40}$/);
export const fingerprintSchema = matching<string>(/^([0-9A-F]{40}|[0-9A-F]{64})$/);
