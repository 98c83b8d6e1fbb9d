/** A paste or a file, in any encoding and with any damage. */
export type Input = string | Uint8Array;

/** The most that a field in the browser takes. */
export const MAX_PASTE_BYTES = 4 * 2 ** 20;
/** The most that the command, or any reader in `lib`, takes. */
export const MAX_FILE_BYTES = 64 * 2 ** 20;
/** The most that a compressed message is unpacked to. */
export const MAX_INFLATED_BYTES = 16 * 2 ** 20;
