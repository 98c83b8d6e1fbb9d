import { expect, test } from 'vitest';
import { describeWalletError } from './describeWalletError';

const wrapped = (cause: unknown) => new Error('An unknown RPC error occurred.', { cause });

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
  [undefined, 'reported an error', false],
])('%j', (error, words, harmless) => {
  expect(describeWalletError(error)).toMatchObject({
    cause: expect.stringContaining(words),
    harmless,
  });
});
