import { spawn } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CLI, folderWith } from '../support/cli';
import { BOX, bridge, LONG_CHAIN } from '../support/samples';

test.each([[[]], [['Sources']]])('check --watch %j checks again as files come, change and go', async (paths) => {
  const cwd = folderWith({ 'Sources/a.swift': BOX + bridge('First') });
  const child = spawn(process.execPath, [CLI, 'check', '--watch', ...paths], { cwd });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const until = async (wanted: string): Promise<void> => {
    for (let line = await lines.next(); line.value !== wanted; line = await lines.next()) expect(line.done).toBe(false);
  };
  try {
    await until('Checked 1 file and 1 bridge: no problems.');
    writeFileSync(join(cwd, 'Sources/b.swift'), bridge('Second'));
    await until('Checked 2 files and 2 bridges: 1 error.');
    writeFileSync(join(cwd, 'Sources/a.swift'), BOX);
    await until('Checked 2 files and 1 bridge: no problems.');
    rmSync(join(cwd, 'Sources/b.swift'));
    await until('Checked 1 file: no problems.');
    writeFileSync(join(cwd, 'Sources/a.swift'), LONG_CHAIN);
    await until('Checked 1 file: 1 warning.');
  } finally {
    child.kill();
  }
});
