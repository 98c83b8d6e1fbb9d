import type { Address } from 'viem';
import type { Binding, Invitation, Protocol } from '@/lib/licence/exchange';
import type { Attester } from '@/lib/licence/server/attester';
import { loadAttester } from '@/lib/licence/server/loadAttester';
import { requestReply, voucherReply } from '@/lib/licence/server/replies';
import type { Presenting } from '@/sandbox/licence/answerRequest';
import type { TestLicence } from '@/sandbox/licence/TestIssuer';
import type { Sandbox } from '@/sandbox/startSandbox';

export const ORIGIN = 'https://signet.example';

export type Showing = Partial<Presenting> & {
  protocol?: Protocol;
  /** Laid over what the page sends with the wallet's answer. */
  body?: object;
  /** Laid over the server that judges it, and its clock. */
  server?: Partial<Attester>;
  at?: Date;
};

export const post = (body: unknown) =>
  new Request(ORIGIN, { method: 'POST', body: JSON.stringify(body) });

/** The licence routes, set up from a sandbox's settings, with its test wallet app in front of them. */
export function licenceServer({ env, licences: standIns }: Sandbox) {
  const attester = loadAttester({ ...env, SIGNET_LICENCE_ORIGIN: ORIGIN }, new Date())!;
  const bindingOf = (address: Address): Binding => ({
    address,
    chainId: attester.chainId,
    origin: ORIGIN,
  });

  async function invite(address: Address): Promise<Invitation> {
    return (await requestReply(attester, post(bindingOf(address)), new Date())).json();
  }

  /** The server's answer, as JSON. */
  async function show(address: Address, licence: TestLicence, showing: Showing = {}) {
    const { protocol = 'org-iso-mdoc', body, server, at = new Date(), ...presenting } = showing;
    const { ticket, requests } = await invite(address);
    const request = requests.find((each) => each.protocol === protocol)!;
    const answer = await standIns!.answer(request, {
      origin: ORIGIN,
      licences: [licence],
      ...presenting,
    });
    const sent = post({ ...bindingOf(address), ticket, ...answer, ...body });
    return (await voucherReply({ ...attester, ...server }, sent, at)).json();
  }

  return { attester, bindingOf, invite, show };
}
