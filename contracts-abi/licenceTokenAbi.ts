import { parseAbi } from 'viem';

/** The part of contracts/LicenceToken.sol that Signet uses. */
export const licenceTokenAbi = parseAbi([
  'struct Voucher { address holder; uint256 nullifier; bytes32 serial; uint64 deadline; }',
  'constructor(address owner_, address signer_, string attester_)',
  'function mint(Voucher voucher, bytes signature, address lastHolder)',
  'function burn()',
  'function setSigner(address signer_)',
  'function attestationOf(address holder) view returns (uint64 validUntil, string by)',
  'function lastHolderOf(uint256 nullifier) view returns (address)',
  'function tokenOf(address holder) view returns (uint256 tokenId)',
  'function spent(bytes32 serial) view returns (bool)',
  'function signer() view returns (address)',
  'error VoucherForAnother()',
  'error VoucherExpired()',
  'error VoucherSpent()',
  'error VoucherInvalid()',
  'error HoldsAnotherToken()',
  'error LastHolderChanged()',
  'error NoToken()',
  'error Soulbound()',
]);
