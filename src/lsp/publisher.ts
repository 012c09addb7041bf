import type { Diagnostic } from '../source/diagnostic';
import { withoutBaseline } from '../driver/baseline';
import type { Workspace } from '../driver/workspace';

/** How long typing must pause before the files that are not open are checked. */
const IDLE_MILLISECONDS = 150;

export interface Editor {
  /** The most recently edited first. */
  openPaths(): string[];
  /** @param isForced Send them even if the editor has the same already. */
  publish(path: string, diagnostics: readonly Diagnostic[], isForced: boolean): void;
  /** Clears the diagnostics of every file but these. */
  keepOnly(paths: ReadonlySet<string>): void;
  showFailure(error: unknown): void;
}

/**
 * Brings the editor's diagnostics up to date after a change: the open files at once, the whole project when typing
 * pauses. It works in small steps, so that the next change or request never waits long, and a change starts it over.
 */
export class Publisher {
  private timer: NodeJS.Timeout | undefined;
  private immediate: NodeJS.Immediate | undefined;
  private readonly edited = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly editor: Editor,
  ) {}

  restart(editedPath?: string): void {
    if (editedPath !== undefined) this.edited.add(editedPath);
    clearTimeout(this.timer);
    clearImmediate(this.immediate);
    const steps = this.steps();
    const advance = (): void => {
      try {
        const { done, value: delay } = steps.next();
        if (done) return;
        if (delay > 0) this.timer = setTimeout(advance, delay);
        else this.immediate = setImmediate(advance);
      } catch (error) {
        this.editor.showFailure(error);
      }
    };
    this.immediate = setImmediate(advance);
  }

  diagnosticsOf(path: string): readonly Diagnostic[] {
    return this.shown(this.workspace.checkFile(path).diagnostics);
  }

  private shown(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
    const { baseline } = this.workspace.project;
    return baseline === undefined ? diagnostics : withoutBaseline(diagnostics, baseline);
  }

  /** Yields how many milliseconds to wait before the next step. */
  private *steps(): Generator<number> {
    const { workspace, editor } = this;
    const open = editor.openPaths();
    for (const path of open.filter((each) => each.endsWith('.swift'))) {
      editor.publish(path, this.diagnosticsOf(path), this.edited.delete(path));
      yield 0;
    }
    yield IDLE_MILLISECONDS;
    const checking = workspace.checkInSteps();
    let step = checking.next();
    for (; !step.done; step = checking.next()) yield 0;
    const isInProject = (path: string): boolean => !path.endsWith('.swift') || workspace.planOf(path) !== undefined;
    const byPath = new Map<string, Diagnostic[]>(open.filter(isInProject).map((path) => [path, []]));
    for (const diagnostic of this.shown(step.value.diagnostics)) {
      const { path } = diagnostic.location.file;
      if (!byPath.get(path)?.push(diagnostic)) byPath.set(path, [diagnostic]);
    }
    for (const [path, diagnostics] of byPath) editor.publish(path, diagnostics, this.edited.delete(path));
    editor.keepOnly(new Set([...open, ...byPath.keys()]));
  }
}
