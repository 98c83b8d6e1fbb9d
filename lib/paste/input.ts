/** A paste or a file, in any encoding and with any damage. */
export type Input = string | Uint8Array;
