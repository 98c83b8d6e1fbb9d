export function findOptionalTool(tool: 'firefox' | 'powershell' | 'newGpg'): string | undefined;
