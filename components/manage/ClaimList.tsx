import type { ReactNode } from 'react';
import { ClaimLine } from '@/components/claim/ClaimLine';
import { Action, Actions } from '@/components/ui/Actions';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { PageHeading } from '@/components/ui/PageHeading';
import { setHash } from '@/components/ui/useHash';
import { TokenAction } from '@/components/write/TokenAction';
import type { CheckedClaim } from '@/lib/identity/identity';
import { activeClaim } from '@/lib/registry/claim';
import type { Account } from '@/lib/wallet/account';
import { ActiveClaim } from './ActiveClaim';
import { WaitingLink } from './WaitingLink';

export function ClaimList({
  account,
  claims,
}: {
  account: Account;
  claims: CheckedClaim[];
}): ReactNode {
  const active = claims.filter(({ state }) => state === 'active');
  const ended = claims.filter(({ state }) => state !== 'active').toReversed();
  return (
    <>
      <PageHeading title="Your claims" takesFocus>
        {active.length === 0
          ? 'This address has no active claim.'
          : 'Each change costs a network fee, which you see before you pay. With no ETH, someone else can pay it.'}
      </PageHeading>
      <WaitingLink account={account} />
      {active.length === 0 && (
        <div className="row">
          <ButtonLink variant="primary" href="/">
            Make a claim
          </ButtonLink>
        </div>
      )}
      {active.map((claim) => (
        <ActiveClaim key={claim.index} account={account} claim={claim} />
      ))}
      {ended.length > 0 && (
        <section className="stack">
          <h2>Ended claims</h2>
          {ended.map((claim) => (
            <EndedClaim
              key={claim.index}
              claim={claim}
              keyInUse={activeClaim(claims, claim.owner, claim.fingerprint) !== undefined}
            />
          ))}
        </section>
      )}
      <Actions>
        <Action name="See it in Scry" href={`/eth/${account.address}`}>
          This address, as anyone who looks it up sees it.
        </Action>
        <TokenAction />
        <Action name="Cancel a sponsor link" onClick={() => setHash('cancel')}>
          If you asked someone to pay, take that back.
        </Action>
      </Actions>
    </>
  );
}

function EndedClaim({ claim, keyInUse }: { claim: CheckedClaim; keyInUse: boolean }): ReactNode {
  const open = (task: string) => (): void => setHash(`${task}/${claim.index}`);
  const canClear = claim.details?.records?.length !== 0;
  const canMark = !keyInUse && claim.revokeReason !== 'compromised';
  const canRevoke = !keyInUse && !claim.details?.key.revoked;
  return (
    <div className="card stack">
      <ClaimLine claim={claim} />
      {(canClear || canMark || canRevoke) && (
        <Actions>
          {canClear && (
            <Action name="Clear records" onClick={open('records')}>
              Remove the notes left on this claim.
            </Action>
          )}
          {canMark && (
            <Action name="Mark as compromised" onClick={open('revoke')}>
              Warn that someone else may hold this key.
            </Action>
          )}
          {canRevoke && (
            <Action name="Revoke the key itself" onClick={open('revoke-key')}>
              Tell everyone who uses PGP to stop trusting it.
            </Action>
          )}
        </Actions>
      )}
    </div>
  );
}
