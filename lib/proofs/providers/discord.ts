import * as z from 'zod/mini';
import { saysNotFound } from '../createAsk';
import { matchUrl } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import type { Provider, Target } from '../provider';

const UNKNOWN_INVITE = 10006;

const noInviteSchema = z.object({ code: z.literal(UNKNOWN_INVITE) });
const inviteSchema = z.object({
  guild: z.object({ name: z.string(), description: z.nullish(z.string()) }),
});

/** It proves the server, and no person: whoever made the invitation may be a mere member. */
export const discord: Provider<Target & { code: string }> = {
  id: 'discord',
  name: 'Discord server',
  hosts: ['discord.gg', 'discord.com', 'discordapp.com'],
  place: 'the server’s name or description',
  needsTerminal: true,
  samples: ['https://discord.gg/AbCd1234', 'https://discord.com/invite/AbCd1234'],

  match(uri) {
    const url = matchUrl(uri, /^(?<invite>\/invite)?\/(?<code>[\w-]+)$/);
    const { invite, code } = url?.parts ?? {};
    if (!code || (!invite && url?.host !== 'discord.gg')) return undefined;
    return { account: `discord.gg/${code}`, code, link: `https://discord.gg/${code}` };
  },

  async *fetch({ code }, ask) {
    const reply = await ask(`https://discord.com/api/v10/invites/${code}`);
    if (saysNotFound(reply, noInviteSchema)) {
      throw new ProofFailed('The invitation does not exist, or has run out.');
    }
    const { name, description } = reply.read(inviteSchema).guild;
    yield { text: name };
    yield { text: description ?? '' };
  },
};
