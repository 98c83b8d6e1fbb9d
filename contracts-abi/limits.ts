/** Sizes in bytes past which the registry reverts. */
export const MAX_KEY_BYTES = 16_384;
export const MAX_SIGNATURE_BYTES = 8_192;
export const MAX_PAYLOAD_BYTES = 24_000;
export const MAX_RECORD_BYTES = 1_024;

/** EIP-7825's cap on a transaction's gas. Later forks allow more, but not every wallet knows. */
export const COMMON_GAS_CAP = 16_777_216n;
