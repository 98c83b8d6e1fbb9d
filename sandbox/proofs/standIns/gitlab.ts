import { type Forgery, type Hosts, json, type Place, type StandIn } from '../standIn';

type Project = { description: string; fork?: boolean; movedTo?: string };

/** gitlab.com, and a self-hosted GitLab. */
export default class GitLabStandIn implements StandIn {
  private readonly projects = new Map<string, Project>();

  readonly hosts: Hosts = {
    'gitlab.com': (request) => this.answer(new URL(request.url)),
    'lab.example': (request) => this.answer(new URL(request.url)),
  };

  post({ uri, link }: Place, description: string): string {
    this.add(link, { description });
    return uri;
  }

  forge(description: string): Forgery[] {
    const movedTo = 'alice/team/y';
    return [
      [this.add('https://gitlab.com/alice/x', { description, fork: true }), 'is a fork'],
      [this.add('https://gitlab.com/alice/y', { description, movedTo }), 'belongs to alice/team'],
    ];
  }

  private add(url: string, project: Project): string {
    this.projects.set(url.toLowerCase(), project);
    return url;
  }

  private answer({ origin, pathname }: URL): Response {
    const path = /^\/api\/v4\/projects\/([^/]+)$/.exec(pathname)?.[1]?.replace(/%2F/gi, '/');
    if (!path) return json({ error: '404 Not Found' }, 404);
    const project = this.projects.get(`${origin}/${path}`.toLowerCase());
    if (!project) return json({ message: '404 Project Not Found' }, 404);
    return json({
      path_with_namespace: project.movedTo ?? path,
      description: project.description,
      forked_from_project: project.fork ? { id: 1 } : undefined,
    });
  }
}
