import { json, type Hosts } from './standIn';

type Repository = { description: string; fork?: boolean; mirror?: boolean; movedTo?: string };

const FORGEJO_HOSTS = ['codeberg.org', 'forge.example'];
const GITLAB_HOSTS = ['gitlab.com', 'lab.example'];

/** Codeberg and GitLab, and one self-hosted server of each kind. */
export class ForgeStandIn {
  private readonly repositories = new Map<string, Repository>();

  readonly hosts: Hosts = Object.fromEntries(
    [...FORGEJO_HOSTS, ...GITLAB_HOSTS].map((host) => [
      host,
      (request: Request) => {
        const { pathname } = new URL(request.url);
        return GITLAB_HOSTS.includes(host)
          ? this.gitlab(host, pathname)
          : this.forgejo(host, pathname);
      },
    ]),
  );

  /** Gives `url` back. `movedTo` is "owner/name". */
  addRepository(url: string, repository: Repository): string {
    this.repositories.set(url.toLowerCase(), repository);
    return url;
  }

  private find(host: string, path = ''): Repository | undefined {
    return this.repositories.get(`https://${host}/${path}`.toLowerCase());
  }

  private forgejo(host: string, pathname: string): Response {
    const path = /^\/api\/v1\/repos\/(.+)$/.exec(pathname)?.[1];
    const repository = this.find(host, path);
    if (!path || !repository) return json({ message: "The target couldn't be found." }, 404);
    const { description, fork = false, mirror = false, movedTo: full_name = path } = repository;
    const owner = { login: full_name.split('/')[0] };
    return json({ id: 1, owner, full_name, description, private: false, fork, mirror });
  }

  private gitlab(host: string, pathname: string): Response {
    const path = /^\/api\/v4\/projects\/([^/]+)$/.exec(pathname)?.[1]?.replace(/%2F/gi, '/');
    const project = this.find(host, path);
    if (!project) return json({ message: '404 Project Not Found' }, 404);
    return json({
      path_with_namespace: project.movedTo ?? path,
      description: project.description,
      forked_from_project: project.fork ? { id: 1 } : undefined,
    });
  }
}
