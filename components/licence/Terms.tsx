import type { ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Fact, Facts } from '@/components/ui/Facts';
import { Notice } from '@/components/ui/Notice';
import { LICENCE_ADVICE } from '@/lib/licence/advice';
import { useObstacle } from './digitalCredentials';

export const TITLE = 'Add a licence token';
export const PURPOSE =
  'Show a mobile driver’s licence once, and get a token that says that one licence stands behind your address. It is optional, and no claim needs it.';

/** What a person must know before anything is asked of them. */
export function Terms(): ReactNode {
  const obstacle = useObstacle();
  return (
    <>
      {obstacle && <AdviceNotice tone="warn" advice={LICENCE_ADVICE[obstacle]} />}
      <div className="card">
        <Facts>
          <Fact label="Asked for">
            Your licence’s number, its country and its expiry date. The issuer’s signature also
            shows which state issued it. Your name, photo, birth date and home address are not asked
            for.
          </Fact>
          <Fact label="Who sees it">
            This site’s server, together with your Ethereum address. It checks the licence, and
            stores and logs nothing from it.
          </Fact>
          <Fact label="Public for ever">
            That your address got a token, when, and a code made from the number with the server’s
            secret. Your Ethereum node sees that code as the fee is worked out.
          </Fact>
          <Fact label="The token">
            It is good for a year, cannot be transferred, and costs only the network’s fee. You can
            burn it, but its history stays.
          </Fact>
        </Facts>
      </div>
      <Notice tone="warn" title="You are trusting whoever runs this server.">
        <p>
          The server sees your number. Whoever holds its secret, now or later, can link that number
          to your address, and so to your PGP key and the names on it.
        </p>
        <p>
          The server could also invent holders. And it is one token for each licence, not for each
          person: someone can hold two licences, or present theirs for someone else.
        </p>
      </Notice>
    </>
  );
}
