export function findOptionalTool(
  tool: 'firefox' | 'nginx' | 'powershell' | 'newGpg' | 'sshd',
): string | undefined;
