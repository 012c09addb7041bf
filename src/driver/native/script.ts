// The script that a native program embeds: the module, bundled with the runtime that hosts it.

import { CONNECT_FUNCTION } from '../../emit/thunks';
import { RUNTIME_FILE, type EmittedModule } from '../../emit/typescript';
import { bundleModule, MODULE_PATH, originsInBundle } from '../compile';

/** For each Swift file, the pairs of a line of the bundle and the Swift line that it comes from. */
function lineTableOf(code: string, map: string, emitted: EmittedModule): Record<string, number[]> {
  const originAt = originsInBundle(emitted, map);
  const table = new Map<string, number[]>();
  code.split('\n').forEach((text, index) => {
    const origin = originAt(index + 1, text.length + 1);
    if (!origin) return;
    if (!table.has(origin.file)) table.set(origin.file, []);
    table.get(origin.file)?.push(index + 1, origin.line);
  });
  return Object.fromEntries(table);
}

/** Its value is the function that native/engine.c expects. */
export async function scriptOf(emitted: EmittedModule): Promise<string> {
  const entry = `import { hostModule } from './${RUNTIME_FILE}';
import { ${CONNECT_FUNCTION} as connect${emitted.entry ? `, ${emitted.entry} as main` : ''} } from '${MODULE_PATH}';
export const host = (lines) => hostModule({ connect, lines${emitted.entry ? ', main' : ''} });`;
  const { code, map } = await bundleModule(emitted, entry, {
    format: 'iife',
    globalName: 'bundle',
    sourcemap: 'external',
  });
  return `${code}bundle.host(${JSON.stringify(lineTableOf(code, map as string, emitted))});\n`;
}
