import { OFFERED_PROVIDERS } from '@/lib/proofs/providers';
import { EXAMPLE_FINGERPRINT } from './guideSteps';

export type ProviderSetup = { name: string; post: string; text: string; form: string };

/** Plain data, so that a page can show it without loading the checkers. */
export function providerSetups(): ProviderSetup[] {
  return OFFERED_PROVIDERS.map(({ name, setup: { post, text, form } }) => ({
    name,
    post,
    form,
    text: text(EXAMPLE_FINGERPRINT),
  }));
}
