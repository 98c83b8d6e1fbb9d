import dynamic from 'next/dynamic';
import { useState, type ReactNode } from 'react';
import { Disclosure } from '@/components/ui/Disclosure';
import { Notice } from '@/components/ui/Notice';
import { useHash } from '@/components/ui/useHash';
import { chooseKeys } from '@/lib/identity/chooseKeys';
import type { CheckedClaim, Identity } from '@/lib/identity/identity';

const Loading = (): ReactNode => <Notice tone="busy" title="Reading the key…" />;
const Encrypt = dynamic(async () => (await import('./Encrypt')).Encrypt, { loading: Loading });

type Props = { identity: Identity; claim: CheckedClaim; finished: boolean };

/** It is offered for a good claim. An address that ends in #encrypt opens it, or says why it cannot. */
export function EncryptOffer({ identity, claim, finished }: Props): ReactNode {
  const isAsked = useHash() === 'encrypt' && isMeant(identity, claim);
  const [wasOpened, setOpened] = useState(false);
  if (claim.status !== 'good' && !isAsked) return null;
  const form = finished ? <Encrypt {...{ identity, claim }} takesFocus={isAsked} /> : <Loading />;
  return (
    <Disclosure summary="Encrypt a message" open={isAsked} onOpen={() => setOpened(true)}>
      {(isAsked || wasOpened) && form}
    </Disclosure>
  );
}

function isMeant(identity: Identity, claim: CheckedClaim): boolean {
  const chosen = chooseKeys(identity);
  const newest = typeof chosen === 'string' ? undefined : chosen.good[0];
  return !newest || newest.claim === claim;
}
