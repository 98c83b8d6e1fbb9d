export function findOptionalTool(
  tool: 'firefox' | 'powershell' | 'newGpg' | 'sshd',
): string | undefined;
