import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Client } from '../support/lsp-client';
import { median, printRatio, printRow } from './measure';

const BODY = /\bfunc .*\{$/m;

/** The file whose size is at the ninth decile: larger than most that people edit. */
function largeFileOf(folder: string): { name: string; text: string } {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.swift'))
    .map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }))
    .filter(({ text }) => BODY.test(text))
    .sort((a, b) => a.text.length - b.text.length);
  if (files.length === 0) throw new Error(`${folder} has no function to edit`);
  return files[Math.floor(files.length * 0.9)];
}

/** From sending an edit to the real server until that version's diagnostics arrive. */
export async function benchEditing(folders: string[]): Promise<void> {
  for (const folder of folders) {
    const { name, text } = largeFileOf(folder);
    const client = await new Client(folder).start();
    const megabytes = (): number => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(client.process.pid)])) / 1024;
    const timeEdits = async (count: number, edited: (n: number) => string): Promise<number> => {
      const times: number[] = [];
      for (let n = 0; n < count; n++) {
        const start = performance.now();
        await client.edit(name, edited(n));
        times.push(performance.now() - start);
      }
      return median(times);
    };
    const inBody = (n: number): string => text.replace(BODY, `$&\n_ = ${n}`);
    await client.open(name, text);
    const detail = `${basename(name)}, ${text.split('\n').length} lines`;
    printRow(`an edit to a body in ${basename(folder)}`, await timeEdits(100, inBody), ' ms', 100, detail);
    printRow('  to a declaration', await timeEdits(100, (n) => `${text}\nstruct Added${n} {}\n`), ' ms', 300);
    const before = megabytes();
    await timeEdits(1000, inBody);
    printRatio('  memory after 1,000 more edits', [megabytes(), before], 1.5, 'MB');
    await client.stop();
  }
}
