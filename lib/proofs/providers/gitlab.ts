import * as z from 'zod/mini';
import { saysNotFound } from '../createAsk';
import { matchUrl, sameName } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import { type Provider, type Target, proofToken } from '../provider';

const PATH = /^\/(?<owner>\w[\w.-]*(\/\w[\w.-]*)*)\/(?<repo>\w[\w.-]*?)(\.git)?$/;

const noProjectSchema = z.object({ message: z.literal('404 Project Not Found') });
const projectSchema = z.object({
  path_with_namespace: z.string(),
  description: z.nullish(z.string()),
  forked_from_project: z.optional(z.unknown()),
});

export const gitlab: Provider<Target & { host: string; owner: string; repo: string }> = {
  id: 'gitlab',
  name: 'GitLab',
  hosts: ['gitlab.com'],
  selfHosted: true,
  place: 'the project’s description',
  samples: ['https://gitlab.com/alice/proof', 'https://lab.example/alice/gitlab_proof'],
  setup: {
    post: 'Make the text the description of a public project of yours that is not a fork. On your own GitLab server, name it gitlab_proof.',
    text: proofToken,
    form: 'https://gitlab.com/<owner>/<project>',
    remove: 'Take the text out of the project’s description.',
  },

  match(uri) {
    const url = matchUrl(uri, PATH);
    const { owner, repo } = url?.parts ?? {};
    if (!url || !owner || !repo) return undefined;
    const { host } = url;
    const target = { host, owner, repo, link: `https://${host}/${owner}/${repo}` };
    if (host === 'gitlab.com') return { ...target, account: owner };
    if (repo !== 'gitlab_proof' && !host.startsWith('gitlab.')) return undefined;
    const service = 'Self-hosted GitLab';
    return { ...target, account: `${host}/${owner}`, service, keyNamedHost: host };
  },

  async *fetch({ host, owner, repo }, ask) {
    const path = encodeURIComponent(`${owner}/${repo}`);
    const reply = await ask(`https://${host}/api/v4/projects/${path}`);
    if (saysNotFound(reply, noProjectSchema))
      throw new ProofFailed('The project does not exist, or is private.');
    const project = reply.read(projectSchema);
    // A moved project still answers at its old address.
    const namespace = project.path_with_namespace.split('/').slice(0, -1).join('/');
    if (!sameName(namespace, owner)) {
      throw new ProofFailed(`The project belongs to ${namespace}, not ${owner}.`);
    }
    if (project.forked_from_project) {
      throw new ProofFailed('The project is a fork, so its description may be someone else’s.');
    }
    yield { text: project.description ?? '' };
  },
};
