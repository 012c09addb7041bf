import { describeFailure } from '../driver/errors';
import { watchWorkspace } from '../driver/watch';
import type { Workspace } from '../driver/workspace';
import { isTerminal, write, type Stream } from './output';

/** One save may be several events, and a checkout thousands. */
const QUIET_MILLISECONDS = 60;
const CLEAR_SCREEN = '\x1b[2J\x1b[3J\x1b[H';

/** Calls `check` now and after each change, until the process is ended. */
export async function watch(
  workspace: Workspace,
  paths: string[],
  check: () => void,
  statusStream: Stream,
): Promise<void> {
  const showFailure = (error: unknown): void => write('stderr', `${describeFailure(error)}\n`);
  const checkAgain = (): void => {
    write(statusStream, `${isTerminal(statusStream) ? CLEAR_SCREEN : ''}Checking.\n`);
    try {
      check();
    } catch (error) {
      showFailure(error);
    }
    write(statusStream, 'Watching for changes.\n');
  };
  let timer: NodeJS.Timeout | undefined;
  const onChange = (): void => {
    clearTimeout(timer);
    timer = setTimeout(checkAgain, QUIET_MILLISECONDS);
  };
  await watchWorkspace(workspace, paths, { onChange, onError: showFailure });
  checkAgain();
}
