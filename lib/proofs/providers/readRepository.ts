import * as z from 'zod/mini';
import { type Reply, saysNotFound } from '../createAsk';
import { sameName } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import type { Posted } from '../provider';

export const REPOSITORY_PATH = /^\/(?<owner>[\w.-]+)\/(?<repo>[\w.-]+?)(\.git)?$/;

const repositorySchema = z.object({
  owner: z.object({ login: z.string() }),
  description: z.nullish(z.string()),
  fork: z.boolean(),
  mirror: z.optional(z.boolean()),
});

/** GitHub and Forgejo describe a repository alike, and its absence each as `missing` has it. */
export function readRepository(reply: Reply, owner: string, missing: z.ZodMiniType): Posted {
  if (saysNotFound(reply, missing))
    throw new ProofFailed('The repository does not exist, or is private.');
  const repository = reply.read(repositorySchema);
  // A renamed or transferred repository still answers at its old address.
  if (!sameName(repository.owner.login, owner)) {
    throw new ProofFailed(`The repository belongs to ${repository.owner.login}, not ${owner}.`);
  }
  if (repository.fork || repository.mirror) {
    const kind = repository.fork ? 'fork' : 'mirror';
    throw new ProofFailed(`The repository is a ${kind}, so its description may be someone else’s.`);
  }
  return { text: repository.description ?? '' };
}
