import type { WalletClient } from 'viem';
import { openPgp } from '@/lib/identity/openPgp';
import { readKey } from '@/lib/identity/readKey';
import { startReading } from '@/lib/identity/sources';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { planClaim } from '@/lib/publish/planClaim';
import { preparePayload } from '@/lib/publish/preparePayload';
import { createChainClient } from '@/lib/registry/createChainClient';
import { createStore } from '@/lib/storage/createStore';
import { browserSigner } from '@/lib/wallet/signer';
import type { DraftAction } from '@/lib/wizard/reduceDraft';
import { draftKey, readDraft, updateDraft } from '@/lib/wizard/savedDraft';
import { followWrite } from '@/lib/write/followWrite';
import { clearPending, readPending } from '@/lib/write/pendingWrite';
import type { QuoteRequest } from '@/lib/write/quoteWrite';
import { submitWrite, type WriteTools } from '@/lib/write/submitWrite';
import type { World } from './World';

/**
 * One tab of the wizard, without React. It is more careless than the page: its Publish button keeps
 * whatever was reviewed last, through any later change, so that `lib` alone must hold the line.
 */
export class Tab {
  private readonly tools: WriteTools;
  private reviewed?: QuoteRequest;

  constructor(private readonly world: World) {
    const { sandbox, fetch, exclusive, request } = world;
    this.tools = {
      client: createChainClient(sandbox.chain, { fetch }),
      keyserverUrl: sandbox.servicesUrl,
      pgp: openPgp,
      store: createStore([() => world.storage]),
      signer: browserSigner({ request } as WalletClient),
      exclusive,
      stillWanted: () => true,
      now: () => new Date(),
    };
  }

  accountOf = (address = this.world.account.address) => ({
    address,
    chainId: this.tools.client.chain.id,
  });

  draftOf(account = this.accountOf()) {
    return readDraft(account, this.tools.store.get(draftKey(account))).draft;
  }

  dispatch(action: DraftAction) {
    return updateDraft(this.tools.store, this.accountOf(), action);
  }

  async review(): Promise<void> {
    const draft = this.dispatch({ type: 'moved', step: 'review' });
    const { address, fingerprint, step } = draft;
    if (step !== 'review' || !fingerprint || this.world.rpcDown) return;
    const now = new Date();
    const known = await readKey(startReading(this.tools, now), fingerprint);
    const { signedMessage: signature, publicKey: pasted, userIds } = draft;
    const request = { address, signature, pasted, userIds, known, now };
    const plan = await planClaim({ preparePayload, describeKeys }, request);
    if (plan.ok && plan.write) this.reviewed = { write: plan.write, payer: this.accountOf() };
  }

  async publish(): Promise<void> {
    if (this.reviewed) await submitWrite(this.tools, this.reviewed);
  }

  async follow(): Promise<void> {
    const { store, client } = this.tools;
    const pending = readPending(store, this.accountOf());
    if (!pending || this.world.rpcDown) return;
    const { state } = await followWrite(client, pending);
    if (state === 'landed') clearPending(store, pending);
  }
}
