import type { Advice } from '@/lib/text/advice';
import { type Refusal, TICKET_MINUTES } from './exchange';

/** What can go wrong in the browser, before the server has judged anything. */
export type Mishap =
  'no-api' | 'framed' | 'no-protocol' | 'declined' | 'wallet-failed' | 'no-server';

const AGAIN = 'Present your licence again.';
const RELOAD = 'Reload the page, and present your licence again.';
const REFRESH = 'Refresh the licence in your wallet app, or add it again. Then try once more.';
const TELL = 'Tell whoever runs this site.';
const OTHER_BROWSER =
  'Open this page in a current Safari or Chrome. On a computer, they hand the request to your phone.';

// None of these may quote anything from a licence.
export const LICENCE_ADVICE: Record<Refusal | Mishap, Advice> = {
  'no-api': {
    cause: 'This browser cannot ask for a licence: it lacks the Digital Credentials API.',
    cure: OTHER_BROWSER,
  },
  framed: {
    cause: 'A page inside another site, such as Safe, cannot ask for a licence.',
    cure: 'Open this page in a tab of its own, and connect your wallet there.',
  },
  'no-protocol': {
    cause: 'This browser cannot reach any wallet app that this site is set up for.',
    cure: OTHER_BROWSER,
  },
  declined: {
    cause: 'No licence was shared.',
    cure: 'The request was closed or declined, or no wallet app holds a licence that fits. You can try again.',
  },
  'wallet-failed': {
    cause: 'Your wallet app gave no answer that Signet can use.',
    cure: 'Nothing was sent to the server. Check that the app holds your licence, and try again.',
  },
  'no-server': {
    cause: 'This site’s server could not be reached.',
    cure: 'Check your connection, and try again.',
  },
  'bad-request': { cause: 'The server could not read the request.', cure: RELOAD },
  'too-large': {
    cause:
      'The answer is over 32 KiB, which is far more than the three fields that were asked for.',
    cure: 'Share one licence, and nothing else.',
  },
  'other-site': {
    cause: 'This page is not at the web address that the server checks licences for.',
    cure: `Open the site at its usual address. If this is that address, ${TELL.toLowerCase()}`,
  },
  'other-chain': { cause: 'The request was made for another network.', cure: RELOAD },
  'other-address': { cause: 'The request was made for another Ethereum address.', cure: AGAIN },
  'bad-ticket': { cause: 'This server did not make that request.', cure: RELOAD },
  'old-ticket': { cause: `The request is over ${TICKET_MINUTES} minutes old.`, cure: AGAIN },
  unopened: {
    cause: 'The wallet app’s answer is damaged, or belongs to another request or site.',
    cure: AGAIN,
  },
  'not-one-licence': {
    cause: 'The answer does not hold exactly one driver’s licence.',
    cure: 'Share one licence, and no other document.',
  },
  incomplete: {
    cause: 'The licence’s number, country or expiry date is missing or cannot be read.',
    cure: 'Try again, and let your wallet app share all three.',
  },
  'unknown-issuer': {
    cause: 'This site does not know the authority that issued this licence.',
    cure: 'Ask whoever runs it whether your state or country can be added.',
  },
  'other-state': {
    cause: 'The licence was signed for one state under the authority of another.',
    cure: REFRESH,
  },
  'signer-out-of-date': {
    cause: 'The certificate that signed this licence is out of date.',
    cure: REFRESH,
  },
  'not-a-licence-signer': {
    cause: 'The certificate that signed this licence is not meant for driver’s licences.',
    cure: REFRESH,
  },
  'not-this-device': {
    cause: 'The device that holds this licence did not sign for this request, on this site.',
    cure: 'Present it from the phone that it was issued to.',
  },
  altered: { cause: 'The licence does not match what its issuer signed.', cure: REFRESH },
  'copy-out-of-date': {
    cause: 'Your wallet app’s copy of the licence is out of date.',
    cure: REFRESH,
  },
  expired: { cause: 'This licence has expired.', cure: 'Renew it, and present the new one.' },
  revoked: {
    cause: 'The issuer has revoked or suspended this licence, or the certificate that signed it.',
    cure: `${REFRESH} If that does not help, ask the issuer.`,
  },
  'status-host-unlisted': {
    cause: 'This site is not set up to ask this issuer whether a licence is revoked.',
    cure: `${TELL} They need to list the issuer’s host.`,
  },
  'status-unknown': {
    cause: 'The issuer gave no usable answer on whether this licence is revoked.',
    cure: 'Nothing speaks against your licence. Try again later.',
  },
  'server-fault': {
    cause: 'The server could not check licences just now.',
    cure: `Try again later. If it lasts, ${TELL.toLowerCase()}`,
  },
};
