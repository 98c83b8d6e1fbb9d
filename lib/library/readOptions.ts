import * as z from 'zod/mini';
import { LABEL_IT, MAY_BE_WALLET_KEY, QueryError, secrecyOf } from '@/lib/identity/parseQuery';
import { MAX_FILE_BYTES } from '@/lib/paste/input';
import { SignetError } from './call';

export const text = z.string('must be a string');
export const flag = z.optional(z.boolean('must be true or false'));
export const address = z.custom<`0x${string}`>(
  (value) => typeof value === 'string' && /^0x[0-9a-f]{40}$/i.test(value),
  'must be an Ethereum address, which is 0x and 40 hex digits',
);

const isInput = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || value instanceof Uint8Array;

export const input = z.custom<string | Uint8Array>(
  (value) => isInput(value) && value.length <= MAX_FILE_BYTES,
  `must be a string or a Uint8Array, of at most ${MAX_FILE_BYTES / 2 ** 20} MiB`,
);

export const blob = z.pipe(
  z.custom<string | Uint8Array<ArrayBuffer> | Blob>(
    (value) => isInput(value) || value instanceof Blob,
    'must be a string, a Uint8Array or a Blob',
  ),
  z.transform((value) => (value instanceof Blob ? value : new Blob([value]))),
);

/** An empty list must not pass for none, where none lifts a restriction. */
export function listOf<Item extends z.ZodMiniType>(
  item: Item,
): z.ZodMiniOptional<z.ZodMiniArray<Item>> {
  return z.optional(z.array(item, 'must be an array').check(z.minLength(1, 'must not be empty')));
}

/** An unknown option is refused, since a misspelt `signers` would accept anyone. No value is quoted. */
export function readOptions<Shape extends z.core.$ZodShape>(
  shape: Shape,
  options: unknown,
): z.infer<z.ZodMiniObject<Shape>> {
  const parsed = z.strictObject(shape).safeParse(options);
  if (parsed.success) return parsed.data;
  const known = Object.keys(shape).join(', ');
  const faults = parsed.error.issues.map((issue) => {
    if (issue.path.length > 0) return `${issue.path.join('.')} ${issue.message}.`;
    const cause = issue.code === 'unrecognized_keys' && `There is no option "${issue.keys[0]}".`;
    return `${cause || 'Give one object.'} Its options are ${known}.`;
  });
  throw new SignetError('bad-input', faults.join(' '));
}

/** As in a script, where nobody can be asked whether 64 digits are a wallet's private key. */
export function unlessSecret(typed: string): string {
  if (secrecyOf(typed) !== 'likely') return typed;
  const cure = `${MAY_BE_WALLET_KEY.cure} ${LABEL_IT}`;
  throw new QueryError({ ...MAY_BE_WALLET_KEY, cure });
}
