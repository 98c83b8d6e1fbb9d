import { expect, test } from 'vitest';
import { describeWalletError } from './describeWalletError';

const wrapped = (cause: unknown) => new Error('An unknown RPC error occurred.', { cause });
const internal = (message: string, data?: object) => wrapped({ code: -32603, message, data });

test.each([
  [wrapped({ code: 4001 }), 'declined', true],
  [wrapped(new Error('Transaction was rejected')), 'declined', true],
  [
    { code: -32603, message: 'Ledger device: Condition of use not satisfied (0x6985)' },
    'declined',
    true,
  ],
  [{ code: -32000, message: 'insufficient funds for gas * price + value' }, 'too little ETH', true],
  [wrapped({ code: 4900 }), 'lost its connection', false],
  [wrapped(new Error('Timed out\nat line 1')), '“Timed out”', false],
  [internal('Ledger: User rejected the transaction'), 'declined', true],
  [internal('User rejected action on device'), 'declined', true],
  [internal('User refused on device'), 'declined', true],
  [internal('Action cancelled by user'), 'declined', true],
  [internal('User cancelled action on Trezor device'), 'declined', true],
  ['Failure_ActionCancelled', 'declined', true],
  [internal('Ledger: Blind signing must be enabled'), 'blind signing', true],
  [internal('Ledger device: Invalid data received (0x6a80)'), 'blind signing', true],
  [internal('Please enable Contract data on the Ethereum app Settings'), 'blind signing', true],
  [{ code: 4001, message: 'Blind signing not supported' }, 'blind signing', true],
  [
    internal('Internal error', { originalError: { message: 'Device is locked' } }),
    'not ready',
    true,
  ],
  [internal('Internal error', { cause: { message: 'Ethereum app closed' } }), 'not ready', true],
  [internal('Trezor device disconnected'), 'not ready', true],
  [internal('Trezor PIN is invalid'), 'not ready', true],
  // None of these shows that the wallet stopped before it sent.
  [internal('The request was cancelled'), '“The request was cancelled”', false],
  [internal('Device disconnected'), '“Device disconnected”', false],
  [internal('Ledger Live could not confirm the broadcast'), 'reported an error', false],
  [internal(`Transaction 0x6985${'0'.repeat(60)} is not mined yet`), 'reported an error', false],
  [undefined, 'reported an error', false],
])('%j', (error, words, harmless) => {
  expect(describeWalletError(error)).toMatchObject({
    cause: expect.stringContaining(words),
    harmless,
  });
});
