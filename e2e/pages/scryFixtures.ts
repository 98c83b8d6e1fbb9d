import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { test as base } from '../support/fixtures';
import { ScryPage } from './ScryPage';

/** `owner` is a fresh address, and `key` a fresh key that nobody has claimed. */
export const test = base.extend<{ scry: ScryPage; owner: Claimant; key: SampleKey }>({
  scry: ({ page, gpg }, use) => use(new ScryPage(page, gpg)),
  owner: ({ sandbox }, use) => use(new Claimant(sandbox.chain.client)),
  key: async ({ owner }, use) =>
    use(await SampleKey.create('Test', `${owner.address}@example.org`)),
});
