import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, checkIn, folderWith, swiftbridge } from '../support/cli';

const FIXTURE = join(ROOT, 'fixtures', 'wrappers');
const MODELS = join(FIXTURE, 'Models');

async function wrapModels(...flags: string[]): Promise<string> {
  const folder = folderWith();
  const types = 'User,Shape,Account,BankError,Clash,RetryPolicy';
  expect(await swiftbridge(['wrap', MODELS, '-o', folder, '--type', types, ...flags])).toMatchObject({
    status: 0,
    stderr: '',
  });
  return folder;
}

test.concurrent('an Objective-C program drives the wrappers', async () => {
  const wrappers = await wrapModels('--prefix', 'KIT');
  expect(await swiftbridge(['run', FIXTURE, wrappers, '--module-name', 'Kit'])).toEqual({
    status: 0,
    stdout: readFileSync(join(FIXTURE, 'expected.out'), 'utf8'),
    stderr: '',
  });
});

test.concurrent('with --bridge and no prefix, the Swift types can stand in @objc signatures', async () => {
  const wrappers = await wrapModels('--bridge');
  const folder = folderWith({
    'Bank.swift': 'import Foundation\nclass Bank: NSObject { @objc func pay(_ user: User, _ amount: Money?) {} }',
  });
  expect((await checkIn(folder, '.', MODELS, wrappers, '--strict')).found).toEqual([]);
  const { stdout } = await swiftbridge(['header', folder, MODELS, wrappers]);
  expect(stdout).toContain('- (void)pay:(User * _Nonnull)user :(Money * _Nullable)amount;');
});
