/** Sizes in bytes past which the registry reverts. */
export const MAX_KEY_BYTES = 16_384;
export const MAX_SIGNATURE_BYTES = 8_192;
export const MAX_PAYLOAD_BYTES = 24_000;
export const MAX_RECORD_BYTES = 1_024;

/** A payload is stored as contract code: 200 gas a byte, and its calldata on top. */
export const GAS_PER_PAYLOAD_BYTE = 220;
