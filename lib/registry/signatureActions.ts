// These bring secp256k1, 30 kB that no page needs until a wallet has signed, so they are imported
// on demand. They come as one, so that half a download can never turn a good signature down.
export { recoverMessageAddress } from 'viem';
export { verifyMessage, verifyTypedData } from 'viem/actions';
