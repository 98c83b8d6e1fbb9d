import type * as z from 'zod/mini';

/** The value, or `undefined` when the text is not JSON of that shape. */
export function parseJson<Value>(schema: z.ZodMiniType<Value>, text: string): Value | undefined {
  try {
    return schema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
